"""Expected cancers: what counting them would give, with far less noise.

Beside the course that each high-risk infection happens to take, every woman carries the chances of
the courses that it could have taken, added up by group of types. They move by the matrix
exponential of her rates, from one mid-year to the next. Screening takes from each state the share
that it would have treated or found.
"""

import numpy as np

from stagesim_gui.models.hpv.engine.compiler import (
    as_index,
    as_int,
    kernel,
    prefetch,
    rare_kernel,
    stay_out_of_line,
)
from stagesim_gui.models.hpv.engine.hosts.lanes import add_lesions, move_lesions
from stagesim_gui.models.hpv.engine.hosts.state import Host, Risk, World
from stagesim_gui.models.hpv.engine.hosts.times import whole_age
from stagesim_gui.models.hpv.engine.tally import Tally
from stagesim_gui.models.hpv.inputs.records import Floats
from stagesim_gui.models.hpv.structure import (
    CANCER,
    CIN3,
    CLEARS_LESION_ONLY,
    DISTANT,
    FAILS,
    GROUP_OF_TYPE,
    HIGH_RISK_COUNT,
    IN_CIN1,
    INFECTED,
    INVASIVE,
    LESION_OF_STATE,
    LOCAL,
    MASK_16_18,
    NO_HIV,
    OTHER_HIGH_RISK,
    REGIONAL,
    TYPE_COUNT,
    WITH_16_18,
)

OF_16, OF_18, OF_HRC, OF_HRNC = range(HIGH_RISK_COUNT)
FROM_OTHER_TYPES = 1 - 1 / np.bincount(GROUP_OF_TYPE)
"""For an infection in each group, the share of the group's cancers that its other types cause."""
RISKS_AHEAD = 6


@kernel
def expect_lesions(world: World, woman: Host, hpv_type: int) -> None:
    """Note a new infection, which joins her risk at the next mid-year."""
    group, who = as_index(GROUP_OF_TYPE[hpv_type]), as_index(woman.place)
    if (group < HIGH_RISK_COUNT) & (not woman.is_stand_in):
        world.new_infections[as_index(who * HIGH_RISK_COUNT + group)] += 1
        world.is_at_risk[who] = True


@kernel
def _take_in_infections(world: World, who: int, age: int) -> None:
    """Add to her risk the infections since the last mid-year, as half a year old."""
    risk, new = world.risks[who], world.new_infections[who * HIGH_RISK_COUNT :]
    if new[OF_16] | new[OF_18] | new[OF_HRC] | new[OF_HRNC]:
        add_lesions(risk.lesions, new, world.outlook.after_half_a_year[risk.hiv, age])
        new[OF_16] = new[OF_18] = new[OF_HRC] = new[OF_HRNC] = 0


@rare_kernel
def carry_risks(world: World) -> None:
    """Move every woman's risk on to the next mid-year, and count the cancers that it holds."""
    stay_out_of_line()
    status, listed = world.status, world.status.visits
    tally = world.tallies[status.year]
    for first in range(0, len(world.risks), len(listed)):
        count = 0
        for who in range(first, min(first + len(listed), len(world.risks))):
            listed[as_index(count)] = who
            count += world.is_at_risk[as_index(who)]
        for index in range(count):
            for line in range(3):
                prefetch(
                    world.risks, as_int(listed[as_index(min(index + RISKS_AHEAD, count - 1))]), line
                )
            _carry(world, as_index(listed[index]), tally)


@kernel
def _carry(world: World, who: int, tally: Tally) -> None:
    risk = world.risks[who]
    age, has_hiv = as_index(risk.cohort_less_year + world.status.year), int(risk.hiv != NO_HIV)
    _take_in_infections(world, who, age)
    move_lesions(risk.lesions, world.outlook.lesions[risk.hiv, age])
    onsets = _first_onsets(risk)
    for group in range(HIGH_RISK_COUNT):
        tally.expected_onsets[has_hiv, age, group] += onsets[group]
    stages = (risk.undiagnosed[LOCAL], risk.undiagnosed[REGIONAL], risk.undiagnosed[DISTANT])
    began, moves = onsets[0] + onsets[1] + (onsets[2] + onsets[3]), world.outlook.stages
    for stage in range(len(stages)):
        tally.expected_undiagnosed[has_hiv, age, stage] += stages[stage]
        left = began * world.outlook.stage_after_onset[stage]
        for origin in range(stage + 1):
            left += stages[origin] * moves[origin, stage]
        risk.undiagnosed[stage] = left


