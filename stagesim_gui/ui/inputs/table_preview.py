"""Keeps the small chart in step with the table, the current cell and the scenario."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QResizeEvent, QShowEvent
from PySide6.QtWidgets import QSplitter

from stagesim_gui.charts.table_chart import TableChart
from stagesim_gui.charts.table_content import picture_of
from stagesim_gui.language import tr
from stagesim_gui.ui.inputs.table_view import TableView
from stagesim_gui.ui.state.document import Document

DELAY_MS = 40
"""The wait before drawing, so that the table is painted first and a held key draws only once."""
CHART_HEIGHT, LEAST_TABLE_HEIGHT = 175, 115


class TableWithChart(QSplitter):
    """A table with its chart below, if the chart is wanted and there is room."""

    def __init__(self, document: Document, view: TableView) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._document, self._view = document, view
        self.chart: TableChart | None = None
        """None until it is first needed, so that opening a project is quick."""
        self.is_wanted = True
        self._timer = QTimer(self, singleShot=True, interval=DELAY_MS)
        self._timer.timeout.connect(self._draw)
        self.addWidget(view)
        self.setStretchFactor(0, 2)

    @property
    def is_drawn(self) -> bool:
        """Whether the chart is up to date, with no drawing still to come."""
        return not self._timer.isActive()

    def refresh(self) -> None:
        """Draws the chart again in a moment, if the table is on show."""
        if self.isVisible():
            self._timer.start()

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._has_room != (self.chart is not None and self.chart.isVisible()):
            self.refresh()

    @property
    def _has_room(self) -> bool:
        return self.height() >= CHART_HEIGHT + LEAST_TABLE_HEIGHT

    def _draw(self) -> None:
        if not self.isVisible():  # As tabs are replaced, each is on show for an instant.
            return
        model, index = self._view.table_model, self._view.currentIndex()
        cell = index.row(), model.columns[index.column()].name
        picture = picture_of(model.table, *cell) if self.is_wanted and self._has_room else None
        if picture is not None:
            unchanged = model.unchanged_table()
            before = None if unchanged == model.table else picture_of(unchanged, *cell)
            was = tr("In the base tables") if model.is_in_scenario else tr("In the source")
            self._made_chart().draw(tr(model.spec.title), picture, before, was)
        if self.chart is not None:
            self.chart.setVisible(picture is not None)

    def _made_chart(self) -> TableChart:
        if self.chart is None:
            self.chart = TableChart()
            self.chart.setMinimumHeight(CHART_HEIGHT - 10)
            self.addWidget(self.chart)
            self.setStretchFactor(1, 1)
            height = max(CHART_HEIGHT, self.height() * 2 // 5)
            self.setSizes([self.height() - height, height])
        return self.chart
