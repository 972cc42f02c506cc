"""The rounds of screening programmes, at mid-year. Today's screening goes on beside them.

test -> positive -> lost, or triage -> positive -> lost, or treatment (or a cancer is recognised)

Every woman has a lifelong place in the queue, and a round reaches the front of it. So the same
women stay away from every round.
"""

from stagesim_gui.models.hpv.engine.compiler import (
    as_index,
    as_int,
    kernel,
    rare_kernel,
    stay_out_of_line,
)
from stagesim_gui.models.hpv.engine.hosts.disease import diagnose, worst_lesion
from stagesim_gui.models.hpv.engine.hosts.draws import LIFELONG, PATHWAY, SCREENING_QUEUE, uniform
from stagesim_gui.models.hpv.engine.hosts.risk import expect_screening
from stagesim_gui.models.hpv.engine.hosts.screening import treat_lesions
from stagesim_gui.models.hpv.engine.hosts.state import DIAGNOSED, NEVER_DUE, Host, World
from stagesim_gui.models.hpv.engine.hosts.times import tally_of, whole_age
from stagesim_gui.models.hpv.inputs.records import Policy, Round
from stagesim_gui.models.hpv.structure import (
    AGE_COUNT,
    BACKGROUND_COUNT,
    CANCER,
    HIGH_RISK_MASK,
    MASK_16_18,
    MAX_AGE,
    NEVER_SCREENED,
    NO_HIGH_RISK,
    NO_HIV,
    OTHER_HIGH_RISK,
    PATHWAY_STEP_COUNT,
    SCREENED_TODAY,
    TREATMENT_STEP,
    UNSCREENED_TODAY,
    WITH_16_18,
    WITH_HIV,
)


@rare_kernel
def hold_rounds(world: World, policy: Policy, now: int) -> None:
    """Hold this year's rounds of all screening programmes."""
    stay_out_of_line()
    is_due_age = world.status.is_due_age
    for age in range(AGE_COUNT):
        is_due_age[age] = False
        for index in range(policy.round_count):
            for background in range(BACKGROUND_COUNT):
                is_due_age[age] |= policy.rounds[index].is_due[background, age]
    for who in range(world.status.first_man):
        born = as_int(world.born[as_index(who)])
        if is_due_age[min(whole_age(born, now), MAX_AGE)] and born != NEVER_DUE:
            _invite(world, world.hosts[who], policy, now)


@kernel
def _invite(world: World, woman: Host, policy: Policy, now: int) -> None:
    """Screen a woman in the first round that reaches her, if any does."""
    is_screened_today = world.care[woman.place].screening_level != NEVER_SCREENED
    background = SCREENED_TODAY if is_screened_today else UNSCREENED_TODAY
    due = (WITH_HIV if woman.hiv != NO_HIV else background, whole_age(woman.born, now))
    place = _place_in_queue(world, woman, is_screened_today)
    for index in range(policy.round_count):
        offered = policy.rounds[index]
        if offered.is_due[due] and place < offered.coverage:
            expect_screening(world, woman, offered.leads_to_care, now)
            if woman.cancer != DIAGNOSED:
                _follow_pathway(world, woman, offered, now)
            return


@kernel
def _place_in_queue(world: World, woman: Host, is_screened_today: bool) -> float:
    """Her lifelong place in the queue, from 0 to 1. Women screened today are at the front."""
    draw = uniform(woman, SCREENING_QUEUE, LIFELONG)
    never: float = world.rates.screening_share[NEVER_SCREENED]
    return draw * (1 - never) if is_screened_today else 1 - never + draw * never


@kernel
def _carriage(woman: Host) -> int:
    if woman.infected & MASK_16_18:
        return WITH_16_18
    return OTHER_HIGH_RISK if woman.infected & HIGH_RISK_MASK else NO_HIGH_RISK


@kernel
def _follow_pathway(world: World, woman: Host, offered: Round, now: int) -> None:
    """Take a woman through a round's test, triage and treatment, as far as she goes."""
    age, carriage, lesion = whole_age(woman.born, now), _carriage(woman), worst_lesion(woman)
    for step in range(PATHWAY_STEP_COUNT):
        # One draw says whether she comes, and then whether the result is positive.
        draw = uniform(woman, PATHWAY + step, now)
        if draw >= offered.attends[step]:
            return
        is_positive = draw < offered.attends[step] * offered.positive[step, carriage, lesion]
        if step == TREATMENT_STEP and lesion == CANCER and is_positive:
            diagnose(world, woman, now)
            return
        tally_of(world, woman, now).procedures[as_int(offered.procedure[step]), age] += 1
        if step == TREATMENT_STEP:
            treat_lesions(world, woman, now, now)
        elif not is_positive:
            return
