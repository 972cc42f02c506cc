import pytest
from scipy.linalg import expm

from stagesim_gui.models.hpv.inputs.outlook import build_outlook
from stagesim_gui.models.hpv.inputs.rates import build_rates
from stagesim_gui.models.hpv.measures.expected import expected_cancers
from stagesim_gui.models.hpv.structure import FEMALE, HIGH_RISK_GROUPS
from tests.helpers import assert_counts_match, history_of
from tests.models.hpv.engine.test_disease import generator

SCREENING = {
    "today": {},
    "intense": {
        "screened_for_cervical_cancer": 0.8,
        "screening_levels[S0].share": 0.7,
        "screening_levels[S3].share": 0.1,
    },
}


@pytest.fixture(scope="module", params=SCREENING)
def run(uganda, request):
    history = history_of(uganda.with_values(SCREENING[request.param]), 150, population=200_000)
    return history.tallies, expected_cancers(history)


def in_decades(by_year_and_age):
    return by_year_and_age.sum(axis=0)[20:100].reshape(-1, 10).sum(axis=1)


def test_diagnoses_agree_with_raw_counts_by_age_and_stage(run):
    tallies, expected = run
    assert_counts_match(tallies.diagnoses.sum(), expected.diagnoses.sum(), sigmas=3)
    assert_counts_match(
        in_decades(tallies.diagnoses.sum(-1)), in_decades(expected.diagnoses.sum(-1))
    )
    assert_counts_match(tallies.diagnoses.sum(axis=(0, 1)), expected.diagnoses.sum(axis=(0, 1)))


def test_causal_types_agree_with_raw_counts(run):
    tallies, expected = run
    assert_counts_match(tallies.cancer_onsets.sum(axis=0), expected.onsets.sum(axis=(0, 1)))


def test_deaths_agree_with_raw_counts(run):
    tallies, expected = run
    assert_counts_match(tallies.cancer_deaths.sum(), expected.deaths.sum(), sigmas=3)
    assert_counts_match(in_decades(tallies.cancer_deaths), in_decades(expected.deaths))


def test_woman_years_are_the_census_less_the_women_who_died_of_cancer(run):
    tallies, expected = run
    at_80 = tallies.people[100:150, FEMALE, 80].sum()
    # Each death before 80 is a share of the women who were there at that age. Those who died
    # before the last of the 100 years of burn-in have left the census already.
    shares = [
        tallies.cancer_deaths[max(20 + age, 99) : 70 + age, age].sum()
        / tallies.people[20 + age : 70 + age, FEMALE, age].sum()
        for age in range(10, 80)
    ]
    assert 1 - expected.woman_years[100:150, 80].sum() / at_80 == pytest.approx(
        sum(shares), rel=0.1
    )


def test_nothing_is_negative(run):
    assert all(values.min() >= 0 for values in vars(run[1]).values())


def test_the_outlook_is_the_matrix_exponential_of_the_rates(uganda):
    project = uganda.with_values({f"clearance_infection_female_age_{age}": 0.4 for age in (15, 65)})
    outlook = build_outlook(build_rates(project.tables))
    for index, group in enumerate(HIGH_RISK_GROUPS):
        rates = generator(project, group, 30)
        assert outlook.lesions[0, 30, :, :, index] == pytest.approx(expm(rates)[:7, :8], rel=1e-5)
        half = outlook.after_half_a_year[0, 30, :, index]
        assert half == pytest.approx(expm(rates / 2)[0, :8], rel=1e-5)
