import os
import re
import threading
from collections import Counter
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QAccessible, QAction, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QWidget

import stagesim_gui as stagesim
from stagesim_gui.models import get_model, model_names
from stagesim_gui.models.hiv_stages.tables import INFECTION
from stagesim_gui.ui.help.window import FIRST_PAGE, anchor_of, manual_folder
from stagesim_gui.ui.window import MainWindow

KISUMU = "hiv-stages/kisumu"


@pytest.fixture
def next_start(qtbot):
    def start():
        qtbot.addWidget(window := MainWindow())
        window.show()
        return window

    return start


def test_recent_files_the_layout_and_the_theme_are_remembered(user, next_start, tmp_path):
    user.pick_example(KISUMU)
    paths = [tmp_path / "R&D, one.stagesim", tmp_path / "two.stagesim"]
    for path in paths:
        user.do("save_as", path)
    user.do("open", paths[0])
    user.pick_from_menus(user.window.themes.choices["dark"])
    user.do("show_table_charts")
    user.window.workspace.panes.setSizes([500, 850])
    user.window.resize(1100, 600)
    panes = user.window.workspace.panes.sizes()
    user.window.close()

    again = next_start()
    assert again.height() == 600
    assert again.palette().window().color().lightness() < 80
    assert not again.commands.show_table_charts.isChecked()
    assert again.settings.recent_files == paths
    user.click(again.start_page.recent_buttons[0])
    user.qtbot.waitUntil(lambda: again.document.results is not None)
    again.resize(1100, 600)
    assert (again.document.path, again.workspace.panes.sizes()) == (
        paths[0],
        pytest.approx(panes, abs=30),
    )


@pytest.mark.parametrize(
    "text", ["\0[[[=", "theme=7\ngeometry=x\npanes=@ByteArray(z)\nrecent_files="]
)
def test_damaged_settings_mean_the_defaults(next_start, text):
    path = Path(os.environ["STAGESIM_DATA_DIR"], "settings", "window.ini")
    path.parent.mkdir()
    path.write_text(text)
    window = next_start()
    assert (window.themes.choices["system"].isChecked(), window.settings.recent_files) == (True, [])


def test_a_recent_file_that_has_gone_is_reported(user, tmp_path):
    user.window.settings.add_recent_file(tmp_path / "gone.stagesim")
    user.click(*user.window.start_page.recent_buttons)
    user.wait()
    assert "gone.stagesim was not opened" in user.read_problems()


def test_a_change_of_theme_reaches_every_text(user):
    user.pick_example(KISUMU)
    for name, is_light_text in (("dark", True), ("light", False)):
        user.pick_from_menus(user.window.themes.choices[name])
        user.qtbot.wait(1)
        results = user.window.results
        chart = results.pages.currentWidget().views[0]
        for widget in (results.headlines[0], results.warning.label, user.editor.view, chart):
            assert (widget.palette().text().color().lightness() > 128) == is_light_text


def drop(user, *paths):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path) for path in paths])
    how = Qt.DropAction.CopyAction | Qt.DropAction.MoveAction
    keys = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ShiftModifier
    events = [kind(QPointF(9, 9), how, data, *keys) for kind in (QDragEnterEvent, QDropEvent)]
    for event in events:
        QApplication.sendEvent(user.window, event)
    user.qtbot.wait(1)
    user.wait()
    return events[0].isAccepted() and events[1].dropAction() == Qt.DropAction.CopyAction


def test_a_dropped_project_opens_and_a_dropped_workbook_is_previewed(user, tmp_path):
    project, book = tmp_path / "k.stagesim", tmp_path / "k.xlsx"
    stagesim.export(KISUMU, project)
    stagesim.export(stagesim.load(KISUMU).with_values({"p_act_late": 0.005}), book)
    assert not drop(user, tmp_path / "picture.png")
    assert not drop(user, project, book)
    assert drop(user, project)
    assert user.window.document.path == project
    assert drop(user, book)
    assert [change.new for change in user.preview.changes] == ["0.005"]
    user.preview.reject()


def heading_on_show(user):
    manual = user.window.help.manual
    heading = manual.text.cursorForPosition(QPoint(30, 8)).block().text()
    manual.close()
    user.window.activateWindow()
    user.qtbot.waitUntil(user.window.isActiveWindow)
    return heading


