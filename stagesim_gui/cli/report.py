"""The command that writes a report. Qt loads only when it is called."""

import math
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from stagesim_gui import api
from stagesim_gui.analysis.decision.choice import PLANNING_YEARS, Question
from stagesim_gui.analysis.economics.appraisal import needs_only_repricing, reprice
from stagesim_gui.cli.commands import load_for_output
from stagesim_gui.files import open_and_save
from stagesim_gui.project.project import Project
from stagesim_gui.report.sections import Request, Section
from stagesim_gui.results.results import Results
from stagesim_gui.system import disk
from stagesim_gui.tables.problems import InputError
from stagesim_gui.version import __version__

_SIZES = ("seed", "sets", "population", "years")


def add_choices(parser: ArgumentParser) -> None:
    """Adds the options that say what a report holds, and what its brief answers."""
    parts, aims = parser.add_mutually_exclusive_group(), parser.add_mutually_exclusive_group()
    names = [each.value for each in Section]
    parts.add_argument("--brief", action="store_true", help="write only the two-page brief")
    parts.add_argument(
        "--section",
        dest="sections",
        action="append",
        choices=names,
        metavar="NAME",
        help=f"write only this section; repeat for more: {', '.join(names)}",
    )
    aims.add_argument(
        "--budget", type=_budget, metavar="US$", help="recommend the best that fits this, a year"
    )
    aims.add_argument(
        "--eliminate-by",
        type=_counting_number,
        metavar="YEAR",
        help="recommend the cheapest that reaches elimination by then",
    )
    aims.add_argument("--best-value", action="store_true", help="pass over any saved budget")
    parser.add_argument(
        "--deaths", action="store_true", help="spend the budget on averting most deaths"
    )
    parser.add_argument(
        "--planning-years",
        type=_counting_number,
        metavar="N",
        help=f"the years that the budget covers (default: {PLANNING_YEARS})",
    )


def _budget(text: str) -> float:
    with suppress(ValueError):
        if 0 <= float(text) < math.inf:
            return float(text)
    raise ArgumentTypeError(f"expected a number of dollars, 0 or more, but found '{text}'")


def _counting_number(text: str) -> int:
    if text.isdecimal() and int(text) > 0:
        return int(text)
    raise ArgumentTypeError(f"expected a whole number, 1 or more, but found '{text}'")


def report(arguments: Namespace) -> bool:
    """Does `stagesim report`, from saved results if they are up to date, or else from a new run."""
    from stagesim_gui.report import writer

    path = Path(arguments.out)
    writer.check_name(path)
    project = load_for_output(arguments, ())
    if path.is_dir():
        raise InputError("It is a folder. Expected the name of a file.", path)
    request = _request(arguments, project)
    results = _saved_results(arguments, project)
    if results is not None:
        print(f"Used the results saved in {arguments.source}, which are up to date.")
    disk.make_folder(path.parent)  # Better to fail now than after the run.
    results = results or _run(arguments, project)
    with writer.in_language(arguments.language):
        writer.write_report(results, path, request)
    print(f"Wrote {path}")
    return True


def _request(arguments: Namespace, project: Project) -> Request:
    """What the options ask for. Raises InputError, before any run, if the model cannot give it."""
    sections = (
        [Section.BRIEF] if arguments.brief else [*map(Section, arguments.sections or Section)]
    )
    question = _question(arguments, project)
    stakes = project.model.stakes
    if stakes is None and (question != Question() or all(s.needs_costs for s in sections)):
        message = "This model reports no costs, so it has no brief, budget or CHEERS checklist."
        raise InputError(message, arguments.source)
    if stakes and stakes.elimination is None and question.eliminate_by is not None:
        raise InputError("This model has no year of elimination.", arguments.source)
    if arguments.deaths and question.budget is None:
        raise InputError("--deaths needs a --budget to spend.")
    scenario = arguments.scenarios[-1] if arguments.scenarios else ""
    return Request(sections, question, scenario, _source(arguments))


def _question(arguments: Namespace, project: Project) -> Question:
    """The question that the options ask or, if they give no aim, that saved with the project."""
    question = Question(arguments.budget, eliminate_by=arguments.eliminate_by)
    if question == Question() and not arguments.best_value and project.model.stakes is not None:
        question = Question.kept_in(project.bookmark)
    return replace(
        question,
        counts_deaths=arguments.deaths or question.counts_deaths,
        planning_years=arguments.planning_years or question.planning_years,
    )


def _run(arguments: Namespace, project: Project) -> Results:
    names = (*_SIZES, "scenarios", "workers", "scheduler")
    options = {name: value for name in names if (value := getattr(arguments, name)) is not None}
    with disk.naming(arguments.source):
        return api.run(project, progress=True, **options)


def _saved_results(arguments: Namespace, project: Project) -> Results | None:
    """The results in the project file, if they can stand in for a new run.

    They must be of these inputs, this version, and the scenarios and any sizes asked for.
    """
    if Path(arguments.source).suffix.lower() != open_and_save.PROJECT_SUFFIX:
        return None
    if (saved := open_and_save.open_source(arguments.source)[1]) is None:
        return None
    if needs_only_repricing(saved, project):
        saved = reprice(saved, project)
    record, scenarios = saved.record, arguments.scenarios or project.scenario_names
    is_current = (
        (saved.project.digest, record.version) == (project.digest, __version__)
        and set(saved.runs) == {project.reference, *scenarios}
        and all(getattr(arguments, name) in (None, getattr(record, name)) for name in _SIZES)
    )
    # A title, description or source may have been edited since, as none is in the digest.
    return replace(saved, project=project) if is_current else None


def _source(arguments: Namespace) -> list[str]:
    """The arguments that give this project again. A reader has no use for the writer's folders."""
    source = arguments.source
    parts = [source if source in api.examples() else Path(source).name]
    for option in ("survey", "update"):
        if name := getattr(arguments, option):
            parts += [f"--{option}", Path(name).name]
    parts += [part for text in arguments.survey_value for part in ("--survey-value", text)]
    parts += [part for name, value in arguments.set for part in ("--set", f"{name}={value}")]
    return parts + ["--without-fitted-sets"] * arguments.without_fitted_sets
