"""The main window: joins the document, its views and its commands."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QSize, Qt, QTimer
from PySide6.QtGui import QAction, QCloseEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QLabel,
    QMainWindow,
    QMessageBox,
    QSplitter,
    QStackedWidget,
    QTabWidget,
    QWidget,
)

from stagesim_gui.analysis.calibration.unfinished import Unfinished
from stagesim_gui.tables.problems import InputError
from stagesim_gui.ui.actions import Actions
from stagesim_gui.ui.calibration_panel import CalibrationPanel
from stagesim_gui.ui.cluster_setting import ClusterSetting
from stagesim_gui.ui.controls import in_a_column
from stagesim_gui.ui.dialogs import show_problems
from stagesim_gui.ui.document import Document
from stagesim_gui.ui.file_commands import FileCommands
from stagesim_gui.ui.import_commands import ImportCommands
from stagesim_gui.ui.inputs_panel import InputsPanel
from stagesim_gui.ui.live_runs import LiveRuns
from stagesim_gui.ui.offer_bar import OfferBar
from stagesim_gui.ui.recovery import Recovery
from stagesim_gui.ui.results_panel import ResultsPanel
from stagesim_gui.ui.run_bar import RunBar
from stagesim_gui.ui.run_size import RunSizeChooser
from stagesim_gui.ui.scenarios import ScenarioChooser, ScenarioCommands
from stagesim_gui.ui.sensitivity_panel import SensitivityPanel
from stagesim_gui.ui.start_page import StartPage
from stagesim_gui.version import __version__


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self._may_close = False
        self.document = Document(self)
        self.files = FileCommands(self.document, self)
        self.imports = ImportCommands(self.document, self.files, self)
        self.recovery = Recovery(self.document, self.files, self)
        self.reread_bar = OfferBar()
        self.commands = Actions(self, self.document.undo_stack)
        self.start_page = StartPage()
        self.inputs = InputsPanel(self.document)
        self.results = ResultsPanel(self.document)
        self.run_bar = RunBar(self.document)
        self.calibration = CalibrationPanel(self.document, self.run_bar)
        self.sensitivity = SensitivityPanel(self.document, self.run_bar)
        self.views = QTabWidget(documentMode=True)
        self.cluster = ClusterSetting(self)
        self.run_size = RunSizeChooser(self.document)
        self.live_runs = LiveRuns(self.document, self.run_bar, self.run_size.chosen)
        self.scenarios = ScenarioCommands(self.document, self)
        self.scenario_chooser = ScenarioChooser(self.document, self.commands.scenario_actions)
        self.problem_count = QLabel()
        self.workspace, self.pages = QSplitter(), QStackedWidget()
        self._lay_out()
        self._connect_commands()
        self._connect_views()
        self.recovery.offer()
        self._update()

    def _lay_out(self) -> None:
        self.workspace.addWidget(self.inputs)
        self.views.addTab(self.results, "Results")
        self.views.addTab(self.calibration, "Calibration")
        self.views.addTab(self.sensitivity, "Sensitivity")
        self.workspace.addWidget(self.views)
        self.workspace.setChildrenCollapsible(False)
        self.workspace.setContentsMargins(4, 4, 4, 0)
        self.workspace.setSizes([10_000, 10_000])
        self.pages.addWidget(self.start_page)
        self.pages.addWidget(self.workspace)
        self.setCentralWidget(in_a_column(self.recovery.bar, self.reread_bar, self.pages))
        self.commands.fill_menus(self)
        self.toolbar = self.addToolBar("Commands")
        self.toolbar.setMovable(False)
        self.toolbar.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.commands.fill_toolbar(self.toolbar, self.scenario_chooser)
        self.toolbar.addWidget(self.run_size)
        self.statusBar().addPermanentWidget(self.run_bar)
        self.statusBar().addPermanentWidget(self.cluster)
        self.statusBar().addPermanentWidget(self.problem_count)
        self.resize(self.screen().availableSize().boundedTo(QSize(1500, 900)))

    def _connect_commands(self) -> None:
        commands, files = self.commands, self.files
        for action, command in (
            (commands.examples, lambda: self.pages.setCurrentWidget(self.start_page)),
            (commands.open, files.choose_and_open),
            (commands.save, files.save),
            (commands.save_as, files.save_as),
            (commands.export_excel, files.export_to_excel),
            (commands.import_excel, self.imports.from_excel),
            (commands.export_results, files.export_results),
            (commands.add_scenario, self.scenarios.add),
            (commands.copy_scenario, self.scenarios.copy),
            (commands.rename_scenario, self.scenarios.rename),
            (commands.delete_scenario, self.scenarios.delete),
            (commands.use_as_reference, self.scenarios.use_as_reference),
            (commands.run, partial(self._start, self.results, self._run)),
            (commands.calibrate, partial(self._start, self.calibration, self.calibration.start)),
            (commands.analyse, partial(self._start, self.sensitivity, self.sensitivity.start)),
        ):
            self._after_editing(action, command)
        commands.copy.triggered.connect(lambda: _press(commands.copy.shortcut()))
        commands.paste.triggered.connect(lambda: _press(commands.paste.shortcut()))
        commands.cancel.triggered.connect(self.run_bar.cancel)
        commands.cluster.triggered.connect(self.cluster.ask)
        commands.quit.triggered.connect(self.close)
        commands.about.triggered.connect(self._about)

    def _after_editing(self, action: QAction, command: Callable[[], None]) -> None:
        """A value that is still being typed counts. If it is refused, so is the command."""
        action.triggered.connect(lambda: command() if self.inputs.finish_editing() else None)

    def _connect_views(self) -> None:
        for chooser in (self.start_page, self.inputs):
            chooser.example_chosen.connect(self.files.open)
        self.start_page.open_button.clicked.connect(self.files.choose_and_open)
        self.start_page.back_button.clicked.connect(self._show_workspace)
        self.inputs.survey_bar.load_button.clicked.connect(self.imports.survey)
        self.inputs.rows_wanted.connect(self.imports.rows)
        self.start_page.resume_chosen.connect(self._resume)
        self.calibration.start_wanted.connect(self.commands.calibrate.trigger)
        self.sensitivity.start_wanted.connect(self.commands.analyse.trigger)
        self.sensitivity.export_button.clicked.connect(
            lambda: self.files.export_sensitivity(self.sensitivity.found)
        )
        self.document.opened.connect(lambda: self.views.setCurrentWidget(self.results))
        self.files.watcher.changed.connect(self._offer_to_read)
        self.files.watcher.forgotten.connect(self.reread_bar.hide)
        self.recovery.autosave.failed.connect(self.statusBar().showMessage)
        self.scenario_chooser.chosen.connect(self._choose_scenario)
        self.live_runs.changed.connect(self._update)
        self.document.changed.connect(self._show_workspace)
        self.document.changed.connect(self._update)
        self.document.results_changed.connect(self._update)
        self.pages.currentChanged.connect(self._update)
        for source in (self.files, self.run_bar):
            source.busy_changed.connect(self._update)
            source.said.connect(self.statusBar().showMessage)

    def _offer_to_read(self, path: Path) -> None:
        def read() -> None:
            self.inputs.finish_editing()
            self.imports.from_file(path)

        self.reread_bar.offer(
            f"{path.name} has changed on disk.", {"Read it again": read, "Ignore": lambda: None}
        )

    def _choose_scenario(self, name: str) -> None:
        self.inputs.finish_editing()  # What was being typed belongs to the scenario that is left.
        self.document.choose_scenario(name)

    def _show_workspace(self) -> None:
        self.pages.setCurrentWidget(self.workspace)

    def _update(self) -> None:
        document, commands = self.document, self.commands
        idle = not self.files.is_busy
        working = document.is_open and idle and self.pages.currentWidget() is self.workspace
        for action in (commands.examples, commands.open, commands.import_excel):
            action.setEnabled(idle)
        for action in (
            commands.save,
            commands.save_as,
            commands.export_excel,
            commands.copy,
            commands.paste,
            commands.add_scenario,
            commands.copy_scenario,
        ):
            action.setEnabled(working)
        for action in (commands.rename_scenario, commands.delete_scenario):
            action.setEnabled(working and not document.is_in_base)
        commands.use_as_reference.setEnabled(
            working and document.scenario != document.project.reference
        )
        commands.export_results.setEnabled(working and document.results is not None)
        for action in (commands.run, commands.calibrate, commands.analyse):
            action.setEnabled(working and not self.run_bar.is_busy)
        commands.cancel.setEnabled(self.run_bar.is_busy)
        for chooser in (self.run_size, self.scenario_chooser):
            chooser.setEnabled(working)
        # An edit made while another project is being read would be lost without a question.
        for page in (self.start_page, self.inputs, self.reread_bar, self.recovery.bar):
            page.setEnabled(idle)
        self.results.show_state(
            self.run_bar.is_busy, self.live_runs.is_catching_up, self.live_runs.failure
        )
        self.start_page.back_button.setVisible(document.is_open)
        self._update_title()

    def _update_title(self) -> None:
        document = self.document
        if not document.is_open:
            self.setWindowTitle("StageSim")
            return
        name = document.path.name if document.path else document.project.title
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')}[*] - StageSim")
        self.setWindowModified(document.has_unsaved_changes)
        self.problem_count.setText(f"Problems: {len(document.project.problems)}")

    def _start(self, view: QWidget, start: Callable[[str | None], None]) -> None:
        if problems := self.document.project.problems:
            show_problems(self, "Mend these problems, then run again.", InputError(problems))
            return
        self.views.setCurrentWidget(view)
        start(self.cluster.address)

    def _run(self, scheduler: str | None) -> None:
        self.run_bar.start(replace(self.run_size.chosen(), scheduler=scheduler))

    def _resume(self, saved: Unfinished) -> None:
        def go_on() -> None:
            self.run_bar.cancel_and_wait()
            self.calibration.setup.take(saved.options)
            QTimer.singleShot(0, self, self.commands.calibrate.trigger)

        self.files.recover(saved.project_file, go_on)

    def _about(self) -> None:
        text = f"StageSim {__version__}\n\nPolicy models for sexual health, under the MIT licence."
        QMessageBox.about(self, "About StageSim", text)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self._may_close and not self.files.is_busy:
            self.inputs.finish_editing()
            self.files.after_saving_changes(self._allow_closing)
        if self._may_close:
            self.live_runs.stop()
            self.recovery.autosave.close()
            self.run_bar.cancel_and_wait()
        event.setAccepted(self._may_close)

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
