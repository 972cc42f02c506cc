"""What a chart is drawn on: a plot, and a legend that grows as things are drawn."""

import html
from collections.abc import Container, Iterator
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPen

from stagesim_gui.charts.palette import CURVE_COLOURS, GREY, INK, PAPER, Theme
from stagesim_gui.charts.series import Series

# isort: split
# After PySide6, so that pyqtgraph does not pick another Qt binding that may be installed.
import pyqtgraph as pg

__all__ = ["CURVE_COLOURS", "DASHED", "DOTTED", "GREY", "INK", "SOLID", "Canvas", "faint", "pen"]

SOLID, DASHED, DOTTED = Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.DotLine
BAND_GLYPH = "░"
LONGEST_UNBROKEN_LABEL = 42
"""The most characters of a label that never wraps. A longer one would widen its chart."""


class Key(NamedTuple):
    """One entry of a legend."""

    glyph: str
    colour: str
    label: str
    is_bold: bool


class End(NamedTuple):
    """The height at which a curve leaves the right of the plot, and its name."""

    y: float
    colour: str
    label: str
    is_bold: bool


class Paint(NamedTuple):
    """How an item looks on white paper."""

    pen: QPen
    brush: QBrush


class _Curve(pg.PlotCurveItem):  # type: ignore[misc]  # pyqtgraph has no types.
    def boundingRect(self) -> QRectF:
        """The whole plot. Finding a curve's own bounds takes longer than painting it."""
        view = self.getViewBox()
        return view.viewRect() if isinstance(view, pg.ViewBox) else QRectF()


