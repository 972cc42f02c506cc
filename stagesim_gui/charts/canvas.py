"""What a chart is drawn on: a plot, and a legend that grows as things are drawn."""

import html
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPen

# isort: split
# After PySide6, so that pyqtgraph does not pick another Qt binding that may be installed.
import pyqtgraph as pg

# The Okabe-Ito colours, which people with any common colour blindness can tell apart. Their
# yellow is too pale for a line, so a brown takes its place.
CURVE_COLOURS = (
    *("#0072B2", "#D55E00", "#009E73", "#CC79A7"),
    *("#E69F00", "#56B4E9", "#7F5F2A", "#000000"),
)
INK, GREY = "#333333", "#8A939B"
SOLID, DASHED, DOTTED = Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.DotLine


class Canvas:
    """Keeps curves and bars from one drawing to the next, since making them slows a live run."""

    def __init__(self, plot: pg.PlotWidget) -> None:
        self._view = plot.getViewBox()
        self._items: list[pg.GraphicsObject] = []
        self._spare: list[pg.GraphicsObject] = []
        self._legend: dict[str, str] = {}

    @contextmanager
    def redrawing(self) -> Iterator[None]:
        self._spare, self._items, self._legend = self._items, [], {}
        yield
        while self._spare:
            self._view.removeItem(self._spare.pop())
        self._view.prepareForPaint()  # Left to the painting, this would call for another.

    def add(self, item: pg.GraphicsObject, layer: int = 0) -> None:
        item.setZValue(layer)
        self._view.addItem(item, ignoreBounds=True)
        self._items.append(item)

    def _reused(self, kind: type, layer: int) -> pg.GraphicsObject | None:
        for item in self._spare:
            if item.zValue() == layer and isinstance(item, kind):
                self._spare.remove(item)
                self._items.append(item)
                return item
        return None

    def curve(
        self, x: ArrayLike, y: ArrayLike, pen: QPen, layer: int = 0, connect: str = "all"
    ) -> None:
        points = np.asarray(x, np.float64), np.asarray(y, np.float64)
        if item := self._reused(pg.PlotCurveItem, layer):
            item.setData(*points, pen=pen, antialias=True, connect=connect)
        else:
            self.add(pg.PlotCurveItem(*points, pen=pen, antialias=True, connect=connect), layer)

    def bars(
        self,
        x: ArrayLike,
        width: float,
        ends: tuple[ArrayLike, ArrayLike],
        look: tuple[str | QColor, QPen],
        layer: int,
    ) -> None:
        """`ends` are the bottoms and the tops, and `look` is the fill and the outline."""
        options = {"x": x, "width": width, "y0": ends[0], "y1": ends[1]}
        if item := self._reused(pg.BarGraphItem, layer):
            item.setOpts(**options, brush=look[0], pen=look[1])
        else:
            self.add(pg.BarGraphItem(**options, brush=look[0], pen=look[1]), layer)

    def uprights(self, x: ArrayLike, low: ArrayLike, high: ArrayLike, pen: QPen) -> None:
        self.curve(np.repeat(x, 2), np.column_stack([low, high]).ravel(), pen, 2, "pairs")

    def explain(self, glyph: str, colour: str, label: str, is_bold: bool = False) -> None:
        text = html.escape(label).replace(" ", "&nbsp;").replace("-", "&#8209;")
        text = f"<b>{text}</b>" if is_bold else text
        self._legend.setdefault(label, f'<span style="color: {colour}">{glyph}</span>&nbsp;{text}')

    @property
    def legend_html(self) -> str:
        return f"<small>{' &nbsp; '.join(self._legend.values())}</small>"


def pen(colour: str | QColor, width: float = 1, style: Qt.PenStyle = SOLID) -> QPen:
    made = QPen(QColor(colour), width, style)
    made.setCosmetic(True)  # Its width is in pixels, whatever the axes.
    return made


def faint(colour: str, alpha: int) -> QColor:
    tint = QColor(colour)
    tint.setAlpha(alpha)
    return tint
