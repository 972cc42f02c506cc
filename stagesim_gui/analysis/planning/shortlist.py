"""Chooses which packages are worth simulating, from how their parts did alone.

The guesses made here only choose. No figure that is reported comes from them.
"""

from collections.abc import Sequence
from itertools import product

import numpy as np

from stagesim_gui.analysis.decision.choice import Question
from stagesim_gui.analysis.economics.valuation import Terms
from stagesim_gui.analysis.planning.packages import Package
from stagesim_gui.analysis.planning.ranking import Contest, Yardstick
from stagesim_gui.analysis.planning.space import Key
from stagesim_gui.arrays import Floats

PARTS_KEPT = 40
"""In each component, besides any others that are close to the best for their cost."""
CLOSE = 0.02
BUDGETS = 30
"""How many budgets, from the least to the most, the shortlist is spread over."""
SLACKS = (0, 0.05, -0.05, 0.1, -0.1)
"""A guess may put a package on the wrong side of the budget or the threshold by this much."""
LEADERS_PER_SLACK = 10


def repeats(packages: Sequence[Package]) -> set[Key]:
    """Those that gain and cost just what an earlier one does, as with a catch-up of nobody."""
    figures = np.array([[p.gain, p.extra_cost, p.government_costs.sum()] for p in packages])
    are_alike = np.isclose(figures[:, None], figures[None, :], rtol=1e-9).all(axis=2)
    return {packages[int(i)].key for i in np.flatnonzero(np.tril(are_alike, -1).any(axis=1))}


def surviving_parts(alone: Contest) -> list[Key]:
    """The first of one component's parts, and those that do not clearly lose to a cheaper one."""
    costs_no_more = alone.costs[None, :] <= alone.costs[:, None]
    shortfalls = []
    for scores in (alone.gains, alone.deaths, -alone.gauges):
        over_least = scores - scores.min()
        best = np.where(costs_no_more, over_least, 0).max(axis=1)
        shortfalls.append((best - over_least) / np.where(best > 0, best, np.inf))
    shortfall = np.where(np.isfinite(alone.costs), np.min(shortfalls, axis=0), np.inf)
    kept = {0, *np.argsort(shortfall, kind="stable")[:PARTS_KEPT], *np.where(shortfall < CLOSE)[0]}
    return [alone.keys[index] for index in sorted(kept)]


def guessed(alone: Sequence[Sequence[Package]], yardstick: Yardstick, deaths: str) -> Contest:
    """Every combination of these parts, as if costs added up and each year's risks multiplied.

    Each component's packages start with the same one, from which the others differ in one part.
    """
    contests = [yardstick.contest(each) for each in alone]
    dying = [np.array([p.counted.quantities.amounts[deaths].mean(0) for p in c]) for c in alone]
    averted_twice = _multiplied(dying) - _added(dying)
    rate = Terms.of(alone[0][0].reference.tables).effects_discount_rate
    discounts = (1 + rate) ** -np.arange(averted_twice.shape[1])
    spread = sum(np.ptp(each @ discounts) for each in dying)
    gain_per_death = sum(np.ptp(each.gains) for each in contests) / (spread or np.inf)
    positions = [[package.key[i] for package in each] for i, each in enumerate(alone)]
    gauges = [np.array([yardstick.late_gauge(package) for package in each]) for each in alone]
    return Contest(
        keys=list(product(*positions)),
        costs=_added([each.costs for each in contests]),
        gains=_added([each.gains for each in contests])
        - gain_per_death * averted_twice @ discounts,
        deaths=_added([each.deaths for each in contests]) - averted_twice.sum(axis=1),
        gauges=_multiplied(gauges).max(axis=1),
    )


def _added(values: list[Floats]) -> Floats:
    """For every combination, the first value plus each part's difference from it."""
    return _combined(np.add, values[0][:1], [each - each[0] for each in values])


def _multiplied(values: list[Floats]) -> Floats:
    """For every combination, the first value times each part's ratio to it."""
    ratios = [each / np.where(each[0] > 0, each[0], 1) for each in values]
    return _combined(np.multiply, values[0][:1], ratios)


def _combined(combine: np.ufunc, first: Floats, changes: list[Floats]) -> Floats:
    for each in changes:
        first = combine(first[:, None], each).reshape(-1, *first.shape[1:])
    return first


def across_budgets(contest: Contest, count: int, known: set[Key]) -> list[Key]:
    """New packages: the best at each of many budgets, then the second best, and so on."""
    costs = contest.costs[contest.ladder(counts_deaths=False)]
    paid = costs[costs > 0]
    budgets = [0, *np.geomspace(paid[0], paid[-1], BUDGETS)] if len(paid) else [0]
    places = np.full(len(contest.keys), np.inf)
    for budget, counts_deaths in product(budgets, (False, True)):
        order = contest.in_order(Question(float(budget), counts_deaths), slack=1e-9)
        places[order] = np.minimum(places[order], np.arange(len(order)))
    ranked = (contest.keys[index] for index in np.argsort(places, kind="stable"))
    return [key for key in ranked if key not in known][:count]


def for_question(contest: Contest, question: Question) -> list[Key]:
    """The packages that may be the answer."""
    return [key for slack in SLACKS for key in contest.leaders(question, LEADERS_PER_SLACK, slack)]
