"""The count of everyone's state in the middle of each year."""

from stagesim_gui.models.hpv.engine.clocks import whole_age
from stagesim_gui.models.hpv.engine.compiler import as_int, kernel, prefetch
from stagesim_gui.models.hpv.engine.disease import worst_lesion
from stagesim_gui.models.hpv.engine.infection import catch_up, lowest_type
from stagesim_gui.models.hpv.engine.partnerships import has_had_sex
from stagesim_gui.models.hpv.engine.state import NO_CANCER, NOBODY, Person, World
from stagesim_gui.models.hpv.structure import (
    CIN3,
    FEMALE,
    GROUP_OF_TYPE,
    NEVER_SCREENED,
    PROGRESS,
    TYPE_COUNT,
    TYPE_SET_MASKS,
)

PEOPLE_AHEAD = 32


@kernel
def take_census(world: World) -> None:
    last = len(world.people) - 1
    for who in range(last + 1):
        ahead = min(who + PEOPLE_AHEAD, last)
        prefetch(world.people, ahead * world.alive[ahead], 0)
        if world.alive[who]:
            _count(world, world.people[who])


@kernel
def _count(world: World, person: Person) -> None:
    tally, age = world.tally, whole_age(world, person)
    state = (person.sex, person.level, age)
    tally.people[person.sex, age] += 1
    tally.active[state] += has_had_sex(person)
    tally.active_by_last_birthday[person.sex, age] += person.debut_age < age
    tally.in_stable_partnership[state] += person.partner != NOBODY
    if person.infected:
        catch_up(world, person)
        _count_infections(world, person, age)
        if person.sex == FEMALE:
            _count_lesions(world, person, age)


@kernel
def _count_infections(world: World, person: Person, age: int) -> None:
    counts = world.tally.infected[person.sex, age]
    types = as_int(person.infected)
    for type_set in range(TYPE_COUNT, len(TYPE_SET_MASKS)):
        counts[type_set] += types & TYPE_SET_MASKS[type_set] != 0
    while types:
        counts[lowest_type(types)] += 1
        types &= types - 1


@kernel
def _count_lesions(world: World, woman: Person, age: int) -> None:
    worst = worst_lesion(woman)
    world.tally.worst_lesion[age, worst] += 1
    if worst != CIN3 or woman.screening_level == NEVER_SCREENED or woman.cancer != NO_CANCER:
        return
    for hpv_type in range(TYPE_COUNT):
        if woman.lesion[hpv_type] == CIN3:
            group = GROUP_OF_TYPE[hpv_type]
            hazard = world.rates.course[FEMALE, group, CIN3, age, PROGRESS]
            world.tally.screened_onset_hazard[age, group] += hazard
