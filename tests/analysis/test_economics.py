from fractions import Fraction
from itertools import combinations, pairwise

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import stagesim_gui as stagesim
from stagesim_gui.analysis.economics import words
from stagesim_gui.analysis.economics.frontier import (
    Status,
    chances_of_being_best,
    highest_price_as_best,
    standings,
)
from stagesim_gui.files import open_and_save
from tests.helpers import example, values_of

# So few values that ties, savings and options on one line are common.
OPTIONS = st.lists(st.tuples(st.integers(-4, 8), st.integers(-3, 6)), min_size=1, max_size=9)


def best_at(options, threshold):
    benefits = [threshold * gain - cost for cost, gain in options]
    return {options[i] for i, benefit in enumerate(benefits) if benefit == max(benefits)}


@settings(max_examples=600)
@given(OPTIONS)
def test_the_frontier_is_what_a_sweep_of_net_benefit_finds(options):
    slopes = {
        Fraction(a[0] - b[0], a[1] - b[1]) for a, b in combinations(options, 2) if a[1] != b[1]
    }
    turns = sorted({Fraction(1, 1000), *(s for s in slopes if s > 0), Fraction(1000)})
    sweep = [*turns, *((low + high) / 2 for low, high in pairwise(turns))]
    ever_best = set().union(*(best_at(options, threshold) for threshold in sweep))
    for option, standing in zip(options, standings(*zip(*options, strict=True)), strict=True):
        beaten_by = {o for o in options if o != option and o[0] <= option[0] and o[1] >= option[1]}
        assert (standing.status is Status.FRONTIER) == (option in ever_best)
        assert (standing.status is Status.DOMINATED) == bool(beaten_by)
        if beaten_by:
            assert options[standing.compared_with] in beaten_by
        elif standing.compared_with is not None:
            first = min(t for t in sweep if option in best_at(options, t))
            assert standing.icer == pytest.approx(float(first))
            assert options[standing.compared_with] in best_at(options, first)
        else:
            assert np.isnan(standing.icer)


def test_several_options_in_a_row_can_be_extendedly_dominated():
    found = standings([0, 40, 70, 90, 100, 300], [0, 1, 2, 3, 10, 11])
    assert [each.status for each in found[1:4]] == [Status.EXTENDEDLY_DOMINATED] * 3
    assert [(each.compared_with, each.icer) for each in found[4:]] == [(0, 10), (4, 200)]


def test_options_that_tie_share_a_set():
    costs, gains = np.array([[0, 0], [10, 10], [10, 10.0]]), np.array([[0, 0], [1, 2], [1, 0.0]])
    chances = chances_of_being_best(costs, gains, np.array([0, 7, 20.0]))
    assert chances.tolist() == [[1, 0, 0], [0.5, 0.5, 0], [0, 0.75, 0.25]]


@given(st.lists(st.tuples(st.integers(0, 9), st.integers(0, 3)), min_size=2, max_size=5))
def test_the_highest_price_as_best_is_what_a_sweep_of_prices_finds(options):
    free, units = np.array(options).T
    sixths = np.arange(100)
    benefits = 6 * free - sixths[:, None] * units
    for option in range(len(options)):
        prices = sixths[benefits[:, option] == benefits.max(axis=1)] / 6
        expected = prices[-1] if len(prices) and prices[-1] < 10 else np.nan
        assert highest_price_as_best(free, units, option) == pytest.approx(expected, nan_ok=True)


SIZE = {"sets": 3, "population": 4000, "years": 70}


@pytest.fixture(scope="module")
def results():
    return stagesim.run("hpv/uganda", scenarios=["girls_80", "who_90_70_90"], **SIZE)


def test_new_prices_give_what_a_new_run_would(results):
    values = {"vaccine_price_per_dose": 20, "discount_rate": 0.05, "duration_control": 2}
    repriced = stagesim.reprice(results, values)
    again = stagesim.run(results.project.with_values(values), scenarios=list(results.runs), **SIZE)
    for name in ("table", "economics", "acceptability", "value_of_information", "differences"):
        pd.testing.assert_frame_equal(
            getattr(repriced, name), getattr(again, name), check_exact=True
        )
    assert repriced.record.input_digest == again.record.input_digest != results.record.input_digest
    with pytest.raises(stagesim.InputError, match="cancer_treated_share needs a new run"):
        stagesim.reprice(results, {"cancer_treated_share": 0.9})


def test_at_the_break_even_price_the_net_benefit_is_nothing(results):
    price = results.economics.break_even_price[1]
    assert price > 0
    table = stagesim.reprice(results, {"vaccine_price_per_dose": price}).economics
    assert table.net_benefit[1] == pytest.approx(0, abs=1e-9 * table.extra_cost[1])
    assert table.cost_per_gain[1] == pytest.approx(
        results.project.value("cost_effectiveness_threshold")
    )


def test_the_budget_adds_up_to_the_extra_cost(results):
    rows = results.table.query("outcome == 'budget_impact' and scenario == 'who_90_70_90'")
    total, by_heading = rows[rows.group.isna()].value.to_numpy(), rows[rows.group.notna()]
    assert by_heading.groupby("year").value.sum().to_numpy() == pytest.approx(total)
    assert (total / 1.03 ** np.arange(70)).sum() == pytest.approx(results.economics.extra_cost[2])
    chances = results.acceptability.groupby("threshold").chance_best.sum()
    assert chances.to_numpy() == pytest.approx(1)


def test_saved_results_can_still_be_repriced(results, tmp_path):
    open_and_save.write_project(results.project, tmp_path / "p.stagesim", results)
    _, saved = open_and_save.open_source(tmp_path / "p.stagesim")
    pd.testing.assert_frame_equal(saved.economics, results.economics, rtol=1e-10)
    pd.testing.assert_frame_equal(saved.value_of_information, results.value_of_information)
    one, other = (stagesim.reprice(r, {"discount_rate": 0}).economics for r in (saved, results))
    pd.testing.assert_frame_equal(one, other, rtol=1e-9)


def test_a_missing_price_is_asked_for_and_never_taken_as_nothing(results):
    unpriced = stagesim.reprice(results, {"cost_hpv_test": None, "cost_genotyping": None})
    assert words.why_there_is_none(unpriced) == "Give these prices on the Costs tab: HPV DNA test."
    assert np.isnan(unpriced.runs["who_90_70_90"].results.value("discounted_cost"))
    assert unpriced.runs["girls_80"].results.value("discounted_cost") == results.economics.cost[1]


def test_treatment_policy_gets_its_cost_per_life_year_from_the_same_code():
    project = example("art-policy/tanzania").with_values(
        {"discount_rate_effects": 0, "recent_art_cost": None}
    )
    results = stagesim.run(project)
    for name in ("universal_access", "early_treatment"):
        cost, years, ratio = (
            results.runs[name].results.value(outcome)
            for outcome in ("extra_cost", "life_years_gained", "cost_per_life_year_gained")
        )
        assert ratio == pytest.approx(cost / years)
    annual = values_of(results, "annual_cost", scenario="aid_freeze")
    assert 5 * annual == pytest.approx(
        values_of(results, "cost", scenario="aid_freeze")[-len(annual) :]
    )
    assert "per life-year gained" in words.verdict(results)
    without = stagesim.reprice(results, {"cost_effectiveness_threshold": None})
    assert words.verdict(without).startswith("Give a threshold")
    assert words.comparison_table(results)[1][0][:2] == ["No ART", "Cheapest"]
