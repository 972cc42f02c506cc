"""Curves are named beside their ends where there is room, and in the legend where not."""

import numpy as np
import pytest
from scipy.optimize import LinearConstraint, minimize

from stagesim_gui.charts.end_labels import stacked
from stagesim_gui.charts.figure import Figure

ROOM = 200


@pytest.mark.parametrize("seed", range(5))
def test_names_move_as_little_as_an_optimiser_finds(seed):
    random = np.random.default_rng(seed)
    middles, heights = np.sort(ROOM * random.beta(0.5, 0.5, 7)), random.choice([13, 26], 7)
    best = minimize(
        lambda tops: ((tops + heights / 2 - middles) ** 2).sum() / ROOM,
        np.cumsum(heights) - heights,
        bounds=[(0, ROOM - height) for height in heights],
        constraints=LinearConstraint(np.diff(np.eye(7), axis=0), heights[:-1]),
        tol=1e-12,
    )
    assert stacked(middles.tolist(), heights.tolist(), ROOM) == pytest.approx(best.x, abs=0.01)


def test_each_name_is_in_one_place_at_any_width_and_always_on_paper(qtbot):
    figure = Figure()
    qtbot.addWidget(figure)
    figure.resize(700, 300)
    figure.show()
    with figure.drawing((0, 1), (0, 10)) as canvas:
        canvas.label_end(2, "#0072B2", "Low")
        canvas.label_end(8, "#D55E00", "High")
    assert (figure.end_labels.names, figure.legend.text()) == (["High", "Low"], "")
    assert [key.label for key in figure.snapshot().keys] == ["Low", "High"]
    figure.resize(400, 300)
    qtbot.waitUntil(figure.end_labels.isHidden)
    assert "Low" in figure.legend.text()
    assert "High" in figure.legend.text()
