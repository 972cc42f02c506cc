"""Puts the user's own figures into a project, and makes one place's project into another's."""

from collections.abc import Mapping
from dataclasses import replace

from stagesim_gui.language import tr
from stagesim_gui.models.countries import PER_CENT
from stagesim_gui.project.project import Project
from stagesim_gui.project.status import NO_SETS
from stagesim_gui.tables.address import find_cell
from stagesim_gui.tables.fields import CellError, Value
from stagesim_gui.tables.problems import InputError

UNNAMED_SOURCE = "Entered by the user"


def as_another_place(project: Project, title: str) -> Project:
    """A new setting for which this one's observations stand in, and which has no sets yet."""
    return replace(_standing_in(project, title), fitted_sets=None, status=NO_SETS)


def _standing_in(project: Project, title: str) -> Project:
    assert project.model.countries is not None
    tables = project.model.countries.standing_in(project.tables, project.title)
    return replace(project, tables=tables, title=title, description="")


def with_own_figures(
    project: Project, figures: Mapping[str, Value], title: str, source: str = ""
) -> Project:
    """The project with these figures and this title. Raises InputError if they cannot hold.

    The figures are by name, in their fields' units. Any sets stay, to start a new calibration.
    """
    countries = project.model.countries
    assert countries is not None
    if project.problems:
        raise InputError(project.problems)
    offered = {figure.field.name: figure for figure in countries.own_figures}
    if any(offered[name].is_of_another_place for name in figures):
        if title in {place.name for place in countries.places() if not place.why_not}:
            raise InputError(tr("Give the place a name of its own, other than {name}.", name=title))
        project = _standing_in(project, title) if title != project.title else project
    shares = {name for name in figures if offered[name].field.unit == PER_CENT}
    given = {n: x / 100 if n in shares and isinstance(x, float) else x for n, x in figures.items()}
    try:
        adapted = countries.adapt(project.tables, given, source or UNNAMED_SOURCE)
        project = replace(project, tables=adapted.tables, title=title, as_opened=None)
        for scenario, cells in adapted.scenario_cells.items():
            project = _with_scenario_cells(project, scenario, cells)
    except CellError as error:
        raise InputError(
            tr("These figures give a value that a table cannot hold: {error}", error=error)
        ) from None
    if project.problems:
        raise InputError(project.problems)
    return project


def _with_scenario_cells(project: Project, scenario: str, cells: Mapping[str, Value]) -> Project:
    """The project with those of these cells changed that the scenario, if it is there, has."""
    for address, value in cells.items() if scenario in project.applied else ():
        try:
            table, index, column = find_cell(project.applied[scenario].tables, address)
        except InputError:
            continue  # The user has removed or renamed it.
        project = project.with_scenario_table(scenario, table.with_cell(index, column, value))
    return project
