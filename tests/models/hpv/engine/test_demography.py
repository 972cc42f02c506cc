import numpy as np
import pytest

from stagesim_gui.models.hpv.engine.network.state import NO_DEBUT
from stagesim_gui.models.hpv.parameters.demography import DEATH_RATES
from tests.helpers import assert_counts_match, history_of, people_of

NO_INFECTION = {"initial_prevalence": 0, "import_hazard": 0, "clients_per_sex_worker": 0}


@pytest.fixture(scope="module")
def history(uganda):
    return history_of(uganda, 130, population=60_000, boys_per_girl_at_entry=1.2, **NO_INFECTION)


def life_table(project, sex):
    """Person-years in each five-year band from 10 to 99, for one entrant."""
    rates = project.tables[DEATH_RATES].numbers(sex)[:-1]
    survivors = np.exp(-5 * np.concatenate([[0], rates.cumsum()]))
    return -np.diff(survivors) / rates


@pytest.mark.parametrize("year", [0, 60, 129])
def test_the_age_distribution_matches_the_life_table(uganda, history, year):
    lived = np.array([life_table(uganda, "female"), 1.2 * life_table(uganda, "male")])
    counts = history.tallies.people[year, :, 10:100].reshape(2, -1, 5).sum(axis=-1)
    assert_counts_match(counts, 60_000 * lived / lived.sum())


def test_the_population_is_stationary(history):
    assert history.tallies.people.sum(axis=(1, 2)) == pytest.approx(np.full(130, 60_000), rel=0.01)


def test_nobody_is_under_ten(history):
    assert history.tallies.people[:, :, :10].sum() == 0


def test_activity_levels_match_their_shares(uganda, history):
    people = people_of(history)
    people = people[~people.is_stand_in]
    women = np.bincount(people.level[(people.sex == 0) & (people.born > 20)])
    shares = [uganda.value(f"level_L{level}_share_female") for level in (1, 2, 3)]
    assert women / women.sum() == pytest.approx([1 - sum(shares), *shares], abs=0.0005)
    assert_counts_match(people.abstains.sum(), 0.003 * women.sum())
    assert (people.debut_age[people.abstains] == NO_DEBUT).all()
