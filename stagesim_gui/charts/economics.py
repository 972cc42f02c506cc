"""The charts of value for money: the plane, acceptability, and the yearly budget."""

from collections.abc import Iterator

import numpy as np

from stagesim_gui.analysis.economics.appraisal import Appraisal
from stagesim_gui.analysis.economics.frontier import Status
from stagesim_gui.arrays import Floats
from stagesim_gui.charts.canvas import DASHED, Canvas, faint, pen
from stagesim_gui.charts.content import Selection
from stagesim_gui.charts.figure import Figure, Range
from stagesim_gui.charts.palette import GREY, INK, WHITE, scenario_colour
from stagesim_gui.charts.series import Series
from stagesim_gui.charts.view import ChartView
from stagesim_gui.models.display import Axis, Chart, Curve
from stagesim_gui.models.economics import Economics

# isort: split
import pyqtgraph as pg

from stagesim_gui.language import capitalised, tr, tr_later

MILLION, MARGIN = 1e6, 0.06


def _padded(values: Floats) -> Range:
    low, high = min(0, values.min()), max(0, values.max())
    spare = MARGIN * (high - low) or 1
    return float(low - spare), float(high + spare)


def _appraisal(shown: Selection) -> Appraisal:
    appraisal = Appraisal.of(shown.results)
    assert appraisal is not None
    return appraisal


class PlaneView(Figure):
    """The cost-effectiveness plane, with a small dot for each set and a large one for the mean."""

    def __init__(self, economics: Economics) -> None:
        super().__init__()
        x_label = tr("{gains}, millions", gains=capitalised(tr(economics.effect.gains)))
        self.name(tr("Cost-effectiveness plane"), x_label, tr("Extra cost, million US$"))

    def display(self, shown: Selection) -> None:
        appraisal, project = _appraisal(shown), shown.results.project
        gains, costs = appraisal.gains / MILLION, appraisal.extra_costs / MILLION
        across, up = _padded(gains), _padded(costs)
        with self.drawing(across, up) as canvas:
            canvas.curve([*across, 0, 0], [0, 0, *up], pen(GREY), connect="pairs")
            for name, x, y in zip(appraisal.valuations, gains, costs, strict=True):
                _cloud(canvas, project.title_of(name), scenario_colour(project, name), x, y)
            table = shown.results.economics.sort_values("extra_cost")
            frontier = table[table["status"] == Status.FRONTIER]
            x, y = (frontier[name].to_numpy() / MILLION for name in ("gain", "extra_cost"))
            canvas.curve(x, y, pen(INK, 1.5), layer=1)
            canvas.explain("───", INK, tr("Frontier"))
            if (threshold := appraisal.terms.threshold) > 0:
                ends = np.clip(across, up[0] / threshold, up[1] / threshold)
                canvas.curve(ends, threshold * ends, pen(GREY, 1.5, DASHED))
                canvas.explain("- - -", GREY, tr("Threshold"))


def _cloud(canvas: Canvas, name: str, colour: str, x: Floats, y: Floats) -> None:
    canvas.add(pg.ScatterPlotItem(x, y, size=4, pen=None, brush=faint(colour, 110)))
    mean = [x.mean()], [y.mean()]
    canvas.add(pg.ScatterPlotItem(*mean, size=11, pen=pen(WHITE), brush=colour), layer=2)
    canvas.explain("●", colour, name)
    canvas.record(Series(tr("{name}, mean", name=name), *mean))
    if len(x) > 1:
        canvas.record(Series(tr("{name}, sets", name=name), x, y))


class AcceptabilityView(Figure):
    """The chart of each scenario's chance of being the best value, against the threshold."""

    def __init__(self, economics: Economics) -> None:
        super().__init__()
        x_label = tr("Threshold, US$ per {gain}", gain=tr(economics.effect.one_gain))
        self.name(tr("Chance of being the best value"), x_label, tr("Sets (%)"))

    def display(self, shown: Selection) -> None:
        table, threshold = shown.results.acceptability, _appraisal(shown).terms.threshold
        with self.drawing((0, table["threshold"].max()), (-2, 104)) as canvas:
            for name, rows in table.groupby("scenario", sort=False):
                colour, is_chosen = (
                    scenario_colour(shown.results.project, str(name)),
                    name == shown.chosen,
                )
                x, y = rows["threshold"].to_numpy(), 100 * rows["chance_best"].to_numpy()
                canvas.curve(x, y, pen(colour, 2.5 if is_chosen else 1.5), layer=int(is_chosen))
                title = shown.results.project.title_of(str(name))
                canvas.explain("▬", colour, title, is_chosen)
                canvas.record(Series(title, x, y))
            if threshold > 0:
                canvas.uprights([threshold], [0], [100], pen(GREY, 1.5, DASHED))
                canvas.explain("- - -", GREY, tr("Threshold"))


class BudgetView(ChartView):
    """The chart of each year's extra cost over the reference, in all or by heading."""

    def __init__(self, economics: Economics, by_heading: bool) -> None:
        outcome = economics.outcomes["budget_impact"].name
        curve, title = Curve(tr_later("All"), outcome), tr_later("Yearly budget impact")
        if by_heading:
            curve = Curve("", outcome, for_each_group=True)
            title = tr_later("Yearly budget impact, by heading")
        y_label = tr_later("Million US$ a year")
        super().__init__(Chart("", title, Axis.YEAR, y_label, (curve,), y_unit_size=MILLION))

    def display(self, shown: Selection, *_: object) -> None:
        super().display(shown, (), ())


EconomicsView = PlaneView | AcceptabilityView | BudgetView


def economics_views(economics: Economics) -> Iterator[EconomicsView]:
    """A new widget for each chart of value for money.

    Each can `display` results whose `economics` has rows.
    """
    yield from (PlaneView(economics), AcceptabilityView(economics))
    yield BudgetView(economics, by_heading=False)
    if len(economics.headings) > 1:
        yield BudgetView(economics, by_heading=True)
