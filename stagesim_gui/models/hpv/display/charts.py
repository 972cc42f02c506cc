"""The model's charts, in pages."""

from dataclasses import replace

from stagesim_gui.models.display import Axis, Chart, Curve
from stagesim_gui.models.hpv.measures.elimination import THRESHOLDS
from stagesim_gui.models.hpv.parameters.observations import (
    CLIENT_AGE,
    CLIENTS_WITH_16,
    LIFETIME_PARTNERS,
    RECENT_PARTNERS,
    SHARE_OF_16_18,
    SHARE_PARTNERED,
    SHARE_WITH_CIN2_PLUS,
)
from stagesim_gui.models.hpv.structure import CANCER_STAGES, LESIONS, LEVELS

_RATE = "Per 100,000 woman-years"
TYPES_NOTE = "HRC: high-risk types 31, 33, 45, 52 and 58. HRNC: the other high-risk types."
LEVELS_NOTE = (
    "L0: stays married. L1: divorces, or her partner has another. L2: never marries. L3: sells sex."
)
CIN_NOTE = "CIN1 to CIN3: precancerous lesions, from mild to severe."
_NOTES = {
    "type_share": TYPES_NOTE,
    "active_women": LEVELS_NOTE,
    "waning": "Over 100 years, with 80% of girls vaccinated at 9.",
    "timing": "Her age when she caught the type, and the delay until her cancer began.",
    "herd_effect": (
        "80% of girls of 9 to 14 are vaccinated. Unvaccinated women are 17 to 29, 8 to 9 years "
        "later. Teenagers are 15 to 19, 5 to 8 years later. The real programmes differed."
    ),
    "paid_sex": "Women who sell it and men who buy it. Many men do not tell surveys that they do.",
}
_ADULTS = (10, 90)


def _women(label: str, outcome: str, group: str | None = None) -> Curve:
    return Curve(label, outcome, {"sex": "female", **({"group": group} if group else {})})


def _model(outcome: str, group: str | None = None) -> tuple[Curve, ...]:
    return (_women("Model", outcome, group),)


def _by_group(outcome: str, groups: tuple[str, ...]) -> tuple[Curve, ...]:
    return tuple(_women(group, outcome, group) for group in groups)


def _by_sex_and_types(outcome: str) -> tuple[Curve, ...]:
    return tuple(
        Curve(f"{people}, {label}", outcome, {"sex": sex, "group": types})
        for types, label in (("high_risk", "high-risk"), ("16_18", "16/18"))
        for sex, people in (("female", "Women"), ("male", "Men"))
    )


def _positivity(page: str, label: str, types: str) -> Chart:
    curves = _model("hpv_test_positivity_window", types)
    title, marks = f"{label} prevalence by age", f"prevalence_{types}"
    return Chart(page, title, Axis.AGE, "Sexually active women", curves, marks, True, (10, 75))


def _cancer_by_age(page: str, measure: str) -> Chart:
    curves, title = _model(f"cancer_{measure}_window"), f"Cancer {measure} by age"
    return Chart(page, title, Axis.AGE, _RATE, curves, f"cancer_{measure}", x_range=_ADULTS)


def _standardised(page: str, measure: str) -> Chart:
    outcome = f"cancer_{measure}_asr"
    return Chart(page, f"Standardised cancer {measure}", Axis.YEAR, _RATE, _model(outcome), outcome)


def _debut(people: str, sex: str) -> Chart:
    curves = (Curve("Model", "ever_had_sex_window", {"sex": sex}),)
    title = f"{people} who have had sex"
    return Chart("Behaviour", title, Axis.AGE, people, curves, f"ever_had_sex_{sex}", True)


def _by_age(page: str, title: str, y_label: str, curves: tuple[Curve, ...], percent: bool) -> Chart:
    return Chart(page, title, Axis.AGE, y_label, curves, percent=percent, x_range=_ADULTS)


