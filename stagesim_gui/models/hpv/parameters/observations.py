"""The Targets tab: observations, and how ranges are made from them. None of it drives the model."""

from collections.abc import Iterator

from stagesim_gui.language import tr
from stagesim_gui.models.hpv.structure import (
    ENTRY_AGE,
    HIGH_RISK_GROUPS,
    LAST_DEBUT_AGE,
    LEVELS,
    MAX_AGE,
)
from stagesim_gui.tables import fields
from stagesim_gui.tables.ages import AgeBand
from stagesim_gui.tables.fields import (
    CALENDAR_YEARS,
    Field,
    age_band,
    choice,
    probability,
    share,
    text,
    whole,
)
from stagesim_gui.tables.problems import Problem
from stagesim_gui.tables.schema import Tab, TableSpec, parameter_table
from stagesim_gui.tables.table import Tables
from stagesim_gui.tables.validation import both_or_neither, in_order, no_overlap

YOUNG, MAIN = "young", "main"
ALL_LEVELS = "all"
RECENT_PARTNERS, LIFETIME_PARTNERS, CLIENT_AGE = INDICATORS = (
    "partners_in_12_months",
    "lifetime_partners",
    "age_of_clients",
)

SHARE_OF_16_18, SHARE_WITH_CIN2_PLUS, SHARE_PARTNERED, CLIENTS_WITH_16 = MEASURES = (
    "types_16_18_among_positive",
    "cin2_plus_among_positive",
    "in_stable_partnership",
    "type_16_in_clients",
)
CHECKS_IN_YEARS = ("causal_infection_age", "years_from_infection_to_cancer")
CHECKS = (
    *(*CHECKS_IN_YEARS, "several_types_among_positive"),
    *("high_risk_in_men", "hpv16_in_men", "high_risk_in_sex_workers", "hpv16_in_sex_workers"),
    *("women_who_sell_sex", "men_who_pay_for_sex"),
    *("effect_of_20_years_protection", "fall_in_unvaccinated_women", "fall_in_teenage_girls"),
    *("cancers_with_hiv", "high_risk_with_hiv", "high_risk_without_hiv"),
    *("cin2_plus_with_hiv", "cin2_plus_without_hiv"),
)
OBSERVED, MODELLED = "observed", "modelled"

AGES_A_STUDY_MUST_COVER = AgeBand(20, 84)
"""Needed for a standardised rate. GLOBOCAN leaves other bands blank when they have no cases."""

_STUDY = text("study", "Study")
_TYPES = choice("types", "Types", ("high_risk", "16_18", "any"))

PREVALENCE_TARGETS = TableSpec(
    "prevalence_targets",
    "HPV prevalence targets",
    Tab.TARGETS,
    "Ranges for prevalence in sexually active women, as a test would read it.",
    keys=(_TYPES, age_band()),
    columns=(share("low", "Low"), share("high", "High")),
)

OTHER_TARGETS = TableSpec(
    "other_targets",
    "Other targets",
    Tab.TARGETS,
    "Ranges for four shares: of women with a high-risk type, those with 16 or 18 and those with "
    "CIN2 or worse; women in a stable partnership; and current clients with type 16.",
    keys=(choice("measure", "Measure", MEASURES), age_band()),
    columns=(share("low", "Low"), share("high", "High")),
    since_format=4,
)

PREVALENCE_SURVEYS = TableSpec(
    "prevalence_surveys",
    "HPV prevalence surveys",
    Tab.TARGETS,
    "Survey results in women, which charts show. Changing them changes no target. Most are local "
    "studies. Leave the ages empty if they are not known.",
    keys=(_TYPES, _STUDY, age_band(optional=True)),
    columns=(share("prevalence", "Prevalence"),),
)


def _cancer_rates(name: str, title: str, help: str) -> TableSpec:
    return TableSpec(
        name,
        title,
        Tab.TARGETS,
        f"{help} A study that covers ages {AGES_A_STUDY_MUST_COVER} also gives a standardised "
        "rate. Any other ages that it leaves out count as 0.",
        keys=(_STUDY, age_band()),
        columns=(Field("rate", "Rate", "per 100,000 woman-years", maximum=10_000),),
    )


OBSERVED_INCIDENCE = _cancer_rates(
    "observed_cancer_incidence", "Observed cancer incidence", "Diagnoses of cervical cancer."
)
OBSERVED_MORTALITY = _cancer_rates(
    "observed_cancer_mortality", "Observed cancer mortality", "Deaths from cervical cancer."
)

INCIDENCE_TARGET_AGES = TableSpec(
    "incidence_target_ages",
    "Ages of incidence targets",
    Tab.TARGETS,
    "The age bands in which cancer incidence is a target. Each series has its own margin.",
    keys=(age_band(),),
    columns=(choice("series", "Series", (YOUNG, MAIN)),),
)

OBSERVED_TYPE_SHARES = TableSpec(
    "observed_type_shares",
    "Observed types in cancer",
    Tab.TARGETS,
    "The share of cervical cancers that each group of types causes.",
    keys=(choice("group", "Types", HIGH_RISK_GROUPS), _STUDY),
    columns=(share("share", "Cancers"),),
)

OBSERVED_DEBUT = TableSpec(
    "observed_debut",
    "Observed sexual debut",
    Tab.TARGETS,
    "The share who have had sex by an exact age. Women's figures are targets. Men's are for "
    "validation.",
    keys=(
        fields.sex(),
        _STUDY,
        whole("age", "Age", "years", (ENTRY_AGE, LAST_DEBUT_AGE)),
    ),
    columns=(share("share", "Have had sex"),),
)

