"""Adds up and discounts a scenario's costs and its effect."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stagesim_gui.analysis.economics.charges import Charge, Counted, charges_of
from stagesim_gui.analysis.economics.doubt import Cases
from stagesim_gui.arrays import Floats
from stagesim_gui.models.economics import DRAW_PRICES, THRESHOLD, Economics
from stagesim_gui.tables.fields import YES
from stagesim_gui.tables.table import Tables


@dataclass(frozen=True)
class Terms:
    """The discount rates, the most that a unit of gain is worth, and whether prices are drawn.

    Those of the reference scenario hold for all, or the scenarios could not be compared.
    """

    discount_rate: float
    effects_discount_rate: float
    threshold: float
    """NaN if there is none."""
    draws_prices: bool

    @classmethod
    def of(cls, tables: Tables) -> "Terms":
        """The terms in these tables.

        Effects are discounted as costs are, unless a rate is given.
        """
        costs, effects = map(tables.number, ("discount_rate", "discount_rate_effects"))
        draws = DRAW_PRICES.name in tables.table_of_parameter and tables.text(DRAW_PRICES.name)
        effects = costs if np.isnan(effects) else effects
        return cls(costs, effects, tables.number(THRESHOLD), draws == YES)


@dataclass(frozen=True)
class Valuation:
    """One scenario's costs and effect.

    The first axis of each is the case, which at first is the set. A cost is NaN if it needs a
    price that is not given.
    """

    years: range
    """The first year of each step of time."""
    headings: tuple[str, ...]
    charges: tuple[Charge, ...]
    discounts: Floats
    """What a dollar in each step of time counts for."""
    effect_by_set: Floats
    cases: Cases = Cases()  # noqa: RUF009

    def over(self, cases: Cases) -> "Valuation":
        """The same scenario in other cases, such as draws of the prices."""
        return replace(self, cases=cases)

    @cached_property
    def effect(self) -> Floats:
        """The discounted effect."""
        return self.cases.of_sets(self.effect_by_set)

    @cached_property
    def cost(self) -> Floats:
        """The discounted cost, whoever pays it."""
        costs = (self._spent(each, self.discounts) for each in self.charges)
        return sum(costs, np.zeros(len(self.effect)))

    @cached_property
    def government_cost(self) -> Floats:
        """The discounted cost, less what a donor pays."""
        given = (self._spent(c, self.discounts * c.donor_shares) for c in self._with_donor)
        return self.cost - sum(given)

    @cached_property
    def annual(self) -> dict[str, Floats]:
        """The undiscounted cost of a year in each step, by heading of the budget."""
        return self._by_heading([(each, each.amounts) for each in self.charges])

    @cached_property
    def annual_from_donor(self) -> dict[str, Floats]:
        """The part of `annual` that a donor pays."""
        return self._by_heading([(c, c.amounts * c.donor_shares) for c in self._with_donor])

    @cached_property
    def annual_total(self) -> Floats:
        """The undiscounted cost of a year in each step, over all headings."""
        return np.asarray(sum(self.annual.values()))

    @cached_property
    def annual_to_government(self) -> Floats:
        """The part of `annual_total` that no donor pays."""
        return self.annual_total - sum(self.annual_from_donor.values())

    @property
    def _with_donor(self) -> list[Charge]:
        return [each for each in self.charges if each.donor_shares.any()]

    def _spent(self, charge: Charge, weights: Floats) -> Floats:
        units = (charge.amounts * weights).sum(axis=1)
        return self.cases.of_sets(units) * charge.unit_cost(self.cases)

    def _by_heading(self, parts: list[tuple[Charge, Floats]]) -> dict[str, Floats]:
        totals = {each: np.zeros((len(self.effect), len(self.years))) for each in self.headings}
        for charge, amounts in parts:
            unit_cost = charge.unit_cost(self.cases)[:, None] / self.years.step
            used = self.cases.of_sets(amounts)
            totals[charge.cost.heading] += np.where(used == 0, 0, used * unit_cost)
        return totals


def value(economics: Economics, scenarios: Sequence[Counted]) -> list[Valuation]:
    """Prices, weights and discounts each scenario's quantities. The first is the reference."""
    terms = Terms.of(scenarios[0].tables)
    return [_value(economics, each, scenarios[0], terms) for each in scenarios]


def _value(economics: Economics, own: Counted, reference: Counted, terms: Terms) -> Valuation:
    def discounts(steps: int, rate: float) -> Floats:
        years = np.arange(steps) * (economics.step_years or 1) + economics.step_years / 2
        return np.asarray((1 + rate) ** -years)

    amounts, years = own.quantities.amounts, economics.years_of(own.quantities)
    effects = [
        weight * (each * discounts(each.shape[1], terms.effects_discount_rate)).sum(axis=1)
        for name, weight in economics.weights(own.tables).items()
        if name in amounts
        for each in [np.atleast_2d(amounts[name])]
    ]
    return Valuation(
        years=years,
        headings=tuple(dict.fromkeys(c.heading for c in economics.costs_of(own.quantities))),
        charges=tuple(charges_of(economics, own, reference)),
        discounts=discounts(len(years), terms.discount_rate),
        effect_by_set=np.sum(effects, axis=0),
    )


def against_reference(
    economics: Economics, valuations: Sequence[Valuation]
) -> tuple[Floats, Floats]:
    """The extra cost and the gain over the first scenario, each by scenario and case."""
    costs = np.array([each.cost for each in valuations])
    effects = np.array([each.effect for each in valuations])
    gains = effects[0] - effects if economics.effect.is_burden else effects - effects[0]
    return costs - costs[0], gains
