"""Cells by name: `natural_immunity_female`, or `death_rates[20 to 24].female` in any table."""

import difflib
import re

from stagesim_gui.tables.fields import CellError
from stagesim_gui.tables.problems import InputError
from stagesim_gui.tables.schema import VALUE
from stagesim_gui.tables.table import Table, Tables

_ADDRESS = re.compile(r"(?P<table>\w+)\[(?P<key>.*)\](?:\.(?P<column>\w+))?")


def find_cell(tables: Tables, name: str) -> tuple[Table, int, str]:
    """The table, row index and column that a name stands for."""
    if name in tables.table_of_parameter:
        table = tables.table_of_parameter[name]
        return table, table.position[(name,)], VALUE
    match = _ADDRESS.fullmatch(name)
    if match is None:
        raise _unknown("parameter", name, list(tables.table_of_parameter))
    if match["table"] not in tables.by_name:
        raise _unknown("table", match["table"], list(tables.by_name))
    table = tables.by_name[match["table"]]
    return table, _find_row(table, match["key"]), _find_column(table, match["column"])


def _find_row(table: Table, text: str) -> int:
    keys = table.spec.keys
    parts = text.rsplit(",", len(keys) - 1)
    try:
        key = tuple(field.parse(part) for field, part in zip(keys, parts, strict=False))
        return table.position[key]
    except (CellError, KeyError):
        labels = [",".join(row.text(field.name) for field in keys) for row in table]
        raise _unknown(f"row of {table.spec.name}", text, labels) from None


def _find_column(table: Table, column: str | None) -> str:
    names = [field.name for field in table.spec.columns]
    if column is None and len(names) == 1:
        return names[0]
    if column is None or column not in table.spec.all_columns:
        raise InputError(f"expected a column of {table.spec.name}: one of {', '.join(names)}")
    return column


def _unknown(what: str, name: str, known: list[str]) -> InputError:
    close = difflib.get_close_matches(name, known, n=3, cutoff=0.5)
    hint = f" Did you mean {' or '.join(map(repr, close))}?" if close else ""
    return InputError(f"There is no {what} named '{name}'.{hint}")
