"""One policy's budget for the planning period: what it costs, who pays, and what it uses."""

from collections.abc import Iterator
from typing import NamedTuple

from stagesim_gui.analysis.decision.choice import Decision
from stagesim_gui.analysis.economics.budget import DONOR, GOVERNMENT, budget
from stagesim_gui.arrays import Floats
from stagesim_gui.language import capitalised, tr
from stagesim_gui.results.labels import group_text

NEGLIGIBLE = 0.5
"""A line that stays under this many dollars, doses or tests in every year is left out."""


class Line(NamedTuple):
    """One row of a budget, as a mean over sets."""

    section: str
    label: str
    by_year: Floats
    """The policy's amount less the reference's, in each year of the planning period."""
    is_total: bool = False
    adds_up: bool = True
    """As in `Use`."""


def budget_lines(decision: Decision, name: str) -> list[Line]:
    """A scenario's extra costs by payer and heading, and then its extra doses, tests and so on."""
    lines = (*_costs(decision, name), *_uses(decision, name))
    return [line for line in lines if line.is_total or (abs(line.by_year) >= NEGLIGIBLE).any()]


def _costs(decision: Decision, name: str) -> Iterator[Line]:
    counted = decision.comparison.counted
    frame = budget(decision.comparison.economics, counted[name], counted[decision.reference.name])
    sections = {GOVERNMENT: tr("The government pays, US$"), DONOR: tr("A donor pays, US$")}
    for payer, section in sections.items():
        by_heading = {
            str(heading): decision.by_year(rows["extra_cost"].to_numpy())[decision.in_period]
            for heading, rows in frame[frame["payer"] == payer].groupby("heading", sort=False)
        }
        for heading, costs in by_heading.items():
            yield Line(section, capitalised(group_text(heading)), costs)
        if payer == GOVERNMENT:
            total = decision.extra_by_year[[*counted].index(name), decision.in_period]
            yield Line(section, tr("Total"), total, is_total=True)


def _uses(decision: Decision, name: str) -> Iterator[Line]:
    counted, step = decision.comparison.counted, decision.comparison.valuations[0].years.step
    own, reference = (counted[n].quantities.amounts for n in (name, decision.reference.name))
    for use in decision.stakes.uses:
        if extra := [own[each] - reference[each] for each in use.quantities if each in own]:
            by_year = decision.by_year(sum(extra[1:], extra[0]).mean(axis=0) / step)
            yield Line(
                tr("What it takes, beyond the reference"),
                tr(use.label),
                by_year[decision.in_period],
                adds_up=use.adds_up,
            )
