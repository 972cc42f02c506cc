"""The titles and descriptions of scenarios, and whether a written description is still true."""

from collections.abc import Iterator, Mapping
from itertools import chain, count

from stagesim_gui.language import titled, tr, tr_example
from stagesim_gui.models.wording import Wording
from stagesim_gui.project.changes import Applied, Change
from stagesim_gui.project.digests import digest_of, inputs_of
from stagesim_gui.project.scenarios import DESCRIPTION, WRITTEN_FOR
from stagesim_gui.tables.fields import as_text, shown
from stagesim_gui.tables.schema import Basis, TableSpec
from stagesim_gui.tables.table import Row, Tables

MOST_CELLS_NAMED = 2
"""A table with more changes than this is described by their number."""
_DIGITS = 10


def titles_of(wording: Wording, base: Tables, applied: Mapping[str, Applied]) -> dict[str, str]:
    """Each scenario's title, by its name. One that is already taken gets a number."""
    made = {name: wording.title(name, each.tables, base) for name, each in applied.items()}
    titles = {name: name for name, title in made.items() if not title}
    for name in (name for name in made if name not in titles):
        numbered = (f"{made[name]} ({number})" for number in count(2))
        titles[name] = next(t for t in chain([made[name]], numbered) if t not in titles.values())
    return titles


def generated_description(wording: Wording, applied: Applied) -> str:
    """What a scenario's tables say: the model's own sentences, and then any other changes."""
    others: dict[TableSpec, list[Change]] = {}
    for change in applied.changes:
        if change.spec not in wording.tables:
            others.setdefault(change.spec, []).append(change)
    sentences = [wording.description(applied.tables)]
    if others:
        listed = (text for spec, own in others.items() for text in _change_texts(spec, own))
        sentences.append(tr("Changed: {changes}.", changes=tr("; ").join(listed)))
    return " ".join(filter(None, sentences))


def _change_texts(spec: TableSpec, changes: list[Change]) -> Iterator[str]:
    if len(changes) > MOST_CELLS_NAMED:
        yield tr("{count} values of {table}", count=len(changes), table=tr(spec.title))
        return
    for change in changes:
        label = spec.cell_label(change.key, change.column)
        label = label if spec.parameters else f"{tr(spec.title)} ({label})"
        if change.column is None:
            yield titled(label, tr("remove row"))
        else:
            value = shown(change.value, spec.field(change.key, change.column))
            yield f"{label} = {value or tr('empty')}"


def written_description(wording: Wording, applied: Applied, row: Row) -> str:
    """The description in a scenario's row of the list, with a warning if it may be out of date."""
    text = tr_example(row.text(DESCRIPTION))
    if not is_overtaken(wording, applied, row):
        return text
    return tr(
        "{description} [Written before the tables changed. They now say: {now}]",
        description=text,
        now=generated_description(wording, applied) or tr("No change from the base tables."),
    )


def is_overtaken(wording: Wording, applied: Applied, row: Row) -> bool:
    """Whether a scenario's tables have changed since its description was written."""
    return _is_stamped(row) and row.text(WRITTEN_FOR) != _stamp(wording, applied, row)


def stamp_for(wording: Wording, applied: Applied, row: Row) -> str | None:
    """The code that ties a description to the tables for which it was written.

    A description that is new, or has been edited anywhere, is taken to be true of today's.
    """
    if not row.text(DESCRIPTION):
        return None
    return row.text(WRITTEN_FOR) if _is_stamped(row) else _stamp(wording, applied, row)


def _is_stamped(row: Row) -> bool:
    return row.text(WRITTEN_FOR).startswith(_code_of_text(row))


def _code_of_text(row: Row) -> str:
    return f"{digest_of(row.text(DESCRIPTION))[:_DIGITS]}/"


def _stamp(wording: Wording, applied: Applied, row: Row) -> str:
    # Fitting a scenario's values again does not make it another scenario.
    changes = sorted(
        (change.address, as_text(change.value))
        for change in applied.changes
        if change.spec not in wording.tables and change.record.basis("value") != Basis.FITTED
    )
    tables = [inputs_of(applied.tables[spec]) for spec in wording.tables]
    return _code_of_text(row) + digest_of([changes, tables])[:_DIGITS]
