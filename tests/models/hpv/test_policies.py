"""Policies as plain values: their tables, their words, and the way back from the tables."""

import math
from dataclasses import replace
from itertools import product

import pytest

from stagesim_gui.models.hpv.inputs import populations
from stagesim_gui.models.hpv.parameters import vaccination, vaccines
from stagesim_gui.models.hpv.policies.reading import policy_of
from stagesim_gui.models.hpv.policies.values import (
    Policy,
    ScaleUp,
    Screening,
    Vaccination,
    cells_of,
)
from stagesim_gui.models.hpv.results.course import plan
from stagesim_gui.project import form_scenario
from stagesim_gui.project.cautious_case import in_doubt, with_cautious_cases
from stagesim_gui.tables.fields import CellError
from stagesim_gui.tables.problems import InputError
from tests.helpers import example, with_rows

ONE_DOSE = Vaccination(vaccine="Cecolin", doses="1", age=10.0, goal=0.9, lasts=math.inf)


@pytest.fixture(scope="module")
def fresh(uganda):
    return with_rows(uganda, vaccination.PAST, [])


@pytest.fixture(scope="module")
def vaccinating(uganda):
    rows = [(year, "female", 10, "Gardasil 4", 0.7, 0.5) for year in (2025, 2026)]
    return with_rows(uganda, vaccination.PAST, rows)


def having(project, policy, name="policy_1"):
    made = form_scenario.with_cells(project, name, cells_of(policy, project.tables))
    assert not made.problems
    return made


def deliveries(project, name="policy_1"):
    """From 2025 to 2031."""
    return plan(project.applied[name].tables, 7)[1]


def girls_of(project):
    return populations.national_women(project.tables, range(2025, 2032))


def test_a_scale_up_from_nothing_has_equal_steps_and_a_catch_up(fresh):
    made = having(fresh, Policy(Vaccination(by=2030, catch_up_age=14)))
    people, girls = deliveries(made).people[-7:, 0], girls_of(fresh)
    people[2] -= 0.8 * girls[2, 10:15].sum()
    assert people / girls[:, 9] == pytest.approx([0, 0, 0.2, 0.4, 0.6, 0.8, 0.8])
    assert made.title_of("policy_1") == "80% of girls, 2 doses of Gardasil 9, catch-up to 14"
    assert made.description_of("policy_1") == (
        "From 2027, give 2 doses of Gardasil 9 to girls aged 9, reaching 20% in 2027 and 80% in "
        "2030. In 2027, give 2 doses of Gardasil 9 to girls aged 10 to 14, reaching 80%. Two doses "
        "protect for life."
    )


def test_todays_programme_goes_on_until_a_later_switch(vaccinating):
    made = having(vaccinating, Policy(replace(ONE_DOSE, start=2030)))
    per_girl = deliveries(made).doses[-7:] / girls_of(made)[:, 10]
    assert per_girl == pytest.approx([0.7 + 0.5] * 5 + [0.9] * 2)
    assert made.title_of("policy_1") == "90% of girls aged 10, 1 dose of Cecolin, from 2030"
    assert made.description_of("policy_1").startswith(
        "Today's vaccination goes on until 2029: 50% of girls aged 10 get 2 doses of Gardasil 4; "
        "20% of girls aged 10 get 1 dose of Gardasil 4. From 2030, switch to 1 dose of Cecolin"
    )
    with pytest.raises(CellError, match="expected a start in 2027 or later"):
        cells_of(Policy(replace(ONE_DOSE, start=2026)), vaccinating.tables)


def test_screening_and_treatment_rise_from_todays_levels(fresh):
    made = having(fresh, Policy(None, Screening(by=2030), ScaleUp(goal=0.9, by=2030)))
    policies = plan(made.applied["policy_1"].tables, 7)[0].policies[-6:]
    coverage = policies["rounds"]["coverage"][:, 0]
    assert coverage == pytest.approx([0, 0.05, 0.8 / 3, 1.45 / 3, 0.7, 0.7])
    assert policies["cancer_treated_share"][[0, 1, 4]] == pytest.approx([0.2, 0.2, 0.9])
    assert made.title_of("policy_1") == "HPV DNA 70% at 35 and 45 + 90% of cancers treated"


