"""Transmission and clearance, for each type on its own.

Susceptible -> Infected -> Susceptible or Immune
"""

from numba.cpython.unsafe.numbers import trailing_zeros

from stagesim_gui.models.hpv.engine.clocks import age_of, set_clock, stop_clock
from stagesim_gui.models.hpv.engine.compiler import kernel
from stagesim_gui.models.hpv.engine.draws import (
    age_at_event,
    category_at,
    uniform,
    waiting_years,
)
from stagesim_gui.models.hpv.engine.ledger import follow_infection
from stagesim_gui.models.hpv.engine.state import (
    DISEASE_STREAM,
    IMPORT,
    NOBODY,
    TRANSMISSION_STREAM,
    Person,
    World,
)
from stagesim_gui.models.hpv.structure import GROUP_OF_TYPE, NO_LESION


@kernel
def carries(person: Person, hpv_type: int) -> bool:
    return bool(person.infected >> hpv_type & 1)


@kernel
def resisted_types(person: Person) -> int:
    """A mask of the types that cannot infect this person now."""
    return int(person.infected | person.immune)


@kernel
def passable_types(source: Person, target: Person) -> int:
    return int(source.infected) & ~resisted_types(target)


@kernel
def lowest_type(types: int) -> int:
    """Loops visit the types in a mask with this, and drop each by `types &= types - 1`."""
    return int(trailing_zeros(types))


@kernel
def infect(world: World, who: int, hpv_type: int) -> None:
    person = world.people[who]
    person.infected |= 1 << hpv_type
    world.tally.infections[person.sex, int(age_of(world, person)), hpv_type] += 1
    follow_infection(world, person, hpv_type)
    enter_lesion_state(world, who, hpv_type, NO_LESION)
    if person.partner != NOBODY:
        expose_to_partner(world, int(person.partner), hpv_type)


@kernel
def enter_lesion_state(world: World, who: int, hpv_type: int, lesion: int) -> None:
    """Set the type's clock for when the infection next progresses, regresses or clears."""
    person = world.people[who]
    person.lesion[hpv_type] = lesion
    rate = world.rates.course_total[person.sex, GROUP_OF_TYPE[hpv_type], lesion]
    age = age_at_event(world.status, DISEASE_STREAM, rate, age_of(world, person))
    set_clock(world, who, hpv_type, person.born + age)


@kernel
def clear(world: World, who: int, hpv_type: int) -> None:
    person = world.people[who]
    person.infected &= ~(1 << hpv_type)
    person.lesion[hpv_type] = NO_LESION
    stop_clock(person, hpv_type)
    if uniform(world.status, DISEASE_STREAM) < world.rates.immunity[person.sex]:
        person.immune |= 1 << hpv_type
    if person.partner == NOBODY:
        return
    partner = world.people[person.partner]
    if carries(partner, hpv_type):
        expose_to_partner(world, who, hpv_type)
    else:
        stop_clock(partner, hpv_type)


@kernel
def expose_to_partner(world: World, who: int, hpv_type: int) -> None:
    """Their stable partner carries this type, so set its clock for when it will pass."""
    person, status = world.people[who], world.status
    if not resisted_types(person) >> hpv_type & 1:
        hazard = world.rates.stable_transmission[1 - person.sex, hpv_type]
        time = status.now + waiting_years(status, TRANSMISSION_STREAM, hazard)
        set_clock(world, who, hpv_type, time)


@kernel
def begin_exposure(world: World, source: Person, target: int) -> None:
    types = passable_types(source, world.people[target])
    while types:
        expose_to_partner(world, target, lowest_type(types))
        types &= types - 1


@kernel
def end_exposure(source: Person, target: Person) -> None:
    types = passable_types(source, target)
    while types:
        stop_clock(target, lowest_type(types))
        types &= types - 1


@kernel
def expose_casually(world: World, source: Person, target: int) -> None:
    types = passable_types(source, world.people[target])
    while types:
        hpv_type = lowest_type(types)
        chance = world.rates.casual_transmission[source.sex, hpv_type]
        if uniform(world.status, TRANSMISSION_STREAM) < chance:
            infect(world, target, hpv_type)
        types &= types - 1


@kernel
def _total_import_hazard(world: World) -> float:
    total = 0.0
    for hazard in world.rates.import_hazard:
        total += hazard
    return total


@kernel
def await_import(world: World, who: int) -> None:
    wait = waiting_years(world.status, TRANSMISSION_STREAM, _total_import_hazard(world))
    set_clock(world, who, IMPORT, world.status.now + wait)


@kernel
def import_infection(world: World, who: int) -> None:
    """A sexually active L3 woman meets a type from outside the population."""
    position = uniform(world.status, TRANSMISSION_STREAM) * _total_import_hazard(world)
    hpv_type = category_at(world.rates.import_hazard, position)
    if not resisted_types(world.people[who]) >> hpv_type & 1:
        infect(world, who, hpv_type)
    await_import(world, who)
