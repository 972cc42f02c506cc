"""Each country's vaccination so far, against the estimates that it was made from."""

import numpy as np
import pytest

import stagesim_gui as stagesim
from stagesim_gui.models.hpv.countries.figures import all_countries
from stagesim_gui.models.hpv.countries.programme import summary
from stagesim_gui.models.hpv.countries.programme_past import vaccination_so_far
from stagesim_gui.models.hpv.inputs.records import POLICY
from stagesim_gui.models.hpv.inputs.vaccination import plan_vaccination
from stagesim_gui.models.hpv.parameters.policy_cells import continuing
from stagesim_gui.models.hpv.parameters.vaccination import PAST, past_is_possible
from stagesim_gui.models.hpv.structure import SEXES
from tests.models.hpv.programmes import cohorts_reached

YEARS = range(2009, 2033)


def past_of(code):
    return vaccination_so_far(all_countries()[code])


def test_coverage_by_cohort_gives_back_every_countrys_estimates(uganda):
    compared = 0
    for country in all_countries().values():
        tables = uganda.tables.with_table(vaccination_so_far(country))
        assert len(tables[PAST].position) == len(tables[PAST].rows)
        assert not list(past_is_possible(tables))
        policies = np.zeros(len(YEARS), POLICY)
        plan_vaccination(tables, YEARS, policies)
        at_15, expected = cohorts_reached(policies)[..., 15], {}
        # "programme" sorts last, so that an estimate by age 15 takes its place.
        for row in sorted(country.rows("vaccination_estimates"), key=lambda r: r["measure"])[::-1]:
            age = int(country.row("vaccination_today")["youngest"] or 9)
            turns_15 = int(row["year"]) + (15 - age) * (row["measure"] == "programme")
            if row["first_pct"]:
                cohort = YEARS.index(turns_15), SEXES.index(row["sex"])
                expected[cohort] = row.number("first_pct") / 100
        assert {cohort: at_15[cohort] for cohort in expected} == pytest.approx(expected), country
        compared += len(expected)
    assert compared > 500


def shares(code, year, age, sex="female"):
    row = past_of(code).row(year, sex, age)
    return row.number("first_dose"), row.number("second_dose"), row.text("basis")


def test_uganda_went_from_two_doses_to_one_and_is_held_at_its_last_estimate():
    assert shares("UGA", 2016, 10) == (0.99, 0.3, "derived")
    assert shares("UGA", 2020, 10) == (0.77, 0.31, "derived")
    assert shares("UGA", 2024, 10) == (0.95, 0, "derived")
    assert shares("UGA", 2026, 10) == (0.95, 0, "assumed")
    assert "Held at the last estimate, of 2024" in past_of("UGA").rows[-1].text("note")
    assert summary(all_countries()["UGA"]) == "Since 2015; 95% of girls had a dose in 2024"


def test_what_has_no_estimate_is_marked_as_assumed():
    assert shares("NGA", 2023, 14) == (0.3, 0, "derived")
    assert shares("NGA", 2023, 12) == (0.27, 0, "assumed")
    assert shares("PHL", 2022, 9) == (0.15, 0.05, "assumed")
    assert shares("BRA", 2026, 9, "male") == (0.79, 0, "assumed")
    assert {row.text("basis") for row in past_of("GHA")} == {"assumed"}
    assert not past_of("BEN").rows + past_of("PSE").rows


def test_a_programme_of_two_doses_goes_on_with_those_who_have_only_one():
    cells = continuing(past_of("SEN"))
    assert cells["vaccination[current girls].doses"] == "2"
    assert cells["vaccination_coverage[current girls,2027]"] == 0.51
    assert cells["vaccination[current girls (first dose)].doses"] == "1"
    assert cells["vaccination_coverage[current girls (first dose),2027]"] == 0.66


@pytest.mark.parametrize(
    ("name", "code"),
    [("uganda-hiv", "UGA"), ("nigeria-hiv", "NGA"), ("nigeria", "NGA"), ("benin", "BEN")],
)
def test_an_example_has_its_countrys_past_and_current_programme(name, code):
    project, past = stagesim.load(f"hpv/{name}"), past_of(code)
    assert [row.cells for row in project.tables[PAST]] == [row.cells for row in past]
    applied = project.applied.get("current_programme")
    assert {c.address: c.value for c in (applied.changes if applied else ())} == continuing(past)
    assert not project.changed_since_calibration


@pytest.mark.parametrize(
    ("name", "expected"), [("benin", [0, 0.9]), ("nigeria", [0.6, 0.9]), ("uganda", [0.95, 0.95])]
)
def test_the_way_to_whos_goal_starts_from_todays_coverage(name, expected):
    tables = stagesim.load(f"hpv/{name}").applied["who_90_70_90"].tables
    assert tables.by_name["vaccination_coverage"].numbers("coverage").tolist() == expected


def test_only_a_country_with_no_programme_gets_one_dose_of_its_cheapest_vaccine():
    burundi, kenya = map(stagesim.load, ("hpv/burundi", "hpv/kenya"))
    assert burundi.quoted_title("one_dose_low_price") == "“80% of girls, 1 dose of Cecolin”"
    assert "one_dose_low_price" not in kenya.scenario_names
