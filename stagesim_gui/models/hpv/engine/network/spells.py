"""Spells of paid sex: when in life an L3 woman sells it, and an L3 man buys it.

Her spell starts after a gamma time of shape 2, and his at once, from the youngest age for paid sex.
Both last an exponential time. Without spells, all of L3 is in paid sex for life.
"""

import math

import numpy as np

from stagesim_gui.models.hpv.engine.compiler import kernel
from stagesim_gui.models.hpv.engine.diary import PAID_SEX_TURNS
from stagesim_gui.models.hpv.engine.network.clocks import whole_age
from stagesim_gui.models.hpv.engine.network.headcount import has_had_sex
from stagesim_gui.models.hpv.engine.network.notes import note
from stagesim_gui.models.hpv.engine.network.state import Person, World
from stagesim_gui.models.hpv.inputs.records import NEVER
from stagesim_gui.models.hpv.structure import FEMALE, L3, MALE, SELLING

SPELL_STEPS = 1.2207440846057596 ** -np.arange(1.0, 4.0)
"""Multiples of these fill a cube evenly, as the golden ratio's do a line. The base has x⁴=x+1."""


@kernel
def plan_spell(world: World, who: int, ring: int) -> None:
    """Give an entrant the times of a spell, if they are to have one."""
    person, rates = world.people[who], world.rates
    person.in_paid_sex = person.level == L3 and not rates.has_spells
    person.spell_changes = person.spell_ends = NEVER
    if person.level == L3 and rates.has_spells:
        wait = (_even_wait(world, person, ring, 1) + _even_wait(world, person, ring, 2)) / 2
        age = rates.youngest_in_paid_sex + wait * rates.years_until_spell[person.sex]
        years = _even_wait(world, person, ring, 0) * rates.years_in_spell[person.sex]
        person.spell_changes = person.born + age
        person.spell_ends = person.spell_changes + years


@kernel
def _even_wait(world: World, person: Person, ring: int, which: int) -> float:
    """An exponential time with mean 1. Successive ones are spread evenly, to cut the noise."""
    phases = world.status.spell_phase[person.sex, ring]
    phases[which] = (phases[which] + SPELL_STEPS[which]) % 1.0
    return -math.log(1 - phases[which])


@kernel
def turn_spell(world: World, who: int) -> None:
    """Start their spell or, if they are in it, end it."""
    person = world.people[who]
    person.in_paid_sex = not person.in_paid_sex
    person.spell_changes = person.spell_ends if person.in_paid_sex else NEVER
    note(world, PAID_SEX_TURNS, who, person.in_paid_sex)


@kernel
def spell_is_due_to_turn(world: World, who: int) -> bool:
    """Whether the time has come for their spell to start or end."""
    return bool(world.people[who].spell_changes <= world.status.now)


@kernel
def way_of_life(woman: Person) -> int:
    """The row of the rates by which she finds partners: SELLING, or else her level."""
    return SELLING if woman.in_paid_sex else int(np.int64(woman.level))


@kernel
def sells_sex(world: World, who: int) -> bool:
    """Whether she is alive, in paid sex now, and past her debut."""
    woman = world.people[who]
    return bool(world.alive[who] and woman.in_paid_sex and has_had_sex(woman))


@kernel
def has_clients(world: World, who: int) -> bool:
    """Whether she sells sex, and is of an age to find clients."""
    if not sells_sex(world, who):
        return False
    return bool(world.rates.formation[SELLING, whole_age(world, world.people[who])] > 0)


@kernel
def places_of_l3_women(world: World) -> range:
    """The places in `world.people` of all L3 women, stand-ins included."""
    return range(world.status.ring_start[FEMALE, L3], world.status.ring_start[MALE, 0])
