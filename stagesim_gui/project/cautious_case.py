"""The cautious case of a scenario, such as one dose that lasts only 20 years."""

from collections.abc import Iterable

from stagesim_gui.models.forms import Cells
from stagesim_gui.project.form_scenario import free_name, with_cells
from stagesim_gui.project.project import Project
from stagesim_gui.tables.fields import as_text


def in_doubt(project: Project, names: Iterable[str]) -> list[str]:
    """Those of these scenarios that have a cautious case."""
    return [name for name in names if name in project.applied and _changes(project, name)]


def with_cautious_cases(project: Project, names: list[str]) -> tuple[Project, list[str]]:
    """The project with the cautious case of these scenarios, and the names of those cases.

    If the doubt is about the reference too, the base tables take it, and so every scenario does.
    Otherwise a policy would be blamed for an assumption that the reference was spared.
    """
    if cells := _changes(project, project.reference):
        return project.with_values(cells), names
    cases = []
    for name in names:
        project, case = _with_case(project, name)
        cases.append(case)
    return project, cases


def existing_case(project: Project, name: str) -> str | None:
    """The scenario that is this one's cautious case, if it has one and that has been added."""
    cells = _changes(project, name)
    wanted = _texts(_cells_of(project, name)) | _texts(cells)
    others = project.scenarios.names if cells else ()
    return next((other for other in others if _texts(_cells_of(project, other)) == wanted), None)


def _with_case(project: Project, name: str) -> tuple[Project, str]:
    """The project with a scenario's cautious case, and its name. One that is there is used."""
    if (case := existing_case(project, name)) is not None:
        return project, case
    case = free_name(project)
    return with_cells(project, case, _changes(project, name), copy_of=name), case


def _changes(project: Project, name: str) -> Cells:
    case = project.model.cautious_case
    return case.changes(project.applied[name].tables) if case else {}


def _cells_of(project: Project, name: str) -> Cells:
    return {change.address: change.value for change in project.applied[name].changes}


def _texts(cells: Cells) -> dict[str, str]:
    return {address: as_text(value) for address, value in cells.items()}
