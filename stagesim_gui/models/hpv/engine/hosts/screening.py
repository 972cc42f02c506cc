"""Today's screening. A test is done at the mid-year that is nearest to its time.

cytology -> normal
         -> abnormal -> lost
                     -> ASC-US, LSIL -> repeat cytology -> normal, or colposcopy
                     -> HSIL, cancer -> colposcopy -> CIN2 or worse -> treatment
"""

from stagesim_gui.models.hpv.engine.chance import category_at
from stagesim_gui.models.hpv.engine.compiler import (
    as_index,
    as_int,
    kernel,
    rare_kernel,
    stay_out_of_line,
)
from stagesim_gui.models.hpv.engine.diary import TICKS_A_YEAR
from stagesim_gui.models.hpv.engine.hosts.disease import diagnose, worst_lesion
from stagesim_gui.models.hpv.engine.hosts.draws import (
    COLPOSCOPY,
    FIRST_SMEAR,
    FOLLOW_UP,
    LIFELONG,
    SCREENING_LEVEL,
    SMEAR,
    TREATMENT,
    ticks_of,
    uniform,
)
from stagesim_gui.models.hpv.engine.hosts.infection import clear, enter_state, partner_of
from stagesim_gui.models.hpv.engine.hosts.risk import expect_screening
from stagesim_gui.models.hpv.engine.hosts.state import (
    AWAITS_REPEAT,
    DIAGNOSED,
    NEVER_DUE,
    ROUND_COMPLETE,
    Host,
    World,
)
from stagesim_gui.models.hpv.engine.hosts.times import tally_of, whole_age
from stagesim_gui.models.hpv.structure import (
    CANCER,
    CIN2,
    CLEARS_INFECTION,
    CLEARS_LESION_ONLY,
    HSIL,
    IN_CIN1,
    INFECTED,
    INVASIVE,
    MAX_AGE,
    NEVER_SCREENED,
    NORMAL_SMEAR,
    TYPE_COUNT,
)


@kernel
def enrol(world: World, woman: Host) -> None:
    """Draw her screening level, and book her first test."""
    rates = world.rates
    level = category_at(rates.screening_share, uniform(woman, SCREENING_LEVEL, LIFELONG))
    world.care[woman.place].screening_level = level
    if level == NEVER_SCREENED:
        return
    window = min(
        rates.first_test_within[level], rates.screening_end_age - rates.screening_start_age
    )
    age = rates.screening_start_age + uniform(woman, FIRST_SMEAR, LIFELONG) * window
    while age < -woman.born / TICKS_A_YEAR:  # She is already older when burn-in starts.
        age += rates.screening_interval[level]
    _book_routine_test(world, woman, age)


@kernel
def _book_routine_test(world: World, woman: Host, age: float) -> None:
    is_due = age <= world.rates.screening_end_age
    world.next_smear[woman.place] = woman.born + ticks_of(age) if is_due else NEVER_DUE


@rare_kernel
def take_smears(world: World, now: int) -> None:
    """Give every woman the tests that fall in this year, and whatever follows them."""
    stay_out_of_line()
    for who in range(world.status.first_man):
        while world.next_smear[as_index(who)] < now + TICKS_A_YEAR // 2:
            _attend(world, world.hosts[who], as_int(world.next_smear[who]), now)


@kernel
def _attend(world: World, woman: Host, booked: int, now: int) -> None:
    """Give a woman the cytology that was booked, and book her next."""
    care, rates = world.care[woman.place], world.rates
    is_repeat, woman.last_test = woman.last_test == AWAITS_REPEAT, ROUND_COMPLETE
    if not is_repeat:
        expect_screening(world, woman, rates.smear_leads_to_care, now)
    if woman.cancer != DIAGNOSED:
        result = _cytology(world, woman, booked, now)
        if result != NORMAL_SMEAR and (is_repeat or not _is_lost(world, woman, booked, now)):
            if is_repeat or result >= HSIL:
                _colposcopy(world, woman, booked, now)
            else:
                woman.last_test = AWAITS_REPEAT
    if woman.last_test == AWAITS_REPEAT:
        world.next_smear[woman.place] = booked + ticks_of(rates.repeat_years)
    else:
        age = (booked - woman.born) / TICKS_A_YEAR
        _book_routine_test(world, woman, age + rates.screening_interval[care.screening_level])


@kernel
def _age_booked(woman: Host, booked: int) -> int:
    return min(whole_age(woman.born, booked), MAX_AGE)


@kernel
def _cytology(world: World, woman: Host, booked: int, now: int) -> int:
    tally, lesion = tally_of(world, woman, now), worst_lesion(woman)
    result = category_at(world.rates.cytology[lesion], uniform(woman, SMEAR, booked))
    tally.cytology_results[lesion, result] += 1
    tally.cytology_tests[_age_booked(woman, booked)] += 1
    return result


@kernel
def _is_lost(world: World, woman: Host, booked: int, now: int) -> bool:
    tally = tally_of(world, woman, now)
    lost = bool(uniform(woman, FOLLOW_UP, booked) < world.rates.lost_to_follow_up)
    tally.first_abnormal_results += 1
    tally.lost_to_follow_up += lost
    return lost


@kernel
def _colposcopy(world: World, woman: Host, booked: int, now: int) -> None:
    tally, lesion = tally_of(world, woman, now), worst_lesion(woman)
    result = category_at(world.rates.colposcopy[lesion], uniform(woman, COLPOSCOPY, booked))
    tally.colposcopy_results[lesion, result] += 1
    tally.colposcopies[_age_booked(woman, booked)] += 1
    if lesion == CANCER and result == CANCER:
        diagnose(world, woman, now)
    elif result >= CIN2:
        tally.treatments[_age_booked(woman, booked)] += 1
        treat_lesions(world, woman, booked, now)


@rare_kernel
def treat_lesions(world: World, woman: Host, occasion: int, now: int) -> None:
    """Treat all of a woman's lesions, with one outcome. A cancer is left as it is."""
    stay_out_of_line()
    outcome = category_at(world.rates.treatment[woman.hiv], uniform(woman, TREATMENT, occasion))
    tally_of(world, woman, now).treatment_outcomes[outcome] += 1
    for hpv_type in range(TYPE_COUNT):
        if IN_CIN1 <= woman.state[hpv_type] < INVASIVE:
            if outcome == CLEARS_INFECTION:
                clear(world, woman, partner_of(world, woman), as_index(hpv_type), now)
            elif outcome == CLEARS_LESION_ONLY:
                enter_state(world, woman, as_index(hpv_type), INFECTED, now)
