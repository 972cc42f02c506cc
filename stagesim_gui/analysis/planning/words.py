"""The answer of a search in sentences, and what more money buys as a table of text."""

import math
from collections.abc import Iterator

from stagesim_gui.analysis.decision.words import dollars, years_text
from stagesim_gui.analysis.economics.valuation import Terms
from stagesim_gui.analysis.headlines import rounded
from stagesim_gui.analysis.planning.packages import Package
from stagesim_gui.analysis.planning.result import BestBuy
from stagesim_gui.language import capitalised, quoted, tr
from stagesim_gui.models.display import CALENDAR_YEAR, FRACTION
from stagesim_gui.models.economics import Effect
from stagesim_gui.results.labels import sets_text


def _effect(best: BestBuy) -> Effect:
    economics = best.search.project.model.economics
    assert economics is not None
    return economics.effect


def _title(best: BestBuy, package: Package) -> str:
    return quoted(best.search.title(package))


def _cost(best: BestBuy, package: Package) -> str:
    return dollars(best.annual_cost(package))


def health_text(best: BestBuy) -> str:
    """What the budget is to buy most of, such as "DALYs averted"."""
    return tr("deaths averted") if best.question.counts_deaths else tr(_effect(best).gains)


def sentence(best: BestBuy) -> str:
    """The winner, what it buys and what it costs. If there is none, why not."""
    chosen, question = best.chosen, best.question
    if chosen is None:
        return _why_none(best)
    values = {
        "package": _title(best, chosen),
        "deaths": rounded(chosen.deaths_averted),
        "years": years_text(chosen.years),
        "cost": _cost(best, chosen),
        "period": years_text(best.period),
    }
    if question.eliminate_by:
        return tr(
            "The cheapest way to reach elimination by {year} is {package}: it averts {deaths} "
            "deaths in {years}, and adds {cost} a year to the government's costs in {period}.",
            year=str(question.eliminate_by),
            **values,
        )
    return tr(
        "The best buy for {budget} a year is {package}: it averts {deaths} deaths in {years}, and "
        "adds {cost} a year to the government's costs in {period}.",
        budget=dollars(question.budget or 0),
        **values,
    )


def _why_none(best: BestBuy) -> str:
    project, nearest, year = best.search.project, best.nearest, best.question.eliminate_by
    reference = project.quoted_title(project.reference)
    if best.needs_nothing:
        return tr("{policy} reaches elimination by {year}.", policy=reference, year=str(year))
    if nearest is None:
        return tr("No package gives more health than {reference}.", reference=reference)
    if year is None:
        return tr(
            "{budget} a year buys none of the packages: the cheapest, {package}, costs {cost}.",
            budget=dollars(best.question.budget or 0),
            package=_title(best, nearest),
            cost=_cost(best, nearest),
        )
    earliest = best.elimination_year(nearest)
    return tr(
        "No package reaches elimination by {year}. The nearest is {package}, which costs {cost} a "
        "year and {outcome}.",
        year=str(year),
        package=_title(best, nearest),
        cost=_cost(best, nearest),
        outcome=tr("gets there in {year}", year=rounded(earliest, CALENDAR_YEAR))
        if math.isfinite(earliest)
        else tr("is not there by {year}", year=str(nearest.years[-1])),
    )


def notes(best: BestBuy) -> list[str]:
    """What to know besides the sentence, the most pressing first."""
    found = [*_cautions(best), *_what_is_paid_for(best), *_close_calls(best)]
    if best.chosen is not None:
        found += [*_value(best, best.chosen), " ".join(_other_costs(best, best.chosen))]
    return [*found, *_more_money(best), *_unpriced(best), method(best)]


def _cautions(best: BestBuy) -> Iterator[str]:
    if not best.is_confirmed:
        yield tr("This answer has not been confirmed on fresh sets. Search again to confirm it.")
    parts = best.search.space.parts(best.chosen.key) if best.chosen else []
    yield from (tr(part.caution) for part in parts if part.caution)


def _close_calls(best: BestBuy) -> Iterator[str]:
    chosen, question = best.chosen, best.question
    if best.rivals:
        cheapest = min(best.rivals, key=best.annual_cost)
        values = {"package": _title(best, cheapest), "cost": _cost(best, cheapest)}
        if len(best.rivals) == 1:
            yield tr("It cannot be told apart from {package}, at {cost} a year.", **values)
        else:
            yield tr(
                "It cannot be told apart from {count} other packages. The cheapest of them is "
                "{package}, at {cost} a year.",
                count=len(best.rivals),
                **values,
            )
    if chosen is None or not chosen.is_confirmed:
        return
    if question.eliminate_by:
        if best.might_be_late:
            yield tr(
                "It gets there in {year}, but a larger run may put that after the year asked for.",
                year=rounded(best.elimination_year(chosen), CALENDAR_YEAR),
            )
    elif best.might_not_fit:
        yield tr("Its cost is so near the budget that a larger run may put it over.")


