import numpy as np
import pytest
from scipy import integrate, stats

from stagesim_gui.models.hpv.engine.network.state import NO_DEBUT
from stagesim_gui.models.hpv.engine.tally import EVERYONE
from stagesim_gui.models.hpv.structure import FEMALE, L2, L3, MALE, SELLING
from stagesim_gui.tables.problems import InputError
from tests.helpers import assert_counts_match, first_year, history_of, people_of

SPELLS = {
    "mean_age_starting_sex_work": 25,
    "mean_years_in_sex_work": 6,
    "mean_years_as_client": 12,
    "level_L3_share_female": 0.05,
    "level_L3_share_male": 0.2,
    "clients_per_sex_worker": 100,
    "share_of_paid_contacts_passing_hpv": 0.25,
    "simulated_sex_workers": 900,
    "initial_prevalence": 0,
    "import_hazard": 0,
}
AGES = np.arange(111) + 0.5


@pytest.fixture(scope="module")
def history(uganda):
    return history_of(uganda, 30, population=60_000, **SPELLS)


def in_bands(by_age):
    return np.add.reduceat(by_age[:55], [0, 18, 22, 26, 30, 35, 40, 45])


def share_selling(age):
    """She has started, and has not yet stopped."""
    started = stats.gamma(2, loc=18, scale=3.5).pdf
    return integrate.quad(lambda at: started(at) * np.exp((at - age) / 6), 18, max(age, 18))[0]


def test_women_sell_sex_from_a_gamma_time_for_an_exponential_time(history):
    tallies, per_seller = history.tallies, history.rates.simulated_per_seller
    selling = tallies.in_paid_sex[:, FEMALE, EVERYONE].sum(axis=0) / per_seller
    expected = 0.05 * tallies.people[:, FEMALE].sum(axis=0) * [*map(share_selling, AGES)]
    assert per_seller > 3
    assert in_bands(selling) == pytest.approx(in_bands(expected), rel=0.08)
    assert selling[:55].sum() == pytest.approx(expected[:55].sum(), rel=0.02)


def test_men_are_clients_from_18_for_an_exponential_time(history):
    tallies = history.tallies
    paying = tallies.in_paid_sex[:, MALE, EVERYONE].sum(axis=0)
    expected = 0.2 * tallies.people[:, MALE].sum(axis=0) * (AGES > 18) * np.exp((18 - AGES) / 12)
    # One man adds up to ten years to a band, so the independent count is a tenth as large.
    assert_counts_match(in_bands(paying) / 10, in_bands(expected) / 10, sigmas=2)
    assert paying.sum() == pytest.approx(expected.sum(), rel=0.02)


def test_paid_sex_is_among_adults_only(history):
    assert not history.tallies.in_paid_sex[..., :18].any()
    assert not history.tallies.new_partners[:, SELLING, :18].any()
    assert not history.tallies.matches[:, SELLING, :, :, 0].any()


def test_a_client_has_had_sex_by_the_age_at_which_he_starts_and_not_a_year_before(uganda):
    nobody_else = {f"debut_rate_multiplier_L{level}": 0 for level in range(4)}
    history = history_of(uganda, 40, population=5000, formation_rate_L2=0, **nobody_else)
    people = people_of(history)
    assert set(people.debut_age[people.alive & (people.sex == MALE)]) == {18, NO_DEBUT}


def test_sex_workers_have_their_clients_though_few_contacts_are_drawn(history):
    tallies = history.tallies
    contacts = tallies.paid_contact_weight @ tallies.new_partners[:, SELLING]
    selling = tallies.in_paid_sex[:, FEMALE, EVERYONE].sum(0) / history.rates.simulated_per_seller
    expected = 100 * np.interp(AGES, [40, 55], [1, 0]) * selling
    assert in_bands(contacts) == pytest.approx(in_bands(expected), rel=0.03)


