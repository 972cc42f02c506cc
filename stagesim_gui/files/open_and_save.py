"""Opening whatever the user names, and writing projects and results where they ask."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from stagesim_gui.files.countries import find_country, load_country, nearest_countries
from stagesim_gui.files.examples import list_examples, load_example
from stagesim_gui.files.project_file import open_project, save_project
from stagesim_gui.files.result_files import OPTIONAL_FILES, RESULTS_FILE, RUN_FILE, results_to_texts
from stagesim_gui.files.workbook.front_sheets import FrontSheet
from stagesim_gui.files.workbook.read_inputs import import_workbook
from stagesim_gui.files.workbook.sheets import WORKBOOK_SUFFIXES
from stagesim_gui.files.workbook.write_inputs import export_workbook
from stagesim_gui.files.workbook.write_results import export_results_workbook
from stagesim_gui.language import tr
from stagesim_gui.project.project import Project
from stagesim_gui.results.results import Results
from stagesim_gui.system import disk
from stagesim_gui.tables.problems import InputError

PROJECT_SUFFIX, WORKBOOK_SUFFIX = ".stagesim", ".xlsx"
RESULTS_WORKBOOK = "results.xlsx"
RESULT_FILES = (RESULTS_WORKBOOK, RESULTS_FILE, *OPTIONAL_FILES, RUN_FILE)


def open_source(source: str | Path, *, allow_draft: bool = False) -> tuple[Project, Results | None]:
    """The project of an example, a country, a project file or a workbook, and any saved results."""
    names = [example.name for example in list_examples()]
    if str(source) in names:
        return load_example(str(source)), None
    path = Path(source)
    if path.suffix.lower() == PROJECT_SUFFIX:
        return open_project(path, allow_draft=allow_draft)
    if path.suffix.lower() in WORKBOOK_SUFFIXES:
        return import_workbook(path), None
    if country := find_country(str(source)):
        if country.refusal:
            raise InputError(country.refusal, source)
        return load_country(country), None
    raise InputError(_unknown(str(source), names), source)


def _unknown(source: str, examples: list[str]) -> str:
    """What to say of a source that is no file's, example's or country's name."""
    expected = tr(
        "Expected a project file ({suffix}), a workbook ({suffixes}) or the name of an "
        "example ({names}).",
        suffix=PROJECT_SUFFIX,
        suffixes=", ".join(WORKBOOK_SUFFIXES),
        names=", ".join(examples),
    )
    listed = tr("The command `stagesim countries` lists the countries that can be opened too.")
    near = [country.source for country in nearest_countries(source.rpartition("/")[2])]
    guess = [tr("The nearest names are: {names}.", names=", ".join(near))] if near else []
    return " ".join([*guess, expected, listed])


def write_project(project: Project, path: Path, results: Results | None = None) -> None:
    """Write a project file, with the results, or a workbook, according to the name's ending."""
    if path.suffix.lower() == PROJECT_SUFFIX:
        save_project(project, path, results)
    elif path.suffix.lower() == WORKBOOK_SUFFIX:
        export_workbook(project, path)
    else:
        raise InputError(
            tr(
                "Expected a name ending in {workbook_suffix} or {project_suffix}.",
                workbook_suffix=WORKBOOK_SUFFIX,
                project_suffix=PROJECT_SUFFIX,
            ),
            path,
        )


def write_results(results: Results, folder: Path, front: Sequence[FrontSheet] = ()) -> None:
    """Write a run's CSV files, record and workbook into the folder, in place of any earlier."""
    texts = results_to_texts(results)
    disk.write_together(
        folder, {**texts, RESULTS_WORKBOOK: partial(export_results_workbook, results, front=front)}
    )
    for name in set(OPTIONAL_FILES) - texts.keys():
        disk.remove(folder / name)  # An earlier run's would pass for this one's.


def refuse_to_replace(source: str | Path, target: Path) -> None:
    """Raises InputError if the target is the source, which may hold more than StageSim keeps."""
    if Path(source).resolve() == target.resolve():
        raise InputError(
            tr("It is the input, so it will not be replaced. Write elsewhere."), target
        )
