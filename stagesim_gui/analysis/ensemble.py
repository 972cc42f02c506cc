"""Runs a project's sets side by side. The results do not depend on how many run at once."""

import math
import time
from collections.abc import Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ThreadPoolExecutor, wait
from dataclasses import replace
from functools import cache, partial
from itertools import takewhile
from queue import SimpleQueue
from threading import Event
from typing import Any

import numpy as np
from threadpoolctl import ThreadpoolController

from stagesim_gui.analysis.options import Plan, RunOptions, plan_run
from stagesim_gui.analysis.progress import CancelledError, Monitor, Progress
from stagesim_gui.analysis.summary import noise_of, summarise
from stagesim_gui.models.protocol import SetResult, UnsolvableError
from stagesim_gui.project.project import Project
from stagesim_gui.project.results import Results, RunRecord
from stagesim_gui.tables.problems import InputError, Problem
from stagesim_gui.version import __version__

POLL_SECONDS = 0.1
PARTIAL_RESULTS_SECONDS = 1.5
"""Small sets finish faster than charts can be drawn."""


def run_project(project: Project, options: RunOptions, monitor: Monitor | None = None) -> Results:
    """Raises CancelledError if the monitor cancels."""
    run = _Run(project, plan_run(project, options), monitor or Monitor())
    # Threads are enough, since kernels release the GIL.
    executor = ThreadPoolExecutor(run.plan.workers, "stagesim")
    try:
        run.prepare(executor)
        # Linear algebra's own threads would only fight the workers for the same processors.
        with _thread_pools(project.model.name).limit(limits=1, user_api="blas"):
            return run.simulate(executor)
    finally:
        run.stop.set()
        # Sets stop at their next checkpoint. Compiling cannot be stopped, and is left to finish.
        executor.shutdown(wait=run.is_prepared, cancel_futures=True)


class _Run:
    def __init__(self, project: Project, plan: Plan, monitor: Monitor) -> None:
        self.project, self.plan, self.monitor = project, plan, monitor
        self.fractions = [0.0] * plan.sets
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

    def _simulate_set(self, index: int) -> list[SetResult]:
        seed, sized = np.random.SeedSequence(self.plan.seed, spawn_key=(index,)), self.plan.sized
        scenarios = [sized.applied[name].tables for name in self.plan.scenarios]
        try:
            results = sized.model.simulate(scenarios, seed, partial(self._checkpoint, index))
        except UnsolvableError as error:
            name = self.plan.scenarios[[tables is error.tables for tables in scenarios].index(True)]
            raise InputError([Problem(str(error), scenario=name)]) from None
        self.fractions[index] = 1.0
        # All sets have the same rows, so one copy of their labels is enough.
        return [replace(r, outcomes=r.outcomes[["value"]].copy()) if index else r for r in results]

    def _checkpoint(self, index: int, fraction: float) -> None:
        if self.stop.is_set():
            raise CancelledError
        self.fractions[index] = fraction

    def _results(self, sets: list[list[SetResult]], seconds: float) -> Results:
        by_scenario = dict(zip(self.plan.scenarios, zip(*sets, strict=True), strict=True))
        record = RunRecord(
            version=__version__,
            model=self.project.model.name,
            input_digest=self.project.digest,
            seed=self.plan.seed,
            sets=len(sets),
            population=self.plan.size.population,
            years=self.plan.size.years,
            workers=min(self.plan.workers, len(sets)),
            noise=noise_of(by_scenario[self.plan.scenarios[0]]),
            person_years=sum(result.person_years for results in sets for result in results),
            seconds=round(seconds, 4),
        )
        return summarise(self.project, by_scenario, record)


@cache
def _thread_pools(_model: str) -> ThreadpoolController:
    """Those loaded once a model is prepared. Finding them takes longer than a live run."""
    return ThreadpoolController()
