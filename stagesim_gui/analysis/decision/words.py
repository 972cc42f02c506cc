"""A decision in one sentence, and its table of policies as text."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from stagesim_gui.analysis.decision.choice import Decision, Option
from stagesim_gui.analysis.economics.words import donor_pays
from stagesim_gui.analysis.headlines import rounded, trade_text
from stagesim_gui.language import FRENCH, capitalised, language_code, localised, span, tr
from stagesim_gui.models.display import CALENDAR_YEAR


@dataclass(frozen=True)
class PolicyTable:
    """The policies as text, the cheapest first."""

    headings: list[str]
    """Each is a label and then, after a line break, its years or unit."""
    rows: dict[str, list[str]]
    """By the scenario's name. The first cell is its title."""


def dollars(amount: float) -> str:
    """An amount of money as text, such as "US$ 5 million", without zeros that say nothing."""
    number, space, word = rounded(amount).partition(" ")
    whole, mark, decimals = number.rpartition(rounded(0.5)[1])
    if mark:
        number = whole + (mark + decimals).rstrip("0").rstrip(mark)
    return tr("US$ {amount}", amount=number + space + word)


def in_digits(number: float) -> str:
    """A number to three significant digits with no word for its size, so that a column lines up."""
    return localised(f"{float(f'{number:.3g}'):,.0f}") if abs(number) >= 100 else rounded(number)


def threshold_text(decision: Decision) -> str:
    """The threshold in dollars, as it was entered."""
    return tr("US$ {amount}", amount=localised(f"{decision.comparison.terms.threshold:,.10g}"))


def years_text(years: range) -> str:
    """Calendar years as text, such as "2027 to 2031"."""
    return span(str(years[0]), str(years[-1])) if len(years) > 1 else str(years[0])


def title(decision: Decision, option: Option) -> str:
    """An option's title, as it stands inside a sentence."""
    return decision.results.project.quoted_title(option.name)


def named_in(decision: Decision, text: str) -> list[Option]:
    """The options whose titles stand in this text."""
    return [each for each in decision.options.values() if title(decision, each) in text]


def health_text(decision: Decision) -> str:
    """What a budget is to buy most of, such as "DALYs averted"."""
    effect = decision.comparison.economics.effect
    return tr("deaths averted") if decision.counts_deaths else tr(effect.gains)


def deaths_text(decision: Decision, deaths: float) -> str:
    """A number of deaths with its noun, such as "1.20 million deaths"."""
    # French would need a preposition after "million", and none after other numbers.
    number = in_digits(deaths) if language_code() == FRENCH else rounded(deaths)
    return tr(decision.stakes.deaths_phrase, value=number)


def sentence(decision: Decision) -> str:
    """What to do, what that buys and why it wins. If no policy is recommended, why not."""
    chosen = decision.recommended
    if chosen is None:
        return _why_none(decision)
    return tr(
        "Choose {policy}: against {reference}, it {health} from {years}, {cost}, and {reason}.",
        policy=title(decision, chosen),
        reference=title(decision, decision.reference),
        health=health_clause(decision, chosen.deaths_averted),
        years=years_text(decision.years),
        cost=_cost_clause(decision, chosen),
        reason=_reason(decision),
    )


def health_clause(decision: Decision, deaths_averted: float) -> str:
    """Words that follow "it", such as "averts 1.20 million deaths"."""
    deaths = deaths_text(decision, abs(deaths_averted))
    if deaths_averted < 0:
        return tr("adds {deaths}", deaths=deaths)
    return tr("averts {deaths}", deaths=deaths)


def _cost_clause(decision: Decision, option: Option) -> str:
    values = {"cost": dollars(abs(option.yearly_cost)), "period": years_text(decision.period)}
    if option.yearly_cost < 0:
        return tr("saves the government {cost} a year from {period}", **values)
    return tr("costs the government {cost} a year from {period}", **values)


def _reason(decision: Decision) -> str:
    question, effect = decision.question, decision.comparison.economics.effect
    if question.eliminate_by is not None:
        return tr(
            "is the cheapest here to reach elimination by {year}", year=str(question.eliminate_by)
        )
    if question.budget is not None:
        return tr(
            "has the most {health} of those here that fit {budget} a year",
            health=health_text(decision),
            budget=dollars(question.budget),
        )
    return tr(
        "is the best value at a threshold of {threshold} per {gain}",
        threshold=threshold_text(decision),
        gain=tr(effect.one_gain),
    )


def _why_none(decision: Decision) -> str:
    question = decision.question
    useful = [each for each in decision.policies if decision.health(each) > 0]
    if question.eliminate_by is not None:
        return _none_in_time(decision, question.eliminate_by)
    if not useful:
        reference = title(decision, decision.reference)
        return tr("No policy here gives more health than {reference}.", reference=reference)
    if question.budget is None:
        return _none_worth_it(decision, useful)
    cheapest = min(useful, key=lambda each: (round(each.yearly_cost, -3), -each.gain))
    return tr(
        "No policy here fits {budget} a year: the cheapest, {policy}, {cost}.",
        budget=dollars(question.budget),
        policy=title(decision, cheapest),
        cost=_cost_clause(decision, cheapest),
    )


