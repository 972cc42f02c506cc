"""The two scales that meet a country's targets. Both enter linearly, so no search is needed."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from stagesim_gui.language import quoted, tr
from stagesim_gui.models.art_policy.cohort import project
from stagesim_gui.models.art_policy.structure import (
    ASYMPTOMATIC,
    IN_NEED,
    INFECTED,
    ON_ART,
    UNINFECTED,
    cell_names,
)
from stagesim_gui.models.art_policy.tables.natural_history import EPIDEMIC
from stagesim_gui.models.art_policy.transitions import unscaled_chances
from stagesim_gui.models.calibration import FitDirectly, Solution
from stagesim_gui.models.fit_check import FitCheck, FitState
from stagesim_gui.models.tidy import divide
from stagesim_gui.tables.priors import Prior, cell_prior, with_drawn
from stagesim_gui.tables.schema import VALUE, Basis
from stagesim_gui.tables.table import Tables

INFECTION, PROGRESSION = "infection_scale", "progression_scale"
_TARGETS = {INFECTION: "target_incidence", PROGRESSION: "target_in_need"}
SAME_SCALE = 1e-4
"""The relative gap within which a saved scale counts as the solution."""


def _solvable(tables: Tables) -> list[Prior]:
    table = tables[EPIDEMIC]
    return [
        cell_prior(table, table.row(name), VALUE, 0, EPIDEMIC.field((name,), VALUE).maximum)
        for name, target in _TARGETS.items()
        if tables.text(target)
    ]


def _solve(tables: Tables, names: Sequence[str]) -> Solution:
    """The scales at which the first step gives the target incidence and number in need."""
    # Any other value of a scale leaves the printed table, so the solution is for the derived one.
    projection = project(with_drawn(tables, {"transition_table": "derived"}))
    table, stocks = projection.transitions, projection.counts.stocks
    per_scale = unscaled_chances(tables, projection.population.prevalence, table.need)
    start, entrants = stocks[0] @ projection.allocations[0], stocks[1, :, 0].sum(axis=0)
    uninfected, asymptomatic = start[..., UNINFECTED], start[..., ASYMPTOMATIC]
    infections = tables.number("target_incidence") * uninfected.sum() - entrants[INFECTED].sum()
    still_treated = (start[..., ON_ART].sum(axis=-1) * (1 - table.death_on_art))[:, :-1].sum()
    newly_in_need = tables.number("target_in_need") - entrants[IN_NEED].sum() - still_treated
    scales = {
        INFECTION: float(divide(infections, (uninfected * per_scale[0]).sum())),
        PROGRESSION: float(divide(newly_in_need, (asymptomatic * per_scale[1])[:, :-1].sum())),
    }
    is_capped = {
        INFECTION: scales[INFECTION] * per_scale[0] > 1 - table.death_uninfected,
        PROGRESSION: scales[PROGRESSION] * per_scale[1] > 1 - table.death_asymptomatic,
    }
    warnings = [w for name in names for w in _warnings(name, scales[name], is_capped[name])]
    return Solution({name: scales[name] for name in names}, warnings)


def _warnings(name: str, scale: float, is_capped: np.typing.NDArray[np.bool_]) -> Iterator[str]:
    label = quoted(EPIDEMIC.row_label((name,)))
    if scale < 0:
        yield tr(
            "{name} would be negative: its target is passed even with a scale of 0.", name=label
        )
    if name == INFECTION and scale > 1:
        yield tr(
            "{name} is above 1, which is implausible. Check the target and the prevalence.",
            name=label,
        )
    if is_capped.any():
        yield tr(
            "This {name} may miss its target: a chance is capped for {cells}.",
            name=label,
            cells=cell_names(is_capped),
        )


def _is_meant_to_fit(tables: Tables, name: str) -> bool:
    """Whether a scale was fitted here, or the user has given it a target.

    The paper's own scales and targets make no such claim.
    """
    target = tables.table_of_parameter[_TARGETS[name]].row(_TARGETS[name])
    is_fitted = tables[EPIDEMIC].row(name).basis(VALUE) is Basis.FITTED
    return is_fitted or target.basis(VALUE) is Basis.ENTERED


def _check(tables: Tables) -> FitCheck:
    names = [prior.name for prior in _solvable(tables) if _is_meant_to_fit(tables, prior.name)]
    if not names:
        return FitCheck(FitState.NOT_FITTED)
    solution = _solve(tables, names)
    if not all(
        math.isclose(tables.number(n), solution.values[n], rel_tol=SAME_SCALE) for n in names
    ):
        return FitCheck(FitState.OUT_OF_DATE)
    if solution.warnings:
        return FitCheck(FitState.POOR, " ".join(solution.warnings))
    labels = (tables.table_of_parameter[_TARGETS[n]].spec.row_label((_TARGETS[n],)) for n in names)
    words = tr("Its first five years meet these targets: {targets}.", targets=tr("; ").join(labels))
    return FitCheck(FitState.GOOD, words)


CALIBRATION_METHOD = FitDirectly(
    _solvable,
    _solve,
    "Give a target in the table 'Calibration targets', on the Targets tab.",
    _check,
)
