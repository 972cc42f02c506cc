"""Writes what happens into the diary."""

import math

from stagesim_gui.models.hpv.engine.compiler import as_index, kernel
from stagesim_gui.models.hpv.engine.diary import ENTERS, NOBODY, TICKS_A_YEAR
from stagesim_gui.models.hpv.engine.network.state import World


@kernel
def note_pair(world: World, kind: int, her: int, him: int, detail: int) -> None:
    """Note something that happens now to two people."""
    _write(world, int(world.status.now * TICKS_A_YEAR), kind, her, him, detail)


@kernel
def note(world: World, kind: int, who: int, detail: int) -> None:
    """Note something that happens now to one person, or to NOBODY."""
    note_pair(world, kind, who, NOBODY, detail)


@kernel
def note_entrant(world: World, who: int) -> None:
    """Note a new owner of a place. Rounding the birth up keeps them in their cohort."""
    _write(world, math.ceil(world.people[who].born * TICKS_A_YEAR), ENTERS, who, NOBODY, 0)


@kernel
def _write(world: World, tick: int, kind: int, one: int, other: int, detail: int) -> None:
    status = world.status
    if status.diary_length == len(world.diary):
        status.has_overflowed = True
        return
    entry = world.diary[as_index(status.diary_length)]
    entry.tick, entry.kind, entry.one, entry.other, entry.detail = tick, kind, one, other, detail
    status.diary_length += 1
