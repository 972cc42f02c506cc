"""The small chart beside a table."""

import math
from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QResizeEvent

from stagesim_gui.analysis.headlines import rounded
from stagesim_gui.charts.canvas import CURVE_COLOURS, DASHED, GREY, INK, faint, pen
from stagesim_gui.charts.figure import Figure, Range
from stagesim_gui.charts.pyramid import Pyramid, draw_pyramid
from stagesim_gui.charts.series import Series
from stagesim_gui.charts.table_content import Bars, Curves, HeatMap, Preview

# isort: split
import pyqtgraph as pg

from stagesim_gui.language import titled, tr

_PALEST, _DEEPEST = np.array([240, 246, 251]), np.array([0, 68, 115])
_MOST_SYMBOLS = 40
_LONGEST_LABEL_PIXELS, _AXIS_SPARE_PIXELS = 270, 14


class TableChart(Figure):
    """The chart of an input table: curves, bars, a heat map or a pyramid."""

    def __init__(self) -> None:
        super().__init__()
        self.picture: Preview | None = None
        self.plot.setMinimumSize(200, 80)

    def draw(self, title: str, picture: Preview, before: Preview | None, was: str) -> None:
        """Draws a table's picture.

        `before` is the same picture without the changes. Where it differs it is drawn too, and the
        legend calls it `was`.
        """
        self.picture = picture
        self.plot.getViewBox().invertY(isinstance(picture, Bars | HeatMap))
        self.plot.getAxis("bottom").is_mirrored = isinstance(picture, Pyramid)
        self.plot.getAxis("left").setGrid(40 if isinstance(picture, Curves) else False)
        is_whole = isinstance(picture, Curves) and all(
            (x % 1 == 0).all() for x, _ in picture.points.values()
        )
        self.plot.getAxis("bottom").is_whole = is_whole
        self._name_ticks()
        heading = titled(title, picture.unit) if picture.unit else title
        if isinstance(picture, Curves):
            self.name(heading, picture.x_label, "")
            self._draw_curves(picture, before.points if isinstance(before, Curves) else {}, was)
        elif isinstance(picture, Bars):
            self.name(heading, "", "")
            self._draw_bars(picture, before.values if isinstance(before, Bars) else {}, was)
        elif isinstance(picture, Pyramid):
            self.name(heading, "", tr("Age (years)"))
            self._draw_pyramid(picture, before if isinstance(before, Pyramid) else None, was)
        else:
            self.name(heading, picture.x_label, picture.y_label)
            self._draw_heat_map(picture)
        self.readout.unit = picture.unit

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._name_ticks()

    def _name_ticks(self) -> None:
        picture, metrics = self.picture, self.fontMetrics()
        left = bottom = None
        if isinstance(picture, Bars):
            left = self._ticks(list(picture.values), len(picture.values))
        elif isinstance(picture, HeatMap):
            widest = max(map(metrics.horizontalAdvance, picture.columns)) + 10
            left = self._ticks(picture.rows, (self.height() - 95) // metrics.height())
            bottom = self._ticks(picture.columns, (self.width() - 120) // widest)
        self.plot.getAxis("left").full_names = (
            list(picture.values) if isinstance(picture, Bars) else ()
        )
        self.plot.getAxis("left").setTicks(left)
        self._fit_left_axis([text for _, text in left[0]] if left else None)
        self.plot.getAxis("bottom").setTicks(bottom)

    def _fit_left_axis(self, names: list[str] | None) -> None:
        """Makes the left axis as wide as its labels.

        pyqtgraph would keep the last table's width for one more painting, and drop labels.
        """
        metrics, picture = self.fontMetrics(), self.picture
        if names is None and isinstance(picture, Curves):
            top = max(float(abs(y).max()) for _, y in picture.points.values())
            names = self.plot.getAxis("left").tickStrings([-float(f"{1.05 * top:.3g}")])
        widest = max(map(metrics.horizontalAdvance, names or ["100"]))
        title = metrics.height() * isinstance(picture, HeatMap | Pyramid)
        self.plot.getAxis("left").setWidth(widest + title + _AXIS_SPARE_PIXELS)

    def _ticks(self, labels: Sequence[str], room_for: int) -> list[list[tuple[int, str]]]:
        elide, middle = self.fontMetrics().elidedText, Qt.TextElideMode.ElideMiddle
        ticks = [(n, elide(text, middle, _LONGEST_LABEL_PIXELS)) for n, text in enumerate(labels)]
        return [ticks[:: math.ceil(len(labels) / max(1, room_for))]]

    def _draw_curves(self, curves: Curves, before: dict[str, np.ndarray], was: str) -> None:
        old = [p for n, p in before.items() if not np.array_equal(p, curves.points.get(n, ()))]
        x, y = np.hstack([*curves.points.values(), *old])
        spare = 0.03 * np.ptp(x) or 1
        with self.drawing((x.min() - spare, x.max() + spare), _from_zero(y)) as canvas:
            for (label, points), colour in zip(curves.points.items(), CURVE_COLOURS, strict=False):
                canvas.curve(points[0], points[1], pen(colour, 2), 1)
                canvas.record(Series(label, points[0], points[1]))
                if points.shape[1] <= _MOST_SYMBOLS:
                    canvas.add(pg.ScatterPlotItem(*points, size=5, pen=None, brush=colour), 2)
                if not curves.unit.startswith(label):
                    canvas.explain("●", colour, label)
            for points in old:
                canvas.curve(points[0], points[1], pen(GREY, 1.5, DASHED))
                canvas.explain("╌", GREY, was)

    def _draw_bars(self, bars: Bars, before: dict[str, float], was: str) -> None:
        values, labels = list(bars.values.values()), list(bars.values)
        old = {n: v for n, v in before.items() if bars.values.get(n, v) != v}
        ends = [*values, *old.values(), *(end for prior in bars.priors.values() for end in prior)]
        with self.drawing(_from_zero(np.array(ends)), (-0.6, len(labels) - 0.4)) as canvas:
            canvas.record(Series("", values, np.arange(len(values)), places=labels, values=values))
            look = {"height": 0.6, "brush": faint(CURVE_COLOURS[0], 170), "pen": None}
            canvas.add(pg.BarGraphItem(x0=0, x1=values, y=np.arange(len(values)), **look))
            canvas.explain("■", CURVE_COLOURS[0], tr("In the table"))
            for label, prior in bars.priors.items():
                canvas.curve(prior, [labels.index(label)] * 2, pen(INK, 1.5), 1)
                canvas.explain("─", INK, tr("Prior range"))
            for label, value in old.items():
                line = labels.index(label)
                canvas.curve([value] * 2, [line - 0.42, line + 0.42], pen(CURVE_COLOURS[1], 3), 1)
                canvas.explain("│", CURVE_COLOURS[1], was)

    def _draw_pyramid(self, pyramid: Pyramid, before: Pyramid | None, was: str) -> None:
        reach = 1.05 * max(pyramid.widest, before.widest if before else 0) or 1
        with self.drawing((-reach, reach), (pyramid.edges.min(), pyramid.edges.max())) as canvas:
            draw_pyramid(canvas, pyramid, before, was)

    def _draw_heat_map(self, heat: HeatMap) -> None:
        rows, columns = heat.values.shape
        known = np.isfinite(heat.values)
        values = np.where(known, heat.values, 0)
        low, high = min(0, values.min()), values.max() or 1
        pixels = np.dstack([_shade((values - low) / (high - low)), 255 * known]).astype(np.uint8)
        image = pg.ImageItem(pixels, axisOrder="row-major", autoLevels=False)
        image.setRect(QRectF(-0.5, -0.5, columns, rows))
        with self.drawing((-0.5, columns - 0.5), (-0.5, rows - 0.5)) as canvas:
            for line, label in enumerate(heat.rows):
                at = np.arange(columns), np.full(columns, line)
                canvas.record(Series(label, *at, places=heat.columns, values=heat.values[line]))
            canvas.add(image)
            for share in (0, 0.25, 0.5, 0.75, 1):
                colour = QColor(*_shade(np.array(share)).astype(int).tolist()).name()
                canvas.explain("■", colour, rounded(low + share * (high - low)))


def _shade(share: np.ndarray) -> np.ndarray:
    return np.asarray(_PALEST + share[..., None] * (_DEEPEST - _PALEST))


def _from_zero(values: np.ndarray) -> Range:
    return 1.05 * min(0, values.min()), 1.05 * max(0, values.max()) or 1
