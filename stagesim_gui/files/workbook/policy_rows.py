"""Scenarios' changes as one row for each programme, and those rows as changes again."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache

from stagesim_gui.language import tr
from stagesim_gui.models.forms import ProgrammeKind
from stagesim_gui.project.changes import Change
from stagesim_gui.project.project import Project
from stagesim_gui.project.scenarios import CHANGES, SCENARIO
from stagesim_gui.tables import fields
from stagesim_gui.tables.address import address_of
from stagesim_gui.tables.fields import LONGEST_TEXT, CellError, Field, Value
from stagesim_gui.tables.problems import Problem
from stagesim_gui.tables.schema import BASIS, NOTE, SOURCE, Basis, Key, TableSpec
from stagesim_gui.tables.table import Row, Table, new_row

POLICIES = "Policies"
KIND, PROGRAMME, TITLE, START, GOAL = "kind", "programme", "title", "start_year", "goal_year"
_HELP = (
    "One row for each programme that a scenario adds. Its shares move in a straight line from the "
    "start year to the goal year, and then stay. With no goal year, they stay as at the start. An "
    "empty share of screening or treatment is today's. A new name under Scenario makes a new "
    f"scenario. Any years between, and all other changes, are on the sheet '{CHANGES.title}'."
)


@dataclass(frozen=True)
class Programme:
    """The changes that add one programme to a scenario, and the row that shows them."""

    row: Row
    changes: list[Change]


@dataclass(frozen=True)
class Entry:
    """One cell of the tables, as a programme's row gives it."""

    address: str
    value: Value
    column: str
    """Its column in the row."""
    is_needed: bool
    """Whether it must be a change even if it is empty, since its year would not exist without."""


@cache
def spec_of(kinds: tuple[ProgrammeKind, ...]) -> TableSpec:
    """The declaration of the sheet. It has the columns of every kind, and all may be empty."""
    own: dict[str, Field] = {}
    for column in (c for kind in kinds if kind.programmes for c in kind.programmes.columns):
        first = own.get(column.name, column)  # Kinds that share a column may differ in its limits.
        low, high = min(first.minimum, column.minimum), max(first.maximum, column.maximum)
        own[column.name] = replace(first, minimum=low, maximum=high)
    shares = {c.name: c for kind in kinds for c in kind.by_year.columns}
    yearly = [
        column
        for year in (START, GOAL)
        for column in (_year(year), *(_dated(share, year) for share in shares.values()))
    ]
    # What the first kind needs comes first, so that the commonest rows are read without scrolling.
    leading = [name for name, c in columns_of(kinds[0]).items() if name in own and not c.optional]
    columns = (
        *(own.pop(name) for name in leading),
        *yearly,
        *own.values(),
        replace(fields.text(TITLE, "Title when exported"), is_internal=True),
    )
    keys = (
        fields.text(SCENARIO, "Scenario"),
        fields.choice(KIND, "Kind", tuple(kind.name for kind in kinds)),
        fields.text(PROGRAMME, "Programme"),
    )
    return TableSpec("policies", POLICIES, None, _HELP, keys, tuple(c.or_empty for c in columns))


def _year(name: str) -> Field:
    return fields.whole(name, name.replace("_", " ").capitalize(), "", fields.CALENDAR_YEARS)


def _dated(share: Field, year: str) -> Field:
    when = year.removesuffix("_year")
    return replace(share, name=f"{share.name}_at_{when}", label=f"{share.label} at {when}")


def columns_of(kind: ProgrammeKind) -> dict[str, Field]:
    """The columns that one kind uses, each optional only if that kind may leave it empty."""
    own = kind.programmes.columns if kind.programmes else ()
    dated = (_dated(share, year) for year in (START, GOAL) for share in kind.by_year.columns)
    return {c.name: c for c in (*own, _year(START), _year(GOAL).or_empty, *dated)}


def programmes_in(project: Project) -> Iterator[Programme]:
    """The programmes that the scenarios add. One that is not filled in is left as changes."""
    kinds = project.model.programme_kinds
    for name in dict.fromkeys(project.scenarios.names):
        for kind in kinds:
            for key, changes in _added(project, name, kind).items():
                cells = _cells(kind, changes)
                row = new_row(spec_of(kinds), (name, kind.name, *(key or [kind.name])), **cells)
                row = replace(
                    row, cells={**row.cells, TITLE: project.title_of(name)[:LONGEST_TEXT]}
                )
                if not any(problems_of(spec_of(kinds), kind, row)):
                    addresses = {entry.address for entry in entries_of(kind, row)}
                    shown = [change for change in changes if change.address in addresses]
                    origin = joint_origin([change.record for change in shown])
                    yield Programme(replace(row, cells={**row.cells, **origin}), shown)


