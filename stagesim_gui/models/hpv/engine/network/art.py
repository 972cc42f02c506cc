"""Places on ART, which are filled again at short, even intervals.

Coverage and places are national. So each simulated person counts for the people of their sex and
age band in the nation, which is younger and keeps growing.
"""

from stagesim_gui.models.hpv.engine.compiler import as_index, kernel, rare_kernel, stay_out_of_line
from stagesim_gui.models.hpv.engine.network.draws import uniform
from stagesim_gui.models.hpv.engine.network.headcount import cohort_of, column_of_cohort
from stagesim_gui.models.hpv.engine.network.hiv import start_or_stop_art
from stagesim_gui.models.hpv.engine.network.state import HIV_STREAM, LIVING, Person, World
from stagesim_gui.models.hpv.structure import (
    AGE_COUNT,
    LEVEL_COUNT,
    ON_ART,
    SEX_COUNT,
    STANDARD_BAND_COUNT,
    STANDARD_BAND_OF_AGE,
)


@rare_kernel
def list_people_with_hiv(world: World) -> int:
    """Put everyone with HIV in `world.hiv_list`, and return their number."""
    stay_out_of_line()
    count = 0
    for who in range(len(world.has_hiv)):
        world.hiv_list[as_index(count)] = who
        count += world.has_hiv[as_index(who)]
    return count


@rare_kernel
def allocate_art(world: World, may_withdraw: bool) -> None:
    """Start people on ART to fill the free places or, if allowed, stop those over the limit.

    Everyone eligible has the same chance of a free place, and every patient of losing one.
    """
    stay_out_of_line()
    status, policy, count = world.status, world.policy, list_people_with_hiv(world)
    _weigh_bands(world)
    everyone = treated = eligible = 0.0
    for index in range(count):
        person = world.people[world.hiv_list[index]]
        weight = _weight(world, person)
        everyone += weight
        treated += weight * (person.hiv == ON_ART)
        eligible += weight * (policy.eligible_from <= person.hiv < ON_ART)
    if not policy.art_is_frozen:
        status.art_places = policy.art_coverage * everyone
    free = status.art_places - treated
    if free > 0 and eligible > 0:
        _move(world, count, policy.eligible_from, ON_ART - 1, free / eligible)
    elif free < 0 and may_withdraw:
        _move(world, count, ON_ART, ON_ART, -free / treated)


@kernel
def _weigh_bands(world: World) -> None:
    """Work out how many people in the nation each simulated one counts for, by sex and age."""
    weights = world.status.national_weight
    for sex in range(SEX_COUNT):
        for band in range(STANDARD_BAND_COUNT):
            weights[sex, band] = 0
        for age in range(AGE_COUNT):
            for level in range(LEVEL_COUNT):
                living = world.status.headcount[sex, level, column_of_cohort(world, age), LIVING]
                weights[sex, STANDARD_BAND_OF_AGE[age]] += living
        for band in range(STANDARD_BAND_COUNT):
            weights[sex, band] = world.policy.nation[sex, band] / max(weights[sex, band], 1.0)


@kernel
def _weight(world: World, person: Person) -> float:
    """The people in the nation whom this one counts for."""
    band = STANDARD_BAND_OF_AGE[cohort_of(world, person)]
    return 0.0 if person.is_stand_in else float(world.status.national_weight[person.sex, band])


@rare_kernel
def _move(world: World, count: int, first_state: int, last_state: int, share: float) -> None:
    """Start or stop ART in this share of the people in these states.

    They are evenly spaced in the list, from a random start.
    """
    stay_out_of_line()
    due = uniform(world.status, HIV_STREAM)
    for index in range(count):
        who = as_index(world.hiv_list[index])
        due += min(share, 1.0) * (first_state <= world.people[who].hiv <= last_state)
        if due >= 1:
            due -= 1
            start_or_stop_art(world, who)
