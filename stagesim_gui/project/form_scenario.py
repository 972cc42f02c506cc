"""A scenario made from the answers to a model's short forms."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import count

from stagesim_gui.language import titled, tr
from stagesim_gui.models.forms import Answers, Form
from stagesim_gui.project.project import Project
from stagesim_gui.project.scenarios import CHANGES, name_problem
from stagesim_gui.tables.fields import LONGEST_TEXT, CellError, Value
from stagesim_gui.tables.problems import InputError
from stagesim_gui.tables.table import new_row


def free_name(project: Project) -> str:
    """A name for a new scenario. In a model with forms, its title will follow its tables."""
    stem = "policy_{number}" if project.model.forms else tr("Scenario {number}")
    names = (stem.format(number=number) for number in count(1))
    return next(name for name in names if name_problem(name, project.scenario_names) is None)


def with_form_scenario(
    project: Project, name: str, filled: Sequence[tuple[Form, Answers]]
) -> Project:
    """The project with a new scenario that does what the filled forms say.

    Raises InputError if the answers do not make a scenario that can be run.
    """
    if problem := name_problem(name, project.scenario_names):
        raise InputError(tr("Name: {problem}", problem=problem))
    if not filled:
        raise InputError(tr("Tick at least one programme."))
    changes: list[tuple[str, Value]] = []
    for form, answers in filled:
        try:
            changes += form.changes(answers, project.tables).items()
        except CellError as error:
            raise InputError(titled(tr(form.title), error)) from None
    texts = (
        t for form, given in filled for t in (form.sentence(given), form.remark(project.tables))
    )
    description = " ".join(filter(None, texts))[:LONGEST_TEXT]
    rows = [
        new_row(CHANGES, (name, cell), value=CHANGES.columns[0].parse(v)) for cell, v in changes
    ]
    made = replace(
        project, scenarios=project.scenarios.added(name, description).with_changes(name, rows)
    )
    if problems := [problem for problem in made.problems if problem not in project.problems]:
        raise InputError(problems)
    return made
