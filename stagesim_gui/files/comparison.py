"""What an import would change."""

from collections.abc import Iterator
from typing import NamedTuple

from stagesim_gui.files.workbook.survey_sheet import SURVEY_TITLE
from stagesim_gui.language import tr, tr_later
from stagesim_gui.project.fitted_sets import FITTED_SETS_TITLE, FittedSets
from stagesim_gui.project.project import Project
from stagesim_gui.tables.fields import shown
from stagesim_gui.tables.schema import BASIS, PROVENANCE, SOURCE
from stagesim_gui.tables.table import Row, Table

NO_ROW, NONE = tr_later("(no such row)"), tr_later("(none)")
CONTENTS = tr_later("Contents")


class Difference(NamedTuple):
    """One changed cell or row, as text for the user."""

    table: str
    cell: str
    old: str
    new: str


def differences(old: Project, new: Project, with_provenance: bool = True) -> Iterator[Difference]:
    """What differs between two projects of one model. A cell that could not be read is left out.

    Without provenance, so are each row's basis, source and note.
    """
    for name in ("title", "status", "description"):
        if getattr(old, name) != getattr(new, name):
            yield Difference(
                CONTENTS, tr(name.capitalize()), getattr(old, name), getattr(new, name)
            )
    for before, after in zip(old.all_tables, new.all_tables, strict=True):
        if before != after:
            yield from _of_table(before, after, with_provenance)
    if old.tables.survey != new.tables.survey:
        summaries = (s.summary() if s else tr(NONE) for s in (old.tables.survey, new.tables.survey))
        yield Difference(SURVEY_TITLE, tr("All records"), *summaries)
    if old.fitted_sets != new.fitted_sets:
        yield from _of_fitted_sets(old.fitted_sets, new.fitted_sets)


def _of_table(old: Table, new: Table, with_provenance: bool) -> Iterator[Difference]:
    spec = old.spec
    columns = [n for n, c in spec.all_columns.items() if with_provenance or c not in PROVENANCE]
    columns = [name for name in columns if not spec.all_columns[name].is_internal]
    for key in dict.fromkeys([*old.position, *new.position]):
        before, after = (t.row(*key) if key in t.position else None for t in (old, new))
        if before is None or after is None:
            yield Difference(
                spec.title, spec.row_label(key), _values(old, before), _values(new, after)
            )
            continue
        for column in columns:
            # These follow from a changed value, unless the user has given new ones.
            is_implied = column in (BASIS.name, SOURCE.name) and after.replaced != before.replaced
            value = after.cells[column]
            if (
                before.cells[column] != value
                and value == value
                and not (is_implied and after.replaced)
            ):
                yield Difference(
                    spec.title,
                    spec.cell_label(key, column),
                    shown(before.cells[column], spec.all_columns[column]),
                    shown(value, spec.all_columns[column]),
                )


def _values(table: Table, row: Row | None) -> str:
    texts = (
        (
            shown(row.cells[column.name], column)
            for column in table.spec.columns
            if not column.is_internal
        )
        if row
        else [tr(NO_ROW)]
    )
    return ", ".join("?" if text == "nan" else text for text in texts)


def _of_fitted_sets(old: FittedSets | None, new: FittedSets | None) -> Iterator[Difference]:
    cells = []
    if old and new and (len(old), old.parameters.keys()) == (len(new), new.parameters.keys()):
        cells = [
            Difference(
                FITTED_SETS_TITLE,
                tr("{name}; set {number}", name=name, number=number),
                shown(before),
                shown(after),
            )
            for name in old.parameters
            for number, (before, after) in enumerate(
                zip(old.parameters[name], new.parameters[name], strict=True), 1
            )
            if before != after
        ]
    summaries = (
        tr("{count} sets ({options})", count=len(p), options=p.options) if p else tr(NONE)
        for p in (old, new)
    )
    yield from cells or [Difference(FITTED_SETS_TITLE, tr("All sets"), *summaries)]
