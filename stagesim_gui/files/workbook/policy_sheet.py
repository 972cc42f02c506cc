"""The sheet of policies, out and in.

It takes the place of the scenarios' changes that add programmes. A hidden column keeps those
changes as they were, so that each value that is not edited comes back with its own source.
"""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple, cast

from openpyxl.cell.cell import Cell
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from stagesim_gui.files.project_format import decode_values, encode_values
from stagesim_gui.files.workbook import policy_rows, style
from stagesim_gui.files.workbook.policy_rows import KIND, PROGRAMME, TITLE, Entry, Programme
from stagesim_gui.files.workbook.table_sheet import HEADER_ROW, read_table, write_table
from stagesim_gui.models.forms import ProgrammeKind
from stagesim_gui.project.project import Project
from stagesim_gui.project.scenarios import CELL, CHANGES, SCENARIO
from stagesim_gui.tables.fields import Field, as_text, simplified
from stagesim_gui.tables.grid import Grid, GridReader, Place
from stagesim_gui.tables.problems import Problem
from stagesim_gui.tables.schema import BASIS, PROVENANCE, SOURCE, VALUE, Key
from stagesim_gui.tables.table import Row, Table, new_row

_RECORDS = "Changes as exported"
_LONGEST_CELL = 32_767
_WIDTHS = {SCENARIO: 17, KIND: 11, PROGRAMME: 13, TITLE: 60}


class PolicySheet:
    """A project's changes, parted into the rows of the sheet and the rest."""

    def __init__(self, project: Project) -> None:
        self._kinds = project.model.programme_kinds
        self._changes = changes = project.scenarios.changes
        texts = ((each, self._hidden_text(each)) for each in policy_rows.programmes_in(project))
        self._rows = [(each, text) for each, text in texts if len(text) <= _LONGEST_CELL]
        shown = {change.record.key for each, _ in self._rows for change in each.changes}
        self.records = [row for row in changes if row.key in shown]
        """The changes that the sheet stands for."""
        self.rest = Table(CHANGES, tuple(row for row in changes if row.key not in shown))

    def _hidden_text(self, programme: Programme) -> str:
        records = [
            [
                *(self._changes.position[change.record.key], change.address, as_text(change.value)),
                *map(encode_values, (change.record.cells, change.record.replaced)),
            ]
            for change in programme.changes
        ]
        return json.dumps([programme.row.key, records])

    def write(self, sheet: Worksheet) -> None:
        """Fills an empty sheet. The cells that a row's kind has no use for are not yellow."""
        spec = policy_rows.spec_of(self._kinds)
        write_table(sheet, Table(spec, tuple(each.row for each, _ in self._rows)), is_brief=True)
        for index, column in enumerate((*spec.keys, *spec.columns), 1):
            self._dress(sheet, index, column)
        last = sheet.max_column + 1
        sheet.column_dimensions[get_column_letter(last)].hidden = True
        for line, text in enumerate([_RECORDS, *(text for _, text in self._rows)], HEADER_ROW):
            style.put(cast(Cell, sheet.cell(line, last)), text)

    def _dress(self, sheet: Worksheet, index: int, column: Field) -> None:
        longest = max(map(len, column.choices), default=0)
        width = _WIDTHS.get(column.name, min(max(longest + 1, 9), 17))
        dimension = sheet.column_dimensions[get_column_letter(index)]
        dimension.width, dimension.hidden = width, False
        used = {
            k.name: {*policy_rows.columns_of(k), SCENARIO, KIND, PROGRAMME} for k in self._kinds
        }
        kinds = {
            line: each.row.text(KIND) for line, (each, _) in enumerate(self._rows, HEADER_ROW + 1)
        }
        for line in range(HEADER_ROW + 1, sheet.max_row + 1):
            cell = cast(Cell, sheet.cell(line, index))
            if column.name == TITLE or (line in kinds and column.name not in used[kinds[line]]):
                cell.style = style.LABEL
            elif column.is_numeric and column.maximum == 1:
                cell.number_format = "0.0%"  # So that a spreadsheet takes 70 for 70%.


class _Exported(NamedTuple):
    """A change as it was exported: its place among all, its row on the sheet, and its value."""

    position: int
    programme: Key
    value: str
    record: Row


