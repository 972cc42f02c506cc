"""The fitted sets that a search starts from: another project's, or the project's own."""

import numpy as np

from stagesim_gui.analysis.calibration.options import OWN_SETS
from stagesim_gui.analysis.calibration.space import Space
from stagesim_gui.arrays import Floats
from stagesim_gui.files import open_and_save
from stagesim_gui.language import tr
from stagesim_gui.project.project import Project
from stagesim_gui.tables.problems import InputError


def donor_points(project: Project, source: str, space: Space) -> Floats:
    """The source's sets as points of this space, with NaN for a value that they did not fit.

    Raises InputError if the source cannot be read, or has no sets that are of use here.
    """
    donor = project if source == OWN_SETS else open_and_save.open_source(source)[0]
    place = "" if source == OWN_SETS else source
    if donor.fitted_sets is None:
        raise InputError(tr("There are no fitted sets to start from."), place)
    values, lacking = donor.fitted_sets.parameters, np.full(len(donor.fitted_sets), np.nan)
    if not any(prior.name in values for prior in space.priors):
        raise InputError(tr("The sets to start from have none of the values to be fitted."), place)
    places = [p.places_of(values[p.name]) if p.name in values else lacking for p in space.priors]
    return np.column_stack(places).clip(0, 1)
