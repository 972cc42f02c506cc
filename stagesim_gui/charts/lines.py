"""A chart's lines: which scenarios and curves it draws, and how they are told apart."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.language import capitalised, span, tr
from stagesim_gui.models.display import Axis, Chart, Curve
from stagesim_gui.models.lookup import Lookup, Positions
from stagesim_gui.models.protocol import ScenarioRun
from stagesim_gui.results.labels import group_text
from stagesim_gui.results.results import VALUE_COLUMNS, Results
from stagesim_gui.tables.ages import OLDEST_AGE, AgeBand
from stagesim_gui.tables.fields import shown

OPEN_BAND_YEARS = 5
"""How wide an open age band is drawn."""

_AXIS_COLUMNS = {Axis.AGE: "age_from", Axis.YEAR: "year", Axis.GROUP: "group"}


@dataclass(frozen=True)
class Look:
    """Indices into the palette and the dash patterns, and what each stands for in the legend."""

    colour: int
    colour_label: str
    dash: int = 0
    dash_label: str = ""
    is_bold: bool = True


@dataclass(frozen=True)
class Line:
    """One curve of one scenario, with its band, in the units of the chart's axes."""

    scenario: str
    title: str
    """The scenario's, in the user's language."""
    curve: Curve
    look: Look
    x: Floats
    value: Floats
    low: Floats
    high: Floats
    step_years: int
    """If each value covers a step, its length. `x` is then the start of the step."""
    places: list[str] | None = None
    """Each point's ages, group or years, where `x` does not say them."""


def rows_of(results: Lookup, curve: Curve, axis: Axis, *along: str) -> Positions:
    """The positions of a curve's rows along an axis, and along any further columns."""
    along += (_AXIS_COLUMNS[axis], *["group"] * curve.for_each_group)
    if curve.ages is None:
        return results.rows(curve.outcome, curve.where, *along)
    rows = results.rows(curve.outcome, curve.where, *along, "age_from")
    first, last = (results.numbers[end][rows] for end in ("age_from", "age_to"))
    return rows[(first == curve.ages[0]) & (last == curve.ages[1])]  # type: ignore[no-any-return]


def scale_of(chart: Chart) -> float:
    """What to multiply a result by, to put it in the units of the chart's axis."""
    return 100 if chart.percent else 1 / chart.y_unit_size


def categories_of(chart: Chart, results: Results) -> list[str]:
    """The groups along a chart's axis, in the results' order. Empty for a numeric axis."""
    if chart.axis is not Axis.GROUP:
        return []
    curve, runs = chart.curves[0], results.runs.values()
    found = (r.results.labels["group"][rows_of(r.results, curve, Axis.GROUP)] for r in runs)
    return list(dict.fromkeys(group for groups in found for group in groups))


def lines_of(chart: Chart, results: Results, chosen: str, only_chosen: bool = False) -> list[Line]:
    """The lines that a chart draws, or only the chosen scenario's, but for any with no points."""
    is_by_scenario = len(results.runs) > 1 and (_has_one_curve(chart) or chart.all_scenarios)
    looks = (_by_scenario if is_by_scenario else _by_curve)(chart, results, chosen)
    wanted = (each for each in looks if each[0].name == chosen or not only_chosen)
    categories = categories_of(chart, results)
    lines = (_line(chart, results, run, curve, look, categories) for run, curve, look in wanted)
    drawn = [line for line in lines if len(line.x)]
    return drawn if chart.axis is Axis.YEAR else _merged_if_alike(drawn, results)


def _merged_if_alike(lines: list[Line], results: Results) -> list[Line]:
    """Only the reference's lines, named for all, if every scenario's are the same.

    What comes before any policy is the same in all, and must not pass for one's effect.
    """
    names, reference = list(dict.fromkeys(line.scenario for line in lines)), results.reference.name
    values = {
        name: [line.value.tolist() for line in lines if line.scenario == name] for name in names
    }
    if len(names) < 2 or any(each != values.get(reference) for each in values.values()):
        return lines
    label = (
        tr("Every scenario")
        if len(names) == len(results.runs)
        else tr("Both {names}", names=tr(" and ").join(map(results.project.quoted_title, names)))
    )
    return [
        replace(line, look=_shared_look(line, label))
        for line in lines
        if line.scenario == reference
    ]


