"""The few numbers that lead a run's results, in words."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice

from stagesim_gui.analysis.economics.valuation import Terms
from stagesim_gui.language import (
    FRENCH,
    language_code,
    localised,
    span,
    tr,
    tr_later,
    uncapitalised,
)
from stagesim_gui.models.display import CALENDAR_YEAR, FRACTION, Headline
from stagesim_gui.models.economics import Effect
from stagesim_gui.models.protocol import Model, ScenarioRun
from stagesim_gui.results.labels import measure_text
from stagesim_gui.results.notes import band_words
from stagesim_gui.results.results import VALUE_COLUMNS, Results

MOST_HEADLINES, MOST_CLAUSES = 4, 3
_LARGE_NUMBERS = (
    (1e12, tr_later("trillion")),
    (1e9, tr_later("billion")),
    (1e6, tr_later("million")),
)


@dataclass(frozen=True)
class HeadlineText:
    """One headline number, ready to show in the user's language."""

    label: str
    value: str
    unit: str
    band: str
    """The range over sets. Empty if all sets agree."""


def rounded(value: float, unit: str = "") -> str:
    """A number as text, to three significant digits, which is all that a model can stand behind.

    A fraction becomes a percentage, and a large number takes a word such as "million".
    """
    if not math.isfinite(value):
        return tr("never") if value == math.inf and unit == CALENDAR_YEAR else tr("undefined")
    if unit == CALENDAR_YEAR:
        return f"{value:.0f}"
    if unit == FRACTION:
        return rounded(100 * value) + localised("%")
    value = float(f"{value:.3g}")
    for size, word in _LARGE_NUMBERS:
        if abs(value) >= size:
            is_plural = language_code() == FRENCH and abs(value) >= 2 * size  # 2 millions
            return f"{rounded(value / size)} {tr(word)}{'s' * is_plural}"
    decimals = 2 - math.floor(math.log10(abs(value))) if value else 0
    return localised(f"{round(value, 6) + 0.0:,.{min(max(decimals, 0), 6)}f}")


def difference_text(difference: float, unit: str) -> str:
    """A difference as text, with its sign. One between fractions is in percentage points."""
    sign = "+" if difference > 0 else ""
    if unit == FRACTION:
        return tr("{number} points", number=sign + rounded(100 * difference))
    return sign + rounded(difference, unit)


def range_text(low: float, high: float, unit: str) -> str:
    """A range as text, such as "1.20 to 3.40 million". Empty if its ends are equal."""
    if unit == CALENDAR_YEAR and math.isfinite(low) and math.isnan(high):
        return tr("{year} to not reached", year=rounded(low, unit))
    return from_to(rounded(low, unit), rounded(high, unit)) if low < high else ""


def from_to(low: str, high: str) -> str:
    """Joins the two ends of a range. A word that both have, such as "million", is said once."""
    number, _, word = low.partition(" ")
    return span(number if word == high.partition(" ")[2] else low, high)


def trade_text(effect: Effect, extra_cost: float, gain: float) -> str:
    """What a scenario trades, in words. Empty if it buys health, so that a cost per gain says all.

    A negative ratio could be the best of outcomes or the worst.
    """
    if math.isnan(extra_cost + gain) or (gain > 0 and extra_cost >= 0):
        return ""
    if gain > 0:
        return tr("saves money and health")
    if gain < 0 and extra_cost < 0:
        saving, loss = rounded(extra_cost / gain), tr(effect.one_loss)
        return tr("saves US$ {saving} for each {loss}", saving=saving, loss=loss)
    if gain < 0:
        return tr("costs more and loses health") if extra_cost else tr("loses health")
    if extra_cost:
        return tr("costs more for the same health") if extra_cost > 0 else tr("saves money only")
    return tr("changes neither cost nor health")


def _trade(model: Model, run: ScenarioRun, headline: Headline) -> str:
    """The words that take the place of a cost per gain, if this headline is one that needs them."""
    economics = model.economics
    if economics is None or headline.outcome != economics.outcomes["ratio"].name:
        return ""
    cost, gain = (run.results.value(economics.outcomes[n].name) for n in ("extra_cost", "gain"))
    return trade_text(economics.effect, cost, gain)


def _band(model: Model, headline: Headline, low: float, high: float) -> str:
    """A headline's range. That of a cost per gain may start with a saving."""
    is_ratio = model.economics and headline.outcome == model.economics.outcomes["ratio"].name
    if is_ratio and low < 0:
        return tr("from a saving to {high}", high=rounded(high)) if high > 0 else ""
    return range_text(low, high, model.outcome(headline.outcome).unit)


def duration(seconds: float) -> str:
    """A length of time as text, in whole seconds or minutes."""
    return f"{max(1, round(seconds))} s" if seconds < 100 else f"{round(seconds / 60)} min"


def dated_label(model: Model, headline: Headline, year: float) -> str:
    """A headline's label with its year or years, if it has any. In English, as results keep it."""
    if math.isnan(year):
        return headline.label
    step = model.outcome(headline.outcome).step_years
    return f"{headline.label}, {year:.0f}" + (f" to {year + step:.0f}" if step else "")


def headlines(results: Results, run: ScenarioRun) -> list[HeadlineText]:
    """The first few of the model's headlines that apply to a scenario, as text."""
    model = results.project.model
    leading = islice(_that_apply(model, run, run is results.reference), MOST_HEADLINES)
    return [_headline_text(model, run, headline, row) for headline, row in leading]


