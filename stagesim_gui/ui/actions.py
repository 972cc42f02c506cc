"""The window's commands: when each applies, and where it appears in the menus and toolbar."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QKeySequence, QUndoStack
from PySide6.QtWidgets import QMainWindow, QMenu, QToolBar, QWidget

from stagesim_gui.language import tr
from stagesim_gui.ui.state.situation import (
    Condition,
    Situation,
    always,
    can_brief,
    can_edit,
    can_report,
    can_run,
    has_policy_to_edit,
    has_problems,
    has_programme_forms,
    has_results,
    is_idle,
    is_outside_base,
    is_outside_reference,
    is_running,
)
from stagesim_gui.ui.widgets.theme import MAIN_BUTTON_STYLE, icon

Keys = QKeySequence.StandardKey


class Actions:
    """Each command's text, shortcut and condition. `MainWindow` says what it does."""

    def __init__(self, window: QMainWindow, undo_stack: QUndoStack) -> None:
        self._window = window
        self._conditions: dict[QAction | QWidget, Condition] = {}
        self._make_file_commands()
        self._make_edit_commands(undo_stack)
        self._make_scenario_commands()
        self._make_run_commands()
        self._make_view_and_help_commands()

    def enable_when(self, condition: Condition, *controls: QAction | QWidget) -> None:
        """Declares when these apply. It takes effect at the next `follow`."""
        self._conditions.update(dict.fromkeys(controls, condition))

    def follow(self, now: Situation) -> None:
        """Enables what applies now, and disables the rest."""
        for control, applies in self._conditions.items():
            control.setEnabled(applies(now))

    def _action(
        self,
        text: str,
        keys: Keys | str = "",
        *,
        when: Condition = always,
        is_a_switch: bool = False,
    ) -> QAction:
        made = QAction(text, self._window, checkable=is_a_switch, checked=is_a_switch)
        made.setShortcut(QKeySequence(keys))
        self.enable_when(when, made)
        return made

    def _make_file_commands(self) -> None:
        action = self._action
        self.examples = action(tr("E&xamples"), Keys.New, when=is_idle)
        self.new_setting = action(tr("Ne&w setting…"), "Ctrl+Shift+N", when=is_idle)
        self.open = action(tr("&Open…"), Keys.Open, when=is_idle)
        self.save = action(tr("&Save"), Keys.Save, when=can_edit)
        self.save_as = action(tr("Save &as…"), "Ctrl+Shift+S", when=can_edit)
        self.export_excel = action(tr("&Export to Excel…"), "Ctrl+E", when=can_edit)
        self.import_excel = action(tr("&Import from Excel…"), "Ctrl+I", when=is_idle)
        self.export_excel.setIconText(tr("To Excel"))
        self.import_excel.setIconText(tr("From Excel"))
        self.export_results = action(tr("Export &results…"), when=has_results)
        self.report_pdf = action(tr("Report as &PDF…"), "Ctrl+P", when=can_report)
        self.report_pdf.setIconText(tr("Report"))
        self.brief = action(tr("&Brief…"), "Ctrl+B", when=can_brief)
        self.brief.setIconText(tr("Brief"))
        self.report_html = action(tr("Report as &HTML…"), when=can_report)
        self.quit = action(tr("&Quit"), "Ctrl+Q")
        self.quit.setMenuRole(QAction.MenuRole.QuitRole)

    def _make_edit_commands(self, undo_stack: QUndoStack) -> None:
        action = self._action
        self.undo = undo_stack.createUndoAction(self._window, tr("&Undo"))
        self.undo.setShortcuts(Keys.Undo)
        self.redo = undo_stack.createRedoAction(self._window, tr("&Redo"))
        self.redo.setShortcuts(Keys.Redo)
        self.copy = action(tr("&Copy"), Keys.Copy, when=can_edit)
        self.paste = action(tr("&Paste"), Keys.Paste, when=can_edit)
        for shown_only in (self.copy, self.paste):  # The widget with the focus takes these keys.
            shown_only.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.reset_cells = action(tr("Re&set the selected cells"), "Ctrl+R", when=can_edit)
        self.find = action(tr("&Find a parameter"), Keys.Find, when=can_edit)
        self.next_problem = action(tr("Go to the &next problem"), "F8", when=has_problems)

    def _make_scenario_commands(self) -> None:
        action = self._action
        self.choose_scenario = action(tr("C&hoose"), "Ctrl+L", when=can_edit)
        self.add_programme = action(tr("New &policy…"), when=has_programme_forms)
        self.edit_programme = action(tr("&Edit policy…"), when=has_policy_to_edit)
        self.add_scenario = action(tr("&Add…"), when=can_edit)
        self.copy_scenario = action(tr("&Copy…"), when=can_edit)
        self.rename_scenario = action(tr("&Rename or describe…"), when=is_outside_base)
        self.delete_scenario = action(tr("&Delete"), when=is_outside_base)
        self.use_as_reference = action(tr("&Use as the reference"), when=is_outside_reference)
        self.scenario_actions = [
            self.add_programme,
            self.edit_programme,
            self.add_scenario,
            self.copy_scenario,
            self.rename_scenario,
            self.delete_scenario,
            self.use_as_reference,
        ]

    def _make_run_commands(self) -> None:
        action = self._action
        self.run = action(tr("&Run"), "F5", when=can_run)
        self.run.setIconText(tr("▶ Run"))
        self.run_all = action(tr("Run &all scenarios"), "Ctrl+F5", when=can_run)
        self.calibrate = action(tr("Ca&librate"), "F6", when=can_run)
        self.analyse = action(tr("Analyse &sensitivity"), "F7", when=can_run)
        self.cluster = action(tr("Use a cl&uster…"))
        self.cancel = action(tr("&Cancel"), "Shift+F5", when=is_running)

    def _make_view_and_help_commands(self) -> None:
        action = self._action
        self.show_inputs = action(tr("&Inputs"), "Ctrl+1", is_a_switch=True)
        self.show_views = action(tr("&Results"), "Ctrl+2", is_a_switch=True)
        self.show_table_charts = action(tr("&Chart under each table"), is_a_switch=True)
        self.open_on_decision = action(tr("&Open projects on the decision"), is_a_switch=True)
        self.other_pane = action(tr("Go to the other &pane"), "F4", when=can_edit)
        self.help = action(tr("&Help on this screen"), "F1")
        self.first_analysis = action(tr("A &first analysis"))
        self.shortcuts = action(tr("&Keyboard shortcuts"))
        self.about = action(tr("&About StageSim"))
        self.about.setMenuRole(QAction.MenuRole.AboutRole)

    def fill_menus(self, recent: QMenu, themes: list[QAction], languages: list[QAction]) -> None:
        language_menu = QMenu("&Language / Langue", self._window)
        language_menu.addActions(languages)
        theme_menu = QMenu(tr("&Theme"), self._window)
        theme_menu.addActions(themes)
        menus = {
            tr("&File"): [
                [self.examples, self.new_setting, self.open, recent.menuAction()],
                [self.save, self.save_as],
                [self.export_excel, self.import_excel],
                [self.brief, self.report_pdf, self.report_html, self.export_results],
                [self.quit],
            ],
            tr("&Edit"): [
                [self.undo, self.redo],
                [self.copy, self.paste, self.reset_cells],
                [self.find, self.next_problem],
            ],
            tr("&View"): [
                [self.show_inputs, self.show_views, self.show_table_charts],
                [self.other_pane, self.open_on_decision],
                [theme_menu.menuAction(), language_menu.menuAction()],
            ],
            tr("&Scenario"): [[self.choose_scenario], self.scenario_actions],
            tr("&Run"): [
                [self.run, self.run_all, self.calibrate, self.analyse, self.cancel],
                [self.cluster],
            ],
            tr("&Help"): [[self.help, self.first_analysis, self.shortcuts], [self.about]],
        }
        for title, groups in menus.items():
            menu = self._window.menuBar().addMenu(title)
            for group in groups:
                menu.addActions(group)
                menu.addSeparator()

    def fill_toolbar(self, toolbar: QToolBar, scenario_chooser: QWidget) -> None:
        toolbar.setIconSize(QSize(20, 20))
        for name in ("open", "save", "undo", "redo"):
            getattr(self, name).setIcon(icon(name))
        for group in (
            [self.examples, self.open, self.save],
            [self.export_excel, self.import_excel, self.brief, self.report_pdf],
            [self.undo, self.redo],
        ):
            toolbar.addActions(group)
            toolbar.addSeparator()
        toolbar.addWidget(scenario_chooser)
        toolbar.addAction(self.run)
        toolbar.widgetForAction(self.run).setStyleSheet(MAIN_BUTTON_STYLE)
