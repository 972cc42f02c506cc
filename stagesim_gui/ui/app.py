"""Starts the application."""

import ctypes
import gc
import os
import sys
import threading
from functools import cache
from pathlib import Path

from PySide6.QtCore import QEvent, Signal
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

# isort: split
from pyqtgraph.util.garbage_collector import GarbageCollector

from stagesim_gui.charts.language_loader import use_language
from stagesim_gui.system.threads import switch_seconds
from stagesim_gui.ui.languages import chosen_language
from stagesim_gui.ui.state.settings import Settings
from stagesim_gui.ui.widgets.dialogs import show_unexpected
from stagesim_gui.ui.window import MainWindow
from stagesim_gui.version import __version__

LIBRARY_MODULES = 50
"""So many new modules mean that a library such as numba has been loaded."""


class Application(QApplication):
    """Qt's application, which also passes on the files that the system asks it to open."""

    file_wanted = Signal(object)
    """macOS gives a double-clicked file in an event, and not on the command line."""

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent):
            self.file_wanted.emit(Path(event.file()))
        return super().event(event)


class _Collector(GarbageCollector):  # type: ignore[misc]  # pyqtgraph has no types.
    """Collects a little at a time, and never sifts what a newly loaded library has made."""

    def __init__(self) -> None:
        super().__init__(interval=0.25)
        self._modules = len(sys.modules)

    def check(self) -> None:
        if len(sys.modules) > self._modules + LIBRARY_MODULES:
            self._modules = len(sys.modules)
            gc.freeze()
        super().check()


def make_window(language: str | None = None) -> tuple[QApplication, MainWindow]:
    """Makes the application and its window, not yet shown, in this language or the user's."""
    app = Application(sys.argv[:1])
    app.setApplicationName("StageSim")
    app.setApplicationVersion(__version__)
    # Python collects cycles on whichever thread is running, and a chart's items must not be
    # destroyed on a worker's. This collects them on the window's thread instead.
    app.setProperty("collector", _Collector())
    sys.setswitchinterval(switch_seconds(sys.platform))
    use_language(language or chosen_language(Settings(app)))
    window = MainWindow()
    app.setWindowIcon(window.windowIcon())
    app.file_wanted.connect(window.open_file)
    # By the first results, libraries have made some hundred thousand objects that are here to
    # stay. Going through those at every full collection would stall a live run.
    document = window.document
    document.results_changed.connect(lambda: _freeze_once() if document.results else None)
    return app, window


@cache
def _freeze_once() -> None:
    gc.freeze()


def _end_if_compiling(window: MainWindow) -> None:
    """Compiling cannot be stopped, and Python would wait for it. Its cache stays sound."""
    others = [t for t in threading.enumerate() if not t.daemon and t is not threading.main_thread()]
    if window.preloader.is_busy or others:
        if sys.platform == "win32":
            # There even `_exit` lets each library clean up, which can wait for ever on a lock that
            # the compiling thread held.
            kernel = ctypes.windll.kernel32
            kernel.TerminateProcess(ctypes.c_void_p(kernel.GetCurrentProcess()), 0)
        os._exit(0)


def run_window(source: str | None) -> int:
    """Shows the window, with `source` open if given, and returns the exit status."""
    app, window = make_window()
    sys.excepthook = lambda _kind, error, _trace: show_unexpected(window, error)
    window.closed.connect(lambda: _end_if_compiling(window))
    window.show()
    if source is not None:
        window.files.open(source)
    return app.exec()
