"""What every model offers: tables in, one tidy table out, and how to show it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

import pandas as pd
from numpy.random import SeedSequence

from stagesim_gui.arrays import Floats
from stagesim_gui.models.calibration import CalibrationMethod
from stagesim_gui.models.countries import Countries
from stagesim_gui.models.decision import Stakes
from stagesim_gui.models.diagram import Diagram
from stagesim_gui.models.display import Chart, Guide, Headline, Outcome
from stagesim_gui.models.economics import Economics, Quantities
from stagesim_gui.models.forms import CautiousCase, Form, ProgrammeKind
from stagesim_gui.models.lookup import Lookup
from stagesim_gui.models.planning import Planning
from stagesim_gui.models.studies import Study
from stagesim_gui.models.wording import Wording
from stagesim_gui.tables.schema import Basis, TableSpec
from stagesim_gui.tables.survey import SurveySpec
from stagesim_gui.tables.table import Tables
from stagesim_gui.tables.validation import Rule

Checkpoint = Callable[[float], None]
"""A model calls this often with the share of its work that is done. It raises to cancel."""


class UnsolvableError(Exception):
    """Raised for inputs that pass every rule, but that the model cannot answer accurately."""

    def __init__(self, message: str, tables: Tables) -> None:
        super().__init__(message)
        self.tables = tables


@dataclass(frozen=True)
class Mark:
    """Something that charts draw beside the model's results."""

    series: str
    """The name by which a chart asks for it."""
    label: str
    basis: Basis
    x_from: float | None
    x_to: float | None
    """The stretch of a numeric axis that it covers; None if that is not known."""
    category: str
    """Its place on an axis of categories."""


@dataclass(frozen=True)
class Observation(Mark):
    """A value that was observed, with its interval if it has one."""

    value: float
    interval: tuple[float, float] | None = None


@dataclass(frozen=True)
class Target(Mark):
    """A range in which a fitting set of parameters puts one of the model's values."""

    name: str
    low: float
    high: float


@dataclass(frozen=True)
class SetResult:
    """One run of a scenario with one set of parameters. All its sets have the same rows."""

    outcomes: pd.DataFrame
    """The tidy rows, as made by `tidy.TidyBuilder`."""
    target_values: Mapping[str, float] = field(default_factory=dict)
    person_years: float = 0
    noise_gauge: float = 0
    """The one value by whose spread over seeds simulation noise is reported."""
    quantities: Quantities | None = None
    """What there is to price, if the model has `economics` and the run has years to count."""


@dataclass(frozen=True)
class Counts:
    """The little of a set's run that is needed to rank its scenario among many."""

    quantities: Quantities
    first_year: int
    gauge: Floats
    """The measure whose fall below a threshold is elimination, in each year from the first."""


@dataclass(frozen=True)
class Pooled:
    """A value of the whole run that is read off the summary, in place of its mean over sets."""

    outcome: str
    where: Mapping[str, str]
    value: float
    band: tuple[float, ...] = ()
    """Its low and high. With none, those of the sets are kept."""


@dataclass(frozen=True)
class SetCost:
    """The time, memory and noise expected of one set of one scenario, before it is run.

    Typical values stand in for measured ones.
    """

    person_years: float
    typical_seconds: float
    typical_noise: float
    """The coefficient of variation of `SetResult.noise_gauge`."""
    peak_bytes: float
    result_rows: float
    branch_bytes: float = 0
    """The memory needed besides the peak, while another scenario runs on a copy of this one."""


@dataclass(frozen=True)
class RunSize:
    """A named size of run that the window offers."""

    name: str
    sets: int
    population: int


class Size(NamedTuple):
    """The people and years of a run. None where a model has no such size, or none was asked for."""

    population: int | None
    years: int | None


@dataclass(frozen=True)
class Sizing:
    """How large a model's runs are, and what they cost."""

    size_of: Callable[[Tables], Size]
    values_for: Callable[[Tables, Size], Mapping[str, object]]
    """The parameters to change, to give the tables this size."""
    set_cost: Callable[[Tables], SetCost]
    is_random: Callable[[Tables], bool]
    """Whether results vary with the seed. If not, one set is enough."""
    shared_work: Callable[[Tables, Tables], float] = lambda *_: 0
    """The share of a scenario's cost that it takes over from the reference, which comes second."""
    default_sets: int = 1
    presets: tuple[RunSize, ...] = ()
    least_people: Callable[[Tables], int] = lambda _: 0
    """The fewest with which a run of these tables has little bias. A preset grows to it."""
    noise_label: str = ""
    """What `SetResult.noise_gauge` is."""
    band: tuple[float, float] = (0.1, 0.9)
    """The quantiles over sets that are reported as `low` and `high`."""

    def suited(self, preset: RunSize, tables: Tables) -> RunSize:
        """The preset, with as many people as these tables need."""
        return replace(preset, population=max(preset.population, self.least_people(tables)))


