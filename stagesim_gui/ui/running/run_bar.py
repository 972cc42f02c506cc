"""Starts and cancels long work, one job at a time, and shows its progress and the time left."""

import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QHBoxLayout, QLabel, QProgressBar, QPushButton, QWidget

from stagesim_gui.analysis.cluster import SchedulerLostError
from stagesim_gui.analysis.ensemble import run_project
from stagesim_gui.analysis.headlines import duration
from stagesim_gui.analysis.options import RunOptions
from stagesim_gui.analysis.progress import Monitor, Progress
from stagesim_gui.language import tr
from stagesim_gui.project.project import Project
from stagesim_gui.results.results import Results
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.state.notes_and_marks import notes_and_marks
from stagesim_gui.ui.state.workers import Job, JobWorker
from stagesim_gui.ui.widgets.controls import named
from stagesim_gui.ui.widgets.dialogs import ProblemsDialog, show_problems

_STEPS = 1000
SHOW_LIVE_RUN_AFTER_MS = 400
"""Most are over by then, and a progress bar would only flicker."""


def _run(project: Project, options: RunOptions, monitor: Monitor) -> Results:
    def offer(results: Results) -> None:
        notes_and_marks(results)
        if monitor.on_partial_results is not None:
            monitor.on_partial_results(results)

    results = run_project(project, options, replace(monitor, on_partial_results=offer))
    notes_and_marks(results)
    return results


class RunBar(QWidget):
    """The status bar's progress and Cancel button, and the worker of the job in progress."""

    busy_changed = Signal()
    said = Signal(str)
    progress_shown = Signal()
    live_run_failed = Signal(object)
    ran_here = Signal(object)
    """The Results of a run that this computer, and no cluster, has finished."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._worker: JobWorker | None = None
        self._is_abandoned, self._started = False, 0.0
        self.waiting: Callable[[], None] | None = None
        """What `when_free` will call when the job in progress has ended."""
        self.label = QLabel()
        self.progress = named(QProgressBar(textVisible=False), tr("Progress"))
        self.progress.setFixedSize(220, 14)
        self.cancel_button = QPushButton(tr("Cancel"))
        self.cancel_button.clicked.connect(self.cancel)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addStretch()
        for widget in (self.label, self.progress, self.cancel_button):
            layout.addWidget(widget)
        self._delay = QTimer(self, singleShot=True, interval=SHOW_LIVE_RUN_AFTER_MS)
        self._delay.timeout.connect(self.show)
        self.hide()
        document.opened.connect(self._abandon)

    @property
    def is_busy(self) -> bool:
        return self._worker is not None

    @property
    def job_in_progress(self) -> Job | None:
        """The job that the user asked for and is waiting for, if there is one."""
        worker = self._worker
        return None if worker is None or worker.is_cancelled or worker.job.is_live else worker.job

    @property
    def is_running_scenarios(self) -> bool:
        """Whether a run is going on, or some work is waiting for the bar to be free."""
        worker = self._worker
        return bool(self.waiting or (worker and worker.job.is_run and not worker.is_cancelled))

    def when_free(self, start: Callable[[], None]) -> None:
        """Calls `start` at once, or else when the job in progress has ended. Cancel forgets it."""
        if self._worker is None:
            start()
        else:
            self.waiting = start

    def start(self, options: RunOptions, *, is_live: bool = False) -> None:
        """Runs the open project, and gives the document its results as they come."""
        document, earlier = self._document, self._document.results
        # Results that nobody asked for are no loss, so closing does not ask about saving them.
        give = partial(
            document.set_results, are_unasked=is_live and not document.has_unsaved_changes
        )

        def end(results: Results | None) -> None:
            if results is not None and not options.scheduler:
                self.ran_here.emit(results)
            results = results or earlier  # In place of any unfinished ones.
            if results is not None and results is not document.results:
                give(results)
            elif document.results is not None and document.results_are_unfinished:
                give(document.results)  # They stand as a run of fewer sets.

        work = partial(_run, document.project, options)
        show = partial(give, are_unfinished=True)
        self.start_job(Job(tr("The run"), work, end, show, is_live, is_run=True))

    def start_job(self, job: Job) -> None:
        """Starts any long work. No other may be in progress."""
        self._worker, self._is_abandoned, self._started = (
            JobWorker(job, self),
            False,
            time.monotonic(),
        )
        self.cancel_button.setText(tr("Pause") if job.can_resume else tr("Cancel"))
        self._worker.said.connect(self.label.setText)
        self._worker.progressed.connect(self._show_progress)
        for signal in (self._worker.said, self._worker.progressed):
            signal.connect(self.progress_shown)
        self._worker.partly_done.connect(self._show_partial_results)
        self._worker.finished.connect(self._finish)
        self.label.setText(tr("Starting…"))
        self.progress.setRange(0, 0)
        self._worker.start()
        if job.is_live:
            self._delay.start()
        else:
            self.show()
            self.said.emit("")
        self.busy_changed.emit()

    def cancel(self) -> None:
        self.waiting = None
        if self._worker is not None:
            self._worker.cancel()
            self.label.setText(tr("Stopping…"))

    def cancel_run(self) -> None:
        """Cancels the job if it is a run. Other work is left to finish."""
        if self._worker is not None and self._worker.job.is_run:
            self.cancel()

    def _abandon(self) -> None:
        self._is_abandoned = True
        self.cancel()

    def cancel_and_wait(self) -> None:
        self.cancel()
        if self._worker is not None:
            self._worker.wait()

    def _show_progress(self, progress: Progress) -> None:
        if self._worker is None or self._worker.is_cancelled:
            return
        self.progress.setRange(0, _STEPS)
        self.progress.setValue(round(_STEPS * progress.fraction))
        left = progress.seconds_left
        estimate = "" if left is None else tr(", about {time} left", time=duration(left))
        done = tr("{count} of {total}", count=progress.sets_done, total=progress.sets)
        self.label.setText(f"{done} {tr(progress.unit)}{estimate}")

    def _show_partial_results(self) -> None:
        # Signals still on their way after a cancel may belong to a project that has been closed.
        if self._worker is None or self._worker.is_cancelled:
            return
        if results := self._worker.take_partial_results():
            self._worker.job.on_partial(results)

    def _finish(self) -> None:
        worker = self._worker
        assert worker is not None
        worker.release()
        if not worker.job.is_live:
            self._report(worker)
        elif worker.error is not None and not worker.is_cancelled:
            self.live_run_failed.emit(worker.error)
        if not self._is_abandoned:
            worker.job.on_end(None if worker.is_cancelled else worker.result)
        self._worker = None
        self._delay.stop()
        self.hide()
        start, self.waiting = self.waiting, None
        if start is not None:
            start()
        self.busy_changed.emit()

    def _report(self, worker: JobWorker) -> None:
        job = worker.job
        if worker.is_cancelled:
            self.said.emit(
                tr("{name} was paused.", name=job.name)
                if job.can_resume
                else tr("{name} was cancelled.", name=job.name)
            )
        elif isinstance(worker.error, SchedulerLostError):
            summary = tr("{name} was interrupted.", name=job.name)
            ProblemsDialog(self.window(), summary, [str(worker.error)]).open()
        elif worker.error is not None:
            show_problems(
                self.window(), tr("{name} could not be done.", name=job.name), worker.error
            )
        else:
            self.said.emit(
                tr(
                    "{name} took {time}.",
                    name=job.name,
                    time=duration(time.monotonic() - self._started),
                )
            )
