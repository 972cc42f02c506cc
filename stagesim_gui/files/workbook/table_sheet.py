"""One table as one sheet, out and in."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import cast

from openpyxl.cell.cell import Cell
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from stagesim_gui.files import project_format
from stagesim_gui.files.workbook import style
from stagesim_gui.files.workbook.cell_rules import add_rules
from stagesim_gui.files.workbook.origins import ORIGIN_COLUMN, origin_record, with_origins
from stagesim_gui.language import tr
from stagesim_gui.tables.fields import COUNT_UNIT, Field, Kind, simplified
from stagesim_gui.tables.grid import Grid, GridReader, Place, heading
from stagesim_gui.tables.problems import Problem
from stagesim_gui.tables.scale import gaps_from
from stagesim_gui.tables.schema import BASIS, NOTE, SOURCE, VALUE, Key, TableSpec
from stagesim_gui.tables.table import Row, Table

HEADER_ROW = 4
SPARE_ROWS = 10
"""Marked input rows under a table that takes new rows."""

_POINTS_PER_LINE = 13.5


@dataclass(frozen=True)
class _Column:
    name: str
    title: str
    width: int
    is_hidden: bool = False


_LABEL = _Column("_label", "Description", 40)
_UNIT = _Column("_unit", "Unit", 12)
_HELP = _Column("_help", "Meaning", 48)
_RECORD = _Column("_origin", ORIGIN_COLUMN, 12, is_hidden=True)


def _layout(spec: TableSpec) -> list[_Column]:
    def column(field: Field, width: int) -> _Column:
        return _Column(field.name, heading(field), width, field.is_internal)

    narrow = 15 if len(spec.columns) < 6 else 11
    keys = [
        column(key, 34 if key.kind is Kind.TEXT else 26 if key.choices else 14) for key in spec.keys
    ]
    inputs = [column(f, 60 if f.kind is Kind.TEXT else narrow) for f in spec.input_columns]
    origin = [column(BASIS, 11), column(SOURCE, 46), column(NOTE, 56)]
    if spec.parameters:
        name = column(spec.keys[0], 40)
        return [_LABEL, inputs[0], _UNIT, *inputs[1:], _HELP, *origin, name, _RECORD]
    return [*keys, *inputs, *origin, _RECORD]


def write_table(sheet: Worksheet, table: Table, *, is_brief: bool = False) -> None:
    """Fills an empty sheet with a table: its title, its help, and its rows with their checks.

    If `is_brief`, each row has two lines, however long its source.
    """
    spec, layout = table.spec, _layout(table.spec)
    _write_top(sheet, spec, layout)
    blank = table.with_blank_row(0).rows[0]
    rows = [*table, *([blank] * SPARE_ROWS if spec.rows is None else [])]
    cells_of: dict[Field, list[Cell]] = {}
    for line, row in enumerate(rows, HEADER_ROW + 1):
        contents = {} if row is blank else _contents(table, row)
        for index, column in enumerate(layout, 1):
            cell = cast(Cell, sheet.cell(line, index))
            field = _input_field(spec, row.key, column.name)
            style.put(cell, contents.get(column.name), _style_of(column, field))
            if field is not None:
                cells_of.setdefault(field, []).append(cell)
        # Spreadsheets do not fit a row to wrapped text until it is edited.
        lines = max(_lines(contents.get(c.name), c.width) for c in layout if not c.is_hidden)
        sheet.row_dimensions[line].height = _POINTS_PER_LINE * (2 if is_brief else lines) + 3
    add_rules(sheet, cells_of)


def _write_top(sheet: Worksheet, spec: TableSpec, layout: list[_Column]) -> None:
    frozen = 1 if spec.parameters else len(spec.keys)
    last = min(len(layout) - 1, 6)
    style.put(cast(Cell, sheet["A1"]), spec.title, style.TITLE)
    more = " You can add and remove rows." if spec.rows is None else ""
    style.put(cast(Cell, sheet["A2"]), spec.help + more, style.HELP)
    sheet.merge_cells(start_row=2, start_column=1, end_row=2, end_column=last)
    help_lines = _lines(spec.help + more, sum(column.width for column in layout[:last]))
    sheet.row_dimensions[2].height = _POINTS_PER_LINE * help_lines + 3
    sheet.row_dimensions[HEADER_ROW - 1].height = 6
    header_lines = max(_lines(column.title, column.width - 3) for column in layout)
    sheet.row_dimensions[HEADER_ROW].height = _POINTS_PER_LINE * header_lines + 6
    for index, column in enumerate(layout, 1):
        style.put(cast(Cell, sheet.cell(HEADER_ROW, index)), column.title, style.HEADER)
        dimension = sheet.column_dimensions[get_column_letter(index)]
        dimension.width, dimension.hidden = column.width, column.is_hidden
    sheet.freeze_panes = f"{get_column_letter(frozen + 1)}{HEADER_ROW + 1}"
    sheet.sheet_view.showGridLines = False


def _lines(content: object, width: int) -> int:
    return max(1, math.ceil(len(content) / width)) if isinstance(content, str) else 1


def _contents(table: Table, row: Row) -> dict[str, object]:
    contents: dict[str, object] = {
        **row.cells,
        BASIS.name: table.shown_basis(row).value,
        SOURCE.name: table.shown_source(row),
        _RECORD.name: origin_record(table.spec, row),
    }
    if table.spec.parameters:
        field = table.spec.field(row.key, VALUE)
        contents |= {_LABEL.name: field.label, _UNIT.name: field.unit, _HELP.name: field.help}
    return contents


def _input_field(spec: TableSpec, key: Key, name: str) -> Field | None:
    is_fixed_key = spec.rows is not None and any(name == part.name for part in spec.keys)
    field = None if is_fixed_key or name not in spec.all_columns else spec.field(key, name)
    return None if field and field.must_be_empty else field


def _style_of(column: _Column, field: Field | None) -> str:
    if column is _RECORD:
        return style.SECTION  # Any style that does not wrap, which would make the row tall.
    if field in (BASIS, SOURCE, NOTE) or column in (_HELP, _UNIT) or column.name == "parameter":
        return style.REMARK
    if field is None:
        return style.LABEL
    if not field.is_numeric and field.kind is not Kind.ANY:
        return style.TEXT_INPUT
    return style.COUNT_INPUT if field.unit == COUNT_UNIT else style.NUMBER_INPUT


def read_table(
    spec: TableSpec,
    grid: Grid,
    place: Place,
    before: Table | None,
    *,
    is_users_own: bool = False,
    file_name: str = "",
    hidden_columns: Iterable[str] = (),
) -> project_format.TableReading:
    """A table from a sheet or a CSV file, with the reader that holds its problems and notes.

    `before` is the table that it will replace. It fills in columns that may be missing, and shows
    what scale to expect. The sources in a file that `is_users_own` are taken at their word.
    """
    reader = GridReader(spec, grid, place, is_users_own=before is not None, file_name=file_name)
    table = reader.read()
    if spec.parameters:
        reader.problems += [*_mislabelled_rows(reader), *_changed_units(reader)]
    if before is not None and not reader.problems:
        _query_scale(reader, table, before)
    if reader.problems:
        return reader, table
    reader.note_other_columns(
        [*hidden_columns, *(c.title for c in (_LABEL, _UNIT, _HELP, _RECORD))]
    )
    expected = {name for name, column in spec.all_columns.items() if not column.is_internal}
    if before is not None and not expected <= reader.column_index.keys():
        return reader, _on_top_of(before, table, reader)
    is_vouched_for = is_users_own and reader.extra_column(ORIGIN_COLUMN) is None
    return reader, table if is_vouched_for else with_origins(table, reader)


def _query_scale(reader: GridReader, table: Table, before: Table) -> None:
    """Refuses what looks like thousands unless the file says otherwise, and notes other gaps."""
    for gap in gaps_from(before, table):
        column, unit = gap.column, gap.likely_unit
        at = reader.header_line, reader.column_index[column.name]
        if unit is None or column.name not in reader.units.unstated:
            reader.note(str(gap), *at)
            continue
        message = tr(
            "{doubt}. Head it '{theirs}' or, if the values are right, '{ours}'",
            doubt=gap,
            theirs=f"{column.label} ({unit.label})",
            ours=heading(column),
        )
        reader.problems.append(Problem(message, place=reader.place(*at)))


def _on_top_of(before: Table, table: Table, reader: GridReader) -> Table:
    """The table as if each cell that the file has had been typed into `before`."""

    def typed(row: Row) -> Row:
        edited = Table(table.spec, (before.row(*row.key),))
        for name in (name for name in table.spec.all_columns if name in reader.column_index):
            if row.cells[name] != before.row(*row.key).cells[name]:
                edited = edited.with_value(0, name, row.cells[name])
        return edited.rows[0]

    return Table(table.spec, tuple(typed(r) if r.key in before.position else r for r in table))


def _mislabelled_rows(reader: GridReader) -> Iterator[Problem]:
    """A row is known by its name, at the far right. Moving only some columns would part the two."""
    column = reader.extra_column(_LABEL.title)
    labels = {simplified(parameter.label) for parameter in reader.spec.parameters}
    for key, line in reader.line_of_key.items():
        expected, found = reader.spec.field(key, VALUE).label, reader.raw(line, column)
        if simplified(found) in labels - {simplified(expected)}:
            message = tr(
                "expected '{expected}' in the row named {name}, but found '{found}'. Move whole "
                "rows",
                expected=expected,
                name=key[0],
                found=found,
            )
            yield Problem(message, place=reader.place(line, column))


def _changed_units(reader: GridReader) -> Iterator[Problem]:
    column = reader.extra_column(_UNIT.title)
    for key, line in reader.line_of_key.items():
        expected, found = reader.spec.field(key, VALUE).unit, reader.raw(line, column)
        if simplified(found) not in ("", simplified(expected)):
            message = tr(
                "expected the unit '{expected}', which cannot be changed, but found '{found}'",
                expected=expected,
                found=found,
            )
            yield Problem(message, reader.spec, key, place=reader.place(line, column))
