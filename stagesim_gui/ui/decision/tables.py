"""The tables of the Decision view, which are shown whole and mark the recommended row."""

from collections.abc import Container, Sequence

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtGui import QColor, QIcon, QPixmap, QResizeEvent
from PySide6.QtWidgets import QTableWidget, QTableWidgetItem

from stagesim_gui.ui.widgets.table_page import TablePage

RECOMMENDED = QColor(0, 158, 115, 60)
MOST_COLUMNS = 60
_PHRASE_LETTERS = 13
_SWATCH = QSize(14, 5)
_STYLE = (
    "QTableView { selection-background-color: rgba(40, 140, 210, 60); "
    "selection-color: palette(text); outline: 0 } QHeaderView::section { padding: 1px 3px }"
)


class DecisionTable(TablePage):
    """A table whose first column takes the spare width, and that is as tall as its rows."""

    def __init__(self, name: str, is_whole: bool = True) -> None:
        super().__init__(name, (), range(1, MOST_COLUMNS))
        self._is_whole = is_whole
        self.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.setVerticalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setShowGrid(False)
        self.setAlternatingRowColors(True)
        self.setIconSize(_SWATCH)
        small = f"{{ font-size: {0.9 * self.font().pointSizeF():.1f}pt }}"
        self.setStyleSheet(f"{_STYLE} QHeaderView, QTableView {small}")
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setDefaultAlignment(
            Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom
        )
        if is_whole:
            self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def display(
        self,
        headings: Sequence[str],
        rows: Sequence[Sequence[str]],
        bold: Container[int] = (),
        recommended: int | None = None,
        swatches: Sequence[QColor] = (),
    ) -> None:
        """Replaces all that it shows. `swatches` are the colours of the rows' curves."""
        with QSignalBlocker(self):
            self.setColumnCount(len(headings))
            self.setHorizontalHeaderLabels(headings)
            if first := self.horizontalHeaderItem(0):
                first.setTextAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignBottom)
            self.fill([(r, RECOMMENDED if n == recommended else None) for n, r in enumerate(rows)])
            for line in range(len(rows)):
                if line in bold or line == recommended:
                    self._embolden(line)
            for line, colour in enumerate(swatches):
                (swatch := QPixmap(_SWATCH)).fill(colour)
                self.cell(line, 0).setIcon(QIcon(swatch))
        self._fit_columns()

    def cell(self, line: int, column: int) -> QTableWidgetItem:
        item = self.item(line, column)
        assert item is not None
        return item

    def _embolden(self, line: int) -> None:
        font = self.font()
        font.setBold(True)
        for column in range(self.columnCount()):
            self.cell(line, column).setFont(font)

    def mark(self, line: int | None) -> None:
        """Selects a row, or none, as if the user had not."""
        with QSignalBlocker(self):
            self.setCurrentCell(-1 if line is None else line, 0)
            if line is None:
                self.clearSelection()

    def resizeEvent(self, event: QResizeEvent) -> None:
        QTableWidget.resizeEvent(self, event)
        if event.size().width() != event.oldSize().width():
            self._fit_columns()

    def _width_of(self, column: int) -> int:
        """What a column's cells need, where a phrase in place of a number may wrap."""
        width = self.sizeHintForColumn(column) + 5
        texts = (self.item(line, column) for line in range(self.rowCount()))
        has_phrase = any(each is not None and " " in each.text() for each in texts)
        widest_phrase = self.fontMetrics().averageCharWidth() * _PHRASE_LETTERS
        return min(width, widest_phrase) if has_phrase else width

    def _fit_columns(self) -> None:
        header, taken = self.horizontalHeader(), 0
        for column in range(1, self.columnCount()):
            width = max(self._width_of(column), header.sectionSizeHint(column))
            self.setColumnWidth(column, width)
            taken += width
        least = self.fontMetrics().averageCharWidth() * 22
        self.setColumnWidth(0, max(least, self.viewport().width() - taken))
        self.resizeRowsToContents()
        if self._is_whole:
            is_too_wide = least + taken > self.viewport().width()
            bar = self.horizontalScrollBar().sizeHint().height() * is_too_wide
            rows = header.sizeHint().height() + self.verticalHeader().length()
            self.setFixedHeight(rows + bar + 2 * self.frameWidth())
