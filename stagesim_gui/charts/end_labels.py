"""The names of curves, written beside their ends in place of a legend."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRect, Qt
from PySide6.QtGui import QFont, QFontMetrics, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from stagesim_gui.charts.canvas import End
from stagesim_gui.charts.palette import INK, PAPER

# isort: split
import pyqtgraph as pg

NARROWEST_FIGURE, TALLEST_STACK = 480, 340
"""In pixels. A narrower chart, or one whose names need more height, keeps them in its legend."""
_MOST_OF_WIDTH = 0.36
_LEADER, _GAP = 22, 2
_WRAPPED = Qt.TextFlag.TextWordWrap | Qt.AlignmentFlag.AlignLeft


class _Label(NamedTuple):
    end: End
    font: QFont
    width: int
    height: int


def stacked(middles: Sequence[float], heights: Sequence[float], room: float) -> list[float]:
    """The tops of boxes that keep their order, stay in the room, and do not overlap.

    Each is as near its middle as the others allow. The middles must be in rising order.
    """
    piles: list[list[int]] = []

    def top_of(pile: list[int]) -> float:
        wishes, above = 0.0, 0.0
        for index in pile:
            wishes += middles[index] - heights[index] / 2 - above
            above += heights[index]
        return max(0, min(wishes / len(pile), room - above))

    def bottom_of(pile: list[int]) -> float:
        return top_of(pile) + sum(heights[index] for index in pile)

    for index in range(len(middles)):
        piles.append([index])
        while len(piles) > 1 and bottom_of(piles[-2]) > top_of(piles[-1]):
            piles[-2:] = [piles[-2] + piles[-1]]
    return [top_of(pile) + sum(heights[pile[0] : index]) for pile in piles for index in pile]


class EndLabels(QWidget):
    """The margin to the right of a plot, where a line leads from each curve to its name."""

    def __init__(self, plot: pg.PlotWidget) -> None:
        super().__init__()
        self._plot, self.theme = plot, PAPER
        self._labels: list[_Label] = []
        plot.getViewBox().sigResized.connect(self._follow_plot)
        self.hide()

    @property
    def names(self) -> list[str]:
        """The names on show, from the top down."""
        return [label.end.label for label in self._labels]

    def take(self, ends: Sequence[End], figure_width: int) -> None:
        """Names these curves if a figure of this width has room for all, and otherwise none."""
        widest = round(_MOST_OF_WIDTH * figure_width) - _LEADER
        ends = ends if figure_width >= NARROWEST_FIGURE else ()
        labels = [self._measured(end, widest) for end in sorted(ends, key=lambda end: -end.y)]
        height = sum(label.height for label in labels)
        width = max((label.width for label in labels), default=0)
        self._labels = labels if height <= TALLEST_STACK and width <= widest else []
        if self._labels:
            self.setFixedWidth(width + _LEADER + _GAP)
            self.setMinimumHeight(height)
        self.setAccessibleName("; ".join(self.names))
        self.setVisible(bool(self._labels))
        self.update()

    def _measured(self, end: End, widest: int) -> _Label:
        font = QFont(self.font())
        font.setPointSizeF(0.9 * font.pointSizeF())
        font.setBold(True)  # Every name has room to be bold, so that choosing one moves nothing.
        size = QFontMetrics(font).boundingRect(QRect(0, 0, widest, 0), _WRAPPED, end.label)
        font.setBold(end.is_bold)
        own = QFontMetrics(font).boundingRect(QRect(0, 0, size.width(), 0), _WRAPPED, end.label)
        return _Label(end, font, size.width(), own.height() + _GAP)

    def _follow_plot(self) -> None:
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        view = self._plot.getViewBox()
        (bottom, top), area = view.viewRange()[1], view.sceneBoundingRect()
        levels = [
            area.top() + area.height() * (top - label.end.y) / (top - bottom)
            for label in self._labels
        ]
        tops = stacked(levels, [label.height for label in self._labels], self.height())
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for label, level, label_top in zip(self._labels, levels, tops, strict=True):
                self._paint(painter, label, level, round(label_top))

    def _paint(self, painter: QPainter, label: _Label, level: float, top: int) -> None:
        colour = self.theme.colour(label.end.colour)
        dot = QPointF(_LEADER - 7, top + QFontMetrics(label.font).height() / 2)
        painter.setPen(QPen(colour, 1))
        painter.setBrush(colour)
        painter.drawLine(QPointF(0, level), dot)
        painter.drawEllipse(dot, 3, 3)
        painter.setFont(label.font)
        painter.setPen(self.theme.colour(INK))  # The paler colours are hard to read as text.
        painter.drawText(QRect(_LEADER, top, label.width, label.height), _WRAPPED, label.end.label)
