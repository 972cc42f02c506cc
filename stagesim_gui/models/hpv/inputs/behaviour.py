"""Turns the Sexual Behaviour tab into rates by level and age, and the mixing matrices."""

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.models.hpv.inputs.paid_sex import fill_paid_sex, share_paying
from stagesim_gui.models.hpv.inputs.populations import (
    MID_AGES,
    MIXING_MID_AGES,
    by_band,
    years_lived,
)
from stagesim_gui.models.hpv.inputs.records import Rates
from stagesim_gui.models.hpv.parameters import behaviour
from stagesim_gui.models.hpv.parameters.curves import curve_at
from stagesim_gui.models.hpv.structure import (
    ENTRY_AGE,
    FEMALE,
    L1,
    L2,
    L3,
    LAST_DEBUT_AGE,
    LEVELS,
    MALE,
    MIXING_BANDS,
    SELLING,
    SEXES,
)
from stagesim_gui.models.tidy import divide
from stagesim_gui.tables.table import Tables

FORMATION_AGES = (25, 35, 50, 70, 80)


def fill_behaviour(rates: Rates, tables: Tables) -> None:
    """Fill in the rates of debut, partnerships, paid sex and mixing.

    Demography must be there already, as mixing depends on the numbers of men.
    """
    _fill_levels(rates, tables)
    multipliers = [tables.number(f"debut_rate_multiplier_{level}") for level in LEVELS]
    debut = tables[behaviour.DEBUT_RATES].matrix() * multipliers
    rates.debut[:, ENTRY_AGE : LAST_DEBUT_AGE + 1] = debut.T
    _fill_formation(rates, tables)
    _fill_stable_partnerships(rates, tables)
    fill_paid_sex(rates, tables)
    clients = by_band(years_lived(rates.death)[MALE] * share_paying(rates), MIXING_BANDS)
    rates.level_choice = _level_choice(tables, rates.level_share[MALE])
    rates.age_choice = _age_choice(tables, clients)
    rates.client_age_cumulative = rates.age_choice[SELLING, 0].cumsum()
    rates.ticket_rate = rates.formation[SELLING].max()


def _fill_levels(rates: Rates, tables: Tables) -> None:
    for index, sex in enumerate(SEXES):
        shares = [tables.number(f"level_{level}_share_{sex}") for level in LEVELS[1:]]
        rates.level_share[index] = [max(0.0, 1 - sum(shares)), *shares]
    in_l2 = rates.level_share[FEMALE, L2]
    rates.abstaining_share_of_l2 = tables.number("never_sex_share_female") / in_l2 if in_l2 else 0


def _fill_formation(rates: Rates, tables: Tables) -> None:
    steps = ("formation_at_35_over_25", "formation_at_50_over_35", "formation_at_70_over_50")
    shape = np.interp(MID_AGES, FORMATION_AGES, np.cumprod([1, *map(tables.number, steps), 0]))
    clients = curve_at(tables[behaviour.CLIENTS_BY_AGE], MID_AGES)
    rates.formation[:L2] = tables.number("formation_rate_single_L0_L1") * shape
    rates.formation[L2] = tables.number("formation_rate_L2") * shape
    rates.formation[SELLING] = tables.number("clients_per_sex_worker") * clients
    for row in tables[behaviour.SURVEY_RATES]:
        if_single = row.number("acquisition_rate") / (1 - row.number("stable_share"))
        level = LEVELS.index(row.text("level"))
        rates.formation[SELLING if level == L3 else level, row.band().years] = if_single
    rates.formation[L3] = rates.formation[L2]


def _fill_stable_partnerships(rates: Rates, tables: Tables) -> None:
    casual = tables.number("casual_share_of_new_partnerships_L0_L1")
    for row in tables[behaviour.CASUAL_SHARE]:
        stable = 1 - min(1, casual * row.number("multiplier"))
        rates.stable_probability[LEVELS.index(row.text("level")), row.band().years] = stable
    by_age = curve_at(tables[behaviour.SEPARATION_BY_AGE], MID_AGES)
    rates.separation[L1] = tables.number("separation_rate_L1") * by_age


def _row_shares(weights: Floats) -> Floats:
    """Each row rescaled to add up to 1. One with no weight stays 0, and its women find nobody."""
    return np.nan_to_num(divide(weights, weights.sum(axis=-1, keepdims=True)))


def _level_choice(tables: Tables, men_share: Floats) -> Floats:
    """The chance of each level of man, by her way of life. Age cancels out."""
    weight = {
        behaviour.PREFERRED: tables.number("assortative_degree"),
        behaviour.NEUTRAL: 1,
        behaviour.NEVER: 0,
    }
    preference = [
        [weight[row.text(his)] for his in LEVELS] for row in tables[behaviour.LEVEL_MIXING]
    ]
    preference += [preference[L2], [level == LEVELS[L3] for level in LEVELS]]
    supply = men_share * tables[behaviour.MEN_BY_LEVEL].numbers("weight")
    return _row_shares(np.array(preference) * supply)


def _age_choice(tables: Tables, clients: Floats) -> Floats:
    """The chance of each age band of man, by her way of life and her age band."""
    activity = curve_at(tables[behaviour.MEN_BY_AGE], MIXING_MID_AGES)
    marrying = tables[behaviour.AGE_MIXING_L0_L1].matrix()
    never_marrying = tables[behaviour.AGE_MIXING_L2].matrix()
    selling = np.broadcast_to(clients, marrying.shape)
    ways = [marrying, marrying, never_marrying, never_marrying, selling]
    return _row_shares(np.array(ways) * activity)
