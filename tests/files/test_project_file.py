import zipfile
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

import stagesim_gui as stagesim
from stagesim_gui import InputError
from stagesim_gui.files import open_and_save
from stagesim_gui.files.project_format import FORMAT_VERSION
from stagesim_gui.models.hpv.parameters.behaviour import CLIENTS_BY_AGE
from stagesim_gui.models.tidy import KEY_COLUMNS
from stagesim_gui.results.notes import notes_of
from stagesim_gui.system import disk
from stagesim_gui.tables.schema import Basis
from tests.helpers import EXAMPLES, edit_workbook, values_of

SAMPLES = Path(__file__).parent / "samples"


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_project_file_loses_nothing(name, tmp_path):
    project = stagesim.load(name)
    table = next(table for table in project.tables if table.spec.has_priors)
    project = project.with_table(table.with_cell(0, "note", 'Mine, "quoted"'))
    stagesim.export(project, tmp_path / "p.stagesim")
    assert stagesim.load(tmp_path / "p.stagesim") == project


def test_results_are_saved_with_the_inputs_that_gave_them(uganda, small, small_results, tmp_path):
    open_and_save.write_project(uganda, tmp_path / "p.stagesim", small_results)
    project, results = open_and_save.open_source(tmp_path / "p.stagesim")
    assert (project, results.project, results.record) == (uganda, small, small_results.record)
    pd.testing.assert_frame_equal(results.table, small_results.table, rtol=1e-11)
    pd.testing.assert_frame_equal(results.fit, small_results.fit, rtol=1e-11)
    with zipfile.ZipFile(tmp_path / "p.stagesim") as archive:
        assert {Path(name).suffix for name in archive.namelist()} == {".csv", ".json"}


def test_a_draft_can_be_saved_and_opened_again_but_not_run(uganda, tmp_path):
    draft = uganda.with_table(uganda.tables[CLIENTS_BY_AGE].with_blank_row(2).with_blank_row(2))
    open_and_save.write_project(draft, tmp_path / "draft.stagesim")
    assert open_and_save.open_source(tmp_path / "draft.stagesim", allow_draft=True)[0] == draft
    with pytest.raises(
        InputError, match=r"clients_by_age\.csv, row 4, column 1: expected a number"
    ):
        stagesim.run(tmp_path / "draft.stagesim")


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
@pytest.mark.parametrize("suffix", [".stagesim", ".xlsx"])
def test_every_released_format_opens_whole(version, suffix):
    project, results = open_and_save.open_source(SAMPLES / f"format-{version}{suffix}")
    assert project.title == "Uganda"
    assert project.value("natural_immunity_female") == 0.25
    assert project.value("national_population[2100,0-4].female") > 1e6
    assert (
        project.tables.by_name["infection"].row("natural_immunity_female").basis("value")
        is Basis.ENTERED
    )
    if suffix == ".stagesim":
        assert 20 < values_of(results, "cancer_incidence_asr", year=2025)[0] < 150


@pytest.mark.parametrize("suffix", [".stagesim", ".xlsx"])
def test_format_2_keeps_scenarios_and_a_survey(suffix):
    project = stagesim.load(SAMPLES / f"format-2-art-policy{suffix}")
    assert (project.reference, project.tables.survey.used_count) == ("no_art", 560)
    assert project.applied["dearer"].tables.number("cost_first_line") == 1500
    assert project.applied["dearer"].tables.text("policy") == "early_treatment"
    results = stagesim.run(SAMPLES / f"format-2-hiv-stages{suffix}")
    share = values_of(results, "cumulative_share", scenario="two_groups", group="acute")[-1]
    assert share == pytest.approx(0.1799, abs=1e-4)


@pytest.mark.parametrize("version", [2, 3])
def test_an_older_project_still_gives_the_rows_saved_with_it(version):
    """That its values agree within noise is tested beside the model, with many runs."""
    saved = open_and_save.open_source(SAMPLES / f"format-{version}.stagesim")[1]
    size = {name: getattr(saved.record, name) for name in ("seed", "sets", "population", "years")}
    again = stagesim.run(saved.project, scenarios=list(saved.runs), **size)
    both = saved.table.merge(again.table, on=["scenario", *KEY_COLUMNS], how="left")
    # So few people can leave an age band or a level empty in one run and not in another.
    assert both.value_y[both.age_from.isna() & both.group.isna()].notna().all()
    exact = both[both.outcome.isin(["doses", "people_vaccinated"])]
    assert exact.value_y.to_numpy() == pytest.approx(exact.value_x.to_numpy(), rel=1e-9)
    assert any(note.is_warning and "known weakness" in note.text for note in notes_of(again))


