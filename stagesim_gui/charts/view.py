"""One chart: the model's curves and bands, over target ranges and observations."""

import html
from collections.abc import Sequence
from itertools import cycle

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QFrame, QLabel, QVBoxLayout

# isort: split
# After PySide6, so that pyqtgraph does not pick another Qt binding that may be installed.
import pyqtgraph as pg

from stagesim_gui.charts.content import Content, Line
from stagesim_gui.models.protocol import Axis, Chart, Observation, Target
from stagesim_gui.tables.schema import Basis

# The Okabe-Ito colours, which people with any common colour blindness can tell apart.
CURVE_COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7")
STUDY_MARKERS = (
    ("#D55E00", "o", "●", "○"),
    ("#009E73", "s", "■", "□"),
    ("#CC79A7", "t1", "▲", "△"),
    ("#E69F00", "d", "◆", "◇"),
    ("#333333", "t", "▼", "▽"),
)
INK, TARGET_GREY = "#333333", "#8A939B"
NARROW_BAND_YEARS = 5

_BASIS_REMARKS = {
    Basis.ASSUMED: " (assumed, not observed)",
    Basis.FITTED: " (fitted, not observed)",
    Basis.REGIONAL: " (regional)",
    Basis.ENTERED: " (entered by the user)",
}
_NOT_OBSERVED = (Basis.ASSUMED, Basis.FITTED)


