"""How long a run is likely to take, and how noisy its result will be."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from stagesim_gui.analysis.options import Plan
from stagesim_gui.results.results import RunRecord

LEAST_SETS_TO_LEARN_NOISE = 5
SECONDS_A_RESULT = 1e-7
"""To summarise one row of one set. It matters only when there is little to simulate."""


@dataclass(frozen=True)
class Forecast:
    """The expected duration and simulation noise of a run."""

    seconds: float
    noise: float
    """The standard error of the mean over sets, as a share of that mean."""


def forecast(plan: Plan, last_run: RunRecord | None, stored: Sequence[str] = ()) -> Forecast:
    """Forecasts a run from the project's last one or, with none, the model's typical values.

    The scenarios in `stored` have their sets in memory, and need only be summarised.
    """
    seconds, noise = plan.cost.typical_seconds, plan.cost.typical_noise
    if last_run is not None and last_run.person_years > 0 and last_run.population:
        rounds = math.ceil(last_run.sets / last_run.workers)
        person_years = last_run.person_years / last_run.sets
        seconds = last_run.seconds / rounds * plan.cost.person_years / person_years
        if last_run.noise is not None and last_run.sets >= LEAST_SETS_TO_LEARN_NOISE:
            people = plan.size.population or 1
            noise = last_run.noise * math.sqrt(last_run.sets * last_run.population / people)
    simulating = seconds * _share_left(plan, stored) * math.ceil(plan.sets / plan.workers)
    summarising = SECONDS_A_RESULT * plan.sets * plan.cost.result_rows if stored else 0
    return Forecast(simulating + summarising, noise / math.sqrt(plan.sets))


def _share_left(plan: Plan, stored: Sequence[str]) -> float:
    """The share of a set's person-years that must still be simulated."""
    if not stored:
        return 1
    sizing, reference = plan.sized.model.sizing, plan.sized.applied[plan.scenarios[0]].tables
    left = 0.0
    for name in set(plan.scenarios) - set(stored):
        tables = plan.sized.applied[name].tables
        shared = 0 if name == plan.scenarios[0] else sizing.shared_work(tables, reference)
        left += (1 - shared) * sizing.set_cost(tables).person_years
    return left / plan.cost.person_years
