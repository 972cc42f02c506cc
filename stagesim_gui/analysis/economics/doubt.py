"""Doubt about prices: draws from their ranges, and the cases that pair draws with sets."""

import math
import zlib
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.tables.address import find_cell
from stagesim_gui.tables.schema import PRIOR_HIGH, PRIOR_LOW
from stagesim_gui.tables.table import Tables


@dataclass(frozen=True)
class Estimate:
    """A number in the tables, with its range. The ends are NaN if it has none."""

    address: str
    value: float
    low: float = math.nan
    high: float = math.nan

    @classmethod
    def of(cls, tables: Tables, address: str) -> "Estimate":
        """The estimate in one cell. Its value is NaN if the cell is empty."""
        table, index, column = find_cell(tables, address)
        columns = (column, PRIOR_LOW, PRIOR_HIGH) if table.spec.has_priors else (column,)
        return cls(address, *map(table.rows[index].number, columns))

    @property
    def is_in_doubt(self) -> bool:
        """Whether it lies inside its range. One that was moved out of it is taken as known."""
        return self.low < self.value < self.high

    def converted(self, rising: Callable[[float], float]) -> "Estimate":
        """The estimate of a rising function of this number."""
        return replace(self, value=rising(self.value), low=rising(self.low), high=rising(self.high))

    def draws(self, count: int) -> Floats:
        """Draws from the range, whose mean is the value.

        They are even on each side of the value, and the shorter side gets more of them. So doubt
        widens a cost's band and leaves its mean alone.
        """
        if not self.is_in_doubt:
            return np.full(count, self.value)
        below = (self.high - self.value) / (self.high - self.low)
        ends = self.low, self.value, self.high
        return np.asarray(np.interp(_places(self.address, count), (0, below, 1), ends))


@lru_cache(maxsize=256)
def _places(address: str, count: int) -> Floats:
    """One column of a Latin hypercube.

    It is seeded by the cell's address alone, so every scenario gets the same draws, and a range on
    one price does not move the draws of another.
    """
    return (np.random.default_rng(zlib.crc32(address.encode())).permutation(count) + 0.5) / count


@dataclass(frozen=True)
class Cases:
    """What costs are worked out for. By default it is each set, at the prices as they are given."""

    of_sets: Callable[[Floats], Floats] = np.asarray
    """Turns values by set into values by case."""
    draws: int = 0
    """The number of cases, if each has its own draw of the prices."""
    topic: str | None = None
    """The only group of prices to draw, or None for all."""

    def with_draws(self, sets: int, at_least: int) -> "Cases":
        """These cases over and over, until there are enough, each time with other prices."""
        count = sets * math.ceil(at_least / sets)
        return Cases(lambda by_set: self.of_sets(by_set)[np.arange(count) % sets], count)

    def values_of(self, estimate: Estimate, topic: str) -> Floats:
        """An estimate's value in each case, or its one value if that is the same in all."""
        is_drawn = self.draws and self.topic in (None, topic)
        return estimate.draws(self.draws) if is_drawn else np.array([estimate.value])
