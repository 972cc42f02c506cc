"""Expected cancers, diagnoses and deaths: what counting them would give, without the noise.

A woman who is never screened follows the rates of the tables from the moment she is infected. So
each cohort's simulated infections are carried forward by the matrix exponential of those rates.
Only what the rates cannot know is taken from the simulation: an infection is withdrawn when
another type causes the woman's cancer first, and a cancer when screening finds it.

Screening changes the course of lesions, so in women who are ever screened the onset of cancer is
their simulated time in CIN3 times its hazard instead.
"""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import expm

from stagesim_gui.models.hpv.engine.cohorts import project
from stagesim_gui.models.hpv.engine.state import Floats, Rates
from stagesim_gui.models.hpv.populations import MID_AGES, years_lived
from stagesim_gui.models.hpv.simulation import History
from stagesim_gui.models.hpv.structure import (
    AGE_COUNT,
    CANCER,
    CANCER_STAGES,
    FEMALE,
    HIGH_RISK_GROUPS,
    MAX_AGE,
    PROGRESS,
    REGRESS,
)

_STAGES = len(CANCER_STAGES)


@dataclass(frozen=True)
class ExpectedCancers:
    """Numbers in the simulated population, by year and then by age at mid-year."""

    onsets: Floats
    """Last axis: the high-risk group that caused it."""
    diagnoses: Floats
    """Last axis: stage."""
    deaths: Floats
    woman_years: Floats


def expected_cancers(history: History) -> ExpectedCancers:
    groups = range(len(HIGH_RISK_GROUPS))
    onsets = np.stack([_onsets_if_never_screened(history, group) for group in groups], axis=-1)
    onsets += history.tallies.screened_onset_hazard
    diagnoses = _diagnoses(history, onsets.sum(axis=-1))
    deaths = _deaths(history.rates, diagnoses)
    return ExpectedCancers(onsets, diagnoses, deaths, _woman_years(history.rates, deaths))


def _project(
    rates: Rates, generator: Floats, arriving: Floats, leaving: Floats
) -> tuple[Floats, Floats]:
    """The flows into the generator's counting states, and the women who were withdrawn."""
    living = np.arange(leaving.shape[-1])
    generator[:, living, living] -= rates.death[FEMALE][:, None]
    years = len(arriving)
    women = np.zeros((years + 1, AGE_COUNT, generator.shape[-1]))
    left = np.zeros(leaving.shape)
    arriving, leaving = (np.ascontiguousarray(a, dtype=np.float64) for a in (arriving, leaving))
    # expm can round a zero to just below it.
    project(np.asarray(expm(generator / 2)).clip(min=0), arriving, leaving, women, left)
    return women[:years, :, len(living) :], left


def _onsets_if_never_screened(history: History, group: int) -> Floats:
    course = history.rates.course[FEMALE, group]
    generator = np.zeros((AGE_COUNT, CANCER + 1, CANCER + 1))
    for lesion in range(CANCER):
        generator[:, lesion, lesion] = -course[lesion].sum(axis=-1)
        generator[:, lesion, lesion + 1] = course[lesion, :, PROGRESS]
        if lesion > 0:
            generator[:, lesion, lesion - 1] = course[lesion, :, REGRESS]
    arriving = history.tallies.followed_infections[:, :, group]
    leaving = history.tallies.overtaken_infections[:, :, group]
    return _project(history.rates, generator, arriving, leaving)[0][..., 0]


def _diagnoses(history: History, onsets: Floats) -> Floats:
    rates = history.rates
    generator = np.zeros((AGE_COUNT, 2 * _STAGES, 2 * _STAGES))
    for stage in range(_STAGES):
        generator[:, stage, stage] = -rates.cancer_advance[stage] - rates.symptoms[stage]
        generator[:, stage, stage + 1] += rates.cancer_advance[stage]
        generator[:, stage, _STAGES + stage] = rates.symptoms[stage]
    by_symptoms, by_screening = _project(rates, generator, onsets, history.tallies.screen_detected)
    return by_symptoms + by_screening


def _deaths(rates: Rates, diagnoses: Floats) -> Floats:
    """Diagnoses count as made at mid-year, so the first and last years at risk are half years."""
    years, at_risk = len(diagnoses), int(rates.cancer_death_years)
    treatment_shares = [1 - rates.cancer_treated_share, rates.cancer_treated_share]
    background = np.concatenate([[0], rates.death[FEMALE].cumsum()])

    def hazard_to(ages: Floats) -> Floats:
        return np.asarray(np.interp(ages, np.arange(AGE_COUNT + 1), background))

    deaths = np.zeros((years + at_risk, AGE_COUNT + at_risk))
    for lag in range(at_risk + 1):
        start, end = max(lag - 0.5, 0), min(lag + 0.5, at_risk)
        dying = np.exp(-rates.cancer_death * start) - np.exp(-rates.cancer_death * end)
        spared = np.exp(hazard_to(MID_AGES) - hazard_to(MID_AGES + (start + end) / 2))
        chance = np.tensordot(treatment_shares, dying, axes=1) * spared
        deaths[lag : lag + years, lag : lag + AGE_COUNT] += (diagnoses * chance.T).sum(axis=-1)
    return deaths[:years, :AGE_COUNT]


def _woman_years(rates: Rates, deaths: Floats) -> Floats:
    """The stationary population, less the women whom it would still hold but for cancer."""
    lived = years_lived(rates.death)[FEMALE]
    survival = np.exp(-(rates.death[FEMALE, :-1] + rates.death[FEMALE, 1:]) / 2)
    missing = deaths / 2
    for year in range(1, len(deaths)):
        missing[year, 1:] += (missing[year - 1] + deaths[year - 1] / 2)[:-1] * survival
    woman_years: Floats = rates.entrants_per_year * (1 - rates.male_share) * lived - missing
    woman_years[:, MAX_AGE] = 0
    return woman_years.clip(min=0)
