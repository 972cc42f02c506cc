from itertools import pairwise

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.linalg import expm

from stagesim_gui.models.hpv.measures.expected import expected_cancers
from stagesim_gui.models.hpv.structure import FEMALE, IN_CIN1, INVASIVE, MALE, TYPES
from tests.helpers import assert_counts_match, history_of, people_of

ALL_INFECTED_ONCE = {
    "initial_prevalence": 1,
    "transmission_per_act_male_to_female": 0,
    "transmission_per_act_female_to_male": 0,
    "screened_for_cervical_cancer": 0,
    "clients_per_sex_worker": 0,
    **{f"symptoms_{stage}": 0 for stage in ("local", "regional", "distant")},
}


def generator(project, group, age):
    """The rates between the states, from the parameters' names.

    They are infected, persistent, CIN1, CIN2, three phases of CIN3, cancer and cleared.
    """

    def rate(name, shared=False):
        owner = "HR" if shared and group in ("HRC", "HRNC") else group
        if group == "low_risk" and name not in ("infection_to_CIN1", "CIN1_regression"):
            return 0
        return project.value(name) * (
            1 if group == "16" else project.value(f"{name}_relative_{owner}")
        )

    ends = [project.value(f"clearance_infection_female_age_{end}") for end in (15, 65)]
    relative = 1 if group == "16" else project.value(f"clearance_infection_relative_{group}")
    clearing = project.value("CIN1_regression_share_clearing")
    to_cin1 = rate("infection_to_CIN1")
    q, phases = np.zeros((9, 9)), int(project.value("CIN3_phases"))
    q[0, 8], q[0, 2] = np.interp(age, [15, 65], ends) * relative, to_cin1
    q[0, 1], q[1, 8] = (
        project.value("infection_to_persistent"),
        project.value("persistent_clearance") * relative,
    )
    q[1, 2] = project.value("persistent_to_CIN1") * to_cin1 / project.value("infection_to_CIN1")
    q[2, 8], q[2, 0] = rate("CIN1_regression", True) * np.array([clearing, 1 - clearing])
    q[2, 3] = rate("CIN1_to_CIN2")
    q[3, 2], q[3, 8] = rate("CIN2_to_CIN1", True), rate("CIN2_clearance", True)
    q[3, 4], q[4, 3] = rate("CIN2_to_CIN3"), project.value("CIN3_to_CIN2")
    by_age = (min(age, 65) / 50) ** project.value("CIN3_to_cancer_age_power")
    for start, end in pairwise([*range(4, 4 + phases), 7]):
        q[start, end] = phases * rate("CIN3_to_cancer") * by_age
    return q - np.diag(q.sum(axis=1))


def states_after(project, name, years, ages, population):
    only = {f"circulating_types[{other}]": "no" for other in TYPES if other != name}
    people = people_of(history_of(project, years, population=population, **only))
    age = -people.born
    in_cohort = (ages[0] <= age) & (age < ages[1]) & (people.debut_age + 1.0 < age)
    women = people[people.alive & (people.sex == FEMALE) & in_cohort]
    index = TYPES.index(name)
    return np.bincount(np.where(women.infected >> index & 1, women.state[:, index], 8), minlength=9)


@pytest.mark.parametrize(
    ("name", "group", "phases"),
    [("16", "16", 3), ("16", "16", 1), ("18", "18", 2), ("52", "HRC", 3), ("11", "low_risk", 3)],
)
def test_an_infected_cohort_follows_the_matrix_exponential(uganda, name, group, phases):
    constant = {f"clearance_infection_female_age_{age}": 0.4 for age in (15, 65)}
    brisk = {"CIN3_to_cancer": 0.3, "CIN3_to_CIN2": 0.3, "infection_to_persistent": 0.3}
    persistent = {"persistent_clearance": 0.15, "persistent_to_CIN1": 0.25}
    project = uganda.with_values(
        {**ALL_INFECTED_ONCE, **constant, **brisk, **persistent, "CIN3_phases": phases}
    )
    counts = states_after(project, name, 4, (10, 100), 200_000)
    assert_counts_match(counts, counts.sum() * expm(4 * generator(project, group, 30))[0])


