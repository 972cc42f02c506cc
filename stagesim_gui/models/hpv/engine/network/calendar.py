"""The calendar of events, which gets finer as an event comes nearer.

later years -> the periods of this year -> the open period, sorted by time

Years and periods are shelves of pages, which are written and read straight through. Only one
period's few hundred events are ever sorted, and their people are fetched ahead of need. Waiting
for memory would otherwise take most of a run. None of this rounds the time of an event.
"""

from stagesim_gui.models.hpv.engine.compiler import as_index, as_int, kernel, prefetch
from stagesim_gui.models.hpv.engine.diary import NOBODY
from stagesim_gui.models.hpv.engine.memory import CACHE_LINE_BYTES
from stagesim_gui.models.hpv.engine.network.state import EVENT, PAGE_SIZE, YEAR_SHELVES, World

CACHE_LINES_PER_PAGE = PAGE_SIZE * EVENT.itemsize // CACHE_LINE_BYTES


@kernel
def file_event(world: World, time: float, who: int, clock: int, version: int) -> None:
    """Put an event in the calendar: in the open period if it falls there, or else on a shelf."""
    status = world.status
    if int(time * status.periods_per_year) == status.period:
        _insert_soon(world, time, who, clock, version)
    else:
        _shelve(world, time, who, clock, version)


@kernel
def _shelve(world: World, time: float, who: int, clock: int, version: int) -> None:
    """Put an event on the shelf of its period if it falls in this year, or else of its year."""
    status = world.status
    period = int(time * status.periods_per_year) - status.year * status.periods_per_year
    is_this_year = period < status.periods_per_year
    shelf = YEAR_SHELVES + period if is_this_year else int(time) % YEAR_SHELVES
    line = _next_line(world, as_index(shelf))
    if line != NOBODY:
        event = world.later[as_index(line)]
        event.time, event.person, event.clock, event.version = time, who, clock, version
        prefetch(world.later, line + 1, 0)


@kernel
def _next_line(world: World, shelf: int) -> int:
    """Take the next free line of a shelf. NOBODY if the calendar is full.

    A page's first line is no event: its `person` is the last line of the page before.
    """
    last: int = world.last_line[shelf]
    if (last + 1) % PAGE_SIZE == 0:  # The page is full, or there is none.
        page = _new_page(world)
        if page == NOBODY:
            return NOBODY
        world.later[page].person = last
        last = page
    world.last_line[shelf] = last + 1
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
        status.has_overflowed = True
    return page


@kernel
def _turn_page(world: World, shelf: int) -> tuple[int, int]:
    """Take a shelf's last page, and give the range of its events. It must be freed afterwards."""
    last = int(world.last_line[shelf])
    page = last - last % PAGE_SIZE
    before = as_int(world.later[page].person)
    world.last_line[shelf] = before
    _fetch_page(world, before)
    return as_index(page + 1), as_index(last + 1)


@kernel
def _fetch_page(world: World, line: int) -> None:
    for cache_line in range(CACHE_LINES_PER_PAGE):
        prefetch(world.later, line - line % PAGE_SIZE, cache_line)


@kernel
def _free_page(world: World, first_line: int) -> None:
    world.later[first_line - 1].person = world.status.free_page
    world.status.free_page = first_line - 1


@kernel
def open_year(world: World) -> None:
    """Move this year's events from its shelf to the shelves of its periods."""
    shelf = world.status.year % YEAR_SHELVES
    while world.last_line[shelf] != NOBODY:
        first, stop = _turn_page(world, shelf)
        for line in range(first, stop):
            event = world.later[as_index(line)]
            _shelve(
                world, event.time, as_int(event.person), as_int(event.clock), as_int(event.version)
            )
        _free_page(world, first)


@kernel
def open_period(world: World, period_of_year: int) -> None:
    """Move a period's events from its shelf to `world.soon`, in the order of their times."""
    status, shelf = world.status, YEAR_SHELVES + period_of_year
    status.period = status.year * status.periods_per_year + period_of_year
    count = 0
    while world.last_line[shelf] != NOBODY:
        first, stop = _turn_page(world, shelf)
        status.has_overflowed |= count + PAGE_SIZE > len(world.unsorted)
        for line in range(first, first if status.has_overflowed else stop):
            world.unsorted[as_index(count)] = world.later[as_index(line)]
            count += 1
        _free_page(world, first)
    _sort_period(world, count)
    status.soon_count = count
    world.soon[count].time = (status.period + 1) / status.periods_per_year
    if period_of_year + 1 < status.periods_per_year:
        _fetch_page(world, int(world.last_line[shelf + 1]))


@kernel
def _sort_period(world: World, count: int) -> None:
    """Sort `unsorted` into `soon`: roughly by slices of the period, and then by insertion."""
    starts = world.slice_start
    for index in range(len(starts)):
        starts[index] = 0
    for index in range(count):
        starts[_slice_of(world, world.unsorted[index].time)] += 1
    for index in range(1, len(starts)):
        starts[index] += starts[index - 1]
    for index in range(count):
        time_slice = _slice_of(world, world.unsorted[index].time)
        starts[time_slice] -= 1
        world.soon[as_index(starts[time_slice])] = world.unsorted[index]
    for index in range(1, count):
        if world.soon[index].time < world.soon[index - 1].time:
            event = world.soon[index]
            _sink(
                world,
                index,
                event.time,
                as_int(event.person),
                as_int(event.clock),
                as_int(event.version),
            )


@kernel
def _slice_of(world: World, time: float) -> int:
    status = world.status
    return as_index((time * status.periods_per_year - status.period) * len(world.slice_start))


@kernel
def _insert_soon(world: World, time: float, who: int, clock: int, version: int) -> None:
    status = world.status
    if status.soon_count == len(world.unsorted):
        status.has_overflowed = True
    else:
        status.soon_count += 1
        _sink(world, status.soon_count, time, who, clock, version)


@kernel
def _sink(world: World, index: int, time: float, who: int, clock: int, version: int) -> None:
    """Put an event in its place in `soon`, at `index` or before, moving later ones up."""
    while index > 0 and world.soon[as_index(index - 1)].time > time:
        world.soon[as_index(index)] = world.soon[as_index(index - 1)]
        index -= 1
    event = world.soon[index]
    event.time, event.person, event.clock, event.version = time, who, clock, version
