import numpy as np
import pytest

from stagesim_gui.models.hpv.measures.expected import expected_cancers
from stagesim_gui.models.hpv.structure import (
    CIN3,
    FEMALE,
    LOCAL,
    NEVER_SCREENED,
    PROCEDURES,
    TYPE_SETS,
)
from tests.helpers import assert_counts_match, history_of, people_of
from tests.models.hpv.programmes import START, screening, with_programmes, with_scenarios

FIRST = START - 1925
HEALTHY = {"initial_prevalence": 0, "import_hazard": 0, "clients_per_sex_worker": 0}


def done(history, procedure):
    """By year and age."""
    return history.tallies.procedures[:, PROCEDURES.index(procedure)]


def test_each_round_reaches_its_share_at_its_ages(uganda):
    project = with_programmes(uganda, screening(0.7, ages=(30, 60, 3)))
    history = history_of(
        project, 100, population=40_000, screened_for_cervical_cancer=0.4, **HEALTHY
    )
    invited = history.tallies.people[FIRST:, FEMALE].sum(axis=0)
    tests = done(history, "HPV DNA").sum(axis=0)
    assert np.flatnonzero(tests).tolist() == [*range(30, 61, 3)]
    assert_counts_match(tests[30:61:3], 0.7 * invited[30:61:3])


def test_the_same_women_stay_away_from_every_round_and_none_of_them_is_screened_today(uganda):
    """All get a lesion that nothing but a programme's treatment can end."""
    lasting = {f"clearance_infection_female_age_{age}": 0 for age in (15, 65)}
    lasting |= dict.fromkeys(["infection_to_persistent", "CIN1_regression", "CIN1_to_CIN2"], 0)
    lasting |= {f"transmission_per_act_{way}": 0 for way in ("male_to_female", "female_to_male")}
    lasting |= {
        "initial_prevalence": 1,
        "infection_to_CIN1": 5,
        "circulating_types[6]": "no",
        "circulating_types[11]": "no",
        "screened_for_cervical_cancer": 0.4,
    }
    lasting |= {"screening_start_age": 60, "lost_to_follow_up": 1}
    outcomes = {"fails": 0, "clears lesion and infection": 1, "clears lesion only": 0}
    lasting |= {f"lesion_treatment[{name}]": chance for name, chance in outcomes.items()}
    cells = screening({1928: 0.7}, ages=(20, 60, 1), treated=1)
    people = people_of(history_of(with_programmes(uganda.with_values(lasting), cells), 15))
    age = -people.born
    women = people[
        people.alive & (people.sex == FEMALE) & (people.debut_age + 1.0 < age) & (age < 45)
    ]
    untreated = women[women.state.any(axis=1)]
    assert_counts_match(len(untreated), 0.3 * len(women), sigmas=3)
    assert (untreated.screening_level == NEVER_SCREENED).all()


def test_a_programme_for_2025_to_2030_holds_six_rounds(uganda):
    project = with_programmes(uganda, screening({2025: 1}, last_year=2030))
    tests = done(history_of(project, 110, population=3000), "HPV DNA").sum(axis=1)
    assert (1925 + np.flatnonzero(tests)).tolist() == [*range(2025, 2031)]


@pytest.mark.parametrize(
    ("test", "triage", "positive", "confirmed"),
    [
        ("visual inspection", "colposcopy", 0.15, 0.05),
        ("visual inspection", "cytology", 0.15, 0.03),
        ("cytology", "visual inspection", 0.03, 0.15),
    ],
)
def test_healthy_women_pass_each_step_in_the_proportions_of_the_tables(
    uganda, test, triage, positive, confirmed
):
    cells = screening(1, ages=(20, 70, 1), treated=0.6, test=test, triage=triage)
    cells["screening_programmes[tests].lost_before_triage"] = 0.25
    history = history_of(with_programmes(uganda, cells), 70, population=20_000, **HEALTHY)
    tested, triaged, treated = (done(history, name).sum() for name in (test, triage, "ablation"))
    assert_counts_match(triaged, tested * positive * 0.75)
    assert_counts_match(treated, triaged * confirmed * 0.6)


