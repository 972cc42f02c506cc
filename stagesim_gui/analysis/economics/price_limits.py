"""The prices above which a scenario falls behind the reference, or behind any other."""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

from stagesim_gui.analysis.economics import frontier
from stagesim_gui.analysis.economics.comparison import Comparison
from stagesim_gui.analysis.economics.valuation import Valuation, against_reference, value
from stagesim_gui.arrays import Floats
from stagesim_gui.models.economics import Cost
from stagesim_gui.tables.priors import with_drawn


class Limits(NamedTuple):
    """One scenario's limits, as columns of `Results.economics`. NaN where there is none."""

    break_even_price: float
    best_up_to_price: float
    product: str | None
    product_break_even_price: float
    product_best_up_to_price: float


def price_limits(comparison: Comparison) -> Iterator[Limits]:
    """Each scenario's limits on the one price for all products, and on that of its own product.

    Each is what a sweep of the cell would find. If the scenario has its own value there, only that
    moves. Otherwise the base value does, and with it every scenario that has none of its own.
    """
    names, negotiable = [*comparison.counted], comparison.economics.negotiable
    own_cells = {n: {c.address for c in comparison.project.applied[n].changes} for n in names}
    sweep = cache(lambda address, moved: _sweep(comparison, address, moved))

    def limits(index: int, cost: Cost | None) -> tuple[float, float]:
        if cost is None or cost.price is None or np.isnan(comparison.terms.threshold):
            return np.nan, np.nan
        followers = tuple(name for name in names if cost.price not in own_cells[name])
        if_free, units = sweep(
            cost.price, followers if names[index] in followers else (names[index],)
        )
        return (
            frontier.break_even_price(if_free, units, index),
            frontier.highest_price_as_best(if_free, units, index),
        )

    for index, each in enumerate(comparison.valuations):
        main = _main_product(each, comparison.valuations[0])
        yield Limits(
            *limits(index, negotiable), main.product if main else None, *limits(index, main)
        )


def _sweep(comparison: Comparison, address: str, moved: tuple[str, ...]) -> tuple[Floats, Floats]:
    """Each scenario's mean net benefit at a price of 0, and its cost for each dollar of price."""

    def at(price: float) -> list[Valuation]:
        scenarios = [
            each._replace(tables=with_drawn(each.tables, {address: price})) if n in moved else each
            for n, each in comparison.counted.items()
        ]
        return value(comparison.economics, scenarios)

    free, dearer = at(0.0), at(1.0)
    costs, gains = np.mean(against_reference(comparison.economics, free), axis=2)
    units = [(one.cost - none.cost).mean() for none, one in zip(free, dearer, strict=True)]
    return comparison.terms.threshold * gains - costs, np.array(units)


def _main_product(own: Valuation, reference: Valuation) -> Cost | None:
    """Of the products that a policy buys at their own prices, the one that it adds most of."""
    bought, before = _bought(own), _bought(reference)
    return max(bought, key=lambda cost: (bought[cost] - before[cost], bought[cost]), default=None)


def _bought(valuation: Valuation) -> Counter[Cost]:
    return Counter(
        {
            each.cost: round((each.amounts @ valuation.discounts).sum())
            for each in valuation.charges
            if each.cost.product and each.price.address == each.cost.price
            if not each.is_before_policy
        }
    )
