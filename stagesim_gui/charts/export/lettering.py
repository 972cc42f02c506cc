"""Plain text on paper. Sizes are in pixels of 1/96 inch, whatever the device or the screen."""

import re

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

from stagesim_gui.charts.palette import INK

LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0
_LINE_SPACING = 1.35
_SPACE = re.compile(r"(?<!US\$) | (?!\d)")


def words_of(text: str) -> list[str]:
    """The words of a text.

    A no-break space, as in a French number, does not part two words, nor does that after "US$".
    """
    return list(filter(None, _SPACE.split("".join(c if c >= " " else " " for c in text))))


class Lettering:
    """One size, weight and colour of text, which can be measured, wrapped and painted."""

    def __init__(self, pixels: int, is_bold: bool = False, colour: str | QColor = INK) -> None:
        self._font, self._colour = QFont(), QColor(colour)
        self._font.setPixelSize(pixels)
        self._font.setBold(is_bold)
        # Hinted letters are spaced for a screen's pixels, and print unevenly.
        self._font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        self._font.setFeature(QFont.Tag("liga"), 0)  # A search for "differ" would miss a ligature.
        self._metrics = QFontMetricsF(self._font)
        self.height = _LINE_SPACING * pixels

    def width(self, text: str) -> float:
        return self._metrics.horizontalAdvance(text)

    def wrapped(self, text: str, width: float) -> list[str]:
        """The text as lines that fit the width."""
        return [line for part in text.splitlines() for line in self._lines(part, width)]

    def _lines(self, text: str, width: float) -> list[str]:
        """Wraps one paragraph at its spaces.

        Qt would also break a command's option, or a minus from its number.
        """
        lines = [""]
        for word in words_of(text):
            if self.width(joined := f"{lines[-1]} {word}".lstrip()) <= width:
                lines[-1] = joined
                continue
            lines += [""] * bool(lines[-1])
            for letter in word:  # It may be too long for any line.
                lines += [""] * (bool(lines[-1]) and self.width(lines[-1] + letter) > width)
                lines[-1] += letter
        return lines

    def write(
        self, painter: QPainter, x: float, top: float, lines: list[str], anchor: float = LEFT
    ) -> None:
        """Paints lines of text. `anchor` says whether `x` is their left, centre or right."""
        painter.setFont(self._font)
        painter.setPen(self._colour)
        baseline = top + (self.height + self._metrics.capHeight()) / 2
        for index, line in enumerate(lines):
            start = QPointF(x - anchor * self.width(line), baseline + index * self.height)
            painter.drawText(start, line)
