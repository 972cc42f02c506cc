"""The ART policy model as the rest of StageSim sees it."""

from stagesim_gui.models.art_policy import (
    charts,
    direct_fit,
    outcomes,
    published,
    results,
    review,
    sizing,
    studies,
    survey,
    tables,
    titles,
)
from stagesim_gui.models.art_policy.stakes import STAKES
from stagesim_gui.models.art_policy.state_diagram import STATE_DIAGRAM
from stagesim_gui.models.art_policy.structure import AID_FREEZE
from stagesim_gui.models.art_policy.tables.demography import BASE_POPULATION
from stagesim_gui.models.art_policy.tables.natural_history import TRANSITIONS
from stagesim_gui.models.art_policy.tables.observations import observations
from stagesim_gui.models.art_policy.tables.treatment import base_is_the_aid_freeze
from stagesim_gui.models.display import Guide
from stagesim_gui.models.protocol import Model

MODEL = Model(
    name="art-policy",
    title="HIV treatment policy",
    caveat=(
        "This model is a reconstruction of Ventelou and others (2012), from their appendix and "
        "transition table. Its economics are StageSim's own, and its money figures are not the "
        "paper's."
    ),
    tables=tables.TABLES,
    rules=(*tables.RULES, survey.survey_fills_every_cell),
    base_rules=(base_is_the_aid_freeze,),
    base_scenario=AID_FREEZE,
    survey=survey.SURVEY,
    sizing=sizing.SIZING,
    outcomes=outcomes.OUTCOMES,
    headlines=outcomes.HEADLINES,
    key_figures=outcomes.KEY_FIGURES,
    charts=charts.CHARTS,
    guide=Guide(first_tables=(BASE_POPULATION,)),
    observations=observations,
    simulate=results.simulate,
    economics=outcomes.ECONOMICS,
    stakes=STAKES,
    review=review.review,
    published=published.PUBLISHED,
    studies=studies.studies,
    calibration_method=direct_fit.CALIBRATION_METHOD,
    diagrams=(STATE_DIAGRAM,),
    words=("need", *(name.replace("_", " ") for name in TRANSITIONS)),
    wording=titles.WORDING,
    is_live=True,
)
