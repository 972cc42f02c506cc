"""Entry and death. People enter at age 10, evenly spaced in time.

So few women sell sex at any time that their luck would steer the whole epidemic. Stand-ins are
therefore simulated beside them: extra L3 women who are counted nowhere, and leave when their spell
ends. They catch infections as the others do. With k women simulated for each real one, one paid
contact in k can infect the client, so the mean is that of a large population.
"""

import math

from stagesim_gui.models.hpv.engine.chance import category_at
from stagesim_gui.models.hpv.engine.compiler import kernel
from stagesim_gui.models.hpv.engine.diary import DIES, NOBODY, PAID_SEX_TURNS
from stagesim_gui.models.hpv.engine.network.clocks import age_of, set_clock, stop_clock
from stagesim_gui.models.hpv.engine.network.draws import age_at_event, uniform
from stagesim_gui.models.hpv.engine.network.headcount import (
    change_active,
    change_headcount,
    has_had_sex,
)
from stagesim_gui.models.hpv.engine.network.notes import note
from stagesim_gui.models.hpv.engine.network.partnerships import (
    await_change,
    end_partnership,
    step_client,
)
from stagesim_gui.models.hpv.engine.network.pools import join_pools, leave_pools, mixing_band
from stagesim_gui.models.hpv.engine.network.spells import plan_spell
from stagesim_gui.models.hpv.engine.network.state import (
    CLOCK_COUNT,
    DEMOGRAPHY_STREAM,
    LIFE,
    LIVING,
    NO_DEBUT,
    STAND_INS,
    World,
)
from stagesim_gui.models.hpv.inputs.records import NEVER
from stagesim_gui.models.hpv.structure import (
    ENTRY_AGE,
    FEMALE,
    L2,
    L3,
    MALE,
    MAX_AGE,
    NO_HIV,
)

GOLDEN_RATIO = (1 + math.sqrt(5)) / 2
BEFORE_SPELL_ENDS_YEARS = 1e-9
"""A stand-in leaves this much early. The calendar would put two events at one time in an order
that depends on how it is laid out."""


@kernel
def next_entry_time(world: World) -> float:
    """When the next person or stand-in enters. The first did so a life before burn-in starts."""
    return min(_entry_time(world, False), _entry_time(world, True))


@kernel
def _entry_time(world: World, of_stand_in: bool) -> float:
    status, rates = world.status, world.rates
    before = status.ring_entrants[FEMALE, STAND_INS] if of_stand_in else status.entrants
    a_year = rates.stand_ins_per_year if of_stand_in else rates.entrants_per_year
    return float((before + 0.5) / a_year - (MAX_AGE - ENTRY_AGE))


@kernel
def create_entrant(world: World) -> int:
    """Fill the next place in the right ring with someone who has yet to enter, and return it."""
    status, rates, born = world.status, world.rates, next_entry_time(world) - ENTRY_AGE
    sex, ring = _next_ring(world)
    who: int = (
        status.ring_start[sex, ring] + status.ring_entrants[sex, ring] % status.ring_size[sex, ring]
    )
    status.ring_entrants[sex, ring] += 1
    person = world.people[who]
    person.sex, person.level, person.born = sex, min(ring, L3), born
    person.is_stand_in = ring == STAND_INS
    plan_spell(world, who, ring)
    age = age_at_event(status, DEMOGRAPHY_STREAM, rates.death_cumulative[sex], float(ENTRY_AGE))
    leaves = person.spell_ends - BEFORE_SPELL_ENDS_YEARS if person.is_stand_in else NEVER
    person.dies = min(born + min(age, MAX_AGE), leaves)
    may_abstain = sex == FEMALE and ring == L2
    person.abstains = (
        may_abstain and uniform(status, DEMOGRAPHY_STREAM) < rates.abstaining_share_of_l2
    )
    person.partner, person.debut_age = NOBODY, NO_DEBUT
    person.hiv = person.next_hiv_state = NO_HIV
    return who


@kernel
def _next_ring(world: World) -> tuple[int, int]:
    """The sex and the ring of whoever enters next."""
    if _entry_time(world, True) < _entry_time(world, False):
        return FEMALE, STAND_INS
    before, male_share = world.status.entrants, world.rates.male_share
    world.status.entrants += 1
    sex = MALE if int((before + 1) * male_share) > int(before * male_share) else FEMALE
    return sex, _draw_level(world, sex)


@kernel
def _draw_level(world: World, sex: int) -> int:
    """Draw an entrant's activity level, by golden-ratio steps from a random start.

    They give each entrant the right chances, and spread the few L3 women evenly over time, which
    removes much of the noise.
    """
    status = world.status
    status.level_phase[sex] = (status.level_phase[sex] + GOLDEN_RATIO) % 1.0
    return category_at(world.rates.level_share[sex], status.level_phase[sex])


@kernel
def enter(world: World, who: int) -> None:
    """Bring an entrant into the population, and set their first clocks."""
    person = world.people[who]
    world.alive[who] = True
    change_headcount(world, person, LIVING, 1)
    set_clock(world, who, LIFE, person.dies)
    if person.sex == MALE:
        join_pools(world, who, mixing_band(age_of(world, person)))
        if person.in_paid_sex:
            note(world, PAID_SEX_TURNS, who, True)
        step_client(world, who)
    elif not person.abstains:
        await_change(world, who)


@kernel
def die(world: World, who: int) -> None:
    """Take a person out of the population, any partnership and the pools, and stop all clocks."""
    person = world.people[who]
    if person.partner != NOBODY:
        end_partnership(world, who)
    if person.sex == MALE:
        leave_pools(world, person)
    world.alive[who] = world.has_hiv[who] = False
    change_headcount(world, person, LIVING, -1)
    if has_had_sex(person):
        change_active(world, person, -1)
    note(world, DIES, who, 0)
    for clock in range(CLOCK_COUNT):
        stop_clock(person, clock)
