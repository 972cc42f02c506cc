import numpy as np
import pytest

from stagesim_gui.models.hpv.engine.diary import NOBODY
from stagesim_gui.models.hpv.engine.network.state import CLIENTS
from stagesim_gui.models.hpv.parameters import behaviour
from stagesim_gui.models.hpv.parameters.demography import DEATH_RATES
from stagesim_gui.models.hpv.structure import FEMALE, L0, L1, L2, L3, MALE, SELLING
from tests.helpers import assert_counts_match, history_of, people_of


@pytest.fixture(scope="module")
def history(uganda):
    return history_of(uganda, 60, population=60_000, debut_rate_multiplier_L1=1.25)


def total(history, field):
    return history.tallies[field][5:].sum(axis=0)


def in_bands(by_age):
    return by_age[10:80].reshape(-1, 5).sum(axis=1)


def test_stable_partnerships_are_mutual_and_exclusive(history):
    people = people_of(history)
    partnered = np.flatnonzero(people.alive & (people.partner != NOBODY))
    partners = people[people.partner[partnered]]
    assert len(partnered) > 20_000
    assert (partners.partner == partnered).all()
    assert partners.alive.all()
    assert (partners.sex != people.sex[partnered]).all()


def test_l2_and_l3_women_have_no_stable_partnerships(history):
    by_level = history.tallies.in_stable_partnership[:, FEMALE].sum(axis=(0, 2))
    assert (by_level > 0).tolist() == [True, True, False, False]


def test_only_l1_women_separate_and_at_their_rate(uganda, history):
    assert history.tallies.separations[:, [L0, L2, L3]].sum() == 0
    rate = uganda.value("separation_rate_L1") * np.interp(
        np.arange(111) + 0.5, [30, 50, 70], [1, 0.5, 0.2]
    )
    exposed = total(history, "in_stable_partnership")[FEMALE, L1]
    assert_counts_match(in_bands(total(history, "separations")[L1]), in_bands(rate * exposed))


def test_the_pools_hold_exactly_the_available_men(history):
    people, status = people_of(history), history.worlds.network.status[0]
    men = people.alive & (people.sex == MALE)
    band = np.minimum((status.now - people.born - 10) // 5, 11)
    for (pool, age), size in np.ndenumerate(status.pool_size):
        single = (people.level == pool) & (people.partner == NOBODY)
        wanted = men & (band == age) & (people.in_paid_sex if pool == CLIENTS else single)
        held = history.worlds.network.pools[status.pool_start[pool, age] :][:size]
        assert sorted(held) == np.flatnonzero(wanted).tolist()


@pytest.mark.parametrize(("level", "multiplier"), [(L0, 1), (L1, 1.25)])
def test_debut_matches_its_rates(uganda, history, level, multiplier):
    people = people_of(history)
    age = history.worlds.network.status.now[0] - people.born
    women = people[people.alive & (people.sex == FEMALE) & (people.level == level) & (age > 41)]
    not_yet = np.exp(-multiplier * uganda.tables[behaviour.DEBUT_RATES].numbers("L0").cumsum())
    expected = -np.diff([1, *not_yet, 0]) * len(women)
    assert_counts_match(
        np.histogram(women.debut_age.clip(max=99), [*range(10, 42), 100])[0], expected
    )


def test_debut_reproduces_the_survey_that_its_rates_come_from(uganda):
    tallies = history_of(uganda, 30, population=60_000).tallies
    ages = [15, 18, 20, 22, 25]
    shares = (
        tallies.active_by_last_birthday.sum(0)[FEMALE, ages] / tallies.people.sum(0)[FEMALE, ages]
    )
    assert shares == pytest.approx([0.2, 0.644, 0.834, 0.911, 0.946], abs=0.012)


@pytest.mark.parametrize("level", [L0, L1, L2])
def test_single_women_find_partners_at_their_rate(uganda, history, level):
    peak = uganda.value("formation_rate_L2" if level == L2 else "formation_rate_single_L0_L1")
    steps = map(uganda.value, ("formation_at_35_over_25", "formation_at_50_over_35"))
    rate = peak * np.interp(
        np.arange(111) + 0.5, [25, 35, 50, 70, 80], np.cumprod([1, *steps, 0.2, 0])
    )
    single = (total(history, "active") - total(history, "in_stable_partnership"))[FEMALE, level]
    # The census of single women has sampling noise too, about as much again.
    observed, expected = in_bands(total(history, "new_partners")[level]), in_bands(rate * single)
    assert_counts_match(observed, expected, sigmas=5)


def clients_by_band(project):
    death = np.pad(project.tables[DEATH_RATES].numbers("male").repeat(5), (0, 5), "edge")
    age, alive = np.arange(10.5, 110), np.exp(death / 2 - death.cumsum())
    paying = (age > 18) * np.exp((18 - age) / project.value("mean_years_as_client"))
    return np.add.reduceat(alive * paying, np.arange(0, 60, 5))


def omega(project, level, her_band):
    """The mixing matrix, written out as the model description gives it."""
    kappa = project.value("assortative_degree")
    like_l2 = [1, 1, kappa, kappa]
    w = [[kappa, 1, 1, kappa], [1, kappa, 1, kappa], like_l2, like_l2, [0, 0, 0, kappa]][level]
    death = project.tables[DEATH_RATES].numbers("male")
    lived = -np.diff(np.exp(-5 * np.concatenate([[0], death.cumsum()]))) / death
    men_by_age = np.array([*lived[:11], lived[11:].sum()])
    middles = [*np.arange(12.5, 65, 5), 72.5]
    theta_age = np.interp(
        middles, [12.5, 17.5, 22.5, 32.5, 47.5, 72.5], [0.02, 0.5, 1, 1, 0.5, 0.1]
    )
    higher = [project.value(f"level_L{each}_share_male") for each in (1, 2, 3)]
    men = np.outer([1 - sum(higher), *higher], men_by_age)
    supply = (men * np.outer([0.3, 0.8, 1, 1], theta_age)).sum(axis=1)
    gamma = w * supply / (w @ supply)
    table = behaviour.AGE_MIXING_L2 if level >= L2 else behaviour.AGE_MIXING_L0_L1
    ages = (
        clients_by_band(project) if level == SELLING else project.tables[table].matrix()[her_band]
    )
    cells = np.outer(gamma, theta_age * ages)
    return cells / cells.sum()


@pytest.fixture(scope="module")
def with_all_men_single(uganda):
    return history_of(uganda, 25, population=60_000, casual_share_of_new_partnerships_L0_L1=1)


@pytest.mark.parametrize("level", [L0, L1, L2, L3, SELLING])
@pytest.mark.parametrize("her_band", [2, 6])
def test_mixing_matches_omega(uganda, with_all_men_single, level, her_band):
    tallies = with_all_men_single.tallies
    assert tallies.redirected.sum() == tallies.unmet.sum() == 0
    matches = tallies.matches[:, level, her_band].sum(axis=0)
    assert_counts_match(matches, matches.sum() * omega(uganda, level, her_band), sigmas=4.5)


def test_demand_is_redirected_when_the_preferred_men_are_taken(history):
    assert 0.1 < total(history, "redirected")[L0] / total(history, "matches")[L0].sum() < 0.4
    assert total(history, "matches")[SELLING, :, :L3].sum() == 0


def test_demand_is_unmet_when_there_are_no_clients(uganda):
    tallies = history_of(uganda, 5, population=20_000, level_L3_share_male=0).tallies
    assert tallies.unmet[:, SELLING].sum() > 0
    assert tallies.matches[:, SELLING].sum() == 0
