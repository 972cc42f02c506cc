"""Puts packages in order, whether their figures were simulated or only guessed."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import takewhile

import numpy as np

from stagesim_gui.analysis.decision.choice import Question
from stagesim_gui.analysis.planning.packages import Package
from stagesim_gui.analysis.planning.space import Key
from stagesim_gui.arrays import Floats


@dataclass(frozen=True)
class Contest:
    """The packages that compete, with one value for each."""

    keys: Sequence[Key]
    costs: Floats
    """The government's mean extra cost in the planning period. NaN without a price."""
    gains: Floats
    deaths: Floats
    gauges: Floats
    """The highest gauge from the year of elimination on, as a multiple of the threshold."""

    def scores(self, counts_deaths: bool) -> Floats:
        return self.deaths if counts_deaths else self.gains

    def in_order(self, question: Question, slack: float = 0) -> list[int]:
        """The positions of those that answer the question, the best first.

        `slack` is the share by which the budget or the threshold of elimination may be missed.
        """
        scores = self.scores(question.counts_deaths)
        if question.eliminate_by:
            answers = np.isfinite(self.costs) & (self.gauges < 1 + slack)
            order = np.lexsort((-scores, self.costs))
        else:
            answers = (self.costs <= (question.budget or 0) * (1 + slack)) & (scores > 0)
            order = np.lexsort((self.costs, -scores))
        return [int(index) for index in order[answers[order]]]

    def leaders(self, question: Question, count: int, slack: float = 0) -> list[Key]:
        """The first few in order or, if none answers the question, those that come nearest."""
        misses = self._limited(question)
        useful = np.flatnonzero(np.isfinite(self.costs) & (self.scores(question.counts_deaths) > 0))
        order = self.in_order(question, slack) or useful[np.argsort(misses[useful], kind="stable")]
        return [self.keys[index] for index in order[:count]]

    def near_misses(self, question: Question, slack: float) -> list[Key]:
        """Those that would win if they might miss the limit by `slack`, the nearest first."""
        winner = self.in_order(question)[:1]
        ahead = takewhile(lambda index: index not in winner, self.in_order(question, slack))
        return [self.keys[i] for i in sorted(ahead, key=self._limited(question).__getitem__)]

    def _limited(self, question: Question) -> Floats:
        """The values that the question puts a limit on."""
        return self.gauges if question.eliminate_by else self.costs

    def ladder(self, counts_deaths: bool) -> list[int]:
        """The positions of those that win at some budget, the cheapest first."""
        scores = np.where(np.isfinite(self.costs), self.scores(counts_deaths), 0)
        order = np.lexsort((-scores, self.costs))
        best_so_far = np.maximum.accumulate(np.append(0, scores[order]))[:-1]
        return [int(index) for index in order[scores[order] > best_so_far]]


@dataclass(frozen=True)
class Yardstick:
    """The years and the threshold by which a question judges packages."""

    period: range
    eliminate_by: int
    threshold: float

    def cost(self, package: Package) -> float:
        return float(package.costs_in(self.period).mean())

    def late_gauge(self, package: Package) -> Floats:
        """A package's gauge from the year of elimination on, as a multiple of the threshold."""
        return package.gauge[self.eliminate_by - package.years.start :] / self.threshold

    def contest(self, packages: Sequence[Package]) -> Contest:
        return Contest(
            [each.key for each in packages],
            np.array([self.cost(each) for each in packages]),
            np.array([each.gain for each in packages]),
            np.array([each.deaths_averted for each in packages]),
            np.array([self.late_gauge(each).max() for each in packages]),
        )
