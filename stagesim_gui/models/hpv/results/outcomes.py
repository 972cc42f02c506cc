"""What the model reports."""

from collections.abc import Iterator

from stagesim_gui.models.display import CALENDAR_YEAR, Outcome
from stagesim_gui.models.hpv.measures.elimination import pooled_years
from stagesim_gui.models.hpv.results import hiv_outcomes
from stagesim_gui.models.hpv.results.economics import ECONOMICS
from stagesim_gui.models.lookup import Lookup
from stagesim_gui.models.protocol import Pooled
from stagesim_gui.models.tidy import divide

CANCER_RATE_UNIT = "per 100,000 woman-years"
_SETS = "`group` is a type, `HRC`, `HRNC`, `low_risk`, `16_18`, `high_risk` or `any`."
_MODEL_AGES = "All ages means the simulated, stationary population aged 10 and over."
_NATIONAL_AGES = "All ages means the crude rate in that year's national population."

_YEARLY = (
    Outcome(
        "hpv_prevalence",
        "HPV prevalence",
        "fraction",
        f"People who carry any type in `group` at mid-year. {_SETS} {_MODEL_AGES}",
    ),
    Outcome(
        "hpv_incidence",
        "HPV incidence",
        "per person-year",
        f"New infections, each type counted on its own, reinfections included. {_MODEL_AGES}",
    ),
    Outcome(
        "cin_prevalence",
        "CIN prevalence",
        "fraction",
        f"Women whose worst lesion is `group`. {_MODEL_AGES}",
    ),
    Outcome(
        "cancer_incidence", "Cancer incidence", CANCER_RATE_UNIT, f"Diagnoses. {_NATIONAL_AGES}"
    ),
    Outcome(
        "cancer_incidence_asr", "Standardised incidence", CANCER_RATE_UNIT, "Age-standardised."
    ),
    Outcome("cancer_cases", "Cancer cases", "cases", "National diagnoses in the year."),
    Outcome(
        "cancer_mortality", "Cancer mortality", CANCER_RATE_UNIT, f"Cancer deaths. {_NATIONAL_AGES}"
    ),
    Outcome(
        "cancer_mortality_asr", "Standardised mortality", CANCER_RATE_UNIT, "Age-standardised."
    ),
    Outcome("cancer_deaths", "Cancer deaths", "deaths", "National deaths in the year."),
    Outcome("stage_at_diagnosis", "Stage at diagnosis", "fraction", "Of national cases."),
    Outcome("cytology_tests", "Cytology tests", "tests", "National, repeats included."),
    Outcome("colposcopies", "Colposcopies", "procedures", "National."),
    Outcome("lesion_treatments", "Treatments of lesions", "procedures", "National."),
    Outcome("years_of_life_lost", "Years of life lost", "years", "To that year's cancer deaths."),
)

COVERAGE_AGE = 15
_PROGRAMMES = (
    Outcome("doses", "Doses", "doses", "National."),
    Outcome("doses_lacking", "Doses lacking", "doses", "Those that the cap on supply held back."),
    Outcome("cumulative_doses", "Doses, running", "doses", "Up to and including `year`."),
    Outcome("people_vaccinated", "People vaccinated", "people", "National, by sex."),
    Outcome(
        f"vaccinated_at_{COVERAGE_AGE}",
        f"Vaccinated at {COVERAGE_AGE}",
        "fraction",
        "Of the simulated people of that age, by sex.",
    ),
    Outcome("visual_inspections", "Visual inspections", "tests", "National, triage included."),
    Outcome("hpv_tests", "HPV DNA tests", "tests", "National, of samples taken by a clinician."),
    Outcome("self_sampled_tests", "HPV self-samples", "tests", "National."),
    Outcome("genotyping_tests", "Genotyping tests", "tests", "National."),
    Outcome("ablations", "Ablations", "procedures", "Part of `lesion_treatments`."),
    Outcome("excisions", "Excisions", "procedures", "The rest of `lesion_treatments`."),
    Outcome(
        "later_treatment_visits",
        "Later visits for treatment",
        "procedures",
        "Those of `lesion_treatments` for which a woman came back to a programme.",
    ),
    Outcome("cancer_treatments", "Cancer treatments", "women", "National."),
    Outcome(
        "elimination_year",
        "Elimination year",
        CALENDAR_YEAR,
        "From which the mean of `cancer_incidence_asr` stays `below_10` or `below_4`. `low` and "
        "`high` are read off its band. There is no row, or no `high`, if that is not reached.",
    ),
    Outcome(
        "elimination_reached",
        "Elimination reached",
        "fraction",
        "Sets in which `cancer_incidence_asr` ends `below_10` or `below_4`.",
    ),
)

AVERTED = {
    "cancers_averted": ("cancer_cases", "Cancers averted", "cases"),
    "cancer_deaths_averted": ("cancer_deaths", "Cancer deaths averted", "deaths"),
    "hiv_infections_averted": ("hiv_infections", "HIV infections averted", "people"),
    "hiv_deaths_averted": ("hiv_deaths", "HIV deaths averted", "deaths"),
}
"""What each counts, its title and its unit."""
_PER_CANCER = {"doses": "doses", "people_vaccinated": "people"}


