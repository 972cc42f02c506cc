"""The chances with which infections and undiagnosed cancers move on in a year, from their rates."""

import math

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.models.hpv.inputs.records import OUTLOOK, Outlook, Rates
from stagesim_gui.models.hpv.structure import (
    AGE_COUNT,
    CANCER_STAGES,
    FEMALE,
    HIGH_RISK_COUNT,
    HIV_STATE_COUNT,
    INFECTED,
    INVASIVE,
    PERSIST,
    PROGRESS,
    REGRESS,
)

_STAGES = len(CANCER_STAGES)
SERIES_TERMS, SHORT_ENOUGH = 6, 0.06
"""With no rate above the second, the series of the exponential is exact to 12 digits."""


def build_outlook(rates: Rates) -> Outlook:
    """The record by which the kernels carry expected cancers from one mid-year to the next."""
    outlook = np.zeros(1, OUTLOOK)[0]
    for hiv in range(HIV_STATE_COUNT if rates.has_hiv else 1):
        half_year = _exponential(_lesion_rates(rates, hiv) / 2)
        next_age = np.minimum(np.arange(AGE_COUNT) + 1, AGE_COUNT - 1)
        outlook.lesions[hiv] = (half_year @ half_year[next_age])[:, :, :INVASIVE].transpose(
            0, 2, 3, 1
        )
        outlook.after_half_a_year[hiv] = half_year[:, :, INFECTED].transpose(0, 2, 1)
    after = stages_after(rates, 1)
    outlook.stages, outlook.stage_after_onset = after[:_STAGES, :_STAGES], after[-1, :_STAGES]
    return outlook


def _lesion_rates(rates: Rates, hiv: int) -> Floats:
    """The generator of a woman's infection, by age and group. Its last state is a cancer."""
    course = rates.course[FEMALE, :HIGH_RISK_COUNT] * rates.hiv_effect[hiv, :, None]
    generator = np.zeros((AGE_COUNT, HIGH_RISK_COUNT, INVASIVE + 1, INVASIVE + 1))
    for state in range(INVASIVE):
        generator[..., state, state] = -course[:, state].sum(axis=-1).T
        for step in (PROGRESS, REGRESS, PERSIST):
            generator[..., state, rates.next_state[state, step]] += course[:, state, :, step].T
    return generator


def stages_after(rates: Rates, years: float) -> Floats:
    """What some years make of undiagnosed cancers: those at each stage, then those diagnosed at it.

    It has a row for a cancer at each stage, and a last for one that begins in each year.
    """
    generator = np.zeros((2 * _STAGES + 1, 2 * _STAGES + 1))
    for stage in range(_STAGES):
        generator[stage, stage] = -rates.cancer_advance[stage] - rates.symptoms[stage]
        generator[stage, stage + 1] += rates.cancer_advance[stage]
        generator[stage, _STAGES + stage] = rates.symptoms[stage]
    generator[-1, 0] = 1
    return _exponential(generator * years)[[*range(_STAGES), -1], :-1]


def _exponential(generators: Floats) -> Floats:
    """The matrix exponential of each generator, by scaling and squaring.

    scipy's takes the hundreds of small matrices one at a time, and a tenth of a calibration's time.
    """
    halvings = max(0, math.ceil(math.log2(abs(generators).max() / SHORT_ENOUGH + 1e-300)))
    short, result = generators / 2**halvings, np.eye(generators.shape[-1])
    identity = result
    for power in range(SERIES_TERMS, 0, -1):
        result = identity + short @ result / power
    for _ in range(halvings):
        result = result @ result
    return np.asarray(result.clip(min=0))
