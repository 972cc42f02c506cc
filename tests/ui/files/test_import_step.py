"""Other people's tables, imported by clicks alone."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QDialogButtonBox

from stagesim_gui.ui.files.import_controls import TickDialog
from stagesim_gui.ui.files.import_step import ImportStep
from tests.files import downloads
from tests.helpers import example


def open_example(user, name):
    user.window.document.open(example(name), None, None)
    user.wait()


def shown(user, kind=ImportStep):
    (dialog,) = (each for each in user.window.findChildren(kind) if each.isVisible())
    return dialog


def import_file(user, path):
    user.do("import_excel", path)
    return shown(user)


def pick(user, group, label, text):
    user.pick(group.controls[label], text)
    user.wait()


def tick(user, *texts):
    dialog = shown(user, TickDialog)
    user.click(next(button for button in dialog.buttons.buttons() if button.text() == "Tick none"))
    for text in texts:
        (item,) = dialog.ticks.findItems(text, Qt.MatchFlag.MatchExactly)
        place = dialog.ticks.visualItemRect(item)
        user.click(dialog.ticks.viewport(), QPoint(place.left() + 10, place.center().y()))
    user.click(dialog.buttons.button(QDialogButtonBox.StandardButton.Ok))
    user.wait()


def confirm(user):
    """Gives the notes that the preview showed."""
    user.click(shown(user).continue_button)
    user.wait()
    notes = user.preview.details.toPlainText()
    user.accept_preview()
    return notes


def test_the_uns_population_is_confirmed_and_is_one_undo_step(user, tmp_path):
    open_example(user, "hpv/uganda")
    step = import_file(user, downloads.un_population(tmp_path))
    assert step.row_group.controls["Location"].currentText() == "Uganda"
    assert step.table_grid.texts.rows[21] == ["2020", "0 to 4", "3102125", "3102132"]
    assert "read as 'thousands'" in confirm(user)
    assert user.project.value("national_population[2020,0-4].female") == 3_102_125
    user.do("undo")
    assert user.project == example("hpv/uganda")


def test_whos_coverage_goes_into_the_scenario_on_show(user, tmp_path):
    open_example(user, "hpv/uganda")
    user.choose("girls_80")
    import_file(user, downloads.who_coverage(tmp_path))
    assert f"Only the scenario '{user.project.title_of('girls_80')}' is changed." in confirm(user)
    rows = user.project.applied["girls_80"].tables.by_name["vaccination_coverage"]
    assert {row.number("year"): row.number("coverage") for row in rows}[2022] == 0.435
    assert user.project.tables == example("hpv/uganda").tables


def test_unaids_estimates_for_another_table_and_one_year(user, tmp_path):
    open_example(user, "hpv/uganda-hiv")
    step = import_file(user, downloads.unaids_estimates(tmp_path))
    assert step.table_group.controls["Table"].currentText() == "HIV estimates"
    assert step.table_grid.texts.rows[0] == ["prevalence", "UNAIDS estimates", "2022", "0.004"]
    pick(user, step.table_group, "Table", "ART coverage")
    pick(user, step.row_group, "Time Period", "2023")
    confirm(user)
    assert user.project.value("art_coverage[2023]") == 0.764
    before = example("hpv/uganda-hiv").value("art_coverage[2022]")
    assert user.project.value("art_coverage[2022]") == before


def test_a_statcompiler_export_in_place_of_a_tables_rows(user, tmp_path):
    open_example(user, "hpv/uganda")
    user.file = downloads.statcompiler_debut(tmp_path)
    user.go_to(user.project.tables.by_name["observed_debut"].spec)
    user.click(user.editor.import_button)
    user.wait()
    box = shown(user).table_group.controls["Its other rows"]
    user.click(box, QPoint(8, box.height() // 2))
    user.wait()
    notes = confirm(user)
    shares = user.project.tables.by_name["observed_debut"].numbers("share")
    assert shares.tolist() == [0.175, 0.605, 0.009, 0.415]
    assert "These targets are lost" in notes
    assert "by age 20" in notes


def test_a_file_of_which_nothing_is_guessed(user, tmp_path):
    open_example(user, "art-policy/tanzania")
    rows = [["Lieu", "Cas", "2009", "2014", "2019"], ["Ici", "F", 2000, 2100, 9]]
    rows += [["Ici", "H", 2001, 2101, 9], ["Ailleurs", "F", 1, 1, 1]]
    path = downloads.write_workbook(tmp_path / "x.xlsx", A=[["a", "b"], [1, 2]], B=rows, C=[["c"]])
    step = import_file(user, path)
    for sheet, problem in (("C", "Expected a row of headings"), ("B", "Choose the table")):
        user.pick(step.sheet_box, sheet)
        user.wait()
        assert problem in step.details.toPlainText()
    pick(user, step.table_group, "Table", "Entrants")
    user.click(step.table_group.controls["Across columns"])
    tick(user, "2009", "2014")
    for label, text in (("Female", "(the values across)"), ("Male", "(the values across)")):
        pick(user, step.column_group, label, text)
    pick(user, step.column_group, "Told apart by", "Cas")
    assert "does not give the unit" in step.details.toPlainText()
    pick(user, step.table_group, "Unit", "thousands")
    assert "Pick the rows by 'Lieu'" in step.details.toPlainText()
    assert not step.continue_button.isEnabled()
    pick(user, step.row_group, "By another column", "Lieu")
    with pytest.raises(AssertionError):  # The list goes back to what it had, and a dialog asks.
        user.pick(step.row_group.controls["Lieu"], "Several")
    tick(user, "Ici")
    confirm(user)
    entrants = user.project.tables.by_name["entrants"].matrix()
    assert entrants[:2].tolist() == [[2_000_000, 2_001_000], [2_100_000, 2_101_000]]


def test_cancelling_while_the_file_is_being_read_changes_nothing(user, tmp_path):
    open_example(user, "art-policy/tanzania")
    step = import_file(user, downloads.unaids_estimates(tmp_path))
    step.header_box.setValue(2)
    step.header_box.setValue(3)
    assert user.window.files.is_busy
    step.reject()
    user.wait()
    assert user.project == example("art-policy/tanzania")
