"""The scripting API. docs/command-line.md describes it."""

import dataclasses
import sys
import warnings
from collections.abc import Collection, Mapping, Sequence
from contextlib import closing, nullcontext
from pathlib import Path

from stagesim_gui.analysis.calibration.options import CalibrationOptions
from stagesim_gui.analysis.decision.choice import PLANNING_YEARS, Question
from stagesim_gui.analysis.economics import appraisal
from stagesim_gui.analysis.ensemble import run_project
from stagesim_gui.analysis.handover.sheets import write_results
from stagesim_gui.analysis.options import DEFAULT_SEED, RunOptions, plan_run
from stagesim_gui.analysis.planning.files import PROJECT_FILE, write_plan
from stagesim_gui.analysis.planning.options import SearchOptions
from stagesim_gui.analysis.planning.result import BestBuy
from stagesim_gui.analysis.planning.search import find_best_buy, plan_search
from stagesim_gui.analysis.terminal import TerminalProgress
from stagesim_gui.files import open_and_save
from stagesim_gui.files.countries import list_countries
from stagesim_gui.files.examples import list_examples
from stagesim_gui.files.foreign import by_name
from stagesim_gui.files.foreign.download import named
from stagesim_gui.files.foreign.guess import make_plan
from stagesim_gui.files.foreign.merging import carry_out
from stagesim_gui.files.foreign.reading import read_download
from stagesim_gui.files.importing import read_update
from stagesim_gui.files.survey_file import with_survey_file
from stagesim_gui.project.project import Project
from stagesim_gui.project.status import NO_SETS
from stagesim_gui.results.notes import no_sets_warning
from stagesim_gui.results.results import Results
from stagesim_gui.system import disk
from stagesim_gui.tables.problems import InputError
from stagesim_gui.tables.survey_questions import Meanings

Source = Project | str | Path
"""A project, an example's or a country's name, or the path of a project file or workbook."""


def examples() -> list[str]:
    """The names of the bundled examples, such as "hpv/uganda". Each can be given as a source."""
    return [example.name for example in list_examples()]


def countries() -> list[str]:
    """The names of the bundled countries, such as "hpv/kenya". Each can be given as a source."""
    return [country.source for country in list_countries()]


def load(
    source: Source,
    *,
    survey: str | Path | None = None,
    update: str | Path | None = None,
    survey_values: Meanings | None = None,
) -> Project:
    """A project that has been read and validated. Raises InputError with every problem.

    Args:
        source: An example's or country's name, a project file or workbook, or a `Project`.
        survey: A CSV, Excel or Stata file of person-level records, for a model that takes them.
        update: A workbook, or a CSV file named after its table, whose tables replace the project's.
        survey_values: What labels or codes of the survey mean, as in {"hiv": {2: "negative"}}.

    Whatever was ignored, converted or doubted in the files is in the project's `import_notes`.
    """
    if survey_values and survey is None:
        raise InputError("Meanings are given for a survey's values, but no survey file is.")
    project = source if isinstance(source, Project) else open_and_save.open_source(source)[0]
    if project.problems:
        raise InputError(project.problems)
    if update is not None:
        with disk.reading(update):
            project = read_update(Path(update), project).checked()
    return project if survey is None else with_survey_file(project, Path(survey), survey_values)


