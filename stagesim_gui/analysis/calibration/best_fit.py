"""Calibration that gives one answer: by optimiser, or by algebra."""

import math
import time
from collections.abc import Sequence

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, minimize

from stagesim_gui.analysis.calibration.options import CalibrationOptions, chosen_priors
from stagesim_gui.analysis.calibration.outcome import Calibration
from stagesim_gui.analysis.progress import Monitor, Progress
from stagesim_gui.analysis.workers import open_workers, waiting_for
from stagesim_gui.arrays import Floats
from stagesim_gui.language import tr, tr_later
from stagesim_gui.models.calibration import FitDirectly, FitToScore
from stagesim_gui.models.protocol import Checkpoint, UnsolvableError
from stagesim_gui.project.project import Project
from stagesim_gui.tables.address import find_cell
from stagesim_gui.tables.priors import Prior, with_drawn
from stagesim_gui.tables.problems import InputError, Problem
from stagesim_gui.tables.schema import VALUE, Basis, TableSpec
from stagesim_gui.tables.table import Tables
from stagesim_gui.tables.validation import check_tables

KEPT_DIGITS = 6
LEAST_SHARE_OF_RANGE = 1e-7
REFUSED_SCORE = 1e12
"""The score of values that break a rule or cannot be solved.

The optimiser needs a finite number.
"""

Best = tuple[float, dict[str, float]]
"""A score, and the values that give it, by cell."""


def fit_directly(project: Project, options: CalibrationOptions) -> Calibration:
    """Solves for the values that meet the targets. If any is out of bounds, none is kept."""
    calibration_method, priors = (
        project.model.calibration_method,
        chosen_priors(project, project.tables, options.fit),
    )
    assert isinstance(calibration_method, FitDirectly)
    solution = calibration_method.solve(project.tables, [prior.name for prior in priors])
    values = {name: _kept(value) for name, value in solution.values.items()}
    report = [_changes(project.tables, priors, values), *solution.warnings]
    if not all(prior.low <= values[prior.name] <= prior.high for prior in priors):
        report.append(
            tr("No value that the model can take meets the targets, so nothing is changed.")
        )
        return Calibration(False, report)
    return Calibration(True, report, best_values={project.model.base_scenario: values})


def fit_to_score(project: Project, options: CalibrationOptions, monitor: Monitor) -> Calibration:
    """Finds the values with the lowest score, for each scenario that is to be fitted."""
    started, names = time.perf_counter(), _scenarios_to_fit(project, options)
    with open_workers(project, options.workers or 1, options.scheduler, monitor) as workers:
        futures = [workers.submit(best_of_scenario, name, options.fit) for name in names]
        for done in waiting_for(futures, monitor):
            seconds = time.perf_counter() - started
            monitor.on_progress(
                Progress(
                    len(done) / len(names), seconds, len(done), len(names), tr_later("scenarios")
                )
            )
    report = []
    for name, (score, values) in zip(names, done, strict=True):
        tables = project.applied[name].tables
        changes = _changes(tables, _free(project, name, options.fit), values)
        lowest = tr(
            "{name}: the lowest score is {score:.2f}.", name=project.title_of(name), score=score
        )
        report.append(f"{lowest}\n{changes}")
    scores, best = (dict(zip(names, part, strict=True)) for part in zip(*done, strict=True))
    return Calibration(True, report, best_values=best, scores=scores)


def _ascending_tables(project: Project) -> set[TableSpec]:
    assert isinstance(project.model.calibration_method, FitToScore)
    return {prior.table for prior in project.model.calibration_method.ascending(project.tables)}


def _free(project: Project, scenario: str, fit: Sequence[str]) -> list[Prior]:
    """The priors that may be fitted in a scenario.

    This leaves out the changes that make the scenario what it is, and rows that it does not use.
    """
    applied, always = project.applied[scenario], _ascending_tables(project)
    defining = {
        change.address
        for change in applied.changes
        if change.spec not in always and change.record.basis(VALUE) is not Basis.FITTED
    }
    assert isinstance(project.model.calibration_method, FitToScore)
    in_use = {prior.name for prior in project.model.calibration_method.ascending(applied.tables)}
    return [
        prior
        for prior in chosen_priors(project, applied.tables, fit)
        if prior.name not in defining and (prior.table not in always or prior.name in in_use)
    ]


def _scenarios_to_fit(project: Project, options: CalibrationOptions) -> list[str]:
    """The base, the scenarios asked for, and those that have best values of their own.

    Any other follows the base, as it asks what its changes would do.
    """
    asked, always = (project.model.base_scenario, *options.scenarios), _ascending_tables(project)
    return [
        name
        for name in project.scenario_names
        if name in asked or any(change.spec in always for change in project.applied[name].changes)
        if _free(project, name, options.fit)
    ]


