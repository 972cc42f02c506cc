"""The contents of tables. Nothing here changes: an edit gives a new table."""

import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self, cast

import numpy as np
from numpy.typing import NDArray

from stagesim_gui.language import tr
from stagesim_gui.tables.ages import AgeBand
from stagesim_gui.tables.fields import LONGEST_TEXT, CellError, Value, as_text
from stagesim_gui.tables.problems import Problem
from stagesim_gui.tables.schema import BASIS, SOURCE, VALUE, Basis, Key, TableSpec
from stagesim_gui.tables.survey import Survey


@dataclass(frozen=True)
class Row:
    """One row of a table. Its key is the values of the table's key columns."""

    key: Key
    cells: Mapping[str, Value]
    """Every column by name: keys, values, prior range, basis, source and note."""
    replaced: Mapping[str, Value] = field(default_factory=dict)
    """What the source gave, for each value that the user has since overwritten."""

    def number(self, column: str = VALUE) -> float:
        """The number in a column, or NaN if the cell is empty."""
        value = self.cells[column]
        return value if isinstance(value, float) else np.nan

    def band(self, column: str = "ages") -> AgeBand:
        """The band of ages in a column."""
        return cast(AgeBand, self.cells[column])

    def text(self, column: str) -> str:
        """A cell as files hold it, or no text if it is empty."""
        return as_text(self.cells[column])

    def basis(self, column: str) -> Basis:
        """The basis of one value. An overwritten value has lost that of its source."""
        return Basis.ENTERED if column in self.replaced else Basis(self.text(BASIS.name))

    def adapted(self) -> "Row":
        """A copy that counts as the user's own, for when its source cannot speak for it."""
        source = self.text(SOURCE.name)
        if source and self.text(BASIS.name) != Basis.ENTERED:
            source = f"Adapted by the user from: {source}"[:LONGEST_TEXT].strip()
        origin = {BASIS.name: Basis.ENTERED.value, SOURCE.name: source or None}
        return Row(self.key, {**self.cells, **origin})


def new_row(spec: TableSpec, key: Key, **values: Value) -> Row:
    """A row that counts as entered by the user. The cells that are not given are empty."""
    cells: dict[str, Value] = dict.fromkeys(spec.all_columns)
    cells.update(zip((part.name for part in spec.keys), key, strict=True))
    return Row(key, {**cells, BASIS.name: Basis.ENTERED.value, **values})