def _none_in_time(decision: Decision, year: int) -> str:
    if decision.reference.elimination_year <= year:
        reference = title(decision, decision.reference)
        return tr("{policy} reaches elimination by {year}.", policy=reference, year=str(year))
    reaching = [each for each in decision.policies if math.isfinite(each.elimination_year)]
    if not reaching:
        return tr("No policy here reaches elimination by {year}.", year=str(year))
    first = min(reaching, key=lambda each: each.elimination_year)
    return tr(
        "No policy here reaches elimination by {year}: the earliest is {policy}, in {earliest}.",
        year=str(year),
        policy=title(decision, first),
        earliest=rounded(first.elimination_year, CALENDAR_YEAR),
    )


def _none_worth_it(decision: Decision, useful: list[Option]) -> str:
    threshold = decision.comparison.terms.threshold
    if math.isnan(threshold):
        return tr("Give a budget, or a threshold on the Costs tab, to see which policy to choose.")
    nearest = min(useful, key=lambda each: each.extra_cost / each.gain)
    return tr(
        "At {threshold} per {gain}, no policy here is better value than {reference}: the nearest "
        "is {policy}, which {health} from {years} at {ratio} per {gain}.",
        threshold=threshold_text(decision),
        gain=tr(decision.comparison.economics.effect.one_gain),
        reference=title(decision, decision.reference),
        policy=title(decision, nearest),
        health=health_clause(decision, nearest.deaths_averted),
        years=years_text(decision.years),
        ratio=dollars(nearest.extra_cost / nearest.gain),
    )


def policy_table(decision: Decision) -> PolicyTable:
    """Each policy's health, cost and fit to the budget."""
    stakes, years = decision.stakes, years_text(decision.years)
    effect, budget = decision.comparison.economics.effect, decision.question.budget
    headings = [
        tr("Policy"),
        f"{tr('Deaths averted')}\n{years}",
        f"{tr(stakes.cases.label)}\n{years}",
        *[f"{capitalised(tr(effect.gains))}\n{years}"] * decision.gain_decides,
        *[f"{tr('Elimination')}\n{tr('year')}"] * (stakes.elimination is not None),
        f"{tr('US$ a year')}\n{years_text(decision.period)}",
        f"{tr('US$ per')}\n{tr(effect.one_gain)}",
        *[f"{tr('In budget?')}\n"] * (budget is not None),
    ]
    shown = (each for each in decision.options.values() if each.same_as is None)
    ordered = sorted(shown, key=lambda each: (round(each.yearly_cost, -3), -each.gain))
    return PolicyTable(headings, {each.name: [*_cells(decision, each)] for each in ordered})


def _cells(decision: Decision, option: Option) -> Iterator[str]:
    def compared(text: str) -> str:
        return "" if option is decision.reference else text

    name = decision.results.project.title_of(option.name)
    if option is decision.reference:
        yield tr("{name} (reference)", name=name)
    else:
        yield tr("{name} (benchmark)", name=name) if option.is_benchmark else name
    yield compared(in_digits(option.deaths_averted))
    yield compared(in_digits(option.cases_averted))
    if decision.gain_decides:
        yield compared(in_digits(option.gain))
    if decision.stakes.elimination is not None:
        year = option.elimination_year
        yield rounded(year, CALENDAR_YEAR) if math.isfinite(year) else tr("not reached")
    yield compared(in_digits(option.yearly_cost))
    trade = trade_text(decision.comparison.economics.effect, option.extra_cost, option.gain)
    ratio = capitalised(trade) or rounded(option.extra_cost / option.gain)
    yield "" if option.is_benchmark else compared(ratio)
    if decision.question.budget is not None:
        fits = tr("Yes") if decision.fits(option) else tr("No")
        yield "" if option.is_benchmark else compared(fits)


def left_out(decision: Decision) -> list[str]:
    """For each policy with the very results of another, that it has no row and why they agree."""
    runs, notes = decision.results.runs, []
    for option in decision.options.values():
        if option.same_as is not None:
            text = tr(
                "{policy} has the same results as {other}.",
                policy=title(decision, option),
                other=title(decision, decision.options[option.same_as]),
            )
            why = decision.stakes.why_the_same(
                runs[option.name].tables, runs[option.same_as].tables
            )
            notes.append(f"{text} {why or tr('What sets them apart changes nothing in this run.')}")
    return notes


def how_to_read(decision: Decision) -> str:
    """A few sentences on what the table's figures are measured against, and what they count."""
    parts = [
        tr(
            "Figures are against {reference}. The yearly cost is the government's, undiscounted.",
            reference=title(decision, decision.reference),
        ),
        tr(
            "The cost for each {gain} is discounted, over {years}.",
            gain=tr(decision.comparison.economics.effect.one_gain),
            years=years_text(decision.years),
        ),
    ]
    if donor_pays(decision.results):
        parts.append(tr("It includes what a donor pays."))
    if any(each.is_benchmark for each in decision.options.values()):
        parts.append(tr("A benchmark is shown for comparison, and is never recommended."))
    return " ".join(parts)


def table_notes(decision: Decision) -> list[str]:
    """The notes that go under the table of policies."""
    return [*left_out(decision), how_to_read(decision)]
