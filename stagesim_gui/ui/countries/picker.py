"""The search for a country on the start page, and the card of the one that is chosen."""

from typing import cast

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QApplication,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from stagesim_gui.files.countries import (
    Country,
    list_countries,
    nearest_countries,
    search_countries,
)
from stagesim_gui.language import capitalised, tr
from stagesim_gui.project.status import NO_SETS
from stagesim_gui.ui.widgets.controls import in_a_row, named
from stagesim_gui.ui.widgets.dialogs import plain_label, quiet_label
from stagesim_gui.ui.widgets.theme import MAIN_BUTTON_STYLE

LIST_WIDTH = 330
_KEYS_OF_THE_LIST = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)


def heading(text: str) -> QLabel:
    """A bold label with a little room above it."""
    label = plain_label(text, "font-weight: 600")
    label.setContentsMargins(0, 4, 0, 0)
    return label


class CountryCard(QWidget):
    """What is known of one country, and the button that opens it."""

    def __init__(self) -> None:
        super().__init__()
        self.title = plain_label(style="font-size: 16pt; font-weight: 600")
        self.standing, self.cautions = plain_label(style="font-weight: 600"), plain_label()
        self.open_button = QPushButton(tr("Open"))
        self.open_button.setStyleSheet(MAIN_BUTTON_STYLE)
        self.new_button = QPushButton(tr("Start a new setting…"))
        for button in (self.open_button, self.new_button):
            button.setMinimumSize(140, 32)
        self.facts = QGridLayout()  # A form layout can leave a wrapped fact only one line.
        self.facts.setHorizontalSpacing(16)
        self.facts.setVerticalSpacing(7)
        self.facts.setColumnStretch(1, 1)
        self._lines = 0
        layout = QVBoxLayout(self)
        layout.setContentsMargins(14, 0, 0, 0)
        layout.setSpacing(10)
        layout.addWidget(self.title)
        layout.addWidget(self.standing)
        layout.addWidget(in_a_row(self.open_button, self.new_button))
        layout.addLayout(self.facts)
        layout.addWidget(self.cautions)
        layout.addStretch()

    def display(self, country: Country | None) -> None:
        """Shows a country, or with None says that none was found."""
        is_offered = country is not None and not country.refusal
        self.open_button.setVisible(is_offered)
        self.new_button.setVisible(not is_offered)
        while (item := self.facts.takeAt(0)) and (label := item.widget()):
            label.hide()
            label.deleteLater()
        self._lines = 0
        self.cautions.clear()
        self.title.setText(country.place.shown_name if country else "")
        if country is None:
            self.standing.setText(tr("No country has that name."))
        elif country.refusal:
            self.standing.setText(country.refusal)
        else:
            self._describe(country)

    def _describe(self, country: Country) -> None:
        card, standing = country.offer.card(country.place.code), country.standing
        if country.status == NO_SETS:
            standing += " " + tr("Once it is open, one button calibrates it.")
        self.standing.setText(standing)
        for label, text in card.facts:
            self._add_fact(label, text)
        self.facts.addWidget(heading(tr("How good the data are")), self._lines, 0, 1, 2)
        self._lines += 1
        for label, text in card.inputs:
            self._add_fact(label, capitalised(text))
        self.cautions.setText("\n".join(card.cautions))

    def _add_fact(self, label: str, text: str) -> None:
        name = quiet_label(label)
        name.setWordWrap(False)
        self.facts.addWidget(name, self._lines, 0, Qt.AlignmentFlag.AlignTop)
        self.facts.addWidget(plain_label(text), self._lines, 1)
        self._lines += 1


class CountryPicker(QWidget):
    """A box in which to type a country. The list and the card unfold when they are wanted."""

    chosen = Signal(str)
    unfolded = Signal(bool)

    def __init__(self) -> None:
        super().__init__()
        self._found: list[Country] = []
        self.box = named(QLineEdit(clearButtonEnabled=True, maxLength=80), tr("Open a country"))
        self.box.setPlaceholderText(
            tr(
                "Type the name or code of any of {count} low- and middle-income countries",
                count=len(list_countries()),
            )
        )
        self.box.setMinimumHeight(30)
        self.browse_button = QPushButton(tr("List them"))
        self.browse_button.setCheckable(True)
        self.list, self.card = named(QListWidget(), tr("Countries")), CountryCard()
        self.list.setFixedWidth(LIST_WIDTH)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._hint, self._details = quiet_label(), QWidget()
        self._lay_out()
        self.box.installEventFilter(self)
        self.box.textChanged.connect(self._search)
        self.browse_button.toggled.connect(self._browse)
        self.list.currentRowChanged.connect(lambda: self.card.display(self.country))
        for signal in (self.box.returnPressed, self.list.activated, self.card.open_button.clicked):
            signal.connect(self._open)

    def _lay_out(self) -> None:
        title = plain_label(tr("Open a country"), "font-size: 13pt; font-weight: 600")
        title.setWordWrap(False)
        line, details, layout = QHBoxLayout(), QHBoxLayout(self._details), QVBoxLayout(self)
        line.setSpacing(10)
        for widget in (title, self.box, self.browse_button):
            line.addWidget(widget)
        details.addWidget(self.list)
        details.addWidget(self.card, 1)
        for each in (details, layout):
            each.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(line)
        layout.addWidget(self._hint)
        layout.addWidget(self._details, 1)
        self._hint.hide()
        self._details.hide()

    @property
    def country(self) -> Country | None:
        """The one that is marked in the list, if any is."""
        return self._found[row] if 0 <= (row := self.list.currentRow()) < len(self._found) else None

    def fold(self) -> None:
        """Empties the box, and makes room for the examples again."""
        self.box.clear()
        self.browse_button.setChecked(False)

    def _browse(self) -> None:
        self.box.clear()
        self.box.setFocus()
        self._search()

    def _search(self) -> None:
        text = self.box.text().strip()
        is_wanted = bool(text) or self.browse_button.isChecked()
        matches = search_countries(text) if is_wanted else []
        self.list.blockSignals(True)
        self.list.clear()
        self._found = matches or (nearest_countries(text) if text else [])
        for country in self._found:
            item = QListWidgetItem(f"{country.place.shown_name} ({country.place.code})", self.list)
            if country.refusal:
                item.setForeground(self.palette().placeholderText())
        self.list.setCurrentRow(0)
        self.list.blockSignals(False)
        self.card.display(self.country)
        self._hint.setText(tr("No country has that name. These are the nearest."))
        self._hint.setVisible(bool(self._found) and not matches)
        self._details.setVisible(is_wanted)
        self.unfolded.emit(is_wanted)

    def _open(self) -> None:
        if (country := self.country) and not country.refusal:
            self.chosen.emit(country.source)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The arrow keys move through the list while the user types, and Escape folds it."""
        key = cast(QKeyEvent, event).key() if event.type() == QEvent.Type.KeyPress else None
        if key in _KEYS_OF_THE_LIST:
            return QApplication.sendEvent(self.list, event)
        if key == Qt.Key.Key_Escape:
            self.fold()
        return False
