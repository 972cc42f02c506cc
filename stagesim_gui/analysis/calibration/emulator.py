"""A regression of the targets on the values being fitted, which stands in for the model.

It is a straight line in logarithms, which starts from the model's known slopes. Near a point that
has been run, it adds the line's error at that point (kriging).
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg import cho_solve, solve_triangular
from scipy.special import log_ndtr

from stagesim_gui.analysis.calibration import regression
from stagesim_gui.analysis.calibration.scales import Scales, scores_of
from stagesim_gui.analysis.calibration.slopes import Slopes
from stagesim_gui.analysis.calibration.space import Trial
from stagesim_gui.arrays import Floats

MOST_RUNS = 400
"""Only the latest runs are used, since the work grows with the cube of their number."""
NEAR_RUNS, LEAST_NEAR = 40, 2
"""Runs further from the targets than the nearest so many, and than this distance, count less."""
USUAL_NOISE = 0.015
NOISE_SHARES = (0.005, USUAL_NOISE, 0.05, 0.2, 2)
"""The candidates for the variance of a trial's noise, as shares of that of the line's error."""
SLOPE_DOUBT, SMALL_SLOPE_DOUBT = 0.3, 0.1
"""How far off a known slope may be: a share of itself, and of the target's typical slope."""
UNKNOWN_SLOPE, TRUST_IN_UNKNOWN = 0.1, 1e-3
LEAST_EFFECT = 0.03
"""How far one standard deviation of a prior must move a target to matter, in the line's errors."""
LEAST_CLARITY = 3.5
"""How many standard errors from zero a slope must be, if it rests on this search's runs alone."""


class Guess:
    """What the model's known slopes say about one search, on that search's scales."""

    def __init__(self, scales: Scales, known: Slopes) -> None:
        names, self.scales = [prior.name for prior in scales.space.priors], scales
        by_target = (known.of(target.name) for target in scales.space.targets)
        slopes = np.array([[each.get(name, np.nan) for name in names] for each in by_target])
        self.is_known, self.slopes = ~np.isnan(slopes), np.nan_to_num(slopes) * scales.spreads
        squares = self.slopes**2
        doubts = SLOPE_DOUBT**2 * squares + SMALL_SLOPE_DOUBT**2 * squares.mean(axis=1)[:, None]
        self.doubts = np.where(self.is_known, doubts + 1e-8, UNKNOWN_SLOPE**2)
        """The variance of each slope's error."""
        bends = np.array([known.bends.get(name, np.nan) for name in names]) * scales.spreads
        self.bends = np.nan_to_num(bends, nan=1 / math.sqrt(len(names)))


@dataclass(frozen=True)
class Emulator:
    """Predicts the chance that a run at a point meets every target."""

    guess: Guess
    intercepts: Floats
    slopes: Floats
    errors: Floats
    """The standard deviation of each target about its line."""
    matters: Floats
    """For each value, 1 if some target is believed to respond to it, and otherwise 0."""
    noise: float
    """The variance of a trial's noise, as a share of that of the line's error."""
    places: Floats
    """The inputs of the runs so far, times their bends."""
    pulls: Floats
    """For each of those runs and each target, how it pulls predictions nearby off the line."""
    unexplained: float = 1
    """The share of the line's error that the pulls leave, at a typical point of the priors."""

    def log_chance(self, scores: Floats, run_at: Floats | None = None) -> tuple[Floats, Floats]:
        """For each row of normal scores, the log of the chance of a fit, and its gradient.

        `run_at` gives for each row the inputs of a run nearby. The prediction is then the surer,
        the less the values that bend have moved. The targets' errors are taken to be independent.
        """
        scales, bends = self.guess.scales, self.guess.bends
        inputs, rates = scales.inputs_at(scores)
        places = inputs * bends
        apart = regression.distances(places, self.places)
        outputs = self.intercepts + inputs @ self.slopes.T + regression.likeness(apart) @ self.pulls
        moves = np.zeros_like(places) if run_at is None else places - run_at * bends
        unsure = self.unexplained if run_at is None else self.noise / 2
        shares = (self.noise + unsure + (moves**2).sum(axis=1))[:, None]
        chances, by_output, by_log_error = _chance_in_range(
            outputs - scales.low, scales.high - outputs, self.errors * np.sqrt(shares)
        )
        pulled = (by_output @ self.pulls.T) * np.exp(-apart)
        by_place = pulled @ self.places - pulled.sum(axis=1)[:, None] * places
        by_place += by_log_error.sum(axis=1)[:, None] * moves / shares
        return chances.sum(axis=1), (by_output @ self.slopes + by_place * bends) * rates