_PER_YEAR = "Per person-year"
_PREVALENCE, _INCIDENCE = map(_by_sex_and_types, ("hpv_prevalence", "hpv_incidence"))
_LESIONS = _by_group("cin_prevalence_window", LESIONS[1:-1])
_COUNTS = (_women("Cases", "cancer_cases"), _women("Deaths", "cancer_deaths"))
_PROCEDURES = (_women("Colposcopies", "colposcopies"), _women("Treatments", "lesion_treatments"))
_STABLE = _by_group("stable_partnership_window", LEVELS[:2])
_NEW_PARTNERS = _by_group("partner_acquisition_window", LEVELS[:3])

_TESTS = (
    _women("HPV DNA", "hpv_tests"),
    _women("HPV self-sample", "self_sampled_tests"),
    _women("Visual inspection", "visual_inspections"),
    _women("Cytology", "cytology_tests"),
)
_VACCINATED = tuple(
    Curve(people, "vaccinated_at_15", {"sex": sex})
    for sex, people in (("female", "Girls"), ("male", "Boys"))
)
_ELIMINATION = replace(
    _standardised("Overview", "incidence"),
    marks="",
    levels=((THRESHOLDS["below_10"], "10"), (THRESHOLDS["below_4"], "4: elimination")),
    event=Curve("Year of elimination", "elimination_year", {"group": "below_4"}),
)


def _yearly(page: str, title: str, y_label: str, outcome: str) -> Chart:
    return Chart(page, title, Axis.YEAR, y_label, (Curve("Model", outcome),))


CHARTS = (
    _ELIMINATION,
    Chart("Overview", "HPV prevalence", Axis.YEAR, "People aged 10+", _PREVALENCE, percent=True),
    Chart("Impact", "National cancer cases", Axis.YEAR, "Cases a year", _model("cancer_cases")),
    Chart("Impact", "National cancer deaths", Axis.YEAR, "Deaths a year", _model("cancer_deaths")),
    _yearly("Impact", "Cancers averted so far", "Cases", "cumulative_cancers_averted"),
    _yearly("Impact", "Cancer deaths averted so far", "Deaths", "cumulative_cancer_deaths_averted"),
    _yearly("Services", "National vaccine doses", "Doses a year", "doses"),
    Chart("Services", "Vaccinated at age 15", Axis.YEAR, "People", _VACCINATED, percent=True),
    Chart("Services", "National screening tests", Axis.YEAR, "Tests a year", _TESTS),
    Chart("Services", "National follow-up", Axis.YEAR, "Procedures a year", _PROCEDURES),
    _positivity("Infection", "High-risk HPV", "high_risk"),
    _positivity("Infection", "HPV 16/18", "16_18"),
    _positivity("Infection", "Any-type HPV", "any"),
    _by_age(
        "Infection",
        "New HPV infections by age",
        _PER_YEAR,
        _by_sex_and_types("hpv_incidence_window"),
        percent=False,
    ),
    Chart("Infection", "New HPV infections", Axis.YEAR, _PER_YEAR, _INCIDENCE),
    _cancer_by_age("Cancer", "incidence"),
    _cancer_by_age("Cancer", "mortality"),
    replace(_standardised("Cancer", "incidence"), title="Standardised incidence"),
    _standardised("Cancer", "mortality"),
    Chart(
        "Cancer",
        "Types that cause cancer",
        Axis.GROUP,
        "Cancers",
        _model("cancer_type_share_window"),
        "type_share",
        percent=True,
        note=TYPES_NOTE,
    ),
    Chart("Cancer", "National cases and deaths", Axis.YEAR, "Women a year", _COUNTS),
    replace(
        _by_age("Screening", "Worst lesion by age", "Women", _LESIONS, percent=True), note=CIN_NOTE
    ),
    Chart(
        "Screening",
        "Stage at diagnosis",
        Axis.YEAR,
        "Cancers",
        _by_group("stage_at_diagnosis", CANCER_STAGES),
        percent=True,
    ),
    Chart(
        "Screening",
        "National cancer treatment",
        Axis.YEAR,
        "Women a year",
        _model("cancer_treatments"),
    ),
    _debut("Women", "female"),
    _debut("Men", "male"),
    replace(
        _by_age(
            "Behaviour", "In a stable partnership", "Sexually active women", _STABLE, percent=True
        ),
        note=LEVELS_NOTE,
    ),
    replace(
        _by_age("Behaviour", "Women's new partners", _PER_YEAR, _NEW_PARTNERS, percent=False),
        note=LEVELS_NOTE,
    ),
)


