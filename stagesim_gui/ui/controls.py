"""Small parts that several panels share."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QSpinBox,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from stagesim_gui.tables.fields import Field

WARNING_STYLE = "background: #FFF1CC; color: #5C4300; padding: 5px; border-radius: 3px"


def spin_box(field: Field, tip: str, value: int = 0) -> QSpinBox:
    box = QSpinBox(minimum=int(field.minimum), maximum=int(field.maximum))
    box.setValue(value)
    box.setAccessibleName(field.label)
    box.setToolTip(tip)
    box.setMaximumWidth(90)
    return box


def in_a_row(*widgets: QWidget | str, stretch: bool = True) -> QWidget:
    """Text becomes the label of the widget after it."""
    row = QWidget()
    layout = QHBoxLayout(row)
    layout.setContentsMargins(0, 0, 0, 0)
    for index, widget in enumerate(widgets):
        layout.addWidget(QLabel(widget) if isinstance(widget, str) else widget)
        if isinstance(widget, str) and isinstance(named := widgets[index + 1], QWidget):
            named.setAccessibleName(widget)
    if stretch:
        layout.addStretch()
    return row


def in_a_column(*widgets: QWidget) -> QWidget:
    """The last takes the spare height."""
    column = QWidget()
    layout = QVBoxLayout(column)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(0)
    for widget in widgets:
        layout.addWidget(widget, int(widget is widgets[-1]))
    return column


class TickList(QTableWidget):
    """Rows of text, each with a tick box."""

    def __init__(self, name: str, *headings: str) -> None:
        super().__init__(0, len(headings))
        self.setAccessibleName(name)
        self.setHorizontalHeaderLabels(headings)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        self.horizontalHeader().setSectionResizeMode(0, self.horizontalHeader().ResizeMode.Stretch)

    def add(self, label: str, *texts: str, is_ticked: bool = True, editable: bool = False) -> None:
        line = self.rowCount()
        self.insertRow(line)
        for column, text in enumerate((label, *texts)):
            item = QTableWidgetItem(text)
            if column == 0 or not editable:
                item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsEditable)
            self.setItem(line, column, item)
        self.tick(line, is_ticked)

    def cell(self, line: int, column: int) -> QTableWidgetItem:
        item = self.item(line, column)
        assert item is not None
        return item

    def tick(self, line: int, is_ticked: bool) -> None:
        self.cell(line, 0).setCheckState(
            Qt.CheckState.Checked if is_ticked else Qt.CheckState.Unchecked
        )

    def tick_all(self, is_ticked: bool) -> None:
        for line in range(self.rowCount()):
            self.tick(line, is_ticked)

    def ticked(self) -> list[int]:
        lines = range(self.rowCount())
        return [line for line in lines if self.cell(line, 0).checkState() == Qt.CheckState.Checked]
