"""The order of things in the network: the start, one year, and what each clock sets off."""

from stagesim_gui.models.hpv.engine.compiler import as_index, as_int, entry_point, kernel, prefetch
from stagesim_gui.models.hpv.engine.diary import IS_SEEDED, MID_YEAR, NEW_YEAR, NOBODY
from stagesim_gui.models.hpv.engine.network.art import allocate_art
from stagesim_gui.models.hpv.engine.network.calendar import open_period, open_year
from stagesim_gui.models.hpv.engine.network.census import take_census
from stagesim_gui.models.hpv.engine.network.clocks import set_clock
from stagesim_gui.models.hpv.engine.network.headcount import has_had_sex
from stagesim_gui.models.hpv.engine.network.hiv import seed_hiv, step_hiv
from stagesim_gui.models.hpv.engine.network.notes import note, note_entrant
from stagesim_gui.models.hpv.engine.network.partnerships import (
    give_past,
    meet_outsider,
    step_client,
    step_partnership,
    withdraw,
)
from stagesim_gui.models.hpv.engine.network.people import (
    create_entrant,
    die,
    enter,
    next_entry_time,
)
from stagesim_gui.models.hpv.engine.network.pools import join_pools, leave_pools
from stagesim_gui.models.hpv.engine.network.sex_work import (
    issue_tickets,
    make_contact_for_hiv,
    make_contact_for_hpv,
    start_selling,
)
from stagesim_gui.models.hpv.engine.network.state import (
    AGEING,
    ART_ALLOCATIONS_A_YEAR,
    EVENTS_AHEAD,
    HIV,
    LIFE,
    OUTSIDER,
    PARTNERSHIP,
    PAYING,
    World,
)
from stagesim_gui.models.hpv.inputs.records import Records
from stagesim_gui.models.hpv.structure import ENTRY_AGE, FEMALE, MALE


@entry_point
def start(held: World) -> None:
    """Begin from the stationary age distribution, with partnerships formed."""
    records = (held.rates[0], held.status[0], held.discarded[0], held.policy[0], held.tally[0])
    world = World(*(held[:-5] + records))
    while next_entry_time(world) < 0:
        who = create_entrant(world)
        if world.people[who].dies > 0:
            note_entrant(world, who)
            enter(world, who)
    for who in range(len(world.people)):
        if world.alive[who] and world.people[who].sex == FEMALE and not world.people[who].abstains:
            give_past(world, who)
    for who in range(len(world.people)):
        if world.alive[who] and has_had_sex(world.people[who]):
            note(world, IS_SEEDED, who, 0)


@entry_point
def run_year(held: World, dead_of_cancer: Records) -> None:
    """Simulate one year, and write its diary: entrants on 1 January, then every event in turn.

    The women whose places are listed have no partners from now on.
    """
    records = (held.rates[0], held.status[0], held.discarded[0], held.policy[0], held.tally[0])
    world = World(*(held[:-5] + records))
    status = world.status
    status.diary_length = 0
    open_year(world)
    for who in dead_of_cancer:
        withdraw(world, as_index(who))
    while next_entry_time(world) < status.year + 1:
        who = create_entrant(world)
        note_entrant(world, who)
        set_clock(world, who, LIFE, world.people[who].born + ENTRY_AGE)
    note(world, NEW_YEAR, NOBODY, 0)
    if world.policy.hiv_seed_share > 0:
        seed_hiv(world)
    issue_tickets(world)
    for period in range(status.periods_per_year):
        if period == status.periods_per_year // 2:
            take_census(world)
            note(world, MID_YEAR, NOBODY, 0)
        if world.policy.eligible_from:
            _allocate_art_if_due(world, period)
        open_period(world, period)
        _run_period(world)
    status.year += 1


@kernel
def _allocate_art_if_due(world: World, period: int) -> None:
    """Fill the places on ART, if this period is one of those in which that is done.

    The census falls midway between two allocations, and so counts the mean number on ART.
    """
    between = world.status.periods_per_year // ART_ALLOCATIONS_A_YEAR
    if period % between == between // 2:
        allocate_art(world, period < between)


@kernel
def _run_period(world: World) -> None:
    """Play out the open period's paid contacts and events, in the order of their times."""
    status, done = world.status, 0
    while True:
        event = world.soon[as_index(done)]
        # A contact can put a sooner event there.
        while min(status.next_paid_for_hpv, status.next_paid_for_hiv) < event.time:
            if status.next_paid_for_hpv < status.next_paid_for_hiv:
                make_contact_for_hpv(world)
            else:
                make_contact_for_hiv(world)
        status.now = event.time
        if done == status.soon_count:
            return
        # The lines after the period's end are stale or blank, and fetching those is harmless.
        prefetch(world.people, as_int(world.soon[as_index(done + EVENTS_AHEAD)].person), 0)
        done += 1
        who, clock = as_index(event.person), as_int(event.clock)
        if event.version == world.people[who].clock_version[clock]:
            _happen(world, who, clock)


@kernel
def _happen(world: World, who: int, clock: int) -> None:
    """Do what a person's clock was set for."""
    person = world.people[who]
    if clock == PARTNERSHIP and person.sex == FEMALE:
        step_partnership(world, who)
        if person.in_paid_sex and has_had_sex(person):
            start_selling(world, who)
    elif clock == AGEING and person.sex == MALE:
        leave_pools(world, person)
        join_pools(world, who, person.age_band + 1)
    elif clock == OUTSIDER:
        meet_outsider(world, who)
    elif clock == PAYING:
        step_client(world, who)
    elif not world.alive[who]:
        enter(world, who)
    elif clock != HIV or step_hiv(world, who):
        die(world, who)
