"""Small parts that several panels share."""

from collections.abc import Container
from typing import TypeVar

from PySide6.QtCore import QEvent, QModelIndex, QPersistentModelIndex, QRect, QSize, Qt
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QListWidget,
    QScrollArea,
    QSizePolicy,
    QSpinBox,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from stagesim_gui.language import tr
from stagesim_gui.tables.fields import Field
from stagesim_gui.ui.widgets.dialogs import plain_label
from stagesim_gui.ui.widgets.theme import TAB_BORDER_PIXELS, TAB_STYLE, TICK_STYLE, tight_tab_style

Widget = TypeVar("Widget", bound=QWidget)


def spin_box(field: Field, tip: str, value: int = 0) -> QSpinBox:
    """A box for a whole number within a field's bounds."""
    box = QSpinBox(minimum=int(field.minimum), maximum=int(field.maximum))
    box.setValue(value)
    box.setAccessibleName(tr(field.label))
    box.setToolTip(tip)
    box.setMaximumWidth(90)
    return box


def in_a_row(*widgets: QWidget | str, stretch: bool = True) -> QWidget:
    """Widgets side by side. Any text among them becomes the label of the widget after it."""
    row = QWidget()
    layout = QHBoxLayout(row)
    layout.setContentsMargins(0, 0, 0, 0)
    for index, widget in enumerate(widgets):
        layout.addWidget(QLabel(widget) if isinstance(widget, str) else widget)
        if isinstance(widget, str) and isinstance(labelled := widgets[index + 1], QWidget):
            labelled.setAccessibleName(widget)
    if stretch:
        layout.addStretch()
    return row


def in_a_column(*widgets: QWidget) -> QWidget:
    """Widgets one under another. The last takes the spare height."""
    column = QWidget()
    layout = QVBoxLayout(column)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(0)
    for widget in widgets:
        layout.addWidget(widget, int(widget is widgets[-1]))
    return column


def named(widget: Widget, name: str) -> Widget:
    """Gives a widget the name that a screen reader says, and returns the widget."""
    widget.setAccessibleName(name)
    return widget


class _WrappingDelegate(QStyledItemDelegate):
    """Measures a list's items at the width at which they are painted.

    Qt uses another, which can lose a line.
    """

    def __init__(self, view: QListWidget) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(
        self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> QSize:
        width = self._view.viewport().width() - 2 * self._view.spacing()
        room, wrap = QRect(0, 0, width - 8, 0), Qt.TextFlag.TextWordWrap
        return QSize(
            width, self._view.fontMetrics().boundingRect(room, wrap, index.data()).height() + 4
        )


def wrapping_list(name: str) -> QListWidget:
    """A list whose items wrap, so that it never scrolls sideways."""
    made = named(QListWidget(), name)
    made.setWordWrap(True)
    made.setSpacing(1)
    made.setItemDelegate(_WrappingDelegate(made))
    made.setTextElideMode(Qt.TextElideMode.ElideNone)
    made.setResizeMode(QListWidget.ResizeMode.Adjust)
    made.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    return made


class Tabs(QTabWidget):
    """Tabs that are flat and narrow, and in smaller type if that is needed to show them all."""

    def __init__(self, name: str, is_bold: bool = False) -> None:
        super().__init__(documentMode=True)
        self.setAccessibleName(name)
        bar = named(self.tabBar(), name)
        bar.setDrawBase(False)
        self._style = TAB_STYLE + "QTabBar { font-weight: bold }" * is_bold
        bar.setStyleSheet(self._style)

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest) and self.count():
            self._fit_tabs()
        return super().event(event)

    def _fit_tabs(self) -> None:
        texts = [self.tabText(n) for n in range(self.count()) if self.isTabVisible(n)]
        spare = self.width() - sum(map(self.fontMetrics().horizontalAdvance, texts))
        padding = (spare // max(len(texts), 1) - TAB_BORDER_PIXELS) // 2
        style = self._style + tight_tab_style(padding, self.font().pointSizeF())
        if style != self.tabBar().styleSheet():
            self.tabBar().setStyleSheet(style)

    def remove_pages(self, first: int = 0, reused: Container[QWidget] = ()) -> None:
        """Removes the pages from `first` on, and deletes all but those in `reused`."""
        while page := self.widget(first):
            self.removeTab(first)
            if page not in reused:
                page.deleteLater()


class Paragraph(QScrollArea):
    """Plain text that takes the height it needs, up to some lines, and then scrolls."""

    def __init__(self, name: str, most_lines: int, style: str = "") -> None:
        super().__init__(widgetResizable=True)
        self.setAccessibleName(name)
        self._most_lines = most_lines
        self.label = plain_label(style=style)
        self.label.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.label.setMinimumWidth(1)
        self.setWidget(self.label)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        policy = QSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)

    def text(self) -> str:
        return self.label.text()

    def setText(self, text: str) -> None:
        if text != self.text():
            self.label.setText(text)
            self.updateGeometry()

    def heightForWidth(self, width: int) -> int:
        most = self._most_lines * self.fontMetrics().lineSpacing() + 12
        return min(self.label.heightForWidth(width), most)

    def minimumSizeHint(self) -> QSize:
        return QSize(0, self.fontMetrics().lineSpacing())

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint()


class TickList(QTableWidget):
    """Rows of text, each with a tick box."""

    def __init__(self, name: str, *headings: str) -> None:
        super().__init__(0, len(headings))
        self.setAccessibleName(name)
        self.setStyleSheet(TICK_STYLE)
        self.setHorizontalHeaderLabels(headings)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        self.horizontalHeader().setSectionResizeMode(0, self.horizontalHeader().ResizeMode.Stretch)

    def add(self, label: str, *texts: str, is_ticked: bool = True, editable: bool = False) -> None:
        """Adds a row at the end. If it is `editable`, the user may change all but its label."""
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
        """The indices of the ticked rows."""
        lines = range(self.rowCount())
        return [line for line in lines if self.cell(line, 0).checkState() == Qt.CheckState.Checked]
