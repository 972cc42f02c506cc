"""The stage-of-infection model as the rest of StageSim sees it.

The solver is imported on first use, because numba takes seconds to load.
"""

from collections.abc import Callable, Sequence

from numpy.random import SeedSequence

from stagesim_gui.models.display import Guide, Headline
from stagesim_gui.models.hiv_stages import (
    calibration,
    outcomes,
    review,
    rules,
    sizing,
    studies,
    tables,
    titles,
)
from stagesim_gui.models.hiv_stages.state_diagram import STATE_DIAGRAM
from stagesim_gui.models.protocol import Checkpoint, Model, SetResult, one_by_one
from stagesim_gui.tables.table import Tables


def _prepare(say: Callable[[str], None]) -> None:
    from stagesim_gui.models.hiv_stages.solver import load_kernels

    load_kernels(say)


def _simulate(inputs: Tables, _seed: SeedSequence, checkpoint: Checkpoint) -> SetResult:
    from stagesim_gui.models.hiv_stages.results import simulate

    checkpoint(0)
    return simulate(inputs)


def _quick_figures(inputs: Tables, figures: Sequence[Headline]) -> list[float] | None:
    from stagesim_gui.models.hiv_stages.results import quick_figures

    return quick_figures(inputs, figures)


MODEL = Model(
    name="hiv-stages",
    title="HIV by stage of infection",
    caveat=(
        "This model is a reconstruction of Abu-Raddad and Longini (2008), whose equations and "
        "parameter table were not available. It has its own calibration, and its results are not "
        "the paper's."
    ),
    tables=tables.TABLES,
    rules=rules.RULES,
    base_scenario="baseline",
    sizing=sizing.SIZING,
    outcomes=outcomes.OUTCOMES,
    headlines=outcomes.HEADLINES,
    key_figures=outcomes.KEY_FIGURES,
    charts=outcomes.CHARTS,
    guide=Guide(first_tables=(tables.POPULATION, tables.PARTNER_RATES)),
    observations=outcomes.observations,
    prepare=_prepare,
    simulate=one_by_one(_simulate),
    review=review.review,
    published=review.PUBLISHED,
    studies=studies.studies,
    quick_figures=_quick_figures,
    calibration_method=calibration.CALIBRATION_METHOD,
    diagrams=(STATE_DIAGRAM,),
    words=(*tables.STAGES, "treated"),
    wording=titles.WORDING,
    is_live=True,
)