def test_packages_come_back_from_their_tables_and_differ_in_title(vaccinating):
    doses = (None, ONE_DOSE, replace(ONE_DOSE, lasts=20.0, start=2029.0, catch_up_age=14.0))
    rounds = (None, Screening(), Screening(test="HPV self-sample", interval=5.0, by=2030.0))
    titles = set()
    for parts in product(doses, rounds, (None, ScaleUp(goal=0.5))):
        made = having(vaccinating, Policy(*parts), "package_1")
        assert policy_of(made.applied["package_1"].tables, made.tables) == Policy(*parts)
        titles.add(made.title_of("package_1"))
    assert len(titles) == 18
    assert "Current programme" in titles


def test_a_policy_leaves_the_bases_programmes_as_they_are(fresh):
    row = ("routine", "female", 9, 9, "bivalent", "2", None)
    today = with_rows(fresh, vaccination.PROGRAMMES, [row])
    today = with_rows(today, vaccination.COVERAGE, [("routine", 2016, 0.7)])
    made = having(today, Policy(Vaccination(by=2030)))
    share = deliveries(made).people[-7:, 0] / girls_of(made)[:, 9]
    assert share == pytest.approx([0.7] * 5 + [0.8] * 2)


@pytest.mark.parametrize("name", ["hpv/uganda", "hpv/uganda-hiv"])
def test_the_examples_have_titles_and_survive_the_form(name):
    project = example(name)
    assert not any("_" in project.title_of(each) for each in project.scenario_names)
    for each in project.scenarios.names:
        answers = form_scenario.answers_of(project, each)
        assert form_scenario.with_answers(project, each, answers) == project
        assert form_scenario.shows_all(project, each, project.model.forms[0])


def test_an_edit_in_the_form_changes_only_what_was_edited():
    project, name = example("hpv/uganda"), "who_90_70_90"
    answers = form_scenario.answers_of(project, name)
    screen = answers["Screen"] | {"goal": 0.5}
    made = form_scenario.with_answers(project, name, answers | {"Screen": screen})
    new = [r for r in made.scenarios.changes_of(name) if r not in project.scenarios.changes.rows]
    assert [(r.text("cell"), r.number()) for r in new if r.text("value")] == [
        ("screening_coverage[HPV testing,2030].coverage", 0.5)
    ]
    assert (project.title_of(name), "50% at 35 and 45" in made.title_of(name)) == (
        "WHO 90-70-90 goals",
        True,
    )
    with pytest.raises(InputError, match="Screen: expected the goal to be reached in 2027"):
        form_scenario.with_answers(project, name, answers | {"Screen": screen | {"by": 2026.0}})


def test_the_form_knows_when_the_tables_hold_more_than_it_can_show(fresh):
    made = having(fresh, Policy(Vaccination(by=2030)))
    cells = {"vaccination_coverage[routine,2028]": 0.75}
    made = form_scenario.with_cells(made, "bent", cells, copy_of="policy_1")
    form = made.model.forms[0]
    assert [form_scenario.shows_all(made, n, form) for n in ("policy_1", "bent")] == [True, False]


def test_the_case_of_20_years_is_made_once_and_only_for_one_dose(vaccinating):
    made = having(having(vaccinating, Policy(ONE_DOSE)), Policy(Vaccination()), "two")
    made, (case,) = with_cautious_cases(made, ["policy_1"])
    assert in_doubt(made, made.scenario_names) == ["policy_1"]
    assert vaccines.protection_of(made.applied[case].tables, "1").years == 20
    assert made.title_of(case) == "90% of girls aged 10, 1 dose of Cecolin lasting 20 years"
    assert with_cautious_cases(made, ["policy_1"]) == (made, [case])


def test_a_title_can_be_made_while_any_cell_is_empty():
    project, name = example("hpv/uganda"), "who_90_70_90"
    for change in project.applied[name].changes:
        made = form_scenario.with_cells(project, "policy_1", {change.address: None}, copy_of=name)
        assert "nan" not in f"{made.title_of('policy_1')} {made.description_of('policy_1')}".split()
