"""What is counted in each year."""

from typing import Any, Final, TypeAlias

from stagesim_gui.models.hpv.inputs.records import record_of
from stagesim_gui.models.hpv.structure import (
    AGE_COUNT,
    CANCER_STAGES,
    CYTOLOGY_RESULTS,
    HIGH_RISK_GROUPS,
    HIV_STATE_COUNT,
    LESIONS,
    LEVEL_COUNT,
    MIXING_BAND_COUNT,
    PROCEDURES,
    SEXES,
    TREATMENT_OUTCOMES,
    TYPE_COUNT,
    TYPE_SETS,
    WAY_OF_LIFE_COUNT,
)

Tally: TypeAlias = Any

# What the census counts among those who sell or buy sex now.
EVERYONE, WITH_16, WITH_HIGH_RISK, WITH_ANY = range(4)

_SEX, _AGE, _LEVEL = len(SEXES), AGE_COUNT, LEVEL_COUNT
_BAND, _STAGE, _HIGH_RISK = MIXING_BAND_COUNT, len(CANCER_STAGES), len(HIGH_RISK_GROUPS)
_LESION, _HIV, _WAY = len(LESIONS), HIV_STATE_COUNT, WAY_OF_LIFE_COUNT

TALLY: Final = record_of(
    # The network's census at mid-year, which also stands for the year's person-years.
    ("people", "i4", (_SEX, _AGE)),
    ("active", "i4", (_SEX, _LEVEL, _AGE)),
    ("active_by_last_birthday", "i4", (_SEX, _AGE)),
    ("in_stable_partnership", "i4", (_SEX, _LEVEL, _AGE)),
    ("with_hiv", "i4", (_HIV, _SEX, _AGE)),
    ("in_paid_sex", "i4", (_SEX, WITH_ANY + 1, _AGE)),  # Stand-ins included.
    # The network's events.
    ("new_partners", "i4", (_WAY, _AGE)),  # Women's, after debut.
    ("matches", "i4", (_WAY, _BAND, _LEVEL, _BAND)),
    ("redirected", "i4", _WAY),
    ("unmet", "i4", _WAY),
    ("paid_contact_weight", "f8"),  # The real contacts that each SELLING one above stands for.
    ("separations", "i4", (_LEVEL, _AGE)),
    ("hiv_infections", "i4", (_HIV, _SEX, _AGE)),  # By the state of the source.
    ("hiv_deaths", "i4", (_SEX, _AGE)),
    ("hiv_changes", "i4", (_HIV, _HIV)),  # From and to. A death goes to NO_HIV.
    # The census of HPV at mid-year. All but the first are of women.
    ("infected", "i4", (_SEX, _AGE, len(TYPE_SETS))),
    ("worst_lesion", "i4", (_AGE, _LESION)),
    ("with_several_types", "i4", _AGE),
    ("unvaccinated_with_16_18", "i4", _AGE),  # Once anyone has been vaccinated.
    ("high_risk_with_hiv", "i4", _AGE),
    ("cin2_plus_with_hiv", "i4", _AGE),
    # Infections, and the cancers that happen to come of them.
    ("infections", "i4", (_SEX, _AGE, TYPE_COUNT)),
    ("cancer_onsets", "i4", _HIGH_RISK),
    ("causal_infections", "i4", _AGE),  # Of those cancers, by her age when she caught the type.
    ("years_to_cancer", "i4", _AGE),  # The same, by the birthdays that she has had since.
    ("diagnoses", "i4", (_AGE, _STAGE)),
    ("diagnoses_with_hiv", "i4"),
    ("cancer_deaths", "i4", _AGE),
    # Expected cancers, without HIV and with it, by age at mid-year. See `hosts/risk.py`.
    ("expected_found", "f8", (2, _AGE, _STAGE)),  # By screening.
    ("expected_undiagnosed", "f8", (2, _AGE, _STAGE)),  # Just after that.
    ("expected_onsets", "f8", (2, _AGE, _HIGH_RISK)),  # In the 12 months that follow.
    # Today's screening.
    ("cytology_tests", "i4", _AGE),
    ("colposcopies", "i4", _AGE),
    ("treatments", "i4", _AGE),
    ("cytology_results", "i4", (_LESION, len(CYTOLOGY_RESULTS))),
    ("colposcopy_results", "i4", (_LESION, _LESION)),
    ("treatment_outcomes", "i4", len(TREATMENT_OUTCOMES)),  # Programmes' treatments too.
    ("first_abnormal_results", "i4"),
    ("lost_to_follow_up", "i4"),
    # Programmes.
    ("vaccinated", "i4", (_SEX, _AGE, 2)),  # On 1 January, once anyone is. Last: no, yes.
    ("procedures", "i4", (len(PROCEDURES), _AGE)),
)
