"""Does the runs of a sensitivity analysis."""

import math
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np
import pandas as pd
from numpy.random import SeedSequence
from scipy.stats import qmc

from stagesim_gui.analysis.economics.charges import Counted
from stagesim_gui.analysis.economics.outcomes import rows_of_one_set
from stagesim_gui.analysis.headlines import dated_label
from stagesim_gui.analysis.progress import Monitor, Progress
from stagesim_gui.analysis.sensitivity.findings import Findings, MonteCarlo
from stagesim_gui.analysis.sensitivity.options import StudyPlan
from stagesim_gui.analysis.workers import Workers, open_workers, waiting_for
from stagesim_gui.arrays import Floats
from stagesim_gui.language import tr, tr_later
from stagesim_gui.models.display import CALENDAR_YEAR, Headline
from stagesim_gui.models.lookup import Lookup
from stagesim_gui.models.protocol import Checkpoint, UnsolvableError
from stagesim_gui.models.studies import Factor
from stagesim_gui.project.precedence import tables_of_set
from stagesim_gui.project.project import Project
from stagesim_gui.results.labels import measure_text
from stagesim_gui.tables.fields import Value
from stagesim_gui.tables.priors import with_drawn
from stagesim_gui.tables.problems import InputError
from stagesim_gui.tables.table import Tables
from stagesim_gui.tables.validation import check_tables

SECONDS_A_TASK = 0.25
ALL_AT_ONCE = tr_later("All factors")
NOISE_RUNS = 2


@dataclass(frozen=True)
class _Run:
    values: Sequence[Mapping[str, Value]]
    """The cells to change, for each scenario."""
    stream: int = 0
    """Which random numbers to use. One-way runs all share the same."""
    needs_checking: bool = False
    """Whether to check the rules. Ranges whose ends keep them may still break one together."""


@dataclass(frozen=True)
class _Setting:
    scenarios: Sequence[str]
    centre: int
    figures: Sequence[Headline]
    seed: int

    def tables(self, project: Project) -> list[Tables]:
        return [tables_of_set(project, name, self.centre) for name in self.scenarios]


def run_study(plan: StudyPlan, monitor: Monitor) -> Findings:
    """Does the one-way and Monte Carlo runs of a plan, and gathers what they gave.

    Raises CancelledError if the monitor cancels.
    """
    study, project, centre = plan.study, plan.run.sized, plan.centre_tables()

    def run_at(settings: Sequence[tuple[Factor, Value]], stream: int = 0) -> _Run:
        values = [{n: v for f, x in settings for n, v in f.values(t, x).items()} for t in centre]
        return _Run(values, stream, needs_checking=len(settings) > 1)

    noise_runs = NOISE_RUNS * project.model.sizing.is_random(project.tables)
    analyses = _draws(plan)
    groups = [
        [run_at([], stream) for stream in range(1, noise_runs + 1)],
        [run_at([(factor, end)]) for factor in study.factors for end in factor.ends],
        *(
            [
                run_at([*zip(factors, row, strict=True)], 10 + i)
                for i, row in enumerate(draws.tolist())
            ]
            for _, factors, draws in analyses
        ),
    ]
    setting = _Setting(plan.scenarios, plan.centre, study.figures, plan.run.seed)
    count = 1 if project.model.is_live else plan.run.workers  # Quick runs hold the GIL.
    with open_workers(project, count, plan.scheduler, monitor) as workers:
        *_, [(labels, base)] = waiting_for([workers.submit(read_centre, setting)], monitor)
        values = _read_all(plan, setting, [*chain(*groups)], workers, monitor)
    noise, ends, *drawn = np.split(values, np.cumsum([*map(len, groups)])[:-1])
    is_year = [project.model.outcome(f.outcome).unit == CALENDAR_YEAR for f in study.figures]
    for outcomes in drawn:
        was_made = ~np.isnan(outcomes).all(axis=1, keepdims=True)
        outcomes[np.isnan(outcomes) & was_made & is_year] = np.inf
    monte_carlo = [
        MonteCarlo(name, [factor.label for factor in factors], draws, outcomes)
        for (name, factors, draws), outcomes in zip(analyses, drawn, strict=True)
    ]
    return Findings(plan, labels, base, noise, ends.reshape(-1, 2, len(labels)), monte_carlo)


