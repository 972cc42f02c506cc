"""Runs a project's sets side by side. The results do not depend on how many run at once."""

import math
import os
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from functools import partial
from itertools import takewhile
from queue import SimpleQueue
from threading import Event
from typing import Any

import numpy as np
from threadpoolctl import threadpool_limits

from stagesim_gui.analysis.progress import CancelledError, Monitor, Progress
from stagesim_gui.analysis.summary import summarise
from stagesim_gui.models.protocol import SetResult
from stagesim_gui.project.project import Project
from stagesim_gui.project.results import Results, RunRecord
from stagesim_gui.tables import fields
from stagesim_gui.tables.problems import InputError, Problem
from stagesim_gui.version import __version__

DEFAULT_SEED = 1
SEED = fields.whole("seed", "Seed", "", (0, 2**31 - 1))
SETS = fields.whole("sets", "Sets", "", (1, 1000))
WORKERS = fields.whole("workers", "Workers", "", (1, 1024))

POLL_SECONDS = 0.1
PARTIAL_RESULTS_SECONDS = 1.5
"""Small sets finish faster than charts can be drawn."""


@dataclass(frozen=True)
class RunOptions:
    """None takes the project's own value or, for `workers`, one for each processor."""

    seed: int = DEFAULT_SEED
    sets: int | None = None
    population: int | None = None
    years: int | None = None
    workers: int | None = None
    scenarios: Sequence[str] = ()


def check_run(project: Project, options: RunOptions) -> Project:
    """The project at the size asked for. Raises InputError if it cannot be run."""
    problems = []
    for field in (SEED, SETS, WORKERS):
        try:
            if getattr(options, field.name) is not None or field is SEED:
                field.parse(getattr(options, field.name))
        except fields.CellError as error:
            problems.append(Problem(f"{field.name}: {error}"))
    known = project.model.reference_scenario
    problems += [
        Problem(f"There is no scenario named '{name}'. This project has only '{known}'.")
        for name in options.scenarios
        if name != known
    ]
    sizes = {
        name: getattr(options, option) for option, name in project.model.size_parameters.items()
    }
    try:
        sized = project.with_values({name: n for name, n in sizes.items() if n is not None})
    except InputError as error:
        problems += error.problems
    if problems:
        raise InputError(problems)
    return sized


def run_project(project: Project, options: RunOptions, monitor: Monitor | None = None) -> Results:
    """Raises CancelledError if the monitor cancels."""
    run = _Run(project, check_run(project, options), options, monitor or Monitor())
    # Threads are enough, since kernels release the GIL.
    executor = ThreadPoolExecutor(int(options.workers or _processors()), "stagesim")
    try:
        run.prepare(executor)
        # Linear algebra's own threads would only fight the workers for the same processors.
        with threadpool_limits(1, "blas"):
            return run.simulate(executor)
    finally:
        run.stop.set()
        # Sets stop at their next checkpoint. Compiling cannot be stopped, and is left to finish.
        executor.shutdown(wait=run.is_prepared, cancel_futures=True)


def _processors() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return len(usable(0)) if usable else os.cpu_count() or 1


class _Run:
    def __init__(self, project: Project, sized: Project, options: RunOptions, monitor: Monitor):
        self.project, self.sized, self.monitor = project, sized, monitor
        self.seed = int(options.seed)
        self.fractions = [0.0] * int(options.sets or project.model.default_sets)
        self.stop = Event()
        self.is_prepared = False

    def prepare(self, executor: Executor) -> None:
        messages: SimpleQueue[str] = SimpleQueue()
        for _ in self._waiting_for([executor.submit(self.project.model.prepare, messages.put)]):
            while not messages.empty():
                self.monitor.on_message(messages.get())
        self.is_prepared = True

    def simulate(self, executor: Executor) -> Results:
        started, sets = time.perf_counter(), len(self.fractions)
        futures = [executor.submit(self._simulate_set, index) for index in range(sets)]
        shown, shown_at = 0, -math.inf
        for done in self._waiting_for(futures):
            seconds = time.perf_counter() - started
            self.monitor.on_progress(Progress(sum(self.fractions) / sets, seconds, len(done), sets))
            is_due = shown < len(done) < sets and seconds > shown_at + PARTIAL_RESULTS_SECONDS
            if self.monitor.on_partial_results and is_due:
                self.monitor.on_partial_results(self._results(done, seconds))
                shown, shown_at = len(done), seconds
        return self._results(done, seconds)

    def _waiting_for(self, futures: list[Future[Any]]) -> Iterator[list[Any]]:
        """Gives the first results, up to the first that is missing, until all are there."""
        pending = set(futures)
        while pending:
            pending = wait(pending, POLL_SECONDS, FIRST_COMPLETED).not_done
            if self.monitor.cancel.is_set():
                raise CancelledError
            yield [future.result() for future in takewhile(Future.done, futures)]

    def _simulate_set(self, index: int) -> SetResult:
        seed = np.random.SeedSequence(self.seed, spawn_key=(index,))
        result = self.sized.model.simulate(
            self.sized.tables, seed, partial(self._checkpoint, index)
        )
        self.fractions[index] = 1.0
        return result

    def _checkpoint(self, index: int, fraction: float) -> None:
        if self.stop.is_set():
            raise CancelledError
        self.fractions[index] = fraction

    def _results(self, sets: list[SetResult], seconds: float) -> Results:
        model = self.project.model
        size = {
            option: int(self.sized.tables.number(n)) for option, n in model.size_parameters.items()
        }
        record = RunRecord(
            version=__version__,
            model=model.name,
            input_digest=self.project.digest,
            seed=self.seed,
            sets=len(sets),
            population=size.get("population"),
            years=size.get("years"),
            person_years=sum(result.person_years for result in sets),
            seconds=round(seconds, 3),
        )
        return summarise(self.project, sets, record)