def test_help_opens_at_the_current_screen(user):
    user.do("help")
    assert heading_on_show(user) == "A first analysis"
    user.pick_example(KISUMU)
    user.go_to(INFECTION)
    user.qtbot.keyClick(user.editor.view, Qt.Key.Key_F1)
    assert heading_on_show(user) == "Stages of infection (stages)"
    user.do("other_pane")
    user.click_tab(user.window.views, "Sensitivity")
    user.do("help")
    manual = user.window.help.manual
    assert manual.text.toPlainText().startswith("Sensitivity analysis")
    manual.text.anchorClicked.emit(QUrl("window.md#results"))
    assert manual.text.textCursor().block().text() == "Results"
    user.click(manual.back_button)
    assert manual.place == "sensitivity.md"


def test_the_manual_has_every_place_that_help_asks_for():
    def anchors(page):
        text = (manual_folder() / page).read_text(encoding="utf-8")
        return {anchor_of(heading) for heading in re.findall(r"(?m)^#+ (.*)", text)}

    assert "a-first-analysis" in anchors(FIRST_PAGE)
    assert {"keyboard", "results", "editing", "a-new-setting"} <= anchors("window.md")
    for name in model_names():
        wanted = {anchor_of(f"{spec.title} {spec.name}") for spec in get_model(name).tables}
        assert wanted <= anchors(f"{name}-reference.md")
        assert anchors(f"{name}-model.md")


def test_about_gives_the_version_and_the_licences(user):
    user.do("about")
    dialog = QApplication.activeModalWidget()
    assert re.search(r"PySide6.Essentials 6\S+: .*LGPL", dialog.licences.toPlainText(), re.I)
    assert not user.window.windowIcon().pixmap(32).isNull()
    dialog.reject()


def tab_stops(user):
    """Until the Tab key comes round again."""
    stops = []
    while (widget := QApplication.focusWidget()) not in stops:
        stops.append(widget)
        user.qtbot.keyClick(widget, Qt.Key.Key_Tab)
    return stops


@pytest.mark.parametrize("example", ["art-policy/eswatini", "hpv/uganda"])
def test_the_tab_key_reaches_every_control_and_each_has_a_name(user, example):
    window = user.window
    user.pick_example(example)
    for index in filter(window.views.isTabVisible, range(window.views.count())):
        window.views.setCurrentIndex(index)
        window.inputs.search.box.setFocus()
        user.qtbot.wait(60)
        stops = tab_stops(user)
        controls = [
            each
            for each in window.findChildren(QWidget)
            if each.focusPolicy() & Qt.FocusPolicy.TabFocus
            and each.isVisible()
            and each.isEnabled()
            and not each.focusProxy()
        ]
        assert [each for each in controls if each not in stops] == []
        names = {
            each: each.accessibleName()
            or QAccessible.queryAccessibleInterface(each).text(QAccessible.Text.Name)
            for each in stops
        }
        assert [each for each, name in names.items() if not name] == []


def test_no_two_commands_share_a_key_and_the_manual_lists_each(user):
    keys = Counter(a.shortcut().toString() for a in user.window.findChildren(QAction))
    del keys[""]
    assert set(keys.values()) == {1}
    manual = (manual_folder() / "window.md").read_text(encoding="utf-8")
    redo = user.window.commands.redo.shortcut().toString()  # Each system has its own.
    assert [key for key in keys if key not in manual and key != redo] == []
    for title in user.window.menuBar().actions():
        letters = re.findall(r"&(\w)", " ".join(a.text() for a in title.menu().actions()).lower())
        assert len(letters) == len(set(letters)), title.text()


def test_one_pane_can_fill_the_window_but_never_none(user):
    window = user.window
    user.pick_example(KISUMU)
    user.do("show_inputs")
    assert (window.inputs.isVisible(), window.views.isVisible()) == (False, True)
    user.do("show_views")
    assert (window.inputs.isVisible(), window.views.isVisible()) == (True, False)
    user.do("run")
    assert window.views.isVisible()


def test_kernels_load_off_the_windows_thread_when_a_project_opens(user, uganda):
    threads, go_on = [], threading.Event()

    def prepare(say):
        threads.append(threading.current_thread())
        say("Compiling.")
        go_on.wait(60)

    project, bar = (
        replace(uganda, model=replace(uganda.model, prepare=prepare)),
        user.window.statusBar(),
    )
    for _ in range(2):
        user.window.document.open(project, None, None)
    user.qtbot.waitUntil(lambda: bar.currentMessage() == "Compiling.")
    go_on.set()
    user.qtbot.waitUntil(lambda: not bar.currentMessage())
    assert [thread is threading.main_thread() for thread in threads] == [False]
