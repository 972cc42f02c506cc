"""A scenario read into a model's forms, and written from their answers or from plain cells."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import count

from stagesim_gui.language import titled, tr
from stagesim_gui.models.forms import Answers, Cells, Form
from stagesim_gui.project.changes import Change, apply_changes
from stagesim_gui.project.digests import inputs_of
from stagesim_gui.project.project import Project
from stagesim_gui.project.scenarios import CHANGES, name_problem
from stagesim_gui.tables.fields import CellError, Value, as_text
from stagesim_gui.tables.problems import InputError
from stagesim_gui.tables.table import Row, Tables, new_row

Filled = Mapping[str, Answers | None]
"""Each form's answers, by its title. None for a part that the policy does not have."""


def free_name(project: Project) -> str:
    """A name for a new policy, whose title will then follow its tables."""
    names = (f"policy_{number}" for number in count(1))
    return next(name for name in names if name_problem(name, project.scenario_names) is None)


def with_cells(project: Project, name: str, cells: Cells, copy_of: str | None = None) -> Project:
    """The project with a new scenario that changes these cells, beside any that `copy_of` does.

    Its problems are not checked.
    """
    made = replace(project, scenarios=project.scenarios.added(name, copy_of=copy_of))
    copied = zip(made.scenarios.changes_of(name), _changes(project, copy_of), strict=False)
    kept = [record for record, change in copied if change.address not in cells]
    rows = [*kept, *_records(name, cells)]
    return replace(project, scenarios=made.scenarios.with_changes(name, rows))


def tables_with(base: Tables, cells: Mapping[str, Value]) -> Tables:
    """The tables of a scenario that changes these cells."""
    return apply_changes(base, _records("scenario", {**cells})).tables


def _changes(project: Project, name: str | None) -> Iterable[Change]:
    return project.applied[name].changes if name else ()


def _records(name: str, cells: Cells, earlier: Iterable[Change] = ()) -> list[Row]:
    """The rows of changes for these cells. A value that stays as it was keeps its source."""
    known = {(change.address, as_text(change.value)): change.record for change in earlier}
    return [
        known.get((cell, as_text(value)))
        or new_row(CHANGES, (name, cell), value=CHANGES.columns[0].parse(value))
        for cell, value in cells.items()
    ]


def answers_of(project: Project, name: str) -> Filled:
    """What the forms show of a scenario."""
    tables = project.applied[name].tables
    return {form.title: form.read(tables, project.tables) for form in project.model.forms}


def shows_all(project: Project, name: str, form: Form) -> bool:
    """Whether a form holds all that a scenario has in its tables, so that an edit loses nothing."""
    base, tables = project.tables, project.applied[name].tables
    try:
        answers = form.read(tables, base)
        cells = form.changes(answers, base) if answers else {}
    except CellError:
        return False
    written = apply_changes(base, _records(name, cells)).tables
    return all(inputs_of(written[spec]) == inputs_of(tables[spec]) for spec in form.tables)


def with_answers(project: Project, name: str, filled: Filled) -> Project:
    """The project in which a scenario, new or not, does what the forms say.

    A form whose answers are as they were changes nothing, and nor is anything lost that no form
    asks about. Raises InputError if the answers do not make a scenario that can be run.
    """
    listed = project if name in project.applied else with_cells(project, name, {})
    before, changes = answers_of(listed, name), listed.applied[name].changes
    edited = [form for form in project.model.forms if filled[form.title] != before[form.title]]
    rows = [change.record for change in changes if not any(_writes(f, change) for f in edited)]
    for form in edited:
        try:
            answers = filled[form.title]
            rows += _records(
                name, form.changes(answers, project.tables) if answers else {}, changes
            )
        except CellError as error:
            raise InputError(titled(tr(form.title), error)) from None
    scenarios = listed.scenarios.with_changes(name, rows)
    # Checking every other scenario again would make typing slow.
    alone = replace(project, scenarios=scenarios.only(name))
    if problems := [p for p in alone.problems if p not in project.problems]:
        raise InputError(replace(problem, scenario="") for problem in problems)
    return replace(project, scenarios=scenarios)


def _writes(form: Form, change: Change) -> bool:
    return change.spec in form.tables or change.address in form.cells
