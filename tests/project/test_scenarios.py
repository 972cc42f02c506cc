import re
from dataclasses import replace

import pandas as pd
import pytest

import stagesim_gui as stagesim
from stagesim_gui import InputError
from stagesim_gui.files import open_and_save
from stagesim_gui.models.hiv_stages import tables as specs
from stagesim_gui.project.scenarios import CHANGES
from stagesim_gui.tables.schema import Basis
from stagesim_gui.tables.table import new_row
from tests.helpers import edit_workbook, example, values_of

KISUMU = "hiv-stages/kisumu"


def with_scenario(project, name, **changes):
    rows = [new_row(CHANGES, (name, cell), value=value) for cell, value in changes.items()]
    return replace(project, scenarios=project.scenarios.added(name).with_changes(name, rows))


def test_a_scenario_gives_what_the_same_edit_of_the_base_gives(small):
    changes = {"screened_for_cervical_cancer": 0.8, "death_rates[20 to 24].female": 0.01}
    both = stagesim.run(with_scenario(small, "more screening", **changes), sets=2).table
    for name, project in (("baseline", small), ("more screening", small.with_values(changes))):
        alone = stagesim.run(project, sets=2).table
        own = [outcome.name for outcome in small.model.outcomes if not outcome.is_comparison]
        mine, its = (t[t.outcome.isin(own)].value for t in (both[both.scenario == name], alone))
        assert mine.tolist() == pytest.approx(its.tolist(), rel=1e-13, abs=0)  # Costs' sums round.


def test_a_scenario_with_no_changes_differs_by_nothing_in_every_set(small):
    differences = stagesim.run(with_scenario(small, "same"), sets=2).differences
    assert len(differences) > 4
    assert (differences[["difference", "difference_low", "difference_high"]] == 0).all(axis=None)


def test_edits_of_the_base_reach_scenarios_unless_they_change_that_cell():
    project = example(KISUMU).with_values({"p_act_late": 0.003, "partner_rates[1]": 9})
    tables = project.applied["hsv2_like"].tables
    assert tables.number("p_act_late") == 0.003
    assert tables[specs.PARTNER_RATES].row(1).number("rate") < 1


def test_differences_are_from_the_chosen_reference():
    project = example(KISUMU)
    project = replace(project, scenarios=project.scenarios.with_reference("two_groups"))
    results = stagesim.run(project, scenarios=["hsv2_like"])
    assert list(results.runs) == ["two_groups", "hsv2_like"]
    rows = results.differences.query("measure == 'From the acute stage'")
    assert rows.difference.tolist() == pytest.approx([0, 0.1460 - 0.1799], abs=1e-4)


def test_a_changed_cell_loses_the_source_of_the_base():
    tables = with_scenario(example(KISUMU), "mine", p_act_latent=0.002).applied["mine"].tables
    assert tables[specs.INFECTION].row("p_act_latent").basis("value") is Basis.ENTERED


def test_edits_in_a_scenario_become_changes_and_typing_the_base_value_removes_one():
    project = with_scenario(example(KISUMU), "mine")
    base = project.tables[specs.PARTNER_RATES]
    edited = project.with_scenario_table("mine", base.with_cell(0, "rate", 2).without_rows({3}))
    changes = [(row.text("cell"), row.text("value")) for row in edited.scenarios.changes_of("mine")]
    assert changes == [("partner_rates[1]", "2"), ("partner_rates[4]", "remove row")]
    assert str(edited.problems[0]).startswith("Scenario 'mine', table 'Partner rates'")
    assert edited.with_scenario_table("mine", base) == project


@pytest.mark.parametrize("suffix", [".xlsx", ".stagesim"])
def test_scenarios_and_their_results_travel_in_files(tmp_path, suffix):
    changes = {"art_enabled": "yes", "cofactors[2].fraction": 1 / 8}
    changes |= {"cofactors[2].susceptibility": 2.0, "cofactors[2].infectiousness": 1.0}
    project = with_scenario(example(KISUMU), "2030, côte (1/2)", **changes)
    results = stagesim.run(project)
    open_and_save.write_project(project, tmp_path / f"p{suffix}", results)
    opened, saved = open_and_save.open_source(tmp_path / f"p{suffix}")
    assert opened == project
    assert opened.digest != example(KISUMU).digest
    if suffix == ".stagesim":
        pd.testing.assert_frame_equal(saved.differences, results.differences, rtol=1e-11)


@pytest.fixture
def with_sheet_rows(tmp_path):
    def load(*changes, name="mine"):
        def add(book):
            book["Scenarios"].append([name])
            for change in changes:
                book["Scenario changes"].append(change)

        stagesim.export("art-policy/eswatini", tmp_path / "p.xlsx")
        return stagesim.load(edit_workbook(tmp_path / "p.xlsx", add))

    return load


def test_a_scenario_can_be_written_in_the_workbook(with_sheet_rows):
    project = with_sheet_rows(["Mine", "coverage_by_step[2013]", "50%"])
    assert values_of(
        stagesim.run(project), "coverage", scenario="mine", year=2013
    ) == pytest.approx(0.5)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (["mine", "discount", 0.1], "cell B18.*Did you mean 'discount_rate'"),
        (["mine", "discount_rate", 3], "cell C18.*expected a number from 0 to 0.5"),
        (["mine", "end_year", 2028], "cell B18.*'Timeline' is the same in every scenario"),
        (
            ["mine", "gdp", 1e9],
            "Scenario 'mine', sheet 'Scenario changes', cell C18.*an empty cell",
        ),
        (["yours", "discount_rate", 0.1], "cell A18.*expected a scenario that is listed"),
    ],
)
def test_a_bad_change_is_named_by_its_cell(with_sheet_rows, change, message):
    with pytest.raises(InputError, match=message):
        with_sheet_rows(change)


@pytest.mark.parametrize(
    ("text", "found", "message"),
    [
        ("^(assumed|published|derived|fitted)$", "guess", "expected one of: published"),
        ("^Basis$", "Grounds", "expected a column 'Basis'"),
    ],
)
def test_a_bad_basis_is_reported_in_rows_that_scenarios_change(tmp_path, text, found, message):
    def spoil(book):
        for sheet in (book[spec.title] for spec in example(KISUMU).model.tables):
            for cell in (cell for row in sheet for cell in row):
                if re.match(text, str(cell.value)):
                    cell.value = found

    stagesim.export(KISUMU, tmp_path / "p.xlsx")
    with pytest.raises(InputError, match=message):
        stagesim.load(edit_workbook(tmp_path / "p.xlsx", spoil))


def test_names_must_differ(with_sheet_rows):
    with pytest.raises(InputError, match="already a scenario 'Aid freeze'"):
        with_sheet_rows(name="Aid freeze")
