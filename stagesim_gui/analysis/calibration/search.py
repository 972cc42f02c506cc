"""The acceptance rule, which both samplers share.

A set fits when every target is in range at once in a small run, and again in a large run with a
new seed, which must also be free of faults.
"""

import time
from collections import Counter, deque
from collections.abc import Callable, Iterable
from concurrent.futures import Future
from dataclasses import dataclass, field

import numpy as np

from stagesim_gui.analysis.calibration.journal import Journal, short_digest
from stagesim_gui.analysis.calibration.samplers import WAVE_RUNS, Sampler
from stagesim_gui.analysis.calibration.space import Space, Trial
from stagesim_gui.analysis.progress import Monitor, Progress
from stagesim_gui.analysis.workers import Workers, waiting_for
from stagesim_gui.arrays import Floats
from stagesim_gui.language import tr_later
from stagesim_gui.models.calibration import FitToRanges, Reading
from stagesim_gui.models.protocol import Checkpoint, Size
from stagesim_gui.project.project import Project
from stagesim_gui.tables.priors import with_drawn
from stagesim_gui.tables.validation import check_tables

TRIAL, CONFIRMATION, CHECK = 1, 2, 3
"""The kinds of run. Each is the first of two parts in its seeds' keys. A projection's keys have
only one part, so none is shared."""
BROKEN_RULE = tr_later("broke a rule across cells, and could not be run")
RECENT_RUNS = 3 * WAVE_RUNS
CHECK_COST = 4
"""About how many trials the runs for one set's costly checks are worth."""
MOST_CHECKED = 10
"""Only so many sets get the costly checks. That is enough to show where the model stands."""


def read_set(
    project: Project,
    checkpoint: Checkpoint,
    values: dict[str, float],
    population: int,
    seed: np.random.SeedSequence,
    kind: int,
) -> Reading:
    """A worker's task: runs the model with one set of values, and reads off targets or checks."""
    model, method = project.model, project.model.calibration_method
    assert isinstance(method, FitToRanges)
    size = model.sizing.values_for(project.tables, Size(population, 1))
    tables = with_drawn(project.tables, values | {n: float(str(v)) for n, v in size.items()})
    if kind == TRIAL and check_tables(tables, model.rules, project.tables):
        return Reading({}, BROKEN_RULE)
    if kind == CHECK and method.read_costly_checks is not None:
        return Reading(method.read_costly_checks(tables, seed, checkpoint))
    return method.read(tables, seed, checkpoint)


@dataclass(frozen=True)
class Goal:
    """What a search looks for, and how many runs it may spend."""

    space: Space
    sets: int
    most_runs: int
    seed: int
    trial_people: int
    confirming_people: int
    checked_sets: int
    """How many of the sets get the costly checks."""


@dataclass(frozen=True)
class _Run:
    """A run that has been asked for. It has no future if the journal had it already."""

    kind: int
    point: Floats
    people: int
    key: str
    future: Future[Reading] | None


@dataclass
class Search:
    """A search for fitting sets, with the trials and confirming runs that it has made."""

    goal: Goal
    workers: Workers
    journal: Journal
    monitor: Monitor
    on_news: Callable[["Search"], None]
    trials: list[Trial] = field(default_factory=list)
    confirmations: list[Trial] = field(default_factory=list)
    checks: list[Trial] = field(default_factory=list)
    """The runs for the costly checks, one for each of the first sets found."""
    _runs: list[Trial] = field(default_factory=list)
    """The trials and the confirming runs together, in their order."""
    _under_way: deque[_Run] = field(default_factory=deque)
    _asked: Counter[int] = field(default_factory=Counter)
    _found_at: list[int] = field(default_factory=list)
    """For each fitting set, how many trials had been made."""
    _fresh_people: float = 0
    _started: float = field(default_factory=time.perf_counter)

    @property
    def found(self) -> list[Trial]:
        """The sets that fitted in their confirming runs."""
        return [trial for trial in self.confirmations if trial.fits]

    def run(self, sampler: Sampler) -> None:
        """Tries waves of points and confirms those that fit, until enough do or runs run out."""
        while self._missing and (runs_left := self.goal.most_runs - len(self.trials)):
            wave, first = sampler(self._runs), len(self.trials)
            self._ask(wave.points[:runs_left], TRIAL, wave.people)
            self._wait()
            # A rare type can die out of a small run by chance, so a fault is left to the large one.
            self._confirm([trial.point for trial in self.trials[first:] if not trial.distance])
        self._wait()

    def _confirm(self, hopeful: list[Floats]) -> None:
        """Runs these points again, large, but no more of them than may be needed.

        The checks of those that fit are left running, while the sampler makes its next wave.
        """
        while hopeful and (missing := self._missing):
            self._ask(hopeful[:missing], CONFIRMATION, self.goal.confirming_people)
            self._wait()
            hopeful = hopeful[missing:]
        unchecked = self.found[self._asked[CHECK] : self.goal.checked_sets]
        self._ask([trial.point for trial in unchecked], CHECK, self._trial_people)

    @property
    def _trial_people(self) -> int:
        """The size of the latest trials, which a sampler may have raised."""
        return self.trials[-1].people if self.trials else self.goal.trial_people

    @property
    def _missing(self) -> int:
        return self.goal.sets - len(self.found)

    def _ask(self, points: Iterable[Floats], kind: int, people: int) -> None:
        """Starts a run at each point, unless the journal has it."""
        for point in points:
            values, number = self.goal.space.values_at(point), self._asked[kind]
            seed = np.random.SeedSequence(self.goal.seed, spawn_key=(kind, number))
            key, future = short_digest(values, people, kind, number), None
            if key not in self.journal.readings:
                future = self.workers.submit(read_set, values, people, seed, kind)
            self._under_way.append(_Run(kind, point, people, key, future))
            self._asked[kind] += 1

    def _wait(self) -> None:
        """Takes in every run that is under way, in the order in which they were asked for."""
        while self._under_way:
            run = self._under_way.popleft()
            if run.future is not None:
                for _ in waiting_for([run.future], self.monitor):
                    self.monitor.on_progress(self._progress())
                self.journal.add(run.key, run.future.result())
                self._fresh_people += run.people * (CHECK_COST if run.kind == CHECK else 1)
            self._record(run)
            self.on_news(self)
        self.monitor.on_progress(self._progress())

    def _record(self, run: _Run) -> None:
        trial = self.goal.space.trial(run.point, run.people, self.journal.readings[run.key])
        by_kind = {TRIAL: self.trials, CONFIRMATION: self.confirmations, CHECK: self.checks}
        by_kind[run.kind].append(trial)
        if run.kind != CHECK:
            self._runs.append(trial)
        if run.kind == CONFIRMATION and trial.fits:
            self._found_at.append(len(self.trials))

    def _progress(self) -> Progress:
        """How far the search has got.

        The work left is judged by the recent rate of finding sets or, if there is none, by the runs
        that remain.
        """
        goal, seconds = self.goal, time.perf_counter() - self._started
        runs_left = float(goal.most_runs - len(self.trials))
        if recent := sum(at > self._found_at[-1] - RECENT_RUNS for at in self._found_at):
            since = len(self.trials) - self._found_at[-1] + RECENT_RUNS
            runs_left = min(runs_left, self._missing * since / recent)
        runs_left += (goal.checked_sets - len(self.checks)) * CHECK_COST
        left = runs_left * self._trial_people + self._missing * goal.confirming_people
        fraction = self._fresh_people / (self._fresh_people + left) if left else 1
        return Progress(fraction, seconds, len(self.found), goal.sets)
