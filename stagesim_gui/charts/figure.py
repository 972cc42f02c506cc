"""A titled plot with a legend, on which every kind of chart is drawn."""

import html
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import (
    QContextMenuEvent,
    QFocusEvent,
    QGuiApplication,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
    QPalette,
    QResizeEvent,
)
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QLabel,
    QMenu,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
)

from stagesim_gui.charts.axes import PlainAxis
from stagesim_gui.charts.canvas import Canvas
from stagesim_gui.charts.end_labels import EndLabels
from stagesim_gui.charts.export import formats
from stagesim_gui.charts.export.paper import PaperChart
from stagesim_gui.charts.export.saving import save_as
from stagesim_gui.charts.export.snapshot import Snapshot, take_snapshot
from stagesim_gui.charts.palette import PAPER, Theme
from stagesim_gui.charts.readout import Readout
from stagesim_gui.charts.series import Series, series_to_csv

# isort: split
import pyqtgraph as pg

from stagesim_gui.language import tr, tr_later

Range = tuple[float, float]

LEAST_PLOT_PIXELS = 130
_OVERHANG_PIXELS = 15
"""Room to the right of a plot, for half of the last tick's text."""
_THEME_EVENTS = (QEvent.Type.PaletteChange, QEvent.Type.DevicePixelRatioChange, QEvent.Type.Show)
_SAVE_TEXTS = {
    ".png": tr_later("Save as &PNG…"),
    ".svg": tr_later("Save as &SVG…"),
    ".pdf": tr_later("Save as PD&F…"),
}


