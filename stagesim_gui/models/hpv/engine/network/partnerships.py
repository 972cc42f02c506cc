"""Partnerships. Women start them all, and each woman's one clock times whatever comes next.

no sex yet -> debut -> single <-> stable partnership;  a casual one leaves her single

The same clock starts and ends her spell of selling sex, in which she has no other partners.
"""

from stagesim_gui.models.hpv.engine.compiler import as_index, kernel, rare_kernel, stay_out_of_line
from stagesim_gui.models.hpv.engine.diary import (
    CASUAL_CONTACT,
    IS_WITHDRAWN,
    MEETS_OUTSIDER,
    NOBODY,
    PAID_SEX_TURNS,
    PARTNERSHIP_BEGINS,
    PARTNERSHIP_ENDS,
)
from stagesim_gui.models.hpv.engine.network.clocks import age_of, set_clock, stop_clock, whole_age
from stagesim_gui.models.hpv.engine.network.draws import age_at_event, uniform, waiting_years
from stagesim_gui.models.hpv.engine.network.headcount import (
    be_chosen,
    change_active,
    change_headcount,
    has_had_sex,
    note_debut,
    tally_of,
)
from stagesim_gui.models.hpv.engine.network.hiv import (
    end_hiv_exposure,
    expose_couple,
    expose_once_to_hiv,
)
from stagesim_gui.models.hpv.engine.network.notes import note, note_pair
from stagesim_gui.models.hpv.engine.network.pools import (
    choose_man,
    join_pools,
    leave_pools,
    mixing_band,
)
from stagesim_gui.models.hpv.engine.network.spells import spell_is_due_to_turn, turn_spell
from stagesim_gui.models.hpv.engine.network.state import (
    LIVING,
    OUTSIDER,
    OUTSIDER_STREAM,
    PARTNERED,
    PARTNERSHIP,
    PARTNERSHIP_STREAM,
    PAYING,
    Person,
    World,
)
from stagesim_gui.models.hpv.inputs.records import NEVER
from stagesim_gui.models.hpv.structure import ENTRY_AGE, FEMALE, L2


@kernel
def _next_change_age(world: World, woman: Person, age: float, is_partnered: bool) -> float:
    """Draw her age at her debut, her next partner or her separation, whichever she awaits."""
    rates = world.rates
    if woman.in_paid_sex and has_had_sex(woman):  # See `sex_work.py`.
        return NEVER
    if is_partnered:
        cumulative = rates.separation_cumulative[woman.level]
    elif has_had_sex(woman):
        cumulative = rates.formation_cumulative[woman.level]
    else:
        cumulative = rates.debut_cumulative[woman.level]
    return age_at_event(world.status, PARTNERSHIP_STREAM, cumulative, age)


@kernel
def await_change(world: World, who: int) -> None:
    """Set her clock for her debut, next partner or separation, or the turn of her spell."""
    woman = world.people[who]
    time = woman.born + _next_change_age(
        world, woman, age_of(world, woman), woman.partner != NOBODY
    )
    set_clock(world, who, PARTNERSHIP, min(time, woman.spell_changes))


@kernel
def step_partnership(world: World, who: int) -> None:
    """Do what her clock was set for."""
    woman = world.people[who]
    if woman.partner != NOBODY:
        world.tally.separations[woman.level, whole_age(world, woman)] += 1
        end_partnership(world, who)
        return
    if spell_is_due_to_turn(world, who):
        _turn_her_spell(world, who)
    else:
        _seek_partner(world, who)
    await_change(world, who)


@rare_kernel
def _turn_her_spell(world: World, who: int) -> None:
    """Start or end her selling sex. The start is her debut, if she had none."""
    stay_out_of_line()
    woman = world.people[who]
    if not has_had_sex(woman):
        note_debut(world, who, int(woman.spell_changes - woman.born))
    turn_spell(world, who)
    if woman.in_paid_sex:
        _await_outsider(world, who)
    else:
        stop_clock(woman, OUTSIDER)


@rare_kernel
def step_client(world: World, him: int) -> None:
    """Start or end his paying for sex, if that is due, and set his clock for the next turn."""
    stay_out_of_line()
    man = world.people[him]
    while spell_is_due_to_turn(world, him):
        if not has_had_sex(man):
            note_debut(world, him, int(world.rates.youngest_in_paid_sex))
        leave_pools(world, man)
        turn_spell(world, him)
        join_pools(world, him, mixing_band(age_of(world, man)))
    set_clock(world, him, PAYING, man.spell_changes)


