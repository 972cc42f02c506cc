"""The search, against a model in which the best package can be worked out directly."""

import math

import numpy as np
import pytest

from stagesim_gui import InputError
from stagesim_gui.analysis.decision.choice import Question
from stagesim_gui.analysis.planning import search, shortlist, words
from stagesim_gui.analysis.planning.options import SearchOptions
from stagesim_gui.analysis.planning.search import find_best_buy
from stagesim_gui.analysis.progress import CancelledError, Monitor
from tests.analysis.planning.market import DEATHS_A_YEAR, GAUGE, YEARS, Market

BUDGETS = np.geomspace(2e5, 2e7, 10)
NOISE = 0.02


def find(market, *question, monitor=None, values=(), workers=1, **asked):
    project = market.project(**dict(values))
    return find_best_buy(
        project, Question(*question, **asked), SearchOptions(workers=workers), monitor
    )


def three(**more):
    """Three parts at 1, 2 and 4 million, which cannot be combined."""
    return Market([[0, 1e6, 2e6, 4e6], [0], [0]], [[0, 0.2, 0.3, 0.5], [0], [0]], **more)


@pytest.fixture(scope="module")
def market():
    return Market.at_random((14, 8, 3), NOISE)


@pytest.fixture(scope="module")
def answers(market):
    """Limits so tight that most packages are never simulated."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(search, "SHORTLIST", 10)
        patch.setattr(shortlist, "PARTS_KEPT", 6)
        patch.setattr(shortlist, "LEADERS_PER_SLACK", 5)
        in_time = find(market, eliminate_by=2040)
        return [find(market, budget) for budget in BUDGETS], in_time


def test_ten_budgets_get_the_true_best_or_one_within_noise(market, answers):
    for budget, best in zip(BUDGETS, answers[0], strict=True):
        true_best = max(market.effect(key) for key in market.keys if market.cost(key) <= budget)
        assert len(best.search.packages) < len(market.keys) / 4
        assert best.is_confirmed
        assert market.cost(best.chosen.key) <= budget
        assert market.effect(best.chosen.key) >= true_best * (1 - NOISE)


def test_more_money_never_buys_less_health(answers):
    gains = [best.chosen.gain for best in answers[0]]
    assert gains == sorted(gains)
    for counts_deaths in (False, True):
        budgets = np.geomspace(2e5, 3e7, 60)
        again = [answers[0][4].ask(budget, counts_deaths=counts_deaths) for budget in budgets]
        scores = [best.score(best.chosen) for best in again]
        assert scores == sorted(scores)
        assert all(best.chosen in best.ladder for best in again)
        assert {best.is_confirmed for best in again} == {True, False}


def test_figures_are_simulated_and_on_the_scale_of_the_fresh_sets(market, answers):
    """The trial sets have 30% more deaths than the fresh ones."""
    packages = answers[0][5].search.packages
    assert not all(each.is_confirmed for each in packages)
    for each in packages:
        averted = market.effect(each.key) * DEATHS_A_YEAR * (YEARS - 2)
        assert each.deaths_averted == pytest.approx(averted, rel=5 * NOISE)
        assert answers[0][5].annual_cost(each) == pytest.approx(market.cost(each.key))


def test_the_least_money_for_elimination(market, answers):
    def least(margin):
        return min(market.cost(k) for k in market.keys if market.effect(k) > 0.35 * (1 + margin))

    best = answers[1]
    assert best.yardstick.threshold == GAUGE * (1 - 0.35)
    assert best.is_confirmed
    assert least(-NOISE) <= round(best.annual_cost(best.chosen), 3) <= least(NOISE) + 1
    assert best.elimination_year(best.chosen) == 2027


def test_a_package_that_was_only_lucky_does_not_win():
    best = find(three(luck={((1, 0, 0), 6): 3, ((1, 0, 0), 7): 3}), 3e6)
    assert best.chosen.key == (2, 0, 0)
    assert best.chosen.sets == tuple(range(6))
    assert best.rivals == []


def test_a_package_that_only_seemed_too_dear_is_confirmed_and_wins():
    costs = [0, *np.linspace(2.1e6, 2.6e6, 6), 2.9e6, 3.02e6, 3.04e6, 4e6]
    market = Market([costs, [0], [0]], [[each / 1e7 for each in costs], [0], [0]], markup=0.06)
    assert market.cost(find(market, 3e6).chosen.key) == 2.9e6


def test_two_that_differ_by_less_than_chance_are_said_to():
    luck = {((1, 0, 0), index): 1.35 + 0.2 * (-1) ** (index // 3) for index in range(6)}
    best = find(three(luck=luck), 3e6)
    assert [each.key for each in best.rivals] == [(1, 0, 0)]
    assert "It cannot be told apart from “package_1”, at US$ 1 million a year." in words.notes(best)


def test_a_budget_that_buys_nothing_names_the_cheapest():
    best = find(three(), 999_999)
    assert best.chosen is None
    assert set(best.table["chosen"]) == set(best.table["affordable"]) == {"no"}
    assert "the cheapest, “package_1”, costs US$ 1 million" in words.sentence(best)
    assert "best_buy" not in best.project.scenario_names
    assert best.ask(1e6).chosen.key == (1, 0, 0)


def test_elimination_that_is_out_of_reach_or_needs_nothing():
    best = find(three(), eliminate_by=2040)
    assert best.chosen is None
    assert "The nearest is “package_3”" in words.sentence(best)
    lower = find(three(luck={((3, 0, 0), index): 1.2 for index in range(8)}), eliminate_by=2040)
    assert lower.chosen.key == (3, 0, 0)


def test_money_that_is_poor_value_at_the_margin_is_pointed_out():
    best = find(three(), 3e6, values={"cost_effectiveness_threshold": 1000})
    extra_gain = best.chosen.gain - best.ranked[1].gain
    assert 28e6 / extra_gain > 1000 > 28e6 / best.ranked[1].gain
    assert any(note.startswith("“package_1” gives 72.7% of its") for note in words.notes(best))


@pytest.mark.parametrize(
    ("question", "words"),
    [
        (Question(-1), "Budget: expected a number"),
        (Question(math.nan), "Budget: expected a number"),
        (Question(math.inf), "Budget: expected a number"),
        (Question("plenty"), "Budget: expected a number"),
        (Question(), "needs a budget"),
        (Question(1, planning_years=0), "Planning period: expected"),
        (Question(1, planning_years=29), "ends in 2055, but the run ends in 2054"),
        (Question(eliminate_by=2055), "from 2027 to 2054"),
    ],
)
def test_a_bad_question_is_refused_before_any_simulation(question, words):
    market = three()
    with pytest.raises(InputError, match=words):
        find_best_buy(market.project(), question)
    assert market.calls == []


def test_packages_that_lack_a_price_are_never_chosen():
    best = find(three(), 3e6, values={"cost_hpv_test": None})
    assert best.chosen is None
    assert any("a price on the Costs tab is empty" in note for note in words.notes(best))


def test_workers_change_nothing_and_nothing_is_simulated_twice():
    markets = [Market.at_random((4, 3, 2), NOISE) for _ in range(2)]
    one, five = (find(m, 3e6, workers=n) for m, n in zip(markets, (1, 5), strict=True))
    assert one.table.equals(five.table)
    assert len(markets[1].calls) == five.search.simulations
    of_packages = [(key, index) for key, index in markets[1].calls if any(key)]
    assert len(of_packages) == len(set(of_packages))


def test_progress_rises_and_a_search_can_be_cancelled():
    fractions = []
    find(three(), 3e6, monitor=Monitor(on_progress=lambda each: fractions.append(each.fraction)))
    assert fractions == sorted(fractions)
    assert fractions[0] < 0.5 < fractions[-1] <= 1
    monitor = Monitor(on_progress=lambda _: monitor.cancel.set())
    with pytest.raises(CancelledError):
        find(three(), 3e6, monitor=monitor)


def test_a_part_that_repeats_another_is_left_out():
    market = Market([[0, 1e6, 1e6, 2e6], [0, 5e5], [0]], [[0, 0.2, 0.2, 0.3], [0, 0.1], [0]])
    assert {each.key[0] for each in find(market, 3e6).search.packages} == {0, 1, 3}
