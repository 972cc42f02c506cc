"""HIV, on the same partnerships as HPV.

uninfected -> acute -> latent -> late -> dead
               any of the three <-> on ART -> dead

A person's HIV clock times the next change of state or, in someone without HIV, the next chance
of catching it from a stable partner. Condoms and circumcision make some of those chances void.
"""

from stagesim_gui.models.hpv.engine.compiler import (
    as_index,
    as_int,
    kernel,
    rare_kernel,
    stay_out_of_line,
)
from stagesim_gui.models.hpv.engine.diary import HIV_CHANGES, NOBODY
from stagesim_gui.models.hpv.engine.network.clocks import set_clock, stop_clock, whole_age
from stagesim_gui.models.hpv.engine.network.draws import lifelong_draw, uniform, waiting_years
from stagesim_gui.models.hpv.engine.network.headcount import cohort_of, tally_of
from stagesim_gui.models.hpv.engine.network.notes import note
from stagesim_gui.models.hpv.engine.network.spells import has_clients, places_of_l3_women
from stagesim_gui.models.hpv.engine.network.state import HIV, HIV_STREAM, Person, World
from stagesim_gui.models.hpv.structure import (
    ACUTE,
    CASUAL,
    FROM_OUTSIDE,
    LATENT,
    MALE,
    NO_HIV,
    ON_ART,
    PAID,
    STABLE,
)

TIE_BREAK_YEARS = 1e-13


@rare_kernel
def seed_hiv(world: World) -> None:
    """Infect a share of the women who sell sex, evenly through their ages."""
    stay_out_of_line()
    due = uniform(world.status, HIV_STREAM)
    for who in places_of_l3_women(world):
        if world.people[who].hiv == NO_HIV and has_clients(world, who):
            due += world.policy.hiv_seed_share
        if due >= 1:
            due -= 1
            _infect(world, who, FROM_OUTSIDE)


@kernel
def _protection_left(world: World, target: Person, kind: int) -> float:
    """The share of the risk of one act that condoms and circumcision leave."""
    left: float = world.policy.left_by_condoms[kind]
    if target.sex == MALE:
        is_circumcised = lifelong_draw(world.status, target) < world.policy.circumcised
        left *= 1 - world.rates.circumcision_efficacy * is_circumcised
    return left


@kernel
def expose_once_to_hiv(
    world: World, her: int, him: int, affects_him: bool, riskiest: float
) -> None:
    """Give HIV its chance to pass in one casual or paid contact.

    The contact was drawn with the chance `riskiest`, so that much of its risk is spent.
    """
    woman, man, rates = world.people[her], world.people[him], world.rates
    if (woman.hiv == NO_HIV) == (man.hiv == NO_HIV) or not (affects_him or man.hiv != NO_HIV):
        return
    source, target = (as_int(woman.hiv), him) if man.hiv == NO_HIV else (as_int(man.hiv), her)
    draw, case = uniform(world.status, HIV_STREAM) * riskiest, (int(woman.in_paid_sex), source)
    if draw < rates.hiv_contact_risk[case]:  # Most draws are above even the unprotected risk.
        left = _protection_left(world, world.people[target], PAID if woman.in_paid_sex else CASUAL)
        if draw < 1 - (1 - rates.hiv_per_act[source] * left) ** rates.hiv_contact_acts[case]:
            _infect(world, target, source)


@rare_kernel
def expose_couple(world: World, one: int, other: int) -> None:
    """If just one of two stable partners has HIV, set the other's clock for a chance of it."""
    stay_out_of_line()
    source, target = (one, other) if world.people[one].hiv else (other, one)
    if world.people[target].hiv == NO_HIV and world.people[target].next_hiv_state == NO_HIV:
        hazard = world.rates.hiv_stable_hazard[world.people[source].hiv]
        wait = waiting_years(world.status, HIV_STREAM, hazard)
        set_clock(world, target, HIV, world.status.now + wait)


@kernel
def end_hiv_exposure(person: Person) -> None:
    """Cancel a person's next chance of catching HIV from their stable partner."""
    if person.hiv == NO_HIV:
        stop_clock(person, HIV)


@rare_kernel
def step_hiv(world: World, who: int) -> bool:
    """Do what a person's HIV clock was set for, and return whether they die of HIV."""
    stay_out_of_line()
    person, rates = world.people[who], world.rates
    state, draw = as_int(person.hiv), uniform(world.status, HIV_STREAM)
    if person.next_hiv_state != NO_HIV:
        _change_state(world, who)
    elif state == NO_HIV:
        partner = as_index(person.partner)
        if draw < _protection_left(world, person, STABLE):
            _infect(world, who, as_int(world.people[partner].hiv))
        else:
            expose_couple(world, who, partner)
    elif draw * (rates.hiv_moving_on[state] + rates.hiv_death[state]) < rates.hiv_death[state]:
        _count_death(world, who)
        return True
    else:
        following = as_int(person.stage_without_art) if state == ON_ART else state + 1
        _move_to(world, who, following, world.status.now)
    return False


@kernel
def _count_death(world: World, who: int) -> None:
    person = world.people[who]
    tally, age = tally_of(world, person), cohort_of(world, person)
    tally.hiv_deaths[person.sex, age] += 1
    tally.hiv_changes[person.hiv, NO_HIV] += 1


@kernel
def _infect(world: World, who: int, source: int) -> None:
    person = world.people[who]
    tally_of(world, person).hiv_infections[source, person.sex, whole_age(world, person)] += 1
    _move_to(world, who, ACUTE, world.status.now)


@kernel
def start_or_stop_art(world: World, who: int) -> None:
    """Put a person with HIV on ART or, if they are on it, take them off."""
    person = world.people[who]
    state = as_int(person.hiv)
    if state != ON_ART:
        person.stage_without_art = max(state, LATENT)
    # Many start at once. The calendar would put such ties in an order that depends on how it is
    # laid out.
    time = world.status.now + who * TIE_BREAK_YEARS
    _move_to(world, who, as_int(person.stage_without_art) if state == ON_ART else ON_ART, time)


@rare_kernel
def _move_to(world: World, who: int, state: int, time: float) -> None:
    """Book a change of HIV state for this time.

    It goes through the calendar, because every kernel that calls a long one is slow to compile.
    """
    stay_out_of_line()
    world.people[who].next_hiv_state = state
    set_clock(world, who, HIV, time)


@kernel
def _change_state(world: World, who: int) -> None:
    """Make the change of HIV state that was booked, and set again the clocks that it affects."""
    person, rates = world.people[who], world.rates
    state, person.next_hiv_state = as_int(person.next_hiv_state), NO_HIV
    tally_of(world, person).hiv_changes[person.hiv, state] += 1
    person.hiv, world.has_hiv[who] = state, True
    note(world, HIV_CHANGES, who, state)
    leaving = rates.hiv_moving_on[state] + rates.hiv_death[state]
    set_clock(world, who, HIV, world.status.now + waiting_years(world.status, HIV_STREAM, leaving))
    if person.partner != NOBODY:
        expose_couple(world, who, as_index(person.partner))