def test_outside_her_spell_she_finds_partners_as_l2_does(history):
    tallies = history.tallies
    selling = tallies.in_paid_sex[:, FEMALE, EVERYONE].sum(0) / history.rates.simulated_per_seller
    others = tallies.active[:, FEMALE, L3].sum(axis=0) - selling
    observed = tallies.new_partners[:, L3].sum(axis=0)[:55].sum()
    assert observed == pytest.approx((history.rates.formation[L2] * others)[:55].sum(), rel=0.04)


def test_stand_ins_are_counted_nowhere(uganda):
    values = SPELLS | {"initial_prevalence": 0.2, "screened_for_cervical_cancer": 1}
    history = history_of(uganda, 1, population=10_000, **values)
    people, tally = people_of(history), history.tallies[0]
    living = people[people.alive]
    assert living.is_stand_in.sum() > 1000
    assert tally.people.sum() == pytest.approx((~living.is_stand_in).sum(), abs=60)
    assert (tally.infected[..., -1] <= tally.active.sum(axis=1)).all()
    assert history.worlds.hosts.discarded.infections.sum() > 1000
    assert history.worlds.hosts.discarded.cytology_tests.sum() > 0


@pytest.mark.parametrize("simulated", [0, 3000])
def test_clients_catch_hpv_at_the_same_rate_with_or_without_stand_ins(uganda, simulated):
    """Every woman in L3 carries type 16 for good, and men have no other partners."""
    values = SPELLS | {
        **{f"clearance_infection_{s}_age_{a}": 0 for s in ("female", "male") for a in (15, 65)},
        **{f"debut_rate_multiplier_L{level}": 0 for level in range(4)},
        "formation_rate_L2": 0,
        "transmission_per_act_female_to_male": 0.01,
        "transmission_per_act_male_to_female": 0,
        "acts_per_paid_contact": 2,
        "population": 200_000,
        "simulated_sex_workers": simulated,
    }

    def infect_l3_women(hosts, people):
        hosts.infected[(people.sex == FEMALE) & (people.level == L3)] = 1

    history = first_year(uganda.with_values(values), infect_l3_women)[1]
    tally = history.tallies[0]
    sellers = tally.in_paid_sex[FEMALE, EVERYONE] / history.rates.simulated_per_seller
    contacts = 100 * np.interp(AGES, [40, 55], [1, 0]) @ sellers
    # A few contacts are with men whom an earlier one has infected.
    assert_counts_match(tally.infections[MALE].sum(), 0.98 * contacts * 0.25 * (1 - 0.99**2))


@pytest.mark.parametrize("simulated", [0, 3000])
def test_sex_workers_catch_hpv_at_their_own_rate_with_or_without_stand_ins(uganda, simulated):
    """Every man carries type 16 for good, and women have no other partners."""
    values = SPELLS | {
        **{f"clearance_infection_{s}_age_{a}": 0 for s in ("female", "male") for a in (15, 65)},
        **{f"debut_rate_multiplier_L{level}": 0 for level in range(4)},
        **dict.fromkeys(["formation_rate_L2", "infection_to_CIN1", "infection_to_persistent"], 0),
        "transmission_per_act_male_to_female": 0.03,
        "population": 200_000,
        "simulated_sex_workers": simulated,
    }

    def infect_men(hosts, _):
        hosts.infected[hosts.sex == MALE] = 1

    before, history = first_year(uganda.with_values(values), infect_men)
    after = people_of(history)
    all_year = before.in_paid_sex & after.in_paid_sex & after.alive & (before.born == after.born)
    sellers = after[all_year & (after.sex == FEMALE)]
    clients = 100 * np.interp(0.5 - sellers.born, [40, 55], [1, 0])
    assert_counts_match(sellers.infected.sum(), (1 - np.exp(-clients * 0.25 * 0.03)).sum(), 2.5)


def test_sex_work_cannot_start_before_the_youngest_age(uganda):
    with pytest.raises(
        InputError, match="more than the youngest age in paid sex, 18, but found 17"
    ):
        uganda.with_values({"mean_age_starting_sex_work": 17})