class Figure(QFrame):
    """The widget of a chart: a title, a plot, a legend, and a menu to copy or save it.

    The legend is text under the plot, where it can wrap and hides no data. Curves that are named
    beside their ends are left out of it.
    """

    _theme: Theme | None = None
    """The colours in use. None until there is something to paint in them."""

    def __init__(self) -> None:
        super().__init__()
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleDescription(tr("A chart. The arrow keys read its values."))
        self.plot = _new_plot()
        self.title, self.legend = (
            QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText) for _ in range(2)
        )
        self._canvas = Canvas(self.plot)
        self.readout = Readout(self.plot, self._canvas)
        self.end_labels = EndLabels(self.plot)
        self.unlisted: set[str] = set()
        """Labels that the screen shows in some other way, so that only paper needs their keys."""
        self._header, body = QHBoxLayout(), QHBoxLayout()
        body.setSpacing(0)
        body.addWidget(self.plot, 1)
        body.addWidget(self.end_labels)
        self._header.addWidget(self.title, 1)
        self.menu_button = self._header_button("⋯", tr("Copy or save this chart"))
        self.menu_button.clicked.connect(self._open_menu_at_button)
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(6, 4, 4, 4)
        self._layout.setSpacing(2)
        self._layout.addLayout(self._header)
        self._layout.addLayout(body, 1)
        self._layout.addWidget(self.legend)
        self._theme = PAPER

    def _header_button(self, text: str, purpose: str) -> QToolButton:
        button = QToolButton(autoRaise=True)
        button.setText(text)
        button.setToolTip(purpose)
        button.setAccessibleName(purpose)
        button.setFixedHeight(self.fontMetrics().height() + 4)
        self._header.insertWidget(1, button, 0, Qt.AlignmentFlag.AlignTop)
        return button

    def name(self, title: str, x_label: str, y_label: str) -> None:
        """Sets the titles of the chart and its axes."""
        self.setAccessibleName(title)
        self.title.setText(f"<b>{html.escape(title)}</b>")
        self.plot.getAxis("bottom").set_title(x_label)
        self.plot.getAxis("left").set_title(y_label)
        # With no title on the left, values run along the bottom.
        self.readout.unit, self.readout.at_unit = (y_label, x_label) if y_label else (x_label, "")

    @contextmanager
    def drawing(self, x_range: Range, y_range: Range) -> Iterator[Canvas]:
        """Gives a canvas with these ranges, whose drawing replaces what the chart showed."""
        self.readout.clear()
        # First, so that each item is laid out once.
        self.plot.setRange(xRange=x_range, yRange=y_range, padding=0)
        with self._canvas.redrawing():
            yield self._canvas
        self._name_curves()

    def _name_curves(self) -> None:
        self.end_labels.take(list(self._canvas.ends.values()), self.width())
        self.legend.setText(
            self._canvas.legend_html(without={*self.end_labels.names, *self.unlisted})
        )

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._canvas.ends and event.size().width() != event.oldSize().width():
            self._name_curves()

    @property
    def series(self) -> list[Series]:
        """The numbers behind what is drawn."""
        return self._canvas.series

    def snapshot(self) -> Snapshot:
        """The chart as it stands, in a form that any thread can put on paper."""
        return take_snapshot(self.accessibleName(), self.plot, self._canvas)

    def copy(self) -> None:
        """Puts a picture of the chart on the clipboard."""
        QGuiApplication.clipboard().setImage(formats.as_image(PaperChart(self.snapshot())))

    def save_picture(self, suffix: str) -> None:
        """Asks where to save the chart, and writes it as `.png`, `.svg` or `.pdf`."""
        chart = PaperChart(self.snapshot())
        save_as(self, self.accessibleName(), suffix, partial(formats.FORMATS[suffix], chart))

    def save_data(self) -> None:
        """Asks where to save the chart's numbers, and writes them as CSV."""
        text = series_to_csv(self.series, self.readout.unit, self.readout.at_unit)
        # Without the signature, Excel would misread accented letters.
        save_as(self, self.accessibleName(), ".csv", partial(text.encode, "utf-8-sig"))

    def _new_menu(self) -> QMenu:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        return menu

    def _open_menu(self, where: QPoint) -> None:
        menu = self._new_menu()
        menu.addAction(tr("&Copy"), self.copy)
        for suffix, text in _SAVE_TEXTS.items():
            menu.addAction(tr(text), partial(self.save_picture, suffix))
        menu.addAction(tr("Save its &data as CSV…"), self.save_data).setEnabled(bool(self.series))
        menu.popup(where)

    def _open_menu_at_button(self) -> None:
        self._open_menu(self.menu_button.mapToGlobal(self.menu_button.rect().bottomLeft()))

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self._open_menu(event.globalPos())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        elif self.readout.step(event.key()):
            self.setAccessibleDescription(self.readout.text)
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.readout.clear()
        super().focusOutEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.hasFocus():
            with QPainter(self) as painter:
                painter.setPen(self.palette().highlight().color())
                painter.drawRect(self.rect().adjusted(0, 0, -1, -1))

    def event(self, event: QEvent) -> bool:
        if self._theme is not None and event.type() in _THEME_EVENTS:
            self._take_theme(Theme.of(self.palette(), self.devicePixelRatioF()))
        return super().event(event)

    def _take_theme(self, theme: Theme) -> None:
        if theme != self._theme:
            self._theme = theme
            self.plot.setBackground(theme.background)
            for part in (self._canvas, *map(self.plot.getAxis, ("left", "bottom"))):
                part.set_theme(theme)
            self.end_labels.theme = theme
            self._name_curves()


def _new_plot() -> pg.PlotWidget:
    axes = {side: PlainAxis(side) for side in ("left", "bottom")}
    plot = pg.PlotWidget(background="w", enableMenu=False, axisItems=axes)
    plot.setAntialiasing(True)
    plot.setMouseEnabled(False, False)
    plot.hideButtons()
    plot.setMinimumSize(200, LEAST_PLOT_PIXELS)
    # In a scrolling area, its own wish for 480 pixels would be granted.
    plot.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
    plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    plot.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)  # Leaves it to the figure.
    plot.getPlotItem().layout.setContentsMargins(1, 8, _OVERHANG_PIXELS, 1)
    axes["left"].setGrid(40)
    return plot
