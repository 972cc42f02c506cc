"""A country's tables while they are being made. They start as those that the examples share."""

import csv
import io
from collections.abc import Iterable, Mapping

from stagesim_gui.system.resources import COMMON, example_text
from stagesim_gui.tables.fields import as_text
from stagesim_gui.tables.schema import BASIS, NOTE, SOURCE, Basis

Record = dict[str, str]
"""A row as a CSV file holds it, by the column's name."""


def origin(basis: Basis | str, source: str, note: str = "") -> Record:
    """The three cells that say where a row's values come from."""
    return {BASIS.name: str(basis), SOURCE.name: source, NOTE.name: note}


def assumed(note: str = "") -> Record:
    """Those three cells for a value that is a judgement."""
    return origin(Basis.ASSUMED, "StageSim assumption", note)


def example_rows(example: str, table: str) -> list[Record]:
    """The rows of a table in a worked example's own folder, or in `common`."""
    return list(csv.DictReader(io.StringIO(example_text(f"hpv/{example}", f"{table}.csv") or "")))


class Draft:
    """Tables as rows of text, by name. They are read and checked later, as any file is."""

    def __init__(self) -> None:
        self._tables: dict[str, list[Record]] = {}

    def rows(self, table: str) -> list[Record]:
        """A table's rows as they now stand."""
        return self._tables[table] if table in self._tables else example_rows(COMMON, table)

    def put(self, table: str, rows: Iterable[Mapping[str, object]]) -> None:
        """Gives a table these rows in place of its own. A cell that is left out is empty."""
        self._tables[table] = [_record(row) for row in rows]

    def add(self, table: str, rows: Iterable[Mapping[str, object]]) -> None:
        """Adds rows to the end of a table."""
        self.put(table, [*self.rows(table), *rows])

    def set(self, table: str, parameter: str, **cells: object) -> None:
        """Changes cells in one row of a table of single-valued parameters."""
        rows = self._tables[table] = self.rows(table)
        (row,) = (row for row in rows if row["parameter"] == parameter)
        row.update(_record(cells))

    def texts(self) -> dict[str, str]:
        """The CSV text of each table that was given rows, by its file's name."""
        return {f"{name}.csv": _as_csv(rows) for name, rows in self._tables.items() if rows}


def _record(cells: Mapping[str, object]) -> Record:
    return {
        column: as_text(cell) if cell is None or isinstance(cell, float) else str(cell)
        for column, cell in cells.items()
    }


def _as_csv(rows: list[Record]) -> str:
    text = io.StringIO()
    columns = list(dict.fromkeys(column for row in rows for column in row))
    writer = csv.DictWriter(text, columns, lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()
