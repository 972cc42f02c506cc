"""Axes whose ticks show true values, with no factor or exponent to apply."""

import html
from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QRectF

from stagesim_gui.charts.canvas import pen
from stagesim_gui.charts.palette import GREY, INK, PAPER, Theme

# isort: split
import pyqtgraph as pg

from stagesim_gui.language import localised

Ticks = Sequence[tuple[float, str]]

_OVERHANG_PIXELS = 16
_LONGEST_YEAR = 9999


class PlainAxis(pg.AxisItem):  # type: ignore[misc]  # pyqtgraph has no types.
    """An axis with a title, whose ticks are plain numbers in the user's language, or names."""

    def __init__(self, side: str) -> None:
        self.title, self._theme = "", PAPER
        self.named_ticks: Ticks | None = None
        self.full_names: Sequence[str] = ()
        """The named ticks in full, if the screen has room only for shorter names."""
        self.is_whole = False
        """Whether only whole numbers make sense, as for years."""
        self.is_mirrored = False
        """Whether values grow both ways from 0, as in a population pyramid."""
        super().__init__(side)
        self.enableAutoSIPrefix(False)
        self.setStyle(maxTickLevel=1, maxTextLevel=1)
        self.set_theme(PAPER)

    def set_theme(self, theme: Theme) -> None:
        self._theme = theme
        self.setPen(pen(GREY, theme.pen_scale))
        self.setTextPen(theme.colour(INK))
        self.set_title(self.title)

    def set_title(self, title: str) -> None:
        self.title = title
        style = {"font-size": "8pt", "color": self._theme.colour(INK).name()}
        self.setLabel(html.escape(title) or None, **style)

    def setTicks(self, ticks: Sequence[Ticks] | None) -> None:
        self.named_ticks = ticks[0] if ticks else None
        super().setTicks(ticks)

    def tickSpacing(self, low: float, high: float, size: float) -> list[tuple[float, float]]:
        levels: list[tuple[float, float]] = super().tickSpacing(low, high, size)
        if not self.is_whole:
            return levels
        return [level for level in levels if level[0] % 1 == 0] or [(1, 0)]

    def tickStrings(self, values: Sequence[float], *_: float) -> list[str]:
        may_be_years = self.orientation == "bottom" and max(map(abs, self.range)) <= _LONGEST_YEAR
        if self.is_mirrored:
            return [_plain(abs(value), ",") for value in values]
        return [_plain(value, "" if may_be_years else ",") for value in values]

    def boundingRect(self) -> QRectF:
        """The axis's area, with room for a label that sticks out, as that of 0 does.

        pyqtgraph would leave such a label out.
        """
        room = _OVERHANG_PIXELS
        across, along = (0, room) if self.orientation == "left" else (room, 0)
        rect: QRectF = super().boundingRect()
        return rect.adjusted(-across, -along, across, along)


def _plain(value: float, separator: str) -> str:
    digits = np.format_float_positional(abs(value), 10, fractional=False, trim="-")
    whole, point, decimals = digits.partition(".")
    return localised(f"{'-' * bool(value < 0)}{int(whole):{separator}}{point}{decimals}")
