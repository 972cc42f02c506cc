"""What the optimiser may vary, and where it starts."""

import numpy as np

from stagesim_gui.models.calibration import FitToScore
from stagesim_gui.models.hiv_stages import tables as specs
from stagesim_gui.models.hiv_stages.fit_check import check_fit
from stagesim_gui.models.hiv_stages.parameters import MONTHS_A_YEAR, build_parameters
from stagesim_gui.tables.priors import Prior, cell_prior
from stagesim_gui.tables.table import Tables

RATE_BOUNDS = (0.001, 10_000)
"""The least and most new partners a year. They only keep the search among solvable rates."""
START_FACTORS = ((1, 1), (1, 2), (4, 2), (8, 1))
"""Starting rates of the lower groups and the top one, as multiples of one partner at a time."""


def _partner_rates(tables: Tables) -> list[Prior]:
    table, groups = tables[specs.PARTNER_RATES], range(1, int(tables.number("n_groups")) + 1)
    return [cell_prior(table, table.row(group), "rate", *RATE_BOUNDS) for group in groups]


def _starts(tables: Tables) -> list[list[float]]:
    serial = MONTHS_A_YEAR / build_parameters(tables).partnership_months.diagonal()
    factors = ([*[lower] * (len(serial) - 1), top] for lower, top in START_FACTORS)
    return [np.maximum.accumulate(serial * each).tolist() for each in factors]


def _score(tables: Tables) -> float:
    # Only now, as it loads numba.
    from stagesim_gui.models.hiv_stages.results import score_and_misses

    return score_and_misses(tables)[0]


CALIBRATION_METHOD = FitToScore(_score, _partner_rates, _starts, check_fit)
