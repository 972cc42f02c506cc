"""Runs the kernels year by year, and keeps each year's tally."""

from collections.abc import Callable
from dataclasses import dataclass
from math import ceil

import numpy as np
from numba.core import event

from stagesim_gui.models.hpv.engine import cohorts, loop
from stagesim_gui.models.hpv.engine.state import (
    CACHE_LINE_BYTES,
    CALENDAR_YEARS,
    EVENT,
    LINKED_EVENT,
    NOBODY,
    PAGE_SIZE,
    PERIODS_PER_YEAR,
    PERSON,
    POOL_COUNT,
    RATES,
    STATUS,
    STREAMS,
    TALLY,
    Rates,
    Records,
    World,
)
from stagesim_gui.models.hpv.structure import ENTRY_AGE, MAX_AGE, MIXING_BANDS, SEXES
from stagesim_gui.models.protocol import Checkpoint

EVENTS_PER_PLACE = 4
"""The calendar's first size, for each place in the ring. The examples need about half of it."""

COMPILING = "Compiling the simulation. This happens once, and takes about half a minute."


@dataclass(frozen=True)
class History:
    rates: Rates
    tallies: Records
    """One for each year, burn-in included."""
    world: World
    """As it stood at the end."""


class _CalendarFullError(Exception):
    pass


def simulate_history(
    rates: Rates, years: int, seed: np.random.SeedSequence, checkpoint: Checkpoint
) -> History:
    events_per_place = EVENTS_PER_PLACE
    while True:
        try:
            return _run(new_world(rates, seed, events_per_place), years, checkpoint)
        except _CalendarFullError:
            # Kernels cannot allocate. The results do not depend on the calendar's size.
            events_per_place *= 4


def _run(world: World, years: int, checkpoint: Checkpoint) -> History:
    tallies = np.zeros(years, TALLY).view(np.recarray)
    loop.start(world._replace(tally=tallies[0]))
    for year in range(years):
        checkpoint(year / years)
        loop.run_year(world._replace(tally=tallies[year]))
        if world.status.calendar_overflowed:
            raise _CalendarFullError
    return History(world.rates, tallies, world)


def new_world(rates: Rates, seed: np.random.SeedSequence, events_per_place: int) -> World:
    # A year's entrants take their places as the year opens, so the ring holds a year to spare.
    places = ceil(rates.entrants_per_year * (MAX_AGE - ENTRY_AGE + 1)) + 1
    band_years = np.array([min(band.last + 1, MAX_AGE) - band.first for band in MIXING_BANDS])
    band_size = np.ceil(band_years * rates.entrants_per_year * rates.male_share).astype(int) + 3
    pool_size = np.tile(band_size, POOL_COUNT)
    status = np.zeros(1, STATUS)[0]
    status.stream = seed.generate_state(len(STREAMS), np.uint64)
    status.level_phase = np.random.default_rng(seed).random(len(SEXES))
    status.free_page = status.period = NOBODY
    status.last_line[:] = NOBODY
    lines = (places + (CALENDAR_YEARS + PERIODS_PER_YEAR) * PAGE_SIZE) * events_per_place
    status.pool_start = (pool_size.cumsum() - pool_size).reshape(POOL_COUNT, -1)
    return World(
        people=_aligned_records(places, PERSON),
        later=_aligned_records(lines, EVENT),
        soon=_aligned_records(lines // 8, LINKED_EVENT),
        slices=np.full(2 ** (places // PERIODS_PER_YEAR).bit_length(), NOBODY, np.int32),
        pools=np.zeros(pool_size.sum(), np.int32),
        rates=rates,
        status=status,
        tally=np.zeros(1, TALLY)[0],
    )


def _aligned_records(count: int, dtype: np.dtype[np.void]) -> Records:
    memory = np.zeros(count * dtype.itemsize + CACHE_LINE_BYTES, np.uint8)
    start = -memory.ctypes.data % CACHE_LINE_BYTES
    return memory[start : start + count * dtype.itemsize].view(dtype, np.recarray)


class _CompileNotice(event.Listener):  # type: ignore[misc]  # numba has no type information.
    """numba signals only real compilation, not a load from its cache."""

    def __init__(self, say: Callable[[str], None]) -> None:
        self._say: Callable[[str], None] | None = say

    def on_start(self, _: object) -> None:
        if self._say is not None:
            self._say(COMPILING)
            self._say = None

    def on_end(self, _: object) -> None:
        pass


def load_kernels(say: Callable[[str], None]) -> None:
    """Load or compile every entry point, by running it on a world that nobody enters."""
    rates = np.zeros(1, RATES)[0]
    rates.entrants_per_year = 1e-6
    with event.install_listener("numba:compile", _CompileNotice(say)):
        simulate_history(rates, 1, np.random.SeedSequence(0), lambda _: None)
        empty = np.zeros((1, 1, 1))
        cohorts.project(empty, np.zeros((1, 1)), empty, empty, empty)