@kernel
def _seek_partner(world: World, who: int) -> None:
    """Let a single woman choose a man, for a stable partnership or a casual contact."""
    woman = world.people[who]
    age = age_of(world, woman)
    stable = world.rates.stable_probability[woman.level, as_index(age)]
    if world.policy.contacts_given_up > 0 and has_had_sex(woman):
        sought = 1 - (1 - stable) * world.policy.contacts_given_up
        if uniform(world.status, PARTNERSHIP_STREAM) >= sought:
            return
        stable /= sought
    him = choose_man(world, woman)
    if him == NOBODY:
        return
    him = as_index(him)
    if has_had_sex(woman):
        tally_of(world, woman).new_partners[woman.level, as_index(age)] += 1
    else:
        _debut(world, who, age)
    if _is_stable(world, stable):
        _begin_partnership(world, who, him)
    else:
        _meet_once(world, who, him)


@kernel
def _meet_once(world: World, her: int, him: int) -> None:
    """Have a casual contact. In a stand-in's, only she can catch anything."""
    affects_him = not world.people[her].is_stand_in
    if affects_him:
        be_chosen(world, him)
    note_pair(world, CASUAL_CONTACT, her, him, affects_him)
    if world.policy.hiv_has_arrived:
        expose_once_to_hiv(world, her, him, affects_him, 1.0)


@rare_kernel
def _await_outsider(world: World, who: int) -> None:
    """Set her clock for when she next meets a type of HPV from outside the population."""
    wait = waiting_years(world.status, OUTSIDER_STREAM, world.rates.total_import_hazard)
    set_clock(world, who, OUTSIDER, world.status.now + wait)


@kernel
def meet_outsider(world: World, who: int) -> None:
    """Note that a woman who sells sex meets a type from outside, and set her clock for the next."""
    note(world, MEETS_OUTSIDER, who, 0)
    _await_outsider(world, who)


@kernel
def _debut(world: World, who: int, age: float) -> None:
    note_debut(world, who, int(age))
    if world.people[who].in_paid_sex:
        note(world, PAID_SEX_TURNS, who, True)
        _await_outsider(world, who)


@kernel
def _is_stable(world: World, chance: float) -> bool:
    return bool(chance > 0 and uniform(world.status, PARTNERSHIP_STREAM) < chance)


@kernel
def _begin_partnership(world: World, her: int, him: int) -> None:
    woman, man = world.people[her], world.people[him]
    be_chosen(world, him)
    _set_partner(world, him, her)
    woman.partner = him
    _count_couple(world, woman, man, 1)
    note_pair(world, PARTNERSHIP_BEGINS, her, him, 0)
    if woman.hiv | man.hiv:
        expose_couple(world, her, him)


@kernel
def end_partnership(world: World, who: int) -> None:
    """End this person's stable partnership, which leaves both partners single."""
    other = as_index(world.people[who].partner)
    her, him = (who, other) if world.people[who].sex == FEMALE else (other, who)
    woman, man = world.people[her], world.people[him]
    note_pair(world, PARTNERSHIP_ENDS, her, him, 0)
    end_hiv_exposure(woman)
    end_hiv_exposure(man)
    _set_partner(world, him, NOBODY)
    woman.partner = NOBODY
    _count_couple(world, woman, man, -1)
    await_change(world, her)


@rare_kernel
def withdraw(world: World, who: int) -> None:
    """End a woman's partnership or paid sex for good, and count her no more."""
    stay_out_of_line()
    woman = world.people[who]
    if world.alive[who]:
        if woman.partner != NOBODY:
            end_partnership(world, who)
        stop_clock(woman, PARTNERSHIP)
        stop_clock(woman, OUTSIDER)
        change_headcount(world, woman, LIVING, -1)
        change_active(world, woman, -1)
        woman.in_paid_sex, woman.is_stand_in = False, True
        note(world, IS_WITHDRAWN, who, 0)


@kernel
def _count_couple(world: World, woman: Person, man: Person, change: int) -> None:
    change_headcount(world, woman, PARTNERED, change)
    change_headcount(world, man, PARTNERED, change)


@kernel
def _set_partner(world: World, him: int, her: int) -> None:
    man = world.people[him]
    leave_pools(world, man)
    man.partner = her
    join_pools(world, him, mixing_band(age_of(world, man)))


@rare_kernel
def give_past(world: World, who: int) -> None:
    """Play out the life so far of a woman who is alive when burn-in starts, leaving men out.

    Starting everyone single would bring a wave of marriages that burn-in would have to outlast.
    """
    woman = world.people[who]
    is_partnered = False
    age = _next_change_age(world, woman, float(ENTRY_AGE), is_partnered)
    while age < min(age_of(world, woman), woman.spell_changes - woman.born):
        if not has_had_sex(woman):
            _debut(world, who, age)
        if woman.level >= L2:
            break
        stable = world.rates.stable_probability[woman.level, as_index(age)]
        is_partnered = not is_partnered and _is_stable(world, stable)
        age = _next_change_age(world, woman, age, is_partnered)
    while spell_is_due_to_turn(world, who):
        _turn_her_spell(world, who)
    him = choose_man(world, woman) if is_partnered else NOBODY
    if him != NOBODY:
        _begin_partnership(world, who, him)
    await_change(world, who)
