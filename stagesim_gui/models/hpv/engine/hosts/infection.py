"""Catching and clearing, for each type on its own.

Susceptible -> Infected -> Susceptible or Immune

`partner` is always the host's stable partner, or else NOBODY's record.
"""

from numba.cpython.unsafe.numbers import trailing_zeros

from stagesim_gui.models.hpv.engine.chance import category_below
from stagesim_gui.models.hpv.engine.compiler import as_index, as_int, kernel
from stagesim_gui.models.hpv.engine.diary import NOBODY, TICKS_A_YEAR
from stagesim_gui.models.hpv.engine.hosts.draws import (
    begin_course,
    course_exponential,
    course_uniform,
    ticks_of,
)
from stagesim_gui.models.hpv.engine.hosts.lanes import stop_clocks
from stagesim_gui.models.hpv.engine.hosts.risk import expect_lesions
from stagesim_gui.models.hpv.engine.hosts.state import NEVER_DUE, Host, World
from stagesim_gui.models.hpv.engine.hosts.times import tally_of, whole_age
from stagesim_gui.models.hpv.structure import FEMALE, GROUP_OF_TYPE, INFECTED, MALE, MAX_AGE


@kernel
def carries(host: Host, hpv_type: int) -> bool:
    return bool(host.infected >> hpv_type & 1)


@kernel
def open_types(host: Host) -> int:
    """A mask of the types that can infect a host now."""
    return ~as_int(host.infected | host.immune)


@kernel
def lowest_type(types: int) -> int:
    """The first type in a mask. Loops take each in turn, and drop it by `types &= types - 1`."""
    return as_index(trailing_zeros(types))


@kernel
def partner_of(world: World, host: Host) -> Host:
    """The record of a host's stable partner, or NOBODY's."""
    return world.hosts[host.partner]


@kernel
def ask_for_visit(world: World, host: Host) -> None:
    """Have the census visit a host, and any stable partner."""
    is_head = (host.sex == FEMALE) | (host.partner == NOBODY)
    world.needs_visit[as_index(host.place if is_head else host.partner)] = True


@kernel
def infect(world: World, host: Host, partner: Host, hpv_type: int, tick: int) -> None:
    """Give a host an infection with one type, count it, and start its course."""
    host.infected |= 1 << hpv_type
    age = whole_age(host.born, tick)
    tally_of(world, host, tick).infections[host.sex, age, hpv_type] += 1
    if host.sex == FEMALE:
        world.care[as_index(host.place)].age_at_infection[hpv_type] = age
        expect_lesions(world, host, hpv_type)
        begin_course(host, hpv_type)
        enter_state(world, host, hpv_type, INFECTED, tick)
    else:
        await_clearance(world, host, hpv_type, tick)
    if open_types(partner) >> hpv_type & 1:
        expose_to_partner(world, partner, hpv_type, tick)


@kernel
def enter_state(world: World, woman: Host, hpv_type: int, state: int, tick: int) -> None:
    """Put her infection in a state, and draw her next chance to leave that, and what comes of it.

    Chances come at the fastest rate of any age, and she takes her own age's share of them.
    """
    rates, group = world.rates, as_index(GROUP_OF_TYPE[hpv_type])
    mean_wait = rates.years_between_steps[woman.hiv, group, state]
    due = tick + ticks_of(course_exponential(woman, hpv_type) * mean_wait)
    steps = rates.step_cumulative[woman.hiv, group, state, min(whole_age(woman.born, due), MAX_AGE)]
    woman.state[hpv_type], woman.clock[hpv_type] = state, due
    woman.next_step[hpv_type] = category_below(steps, course_uniform(woman, hpv_type))


@kernel
def await_clearance(world: World, man: Host, hpv_type: int, tick: int) -> None:
    """Set a man's clock for when he clears a type, which is all that his infection can do."""
    rates, age = world.rates, (tick - man.born) / TICKS_A_YEAR
    so_far, birthday = rates.male_clearance_cumulative, whole_age(man.born, tick)
    hazard = so_far[birthday] + (age - birthday) * (so_far[birthday + 1] - so_far[birthday])
    hazard += course_exponential(man, hpv_type) * rates.male_slowness[man.hiv, hpv_type]
    if hazard >= so_far[MAX_AGE]:
        man.clock[hpv_type] = NEVER_DUE
        return
    birthday = as_index(rates.birthday_at_hazard[as_index(hazard * rates.guides_per_hazard)])
    while hazard >= so_far[birthday + 1]:
        birthday += 1
    cleared_at = birthday + (hazard - so_far[birthday]) * rates.male_years_infected[birthday]
    man.clock[hpv_type] = tick + ticks_of(max(cleared_at - age, 0.0))


@kernel
def clear(world: World, host: Host, partner: Host, hpv_type: int, tick: int) -> None:
    """End an infection, perhaps with immunity. A stable partner who has it may pass it back."""
    host.infected &= ~(1 << hpv_type)
    if host.sex == FEMALE or world.rates.immunity[MALE] > 0:
        host.immune |= (course_uniform(host, hpv_type) < world.rates.immunity[host.sex]) << hpv_type
    host.state[hpv_type], host.clock[hpv_type] = INFECTED, NEVER_DUE
    if not carries(partner, hpv_type):
        partner.clock[hpv_type] = NEVER_DUE
    elif open_types(host) >> hpv_type & 1:
        expose_to_partner(world, host, hpv_type, tick)


@kernel
def clear_unnoticed(man: Host, woman: Host, types: int) -> None:
    """Clear at once those of a man's types that are due, and that his partner has not caught."""
    man.infected &= ~types
    stop_clocks(man.clock, types)
    stop_clocks(woman.clock, types)


@kernel
def expose_to_partner(world: World, host: Host, hpv_type: int, tick: int) -> None:
    """Set a host's clock for catching a type from their stable partner."""
    mean_wait = world.rates.years_to_catch_from_partner[host.hiv, host.sex, hpv_type]
    host.clock[hpv_type] = tick + ticks_of(course_exponential(host, hpv_type) * mean_wait)


@kernel
def begin_exposure(world: World, host: Host, types: int, tick: int) -> None:
    """Set a host's clock for each of their stable partner's types that they can catch."""
    types &= open_types(host)
    while types:
        expose_to_partner(world, host, lowest_type(types), tick)
        types &= types - 1


@kernel
def end_exposure(host: Host, types: int) -> None:
    """Stop a host's clocks for catching these types."""
    stop_clocks(host.clock, types & ~as_int(host.infected))
