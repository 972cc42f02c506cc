"""Warnings about inputs that are valid, but are probably not what the user meant."""

from collections.abc import Iterator
from dataclasses import replace

from stagesim_gui.language import tr
from stagesim_gui.models.calibration import FitToRanges
from stagesim_gui.project.project import Project
from stagesim_gui.results.labels import target_text
from stagesim_gui.tables.scale import scale_warnings


def input_warnings(project: Project) -> Iterator[str]:
    """A sentence on the targets that were lost, and one on each table that is out of scale."""
    yield from _of_targets(project, lost_targets(project))
    yield from scale_warnings(project.tables)


def with_warnings_noted(project: Project, before: Project) -> Project:
    """A project just after an import into `before`, with its warnings among its import notes."""
    if project.model is not before.model or project.title != before.title:
        return replace(project, import_notes=(*input_warnings(project), *project.import_notes))
    project = replace(project, as_opened=before.unedited)
    # A target that was added since the project was opened can be lost too.
    lost = [*lost_targets(project), *lost_targets(replace(project, as_opened=before))]
    warnings = (*_of_targets(project, list(dict.fromkeys(lost))), *scale_warnings(project.tables))
    return replace(project, import_notes=(*warnings, *project.import_notes))


def lost_targets(project: Project) -> list[str]:
    """The names of the targets that a project had when it was opened or calibrated, and now lacks.

    A model makes its targets from the observations, so one with no observation just disappears.
    """
    opened = project.unedited
    earlier = _calibrated_targets(project)
    if opened is not project and not opened.problems:
        earlier += _targets(opened)
    if not earlier or project.problems:
        return []
    now = set(_targets(project))
    return [name for name in dict.fromkeys(earlier) if name not in now]


def _targets(project: Project) -> list[str]:
    return [target.name for target in project.model.targets(project.tables)]


def _calibrated_targets(project: Project) -> list[str]:
    """Those that the fitted sets have readings of, if any table has changed since."""
    method, fitted_sets = project.model.calibration_method, project.fitted_sets
    if fitted_sets is None or not isinstance(method, FitToRanges):
        return []
    checks = {*(check.name for check in method.checks), *method.former_checks}
    names = [name for name in fitted_sets.readings if name not in checks]
    return names if project.changed_since_calibration else []


def _of_targets(project: Project, lost: list[str]) -> Iterator[str]:
    if lost:
        yield tr(
            "These targets are lost, because no observation is left for them, and the fit is "
            "judged without them: {names}.",
            names=tr("; ").join(target_text(project.model, name) for name in lost),
        )
