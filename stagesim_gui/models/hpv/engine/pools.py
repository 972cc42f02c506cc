"""The men whom women can choose, by level and age band, with constant-time joining and leaving."""

from stagesim_gui.models.hpv.engine.clocks import age_of, set_clock
from stagesim_gui.models.hpv.engine.compiler import kernel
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
    ENTRY_AGE,
    L3,
    LEVEL_COUNT,
    MIXING_BAND_COUNT,
    MIXING_BAND_YEARS,
)


@kernel
def mixing_band(age: float) -> int:
    return min(int((age - ENTRY_AGE) / MIXING_BAND_YEARS), MIXING_BAND_COUNT - 1)


@kernel
def join_pool(world: World, who: int, pool: int) -> None:
    man, status = world.people[who], world.status
    position = status.pool_start[pool, man.age_band] + status.pool_size[pool, man.age_band]
    status.pool_size[pool, man.age_band] += 1
    world.pools[position] = who
    man.pool_position[int(pool == CLIENTS)] = position


@kernel
def leave_pool(world: World, man: Person, pool: int) -> None:
    """The last man in the pool takes his place."""
    status, kind = world.status, int(pool == CLIENTS)
    status.pool_size[pool, man.age_band] -= 1
    last = world.pools[status.pool_start[pool, man.age_band] + status.pool_size[pool, man.age_band]]
    world.pools[man.pool_position[kind]] = last
    world.people[last].pool_position[kind] = man.pool_position[kind]


@kernel
def enter_age_band(world: World, who: int, band: int) -> None:
    man = world.people[who]
    man.age_band = band
    if man.partner == NOBODY:
        join_pool(world, who, int(man.level))
    if man.level == L3:
        join_pool(world, who, CLIENTS)
    if band < MIXING_BAND_COUNT - 1:
        set_clock(world, who, AGEING, man.born + ENTRY_AGE + MIXING_BAND_YEARS * (band + 1))


@kernel
def leave_age_band(world: World, man: Person) -> None:
    if man.partner == NOBODY:
        leave_pool(world, man, int(man.level))
    if man.level == L3:
        leave_pool(world, man, CLIENTS)


@kernel
def choose_man(world: World, woman: Person) -> int:
    """She draws a level and an age band, then any man available there. NOBODY if there is none."""
    rates, status = world.rates, world.status
    her_band = mixing_band(age_of(world, woman))
    level = pick(status, PARTNERSHIP_STREAM, rates.level_choice[woman.level])
    band = pick(status, PARTNERSHIP_STREAM, rates.age_choice[woman.level, her_band])
    if _weight_if_available(world, woman, her_band, level, band) == 0:
        level, band = _choose_among_available(world, woman, her_band)
        if level == NOBODY:
            world.tally.unmet[woman.level] += 1
            return NOBODY
        world.tally.redirected[woman.level] += 1
    world.tally.matches[woman.level, her_band, level, band] += 1
    pool = _pool_for(woman, level)
    offset = int(uniform(status, PARTNERSHIP_STREAM) * status.pool_size[pool, band])
    return int(world.pools[status.pool_start[pool, band] + offset])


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
