"""The window's commands, and where they appear in its menus and toolbar."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence, QUndoStack
from PySide6.QtWidgets import QMainWindow, QToolBar, QWidget

Keys = QKeySequence.StandardKey


class Actions:
    def __init__(self, window: QMainWindow, undo_stack: QUndoStack) -> None:
        def action(text: str, keys: Keys | str = "") -> QAction:
            made = QAction(text, window)
            made.setShortcut(QKeySequence(keys))
            return made

        self.examples = action("E&xamples", Keys.New)
        self.open = action("&Open…", Keys.Open)
        self.save = action("&Save", Keys.Save)
        self.save_as = action("Save &as…", "Ctrl+Shift+S")
        self.export_excel = action("&Export to Excel…", "Ctrl+E")
        self.import_excel = action("&Import from Excel…", "Ctrl+I")
        self.export_excel.setIconText("To Excel")
        self.import_excel.setIconText("From Excel")
        self.export_results = action("Export &results…")
        self.quit = action("&Quit", "Ctrl+Q")
        self.undo = undo_stack.createUndoAction(window, "&Undo")
        self.undo.setShortcuts(Keys.Undo)
        self.undo.setIconText("Undo")
        self.redo = undo_stack.createRedoAction(window, "&Redo")
        self.redo.setShortcuts(Keys.Redo)
        self.redo.setIconText("Redo")
        self.copy = action("&Copy", Keys.Copy)
        self.paste = action("&Paste", Keys.Paste)
        for shown_only in (self.copy, self.paste):  # The widget with the focus takes these keys.
            shown_only.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.add_scenario = action("&Add…")
        self.copy_scenario = action("&Copy…")
        self.rename_scenario = action("&Rename or describe…")
        self.delete_scenario = action("&Delete")
        self.use_as_reference = action("&Use as the reference")
        self.scenario_actions = [
            self.add_scenario,
            self.copy_scenario,
            self.rename_scenario,
            self.delete_scenario,
            self.use_as_reference,
        ]
        self.run = action("&Run", "F5")
        self.run.setIconText("▶ Run")
        self.calibrate = action("Ca&librate", "F6")
        self.analyse = action("Analyse &sensitivity", "F7")
        self.cluster = action("Use a cl&uster…")
        self.cancel = action("&Cancel", "Shift+F5")
        self.about = action("&About StageSim")

    def fill_menus(self, window: QMainWindow) -> None:
        menus = {
            "&File": [
                [self.examples, self.open, self.save, self.save_as],
                [self.export_excel, self.import_excel, self.export_results],
                [self.quit],
            ],
            "&Edit": [[self.undo, self.redo], [self.copy, self.paste]],
            "&Scenario": [self.scenario_actions],
            "&Run": [[self.run, self.calibrate, self.analyse, self.cancel], [self.cluster]],
            "&Help": [[self.about]],
        }
        for title, groups in menus.items():
            menu = window.menuBar().addMenu(title)
            for group in groups:
                menu.addActions(group)
                menu.addSeparator()

    def fill_toolbar(self, toolbar: QToolBar, scenario_chooser: QWidget) -> None:
        for group in (
            [self.examples, self.open, self.save],
            [self.export_excel, self.import_excel],
            [self.undo, self.redo],
        ):
            toolbar.addActions(group)
            toolbar.addSeparator()
        toolbar.addWidget(scenario_chooser)
        toolbar.addActions([self.run, self.calibrate])
        toolbar.widgetForAction(self.run).setStyleSheet(
            "QToolButton { background: #0072B2; color: white; font-weight: bold; padding: 4px 16px;"
            " border-radius: 3px } QToolButton:disabled { background: #9DB8C7 }"
        )