class Canvas:
    """Draws on a plot in the current theme, and collects its legend and its data.

    It keeps curves, bars and dots from one drawing to the next, since making them slows a live run.
    """

    def __init__(self, plot: pg.PlotWidget) -> None:
        self._view, self._theme = plot.getViewBox(), PAPER
        self._spare: list[pg.GraphicsObject] = []
        self.items: dict[pg.GraphicsObject, Paint | None] = {}
        self.keys: dict[str, Key] = {}
        self.ends: dict[str, End] = {}
        self.series: list[Series] = []

    @contextmanager
    def redrawing(self) -> Iterator[None]:
        """Replaces all that is on the plot with what is drawn inside the block."""
        self._spare, self.items, self.keys, self.series = list(self.items), {}, {}, []
        self.ends = {}
        yield
        while self._spare:
            self._view.removeItem(self._spare.pop())
        self._view.prepareForPaint()  # Left to the painting, this would call for another.

    def set_theme(self, theme: Theme) -> None:
        """Recolours what has been drawn, and whatever is drawn from now on."""
        self._theme = theme
        for item, paint in self.items.items():
            if paint is not None:
                _repaint(item, self._themed(paint))

    def _themed(self, paint: Paint) -> Paint:
        if self._theme == PAPER:
            return paint
        stroke, fill = QPen(paint.pen), QBrush(paint.brush)
        stroke.setColor(self._theme.colour(stroke.color()))
        stroke.setWidthF(stroke.widthF() * (self._theme.pen_scale if stroke.isCosmetic() else 1))
        fill.setColor(self._theme.colour(fill.color()))
        return Paint(stroke, fill)

    def add(self, item: pg.GraphicsObject, layer: int = 0) -> None:
        """Adds an item, coloured as for white paper. Higher layers are drawn in front."""
        self.items[item] = paint = _paint_of(item)
        if paint is not None and self._theme != PAPER:
            _repaint(item, self._themed(paint))
        item.setZValue(layer)
        self._view.addItem(item, ignoreBounds=True)

    def record(self, series: Series) -> None:
        """Keeps a series' numbers, so that they can be read off the chart and saved as data."""
        if np.size(series.x):
            self.series.append(series)

    def _reused(self, kind: type, layer: int) -> pg.GraphicsObject | None:
        for item in self._spare:
            if item.zValue() == layer and isinstance(item, kind):
                self._spare.remove(item)
                return item
        return None

    def curve(
        self, x: ArrayLike, y: ArrayLike, pen: QPen, layer: int = 0, connect: str = "all"
    ) -> None:
        """Draws a line through points. With `connect="pairs"`, each pair is a line of its own."""
        points = np.asarray(x, np.float64), np.asarray(y, np.float64)
        if item := self._reused(pg.PlotCurveItem, layer):
            self.items[item] = paint = Paint(pen, QBrush())
            item.setData(*points, pen=self._themed(paint).pen, antialias=True, connect=connect)
        else:
            self.add(_Curve(*points, pen=pen, antialias=True, connect=connect), layer)

    def bars(
        self,
        x: ArrayLike,
        width: float,
        ends: tuple[ArrayLike, ArrayLike],
        look: tuple[str | QColor, QPen],
        layer: int,
    ) -> None:
        """Draws upright bars.

        `ends` are their bottoms and tops, and `look` their fill and outline.
        """
        options = {"x": x, "width": width, "y0": ends[0], "y1": ends[1]}
        if item := self._reused(pg.BarGraphItem, layer):
            self.items[item] = paint = Paint(look[1], pg.mkBrush(look[0]))
            item.setOpts(**options, **self._themed(paint)._asdict())
        else:
            self.add(pg.BarGraphItem(**options, brush=look[0], pen=look[1]), layer)

    def dots(self, x: ArrayLike, y: ArrayLike, layer: int, **look: object) -> None:
        """Draws a marker at each point. `look` is its `symbol`, `size`, `pen` and `brush`."""
        paint = Paint(pg.mkPen(look.pop("pen")), pg.mkBrush(look.pop("brush")))
        if item := self._reused(pg.ScatterPlotItem, layer):
            self.items[item] = paint
            item.setData(x, y, **look, **self._themed(paint)._asdict())
        else:
            self.add(pg.ScatterPlotItem(x, y, **look, **paint._asdict()), layer)

    def uprights(self, x: ArrayLike, low: ArrayLike, high: ArrayLike, pen: QPen) -> None:
        """Draws a vertical line from `low` to `high` at each `x`."""
        self.curve(np.repeat(x, 2), np.column_stack([low, high]).ravel(), pen, 2, "pairs")

    def explain(self, glyph: str, colour: str, label: str, is_bold: bool = False) -> None:
        """Adds an entry to the legend, unless it has one with this label already."""
        self.keys.setdefault(label, Key(glyph, colour, label, is_bold))

    def label_end(self, y: float, colour: str, label: str, is_bold: bool = False) -> None:
        """Names a curve beside its right end, at the height `y`.

        On a chart with no room for that, and on paper, the name is in the legend.
        """
        self.explain("▬", colour, label, is_bold)
        self.ends.setdefault(label, End(y, colour, label, is_bold))

    def legend_html(self, without: Container[str]) -> str:
        """The legend as rich text, but for the entries with these labels."""
        keys = [self._key_html(key) for key in self.keys.values() if key.label not in without]
        return f"<small>{' &nbsp; '.join(keys)}</small>" if keys else ""

    def _key_html(self, key: Key) -> str:
        text = html.escape(key.label)
        if len(key.label) <= LONGEST_UNBROKEN_LABEL:
            text = text.replace(" ", "&nbsp;").replace("-", "&#8209;")
        text = f"<b>{text}</b>" if key.is_bold else text
        glyph = key.glyph.replace(" ", "&nbsp;").replace("-", "&#8209;")
        colour = self._theme.colour(key.colour).name()
        return f'<span style="color: {colour}">{glyph}</span>&nbsp;{text}'


def _paint_of(item: pg.GraphicsObject) -> Paint | None:
    if isinstance(item, pg.PlotCurveItem | pg.BarGraphItem | pg.ScatterPlotItem):
        return Paint(pg.mkPen(item.opts["pen"]), pg.mkBrush(item.opts["brush"]))
    if isinstance(item, pg.FillBetweenItem):
        return Paint(item.pen(), item.brush())
    return Paint(QPen(item.color), QBrush()) if isinstance(item, pg.TextItem) else None


def _repaint(item: pg.GraphicsObject, paint: Paint) -> None:
    if isinstance(item, pg.BarGraphItem):
        item.setOpts(**paint._asdict())
    elif isinstance(item, pg.TextItem):
        item.setColor(paint.pen.color())
    else:
        item.setPen(paint.pen)
        item.setBrush(paint.brush)


def pen(colour: str | QColor, width: float = 1, style: Qt.PenStyle = SOLID) -> QPen:
    """A pen whose width is in pixels."""
    made = QPen(QColor(colour), width, style)
    made.setCosmetic(True)  # Its width is in pixels, whatever the axes.
    return made


def faint(colour: str, alpha: int) -> QColor:
    """The colour made translucent, with an `alpha` from 0 (clear) to 255 (solid)."""
    tint = QColor(colour)
    tint.setAlpha(alpha)
    return tint
