"""What every model offers: tables in, one tidy table out, and how to show it."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import TYPE_CHECKING

from stagesim_gui.tables.schema import Basis, TableSpec
from stagesim_gui.tables.table import Tables
from stagesim_gui.tables.validation import Rule

if TYPE_CHECKING:
    import pandas as pd
    from numpy.random import SeedSequence

Checkpoint = Callable[[float], None]
"""A model calls this often with the share of its work that is done. It raises to cancel."""


@dataclass(frozen=True)
class Outcome:
    name: str
    title: str
    """Also the name of its sheet, so at most 31 characters."""
    unit: str
    help: str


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
    value: float


@dataclass(frozen=True)
class Target(Mark):
    """A range in which a fitting set of parameters puts one of the model's values."""

    name: str
    low: float
    high: float


@dataclass(frozen=True)
class SetResult:
    """One run of one set of parameters. Sets of the same project have the same rows."""

    outcomes: pd.DataFrame
    """As made by `tidy.TidyBuilder`."""
    target_values: Mapping[str, float]
    person_years: float
    noise_gauge: float
    """The one value by whose spread over seeds simulation noise is reported."""


@dataclass(frozen=True)
class SetCost:
    """Known before a set is run. Typical values stand in until a run has been measured."""

    person_years: float
    typical_seconds: float
    typical_noise: float
    """The coefficient of variation of `SetResult.noise_gauge`."""
    peak_bytes: float
    result_rows: float


@dataclass(frozen=True)
class RunSize:
    name: str
    sets: int
    population: int


@dataclass(frozen=True)
class Note:
    """Something that the reader of a run's results should know."""

    text: str
    is_warning: bool = False


@dataclass(frozen=True)
class Headline:
    """One row of the results, to show first. With several years, the first is shown."""

    label: str
    outcome: str
    where: Mapping[str, str] = field(default_factory=dict)
    unit_text: str = ""
    """Follows the number."""


class Axis(Enum):
    AGE = "Age (years)"
    YEAR = "Year"
    GROUP = ""


@dataclass(frozen=True)
class Curve:
    label: str
    outcome: str
    where: Mapping[str, str] = field(default_factory=dict)
    """Values of `sex` and `group`. A column that is not named must be empty, or be the axis."""


@dataclass(frozen=True)
class Chart:
    page: str
    title: str
    axis: Axis
    y_label: str
    curves: tuple[Curve, ...]
    marks: str = ""
    """The series of targets and observations to draw with the curves."""
    percent: bool = False
    x_range: tuple[float, float] | None = None


@dataclass(frozen=True)
class Model:
    name: str
    title: str
    caveat: str
    """Shown with all results."""
    tables: tuple[TableSpec, ...]
    rules: tuple[Rule, ...]
    reference_scenario: str
    default_sets: int
    size_parameters: Mapping[str, str]
    """The parameters that the run options `population` and `years` stand for."""
    run_sizes: tuple[RunSize, ...]
    set_cost: Callable[[Tables], SetCost]
    noise_label: str
    """What `SetResult.noise_gauge` is."""
    outcomes: tuple[Outcome, ...]
    headlines: tuple[Headline, ...]
    charts: tuple[Chart, ...]
    targets: Callable[[Tables], list[Target]]
    observations: Callable[[Tables], list[Observation]]
    prepare: Callable[[Callable[[str], None]], None]
    """Does any slow one-off work, and tells the function it is given what that is."""
    simulate: Callable[[Tables, SeedSequence, Checkpoint], SetResult]
    """Pure, and safe to call from several threads."""
    review: Callable[[pd.DataFrame], list[Note]]
    """Notes on the results, summarised over sets."""
