"""Which points to try next. A wave depends only on the seed and the runs before it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np
from scipy.stats import qmc

from stagesim_gui.analysis.calibration import moves
from stagesim_gui.analysis.calibration.emulator import Emulator, Guess, learnt
from stagesim_gui.analysis.calibration.space import Space, Trial
from stagesim_gui.arrays import Floats

WAVE_RUNS, SMALL_WAVE_RUNS, RUNS_IN_SMALL_WAVES = 40, 20, 240
"""Fixed, so that the result does not depend on the number of workers. Small waves learn sooner."""
MOST_FIRST_RUNS = 120
MOST_MENDS, MOST_MENDED_SHARE = 7, 0.8
MOST_FAULTY_SHARE, GROWTH = 0.5, 2.5
"""If more of a wave than this share has a fault, such as a lost type, trials grow by this factor,
once. A small run in which rare types die out is not only noisy: it understates their cancers."""


@dataclass(frozen=True)
class Wave:
    """Points to try, and the number of people in each one's run."""

    points: Floats
    people: int


Sampler = Callable[[Sequence[Trial]], Wave]
"""Gives the next wave from all the runs so far, in their order, confirming runs included."""


def latin_hypercube(space: Space, seed: int, people: int, most_runs: int) -> Sampler:
    """A sampler that works through one Latin hypercube, whatever the runs give."""
    cube = qmc.LatinHypercube(len(space.priors), rng=np.random.default_rng(seed))
    waves = iter(np.split(cube.random(most_runs), range(WAVE_RUNS, most_runs, WAVE_RUNS)))
    return lambda _: Wave(next(waves), people)


class Adaptive:
    """A sampler that draws from the priors, weighted by the chance of a fit as learnt so far.

    A draw that misses is mended and tried again. One that fits has no successor, so no two fitting
    sets come from the same draw.
    """

    def __init__(self, guess: Guess, seed: int, people: int, donor: Emulator | None = None) -> None:
        self._guess, self._seed, self._people, self._donor = guess, seed, people, donor
        self._even = _even_points(len(guess.bends), seed)
        self._starts: list[Floats] = []
        unknown = (~guess.is_known).sum(axis=1).max()
        self._first_runs = min(SMALL_WAVE_RUNS // 2 + unknown, MOST_FIRST_RUNS)
        """How many runs the emulator needs: more for each slope that it must find by itself."""
        self._tried, self._most_people, self._was_aimed = 0, round(GROWTH * people), False
        self._times_mended: dict[bytes, int] = {}
        """The points of the last wave, and how often each has been mended."""

    def __call__(self, runs: Sequence[Trial]) -> Wave:
        count = SMALL_WAVE_RUNS if self._tried < RUNS_IN_SMALL_WAVES else WAVE_RUNS
        usable = [run for run in runs if run.reading.values]
        if self._was_aimed and self._faulty_share(usable) > MOST_FAULTY_SHARE:
            self._people = self._most_people
        has_learnt = len(usable) >= self._first_runs
        emulator = learnt(self._guess, usable, self._people) if has_learnt else self._donor
        self._starts += islice(self._even, count - len(self._starts))
        fresh, mended = np.array(self._starts), []
        if emulator is not None:
            rng = np.random.default_rng([self._seed, 1, self._tried])
            fresh, chances = moves.drawn(emulator, fresh, rng)
        # Draws that were not aimed need long moves, which would all end in the same place.
        if emulator is not None and has_learnt and self._was_aimed:
            mended = self._mended(emulator, usable, float(np.median(chances)))
        mended = mended[: round(MOST_MENDED_SHARE * count)]
        wave = [*mended, *((point, 0) for point in fresh[: count - len(mended)])]
        del self._starts[: count - len(mended)]
        self._times_mended = {point.tobytes(): times for point, times in wave}
        self._tried, self._was_aimed = self._tried + count, emulator is not None
        return Wave(np.array([point for point, _ in wave]), self._people)

    def _faulty_share(self, runs: Sequence[Trial]) -> float:
        """The share of the last wave's trials that had a fault."""
        last = (run for run in runs[-2 * WAVE_RUNS :] if run.point.tobytes() in self._times_mended)
        faulty = sum(bool(run.reading.fault) for run in last if run.people == self._people)
        return faulty / len(self._times_mended)

    def _mended(
        self, emulator: Emulator, runs: Sequence[Trial], fresh_worth: float
    ) -> list[tuple[Floats, int]]:
        """The last wave's misses, mended, with how often each now has been. The best come first.

        Those that promise less than a fresh draw are left out.
        """
        latest = {run.point.tobytes(): run for run in runs[-2 * WAVE_RUNS :]}
        misses = [
            (latest[key].point, times + 1)
            for key, times in self._times_mended.items()
            if key in latest and times < MOST_MENDS and 0 < latest[key].distance < np.inf
        ]
        if not misses:
            return []
        points, worths = moves.mended(emulator, np.array([point for point, _ in misses]))
        return [(points[i], misses[i][1]) for i in np.argsort(-worths) if worths[i] > fresh_worth]


def _even_points(dimensions: int, seed: int) -> Iterator[Floats]:
    """An endless Sobol sequence.

    Any stretch of it covers each prior more evenly than independent draws would.
    """
    sequence = qmc.Sobol(dimensions, rng=np.random.default_rng([seed, 0]))
    while True:
        yield from sequence.random(64)
