"""Warnings that take one line, and give their details on request."""

import re
from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QToolButton

from stagesim_gui.language import tr
from stagesim_gui.ui.widgets.controls import Paragraph
from stagesim_gui.ui.widgets.theme import QUIET_STYLE, WARNING_STYLE

MOST_LINES = 12
"""Details that are longer than this scroll."""

_QUOTED = r"[“«'\"][^”»]*?[”»'\"]"
_SCENARIO_TITLES = re.compile(rf"^{_QUOTED}(?:, {_QUOTED})*\s?: ")
_SENTENCE_END = re.compile(r"(?<=[.?!])\s+(?=[^\sa-zà-ÿ\d»])|\n")


def shortenings(warning: str) -> list[str]:
    """A warning, and then ever fewer of its first sentences.

    Those leave out any list of scenarios that leads it.
    """
    text = _SCENARIO_TITLES.sub("", warning)
    ends = [found.start() for found in _SENTENCE_END.finditer(text)]
    return list(dict.fromkeys([warning, text, *(text[:end] for end in reversed(ends))]))


class WarningLine(QFrame):
    """The first of some warnings, with a button that shows them all. With none, it is hidden.

    A warning that is too long for the line gives way to its first sentences. Nothing is cut short:
    if even one is too long, it wraps.
    """

    def __init__(self, style: str = WARNING_STYLE, name: str = "") -> None:
        super().__init__()
        self._warnings: list[str] = []
        self.setObjectName("warning")
        self.setStyleSheet(f"#warning {{ {style}; padding: 0 }}")
        self._words = Paragraph(name or tr("Warnings"), MOST_LINES)
        self.label = self._words.label
        for part in (self._words.viewport(), self.label):
            part.setAutoFillBackground(False)
        self.details_button = QToolButton(autoRaise=True)
        self.details_button.setCheckable(True)
        self.details_button.toggled.connect(self._write)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(*(0, 0, 2, 0) if style == QUIET_STYLE else (6, 2, 2, 2))
        self._row.addWidget(self._words, 1)
        self._row.addWidget(self.details_button, alignment=Qt.AlignmentFlag.AlignTop)
        self._buttons: list[QPushButton | QToolButton] = [self.details_button]
        self.label.setContentsMargins(0, 3, 0, 3)
        self.hide()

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
        lines = shortenings(first)
        line = next((each for each in lines if self._fits(each, each != self.text())), lines[-1])
        button.setVisible(line != self.text())
        self._words.setText("\n\n".join(self._warnings) if button.isChecked() else line)

    def _fits(self, text: str, has_details: bool) -> bool:
        buttons = self._buttons if has_details else self._buttons[1:]
        taken = sum(each.sizeHint().width() + self._row.spacing() for each in buttons)
        margins = self._row.contentsMargins()
        room = self.width() - margins.left() - margins.right() - taken
        return "\n" not in text and self.fontMetrics().horizontalAdvance(text) < room
