"""What a chart shows, as plain numbers in the units of its axes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from stagesim_gui.analysis.headlines import select
from stagesim_gui.models.protocol import Axis, Chart, Curve, Mark, Observation, Target
from stagesim_gui.project.results import Results
from stagesim_gui.tables.ages import OLDEST_AGE

Floats = NDArray[np.float64]
AnyMark = TypeVar("AnyMark", bound=Mark)

OPEN_BAND_YEARS = 5
"""How wide an open age band is drawn."""

_AXIS_COLUMNS = {Axis.AGE: "age_from", Axis.YEAR: "year", Axis.GROUP: "group"}


@dataclass(frozen=True)
class Line:
    label: str
    x: Floats
    value: Floats
    low: Floats
    high: Floats


@dataclass(frozen=True)
class Content:
    lines: list[Line]
    targets: list[tuple[Target, float]]
    """Each with the model's value for it."""
    observations: list[Observation]
    categories: list[str]
    x_range: tuple[float, float]
    y_top: float


def chart_content(
    chart: Chart, results: Results, targets: Sequence[Target], observations: Sequence[Observation]
) -> Content:
    scale = 100 if chart.percent else 1
    rows = [
        select(results.table, c.outcome, c.where, _AXIS_COLUMNS[chart.axis]) for c in chart.curves
    ]
    categories = list(dict.fromkeys(rows[0]["group"])) if chart.axis is Axis.GROUP else []
    lines = [
        _line(chart, curve, found, scale) for curve, found in zip(chart.curves, rows, strict=True)
    ]
    fitted = dict(zip(results.fit["target"], results.fit["value"], strict=True))
    ranges = [
        (replace(t, low=t.low * scale, high=t.high * scale), fitted.get(t.name, np.nan) * scale)
        for t in _placed(chart, targets, categories)
    ]
    points = [replace(o, value=o.value * scale) for o in _placed(chart, observations, categories)]
    marks: list[Mark] = [*(target for target, _ in ranges), *points]
    x_range = chart.x_range or _x_range(lines, marks)
    heights = [
        *(y for line in lines for y in np.fmax(line.high, line.value)[line.x <= x_range[1]]),
        *(target.high for target, _ in ranges),
        *(point.value for point in points),
    ]
    return Content(lines, ranges, points, categories, x_range, max(heights, default=0) or 1)


def _line(chart: Chart, curve: Curve, rows: pd.DataFrame, scale: float) -> Line:
    if chart.axis is Axis.AGE:
        first, last = (rows[name].to_numpy(np.float64) for name in ("age_from", "age_to"))
        end = np.where(last == OLDEST_AGE, first + OPEN_BAND_YEARS, last + 1)
        x = np.where(first == last, first, (first + end) / 2)  # One year stands for an exact age.
    elif chart.axis is Axis.YEAR:
        x = rows["year"].to_numpy(np.float64)
    else:
        x = np.arange(len(rows), dtype=np.float64)
    value, low, high = (
        rows[name].to_numpy(np.float64) * scale for name in ("value", "low", "high")
    )
    return Line(curve.label, x, value, low, high)


def _placed(chart: Chart, marks: Sequence[AnyMark], categories: list[str]) -> list[AnyMark]:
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


def _x_range(lines: list[Line], marks: list[Mark]) -> tuple[float, float]:
    ends = [x for mark in marks for x in (mark.x_from, mark.x_to) if x is not None]
    xs = [*ends, *(float(x) for line in lines for x in line.x)] or [0]
    return min(xs) - 0.5, max(xs) + 0.5
