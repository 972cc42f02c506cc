"""Warnings that take one line, and give their details on request."""

import re
from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QToolButton

from stagesim_gui.language import tr
from stagesim_gui.ui.widgets.controls import Paragraph
from stagesim_gui.ui.widgets.theme import WARNING_STYLE

MOST_LINES = 12
"""Details that are longer than this scroll."""

_QUOTED = r"[“«'\"][^”»]*?[”»'\"]"
_SCENARIO_TITLES = re.compile(rf"^{_QUOTED}(?:, {_QUOTED})*\s?: ")
_SENTENCE_END = re.compile(r"(?<=[.?!])\s+(?=[^\sa-zà-ÿ\d»])|\n")


def gist_of(warning: str) -> str:
    """A warning's first sentence, without any list of scenarios that leads it."""
    return _SENTENCE_END.split(_SCENARIO_TITLES.sub("", warning), maxsplit=1)[0]


class WarningLine(QFrame):
    """The first of some warnings, with a button that shows them all. With none, it is hidden.

    A warning that is too long for the line gives way to its first sentence. Nothing is cut short:
    if even that is too long, it wraps.
    """

    def __init__(self, style: str = WARNING_STYLE) -> None:
        super().__init__()
        self._warnings: list[str] = []
        self.setObjectName("warning")
        self.set_style(style)
        self._words = Paragraph(tr("Warnings"), MOST_LINES)
        self.label = self._words.label
        for part in (self._words.viewport(), self.label):
            part.setAutoFillBackground(False)
        self.details_button = QToolButton(autoRaise=True)
        self.details_button.setCheckable(True)
        self.details_button.toggled.connect(self._write)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(6, 2, 2, 2)
        self._row.addWidget(self._words, 1)
        self._row.addWidget(self.details_button, alignment=Qt.AlignmentFlag.AlignTop)
        self._buttons: list[QPushButton | QToolButton] = [self.details_button]
        self.label.setContentsMargins(0, 3, 0, 3)
        self.hide()

    def set_style(self, style: str) -> None:
        """Takes the colour of one of the theme's banners."""
        if (sheet := f"#warning {{ {style}; padding: 0 }}") != self.styleSheet():
            self.setStyleSheet(sheet)

    def add_button(self, text: str) -> QPushButton:
        """Puts a button at the end of the line, for what would mend the trouble."""
        self._buttons.append(button := QPushButton(text))
        self._row.addWidget(button, alignment=Qt.AlignmentFlag.AlignTop)
        return button

    def show_warnings(self, warnings: Sequence[str]) -> None:
        """Replaces the warnings, of which the gravest should come first."""
        if list(warnings) != self._warnings:
            self._warnings = list(warnings)
            self._write()
            self.setVisible(bool(warnings))

    def text(self) -> str:
        """All the warnings in full, a line each, whether or not the details are open."""
        return "\n".join(self._warnings)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._write()

    def _write(self) -> None:
        first, *others = self._warnings or [""]
        button = self.details_button
        more = tr("{count} more", count=len(others)) if others else tr("Details")
        button.setText(tr("Hide details") if button.isChecked() else more)
        line = first if self._fits(first, has_details=bool(others)) else gist_of(first)
        button.setVisible(line != self.text())
        self._words.setText("\n\n".join(self._warnings) if button.isChecked() else line)

    def _fits(self, text: str, has_details: bool) -> bool:
        buttons = self._buttons if has_details else self._buttons[1:]
        taken = sum(each.sizeHint().width() + self._row.spacing() for each in buttons)
        margins = self._row.contentsMargins()
        room = self.width() - margins.left() - margins.right() - taken
        return "\n" not in text and self.fontMetrics().horizontalAdvance(text) < room
