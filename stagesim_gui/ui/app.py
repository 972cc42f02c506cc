"""Starts the application."""

import gc
import sys
from functools import cache

from PySide6.QtWidgets import QApplication

# isort: split
from pyqtgraph.util.garbage_collector import GarbageCollector

from stagesim_gui.ui.dialogs import show_unexpected
from stagesim_gui.ui.window import MainWindow
from stagesim_gui.version import __version__


def make_window() -> tuple[QApplication, MainWindow]:
    app = QApplication(sys.argv[:1])
    app.setApplicationName("StageSim")
    app.setApplicationVersion(__version__)
    # Python collects cycles on whichever thread is running, and a chart's items must not be
    # destroyed on a worker's. This collects them on the window's thread instead.
    app.setProperty("collector", GarbageCollector())
    window = MainWindow()
    # By the first results, libraries have made some hundred thousand objects that are here to
    # stay. Going through those at every full collection would stall a live run.
    document = window.document
    document.results_changed.connect(lambda: _freeze_once() if document.results else None)
    return app, window


@cache
def _freeze_once() -> None:
    gc.freeze()


def run_window(source: str | None) -> int:
    app, window = make_window()
    sys.excepthook = lambda _kind, error, _trace: show_unexpected(window, error)
    window.show()
    if source is not None:
        window.files.open(source)
    return app.exec()
