"""The pictures of the manual and the README, taken of the real window."""

import os
import tempfile
from pathlib import Path

from PySide6.QtCore import QEventLoop, QTimer

from stagesim_gui.files.example_copy import copy_example, new_setting_from
from stagesim_gui.files.examples import load_example
from stagesim_gui.system.user_data import DATA_VARIABLE
from stagesim_gui.ui.files.import_step import ImportStep
from stagesim_gui.ui.scenarios.programme_dialog import ProgrammeDialog
from stagesim_gui.ui.widgets.theme import LIGHT
from stagesim_gui.ui.window import MainWindow

EXAMPLE, SCENARIO, BUDGET = "hpv/kenya", "girls_80", 5_000_000


def _settle(window: MainWindow) -> None:
    """Lets the window run until it has finished loading, running and drawing."""
    loop = QEventLoop()
    while True:
        QTimer.singleShot(1500, loop.quit)
        loop.exec()
        if not (window.files.is_busy or window.run_bar.is_busy or window.is_drawing):
            return


def _take(window: MainWindow, path: Path) -> None:
    _settle(window)
    window.statusBar().clearMessage()
    window.grab().save(str(path))


def _find_the_best_buy(window: MainWindow, folder: Path) -> None:
    window.files.open(EXAMPLE)
    _settle(window)
    window.decision.bar.set_budget(BUDGET)
    window.decision.find_button.click()
    _take(window, folder / "decision.png")


def _run_a_scenario(window: MainWindow, folder: Path) -> None:
    window.workspace.show_view(window.results)
    window.document.choose_scenario(SCENARIO)
    _take(window, folder / "window.png")


def _make_a_programme(window: MainWindow, folder: Path) -> None:
    window.commands.add_programme.trigger()
    (dialog,) = window.findChildren(ProgrammeDialog)
    dialog.sections[1].setChecked(True)
    _settle(window)
    dialog.grab().save(str(folder / "programme.png"))
    dialog.accept()


def _compare_all(window: MainWindow, folder: Path) -> None:
    window.workspace.show_view(window.economics)
    _take(window, folder / "value-for-money.png")


def _import_a_download(window: MainWindow, folder: Path) -> None:
    lines = ["Indicator,Unit,Subgroup,Area,Time Period,Source,Data value"]
    for area, level in (("Kenya", 4), ("Uganda", 5)):
        for group, more in (("Adults (15-49)", 0), ("Young people (15-24)", -3)):
            start = f"HIV Prevalence,Percent,{group} estimate,{area}"
            lines += [f"{start},{2020 + n},Made up,{level + more + (4 - n) / 10}" for n in range(4)]
    window.document.open(load_example("hpv/uganda-hiv"), None, None)
    with tempfile.TemporaryDirectory() as downloads:
        (path := Path(downloads) / "estimates.csv").write_text("\n".join(lines), encoding="utf-8")
        window.imports.from_file(path)
        _settle(window)
    (dialog,) = window.findChildren(ImportStep)
    dialog.grab().save(str(folder / "import.png"))
    dialog.reject()


def take_all(folder: Path) -> None:
    """Saves all the pictures in a folder, by following the steps of first-analysis.md."""
    with tempfile.TemporaryDirectory() as data:
        os.environ[DATA_VARIABLE] = data  # Not the user's own layout and recent files.
        window = MainWindow()
        window.themes.choices[LIGHT].trigger()
        window.resize(1400, 720)
        window.show()
        _take(window, folder / "start.png")
        window.start_page.picker.box.setText("Ke")
        _take(window, folder / "countries.png")
        window.document.open(new_setting_from("hpv/kenya", "Kisumu"), None, None, is_saved=False)
        _take(window, folder / "make-it-my-own.png")
        window.document.open(copy_example("art-policy/tanzania", "Kenya"), None, None)
        window.checklist.list.setCurrentCell(0, 0)
        _take(window, folder / "new-setting.png")
        window.resize(1400, 860)
        steps = (_find_the_best_buy, _run_a_scenario, _compare_all, _make_a_programme)
        for step in (*steps, _import_a_download):
            step(window, folder)
        window.close_without_asking()
