"""Starts and cancels runs, and shows their progress and the time left."""

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QHBoxLayout, QLabel, QProgressBar, QPushButton, QWidget

from stagesim_gui.analysis.headlines import duration
from stagesim_gui.analysis.options import RunOptions
from stagesim_gui.analysis.progress import Progress
from stagesim_gui.project.results import Results
from stagesim_gui.ui.dialogs import show_problems
from stagesim_gui.ui.document import Document
from stagesim_gui.ui.workers import RunWorker

_STEPS = 1000
SHOW_LIVE_RUN_AFTER_MS = 400
"""Most are over by then, and a progress bar would only flicker."""


class RunBar(QWidget):
    busy_changed = Signal()
    said = Signal(str)
    live_run_failed = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._worker: RunWorker | None = None
        self._earlier_results: Results | None = None
        self.label = QLabel()
        self.progress = QProgressBar(textVisible=False)
        self.progress.setFixedSize(220, 14)
        self.cancel_button = QPushButton("Cancel")
        self.cancel_button.clicked.connect(self.cancel)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addStretch()
        for widget in (self.label, self.progress, self.cancel_button):
            layout.addWidget(widget)
        self._is_live = False
        self._delay = QTimer(self, singleShot=True, interval=SHOW_LIVE_RUN_AFTER_MS)
        self._delay.timeout.connect(self.show)
        self.hide()
        document.opened.connect(self._abandon)

    @property
    def is_busy(self) -> bool:
        return self._worker is not None

    def start(self, options: RunOptions, *, is_live: bool = False) -> None:
        """Nobody asked for a live run, so it neither interrupts them nor says how it went."""
        self._earlier_results, self._is_live = self._document.results, is_live
        self._worker = RunWorker(self._document.project, options, self)
        self._worker.said.connect(self.label.setText)
        self._worker.progressed.connect(self._show_progress)
        self._worker.partly_done.connect(self._show_partial_results)
        self._worker.finished.connect(self._finish)
        self.label.setText("Starting…")
        self.progress.setRange(0, 0)
        self._worker.start()
        if is_live:
            self._delay.start()
        else:
            self.show()
            self.said.emit("")
        self.busy_changed.emit()

    def cancel(self) -> None:
        if self._worker is not None:
            self._worker.cancel()
            self.label.setText("Cancelling…")

    def _abandon(self) -> None:
        self._earlier_results = None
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
        estimate = "" if left is None else f", about {duration(left)} left"
        self.label.setText(f"{progress.sets_done} of {progress.sets} sets{estimate}")

    def _show_partial_results(self) -> None:
        # Signals still on their way after a cancel may belong to a project that has been closed.
        if self._worker is None or self._worker.is_cancelled:
            return
        if results := self._worker.take_partial_results():
            self._document.set_results(results)

    def _finish(self) -> None:
        worker = self._worker
        assert worker is not None
        worker.wait()
        worker.deleteLater()
        earlier, self._earlier_results = self._earlier_results, None
        if isinstance(worker.result, Results) and not worker.is_cancelled:
            self._document.set_results(worker.result)
        elif earlier is not None and earlier is not self._document.results:
            self._document.set_results(earlier)  # In place of the unfinished ones.
        if not self._is_live:
            self._report(worker)
        elif worker.error is not None and not worker.is_cancelled:
            self.live_run_failed.emit(worker.error)
        self._worker = None
        self._delay.stop()
        self.hide()
        self.busy_changed.emit()

    def _report(self, worker: RunWorker) -> None:
        if worker.is_cancelled:
            self.said.emit("The run was cancelled.")
        elif worker.error is not None:
            show_problems(self.window(), "The run could not be done.", worker.error)
        elif isinstance(worker.result, Results):
            self.said.emit(f"The run took {duration(worker.result.record.seconds)}.")
