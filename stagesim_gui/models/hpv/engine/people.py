"""Entry and death. People enter at age 10, evenly spaced in time."""

import math

from stagesim_gui.models.hpv.engine.clocks import age_of, set_clock, stop_clock
from stagesim_gui.models.hpv.engine.compiler import kernel
from stagesim_gui.models.hpv.engine.draws import age_at_event, category_at, uniform
from stagesim_gui.models.hpv.engine.partnerships import await_change, end_partnership
from stagesim_gui.models.hpv.engine.pools import enter_age_band, leave_age_band, mixing_band
from stagesim_gui.models.hpv.engine.screening import enrol
from stagesim_gui.models.hpv.engine.state import (
    CLOCK_COUNT,
    DEMOGRAPHY_STREAM,
    LIFE,
    NEVER,
    NO_CANCER,
    NOBODY,
    Person,
    World,
)
from stagesim_gui.models.hpv.structure import (
    ENTRY_AGE,
    FEMALE,
    L2,
    MALE,
    MAX_AGE,
    NO_LESION,
    TYPE_COUNT,
)

GOLDEN_RATIO = (1 + math.sqrt(5)) / 2


@kernel
def next_entry_time(world: World) -> float:
    """The first to enter did so a whole life before burn-in starts."""
    years_since_first = (world.status.entrants + 0.5) / world.rates.entrants_per_year
    return float(years_since_first - (MAX_AGE - ENTRY_AGE))


@kernel
def create_entrant(world: World) -> int:
    """Fill the next place in the ring with someone who has yet to enter."""
    status, rates = world.status, world.rates
    number: int = status.entrants
    person = world.people[number % len(world.people)]
    person.born = next_entry_time(world) - ENTRY_AGE
    status.entrants += 1
    is_male = int((number + 1) * rates.male_share) > int(number * rates.male_share)
    person.sex = MALE if is_male else FEMALE
    age = age_at_event(status, DEMOGRAPHY_STREAM, rates.death[person.sex], float(ENTRY_AGE))
    person.dies = person.born + min(age, MAX_AGE)
    _draw_level(world, person)
    _erase_history(person)
    return number % len(world.people)


@kernel
def _draw_level(world: World, person: Person) -> None:
    """Golden-ratio steps from a random start give each entrant the right chances.

    They also spread the few L3 women evenly over time, which removes much of the noise.
    """
    status, rates = world.status, world.rates
    status.level_phase[person.sex] = (status.level_phase[person.sex] + GOLDEN_RATIO) % 1.0
    person.level = category_at(rates.level_share[person.sex], status.level_phase[person.sex])
    person.abstains = (
        person.sex == FEMALE
        and person.level == L2
        and uniform(status, DEMOGRAPHY_STREAM) < rates.abstaining_share_of_l2
    )


@kernel
def _erase_history(person: Person) -> None:
    person.alive = person.was_screened = person.awaits_repeat = False
    person.infected = person.immune = 0
    person.partner = NOBODY
    person.debut_age = NEVER
    person.cancer = NO_CANCER
    for hpv_type in range(TYPE_COUNT):
        person.lesion[hpv_type] = NO_LESION


@kernel
def enter(world: World, who: int) -> None:
    person = world.people[who]
    person.alive = True
    set_clock(world, who, LIFE, person.dies)
    if person.sex == MALE:
        enter_age_band(world, who, mixing_band(age_of(world, person)))
    else:
        enrol(world, who)
        await_change(world, who)


@kernel
def die(world: World, who: int) -> None:
    person = world.people[who]
    if person.partner != NOBODY:
        end_partnership(world, who)
    if person.sex == MALE:
        leave_age_band(world, person)
    person.alive = False
    for clock in range(CLOCK_COUNT):
        stop_clock(person, clock)
