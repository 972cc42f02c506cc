"""The logarithmic scales on which values and targets are regressed. Rates mostly multiply."""

import math

import numpy as np
from scipy.special import ndtr, ndtri

from stagesim_gui.analysis.calibration.space import Space
from stagesim_gui.arrays import Floats

FLOOR_SHARE = 0.03
"""The share of a range that is added before taking logarithms, so that zero is no outlier."""
NO_LOWER_END = 50
"""How far below its floor a range that starts at zero is taken to reach."""


def scores_of(points: Floats) -> Floats:
    """Points of the unit cube as normal scores, in which the priors are a standard normal."""
    return np.asarray(ndtri(points.clip(1e-6, 1 - 1e-6)))


class Scales:
    """Turns values into inputs of the regression, and a run's readings into its outputs.

    An input is a value's logarithm, in standard deviations from the mean of its prior.
    """

    def __init__(self, space: Space) -> None:
        self.space = space
        self._low, high = space.prior_ends
        self._width = high - self._low
        self._is_logarithmic = np.array([prior.is_logarithmic for prior in space.priors])
        self._shifts = (FLOOR_SHARE * self._width - self._low).clip(min=0) * ~self._is_logarithmic
        self._log_ends = np.log(space.prior_ends + self._shifts)
        grid = self._logs(np.linspace(0, 1, 101)[:, None])[0]
        self._centres, self.spreads = grid.mean(axis=0), grid.std(axis=0)
        self._floors = FLOOR_SHARE * abs(space.target_ends[1]) + 1e-12
        self.low, self.high = self.outputs(space.target_ends)
        """The ends of the targets' ranges, as outputs."""
        self.low -= NO_LOWER_END * (space.target_ends[0] <= 0)

    def _logs(self, points: Floats) -> tuple[Floats, Floats]:
        """The logarithms of the values at these points, and their slopes along each axis."""
        even = self._low + self._shifts + points * self._width
        first, span = self._log_ends[0], self._log_ends[1] - self._log_ends[0]
        return (
            np.where(self._is_logarithmic, first + points * span, np.log(even)),
            np.where(self._is_logarithmic, span, self._width / even),
        )

    def inputs_at(self, scores: Floats) -> tuple[Floats, Floats]:
        """The inputs at these normal scores, and how fast each changes with its score."""
        logs, slopes = self._logs(ndtr(scores))
        density = np.exp(-(scores**2) / 2) / math.sqrt(2 * math.pi)
        return (logs - self._centres) / self.spreads, slopes * density / self.spreads

    def inputs_of(self, values: Floats) -> Floats:
        """The inputs for values that may lie outside their priors. NaN is a prior's mean."""
        shifted = np.maximum(values + self._shifts, (self._low + self._shifts) / 100)
        return np.asarray(np.nan_to_num((np.log(shifted) - self._centres) / self.spreads))

    def outputs(self, readings: Floats) -> Floats:
        """The outputs for values of the targets, which has a row for each run."""
        return np.asarray(np.log(readings.clip(min=0) + self._floors))
