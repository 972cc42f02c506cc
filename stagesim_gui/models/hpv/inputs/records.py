"""The layout of the records in which the kernels get their rates and each year's policy."""

from typing import Any, Final, TypeAlias

import numpy as np
from numpy.typing import NDArray

from stagesim_gui.models.hpv.structure import (
    AGE_COUNT,
    BACKGROUND_COUNT,
    CANCER_STAGES,
    CARRIAGE_COUNT,
    CYTOLOGY_RESULTS,
    GROUPS,
    HIGH_RISK_COUNT,
    HIV_STATE_COUNT,
    INVASIVE,
    LESIONS,
    LEVEL_COUNT,
    MIXING_BAND_COUNT,
    MOST_PROGRAMMES,
    PARTNERSHIP_KINDS,
    PATHWAY_STEP_COUNT,
    SCREENING_LEVELS,
    SEXES,
    STANDARD_BAND_COUNT,
    STEP_COUNT,
    TREATMENT_OUTCOMES,
    TYPE_COUNT,
    WAY_OF_LIFE_COUNT,
)

# mypy cannot see the fields of a record. The dtypes below declare them, and numba checks them.
Floats: TypeAlias = NDArray[np.float64]
Offer: TypeAlias = Any
Outlook: TypeAlias = Any
Policy: TypeAlias = Any
Rates: TypeAlias = Any
Round: TypeAlias = Any
Records: TypeAlias = Any

NEVER: Final = np.inf
HAZARD_GUIDES: Final = 2048

_SEX, _AGE, _GROUP, _LEVEL = len(SEXES), AGE_COUNT, len(GROUPS), LEVEL_COUNT
_BAND, _STAGE = MIXING_BAND_COUNT, len(CANCER_STAGES)
_WAY = WAY_OF_LIFE_COUNT
_LESION, _HABIT, _HIV = len(LESIONS), len(SCREENING_LEVELS), HIV_STATE_COUNT


def record_of(*fields: tuple[Any, ...], multiple: int = 8) -> np.dtype[np.void]:
    """The type of a record with these fields. Each has a name, a type and perhaps a shape.

    The gaps that alignment leaves are fields too, so that equal records have equal bytes. Its size
    is a multiple of so many bytes.
    """
    filled: list[tuple[Any, ...]] = []
    for field in (*fields, None):
        size = np.dtype(filled).itemsize
        if gap := -size % (min(np.dtype(field[1]).itemsize, 8) if field else multiple):
            filled.append((f"gap_at_{size}", "u1", gap))
        filled += [field] if field else []
    return np.dtype((np.record, np.dtype(filled, align=True)))


RATES: Final = record_of(
    # Rates are per year, and constant within a single year of age.
    ("death", "f8", (_SEX, _AGE)),
    ("entrants_per_year", "f8"),
    ("male_share", "f8"),
    ("level_share", "f8", (_SEX, _LEVEL)),
    ("abstaining_share_of_l2", "f8"),
    ("debut", "f8", (_LEVEL, _AGE)),
    ("formation", "f8", (_WAY, _AGE)),
    ("stable_probability", "f8", (_LEVEL, _AGE)),
    ("separation", "f8", (_LEVEL, _AGE)),
    # The same rates added up from birth to each birthday, for `age_at_event`.
    ("death_cumulative", "f8", (_SEX, _AGE + 1)),
    ("debut_cumulative", "f8", (_LEVEL, _AGE + 1)),
    ("formation_cumulative", "f8", (_WAY, _AGE + 1)),
    ("separation_cumulative", "f8", (_LEVEL, _AGE + 1)),
    ("level_choice", "f8", (_WAY, _LEVEL)),  # By her way of life, then his level.
    ("age_choice", "f8", (_WAY, _BAND, _BAND)),  # By her way of life and age, then his age.
    ("has_spells", "?"),  # If not, L3 women sell sex from debut, and L3 men buy it, for life.
    ("youngest_in_paid_sex", "f8"),
    ("years_until_spell", "f8", _SEX),  # From that age. Both are means.
    ("years_in_spell", "f8", _SEX),
    ("simulated_per_seller", "f8"),  # Stand-ins included. See `engine/network/people.py`.
    ("stand_ins_per_year", "f8"),
    ("paid_share_passing_hpv", "f8"),
    ("client_age_cumulative", "f8", _BAND),
    ("ticket_rate", "f8"),  # The most clients a year. See `engine/network/sex_work.py`.
    ("years_to_catch_from_partner", "f8", (_HIV, _SEX, TYPE_COUNT)),  # The mean, by who catches.
    ("contact_transmission", "f8", (2, _HIV, _SEX, TYPE_COUNT)),  # Unpaid or paid; source's sex.
    ("immunity", "f8", _SEX),
    ("import_hazard", "f8", TYPE_COUNT),
    ("total_import_hazard", "f8"),
    ("initial_prevalence", "f8", TYPE_COUNT),
    ("course", "f8", (_SEX, _GROUP, INVASIVE, _AGE, STEP_COUNT)),
    ("hiv_effect", "f8", (_HIV, INVASIVE, STEP_COUNT)),  # Multiplies `course`.
    ("next_state", "u1", (INVASIVE, STEP_COUNT + 1)),  # After each step, then after none.
    ("last_cin3_phase", "u1"),
    ("years_between_steps", "f8", (_HIV, _GROUP, INVASIVE)),  # Women's. See `enter_state`.
    ("step_cumulative", "f4", (_HIV, _GROUP, INVASIVE, _AGE, STEP_COUNT + 1)),
    # Men's clearance of type 16 without HIV, and the inverse of its sum. See `await_clearance`.
    ("male_clearance_cumulative", "f8", _AGE + 1),
    ("male_years_infected", "f8", _AGE),  # One over the rate.
    ("guides_per_hazard", "f8"),
    ("birthday_at_hazard", "u1", HAZARD_GUIDES + 1),
    ("male_slowness", "f8", (_HIV, TYPE_COUNT)),  # One over the relative rate.
    ("cancer_advance", "f8", _STAGE),
    ("symptoms", "f8", _STAGE),
    ("cancer_death", "f8", (2, _STAGE, _AGE)),  # Untreated, then treated; age at diagnosis.
    ("cancer_death_years", "f8"),
    ("screening_share", "f8", _HABIT + 1),
    ("screening_start_age", "f8"),
    ("screening_end_age", "f8"),
    ("first_test_within", "f8", _HABIT),
    ("screening_interval", "f8", _HABIT),
    ("lost_to_follow_up", "f8"),
    ("repeat_years", "f8"),
    ("cytology", "f8", (_LESION, len(CYTOLOGY_RESULTS))),
    ("colposcopy", "f8", (_LESION, _LESION)),
    ("smear_leads_to_care", "f8", (CARRIAGE_COUNT, _LESION)),  # As a round's `leads_to_care`.
    ("treatment", "f8", (_HIV, len(TREATMENT_OUTCOMES))),
    ("hiv_per_act", "f8", _HIV),  # Of a casual act. These four are by the source's state.
    ("hiv_contact_acts", "f8", (2, _HIV)),  # First: unpaid, paid.
    ("hiv_contact_risk", "f8", (2, _HIV)),  # With no condoms or circumcision, as is the next.
    ("riskiest_paid_contact", "f8"),
    ("hiv_stable_hazard", "f8", _HIV),
    ("hiv_moving_on", "f8", _HIV),  # To the next stage or, from ART, by dropping out.
    ("hiv_death", "f8", _HIV),
    ("circumcision_efficacy", "f8"),
    ("has_hiv", "?"),
)

