"""Keeps a source from vouching for a value that was changed in a spreadsheet.

A hidden column holds each row's values and origin as they were exported. On import, what differs
from them is treated as if it had been typed into the window.
"""

import json
from collections.abc import Iterator

from stagesim_gui.files.project_format import decode_values, encode_values
from stagesim_gui.tables.grid import GridReader
from stagesim_gui.tables.schema import BASIS, SOURCE, TableSpec
from stagesim_gui.tables.table import Row, Table

ORIGIN_COLUMN = "As exported"


def origin_record(spec: TableSpec, row: Row) -> str:
    """The text of a row's hidden cell: its values, basis and source, as JSON."""
    cells = {name: row.cells[name] for name in _recorded(spec)}
    return json.dumps([encode_values(cells), encode_values(row.replaced)])


def _recorded(spec: TableSpec) -> list[str]:
    return [c.name for c in (*spec.keys, *spec.columns, BASIS, SOURCE) if not c.is_internal]


def with_origins(table: Table, reader: GridReader) -> Table:
    """The table, with each value that differs from its exported record marked as entered.

    Records are matched by key, since sorting may leave the hidden column behind.
    """
    exported = {row.key: row for row in _exported_rows(reader)}
    sources = {table.shown_source(row) for row in exported.values()}
    has_records = reader.extra_column(ORIGIN_COLUMN) is not None

    def restored(row: Row) -> Row:
        if row.key in exported:
            return _as_edited(table.spec, exported[row.key], row)
        is_new_source = has_records and row.text(SOURCE.name) not in sources - {""}
        return row if is_new_source else row.adapted()

    return Table(table.spec, tuple(map(restored, table)))


def _exported_rows(reader: GridReader) -> Iterator[Row]:
    spec, column = reader.spec, reader.extra_column(ORIGIN_COLUMN)
    needed = set(_recorded(spec))
    for line in range(reader.header_line + 1, len(reader.grid)):
        try:
            cells, replaced = json.loads(str(reader.raw(line, column)))
            key = tuple(part.parse(cells[part.name]) for part in spec.keys)
            row = Row(key, decode_values(spec, key, cells), decode_values(spec, key, replaced))
        except (ValueError, TypeError, KeyError, RecursionError):
            continue  # An empty line, or a row that the analyst added.
        if set(row.cells) == needed and row.cells[BASIS.name]:
            yield row


def _as_edited(spec: TableSpec, exported: Row, row: Row) -> Row:
    table = Table(spec, (Row(row.key, {**row.cells, **exported.cells}, exported.replaced),))
    shown = {SOURCE.name: table.shown_source(exported), BASIS.name: table.shown_basis(exported)}
    changed = [name for name, text in shown.items() if row.text(name) != text]
    for name in (*(column.name for column in spec.columns), *changed):
        table = table.with_cell(0, name, row.cells[name])
    return table.rows[0]