def _added(project: Project, name: str, kind: ProgrammeKind) -> dict[Key, list[Change]]:
    """A scenario's changes to each programme that the base tables lack, by the programme's key."""
    length = len(kind.by_year.keys) - 1
    taken = {row.key[:length] for row in project.tables[kind.programmes or kind.by_year]}
    found: dict[Key, list[Change]] = {}
    for change in project.applied[name].changes:
        if change.spec in (kind.programmes, kind.by_year) and change.key[:length] not in taken:
            found.setdefault(change.key[:length], []).append(change)
    return {
        key: changes
        for key, changes in found.items()
        if all(change.column and None not in change.key for change in changes)
    }


def _cells(kind: ProgrammeKind, changes: list[Change]) -> dict[str, Value]:
    years = sorted({float(str(c.key[-1])) for c in changes if c.spec is kind.by_year})
    ends = dict(zip((START, GOAL), years[:1] + years[1:][-1:], strict=False))
    cells: dict[str, Value] = dict(ends)
    for change in changes:
        column = change.spec.all_columns[str(change.column)]
        if change.spec is kind.programmes:
            cells[column.name] = change.value
        else:
            own = (name for name, year in ends.items() if year == change.key[-1])
            cells |= {_dated(column, name).name: change.value for name in own}
    return cells


def joint_origin(records: Sequence[Row]) -> dict[str, Value]:
    """The one basis, source and note to show for several changes: the weakest, and all of them."""
    table = Table(CHANGES, tuple(records))
    basis = max(map(table.shown_basis, table), key=list(Basis).index, default=Basis.ENTERED)
    sources, notes = map(table.shown_source, table), (row.text(NOTE.name) for row in table)
    source, note = (
        "; ".join(filter(None, dict.fromkeys(texts)))[:LONGEST_TEXT].strip() or None
        for texts in (sources, notes)
    )
    return {BASIS.name: basis.value, SOURCE.name: source, NOTE.name: note}


def problems_of(spec: TableSpec, kind: ProgrammeKind, row: Row) -> Iterator[Problem]:
    """The cells that a row's kind needs and lacks, or has no use for, and years out of order."""
    used, has_goal = columns_of(kind), row.cells[GOAL] is not None
    at_goal = {_dated(share, GOAL).name for share in kind.by_year.columns}
    for name in (column.name for column in spec.columns if column.name != TITLE):
        is_empty, message = row.cells[name] is None, ""
        if name not in used and not is_empty:
            message = tr(
                "expected an empty cell, since {kind} has no use for it", kind=tr(kind.name)
            )
        elif name in at_goal and not has_goal:
            message = "" if is_empty else tr("expected a goal year to go with it")
        elif name in used:
            message = _refusal(used[name], row.cells[name])
        if message:
            yield Problem(message, spec, row.key, name)
    if row.number(GOAL) <= row.number(START):
        message = tr("expected a year after the start, {year}, or none", year=row.text(START))
        yield Problem(message, spec, row.key, GOAL)


def _refusal(column: Field, value: Value) -> str:
    try:
        column.parse(value)
    except CellError as error:
        return str(error)
    return ""


def entries_of(kind: ProgrammeKind, row: Row) -> Iterator[Entry]:
    """All the cells of the tables for which a row speaks, the empty ones too."""
    key: Key = ()
    if kind.programmes:
        key = (row.cells[PROGRAMME],)
        for name in (column.name for column in kind.programmes.columns):
            yield Entry(address_of(kind.programmes, key, name), row.cells[name], name, False)
    for year in (name for name in (START, GOAL) if row.cells[name] is not None):
        shares: Mapping[str, str] = {c.name: _dated(c, year).name for c in kind.by_year.columns}
        is_bare = all(row.cells[column] is None for column in shares.values())
        for index, (name, column) in enumerate(shares.items()):
            address = address_of(kind.by_year, (*key, row.cells[year]), name)
            yield Entry(address, row.cells[column], column, is_bare and not index)
