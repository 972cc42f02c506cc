"""The grid in which a table is edited, with copy and paste to and from a spreadsheet."""

import csv
import io
from datetime import date

from PySide6.QtCore import Qt
from PySide6.QtGui import QFontMetrics, QKeyEvent, QKeySequence, QShowEvent
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QApplication,
    QComboBox,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from stagesim_gui.charts.pyramid import first_row_near
from stagesim_gui.language import tr
from stagesim_gui.ui.inputs.table_model import Index, TableModel
from stagesim_gui.ui.widgets.typed_values import choice_text

WIDEST_COLUMN, NARROWEST_COLUMN = 290, 68


class TableView(QTableView):
    """The grid of one table, in which a block of cells can be copied, pasted or cleared."""

    def __init__(self) -> None:
        super().__init__()
        self._is_yet_to_scroll = False
        self.setItemDelegate(_Delegate(self))
        self.setSelectionMode(QTableView.SelectionMode.ContiguousSelection)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)  # Or the keyboard could never leave the table.
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        self.horizontalHeader().setResizeContentsPrecision(50)

    @property
    def table_model(self) -> TableModel:
        model = self.model()
        assert isinstance(model, TableModel)
        return model

    def show_model(self, model: TableModel) -> None:
        """Shows this table in place of the last, with columns as wide as they need to be."""
        previous = (self.model(), self.selectionModel())
        self.setModel(model)
        for unused in filter(None, previous):
            unused.deleteLater()
        self.setAccessibleName(tr(model.spec.title))
        self.verticalHeader().setVisible(model.spec.rows is None)
        self.resizeColumnsToContents()
        for column in range(model.columnCount()):
            width = min(max(self.columnWidth(column) + 6, NARROWEST_COLUMN), WIDEST_COLUMN)
            self.setColumnWidth(column, max(width, self._width_of_choices(column)))
        self.setAutoScroll(False)  # Or a view with no size yet would scroll past the rows' names.
        row = first_row_near(model.table, date.today().year)
        self.setCurrentIndex(model.index(row, model.index_of(None, None).column()))
        self.setAutoScroll(True)
        self._is_yet_to_scroll = row > 0
        if self.isVisible():
            self._scroll_to_opening_row()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._scroll_to_opening_row()

    def _scroll_to_opening_row(self) -> None:
        if self._is_yet_to_scroll:
            self._is_yet_to_scroll = False
            self.updateGeometries()
            self.scrollTo(self.currentIndex().siblingAtColumn(0), self.ScrollHint.PositionAtTop)

    def _width_of_choices(self, column: int) -> int:
        """The width of a column's longest choice, so that another scenario's choice fits too."""
        model = self.table_model
        if model.columns[column] not in model.spec.columns:
            return 0
        fields = model.spec.parameters or [model.columns[column]]
        bold = self.font()
        bold.setBold(True)  # As a changed value is.
        widths = (
            QFontMetrics(bold).horizontalAdvance(choice_text(c))
            for field in fields
            for c in field.choices
        )
        return max(widths, default=0) + 12

    def finish_editing(self) -> None:
        """Take the value being typed. A toolbar button or a shortcut leaves the editor open."""
        editor = self.indexWidget(self.currentIndex())
        if editor is not None and self.state() == QTableView.State.EditingState:
            self.commitData(editor)
            self.closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)

    def selected_block(self) -> tuple[range, range]:
        """The rows and the columns of the selection. Both are empty if there is none."""
        cells = self.selectedIndexes()
        if not cells:
            return range(0), range(0)
        rows, columns = [cell.row() for cell in cells], [cell.column() for cell in cells]
        return range(min(rows), max(rows) + 1), range(min(columns), max(columns) + 1)

    def copy(self) -> None:
        """Puts the selected cells on the clipboard, as a spreadsheet would."""
        rows, columns = self.selected_block()
        text = io.StringIO()
        csv.writer(text, dialect="excel-tab", lineterminator="\n").writerows(
            [
                _inert(str(self.model().index(row, column).data(Qt.ItemDataRole.EditRole)))
                for column in columns
            ]
            for row in rows
        )
        if rows:
            QApplication.clipboard().setText(text.getvalue())

    def paste(self) -> None:
        """Paste from the selection's first cell on. A single value fills the selection."""
        block = _read_block(QApplication.clipboard().text())
        rows, columns = self.selected_block()
        if not rows:  # With nothing selected, the cells go under the last row.
            rows = range(self.model().rowCount(), self.model().rowCount())
        if len(block) == 1 and len(block[0]) == 1 and rows:
            block = [block[0] * len(columns)] * len(rows)
        texts = {
            (rows.start + down, columns.start + across): cell
            for down, line in enumerate(block)
            for across, cell in enumerate(line)
        }
        if texts:
            self.table_model.enter(
                texts, tr("paste into {title}", title=tr(self.table_model.spec.title))
            )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        rows, columns = self.selected_block()
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        elif event.matches(QKeySequence.StandardKey.Paste):
            self.paste()
        elif event.matches(QKeySequence.StandardKey.Delete) and rows:
            cleared = {(row, column): "" for row in rows for column in columns}
            self.table_model.enter(
                cleared, tr("deletion in {title}", title=tr(self.table_model.spec.title))
            )
        else:
            super().keyPressEvent(event)


_FORMULA_STARTS = ("=", "+", "-", "@")


def _inert(text: str) -> str:
    """The text with a space first, if a spreadsheet would otherwise run it as a formula."""
    return f" {text}" if text.startswith(_FORMULA_STARTS) else text


def _read_block(text: str) -> list[list[str]]:
    try:
        lines = list(csv.reader(io.StringIO(text, newline=""), dialect="excel-tab"))
    except csv.Error:  # Not from a spreadsheet. As one cell, it is refused in the usual way.
        lines = [[text]]
    return [[cell.strip() for cell in line or [""]] for line in lines]


class _Delegate(QStyledItemDelegate):
    """Offers a list for a choice. Everything else is typed, and read by the table's own rules."""

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        model = index.model()
        choices = model.field_at(index).choices if isinstance(model, TableModel) else ()
        if not choices:
            return super().createEditor(parent, option, index)
        box = QComboBox(parent)
        box.addItems([choice_text(choice) for choice in choices])
        box.activated.connect(lambda: self.commitData.emit(box))
        return box

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        if isinstance(editor, QComboBox):
            editor.setCurrentText(index.data())
        else:
            super().setEditorData(editor, index)
