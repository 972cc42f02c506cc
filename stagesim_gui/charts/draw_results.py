"""Draws the model's own numbers: lines, steps, bands, bars and points."""

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.charts.canvas import BAND_GLYPH, DASHED, DOTTED, SOLID, Canvas, faint, pen
from stagesim_gui.charts.content import Content
from stagesim_gui.charts.lines import Line, Look
from stagesim_gui.charts.palette import GREY, INK, PALE_GREY, WHITE, curve_colour, curve_marker
from stagesim_gui.charts.series import Series
from stagesim_gui.models.display import Axis, Chart

# isort: split
import pyqtgraph as pg

from stagesim_gui.language import titled, tr

_DASHES = ((SOLID, "───"), (DASHED, "- - -"), (DOTTED, "···"))
MARKERS_ON_A_CURVE = 6
NEAR_THE_EDGE = 0.1
"""As a share of the plot's width."""
CATEGORY_WIDTH, POINTS_SPREAD_YEARS = 0.8, 1.2


def draw_results(canvas: Canvas, chart: Chart, content: Content) -> None:
    """Draws a chart's results, their values before the last change, and thresholds and events."""
    scenarios = list(dict.fromkeys(line.scenario for line in content.lines))
    is_crosses = chart.axis is Axis.GROUP and bool(chart.marks)
    _explain(canvas, content.lines, "✚" if is_crosses else "▬", len(scenarios) > 1)
    # The chosen scenario first, so that it is the one read off where curves coincide.
    for line in sorted(content.lines, key=lambda line: not line.look.is_bold):
        x = _line(canvas, chart, line, _place(line, scenarios), len(scenarios))
        canvas.record(_series(line, x))
        if line.look.is_bold and not line.curve.as_points and (line.low < line.high).any():
            canvas.explain(
                "│" if chart.axis is Axis.GROUP else BAND_GLYPH, GREY, content.band_label
            )
    if chart.axis is Axis.YEAR:
        _label_ends(canvas, content)
    if not content.lines:
        canvas.explain("", GREY, tr("This run has nothing to show here."))
    _draw_previous(canvas, chart, content, scenarios)
    _draw_guides(canvas, chart, content)


def _label_ends(canvas: Canvas, content: Content) -> None:
    """Names each colour at the end of its first curve, if all those reach the right of the plot."""
    curves: dict[str, Line] = {}
    for line in content.lines:
        if not line.curve.as_points:
            curves.setdefault(line.look.colour_label, line)
    left, right = content.x_range
    last = right - NEAR_THE_EDGE * (right - left)
    if len(curves) > 1 and all(
        line.x[-1] + line.step_years >= last and np.isfinite(line.value[-1])
        for line in curves.values()
    ):
        for label, line in curves.items():
            canvas.label_end(line.value[-1], _colour(line.look), label, canvas.keys[label].is_bold)


def _draw_previous(canvas: Canvas, chart: Chart, content: Content, scenarios: list[str]) -> None:
    if not content.previous_lines:
        return
    if chart.axis is Axis.GROUP:
        _previous_levels(canvas, content.previous_lines, scenarios)
    else:
        for line in content.previous_lines:
            canvas.curve(*_path(line, line.value), pen(faint(_colour(line.look), 50), 4), layer=-2)
    canvas.explain("▬", PALE_GREY, tr("Before the last change"))


def _draw_guides(canvas: Canvas, chart: Chart, content: Content) -> None:
    for index, (level, label) in enumerate(content.levels):
        style, glyph = _DASHES[1 + index % (len(_DASHES) - 1)]
        canvas.curve(content.x_range, [level] * 2, pen(INK, 1, style), layer=1)
        canvas.explain(glyph, INK, label)
        canvas.record(Series(label, [content.x_range[1]], [level], places=[""]))
    bottom, top = content.y_range
    for year, look in content.events:
        canvas.uprights([year], [bottom], [top], pen(_colour(look), 1.5, DOTTED))
    if chart.event is not None and content.lines:
        label = chart.event.label
        canvas.explain("┊", INK, label if content.events else titled(label, tr("not reached")))


def _place(line: Line, scenarios: list[str]) -> float:
    """A scenario's sideways shift, from -0.5 to 0.5, so that scenarios can stand side by side."""
    return (scenarios.index(line.scenario) + 0.5) / len(scenarios) - 0.5


