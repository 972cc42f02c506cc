from functools import cache

import numpy as np

import stagesim_gui as stagesim
from stagesim_gui.models.hiv_stages.parameters import build_parameters
from stagesim_gui.models.hiv_stages.solver import solve
from stagesim_gui.models.hiv_stages.tables import STAGES
from tests.helpers import example

KISUMU, YAOUNDE = "hiv-stages/kisumu", "hiv-stages/yaounde"
YEARS = np.arange(1970.0, 2008)


@cache
def runs_of(city):
    return {name: run.results for name, run in stagesim.run(city).runs.items()}


def base_of(city):
    return example(city).without_scenarios()


def run(project, **values):
    return stagesim.run(project.with_values(values)).reference.results


def parameters_of(city, scenario="baseline"):
    return build_parameters(example(city).applied[scenario].tables)


def shares(results, outcome="cumulative_share", year=None):
    """In per cent."""
    return np.array([100 * results.value(outcome, year, group=stage) for stage in STAGES])


def solved_shares(parameters):
    infections = solve(parameters, YEARS).infections[YEARS > 1980].sum(axis=0)[:3]
    return 100 * infections / infections.sum()
