"""A new row, which stays out of the project until it is filled in."""

from dataclasses import dataclass

from stagesim_gui.tables.fields import Field
from stagesim_gui.tables.schema import TableSpec
from stagesim_gui.tables.table import Row, Table


@dataclass(frozen=True)
class DraftRow:
    """A row that is being filled in, and its place among the table's rows."""

    index: int
    row: Row

    def missing(self, spec: TableSpec) -> list[Field]:
        """The columns that it still needs."""
        columns = (*spec.keys, *spec.columns)
        return [c for c in columns if not c.optional and self.row.cells[c.name] is None]

    def among(self, table: Table) -> Table:
        """The table as it is shown, with this row in its place."""
        return Table(table.spec, (*table.rows[: self.index], self.row, *table.rows[self.index :]))


Drafts = dict[tuple[str, TableSpec], DraftRow]
"""The draft of each scenario's table. It is kept while the user looks at another."""