def import_table(
    source: Source,
    file: str | Path,
    *,
    table: str | None = None,
    columns: Mapping[str, str] | None = None,
    values: Mapping[str, object] | None = None,
    rows: Mapping[str, object] | None = None,
    across: Sequence[str] | None = None,
    unit: str | None = None,
    sheet: str | None = None,
    header_row: int | None = None,
    scenario: str | None = None,
    replace: bool = False,
) -> Project:
    """A project with rows from someone else's table, such as a download from the UN or UNAIDS.

    Whatever is not given is guessed, and the project's `import_notes` say what was understood.
    Raises InputError with what must be settled or mended.

    Args:
        source: An example's name, the path of a project file or workbook, or a `Project`.
        file: A workbook or a CSV file, which may be packed as .gz or .zip.
        table: The name or title of the project's table that takes the rows.
        columns: The file's heading for each of the table's columns, as in {"year": "Period"}.
        values: The value that a column has in every row, as in {"study": "Census"}.
        rows: By heading, the cell or list of cells that a row must have, as in {"Area": "Kenya"}.
        across: The headings of columns that each hold the values of one age, year or indicator.
            "2000..2020" stands for all from one to another. Elsewhere, "@headings" and "@cells"
            then stand for their headings and their cells.
        unit: The unit of the file's values, such as "percent", "per-1000" or "thousands".
        sheet: The workbook's sheet. By default it is the first that holds a table.
        header_row: The row of the headings, counted from 1.
        scenario: The scenario that takes the rows. By default the base tables do.
        replace: Whether to remove the table's other rows.
    """
    project = load(source)
    scenario = named(scenario or project.model.base_scenario, project.scenario_names, "a scenario")
    with disk.reading(file):
        download = read_download(Path(file), sheet, header_row)
        choices = by_name.choices_named(
            download,
            by_name.table_named(download, project, table),
            columns=columns or {},
            values=values or {},
            rows=rows or {},
            across=across,
            unit=unit,
            replace=replace,
        )
        return load(carry_out(make_plan(download, project, scenario, choices)).project)


def check(source: Source) -> str:
    """The digest of a project's inputs, which is equal for equal inputs.

    `source` is as for `load`. Raises InputError with every problem.
    """
    return load(source).digest


def _spare_source(source: Source, target: Path) -> None:
    if not isinstance(source, Project):
        open_and_save.refuse_to_replace(source, target)


def export(source: Source, path: str | Path) -> None:
    """Writes a project's inputs to a file. Raises InputError if it cannot.

    Args:
        source: As for `load`. A project file that is copied to another keeps its results.
        path: A name that ends in .xlsx for a workbook, or .stagesim for a project file. It must
            not be the source's own.
    """
    project, results = (
        (load(source), None) if isinstance(source, Project) else open_and_save.open_source(source)
    )
    _spare_source(source, Path(path))
    open_and_save.write_project(project, Path(path), results)


def run(
    source: Source,
    *,
    out: str | Path | None = None,
    scenarios: Sequence[str] = (),
    seed: int = DEFAULT_SEED,
    population: int | None = None,
    years: int | None = None,
    sets: int | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    progress: bool = False,
) -> Results:
    """The results of running a project. Raises InputError for bad input or too large a run.

    Args:
        source: As for `load`.
        out: A folder for the result files. With none, nothing is written.
        scenarios: The names of those to run besides the reference. With none, all are run.
        seed: The seed of the random numbers. The same inputs and seed give the same results.
        population: The number of people simulated in each set. By default it is the project's.
        years: The number of years reported. By default it is the project's.
        sets: How many of the fitted sets to run or, if there are none, how many seeds.
        workers: How many sets run at once, by default one a processor. It changes no result.
        scheduler: The address of a Dask scheduler to send the runs to.
        progress: Whether to show a progress bar on standard error.
    """
    project = load(source)
    names = [scenarios] if isinstance(scenarios, str) else scenarios
    options = RunOptions(seed, sets, population, years, workers, names, scheduler)
    plan_run(project, options)
    if project.status == NO_SETS:
        warnings.warn(no_sets_warning(project), stacklevel=2)
    if out is not None:
        _spare_source(source, Path(out) / open_and_save.RESULTS_WORKBOOK)
        disk.make_folder(Path(out))  # Better to fail now than after the run.
    with closing(TerminalProgress(sys.stderr)) if progress else nullcontext() as terminal:
        results = run_project(project, options, terminal.monitor() if terminal else None)
    if out is not None:
        write_results(results, Path(out))
    return results


