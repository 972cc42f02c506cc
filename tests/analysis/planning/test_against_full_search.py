"""The search with the real engine, against simulating every package in every set."""

from itertools import product

import numpy as np
import pytest

import stagesim_gui as stagesim
from stagesim_gui.analysis.planning import search, shortlist
from stagesim_gui.analysis.planning.packages import Appraiser
from stagesim_gui.analysis.planning.space import space_of
from stagesim_gui.analysis.planning.trials import Trials
from stagesim_gui.analysis.progress import Monitor
from stagesim_gui.analysis.workers import open_workers

pytestmark = pytest.mark.long

CONSIDER = {
    "product": ["cecolin", "cervarix", "gardasil_9"],
    "doses": ["1"],
    "coverage": ["50", "90"],
    "catch_up": ["none", "18"],
    "boys": ["no"],
    "rounds": ["35", "30-50"],
    "screened": ["25", "70"],
    "treated": ["today", "90"],
}
SETS, PEOPLE, PERIOD = 4, 10_000, range(2027, 2032)
BUDGETS = np.geomspace(30e6, 1500e6, 10)


def every_package(project):
    space, monitor = space_of(project, CONSIDER), Monitor()
    keys = list(product(*(range(len(parts)) for parts in space.components)))
    with open_workers(project, 2, None, monitor) as workers:
        trials = Trials(space, 1, workers, monitor)
        trials.run(keys, range(SETS))
    appraiser = Appraiser(project, space, trials.counts)
    return [appraiser.on(key, range(SETS)) for key in keys]


def test_ten_budgets_get_the_true_best_or_one_within_noise(monkeypatch):
    # So small a space would otherwise be simulated nearly in full.
    monkeypatch.setattr(search, "SHORTLIST", 20)
    monkeypatch.setattr(shortlist, "PARTS_KEPT", 6)
    monkeypatch.setattr(shortlist, "LEADERS_PER_SLACK", 5)
    india = stagesim.load("hpv/india").with_values({"population": PEOPLE})
    everything, gains = every_package(india), []
    for budget in BUDGETS:
        best = stagesim.plan(india, budget, consider=CONSIDER, sets=SETS, population=PEOPLE)
        fitting = [each for each in everything if each.costs_in(PERIOD).mean() <= budget]
        lost = max(fitting, key=lambda each: each.gain).gains - best.chosen.gains
        tried = f"{len(best.search.packages)} of {len(everything)}"
        print(f"{budget:,.0f}: {tried}, {lost.mean() / best.chosen.gain:.2%} short: {best.title}")
        assert best.chosen.key in [each.key for each in fitting]
        assert lost.mean() <= 2 * lost.std(ddof=1) / np.sqrt(SETS)
        gains.append(best.chosen.gain)
    assert gains == sorted(gains)
