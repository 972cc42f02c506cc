"""What entry, HIV and death do to a host."""

from stagesim_gui.models.hpv.engine.chance import random_bits
from stagesim_gui.models.hpv.engine.compiler import (
    as_int,
    kernel,
    prefetch,
    rare_kernel,
    stay_out_of_line,
)
from stagesim_gui.models.hpv.engine.diary import NOBODY, TICKS_A_YEAR, YEAR_BITS
from stagesim_gui.models.hpv.engine.hosts.infection import (
    await_clearance,
    begin_exposure,
    enter_state,
    lowest_type,
    partner_of,
)
from stagesim_gui.models.hpv.engine.hosts.lanes import stop_clocks
from stagesim_gui.models.hpv.engine.hosts.screening import enrol
from stagesim_gui.models.hpv.engine.hosts.state import (
    NEVER_DUE,
    NO_CANCER,
    NOT_YET_TESTED,
    Host,
    World,
)
from stagesim_gui.models.hpv.engine.hosts.vaccination import change_vaccinated
from stagesim_gui.models.hpv.structure import (
    FEMALE,
    HIGH_RISK_COUNT,
    INFECTED,
    INVASIVE,
    MALE,
    NO_HIV,
    TYPE_COUNT,
)


@kernel
def fetch_host(world: World, who: int) -> None:
    """Ask the processor to load a host's record ahead of need. It changes nothing."""
    for line in range(3):
        prefetch(world.hosts, who, line)


@kernel
def enter(world: World, who: int, born: int) -> None:
    """Give a place to someone who enters this year, and forget its last owner."""
    host, status = world.hosts[who], world.status
    host.key = random_bits(status.key, (born << 32) + who)
    host.born, host.place, host.partner = born, who, NOBODY
    host.sex = FEMALE if who < status.first_man else MALE
    host.is_stand_in = status.first_stand_in <= who < status.first_man
    host.infected = host.immune = 0
    host.in_paid_sex = host.is_vaccinated = False
    host.hiv, host.cancer, host.last_test = NO_HIV, NO_CANCER, NOT_YET_TESTED
    for hpv_type in range(TYPE_COUNT):
        host.state[hpv_type], host.next_draw[hpv_type] = INFECTED, 0
    stop_clocks(host.clock, -1)
    world.born[who] = born
    change_vaccinated(world, host, 1)
    if host.sex == FEMALE:
        enrol(world, host)
    if who < status.first_stand_in:
        _clear_risk(world, who, born)


@kernel
def _clear_risk(world: World, who: int, born: int) -> None:
    risk = world.risks[who]
    risk.cohort_less_year, risk.hiv = TICKS_A_YEAR // 2 - born >> YEAR_BITS, NO_HIV
    for group in range(HIGH_RISK_COUNT):
        risk.onsets_so_far[group] = world.new_infections[who * HIGH_RISK_COUNT + group] = 0
        for state in range(INVASIVE):
            risk.lesions[state, group] = 0
    for stage in range(len(risk.undiagnosed)):
        risk.undiagnosed[stage] = 0


@rare_kernel
def change_hiv(world: World, host: Host, state: int, tick: int) -> None:
    """Give a host a new state of HIV, and set afresh the clocks whose rates that changes."""
    stay_out_of_line()
    host.hiv, types = state, as_int(host.infected)
    if host.place < world.status.first_stand_in:
        world.risks[host.place].hiv = state
    while types:
        hpv_type = lowest_type(types)
        if host.sex == MALE:
            await_clearance(world, host, hpv_type, tick)
        elif host.state[hpv_type] < INVASIVE:
            enter_state(world, host, hpv_type, as_int(host.state[hpv_type]), tick)
        types &= types - 1
    begin_exposure(world, host, as_int(partner_of(world, host).infected), tick)


@kernel
def withdraw(world: World, woman: Host) -> None:
    """Count no more a woman who has died of cancer. Her risk is of others like her, and goes on."""
    change_vaccinated(world, woman, -1)
    woman.in_paid_sex, woman.is_stand_in = False, True


@kernel
def die(world: World, host: Host) -> None:
    """Take a host out of everything that could still reach them."""
    who = host.place
    stop_clocks(host.clock, -1)
    change_vaccinated(world, host, -1)
    host.in_paid_sex = world.needs_visit[who] = False
    world.born[who] = world.protection_ends[who] = NEVER_DUE
    if host.sex == FEMALE:
        world.next_smear[who] = NEVER_DUE
    if who < world.status.first_stand_in:
        world.is_at_risk[who] = False