def _that_apply(
    model: Model, run: ScenarioRun, is_reference: bool
) -> Iterator[tuple[Headline, int | None]]:
    """The headlines to show for a scenario, each with its row, or None if it is undefined."""
    for each in model.headlines:
        headline = replace(each, year=each.year_from(run.tables)) if each.year_from else each
        if is_reference and model.outcome(headline.outcome).is_comparison:
            continue
        row = run.results.row_of(headline)
        if trade := _trade(model, run, headline):
            yield replace(headline, if_undefined=trade), None
        elif row is None and headline.if_undefined:
            yield headline, None
        elif row is not None and (headline.is_shown_at_zero or run.results.numbers["value"][row]):
            yield headline, row


def _headline_text(
    model: Model, run: ScenarioRun, headline: Headline, row: int | None
) -> HeadlineText:
    if row is None:
        return HeadlineText(tr(headline.label), tr(headline.if_undefined), "", "")
    unit = model.outcome(headline.outcome).unit
    value, low, high, year = (run.results.numbers[n][row] for n in (*VALUE_COLUMNS, "year"))
    label, band = dated_label(model, headline, year), _band(model, headline, low, high)
    return HeadlineText(measure_text(label), rounded(value, unit), tr(headline.unit_text), band)


def sentence(results: Results, run: ScenarioRun) -> str:
    """The first headlines in plain words, each with its range and the reference's value."""
    model, reference = results.project.model, results.reference
    leading = list(islice(_that_apply(model, run, run is reference), MOST_CLAUSES))
    if all(row is None and not _trade(model, run, headline) for headline, row in leading):
        return tr(
            "Under {name}, no headline number is defined.",
            name=results.project.quoted_title(run.name),
        )
    *others, last = (_clause(results, run, headline, row) for headline, row in leading)
    listed = tr("{names}, and {last}", names=", ".join(others), last=last) if others else last
    if model.outcome(leading[0][0].outcome).is_comparison:
        return tr(
            "Under {name}, compared with {reference}, {listed}.",
            name=results.project.quoted_title(run.name),
            reference=results.project.quoted_title(reference.name),
            listed=listed,
        )
    return tr("Under {name}, {listed}.", name=results.project.quoted_title(run.name), listed=listed)


def _clause(results: Results, run: ScenarioRun, headline: Headline, row: int | None) -> str:
    label, outcome = (
        uncapitalised(tr(headline.label)),
        results.project.model.outcome(headline.outcome),
    )
    if trade := _trade(results.project.model, run, headline):
        return tr("it {trade}", trade=trade)
    if row is None:
        return tr("{label} is {undefined}", label=label, undefined=tr(headline.if_undefined))
    value, low, high, year = (run.results.numbers[n][row] for n in (*VALUE_COLUMNS, "year"))
    phrase = headline.phrase or _plain_phrase(year, outcome.step_years)
    if value < 0 and headline.phrase_if_negative:
        phrase, value, low, high = headline.phrase_if_negative, -value, -high, -low
    text = tr(
        phrase,
        label=label,
        unit=tr(headline.unit_text),
        value=rounded(value, outcome.unit),
        year=f"{year:.0f}",
        last_year=f"{year + outcome.step_years:.0f}",
    ).strip()
    is_beside = run is not results.reference and not outcome.is_comparison
    band = _band(results.project.model, headline, low, high)
    remarks = band, _against(results, headline) if is_beside else ""
    return f"{text} ({tr('; ').join(filter(None, remarks))})" if any(remarks) else text


def _against(results: Results, headline: Headline) -> str:
    """The reference's value of a headline, in words."""
    reference, unit = results.reference, results.project.model.outcome(headline.outcome).unit
    if (row := reference.results.row_of(headline)) is None:
        value = tr(headline.if_undefined)
        return value and tr(
            "{value} under {scenario}",
            value=value,
            scenario=results.project.quoted_title(reference.name),
        )
    value = rounded(reference.results.numbers["value"][row], unit)
    return tr(
        "against {value} under {scenario}",
        value=value,
        scenario=results.project.quoted_title(reference.name),
    )


def _plain_phrase(year: float, step_years: int) -> str:
    if math.isnan(year):
        return tr_later("the figure for {label} is {value} {unit}")
    if step_years:
        return tr_later("the figure for {label} from {year} to {last_year} is {value} {unit}")
    return tr_later("the figure for {label} in {year} is {value} {unit}")


def uncertainty_in_words(results: Results) -> str:
    """What the ranges in `sentence` stand for, or why there are none."""
    is_priced = not results.economics.empty and Terms.of(results.reference.tables).draws_prices
    prices = tr("Those of costs also draw prices from their ranges.")
    if is_priced and results.record.sets == 1:
        return tr("With one set, ranges show only the doubt about prices.")
    return f"{_spread_of_sets(results)} {prices}" if is_priced else _spread_of_sets(results)


def _spread_of_sets(results: Results) -> str:
    project, sets = results.project, results.record.sets
    if sets > 1 and project.fitted_sets is not None:
        return tr(
            "Ranges are the {band}. They show uncertainty in the fitted inputs, with "
            "simulation noise.",
            band=band_words(results),
        )
    if sets > 1:
        return tr(
            "Ranges are the {band}. They show simulation noise, and not how uncertain the "
            "inputs are.",
            band=band_words(results),
        )
    return tr("One set gives no range. Sensitivity analysis shows how much the inputs matter.")


def fit_in_words(results: Results) -> str:
    """A sentence on how many targets the mean over sets meets. Empty if there are none."""
    fit = results.fit
    met = int(fit["value"].between(fit["low"], fit["high"]).sum())
    return (
        tr("The mean is in range for {met} of {count} targets.", met=met, count=len(fit))
        if len(fit)
        else ""
    )