@pytest.mark.parametrize("suffix", [".stagesim", ".xlsx"])
def test_an_older_project_keeps_its_sets_and_gets_neutral_values(suffix, small_results):
    project = stagesim.load(SAMPLES / f"format-2{suffix}")
    neutral = {"paid_sex_is_a_spell": "no", "CIN3_phases": 1, "infection_to_persistent": 0}
    assert {name: project.value(name) for name in neutral} == neutral
    assert len(project.fitted_sets) == 50
    assert project.changed_since_calibration == ["Infection"]  # As it was saved.
    assert "Time in a state" in project.with_values({"CIN3_phases": 3}).changed_since_calibration
    assert not any("known weakness" in note.text for note in notes_of(small_results))


@pytest.mark.parametrize("suffix", [".stagesim", ".xlsx"])
def test_an_older_project_gets_no_programme_no_hiv_and_no_other_countrys_prices(suffix):
    project = stagesim.load(SAMPLES / f"format-2{suffix}")
    assert not project.tables.by_name["vaccination"].rows
    assert project.value("hiv_enabled") == "no"
    for name in ("cancer_treatment_per_episode", "cost_effectiveness_threshold"):
        assert project.value(name) is None
    assert project.changed_since_calibration == ["Infection"]  # As it was saved.


def test_the_manuals_steps_bring_an_older_project_up_to_date(tmp_path):
    kept = ["Contents", "Paid sex", "Clients by age", "Lesions", "Time in a state", "Other targets"]

    def keep_those(book):
        for name in set(book.sheetnames) - {*kept, "Published figures for checks"}:
            del book[name]

    stagesim.export("hpv/uganda", tmp_path / "new.xlsx")
    update = edit_workbook(tmp_path / "new.xlsx", keep_those)
    project = stagesim.load(SAMPLES / "format-3.stagesim", update=update).without_fitted_sets()
    assert project.value("natural_immunity_female") == 0.25
    results = stagesim.run(project, scenarios="baseline", population=2000, sets=1, years=1)
    assert not any("known weakness" in note.text for note in notes_of(results))


def test_a_bad_cell_in_an_older_workbook_with_sets_is_named(tmp_path):
    def spoil(book):
        (cell,) = (c for row in book["Simulation"] for c in row if c.value == 2025)
        cell.value = "soon"

    with pytest.raises(InputError, match=r"Simulation.*found 'soon'"):
        stagesim.load(edit_workbook(SAMPLES / "format-2.xlsx", spoil, tmp_path / "old.xlsx"))


def test_format_3_keeps_programmes_and_can_be_priced_again():
    project, results = open_and_save.open_source(SAMPLES / "format-3.stagesim")
    assert project.applied["one_dose"].tables.by_name["vaccination"].rows[0].text("doses") == "1"
    free = stagesim.reprice(results, {"vaccine_price_per_dose": 0, "vaccine_delivery_per_dose": 0})
    before, after = (r.economics.set_index("scenario").extra_cost for r in (results, free))
    assert abs(after["girls_80"]) < 0.01 * before["girls_80"]


@pytest.mark.parametrize(
    ("member", "content", "message"),
    [
        ("project.json", None, "holds no project.json"),
        ("project.json", b"[1", "project.json is damaged"),
        ("project.json", b'{"format_version": 99}', "newer StageSim, in format 99"),
        ("lesions.csv", None, "'Lesions' in lesions.csv, but that is missing"),
        ("lesions.csv", b"", "lesions.csv: expected a column 'Value'"),
        ("lesions.csv", b"\xff\xfe", "lesions.csv is damaged"),
        ("results/results.csv", b"nonsense", "results saved in it are damaged"),
    ],
)
def test_a_damaged_project_file_says_what_is_damaged(tmp_path, member, content, message):
    path = tmp_path / "damaged.stagesim"
    with zipfile.ZipFile(SAMPLES / "format-1.stagesim") as old, zipfile.ZipFile(path, "w") as new:
        for name in old.namelist():
            if name != member or content is not None:
                new.writestr(name, content if name == member else old.read(name))
    with pytest.raises(InputError, match=message):
        stagesim.load(path)


def test_a_failed_write_leaves_the_old_file_whole(tmp_path):
    path = tmp_path / "p.stagesim"
    path.write_text("old")

    def fill_the_disk():
        with disk.replacing(path) as temporary:
            temporary.write_text("half")
            raise OSError(28, "No space left on device")

    with pytest.raises(InputError, match=r"p\.stagesim: It could not be written: No space left"):
        fill_the_disk()
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("p.stagesim", "old")]


def test_the_results_workbook_holds_the_numbers_of_the_csv_file(small_results, tmp_path):
    open_and_save.write_results(small_results, tmp_path)
    book = openpyxl.load_workbook(tmp_path / "results.xlsx")
    header, *rows = book["Cancer cases"].values
    (row,) = (r for r in rows if r[header.index("age_from")] == 50 and "value" in r)
    expected = values_of(small_results, "cancer_cases", age_from=50)
    assert row[header.index(2025) :] == pytest.approx(expected)
    assert len(book.sheetnames) == 2 + small_results.table.outcome.nunique()
    with pytest.raises(InputError, match="holds a run's results"):
        stagesim.load(tmp_path / "results.xlsx")
