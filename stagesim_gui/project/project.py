"""A project: one model's tables for one setting."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

from stagesim_gui.models.protocol import Model
from stagesim_gui.tables.address import find_cell
from stagesim_gui.tables.fields import CellError, Value
from stagesim_gui.tables.problems import InputError, Problem
from stagesim_gui.tables.table import Table, Tables
from stagesim_gui.tables.validation import check_tables


@dataclass(frozen=True, repr=False)
class Project:
    """Never changes. Scripts may rely on `title`, `digest`, `value` and `with_values`."""

    model: Model
    tables: Tables
    title: str
    status: str = ""
    """How far its numbers can be trusted, such as "Not yet calibrated". Shown with all results."""
    description: str = ""

    def __repr__(self) -> str:
        return f"<{self.model.name} project {self.title!r}>"

    @cached_property
    def problems(self) -> list[Problem]:
        return check_tables(self.tables, self.model.rules)

    @cached_property
    def digest(self) -> str:
        """Stands for the values and prior ranges. Titles, sources and row order do not count."""
        inputs = {table.spec.name: _inputs(table) for table in self.tables}
        text = json.dumps([self.model.name, inputs], sort_keys=True)
        return hashlib.sha256(text.encode()).hexdigest()

    def value(self, name: str) -> Value:
        table, index, column = find_cell(self.tables, name)
        return table.rows[index].cells[column]

    def with_values(self, values: Mapping[str, object]) -> Self:
        """A copy with these cells edited. Raises InputError with every problem that results."""
        project = self
        problems: list[Problem] = []
        for name, raw in values.items():
            try:
                table, index, column = find_cell(project.tables, name)
                project = project.with_table(table.with_cell(index, column, raw))
            except InputError as error:
                problems += error.problems
            except CellError as error:
                problems.append(Problem(f"{name}: {error}"))
        if problems or project.problems:
            raise InputError(problems + project.problems)
        return project

    def with_table(self, table: Table) -> Self:
        return replace(self, tables=self.tables.with_table(table))


def _inputs(table: Table) -> list[list[str]]:
    columns = [column.name for column in (*table.spec.keys, *table.spec.input_columns)]
    return sorted([row.text(column) for column in columns] for row in table)