def _comparisons() -> Iterator[tuple[str, str, str, str]]:
    for name, (_, title, unit) in AVERTED.items():
        yield name, title, unit, "National and undiscounted, in each year and in the whole run."
        yield f"cumulative_{name}", f"{title}, running", unit, "Up to and including `year`."
    for name, unit in _PER_CANCER.items():
        yield f"extra_{name}", f"Extra {name.replace('_', ' ')}", unit, "In the whole run."
        yield (
            f"{name}_per_cancer_averted",
            f"{unit.capitalize()} per cancer averted",
            unit,
            f"The mean of `extra_{name}` over that of `cancers_averted`, if both are above 0.",
        )


_COMPARISONS = tuple(
    Outcome(name, title, unit, f"{help} Against the reference scenario.", is_comparison=True)
    for name, title, unit, help in _comparisons()
)


def _over_window(name: str, title: str, unit: str, help: str) -> Outcome:
    return Outcome(f"{name}_window", f"{title} (window)", unit, f"Over the fit window. {help}")


_WINDOW = (
    _over_window("hpv_prevalence", "HPV prevalence", "fraction", "Every type, by age."),
    _over_window("hpv_incidence", "HPV incidence", "per person-year", "Every type, by age."),
    _over_window(
        "hpv_test_positivity",
        "Test positivity",
        "fraction",
        "Prevalence in sexually active women, as a test would read it.",
    ),
    _over_window("cin_prevalence", "CIN prevalence", "fraction", "By age."),
    _over_window("cancer_incidence", "Cancer incidence", CANCER_RATE_UNIT, "By age."),
    _over_window(
        "cancer_incidence_asr", "Standardised incidence", CANCER_RATE_UNIT, "Age-standardised."
    ),
    _over_window("cancer_mortality", "Cancer mortality", CANCER_RATE_UNIT, "By age."),
    _over_window(
        "cancer_mortality_asr", "Standardised mortality", CANCER_RATE_UNIT, "Age-standardised."
    ),
    _over_window("cancer_type_share", "Types in cancer", "fraction", "By the causal group."),
    _over_window("ever_had_sex", "Ever had sex", "fraction", "By the exact age `age_from`."),
    _over_window(
        "partner_acquisition",
        "New partners",
        "per person-year",
        "Of sexually active women, single or not, by level. L3 includes clients.",
    ),
    _over_window(
        "stable_partnership",
        "Stable partnership",
        "fraction",
        "Of sexually active women, by level.",
    ),
    _over_window(
        "partner_level",
        "Partner's level",
        "fraction",
        "Realised mixing. `L1_L3` is the share of L1 women's new partners who are L3 men.",
    ),
    _over_window(
        "demand_redirected",
        "Demand redirected",
        "fraction",
        "Searches in which no man of the level and age first drawn was available.",
    ),
    _over_window("demand_unmet", "Demand unmet", "fraction", "Searches that found no man."),
    Outcome(
        "causal_infection_age",
        "Age at the causal infection",
        "years of age",
        "Over the fit window. The median age at which the simulated cancers' types were caught.",
    ),
    Outcome(
        "cin2_plus_among_positive",
        "CIN2+ among HPV-positive",
        "fraction",
        "Over the fit window. Women of 30 to 49 with a high-risk type who have CIN2 or worse.",
    ),
    Outcome(
        "several_types_among_positive",
        "Several types among infected",
        "fraction",
        "Over the fit window. Women of 15 to 59 with any type who have more than one.",
    ),
)

_DIAGNOSTICS = (
    Outcome(
        "equilibrium_drift",
        "Drift at the end of burn-in",
        "fraction",
        "The relative change in `group` between the halves of the fit window, or of the last 30 "
        "years of burn-in if that is longer.",
    ),
    Outcome(
        "type_died_out",
        "Types that died out",
        "fraction",
        "Sets in which nobody carried the type at some mid-year, from the fit window on.",
    ),
)

OUTCOMES = (
    *(_YEARLY + _PROGRAMMES + _COMPARISONS + _WINDOW + _DIAGNOSTICS),
    *hiv_outcomes.OUTCOMES,
    *ECONOMICS.outcomes.values(),
)
_COUNT_UNITS = ("cases", "deaths", "tests", "procedures", "doses", "people", "women", "years")
NATIONAL_COUNTS = [outcome.name for outcome in OUTCOMES if outcome.unit in _COUNT_UNITS]


def pooled(results: Lookup) -> Iterator[Pooled]:
    """The outcomes that are worked out from the mean over sets, and not set by set."""
    yield from pooled_years(results)
    for name in _PER_CANCER:
        if (given := results.value(f"extra_{name}")) > 0:
            ratio = float(divide(given, results.value("cancers_averted")))
            yield Pooled(f"{name}_per_cancer_averted", {}, ratio)
