import numpy as np
import pytest

from stagesim_gui.models.hpv.engine.diary import NOBODY, TICKS_A_YEAR
from stagesim_gui.models.hpv.engine.hosts.state import NEVER_DUE
from stagesim_gui.models.hpv.engine.tally import EVERYONE
from stagesim_gui.models.hpv.structure import FEMALE, L3, MALE, TYPE_SETS, TYPES
from tests.helpers import assert_counts_match, first_year, history_of, people_of

NO_TRANSMISSION = {
    "transmission_per_act_male_to_female": 0,
    "transmission_per_act_female_to_male": 0,
}
FROZEN = {
    **{f"clearance_infection_{s}_age_{a}": 0 for s in ("female", "male") for a in (15, 65)},
    "infection_to_CIN1": 0,
    "infection_to_persistent": 0,
    "import_hazard": 0,
    "initial_prevalence": 0.5,
    "clients_per_sex_worker": 0,
}


def before_and_after_a_year(project, men_all_infected=False, **values):
    def infect_men(hosts, _):
        hosts.infected[hosts.sex == MALE] |= men_all_infected

    project = project.with_values({"population": 100_000, **FROZEN, **values})
    before, history = first_year(project, infect_men)
    return before, people_of(history)


def has(people, name):
    return people.infected >> TYPES.index(name) & 1 == 1


@pytest.mark.parametrize(("sex", "per_act"), [(FEMALE, 0.004), (MALE, 0.008)])
@pytest.mark.parametrize(("name", "relative"), [("16", 1), ("45", 0.3276)])
def test_a_stable_partner_transmits_at_acts_times_beta(uganda, sex, per_act, name, relative):
    before, after = before_and_after_a_year(
        uganda,
        transmission_relative_HRC=0.3276,
        acts_per_week_stable=3.3125,
        transmission_per_act_male_to_female=0.004,
        transmission_per_act_female_to_male=0.008,
    )
    together = after.alive & (before.partner != NOBODY) & (after.partner == before.partner)
    exposed = (
        together & (before.sex == sex) & ~has(before, name) & has(before[before.partner], name)
    )
    chance = 1 - np.exp(-3.3125 * 52.18 * per_act * relative)
    assert_counts_match(has(after[exposed], name).sum(), chance * exposed.sum())


def test_a_casual_partner_transmits_with_one_chance_for_each_act(uganda):
    before, after = before_and_after_a_year(
        uganda,
        men_all_infected=True,
        initial_prevalence=0,
        transmission_per_act_male_to_female=0.3,
        level_L1_share_female=0,
        level_L2_share_female=1,
        level_L3_share_female=0,
        formation_rate_L2=1,
        formation_at_35_over_25=1,
        formation_at_50_over_35=1,
    )
    age = -before.born
    women = (
        after.alive
        & (after.sex == FEMALE)
        & (before.debut_age + 1.0 < age)
        & (age > 30)
        & (age < 48)
    )
    chance = 1 - np.exp(-(1 - 0.7 ** uganda.value("acts_per_casual_partnership")))
    assert_counts_match(has(after[women], "16").sum(), chance * women.sum())


def test_with_no_transmission_infection_dies_out(uganda):
    history = history_of(uganda, 110, population=10_000, **NO_TRANSMISSION)
    assert history.tallies.infected[0].sum() > 1000
    assert history.tallies.infections[1:].sum() == 0
    assert history.tallies.infected[-1].sum() == 0


def test_infection_from_outside_reaches_only_women_who_sell_sex(uganda):
    values = {
        "initial_prevalence": 0,
        "import_hazard": 0.02,
        "mean_years_in_sex_work": 10,
        "clients_by_age[55]": 1,
        "transmission_per_act_female_to_male": 0,
    }
    history = history_of(uganda, 1, population=200_000, **values)
    people = people_of(history)
    assert (people.level[people.infected > 0] == L3).all()
    active = history.tallies.in_paid_sex[0, FEMALE, EVERYONE].sum()
    assert_counts_match(history.tallies.infections.sum(), 18 * 0.02 * active)


