"""Calibrating a country, or a setting made from one, from the sets that are nearest to it."""

from stagesim_gui.analysis.calibration.options import OWN_SETS, CalibrationOptions
from stagesim_gui.files.countries import most_similar
from stagesim_gui.project.project import Project

COUNTRY_SETS = 20


def warm_start(project: Project) -> CalibrationOptions:
    """The options that start from the project's own fitting sets, or else the nearest country's."""
    if project.fitted_sets is not None and project.fitted_sets.fits:
        return CalibrationOptions(sets=COUNTRY_SETS, start_from=OWN_SETS)
    similar = most_similar(project)
    return CalibrationOptions(sets=COUNTRY_SETS, start_from=similar.source if similar else None)
