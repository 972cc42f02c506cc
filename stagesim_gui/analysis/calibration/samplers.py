"""Which points to try next. A wave depends only on the seed and the waves before it."""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice

import numpy as np
from scipy.optimize import minimize
from scipy.special import ndtr, ndtri
from scipy.stats import qmc

from stagesim_gui.analysis.calibration.emulator import Emulator
from stagesim_gui.analysis.calibration.space import Space, Trial
from stagesim_gui.arrays import Floats

WAVE_RUNS = 40
"""Fixed, so that the result does not depend on the number of workers."""
FIRST_RUNS = 120
CHAIN_STEPS, WARMING_STEPS = 2000, 800
WANTED_ACCEPTANCE = 0.3
MOST_MENDS, MOST_MENDED_IN_A_WAVE = 3, 30
MENDED_ERROR_SHARE = 0.4
"""The share of the emulator's error that is left close to a point that has been run."""
PATIENT_RUNS, LEAST_SHARE_FITTING, IMPATIENT_POWER = 880, 0.05, 4
"""If under this share of so many runs fit, the chance of a fit is from then on raised to this
power. Draws then keep further from the ends of the ranges, which noise would push them over."""
MOVE_SCALE, NUDGE = 0.5, 1e-5
"""The usual size of a mending move, and the step for finding slopes, in normal scores."""

Sampler = Callable[[Sequence[Trial]], Floats]
"""Gives the next wave of points to try, from all the trials so far."""


def latin_hypercube(space: Space, seed: int, most_runs: int) -> Sampler:
    """A sampler that works through one Latin hypercube, whatever the trials give."""
    points = qmc.LatinHypercube(len(space.priors), rng=np.random.default_rng(seed)).random(
        most_runs
    )
    return lambda trials: points[len(trials) : len(trials) + WAVE_RUNS]


def adaptive(space: Space, seed: int, most_runs: int, donors: Floats | None = None) -> Sampler:
    """A sampler that learns from the trials where sets are likely to fit."""
    sampler = _Adaptive(space, seed, donors)
    return lambda trials: sampler.next_wave(trials)[: most_runs - len(trials)]


class _Adaptive:
    """Draws from the priors, weighted by the chance of a fit as learnt from the runs so far.

    A draw that nearly fits is mended and tried again. One that fits has no successor, so no two
    fitting sets come from the same draw.
    """

    def __init__(self, space: Space, seed: int, donors: Floats | None) -> None:
        self._space, self._seed, self._donors = space, seed, donors
        self._at_first = latin_hypercube(space, seed, FIRST_RUNS)
        self._even = _even_points(len(space.priors), seed)
        self._times_mended: list[int] = []
        """How often each point of the last wave has been mended."""

    def next_wave(self, trials: Sequence[Trial]) -> Floats:
        """The points to try next: near misses of the last wave, mended, and fresh draws."""
        runnable = [trial for trial in trials if trial.reading.values]
        if len(trials) < FIRST_RUNS:
            points = self._at_first(trials).copy()
            if self._donors is not None and not trials:
                given = self._donors[:WAVE_RUNS]
                points[: len(given)] = np.where(np.isnan(given), points[: len(given)], given)
            return points
        if len(runnable) < WAVE_RUNS:
            return np.array([*islice(self._even, WAVE_RUNS)])
        emulator = Emulator(self._space, runnable)
        last = zip(trials[-WAVE_RUNS:], self._times_mended, strict=False)
        near = [(trial, times) for trial, times in last if _is_worth_mending(trial, times)]
        near = sorted(near, key=lambda pair: pair[0].distance)[:MOST_MENDED_IN_A_WAVE]
        starts = np.array([*islice(self._even, WAVE_RUNS - len(near))])
        rng = np.random.default_rng([self._seed, len(trials)])
        fresh = _draw(emulator, starts, rng, _power_of_chance(trials))
        self._times_mended = [*(times + 1 for _, times in near), *[0] * len(fresh)]
        return np.array([*(_mended(emulator, trial) for trial, _ in near), *fresh])


def _power_of_chance(trials: Sequence[Trial]) -> float:
    """How strongly new draws are to favour a good chance of a fit."""
    fitting = sum(trial.fits for trial in trials[:PATIENT_RUNS])
    is_slow = len(trials) >= PATIENT_RUNS and fitting < LEAST_SHARE_FITTING * PATIENT_RUNS
    return IMPATIENT_POWER if is_slow else 1


def _even_points(dimensions: int, seed: int) -> Iterator[Floats]:
    """An endless Sobol sequence.

    Any stretch of it covers each prior more evenly than independent draws would.
    """
    sequence = qmc.Sobol(dimensions, rng=np.random.default_rng([seed, 0]))
    while True:
        yield from sequence.random(64)


def _scores(points: Floats) -> Floats:
    """Points of the unit cube as standard normal scores."""
    return np.asarray(ndtri(points.clip(1e-6, 1 - 1e-6)))


def _is_worth_mending(trial: Trial, times_mended: int) -> bool:
    return not trial.reading.fault and 0 < trial.distance < np.inf and times_mended < MOST_MENDS


def _mended(emulator: Emulator, trial: Trial) -> Floats:
    """A trial's point after the shortest move that should bring it into range.

    The move allows for the emulator's error at that point.
    """
    start = _scores(trial.point)
    bias = emulator.outputs_of(trial) - emulator.predict(trial.point[None])
    nudges = np.vstack([np.zeros_like(start), NUDGE * np.diag(emulator.matters)])

    def cost_and_slope(move: Floats) -> tuple[float, Floats]:
        outputs = emulator.predict(ndtr(start + move + nudges)) + bias
        chances = emulator.log_chance(outputs, MENDED_ERROR_SHARE)
        slope = move / MOVE_SCALE**2 - (chances[1:] - chances[0]) / NUDGE
        return float(move @ move / MOVE_SCALE**2 / 2 - chances[0]), slope

    found = minimize(
        cost_and_slope, np.zeros_like(start), jac=True, method="L-BFGS-B", options={"maxiter": 20}
    )
    return np.asarray(ndtr(start + found.x))


def _draw(emulator: Emulator, starts: Floats, rng: np.random.Generator, power: float) -> Floats:
    """Points drawn from the priors, weighted by the emulator's chance of a fit, to a power.

    Each point ends a Markov chain of its own from a fresh start, so none is another's copy. In
    normal scores the priors are a standard normal, which Crank-Nicolson moves leave as it is. A
    value that does not matter stays where it starts, so chance correlations cannot narrow it.
    """
    scores = _scores(starts)
    current, stride = emulator.log_chance(emulator.predict(ndtr(scores))), 0.5
    for step in range(CHAIN_STEPS):
        heat = power * min(1, (step + 1) / WARMING_STEPS) ** 3
        moved = np.sqrt(1 - stride**2) * scores + stride * rng.standard_normal(scores.shape)
        moved = np.where(emulator.matters, moved, scores)
        proposed = emulator.log_chance(emulator.predict(ndtr(moved)))
        accepted = heat * (proposed - current) > -rng.standard_exponential(len(scores))
        scores[accepted], current[accepted] = moved[accepted], proposed[accepted]
        stride = min(1, stride * np.exp(0.1 * (accepted.mean() - WANTED_ACCEPTANCE)))
    return np.asarray(ndtr(scores))