@kernel
def _first_onsets(risk: Risk) -> tuple[float, float, float, float]:
    """Each group's onsets in the year, less those in a woman who has a cancer from another type."""
    so_far, new = risk.onsets_so_far, risk.lesions[INVASIVE]
    one = np.float32(1)
    free = (one - so_far[0], one - so_far[1], one - so_far[2], one - so_far[3])
    of_16_18, of_others = free[OF_16] * free[OF_18], free[OF_HRC] * free[OF_HRNC]
    own_hrc = one - so_far[OF_HRC] * np.float32(FROM_OTHER_TYPES[OF_HRC])
    own_hrnc = one - so_far[OF_HRNC] * np.float32(FROM_OTHER_TYPES[OF_HRNC])
    onsets = (
        new[OF_16] * free[OF_18] * of_others,
        new[OF_18] * free[OF_16] * of_others,
        new[OF_HRC] * of_16_18 * own_hrc * free[OF_HRNC],
        new[OF_HRNC] * of_16_18 * own_hrnc * free[OF_HRC],
    )
    for group in range(HIGH_RISK_COUNT):
        so_far[group] = min(so_far[group] + new[group], one)
    return onsets


@rare_kernel
def expect_screening(world: World, woman: Host, leads_to_care: Floats, tick: int) -> None:
    """Take from her risk what a test would treat or find, before she has it.

    `leads_to_care` is the chance of that, by the types that she carries and her worst lesion. Her
    infections of the other groups are taken as they are, since they can bring her to treatment too.
    """
    stay_out_of_line()
    if woman.place >= len(world.risks) or not world.is_at_risk[woman.place]:
        return
    _take_in_infections(world, as_index(woman.place), whole_age(woman.born, tick))
    risk, outcomes = world.risks[woman.place], world.rates.treatment[woman.hiv]
    carriage = WITH_16_18 if woman.infected & MASK_16_18 else OTHER_HIGH_RISK
    for group in range(HIGH_RISK_COUNT):
        chances = leads_to_care[WITH_16_18 if group < OF_HRC else carriage]
        beside = _worst_lesion_outside(woman, group)
        for state in range(IN_CIN1, INVASIVE):
            treated = risk.lesions[state, group] * chances[max(LESION_OF_STATE[state], beside)]
            risk.lesions[state, group] -= treated * (1 - outcomes[FAILS])
            risk.lesions[INFECTED, group] += treated * outcomes[CLEARS_LESION_ONLY]
    found = _chance_of_finding_cancer(risk, leads_to_care[:, CANCER], carriage)
    counts = world.tallies[world.status.year].expected_found[int(woman.hiv != NO_HIV)]
    for stage in range(len(risk.undiagnosed)):
        counts[whole_age(woman.born, tick), stage] += risk.undiagnosed[stage] * found
        risk.undiagnosed[stage] *= 1 - found


@kernel
def _worst_lesion_outside(woman: Host, group: int) -> int:
    """Her gravest lesion short of cancer, over the types of the other groups."""
    worst = 0
    for hpv_type in range(TYPE_COUNT):
        worst = max(worst, woman.state[hpv_type] * (GROUP_OF_TYPE[hpv_type] != group))
    return min(as_int(LESION_OF_STATE[worst]), CIN3)


@kernel
def _chance_of_finding_cancer(risk: Risk, by_carriage: Floats, carriage: int) -> float:
    so_far = risk.onsets_so_far
    of_16_18, of_others = so_far[OF_16] + so_far[OF_18], so_far[OF_HRC] + so_far[OF_HRNC]
    found = of_16_18 * by_carriage[WITH_16_18] + of_others * by_carriage[carriage]
    return float(found / (of_16_18 + of_others)) if found > 0 else 0.0
