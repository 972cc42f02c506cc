import os
import subprocess
import sys

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QApplication

import stagesim_gui as stagesim
from stagesim_gui.models.art_policy.tables.economics import COSTS
from stagesim_gui.system.user_data import data_folder
from stagesim_gui.ui.files import autosave
from stagesim_gui.ui.running import run_bar
from stagesim_gui.ui.widgets import dialogs
from stagesim_gui.ui.widgets.dialogs import Answer
from tests.files.workbook.test_workbook import setting
from tests.helpers import edit_workbook, example
from tests.models.art_policy.countries import ESWATINI
from tests.ui.scenarios.test_commands import answer

CRASH = """
import os, sys
from pathlib import Path
from PySide6.QtCore import QTimer
import stagesim_gui as stagesim
from stagesim_gui.system.user_data import data_folder
from stagesim_gui.ui import app
from stagesim_gui.ui.files import autosave

autosave.DELAY_MS = 10
application, window = app.make_window()
project = stagesim.load(sys.argv[1])
window.document.open(project, None, Path(sys.argv[1]))
window.document.edit(project.with_values({"cost_first_line": 123}), "edit")
timer = QTimer(interval=10)
timer.timeout.connect(lambda: any(data_folder("recovery").glob("*/copy.*")) and os._exit(9))
timer.start()
application.exec()
"""


@pytest.fixture
def eswatini(user):
    user.pick_example(ESWATINI)
    return user


def test_a_preview_lists_the_changes_and_nothing_happens_until_it_is_accepted(eswatini, tmp_path):
    user, before = eswatini, eswatini.project
    user.do("export_excel", tmp_path / "e.xlsx")
    edit_workbook(user.file, setting("Costs of ART", B5=500, B8="5%", P4="Mine"))
    user.do("import_excel", user.file)
    assert [tuple(change[1:]) for change in user.preview.changes] == [
        ("First line", "932", "500"),
        ("Discount rate", "0.03", "0.05"),
    ]
    assert "the column 'Mine' is ignored" in user.preview.details.toPlainText()
    user.preview.reject()
    assert user.project is before
    user.do("import_excel", user.file)
    user.accept_preview()
    assert user.project.value("discount_rate") == 0.05
    user.do("undo")
    assert user.project is before


def test_a_workbook_that_changes_on_disk_is_offered_again(eswatini, tmp_path):
    user, bar, path = eswatini, eswatini.window.reread_bar, tmp_path / "e.xlsx"
    stagesim.export(ESWATINI, path)
    user.do("import_excel", path)
    user.accept_preview()
    for cost in (500, 600):
        assert bar.isHidden()
        edit_workbook(path, setting("Costs of ART", B5=cost), tmp_path / "new.xlsx").replace(path)
        user.qtbot.waitUntil(bar.isVisible, timeout=20_000)
        user.click(bar.buttons["Read it again"])
        user.wait()
        user.accept_preview()
        assert user.project.value("cost_first_line") == cost


@pytest.mark.parametrize(("locale", "typed"), [("fr_FR", 1.234), ("en_GB", 932)])
def test_typing_and_pasting_under_french_and_english_settings(eswatini, locale, typed):
    user, usual = eswatini, QLocale()
    QLocale.setDefault(QLocale(locale))
    try:
        user.type(COSTS, 0, "1,234")
        assert user.project.value("cost_first_line") == typed
        for text in ("1 234,5\n1,632", "1,234.5\n1.632"):
            user.go_to(COSTS, 0)
            QApplication.clipboard().setText(text)
            user.control("v")
            assert user.project.tables[COSTS].numbers()[:2].tolist() == [1234.5, 1.632]
            user.do("undo")
    finally:
        QLocale.setDefault(usual)


def test_work_comes_back_after_a_crash(request, tmp_path):
    path = tmp_path / "mine.stagesim"
    stagesim.export(ESWATINI, path)
    assert subprocess.run([sys.executable, "-c", CRASH, path], timeout=120).returncode == 9
    user = request.getfixturevalue("user")
    bar = user.window.recovery.bar
    assert "Unsaved changes to Eswatini" in bar.label.text()
    user.click(bar.buttons["Recover"])
    user.wait()
    assert user.project == example(ESWATINI).with_values({"cost_first_line": 123})
    assert (user.window.isWindowModified(), bar.isHidden()) == (True, True)
    assert len(list(data_folder("recovery").glob("*/copy.*"))) == 1
    assert stagesim.load(path) == example(ESWATINI)
    user.do("save")
    assert stagesim.load(path).value("cost_first_line") == 123
    assert not list(data_folder("recovery").glob("*/copy.*"))


def test_an_open_windows_copy_is_not_offered_and_goes_when_changes_are_discarded(
    request, monkeypatch
):
    monkeypatch.setattr(autosave, "DELAY_MS", 10)
    user = request.getfixturevalue("eswatini")
    user.type(COSTS, 0, "5")
    user.qtbot.waitUntil(lambda: any(data_folder("recovery").glob("*/copy.*")), timeout=20_000)
    assert not list(autosave.leftovers())
    user.answer = Answer.Discard
    assert user.window.close()
    assert not list(data_folder("recovery").iterdir())


def test_an_unexpected_error_is_logged_and_the_window_lives_on(eswatini, monkeypatch):
    user = eswatini
    with monkeypatch.context() as patch:
        patch.setattr(run_bar, "run_project", lambda *_: 1 / 0)
        user.do("run")
    log = data_folder("logs") / "errors.log"
    assert os.fspath(log) in user.read_problems()
    assert "Traceback" in log.read_text()
    for _ in range(3):
        dialogs.show_unexpected(user.window, KeyError("again"))
    assert "Your project is still open" in user.read_problems()
    user.do("run")
    assert user.results is not None


@pytest.mark.parametrize("name", ["=1+1", "<b>x</b>"])
def test_a_scenarios_name_stays_text_in_the_window(eswatini, name):
    answer(eswatini, "add_scenario", name)
    eswatini.wait()
    window = eswatini.window
    assert window.scenario_chooser.box.currentText() == name
    window.results.summary.details_button.click()
    for label in (window.results.summary.label, window.inputs.scenario_banner):
        assert (name in label.text(), label.textFormat().name) == (True, "PlainText")
    chart = eswatini.page("Overview").views[0]
    assert name in chart.end_labels.names
    chart.resize(400, 300)  # Too narrow for names beside the curves.
    assert name.replace("<", "&lt;").replace(">", "&gt;") in chart.legend.text()
