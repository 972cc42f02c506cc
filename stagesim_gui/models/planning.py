"""How a model declares what a search for the best buy may consider. `analysis/planning` searches.

A package takes one part from each component, such as vaccination, screening and treatment.
"""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass

from stagesim_gui.tables.fields import Value
from stagesim_gui.tables.table import Tables

Ticked = Mapping[str, Collection[str]]
"""The names of the options that may be considered, by the name of their choice."""


@dataclass(frozen=True)
class Option:
    """One answer to a choice."""

    name: str
    """Its name in scripts and on the command line."""
    label: str
    """In the user's language."""
    is_default: bool = True


@dataclass(frozen=True)
class Choice:
    """One thing in which packages differ. Its texts are in the user's language."""

    name: str
    component: str
    """The heading under which it is shown."""
    label: str
    options: tuple[Option, ...]


@dataclass(frozen=True)
class Part:
    """One way of providing a component."""

    cells: Mapping[str, Value]
    """What it changes in the base tables. No two components change the same cell."""
    is_today: bool = False
    """Whether it goes on as today."""
    caution: str = ""
    """What to know before choosing it, as a sentence in English that is translated when shown."""


@dataclass(frozen=True)
class Planning:
    """A model's packages. The model must have `economics`, `stakes` and `count`."""

    choices: Callable[[Tables], tuple[Choice, ...]]
    components: Callable[[Tables, Ticked], list[list[Part]]]
    """Gives the parts of each component, the one that does least first."""
    years: Callable[[Tables], range]
    """Gives the years from the start of the packages to the end of the run."""
    cases: str
    deaths: str
    """The quantities that count the cases of the disease, and its deaths."""
    eliminated_below: float
    """The value of `Counts.gauge` below which the disease is eliminated."""
