"""The model's categories. Kernels index arrays by their position here."""

from typing import Final

import numpy as np

from stagesim_gui.tables.ages import five_year_bands

SEXES: Final = ("female", "male")
FEMALE, MALE = range(2)
SEX_COUNT: Final = len(SEXES)

WEEKS_PER_YEAR: Final = 365.25 / 7

ENTRY_AGE: Final = 10
MAX_AGE: Final = 110
"""Anyone still alive dies at this age."""
AGE_COUNT: Final = MAX_AGE + 1
"""The length of an array indexed by single year of age, from 0."""
COHORT_COUNT: Final = 128
"""Room for more birth cohorts than can be alive at once."""
LAST_DEBUT_AGE: Final = 40

MORTALITY_BANDS: Final = five_year_bands(ENTRY_AGE, 100)
POPULATION_BANDS: Final = five_year_bands(0, 100)
STANDARD_BANDS: Final = five_year_bands(0, 85)
STANDARD_BAND_COUNT: Final = len(STANDARD_BANDS)
STANDARD_BAND_OF_AGE: Final = np.searchsorted(
    [b.last for b in STANDARD_BANDS], np.arange(AGE_COUNT)
)
REPORT_BANDS: Final = five_year_bands(ENTRY_AGE, 85)
MIXING_BANDS: Final = five_year_bands(ENTRY_AGE, 65)
MIXING_BAND_COUNT: Final = len(MIXING_BANDS)
MIXING_BAND_YEARS: Final = 5

LEVELS: Final = ("L0", "L1", "L2", "L3")
L0, L1, L2, L3 = range(4)
LEVEL_COUNT: Final = len(LEVELS)
SELLING: Final = LEVEL_COUNT
"""A woman's way of life is her level's or, while she sells sex, this one."""
WAY_OF_LIFE_COUNT: Final = SELLING + 1

TYPES_OF_GROUP: Final = {
    "16": ("16",),
    "18": ("18",),
    "HRC": ("31", "33", "45", "52", "58"),
    "HRNC": ("35", "39", "51", "56", "59", "66", "68", "73", "82"),
    "low_risk": ("6", "11"),
}
GROUPS: Final = tuple(TYPES_OF_GROUP)
HIGH_RISK_GROUPS: Final = GROUPS[:-1]
HIGH_RISK_COUNT: Final = len(HIGH_RISK_GROUPS)
TYPES: Final = tuple(name for names in TYPES_OF_GROUP.values() for name in names)
TYPE_COUNT: Final = len(TYPES)
GROUP_OF_TYPE: Final = np.repeat(
    np.arange(len(GROUPS), dtype=np.uint8), [*map(len, TYPES_OF_GROUP.values())]
)
HIGH_RISK_TYPES: Final = tuple(name for g in HIGH_RISK_GROUPS for name in TYPES_OF_GROUP[g])

TYPE_SETS: Final = {
    **{name: (name,) for name in TYPES},
    **TYPES_OF_GROUP,
    "16_18": ("16", "18"),
    "high_risk": HIGH_RISK_TYPES,
    "any": TYPES,
}
"""What prevalence is reported for: each type first, in the order of TYPES, then sets of types."""
TYPE_SET_MASKS: Final = np.array(
    [sum(1 << TYPES.index(name) for name in names) for names in TYPE_SETS.values()]
)
MASK_16, MASK_16_18, HIGH_RISK_MASK = (
    int(TYPE_SET_MASKS[[*TYPE_SETS].index(name)]) for name in ("16", "16_18", "high_risk")
)

# What a test can see of the cervix.
LESIONS: Final = ("normal", "CIN1", "CIN2", "CIN3", "cancer")
NO_LESION, CIN1, CIN2, CIN3, CANCER = range(5)

# The states of an infection with one type, from mild to grave. Men stay at INFECTED.
MOST_CIN3_PHASES: Final = 3
INFECTED, PERSISTENT, IN_CIN1, IN_CIN2, IN_CIN3 = range(5)
INVASIVE: Final = IN_CIN3 + MOST_CIN3_PHASES
"""Cancer, and so also the number of states before it. IN_CIN3 is the first phase of CIN3."""
LESION_OF_STATE: Final = np.array(
    [NO_LESION, NO_LESION, CIN1, CIN2, *[CIN3] * MOST_CIN3_PHASES, CANCER], np.uint8
)
STEP_COUNT: Final = 4
PROGRESS, REGRESS, CLEAR, PERSIST = range(STEP_COUNT)

CANCER_STAGES: Final = ("local", "regional", "distant")
LOCAL, REGIONAL, DISTANT = range(3)

SCREENING_LEVELS: Final = ("S0", "S1", "S2", "S3")
NEVER_SCREENED: Final = len(SCREENING_LEVELS)
CYTOLOGY_RESULTS: Final = ("normal", "ASC-US", "LSIL", "HSIL", "cancer")
NORMAL_SMEAR, ASC_US, LSIL, HSIL, CANCER_SMEAR = range(5)
TREATMENT_OUTCOMES: Final = ("fails", "clears lesion and infection", "clears lesion only")
FAILS, CLEARS_INFECTION, CLEARS_LESION_ONLY = range(3)

MOST_PROGRAMMES: Final = 8
"""The most programmes of vaccination, and the most of screening, in one scenario."""
YOUNGEST_VACCINATED: Final = ENTRY_AGE - 1
"""The age on 1 January of those who enter during the year."""

PROCEDURES: Final = (
    *("none", "cytology", "visual inspection", "HPV DNA", "16/18 genotyping", "colposcopy"),
    *("HPV self-sample", "ablation", "excision"),
    *("ablation at a later visit", "excision at a later visit"),
)
NO_PROCEDURE, CYTOLOGY_TEST, VIA_TEST, HPV_TEST, GENOTYPING, BIOPSY, SELF_SAMPLE = PROCEDURES[:7]
ABLATION, EXCISION, LATER_ABLATION, LATER_EXCISION = PROCEDURES[7:]
PATHWAY_STEP_COUNT: Final = 3
PRIMARY_STEP, TRIAGE_STEP, TREATMENT_STEP = range(PATHWAY_STEP_COUNT)
CARRIAGE_COUNT: Final = 3
NO_HIGH_RISK, OTHER_HIGH_RISK, WITH_16_18 = range(CARRIAGE_COUNT)

# Kinds of women whose risk of cancer differs, and whom a programme may reach unequally.
BACKGROUND_COUNT: Final = 3
UNSCREENED_TODAY, SCREENED_TODAY, WITH_HIV = range(BACKGROUND_COUNT)

HIV_STATES: Final = ("none", "acute", "latent", "late", "on_art")
HIV_STATE_COUNT: Final = len(HIV_STATES)
NO_HIV, ACUTE, LATENT, LATE, ON_ART = range(HIV_STATE_COUNT)
FROM_OUTSIDE: Final = NO_HIV
"""In place of the source's state, for the infections that start the epidemic."""
PARTNERSHIP_KINDS: Final = ("stable", "casual", "paid")
STABLE, CASUAL, PAID = range(3)
