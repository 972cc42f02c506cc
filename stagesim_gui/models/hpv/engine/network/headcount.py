"""Running counts of each birth cohort, so that the census need visit nobody."""

import math

from stagesim_gui.models.hpv.engine.compiler import as_index, kernel
from stagesim_gui.models.hpv.engine.network.clocks import whole_age
from stagesim_gui.models.hpv.engine.network.state import ACTIVE, NO_DEBUT, Person, World
from stagesim_gui.models.hpv.engine.tally import Tally
from stagesim_gui.models.hpv.structure import COHORT_COUNT


@kernel
def tally_of(world: World, person: Person) -> Tally:
    """The tally in which to count what happens to this person. A stand-in's is thrown away."""
    return world.discarded if person.is_stand_in else world.tally


@kernel
def has_had_sex(person: Person) -> bool:
    return bool(person.debut_age != NO_DEBUT)


@kernel
def cohort_of(world: World, person: Person) -> int:
    """A person's birth cohort, which is known by its age in the middle of this year."""
    return as_index(world.status.year + math.floor(0.5 - person.born))


@kernel
def column_of_cohort(world: World, cohort: int) -> int:
    """Where a cohort's running counts are in `status.headcount`.

    A cohort keeps its column for life. It is empty again before another needs it.
    """
    return as_index((cohort - world.status.year) % COHORT_COUNT)


@kernel
def change_headcount(world: World, person: Person, standing: int, change: int) -> None:
    """Change the number of this person's cohort who are LIVING, ACTIVE or PARTNERED."""
    if not person.is_stand_in:
        column = column_of_cohort(world, cohort_of(world, person))
        world.status.headcount[person.sex, person.level, column, standing] += change


@kernel
def note_debut(world: World, who: int, age: int) -> None:
    """Record that a person first had sex at this age, and count them as active."""
    world.people[who].debut_age = age
    change_active(world, world.people[who], 1)


@kernel
def be_chosen(world: World, him: int) -> None:
    """Note a man's debut, if this is the first time that he is chosen."""
    man = world.people[him]
    if not has_had_sex(man):
        note_debut(world, him, whole_age(world, man))


@kernel
def change_active(world: World, person: Person, change: int) -> None:
    """Change the number of this person's cohort who have had sex, and did so first at their age."""
    change_headcount(world, person, ACTIVE, change)
    if not person.is_stand_in:
        column = column_of_cohort(world, cohort_of(world, person))
        world.status.debuts[person.sex, column, person.debut_age] += change