def test_women_become_immune_with_their_probability_and_men_do_not(uganda):
    values = {"initial_prevalence": 1, "infection_to_CIN1": 0, **NO_TRANSMISSION}
    people = people_of(history_of(uganda, 3, population=30_000, **values))
    seeded = people[people.alive & (people.debut_age + 1.0 < -people.born) & (people.sex == FEMALE)]
    cleared = seeded[~has(seeded, "16")]
    assert_counts_match(
        (cleared.immune & 1).sum(), uganda.value("natural_immunity_female") * len(cleared)
    )
    assert not people.immune[people.sex == MALE].any()


@pytest.mark.parametrize(("name", "relative"), [("16", 1), ("18", 1.6324), ("6", 1.5)])
@pytest.mark.parametrize("immunity", [0, 0.3])
def test_men_clear_at_their_rate_for_their_age(uganda, name, relative, immunity):
    values = {"initial_prevalence": 1, "natural_immunity_male": immunity, **NO_TRANSMISSION}
    rates = {"clearance_infection_male_age_15": 0.2, "clearance_infection_male_age_65": 1.2}
    rates["clearance_infection_relative_18"] = 1.6324
    separations = {"separation_rate_L1": 2, "formation_rate_single_L0_L1": 4}
    project = uganda.with_values({"population": 100_000, **values, **rates, **separations})
    before, history = first_year(project)
    ages = np.flatnonzero(np.arange(111) >= 15)
    men = before.alive & (before.sex == MALE) & has(before, name) & (before.dies > 0.5)
    age = 0.5 - before.born[men]
    staying = np.exp(-0.5 * relative * np.interp(age - 0.25, [15, 65], [0.2, 1.2]))
    counted = history.tallies.infected[0, MALE, ages, TYPES.index(name)]
    expected = np.bincount(age.astype(int), staying, 111)[ages]
    assert_counts_match(
        np.add.reduceat(counted, [0, 15, 35]), np.add.reduceat(expected, [0, 15, 35]), 3
    )
    after = people_of(history)[men & history.worlds.network.alive]
    cleared = after[~has(after, name)]
    immune = (cleared.immune >> TYPES.index(name) & 1).sum()
    assert_counts_match([immune, len(cleared)], [immunity * len(cleared), len(cleared)])


def test_a_type_has_a_clock_just_where_something_can_happen(uganda):
    people = people_of(history_of(uganda, 40, population=20_000))
    partners = np.where(people.partner == NOBODY, 0, people.infected[people.partner])
    could_change = (people.infected | partners & ~people.immune)[people.alive]
    is_set = people.clock[people.alive, :18] != NEVER_DUE
    assert (is_set == (could_change[:, None] >> np.arange(18) & 1)).all()
    assert (people.clock[people.alive] >= 40 * TICKS_A_YEAR).all()


def test_nobody_is_both_infected_and_immune(uganda):
    people = people_of(history_of(uganda, 40, population=10_000))
    assert people.immune.any()
    assert not (people.infected & people.immune).any()


def test_removing_one_type_leaves_the_others_unchanged(uganda):
    def carriers(project):
        history = history_of(project, 60, population=10_000, screened_for_cervical_cancer=0)
        return dict(zip(TYPE_SETS, history.tallies.infected[20:].sum(axis=(0, 1, 2)), strict=True))

    # A death from cancer would end a partnership, and so reach every type.
    uganda = uganda.with_values({"import_hazard": 0, "cancer_mortality_multiplier": 1e-9})
    every, without = map(carriers, (uganda, uganda.with_values({"circulating_types[16]": "no"})))
    assert without["16"] == 0 < every["16"]
    # They meet only in that a woman has no second cancer.
    assert without["low_risk"] == every["low_risk"] > 0
    for types in ("18", "HRC", "HRNC"):
        assert without[types] == pytest.approx(every[types], rel=0.01)
