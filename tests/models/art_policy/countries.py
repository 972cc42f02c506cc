from functools import cache

import numpy as np

import stagesim_gui as stagesim
from stagesim_gui.models.art_policy.population import build_population
from stagesim_gui.models.art_policy.transitions import build_transitions
from tests.helpers import ART_COUNTRIES, example

ESWATINI, CAMEROON, TANZANIA = ART_COUNTRIES
FROM_LEAST_TO_MOST = ("no_art", "aid_freeze", "universal_access", "early_treatment")


def run(project, **values):
    """Each scenario's results."""
    results = stagesim.run(stagesim.load(project).with_values(values))
    return {name: each.results for name, each in results.runs.items()}


@cache
def runs_of(country):
    return run(example(country))


def series(results, outcome, **where):
    return np.asarray(results.numbers["value"][results.rows(outcome, where, "year")])


def transitions_of(project, **values):
    tables = project.with_values(values).tables
    return build_transitions(tables, build_population(tables))


def survey_rows(per_cell=40):
    """Sex, age, weight and HIV. Infected people weigh 3 and others 1, so prevalence is a half."""
    return [
        [sex, first + person % 5, *((3, 1) if person % 4 == 0 else (1, 0))]
        for sex in "FM"
        for first in range(15, 50, 5)
        for person in range(per_cell)
    ]


def write_survey(path, rows, header=("sex", "age", "weight", "hiv"), separator=","):
    lines = (separator.join(map(str, row)) for row in (header, *rows))
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path
