import numpy as np
import pytest

from stagesim_gui.models.hpv.engine.hosts.state import NOT_YET_TESTED
from stagesim_gui.models.hpv.structure import CIN3, FEMALE
from tests.helpers import assert_counts_match, history_of, people_of

CYTOLOGY = [
    [97, 1.5, 1, 0.45, 0.05],
    [41, 12, 29, 18, 0],
    [20, 5, 20, 53, 2],
    [20, 5, 20, 53, 2],
    [0, 6, 9, 54, 31],
]
COLPOSCOPY = [
    [88, 7, 3, 2, 0],
    [22, 62, 15, 1, 0],
    [10, 10, 47, 35, 0],
    [10, 10, 16, 56, 10],
    [0, 0, 0, 5, 95],
]


@pytest.fixture(scope="module")
def history(uganda):
    return history_of(uganda, 100, population=100_000, screened_for_cervical_cancer=0.7)


def total(history, field):
    return history.tallies[field].sum(axis=0)


@pytest.mark.parametrize(
    ("field", "table"), [("cytology_results", CYTOLOGY), ("colposcopy_results", COLPOSCOPY)]
)
def test_results_occur_in_the_proportions_of_their_tables(history, field, table):
    results, table = total(history, field), np.array(table)
    assert results.sum(axis=1).min() > 50
    assert_counts_match(
        results, table / table.sum(1, keepdims=True) * results.sum(1, keepdims=True)
    )


def test_treatment_outcomes_occur_in_their_proportions(history):
    outcomes = total(history, "treatment_outcomes")
    assert_counts_match(outcomes, outcomes.sum() * np.array([0.05, 0.8, 0.15]))


def test_fifteen_in_a_hundred_are_lost_after_a_first_abnormal_result(history):
    abnormal = total(history, "first_abnormal_results")
    assert_counts_match(total(history, "lost_to_follow_up"), 0.15 * abnormal)


def test_a_biopsy_of_cin2_or_worse_is_treated_unless_it_finds_a_true_cancer(history):
    biopsies = total(history, "colposcopy_results")
    assert total(history, "treatments").sum() == biopsies[:, 2:].sum() - biopsies[4, 4]
    assert_counts_match(biopsies[4, 4], total(history, "expected_found").sum())


def test_the_share_ever_screened_is_the_share_put_in(history):
    people = people_of(history)
    old = people[
        people.alive & (people.sex == FEMALE) & (100 - people.born > 65) & (people.cancer == 0)
    ]
    assert (old.last_test != NOT_YET_TESTED).mean() == pytest.approx(0.7, abs=0.02)


def test_tests_keep_to_the_screening_ages(history):
    ages = np.flatnonzero(total(history, "cytology_tests"))
    assert (ages.min(), ages.max()) == (35, 65)  # A repeat can fall in the year after the end.


def with_results(project, chances):
    names = ("normal", "ASC-US", "LSIL", "HSIL", "cancer")
    values = {
        f"cytology[normal,{name}]": chance for name, chance in zip(names, chances, strict=True)
    }
    healthy = {"initial_prevalence": 0, "import_hazard": 0, "screened_for_cervical_cancer": 1}
    return project.with_values({**values, **healthy, "clients_per_sex_worker": 0})


def test_each_level_attends_at_its_interval(uganda):
    tallies = history_of(with_results(uganda, [1, 0, 0, 0, 0]), 40, population=50_000).tallies
    per_woman = (tallies.cytology_tests.sum(0)[35:65] / tallies.people.sum(0)[FEMALE, 35:65]).sum()
    assert per_woman == pytest.approx(0.1 * (10 + 6 + 3) + 0.7, rel=0.03)


def test_mild_results_are_repeated_and_any_abnormal_repeat_goes_to_colposcopy(uganda):
    tallies = history_of(
        with_results(uganda, [0.5, 0.2, 0.1, 0.2, 0]), 80, population=50_000
    ).tallies
    repeats = 0.3 * 0.85
    expected = (0.2 * 0.85 + repeats * 0.5) / (1 + repeats)
    assert tallies.colposcopies.sum() / tallies.cytology_tests.sum() == pytest.approx(
        expected, rel=0.02
    )


def test_treatment_lowers_cin3_only_if_it_works(uganda, history):
    outcomes = {"fails": 1, "clears lesion and infection": 0, "clears lesion only": 0}
    useless = uganda.with_values({f"lesion_treatment[{name}]": p for name, p in outcomes.items()})
    runs = (
        history,
        history_of(useless, 100, population=100_000, screened_for_cervical_cancer=0.7),
        history_of(uganda, 100, population=100_000, screened_for_cervical_cancer=0),
    )
    treated, failed, unscreened = (run.tallies.worst_lesion[60:, 45:65, CIN3].sum() for run in runs)
    assert failed == pytest.approx(unscreened, rel=0.1)
    assert treated < 0.7 * unscreened
