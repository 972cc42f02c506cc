"""The count of everyone's state in the middle of each year."""

from stagesim_gui.models.hpv.engine.clocks import age_of
from stagesim_gui.models.hpv.engine.compiler import kernel
from stagesim_gui.models.hpv.engine.disease import worst_lesion
from stagesim_gui.models.hpv.engine.infection import lowest_type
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


@kernel
def take_census(world: World) -> None:
    tally = world.tally
    for who in range(len(world.people)):
        person = world.people[who]
        if not person.alive:
            continue
        age = int(age_of(world, person))
        tally.people[person.sex, age] += 1
        tally.active[person.sex, person.level, age] += has_had_sex(person)
        tally.active_by_last_birthday[person.sex, age] += person.debut_age < age
        tally.in_stable_partnership[person.sex, person.level, age] += person.partner != NOBODY
        if person.infected:
            _count_infections(world, person, age)
            if person.sex == FEMALE:
                _count_lesions(world, person, age)


@kernel
def _count_infections(world: World, person: Person, age: int) -> None:
    counts = world.tally.infected[person.sex, age]
    types = int(person.infected)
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