def _what_is_paid_for(best: BestBuy) -> Iterator[str]:
    project, today = best.search.project, best.today
    reference = project.quoted_title(project.reference)
    if today is not None and best.annual_cost(today) > 0:
        text = tr(
            "Costs and health are measured against {reference}. So the budget must also cover what "
            "is done today: going on as now costs {cost} a year, and averts {deaths} deaths.",
            reference=reference,
            cost=_cost(best, today),
            deaths=rounded(today.deaths_averted),
        )
        more = best.chosen.deaths_averted - today.deaths_averted if best.chosen else 0
        if more > 0:
            text += " " + tr("This package averts {count} more.", count=rounded(more))
        elif more < 0:
            text += " " + tr("This package averts {count} fewer.", count=rounded(-more))
        yield text
    else:
        yield tr("Costs and health are measured against {reference}.", reference=reference)


def _value(best: BestBuy, chosen: Package) -> Iterator[str]:
    """That the budget's last dollars are poor value, if a cheaper package has more net benefit."""
    threshold = Terms.of(best.search.reference.counted.tables).threshold
    if best.question.eliminate_by or math.isnan(threshold):
        return
    cheaper = [each for each in best.ranked if each.gain < chosen.gain and each.is_confirmed]
    better = max([chosen, *cheaper], key=lambda each: threshold * each.gain - each.extra_cost)
    values = {"gain": tr(_effect(best).one_gain), "threshold": dollars(threshold)}
    if threshold * better.gain < better.extra_cost:
        yield tr(
            "It costs {ratio} per {gain}, which is above the threshold of {threshold}.",
            ratio=dollars(chosen.extra_cost / chosen.gain),
            **values,
        )
    elif better is not chosen and better not in best.rivals:
        yield tr(
            "{package} gives {share} of its health for {cost} a year. The rest costs {ratio} per "
            "{gain}, which is above the threshold of {threshold}.",
            package=_title(best, better),
            share=rounded(better.gain / chosen.gain, FRACTION),
            cost=_cost(best, better),
            ratio=dollars((chosen.extra_cost - better.extra_cost) / (chosen.gain - better.gain)),
            **values,
        )


def _other_costs(best: BestBuy, chosen: Package) -> Iterator[str]:
    year, cost = best.peak(chosen)
    yield tr(
        "The dearest year of the planning period is {year}, at {cost}.",
        year=str(year),
        cost=dollars(cost),
    )
    if best.later_years:
        later = best.later_cost(chosen)
        values = {"years": years_text(best.later_years), "cost": dollars(later)}
        if best.question.budget is not None and later > best.question.budget:
            yield tr("In {years} it adds {cost} a year, which is more than the budget.", **values)
        else:
            yield tr("In {years} it adds {cost} a year.", **values)
    if (given := best.donor_cost(chosen)) >= 1:
        yield tr(
            "It counts on a donor for a further {cost} a year in {years}.",
            cost=dollars(given),
            years=years_text(best.period),
        )


def _more_money(best: BestBuy) -> Iterator[str]:
    chosen, step = best.chosen, best.next_step
    if chosen is None or best.question.eliminate_by:
        return
    if step is not None:
        yield tr(
            "The next step up is {package}, at {cost} a year, with {share} more {health}.",
            package=_title(best, step),
            cost=_cost(best, step),
            share=rounded(best.score(step) / best.score(chosen) - 1, FRACTION),
            health=health_text(best),
        )
    else:
        yield tr("More money would buy little more among these packages.")


def _unpriced(best: BestBuy) -> Iterator[str]:
    if any(math.isnan(best.annual_cost(each)) for each in best.search.packages):
        yield tr("Some packages were passed over, since a price on the Costs tab is empty.")


def method(best: BestBuy) -> str:
    """A sentence on the size of the search."""
    search = best.search
    return tr(
        "Of {allowed:,} possible packages, {tried:,} were simulated, and {confirmed:,} were "
        "confirmed on {sets} of {people:,} people.",
        allowed=search.space.size,
        tried=len(search.packages),
        confirmed=sum(each.is_confirmed for each in search.packages),
        sets=sets_text(search.sets),
        people=search.population,
    )


def steps_table(best: BestBuy) -> list[list[str]]:
    """The headings, and then a row for each of `best.steps`."""
    headings = [
        tr("Package"),
        f"{tr('US$ a year')}\n{years_text(best.period)}",
        f"{capitalised(health_text(best))}\n{years_text(best.search.reference.years)}",
        f"{tr('Elimination')}\n{tr('year')}",
    ]
    return [headings, *(_step(best, package) for package in best.steps)]


def _step(best: BestBuy, package: Package) -> list[str]:
    year = best.elimination_year(package)
    return [
        best.search.title(package),
        rounded(best.annual_cost(package)),
        rounded(best.score(package)),
        rounded(year, CALENDAR_YEAR) if math.isfinite(year) else tr("not reached"),
    ]
