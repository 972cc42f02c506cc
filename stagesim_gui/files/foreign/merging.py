"""Puts a download's values into the project, and says what was done."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from stagesim_gui.files.foreign import words
from stagesim_gui.files.foreign.choices import Plan
from stagesim_gui.files.foreign.download import listed
from stagesim_gui.files.foreign.subjects import SUBJECTS
from stagesim_gui.files.foreign.values import read_values
from stagesim_gui.files.foreign.words import Role
from stagesim_gui.language import capitalised, tr
from stagesim_gui.project.project import Project
from stagesim_gui.results.input_warnings import with_warnings_noted
from stagesim_gui.system import limits
from stagesim_gui.tables.fields import LONGEST_TEXT, CellError, Value
from stagesim_gui.tables.problems import InputError, Problem
from stagesim_gui.tables.scale import gaps_from
from stagesim_gui.tables.schema import NOTE, PRIOR_HIGH, PRIOR_LOW, SOURCE, Key
from stagesim_gui.tables.table import Row, Table, new_row


class Imported(NamedTuple):
    """The outcome of a plan."""

    project: Project
    """It may break rules across tables, as it does while a programme has yet to be listed."""
    table: Table
    """Only the rows that the file gave."""


def carry_out(plan: Plan) -> Imported:
    """The project with the download's rows, and notes on them. Raises InputError."""
    spec, values = plan.spec, read_values(plan)
    before = plan.project.applied[plan.scenario].tables[spec]
    cited = _citation(plan)
    made = {key: _row(before, key, cells, cited) for key, cells in values.by_key.items()}
    rows = {key: row for key, row in made.items() if row is not None}
    notes = [*values.notes, *_incomplete(before, values.by_key, made)]
    if not rows:
        nothing = tr("None of the rows that are picked gives a row of the table.")
        raise InputError([Problem(text) for text in (nothing, *notes)])
    is_replaced = plan.choices.replace and spec.rows is None
    merged = ({} if is_replaced else {row.key: row for row in before}) | rows
    limits.check_count(len(merged), limits.MOST_TABLE_ROWS, tr("rows"), tr("The table"))
    try:
        table = Table(spec, tuple(_in_order(before, merged)))
        project = plan.project.with_scenario_table(plan.scenario, table)
    except CellError as error:
        raise InputError([Problem(str(error), spec)]) from None
    doubts = [f"{capitalised(str(gap))}." for gap in gaps_from(before, rows.values())]
    notes = [*doubts, *_account(plan, len(rows), before.position.keys() - rows.keys()), *notes]
    project = with_warnings_noted(replace(project, import_notes=tuple(notes)), plan.project)
    return Imported(project, Table(spec, tuple(rows.values())))


def _in_order(before: Table, rows: dict[Key, Row]) -> list[Row]:
    """A table that was in the order of its keys stays so, with new years among the old."""
    keys = [row.key for row in before]
    if before.spec.rows is not None or any(None in key for key in (*keys, *rows)):
        return list(rows.values())
    return [rows[key] for key in (sorted(rows) if keys == sorted(keys) else rows)]


def _described(plan: Plan) -> list[str]:
    """What the picked rows have in common, such as "Area = Uganda"."""
    found = ((pick, pick.column.texts(plan.rows)) for pick in plan.picks)
    return [
        f"{tr(pick.column.heading)} = {' | '.join(texts)}"
        for pick, texts in found
        if any(texts) and (len(texts) == 1 or (pick.kept and len(texts) <= 3))
    ]


def _citation(plan: Plan) -> dict[str, Value]:
    note = "; ".join(_described(plan))[:LONGEST_TEXT]
    return {SOURCE.name: SOURCE.parse(plan.records.path.name), NOTE.name: NOTE.parse(note)}


def _lacking(before: Table, cells: Mapping[str, Value]) -> list[str]:
    """The labels of the columns that a new row must have, and that the file did not give."""
    return [tr(c.label) for c in before.spec.columns if not c.optional and c.name not in cells]


def _row(
    before: Table, key: Key, cells: Mapping[str, Value], cited: Mapping[str, Value]
) -> Row | None:
    """None for a row that neither the file nor the table can complete."""
    old = before.row(*key) if key in before.position else None
    if not _lacking(before, cells):
        priors = {n: old.cells[n] for n in (PRIOR_LOW, PRIOR_HIGH) if old and n in old.cells}
        return new_row(before.spec, key, **cells, **priors, **cited)
    if old is None:
        return None
    # The row's source still speaks for its other values, so these count as typed in.
    edited = Table(before.spec, (old,))
    for name, value in cells.items():
        edited = edited.with_value(0, name, value)
    return edited.rows[0]


def _incomplete(
    before: Table, values: Mapping[Key, Mapping[str, Value]], made: Mapping[Key, Row | None]
) -> Iterator[str]:
    partial = [key for key, cells in values.items() if _lacking(before, cells)]
    if kept := [key for key in partial if made[key] is not None]:
        yield tr(
            "In {count:,} rows the file gives no {names}, which stays as it is.",
            count=len(kept),
            names=listed(_lacking(before, values[kept[0]])),
        )
    if lost := [key for key in partial if made[key] is None]:
        yield tr(
            "Left out, because they are new rows and the file gives no {names}: {rows}.",
            names=listed(_lacking(before, values[lost[0]])),
            rows=listed([before.spec.row_label(key) for key in lost], 4),
        )


def _account(plan: Plan, count: int, untouched: set[Key]) -> Iterator[str]:
    project, spec = plan.project, plan.spec
    places = [t for c in plan.records.with_role(Role.COUNTRY) for t in c.texts(plan.rows) if t]
    if places and not any(words.is_same_place(place, project.title) for place in places):
        yield tr(
            "The rows are of {theirs}, but they go into {ours}.",
            theirs=places[0],
            ours=project.title,
        )
    indicators = [t for c in plan.records.with_role(Role.INDICATOR) for t in c.texts(plan.rows)]
    subjects = [subject for subject in SUBJECTS if subject.is_in(indicators)]
    if subjects and not any(spec.name in subject.tables for subject in subjects):
        yield tr(
            "The rows are of {theirs}, but they go into {ours}.",
            theirs=listed(indicators, 1),
            ours=listed([tr(spec.title)]),
        )
    yield tr("Rows taken into '{title}': {count:,}.", title=tr(spec.title), count=count)
    if plan.scenario != project.model.base_scenario and spec.varies_by_scenario:
        yield tr("Only the scenario '{name}' is changed.", name=project.title_of(plan.scenario))
    if described := _described(plan):
        yield tr("They are those with: {picks}.", picks=tr("; ").join(described))
    if untouched and plan.choices.replace and spec.rows is None:
        yield tr("The table's other rows are removed: {count:,}.", count=len(untouched))
    elif untouched:
        yield tr("The table's other rows stay as they are: {count:,}.", count=len(untouched))
