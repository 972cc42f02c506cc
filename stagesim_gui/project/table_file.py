"""Rows for one table, such as a study's observations, from the analyst's own file."""

import csv
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from stagesim_gui.project import disk
from stagesim_gui.project.text_file import TEXT_SUFFIXES, place_in_text, text_rows
from stagesim_gui.project.workbook.sheets import place_in_sheet, read_sheets
from stagesim_gui.tables.grid import GridReader, spellings_of
from stagesim_gui.tables.problems import InputError
from stagesim_gui.tables.schema import SOURCE, TableSpec
from stagesim_gui.tables.table import Row, Table

SUFFIXES = (*TEXT_SUFFIXES, ".xlsx", ".xlsm")


def with_rows_from(table: Table, path: Path) -> Table:
    """A row takes the place of one with the same keys. Raises InputError with every problem."""
    with disk.reading(path):
        reader = _reader(table.spec, path)
        rows = reader.read().rows
        if reader.problems or not rows:
            raise InputError(reader.problems or "Expected rows under the header, but found none.")
    sourced = (Row(r.key, {**r.cells, SOURCE.name: r.text(SOURCE.name) or path.name}) for r in rows)
    return Table(table.spec, tuple({row.key: row for row in (*table, *sourced)}.values()))


def _reader(spec: TableSpec, path: Path) -> GridReader:
    if path.suffix.lower() in TEXT_SUFFIXES:
        try:
            grid = list(text_rows(path, set(spellings_of(spec))))
        except csv.Error as error:
            raise InputError(f"Expected a CSV file, but it could not be read: {error}.") from None
        return GridReader(spec, grid, place_in_text, is_users_own=True)
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(f"Expected a file whose name ends in {', '.join(SUFFIXES)}.")
    sheets = [*_candidates(spec, path)]
    if len(sheets) != 1:
        raise InputError(
            f"Expected one sheet, or one named '{spec.title}', but found {len(sheets)}."
        )
    return sheets[0]


def _candidates(spec: TableSpec, path: Path) -> Iterator[GridReader]:
    sheets = [sheet for sheet in read_sheets(path).values() if any(sheet[1])]
    for title, grid in [sheet for sheet in sheets if sheet[0] == spec.title] or sheets:
        yield GridReader(spec, grid, partial(place_in_sheet, title), is_users_own=True)