class ChartView(QFrame):
    """The legend is text under the plot, where it can wrap and hides no data."""

    def __init__(self, chart: Chart) -> None:
        super().__init__()
        self.chart = chart
        self.setObjectName("chart")
        self.setAccessibleName(chart.title)
        self.setStyleSheet(f"#chart {{ background: white; }} QLabel {{ color: {INK}; }}")
        self.plot = pg.PlotWidget(background="w", enableMenu=False)
        self.plot.setAntialiasing(True)
        self.plot.setMouseEnabled(False, False)
        self.plot.hideButtons()
        self.plot.setMinimumSize(200, 130)
        self._style_axes()
        self.legend = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self._entries: dict[str, str] = {}
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 10, 4)
        layout.setSpacing(2)
        layout.addWidget(QLabel(f"<b>{html.escape(chart.title)}</b>", wordWrap=True))
        layout.addWidget(self.plot, 1)
        layout.addWidget(self.legend)

    def _style_axes(self) -> None:
        y_label = f"{self.chart.y_label} (%)" if self.chart.percent else self.chart.y_label
        for side, label in (("left", y_label), ("bottom", self.chart.axis.value)):
            axis = self.plot.getAxis(side)
            axis.enableAutoSIPrefix(False)
            axis.setPen(TARGET_GREY)
            axis.setTextPen(INK)
            axis.setStyle(maxTickLevel=1, maxTextLevel=1, hideOverlappingLabels=side == "bottom")
            axis.setLabel(label or None, **{"font-size": "8pt"})
        self.plot.getAxis("left").tickStrings = lambda values, *_: [f"{v:,.10g}" for v in values]
        self.plot.getAxis("left").setGrid(40)
        self.plot.getPlotItem().layout.setContentsMargins(1, 8, 8, 1)

    def draw(self, content: Content, has_band: bool) -> None:
        self.plot.clear()
        self._entries = {}
        for line, colour in zip(content.lines, cycle(CURVE_COLOURS)):
            self._draw_line(line, colour, has_band)
        for target, value in content.targets:
            self._draw_target(target, value)
        studies = dict.fromkeys(observation.label for observation in content.observations)
        marker_of = dict(zip(studies, cycle(STUDY_MARKERS)))
        for observation in content.observations:
            self._draw_observation(observation, marker_of[observation.label], content.x_range)
        if content.categories:
            self.plot.getAxis("bottom").setTicks([list(enumerate(content.categories))])
        self.plot.setRange(xRange=content.x_range, yRange=(0, content.y_top * 1.08), padding=0)
        self.legend.setText(f"<small>{' &nbsp; '.join(self._entries.values())}</small>")

    def _explain(self, glyph: str, colour: str, label: str) -> None:
        text = html.escape(label).replace(" ", "&nbsp;").replace("-", "&#8209;")
        self._entries[label] = f'<span style="color: {colour}">{glyph}</span>&nbsp;{text}'

    def _add_curve(self, x: Sequence[float], y: Sequence[float], pen: object) -> None:
        self.plot.addItem(pg.PlotCurveItem(np.array(x), np.array(y), pen=pen, antialias=True))

    def _draw_line(self, line: Line, colour: str, has_band: bool) -> None:
        self._explain("▬", colour, line.label)
        if self.chart.axis is Axis.GROUP or len(line.x) == 1:
            for x, low, high in zip(line.x, line.low, line.high, strict=True):
                self._add_curve([x, x], [low, high], pg.mkPen(colour, width=2))
            item = pg.ScatterPlotItem(
                line.x, line.value, symbol="+", size=15, pen=None, brush=colour
            )
        else:
            if has_band and len(line.x):
                edges = (pg.PlotCurveItem(line.x, edge) for edge in (line.low, line.high))
                self.plot.addItem(pg.FillBetweenItem(*edges, brush=_faint(colour, 55)))
            item = pg.PlotCurveItem(
                line.x, line.value, pen=pg.mkPen(colour, width=2), antialias=True
            )
        item.setZValue(2)
        self.plot.addItem(item)

    def _draw_target(self, target: Target, model_value: float) -> None:
        if target.x_from is None or target.x_to is None:
            return
        assumed = target.basis in _NOT_OBSERVED
        middle, width = (target.x_from + target.x_to) / 2, target.x_to - target.x_from or 0.8
        box = pg.BarGraphItem(
            x=[middle],
            width=max(width - 0.8, width * 0.84),
            y0=[target.low],
            y1=[target.high],
            brush=_faint(TARGET_GREY, 20 if assumed else 60),
            pen=pg.mkPen(
                TARGET_GREY, style=Qt.PenStyle.DashLine if assumed else Qt.PenStyle.SolidLine
            ),
        )
        box.setZValue(-1)
        self.plot.addItem(box)
        remark = _BASIS_REMARKS.get(target.basis, "")
        self._explain("□" if assumed else "■", TARGET_GREY, target.label + remark)
        if width > NARROW_BAND_YEARS and np.isfinite(model_value):
            # A curve cannot be compared by eye with a range for its average.
            pen = pg.mkPen(CURVE_COLOURS[0], width=2, style=Qt.PenStyle.DotLine)
            self._add_curve([target.x_from, target.x_to], [model_value] * 2, pen)
            self._explain("···", CURVE_COLOURS[0], "Model, averaged over a target")

    def _draw_observation(
        self, point: Observation, marker: tuple[str, ...], x_range: tuple[float, float]
    ) -> None:
        colour, symbol, solid, hollow = marker
        label = point.label + _BASIS_REMARKS.get(point.basis, "")
        if point.x_from is None or point.x_to is None:
            pen = pg.mkPen(colour, style=Qt.PenStyle.DashLine)
            self._add_curve(x_range, [point.value] * 2, pen)
            self._explain("╌╌", colour, f"{label}, ages not stated")
            return
        if point.x_to - point.x_from > NARROW_BAND_YEARS:
            self._add_curve([point.x_from, point.x_to], [point.value] * 2, pg.mkPen(colour))
        assumed = point.basis in _NOT_OBSERVED
        dot = pg.ScatterPlotItem(
            [(point.x_from + point.x_to) / 2],
            [point.value],
            symbol=symbol,
            size=7,
            pen=colour,
            brush="w" if assumed else colour,
        )
        self.plot.addItem(dot)
        self._explain(hollow if assumed else solid, colour, label)


def _faint(colour: str, alpha: int) -> QColor:
    faint = QColor(colour)
    faint.setAlpha(alpha)
    return faint
