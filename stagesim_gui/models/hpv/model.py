"""The HPV model as the rest of StageSim sees it.

The engine is imported on first use, because numba takes seconds to load and editing needs none
of it.
"""

from collections.abc import Callable

from numpy.random import SeedSequence

from stagesim_gui.models.hpv import charts, cost, outcomes, parameters, targets
from stagesim_gui.models.protocol import Checkpoint, Model, SetResult
from stagesim_gui.tables.table import Tables


def _prepare(say: Callable[[str], None]) -> None:
    from stagesim_gui.models.hpv.results import prepare

    prepare(say)


def _simulate(tables: Tables, seed: SeedSequence, checkpoint: Checkpoint) -> SetResult:
    from stagesim_gui.models.hpv.results import simulate

    return simulate(tables, seed, checkpoint)


MODEL = Model(
    name="hpv",
    title="HPV and cervical cancer",
    caveat=(
        "This model is a reconstruction that follows the structure of HPV-ADVISE LMIC. Its "
        "parameter values are StageSim's own, and its results are not those of that model."
    ),
    tables=parameters.TABLES,
    rules=parameters.RULES,
    reference_scenario="baseline",
    default_sets=10,
    size_parameters={"population": "population", "years": "years"},
    run_sizes=cost.RUN_SIZES,
    set_cost=cost.set_cost,
    noise_label="standardised cancer incidence over the fit window",
    outcomes=outcomes.OUTCOMES,
    headlines=outcomes.HEADLINES,
    charts=charts.CHARTS,
    targets=targets.targets,
    observations=targets.observations,
    prepare=_prepare,
    simulate=_simulate,
    review=outcomes.review,
)
