"""The vaccination so far, switches of programme, products and the cases of one dose."""

from pathlib import Path

import numpy as np
import pytest

import stagesim_gui as stagesim
from stagesim_gui.models.hpv.display.programme_notes import programme_notes
from stagesim_gui.models.hpv.display.studies import studies
from stagesim_gui.models.hpv.inputs.populations import national_people
from stagesim_gui.models.hpv.parameters import policy_cells
from stagesim_gui.models.hpv.parameters.vaccination import PAST
from stagesim_gui.models.hpv.parameters.vaccines import PRODUCT_KEYS, efficacy_of, protection_of
from stagesim_gui.models.hpv.results.course import plan
from stagesim_gui.models.hpv.structure import FEMALE, MALE, TYPES
from stagesim_gui.tables.priors import with_drawn
from stagesim_gui.tables.table import Table, new_row
from tests.helpers import assert_counts_match, history_of, people_of
from tests.models.hpv.programmes import (
    cohorts_reached,
    screening,
    vaccination,
    with_programmes,
    with_scenarios,
)

FIRST = 1925
"""The first year of burn-in."""


def with_past(project, age=12, first=0.9, second=0.6, years=range(2020, 2027)):
    shares = {"vaccine": "Gardasil 4", "first_dose": first, "second_dose": second}
    rows = (new_row(PAST, (float(y), "female", float(age)), **shares) for y in years)
    return project.with_table(Table(PAST, tuple(rows)))


def planned(project, cells):
    """The policies and deliveries up to 2044."""
    course, made = plan(with_programmes(project, cells).tables, 20)
    return course.policies, made


def at_15(project, cells, years, sex=FEMALE):
    reached = cohorts_reached(planned(project, cells)[0])
    return reached[[year - FIRST for year in years], sex, 15].tolist()


def girls(project, year, age):
    return national_people(project.tables, [year], "female")[0, age]


@pytest.fixture(scope="module")
def past(uganda):
    return with_past(uganda).with_values({"vaccinate_cohorts_between": "yes"})


@pytest.fixture(scope="module")
def example():
    return stagesim.load("hpv/uganda")


def test_girls_with_one_dose_of_two_count_as_having_one(past):
    made = planned(past, {})[1]
    assert made.people[2025 - FIRST, FEMALE] == pytest.approx(0.9 * girls(past, 2025, 12))
    assert made.doses[2025 - FIRST] == pytest.approx(1.5 * girls(past, 2025, 12))
    assert (FIRST + np.flatnonzero(made.doses)).tolist() == [*range(2020, 2027)]
    useless = {"past_dose_schedules[1].relative_efficacy": 0, "population": 10_000}
    history = history_of(past, 2027 - FIRST, **useless)
    cohorts = history.tallies.vaccinated[-1, FEMALE, 12:19].sum(axis=0)
    assert_counts_match(cohorts[1], 0.9 * cohorts.sum())
    people = people_of(history)
    care = people[people.is_vaccinated & people.alive]
    assert_counts_match((care.protected != 0).sum(), len(care) * 0.6 / 0.9)


def test_every_bundled_scenario_has_the_same_past(example):
    plans = {name: plan(each.tables, 5) for name, each in example.applied.items()}
    (course, made), shared = plans["baseline"], slice(2027 - FIRST)
    assert made.doses[2026 - FIRST] == pytest.approx(0.95 * girls(example, 2026, 10))
    assert not made.doses[shared.stop :].any()
    for other, theirs in plans.values():
        assert other.policies[shared].tobytes() == course.policies[shared].tobytes()
        assert (theirs.doses_by_product[shared] == made.doses_by_product[shared]).all()
    going_on = plans["current_programme"][1].doses_by_product[2028 - FIRST]
    assert dict(zip(PRODUCT_KEYS, going_on, strict=True)) == pytest.approx(
        dict.fromkeys(PRODUCT_KEYS, 0) | {"gardasil_4": 0.95 * girls(example, 2028, 10)}
    )


def test_no_setting_of_a_policy_reaches_back(past):
    cells = vaccination({2027: 0.8}, vaccine="Cecolin", doses=1) | {
        "dose_schedules[1].protection_years": 5,
        "dose_schedules[2].relative_efficacy": 0.5,
        "dose_supply[2000]": 1000,
    }
    before, after = (planned(past, c)[0][: 2027 - FIRST] for c in ({}, cells))
    assert before.tobytes() == after.tobytes()


