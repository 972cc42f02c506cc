"""The course of an infection, and of a cancer.

Infected <-> CIN1 <-> CIN2 <-> CIN3, in phases -> local -> regional -> distant cancer
Infected -> Persistent -> CIN1
Infected, Persistent, CIN1, CIN2 -> cleared      any stage -> diagnosed -> dead or survivor

A woman who dies of cancer is counted, but may stay in the network (see `simulation.py`). Results
then take her out of their woman-years.
"""

from stagesim_gui.models.hpv.engine.compiler import (
    as_index,
    as_int,
    kernel,
    rare_kernel,
    stay_out_of_line,
)
from stagesim_gui.models.hpv.engine.hosts.draws import course_exponential, course_uniform, ticks_of
from stagesim_gui.models.hpv.engine.hosts.infection import (
    carries,
    clear,
    clear_unnoticed,
    enter_state,
    infect,
    lowest_type,
    partner_of,
)
from stagesim_gui.models.hpv.engine.hosts.lanes import due_clocks, gravest_state
from stagesim_gui.models.hpv.engine.hosts.state import (
    ALL_TYPES,
    CANCER_DEATH,
    DIAGNOSED,
    NEVER_DUE,
    NO_CANCER,
    UNDIAGNOSED,
    Host,
    World,
)
from stagesim_gui.models.hpv.engine.hosts.times import tally_of, whole_age, year_of
from stagesim_gui.models.hpv.structure import (
    CLEAR,
    FEMALE,
    GROUP_OF_TYPE,
    INVASIVE,
    LESION_OF_STATE,
    LOCAL,
    MALE,
    NO_HIV,
    TYPE_COUNT,
)


@kernel
def worst_lesion(woman: Host) -> int:
    """What a perfect test would find: her gravest lesion over all types."""
    return as_int(LESION_OF_STATE[gravest_state(woman.state)])


@kernel
def catch_up(world: World, host: Host, now: int) -> None:
    """Play out all that has come due by now in a host and any stable partner, type by type."""
    partner, is_woman = partner_of(world, host), host.sex == FEMALE
    woman, man = host if is_woman else partner, partner if is_woman else host
    hers, his = due_clocks(woman.clock, now), due_clocks(man.clock, now)
    if hers | his:
        unnoticed = his & ~(hers | woman.infected) * (world.rates.immunity[MALE] == 0)
        clear_unnoticed(man, woman, unnoticed)
        types = (hers | his) & ALL_TYPES & ~unnoticed
        while types:
            _follow_type(world, woman, man, lowest_type(types), now)
            types &= types - 1
        if woman.clock[CANCER_DEATH] <= now:
            _count_death(world, woman)


@rare_kernel
def catch_up_seldom(world: World, host: Host, now: int) -> None:
    """`catch_up`, for callers that are not worth a copy of it."""
    stay_out_of_line()
    catch_up(world, host, now)


@kernel
def _follow_type(world: World, woman: Host, man: Host, hpv_type: int, now: int) -> None:
    while True:
        hers, his = as_int(woman.clock[hpv_type]), as_int(man.clock[hpv_type])
        if min(hers, his) > now:
            return
        if his < hers and carries(man, hpv_type):
            clear(world, man, woman, hpv_type, his)
        elif his < hers:
            infect(world, man, woman, hpv_type, his)
        elif carries(woman, hpv_type):
            _step_infection(world, woman, man, hpv_type, hers)
        else:
            infect(world, woman, man, hpv_type, hers)


@kernel
def _step_infection(world: World, woman: Host, man: Host, hpv_type: int, tick: int) -> None:
    """Let her infection progress, regress, clear, persist or stay as it is."""
    state, step = as_index(woman.state[hpv_type]), as_index(woman.next_step[hpv_type])
    if step == CLEAR:
        clear(world, woman, man, hpv_type, tick)
    elif state == INVASIVE:
        _step_undiagnosed_cancer(world, woman, hpv_type, tick)
    else:
        following = as_index(world.rates.next_state[state, step])
        if following < INVASIVE or woman.cancer != NO_CANCER:  # She has no second cancer.
            enter_state(world, woman, hpv_type, following if following < INVASIVE else state, tick)
        else:
            _start_cancer(world, woman, hpv_type, tick)


@rare_kernel
def _start_cancer(world: World, woman: Host, hpv_type: int, tick: int) -> None:
    """Turn her infection with this type into a local cancer, and count its onset."""
    stay_out_of_line()
    if not woman.is_stand_in:
        tally = tally_of(world, woman, tick)
        caught_at = as_int(world.care[woman.place].age_at_infection[hpv_type])
        tally.cancer_onsets[GROUP_OF_TYPE[hpv_type]] += 1
        tally.causal_infections[caught_at] += 1
        tally.years_to_cancer[whole_age(woman.born, tick) - caught_at] += 1
    woman.state[hpv_type], woman.cancer = INVASIVE, UNDIAGNOSED
    _enter_cancer_stage(world, woman, hpv_type, LOCAL, tick)


@kernel
def _enter_cancer_stage(world: World, woman: Host, hpv_type: int, stage: int, tick: int) -> None:
    woman.cancer_stage = stage
    rate = world.rates.cancer_advance[stage] + world.rates.symptoms[stage]
    woman.clock[hpv_type] = tick + ticks_of(course_exponential(woman, hpv_type) / rate)


@rare_kernel
def _step_undiagnosed_cancer(world: World, woman: Host, hpv_type: int, tick: int) -> None:
    """Let her undiagnosed cancer advance a stage, or show symptoms and be diagnosed."""
    stay_out_of_line()
    stage = as_int(woman.cancer_stage)
    advance, symptoms = world.rates.cancer_advance[stage], world.rates.symptoms[stage]
    if course_uniform(woman, hpv_type) * (advance + symptoms) < advance:
        _enter_cancer_stage(world, woman, hpv_type, stage + 1, tick)
    else:
        diagnose(world, woman, tick)


@rare_kernel
def diagnose(world: World, woman: Host, tick: int) -> None:
    """Count her cancer as diagnosed, and draw whether she is treated and will die of it.

    She stops carrying the type that caused it, for good.
    """
    stay_out_of_line()
    age, stage, tally = (
        whole_age(woman.born, tick),
        woman.cancer_stage,
        tally_of(world, woman, tick),
    )
    tally.diagnoses[age, stage] += 1
    tally.diagnoses_with_hiv += woman.hiv != NO_HIV
    woman.cancer, cause = DIAGNOSED, 0
    for hpv_type in range(TYPE_COUNT):
        cause += hpv_type * (woman.state[hpv_type] == INVASIVE)
    woman.immune |= 1 << cause
    clear(world, woman, partner_of(world, woman), cause, tick)
    treated = course_uniform(woman, cause) < world.policies[year_of(tick)].cancer_treated_share
    years = course_exponential(woman, cause) / world.rates.cancer_death[int(treated), stage, age]
    if years < world.rates.cancer_death_years:
        woman.clock[CANCER_DEATH] = tick + ticks_of(years)


@rare_kernel
def _count_death(world: World, woman: Host) -> None:
    stay_out_of_line()
    tick, woman.clock[CANCER_DEATH] = as_int(woman.clock[CANCER_DEATH]), NEVER_DUE
    tally_of(world, woman, tick).cancer_deaths[whole_age(woman.born, tick)] += 1
    world.has_just_died[woman.place] = True
