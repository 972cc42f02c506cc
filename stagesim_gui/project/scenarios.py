"""Scenarios: named lists of changes to the base tables.

They are held as two tables, so that they are saved, exported and checked like any other input.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

from stagesim_gui.language import tr
from stagesim_gui.tables import fields
from stagesim_gui.tables.fields import YES, Field, Kind, Value, simplified
from stagesim_gui.tables.problems import Problem
from stagesim_gui.tables.schema import VALUE, TableSpec
from stagesim_gui.tables.table import Row, Table, new_row

SCENARIO, CELL, DESCRIPTION, IS_REFERENCE = "scenario", "cell", "description", "is_reference"
WRITTEN_FOR, REMOVE_ROW = "written_for", "remove row"
LONGEST_NAME, MOST_SCENARIOS = 40, 200

LIST = TableSpec(
    "scenarios",
    "Scenarios",
    None,
    "The scenarios besides the base tables. The others are compared with the one marked as the "
    "reference or, if none is, with the base tables. Leave a description empty, and StageSim "
    "writes one that follows the tables.",
    keys=(fields.text(SCENARIO, "Scenario"),),
    columns=(
        fields.text(DESCRIPTION, "Description", optional=True),
        fields.yes_or_no(IS_REFERENCE, "Reference", optional=True),
        Field(WRITTEN_FOR, "Written for", kind=Kind.TEXT, optional=True, is_internal=True),
    ),
)

CHANGES = TableSpec(
    "scenario_changes",
    "Scenario changes",
    None,
    "What each scenario changes. A cell is a parameter's name, or table[row].column as in the "
    f"manual's reference. A row that does not exist is added, and the value '{REMOVE_ROW}' "
    "removes one.",
    keys=(fields.text(SCENARIO, "Scenario"), fields.text(CELL, "Cell")),
    columns=(Field(VALUE, "Value", kind=Kind.ANY, optional=True),),
)


@dataclass(frozen=True)
class Scenarios:
    """A project's scenarios: the table that lists them, and the table of their changes."""

    listing: Table
    changes: Table

    @property
    def names(self) -> list[str]:
        """The names of the listed scenarios, which do not include that of the base tables."""
        return [row.text(SCENARIO) for row in self.listing]

    @property
    def reference(self) -> str | None:
        """The name of the scenario marked as the reference. None if the base tables are."""
        return next((r.text(SCENARIO) for r in self.listing if r.text(IS_REFERENCE) == YES), None)

    def description(self, name: str) -> str:
        return self.listing.row(name).text(DESCRIPTION)

    def changes_of(self, name: str) -> list[Row]:
        """One scenario's rows of the table of changes."""
        return self._changes_by_scenario.get(simplified(name), [])

    @cached_property
    def _changes_by_scenario(self) -> dict[str, list[Row]]:
        groups: dict[str, list[Row]] = {}
        for row in self.changes:
            groups.setdefault(simplified(row.cells[SCENARIO]), []).append(row)
        return groups

    def with_changes(self, name: str, rows: Iterable[Row]) -> Self:
        """A copy with these rows as all of one scenario's changes.

        Each scenario's changes stay together, in the order of the list.
        """
        by_name = {other: self.changes_of(other) for other in self.names} | {name: list(rows)}
        ordered = tuple(row for group in by_name.values() for row in group)
        return replace(self, changes=Table(CHANGES, ordered))

    def added(self, name: str, description: str = "", copy_of: str | None = None) -> Self:
        """A copy with a new scenario, which starts with the changes of `copy_of` or with none."""
        row = new_row(LIST, (name,), description=description or None)
        copied = [_named(change, name) for change in self.changes_of(copy_of)] if copy_of else []
        return self._with_listing([*self.listing, row]).with_changes(name, copied)

    def renamed(self, old: str, new: str, description: str) -> Self:
        """A copy in which one scenario has a new name, and a description that is written anew."""
        text = {DESCRIPTION: description or None, WRITTEN_FOR: None}
        listing = (_with(row, **text) if _belongs(row, old) else row for row in self.listing)
        return self._with_listing(listing).with_name(old, new)

    def with_name(self, old: str, new: str) -> Self:
        """A copy in which one scenario has a new name."""
        listing = [_named(row, new) if _belongs(row, old) else row for row in self.listing]
        changes = tuple(_named(row, new) if _belongs(row, old) else row for row in self.changes)
        return replace(self._with_listing(listing), changes=Table(CHANGES, changes))

    def without(self, name: str) -> Self:
        """A copy that lacks this scenario and its changes."""
        others = [row for row in self.listing if not _belongs(row, name)]
        return self._with_listing(others).with_changes(name, [])

    def only(self, name: str) -> Self:
        """A copy with just this scenario."""
        return self._with_listing([self.listing.row(name)]).with_changes(
            name, self.changes_of(name)
        )

    def with_reference(self, name: str) -> Self:
        """A copy with this as the reference. Any name that is not listed means the base tables."""
        return self._with_listing(
            _with(row, is_reference=YES if _belongs(row, name) else None) for row in self.listing
        )

    def with_stamps(self, stamp_of: Callable[[Row], str | None]) -> Self:
        """A copy in which each row of the list has the code of what its description is for."""
        return self._with_listing(_with(row, written_for=stamp_of(row)) for row in self.listing)

    def _with_listing(self, rows: Iterable[Row]) -> Self:
        return replace(self, listing=Table(LIST, tuple(rows)))

    def problems(self, base_name: str) -> Iterator[Problem]:
        """The problems with the scenarios' number, names and reference.

        What the changes do to the tables is checked as they are applied.
        """
        taken = [base_name]
        if len(self.names) > MOST_SCENARIOS:
            yield self.listing.problem(
                tr("expected at most {most_scenarios} scenarios", most_scenarios=MOST_SCENARIOS)
            )
            return
        for row in self.listing:
            if message := name_problem(row.text(SCENARIO), taken):
                yield self.listing.problem(message, row.key, SCENARIO)
            taken.append(row.text(SCENARIO))
        for row in [row for row in self.listing if row.text(IS_REFERENCE) == YES][1:]:
            message = tr(
                "expected one reference, but '{reference}' is marked too", reference=self.reference
            )
            yield self.listing.problem(message, row.key, IS_REFERENCE)
        listed = set(map(simplified, self.names))
        for row in self.changes:
            if simplified(row.cells[SCENARIO]) not in listed:
                message = tr("expected a scenario that is listed in '{title}'", title=LIST.title)
                yield self.changes.problem(message, row.key, SCENARIO)


NO_SCENARIOS = Scenarios(Table(LIST, ()), Table(CHANGES, ()))


def name_problem(name: str, taken: Iterable[str]) -> str | None:
    """Why a scenario cannot have this name, or None if it can."""
    if not simplified(name) or len(name) > LONGEST_NAME:
        return tr("expected a name of 1 to {longest_name} characters", longest_name=LONGEST_NAME)
    if simplified(name) in map(simplified, taken):
        return tr("expected a new name, but there is already a scenario '{name}'", name=name)
    return None


def _belongs(row: Row, name: str) -> bool:
    return simplified(row.cells[SCENARIO]) == simplified(name)


def _with(row: Row, **cells: Value) -> Row:
    replaced = {column: old for column, old in row.replaced.items() if column not in cells}
    return Row(row.key, {**row.cells, **cells}, replaced)


def _named(row: Row, name: str) -> Row:
    return replace(_with(row, scenario=name), key=(name, *row.key[1:]))
