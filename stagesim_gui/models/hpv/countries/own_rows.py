"""Ways to put the user's own figures into tables."""

from collections.abc import Iterable, Mapping

from stagesim_gui.tables.fields import LONGEST_TEXT
from stagesim_gui.tables.schema import (
    BASIS,
    NOTE,
    PRIOR_HIGH,
    PRIOR_LOW,
    SOURCE,
    VALUE,
    Basis,
    TableSpec,
)
from stagesim_gui.tables.table import Row, Table, Tables


def own(source: str, note: str = "") -> dict[str, object]:
    """The cells that say that a row is the user's."""
    return {BASIS.name: Basis.ENTERED.value, SOURCE.name: source[:LONGEST_TEXT], NOTE.name: note}


def with_rows(tables: Tables, spec: TableSpec, rows: Iterable[Mapping[str, object]]) -> Tables:
    """The tables with these rows in place of one table's. Raises CellError for a bad value."""

    def parsed(cells: Mapping[str, object]) -> Row:
        key = tuple(part.parse(cells.get(part.name)) for part in spec.keys)
        return Row(key, {c: spec.field(key, c).parse(cells.get(c)) for c in spec.all_columns})

    return tables.with_table(Table(spec, tuple(map(parsed, rows))))


def cells_of(table: Table, row: Row) -> dict[str, object]:
    """A row's cells, with the basis and source that are shown beside it."""
    shown = {BASIS.name: table.shown_basis(row).value, SOURCE.name: table.shown_source(row)}
    return {**row.cells, **shown}


def with_parameter(tables: Tables, name: str, value: float, **cells: object) -> Tables:
    """The tables with a parameter at this value, and with no prior range unless one is given."""
    table = tables.table_of_parameter[name]
    changed = {VALUE: value, PRIOR_LOW: None, PRIOR_HIGH: None, **cells}
    rows = with_rows(tables, table.spec, [{**table.row(name).cells, **changed}])[table.spec].rows
    kept = tuple(rows[0] if row.key == (name,) else row for row in table)
    return tables.with_table(Table(table.spec, kept))