def _shared_look(line: Line, label: str) -> Look:
    if line.look.colour_label == line.title:
        return replace(line.look, colour_label=label, is_bold=True)
    return replace(line.look, dash=0, dash_label=label, is_bold=True)


def _has_one_curve(chart: Chart) -> bool:
    curves = [curve for curve in chart.curves if not curve.as_points]
    return len(curves) == 1 and not curves[0].for_each_group


def _by_scenario(
    chart: Chart, results: Results, chosen: str
) -> Iterator[tuple[ScenarioRun, Curve, Look]]:
    """What to draw when colour tells scenarios apart. Each has the same colour in every chart."""
    is_comparison = results.project.model.outcome(chart.curves[0].outcome).is_comparison
    is_dashed = sum(not curve.as_points for curve in chart.curves) > 1
    for name, run in results.runs.items():
        if is_comparison and run is results.reference:
            continue
        project = results.project
        look = Look(
            project.scenario_names.index(name), project.title_of(name), is_bold=name == chosen
        )
        for index, curve in enumerate(chart.curves):
            yield (
                run,
                curve,
                replace(look, dash=index, dash_label=curve.label) if is_dashed else look,
            )


def _by_curve(
    chart: Chart, results: Results, chosen: str
) -> Iterator[tuple[ScenarioRun, Curve, Look]]:
    """What to draw when colour tells curves apart: the chosen scenario and the reference.

    The curves of more than two scenarios could not be told apart.
    """
    names = list(dict.fromkeys([chosen, results.reference.name]))
    colours: dict[str, int] = {}
    if _has_one_curve(chart):  # Then only one scenario was run, and it keeps its colour.
        colours[chart.curves[0].label] = results.project.scenario_names.index(chosen)
    for dash, name in enumerate(names):
        for curve in _each_curve(chart, results.runs[name]):
            label = chart.curves[0].label if curve.as_points else curve.label
            colour = colours.setdefault(label, len(colours))
            dash_label = results.project.title_of(name) if len(results.runs) > 1 else ""
            yield (
                results.runs[name],
                curve,
                Look(colour, label, dash, dash_label, is_bold=dash == 0),
            )


def _each_curve(chart: Chart, run: ScenarioRun) -> Iterator[Curve]:
    for curve in chart.curves:
        if not curve.for_each_group:
            yield curve
            continue
        rows = rows_of(run.results, curve, chart.axis)
        for group in dict.fromkeys(run.results.labels["group"][rows]):
            label = capitalised(f"{curve.label} {group_text(group)}".strip())
            yield Curve(label, curve.outcome, {**curve.where, "group": group}, ages=curve.ages)


def _line(
    chart: Chart,
    results: Results,
    run: ScenarioRun,
    curve: Curve,
    look: Look,
    categories: list[str],
) -> Line:
    numbers = run.results.numbers
    rows = rows_of(run.results, curve, chart.axis)
    step_years, places = results.project.model.outcome(curve.outcome).step_years, None
    if chart.axis is Axis.AGE:
        first, last = numbers["age_from"][rows], numbers["age_to"][rows]
        end = np.where(last == OLDEST_AGE, first + OPEN_BAND_YEARS, last + 1)
        x = np.where(first == last, first, (first + end) / 2)  # One year stands for an exact age.
        bands = (AgeBand(int(a), int(b)) for a, b in zip(first, last, strict=True))
        places = [shown(band.first if band.first == band.last else band) for band in bands]
    elif chart.axis is Axis.YEAR:
        x = numbers["year"][rows]
        places = (
            [span(f"{year:.0f}", f"{year + step_years:.0f}") for year in x] if step_years else None
        )
    else:
        x = np.array([categories.index(g) for g in run.results.labels["group"][rows]], np.float64)
        places = [group_text(group) for group in run.results.labels["group"][rows]]
    value, low, high = (numbers[name][rows] * scale_of(chart) for name in VALUE_COLUMNS)
    title = results.project.title_of(run.name)
    return Line(run.name, title, curve, look, x, value, low, high, step_years, places)