def _line(canvas: Canvas, chart: Chart, line: Line, place: float, across: int) -> Floats:
    """Draws one line as a curve, bars or points, and returns its points' places on the axis."""
    x = line.x + (CATEGORY_WIDTH * place if chart.axis is Axis.GROUP else line.step_years / 2)
    if chart.axis is Axis.GROUP and not chart.marks:
        _bars(canvas, line, x, across)
    elif chart.axis is Axis.GROUP:
        _points(canvas, line, x, "+", 15)
    elif line.curve.as_points:
        x = x + POINTS_SPREAD_YEARS * place
        _points(canvas, line, x, "x", 7)
    elif len(line.x) == 1 and not line.step_years:
        _points(canvas, line, x, "+", 15)
    else:
        _curve(canvas, line)
    return x


def _series(line: Line, x: Floats) -> Series:
    places = line.places
    if places is None and line.curve.as_points:
        places = [f"{year:g}" for year in line.x]
    label = titled(line.title, line.curve.label)
    return Series(label, x, line.value, line.low, line.high, places)


def _colour(look: Look) -> str:
    return curve_colour(look.colour)


def _explain(canvas: Canvas, lines: list[Line], usual: str, has_scenarios: bool) -> None:
    for line in lines:
        is_chosen = has_scenarios and line.look.is_bold and line.look.colour_label == line.title
        glyph = marker[1] if (marker := curve_marker(line.look.colour)) else usual
        canvas.explain(glyph, _colour(line.look), line.look.colour_label, is_chosen)
    for line in lines:
        if line.curve.as_points:
            canvas.explain("\N{MULTIPLICATION SIGN}", INK, line.curve.label)
        elif line.look.dash_label:
            canvas.explain(_DASHES[line.look.dash % len(_DASHES)][1], INK, line.look.dash_label)


def _path(line: Line, y: Floats) -> tuple[Floats, Floats]:
    """The points through which to draw a line. A value that covers a step is level across it."""
    if not line.step_years:
        return line.x, y
    return np.column_stack([line.x, line.x + line.step_years]).ravel(), np.repeat(y, 2)


def _curve(canvas: Canvas, line: Line) -> None:
    look = line.look
    if look.is_bold and (line.low < line.high).any():
        edges = (pg.PlotCurveItem(*_path(line, edge)) for edge in (line.low, line.high))
        canvas.add(pg.FillBetweenItem(*edges, brush=faint(_colour(look), 55)))
    stroke = pen(_colour(look), 2.5 if look.is_bold else 1.3, _DASHES[look.dash % len(_DASHES)][0])
    canvas.curve(*_path(line, line.value), stroke, layer=3 if look.is_bold else 2)
    if marker := curve_marker(look.colour):
        step = max(1, len(line.x) // MARKERS_ON_A_CURVE)
        some = slice(look.colour % step, None, step)  # Staggered, for curves that coincide.
        x, y = line.x[some] + line.step_years / 2, line.value[some]
        canvas.dots(x, y, 3, symbol=marker[0], size=7, pen=None, brush=_colour(look))


def _points(canvas: Canvas, line: Line, x: Floats, symbol: str, size: int) -> None:
    colour = _colour(line.look)
    canvas.uprights(x, line.low, line.high, pen(colour, 1.5))
    canvas.dots(x, line.value, 3, symbol=symbol, size=size, pen=None, brush=colour)


def _bars(canvas: Canvas, line: Line, x: Floats, across: int) -> None:
    outline = pen(INK, 1.5) if line.look.is_bold and across > 1 else pen(WHITE)
    ends, look = (np.zeros_like(x), line.value), (_colour(line.look), outline)
    canvas.bars(x, CATEGORY_WIDTH / across, ends, look, layer=1 if line.look.is_bold else 0)
    if (line.low < line.high).any():
        canvas.uprights(x, line.low, line.high, pen(INK))
    if marker := curve_marker(line.look.colour):
        canvas.dots(x, line.value, 3, symbol=marker[0], size=7, pen=WHITE, brush=look[0])


def _previous_levels(canvas: Canvas, lines: list[Line], scenarios: list[str]) -> None:
    x = np.concatenate([line.x + CATEGORY_WIDTH * _place(line, scenarios) for line in lines])
    levels, half = (
        np.concatenate([line.value for line in lines]),
        CATEGORY_WIDTH / len(scenarios) / 2,
    )
    ends = np.column_stack([x - half, x + half]).ravel()
    canvas.curve(ends, np.repeat(levels, 2), pen(faint(INK, 110), 2), 4, "pairs")
