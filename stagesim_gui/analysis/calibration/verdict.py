"""How well a project is calibrated, in a few sentences of plain words."""

from dataclasses import replace

from stagesim_gui.analysis.calibration.outcome import fit_of
from stagesim_gui.language import titled, tr
from stagesim_gui.models.fit_check import FitCheck, FitState
from stagesim_gui.project.fitted_sets import FittedSets
from stagesim_gui.project.project import Project
from stagesim_gui.results.labels import target_text, verdict_on
from stagesim_gui.results.notes import stale_fit_warning
from stagesim_gui.tables.schema import Basis

MOST_NAMED = 3


def verdict_of(project: Project, offered: FittedSets | None = None) -> FitCheck:
    """The verdict on a project's fit or, if sets are `offered`, on those in place of its own."""
    project = replace(project, fitted_sets=offered) if offered else project
    if project.fit_is_out_of_date:
        return FitCheck(FitState.OUT_OF_DATE, stale_fit_warning(project))
    sets = project.fitted_sets
    found = project.fit_check(project.model.base_scenario) if sets is None else _of(project, sets)
    opening = {FitState.GOOD: tr("The model fits."), FitState.POOR: tr("The model does not fit.")}
    return replace(found, words=f"{opening.get(found.state, '')} {found.words}".strip())


def _of(project: Project, sets: FittedSets) -> FitCheck:
    targets = project.model.targets(project.tables)
    if not sets.fits:
        advice = tr(
            "Do not use its results as estimates. Check those targets and the prior ranges, or "
            "allow more runs."
        )
        return FitCheck(FitState.POOR, f"{_misses(project, sets)} {advice}")
    words = tr(
        "It meets all {targets} targets with each of its sets of values ({count}).",
        targets=len(targets),
        count=len(sets),
    )
    if assumed := sum(target.basis is Basis.ASSUMED for target in targets):
        words += " " + tr("Targets that are assumed, not observed: {count}.", count=assumed)
    return FitCheck(FitState.GOOD, words)


def _misses(project: Project, sets: FittedSets) -> str:
    """A sentence that names the targets which fewest of the sets meet."""
    fit = fit_of(project, sets).sort_values("sets_in_range", kind="stable")
    named = []
    for row in fit[fit["sets_in_range"] < fit["sets"]].head(MOST_NAMED).to_dict("records"):
        name = target_text(project.model, row["target"])
        is_mean_out = not row["low"] <= row["value"] <= row["high"]
        side = verdict_on(row["low"], row["value"], row["high"])
        named.append(f"{name} ({side})" if is_mean_out else name)
    none = tr("No set of values was confirmed to meet every target.")
    return f"{none} {titled(tr('Most often missed'), tr('; ').join(named))}." if named else none
