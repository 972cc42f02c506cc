"""The brief's one chart. It is made without a widget, so any thread can make it."""

import math
from collections.abc import Iterator, Mapping

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QBrush, QColor, QPainterPath, QPen, QPolygonF

from stagesim_gui.analysis.decision.choice import Decision
from stagesim_gui.analysis.handover.curves import Course, axis_scale, course_of
from stagesim_gui.analysis.handover.shortlist import recommended
from stagesim_gui.arrays import Floats
from stagesim_gui.charts.canvas import BAND_GLYPH, DOTTED, SOLID, Key, faint
from stagesim_gui.charts.end_labels import stacked
from stagesim_gui.charts.export.snapshot import Scale, Shape, Snapshot, Words
from stagesim_gui.charts.palette import INK, PALE_GREY, curve_colour
from stagesim_gui.language import localised, titled, tr

PLOT_HEIGHT = 175
_LETTER_HEIGHT, _MOST_TICKS = 11, 6


def brief_chart(decision: Decision, letters: Mapping[str, str]) -> Snapshot | None:
    """The decision's chart, with each option's letter at the end of its curve.

    `letters` gives the options to draw, by name. None if the run is too short to have curves.
    """
    chart, results = decision.stakes.chart, decision.results
    step = results.project.model.outcome(chart.curves[0].outcome).step_years
    courses = {name: _drawn(course_of(chart, results.runs[name]), step) for name in letters}
    if any(len(each.years) < 2 for each in courses.values()):
        return None
    colours = {name: curve_colour(place) for place, name in enumerate(letters)}
    chosen = option.name if (option := recommended(decision)) else ""
    # A level that has only its number for a name would tell this reader nothing.
    levels = [
        (y * axis_scale(chart), tr(label)) for y, label in chart.levels if not label.isdigit()
    ]
    x, y = _scales(decision, courses, chosen, [level for level, _ in levels])
    parts: list[Shape | Words] = []
    keys = [Key("", INK, tr("Letters are those of the table."), False)]
    if chosen:
        keys.append(Key("▬", colours[chosen], titled(letters[chosen], tr("recommended")), True))
        if (courses[chosen].low < courses[chosen].high).any():
            parts.append(_band(courses[chosen], colours[chosen]))
            keys.append(Key(BAND_GLYPH, colours[chosen], tr("Its likely range"), False))
    for level, label in levels:
        last = max(each.years[-1] for each in courses.values())
        parts.append(_curve(np.array([x.start, last]), np.full(2, level), INK, 1, DOTTED))
        parts.append(Words(f" {label}", QPen(QColor(INK)), QPointF(x.start, level), QPointF(0, 1)))
    for name, course in sorted(courses.items(), key=lambda pair: pair[0] == chosen):
        parts.append(
            _curve(course.years, course.value, colours[name], 4 if name == chosen else 1.6)
        )
    for name, height in _spread_out(courses, y.end):
        parts += _label(
            letters[name],
            colours[name],
            courses[name],
            QPointF((x.end + courses[name].years[-1]) / 2, height),
        )
    return Snapshot(tr(chart.title), x, y, [*parts], keys)


def _drawn(course: Course, step: int) -> Course:
    """Without undefined years, and with a step of several years placed at its middle."""
    is_defined = np.isfinite(course.value)
    years, *values = (each[is_defined] for each in course)
    return Course(years + step / 2, *values)


def _scales(
    decision: Decision, courses: Mapping[str, Course], chosen: str, levels: list[float]
) -> tuple[Scale, Scale]:
    years = np.concatenate([each.years for each in courses.values()])
    heights = [each.high if name == chosen else each.value for name, each in courses.items()]
    top = 1.08 * float(np.nanmax(np.concatenate([*heights, levels]))) or 1
    first, last = float(years.min()), float(years.max())
    across = [(year, f"{year:.0f}") for year in _ticks(first, last, 2 * _MOST_TICKS, least=1)]
    up = [(value, localised(f"{value:,.10g}")) for value in _ticks(0, top, _MOST_TICKS)]
    return (
        Scale("", first, last + 0.06 * (last - first), across, is_named=False),
        Scale(tr(decision.stakes.chart.y_label), 0, top, up, is_named=False),
    )


def _ticks(start: float, end: float, most: int, least: float = 0) -> list[float]:
    """Round numbers between the two ends, at least `least` apart."""
    power = 10 ** math.floor(math.log10((end - start) / most))
    gap = max(least, next(n * power for n in (1, 2, 5, 10) if n * power * most >= end - start))
    return [n * gap for n in range(math.ceil(start / gap), math.floor(end / gap) + 1)]


def _spread_out(courses: Mapping[str, Course], top: float) -> Iterator[tuple[str, float]]:
    """The height of each curve's letter: at its end, or as near as the other letters allow."""
    ends = sorted((float(each.value[-1]), name) for name, each in courses.items())
    size = top * _LETTER_HEIGHT / PLOT_HEIGHT
    places = stacked([end for end, _ in ends], [size] * len(ends), top)
    return ((name, place + size / 2) for (_, name), place in zip(ends, places, strict=True))


def _label(letter: str, colour: str, course: Course, at: QPointF) -> tuple[Shape, Words]:
    """A letter, and a line to it from the end of its curve, pale so as not to pass for data."""
    xs, ys = np.array([course.years[-1], at.x()]), np.array([course.value[-1], at.y()])
    return _curve(xs, ys, PALE_GREY, 0.8), Words(
        f" {letter}", QPen(QColor(colour)), at, QPointF(0, 0.5)
    )


def _path(xs: Floats, ys: Floats) -> QPainterPath:
    path = QPainterPath()
    path.addPolygon(QPolygonF([*map(QPointF, xs.tolist(), ys.tolist())]))
    return path


def _curve(xs: Floats, ys: Floats, colour: str, width: float, style: Qt.PenStyle = SOLID) -> Shape:
    return Shape(_path(xs, ys), QPen(QColor(colour), width, style), QBrush())


def _band(course: Course, colour: str) -> Shape:
    outline = _path(np.r_[course.years, course.years[::-1]], np.r_[course.low, course.high[::-1]])
    return Shape(outline, QPen(Qt.PenStyle.NoPen), QBrush(faint(colour, 45)))
