"""The calendar of events, which gets finer as an event comes nearer.

later years -> the periods of this year -> the slices of this period

Years and periods are lists of pages, which are written and read straight through. A slice is a
linked list of about one event. Only one period's events are ever visited out of order, and those
fit in the processor's cache. Waiting for memory would otherwise take most of a run.
"""

from stagesim_gui.models.hpv.engine.compiler import kernel
from stagesim_gui.models.hpv.engine.state import (
    CALENDAR_YEARS,
    NOBODY,
    PAGE_SIZE,
    PERIODS_PER_YEAR,
    World,
)


@kernel
def file_event(world: World, time: float, who: int, clock: int, version: int) -> None:
    status = world.status
    period = int(time * PERIODS_PER_YEAR)
    if period == status.period:
        _add_to_slice(world, time, who, clock, version)
        return
    year = int(time)
    shelf = (
        CALENDAR_YEARS + period % PERIODS_PER_YEAR if year == status.year else year % CALENDAR_YEARS
    )
    index = _next_line(world, shelf)
    if index != NOBODY:
        event = world.later[index]
        event.time, event.person, event.clock, event.version = time, who, clock, version


@kernel
def _next_line(world: World, shelf: int) -> int:
    """A page's first line is no event: its `person` is the last line of the page before."""
    status = world.status
    last: int = status.last_line[shelf]
    if (last + 1) % PAGE_SIZE == 0:  # The page is full, or there is none.
        page = _new_page(world)
        if page == NOBODY:
            return NOBODY
        world.later[page].person = last
        last = page
    status.last_line[shelf] = last + 1
    return last + 1


@kernel
def _new_page(world: World) -> int:
    status = world.status
    page: int = status.free_page
    if page != NOBODY:
        status.free_page = world.later[page].person
    elif status.lines_used + PAGE_SIZE <= len(world.later):
        page = status.lines_used
        status.lines_used += PAGE_SIZE
    else:
        status.calendar_overflowed = True
    return page


@kernel
def _add_to_slice(world: World, time: float, who: int, clock: int, version: int) -> None:
    status = world.status
    index = status.soon_used
    if index == len(world.soon):
        status.calendar_overflowed = True
        return
    status.soon_used += 1
    event = world.soon[index]
    event.time, event.person, event.clock, event.version = time, who, clock, version
    time_slice = int((time * PERIODS_PER_YEAR - status.period) * len(world.slices))
    event.next = world.slices[time_slice]
    world.slices[time_slice] = index


@kernel
def _refile(world: World, shelf: int, drop_void: bool) -> None:
    status = world.status
    last = int(status.last_line[shelf])
    status.last_line[shelf] = NOBODY
    while last != NOBODY:
        page = last - last % PAGE_SIZE
        for line in range(page + 1, last + 1):
            event = world.later[line]
            person = world.people[event.person]
            # Looking at a whole page of people at once also has memory fetch them side by side.
            if not drop_void or (
                event.version == person.clock_version[event.clock] and event.time <= person.dies
            ):
                file_event(
                    world, event.time, int(event.person), int(event.clock), int(event.version)
                )
        last = int(world.later[page].person)
        world.later[page].person = status.free_page
        status.free_page = page


@kernel
def open_year(world: World) -> None:
    _refile(world, world.status.year % CALENDAR_YEARS, False)


@kernel
def open_period(world: World, period_of_year: int) -> None:
    world.status.period = world.status.year * PERIODS_PER_YEAR + period_of_year
    world.status.soon_used = 0
    _refile(world, CALENDAR_YEARS + period_of_year, True)


@kernel
def take_earliest(world: World, time_slice: int) -> int:
    """Remove the earliest event of a slice, and give its index in `soon`."""
    events = world.soon
    earliest = previous = int(world.slices[time_slice])
    before_earliest = NOBODY
    index = int(events[earliest].next)
    while index != NOBODY:
        if events[index].time < events[earliest].time:
            earliest, before_earliest = index, previous
        previous, index = index, int(events[index].next)
    if before_earliest == NOBODY:
        world.slices[time_slice] = events[earliest].next
    else:
        events[before_earliest].next = events[earliest].next
    return earliest
