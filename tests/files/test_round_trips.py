"""Any valid project survives both kinds of file, and users' text stays text."""

import csv
import zipfile
from contextlib import suppress
from dataclasses import replace

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import stagesim_gui as stagesim
from stagesim_gui.files import open_and_save
from stagesim_gui.project.scenarios import name_problem
from stagesim_gui.tables.fields import CellError, Kind, as_text, text
from tests.helpers import EXAMPLES, example
from tests.project.test_scenarios import with_scenario

AWKWARD = [
    "=1+1",
    "<b>x</b>",
    "'=A1",
    "-",
    "@x",
    "#N/A",
    "1,234",
    "0,5",
    "007",
    "NA",
    "10-14",
    "TRUE",
    "_x000D_",
    'a"b;c',
]
TEXTS = st.sampled_from(AWKWARD) | st.text(max_size=30)


def values_for(field, present):
    if field.is_numeric:
        near = st.floats(0.5, 1.5).map(lambda k: k * present if isinstance(present, float) else k)
        return st.none() | near | st.floats(field.minimum, min(field.maximum, 1e15))
    if field.kind is Kind.AGES:
        return st.tuples(st.integers(0, 60), st.integers(0, 60)).map(lambda p: f"{p[0]}-{sum(p)}")
    return st.sampled_from([None, *field.choices]) if field.kind is Kind.CHOICE else TEXTS


@st.composite
def projects(draw, names):
    """An example after edits such as the window allows, of which the valid ones are kept."""
    project = example(draw(st.sampled_from(names)))
    name, title = (as_text(text("", "", optional=True).parse(draw(TEXTS))) for _ in range(2))
    if not name_problem(name, project.scenario_names):
        project = replace(project, scenarios=project.scenarios.added(name, title))
        project = project.with_descriptions_stamped()
    project = replace(project, title=title or "Untitled")
    for _ in range(draw(st.integers(1, 15))):
        scenario = draw(st.sampled_from(project.scenario_names))
        table = draw(st.sampled_from([t for t in project.applied[scenario].tables if t.rows]))
        index, column = (
            draw(st.integers(0, len(table.rows) - 1)),
            draw(st.sampled_from([*table.spec.all_columns])),
        )
        row = table.rows[index]
        with suppress(CellError):
            if table.spec.rows is None and draw(st.integers(0, 5)) == 0:
                table = table.without_rows({index})
            elif not table.spec.parameters or column != "parameter":
                table = table.with_cell(
                    index,
                    column,
                    draw(values_for(table.spec.field(row.key, column), row.cells[column])),
                )
            edited = project.with_scenario_table(scenario, table)
            project = project if edited.problems else edited
    return project


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("round trips")


@pytest.mark.parametrize("count", [25, pytest.param(100, marks=pytest.mark.long)])
def test_any_project_survives_the_project_file(folder, count):
    @settings(max_examples=count)
    @given(projects(EXAMPLES))
    def survives(project):
        stagesim.export(project, folder / "p.stagesim")
        assert stagesim.load(folder / "p.stagesim") == project

    survives()


@pytest.mark.parametrize("count", [8, pytest.param(40, marks=pytest.mark.long)])
def test_any_project_survives_the_workbook(folder, count):
    @settings(max_examples=count)
    @given(projects(EXAMPLES[4:]))
    def survives(project):
        stagesim.export(project, folder / "p.xlsx")
        loaded = stagesim.load(folder / "p.xlsx")
        assert (loaded, loaded.import_notes) == (project, ())

    survives()


@pytest.mark.parametrize("name", ["=1+1", "<b>x</b>", "'-x", "#N/A"])
def test_a_scenarios_name_stays_text_in_every_file(tmp_path, name):
    project = with_scenario(example("art-policy/eswatini"), name, early_share=0.5)
    results = stagesim.run(project, scenarios=[name], out=tmp_path)
    for suffix in (".xlsx", ".stagesim"):
        open_and_save.write_project(project, tmp_path / f"p{suffix}", results)
        opened, saved = open_and_save.open_source(tmp_path / f"p{suffix}")
        assert opened == project
    assert list(saved.runs) == ["aid_freeze", name]
    assert name in set(saved.differences.scenario)
    for path in tmp_path.glob("*.xlsx"):
        cells = [cell for sheet in openpyxl.load_workbook(path) for row in sheet for cell in row]
        assert {cell.data_type for cell in cells if cell.value == name} == {"s"}
    with zipfile.ZipFile(tmp_path / "p.stagesim") as archive:
        texts = [archive.read(n).decode() for n in archive.namelist() if n.endswith(".csv")]
    for content in (*texts, *(path.read_text() for path in tmp_path.glob("*.csv"))):
        cells = [cell for row in csv.reader(content.splitlines()) for cell in row]
        assert not [cell for cell in cells if cell.startswith(("=", "@", "+", "-x"))]
