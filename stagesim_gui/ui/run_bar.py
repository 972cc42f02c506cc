"""Starts and cancels runs, and shows their progress and the time left."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QLabel, QProgressBar, QPushButton, QWidget

from stagesim_gui.analysis.headlines import duration
from stagesim_gui.analysis.options import RunOptions
from stagesim_gui.analysis.progress import Progress
from stagesim_gui.project.results import Results
from stagesim_gui.ui.dialogs import show_problems
from stagesim_gui.ui.document import Document
from stagesim_gui.ui.workers import RunWorker

_STEPS = 1000


class RunBar(QWidget):
    busy_changed = Signal()
    said = Signal(str)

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
        document.opened.connect(self._abandon)

    @property
    def is_busy(self) -> bool:
        return self._worker is not None

    def start(self, options: RunOptions) -> None:
        self._earlier_results = self._document.results
        self._worker = RunWorker(self._document.project, options, self)
        self._worker.said.connect(self.label.setText)
        self._worker.progressed.connect(self._show_progress)
        self._worker.partly_done.connect(self._show_partial_results)
        self._worker.finished.connect(self._finish)
        self.label.setText("Starting…")
        self.progress.setRange(0, 0)
        self._worker.start()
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
        if (worker.is_cancelled or worker.error) and self._earlier_results is not None:
            self._document.set_results(self._earlier_results)  # In place of the unfinished ones.
        if worker.is_cancelled:
            self.said.emit("The run was cancelled.")
        elif worker.error is not None:
            show_problems(self.window(), "The run could not be done.", worker.error)
        elif isinstance(worker.result, Results):
            self._document.set_results(worker.result)
            self.said.emit(f"The run took {duration(worker.result.record.seconds)}.")
        self._worker = self._earlier_results = None
        self.busy_changed.emit()
