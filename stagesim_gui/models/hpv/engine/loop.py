"""The order of things: the start, one year, and what each clock sets off."""

from stagesim_gui.models.hpv.engine.calendar import open_period, open_year
from stagesim_gui.models.hpv.engine.census import take_census
from stagesim_gui.models.hpv.engine.clocks import set_clock, whole_age
from stagesim_gui.models.hpv.engine.compiler import as_int, entry_point, kernel, prefetch
from stagesim_gui.models.hpv.engine.disease import step_infection, step_undiagnosed_cancer
from stagesim_gui.models.hpv.engine.draws import uniform
from stagesim_gui.models.hpv.engine.infection import carries, import_infection, infect
from stagesim_gui.models.hpv.engine.partnerships import give_past, has_had_sex, step_partnership
from stagesim_gui.models.hpv.engine.people import create_entrant, die, enter, next_entry_time
from stagesim_gui.models.hpv.engine.pools import join_pools, leave_pools
from stagesim_gui.models.hpv.engine.screening import attend
from stagesim_gui.models.hpv.engine.sex_work import (
    issue_tickets,
    make_contact,
    next_contact_time,
)
from stagesim_gui.models.hpv.engine.state import (
    AGEING,
    CANCER_COURSE,
    DIAGNOSED,
    IMPORT,
    LIFE,
    PARTNERSHIP,
    SCREENING,
    TRANSMISSION_STREAM,
    World,
)
from stagesim_gui.models.hpv.structure import ENTRY_AGE, FEMALE, TYPE_COUNT

EVENTS_AHEAD = 8


@entry_point
def start(world: World) -> None:
    """Begin from the stationary age distribution, with partnerships formed and infection seeded."""
    while next_entry_time(world) < 0:
        who = create_entrant(world)
        if world.people[who].dies > 0:
            enter(world, who)
    for who in range(len(world.people)):
        if world.alive[who] and world.people[who].sex == FEMALE:
            give_past(world, who)
    for who in range(len(world.people)):
        if world.alive[who] and has_had_sex(world.people[who]):
            _seed_infection(world, who)


@kernel
def _seed_infection(world: World, who: int) -> None:
    for hpv_type in range(TYPE_COUNT):
        if uniform(world.status, TRANSMISSION_STREAM) < world.rates.initial_prevalence[hpv_type]:
            infect(world, who, hpv_type)


@entry_point
def run_year(world: World) -> None:
    status = world.status
    open_year(world)
    while next_entry_time(world) < status.year + 1:
        who = create_entrant(world)
        set_clock(world, who, LIFE, world.people[who].born + ENTRY_AGE)
    issue_tickets(world)
    for period in range(status.periods_per_year):
        if period == status.periods_per_year // 2:
            take_census(world)
        open_period(world, period)
        _run_period(world)
    status.year += 1


@kernel
def _run_period(world: World) -> None:
    """Paid contacts and the calendar's events, in the order of their times."""
    status, done = world.status, 0
    end = (status.period + 1) / status.periods_per_year
    for index in range(min(EVENTS_AHEAD + 1, status.soon_count)):
        _fetch_person(world, as_int(world.soon[index].person))
    while True:
        time = world.soon[done].time if done < status.soon_count else end
        if next_contact_time(world) < time:
            make_contact(world)
            continue
        status.now = time
        if done == status.soon_count:
            return
        event = world.soon[done]
        done += 1
        _fetch_ahead(world, done)
        if event.version == world.people[event.person].clock_version[event.clock]:
            _happen(world, as_int(event.person), as_int(event.clock))


@kernel
def _fetch_ahead(world: World, done: int) -> None:
    """First a person, and a few events later, when that has arrived, their partner."""
    last = world.status.soon_count - 1
    _fetch_person(world, int(world.soon[min(done + EVENTS_AHEAD, last)].person))
    sooner = world.people[world.soon[min(done + EVENTS_AHEAD // 2, last)].person]
    _fetch_person(world, as_int(sooner.partner))


@kernel
def _fetch_person(world: World, who: int) -> None:
    prefetch(world.people, who, 0)
    prefetch(world.people, who, 1)


@kernel
def _happen(world: World, who: int, clock: int) -> None:
    person = world.people[who]
    if clock < TYPE_COUNT and carries(person, clock):
        step_infection(world, who, clock)
    elif clock < TYPE_COUNT:
        infect(world, who, clock)
    elif clock == PARTNERSHIP:
        step_partnership(world, who)
    elif clock == AGEING:
        leave_pools(world, person)
        join_pools(world, who, person.age_band + 1)
    elif clock == IMPORT:
        import_infection(world, who)
    elif clock == SCREENING:
        attend(world, who)
    elif clock == CANCER_COURSE:
        _step_cancer(world, who)
    elif world.alive[who]:
        die(world, who)
    else:
        enter(world, who)


@kernel
def _step_cancer(world: World, who: int) -> None:
    if world.people[who].cancer == DIAGNOSED:
        world.tally.cancer_deaths[whole_age(world, world.people[who])] += 1
        die(world, who)
    else:
        step_undiagnosed_cancer(world, who)
