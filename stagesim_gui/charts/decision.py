"""The charts of a decision: the policies over time, health against budget, and cost by year."""

from dataclasses import replace

import numpy as np
from PySide6.QtGui import QResizeEvent

from stagesim_gui.analysis.decision.choice import Decision
from stagesim_gui.analysis.decision.ladder import MILLION, Ladder, Offer
from stagesim_gui.analysis.decision.words import dollars, years_text
from stagesim_gui.charts.canvas import DASHED, Canvas, faint, pen
from stagesim_gui.charts.content import Content, Selection, chart_content
from stagesim_gui.charts.draw_results import draw_results
from stagesim_gui.charts.figure import Figure
from stagesim_gui.charts.palette import CURVE_COLOURS, GREY, INK, WHITE, scenario_colour
from stagesim_gui.charts.series import Series
from stagesim_gui.charts.view import HEADROOM, DeclaredFigure
from stagesim_gui.language import tr

# isort: split
import pyqtgraph as pg

ROOM_FOR_TITLES, SHORT_TITLE = 850, 24
"""In pixels, and in letters."""
BUDGETS_ACROSS = 3
"""The chart of health against budget runs to this many times the budget."""
_STEP_COLOUR, _CHOSEN_COLOUR = CURVE_COLOURS[:2]


def _write(canvas: Canvas, text: str, at: tuple[float, float], anchor: tuple[float, float]) -> None:
    item = pg.TextItem(text, INK, anchor=anchor)
    item.setPos(*at)
    canvas.add(item, layer=5)


class PoliciesView(DeclaredFigure):
    """A model's one chart, with a curve for each policy that has results of its own.

    Where long titles would crowd the plot, only the bold curve is named: a table names the others.
    """

    _content: Content | None = None

    def display(self, decision: Decision, name: str) -> None:
        """Draws every policy, and this one in bold."""
        content = chart_content(self.chart, Selection(decision.results, name), (), ())
        self._content = _without_twins(decision, content)
        self._draw(self._content)

    def _draw(self, content: Content) -> None:
        low, high = content.y_range
        has_room = self.width() >= ROOM_FOR_TITLES
        with self.drawing(content.x_range, (low, high + HEADROOM * (high - low))) as canvas:
            draw_results(canvas, self.chart, content)
            for level, label in content.levels:
                _write(canvas, label, (content.x_range[0], level), (0, 0.9))
            self.unlisted = {label for _, label in content.levels}
            if not has_room and any(len(line.title) > SHORT_TITLE for line in content.lines):
                canvas.ends.clear()
                self.unlisted |= {line.title for line in content.lines if not line.look.is_bold}

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        now, before = (size.width() >= ROOM_FOR_TITLES for size in (event.size(), event.oldSize()))
        if self._content is not None and (now != before or not event.oldSize().isValid()):
            self._draw(self._content)


def _without_twins(decision: Decision, content: Content) -> Content:
    """Each result once, and only the bold scenario's year of elimination."""
    options = decision.options
    lines = [x for x in content.lines if x.look.is_bold or options[x.scenario].same_as is None]
    return replace(content, lines=lines, events=[e for e in content.events if e[1].is_bold])


