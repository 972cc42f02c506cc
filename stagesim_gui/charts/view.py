"""One chart: the model's curves and bands, over target ranges and observations."""

import html

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QLabel, QVBoxLayout

from stagesim_gui.charts.canvas import GREY, INK, Canvas
from stagesim_gui.charts.content import Content
from stagesim_gui.charts.draw_marks import draw_marks
from stagesim_gui.charts.draw_results import draw_results
from stagesim_gui.models.display import Chart

# isort: split
import pyqtgraph as pg

HEADROOM = 0.08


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
        self._canvas = Canvas(self.plot)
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
            axis.setPen(GREY)
            axis.setTextPen(INK)
            axis.setStyle(maxTickLevel=1, maxTextLevel=1, hideOverlappingLabels=side == "bottom")
            axis.setLabel(label or None, **{"font-size": "8pt"})
        self.plot.getAxis("left").tickStrings = lambda values, *_: [f"{v:,.10g}" for v in values]
        self.plot.getAxis("left").setGrid(40)
        self.plot.getPlotItem().layout.setContentsMargins(1, 8, 8, 1)

    def draw(self, content: Content) -> None:
        # First, so that each item is laid out once.
        low, high = content.y_range
        spare = HEADROOM * (high - low)
        y_range = (low - spare if low < 0 else 0, high + spare)
        self.plot.setRange(xRange=content.x_range, yRange=y_range, padding=0)
        if content.categories:
            self.plot.getAxis("bottom").setTicks([list(enumerate(content.categories))])
        with self._canvas.redrawing():
            draw_results(self._canvas, self.chart, content)
            draw_marks(self._canvas, content)
        self.legend.setText(self._canvas.legend_html)
