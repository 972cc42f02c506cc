"""Reads a table from a grid of cells, whether that came from a sheet or from a CSV file."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from stagesim_gui.language import in_english, tr
from stagesim_gui.tables import fields
from stagesim_gui.tables.ages import AgeBand, bands_behind_date
from stagesim_gui.tables.fields import (
    CellError,
    Field,
    Kind,
    Value,
    as_text,
    is_prose,
    shown,
    simplified,
)
from stagesim_gui.tables.first_years import read_first_years
from stagesim_gui.tables.grid_units import GridUnits, unit_columns
from stagesim_gui.tables.problems import Problem
from stagesim_gui.tables.schema import BASIS, PRIOR_HIGH, PRIOR_LOW, Basis, Key, TableSpec
from stagesim_gui.tables.table import Row, Table
from stagesim_gui.tables.units import split_heading, units_in

Grid = Sequence[Sequence[object]]
Place = Callable[[int | None, int | None], str]
"""Names a row and a column of the grid, counted from 0, as the user knows them."""

HEADER_SEARCH_ROWS = 50
_SEX_SPELLINGS = fields.sex().spellings


def heading(column: Field) -> str:
    """A column's heading in an exported sheet, such as "Female (people)"."""
    return f"{column.label} ({column.unit})" if column.unit else column.label


def spellings_of(spec: TableSpec) -> dict[str, str]:
    """Each simplified way to head a column, with the column's name."""
    return {
        simplified(spelling): column.name
        for column in spec.all_columns.values()
        for label in (column.label, *(way for way, sex in _SEX_SPELLINGS if sex == column.name))
        for spelling in (column.name, label, heading(replace(column, label=label)))
    }


def columns_in(spec: TableSpec, cells: Sequence[object]) -> list[tuple[str, int]]:
    """The name and index of each of a table's columns in a row that may be its header.

    A heading may add a unit, as "Value (%)" does, unless the column is also there without one.
    """
    name_of = spellings_of(spec)
    exact = [(name_of[text], i) for i, text in enumerate(map(simplified, cells)) if text in name_of]
    missing = {column.name for column in spec.input_columns} - {name for name, _ in exact}
    labels = (split_heading(cell)[0] if isinstance(cell, str) else "" for cell in cells)
    return exact + [(name_of[t], i) for i, t in enumerate(labels) if name_of.get(t) in missing]


def unread_table(spec: TableSpec) -> Table:
    """Stands in for a table that could not be read, so that the others can still be checked."""
    return Table(spec, tuple(_unread_row(spec, key) for key in spec.rows or ()))


def _unread_cell(column: str) -> Value:
    """Scenarios and rules are still worked out, and they need each row to have a basis."""
    return Basis.ENTERED.value if column == BASIS.name else math.nan


def _unread_row(spec: TableSpec, key: Key) -> Row:
    cells = {name: _unread_cell(name) for name in spec.all_columns}
    cells.update(zip((part.name for part in spec.keys), key, strict=True))
    return Row(key, cells)


