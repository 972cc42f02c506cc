"""The men whom women can choose, by level and age band, with constant-time joining and leaving."""

import numpy as np

from stagesim_gui.models.hpv.engine.chance import category_at
from stagesim_gui.models.hpv.engine.compiler import (
    as_index,
    as_int,
    kernel,
    rare_kernel,
    stay_out_of_line,
)
from stagesim_gui.models.hpv.engine.diary import NOBODY
from stagesim_gui.models.hpv.engine.network.clocks import age_of, set_clock, stop_clock
from stagesim_gui.models.hpv.engine.network.draws import pick, uniform
from stagesim_gui.models.hpv.engine.network.headcount import tally_of
from stagesim_gui.models.hpv.engine.network.spells import way_of_life
from stagesim_gui.models.hpv.engine.network.state import (
    AGEING,
    CLIENTS,
    PARTNERSHIP_STREAM,
    Person,
    World,
)
from stagesim_gui.models.hpv.engine.tally import Tally
from stagesim_gui.models.hpv.structure import (
    AGE_COUNT,
    ENTRY_AGE,
    LEVEL_COUNT,
    MIXING_BAND_COUNT,
    MIXING_BAND_YEARS,
    SELLING,
)

BAND_OF_AGE = (
    ((np.arange(AGE_COUNT) - ENTRY_AGE) // MIXING_BAND_YEARS)
    .clip(0, MIXING_BAND_COUNT - 1)
    .astype(np.uint8)
)


@kernel
def mixing_band(age: float) -> int:
    """The index of the age band in which someone of this age chooses or is chosen."""
    return as_int(BAND_OF_AGE[as_index(age)])


@kernel
def _join_pool(world: World, who: int, pool: int) -> None:
    man, status = world.people[who], world.status
    position = status.pool_start[pool, man.age_band] + status.pool_size[pool, man.age_band]
    status.pool_size[pool, man.age_band] += 1
    world.pools[position] = who
    man.pool_position[int(pool == CLIENTS)] = position


@kernel
def _leave_pool(world: World, man: Person, pool: int) -> None:
    """Take a man out of one pool. The last man in it takes his place."""
    status, kind = world.status, int(pool == CLIENTS)
    status.pool_size[pool, man.age_band] -= 1
    last = world.pools[status.pool_start[pool, man.age_band] + status.pool_size[pool, man.age_band]]
    world.pools[man.pool_position[kind]] = last
    world.people[last].pool_position[kind] = man.pool_position[kind]


@kernel
def join_pools(world: World, who: int, band: int) -> None:
    """Put a man in the pools of this age band: of single men if single, and of clients if one.

    Only a man in a pool needs a clock for moving to the next band.
    """
    man = world.people[who]
    man.age_band = band
    if man.partner == NOBODY:
        _join_pool(world, who, as_int(man.level))
    if man.in_paid_sex:
        _join_pool(world, who, CLIENTS)
    if band < MIXING_BAND_COUNT - 1 and (man.partner == NOBODY or man.in_paid_sex):
        set_clock(world, who, AGEING, man.born + ENTRY_AGE + MIXING_BAND_YEARS * (band + 1))


@kernel
def leave_pools(world: World, man: Person) -> None:
    """Take a man out of every pool that he is in."""
    stop_clock(man, AGEING)
    if man.partner == NOBODY:
        _leave_pool(world, man, as_int(man.level))
    if man.in_paid_sex:
        _leave_pool(world, man, CLIENTS)


@kernel
def choose_man(world: World, woman: Person) -> int:
    """Draw a level and an age band, and return a man from them. NOBODY if none is to be had."""
    rates, status, way = world.rates, world.status, way_of_life(woman)
    her_band = mixing_band(age_of(world, woman))
    level = pick(status, PARTNERSHIP_STREAM, rates.level_choice[way])
    band = pick(status, PARTNERSHIP_STREAM, rates.age_choice[way, her_band])
    return find_man(world, PARTNERSHIP_STREAM, tally_of(world, woman), way, her_band, level, band)


@kernel
def find_man(
    world: World, stream: int, tally: Tally, way: int, her_band: int, level: int, band: int
) -> int:
    """Draw a man in a level and band or, if those have none, in others. NOBODY if none has."""
    if _weight_if_available(world, way, her_band, level, band) == 0:
        level, band = _choose_among_available(world, stream, way, her_band)
        if level == NOBODY:
            tally.unmet[way] += 1
            return NOBODY
        tally.redirected[way] += 1
    tally.matches[way, her_band, level, band] += 1
    return _man_at(world, _pool_for(way, level), band, uniform(world.status, stream))


@kernel
def _man_at(world: World, pool: int, band: int, place: float) -> int:
    status = world.status
    position = status.pool_start[pool, band] + int(place * status.pool_size[pool, band])
    return as_int(world.pools[as_index(position)])


@kernel
def _pool_for(way: int, level: int) -> int:
    """Where she looks: among single men, or among clients whether they are single or not."""
    return CLIENTS if way == SELLING else level


@kernel
def _weight_if_available(world: World, way: int, her_band: int, level: int, band: int) -> float:
    rates, has_men = world.rates, world.status.pool_size[_pool_for(way, level), band] > 0
    return float(rates.level_choice[way, level] * rates.age_choice[way, her_band, band] * has_men)


@rare_kernel
def _choose_among_available(world: World, stream: int, way: int, her_band: int) -> tuple[int, int]:
    """Draw a level and band among those that have a man. NOBODY for both if none has."""
    stay_out_of_line()
    weights, total = world.status.available, 0.0
    for level in range(LEVEL_COUNT):
        for band in range(MIXING_BAND_COUNT):
            weight = _weight_if_available(world, way, her_band, level, band)
            weights[level * MIXING_BAND_COUNT + band] = weight
            total += weight
    cell = category_at(weights, uniform(world.status, stream) * total)
    return (cell // MIXING_BAND_COUNT, cell % MIXING_BAND_COUNT) if total > 0 else (NOBODY, NOBODY)