def test_no_cohort_falls_between_the_past_and_a_younger_age(past):
    switch = vaccination({2027: 0.8})
    assert at_15(past, switch, range(2028, 2036)) == pytest.approx([0.9] * 2 + [0.8] * 6)
    made = planned(past, switch)[1]
    four_cohorts = sum(girls(past, 2027, age) for age in (9, 10, 11, 12))
    assert made.doses[2027 - FIRST] == pytest.approx(1.6 * four_cohorts)
    assert made.doses[2028 - FIRST] == pytest.approx(1.6 * girls(past, 2028, 9))
    skipping = switch | {"vaccinate_cohorts_between": "no"}
    assert at_15(past, skipping, range(2029, 2034)) == pytest.approx([0.9, 0, 0, 0, 0.8])


def test_no_cohort_falls_between_or_is_vaccinated_twice_at_an_older_age(past):
    later = vaccination({2027: 0.9}, ages=(14, 14))
    assert at_15(past, later, range(2028, 2034)) == pytest.approx([0.9] * 6)
    doses = planned(past, later)[1].doses
    assert (doses[2027 - FIRST : 2030 - FIRST] > 0).tolist() == [False, False, True]


def test_a_later_switch_follows_the_current_programme(past):
    cells = policy_cells.continuing(past.tables[PAST], 2029) | vaccination({2030: 0.8})
    assert at_15(past, cells, range(2029, 2038)) == pytest.approx([0.9] * 4 + [0.8] * 5)
    assert planned(past, cells)[1].doses[2029 - FIRST] == pytest.approx(1.5 * girls(past, 2029, 12))
    assert policy_cells.continuing(past.tables[PAST], 2026) == {}


def test_a_campaign_at_one_age_is_no_switch_and_does_not_hide_one(past):
    def campaign(age):
        return vaccination({2027: 0.95}, "campaign", (age, age), last_year=2027)

    beside = vaccination({2027: 0.8}) | campaign(14)
    assert at_15(past, beside, range(2028, 2035)) == pytest.approx([0.95, 0.9] + [0.8] * 5)
    assert at_15(past, campaign(10), range(2030, 2034)) == pytest.approx([0, 0, 0.95, 0])
    a_year_more = policy_cells.continuing(past.tables[PAST], 2027) | vaccination({2028: 0.8})
    assert at_15(past, a_year_more, range(2029, 2036)) == pytest.approx([0.9] * 2 + [0.8] * 5)


def test_only_a_switch_brings_a_catch_up(past):
    after_a_pause = vaccination({2029: 0.8})
    assert at_15(past, after_a_pause, range(2030, 2036)) == pytest.approx([0] * 5 + [0.8])
    beside = policy_cells.continuing(past.tables[PAST]) | vaccination({2027: 1})
    assert at_15(past, beside, range(2030, 2034)) == pytest.approx([0.9] * 3 + [1])
    with_boys = vaccination({2027: 0.8}, sex="both")
    assert at_15(past, with_boys, range(2030, 2034), MALE) == pytest.approx([0] * 3 + [0.8])


def test_calibration_leaves_the_past_out(uganda):
    tiny = uganda.with_values({"population": 1000, "burn_in_years": 40})
    read = uganda.model.calibration_method.read
    without, with_it = (
        read(project.tables, np.random.SeedSequence(1), lambda _: None)
        for project in (tiny, with_past(tiny, years=range(1990, 2027)))
    )
    np.testing.assert_equal(dict(with_it.values), dict(without.values))


@pytest.mark.parametrize(
    ("vaccine", "expected"),
    [
        ("Cervarix", [1, 0.771, 0]),
        ("Cecolin", [1, 0, 0]),
        ("Walrinvax", [1, 0, 0]),
        ("Gardasil 4", [1, 0.462, 1]),
        ("Gardasil 9", [1, 1, 1]),
        ("bivalent", [1, 0.771, 0]),
    ],
)
def test_each_product_has_its_efficacy(uganda, vaccine, expected):
    efficacy = efficacy_of(uganda.tables, vaccine)
    assert [efficacy[TYPES.index(name)] for name in ("16", "31", "6")] == expected


def offer_in(project, scenario):
    return plan(project.applied[scenario].tables, 5)[0].policies[-1].offers[0]


def test_one_dose_lasts_for_life_but_in_the_cautious_case(example):
    lifelong, cautious = (offer_in(example, name) for name in ("one_dose_lifelong", "one_dose"))
    assert (lifelong.protection_years, cautious.protection_years) == (np.inf, 20)
    assert lifelong.efficacy[0] == cautious.efficacy[0] == 0.97
    tables = {name: each.tables for name, each in example.applied.items()}
    cells = policy_cells.twenty_year_case(tables["one_dose_lifelong"])
    made = with_drawn(tables["one_dose_lifelong"], cells)
    assert plan(made, 5)[0].policies.tobytes() == plan(tables["one_dose"], 5)[0].policies.tobytes()
    assert {name for name in tables if policy_cells.twenty_year_case(tables[name])} == {
        "one_dose_lifelong",
        "current_programme",
    }


