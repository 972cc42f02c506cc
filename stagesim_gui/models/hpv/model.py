"""The HPV model as the rest of StageSim sees it.

The engine is imported on first use, because numba takes seconds to load and editing needs none
of it.
"""

from collections.abc import Callable, Sequence

from numpy.random import SeedSequence

from stagesim_gui.models.calibration import FitToRanges, Reading
from stagesim_gui.models.hpv import parameters, sizing
from stagesim_gui.models.hpv.countries.offer import COUNTRIES
from stagesim_gui.models.hpv.display import charts, forms, headlines, hiv, notes, pathway, studies
from stagesim_gui.models.hpv.display.guide import GUIDE
from stagesim_gui.models.hpv.display.stakes import STAKES
from stagesim_gui.models.hpv.display.state_diagram import STATE_DIAGRAM
from stagesim_gui.models.hpv.measures import targets, validation
from stagesim_gui.models.hpv.policies.packages import PLANNING
from stagesim_gui.models.hpv.results import outcomes
from stagesim_gui.models.hpv.results.economics import ECONOMICS
from stagesim_gui.models.protocol import Checkpoint, Counts, Model, SetResult
from stagesim_gui.tables.table import Tables


def _prepare(say: Callable[[str], None]) -> None:
    from stagesim_gui.models.hpv.results.one_set import prepare

    prepare(say)


def _simulate(
    scenarios: Sequence[Tables], seed: SeedSequence, checkpoint: Checkpoint
) -> list[SetResult]:
    from stagesim_gui.models.hpv.results.one_set import simulate

    return simulate(scenarios, seed, checkpoint)


def _count(scenarios: Sequence[Tables], seed: SeedSequence, checkpoint: Checkpoint) -> list[Counts]:
    from stagesim_gui.models.hpv.results.one_set import count

    return count(scenarios, seed, checkpoint)


def _read_fit(tables: Tables, seed: SeedSequence, checkpoint: Checkpoint) -> Reading:
    from stagesim_gui.models.hpv.results.one_set import read_fit

    return read_fit(tables, seed, checkpoint)


def _read_vaccine_checks(
    tables: Tables, seed: SeedSequence, checkpoint: Checkpoint
) -> dict[str, float]:
    from stagesim_gui.models.hpv.results.vaccine_checks import read_vaccine_checks

    return read_vaccine_checks(tables, seed, checkpoint)


MODEL = Model(
    name="hpv",
    title="HPV and cervical cancer",
    caveat=(
        "This model is a reconstruction that follows the structure of HPV-ADVISE LMIC. Its "
        "parameter values are StageSim's own, and its results are not those of that model."
    ),
    tables=parameters.TABLES,
    rules=parameters.RULES,
    base_scenario="baseline",
    sizing=sizing.SIZING,
    outcomes=outcomes.OUTCOMES,
    headlines=headlines.HEADLINES,
    key_figures=headlines.KEY_FIGURES,
    charts=(*charts.CHARTS, *hiv.CHARTS),
    guide=GUIDE,
    targets=targets.targets,
    observations=targets.observations,
    prepare=_prepare,
    simulate=_simulate,
    count=_count,
    pooled=outcomes.pooled,
    economics=ECONOMICS,
    stakes=STAKES,
    planning=PLANNING,
    countries=COUNTRIES,
    wording=forms.WORDING,
    forms=forms.FORMS,
    programme_kinds=forms.PROGRAMME_KINDS,
    cautious_case=forms.CAUTIOUS_CASE,
    diagrams=(STATE_DIAGRAM, pathway.PATHWAY),
    review=notes.review,
    words=headlines.WORDS,
    studies=studies.studies,
    calibration_method=FitToRanges(
        _read_fit,
        trial_population=20_000,
        confirming_population=100_000,
        checks=validation.CHECKS,
        charts=(*charts.FIT_CHARTS, *hiv.FIT_CHARTS),
        apart=parameters.apart_from_fit,
        read_costly_checks=_read_vaccine_checks,
        former_checks=validation.FORMER_CHECKS,
    ),
)