@dataclass
class PolicyReading:
    """The changes that a sheet of policies makes, fit to use if its reader has no problems."""

    reader: GridReader
    exported: dict[tuple[str, str], _Exported]
    """By the simplified name of the scenario, and the cell's address."""
    records: list[tuple[int | None, Row]] = field(default_factory=list)
    """Each change, with its place among all the changes if it had one."""
    cell_of: dict[Key | None, tuple[Key, str]] = field(default_factory=dict)
    """The row and column of the sheet that each change comes from."""

    @property
    def new_scenarios(self) -> list[str]:
        """The names of those that had no row when the sheet was exported."""
        known = {scenario for scenario, _ in self.exported}
        names = {simplified(row.text(SCENARIO)): row.text(SCENARIO) for _, row in self.records}
        return [name for simple, name in names.items() if simple not in known]

    def among(self, rest: Table) -> Table:
        """All the changes: the rest, with these in the places that they had."""
        rows = list(rest)
        for position, row in sorted(self.records, key=lambda each: (each[0] is None, each[0])):
            rows.insert(len(rows) if position is None else position, row)
        return Table(CHANGES, tuple(rows))

    def add(self, kind: ProgrammeKind, row: Row) -> None:
        """Takes the changes of one row of the sheet."""
        own = [each.record for each in self.exported.values() if each.programme == row.key]
        shown = policy_rows.joint_origin(own) if own else {}
        origin = {c.name: row.cells[c.name] for c in PROVENANCE}
        if not own:  # Then only the row knows whether its values were changed from their source.
            alone = Table(self.reader.spec, (row,))
            origin |= {
                BASIS.name: alone.shown_basis(row).value,
                SOURCE.name: alone.shown_source(row) or None,
            }
        restated = {name: text for name, text in origin.items() if text != shown.get(name, ())}
        for entry in policy_rows.entries_of(kind, row):
            old = self.exported.get((simplified(row.cells[SCENARIO]), entry.address))
            if old or entry.value is not None or entry.is_needed:
                table = Table(CHANGES, (_record(row.text(SCENARIO), entry, old),))
                for name, text in restated.items():
                    table = table.with_value(0, name, text)
                self.records.append((old.position if old else None, table.rows[0]))
                self.cell_of[table.rows[0].key] = row.key, entry.column


def _record(scenario: str, entry: Entry, old: _Exported | None) -> Row:
    value = CHANGES.columns[0].parse(entry.value)
    if old is None:
        return new_row(CHANGES, (scenario, entry.address), value=value)
    if old.value == as_text(entry.value):
        return old.record
    return Table(CHANGES, (old.record,)).with_value(0, VALUE, value).rows[0]


def read_policies(kinds: tuple[ProgrammeKind, ...], grid: Grid, place: Place) -> PolicyReading:
    """Reads the sheet, and finds the problems of its rows."""
    spec, kind_of = policy_rows.spec_of(kinds), {kind.name: kind for kind in kinds}
    reader, table = read_table(spec, grid, place, None, hidden_columns=[_RECORDS])
    assert reader is not None
    reading = PolicyReading(reader, dict(_exported(reader)))
    for row in table if not reader.problems else ():
        problems = list(policy_rows.problems_of(spec, kind_of[row.text(KIND)], row))
        reader.problems += map(reader.locate, problems)
        if not problems:
            reading.add(kind_of[row.text(KIND)], row)
    return reading


def _exported(reader: GridReader) -> Iterator[tuple[tuple[str, str], _Exported]]:
    """The hidden changes. They name their own row, since sorting may leave them behind."""
    column = reader.extra_column(_RECORDS)
    for line in range(reader.header_line + 1, len(reader.grid)):
        try:
            programme, records = json.loads(str(reader.raw(line, column)))
            found = [_decoded(tuple(programme), *record) for record in records]
        except (ValueError, TypeError, KeyError, OverflowError, RecursionError):
            continue  # An empty line, or a row that the analyst added.
        yield from found


def _decoded(
    programme: Key, position: int, address: str, value: str, cells: object, replaced: object
) -> tuple[tuple[str, str], _Exported]:
    values = decode_values(CHANGES, (), cells)
    key = values[SCENARIO], values[CELL]
    if values.keys() != CHANGES.all_columns.keys() or None in (*key, values[BASIS.name]):
        raise ValueError(cells)
    record = Row(key, values, decode_values(CHANGES, key, replaced))
    place = min(max(int(position), 0), 10**9)
    return (simplified(key[0]), str(address)), _Exported(place, programme, value, record)


@dataclass
class ChangesReader(GridReader):
    """Stands for the readers of both sheets, and finds a change on whichever holds it."""

    policies: PolicyReading | None = None

    @classmethod
    def joining(cls, rest: GridReader | None, policies: PolicyReading) -> "ChangesReader":
        """From the reader of the other changes, which is None if the workbook lacks them."""
        own = policies.reader
        rest = rest or GridReader(CHANGES, [], own.place)
        return cls(
            CHANGES,
            rest.grid,
            rest.place,
            problems=rest.problems + own.problems,
            notes=rest.notes + own.notes,
            column_index=rest.column_index,
            line_of_key=rest.line_of_key,
            is_complete=rest.is_complete,
            policies=policies,
        )

    def locate(self, problem: Problem) -> Problem:
        if self.policies is None or problem.key not in self.policies.cell_of:
            return super().locate(problem)
        key, column = self.policies.cell_of[problem.key]
        at = Problem("", key=key, column=SCENARIO if problem.column == SCENARIO else column)
        return replace(problem, place=self.policies.reader.locate(at).place)
