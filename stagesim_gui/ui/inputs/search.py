"""Finds a parameter, column, row or table by any words of its label, name or help."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QVBoxLayout, QWidget

from stagesim_gui.language import titled, tr, tr_later
from stagesim_gui.results.labels import in_words
from stagesim_gui.tables.fields import Field, Kind, shown, simplified
from stagesim_gui.tables.schema import VALUE, Key, TableSpec
from stagesim_gui.tables.table import Table, Tables
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.widgets.controls import wrapping_list
from stagesim_gui.ui.widgets.theme import icon

MOST_FOUND = 100
NOTHING_FOUND = tr_later("No parameter or table has all those words.")


@dataclass(frozen=True)
class Place:
    """A table, or a row or column of one, that a search can find."""

    text: str
    more_words: str
    """Words that also find it, though they are not shown."""
    spec: TableSpec
    key: Key | None = None
    column: str | None = None


def find(tables: Tables, query: str) -> list[Place]:
    """The places that have every word of the query. Those that show them all come first."""
    words = _plain(query).split()

    def has_all(text: str) -> bool:
        plain = _plain(text)
        return all(word in plain for word in words)

    places = (place for table in tables for place in _places(table))
    found = [place for place in places if has_all(f"{place.text} {place.more_words}")]
    return sorted(found, key=lambda place: not has_all(place.text))[:MOST_FOUND]


def _plain(text: str) -> str:
    letters = unicodedata.normalize("NFKD", simplified(text))
    return (
        letters
        if letters.isascii()
        else "".join(c for c in letters if not unicodedata.combining(c))
    )


def _more_words(field: Field) -> str:
    """A field's name and help, with its label in English, as the manual and workbook have it."""
    return f"{field.name} {field.label} {tr(field.help)}"


def _places(table: Table) -> Iterator[Place]:
    spec = table.spec
    tab, title = tr(str(spec.tab)), tr(spec.title)
    where = f"{tab}, {title}"
    yield Place(f"{title}  ({tab})", f"{spec.name} {spec.title} {tr(spec.help)}", spec)
    for each in spec.parameters:
        value = shown(table.row(each.name).cells[VALUE], each) or tr("empty")
        text = f"{titled(tr(each.label), value)}  ({where})"
        yield Place(text, _more_words(each), spec, (each.name,), VALUE)
    if spec.parameters:
        return
    for each in spec.columns:
        yield Place(f"{tr(each.label)}  ({where})", _more_words(each), spec, None, each.name)
    if len(spec.keys) == 1 and spec.keys[0].kind in (Kind.CHOICE, Kind.TEXT):
        for row in table:
            yield Place(f"{in_words(spec.row_label(row.key))}  ({where})", "", spec, row.key)


class Search(QWidget):
    """The search box and its list of matches. `chosen` gives the `Place` that was picked."""

    chosen = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._found: list[Place] = []
        self.box = QLineEdit(placeholderText=tr("Search all parameters"), clearButtonEnabled=True)
        self.box.setAccessibleName(tr("Search all parameters"))
        self.box.addAction(icon("search"), QLineEdit.ActionPosition.LeadingPosition)
        self.list = wrapping_list(tr("Parameters found"))
        self.list.hide()
        self.list.setFixedHeight(9 * self.fontMetrics().lineSpacing())
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        for widget in (self.box, self.list):
            layout.addWidget(widget)
            widget.installEventFilter(self)
        self.box.textChanged.connect(self._search)
        for signal in (self.box.returnPressed, self.list.itemClicked, self.list.itemActivated):
            signal.connect(self._choose)
        document.opened.connect(self.box.clear)

    def start(self) -> None:
        """Puts the cursor in the box, and lists the matches for any text that is there."""
        self.box.setFocus()
        self.box.selectAll()
        self._search()

    def _search(self) -> None:
        query = self.box.text().strip()
        self._found = find(self._document.shown.tables, query) if query else []
        self.list.clear()
        self.list.addItems([place.text for place in self._found] or [tr(NOTHING_FOUND)])
        self.list.setCurrentRow(0 if self._found else -1)
        self.list.setVisible(bool(query))

    def _choose(self) -> None:
        if self._found:
            self.list.hide()
            self.chosen.emit(self._found[self.list.currentRow()])

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.MouseButtonPress and watched is self.box:
            self._search()
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        if event.key() == Qt.Key.Key_Escape:
            self.box.clear()
            self.box.setFocus()
            return True
        if watched is self.box and event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.list.keyPressEvent(event)
            return True
        return False
