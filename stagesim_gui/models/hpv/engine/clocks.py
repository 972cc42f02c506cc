"""The calendar of events.

Each later year has a list of events. The current year is cut into slices so short that each
holds a few, so that adding an event and finding the next both take constant time.
"""

from stagesim_gui.models.hpv.engine.compiler import kernel
from stagesim_gui.models.hpv.engine.state import CALENDAR_YEARS, NOBODY, Person, World


@kernel
def age_of(world: World, person: Person) -> float:
    return float(world.status.now - person.born)


@kernel
def stop_clock(person: Person, clock: int) -> None:
    """The event stays in the calendar, and is skipped when its time comes."""
    person.clock_version[clock] += 1


@kernel
def set_clock(world: World, who: int, clock: int, time: float) -> None:
    person = world.people[who]
    stop_clock(person, clock)
    if time > person.dies:
        return
    index = _new_event(world)
    if index != NOBODY:
        event = world.events[index]
        event.time = max(time, world.status.now)  # Ages and times round differently.
        event.person = who
        event.clock = clock
        event.version = person.clock_version[clock]
        _file(world, index)


@kernel
def _new_event(world: World) -> int:
    status = world.status
    index: int = status.free_event
    if index != NOBODY:
        status.free_event = world.events[index].next
    elif status.events_used < len(world.events):
        index = status.events_used
        status.events_used += 1
    else:
        status.calendar_overflowed = True
    return index


@kernel
def _file(world: World, index: int) -> None:
    event, status = world.events[index], world.status
    year = int(event.time)
    if year == status.year:
        time_slice = int((event.time - year) * len(world.this_year))
        event.next = world.this_year[time_slice]
        world.this_year[time_slice] = index
    else:
        event.next = status.later_events[year % CALENDAR_YEARS]
        status.later_events[year % CALENDAR_YEARS] = index


@kernel
def open_year(world: World) -> None:
    """Spread the events that were waiting for this year over its slices."""
    status = world.status
    index = int(status.later_events[status.year % CALENDAR_YEARS])
    status.later_events[status.year % CALENDAR_YEARS] = NOBODY
    while index != NOBODY:
        following = int(world.events[index].next)
        _file(world, index)
        index = following


@kernel
def take_earliest(world: World, time_slice: int) -> int:
    """Remove the earliest event of a slice. Its record is good until a clock is next set."""
    events = world.events
    earliest = previous = int(world.this_year[time_slice])
    before_earliest = NOBODY
    index = int(events[earliest].next)
    while index != NOBODY:
        if events[index].time < events[earliest].time:
            earliest, before_earliest = index, previous
        previous, index = index, int(events[index].next)
    if before_earliest == NOBODY:
        world.this_year[time_slice] = events[earliest].next
    else:
        events[before_earliest].next = events[earliest].next
    events[earliest].next = world.status.free_event
    world.status.free_event = earliest
    return earliest
