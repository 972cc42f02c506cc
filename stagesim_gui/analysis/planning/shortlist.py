"""Chooses which packages are worth simulating, from how their parts did alone.

The guesses made here only choose. No figure that is reported comes from them.
"""

from collections.abc import Sequence
from functools import reduce
from itertools import product

import numpy as np

from stagesim_gui.analysis.decision.choice import Question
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


def surviving_parts(alone: Contest) -> list[Key]:
    """One component's parts, without those that clearly lose to a cheaper one in every respect."""
    costs_no_more = alone.costs[None, :] <= alone.costs[:, None]
    shortfalls = []
    for scores in (alone.gains, alone.deaths, -alone.gauges):
        over_least = scores - scores[0]
        best = np.where(costs_no_more, over_least, 0).max(axis=1)
        shortfalls.append((best - over_least) / np.where(best > 0, best, np.inf))
    shortfall = np.where(np.isfinite(alone.costs), np.min(shortfalls, axis=0), np.inf)
    kept = {0, *np.argsort(shortfall, kind="stable")[:PARTS_KEPT], *np.where(shortfall < CLOSE)[0]}
    return [alone.keys[index] for index in sorted(kept)]


def guessed(alone: Sequence[Sequence[Package]], yardstick: Yardstick, deaths: str) -> Contest:
    """Every combination of these parts, as if costs added up and each year's risks multiplied.

    Each component's packages start with the one that does least.
    """
    least, contests = alone[0][0], [yardstick.contest(each) for each in alone]

    def added(values: list[Floats]) -> Floats:
        return np.ravel(reduce(np.add.outer, [each - each[0] for each in values]))

    def multiplied(curves: list[Floats]) -> Floats:
        risks = [each / np.where(each[0] > 0, each[0], 1) for each in curves]
        years = curves[0].shape[1]
        return reduce(lambda a, b: (a[:, None] * b).reshape(-1, years), risks, curves[0][:1])

    dying = [np.array([p.counted.quantities.amounts[deaths].mean(0) for p in c]) for c in alone]
    averted = dying[0][0].sum() - multiplied(dying).sum(axis=1)
    summed = added([each.deaths for each in contests])
    without_overlap = np.clip(averted / np.where(summed > 0, summed, np.inf), 0, 1)
    positions = [[package.key[i] for package in each] for i, each in enumerate(alone)]
    gauges = [np.array([yardstick.late_gauge(package) for package in each]) for each in alone]
    return Contest(
        keys=list(product(*positions)),
        costs=yardstick.cost(least) + added([each.costs for each in contests]),
        gains=least.gain + added([each.gains for each in contests]) * without_overlap,
        deaths=least.deaths_averted + averted,
        gauges=multiplied(gauges).max(axis=1),
    )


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
