from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

import stagesim_gui as stagesim
from stagesim_gui.analysis.economics import words
from stagesim_gui.analysis.economics.doubt import Estimate
from stagesim_gui.analysis.economics.information_words import information_help, information_table
from stagesim_gui.project.fitted_sets import FittedSets
from tests.analysis.priced import between, priced, project_with

TESTS = {"hpv_tests": 1000, "averted": 120}
"""It is worth its cost up to US$ 12 a test."""
TEST_PRICE = between("cost_hpv_test", 0, 20)


def worth(results, threshold=100):
    rows = results.value_of_information.query("threshold == @threshold")
    return dict(zip(rows.inputs, rows.value, strict=True))


def with_sets(project, values):
    name = "natural_immunity_female"
    sets = FittedSets("", True, {name: tuple(values)}, {name: project.value(name)}, {}, {})
    return replace(project, fitted_sets=sets)


@pytest.mark.parametrize("value", [2.1, 4, 11, 19])
def test_draws_fill_the_range_and_keep_the_mean(value):
    draws = Estimate("price", value, 2, 20).draws(4000)
    assert draws.mean() == pytest.approx(value, rel=1e-4)
    assert (draws.min(), draws.max()) == pytest.approx((2, 20), abs=0.5)


def test_bands_and_chances_are_those_of_the_price_s_range():
    results = priced(project_with(TEST_PRICE, tests={}), tests=TESTS)
    row = results.economics.iloc[1]
    assert row.extra_cost == 10_000
    assert (row.extra_cost_low, row.extra_cost_high) == pytest.approx((2000, 18_000), abs=5)
    assert row.chance_best == pytest.approx(12 / 20)
    curve = results.acceptability.query("scenario == 'tests'")
    assert np.allclose(curve.chance_best, np.minimum(120 * curve.threshold / 20_000, 1), atol=1e-3)
    year = results.table.query("scenario == 'tests' and outcome == 'budget_impact' and value > 0")
    assert np.allclose(year[["low", "value", "high"]], (2000, 10_000, 18_000), atol=50)


def test_all_scenarios_get_the_same_draw():
    project = project_with(TEST_PRICE, same={})
    row = priced(project, sets=3, baseline=TESTS, same=TESTS).economics.iloc[1]
    assert (row.extra_cost_low, row.extra_cost_high, row.chance_best) == (0, 0, 0.5)


def test_a_price_that_is_moved_out_of_its_range_is_taken_as_known():
    results = priced(project_with(TEST_PRICE | {"cost_hpv_test": 30}, tests={}), tests=TESTS)
    assert results.economics.extra_cost_low[1] == results.economics.extra_cost_high[1] == 30_000
    assert "are taken as known: HPV DNA test." in words.method(results)


def test_the_value_of_knowing_one_price_is_the_closed_form():
    results = priced(project_with(TEST_PRICE, tests={}), tests=TESTS)
    # The loss is 1000 (price - 12) above 12, and the price is even from 0 to 20.
    assert worth(results) == pytest.approx({"all": 1600, "screening": 1600}, rel=1e-5)
    # At US$ 50 testing is not chosen, and the loss is 1000 (6 - price) below 6.
    assert worth(results, 50)["all"] == pytest.approx(900, rel=1e-5)
    assert information_table(results)[1][1] == ["Prices: screening", "1,600", "100%"]


def test_the_value_of_knowing_each_of_two_prices_and_both_is_the_closed_form():
    prices = TEST_PRICE | between("cost_ablation", 0, 20) | between("cost_cytology", 1, 3)
    uses = {"hpv_tests": 1000, "ablations": 1000, "averted": 220}
    found = worth(priced(project_with(prices, tests={}), tests=uses))
    assert (found["screening"], found["lesion_treatment"]) == pytest.approx((1600, 1600), rel=1e-5)
    # The sum is triangular from 0 to 40, and the mean of its excess over 22 is 18^3 / (6 * 400).
    assert found["all"] == pytest.approx(1000 * 18**3 / 2400, rel=0.03)


def test_the_value_of_knowing_the_fitted_inputs_is_the_normal_loss():
    sets = 400
    places = (np.arange(sets) + 0.5) / sets
    project = with_sets(project_with({"cost_hpv_test": 10}, tests={}), places)
    results = priced(project, sets, tests=TESTS | {"averted": stats.norm(120, 40).ppf(places)})
    expected = 4000 * (stats.norm.pdf(0.5) - 0.5 * stats.norm.sf(0.5))
    assert worth(results) == pytest.approx({"all": expected, "fitted_inputs": expected}, rel=0.005)


NOISY = TESTS | {"averted": [40, 200, 60, 180]}


@pytest.mark.parametrize("fitted", [None, [0.3], [0.3, 0.3, 0.3, 0.3]])
def test_noise_between_seeds_is_worth_nothing(fitted):
    project = project_with({"cost_hpv_test": 10}, tests={})
    results = priced(with_sets(project, fitted) if fitted else project, 4, tests=NOISY)
    assert results.economics.chance_best[1] == 0.5
    assert not results.value_of_information.value.any()
    assert not information_table(results)[1]


def test_a_price_that_cannot_change_the_choice_is_worth_nothing_among_doubts_that_can():
    project = project_with(between("cost_hpv_test", 9, 11), tests={})
    found = worth(priced(with_sets(project, [0.1, 0.2, 0.3, 0.4]), 4, tests=NOISY))
    assert found == pytest.approx({"all": 2500, "fitted_inputs": 2500, "screening": 0}, rel=0.005)


def test_drawing_can_be_switched_off():
    results = priced(project_with(TEST_PRICE, tests={}), tests=TESTS)
    known = stagesim.reprice(results, {"draw_prices": "no"})
    assert (known.economics.chance_best[1], worth(known)) == (1, {"all": 0})
    assert "cannot value information" in information_help(known)
    assert "Prices are taken as known" in words.method(known)
