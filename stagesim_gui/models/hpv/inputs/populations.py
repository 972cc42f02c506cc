"""Populations by single year of age: the simulated one, the nation's and the standard."""

from collections.abc import Iterable, Sequence
from functools import cache, lru_cache

import numpy as np
from numpy.typing import NDArray

from stagesim_gui.arrays import Floats
from stagesim_gui.models.hpv.parameters.demography import (
    DEATH_RATES,
    NATIONAL_POPULATION,
    STANDARD_POPULATION,
)
from stagesim_gui.models.hpv.structure import (
    AGE_COUNT,
    ENTRY_AGE,
    FEMALE,
    MAX_AGE,
    MIXING_BANDS,
    POPULATION_BANDS,
    SEXES,
    STANDARD_BAND_OF_AGE,
    STANDARD_BANDS,
)
from stagesim_gui.models.tidy import divide
from stagesim_gui.tables.ages import AgeBand
from stagesim_gui.tables.table import Table, Tables

MID_AGES: Floats = np.arange(AGE_COUNT, dtype=np.float64) + 0.5
"""Where a rate that varies with age is read, for each single year of age."""
MIXING_MID_AGES = (*(band.first + 2.5 for band in MIXING_BANDS[:-1]), 72.5)
"""The same for each band of mixing. The last is open, and stands for ages 65 to 79."""


def death_rates(tables: Tables) -> Floats:
    """The background death rates, by sex and single year of age."""
    rates = np.zeros((len(SEXES), AGE_COUNT))
    for row in tables[DEATH_RATES]:
        rates[:, row.band().years] = [[row.number(sex)] for sex in SEXES]
    return rates


def years_lived(death: Floats) -> Floats:
    """The years that an entrant can expect to live at each age, from background death rates."""
    survival_to_start = np.exp(-(np.cumsum(death, axis=-1) - death))
    within_year = np.where(death > 0, divide(-np.expm1(-death), death), 1.0)
    lived: Floats = survival_to_start * within_year
    lived[..., :ENTRY_AGE] = lived[..., MAX_AGE:] = 0
    return lived


def years_left(death: Floats) -> Floats:
    """By age at mid-year, the time that one sex can expect to live in this year and each after."""
    return _years_left(tuple(death))


@lru_cache(maxsize=4)
def _years_left(death: tuple[float, ...]) -> Floats:
    half_years = np.concatenate([death[:MAX_AGE], np.full(AGE_COUNT + 2, np.inf)]).repeat(2) / 2
    ahead = half_years[np.add.outer(2 * np.arange(AGE_COUNT) + 1, np.arange(2 * AGE_COUNT - 1))]
    alive = np.exp(-np.column_stack([np.zeros(AGE_COUNT), ahead[:, :-1].cumsum(axis=1)]))
    lived = alive * np.where(ahead > 0, divide(-np.expm1(-ahead), ahead), 1.0) / 2
    return _read_only(np.column_stack([lived[:, 0], lived[:, 1::2] + lived[:, 2::2]]))


def by_band(values: NDArray[np.number], bands: Iterable[AgeBand]) -> Floats:
    """Add up the last axis, which is single years of age, within each band."""
    return np.asarray(values @ _membership(tuple(bands)), dtype=np.float64)


@cache
def _membership(bands: tuple[AgeBand, ...]) -> Floats:
    membership = np.zeros((AGE_COUNT, len(bands)))
    for index, band in enumerate(bands):
        membership[band.years, index] = 1
    return membership


def spread_over_ages(values: Floats, bands: Sequence[AgeBand]) -> Floats:
    """Share each band's number equally among its single years of age."""
    spread = np.zeros((*values.shape[:-1], AGE_COUNT))
    for index, band in enumerate(bands):
        years = spread[..., band.years]
        years[:] = values[..., index, None] / years.shape[-1]
    return spread


def national_women(tables: Tables, years: Sequence[float]) -> Floats:
    """The nation's women, by year and single year of age."""
    return national_people(tables, years, SEXES[FEMALE])


def observed_women(tables: Tables) -> Floats:
    """The nation's women in the year of the observations, by single year of age."""
    return np.asarray(national_women(tables, [tables.number("observation_year")])[0])


def national_people(tables: Tables, years: Sequence[float], sex: str) -> Floats:
    """The nation's people of one sex, by year and single year of age."""
    return _national_people(tables[NATIONAL_POPULATION], tuple(years), sex)


@lru_cache(maxsize=32)
def _national_people(table: Table, years: tuple[float, ...], sex: str) -> Floats:
    given = sorted({row.number("year") for row in table})
    by_age_band = [
        np.interp(years, given, [table.row(year, band).number(sex) for year in given])
        for band in POPULATION_BANDS
    ]
    return _read_only(spread_over_ages(np.column_stack(by_age_band), POPULATION_BANDS))


def _read_only(values: Floats) -> Floats:
    values.flags.writeable = False
    return values


def standard_weights(tables: Tables) -> Floats:
    """The standard population's weight for each single year of age. They add up to 1."""
    return _standard_weights(tables[STANDARD_POPULATION])


@lru_cache(maxsize=4)
def _standard_weights(table: Table) -> Floats:
    weights = table.numbers("weight")
    return _read_only(spread_over_ages(weights / weights.sum(), STANDARD_BANDS))


def stepwise_rate(events: Floats, woman_years: Floats) -> Floats:
    """The rate in each band of the standard population, repeated over that band's ages.

    It is 0 where nobody is simulated, so that children count in the weights and add no events.
    """
    at_risk = by_band(woman_years, STANDARD_BANDS)
    rates = by_band(events, STANDARD_BANDS) / np.where(at_risk > 0, at_risk, np.inf)
    return rates[..., STANDARD_BAND_OF_AGE]
