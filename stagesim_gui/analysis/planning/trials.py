"""Simulates packages on the workers, and keeps what each counted in each set."""

import time
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from numpy.random import SeedSequence

from stagesim_gui.analysis.planning.space import Key, Space
from stagesim_gui.analysis.progress import Monitor, Progress
from stagesim_gui.analysis.workers import Workers, waiting_for
from stagesim_gui.language import tr_later
from stagesim_gui.models.protocol import Checkpoint, Counts
from stagesim_gui.project.form_scenario import tables_with
from stagesim_gui.project.precedence import tables_of_set
from stagesim_gui.project.project import Project
from stagesim_gui.tables.fields import Value

REFERENCE: Key = ()
MOST_AT_ONCE = 24
"""The packages of one task share a past, but each takes memory until the task ends."""


def count_packages(
    project: Project,
    checkpoint: Checkpoint,
    packages: Sequence[Mapping[str, Value] | None],
    seed: int,
    index: int,
) -> list[Counts]:
    """A worker's task: one set of each package, as a run would give it. None is the reference."""
    assert project.model.count is not None
    base, reference = (
        tables_of_set(project, name, index)
        for name in (project.model.base_scenario, project.reference)
    )
    scenarios = [reference if cells is None else tables_with(base, cells) for cells in packages]
    return project.model.count(scenarios, SeedSequence(seed, spawn_key=(index,)), checkpoint)


class Trials:
    """The simulations of one search."""

    def __init__(self, space: Space, seed: int, workers: Workers, monitor: Monitor) -> None:
        self.counts: dict[Key, dict[int, Counts]] = defaultdict(dict)
        """By package, and then by set."""
        self.expected = 1
        """About how many simulations the whole search will take."""
        self._space, self._seed, self._workers, self._monitor = space, seed, workers, monitor
        self._started, self._fraction = time.perf_counter(), 0.0

    @property
    def done(self) -> int:
        """How many simulations have finished."""
        return sum(map(len, self.counts.values()))

    def run(self, keys: Iterable[Key], sets: Sequence[int]) -> None:
        """Simulates these packages and the reference in these sets, unless that has been done."""
        tasks = self._tasks(list(dict.fromkeys([REFERENCE, *keys])), sets)
        fractions, before = [0.0] * len(tasks), self.done
        futures = [
            self._workers.submit(
                count_packages,
                [self._space.cells(key) if key else None for key in batch],
                self._seed,
                index,
                on_fraction=partial(fractions.__setitem__, number),
            )
            for number, (index, batch) in enumerate(tasks)
        ]
        sizes, finished = [len(batch) for _, batch in tasks], list[list[Counts]]()
        for finished in waiting_for(futures, self._monitor):
            shares = [1.0] * len(finished) + fractions[len(finished) :]
            done = before + sum(share * size for share, size in zip(shares, sizes, strict=True))
            self._report(done, max(self.expected, before + sum(sizes)))
        for (index, batch), counts in zip(tasks, finished, strict=True):
            for key, each in zip(batch, counts, strict=True):
                self.counts[key][index] = each

    def _tasks(self, keys: list[Key], sets: Sequence[int]) -> list[tuple[int, list[Key]]]:
        """Each set's missing packages in even batches, with enough of them for every worker."""
        tasks = []
        for index in sets:
            missing = [key for key in keys if index not in self.counts.get(key, ())]
            count = max(-(-len(missing) // MOST_AT_ONCE), self._workers.count // len(sets))
            tasks += [(index, missing[first::count]) for first in range(min(count, len(missing)))]
        return tasks

    def _report(self, done: float, total: int) -> None:
        self._fraction = max(self._fraction, min(done / total, 0.99))
        seconds, unit = time.perf_counter() - self._started, tr_later("simulations")
        self._monitor.on_progress(Progress(self._fraction, seconds, int(done), total, unit))
