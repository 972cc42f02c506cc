import numpy as np
import pytest

import stagesim_gui as stagesim
from stagesim_gui.models.hpv.inputs.populations import national_people
from stagesim_gui.models.hpv.results.course import plan
from stagesim_gui.models.hpv.structure import FEMALE, MALE, TYPES
from stagesim_gui.results.notes import notes_of
from tests.helpers import assert_counts_match, history_of, people_of
from tests.models.hpv.programmes import START, vaccination, with_programmes, with_scenarios

NINE = [TYPES.index(name) for name in ("16", "18", "31", "33", "45", "52", "58", "6", "11")]
OTHERS = [index for index in range(len(TYPES)) if index not in NINE]
FIRST = START - 1925


def deliveries(project, cells):
    """For 2025 to 2044."""
    made = plan(with_programmes(project, cells).tables, 20)[1]
    return made.doses[100:], made.people[100:], made.doses_lacking[100:]


def girls(project, age):
    return national_people(project.tables, range(2025, 2045), "female")[:, age]


def vaccinated(history, years, ages, sex=FEMALE):
    """The number who are, and of all."""
    counts = history.tallies.vaccinated[years, sex, ages].reshape(-1, 2).sum(axis=0)
    return counts[1], counts.sum()


def test_seventy_per_cent_in_gives_seventy_per_cent_out(uganda):
    history = history_of(with_programmes(uganda, vaccination(0.7)), FIRST + 30, population=30_000)
    yes, of = vaccinated(history, -1, slice(9, 39))
    assert yes / of == pytest.approx(0.7, abs=4 * np.sqrt(0.21 / of))
    assert vaccinated(history, -1, slice(39, None))[0] == 0
    assert vaccinated(history, slice(None), slice(None), MALE)[0] == 0
    doses, people, _ = deliveries(uganda, vaccination({2025: 0.7}))
    assert people[:, FEMALE] == pytest.approx(0.7 * girls(uganda, 9))
    assert doses == pytest.approx(1.4 * girls(uganda, 9))


def test_coverage_is_linear_between_its_years_and_nothing_before(uganda):
    _, people, _ = deliveries(uganda, vaccination({2027: 0.2, 2030: 0.8}))
    assert (people[:, FEMALE] / girls(uganda, 9))[:8] == pytest.approx(
        [0, 0, 0.2, 0.4, 0.6, 0.8, 0.8, 0.8]
    )


def test_a_programme_for_2025_to_2030_runs_six_years(uganda):
    cells = vaccination({2025: 1}, last_year=2030)
    assert np.flatnonzero(deliveries(uganda, cells)[0]).tolist() == [0, 1, 2, 3, 4, 5]
    history = history_of(with_programmes(uganda, cells), 112, population=3000)
    assert np.flatnonzero(history.tallies.vaccinated[-1, FEMALE, :, 1]).tolist() == [*range(15, 21)]


def test_overlapping_routine_and_catch_up_count_no_girl_twice(uganda):
    routine = vaccination({2027: 0.8})
    apart = routine | vaccination({2027: 0.8}, "catch-up", (10, 14), last_year=2027)
    overlapping = routine | vaccination({2027: 0.8}, "catch-up", (9, 14), last_year=2031)
    doses = deliveries(uganda, overlapping)[0]
    assert doses == pytest.approx(deliveries(uganda, apart)[0])
    assert doses[2] == pytest.approx(1.6 * sum(girls(uganda, age)[2] for age in range(9, 15)))
    one, other = (
        history_of(with_programmes(uganda, cells), 110, population=3000)
        for cells in (apart, overlapping)
    )
    assert one.tallies.tobytes() == other.tallies.tobytes()


def test_a_cap_is_met_exactly_and_routine_vaccination_comes_first(uganda):
    cells = vaccination({2027: 0.8}) | vaccination({2027: 0.8}, "catch-up", (10, 14))
    free = deliveries(uganda, cells)[0]
    doses, _, lacking = deliveries(uganda, cells | {"dose_supply[2026]": 2e6})
    assert doses[2:5] == pytest.approx([2e6] * 3)
    assert doses.max() <= 2e6 * (1 + 1e-12)
    assert lacking[2] == pytest.approx(free[2] - 2e6)
    assert doses[-1] == pytest.approx(free[-1])
    capped = with_programmes(uganda, cells | {"dose_supply[2026]": 2e6})
    history = history_of(capped, 103, population=30_000)
    spare = 1e6 - 0.8 * girls(uganda, 9)[2]
    for ages, share in ((9, 0.8), (slice(10, 15), spare / (5 * girls(uganda, 10)[2]))):
        yes, of = vaccinated(history, -1, ages)
        assert_counts_match(yes, share * of)


@pytest.fixture(scope="module")
def unvaccinated(uganda):
    return history_of(uganda, 150, population=20_000)


def carriers(history, sex, types):
    tallies = history.tallies[-20:]
    return tallies.infected[:, sex][..., types].sum() / tallies.people[:, sex].sum()


def test_protecting_everyone_eliminates_the_vaccine_types_and_leaves_the_rest(uganda, unvaccinated):
    cells = vaccination(1, sex="both") | vaccination(1, "all", (10, 80), sex="both")
    history = history_of(with_programmes(uganda, cells), 150, population=20_000)
    for sex in (FEMALE, MALE):
        assert carriers(history, sex, NINE) == 0
        assert carriers(history, sex, OTHERS) == pytest.approx(
            carriers(unvaccinated, sex, OTHERS), rel=0.1
        )


