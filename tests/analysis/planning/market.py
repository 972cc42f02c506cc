"""A model whose packages have a known cost and effect, to which each set adds noise."""

from dataclasses import dataclass, field, replace
from itertools import product

import numpy as np

from stagesim_gui.models.economics import Quantities
from stagesim_gui.models.planning import Choice, Option, Part
from stagesim_gui.models.protocol import Counts
from stagesim_gui.models.wording import Wording
from tests.analysis.priced import project_with

FIRST_YEAR, START, YEARS = 2025, 2027, 30
DEATHS_A_YEAR, GAUGE, YEARS_LOST = 1000, 20, 10
CELLS = ("screened_for_cervical_cancer", "lost_to_follow_up", "cancer_treated_share")
"""Each holds the number of a component's part, in hundredths."""


@dataclass
class Market:
    """Each part has a yearly cost and a strength. The first of each component is nothing."""

    costs: list
    strengths: list
    noise: float = 0
    luck: dict = field(default_factory=dict)
    """By package and set, a multiplier of its effect."""
    markup: float = 0
    """The share by which costs are too high in the trial sets."""
    calls: list = field(default_factory=list)

    @classmethod
    def at_random(cls, sizes, noise):
        random = np.random.default_rng(1)
        costs = [np.append(0, np.exp(random.uniform(11, 16, size - 1))) for size in sizes]
        strengths = [
            0.2 * (each / 1e6) ** 0.5 * random.uniform(0.3, 1, len(each)) for each in costs
        ]
        return cls(costs, strengths, noise)

    @property
    def keys(self):
        return list(product(*(range(len(each)) for each in self.costs)))

    def cost(self, key):
        return sum(costs[part] for costs, part in zip(self.costs, key, strict=True))

    def effect(self, key):
        """The share of deaths averted. Parts overlap more than independent ones would."""
        total = sum(each[part] for each, part in zip(self.strengths, key, strict=True))
        return total / (1 + 1.1 * total)

    def count(self, scenarios, seed, checkpoint):
        checkpoint(0.5)
        (index,) = seed.spawn_key
        keys = [tuple(round(100 * tables.number(c)) for c in CELLS) for tables in scenarios]
        self.calls += [(key, index) for key in keys]
        return [self._counts(key, index) for key in keys]

    def _counts(self, key, index):
        chance = 1 + self.noise * np.random.default_rng([index, *key]).normal()
        is_on = np.arange(YEARS) >= START - FIRST_YEAR
        left = 1 - is_on * self.effect(key) * chance * self.luck.get((key, index), 1)
        burden = 1 + 0.2 * (-1) ** index + 0.3 * (index > 5)  # Its mean over 2, 4 or 6 sets is 1.
        deaths = DEATHS_A_YEAR * burden * left
        amounts = {
            "hpv_tests": is_on * self.cost(key) * (1.0 + self.markup * (index > 5)),
            "cancer_cases": 2 * deaths,
            "cancer_deaths": deaths,
            "years_not_lived": YEARS_LOST * deaths,
        }
        return Counts(Quantities(FIRST_YEAR, amounts), FIRST_YEAR, GAUGE * burden * left)

    def project(self, **values):
        project = project_with({"cost_hpv_test": 1, **dict.fromkeys(CELLS, 0), **values})
        parts = [
            [Part({cell: part / 100}, is_today=not part) for part in range(len(costs))]
            for cell, costs in zip(CELLS, self.costs, strict=True)
        ]
        planning = replace(
            project.model.planning,
            choices=lambda _: (Choice("only", "All", "Only", (Option("yes", "Yes"),)),),
            components=lambda *_: parts,
            years=lambda _: range(START, FIRST_YEAR + YEARS),
            eliminated_below=13,
        )
        model = replace(
            project.model,
            planning=planning,
            count=self.count,
            prepare=lambda _: None,
            wording=Wording(title=lambda name, *_: name),
        )
        return replace(project, model=model)
