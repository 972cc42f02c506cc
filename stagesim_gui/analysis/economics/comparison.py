"""The scenarios of a run, priced and set against the reference."""

from dataclasses import dataclass
from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np

from stagesim_gui.analysis.economics.charges import Charge, Counted
from stagesim_gui.analysis.economics.doubt import Cases
from stagesim_gui.analysis.economics.valuation import Terms, Valuation, against_reference, value
from stagesim_gui.arrays import Floats
from stagesim_gui.models.economics import Economics
from stagesim_gui.models.tidy import divide
from stagesim_gui.project.project import Project
from stagesim_gui.results.results import Results

MANY_CASES, FEW_CASES = 4000, 200
"""How many draws of the prices are made: for a run's totals, and for each of its years."""

_MADE: "WeakKeyDictionary[Results, Comparison]" = WeakKeyDictionary()


@dataclass(frozen=True)
class Comparison:
    """The costs and effects of a run's scenarios.

    Arrays are by scenario, the reference first, and then by set or case.
    """

    project: Project
    economics: Economics
    counted: dict[str, Counted]

    @classmethod
    def of(cls, results: Results) -> "Comparison":
        """Prices and discounts the quantities of a run, which must have some."""
        project, economics = results.project, results.project.model.economics
        assert economics is not None
        if results not in _MADE:  # Every sentence and chart of a view asks for the same one.
            each = results.quantities.items()
            counted = {n: Counted(q, project.applied[n].tables) for n, q in each}
            _MADE[results] = cls(project, economics, counted)
        return _MADE[results]

    @cached_property
    def terms(self) -> Terms:
        return Terms.of(next(iter(self.counted.values())).tables)

    @cached_property
    def valuations(self) -> list[Valuation]:
        """Each scenario by set, at the prices as they are given."""
        return value(self.economics, [*self.counted.values()])

    @property
    def sets(self) -> int:
        return len(self.valuations[0].effect)

    @property
    def charges(self) -> list[Charge]:
        """Those of all the scenarios."""
        return [charge for each in self.valuations for charge in each.charges]

    @cached_property
    def topics_in_doubt(self) -> list[str]:
        """The groups of prices of which some are drawn from their ranges, in declared order."""
        drawn = {c.cost.topic for c in self.charges if c.is_in_doubt and self.terms.draws_prices}
        return [each for each in self.economics.topics if each in drawn]

    def over(self, cases: Cases) -> list[Valuation]:
        """Each scenario in these cases."""
        return [each.over(cases) for each in self.valuations]

    def drawn(self, at_least: int, cases: Cases = Cases()) -> list[Valuation]:  # noqa: B008
        """Each scenario with its sets repeated at drawn prices, if any price is in doubt."""
        return self.over(cases.with_draws(self.sets, at_least) if self.topics_in_doubt else cases)

    @cached_property
    def by_set(self) -> tuple[Floats, Floats]:
        """The extra costs and gains at the prices as they are given. Means are taken of these."""
        return against_reference(self.economics, self.valuations)

    @cached_property
    def by_case(self) -> tuple[Floats, Floats]:
        """The extra costs and gains at drawn prices. Bands and chances are taken of these."""
        return against_reference(self.economics, self.drawn(MANY_CASES))

    @property
    def is_complete(self) -> bool:
        """Whether there are at least two scenarios, and all their costs and gains are known."""
        return len(self.counted) > 1 and bool(np.isfinite(self.by_set).all())

    @cached_property
    def cost_per_gain(self) -> Floats:
        """Each scenario's mean extra cost over its mean gain, or NaN if it gains nothing.

        A mean of the sets' own ratios would be swayed by any that gained next to nothing.
        """
        return divide(*np.mean(self.by_set, axis=2))
