import openpyxl
import pytest

import stagesim_gui as stagesim
from stagesim_gui.files.workbook.read_inputs import read_workbook
from stagesim_gui.files.workbook.write_inputs import export_workbook
from stagesim_gui.project.form_scenario import with_cells
from tests.helpers import example

SHEETS = ("Scenarios", "Policies", "Scenario changes")


@pytest.fixture(scope="module")
def project():
    cells = {"vaccination_coverage[routine,2029]": 0.85, "vaccination_coverage[routine,2033]": 0.9}
    return with_cells(example("hpv/uganda").without_fitted_sets(), "bent", cells, "girls_80")


@pytest.fixture(scope="module")
def whole(project, tmp_path_factory):
    export_workbook(project, path := tmp_path_factory.mktemp("policies") / "whole.xlsx")
    return path


@pytest.fixture(scope="module")
def few_sheets(whole):
    """Only the scenarios' sheets, which are quick to read."""
    book = openpyxl.load_workbook(whole)
    for title in set(book.sheetnames) - set(SHEETS):
        del book[title]
    book.save(path := whole.with_name("few.xlsx"))
    return path


class Edit:
    def __init__(self, path, project, folder):
        self.book, self.project, self.path = (
            openpyxl.load_workbook(path),
            project,
            folder / "e.xlsx",
        )
        self.sheet = self.book["Policies"]

    def line(self, scenario):
        return next(cell.row for cell in self.sheet["A"] if cell.value == scenario)

    def put(self, line, **values):
        for name, value in values.items():
            heading = name.replace("_", " ").capitalize()
            cell = next(c for c in self.sheet[4] if c.value.partition(" (")[0] == heading)
            self.sheet.cell(line, cell.column).value = value

    def read(self):
        self.book.save(self.path)
        return read_workbook(self.path, self.project)


@pytest.fixture
def edit(few_sheets, project, tmp_path):
    return Edit(few_sheets, project, tmp_path)


def test_each_programme_is_a_row_and_nothing_is_lost(project, whole, edit):
    kinds = [row[1].value for row in edit.sheet.rows if row[0].value == "who_90_70_90"]
    assert kinds == ["vaccination", "screening", "cancer treatment"]
    cells = [cell.value for cell in edit.book["Scenario changes"]["B"][4:] if cell.value]
    assert [cell for cell in cells if "[" in cell] == ["vaccination_coverage[routine,2029]"]
    back = stagesim.load(whole)
    assert (back, back.import_notes) == (project, ())


def test_an_edited_cell_alone_loses_its_source(project, edit):
    edit.put(edit.line("girls_80"), coverage_at_start=0.6)
    made = edit.read().checked()
    (new,) = (row for row in made.scenarios.changes if row not in project.scenarios.changes.rows)
    assert (new.key, new.number()) == (("girls_80", "vaccination_coverage[routine,2027]"), 0.6)
    assert (new.basis("value"), made.title_of("girls_80")[:12]) == ("entered", "60% of girls")


def test_a_new_row_makes_a_scenario_and_a_deleted_one_ends_a_programme(edit):
    edit.sheet.delete_rows(edit.line("who_90_70_90") + 1)
    line = edit.line("bent") + 1
    edit.put(line, scenario="Boys", kind="vaccination", programme="schools", sex="male", doses=1)
    edit.put(line, from_age=12, to_age=12, vaccine="cecolin", start_year=2028)
    edit.put(line, coverage_at_start="30%", goal_year=2031, coverage_at_goal=0.6)
    made = edit.read().checked()
    said = "1 dose of Cecolin for boys aged 12, reaching 30% in 2028 and 60% in 2031."
    assert said in made.description_of("Boys").replace(" to boys", " for boys")
    assert not made.applied["who_90_70_90"].tables.by_name["screening_programmes"].rows


@pytest.mark.parametrize(
    ("values", "column", "cause"),
    [
        ({"coverage_at_start": 80}, "J", "expected a number from 0 to 1"),
        ({"vaccine": None}, "G", "but found an empty cell"),
        ({"test": "cytology"}, "P", "vaccination has no use for it"),
        ({"coverage_at_goal": 0.9}, "M", "expected a goal year"),
        ({"goal_year": 2027, "coverage_at_goal": 0.9}, "L", "a year after the start"),
        ({"from_age": 14}, "E", "expected at most 9"),
    ],
)
def test_a_problem_names_its_cell_on_the_sheet(edit, values, column, cause):
    edit.put(line := edit.line("girls_80"), **values)
    (problem,) = edit.read().problems
    assert (problem.place, cause in problem.message) == (
        f"sheet 'Policies', cell {column}{line}",
        True,
    )


@pytest.mark.parametrize("missing", SHEETS)
def test_the_open_project_stands_in_for_a_missing_sheet(project, edit, missing):
    del edit.book[missing]
    assert edit.read().checked().digest == project.digest
