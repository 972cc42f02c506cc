"""Loads a model's kernels while the user reads its tables, so that Run need not."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal

from stagesim_gui.models.protocol import Model
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.state.workers import Worker


def _load(model: Model, say: Callable[[str], None]) -> None:
    model.prepare(say)
    # Loading its libraries would stall the window just as a calibration's charts are being made.
    import stagesim_gui.analysis.calibration.calibrate  # noqa: F401


class Preloader(QObject):
    """Prepares each model once, in a worker, when its first project opens."""

    said = Signal(str)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._workers: dict[str, Worker] = {}
        document.opened.connect(self._start)

    @property
    def is_busy(self) -> bool:
        return any(worker.isRunning() for worker in self._workers.values())

    def _start(self) -> None:
        """An error is left for the run to meet again, and report."""
        model = self._document.project.model
        if not model.is_live and model.name not in self._workers:
            worker = self._workers[model.name] = Worker(partial(_load, model, self.said.emit), self)
            worker.finished.connect(self._finish)
            worker.start()

    def _finish(self) -> None:
        self.said.emit("")

    def wait(self) -> None:
        """Waits for every worker, since compiling cannot be stopped."""
        for worker in self._workers.values():
            worker.wait()
