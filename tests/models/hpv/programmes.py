"""Programmes for tests, as changes to a project's base tables or as scenarios."""

from dataclasses import replace

import numpy as np

from stagesim_gui.project.scenarios import CHANGES
from stagesim_gui.tables.table import new_row

START = 1965
"""With burn-in from 1925, the 41st year of a history."""


def vaccination(coverage, name="routine", ages=(9, 9), **columns):
    """`coverage` is by year, or the one that holds from START."""
    row = {"sex": "female", "vaccine": "nonavalent", "doses": 2, **columns}
    row |= {"first_age": ages[0], "last_age": ages[1]}
    by_year = coverage if isinstance(coverage, dict) else {START: coverage}
    return {f"vaccination[{name}].{column}": value for column, value in row.items()} | {
        f"vaccination_coverage[{name},{year}]": share for year, share in by_year.items()
    }


def screening(coverage, name="tests", ages=(35, 45, 10), treated=0.9, **columns):
    row = {"test": "HPV DNA", "triage": "none", "lost_before_triage": 0, "treatment": "ablation"}
    row |= dict(zip(("first_age", "last_age", "interval"), ages, strict=True)) | columns
    cells = {f"screening_programmes[{name}].{column}": value for column, value in row.items()}
    for year, share in (coverage if isinstance(coverage, dict) else {START: coverage}).items():
        cells[f"screening_coverage[{name},{year}].coverage"] = share
        cells[f"screening_coverage[{name},{year}].treated"] = treated
    return cells


def with_scenarios(project, **scenarios):
    listed = project.scenarios
    for name, cells in scenarios.items():
        parse = CHANGES.columns[0].parse
        rows = [new_row(CHANGES, (name, cell), value=parse(v)) for cell, v in cells.items()]
        listed = listed.added(name).with_changes(name, rows)
    return replace(project, scenarios=listed)


def with_programmes(project, cells):
    """In the base tables."""
    changed = with_scenarios(project.without_scenarios(), only=cells)
    assert not changed.problems, changed.problems
    return replace(project, tables=changed.applied["only"].tables)


def cohorts_reached(policies):
    """The share that the offers have reached, by year, sex and age."""
    reached = policies["offers"]["reach"].max(axis=1)
    for year in range(1, len(reached)):
        reached[year, :, 1:] = np.maximum(reached[year, :, 1:], reached[year - 1, :, :-1])
    return reached
