"""The order of things: the start, one year, and what each clock sets off."""

from stagesim_gui.models.hpv.engine.calendar import open_period, open_year, take_earliest
from stagesim_gui.models.hpv.engine.census import take_census
from stagesim_gui.models.hpv.engine.clocks import age_of, set_clock
from stagesim_gui.models.hpv.engine.compiler import entry_point, kernel
from stagesim_gui.models.hpv.engine.disease import step_infection, step_undiagnosed_cancer
from stagesim_gui.models.hpv.engine.draws import uniform
from stagesim_gui.models.hpv.engine.infection import carries, import_infection, infect
from stagesim_gui.models.hpv.engine.partnerships import give_past, has_had_sex, step_partnership
from stagesim_gui.models.hpv.engine.people import create_entrant, die, enter, next_entry_time
from stagesim_gui.models.hpv.engine.pools import enter_age_band, leave_age_band
from stagesim_gui.models.hpv.engine.screening import attend
from stagesim_gui.models.hpv.engine.state import (
    AGEING,
    CANCER_COURSE,
    DIAGNOSED,
    IMPORT,
    LIFE,
    NOBODY,
    PARTNERSHIP,
    PERIODS_PER_YEAR,
    SCREENING,
    TRANSMISSION_STREAM,
    World,
)
from stagesim_gui.models.hpv.structure import ENTRY_AGE, FEMALE, TYPE_COUNT


@entry_point
def start(world: World) -> None:
    """Begin from the stationary age distribution, with partnerships formed and infection seeded."""
    while next_entry_time(world) < 0:
        who = create_entrant(world)
        if world.people[who].dies > 0:
            enter(world, who)
    for who in range(len(world.people)):
        if world.people[who].alive and world.people[who].sex == FEMALE:
            give_past(world, who)
    for who in range(len(world.people)):
        if world.people[who].alive and has_had_sex(world.people[who]):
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
    for period in range(PERIODS_PER_YEAR):
        if period == PERIODS_PER_YEAR // 2:
            status.now = status.year + 0.5
            take_census(world)
        open_period(world, period)
        _run_period(world)
    status.year += 1
    status.now = status.year


@kernel
def _run_period(world: World) -> None:
    for time_slice in range(len(world.slices)):
        while world.slices[time_slice] != NOBODY:
            event = world.soon[take_earliest(world, time_slice)]
            if event.version == world.people[event.person].clock_version[event.clock]:
                world.status.now = event.time
                _happen(world, int(event.person), int(event.clock))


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
        leave_age_band(world, person)
        enter_age_band(world, who, person.age_band + 1)
    elif clock == IMPORT:
        import_infection(world, who)
    elif clock == SCREENING:
        attend(world, who)
    elif clock == CANCER_COURSE:
        _step_cancer(world, who)
    elif person.alive:
        die(world, who)
    else:
        enter(world, who)


@kernel
def _step_cancer(world: World, who: int) -> None:
    if world.people[who].cancer == DIAGNOSED:
        world.tally.cancer_deaths[int(age_of(world, world.people[who]))] += 1
        die(world, who)
    else:
        step_undiagnosed_cancer(world, who)