def test_an_hpv_test_and_genotyping_read_her_real_infections(uganda):
    flat = {f"hpv_dna_test[{state}]": 0.8 for state in ("CIN1", "CIN2", "CIN3", "cancer")}
    useless = {"fails": 1, "clears lesion and infection": 0, "clears lesion only": 0}
    flat |= {f"lesion_treatment[{name}]": chance for name, chance in useless.items()}
    cells = screening(1, ages=(30, 50, 5), treated=1, triage="16/18 genotyping")
    history = history_of(with_programmes(uganda.with_values(flat), cells), 100, population=20_000)
    tallies = history.tallies[FIRST:]
    carriers = tallies.infected[:, FEMALE, 30:51:5].sum(axis=(0, 1))
    any_type, either = (carriers[[*TYPE_SETS].index(name)] for name in ("high_risk", "16_18"))
    others = done(history, "HPV DNA").sum() - any_type
    assert done(history, "16/18 genotyping").sum() == pytest.approx(
        0.8 * any_type + 0.003 * others, rel=0.05
    )
    assert done(history, "ablation").sum() == pytest.approx(0.8 * either, rel=0.08)


PROGRAMMES = {
    "twice": screening(0.7) | {"cancer_treatment[1980]": None, "cancer_treatment[2000]": 0.9},
    "often": screening(0.9, ages=(25, 65, 3), triage="16/18 genotyping"),
    "beside much screening today": screening({START: 0.9, 2040: 0.3}, test="visual inspection")
    | {"screened_for_cervical_cancer": 0.6},
}


@pytest.mark.parametrize("name", PROGRAMMES)
def test_expected_cancers_agree_with_raw_counts_under_a_programme(uganda, name):
    history = history_of(with_programmes(uganda, PROGRAMMES[name]), 140, population=120_000)
    tallies, expected = history.tallies[FIRST:], expected_cancers(history)
    diagnoses = expected.diagnoses[FIRST:]
    assert_counts_match(tallies.diagnoses.sum(), diagnoses.sum(), sigmas=3)
    assert_counts_match(tallies.diagnoses.sum(axis=(0, 1)), diagnoses.sum(axis=(0, 1)))
    by_age = [
        each.sum(axis=(0, 2))[22:92].reshape(-1, 10).sum(1)
        for each in (tallies.diagnoses, diagnoses)
    ]
    assert_counts_match(*by_age)
    assert_counts_match(tallies.cancer_deaths.sum(), expected.deaths[FIRST:].sum(), sigmas=3)
    assert min(values.min() for values in vars(expected).values()) >= 0


def test_screening_removes_lesions_and_finds_cancers_sooner(uganda):
    runs = [
        history_of(with_programmes(uganda, cells), 100, population=20_000)
        for cells in (screening(0.9, ages=(30, 60, 5)), {})
    ]
    screened, unscreened = (run.tallies.worst_lesion[70:, 35:60, CIN3].sum() for run in runs)
    assert screened < 0.5 * unscreened
    local = [expected_cancers(run).diagnoses[FIRST, 30:61:5, LOCAL].sum() for run in runs]
    unknown = local[1] / uganda.value("symptoms_local")
    found = 0.9 * 0.94 * 0.9 * 0.95 * unknown
    # Those found at mid-year no longer show symptoms later in the year.
    assert found < local[0] < found + local[1]


def test_treating_cancers_from_a_year_is_treating_them_today_from_then_on(uganda):
    scaled = with_programmes(uganda, {f"cancer_treatment[{START}]": 0.9})
    shares = history_of(scaled, 60, population=2000).policies["cancer_treated_share"]
    assert shares.tolist() == [0.2] * FIRST + [0.9] * 20
    rising = with_programmes(
        uganda, {"cancer_treatment[1930]": None, "cancer_treatment[1937]": 0.9}
    )
    shares = history_of(rising, 14, population=2000).policies["cancer_treated_share"]
    assert shares[4:] == pytest.approx([0.2, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.9])


def test_genotyping_follows_only_an_hpv_test(uganda):
    cells = screening(1, test="cytology", triage="16/18 genotyping")
    assert "genotyping follows only" in str(with_scenarios(uganda, mine=cells).problems[0])
