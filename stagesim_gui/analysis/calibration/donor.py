"""The fitted sets that a search starts from: another project's, or the project's own."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from stagesim_gui.analysis.calibration.emulator import Emulator, Guess, anchored
from stagesim_gui.analysis.calibration.options import OWN_SETS
from stagesim_gui.arrays import Floats
from stagesim_gui.files import open_and_save
from stagesim_gui.language import tr
from stagesim_gui.project.project import Project
from stagesim_gui.tables.problems import InputError


def donor_emulator(project: Project, source: str, guess: Guess) -> Emulator:
    """A first emulator, from the values and readings of the source's sets.

    The sets themselves are never tried. They were chosen to meet other targets under other priors,
    so those that happen to fit here would be no fair sample. Raises InputError if the source cannot
    be read, or has no sets that are of use.
    """
    donor = project if source == OWN_SETS else open_and_save.open_source(source)[0]
    sets, scales, place = donor.fitted_sets, guess.scales, "" if source == OWN_SETS else source
    if sets is None:
        raise InputError(tr("There are no fitted sets to start from."), place)
    values = _columns(sets.parameters, (prior.name for prior in scales.space.priors), len(sets))
    readings = _columns(sets.readings, (target.name for target in scales.space.targets), len(sets))
    if np.isnan(values).all() or np.isnan(readings).all():
        message = tr("The sets to start from have none of these values, or none of these targets.")
        raise InputError(message, place)
    return anchored(guess, scales.inputs_of(values), scales.outputs(readings))


def _columns(rows: Mapping[str, Sequence[float | None]], names: Iterable[str], sets: int) -> Floats:
    """The named rows as columns, with NaN for whatever they lack."""
    return np.array([rows.get(name, [None] * sets) for name in names], float).T
