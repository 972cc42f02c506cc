"""Calibration to target ranges, which gives many sets of values."""

import math
import time
from dataclasses import replace
from pathlib import Path

from stagesim_gui.analysis.calibration import diagnosis, samplers
from stagesim_gui.analysis.calibration.donor import donor_emulator
from stagesim_gui.analysis.calibration.emulator import Guess
from stagesim_gui.analysis.calibration.journal import Journal, journal_name
from stagesim_gui.analysis.calibration.options import ADAPTIVE, CalibrationOptions, chosen_priors
from stagesim_gui.analysis.calibration.outcome import Calibration
from stagesim_gui.analysis.calibration.scales import Scales
from stagesim_gui.analysis.calibration.search import MOST_CHECKED, Goal, Search
from stagesim_gui.analysis.calibration.slopes import read_slopes
from stagesim_gui.analysis.calibration.space import DRAWN_DIGITS, Space, Trial
from stagesim_gui.analysis.options import RunOptions, plan_run
from stagesim_gui.analysis.progress import Monitor
from stagesim_gui.analysis.workers import open_workers
from stagesim_gui.language import tr
from stagesim_gui.models.calibration import FitToRanges, Reading
from stagesim_gui.project.calibration_digests import table_digests
from stagesim_gui.project.fitted_sets import FittedSets
from stagesim_gui.project.project import Project
from stagesim_gui.system import disk
from stagesim_gui.tables.problems import InputError

NEWS_SECONDS = 1.5


def fit_to_ranges(
    project: Project,
    options: CalibrationOptions,
    folder: Path | None,
    monitor: Monitor,
) -> Calibration:
    """Searches for sets of values that put every target in its range.

    With a folder, each run is saved there, and runs that are already there are not repeated.
    """
    goal, told_at = _goal(project, options), -math.inf
    sampler = _sampler(project, options, goal)
    project = replace(project.without_scenarios(), fitted_sets=None)
    plan_run(project, RunOptions(population=goal.trial_people, years=1, sets=1))
    large = RunOptions(sets=samplers.WAVE_RUNS, population=goal.confirming_people, years=1)
    plan = plan_run(project, replace(large, workers=options.workers, scheduler=options.scheduler))

    def tell(search: Search) -> None:
        nonlocal told_at
        if monitor.on_partial_results and time.perf_counter() > told_at + NEWS_SECONDS:
            monitor.on_partial_results(_outcome(project, options, search))
            told_at = time.perf_counter()

    if folder is not None:
        disk.make_folder(folder)
    journal = Journal(folder and folder / journal_name(project, options.seed))
    with open_workers(project, plan.workers, options.scheduler, monitor) as workers:
        if journal.readings:
            monitor.on_message(
                tr("Going on from {count:,} saved runs.", count=len(journal.readings))
            )
        search = Search(goal, workers, journal, monitor, tell)
        search.run(sampler)
    return _outcome(project, options, search)


def _sampler(project: Project, options: CalibrationOptions, goal: Goal) -> samplers.Sampler:
    people, source = goal.trial_people, options.start_from
    if options.method != ADAPTIVE:
        return samplers.latin_hypercube(goal.space, goal.seed, people, goal.most_runs)
    guess = Guess(Scales(goal.space), read_slopes(project.model.name))
    donor = None if source is None else donor_emulator(project, source, guess)
    return samplers.Adaptive(guess, goal.seed, people, donor)


def _goal(project: Project, options: CalibrationOptions) -> Goal:
    calibration_method, tables = project.model.calibration_method, project.tables
    assert isinstance(calibration_method, FitToRanges)
    space = Space(chosen_priors(project, tables, options.fit), project.model.targets(tables))
    if not space.targets:
        raise InputError(tr("There are no targets. Give some on the Targets tab."))
    trial = options.population or calibration_method.trial_population
    confirming = (
        trial * calibration_method.confirming_population // calibration_method.trial_population
    )
    checked = min(options.sets, MOST_CHECKED) if calibration_method.read_costly_checks else 0
    return Goal(space, options.sets, options.runs, options.seed, trial, confirming, checked)


def _outcome(project: Project, options: CalibrationOptions, search: Search) -> Calibration:
    """What the search has found so far. If no set fits, the nearest are offered."""
    goal, found = search.goal, _with_checks(search.found, search.checks)
    kept = found or diagnosis.nearest(search.trials, goal.sets)
    report = [
        tr(
            "{found} of {sets} sets meet all {targets} targets, after {trials:,} runs of "
            "{people:,} people and {confirmations:,} confirming runs of {more_people:,}.",
            found=len(found),
            sets=goal.sets,
            targets=len(goal.space.targets),
            trials=len(search.trials),
            people=goal.trial_people,
            confirmations=len(search.confirmations),
            more_people=goal.confirming_people,
        )
    ]
    if larger := [trial for trial in search.trials if trial.people > goal.trial_people]:
        report.append(
            tr(
                "Trial runs grew to {people:,} people after the first {count:,}, since chance had "
                "too much say.",
                people=larger[0].people,
                count=len(search.trials) - len(larger),
            )
        )
    if kept and not found:
        report.append(
            tr("The nearest {count} sets are offered. They are not known to fit.", count=len(kept))
        )
    if len(found) < goal.sets:
        report += diagnosis.diagnose(goal.space, search.trials)
    return Calibration(
        is_complete=len(found) == goal.sets,
        report=report,
        fitted_sets=_fitted_sets(project, options, goal.space, kept, bool(found)) if kept else None,
        runs=len(search.trials),
        confirming_runs=len(search.confirmations),
    )


def _with_checks(found: list[Trial], checks: list[Trial]) -> list[Trial]:
    """The sets, the first of them with the readings of the costly checks that have been run."""
    checked = [
        replace(trial, reading=Reading({**trial.reading.values, **check.reading.values}))
        for trial, check in zip(found, checks, strict=False)
    ]
    return [*checked, *found[len(checked) :]]


def _fitted_sets(
    project: Project, options: CalibrationOptions, space: Space, sets: list[Trial], fits: bool
) -> FittedSets:
    def kept(value: float) -> float | None:
        return float(f"{value:.{DRAWN_DIGITS + 2}g}") if math.isfinite(value) else None

    values = [space.values_at(trial.point) for trial in sets]
    fitted_sets = FittedSets(
        options=options.as_arguments(),
        fits=fits,
        parameters={name: tuple(each[name] for each in values) for name in values[0]},
        base_values={name: float(str(project.value(name))) for name in values[0]},
        readings={
            n: tuple(kept(t.reading.values.get(n, math.nan)) for t in sets)
            for n in sets[0].reading.values
        },
        table_digests={},
    )
    return replace(
        fitted_sets, table_digests=table_digests(project.model, project.tables, fitted_sets)
    )