class LadderView(Figure):
    """The most health that each yearly budget buys, over a dot for all that was simulated."""

    def __init__(self) -> None:
        super().__init__()
        self.name(tr("What each budget buys"), "", "")

    def display(self, ladder: Ladder, marked: Offer | None) -> None:
        """Draws the ladder, with a ring round one step."""
        right = _dearest_shown(ladder, marked)
        shown = [each for each in ladder.offers if each.yearly_cost <= right]
        most = max((each.health for each in shown), default=0) or 1
        size = MILLION if most >= MILLION else 1
        self._name_axes(ladder, size)

        def place(offers: list[Offer]) -> tuple[list[float], list[float]]:
            return [o.yearly_cost / MILLION for o in offers], [o.health / size for o in offers]

        left, top = min(0, *place(shown)[0], 0), (1 + HEADROOM) * most / size
        with self.drawing((left, right / MILLION), (0, top)) as canvas:
            winners = [each for each in ladder.winners if each in shown]
            _stairs(canvas, *place(winners), right / MILLION)
            chosen = [each for each in shown if each.is_chosen]
            for offers, label, colour, across in (
                ([o for o in shown if o not in winners], tr("Others that were simulated"), GREY, 5),
                (winners, tr("The best buy at its cost"), _STEP_COLOUR, 8),
                (chosen, tr("Recommended"), _CHOSEN_COLOUR, 12),
            ):
                if offers:
                    canvas.dots(*place(offers), across, size=across, pen=pen(WHITE), brush=colour)
                    canvas.explain("●", colour, label)
                    canvas.record(Series(label, *place(offers), places=[*map(_named, offers)]))
            if marked is not None:
                canvas.dots(*place([marked]), 20, size=19, pen=pen(INK, 1.5), brush=None)
            if (budget := ladder.question.budget) is not None and budget <= right:
                canvas.uprights([budget / MILLION], [0], [top], pen(INK, 1, DASHED))
                _write(canvas, tr("Budget"), (budget / MILLION, 0), (0, 1))

    def _name_axes(self, ladder: Ladder, size: float) -> None:
        health = f"{ladder.health_label}, {years_text(ladder.years)}"
        self.name(
            tr("What each budget buys"),
            tr("Million US$ a year, {period}", period=years_text(ladder.period)),
            tr("{gains}, millions", gains=health) if size == MILLION else health,
        )


def _named(offer: Offer) -> str:
    return tr("{title}, for {cost} a year", title=offer.title, cost=dollars(offer.yearly_cost))


def _dearest_shown(ladder: Ladder, marked: Offer | None) -> float:
    """The end of the axis: a few budgets, but never short of the next step or the marked one."""
    costs, budget = [each.yearly_cost for each in ladder.steps], ladder.question.budget
    end = max([*costs, 1])
    if budget is not None:
        next_step = next((cost for cost in costs if cost > budget), min(budget, 2 * end))
        end = max(min(end, BUDGETS_ACROSS * budget), next_step)
    return (1 + HEADROOM) * max(end, marked.yearly_cost if marked else 0, 1)


def _stairs(canvas: Canvas, x: list[float], y: list[float], end: float) -> None:
    if x:
        across, up = [*np.repeat(x, 2), end], [0, *np.repeat(y, 2)]
        canvas.curve(across, up, pen(_STEP_COLOUR, 2), layer=1)


class SpendingView(Figure):
    """A policy's extra cost to the government in every year, with the budget across it."""

    def __init__(self) -> None:
        super().__init__()
        self.plot.getAxis("bottom").is_whole = True
        self.name(tr("Extra cost to the government"), tr("Year"), tr("Million US$ a year"))

    def display(self, decision: Decision, name: str) -> None:
        project, budget = decision.results.project, decision.question.budget
        costs = decision.extra_by_year[[*decision.options].index(name)] / MILLION
        years, colour = np.array(decision.years), scenario_colour(project, name)
        # A budget far above the costs would flatten them.
        levels = [budget / MILLION] if budget and budget / MILLION < 10 * costs.max() else []
        low, high = min(0, costs.min()), max(0, costs.max(), *levels)
        spare, across = HEADROOM * (high - low) or 1, (years[0] - 1, years[-1] + 1)
        with self.drawing(across, (low - spare * (low < 0), high + spare)) as canvas:
            is_planned = np.isin(years, decision.period)
            for layer, (part, fill) in enumerate(
                ((~is_planned, faint(colour, 100)), (is_planned, faint(colour, 255)))
            ):
                ends = 0 * costs[part], costs[part]
                canvas.bars(years[part], 0.8, ends, (fill, pen(faint(colour, 0))), layer)
            period = tr("Planning period, {years}", years=years_text(decision.period))
            canvas.explain("█", colour, period)
            canvas.explain("▒", colour, tr("Other years"))
            canvas.record(Series(project.title_of(name), years, costs))
            for level in levels:
                canvas.curve(across, [level] * 2, pen(INK, 1, DASHED), layer=2)
                _write(canvas, tr("Budget"), (across[1], level), (1, 0.9))
