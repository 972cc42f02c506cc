"""What every kind of project file shares: its heading, and turning its grids into a project."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from stagesim_gui.files.newer_tables import starting_table
from stagesim_gui.language import tr
from stagesim_gui.models import get_model, model_names
from stagesim_gui.models.calibration import FitToRanges
from stagesim_gui.models.protocol import Model
from stagesim_gui.project.calibration_digests import counting_as_calibrated
from stagesim_gui.project.changes import Change
from stagesim_gui.project.fitted_sets import FittedSets
from stagesim_gui.project.project import Project
from stagesim_gui.project.scenarios import CHANGES, LIST, NO_SCENARIOS, Scenarios
from stagesim_gui.tables import fields
from stagesim_gui.tables.fields import CellError, Value, as_text
from stagesim_gui.tables.grid import GridReader, unread_table
from stagesim_gui.tables.problems import InputError, Problem
from stagesim_gui.tables.schema import VALUE, Key, TableSpec
from stagesim_gui.tables.survey import Survey, SurveySpec
from stagesim_gui.tables.table import Table, Tables

FORMAT_VERSION = 4
"""The format of project files and workbooks. Raise it, with a migration, when a table changes."""
FIRST_FORMAT_WITH_SCENARIOS = 2
"""Files of an earlier format have neither scenarios nor fitted sets."""

HEADING = (
    fields.text("title", "Title"),
    fields.text("status", "Status", optional=True),
    fields.text("description", "Description", optional=True),
    fields.choice("model", "Model", tuple(model_names())),
    fields.whole("format_version", "Format version", "", (1, 1_000_000)),
)

TableReading = tuple[GridReader | None, Table]
"""A table, and the reader that knows its place in the file: None if it is not from the file."""


class Readers(NamedTuple):
    """The functions that read each part of a project from one kind of file.

    Each raises InputError if there is nothing to read.
    """

    table: Callable[[TableSpec], TableReading]
    survey: Callable[[SurveySpec], Survey | None]
    fitted_sets: Callable[[Tables], FittedSets | None]
    newer_table: Callable[[Model, TableSpec], Table] = starting_table
    """Gives a table that the file's format does not have."""


class Heading(NamedTuple):
    """What a file says of itself before its tables, and any problems in that."""

    model: Model
    format_version: int
    texts: dict[str, str]
    """The project's title, status and description."""
    problems: list[Problem]


@dataclass(frozen=True)
class Assembled:
    """A project as it was read, with the problems that were found.

    If there are any, the project holds what could be read, and is fit only for a preview.
    """

    project: Project
    problems: list[Problem]

    def checked(self) -> Project:
        """The project. Raises InputError if there were problems."""
        if self.problems:
            raise InputError(self.problems)
        return self.project

    def noting(self, note: str) -> "Assembled":
        """A copy with this note put first among the project's import notes."""
        notes = (note, *self.project.import_notes)
        return replace(self, project=replace(self.project, import_notes=notes))


def heading_like(project: Project) -> Heading:
    """The heading that this project would have if it were saved now and read back."""
    texts = {"title": project.title, "status": project.status, "description": project.description}
    return Heading(project.model, FORMAT_VERSION, texts, [])


def heading_of(project: Project) -> dict[str, str | int]:
    """The heading to write into a project's file."""
    return {
        "title": project.title,
        "status": project.status,
        "description": project.description,
        "model": project.model.name,
        "format_version": FORMAT_VERSION,
    }


def read_heading(raw: Mapping[str, object], place_of: Callable[[fields.Field], str]) -> Heading:
    """Checks a file's heading and returns it. `place_of` says where a field is in the file.

    Raises InputError if the model or the format is unknown, as the tables cannot then be read.
    """
    heading: dict[str, Value] = {}
    problems = []
    for part in HEADING:
        try:
            heading[part.name] = part.parse(raw.get(part.name))
        except CellError as error:
            problems.append(Problem(str(error), place=place_of(part)))
    version = heading.pop("format_version", None)
    if isinstance(version, float) and version > FORMAT_VERSION:
        raise InputError(
            tr(
                "It was saved by a newer StageSim, in format {version:g}. This one reads "
                "formats up to {format_version}.",
                version=version,
                format_version=FORMAT_VERSION,
            )
        )
    if "model" not in heading or not isinstance(version, float):
        raise InputError(problems)
    model = get_model(as_text(heading.pop("model")))
    texts = {name: as_text(heading.get(name)) for name in ("title", "status", "description")}
    return Heading(model, int(version), texts, problems)


