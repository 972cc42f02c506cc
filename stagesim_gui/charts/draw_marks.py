"""Draws what the model is compared with: target ranges and observations."""

from collections.abc import Sequence
from itertools import cycle

import numpy as np

from stagesim_gui.charts.canvas import (
    CURVE_COLOURS,
    DASHED,
    DOTTED,
    GREY,
    INK,
    SOLID,
    Canvas,
    faint,
    pen,
)
from stagesim_gui.charts.content import Content
from stagesim_gui.charts.series import Series
from stagesim_gui.language import tr, tr_later
from stagesim_gui.models.protocol import Mark, Observation, Target
from stagesim_gui.results.labels import group_text
from stagesim_gui.tables.schema import Basis

STUDY_MARKERS = (
    ("#D55E00", "o", "●", "○"),
    ("#009E73", "s", "■", "□"),
    ("#CC79A7", "t1", "▲", "△"),
    ("#E69F00", "d", "◆", "◇"),
    (INK, "t", "▼", "▽"),
)
NARROW_BAND_YEARS = 5

_BASIS_REMARKS = {
    Basis.ASSUMED: tr_later("assumed, not observed"),
    Basis.FITTED: tr_later("fitted, not observed"),
    Basis.REGIONAL: tr_later("regional"),
    Basis.ENTERED: tr_later("entered by the user"),
}
_NOT_OBSERVED = (Basis.ASSUMED, Basis.FITTED)


def draw_marks(canvas: Canvas, content: Content) -> None:
    """Draws a chart's target ranges and observations, with a marker for each study."""
    for target, value in content.targets:
        _target(canvas, target, value)
    _record_targets(canvas, [target for target, _ in content.targets])
    studies = dict.fromkeys(observation.label for observation in content.observations)
    marker_of = dict(zip(studies, cycle(STUDY_MARKERS)))
    colours_are_taken = len({line.look.colour for line in content.lines}) > 1
    alike: dict[tuple[str, str], list[Observation]] = {}
    for point in content.observations:
        alike.setdefault((point.label, _remark(point)), []).append(point)
    for (study, remark), points in alike.items():
        colour, *shapes = marker_of[study]
        marker = (INK if colours_are_taken else colour, *shapes)
        _observations(canvas, points, study + remark, marker, content.x_range)
        low, high = np.array([point.interval or (np.nan, np.nan) for point in points]).T
        x, y = [_middle(p, content.x_range[1]) for p in points], [p.value for p in points]
        places = [_place(point, content.x_range[1]) for point in points]
        canvas.record(Series(study + remark, x, y, low, high, places))


def _remark(mark: Mark) -> str:
    return f" ({tr(_BASIS_REMARKS[mark.basis])})" if mark.basis in _BASIS_REMARKS else ""


def _record_targets(canvas: Canvas, targets: Sequence[Target]) -> None:
    alike: dict[str, list[Target]] = {}
    for target in targets:
        alike.setdefault(target.label + _remark(target), []).append(target)
    for label, group in alike.items():
        low, high = np.array([(target.low, target.high) for target in group]).T
        x, names = [_middle(t, np.nan) for t in group], [_place(t, np.inf) for t in group]
        canvas.record(Series(label, x, high, low, high, names, np.full(len(x), np.nan)))


def _middle(mark: Mark, otherwise: float) -> float:
    return otherwise if mark.x_from is None or mark.x_to is None else (mark.x_from + mark.x_to) / 2


def _place(mark: Mark, last_x: float) -> str:
    if mark.category or mark.x_from is None or mark.x_to is None:
        return group_text(mark.category)
    if mark.x_from == mark.x_to:
        return f"{mark.x_from:g}"
    if mark.x_to >= last_x:  # Its end has been cut off at the edge of the chart.
        return tr("From {x_from:g}", x_from=mark.x_from)
    return tr("{x_from:g} to under {x_to:g}", x_from=mark.x_from, x_to=mark.x_to)


def _target(canvas: Canvas, target: Target, model_value: float) -> None:
    if target.x_from is None or target.x_to is None:
        return
    assumed = target.basis in _NOT_OBSERVED
    middle, width = (target.x_from + target.x_to) / 2, target.x_to - target.x_from or 0.8
    look = faint(GREY, 20 if assumed else 60), pen(GREY, style=DASHED if assumed else SOLID)
    ends = [target.low], [target.high]
    canvas.bars([middle], max(width - 0.8, width * 0.84), ends, look, layer=-1)
    remark = _remark(target)
    canvas.explain("□" if assumed else "■", GREY, target.label + remark)
    if width > NARROW_BAND_YEARS and np.isfinite(model_value):
        # A curve cannot be compared by eye with a range for its average.
        stroke = pen(CURVE_COLOURS[0], 2, DOTTED)
        canvas.curve([target.x_from, target.x_to], [model_value] * 2, stroke)
        canvas.explain("···", CURVE_COLOURS[0], tr("Model, averaged over a target"))


def _observations(
    canvas: Canvas,
    points: Sequence[Observation],
    label: str,
    marker: tuple[str, ...],
    x_range: tuple[float, float],
) -> None:
    """Draws the observations of one study that share one kind of basis."""
    colour, symbol, solid, hollow = marker
    spans = np.array(
        [(p.x_from, p.x_to, p.value, *(p.interval or [p.value] * 2)) for p in points], float
    )
    for value in spans[np.isnan(spans[:, 0]), 2]:
        canvas.curve(x_range, [value] * 2, pen(colour, style=DASHED))
        canvas.explain("╌╌", colour, tr("{label}, ages not stated", label=label))
    first, last, value, low, high = spans[np.isfinite(spans[:, 0])].T
    if not len(value):
        return
    if (wide := last - first > NARROW_BAND_YEARS).any():
        ends = np.column_stack([first[wide], last[wide]]).ravel()
        canvas.curve(ends, np.repeat(value[wide], 2), pen(colour), connect="pairs")
    if (known := low < high).any():
        canvas.uprights((first + last)[known] / 2, low[known], high[known], pen(colour))
    assumed = points[0].basis in _NOT_OBSERVED
    brush = "w" if assumed else colour
    size = 7 if len(value) < 20 else 5
    canvas.dots((first + last) / 2, value, 4, symbol=symbol, size=size, pen=colour, brush=brush)
    canvas.explain(hollow if assumed else solid, colour, label)
