"""Paints a chart on white paper, at any size and on any thread.

pyqtgraph's own exports copy the screen's size and theme, its lines grow thinner as the resolution
rises, and its SVG exporter fails with current Qt.
"""

from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QTransform

from stagesim_gui.charts.canvas import BAND_GLYPH, DASHED, DOTTED, SOLID, Key, faint
from stagesim_gui.charts.export.lettering import CENTRE, RIGHT, Lettering
from stagesim_gui.charts.export.snapshot import Picture, Shape, Snapshot, Words
from stagesim_gui.charts.palette import GREY, WHITE

FIGURE_WIDTH = 605
"""160 mm, the width of a page's text."""
_MARGIN, _GAP, _TICK, _SWATCH = 6, 5, 4, 20
_ROW_HEIGHT, _GRID = 17, "#E8EAEC"
_LINE_GLYPHS = {
    "▬": (3.0, SOLID),
    "─": (1.0, SOLID),
    "───": (1.3, SOLID),
    "- - -": (1.3, DASHED),
    "╌╌": (1.0, DASHED),
    "···": (1.5, DOTTED),
}


class PaperChart:
    """A snapshot laid out for a given width. Its height follows from its title, rows and legend."""

    def __init__(
        self, chart: Snapshot, width: float = FIGURE_WIDTH, plot_height: float = 0
    ) -> None:
        self.chart, pixels = chart, 11 if width > 400 else 10
        self._heading, self._text = Lettering(pixels + 2, is_bold=True), Lettering(pixels)
        self._bold, line = Lettering(pixels, is_bold=True), self._text.height
        inner = width - 2 * _MARGIN
        self._title = self._heading.wrapped(chart.title, inner)
        self._y_ticks = [self._text.wrapped(text, 0.5 * inner) for _, text in chart.y.ticks]
        rows = max(map(len, self._y_ticks), default=1) * len(self._y_ticks) * chart.y.is_named
        height = rows * _ROW_HEIGHT + 10 if rows else plot_height or 0.3 * width + 85
        self._y_title = self._text.wrapped(chart.y.title, height)
        widest = max((self._text.width(t) for lines in self._y_ticks for t in lines), default=0)
        left = _MARGIN + len(self._y_title) * line + widest + 2 * _GAP
        top = _MARGIN + len(self._title) * self._heading.height + 2 * _GAP
        self.area = QRectF(left, top, width - left - _MARGIN - 12, height)
        self._to_page = self._transform()
        self._x_ticks = self._fitted_x_ticks()
        self._x_title = self._text.wrapped(chart.x.title, self.area.width())
        tick_lines = max((len(lines) for _, lines in self._x_ticks), default=0)
        self._x_title_top = self.area.bottom() + _TICK + tick_lines * line + 2
        self._keys, bottom = self._flow(self._x_title_top + len(self._x_title) * line + _GAP, inner)
        self.size = QSizeF(width, bottom + _MARGIN)

    def _transform(self) -> QTransform:
        x, y, area = self.chart.x, self.chart.y, self.area
        across, up = area.width() / (x.end - x.start), -area.height() / (y.end - y.start)
        shift = area.left() - across * x.start, area.bottom() - up * y.start
        return QTransform(across, 0, 0, up, *shift)

    def _fitted_x_ticks(self) -> list[tuple[float, list[str]]]:
        """Each bottom tick's place and text.

        Names wrap, and numbers that would touch are thinned.
        """
        ticks = [(self._to_page.map(QPointF(x, 0)).x(), text) for x, text in self.chart.x.ticks]
        room = min((abs(b[0] - a[0]) for a, b in pairwise(ticks)), default=self.area.width()) - 4
        if self.chart.x.is_named and room > 3 * self._text.height:
            return [(x, self._text.wrapped(text, room)) for x, text in ticks]
        widest = max((self._text.width(text) for _, text in ticks), default=0)
        return [(x, [text]) for x, text in ticks[:: 1 + int(widest // max(room, 1))]]

    def _flow(self, top: float, width: float) -> tuple[list[tuple[Key, QPointF, list[str]]], float]:
        """Where each of the legend's entries goes, and where the legend ends."""
        placed, x, y, bottom = [], 0.0, top, top
        for key in self.chart.keys:
            lettering, indent = self._bold if key.is_bold else self._text, _indent(key)
            lines = lettering.wrapped(key.label, width - indent) or [""]
            needed = indent + max(map(lettering.width, lines))
            if x + needed > width:
                x, y = 0, bottom
            placed.append((key, QPointF(_MARGIN + x, y), lines))
            x, bottom = x + needed + 2 * _GAP, max(bottom, y + len(lines) * lettering.height)
        return placed, bottom

    def paint(self, painter: QPainter) -> None:
        """Paints the whole chart, with its top left corner at the painter's origin."""
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(QRectF(QPointF(), self.size), QColor(WHITE))
        self._heading.write(painter, _MARGIN, _MARGIN, self._title)
        self._paint_y_axis(painter)
        self._paint_x_axis(painter)
        for key, corner, lines in self._keys:
            self._paint_key(painter, key, corner, lines)
        painter.setClipRect(self.area.adjusted(0, -2, 0, 2), Qt.ClipOperation.IntersectClip)
        for part in self.chart.parts:
            self._paint_part(painter, part)
        painter.restore()

    def _paint_y_axis(self, painter: QPainter) -> None:
        area, text = self.area, self._text
        for (value, _), lines in zip(self.chart.y.ticks, self._y_ticks, strict=True):
            y = self._to_page.map(QPointF(0, value)).y()
            _line(painter, _GRID, QLineF(area.left(), y, area.right(), y))
            text.write(painter, area.left() - _GAP, y - len(lines) * text.height / 2, lines, RIGHT)
        _line(painter, GREY, QLineF(area.topLeft(), area.bottomLeft()))
        painter.save()
        painter.translate(_MARGIN, area.center().y())
        painter.rotate(-90)
        text.write(painter, 0, 0, self._y_title, CENTRE)
        painter.restore()

    def _paint_x_axis(self, painter: QPainter) -> None:
        area = self.area
        _line(painter, GREY, QLineF(area.bottomLeft(), area.bottomRight()))
        for x, lines in self._x_ticks:
            _line(painter, GREY, QLineF(x, area.bottom(), x, area.bottom() + _TICK))
            last = self.size.width() - max(map(self._text.width, lines), default=0) / 2
            self._text.write(painter, min(x, last), area.bottom() + _TICK, lines, CENTRE)
        self._text.write(painter, area.center().x(), self._x_title_top, self._x_title, CENTRE)

    def _paint_key(self, painter: QPainter, key: Key, corner: QPointF, lines: list[str]) -> None:
        x, y, indent = corner.x(), corner.y(), _indent(key)
        if key.glyph in _LINE_GLYPHS:
            middle, stroke = y + self._text.height / 2, _LINE_GLYPHS[key.glyph]
            _line(painter, key.colour, QLineF(x, middle, x + indent - _GAP, middle), *stroke)
        elif key.glyph == BAND_GLYPH:
            painter.fillRect(QRectF(x, y + 2, indent - _GAP, 10), faint(key.colour, 70))
        else:
            Lettering(11, colour=key.colour).write(painter, x, y - 1, [key.glyph])
        (self._bold if key.is_bold else self._text).write(painter, x + indent, y, lines)

    def _paint_part(self, painter: QPainter, part: Shape | Words | Picture) -> None:
        if isinstance(part, Shape):
            stroke = QPen(part.pen)
            stroke.setCosmetic(False)
            stroke.setWidthF(0.8 * (stroke.widthF() or 1))
            stroke.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
            painter.setPen(stroke)
            painter.setBrush(part.brush)
            if part.at is None:
                painter.drawPath(self._to_page.map(part.path))
            else:
                painter.drawPath(part.path.translated(self._to_page.map(part.at)))
        elif isinstance(part, Words):
            lettering, at = Lettering(10, colour=part.pen.color()), self._to_page.map(part.at)
            lines = part.text.splitlines()
            top = at.y() - part.anchor.y() * len(lines) * lettering.height
            lettering.write(painter, at.x(), top, lines, part.anchor.x())
        else:
            painter.save()
            painter.setTransform(self._to_page, combine=True)
            painter.drawImage(part.rect, part.image)
            painter.restore()


def _indent(key: Key) -> float:
    if key.glyph in (*_LINE_GLYPHS, BAND_GLYPH):
        return _SWATCH
    return Lettering(11).width(key.glyph) + _GAP if key.glyph else 0


def _line(
    painter: QPainter, colour: str, line: QLineF, width: float = 0.8, style: Qt.PenStyle = SOLID
) -> None:
    painter.setPen(QPen(QColor(colour), width, style, Qt.PenCapStyle.FlatCap))
    painter.drawLine(line)