OUTLOOK: Final = record_of(
    # What a year makes of expected lesions, from mid-year on: by HIV and age, from, to, and group.
    ("lesions", "f4", (_HIV, _AGE, INVASIVE, INVASIVE + 1, HIGH_RISK_COUNT)),
    ("after_half_a_year", "f4", (_HIV, _AGE, INVASIVE + 1, HIGH_RISK_COUNT)),  # A new infection.
    ("stages", "f4", (_STAGE, _STAGE)),  # Of an undiagnosed cancer: from, to.
    ("stage_after_onset", "f4", _STAGE),  # Of one that begins during the year.
)

OFFER: Final = record_of(
    ("reach", "f8", (_SEX, _AGE)),  # How far down the queue, by age on 1 January.
    ("efficacy", "f8", TYPE_COUNT),
    ("protection_years", "f8"),
    ("waning_rate", "f8"),  # After those years.
)

ROUND: Final = record_of(
    ("coverage", "f8"),
    ("attends", "f8", PATHWAY_STEP_COUNT),  # Of the women sent to each step.
    ("positive", "f8", (PATHWAY_STEP_COUNT, CARRIAGE_COUNT, _LESION)),
    # The chance that she passes through all steps, and is treated or has her cancer found.
    ("leads_to_care", "f8", (CARRIAGE_COUNT, _LESION)),
    ("procedure", "u1", PATHWAY_STEP_COUNT),
    ("is_due", "u1", (BACKGROUND_COUNT, _AGE)),  # By age at mid-year.
)

POLICY: Final = record_of(
    # All that depends on the calendar year.
    ("cancer_treated_share", "f8"),
    ("offer_count", "i8"),
    ("offers", OFFER, MOST_PROGRAMMES),
    ("round_count", "i8"),
    ("rounds", ROUND, MOST_PROGRAMMES),
    ("contacts_given_up", "f8"),  # The share of casual and paid ones.
    ("hiv_seed_share", "f8"),
    ("hiv_has_arrived", "?"),
    ("left_by_condoms", "f8", len(PARTNERSHIP_KINDS)),
    ("circumcised", "f8"),
    ("nation", "f8", (_SEX, STANDARD_BAND_COUNT)),
    ("art_coverage", "f8"),
    ("eligible_from", "i8"),  # A stage. 0 in the years before there is any ART.
    ("art_is_frozen", "?"),
    ("has_vaccinated", "?"),  # In this year or before.
)
NETWORK_POLICY: Final = (
    *("contacts_given_up", "hiv_seed_share", "hiv_has_arrived", "left_by_condoms", "circumcised"),
    *("nation", "art_coverage", "eligible_from", "art_is_frozen"),
)
"""The fields that the network reads. The others are for HPV."""