def _draws(plan: StudyPlan) -> list[tuple[str, list[Factor], Floats]]:
    """Each Monte Carlo analysis's name, factors and Latin hypercube of values.

    Choices are left out, as they have nothing between their ends.
    """
    study, analyses = plan.study, []
    numeric = [f for f in study.factors if f.is_numeric and f.ends[0] != f.ends[1]]
    groups = {f.label: [f] for f in numeric} if study.one_at_a_time else {ALL_AT_ONCE: numeric}
    for number, (name, factors) in enumerate(groups.items() if numeric else ()):
        cube = qmc.LatinHypercube(len(factors), rng=np.random.default_rng([plan.run.seed, number]))
        first, second = np.array([factor.ends for factor in factors], np.float64).T
        analyses.append((name, factors, first + cube.random(study.runs) * (second - first)))
    return analyses


def _read_all(
    plan: StudyPlan, setting: _Setting, runs: list[_Run], workers: Workers, monitor: Monitor
) -> Floats:
    started, size = time.perf_counter(), math.ceil(SECONDS_A_TASK / plan.run.cost.typical_seconds)
    batches = (runs[first : first + size] for first in range(0, len(runs), size))
    for done in waiting_for(
        [workers.submit(read_runs, setting, each) for each in batches], monitor
    ):
        count, seconds = min(len(runs), len(done) * size), time.perf_counter() - started
        monitor.on_progress(
            Progress(count / len(runs), seconds, count, len(runs), tr_later("runs"))
        )
    return np.concatenate(done)


def read_centre(
    project: Project, checkpoint: Checkpoint, setting: _Setting
) -> tuple[list[str], Floats]:
    """A worker's task: the figures' labels, and their values with nothing varied."""
    try:
        lookup = _simulate(project, checkpoint, setting.tables(project), setting.seed, 0)
    except UnsolvableError as error:
        raise InputError(tr("The project cannot be run: {error}", error=error)) from None
    labels = []
    for figure in setting.figures:
        if (row := lookup.row_of(figure)) is None and figure.must_exist:
            raise InputError(
                tr("There is no such result as '{label}'.", label=measure_text(figure.label))
                + f" {lookup.describe(figure.outcome)}"
            )
        labels.append(
            dated_label(
                project.model, figure, np.nan if row is None else lookup.numbers["year"][row]
            )
        )
    return labels, np.array(_values(lookup, setting.figures))


def read_runs(
    project: Project, checkpoint: Checkpoint, setting: _Setting, runs: Sequence[_Run]
) -> Floats:
    """A worker's task: the figures that a batch of runs gives, by run and figure.

    A run that breaks a rule, or cannot be solved, gives NaN.
    """
    model, centre = project.model, setting.tables(project)
    values = np.full((len(runs), len(setting.figures)), np.nan)
    for index, run in enumerate(runs):
        checkpoint(0)
        drawn = [with_drawn(*pair) for pair in zip(centre, run.values, strict=True)]
        pairs = zip(drawn, centre, strict=True)
        if run.needs_checking and any(check_tables(t, model.rules, base) for t, base in pairs):
            continue
        try:
            values[index] = model.quick_figures(drawn[-1], setting.figures) or _values(
                _simulate(project, checkpoint, drawn, setting.seed, run.stream), setting.figures
            )
        except UnsolvableError:
            continue
    return values


def _simulate(
    project: Project, checkpoint: Checkpoint, scenarios: list[Tables], seed: int, stream: int
) -> Lookup:
    """The outcomes of one set of the last scenario, the economic ones included."""
    results = project.model.simulate(scenarios, SeedSequence(seed, spawn_key=(stream,)), checkpoint)
    own, reference, economics = (
        results[-1].quantities,
        results[0].quantities,
        project.model.economics,
    )
    if economics is None or own is None or reference is None:
        return Lookup.of(results[-1].outcomes)
    rows = rows_of_one_set(economics, Counted(own, scenarios[-1]), Counted(reference, scenarios[0]))
    return Lookup.of(pd.concat([results[-1].outcomes, rows]))


def _values(lookup: Lookup, figures: Sequence[Headline]) -> list[float]:
    rows = map(lookup.row_of, figures)
    return [np.nan if row is None else lookup.numbers["value"][row] for row in rows]
