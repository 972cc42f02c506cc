"""What a chart shows, as plain numbers in the units of its axes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np

from stagesim_gui.charts.lines import Line, Look, categories_of, lines_of, scale_of
from stagesim_gui.models.display import Axis, Chart
from stagesim_gui.models.protocol import Mark, Observation, Target
from stagesim_gui.results.notes import band_words
from stagesim_gui.results.results import Results

AnyMark = TypeVar("AnyMark", bound=Mark)


@dataclass(frozen=True)
class Content:
    """All that one chart draws: the model's lines, the data, and the ranges of its axes."""

    lines: list[Line]
    previous_lines: list[Line]
    """The lines as they were before the last change, where that moved them."""
    events: list[tuple[float, Look]]
    """The years to mark with an upright line, each with its scenario's look."""
    targets: list[tuple[Target, float]]
    """Each target, with the model's value for it."""
    observations: list[Observation]
    categories: list[str]
    x_range: tuple[float, float]
    y_range: tuple[float, float]
    levels: Sequence[tuple[float, str]] = ()
    band_label: str = ""


@dataclass(frozen=True)
class Selection:
    """Which results are on show."""

    results: Results
    scenario: str = ""
    """The scenario that the user chose. The reference stands in for one that was not run."""
    previous: Results | None = None
    """The results before the last change, which are drawn faintly behind."""

    @property
    def chosen(self) -> str:
        """The name of the scenario to draw in bold."""
        return self.scenario if self.scenario in self.results.runs else self.results.reference.name


def chart_content(
    chart: Chart, shown: Selection, targets: Sequence[Target], observations: Sequence[Observation]
) -> Content:
    """What a declared chart shows of these results, targets and observations."""
    results, scale = shown.results, scale_of(chart)
    lines, categories = lines_of(chart, results, shown.chosen), categories_of(chart, results)
    previous = _previous_lines(chart, shown, lines)
    fitted = dict(zip(results.fit["target"], results.fit["value"], strict=True))
    xs = [float(x) for line in lines for x in (line.x.min(), line.x.max() + line.step_years)]
    # Points of several scenarios stand side by side.
    margin = 0.5 * any(line.curve.as_points for line in lines)
    xs = [min(xs) - margin, max(xs) + margin] if xs else []
    marks = marks_content(chart, categories, targets, observations, xs, top=0)
    heights = [y for line in (*lines, *previous) for y in _extremes(line, marks.x_range[1])]
    levels = [(level * scale, label) for level, label in chart.levels if lines]
    heights += [level for level, _ in levels]
    top = max([*heights, marks.y_range[1] if marks.targets or marks.observations else 0])
    return replace(
        marks,
        lines=lines,
        previous_lines=previous,
        levels=levels,
        band_label=band_words(results),
        events=list(_events(chart, results, lines)),
        targets=[(t, fitted.get(t.name, np.nan) * scale) for t, _ in marks.targets],
        y_range=(min([0, *heights]), top or (0 if any(heights) else 1)),
    )


def marks_content(
    chart: Chart,
    categories: list[str],
    targets: Sequence[Target],
    observations: Sequence[Observation],
    xs: Sequence[float],
    top: float,
) -> Content:
    """A chart's targets and observations alone, with room for anything at `xs` and up to `top`."""
    scale = scale_of(chart)
    ranges = [
        replace(t, low=t.low * scale, high=t.high * scale)
        for t in _placed(chart, targets, categories)
    ]
    points = [_scaled(point, scale) for point in _placed(chart, observations, categories)]
    ends = [*xs, *(x for m in (*ranges, *points) for x in (m.x_from, m.x_to) if x is not None)] or [
        0
    ]
    heights = [
        *(t.high for t in ranges),
        *(y for p in points for y in (p.value, *(p.interval or ()))),
    ]
    x_range = chart.x_range or (min(ends) - 0.5, max(ends) + 0.5)
    y_range = 0, max([top, *heights]) or 1
    return Content([], [], [], [(t, np.nan) for t in ranges], points, categories, x_range, y_range)


def _previous_lines(chart: Chart, shown: Selection, lines: list[Line]) -> list[Line]:
    if shown.previous is None or shown.chosen not in shown.previous.runs:
        return []
    # The shadows of every scenario's curve would hide the curves themselves.
    earlier = lines_of(chart, shown.previous, shown.chosen, only_chosen=chart.axis is Axis.YEAR)
    before = {(line.scenario, line.curve.label): line for line in earlier}
    pairs = ((before.get((line.scenario, line.curve.label)), line) for line in lines)
    return [
        replace(old, look=line.look)
        for old, line in pairs
        if old and not line.curve.as_points and _has_moved(old, line)
    ]


def _has_moved(old: Line, new: Line) -> bool:
    if not np.array_equal(old.x, new.x):
        return True
    return bool((abs(old.value - new.value) > 1e-6 * abs(new.value)).any())


def _extremes(line: Line, last_x: float) -> tuple[float, float]:
    values = np.array([line.low, line.value, line.high])[:, line.x <= last_x]
    return float(np.nanmin(values, initial=0)), float(np.nanmax(values, initial=0))


def _events(chart: Chart, results: Results, lines: list[Line]) -> Iterator[tuple[float, Look]]:
    if chart.event is not None:
        for name, look in {line.scenario: line.look for line in lines}.items():
            year = results.runs[name].results.value(chart.event.outcome, None, **chart.event.where)
            if np.isfinite(year):
                yield year, look


def _scaled(point: Observation, scale: float) -> Observation:
    interval = point.interval and (point.interval[0] * scale, point.interval[1] * scale)
    return replace(point, value=point.value * scale, interval=interval)


def _placed(chart: Chart, marks: Sequence[AnyMark], categories: list[str]) -> list[AnyMark]:
    """The marks that belong on a chart, each with its place on the chart's axis."""
    placed = []
    for mark in (mark for mark in marks if mark.series == chart.marks):
        if chart.axis is Axis.GROUP:
            if mark.category in categories:
                position = categories.index(mark.category)
                placed.append(replace(mark, x_from=position - 0.3, x_to=position + 0.3))
        elif chart.x_range and mark.x_from is not None and mark.x_to is not None:
            if mark.x_from < chart.x_range[1] and mark.x_to > chart.x_range[0]:
                placed.append(replace(mark, x_to=min(mark.x_to, chart.x_range[1])))
        else:
            placed.append(mark)
    return placed