@dataclass(frozen=True)
class Table:
    """The rows of one table, with its declaration."""

    spec: TableSpec
    rows: tuple[Row, ...]

    def __iter__(self) -> Iterator[Row]:
        return iter(self.rows)

    @cached_property
    def position(self) -> dict[Key, int]:
        """The index of each row, by its key."""
        return {row.key: index for index, row in enumerate(self.rows)}

    @cached_property
    def key_of_text(self) -> dict[str, Key]:
        """Each row's key, by the way that addresses write it."""
        return {",".join(map(as_text, key)): key for key in self.position}

    @cached_property
    def fingerprint(self) -> bytes:
        """The same only for tables with the same cells, in the same order."""
        return hashlib.sha256(
            repr([sorted(row.cells.items()) for row in self.rows]).encode()
        ).digest()

    def __hash__(self) -> int:
        return hash(self.fingerprint)

    def row(self, *key: Value) -> Row:
        """The row with this key. Raises KeyError if there is none."""
        return self.rows[self.position[key]]

    def numbers(self, column: str = VALUE) -> NDArray[np.float64]:
        """The numbers in a column, with NaN for an empty cell."""
        return np.array([row.number(column) for row in self.rows], dtype=np.float64)

    def matrix(self) -> NDArray[np.float64]:
        """All the values, as rows by columns."""
        return np.column_stack([self.numbers(column.name) for column in self.spec.columns])

    def problem(self, message: str, key: Key | None = None, column: str | None = None) -> Problem:
        """A problem in this table or, given a key and a column, in one row or cell."""
        return Problem(message, self.spec, key, column)

    def shown_basis(self, row: Row) -> Basis:
        """The one basis shown beside a row, which must never vouch for an overwritten value."""
        return Basis.ENTERED if row.replaced else Basis(row.text(BASIS.name))

    def shown_source(self, row: Row) -> str:
        """The source shown beside a row. After an edit it says what the values were."""
        source = row.text(SOURCE.name)
        if not row.replaced:
            return source
        columns = [column for column in self.spec.columns if column.name in row.replaced]
        changes = ", ".join(
            (f"{column.label} " if len(self.spec.columns) > 1 else "")
            + f"was {as_text(row.replaced[column.name]) or 'empty'}"
            for column in columns
        )
        origin = ": ".join(part for part in (row.text(BASIS.name), source) if part)
        return f"Changed by the user; {changes} ({origin})"[:LONGEST_TEXT].strip()

    def with_cell(self, index: int, column: str, raw: object) -> Self:
        """This table after the user enters `raw`. Raises CellError if the cell cannot hold it."""
        row = self.rows[index]
        return self.with_value(index, column, self.spec.field(row.key, column).parse(raw))

    def with_value(self, index: int, column: str, value: Value) -> Self:
        """A copy with a value that is already checked, keeping track of what it replaced."""
        row = self.rows[index]
        if column in (BASIS.name, SOURCE.name):
            row = self._with_provenance(row, column, value)
        else:
            row = self._with_value(row, column, value)
        return replace(self, rows=(*self.rows[:index], row, *self.rows[index + 1 :]))

    def _with_provenance(self, row: Row, column: str, value: Value) -> Row:
        """A new basis or source speaks for the values as they now stand."""
        shown = {BASIS.name: self.shown_basis(row).value, SOURCE.name: self.shown_source(row)}
        if as_text(value) == shown[column]:
            return row
        forgotten = {BASIS.name: Basis.ENTERED.value, SOURCE.name: None} if row.replaced else {}
        return Row(row.key, {**row.cells, **forgotten, column: value})

    def _with_value(self, row: Row, column: str, value: Value) -> Row:
        cells = {**row.cells, column: value}
        key = tuple(cells[part.name] for part in self.spec.keys)
        if key != row.key and self.spec.rows is not None:
            raise CellError(tr("the rows of this table are fixed"))
        replaced = dict(row.replaced)
        is_value = any(column == candidate.name for candidate in self.spec.columns)
        has_origin = row.text(BASIS.name) != Basis.ENTERED or row.text(SOURCE.name)
        if is_value and has_origin and replaced.setdefault(column, row.cells[column]) == value:
            del replaced[column]
        if key != row.key:  # The source said nothing about another age, year or study.
            return Row(key, cells).adapted()
        return Row(key, cells, replaced)

    def with_blank_row(self, index: int) -> Self:
        """A copy with an empty row put in at this index."""
        row = new_row(self.spec, (None,) * len(self.spec.keys))
        return replace(self, rows=(*self.rows[:index], row, *self.rows[index:]))

    def without_rows(self, indices: set[int]) -> Self:
        """A copy without the rows at these indices."""
        return replace(self, rows=tuple(r for i, r in enumerate(self.rows) if i not in indices))


@dataclass(frozen=True)
class Tables:
    """All the tables of one model, in the order of their declaration."""

    tables: tuple[Table, ...]
    survey: Survey | None = None

    def __iter__(self) -> Iterator[Table]:
        return iter(self.tables)

    def __getitem__(self, spec: TableSpec) -> Table:
        return self.by_name[spec.name]

    @cached_property
    def by_name(self) -> dict[str, Table]:
        return {table.spec.name: table for table in self.tables}

    @cached_property
    def table_of_parameter(self) -> dict[str, Table]:
        """The table that holds each single-valued parameter, by the parameter's name."""
        return {p.name: table for table in self.tables for p in table.spec.parameters}

    def number(self, parameter: str) -> float:
        """The value of a single-valued parameter, or NaN if it is empty."""
        return self.table_of_parameter[parameter].row(parameter).number()

    def text(self, parameter: str) -> str:
        """The value of a single-valued parameter, as text."""
        return self.table_of_parameter[parameter].row(parameter).text(VALUE)

    def problem(self, message: str, parameter: str) -> Problem:
        """A problem with a single-valued parameter."""
        return self.table_of_parameter[parameter].problem(message, (parameter,), VALUE)

    def with_table(self, table: Table) -> Self:
        """A copy with this table in place of the one with the same declaration."""
        return replace(self, tables=tuple(table if t.spec is table.spec else t for t in self))
