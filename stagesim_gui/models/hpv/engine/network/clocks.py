"""A person's clocks. Each has at most one event that counts: the one with its current version."""

import numpy as np

from stagesim_gui.models.hpv.engine.compiler import as_int, kernel
from stagesim_gui.models.hpv.engine.network.calendar import file_event
from stagesim_gui.models.hpv.engine.network.state import Person, World


@kernel
def age_of(world: World, person: Person) -> float:
    """A person's exact age now, in years."""
    return float(world.status.now - person.born)


@kernel
def whole_age(world: World, person: Person) -> int:
    """A person's age at their last birthday.

    It goes by way of an unsigned type, which spares every look-up a check for a negative index.
    """
    return as_int(np.uint8(age_of(world, person)))


@kernel
def stop_clock(person: Person, clock: int) -> None:
    """Cancel a clock's event. It stays in the calendar, and is skipped when its time comes."""
    person.clock_version[clock] += 1


@kernel
def set_clock(world: World, who: int, clock: int, time: float) -> None:
    """Set a person's clock for a time, in place of its last. A time after death only stops it."""
    person = world.people[who]
    stop_clock(person, clock)
    if time <= person.dies:
        time = max(time, world.status.now)  # Ages and times round differently.
        file_event(world, time, who, clock, as_int(person.clock_version[clock]))
