"""Starts the application."""

import sys
import traceback
from types import TracebackType

from PySide6.QtWidgets import QApplication

# isort: split
from pyqtgraph.util.garbage_collector import GarbageCollector

from stagesim_gui.ui.dialogs import show_problems
from stagesim_gui.ui.window import MainWindow
from stagesim_gui.version import __version__


def run_window(source: str | None) -> int:
    app = QApplication(sys.argv[:1])
    app.setApplicationName("StageSim")
    app.setApplicationVersion(__version__)
    # Python collects cycles on whichever thread is running, and a chart's items must not be
    # destroyed on a worker's. This collects them on the window's thread instead.
    app.setProperty("collector", GarbageCollector())
    window = MainWindow()

    def report(
        kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        traceback.print_exception(kind, error, trace)
        show_problems(window, "Something unexpected went wrong. Your project is still open.", error)

    sys.excepthook = report
    window.show()
    if source is not None:
        window.files.open(source)
    return app.exec()