def assemble(heading: Heading, read: Readers, *, allow_draft: bool = False) -> Assembled:
    """Reads every part of a project, and finds every problem and its place in the file.

    A draft may break rules across cells, so that work saved half-way can be opened again.
    """
    model, version = heading.model, heading.format_version
    parts = _Parts(read, list(heading.problems))
    found = (
        parts.table(s) if s.since_format <= version else read.newer_table(model, s)
        for s in model.tables
    )
    project = Project(model, Tables(tuple(found), parts.survey(model)), **heading.texts)  # type: ignore[arg-type]
    if version >= FIRST_FORMAT_WITH_SCENARIOS:
        scenarios, sets = parts.scenarios(), parts.fitted_sets(project)
        later = [spec for spec in model.tables if spec.since_format > version]
        if sets and later and not parts.problems:  # A cell that could not be read has no digest.
            neutral = [starting_table(model, spec) for spec in later]
            sets = counting_as_calibrated(model, project.tables, sets, neutral)
        project = replace(project, scenarios=scenarios, fitted_sets=sets)
        project = project if parts.problems else project.with_descriptions_stamped()
    # The window offers no way to mend a scenario's name, or a change that cannot be understood.
    wanted = [p for p in project.problems if not allow_draft or p.table in (LIST, CHANGES)]
    problems = parts.problems + list(parts.located(project, wanted))
    notes = tuple(note for reader in parts.readers.values() if reader for note in reader.notes)
    return Assembled(replace(project, import_notes=notes) if notes else project, problems)


@dataclass
class _Parts:
    """Reads what it can, and collects the problems of the rest."""

    read: Readers
    problems: list[Problem]
    readers: dict[TableSpec | None, GridReader | None] = field(default_factory=dict)

    def table(self, spec: TableSpec) -> Table:
        try:
            reader, table = self.read.table(spec)
        except InputError as error:
            self.problems += error.problems
            return unread_table(spec)
        self.readers[spec] = reader
        self.problems += reader.problems if reader else []
        return table

    def scenarios(self) -> Scenarios:
        known = len(self.problems)
        found = Scenarios(self.table(LIST), self.table(CHANGES))
        return found if len(self.problems) == known else NO_SCENARIOS

    def fitted_sets(self, project: Project) -> FittedSets | None:
        try:
            is_used = isinstance(project.model.calibration_method, FitToRanges)
            return self.read.fitted_sets(project.tables) if is_used else None
        except InputError as error:
            self.problems += error.problems
            return None

    def survey(self, model: Model) -> Survey | None:
        try:
            return None if model.survey is None else self.read.survey(model.survey) or None
        except InputError as error:
            self.problems += error.problems
            return None

    def located(self, project: Project, problems: list[Problem]) -> Iterator[Problem]:
        """The problems with their places in the file, but for those of tables not fully read."""
        for problem in problems:
            reader, of_changes = self.readers.get(problem.table), self.readers.get(CHANGES)
            if problem.table is not None and problem.table not in self.readers:
                continue  # That it could not be read says all.
            if reader is not None and not reader.is_complete:
                continue
            if of_changes and (change := _change_behind(project, problem)):
                at_change = Problem("", CHANGES, change.record.key, VALUE)
                yield replace(problem, place=of_changes.locate(at_change).place)
            else:
                yield reader.locate(problem) if reader else problem


def _change_behind(project: Project, problem: Problem) -> Change | None:
    """The scenario's change that a problem points to, if there is one."""
    if not problem.scenario or problem.table is None or problem.key is None:
        return None
    changes = project.applied[problem.scenario].changes_to(problem.table)
    in_row = (change for (key, _), change in changes.items() if key == problem.key)
    return changes.get((problem.key, problem.column)) or next(in_row, None)


def encode_values(values: Mapping[str, Value]) -> dict[str, str]:
    """A row's cells as text, for saving."""
    return {column: as_text(value) for column, value in values.items()}


def decode_values(spec: TableSpec, key: Key, raw: object) -> dict[str, Value]:
    """A row's cells from what `encode_values` gave. Raises ValueError for anything else."""
    if not isinstance(raw, dict) or not set(raw) <= set(spec.all_columns):
        raise ValueError(raw)
    return {column: spec.field(key, column).or_empty.parse(value) for column, value in raw.items()}
