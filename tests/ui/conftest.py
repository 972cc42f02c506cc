import threading

import pytest
from PySide6.QtCore import Qt, QThread
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox

from stagesim_gui.language import tr
from stagesim_gui.ui.files.import_preview import ImportPreview
from stagesim_gui.ui.inputs.table_editor import CHANGED_MARK
from stagesim_gui.ui.widgets import dialogs
from stagesim_gui.ui.window import MainWindow

PATIENCE_MS = 120_000


def _path_to(action, menu):
    for each in menu.actions():
        if each is action:
            return [each]
        if each.menu() and (rest := _path_to(action, each.menu())):
            return [each, *rest]
    return []


class User:
    """Works the window by mouse and keyboard. Only the system's own dialogs are stood in for."""

    def __init__(self, qtbot, monkeypatch):
        self.qtbot, self.window = qtbot, MainWindow()
        self.file, self.answer, self.questions = "", dialogs.Answer.Discard, 0
        for name in ("getOpenFileName", "getSaveFileName"):
            monkeypatch.setattr(QFileDialog, name, lambda *_: (str(self.file), ""))
        monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(self.file))
        monkeypatch.setattr(QMessageBox, "exec", lambda box: self._asked(box))
        self.window.commands.open_on_decision.setChecked(False)  # Its run would slow every test.
        self.window.resize(1366, 705)
        with qtbot.waitActive(self.window):
            self.window.show()

    def _asked(self, box):
        self.questions += 1
        self.question = f"{box.text()} {box.informativeText()}".strip()
        self.could_save = box.button(dialogs.Answer.Save) is not None
        return self.answer

    @property
    def project(self):
        return self.window.document.project

    @property
    def results(self):
        return self.window.document.results

    @property
    def editor(self):
        return self.window.inputs.current_editor

    def wait(self):
        busy = (self.window.files, self.window.run_bar, self.window.economics.repricing)
        self.qtbot.waitUntil(lambda: not any(part.is_busy for part in busy), timeout=PATIENCE_MS)
        self.wait_for_charts()

    def wait_for_charts(self):
        while self.window.is_drawing:
            QApplication.processEvents()

    def click(self, widget, position=None):
        self.qtbot.mouseClick(
            widget, Qt.MouseButton.LeftButton, pos=position or widget.rect().center()
        )

    def pick_example(self, name):
        self.do("examples", wait=False)
        self.click(self.window.start_page.buttons[name])
        self.wait()

    def do(self, command, file="", wait=True):
        self.file = file
        action = getattr(self.window.commands, command)
        assert action.isEnabled()
        button = self.window.toolbar.widgetForAction(action)
        self.click(button) if button else self.pick_from_menus(action)
        if wait:
            self.wait()

    def pick_from_menus(self, action):
        bar = self.window.menuBar()
        title, *steps = _path_to(action, bar)
        self.click(bar, bar.actionGeometry(title).center())
        for menu, step in zip([each.menu() for each in (title, *steps)], steps, strict=False):
            self.qtbot.waitUntil(menu.isVisible)
            self.click(menu, menu.actionGeometry(step).center())

    def click_item(self, items, text):
        (item,) = items.findItems(text, Qt.MatchFlag.MatchStartsWith)[:1]
        items.scrollToItem(item)
        self.click(items.viewport(), items.visualItemRect(item).center())

    def click_tab(self, tabs, title):
        bar = tabs.tabBar()
        index = [bar.tabText(i).removesuffix(CHANGED_MARK) for i in range(bar.count())].index(title)
        self.click(bar, bar.tabRect(index).center())
        assert tabs.currentIndex() == index
        self.wait_for_charts()
        return tabs.currentWidget()

    def pick(self, box, text):
        """From a drop-down list."""
        usual = QApplication.doubleClickInterval()
        QApplication.setDoubleClickInterval(0)  # For so long, a list that opens ignores clicks.
        self.click(box)
        QApplication.setDoubleClickInterval(usual)
        self.qtbot.wait(5)
        items, line = box.view(), box.findText(text, Qt.MatchFlag.MatchStartsWith)
        items.scrollTo(item := box.model().index(line, 0))
        self.click(items.viewport(), items.visualRect(item).center())
        assert box.currentText().startswith(text)

    def go_to(self, spec, row=0, column=None):
        bar = self.window.inputs.tabs.tabBar()
        index = [bar.tabText(i).startswith(tr(spec.tab)) for i in range(bar.count())].index(True)
        self.click(bar, bar.tabRect(index).center())
        tables = self.editor.table_list
        self.click(
            tables.viewport(),
            tables.visualItemRect(tables.item(self.editor.specs.index(spec))).center(),
        )
        view = self.editor.view
        cell = view.model().index(row, view.model().index_of(None, column).column())
        view.setCurrentIndex(cell)
        view.setFocus()
        return view

    def type(self, spec, row, text, column=None, enter=True):
        view = self.go_to(spec, row, column)
        self.qtbot.keyClick(view, Qt.Key.Key_F2)
        line = view.indexWidget(view.currentIndex())
        line.selectAll()
        self.qtbot.keyClicks(line, text)
        if enter:
            self.qtbot.keyClick(line, Qt.Key.Key_Return)
            self.qtbot.waitUntil(lambda: view.state() != view.State.EditingState)

    def choose(self, scenario):
        box = self.window.scenario_chooser.box
        box.setCurrentIndex(box.findData(scenario))
        box.activated.emit(box.currentIndex())
        self.wait_for_charts()

    def page(self, title, view=None):
        self.window.views.setCurrentWidget(view or self.window.results)
        pages = self.window.views.currentWidget().pages
        pages.setCurrentIndex([pages.tabText(i) for i in range(pages.count())].index(title))
        self.wait_for_charts()
        return pages.currentWidget()

    def control(self, key):
        self.qtbot.keyClick(QApplication.focusWidget(), key, Qt.KeyboardModifier.ControlModifier)

    @property
    def preview(self):
        (dialog,) = (d for d in self.window.findChildren(ImportPreview) if d.isVisible())
        return dialog

    def accept_preview(self):
        self.click(self.preview.import_button)
        self.wait()
        self.window.activateWindow()

    def read_problems(self):
        (dialog,) = (d for d in self.window.findChildren(dialogs.ProblemsDialog) if d.isVisible())
        text = f"{dialog.summary.text()}\n{dialog.details.toPlainText()}"
        dialog.accept()
        return text


@pytest.fixture
def user(qtbot, monkeypatch):
    """Fails a test that leaves a thread running."""
    threads = threading.active_count()
    user = User(qtbot, monkeypatch)
    yield user
    user.answer = dialogs.Answer.Discard
    user.window.run_bar.cancel()
    user.wait()
    assert user.window.close()
    assert not any(thread.isRunning() for thread in user.window.findChildren(QThread))
    user.window.themes.choices["light"].trigger()  # The palette belongs to the application.
    user.window.deleteLater()
    qtbot.wait(1)
    real = [t for t in threading.enumerate() if not t.name.startswith("Dummy")]
    assert len(real) <= threads


@pytest.fixture
def analyst(user, uganda):
    """With Uganda open, on the values in its tables."""
    user.window.document.open(uganda, None, None)
    return user
