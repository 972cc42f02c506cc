"""What could change a decision's answer, in sentences."""

import math
from collections.abc import Iterator

import numpy as np

from stagesim_gui.analysis.decision.choice import Decision, Option
from stagesim_gui.analysis.decision.words import deaths_text, dollars, threshold_text, title
from stagesim_gui.analysis.economics.comparison import FEW_CASES
from stagesim_gui.analysis.economics.doubt import Estimate
from stagesim_gui.arrays import Floats
from stagesim_gui.language import tr
from stagesim_gui.models.economics import THRESHOLD

SURE = 0.95
"""A chance above this is not worth a sentence."""


def doubts(decision: Decision) -> list[str]:
    """What could change the answer, the most pressing first."""
    chosen = decision.recommended
    caveat = [tr(decision.stakes.caveat)] if decision.stakes.caveat else []
    if chosen is None:
        return [*_threshold(decision), *caveat] if _is_by_value(decision) else []
    own = _by_value(decision, chosen) if _is_by_value(decision) else _by_cost(decision, chosen)
    return [*_close_call(decision), *own, *(caveat or _assumptions(decision, chosen))]


def _is_by_value(decision: Decision) -> bool:
    return decision.question.budget is None and decision.question.eliminate_by is None


def _by_value(decision: Decision, chosen: Option) -> Iterator[str]:
    yield from _threshold(decision)
    yield from _price_limit(decision, chosen)
    yield from _next_step(decision, chosen)
    yield from _later_cost(decision, chosen)


def _by_cost(decision: Decision, chosen: Option) -> Iterator[str]:
    yield from _later_cost(decision, chosen)
    yield from _chance_of_fitting(decision, chosen)
    yield from _poor_value(decision, chosen)
    if decision.question.eliminate_by is None:
        yield from _next_step(decision, chosen)


def _index(decision: Decision, option: Option) -> int:
    return [*decision.options].index(option.name)


def _close_call(decision: Decision) -> Iterator[str]:
    """Names the runner-up, if the sets do not tell it from the winner."""
    if len(decision.ranking) < 2 or decision.question.eliminate_by is not None:
        return
    first, second = decision.ranking[:2]
    if _includes_zero(_score(decision, first) - _score(decision, second)):
        yield tr(
            "This run cannot tell it from {policy}, which costs {cost} a year.",
            policy=title(decision, second),
            cost=dollars(second.yearly_cost),
        )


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
        other = min(better, key=lambda each: each.yearly_cost)
        yield tr(
            "For {cost} a year, {policy} would avert a further {deaths}.",
            cost=dollars(other.yearly_cost),
            policy=title(decision, other),
            deaths=deaths_text(decision, other.deaths_averted - chosen.deaths_averted),
        )


def _later_cost(decision: Decision, chosen: Option) -> Iterator[str]:
    if math.isnan(chosen.later_cost) or chosen.peak_cost <= max(chosen.yearly_cost, 0):
        return
    values = {"peak": dollars(chosen.peak_cost), "year": str(chosen.peak_year)}
    values |= {"later": dollars(chosen.later_cost), "last": str(decision.period[-1])}
    text = tr(
        "Its cost peaks at {peak} in {year}, and averages {later} a year after {last}.", **values
    )
    budget = decision.question.budget
    over = decision.extra_by_year[_index(decision, chosen)] > (
        math.inf if budget is None else budget
    )
    if over.any():
        year = str(decision.years[int(over.argmax())])
        text += " " + tr("It first exceeds the budget in {year}.", year=year)
    yield text


def _chance_of_fitting(decision: Decision, chosen: Option) -> Iterator[str]:
    budget, comparison = decision.question.budget, decision.comparison
    if budget is None or not comparison.topics_in_doubt or not decision.fits(chosen):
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


def _assumptions(decision: Decision, chosen: Option) -> Iterator[str]:
    """What the model says that a reader of this policy's results must know."""
    results = decision.results
    notes = results.project.model.review(results.runs[chosen.name], results.reference)
    return (note.text for note in notes if note.is_prominent)
