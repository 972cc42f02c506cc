"""What every kind of project file shares: its heading, and turning its grids into a project."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

from stagesim_gui.models import get_model, model_names
from stagesim_gui.models.protocol import Model
from stagesim_gui.project.project import Project
from stagesim_gui.tables import fields
from stagesim_gui.tables.fields import CellError, Value, as_text
from stagesim_gui.tables.grid import GridReader, unread_table
from stagesim_gui.tables.problems import InputError, Problem
from stagesim_gui.tables.schema import Key, TableSpec
from stagesim_gui.tables.table import Table, Tables
from stagesim_gui.tables.validation import check_tables

FORMAT_VERSION = 1
"""Of the project file and the workbook alike. Raise it, with a migration, when a table changes."""

HEADING = (
    fields.text("title", "Title"),
    fields.text("status", "Status", optional=True),
    fields.text("description", "Description", optional=True),
    fields.choice("model", "Model", tuple(model_names())),
    fields.whole("format_version", "Format version", "", (1, 1_000_000)),
)

Reading = tuple[GridReader, Table]
ReadTable = Callable[[TableSpec], Reading | Problem]


class Heading(NamedTuple):
    model: Model
    texts: dict[str, str]
    """The project's title, status and description."""
    problems: list[Problem]


def heading_of(project: Project) -> dict[str, str | int]:
    return {
        "title": project.title,
        "status": project.status,
        "description": project.description,
        "model": project.model.name,
        "format_version": FORMAT_VERSION,
    }


def read_heading(raw: Mapping[str, object], place_of: Callable[[fields.Field], str]) -> Heading:
    """Raises InputError if the tables cannot even be looked for."""
    heading: dict[str, Value] = {}
    problems = []
    for field in HEADING:
        try:
            heading[field.name] = field.parse(raw.get(field.name))
        except CellError as error:
            problems.append(Problem(str(error), place=place_of(field)))
    version = heading.pop("format_version", None)
    if isinstance(version, float) and version > FORMAT_VERSION:
        raise InputError(
            f"It was saved by a newer StageSim, in format {version:g}. This one reads formats up "
            f"to {FORMAT_VERSION}."
        )
    if "model" not in heading or version is None:
        raise InputError(problems)
    model = get_model(as_text(heading.pop("model")))
    return Heading(model, {name: as_text(value) for name, value in heading.items()}, problems)


def assemble(heading: Heading, read: ReadTable, *, allow_draft: bool = False) -> Project:
    """Raises InputError with every problem and its place.

    A draft may break rules across cells, so that work saved half-way can be opened again.
    """
    model, problems = heading.model, list(heading.problems)
    readers: dict[TableSpec | None, GridReader] = {}
    tables = []
    for spec in model.tables:
        reading = read(spec)
        if isinstance(reading, Problem):
            problems.append(reading)
            tables.append(unread_table(spec))
        else:
            readers[spec] = reading[0]
            problems += reading[0].problems
            tables.append(reading[1])
    if not allow_draft:
        problems += [
            readers[problem.table].locate(problem)
            for problem in check_tables(Tables(tuple(tables)), model.rules)
            if problem.table in readers and readers[problem.table].is_complete
        ]
    if problems:
        raise InputError(problems)
    return Project(model, Tables(tuple(tables)), **heading.texts)


def encode_values(values: Mapping[str, Value]) -> dict[str, str]:
    return {column: as_text(value) for column, value in values.items()}


def decode_values(spec: TableSpec, key: Key, raw: object) -> dict[str, Value]:
    """Cells of this row from `encode_values`. Raises ValueError if it is anything else."""
    if not isinstance(raw, dict) or not set(raw) <= set(spec.all_columns):
        raise ValueError(raw)
    return {
        column: replace(spec.field(key, column), optional=True).parse(value)
        for column, value in raw.items()
    }
