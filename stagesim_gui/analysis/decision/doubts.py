"""What could change a decision's answer, in sentences."""

import math
from collections.abc import Iterator

import numpy as np

from stagesim_gui.analysis.decision.choice import Decision, Option
from stagesim_gui.analysis.decision.words import (
    deaths_text,
    dollars,
    health_clause,
    threshold_text,
    title,
)
from stagesim_gui.analysis.economics.comparison import FEW_CASES
from stagesim_gui.analysis.economics.doubt import Estimate
from stagesim_gui.arrays import Floats
from stagesim_gui.language import tr
from stagesim_gui.models.economics import THRESHOLD
from stagesim_gui.project.cautious_case import existing_case, in_doubt

SURE = 0.95
"""A chance above this is not worth a sentence."""
KEPT_UP = 0.97
"""A policy with this share of what today's programme gives does not cut back on it."""


def doubts(decision: Decision) -> list[str]:
    """What could change the answer, the most pressing first."""
    chosen = decision.recommended
    if decision.question.findings:
        return [*decision.question.findings]
    if chosen is None:
        return [*_threshold(decision), *assumptions(decision)] if _is_by_value(decision) else []
    own = _by_value(decision, chosen) if _is_by_value(decision) else _by_cost(decision, chosen)
    first = [*_against_today(decision, chosen), *_close_call(decision)]
    return [*first, *own, *assumptions(decision)]


def _is_by_value(decision: Decision) -> bool:
    return decision.question.budget is None and decision.question.eliminate_by is None


def _by_value(decision: Decision, chosen: Option) -> Iterator[str]:
    yield from _threshold(decision)
    yield from _price_limit(decision, chosen)
    yield from _next_step(decision, chosen)
    yield from _later_cost(decision, chosen)


def _by_cost(decision: Decision, chosen: Option) -> Iterator[str]:
    if decision.question.eliminate_by is None:
        yield from _next_step(decision, chosen)
    yield from _later_cost(decision, chosen)
    yield from chance_of_fitting(decision)
    yield from _poor_value(decision, chosen)


def _index(decision: Decision, option: Option) -> int:
    return [*decision.options].index(option.name)


def _against_today(decision: Decision, chosen: Option) -> Iterator[str]:
    """Says if the policy cuts back on today's programme, and if the budget must pay for that."""
    today, stakes = decision.options.get(decision.stakes.today), decision.stakes
    if today is None or chosen.name in (today.name, today.same_as):
        return
    if stakes.cutting_back is not None:
        quantity, text = stakes.cutting_back
        own, now = (_in_period(decision, each, quantity) for each in (chosen, today))
        if own < KEPT_UP * now:
            yield tr(text)
    if decision.question.budget is not None and today.yearly_cost > 0:
        yield tr(
            "The budget must also cover today's programme, which costs {cost} a year. Against "
            "that programme, this choice {health}.",
            cost=dollars(today.yearly_cost),
            health=health_clause(decision, chosen.deaths_averted - today.deaths_averted),
        )


def _in_period(decision: Decision, option: Option, quantity: str) -> float:
    amounts = decision.comparison.counted[option.name].quantities.amounts[quantity]
    return float(decision.by_year(amounts)[:, decision.in_period].mean())


def _if_cautious(decision: Decision, chosen: Option) -> Iterator[str]:
    """What becomes of the policy in its cautious case, if that has been run."""
    project = decision.results.project
    case = decision.options.get(existing_case(project, chosen.name) or "")
    if case is None or project.model.cautious_case is None:
        return
    said = [tr(project.model.cautious_case.question)]
    said.append(tr("Then it {health}.", health=health_clause(decision, case.deaths_averted)))
    doubted = in_doubt(project, decision.options)
    if leader := next((each for each in decision.ranking if each.name not in doubted), None):
        said.append(
            tr("It still beats every policy here that does not rest on a better case.")
            if leader.name in (case.name, case.same_as)
            else tr("{policy} would be the better choice.", policy=title(decision, leader))
        )
    yield " ".join(said)


def _close_call(decision: Decision) -> Iterator[str]:
    """Names the runner-up, or else the reference, if the sets do not tell it from the winner."""
    if decision.question.eliminate_by is not None:
        return
    first, *second = decision.ranking[:2]
    for other in (*second, decision.reference):
        if _includes_zero(_score(decision, first) - _score(decision, other)):
            yield tr(
                "This run cannot tell it from {policy}, which costs {cost} a year.",
                policy=title(decision, other),
                cost=dollars(other.yearly_cost),
            )
            return


def _score(decision: Decision, option: Option) -> Floats:
    """What the ranking goes by, in each set."""
    costs, gains = (each[_index(decision, option)] for each in decision.comparison.by_set)
    if decision.counts_deaths:
        amounts = decision.comparison.counted[option.name].quantities.amounts
        counted = [name for name in decision.stakes.death_counts if name in amounts]
        return -np.asarray(sum(amounts[name].sum(axis=-1) for name in counted))
    threshold = decision.comparison.terms.threshold
    return np.asarray(threshold * gains - costs if _is_by_value(decision) else gains)


def _includes_zero(values: Floats) -> bool:
    """Whether the 95% interval of the mean does. One value, or equal ones, give no interval."""
    if np.size(values) < 2 or np.ptp(values) == 0:
        return False
    from scipy.special import stdtrit  # Not at the window's start, which it would slow.

    error = values.std(ddof=1) / math.sqrt(len(values))
    return bool(abs(values.mean()) < stdtrit(len(values) - 1, 0.975) * error)


