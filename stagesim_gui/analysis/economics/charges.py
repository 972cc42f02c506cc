"""Finds the price and the payer of each thing that a scenario uses."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from stagesim_gui.analysis.economics.doubt import Cases, Estimate
from stagesim_gui.arrays import Floats
from stagesim_gui.models.economics import Cost, Economics, Quantities
from stagesim_gui.tables.table import Tables

_ONE = Estimate("", 1)


class Counted(NamedTuple):
    """What a scenario used, and the tables that hold its prices."""

    quantities: Quantities
    tables: Tables


@dataclass(frozen=True)
class Charge:
    """An amount of one thing, at one price."""

    cost: Cost
    amounts: Floats
    """By set and step of time."""
    price: Estimate
    bought_per_use: Estimate
    """Above 1 if some of what is bought is wasted."""
    donor_shares: Floats
    """By step of time."""
    is_before_policy: bool

    @property
    def is_in_doubt(self) -> bool:
        return self.price.is_in_doubt or self.bought_per_use.is_in_doubt

    def unit_cost(self, cases: Cases) -> Floats:
        """The cost of each unit that is used, by case."""
        topic = self.cost.topic
        return cases.values_of(self.price, topic) * cases.values_of(self.bought_per_use, topic)


def charges_of(economics: Economics, own: Counted, reference: Counted) -> Iterator[Charge]:
    """A scenario's charges. What it does not use has none, and so needs no price.

    Until its own prices start, it pays the reference's for whatever both use alike.
    """
    years = economics.years_of(own.quantities)
    is_early = np.array(years) < economics.own_prices_from(own.tables)
    for cost in economics.costs_of(own.quantities):
        amounts = np.atleast_2d(own.quantities.amounts[cost.quantity])
        is_shared = is_early & (amounts == reference.quantities.amounts[cost.quantity]).all(axis=0)
        for is_before, tables in ((True, reference.tables), (False, own.tables)):
            if (part := amounts * (is_shared == is_before)).any():
                shares = cost.donor_shares(tables, years) if cost.donor_shares else 0 * part[0]
                yield Charge(cost, part, *_price(cost, tables), shares, is_before)


def _price(cost: Cost, tables: Tables) -> tuple[Estimate, Estimate]:
    """The price of a unit, and how many are bought for each that is used."""
    if cost.price is None:
        return _ONE, _ONE
    if cost.overridden_by and tables.text(cost.overridden_by):
        return Estimate.of(tables, cost.overridden_by), _ONE
    price = Estimate.of(tables, cost.price)
    if cost.wastage is None:
        return price, _ONE
    return price, Estimate.of(tables, cost.wastage).converted(lambda wasted: 1 / (1 - wasted))
