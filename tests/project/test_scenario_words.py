from dataclasses import replace

import pytest

import stagesim_gui as stagesim
from stagesim_gui.files import open_and_save
from stagesim_gui.project.form_scenario import with_cells
from tests.helpers import example


def costing(project, name, cost):
    table = project.applied[name].tables.table_of_parameter["cost_first_line"]
    edited = table.with_cell(table.position["cost_first_line",], "value", cost)
    return project.with_scenario_table(name, edited)


def test_an_empty_description_follows_the_tables():
    project = with_cells(example("art-policy/eswatini"), "low_cost", {"cost_first_line": 200.0})
    assert project.title_of("low_cost") == "low_cost"
    assert project.description_of("low_cost").endswith("= 200.")
    assert costing(project, "low_cost", 150).description_of("low_cost").endswith("= 150.")


@pytest.mark.parametrize("suffix", [".stagesim", ".xlsx"])
def test_a_written_description_is_flagged_until_it_is_written_again(tmp_path, suffix):
    project, name = example("art-policy/eswatini"), "universal_access"
    written = project.description_of(name)
    assert written == project.scenarios.description(name)
    open_and_save.write_project(costing(project, name, 123), tmp_path / f"p{suffix}")
    edited = stagesim.load(tmp_path / f"p{suffix}")
    assert edited.description_of(name).startswith(f"{written} [Written before the tables changed.")
    assert "= 123" in edited.description_of(name)
    back = costing(edited, name, project.value("cost_first_line"))
    assert back.description_of(name) == written
    kept = replace(edited, scenarios=edited.scenarios.renamed(name, name, written))
    assert kept.with_descriptions_stamped().description_of(name) == written


def test_no_two_scenarios_have_one_title():
    project = example("art-policy/eswatini")
    project = with_cells(project.without_scenarios(), "no_art", {})
    assert [*map(project.title_of, project.scenario_names)] == ["Aid freeze", "Aid freeze (2)"]