def _chance_in_range(
    above_low: Floats, below_high: Floats, errors: Floats
) -> tuple[Floats, Floats, Floats]:
    """The log of the chance that a normal value lies in a range, given its mean's two margins.

    With it come its derivatives by the mean, and by the log of the standard deviation.
    """
    first, second = above_low / errors + 1e-6, below_high / errors + 1e-6
    nearer, further = log_ndtr(np.minimum(first, second)), log_ndtr(-np.maximum(first, second))
    chances = nearer + np.log1p(-np.exp((further - nearer).clip(max=-1e-12)))
    at_low, at_high = (
        np.exp((-(each**2) / 2 - chances).clip(max=30)) / math.sqrt(2 * math.pi)
        for each in (first, second)
    )
    return chances, (at_low - at_high) / errors, -(first * at_low + second * at_high)


def anchored(guess: Guess, inputs: Floats, outputs: Floats) -> Emulator:
    """The known slopes, laid through the middle of other sets. NaN is an output that they lack.

    Their slopes are not used, since sets that were chosen for fitting show almost none.
    """
    gaps = np.ma.masked_invalid(outputs - inputs @ guess.slopes.T)
    errors = np.ma.filled(gaps.std(axis=0), 1e3) + UNKNOWN_SLOPE
    intercepts = np.ma.filled(gaps.mean(axis=0), 0)
    matters = _matters(guess.slopes, errors)
    return Emulator(guess, intercepts, guess.slopes, errors, matters, 0, inputs[:0], outputs[:0])


def _matters(slopes: Floats, errors: Floats) -> Floats:
    return np.asarray((abs(slopes) >= LEAST_EFFECT * errors[:, None]).any(axis=0), float)


def learnt(guess: Guess, runs: Sequence[Trial], people: int) -> Emulator:
    """The emulator of trials of so many people, from the runs so far."""
    scales = guess.scales
    inputs, outputs, noises = columns_of(scales, runs[-MOST_RUNS:], people)
    places, gaps = inputs * guess.bends, outputs - inputs @ guess.slopes.T
    alike = regression.likeness(regression.distances(places, places))
    trust, count = np.where(guess.is_known, 1, TRUST_IN_UNKNOWN), inputs.shape[1]

    def fitted(noise: float) -> tuple[Floats, regression.Fit]:
        factor = regression.error_factor(alike, noise * noises)
        rows = regression.independent(factor, np.hstack([inputs, gaps]))[0]
        sums = regression.sums_of(rows[:, :count], rows[:, count:])
        return factor, regression.regress(sums, guess.doubts, trust)

    factor, fit = fitted(USUAL_NOISE)
    weights = stakes(scales, fit.variances)
    noise = _likeliest_noise(alike, noises, gaps - inputs @ fit.slopes.T, weights)
    if noise != USUAL_NOISE:
        factor, fit = fitted(noise)
    slopes, errors = guess.slopes + fit.slopes, np.sqrt(fit.variances)
    is_believed = guess.is_known | (abs(fit.slopes) > LEAST_CLARITY * fit.standard_errors)
    gaps = outputs - inputs @ slopes.T
    intercepts = regression.independent(factor, gaps)[1]
    return Emulator(
        *(guess, intercepts, slopes, errors, _matters(slopes * is_believed, errors), noise),
        *(places, cho_solve((factor, True), gaps - intercepts)),
        unexplained=_unexplained(guess, places, factor),
    )


def columns_of(scales: Scales, runs: Sequence[Trial], people: int) -> tuple[Floats, Floats, Floats]:
    """The runs' inputs and outputs, and the variance of each one's noise against a trial's.

    A run far from the targets is treated as noisy, so that it does not tilt the line near them.
    """
    inputs = scales.inputs_at(scores_of(np.array([run.point for run in runs])))[0]
    readings = np.array([scales.space.target_values(run.reading) for run in runs])
    far = np.array([run.distance for run in runs]).clip(max=1e4)
    near = max(np.sort(far)[:NEAR_RUNS][-1], LEAST_NEAR)
    noises = (1 + far / near) ** 2 * people / np.array([run.people for run in runs])
    return inputs, scales.outputs(np.nan_to_num(readings)), noises


def stakes(scales: Scales, variances: Floats) -> Floats:
    """A weight of up to 1 for each target, which is small if its range is wide for its error."""
    weights = variances / (variances + (scales.high - scales.low) ** 2)
    return np.asarray(weights / weights.max())


def _likeliest_noise(alike: Floats, noises: Floats, gaps: Floats, weights: Floats) -> float:
    """The share of noise under which these gaps from the line are most likely."""

    def surprise(share: float) -> float:
        factor = regression.error_factor(alike, share * noises)
        variances = (regression.independent(factor, gaps)[0] ** 2).mean(axis=0) + 1e-30
        size = 2 * np.log(factor.diagonal()).mean()
        return float(size + np.average(np.log(variances), weights=weights))

    return min(NOISE_SHARES, key=surprise)


def _unexplained(guess: Guess, places: Floats, factor: Floats) -> float:
    scores = np.random.default_rng(0).standard_normal((16, len(guess.bends)))
    typical = guess.scales.inputs_at(scores)[0] * guess.bends
    alike = regression.likeness(regression.distances(places, typical))
    return float(1 - (solve_triangular(factor, alike, lower=True) ** 2).sum(axis=0).mean())