def test_vaccinating_girls_protects_more_than_its_coverage_and_men_too(uganda, unvaccinated):
    history = history_of(with_programmes(uganda, vaccination(0.6)), 150, population=20_000)
    left = [carriers(history, s, NINE) / carriers(unvaccinated, s, NINE) for s in (FEMALE, MALE)]
    assert 0.05 < left[FEMALE] < 0.35
    assert left[MALE] < 0.8


def test_a_vaccine_protects_its_share_against_each_type(uganda):
    cells = vaccination(1, vaccine="bivalent", doses=1) | {
        "dose_schedules[1].relative_efficacy": 0.5
    }
    people = people_of(history_of(with_programmes(uganda, cells), FIRST + 10, population=30_000))
    protected = people.protected[people.is_vaccinated & people.alive]
    counts = [(protected >> TYPES.index(name) & 1).sum() for name in ("16", "31", "52", "58", "6")]
    assert_counts_match(counts, len(protected) * 0.5 * np.array([1, 0.771, 0.189, 0, 0]))


@pytest.mark.parametrize("rate", [None, 0.1])
def test_protection_lasts_its_years_and_then_wanes(uganda, rate):
    cells = vaccination(1, doses=1) | {"dose_schedules[1].waning_rate": rate}
    cells |= {"dose_schedules[1].relative_efficacy": 1, "dose_schedules[1].protection_years": 20}
    history = history_of(with_programmes(uganda, cells), FIRST + 45, population=30_000)
    people = people_of(history)
    women = people.alive & people.is_vaccinated
    years_since = (FIRST + 44 - people.born[women]).astype(int) - 9
    lasting = np.where(years_since < 20, 1, np.exp(-(rate or 1e9) * (years_since - 19.5).clip(0)))
    fives = years_since // 5
    assert_counts_match(
        np.bincount(fives, people.protected[women] != 0), np.bincount(fives, lasting)
    )
    new_infections = history.tallies.infections[-10:, FEMALE][..., NINE].sum(axis=(0, 2))
    assert new_infections[:29].sum() == 0 < new_infections[31]


@pytest.mark.parametrize(
    "older", [{"CIN3_to_cancer_age_power": 2}, {"CIN3_phases": 1}, {"paid_sex_is_a_spell": "no"}]
)
def test_only_settings_that_understate_protection_that_ends_are_warned_of(small, older):
    one_dose = vaccination(0.8, doses=1)
    project = with_scenarios(small.without_scenarios(), today=one_dose, older=one_dose | older)
    results = stagesim.run(project, population=500, sets=1)
    (note,) = (note for note in notes_of(results) if "protection that ends" in note.text)
    assert note.is_warning
    assert list(note.scenarios) == ["older"]


def test_a_vaccine_leaves_an_infection_that_is_already_there(uganda):
    frozen = {f"clearance_infection_female_age_{age}": 0 for age in (15, 65)}
    project = uganda.with_values(frozen | {"infection_to_CIN1": 0, "population": 5000})
    everyone = with_programmes(project, vaccination(1, ages=(9, 80)))
    tallies = history_of(everyone, FIRST + 2).tallies
    assert tallies.infections[FIRST:, FEMALE, :80][..., NINE].sum() == 0
    assert tallies.infected[-1, FEMALE, :, 0].sum() > 0.9 * tallies.infected[-3, FEMALE, :, 0].sum()


def test_a_year_of_protection_changes_nothing_for_long(uganda):
    """Partners must pass a type on again once protection is lost, as if it had never been there."""
    brief = {"dose_schedules[2].protection_years": 1}
    cells = vaccination(1, ages=(9, 80), sex="both", last_year=START) | brief
    still = {"natural_immunity_female": 0, "clients_per_sex_worker": 0, "import_hazard": 0}
    still |= {f"clearance_infection_{s}_age_{a}": 0 for s in ("female", "male") for a in (15, 65)}
    project = uganda.with_values(
        still | {"infection_to_CIN1": 0, "infection_to_persistent": 0, "population": 10_000}
    )
    people = people_of(history_of(with_programmes(project, cells), FIRST + 3))
    wives = people[people.alive & (people.sex == FEMALE) & (people.partner >= 0)]
    differ = (wives.infected ^ people[wives.partner].infected) != 0
    assert (wives.infected != 0).mean() > 0.3
    assert differ.mean() < 0.03
    assert not people.immune[people.alive].any()


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"vaccination_coverage[lost,2030]": 0.5}, "expected a programme that is listed"),
        (vaccination({}), "expected at least one year for it in 'Vaccination coverage'"),
        (vaccination({2030: 1}, last_year=2029), "expected 2030, when it starts, or later"),
        (vaccination(1, ages=(14, 9)), "expected at most 9"),
        (vaccination(1, ages=(5, 14)), "expected a campaign to start at age 9"),
        ({"dose_schedules[2].waning_rate": 0.1}, "expected the years before waning starts"),
        ({k: v for i in range(9) for k, v in vaccination(1, f"p{i}").items()}, "at most 8"),
    ],
)
def test_a_programme_that_makes_no_sense_is_refused(uganda, cells, message):
    assert message in " ".join(map(str, with_scenarios(uganda, mine=cells).problems))
