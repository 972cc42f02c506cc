"""Expected cancers, diagnoses and deaths by calendar year: counts without most of their noise.

`engine/hosts/risk.py` gives the cancers that the women alive at each mid-year are expected to have,
and to get in the next 12 months. Half of what follows from those falls in each calendar year.
"""

from dataclasses import dataclass

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.models.hpv.engine.simulation import History
from stagesim_gui.models.hpv.inputs.outlook import stages_after
from stagesim_gui.models.hpv.inputs.populations import MID_AGES
from stagesim_gui.models.hpv.structure import AGE_COUNT, CANCER_STAGES, FEMALE
from stagesim_gui.models.tidy import divide

_STAGES = len(CANCER_STAGES)


@dataclass(frozen=True)
class ExpectedCancers:
    """The expected cancers of the simulated population, by year and by age at mid-year."""

    onsets: Floats
    """Last axis: the high-risk group that caused it."""
    diagnoses: Floats
    """Last axis: stage."""
    deaths: Floats
    woman_years: Floats
    diagnoses_with_hiv: Floats
    """Those of `diagnoses` in women who had HIV by then, as are the deaths below."""
    deaths_with_hiv: Floats


def expected_cancers(history: History) -> ExpectedCancers:
    """The onsets, diagnoses and deaths that a run's infections lead to on average."""
    hiv_hazard = _hiv_death_hazard(history)
    no_hazard = np.zeros_like(hiv_hazard)
    onsets, diagnoses = _onsets_and_diagnoses(history, 0, no_hazard)
    deaths = _deaths(history, diagnoses, no_hazard)
    with_hiv, deaths_with_hiv = np.zeros_like(diagnoses), np.zeros_like(deaths)
    if history.rates.has_hiv:
        onsets_with_hiv, with_hiv = _onsets_and_diagnoses(history, 1, hiv_hazard)
        deaths_with_hiv = _deaths(history, with_hiv, hiv_hazard)
        onsets, deaths = onsets + onsets_with_hiv, deaths + deaths_with_hiv
    # The network hears of a death on the next 1 January, if at all.
    still_counted = deaths * (np.arange(len(deaths)) + 1 >= history.years_with_widowers)[:, None]
    woman_years = _woman_years(history.tallies.people[:, FEMALE], still_counted)
    return ExpectedCancers(
        onsets, diagnoses + with_hiv, deaths, woman_years, with_hiv, deaths_with_hiv
    )


def _onsets_and_diagnoses(
    history: History, has_hiv: int, hiv_hazard: Floats
) -> tuple[Floats, Floats]:
    """The onsets by group, and the diagnoses by stage, in women without HIV or with it."""
    tallies, rates = history.tallies, history.rates
    onsets = tallies.expected_onsets[:, has_hiv]
    sources = np.concatenate(
        [tallies.expected_undiagnosed[:, has_hiv], onsets @ np.ones((onsets.shape[-1], 1))], axis=-1
    )
    after_half, after_all = (stages_after(rates, years)[:, _STAGES:] for years in (0.5, 1))
    dying = (rates.death[FEMALE] + hiv_hazard[:, None])[..., None]

    def by_calendar_year(first_half: Floats, second_half: Floats) -> Floats:
        flows = first_half * np.exp(-dying / 4)
        flows[1:, 1:] += (second_half * np.exp(-dying * 3 / 4))[:-1, :-1]
        return np.asarray(flows)

    symptoms = by_calendar_year(sources @ after_half, sources @ (after_all - after_half))
    return by_calendar_year(onsets / 2, onsets / 2), symptoms + tallies.expected_found[:, has_hiv]


def _hiv_death_hazard(history: History) -> Floats:
    """The mean hazard of death from HIV among women who have it, by year."""
    women = history.tallies.with_hiv[:, :, FEMALE].sum(axis=-1)
    return np.nan_to_num(divide(women @ history.rates.hiv_death, women.sum(axis=1)))


def _deaths(history: History, diagnoses: Floats, hiv_death_hazard: Floats) -> Floats:
    """The expected cancer deaths after these diagnoses, by year and age.

    Diagnoses count as made at mid-year, so the first and last years at risk are half years.
    """
    rates, treated = history.rates, history.policies["cancer_treated_share"][:, None]
    years, at_risk = len(diagnoses), int(rates.cancer_death_years)
    background = np.concatenate([[0], rates.death[FEMALE].cumsum()])

    def hazard_to(ages: Floats) -> Floats:
        return np.asarray(np.interp(ages, np.arange(AGE_COUNT + 1), background))

    by_age = diagnoses.transpose(1, 0, 2)
    deaths = np.zeros((years + at_risk, AGE_COUNT + at_risk))
    for lag in range(at_risk + 1):
        start, end = max(lag - 0.5, 0), min(lag + 0.5, at_risk)
        dying = np.exp(-rates.cancer_death * start) - np.exp(-rates.cancer_death * end)
        spared = np.exp(hazard_to(MID_AGES) - hazard_to(MID_AGES + (start + end) / 2))
        if_untreated, if_treated = (by_age @ (dying * spared).T).T
        dead = (1 - treated) * if_untreated + treated * if_treated
        dead *= np.exp(-hiv_death_hazard[:, None] * (start + end) / 2)
        deaths[lag : lag + years, lag : lag + AGE_COUNT] += dead
    return deaths[:years, :AGE_COUNT]


def _woman_years(women: Floats, deaths: Floats) -> Floats:
    """The census, less the share of each cohort that has died of cancer but is still simulated."""
    dying = np.nan_to_num(divide(deaths, women))
    dead = dying / 2
    for year in range(1, len(deaths)):
        dead[year, 1:] += (dead[year - 1] + dying[year - 1] / 2)[:-1]
    return np.asarray(women * (1 - dead).clip(min=0))
