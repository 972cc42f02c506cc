"""The main window: what each command, button and dropped file does, and how it closes."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QTimer, Signal
from PySide6.QtGui import QAction, QCloseEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QWidget,
)

from stagesim_gui.analysis.calibration.options import CalibrationOptions
from stagesim_gui.analysis.calibration.unfinished import Unfinished
from stagesim_gui.analysis.countries import warm_start
from stagesim_gui.analysis.options import RunOptions
from stagesim_gui.files.open_and_save import PROJECT_SUFFIX
from stagesim_gui.language import in_english, tr
from stagesim_gui.tables.problems import InputError
from stagesim_gui.ui.files.drops import Drops
from stagesim_gui.ui.frame import Frame
from stagesim_gui.ui.results.report_command import HTML, PDF, Asking
from stagesim_gui.ui.results.stale_fit import StaleFit
from stagesim_gui.ui.widgets.cautious_button import doubted_results
from stagesim_gui.ui.widgets.dialogs import show_problems


class MainWindow(Frame):
    """Joins the commands and the views' buttons to the work that they start."""

    closed = Signal()
    """Nothing is left to save, and no work is under way but the compiling of kernels."""

    def __init__(self) -> None:
        super().__init__()
        self._may_close = False
        Drops(self, self.take_file)
        self._connect_commands()
        self._connect_navigation()
        self._connect_views()
        self.recovery.offer()
        self._update()

    def _connect_commands(self) -> None:
        commands, files = self.commands, self.files
        for action, command in (
            (commands.examples, lambda: self.pages.setCurrentWidget(self.start_page)),
            (commands.new_setting, files.new_setting),
            (commands.open, files.choose_and_open),
            (commands.save, files.save),
            (commands.save_as, files.save_as),
            (commands.export_excel, files.export_to_excel),
            (commands.import_excel, self.imports.from_excel),
            (commands.export_results, self._answering(self._export_results)),
            (commands.brief, self._answering(self.report.write_brief)),
            (commands.report_pdf, self._answering(partial(self.report.write, PDF))),
            (commands.report_html, self._answering(partial(self.report.write, HTML))),
            (commands.add_programme, self.scenarios.add_programme),
            (commands.edit_programme, self.scenarios.edit_programme),
            (commands.add_scenario, self.scenarios.add),
            (commands.copy_scenario, self.scenarios.copy),
            (commands.rename_scenario, self.scenarios.rename),
            (commands.delete_scenario, self.scenarios.delete),
            (commands.use_as_reference, self.scenarios.use_as_reference),
            (commands.run, self._start_run),
            (commands.run_all, self.run_all_scenarios),
            (commands.calibrate, partial(self._start, self.calibration, self.calibration.start)),
            (commands.analyse, partial(self._start, self.sensitivity, self.sensitivity.start)),
        ):
            self._after_editing(action, command)
        commands.copy.triggered.connect(lambda: _press(commands.copy.shortcut()))
        commands.paste.triggered.connect(lambda: _press(commands.paste.shortcut()))
        commands.cancel.triggered.connect(self.run_bar.cancel)
        commands.cluster.triggered.connect(self.cluster.ask)
        commands.quit.triggered.connect(self.close)

    def _answering(self, write: Callable[[Asking], None]) -> Callable[[], None]:
        """A command that writes the answer to the Decision view's question, if that can be read."""

        def command() -> None:
            if problem := self.decision.bar.problem:
                summary = tr("Mend the budget under Decision first.")
                show_problems(self, summary, InputError(problem))
                return
            write(self.decision.question_with_findings)

        return command

    def _export_results(self, question: Asking) -> None:
        with in_english():
            asked = question()
        self.files.export_results(asked)

    def _connect_navigation(self) -> None:
        commands, inputs = self.commands, self.inputs
        for action, command in (
            (commands.find, inputs.search.start),
            (commands.next_problem, inputs.go_to_next_problem),
            (commands.reset_cells, inputs.reset_cells),
        ):
            action.triggered.connect(self.workspace.show_inputs)
            self._after_editing(action, command)
        commands.choose_scenario.triggered.connect(self.scenario_chooser.box.showPopup)
        commands.other_pane.triggered.connect(self.workspace.focus_other_pane)
        commands.show_table_charts.toggled.connect(inputs.show_charts)
        commands.help.triggered.connect(self._help_on_screen)
        commands.first_analysis.triggered.connect(self.help.first_analysis)
        commands.shortcuts.triggered.connect(self.help.shortcuts)
        commands.about.triggered.connect(self.help.about)
        self.languages.said.connect(self._announce_language)
        self.checklist.table_chosen.connect(self.workspace.show_inputs)
        self.checklist.table_chosen.connect(inputs.show_table)
        self.checklist.calibrate_button.clicked.connect(
            lambda: self.workspace.show_view(self.calibration)
        )

    def _after_editing(self, action: QAction, command: Callable[[], None]) -> None:
        """A value that is still being typed counts. If it is refused, so is the command."""
        action.triggered.connect(lambda: command() if self.inputs.finish_editing() else None)

    def _connect_views(self) -> None:
        for chooser in (self.start_page, self.inputs):
            chooser.example_chosen.connect(self.files.open)
        for signal in (self.start_page.file_chosen, self.recent_menu.chosen):
            signal.connect(self.open_file)
        self.start_page.new_button.clicked.connect(self.commands.new_setting.trigger)
        self.start_page.help_button.clicked.connect(self.help.first_analysis)
        self.results.guide.run_button.clicked.connect(self.commands.run.trigger)
        self.results.guide.run_all_button.clicked.connect(self.commands.run_all.trigger)
        self.economics.run_all_wanted.connect(self.commands.run_all.trigger)
        self.results.guide.programme_button.clicked.connect(self.commands.add_programme.trigger)
        self.decision.policy_button.clicked.connect(self.commands.add_programme.trigger)
        self.decision.brief_button.clicked.connect(self.commands.brief.trigger)
        self.decision.scenario_opened.connect(self._show_results_of)
        self.results.guide.edit_button.clicked.connect(self.commands.edit_programme.trigger)
        # The Decision view follows its own policy, whichever scenario the toolbar has.
        self.decision.cautious_button.clicked.connect(self.decision.choose_followed)
        for view in (self.decision, self.results, self.economics):
            view.cautious_button.clicked.connect(self._run_cautious_cases)
        self.results.guide.scenario_chosen.connect(self._choose_scenario)
        self.preloader.said.connect(self._say_unless_busy)
        self.start_page.open_button.clicked.connect(self.files.choose_and_open)
        self.start_page.back_button.clicked.connect(self._show_workspace)
        self.inputs.survey_bar.load_button.clicked.connect(self.imports.survey)
        self.inputs.rows_wanted.connect(self.imports.rows)
        self.start_page.resume_chosen.connect(self._resume)
        self.calibration.start_wanted.connect(self.commands.calibrate.trigger)
        for wanted in (self.calibration_offer.accepted, self.own_figures.calibration_wanted):
            wanted.connect(self._calibrate_from_nearest)
        for line in self.findChildren(StaleFit):
            line.refit_wanted.connect(self._fit_again)
        self.sensitivity.start_wanted.connect(self.commands.analyse.trigger)
        self.sensitivity.export_button.clicked.connect(
            lambda: self.files.export_sensitivity(self.sensitivity.found)
        )
        self.files.watcher.changed.connect(self._offer_to_read)
        self.files.watcher.forgotten.connect(self.reread_bar.hide)
        self.recovery.autosave.failed.connect(self.statusBar().showMessage)
        self.scenario_chooser.chosen.connect(self._choose_scenario)
        for source in (self.files, self.run_bar):
            source.said.connect(self.statusBar().showMessage)

    def open_file(self, path: Path) -> None:
        """Opens a project or workbook, unless a file is in use or a typed value is refused."""
        if not self.files.is_busy and self.inputs.finish_editing():
            self.files.open(path)

    def take_file(self, path: Path) -> None:
        """Opens a dropped project. A workbook or table is imported into the project on show."""
        is_working = self.pages.currentWidget() is self.workspace
        if path.suffix.lower() == PROJECT_SUFFIX or not is_working:
            self.open_file(path)
        elif not self.files.is_busy and self.inputs.finish_editing():
            self.imports.from_file(path)

    def _say_unless_busy(self, text: str) -> None:
        if not self.run_bar.is_busy and not self.files.is_busy:
            self.statusBar().showMessage(text)

    def _announce_language(self, text: str) -> None:
        self.language_bar.offer(text, {"OK": lambda: None})
        self.language_bar.setVisible(bool(text))

    def _help_on_screen(self) -> None:
        if self.pages.currentWidget() is self.workspace:
            self.help.show(self.workspace.help_page(self.document.project.model.name))
        else:
            self.help.first_analysis()

    def _offer_to_read(self, path: Path) -> None:
        def read() -> None:
            self.inputs.finish_editing()
            self.imports.from_file(path)

        self.reread_bar.offer(
            tr("{name} has changed on disk.", name=path.name),
            {tr("Read it again"): read, tr("Ignore"): lambda: None},
        )

    def _choose_scenario(self, name: str) -> None:
        self.inputs.finish_editing()  # What was being typed belongs to the scenario that is left.
        self.document.choose_scenario(name)

    def _show_results_of(self, name: str) -> None:
        if name in self.document.project.applied:
            self._choose_scenario(name)
            self.workspace.show_view(self.results)

    def _start_run(self) -> None:
        """Run stays on the decision, which needs every scenario."""
        if self.views.currentWidget() is self.decision:
            self.run_all_scenarios()
        else:
            self._start(self.results, self._run)

    def _start(self, view: QWidget, start: Callable[[str | None], None]) -> None:
        if problems := self.document.project.titled_problems:
            show_problems(self, tr("Mend these problems, then run again."), InputError(problems))
            return
        self.workspace.show_view(view)
        start(self.cluster.address)

    def run_all_scenarios(self) -> None:
        if self.commands.run.isEnabled():
            self.run_size.choose_all_scenarios()
            view = self.views.currentWidget()
            self._start(
                view if view in (self.decision, self.economics) else self.results, self._run
            )

    def _run_cautious_cases(self) -> None:
        if self.inputs.finish_editing() and doubted_results(self.document):
            names = self.scenarios.add_cautious_cases()
            options = replace(self.run_size.chosen(), scenarios=names)
            options = replace(options, scheduler=self.cluster.address)
            self.run_bar.cancel_run()
            self.run_bar.when_free(partial(self._run_if_possible, options))

    def _run_if_possible(self, options: RunOptions) -> None:
        """The project may have been edited while other work was ending."""
        project = self.document.project
        if not project.problems and {*(options.scenarios or ())} <= {*project.scenario_names}:
            self.run_bar.start(options)

    def _run(self, scheduler: str | None) -> None:
        self.run_bar.start(replace(self.run_size.chosen(), scheduler=scheduler))

    def _resume(self, saved: Unfinished) -> None:
        def go_on() -> None:
            self.run_bar.cancel_and_wait()
            self.calibration.setup.take(saved.options)
            QTimer.singleShot(0, self, self.commands.calibrate.trigger)

        self.files.recover(saved.project_file, go_on)

    def _fit_again(self) -> None:
        if self.document.project.fitted_sets is None:
            self.commands.calibrate.trigger()
        else:
            self._calibrate_from_nearest()

    def _calibrate_from_nearest(self) -> None:
        def start(options: CalibrationOptions) -> None:
            self.calibration.setup.take(options)
            self.commands.calibrate.trigger()

        if self.inputs.finish_editing() and (problems := self.document.project.titled_problems):
            show_problems(self, tr("Mend these problems, then run again."), InputError(problems))
        elif not self.document.project.problems:
            work = partial(warm_start, self.document.project)
            self.files.start(tr("Starting…"), work, start, tr("The calibration was not started."))

    def closeEvent(self, event: QCloseEvent) -> None:
        """Asks about anything that would be lost, and stops all work if the user agrees."""
        if not self._may_close and not self.files.is_busy:
            self.inputs.finish_editing()
            self.files.after_saving_changes(self._allow_closing)
        if self._may_close:
            self.live_runs.stop()
            self.recovery.autosave.close()
            self.run_bar.cancel_and_wait()
            self.run_size.stop()
            self.economics.repricing.wait()
            self._keep_layout()
            self.closed.emit()
            self.preloader.wait()
        event.setAccepted(self._may_close)

    def close_without_asking(self) -> None:
        """Closes at once, and loses whatever is unsaved. For scripts that drive the window."""
        self._may_close = True
        self.close()

    def _allow_closing(self) -> None:
        """Called from within `closeEvent` or, if the project had to be saved first, later."""
        self._may_close = True
        QTimer.singleShot(0, self, self.close)


def _press(shortcut: QKeySequence) -> None:
    """Copy and paste belong to whichever widget has the focus."""
    if widget := QApplication.focusWidget():
        keys = shortcut[0]  # type: ignore[index]  # PySide's stubs leave out the indexing.
        event = QKeyEvent(QEvent.Type.KeyPress, keys.key(), keys.keyboardModifiers())
        QApplication.sendEvent(widget, event)