def test_the_cells_that_older_scripts_set_still_reach_the_bundled_scenarios(example):
    cells = {"dose_schedules[1].protection_years": 30, "vaccine_efficacy[16].nonavalent": 0.5}
    edited = example.with_values(cells)
    assert offer_in(edited, "one_dose").protection_years == 30
    assert offer_in(edited, "girls_80").efficacy[0] == 0.5
    waning = example.with_values({"dose_schedules[1].waning_rate": 0.1})
    assert protection_of(waning.applied["one_dose"].tables, "1")[1:] == (20, 0.1)


def test_an_older_project_keeps_its_one_dose_and_gains_no_past():
    older = stagesim.load(Path(__file__).parents[3] / "files" / "samples" / "format-3.stagesim")
    assert protection_of(older.tables, "1") == (1, 20, np.inf)
    assert not older.tables[PAST].rows
    assert older.value("vaccinate_cohorts_between") == "no"


@pytest.mark.parametrize(
    ("cells", "year"),
    [
        (vaccination({2027: 0.8}) | screening({2027: 0.7}), None),
        (vaccination({2025: 0.8}), 2025),
        (screening({2026: 0.7}), 2026),
        ({"vaccine_efficacy[16].quadrivalent": 0.5}, 2020),
        ({"cancer_treated_share": 0.99}, 1925),
    ],
)
def test_a_scenario_with_another_past_is_warned_of(past, cells, year):
    tables = with_scenarios(past, mine=cells).applied["mine"].tables
    warnings = [note.text for note in programme_notes(tables, past.tables) if note.is_warning]
    assert [f"already in {year}." in text for text in warnings] == [True] * (year is not None)


@pytest.mark.parametrize(
    ("own", "is_warned_of"),
    [
        ({}, False),
        ({"cautious_one_dose_years": 20}, True),
        ({"cautious_one_dose_years": 20} | screening({2027: 0.7}), False),
    ],
)
def test_a_later_switch_that_changes_the_doses_before_it_is_warned_of(past, own, is_warned_of):
    switch = policy_cells.continuing(past.tables[PAST], 2031) | vaccination({2032: 0.8}) | own
    project = with_scenarios(past, today=policy_cells.continuing(past.tables[PAST]), mine=switch)
    for pair in ("mine", "today"), ("today", "mine"):
        notes = programme_notes(*(project.applied[name].tables for name in pair))
        found = [
            ("already in 2027" in n.text, "from 2032" in n.text) for n in notes if n.is_warning
        ]
        assert found == [(True, True)] * is_warned_of
    assert not any(
        n.is_warning for n in programme_notes(project.applied["mine"].tables, past.tables)
    )


def test_the_notes_name_the_years_that_are_assumed_and_how_long_one_dose_lasts(example):
    def said(name):
        notes = programme_notes(example.applied[name].tables, example.tables)
        return " ".join(note.text for note in notes)

    assert "assumed in 2025, 2026. Vaccination stops in 2027." in said("baseline")
    assert "for life" in said("current_programme")
    assert "for 20 years" in said("one_dose")
    assert "dose" not in said("girls_80")


def test_a_past_that_cannot_be_is_refused(uganda, past):
    (problem,) = with_past(uganda, first=0.5, second=0.6, years=[2020]).problems
    assert (problem.table, problem.column) == (PAST, "second_dose")
    seven = {k: v for i in range(7) for k, v in vaccination({2026: 1}, f"p{i}").items()}
    (problem,) = with_scenarios(past, mine=seven).problems
    assert "each vaccine of this table counts as two" in problem.message


def test_the_value_preset_varies_the_efficacy_and_duration_of_every_dose(example):
    tables = example.applied["one_dose"].tables
    factors = {f.label: f for s in studies(tables) if s.name == "value" for f in s.factors}
    efficacy, duration = (
        factors[label]
        for label in ("Efficacy of the vaccine, multiplier", "Years that the vaccine protects")
    )
    varied = with_drawn(tables, {**efficacy.values(tables, 0.9), **duration.values(tables, 50.0)})
    policies = plan(varied, 5)[0].policies
    for year in (2026, 2028):
        offer = policies[year - FIRST].offers[0]
        assert (offer.efficacy[0], offer.protection_years) == pytest.approx((0.9 * 0.97, 50))
