"""How well a solution matches the observed prevalence."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from stagesim_gui.arrays import Floats
from stagesim_gui.models.hiv_stages import tables as specs
from stagesim_gui.models.hiv_stages.parameters import MONTHS_A_YEAR, Parameters
from stagesim_gui.models.hiv_stages.solver import Trajectory
from stagesim_gui.tables.fields import YES
from stagesim_gui.tables.table import Tables

USUAL_SAMPLE = 300
EXTRA_SPREAD = 0.15
"""A further standard deviation, in logits, for surveys that are not of the general population."""
LEAST_PREVALENCE = 1e-9


@dataclass(frozen=True)
class ScoreData:
    """The observations that count towards the fit score, on the logit scale."""

    years: Floats
    logits: Floats
    variances: Floats
    is_antenatal: NDArray[np.bool_]
    is_top_group: NDArray[np.bool_]


def fit_data(tables: Tables) -> ScoreData:
    """The observations that are marked for fitting, with the variance of each."""
    table = tables[specs.OBSERVED_PREVALENCE]
    used = np.array([row.text("use_in_fit") == YES for row in table], dtype=np.bool_)
    kinds = np.array([row.text("survey_type") for row in table], dtype=np.str_)[used]
    observed = table.numbers("prevalence")[used]
    samples = np.nan_to_num(table.numbers("sample_size")[used], nan=USUAL_SAMPLE)
    extra = np.where(kinds == specs.POPULATION_SURVEY, 0, EXTRA_SPREAD**2)
    return ScoreData(
        years=table.numbers("year")[used],
        logits=_logit(observed),
        variances=1 / (samples * observed * (1 - observed)) + extra,
        is_antenatal=kinds == specs.ANTENATAL,
        is_top_group=kinds == specs.SEX_WORKER_SURVEY,
    )


def misses_of(data: ScoreData, untreated: Trajectory) -> tuple[Floats, float]:
    """Each observation's gap from the model in standard errors, and the clinics' offset."""
    at = np.searchsorted(untreated.times, data.years)
    model = np.where(
        data.is_top_group, untreated.group_prevalence[at, -1], untreated.prevalence[at]
    )
    gaps = data.logits - _logit(np.clip(model, LEAST_PREVALENCE, 1 - LEAST_PREVALENCE))
    clinics = data.is_antenatal
    offset = np.average(gaps[clinics], weights=1 / data.variances[clinics]) if clinics.any() else 0
    return (gaps - offset * clinics) / np.sqrt(data.variances), float(offset)


def fit_score(data: ScoreData, p: Parameters, untreated: Trajectory) -> tuple[float, float]:
    """The score, which is lower for a better fit, and the offset of antenatal clinics' logits."""
    misses, offset = misses_of(data, untreated)
    # Prevalence cannot tell the rates apart, so each is pulled towards one partnership at a time.
    overlap = p.partners_a_year * p.partnership_months.diagonal() / MONTHS_A_YEAR
    pull = (np.log(overlap) ** 2).sum() if overlap.all() else np.nan
    return float((misses**2).sum() + pull), offset


def _logit(share: Floats) -> Floats:
    return np.log(share / (1 - share))
