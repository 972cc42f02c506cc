"""Partnerships. Women start them all, and each woman's one clock times whatever comes next.

no sex yet -> debut -> single <-> stable partnership;  a casual one leaves her single
"""

from stagesim_gui.models.hpv.engine.clocks import age_of, set_clock
from stagesim_gui.models.hpv.engine.compiler import kernel
from stagesim_gui.models.hpv.engine.draws import age_at_event, uniform
from stagesim_gui.models.hpv.engine.infection import (
    await_import,
    begin_exposure,
    end_exposure,
    expose_casually,
)
from stagesim_gui.models.hpv.engine.pools import choose_man, join_pool, leave_pool
from stagesim_gui.models.hpv.engine.state import (
    NEVER,
    NOBODY,
    PARTNERSHIP,
    PARTNERSHIP_STREAM,
    Person,
    World,
)
from stagesim_gui.models.hpv.structure import ENTRY_AGE, FEMALE, L2, L3


@kernel
def has_had_sex(person: Person) -> bool:
    return bool(person.debut_age < NEVER)


@kernel
def _next_change_age(world: World, woman: Person, age: float, is_partnered: bool) -> float:
    rates = world.rates
    if woman.abstains:
        return NEVER
    if is_partnered:
        rate_by_age = rates.separation[woman.level]
    elif has_had_sex(woman):
        rate_by_age = rates.formation[woman.level]
    else:
        rate_by_age = rates.debut[woman.level]
    return age_at_event(world.status, PARTNERSHIP_STREAM, rate_by_age, age)


@kernel
def await_change(world: World, who: int) -> None:
    woman = world.people[who]
    age = _next_change_age(world, woman, age_of(world, woman), woman.partner != NOBODY)
    set_clock(world, who, PARTNERSHIP, woman.born + age)


@kernel
def step_partnership(world: World, who: int) -> None:
    woman = world.people[who]
    if woman.partner == NOBODY:
        _seek_partner(world, who)
        await_change(world, who)
    else:
        world.tally.separations[woman.level, int(age_of(world, woman))] += 1
        end_partnership(world, who)


@kernel
def _seek_partner(world: World, who: int) -> None:
    woman = world.people[who]
    him = choose_man(world, woman)
    if him == NOBODY:
        return
    man, age = world.people[him], age_of(world, woman)
    if has_had_sex(woman):
        world.tally.new_partners[woman.level, int(age)] += 1
    else:
        _debut(world, who, age)
    man.debut_age = min(man.debut_age, age_of(world, man))
    if _is_stable(world, woman, age):
        _begin_partnership(world, who, him)
    else:
        expose_casually(world, woman, him)
        expose_casually(world, man, who)


@kernel
def _debut(world: World, who: int, age: float) -> None:
    world.people[who].debut_age = age
    if world.people[who].level == L3:
        await_import(world, who)


@kernel
def _is_stable(world: World, woman: Person, age: float) -> bool:
    chance = world.rates.stable_probability[woman.level, int(age)]
    return bool(chance > 0 and uniform(world.status, PARTNERSHIP_STREAM) < chance)


@kernel
def _begin_partnership(world: World, her: int, him: int) -> None:
    woman, man = world.people[her], world.people[him]
    leave_pool(world, man, int(man.level))
    woman.partner, man.partner = him, her
    begin_exposure(world, woman, him)
    begin_exposure(world, man, her)


@kernel
def end_partnership(world: World, who: int) -> None:
    other = int(world.people[who].partner)
    her, him = (who, other) if world.people[who].sex == FEMALE else (other, who)
    woman, man = world.people[her], world.people[him]
    end_exposure(woman, man)
    end_exposure(man, woman)
    woman.partner = man.partner = NOBODY
    join_pool(world, him, int(man.level))
    await_change(world, her)


@kernel
def give_past(world: World, who: int) -> None:
    """Play out the life so far of a woman who is alive when burn-in starts, leaving men out.

    Starting everyone single would bring a wave of marriages that burn-in would have to outlast.
    """
    woman = world.people[who]
    is_partnered = False
    age = _next_change_age(world, woman, float(ENTRY_AGE), is_partnered)
    while age < age_of(world, woman):
        if not has_had_sex(woman):
            _debut(world, who, age)
        if woman.level >= L2:
            break
        is_partnered = not is_partnered and _is_stable(world, woman, age)
        age = _next_change_age(world, woman, age, is_partnered)
    him = choose_man(world, woman) if is_partnered else NOBODY
    if him != NOBODY:
        world.people[him].debut_age = age_of(world, world.people[him])
        _begin_partnership(world, who, him)
    await_change(world, who)
