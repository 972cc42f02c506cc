"""Work that runs off the window's thread."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QThread, Signal

from stagesim_gui.analysis.ensemble import run_project
from stagesim_gui.analysis.options import RunOptions
from stagesim_gui.analysis.progress import Monitor
from stagesim_gui.project.project import Project
from stagesim_gui.project.results import Results


class Worker(QThread):
    """Calls a function once. After `finished`, either `result` or `error` holds the outcome."""

    def __init__(self, work: Callable[[], object], parent: QObject) -> None:
        super().__init__(parent)
        self._work = work
        self.result: object = None
        self.error: Exception | None = None

    def run(self) -> None:
        try:
            self.result = self._work()
        except Exception as error:  # Nothing else would ever see it.
            self.error = error


class RunWorker(Worker):
    said = Signal(str)
    progressed = Signal(object)
    partly_done = Signal()

    def __init__(self, project: Project, options: RunOptions, parent: QObject) -> None:
        super().__init__(lambda: run_project(project, options, self._monitor), parent)
        self._monitor = Monitor(self.said.emit, self.progressed.emit, self._offer)
        self._latest: Results | None = None

    def _offer(self, results: Results) -> None:
        self._latest = results
        self.partly_done.emit()

    def take_partial_results(self) -> Results | None:
        """Only the latest, so that a slow window skips some and never builds up a backlog."""
        results, self._latest = self._latest, None
        return results

    def cancel(self) -> None:
        self._monitor.cancel.set()

    @property
    def is_cancelled(self) -> bool:
        return self._monitor.cancel.is_set()