def calibrate(
    source: Source,
    *,
    out: str | Path | None = None,
    start_from: str | Path | None = None,
    sets: int = 50,
    seed: int = DEFAULT_SEED,
    workers: int | None = None,
    scheduler: str | None = None,
    progress: bool = False,
) -> Project:
    """The project, fitted to its targets. Warns, with the report, if it did not find all asked for.

    Args:
        source: As for `load`.
        out: A folder for the files of `stagesim calibrate`, from which a stopped search goes on.
        start_from: The name or path of a similar setting whose fitted sets the search begins
            from, or "own" for the project's own. With none, it begins from the prior ranges.
        sets: How many fitting sets to find, for a model that has them.
        seed: The seed of the random numbers.
        workers: How many runs are made at once. It changes no result.
        scheduler: The address of a Dask scheduler to send the runs to.
        progress: Whether to show a progress bar on standard error.
    """
    # Only now, since the optimisers and samplers take a second to load.
    from stagesim_gui.analysis.calibration.calibrate import calibrate_into

    project, donor = load(source), None if start_from is None else str(start_from)
    options = CalibrationOptions(
        sets=sets, seed=seed, workers=workers, scheduler=scheduler, start_from=donor
    )
    inputs = [] if isinstance(source, Project) else [source]
    with closing(TerminalProgress(sys.stderr)) if progress else nullcontext() as terminal:
        monitor = terminal.monitor() if terminal else None
        found = calibrate_into(project, options, Path(out) if out else None, monitor, inputs)
    if not found.is_complete:
        warnings.warn("\n".join(found.report), stacklevel=2)
    return found.applied_to(project)


def plan(
    source: Source,
    budget: float | None = None,
    *,
    out: str | Path | None = None,
    eliminate_by: int | None = None,
    counts_deaths: bool = False,
    planning_years: int = PLANNING_YEARS,
    consider: Mapping[str, Collection[str]] | None = None,
    reference: str | None = None,
    seed: int = DEFAULT_SEED,
    population: int | None = None,
    years: int | None = None,
    sets: int | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    progress: bool = False,
) -> BestBuy:
    """The package that buys most health within a budget. Raises InputError for bad input.

    Args:
        source: As for `load`.
        budget: US$ a year, held against the government's mean extra cost in the planning period.
        out: A folder for the files of `stagesim plan`. With none, nothing is written.
        eliminate_by: A year. It asks instead for the cheapest package that eliminates by then.
        counts_deaths: Whether to avert most deaths, and not most DALYs.
        planning_years: The length of the planning period.
        consider: The options that each choice may take, as in {"product": ["cecolin"]}. A choice
            that is not named has its usual options.
        reference: The scenario that costs are extra to. By default it is the project's.
        seed: The seed of the random numbers. The same inputs and seed give the same answer.
        population: The number of people simulated in each set, by default as in a Quick run.
        years: The number of years over which health is counted. By default it is the project's.
        sets: How many sets the leaders are confirmed on, by default as in a Quick run.
        workers: How many runs are made at once. It changes no result.
        scheduler: The address of a Dask scheduler to send the runs to.
        progress: Whether to show a progress bar on standard error.
    """
    if budget is not None and eliminate_by is not None:
        raise InputError("Expected a budget or a year of elimination, but not both.")
    project = load(source)
    if reference is not None:
        name = named(reference, project.scenario_names, "a scenario")
        project = dataclasses.replace(project, scenarios=project.scenarios.with_reference(name))
    question = Question(budget, counts_deaths, eliminate_by, planning_years)
    options = SearchOptions(consider or {}, seed, sets, population, years, workers, scheduler)
    plan_search(project, question, options)
    if project.status == NO_SETS:
        warnings.warn(no_sets_warning(project), stacklevel=2)
    if out is not None:
        _spare_source(source, Path(out) / PROJECT_FILE)
        disk.make_folder(Path(out))
    with closing(TerminalProgress(sys.stderr)) if progress else nullcontext() as terminal:
        best = find_best_buy(project, question, options, terminal.monitor() if terminal else None)
    if out is not None:
        write_plan(best, Path(out))
    return best


def reprice(results: Results, values: Mapping[str, object]) -> Results:
    """The results with other prices, discount rates or weights, without simulating again.

    Raises InputError if a value needs a new run.

    Args:
        results: What `run` gave. They are not changed.
        values: New values by name, as for `Project.with_values`.
    """
    project = results.project.with_values(values)
    if project.digest != results.project.digest and not appraisal.needs_only_repricing(
        results, project
    ):
        raise InputError(f"A change to {', '.join(values)} needs a new run.")
    return appraisal.reprice(results, project)
