"""The order of things for HPV: what each entry of the diary sets off."""

from stagesim_gui.models.hpv.engine import diary
from stagesim_gui.models.hpv.engine.compiler import as_index, as_int, entry_point, kernel
from stagesim_gui.models.hpv.engine.diary import NOBODY, Entry
from stagesim_gui.models.hpv.engine.hosts.census import visit_the_infected
from stagesim_gui.models.hpv.engine.hosts.contacts import (
    begin_partnership,
    end_partnership,
    expose_once,
    forget_seller,
    give_ticket,
    meet_outsider,
    seed,
    share_client,
)
from stagesim_gui.models.hpv.engine.hosts.disease import catch_up
from stagesim_gui.models.hpv.engine.hosts.people import change_hiv, die, enter, fetch_host, withdraw
from stagesim_gui.models.hpv.engine.hosts.risk import carry_risks
from stagesim_gui.models.hpv.engine.hosts.rounds import hold_rounds
from stagesim_gui.models.hpv.engine.hosts.screening import take_smears
from stagesim_gui.models.hpv.engine.hosts.state import Host, World
from stagesim_gui.models.hpv.engine.hosts.times import year_of
from stagesim_gui.models.hpv.engine.hosts.vaccination import vaccinate_and_wane
from stagesim_gui.models.hpv.inputs.records import Records

ENTRIES_AHEAD = 8


@entry_point
def follow_diary(held: World, entries: Records, last_tick: int) -> None:
    """Play out HPV along a diary. If `last_tick` ends the run, catch everyone up to it; else 0."""
    records = (held.rates[0], held.outlook[0], held.status[0], held.discarded[0])
    world = World(*(held[:-4] + records))
    for index in range(len(entries)):
        _fetch_ahead(world, entries, index)
        entry = entries[index]
        if entry.kind == diary.ENTERS:
            enter(world, as_index(entry.one), as_int(entry.tick))
        elif entry.one == NOBODY:
            _keep_date(world, as_int(entry.kind), as_int(entry.tick))
        else:
            _happen(world, entry, as_int(entry.tick))
    if last_tick:
        visit_the_infected(world, last_tick, False)


@kernel
def _fetch_ahead(world: World, entries: Records, index: int) -> None:
    """Ask memory for the people of a coming entry, and for the man's partner in a nearer one."""
    coming = entries[as_index(min(index + ENTRIES_AHEAD, len(entries) - 1))]
    fetch_host(world, as_int(coming.one))
    fetch_host(world, as_int(coming.other))
    sooner = entries[as_index(min(index + ENTRIES_AHEAD // 2, len(entries) - 1))]
    fetch_host(world, as_int(world.hosts[sooner.other].partner))


@kernel
def _keep_date(world: World, kind: int, now: int) -> None:
    """Vaccinate on 1 January or, at mid-year, count, screen, and move the expected cancers on."""
    world.status.year = year_of(now)
    policy = world.policies[year_of(now)]
    if kind == diary.NEW_YEAR:
        world.status.seller_count = 0
        if policy.has_vaccinated:
            vaccinate_and_wane(world, policy, now)
    else:
        visit_the_infected(world, now, True)
        take_smears(world, now)
        if policy.round_count:
            hold_rounds(world, policy, now)
        carry_risks(world)


@kernel
def _happen(world: World, entry: Entry, now: int) -> None:
    """Bring the people of an entry up to now, and do to them what it says."""
    one, other, kind = world.hosts[as_index(entry.one)], world.hosts[entry.other], entry.kind
    for is_second in range(1 + (entry.other != NOBODY)):
        catch_up(world, other if is_second else one, now)
    if kind == diary.PAID_CONTACT or kind == diary.CASUAL_CONTACT:
        _meet(world, one, other, entry, now)
    elif kind == diary.PARTNERSHIP_BEGINS:
        begin_partnership(world, one, other, now)
    elif kind == diary.PARTNERSHIP_ENDS:
        end_partnership(world, one, other)
    elif kind == diary.DIES:
        die(world, one)
    elif kind == diary.GETS_TICKET:
        give_ticket(world, one)
    elif kind == diary.PAID_SEX_TURNS:
        one.in_paid_sex = entry.detail
    else:
        _happen_seldom(world, one, entry, now)


@kernel
def _happen_seldom(world: World, one: Host, entry: Entry, now: int) -> None:
    if entry.kind == diary.HIV_CHANGES:
        change_hiv(world, one, as_int(entry.detail), now)
        forget_seller(world, one)
    elif entry.kind == diary.IS_WITHDRAWN:
        withdraw(world, one)
    elif entry.kind == diary.MEETS_OUTSIDER:
        meet_outsider(world, one, now)
    else:
        seed(world, one, now)


@kernel
def _meet(world: World, woman: Host, man: Host, entry: Entry, now: int) -> None:
    """Let each catch what the other had before the contact."""
    his_types, is_paid = as_int(man.infected), entry.kind == diary.PAID_CONTACT
    expose_once(world, man, as_int(woman.infected) * entry.detail, is_paid, now)
    if is_paid:
        share_client(world, woman, his_types, now)
    else:
        expose_once(world, woman, his_types, is_paid, now)
