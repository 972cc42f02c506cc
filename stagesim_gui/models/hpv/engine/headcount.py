"""Running counts of each birth cohort, so that the census need visit only a few people."""

import math

from stagesim_gui.models.hpv.engine.compiler import as_index, kernel
from stagesim_gui.models.hpv.engine.state import ACTIVE, COHORT_COUNT, Person, World


@kernel
def cohort_of(world: World, person: Person) -> int:
    """Their age in the middle of this year."""
    return as_index(world.status.year + math.floor(0.5 - person.born))


@kernel
def column_of_cohort(world: World, cohort: int) -> int:
    """A cohort keeps its column for life. It is empty again before another needs it."""
    return as_index((cohort - world.status.year) % COHORT_COUNT)


@kernel
def change_headcount(world: World, person: Person, standing: int, change: int) -> None:
    column = column_of_cohort(world, cohort_of(world, person))
    world.status.headcount[person.sex, person.level, column, standing] += change


@kernel
def note_debut(world: World, who: int, age: int) -> None:
    person = world.people[who]
    person.debut_age = age
    change_headcount(world, person, ACTIVE, 1)
    world.needs_visit[who] = True