OBSERVED_ACTIVE = TableSpec(
    "observed_active_women",
    "Observed active women",
    Tab.TARGETS,
    "More targets for debut, if you have the data: the share of women in a band of ages, such as "
    "25 to 49, who have ever had sex, in one activity level or in all.",
    keys=(choice("level", "Level", (ALL_LEVELS, *LEVELS)), _STUDY, age_band()),
    columns=(share("share", "Have had sex"),),
    since_format=2,
)

OBSERVED_PARTNERS = TableSpec(
    "observed_partners",
    "Observed partners",
    Tab.TARGETS,
    "For validation, and never fitted. Partners in 12 months are of everyone aged 15 to 24. "
    "Lifetime partners are of people aged 15 to 49 who have had sex. Clients are sex workers'.",
    keys=(choice("indicator", "Indicator", INDICATORS), fields.sex(), _STUDY),
    columns=(Field("mean", "Mean", maximum=10_000),),
    since_format=2,
)

PUBLISHED_CHECKS = TableSpec(
    "published_checks",
    "Published figures for checks",
    Tab.TARGETS,
    "For validation, and never fitted. Ages and times are in years, and the rest are shares. A "
    "modelled figure is another model's result, and not an observation.",
    keys=(choice("check", "Check", CHECKS), _STUDY),
    columns=(
        choice("kind", "Kind", (OBSERVED, MODELLED)),
        Field("value", "Value", maximum=MAX_AGE),
        *(Field(end, end.capitalize(), maximum=MAX_AGE, optional=True) for end in ("low", "high")),
    ),
    since_format=4,
)

_MARGINS = {
    "ever_had_sex": "women who have had sex",
    "type_share": "types in cancer",
    f"cancer_incidence_{MAIN}": "cancer incidence, main series",
    f"cancer_incidence_{YOUNG}": "cancer incidence, young series",
    "cancer_incidence_asr": "standardised incidence",
    "cancer_mortality_asr": "standardised mortality",
}

TARGET_SETTINGS = parameter_table(
    "target_settings",
    "Target settings",
    Tab.TARGETS,
    "A target runs from its lowest observation less a margin to its highest plus that margin.",
    *(
        share(f"margin_{name}", f"Margin, {label}", "Of the largest observation in the series.")
        for name, label in _MARGINS.items()
    ),
    probability(
        "hpv_test_specificity",
        "Specificity of HPV tests in surveys",
        "Modelled prevalence p is compared as p + (1 - specificity) * (1 - p).",
    ),
    whole(
        "observation_year",
        "Year of the cancer observations",
        "year",
        CALENDAR_YEARS,
        "This year's national population weights the ages within a wide band, such as 15 to 39.",
    ),
    has_priors=False,
)

LEAST_MARGINS = parameter_table(
    "least_margins",
    "Least margins",
    Tab.TARGETS,
    "A margin that is a share of a small observation can be finer than the observation itself.",
    share(
        "least_margin_type_share",
        "Least margin, types in cancer",
        "It is used wherever the margin of the target settings comes to less.",
    ),
    has_priors=False,
    since_format=4,
)


def ranges_are_in_order(tables: Tables) -> Iterator[Problem]:
    for spec in (PREVALENCE_TARGETS, OTHER_TARGETS, PUBLISHED_CHECKS):
        yield from in_order(tables[spec], "low", "high")


def published_checks_make_sense(tables: Tables) -> Iterator[Problem]:
    """A figure has both ends of its range or neither, and a share is at most 1."""
    table = tables[PUBLISHED_CHECKS]
    yield from both_or_neither(table, "low", "high")
    for row in (row for row in table if row.text("check") not in CHECKS_IN_YEARS):
        for column in (column for column in ("value", "low", "high") if row.number(column) > 1):
            message = tr("expected a share from 0 to 1, but found {found}", found=row.text(column))
            yield table.problem(message, row.key, column)


def target_ages_are_simulated(tables: Tables) -> Iterator[Problem]:
    """A problem for each target whose band starts at an age that is not simulated."""
    for spec in (PREVALENCE_TARGETS, OTHER_TARGETS, INCIDENCE_TARGET_AGES, OBSERVED_ACTIVE):
        table = tables[spec]
        for row in table:
            if not ENTRY_AGE <= row.band().first < MAX_AGE:
                message = tr(
                    "expected a band that starts from age {entry_age} to {number}",
                    entry_age=ENTRY_AGE,
                    number=MAX_AGE - 1,
                )
                yield table.problem(message, row.key, "ages")


def bands_of_a_study_do_not_overlap(tables: Tables) -> Iterator[Problem]:
    for table in (tables[OBSERVED_INCIDENCE], tables[OBSERVED_MORTALITY]):
        for study in dict.fromkeys(row.key[0] for row in table):
            yield from no_overlap(table, [(r.band(), r.key) for r in table if r.key[0] == study])


OBSERVATIONS = (
    PREVALENCE_TARGETS,
    PREVALENCE_SURVEYS,
    OTHER_TARGETS,
    OBSERVED_INCIDENCE,
    OBSERVED_MORTALITY,
    INCIDENCE_TARGET_AGES,
    OBSERVED_TYPE_SHARES,
    OBSERVED_DEBUT,
    OBSERVED_ACTIVE,
    OBSERVED_PARTNERS,
    PUBLISHED_CHECKS,
)
TABLES = (*OBSERVATIONS, TARGET_SETTINGS, LEAST_MARGINS)
RULES = (
    ranges_are_in_order,
    published_checks_make_sense,
    target_ages_are_simulated,
    bands_of_a_study_do_not_overlap,
)