def _threshold(decision: Decision) -> Iterator[str]:
    """The nearest thresholds, lower and higher, at which another option is the best value."""
    threshold = Estimate.of(decision.results.reference.tables, THRESHOLD)
    if math.isnan(threshold.value):
        return
    best = decision.best_value(threshold.value)
    gain = tr(decision.comparison.economics.effect.one_gain)
    switches = [
        ((other.extra_cost - best.extra_cost) / (other.gain - best.gain), other)
        for other in decision.candidates
        if other.gain != best.gain
    ]
    if higher := [each for each in switches if each[1].gain > best.gain]:
        at, other = min(higher, key=lambda each: each[0])
        text = tr("Above a threshold of {threshold} per {gain}, {policy} is better value.")
        yield text.format(threshold=dollars(at), gain=gain, policy=title(decision, other))
    if lower := [each for each in switches if each[1].gain < best.gain and each[0] > 0]:
        at, other = max(lower, key=lambda each: each[0])
        text = tr("Below a threshold of {threshold} per {gain}, {policy} is better value.")
        yield text.format(threshold=dollars(at), gain=gain, policy=title(decision, other))


def _price_limit(decision: Decision, chosen: Option) -> Iterator[str]:
    row = decision.results.economics.to_dict("records")[_index(decision, chosen)]
    if isinstance(row["product"], str) and math.isfinite(row["product_best_up_to_price"]):
        yield tr(
            "It stays the best value while a dose of {product} costs up to {price}.",
            product=tr(row["product"]),
            price=dollars(row["product_best_up_to_price"]),
        )


def _next_step(decision: Decision, chosen: Option) -> Iterator[str]:
    """The cheapest policy that costs more and gives more health."""
    better = [
        each
        for each in decision.policies
        if each.yearly_cost > chosen.yearly_cost
        and decision.health(each) > decision.health(chosen)
        and each.deaths_averted > chosen.deaths_averted
    ]
    if better:
        # Of those whose costs read the same, the one that gives most.
        other = min(better, key=lambda o: (float(f"{o.yearly_cost:.3g}"), -decision.health(o)))
        yield tr(
            "For {cost} a year, {policy} would avert a further {deaths}.",
            cost=dollars(other.yearly_cost),
            policy=title(decision, other),
            deaths=deaths_text(decision, other.deaths_averted - chosen.deaths_averted),
        )


def _later_cost(decision: Decision, chosen: Option) -> Iterator[str]:
    if over := overrun(decision):
        yield from over
    elif not math.isnan(chosen.later_cost) and chosen.peak_cost > max(chosen.yearly_cost, 0):
        text = (
            tr("Its cost peaks at {peak} in {year}, and averages {later} a year after {last}.")
            if chosen.later_cost >= 0
            else tr(
                "Its cost peaks at {peak} in {year}. After {last}, it saves {later} a year on "
                "average."
            )
        )
        yield text.format(
            peak=dollars(chosen.peak_cost),
            year=str(chosen.peak_year),
            later=dollars(abs(chosen.later_cost)),
            last=str(decision.period[-1]),
        )


def overrun(decision: Decision) -> list[str]:
    """A sentence on the years in which the recommended policy exceeds the budget, if it does."""
    chosen, budget = decision.recommended, decision.question.budget
    if chosen is None or budget is None or chosen.peak_cost <= budget:
        return []
    is_over = decision.extra_by_year[_index(decision, chosen)] > budget
    text = tr(
        "Its cost first exceeds the budget in {first}, and peaks at {peak} in {year}.",
        first=str(decision.years[int(is_over.argmax())]),
        peak=dollars(chosen.peak_cost),
        year=str(chosen.peak_year),
    )
    return [text]


def chance_of_fitting(decision: Decision) -> Iterator[str]:
    """Says so if the prices' ranges could well put the recommended policy over the budget."""
    chosen, budget, comparison = decision.recommended, decision.question.budget, decision.comparison
    if (
        chosen is None
        or budget is None
        or not comparison.topics_in_doubt
        or not decision.fits(chosen)
    ):
        return
    drawn = comparison.drawn(FEW_CASES)
    extra = drawn[_index(decision, chosen)].annual_to_government - drawn[0].annual_to_government
    chance = (decision.by_year(extra)[:, decision.in_period].mean(axis=1) <= budget).mean()
    if chance < SURE:
        yield tr(
            "Prices are in doubt: its chance of fitting the budget is about {chance:.0%}.",
            chance=round(chance * 20) / 20,
        )


def _poor_value(decision: Decision, chosen: Option) -> Iterator[str]:
    """Says so if the money that it takes beyond a cheaper option would buy more elsewhere."""
    threshold = decision.comparison.terms.threshold
    if math.isnan(threshold):
        return
    best = decision.best_value(threshold)
    if best.gain < chosen.gain:
        yield tr(
            "Beyond {policy}, it pays {ratio} for each further {gain}, which is above the "
            "threshold of {threshold}.",
            policy=title(decision, best),
            ratio=dollars((chosen.extra_cost - best.extra_cost) / (chosen.gain - best.gain)),
            gain=tr(decision.comparison.economics.effect.one_gain),
            threshold=threshold_text(decision),
        )


def assumptions(decision: Decision) -> list[str]:
    """What the model says that a reader of this decision must know."""
    results, chosen = decision.results, decision.recommended
    model = results.project.model
    if decision.stakes.caveat:
        return [tr(decision.stakes.caveat)]
    notes = model.review(results.runs[chosen.name], results.reference) if chosen else []
    found = [note.text for note in notes if note.is_prominent]
    return [*found, *(_if_cautious(decision, chosen) if chosen else ())]