def _fit(page: str, title: str, axis: Axis, y_label: str, marks: str, percent: bool) -> Chart:
    return Chart(page, title, axis, y_label, (), marks, percent, note=_NOTES.get(marks, ""))


def _check(page: str, title: str, y_label: str, marks: str, percent: bool = True) -> Chart:
    return _fit(page, title, Axis.GROUP, y_label, marks, percent)


_ACTIVE, _POSITIVE = "Sexually active women", "Women with a high-risk type"
VALIDATION, _UNPAID = "Validation", "Mean, paid ones left out"
FIT_CHARTS = (
    _fit("Infection", "High-risk HPV prevalence", Axis.AGE, _ACTIVE, "prevalence_high_risk", True),
    _fit("Infection", "HPV 16/18 prevalence", Axis.AGE, _ACTIVE, "prevalence_16_18", True),
    _fit("Infection", "16/18 among the HPV-positive", Axis.AGE, _POSITIVE, SHARE_OF_16_18, True),
    _fit(
        "Infection", "CIN2+ among the HPV-positive", Axis.AGE, _POSITIVE, SHARE_WITH_CIN2_PLUS, True
    ),
    _fit("Infection", "Type 16 in clients", Axis.AGE, "Current clients", CLIENTS_WITH_16, True),
    _fit("Behaviour", "Women who have had sex", Axis.AGE, "Women", "ever_had_sex_female", True),
    _fit("Behaviour", "In a stable partnership", Axis.AGE, "Women", SHARE_PARTNERED, True),
    _fit(
        "Behaviour",
        "Women who have had sex, by level and age",
        Axis.GROUP,
        "Women",
        "active_women",
        True,
    ),
    Chart(
        "Cancer",
        "Cancer incidence by age",
        Axis.AGE,
        _RATE,
        (),
        "cancer_incidence",
        x_range=_ADULTS,
    ),
    _fit("Cancer", "Types that cause cancer", Axis.GROUP, "Cancers", "type_share", True),
    _fit("Cancer", "Standardised incidence", Axis.YEAR, _RATE, "cancer_incidence_asr", False),
    _fit("Cancer", "Standardised mortality", Axis.YEAR, _RATE, "cancer_mortality_asr", False),
    _check(VALIDATION, "Protection for 20 years", "Share of cancers averted", "waning"),
    _check(VALIDATION, "Herd effect in women", "Fall in 16/18", "herd_effect"),
    _check(VALIDATION, "The infection that causes cancer", "Median, years", "timing", False),
    _check(VALIDATION, "Several types at once", "Women of 15 to 59", "several_types"),
    _check(VALIDATION, "HPV in men", "Sexually active men", "prevalence_in_men"),
    _check(VALIDATION, "HPV in women who sell sex", "Women", "prevalence_in_sex_workers"),
    _check(VALIDATION, "Paid sex now, ages 15 to 49", "People", "paid_sex"),
    _check(VALIDATION, "Lifetime partners, ages 15 to 49", _UNPAID, LIFETIME_PARTNERS, False),
    _check(VALIDATION, "Partners in 12 months, ages 15 to 24", _UNPAID, RECENT_PARTNERS, False),
    _fit(VALIDATION, "Men who have had sex", Axis.AGE, "Men", "ever_had_sex_male", True),
    _check(VALIDATION, "Age of sex workers' clients", "Mean, years", CLIENT_AGE, False),
)