@dataclass(frozen=True)
class Note:
    """Something that the reader of a scenario's results should know."""

    text: str
    is_warning: bool = False
    is_prominent: bool = False
    """Whether to show it above the results, as a warning is, though nothing is wrong."""
    scenarios: tuple[str, ...] = ()
    """The scenarios for which it holds, if not for all. A model leaves it empty."""


@dataclass(frozen=True)
class ScenarioRun:
    """A scenario as it was run, with its results summarised over sets."""

    name: str
    tables: Tables
    results: Lookup


@dataclass(frozen=True)
class Comparison:
    """A figure from the paper that a model reconstructs, beside the model's own."""

    figure: str
    published: str
    ours: str
    gap: str
    remark: str = ""


@dataclass(frozen=True)
class Published:
    """The paper that a model reconstructs, and how to compare a run with it."""

    citation: str
    reconstruction: tuple[str, ...]
    """What had to be rebuilt or chosen, a paragraph each."""
    compare: Callable[[Sequence[ScenarioRun]], list[Comparison]]
    """Compares the scenarios that were run, the reference first, with the paper's figures."""


Simulate = Callable[[Sequence[Tables], SeedSequence, Checkpoint], list[SetResult]]


@dataclass(frozen=True)
class Model:
    """All that the rest of StageSim knows of a model: its tables, its run and its display."""

    name: str
    title: str
    caveat: str
    """A warning on the model's limits, which is shown with all results."""
    tables: tuple[TableSpec, ...]
    rules: tuple[Rule, ...]
    base_scenario: str
    """The name under which the base tables are run."""
    sizing: Sizing
    outcomes: tuple[Outcome, ...]
    headlines: tuple[Headline, ...]
    """The numbers that lead a scenario's results: the first four that apply to it."""
    key_figures: tuple[Headline, ...]
    """The numbers whose differences from the reference scenario are reported."""
    charts: tuple[Chart, ...]
    observations: Callable[[Tables], list[Observation]]
    simulate: Simulate
    """Runs one set of each scenario, the reference first.

    It must be pure, and safe to call from several threads. A scenario's result must not depend on
    which others are run, apart from the reference.
    """
    review: Callable[[ScenarioRun, ScenarioRun], list[Note]]
    """Gives the notes on a scenario, from its run and the reference's."""
    calibration_method: CalibrationMethod
    studies: Callable[[Tables], list[Study]]
    """The presets of sensitivity analysis, the default first."""
    count: Callable[[Sequence[Tables], SeedSequence, Checkpoint], list[Counts]] | None = None
    """As `simulate`, and with the same numbers, but without the work of making its rows."""
    quick_figures: Callable[[Tables, Sequence[Headline]], list[float] | None] = lambda *_: None
    """Gives figures without a full run, for thousands of runs. None unless it can give them all."""
    targets: Callable[[Tables], list[Target]] = lambda _: []
    prepare: Callable[[Callable[[str], None]], None] = lambda _: None
    """Does any slow one-off work, and tells the function it is given what that is."""
    base_rules: tuple[Rule, ...] = ()
    """Rules for the base tables only, which scenarios need not keep."""
    pooled: Callable[[Lookup], Iterable[Pooled]] = lambda _: ()
    """Gives the values that are read off one scenario's summary."""
    economics: Economics | None = None
    stakes: Stakes | None = None
    planning: Planning | None = None
    wording: Wording = field(default_factory=Wording)
    countries: Countries | None = None
    forms: tuple[Form, ...] = ()
    programme_kinds: tuple[ProgrammeKind, ...] = ()
    cautious_case: CautiousCase | None = None
    guide: Guide = field(default_factory=Guide)
    diagrams: tuple[Diagram, ...] = ()
    survey: SurveySpec | None = None
    published: Published | None = None
    words: tuple[str, ...] = ()
    """Any groups in its results, and parts of its targets' names, that a reader sees."""
    is_live: bool = False
    """Whether it is quick enough to run again after every edit."""

    def outcome(self, name: str) -> Outcome:
        """The declaration of the outcome of this name."""
        return next(outcome for outcome in self.outcomes if outcome.name == name)


def one_by_one(simulate: Callable[[Tables, SeedSequence, Checkpoint], SetResult]) -> Simulate:
    """Makes a `Model.simulate` from a function that runs a single scenario.

    It suits a model whose scenarios have nothing in common but their seed.
    """

    def simulate_all(
        scenarios: Sequence[Tables], seed: SeedSequence, checkpoint: Checkpoint
    ) -> list[SetResult]:
        def report(done: int, fraction: float) -> None:
            checkpoint((done + fraction) / len(scenarios))

        # A seed counts the streams that it has given out, so each scenario needs its own copy.
        return [
            simulate(
                tables, SeedSequence(seed.entropy, spawn_key=seed.spawn_key), partial(report, i)
            )
            for i, tables in enumerate(scenarios)
        ]

    return simulate_all
