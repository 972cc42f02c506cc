"""A page of charts."""

import math
import threading
from collections.abc import Iterator, Sequence

from PySide6.QtCore import QEvent, QObject, QSize, Qt, QTimer
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QGridLayout, QScrollArea, QWidget

from stagesim_gui.language import tr
from stagesim_gui.ui.widgets.controls import Widget

CHARTS_ACROSS, LEAST_CHART_HEIGHT = 2, 250
FLATTEST = 0.38
"""The least height of a chart, as a share of its width, where charts are one under another."""
GOOD_HEIGHT, GOOD_SHAPE = 360, 0.56
"""A chart gets this many pixels, or this share of its width if less, where the page has them."""


class ChartGrid(QScrollArea):
    """A page of charts, two across, that scrolls rather than squeeze them flat.

    Charts that would be narrower than `narrowest` pixels go one under another.
    """

    def __init__(self, narrowest: int = 0) -> None:
        super().__init__()
        self._narrowest, self._count = narrowest, 0
        self._placed: dict[int, QWidget] = {}
        self.setAccessibleName(tr("Charts"))
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._rows, self._columns, self._sheet = 0, 1, QWidget()
        self._grid = QGridLayout(self._sheet)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(4)
        self.setWidget(self._sheet)
        self._sheet.installEventFilter(self)
        self._steps: Iterator[None] = iter(())
        self.drawn = threading.Event()
        """Set whenever no steps are left, for a worker that would slow the drawing to wait on."""
        self.drawn.set()
        self._timer = QTimer(self, interval=0)
        self._timer.timeout.connect(self._step)

    def arrange(self, views: Sequence[QWidget]) -> None:
        """Places all these charts, in order."""
        for index, view in enumerate(views):
            self.place(view, index, len(views))

    def adopt(self, view: Widget) -> Widget:
        """Takes a chart in, and keeps it out of sight until it has been drawn and placed."""
        view.setParent(self._sheet)
        view.hide()
        return view

    def place(self, view: QWidget, index: int, count: int) -> None:
        """Puts a chart in its place, as one of `count`.

        Room is kept for all, so that none moves as the others arrive.
        """
        if self._grid.indexOf(view) >= 0:
            return
        self._count = count
        self._fit_sheet()
        self._placed[index] = view
        self._grid.addWidget(view, *divmod(index, self._columns))

    def _reflow(self) -> None:
        """Sets the number of rows and columns for the page's width, and moves charts to suit."""
        across = CHARTS_ACROSS if self.width() >= CHARTS_ACROSS * self._narrowest else 1
        columns = max(1, min(self._count, across))
        rows = math.ceil(self._count / columns)
        if (rows, columns) == (self._rows, self._columns):
            return
        self._rows, self._columns = rows, columns
        for row in range(max(rows, self._grid.rowCount())):
            self._grid.setRowStretch(row, int(row < rows))
            self._grid.setRowMinimumHeight(row, 0)
        for column in range(CHARTS_ACROSS):
            self._grid.setColumnStretch(column, int(column < columns))
        for index, view in self._placed.items():
            self._grid.removeWidget(view)
            self._grid.addWidget(view, *divmod(index, columns))

    def draw_in_steps(self, steps: Iterator[None], *, paint_at_end: bool = False) -> None:
        """Works through these steps, in place of any that are left.

        Between steps, the window answers the user.
        """
        self._steps = steps
        self.drawn.clear()
        self._sheet.setUpdatesEnabled(not paint_at_end)
        self._timer.start()

    @property
    def is_drawing(self) -> bool:
        return self._timer.isActive()

    def _step(self) -> None:
        if next(self._steps, StopIteration) is StopIteration:
            self._timer.stop()
            self.drawn.set()
            self._sheet.setUpdatesEnabled(True)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest and watched is self.widget():
            self._fit_sheet()
        return super().eventFilter(watched, event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_sheet()
        super().resizeEvent(event)

    def _fit_sheet(self) -> None:
        """Makes each row as tall as it needs. Left to Qt, a long legend would cover its plot."""
        self._reflow()
        room, gap = self.viewport().size(), self._grid.spacing()
        width = (room.width() + gap) // self._columns - gap
        heights = [self._least_height(row, width) for row in range(self._rows)]
        for row, height in enumerate(heights):
            if self._grid.rowMinimumHeight(row) != height:
                self._grid.setRowMinimumHeight(row, height)
        self._sheet.setFixedSize(room.expandedTo(QSize(0, sum(heights) + gap * (self._rows - 1))))

    def _least_height(self, row: int, width: int) -> int:
        items = (self._grid.itemAtPosition(row, column) for column in range(self._columns))
        layouts = [
            layout for i in items if i and (view := i.widget()) and (layout := view.layout())
        ]
        shapely = round(FLATTEST * width) if self._columns == 1 < self._rows else 0
        good = min(GOOD_HEIGHT, round(GOOD_SHAPE * width), self.viewport().height())
        needed = (each.minimumHeightForWidth(width) for each in layouts)
        return max([LEAST_CHART_HEIGHT, shapely, good, *needed])
