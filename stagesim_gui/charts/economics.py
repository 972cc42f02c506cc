"""The charts of value for money: the plane, acceptability, information, and the yearly budget."""

from collections.abc import Iterator

import numpy as np

from stagesim_gui.analysis.economics.comparison import FEW_CASES, Comparison
from stagesim_gui.analysis.economics.frontier import Status
from stagesim_gui.analysis.economics.information_words import inputs_text
from stagesim_gui.analysis.economics.valuation import Terms, against_reference
from stagesim_gui.analysis.economics.words import donor_pays
from stagesim_gui.arrays import Floats
from stagesim_gui.charts.canvas import DASHED, Canvas, faint, pen
from stagesim_gui.charts.content import Selection
from stagesim_gui.charts.figure import Figure, Range
from stagesim_gui.charts.palette import GREY, INK, WHITE, curve_colour, scenario_colour
from stagesim_gui.charts.series import Series
from stagesim_gui.charts.view import ChartView
from stagesim_gui.models.display import Axis, Chart, Curve
from stagesim_gui.models.economics import Economics
from stagesim_gui.results.results import ALL, Results

# isort: split
import pyqtgraph as pg

from stagesim_gui.language import capitalised, tr, tr_later

MILLION, MARGIN = 1e6, 0.06


def _padded(values: Floats) -> Range:
    low, high = min(0, values.min()), max(0, values.max())
    spare = MARGIN * (high - low) or 1
    return float(low - spare), float(high + spare)


def _per_gain(economics: Economics) -> str:
    return tr("Threshold, US$ per {gain}", gain=tr(economics.effect.one_gain))


def _mark_threshold(canvas: Canvas, shown: Selection, height: float) -> None:
    if (threshold := Terms.of(shown.results.reference.tables).threshold) > 0:
        canvas.uprights([threshold], [0], [height], pen(GREY, 1.5, DASHED))
        canvas.explain("- - -", GREY, tr("Threshold"))


class PlaneView(Figure):
    """The cost-effectiveness plane, with a small dot for each case and a large one for the mean."""

    def __init__(self, economics: Economics) -> None:
        super().__init__()
        x_label = tr("{gains}, millions", gains=capitalised(tr(economics.effect.gains)))
        self.name(tr("Cost-effectiveness plane"), x_label, tr("Extra cost, million US$"))

    def display(self, shown: Selection) -> None:
        comparison, project = Comparison.of(shown.results), shown.results.project
        drawn = against_reference(comparison.economics, comparison.drawn(FEW_CASES))
        costs, gains = np.divide(drawn, MILLION)
        means = np.mean(comparison.by_set, axis=2).T / MILLION
        across, up = _padded(gains), _padded(costs)
        with self.drawing(across, up) as canvas:
            canvas.curve([*across, 0, 0], [0, 0, *up], pen(GREY), connect="pairs")
            for name, x, y, (cost, gain) in zip(
                comparison.counted, gains, costs, means, strict=True
            ):
                title, colour = project.title_of(name), scenario_colour(project, name)
                _cloud(canvas, title, colour, (x, y), ([gain], [cost]))
            table = shown.results.economics.sort_values("extra_cost")
            frontier = table[table["status"] == Status.FRONTIER]
            x, y = (frontier[name].to_numpy() / MILLION for name in ("gain", "extra_cost"))
            canvas.curve(x, y, pen(INK, 1.5), layer=1)
            canvas.explain("───", INK, tr("Frontier"))
            if (threshold := comparison.terms.threshold) > 0:
                ends = np.clip(across, up[0] / threshold, up[1] / threshold)
                canvas.curve(ends, threshold * ends, pen(GREY, 1.5, DASHED))
                canvas.explain("- - -", GREY, tr("Threshold"))


def _cloud(
    canvas: Canvas,
    name: str,
    colour: str,
    cases: tuple[Floats, Floats],
    mean: tuple[list[float], list[float]],
) -> None:
    x, y = cases
    canvas.add(pg.ScatterPlotItem(x, y, size=4, pen=None, brush=faint(colour, 110)))
    canvas.add(pg.ScatterPlotItem(*mean, size=11, pen=pen(WHITE), brush=colour), layer=2)
    canvas.explain("●", colour, name)
    canvas.record(Series(tr("{name}, mean", name=name), *mean))
    if len(x) > 1:
        canvas.record(Series(tr("{name}, sets", name=name), x, y))


class AcceptabilityView(Figure):
    """The chart of each scenario's chance of being the best value, against the threshold."""

    def __init__(self, economics: Economics) -> None:
        super().__init__()
        self.name(tr("Chance of being the best value"), _per_gain(economics), tr("Chance (%)"))

    def display(self, shown: Selection) -> None:
        table = shown.results.acceptability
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
            _mark_threshold(canvas, shown, 100)


class InformationView(Figure):
    """The chart of what it is worth to know each group of inputs, against the threshold."""

    def __init__(self, economics: Economics) -> None:
        super().__init__()
        self.name(tr("Value of perfect information"), _per_gain(economics), tr("Million US$"))

    def display(self, shown: Selection) -> None:
        table = shown.results.value_of_information
        top = (1 + MARGIN) * table["value"].max() / MILLION
        with self.drawing((0, table["threshold"].max()), (-top / 50, top)) as canvas:
            for index, (inputs, rows) in enumerate(table.groupby("inputs", sort=False)):
                colour, width = (INK, 2.5) if inputs == ALL else (curve_colour(index - 1), 1.5)
                x, y = rows["threshold"].to_numpy(), rows["value"].to_numpy() / MILLION
                canvas.curve(x, y, pen(colour, width))
                canvas.explain("▬", colour, inputs_text(str(inputs)))
                canvas.record(Series(inputs_text(str(inputs)), x, y))
            _mark_threshold(canvas, shown, top)


class BudgetView(ChartView):
    """The chart of each year's extra cost over the reference."""

    def __init__(self, title: str, curve: Curve) -> None:
        y_label = tr_later("Million US$ a year")
        super().__init__(Chart("", title, Axis.YEAR, y_label, (curve,), y_unit_size=MILLION))

    def display(self, shown: Selection, *_: object) -> None:
        super().display(shown, (), ())


EconomicsView = PlaneView | AcceptabilityView | InformationView | BudgetView


def optional_views(results: Results) -> tuple[bool, bool]:
    """Whether the results need the chart of the government's budget, and that of information."""
    return donor_pays(results), bool((results.value_of_information["value"] > 0).any())


def economics_views(results: Results) -> Iterator[EconomicsView]:
    """A new widget for each chart of value for money that these results call for.

    Each can `display` any results that have the same model and `optional_views`.
    """
    economics, every = results.project.model.economics, tr_later("All")
    assert economics is not None
    has_donor, has_information = optional_views(results)
    impact = economics.outcomes["budget_impact"].name
    yield from (PlaneView(economics), AcceptabilityView(economics))
    yield BudgetView(tr_later("Yearly budget impact"), Curve(every, impact))
    if has_donor:
        own = Curve(every, economics.outcomes["government_impact"].name)
        yield BudgetView(tr_later("Yearly budget impact on the government"), own)
    if len(economics.headings) > 1:
        by_heading = Curve("", impact, for_each_group=True)
        yield BudgetView(tr_later("Yearly budget impact, by heading"), by_heading)
    if has_information:
        yield InformationView(economics)
