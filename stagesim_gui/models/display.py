"""How a model declares its outcomes, and the numbers and charts that show them."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from enum import Enum

from stagesim_gui.language import tr
from stagesim_gui.tables.schema import TableSpec
from stagesim_gui.tables.table import Tables

FRACTION, CALENDAR_YEAR = "fraction", "calendar year"
"""Units that are shown in their own way."""


@dataclass(frozen=True)
class Outcome:
    """A kind of result that a model reports, such as HIV prevalence."""

    name: str
    title: str
    """The name that the user sees. It is also that of its sheet, so at most 31 characters."""
    unit: str
    help: str
    step_years: int = 0
    """If a value covers a step of several years, how many. Its `year` is the first."""
    is_comparison: bool = False
    """Whether it is measured against the reference scenario."""


@dataclass(frozen=True)
class Term:
    """A code that appears in some tables, and the sentence shown with them to explain it."""

    pattern: str
    """A regular expression for the whole word."""
    meaning: str


@dataclass(frozen=True)
class Guide:
    """What helps a newcomer through a model's tables."""

    first_tables: tuple[TableSpec, ...] = ()
    """Those that lead their tabs, in place of the first declared."""
    terms: tuple[Term, ...] = ()

    def explain(self, texts: Iterable[str]) -> str:
        """The meanings of the codes that appear in these texts, in the user's language."""
        words = " ".join(texts)
        return " ".join(
            tr(t.meaning) for t in self.terms if re.search(rf"\b({t.pattern})\b", words)
        )


class When(Enum):
    """Which of an outcome's rows in time a headline reads."""

    FIRST_YEAR = "first"
    LAST_YEAR = "last"
    WHOLE_RUN = "whole"
    LATEST = "latest"
    """The whole run if the outcome has such a row, and otherwise the last year."""


@dataclass(frozen=True)
class Headline:
    """A single number to pick out of a scenario's results, and the words that go with it."""

    label: str
    outcome: str
    where: Mapping[str, str] = field(default_factory=dict)
    unit_text: str = ""
    """The words that follow the number."""
    when: When = When.FIRST_YEAR
    if_undefined: str = ""
    """Shown where there is no value. If this is empty, the headline is left out."""
    year: int | None = None
    """A calendar year to read, in place of `when`."""
    age_from: int | None = None
    phrase: str = ""
    """A clause for the sentence that leads the results, as in "prevalence is {value} in {year}".

    `{last_year}` is the end of a step of several years.
    """
    phrase_if_negative: str = ""
    """The clause for a negative value, given without its sign, as in "{value} more people die"."""
    year_from: Callable[[Tables], int] | None = None
    """Finds `year` from the tables, when this headline leads the results."""
    is_shown_at_zero: bool = True

    @property
    def must_exist(self) -> bool:
        """Whether a missing row is an error, as it is for a figure that the user named.

        A model's own may apply to only some runs.
        """
        return self.when is When.LATEST


class Axis(Enum):
    """What runs along a chart's horizontal axis. The value is the axis's title."""

    AGE = "Age (years)"
    YEAR = "Year"
    GROUP = ""


@dataclass(frozen=True)
class Curve:
    """One line of a chart: an outcome, and which of its rows to draw."""

    label: str
    outcome: str
    where: Mapping[str, str] = field(default_factory=dict)
    """Values of `sex` and `group`. A column that is not named must be empty, or be the axis."""
    for_each_group: bool = False
    """Stands for one curve for each group in the results, whose name follows the label."""
    as_points: bool = False
    """A second estimate of the chart's curve, drawn beside it as points with their ranges."""
    ages: tuple[int, int] | None = None
    """The first and last age of one band of the results, in place of all ages."""


@dataclass(frozen=True)
class Chart:
    """The declaration of a chart of results.

    A chart with one curve draws it for every scenario. One with several draws them for the chosen
    scenario and the reference.
    """

    page: str
    title: str
    axis: Axis
    y_label: str
    curves: tuple[Curve, ...]
    marks: str = ""
    """The series of targets and observations to draw with the curves."""
    percent: bool = False
    x_range: tuple[float, float] | None = None
    all_scenarios: bool = False
    """Draw every scenario although there are several curves, which dashes then tell apart."""
    event: Curve | None = None
    """An outcome that is a year, drawn as an upright line."""
    y_unit_size: float = 1
    """How many of the outcome's units make one of the axis, such as a million."""
    levels: tuple[tuple[float, str], ...] = ()
    """Thresholds in the outcome's units, each with its name, drawn as level lines."""
    note: str = ""
    """Ends the legend, to explain abbreviations."""
    applies: Callable[[Tables], bool] = lambda _: True
    """Whether it is relevant to these tables. A page with no such chart is left out."""
