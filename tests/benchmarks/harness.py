"""Runs each measurement in a process of its own, so that its peak memory is its own."""

import json
import os
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ONE_THREAD = dict.fromkeys(["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "NUMBA_NUM_THREADS"], "1")
RELEASE = "760cbcf"
PEER_ENVIRONMENT = ROOT / ".venv-hpvsim"
PEER_VERSIONS = ["hpvsim==3.2.1", "starsim==3.7.4"]


@dataclass(frozen=True)
class Program:
    """A Python, and the checkout in which it runs."""

    python: str | Path
    checkout: Path
    settings: dict[str, str]

    def measure(self, module, *arguments):
        """The figures of one task of a `measure_` module."""
        output = self._start(f"tests.benchmarks.measure_{module}", *arguments).stdout
        return json.loads(output.splitlines()[-1])

    def command(self, *arguments, statuses=(0,)):
        """The seconds that a `stagesim` command takes from start to exit, and its status."""
        started = time.perf_counter()
        done = self._start("stagesim_gui", *arguments, statuses=statuses)
        return time.perf_counter() - started, done.returncode

    def _start(self, module, *arguments, statuses=(0,)):
        environment = {
            **os.environ,
            **ONE_THREAD,
            "MPLBACKEND": "agg",
            "PYTHONDONTWRITEBYTECODE": "",  # A user's warm start does not parse the source again.
            "PYTHONPATH": str(self.checkout),
            "PYTHONWARNINGS": "ignore",
            "QT_QPA_PLATFORM": "offscreen",
            **self.settings,
        }
        command = [self.python, "-m", module, *map(str, arguments)]
        done = subprocess.run(
            command, cwd=self.checkout, env=environment, capture_output=True, text=True
        )
        if done.returncode not in statuses:
            raise RuntimeError(f"{command} ended with {done.returncode}:\n{done.stderr[-3000:]}")
        return done


@dataclass
class Bench:
    """What the rows share: a temporary folder, and the three programs, each set up when needed."""

    folder: Path
    is_tiny: bool

    def size(self, full, tiny):
        return tiny if self.is_tiny else full

    def new_folder(self):
        return Path(tempfile.mkdtemp(dir=self.folder))

    def ours(self, **settings):
        """This checkout, with the user's own kernels, and no settings left by an earlier row."""
        data = {"STAGESIM_DATA_DIR": str(self.new_folder())}
        return Program(sys.executable, ROOT, data | settings)

    @cached_property
    def warm(self):
        """This checkout, with its HPV kernels compiled."""
        return _warmed(self.ours())

    @cached_property
    def release(self):
        """The release as git has it, with these tasks, and its kernels compiled in a new cache."""
        checkout, archive = self.new_folder(), ["git", "archive", RELEASE]
        tar = subprocess.run(archive, cwd=ROOT, stdout=subprocess.PIPE, check=True).stdout
        subprocess.run(["tar", "-x"], cwd=checkout, input=tar, check=True)
        shutil.copytree(Path(__file__).parent, checkout / "tests/benchmarks", dirs_exist_ok=True)
        settings = {f"STAGESIM_{kind}_DIR": str(self.new_folder()) for kind in ("CACHE", "DATA")}
        return _warmed(Program(sys.executable, checkout, settings))

    @cached_property
    def peer(self):
        """HPVsim, in an environment of its own. It is no dependency of StageSim."""
        python = PEER_ENVIRONMENT / "bin" / "python"
        if not python.exists():
            subprocess.run([sys.executable, "-m", "venv", PEER_ENVIRONMENT], check=True)
        subprocess.run([python, "-m", "pip", "install", "--quiet", *PEER_VERSIONS], check=True)
        return Program(python, ROOT, {})


def _warmed(program):
    """Compiles what a run needs, and makes sure that it is the checkout's own code that runs."""
    source = Path(program.measure("hpv", "warm_up")["source"])
    assert source.resolve().is_relative_to(program.checkout.resolve()), source
    return program


def serve(on_one_core, on_all_cores):
    """In the measuring process: does the task named on the command line, and prints its figures."""
    task = {task.__name__: task for task in (*on_one_core, *on_all_cores)}[sys.argv[1]]
    if task in on_one_core and hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    figures = task(*sys.argv[2:])
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    megabytes = peak * (1 if sys.platform == "darwin" else 1024) / 1e6
    print(json.dumps({**figures, "megabytes": megabytes}))


def open_window(example):
    """The application, which must be kept alive, and its window."""
    import stagesim_gui
    from stagesim_gui.ui.app import make_window

    application, window = make_window()
    window.commands.open_on_decision.setChecked(False)
    window.resize(1500, 900)
    window.show()
    window.document.open(stagesim_gui.load(example), None, None)
    return application, window


def wait_for(condition):
    """Runs the window until then, and gives the time."""
    from PySide6.QtCore import QEventLoop, QTimer

    loop, timer = QEventLoop(), QTimer(interval=2)
    timer.timeout.connect(lambda: loop.quit() if condition() else None)
    timer.start()
    loop.exec()
    return time.perf_counter()


def paint(application):
    """A chart's scene asks for painting in one round of events, and gets it in the next."""
    (window,) = (each for each in application.topLevelWidgets() if hasattr(each, "results"))
    while window.results.pages.currentWidget().is_drawing:
        application.processEvents()
    for _ in range(3):
        application.processEvents()


def report(label, figure, unit, *, least=None, under=None):
    met = figure >= least if under is None else figure < under
    target = f"at least {least}" if under is None else f"under {under}"
    verdict = "met" if met else "MISSED"
    print(f"  {label:<58}{figure:>7.4g} {unit:<7}{target:<14}{verdict}", flush=True)
    return met


def confirm(claim, holds):
    print(f"  {claim:<87}{'met' if holds else 'MISSED'}", flush=True)
    return holds
