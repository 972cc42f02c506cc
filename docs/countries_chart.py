"""The chart of modelled against observed incidence, for the page of the countries' fit."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from PySide6.QtWidgets import QApplication

from stagesim_gui.arrays import Floats
from stagesim_gui.charts.palette import CURVE_COLOURS, GREY

# isort: split
# After PySide6, so that pyqtgraph picks that binding.
import pyqtgraph as pg

WIDTH, HEIGHT = 640, 560
TICKS = (1, 2, 5, 10, 20, 50, 100)
FITS, MISSES = CURVE_COLOURS[:2]


def save_chart(observed: Floats, modelled: Floats, fits: Sequence[bool], path: Path) -> None:
    """Draws a point for each country, on a line from its lowest observed rate to its highest."""
    application = QApplication.instance() or QApplication(["StageSim", "-platform", "offscreen"])
    view = pg.PlotWidget(background="white")
    view.setAntialiasing(True)
    for side, title in (("bottom", "Observed"), ("left", "Modelled")):
        axis = view.getAxis(side)
        axis.setTextPen("black")
        axis.setLabel(f"{title} incidence, per 100,000 women", color="black")
        axis.setTicks([[(np.log10(tick), str(tick)) for tick in TICKS]])
    across, up = np.log10(observed), np.log10(modelled)
    ends = [min(across.min(), up.min()), max(across.max(), up.max())]
    view.plot(ends, ends, pen=pg.mkPen(GREY))
    if not all(fits):  # A legend of one dot would pass for a country.
        view.addLegend(labelTextColor="black")
    for wanted, colour, name in ((True, FITS, "Fits"), (False, MISSES, "Misses a target")):
        if (chosen := np.equal(fits, wanted)).any():
            spans, heights = across[chosen], up[chosen]
            view.plot(spans.ravel(), heights.repeat(2), connect="pairs", pen=pg.mkPen(colour))
            marks = {"symbolBrush": colour, "symbolPen": None, "symbolSize": 6}
            view.plot(spans.mean(axis=1), heights, pen=None, name=name, **marks)
    view.setFixedSize(WIDTH, HEIGHT)
    view.show()
    application.processEvents()
    view.grab().save(str(path))