def best_of_scenario(
    project: Project, checkpoint: Checkpoint, scenario: str, fit: Sequence[str]
) -> Best:
    """A worker's task: the lowest score from any start, and the values that give it.

    Raises InputError if no values keep the rules and can be solved.
    """
    search = _Optimiser(project, scenario, fit, checkpoint)
    score, values = min(map(search.descend, search.starts()), key=lambda best: best[0])
    if not score < REFUSED_SCORE:
        message = tr("no values were found that keep the rules and can be solved")
        raise InputError([Problem(message, scenario=scenario)])
    return score, values


class _Optimiser:
    """Searches for the values that give one scenario its lowest score.

    It works in logarithms where a range allows, and otherwise in shares of the range.
    """

    def __init__(
        self, project: Project, scenario: str, fit: Sequence[str], checkpoint: Checkpoint
    ) -> None:
        assert isinstance(project.model.calibration_method, FitToScore)
        self._model, self._fitting = project.model, project.model.calibration_method
        self._checkpoint = checkpoint
        self._tables, self._priors = project.applied[scenario].tables, _free(project, scenario, fit)
        self._names = [prior.name for prior in self._priors]
        self._ascending = [prior.name for prior in self._fitting.ascending(self._tables)]
        self._low, self._high = np.array([(p.low, p.high) for p in self._priors]).T
        # Their order is kept in logarithms, so they must all have one.
        floors = LEAST_SHARE_OF_RANGE * self._high * np.isin(self._names, self._ascending)
        self._low = np.where(self._low == 0, floors, self._low)

    def _position(self, values: Floats) -> Floats:
        shares = values / (self._high - self._low)
        return np.asarray(np.where(self._low > 0, np.log(values.clip(min=1e-300)), shares))

    def _values(self, position: Floats) -> dict[str, float]:
        values = np.where(self._low > 0, np.exp(position), position * (self._high - self._low))
        return dict(zip(self._names, values.clip(self._low, self._high).tolist(), strict=True))

    def starts(self) -> list[Floats]:
        """The positions to search from: those that the model suggests, then the tables' own."""
        starts = (
            dict(zip(self._ascending, s, strict=True)) for s in self._fitting.starts(self._tables)
        )
        values = [
            [start.get(n, _number(self._tables, n)) for n in self._names] for start in (*starts, {})
        ]
        return [self._position(np.clip(each, self._low, self._high)) for each in values]

    def _score(self, values: dict[str, float]) -> float:
        self._checkpoint(0)
        tables = with_drawn(self._tables, values)
        only_ascending = set(values) <= set(self._ascending)
        if not only_ascending and check_tables(tables, self._model.rules, self._tables):
            return REFUSED_SCORE
        try:
            return float(np.nan_to_num(self._fitting.score(tables), nan=REFUSED_SCORE))
        except UnsolvableError:
            return REFUSED_SCORE

    def _order(self) -> list[LinearConstraint]:
        """The constraint that keeps the ascending values in order.

        Each step between neighbours, of which one may be fixed, must not go down.
        """
        picks = np.array(
            [[name == other for other in self._names] for name in self._ascending], float
        )
        fixed = [
            0 if n in self._names else np.log(_number(self._tables, n) or 1e-300)
            for n in self._ascending
        ]
        steps, is_free = np.diff(picks, axis=0), np.diff(picks, axis=0).any(axis=1)
        return [LinearConstraint(steps[is_free], -np.diff(fixed)[is_free])] if is_free.any() else []

    def descend(self, start: Floats) -> Best:
        """The local minimum that is reached from a starting position."""
        found = minimize(  # type: ignore[call-overload]  # The stubs lack SLSQP's `eps`.
            # The logarithm keeps a poor start from throwing the first step far away.
            lambda position: math.log1p(self._score(self._values(position))),
            start,
            method="SLSQP",
            bounds=Bounds(self._position(self._low), self._position(self._high)),
            constraints=self._order(),
            tol=1e-8,
            options={"eps": 1e-5, "maxiter": 300},
        )
        values = {name: _kept(value) for name, value in self._values(found.x).items()}
        return self._score(values), values


def _kept(value: float) -> float:
    """The value, rounded as it will be saved."""
    return float(f"{value:.{KEPT_DIGITS}g}")


def _number(tables: Tables, name: str) -> float:
    table, index, column = find_cell(tables, name)
    return table.rows[index].number(column)


def _changes(tables: Tables, priors: Sequence[Prior], values: dict[str, float]) -> str:
    """A line of the report for each fitted value, with what it was before."""

    def line(prior: Prior) -> str:
        value = values[prior.name]
        at_bound = np.isclose(value, [prior.low, prior.high], rtol=1e-4, atol=0).any()
        change = tr(
            "{label}: {value:g}, from {before:g}.",
            label=tr(prior.label),
            value=value,
            before=_number(tables, prior.name),
        )
        remark = tr("It is pressed against a bound of its range.") if at_bound else ""
        return f"  {change} {remark}".rstrip()

    return "\n".join(map(line, priors))
