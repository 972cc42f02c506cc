"""The paper's figures beside the model's."""

import math
from collections.abc import Sequence

from stagesim_gui.language import localised, span, tr
from stagesim_gui.models.art_policy.outcomes import OUTCOMES
from stagesim_gui.models.art_policy.structure import AID_FREEZE
from stagesim_gui.models.art_policy.tables.observations import PUBLISHED as PUBLISHED_TABLE
from stagesim_gui.models.art_policy.titles import policy_title
from stagesim_gui.models.display import FRACTION, Outcome
from stagesim_gui.models.protocol import Comparison, Published, ScenarioRun
from stagesim_gui.tables.schema import NOTE, Basis
from stagesim_gui.tables.table import Row


def _compare(runs: Sequence[ScenarioRun]) -> list[Comparison]:
    return [_comparison(row, runs) for row in runs[0].tables[PUBLISHED_TABLE]]


def _comparison(row: Row, runs: Sequence[ScenarioRun]) -> Comparison:
    outcome = next(each for each in OUTCOMES if each.name == row.text("outcome"))
    published = localised(f"{100 * row.number():.4g}%") if row.text("value") else tr("above zero")
    figure, basis, remark = _figure(row, outcome), row.basis("value"), row.text(NOTE.name)
    if basis is not Basis.PUBLISHED:
        remark = tr("The first figure is {basis}, not published.", basis=tr(basis))
    run = next((run for run in runs if run.name == row.text("scenario")), None)
    if run is None or (outcome.is_comparison and runs[0].name != AID_FREEZE):
        why = (
            tr("not run")
            if run is None
            else tr("needs {scenario} as the reference", scenario=AID_FREEZE)
        )
        return Comparison(figure, published, why, "", remark)
    ours = run.results.value(outcome.name, row.number("year") if row.text("year") else None)
    if math.isnan(ours):
        return Comparison(figure, published, tr("undefined"), "", remark)
    gap = tr("same sign") if ours > 0 else tr("other sign")
    if row.text("value"):
        gap = tr("{gap:+.2f} points", gap=100 * (ours - row.number()))
    return Comparison(figure, published, _text(ours, outcome), gap, remark)


def _figure(row: Row, outcome: Outcome) -> str:
    when = row.text("year")
    if when and outcome.step_years:
        when = span(when, f"{row.number('year') + outcome.step_years:g}")
    scenario = policy_title(row.text("scenario"))
    if outcome.is_comparison:
        scenario = tr(
            "{scenario} against {reference}", scenario=scenario, reference=policy_title(AID_FREEZE)
        )
    return ", ".join(filter(None, (tr(outcome.title), when, scenario)))


def _text(value: float, outcome: Outcome) -> str:
    if outcome.unit == FRACTION:
        return localised(f"{100 * value:.2f}%")
    return localised(f"{float(f'{value:.3g}'):,.0f}") + f" {tr(outcome.unit)}"


PUBLISHED = Published(
    citation=(
        "Ventelou B, Arrighi Y, Greener R, Lamontagne E, Carrieri P, Moatti J-P. PLoS ONE "
        "2012;7(4):e34101."
    ),
    reconstruction=(
        "The abstract, the appendix without its equations, and Table S1 were available, but not "
        "the body of the article. The formulas of the transition table were recovered from Table "
        "S1. The steps and scenarios follow the paper's outline.",
        "The economics are StageSim's own, with inputs from other studies. No money figure here "
        "is the paper's.",
        "The base population is the United Nations' and not the surveys'. What a freeze holds, "
        "its level in Cameroon and Tanzania, the rise to universal access and who is treated "
        "early are assumed.",
    ),
    compare=_compare,
)
