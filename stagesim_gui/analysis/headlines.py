"""The few numbers that lead a run's results, in words."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from stagesim_gui.models.display import CALENDAR_YEAR, FRACTION, Headline
from stagesim_gui.models.protocol import Model, ScenarioRun
from stagesim_gui.project.results import VALUE_COLUMNS, Results

MOST_HEADLINES = 4
_LARGE_NUMBERS = ((1e12, "trillion"), (1e9, "billion"), (1e6, "million"))


@dataclass(frozen=True)
class HeadlineText:
    label: str
    value: str
    unit: str
    band: str
    """Empty if all sets agree."""


def rounded(value: float, unit: str = "") -> str:
    """Three significant digits, which is as many as a model can stand behind."""
    if not math.isfinite(value):
        return "never" if value == math.inf and unit == CALENDAR_YEAR else "undefined"
    if unit == CALENDAR_YEAR:
        return f"{value:.0f}"
    if unit == FRACTION:
        return f"{rounded(100 * value)}%"
    value = float(f"{value:.3g}")
    for size, word in _LARGE_NUMBERS:
        if abs(value) >= size:
            return f"{rounded(value / size)} {word}"
    decimals = 2 - math.floor(math.log10(abs(value))) if value else 0
    return f"{round(value, 6) + 0.0:,.{min(max(decimals, 0), 6)}f}"


def difference_text(difference: float, unit: str) -> str:
    sign = "+" if difference > 0 else ""
    if unit == FRACTION:
        return f"{sign}{rounded(100 * difference)} points"
    return sign + rounded(difference, unit)


def range_text(low: float, high: float, unit: str) -> str:
    return f"{rounded(low, unit)} to {rounded(high, unit)}" if low < high else ""


def duration(seconds: float) -> str:
    return f"{max(1, round(seconds))} s" if seconds < 100 else f"{round(seconds / 60)} min"


def dated_label(model: Model, headline: Headline, year: float) -> str:
    if math.isnan(year):
        return headline.label
    step = model.outcome(headline.outcome).step_years
    return f"{headline.label}, {year:.0f}" + (f" to {year + step:.0f}" if step else "")


def headlines(results: Results, run: ScenarioRun) -> list[HeadlineText]:
    texts = _headline_texts(results.project.model, run, run is results.reference)
    return list(islice(texts, MOST_HEADLINES))


def _headline_texts(model: Model, run: ScenarioRun, is_reference: bool) -> Iterator[HeadlineText]:
    for headline in model.headlines:
        outcome, row = model.outcome(headline.outcome), run.results.row_of(headline)
        if outcome.is_comparison and is_reference:
            continue
        if row is not None:
            value, low, high = (run.results.numbers[name][row] for name in VALUE_COLUMNS)
            yield HeadlineText(
                dated_label(model, headline, run.results.numbers["year"][row]),
                rounded(value, outcome.unit),
                headline.unit_text,
                range_text(low, high, outcome.unit),
            )
        elif headline.if_undefined:
            yield HeadlineText(headline.label, headline.if_undefined, "", "")


def fit_in_words(results: Results) -> str:
    fit = results.fit
    met = int(fit["value"].between(fit["low"], fit["high"]).sum())
    return f"The mean is in range for {met} of {len(fit)} targets." if len(fit) else ""
