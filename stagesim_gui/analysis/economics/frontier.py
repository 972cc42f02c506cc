"""Which options are worth considering at all, and at what cost for each further gain."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from itertools import pairwise

import numpy as np

from stagesim_gui.arrays import Floats

_Point = tuple[Fraction, Fraction]
"""Cost and gain. Exact, so that rounding cannot decide between options that lie on one line."""


class Status(StrEnum):
    """Whether an option is on the cost-effectiveness frontier and, if not, why."""

    FRONTIER = "on the frontier"
    DOMINATED = "dominated"
    """Another option costs no more and gains no less."""
    EXTENDEDLY_DOMINATED = "extendedly dominated"
    """A mix of two other options costs no more and gains no less."""


@dataclass(frozen=True)
class Standing:
    """An option's place among the others, with its ICER if it is on the frontier."""

    status: Status
    compared_with: int | None = None
    """The next cheapest on the frontier or, if it is dominated, an option that dominates it."""
    icer: float = np.nan


def standings(costs: Sequence[float], gains: Sequence[float]) -> list[Standing]:
    """Each option's standing, in the order given. Options of equal cost and gain stand together."""
    points = [(Fraction(cost), Fraction(gain)) for cost, gain in zip(costs, gains, strict=True)]
    undominated: list[_Point] = []
    found: dict[_Point, Standing] = {}
    for point in sorted(set(points), key=lambda point: (point[0], -point[1])):
        if undominated and point[1] <= undominated[-1][1]:
            found[point] = Standing(Status.DOMINATED, points.index(undominated[-1]))
        else:
            undominated.append(point)
            found[point] = Standing(Status.EXTENDEDLY_DOMINATED)
    frontier = _lower_hull(undominated)
    found[frontier[0]] = Standing(Status.FRONTIER)
    for cheaper, dearer in pairwise(frontier):
        icer = _icer(cheaper, dearer)
        found[dearer] = Standing(Status.FRONTIER, points.index(cheaper), float(icer))
    return [found[point] for point in points]


def _icer(cheaper: _Point, dearer: _Point) -> Fraction:
    return (dearer[0] - cheaper[0]) / (dearer[1] - cheaper[1])


def _lower_hull(points: list[_Point]) -> list[_Point]:
    """Of undominated points in order of cost, those along which the ICER never falls."""
    hull: list[_Point] = []
    for point in points:
        while len(hull) > 1 and _icer(hull[-2], hull[-1]) > _icer(hull[-1], point):
            hull.pop()
        hull.append(point)
    return hull


def chances_of_being_best(costs: Floats, gains: Floats, thresholds: Floats) -> Floats:
    """The share of cases in which each option has the highest net benefit, at each threshold.

    Costs and gains are by option and case, and the result is by threshold and option. Options that
    tie share a case.
    """
    chances = []
    for threshold in thresholds:
        benefit = threshold * gains - costs
        is_best = benefit == benefit.max(axis=0)
        chances.append((is_best / is_best.sum(axis=0)).mean(axis=1))
    return np.array(chances)


def expected_losses(costs: Floats, gains: Floats, thresholds: Floats) -> Floats:
    """The mean net benefit that is lost by choosing before the case is known, at each threshold.

    That is the expected value of perfect information. Costs and gains are by option and case.
    """
    chosen = (np.outer(thresholds, gains.mean(axis=1)) - costs.mean(axis=1)).argmax(axis=1)
    benefits = (threshold * gains - costs for threshold in thresholds)
    pairs = zip(benefits, chosen, strict=True)
    return np.array([(benefit.max(axis=0) - benefit[option]).mean() for benefit, option in pairs])


def break_even_price(benefits_if_free: Floats, units: Floats, option: int) -> float:
    """The unit price above which an option has less net benefit than the first.

    Each pays that price for each of its `units`. NaN unless the option has more of them.
    """
    more = _more_units(units, option)[0]
    return float((benefits_if_free[option] - benefits_if_free[0]) / more) if more > 0 else np.nan


def highest_price_as_best(benefits_if_free: Floats, units: Floats, option: int) -> float:
    """The highest unit price at which an option still has the highest net benefit.

    Each pays that price for each of its `units`. NaN if it is best at no price of 0 or more, or if
    no price is too high.
    """
    lead, more = benefits_if_free[option] - benefits_if_free, _more_units(units, option)
    if (lead[more == 0] < 0).any() or not (more > 0).any():
        return np.nan
    highest = (lead[more > 0] / more[more > 0]).min()
    return float(highest) if highest >= (lead[more < 0] / more[more < 0]).max(initial=0) else np.nan


def _more_units(units: Floats, option: int) -> Floats:
    """How many more units an option has than each. A rounding error would give a vast price."""
    return np.where(np.isclose(units, units[option], rtol=1e-8, atol=0), 0, units[option] - units)
