"""A titled plot with a legend, on which every kind of chart is drawn."""

import html
from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QLabel, QVBoxLayout

from stagesim_gui.charts.canvas import GREY, INK, Canvas

# isort: split
import pyqtgraph as pg

Range = tuple[float, float]


class Figure(QFrame):
    """The legend is text under the plot, where it can wrap and hides no data."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("chart")
        self.setStyleSheet(f"#chart {{ background: white; }} QLabel {{ color: {INK}; }}")
        self.plot = pg.PlotWidget(background="w", enableMenu=False)
        self.plot.setAntialiasing(True)
        self.plot.setMouseEnabled(False, False)
        self.plot.hideButtons()
        self.plot.setMinimumSize(200, 130)
        self._style_axes()
        self.title, self.legend = (
            QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText) for _ in range(2)
        )
        self._canvas = Canvas(self.plot)
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(6, 6, 10, 4)
        self._layout.setSpacing(2)
        self._layout.addWidget(self.title)
        self._layout.addWidget(self.plot, 1)
        self._layout.addWidget(self.legend)

    def _style_axes(self) -> None:
        for side in ("left", "bottom"):
            axis = self.plot.getAxis(side)
            axis.enableAutoSIPrefix(False)
            axis.setPen(GREY)
            axis.setTextPen(INK)
            axis.setStyle(maxTickLevel=1, maxTextLevel=1, hideOverlappingLabels=side == "bottom")
        self.plot.getAxis("left").tickStrings = lambda values, *_: [f"{v:,.10g}" for v in values]
        self.plot.getAxis("left").setGrid(40)
        self.plot.getPlotItem().layout.setContentsMargins(1, 8, 8, 1)

    def name(self, title: str, x_label: str, y_label: str) -> None:
        self.setAccessibleName(title)
        self.title.setText(f"<b>{html.escape(title)}</b>")
        for side, label in (("bottom", x_label), ("left", y_label)):
            self.plot.getAxis(side).setLabel(html.escape(label) or None, **{"font-size": "8pt"})

    @contextmanager
    def drawing(self, x_range: Range, y_range: Range) -> Iterator[Canvas]:
        # First, so that each item is laid out once.
        self.plot.setRange(xRange=x_range, yRange=y_range, padding=0)
        with self._canvas.redrawing():
            yield self._canvas
        self.legend.setText(self._canvas.legend_html)
