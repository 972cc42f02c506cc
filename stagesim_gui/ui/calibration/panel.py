"""The Calibration view: choose, start, watch, and take what was found."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import groupby
from threading import Event

from PySide6.QtCore import Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QPlainTextEdit, QPushButton, QVBoxLayout, QWidget

from stagesim_gui.analysis.calibration import unfinished
from stagesim_gui.analysis.calibration.options import CalibrationOptions
from stagesim_gui.analysis.calibration.outcome import Calibration
from stagesim_gui.analysis.progress import Monitor
from stagesim_gui.charts.content import Selection
from stagesim_gui.language import tr
from stagesim_gui.models.calibration import FitToRanges
from stagesim_gui.project.fitted_sets import FittedSets
from stagesim_gui.project.project import Project
from stagesim_gui.results.labels import title_and_standing
from stagesim_gui.results.notes import calibration_warnings, stale_fit_warning
from stagesim_gui.tables.problems import InputError
from stagesim_gui.ui.calibration.pages import FitChartsPage, ParametersPage
from stagesim_gui.ui.calibration.setup import CalibrationSetup
from stagesim_gui.ui.calibration.verdict import Verdict
from stagesim_gui.ui.results.pages import ChartsPage
from stagesim_gui.ui.running.run_bar import RunBar
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.state.workers import Job
from stagesim_gui.ui.widgets.controls import Tabs, in_a_row
from stagesim_gui.ui.widgets.dialogs import plain_label, show_problems

LONGEST_DRAWING_SECONDS = 2


class CalibrationPanel(QWidget):
    """The Calibration view: its buttons, the choice of what to fit, and pages of the fit."""

    start_wanted = Signal()

    def __init__(self, document: Document, run_bar: RunBar) -> None:
        super().__init__()
        self._document, self._run_bar = document, run_bar
        self._found: Calibration | None = None
        """What is on show in place of the project's own sets, if it has not been taken."""
        self._is_running = self._is_paused = False
        self.summary, self.setup = plain_label(), CalibrationSetup(document)
        self.verdict = Verdict(document)
        self.report = QPlainTextEdit(readOnly=True)
        self.report.setPlaceholderText(tr("A calibration says here how it went."))
        self.report.setAccessibleName(tr("Report"))
        self.start_button, self.use_button = QPushButton(), QPushButton()
        self.remove_button = QPushButton(tr("Remove the fitted sets"))
        self.pages = Tabs(tr("Pages of the calibration"))
        layout = QVBoxLayout(self)
        layout.addWidget(self.verdict)
        layout.addWidget(self.summary)
        layout.addWidget(in_a_row(self.start_button, self.use_button, self.remove_button))
        layout.addWidget(self.pages, 1)
        self.start_button.clicked.connect(self._start_or_pause)
        self.use_button.clicked.connect(self._use)
        self.remove_button.clicked.connect(self._remove)
        document.opened.connect(self._build_pages)
        for signal in (document.changed, document.results_changed, self.pages.currentChanged):
            signal.connect(self._display)
        run_bar.busy_changed.connect(self._show_buttons)

    def _build_pages(self) -> None:
        self._found, self._is_running, self._is_paused = None, False, False
        model = self._document.project.model
        self.pages.blockSignals(True)
        self.pages.remove_pages(reused=(self.setup, self.report))
        self.pages.addTab(self.setup, tr("What to fit"))
        if isinstance(model.calibration_method, FitToRanges):
            for title, charts in groupby(model.calibration_method.charts, lambda chart: chart.page):
                self.pages.addTab(FitChartsPage(list(charts)), tr(title))
            self.pages.addTab(ParametersPage(), tr("Parameters"))
        else:
            self.pages.addTab(
                ChartsPage([chart for chart in model.charts if chart.marks]), tr("Fit")
            )
        self.pages.addTab(self.report, tr("Report"))
        self.pages.blockSignals(False)
        self.setup.reset()
        self.report.clear()

    def start(self, scheduler: str | None) -> None:
        """Starts a calibration with the options chosen, on a cluster if `scheduler` names one."""
        try:
            options = replace(self.setup.chosen(), scheduler=scheduler)
        except InputError as error:
            show_problems(self.window(), tr("The calibration was not started."), error)
            return
        project = self._document.project
        work, resumes = (
            partial(_calibrate, project, options),
            isinstance(project.model.calibration_method, FitToRanges),
        )
        self._found, self._is_running = Calibration(False, [tr("Starting…")]), True
        self.pages.setCurrentIndex(1)
        self._display()
        if isinstance(page := self.pages.currentWidget(), FitChartsPage):
            work = partial(_once_drawn, page.drawn, work)
        self._run_bar.start_job(
            Job(tr("The calibration"), work, self._end, self._news, can_resume=resumes)
        )

    def _start_or_pause(self) -> None:
        self._run_bar.cancel() if self._is_running else self.start_wanted.emit()

    def _news(self, found: Calibration) -> None:
        """Shows what the calibration has found so far."""
        self._found = found
        self.report.setPlainText("\n\n".join(found.report))
        self._display()

    def _end(self, found: Calibration | None) -> None:
        """Shows how a calibration ended, and takes a complete one. None means it was stopped."""
        has_runs = self._found is not None and self._found.runs > 0
        self._is_running, self._is_paused = False, found is None and has_runs
        if found is None:
            self._found = self._found if has_runs else None
            self._display()
            return
        self._news(found)
        if found.is_complete:
            self._use()
        if not found.is_complete or found.fitted_sets is None:
            self.pages.setCurrentWidget(self.report)

    def _use(self) -> None:
        """Puts what was found into the project, as an edit that can be undone."""
        found, self._found, self._is_paused = self._found, None, False
        assert found is not None
        try:
            self._document.edit(found.applied_to(self._document.project), tr("calibration"))
        except InputError as error:
            show_problems(self.window(), tr("The tables no longer have what was fitted."), error)
        self._display()

    def _remove(self) -> None:
        self._document.edit(
            self._document.project.without_fitted_sets(), tr("removal of fitted sets")
        )

    @property
    def _fitted_sets(self) -> FittedSets | None:
        return (
            self._document.project.fitted_sets if self._found is None else self._found.fitted_sets
        )

    def showEvent(self, event: QShowEvent) -> None:
        self._display()

    def _display(self) -> None:
        document, page = self._document, self.pages.currentWidget()
        if not self.isVisible() or not document.is_open:
            return
        self.verdict.display(self._found, is_unfinished=self._is_running or self._is_paused)
        self.summary.setText(self._found.report[0] if self._found else _state_of(document))
        self._show_buttons()
        self._hide_idle_pages()
        if page is self.setup:
            self.setup.refresh()
        elif isinstance(page, FitChartsPage | ParametersPage) and not document.project.problems:
            page.display(document.project, self._fitted_sets)
        elif isinstance(page, ChartsPage) and document.results is not None:
            page.display(Selection(document.results, document.scenario, document.previous_results))

    def _hide_idle_pages(self) -> None:
        for index in range(self.pages.count()):
            if isinstance(page := self.pages.widget(index), FitChartsPage):
                is_wanted = page.applies_to(self._document.project)
                if self.pages.isTabVisible(index) != is_wanted:
                    self.pages.setTabVisible(index, is_wanted)

    def _show_buttons(self) -> None:
        if not self._document.is_open:
            return
        offered = self._found.fitted_sets if self._found and not self._is_running else None
        verb = (
            tr("Pause")
            if self._is_running
            else tr("Resume")
            if self._is_paused
            else tr("Calibrate")
        )
        self.start_button.setText(verb)
        self.start_button.setEnabled(self._is_running or not self._run_bar.is_busy)
        self.use_button.setVisible(offered is not None)
        if offered is not None:
            count = len(offered)
            self.use_button.setText(
                tr("Use these {count} sets", count=count)
                if offered.fits
                else tr("Use these {count} nearest sets", count=count)
            )
        self.remove_button.setVisible(self._found is None and self._fitted_sets is not None)


def _once_drawn(
    drawn: Event, work: Callable[[Monitor], Calibration], monitor: Monitor
) -> Calibration:
    """Waits for the charts first, since sharing Python with their making would stall the window."""
    drawn.wait(LONGEST_DRAWING_SECONDS)
    return work(monitor)


def _calibrate(project: Project, options: CalibrationOptions, monitor: Monitor) -> Calibration:
    """The worker's job. A search for sets is saved as it goes, so that it can be resumed."""
    # Only now, since the optimisers and samplers take a second to load.
    from stagesim_gui.analysis.calibration.calibrate import calibrate_project

    if not isinstance(project.model.calibration_method, FitToRanges):
        return calibrate_project(project, options, None, monitor)
    folder = unfinished.begin(project, options)
    found = calibrate_project(project, options, folder, monitor)
    unfinished.finish(folder)
    return found


def _state_of(document: Document) -> str:
    """A few sentences on how the project stands as to calibration, beyond the verdict."""
    if (project := document.project_to_judge) is None:
        return document.project.title
    warnings = (w for w in calibration_warnings(project) if w != stale_fit_warning(project))
    return " ".join([title_and_standing(project), *warnings])
