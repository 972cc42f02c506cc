"""Plans what the engine is to run, and finds calendar years in what it gives."""

import numpy as np

from stagesim_gui.models.hpv.engine.simulation import (
    Course,
    History,
)
from stagesim_gui.models.hpv.inputs.hiv import plan_hiv
from stagesim_gui.models.hpv.inputs.rates import build_rates
from stagesim_gui.models.hpv.inputs.records import POLICY
from stagesim_gui.models.hpv.inputs.screening import plan_screening
from stagesim_gui.models.hpv.inputs.vaccination import Deliveries, plan_vaccination
from stagesim_gui.models.hpv.measures.expected import expected_cancers
from stagesim_gui.models.hpv.measures.period import Period
from stagesim_gui.models.hpv.parameters import hiv
from stagesim_gui.tables.table import Tables


def plan(tables: Tables, reported_years: int) -> tuple[Course, Deliveries]:
    """The engine's inputs and the nation's doses, for burn-in and so many years more."""
    first = int(tables.number("first_year"))
    stop = max(first + reported_years, hiv.last_year_fitted(tables) + 1)
    years = range(first - int(tables.number("burn_in_years")), stop)
    policies = np.zeros(len(years), POLICY)
    plan_screening(tables, years, policies)
    plan_hiv(tables, years, policies)
    past_years = index_of_year(tables, max(first, hiv.last_year_fitted(tables) + 1))
    return Course(build_rates(tables), policies, past_years), plan_vaccination(
        tables, years, policies
    )


def index_of_year(tables: Tables, year: float) -> int:
    """The place of a calendar year among all the years that are simulated."""
    return int(year - tables.number("first_year") + tables.number("burn_in_years"))


def fit_window(tables: Tables, history: History) -> Period:
    """The period whose average is compared with the targets, with its years pooled."""
    stop = index_of_year(tables, hiv.window_end(tables))
    window = slice(stop - int(tables.number("fit_window_years")), stop)
    expected = expected_cancers(history)
    return Period(tables, history.rates, history.tallies, expected, window, pooled=True)
