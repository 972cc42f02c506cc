"""How a model declares what a choice between its policies rests on. See `analysis/decision`."""

from collections.abc import Callable
from dataclasses import dataclass

from stagesim_gui.models.display import Chart, Headline
from stagesim_gui.tables.table import Tables


@dataclass(frozen=True)
class Use:
    """Something that a budget must provide for, such as doses."""

    label: str
    quantities: tuple[str, ...]
    """The names in `Quantities` that add up to it."""
    adds_up: bool = True
    """Whether its years have a total. People on treatment are the same people year after year."""


@dataclass(frozen=True)
class Stakes:
    """The figures by which a model's policies are compared, besides their value for money."""

    deaths: tuple[Headline, ...]
    """The deaths that a policy averts in the whole run, in parts that add up."""
    deaths_phrase: str
    """Their number in a sentence, as in "{value} deaths before age 50"."""
    cases: Headline
    """The cases of disease that a policy averts in the whole run."""
    chart: Chart
    """The one chart that shows most of what the policies do."""
    uses: tuple[Use, ...] = ()
    death_counts: tuple[str, ...] = ()
    """The names in `Quantities` of the deaths, if they vary from set to set."""
    elimination: Headline | None = None
    """The year in which a policy eliminates the disease."""
    caveat: str = ""
    """What could most mislead a choice. With none, the policy's prominent notes stand for it."""
    today: str = ""
    """The name of the scenario, in a project that has one, that goes on with today's programme."""
    cutting_back: tuple[str, str] | None = None
    """A name in `Quantities`, and what to say of a policy that has less of it than today's."""
    is_benchmark: Callable[[Tables], bool] = lambda _: False
    """Whether a scenario is there only for comparison, so that it is never recommended."""
    why_the_same: Callable[[Tables, Tables], str] = lambda *_: ""
    """Gives a sentence on why a scenario has the very results of another, if it can tell."""
