"""What the model reports, and what a reader should be told about it."""

from dataclasses import replace

from stagesim_gui.models.display import Headline, Outcome, When
from stagesim_gui.models.protocol import Note, ScenarioRun

DRIFT_LIMIT = 0.05
"""A run is at equilibrium if its `equilibrium_drift` is less than this."""

UNMET_LIMIT = 0.05

_RATE = "per 100,000 woman-years"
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
    Outcome("cancer_incidence", "Cancer incidence", _RATE, f"Diagnoses. {_NATIONAL_AGES}"),
    Outcome("cancer_incidence_asr", "Standardised incidence", _RATE, "Age-standardised."),
    Outcome("cancer_cases", "Cancer cases", "cases", "National diagnoses in the year."),
    Outcome("cancer_mortality", "Cancer mortality", _RATE, f"Cancer deaths. {_NATIONAL_AGES}"),
    Outcome("cancer_mortality_asr", "Standardised mortality", _RATE, "Age-standardised."),
    Outcome("cancer_deaths", "Cancer deaths", "deaths", "National deaths in the year."),
    Outcome("stage_at_diagnosis", "Stage at diagnosis", "fraction", "Of national cases."),
    Outcome("cytology_tests", "Cytology tests", "tests", "National, repeats included."),
    Outcome("colposcopies", "Colposcopies", "procedures", "National."),
    Outcome("lesion_treatments", "Treatments of lesions", "procedures", "National."),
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
    _over_window("cancer_incidence", "Cancer incidence", _RATE, "By age."),
    _over_window("cancer_incidence_asr", "Standardised incidence", _RATE, "Age-standardised."),
    _over_window("cancer_mortality", "Cancer mortality", _RATE, "By age."),
    _over_window("cancer_mortality_asr", "Standardised mortality", _RATE, "Age-standardised."),
    _over_window("cancer_type_share", "Types in cancer", "fraction", "By the causal group."),
    _over_window("ever_had_sex", "Ever had sex", "fraction", "By the exact age `age_from`."),
    _over_window(
        "partner_acquisition",
        "New partners",
        "per person-year",
        "Of sexually active women, single or not, by level.",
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

OUTCOMES = _YEARLY + _WINDOW + _DIAGNOSTICS

_WOMEN = {"sex": "female"}
HEADLINES = (
    Headline(
        "High-risk HPV", "hpv_prevalence", {**_WOMEN, "group": "high_risk"}, "of simulated women"
    ),
    Headline("Standardised incidence", "cancer_incidence_asr", _WOMEN, _RATE),
    Headline("New cancers", "cancer_cases", _WOMEN),
    Headline("Cancer deaths", "cancer_deaths", _WOMEN),
)
KEY_FIGURES = tuple(replace(headline, when=When.LAST_YEAR) for headline in HEADLINES)
WINDOW_FIGURES = (
    Headline("Standardised incidence", "cancer_incidence_asr_window", _WOMEN, when=When.WHOLE_RUN),
    Headline("Standardised mortality", "cancer_mortality_asr_window", _WOMEN, when=When.WHOLE_RUN),
    replace(HEADLINES[0], outcome="hpv_prevalence_window", when=When.WHOLE_RUN),
)

_FATES = ("redirected", "unmet")
_DRIFTING = {"hpv_prevalence": "high-risk prevalence", "cancer_incidence_asr": "cancer incidence"}


def review(run: ScenarioRun, _reference: ScenarioRun) -> list[Note]:
    by_group = run.results.by_group
    return [
        _equilibrium_note(by_group("equilibrium_drift")),
        _extinction_note(by_group("type_died_out")),
        _demand_note(*(by_group(f"demand_{fate}_window", **_WOMEN) for fate in _FATES)),
    ]


def _equilibrium_note(drift: dict[str, float]) -> Note:
    if not drift:
        return Note("There was no high-risk infection and no cancer in the fit window.", True)
    changes = " and ".join(
        f"{_DRIFTING[name]} changed by {value:+.1%}" for name, value in drift.items()
    )
    measured = f"Towards the end of burn-in, {changes}."
    if max(map(abs, drift.values())) < DRIFT_LIMIT:
        return Note(f"Equilibrium was reached. {measured}")
    advice = "Lengthen the burn-in or, if this is noise, simulate more people."
    return Note(f"Equilibrium was not shown. {measured} {advice}", True)


def _extinction_note(died_out: dict[str, float]) -> Note:
    lost = [name for name, share in died_out.items() if share > 0]
    if not lost:
        return Note("No HPV type died out.")
    return Note(
        f"In at least one set, these types died out, for a time or for good: {', '.join(lost)}. "
        "In a small population that can be chance.",
        is_warning=True,
    )


def _demand_note(redirected: dict[str, float], unmet: dict[str, float]) -> Note:
    shares = "; ".join(f"{level} {redirected[level]:.1%} and {unmet[level]:.1%}" for level in unmet)
    text = "Women's searches that were redirected to another level or age, and that found no man"
    return Note(f"{text}: {shares or 'none'}.", max(unmet.values(), default=0) > UNMET_LIMIT)
