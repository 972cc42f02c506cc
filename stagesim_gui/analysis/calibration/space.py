"""The values being fitted as a point in the unit cube, and what a run at a point gave."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.models.calibration import Reading
from stagesim_gui.models.protocol import Target
from stagesim_gui.tables.priors import Prior

DRAWN_DIGITS = 5


@dataclass(frozen=True)
class Trial:
    """One run of the model at a point, and how far it fell from each target."""

    point: Floats
    people: int
    reading: Reading
    misses: Floats
    """For each target, how far outside its range, in widths of that range. Negative is too low."""

    @property
    def fits(self) -> bool:
        """Whether the run met every target, and had no fault."""
        return not self.reading.fault and not self.misses.any()

    @property
    def distance(self) -> float:
        """The sum of the misses, in widths of the targets' ranges."""
        return float(abs(self.misses).sum())


@dataclass(frozen=True)
class Space:
    """The priors that a search draws from, and the targets that it aims at."""

    priors: Sequence[Prior]
    targets: Sequence[Target]

    @cached_property
    def prior_ends(self) -> Floats:
        """The priors' lower bounds in one row, and their upper bounds in a second."""
        return np.array([(prior.low, prior.high) for prior in self.priors]).T

    @cached_property
    def target_ends(self) -> Floats:
        """The targets' lower bounds in one row, and their upper bounds in a second."""
        return np.array([(target.low, target.high) for target in self.targets]).T

    def values_at(self, point: Floats) -> dict[str, float]:
        """The value of each fitted cell at a point of the unit cube.

        They are rounded as they will be saved, so that the sets that are kept are those that were
        run.
        """
        low, high = self.prior_ends
        values = map(Prior.value_at, self.priors, point)
        rounded = [float(f"{value:.{DRAWN_DIGITS}g}") for value in values]
        names = (prior.name for prior in self.priors)
        return dict(zip(names, np.clip(rounded, low, high).tolist(), strict=True))

    def target_values(self, reading: Reading) -> Floats:
        """A run's values in the order of the targets, with NaN for any that it lacks."""
        return np.array([reading.values.get(target.name, np.nan) for target in self.targets])

    def trial(self, point: Floats, people: int, reading: Reading) -> Trial:
        """A run's reading, measured against the targets. A missing value is infinitely low."""
        (low, high), values = self.target_ends, self.target_values(reading)
        misses = (values - values.clip(low, high)) / np.maximum(high - low, 1e-12)
        return Trial(point, people, reading, np.where(np.isnan(misses), -np.inf, misses))