@dataclass
class GridReader:
    """Reads a table and collects its problems. A bad cell becomes NaN, and a bad row is lost."""

    spec: TableSpec
    grid: Grid
    place: Place
    allow_unfinished: bool = False
    """Leave empty cells and doubled rows to validation, as a saved draft may have them."""
    is_users_own: bool = False
    """Whether the user may have made the file, which then need not have the optional columns."""
    file_name: str = ""
    """The name of a file that holds only this table. Like a title, it may give a unit."""
    problems: list[Problem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """What was ignored or mended, which is no reason to refuse the file."""
    header_line: int = 0
    column_index: dict[str, int] = field(default_factory=dict)
    line_of_key: dict[Key, int] = field(default_factory=dict)
    lines: list[int] = field(default_factory=list)
    """The grid line of each row read, in the order of the table."""
    is_complete: bool = True
    """False if rows were lost, so that rules across this table's rows would only mislead."""

    units: GridUnits = field(init=False)
    _unit_columns: list[int] = field(default_factory=list)
    _band_of_line: dict[int, AgeBand] = field(default_factory=dict)
    _remark_lines: list[int] = field(default_factory=list)

    def read(self) -> Table:
        """The table, which is fit to use only if `problems` is then empty."""
        self._find_header()
        self._find_units()
        if any(key.name not in self.column_index for key in self.spec.keys):
            self.is_complete = False
            return unread_table(self.spec)
        self._report_rows_above_header()
        self._find_first_years()
        found = list(self._rows())
        self._account_for_units()
        if self.spec.rows is not None:
            by_key = {row.key: (line, row) for line, row in found}
            found = [by_key.get(key) or self._missing_row(key) for key in self.spec.rows]
        self.lines = [line for line, _ in found]
        return Table(self.spec, tuple(row for _, row in found))

    def locate(self, problem: Problem) -> Problem:
        """The problem, with its place in this grid."""
        line = None if problem.key is None else self.line_of_key.get(problem.key)
        column = self.column_index.get(problem.column or "") if line is not None else None
        return replace(problem, place=self.place(line, column))

    def extra_column(self, title: str) -> int | None:
        """The index of a column that is not part of the table's declaration."""
        header = [simplified(cell) for cell in self.grid[self.header_line]] if self.grid else []
        return header.index(simplified(title)) if simplified(title) in header else None

    def note_other_columns(self, expected: Iterable[str]) -> None:
        """Notes each column that holds something, and is neither read nor among `expected`."""
        known = {*self.column_index.values(), *self._unit_columns}
        known |= {index for index in map(self.extra_column, expected) if index is not None}
        lines = set(range(self.header_line, len(self.grid))) - set(self._remark_lines)
        rows = (self.grid[line] for line in lines)
        filled = {
            i
            for cells in rows
            for i, cell in enumerate(cells)
            if i not in known and simplified(cell)
        }
        for index in sorted(filled):
            title = as_text(self.raw(self.header_line, index)).strip()
            named = tr("the column {title} is ignored", title=repr(title))
            self.note(
                named if title else tr("the column with no heading is ignored"), *self._at(index)
            )

    def note(self, message: str, line: int, column: int | None = None) -> None:
        """Adds a note about a row or a cell."""
        self.notes.append(f"{Problem(message, place=self.place(line, column))}.")

    def raw(self, line: int, column: int | None) -> object:
        """A cell as the file has it, or None if there is no such cell."""
        cells = self.grid[line]
        return cells[column] if column is not None and column < len(cells) else None

    def _report(self, message: str, line: int | None = None, column: int | None = None) -> None:
        self.problems.append(Problem(message, self.spec, place=self.place(line, column)))

    def _find_header(self) -> None:
        candidates = []
        for cells in self.grid[:HEADER_SEARCH_ROWS]:
            candidates.append(columns_in(self.spec, cells))
            if len(candidates[-1]) >= len(self.spec.all_columns):
                break
        header = max(candidates, key=len, default=[])
        self.header_line = candidates.index(header) if header else 0
        for name, index in header:
            if self.column_index.setdefault(name, index) != index:
                label = self.spec.all_columns[name].label
                self._report(
                    tr("expected one column '{label}', but found a second", label=label),
                    *self._at(index),
                )
        for name, column in self.spec.all_columns.items():
            if name not in self.column_index and not self._may_be_missing(column):
                line = self.header_line if header else None
                self._report(
                    tr("expected a column '{heading}', but it is missing", heading=heading(column)),
                    line,
                )

    def _find_units(self) -> None:
        above = (as_text(cell) for cells in self.grid[: self.header_line] for cell in cells)
        titles = (text.replace(self.spec.help, "") for text in (*above, self.file_name))
        headings = {n: self.raw(self.header_line, i) for n, i in self.column_index.items()}
        self.units = GridUnits(self.spec, headings, set().union(*map(units_in, titles)))
        self._unit_columns = unit_columns(self.grid[self.header_line :], self.column_index.values())

    def _account_for_units(self) -> None:
        """Notes each conversion, and reports each unit that could not be applied with certainty."""
        for name, units in self.units.conversions().items():
            names = tr(" and ").join(f"'{tr(unit.label)}'" for unit in units)
            message = tr("the column's values are converted from {names}", names=names)
            self.note(message, *self._at(self.column_index[name]))
        for unit in sorted(self.units.unused_titles(), key=lambda unit: unit.worth):
            message = tr(
                "the title gives the unit '{unit}', which none of these columns can have",
                unit=tr(unit.label),
            )
            self._report(message, self.header_line)
        remarks = (cell for line in self._remark_lines for cell in self.grid[line])
        for name, unit in dict(self.units.in_doubt(remarks)).items():
            column = self.spec.all_columns[name]
            message = tr(
                "a footnote or another column has the unit '{unit}', but this column has none: "
                "head it '{theirs}' or '{ours}'",
                unit=tr(unit.label),
                theirs=f"{column.label} ({unit.label})",
                ours=heading(column),
            )
            self._report(message, *self._at(self.column_index[name]))

    def _find_first_years(self) -> None:
        keys = [self.column_index[column.name] for column in self.spec.keys]
        for column, index in zip(self.spec.keys, keys, strict=True):
            if column.kind is not Kind.AGES:
                continue
            cells = {
                line: (
                    tuple(simplified(self.raw(line, other)) for other in keys if other != index),
                    self.raw(line, index),
                )
                for line in range(self.header_line + 1, len(self.grid))
            }
            found = read_first_years(self.spec, cells)
            self._band_of_line = found.bands
            if found.bands:
                self.note(found.note, *self._at(index))
            for line, message in found.unclear.items():
                self._report(message, line, index)

    def _may_be_missing(self, column: Field) -> bool:
        is_optional = column.optional or column is BASIS or column.name in (PRIOR_LOW, PRIOR_HIGH)
        is_users_choice = self.is_users_own and is_optional and column not in self.spec.keys
        return is_users_choice or column.is_internal

    def _at(self, column: int) -> tuple[int, int]:
        return self.header_line, column

    def _report_rows_above_header(self) -> None:
        """Sorting a table with its header can put rows there, where they would be missed."""
        values = [self.column_index.get(column.name) for column in self.spec.columns]
        for line in range(self.header_line):
            if any(isinstance(self.raw(line, index), int | float) for index in values):
                self._report(
                    tr("expected the header above all rows, but this row comes first"), line
                )
                self.is_complete = False

    def _rows(self) -> Iterator[tuple[int, Row]]:
        for line in range(self.header_line + 1, len(self.grid)):
            if not any(texts := self._texts(line)) or texts == self._texts(self.header_line):
                continue
            key = self._key(line)
            if key is not None:
                self.line_of_key.setdefault(key, line)
                cells = dict(zip((part.name for part in self.spec.keys), key, strict=True))
                cells |= {
                    n: self._cell(line, key, n) for n in self.spec.all_columns if n not in cells
                }
                yield line, Row(key, cells)

    def _texts(self, line: int) -> list[str]:
        return [simplified(self.raw(line, index)) for index in self.column_index.values()]

    def _key_part(self, column: Field, line: int) -> Value:
        if column.kind is Kind.AGES and line in self._band_of_line:
            return self._band_of_line[line]
        raw = self.raw(line, self.column_index[column.name])
        bands = bands_behind_date(raw) if column.kind is Kind.AGES else set()
        if self.spec.rows is not None:
            bands &= {part for key in self.spec.rows for part in key}
        if len(bands) != 1:
            return self._lenient(column).parse(raw)
        self.note(
            tr("a date is read as the ages {bands}", bands=shown(min(bands))),
            line,
            self.column_index[column.name],
        )
        return min(bands)

    def _lenient(self, column: Field) -> Field:
        return column.or_empty if self.allow_unfinished and self.spec.rows is None else column

    def _key(self, line: int) -> Key | None:
        parts = []
        for column in self.spec.keys:
            index = self.column_index[column.name]
            try:
                parts.append(self._key_part(column, line))
            except CellError as error:
                if self._is_remark(line):
                    self._remark_lines.append(line)
                    self.note(tr("a row with only a remark is ignored"), line)
                    return None
                self._report(str(error), line, index)
                self.is_complete = self.spec.rows is not None
                return None
        return tuple(parts) if self._is_wanted(tuple(parts), line) else None

    def _is_remark(self, line: int) -> bool:
        """Whether a row is words alone, as a footnote is, so that no value could be lost."""
        return all(
            self._is_words(self.spec.all_columns[name], self.raw(line, index))
            for name, index in self.column_index.items()
            if simplified(self.raw(line, index))
        )

    def _is_words(self, column: Field, cell: object) -> bool:
        """Whether a cell is neither a valid key, nor a value or an attempt at one."""
        if not isinstance(cell, str) or not any(map(str.isalpha, cell)):
            return False
        if column.kind is Kind.TEXT:
            return True
        with suppress(CellError):
            column.parse(cell)
            return False
        return column in self.spec.keys or is_prose(cell)

    def _is_wanted(self, key: Key, line: int) -> bool:
        with in_english():  # As the file has it.
            label = self.spec.row_label(key)
        if self.spec.rows is not None and key not in self.spec.rows:
            self._report(
                tr("expected only the rows of an exported table, but found '{label}'", label=label),
                line,
            )
            return False
        if key in self.line_of_key and not (self.allow_unfinished and self.spec.rows is None):
            first = self.line_of_key[key] + 1
            if self._texts(line) == self._texts(first - 1):
                self.note(tr("it is the same as row {first}, and is ignored", first=first), line)
                return False
            self._report(
                tr(
                    "expected the row '{label}' once, but it is also in row {first}",
                    label=label,
                    first=first,
                ),
                line,
            )
            return False
        return True

    def _cell(self, line: int, key: Key, name: str) -> Value:
        if name not in self.column_index and not self._may_be_missing(self.spec.all_columns[name]):
            return _unread_cell(name)
        raw = self.raw(line, self.column_index.get(name))
        if name == BASIS.name and not simplified(raw):
            return Basis.ENTERED.value
        try:
            unit_cells = [self.raw(line, index) for index in self._unit_columns]
            return self.units.read(name, self._lenient(self.spec.field(key, name)), raw, unit_cells)
        except CellError as error:
            self.problems.append(self.locate(Problem(str(error), self.spec, key, name)))
            return _unread_cell(name)

    def _missing_row(self, key: Key) -> tuple[int, Row]:
        with in_english():  # As the file has it.
            label = self.spec.row_label(key)
        name = f" ({key[0]})" if self.spec.parameters else ""
        self._report(
            tr("expected a row '{label}'{name}, but it is missing", label=label, name=name)
        )
        return self.header_line, _unread_row(self.spec, key)
