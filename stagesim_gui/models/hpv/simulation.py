"""Runs the kernels year by year, and keeps each year's tally."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numba.core import event

from stagesim_gui.models.hpv.engine import cohorts, loop
from stagesim_gui.models.hpv.engine.state import (
    RATES,
    TALLY,
    Rates,
    Records,
    World,
)
from stagesim_gui.models.hpv.world import EVENTS_PER_PLACE, new_world
from stagesim_gui.models.protocol import Checkpoint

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
