"""How a model declares its costs and effects. `analysis/economics` does the work.

A run reports quantities, such as doses and deaths. Prices and weights are put on them afterwards,
so that changing one needs no new run.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from stagesim_gui.models.display import Outcome
from stagesim_gui.tables.fields import CALENDAR_YEARS, Field, rate, whole, yes_or_no
from stagesim_gui.tables.schema import TableSpec
from stagesim_gui.tables.table import Tables

DOLLARS = "US$"
THRESHOLD = "cost_effectiveness_threshold"
PRICE_YEAR = whole(
    "price_year", "Dollars of", "year", CALENDAR_YEARS, "It is only stated: no price is converted."
).or_empty
DRAW_PRICES = yes_or_no(
    "draw_prices",
    "Draw prices from their ranges",
    "For bands, the chance of being the best value, and the value of information.",
)


@dataclass(frozen=True)
class Quantities:
    """What a run counted that has a price or a weight, such as doses and deaths."""

    first_year: int
    amounts: Mapping[str, NDArray[np.float64]]
    """Each quantity by step of time, after any axis of sets.

    An effect may last beyond the run, but a cost may not. A quantity that a project cannot have,
    whatever its scenario, is left out.
    """


@dataclass(frozen=True)
class Cost:
    """One item of cost: a quantity times its price."""

    heading: str
    """The heading of the budget under which it is counted."""
    quantity: str
    price: str | None
    """The address of the cell that holds the price. None if the quantity is money already."""
    group: str = ""
    """The group of prices that it is in for the value of information, if not its heading's."""
    product: str = ""
    """The name of the product, if it is one of several that a policy could buy."""
    wastage: str | None = None
    """The parameter for the share of what is bought that is not used."""
    overridden_by: str | None = None
    """A parameter that, when it is set, takes the place of the price and its wastage."""
    donor_shares: Callable[[Tables, range], NDArray[np.float64]] | None = None
    """Gives the share of it that a donor pays in each of these years."""
    unless_counted: str | None = None
    """A finer quantity, whose presence means that this one is priced in parts."""

    @property
    def topic(self) -> str:
        """The group of prices that it is in."""
        return self.group or self.heading


@dataclass(frozen=True)
class Effect:
    """The measure of health that costs are set against, such as DALYs."""

    name: str
    label: str
    singular: str
    is_burden: bool
    """Whether less is better."""

    @property
    def verb(self) -> str:
        """The word for an improvement: "averted" or "gained"."""
        return "averted" if self.is_burden else "gained"

    @property
    def gains(self) -> str:
        """An improvement in the plural, such as "DALYs averted"."""
        return f"{self.label} {self.verb}"

    @property
    def one_gain(self) -> str:
        """One unit of improvement, such as "DALY averted"."""
        return f"{self.singular} {self.verb}"

    @property
    def one_loss(self) -> str:
        """One unit of harm, such as "DALY lost"."""
        return f"{self.singular} lost"


@dataclass(frozen=True)
class Economics:
    """A model's costs and its measure of effect.

    The model must have the parameter `discount_rate`, and those that `effects_discount_rate` and
    `threshold` declare. It may have `PRICE_YEAR` and `DRAW_PRICES`.
    """

    costs: tuple[Cost, ...]
    effect: Effect
    weights: Callable[[Tables], Mapping[str, float]]
    """Gives how much one unit of each quantity adds to the effect."""
    caveat: str
    price_tables: tuple[TableSpec, ...]
    """The tables that are used only for valuing, so that an edit to them needs no new run."""
    step_years: int = 0
    """The years in a step, as in `Outcome`. A step of several is discounted from its middle."""
    negotiable: Cost | None = None
    """The cost whose break-even price is reported."""
    own_prices_from: Callable[[Tables], float] = lambda _: 0
    """Gives the year from which a scenario pays its own prices, and not the reference's."""

    def costs_of(self, quantities: Quantities) -> list[Cost]:
        """The items of cost whose quantities this run has."""
        counted = quantities.amounts
        return [c for c in self.costs if c.quantity in counted and c.unless_counted not in counted]

    def years_of(self, quantities: Quantities) -> range:
        """The first year of each step of time in which this run has costs."""
        steps = quantities.amounts[self.costs_of(quantities)[0].quantity].shape[-1]
        first, step = quantities.first_year, self.step_years or 1
        return range(first, first + step * steps, step)

    @property
    def has_donor(self) -> bool:
        """Whether a donor can pay part of some cost."""
        return any(cost.donor_shares for cost in self.costs)

    @property
    def topics(self) -> list[str]:
        """The groups of prices, in order."""
        return list(dict.fromkeys(cost.topic for cost in self.costs))

    @property
    def headings(self) -> list[str]:
        """The headings of the budget, in order."""
        return list(dict.fromkeys(cost.heading for cost in self.costs))

    @cached_property
    def outcomes(self) -> dict[str, Outcome]:
        """The economic outcomes that are added to results, by their part in the calculation."""
        effect, step = self.effect, self.step_years
        gain, ratio = f"{effect.name}_{effect.verb}", f"cost_per_{effect.one_gain.lower()}"
        headings = "`group` is a heading of the budget, or empty for all."
        own = {
            "annual_cost": Outcome(
                "annual_cost", "Annual cost", f"{DOLLARS} a year", f"Undiscounted. {headings}", step
            ),
            "cost": Outcome("discounted_cost", "Discounted cost", DOLLARS, "Of the whole run."),
            "effect": Outcome(
                f"discounted_{effect.name}",
                f"Discounted {effect.label}",
                effect.label,
                "Of the whole run.",
            ),
        }
        compared = {
            "budget_impact": replace(
                own["annual_cost"], name="budget_impact", title="Budget impact"
            ),
            "extra_cost": replace(
                own["cost"], name="discounted_extra_cost", title="Discounted extra cost"
            ),
            "gain": replace(
                own["effect"], name=f"discounted_{gain}", title=f"Discounted {effect.gains}"
            ),
            "ratio": Outcome(
                ratio.replace(" ", "_").replace("-", "_"),
                f"Cost per {effect.one_gain}",
                DOLLARS,
                "The mean extra cost over the mean gain, if there is a gain. Negative is a saving.",
            ),
            "net_benefit": Outcome(
                "net_monetary_benefit",
                "Net monetary benefit",
                DOLLARS,
                "The gain times the threshold, less the extra cost.",
            ),
        }
        if self.has_donor:
            less = replace(own["annual_cost"], help="Undiscounted, and less what a donor pays.")
            own["government_cost"] = replace(
                less, name="government_annual_cost", title="Government's annual cost"
            )
            compared["government_impact"] = replace(
                less, name="government_budget_impact", title="Government's budget impact"
            )
        return own | {
            part: replace(o, help=f"{o.help} Against the reference scenario.", is_comparison=True)
            for part, o in compared.items()
        }


def effects_discount_rate(effects: str) -> Field:
    """Declares the optional parameter for discounting effects at a rate of their own."""
    help = "Empty: the same as for costs."
    return rate("discount_rate_effects", f"Discount rate for {effects}", help, maximum=0.5).or_empty


def threshold(one_gain: str) -> Field:
    """Declares the optional parameter for the cost-effectiveness threshold."""
    label, help = f"Threshold for a {one_gain}", "The most that it is worth paying for one."
    return Field(THRESHOLD, label, DOLLARS, help, maximum=1e7, optional=True)