def test_a_cohort_infected_at_one_age_follows_rates_that_change_with_age(uganda):
    project = uganda.with_values(
        {**ALL_INFECTED_ONCE, "infection_to_CIN1": 1, "CIN3_to_cancer": 0.1}
        | {"CIN3_to_cancer_age_power": 3, "clearance_infection_female_age_65": 1.5}
    )
    counts = states_after(project, "16", 20, (29, 31), 400_000)
    path = solve_ivp(
        lambda age, p: p @ generator(project, "16", age),
        (30, 50),
        np.eye(9)[0],
        rtol=1e-8,
        atol=1e-12,
    )
    assert_counts_match(counts, counts.sum() * path.y[:, -1])


@pytest.mark.parametrize(
    "step", ["infection_to_CIN1", "CIN1_to_CIN2", "CIN2_to_CIN3", "CIN3_to_cancer"]
)
def test_with_no_progression_there_is_no_cancer(uganda, step):
    history = history_of(uganda, 60, population=10_000, persistent_to_CIN1=0, **{step: 0})
    assert history.tallies.infections[-1].sum() > 0
    assert history.tallies.cancer_onsets.sum() == history.tallies.cancer_deaths.sum() == 0
    assert expected_cancers(history).diagnoses.sum() == pytest.approx(0, abs=1e-9)


@pytest.fixture(scope="module")
def history(uganda):
    return history_of(uganda, 100, population=100_000, screened_for_cervical_cancer=0)


def test_each_cancer_is_dated_from_the_infection_that_caused_it(uganda):
    """All are infected as the run starts, so a cancer's delay is the time at which it comes."""
    project = uganda.with_values({**ALL_INFECTED_ONCE, "CIN3_to_cancer": 0.1})
    tallies = history_of(project, 60, population=25_000).tallies
    onsets, delays = tallies.cancer_onsets.sum(axis=1), tallies.years_to_cancer.sum(axis=0)
    assert delays.sum() == tallies.causal_infections.sum() == onsets.sum() > 1000
    assert np.average(np.arange(111), weights=delays) == pytest.approx(
        np.average(np.arange(60) + 0.5, weights=onsets), abs=0.05
    )
    assert not tallies.causal_infections[:, :10].any()


def test_men_have_no_lesions(history):
    men = people_of(history)[people_of(history).sex == MALE]
    assert men.infected.any()
    assert not men.state.any()
    assert not men.cancer.any()


def test_low_risk_types_reach_cin1_and_no_further(history):
    assert people_of(history).state[:, -2:].max() == IN_CIN1


def test_nobody_has_a_second_cancer(history):
    assert (people_of(history).state == INVASIVE).sum(axis=1).max() == 1


def test_stage_at_diagnosis_follows_the_rates_of_symptoms_and_advance(history):
    stages = history.tallies.diagnoses.sum(axis=(0, 1))
    # Implied by those rates when other deaths are ignored, which here moves them by under 2 points.
    assert stages / stages.sum() == pytest.approx([0.466, 0.401, 0.133], abs=0.035)


def test_cancer_kills_at_the_stages_rate_for_five_years_only(uganda):
    same = {f"cancer_mortality_{stage}": 0.1 for stage in ("local", "regional", "distant")}
    immortal = {f"death_rates[{age}-{age + 4}].female": 0 for age in range(10, 100, 5)}
    tallies = history_of(uganda.with_values({**same, **immortal}), 150, population=40_000).tallies
    fatal = 0.2 * (1 - np.exp(-0.5)) + 0.8 * (1 - np.exp(-1.5))
    assert_counts_match(
        tallies.cancer_deaths[70:].sum(), fatal * tallies.diagnoses[68:-2].sum(), 2.5
    )
