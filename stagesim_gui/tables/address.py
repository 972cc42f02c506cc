"""Cells by name: `natural_immunity_female`, or `death_rates[20 to 24].female` in any table."""

import difflib
import re
from contextlib import suppress

from stagesim_gui.language import tr
from stagesim_gui.tables.fields import CellError, as_text
from stagesim_gui.tables.problems import InputError
from stagesim_gui.tables.schema import VALUE, Key, TableSpec
from stagesim_gui.tables.table import Table, Tables

_ADDRESS = re.compile(r"(?P<table>\w+)\[(?P<key>.*)\](?:\.(?P<column>\w+))?")


def address_of(spec: TableSpec, key: Key, column: str | None) -> str:
    """The name of a cell or, with no column, of a row."""
    if spec.parameters:
        return as_text(key[0])
    row = f"{spec.name}[{_key_text(key)}]"
    return row if column is None or len(spec.columns) == 1 else f"{row}.{column}"


def find_cell(tables: Tables, name: str) -> tuple[Table, int, str]:
    """The table, row index and column that a name stands for."""
    table, key, column = parse_address(tables, name)
    if key not in table.position:
        raise _unknown_row(table, _key_text(key))
    return table, table.position[key], find_column(table, column)


def parse_address(tables: Tables, name: str) -> tuple[Table, Key, str | None]:
    """The table, key and column in a cell's name. Raises InputError if it names none.

    In a table that takes new rows, the row need not exist. The column is not checked.
    """
    if name in tables.table_of_parameter:
        return tables.table_of_parameter[name], (name,), VALUE
    match = _ADDRESS.fullmatch(name)
    if match is None:
        raise _unknown(
            tr("There is no parameter named '{name}'.", name=name),
            name,
            list(tables.table_of_parameter),
        )
    if match["table"] not in tables.by_name:
        name = match["table"]
        raise _unknown(
            tr("There is no table named '{name}'.", name=name), name, list(tables.by_name)
        )
    table = tables.by_name[match["table"]]
    return table, _parse_key(table, match["key"]), match["column"]


def _key_text(key: Key) -> str:
    return ",".join(map(as_text, key))


def _parse_key(table: Table, text: str) -> Key:
    if text in table.key_of_text:
        return table.key_of_text[text]
    fields = [field.or_empty for field in table.spec.keys]
    parts = text.rsplit(",", len(fields) - 1)
    if len(parts) == len(fields):
        with suppress(CellError):
            key = tuple(field.parse(part) for field, part in zip(fields, parts, strict=True))
            if table.spec.rows is None or key in table.position:
                return key
    raise _unknown_row(table, text)


def _unknown_row(table: Table, text: str) -> InputError:
    message = tr("There is no row of {table} named '{name}'.", table=table.spec.name, name=text)
    return _unknown(message, text, [_key_text(row.key) for row in table])


def find_column(table: Table, column: str | None) -> str:
    """The name of a table's column, which may be left out if the table has only one of values."""
    names = [field.name for field in table.spec.columns]
    if column is None and len(names) == 1:
        return names[0]
    if column is None or column not in table.spec.all_columns:
        raise InputError(
            tr(
                "expected a column of {name}: one of {names}",
                name=table.spec.name,
                names=", ".join(names),
            )
        )
    return column


def _unknown(message: str, name: str, known: list[str]) -> InputError:
    close = difflib.get_close_matches(name, known, n=3, cutoff=0.5)
    names = tr(" or ").join(map(repr, close))
    hint = tr("Did you mean {names}?", names=names) if close else ""
    return InputError(f"{message} {hint}".strip())
