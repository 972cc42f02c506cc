"""The men whom women can choose, by level and age band, with constant-time joining and leaving."""

import numpy as np

from stagesim_gui.models.hpv.engine.clocks import age_of, set_clock, stop_clock
from stagesim_gui.models.hpv.engine.compiler import as_index, as_int, kernel
from stagesim_gui.models.hpv.engine.draws import pick, uniform
from stagesim_gui.models.hpv.engine.state import (
    AGEING,
    CLIENTS,
    NOBODY,
    PARTNERSHIP_STREAM,
    Person,
    World,
)
from stagesim_gui.models.hpv.structure import (
    AGE_COUNT,
    ENTRY_AGE,
    L3,
    LEVEL_COUNT,
    MIXING_BAND_COUNT,
    MIXING_BAND_YEARS,
)

BAND_OF_AGE = (
    ((np.arange(AGE_COUNT) - ENTRY_AGE) // MIXING_BAND_YEARS)
    .clip(0, MIXING_BAND_COUNT - 1)
    .astype(np.uint8)
)


@kernel
def mixing_band(age: float) -> int:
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
    """The last man in the pool takes his place."""
    status, kind = world.status, int(pool == CLIENTS)
    status.pool_size[pool, man.age_band] -= 1
    last = world.pools[status.pool_start[pool, man.age_band] + status.pool_size[pool, man.age_band]]
    world.pools[man.pool_position[kind]] = last
    world.people[last].pool_position[kind] = man.pool_position[kind]


@kernel
def join_pools(world: World, who: int, band: int) -> None:
    """A man in no pool needs no clock for his age band."""
    man = world.people[who]
    man.age_band = band
    if man.partner == NOBODY:
        _join_pool(world, who, as_int(man.level))
    if man.level == L3:
        _join_pool(world, who, CLIENTS)
        world.status.clients_changed = True
    if band < MIXING_BAND_COUNT - 1 and (man.partner == NOBODY or man.level == L3):
        set_clock(world, who, AGEING, man.born + ENTRY_AGE + MIXING_BAND_YEARS * (band + 1))


@kernel
def leave_pools(world: World, man: Person) -> None:
    stop_clock(man, AGEING)
    if man.partner == NOBODY:
        _leave_pool(world, man, as_int(man.level))
    if man.level == L3:
        _leave_pool(world, man, CLIENTS)
        world.status.clients_changed = True


@kernel
def choose_man(world: World, woman: Person) -> int:
    """She draws a level and an age band, then any man available there. NOBODY if there is none."""
    rates, status = world.rates, world.status
    her_band = mixing_band(age_of(world, woman))
    level = pick(status, PARTNERSHIP_STREAM, rates.level_choice[woman.level])
    band = pick(status, PARTNERSHIP_STREAM, rates.age_choice[woman.level, her_band])
    return find_man(world, woman, level, band, uniform(status, PARTNERSHIP_STREAM))


@kernel
def client_at(world: World, band: int, place: float) -> int:
    """NOBODY if the band is empty or unwanted, in which case `find_man` must look further."""
    if world.status.pool_size[CLIENTS, band] == 0 or world.rates.age_choice[L3, 0, band] == 0:
        return NOBODY
    return _man_at(world, CLIENTS, band, place)


@kernel
def find_man(world: World, woman: Person, level: int, band: int, place: float) -> int:
    her_band = mixing_band(age_of(world, woman))
    if _weight_if_available(world, woman, her_band, level, band) == 0:
        level, band = _choose_among_available(world, woman, her_band)
        if level == NOBODY:
            world.tally.unmet[woman.level] += 1
            return NOBODY
        world.tally.redirected[woman.level] += 1
    world.tally.matches[woman.level, her_band, level, band] += 1
    return _man_at(world, _pool_for(woman, level), band, place)


@kernel
def _man_at(world: World, pool: int, band: int, place: float) -> int:
    status = world.status
    position = status.pool_start[pool, band] + int(place * status.pool_size[pool, band])
    return as_int(world.pools[as_index(position)])


@kernel
def _pool_for(woman: Person, level: int) -> int:
    """L3 men visit L3 women whether they are single or not."""
    return CLIENTS if woman.level == L3 else level


@kernel
def _weight_if_available(
    world: World, woman: Person, her_band: int, level: int, band: int
) -> float:
    if world.status.pool_size[_pool_for(woman, level), band] == 0:
        return 0.0
    rates = world.rates
    return float(
        rates.level_choice[woman.level, level] * rates.age_choice[woman.level, her_band, band]
    )


@kernel
def _choose_among_available(world: World, woman: Person, her_band: int) -> tuple[int, int]:
    """One pass: each cell replaces the choice so far with its share of the weight so far."""
    choice, total = (NOBODY, NOBODY), 0.0
    for level in range(LEVEL_COUNT):
        for band in range(MIXING_BAND_COUNT):
            weight = _weight_if_available(world, woman, her_band, level, band)
            total += weight
            if weight > 0 and uniform(world.status, PARTNERSHIP_STREAM) * total <= weight:
                choice = (level, band)
    return choice
