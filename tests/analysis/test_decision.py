"""The decision, on quantities whose answers can be worked out on paper."""

from functools import cache

import numpy as np
import pytest

import stagesim_gui as stagesim
from stagesim_gui.analysis.decision import words
from stagesim_gui.analysis.decision.choice import Decision, Question
from stagesim_gui.analysis.decision.doubts import doubts
from stagesim_gui.analysis.decision.ladder import Ladder
from stagesim_gui.analysis.decision.spending import budget_lines
from stagesim_gui.analysis.decision.verdict import Verdict
from stagesim_gui.analysis.economics.words import verdict
from tests.analysis.priced import priced, project_with
from tests.helpers import example

PRICES = {"cost_hpv_test": 10, "cost_ablation": 20}


def from_2027(*amounts):
    return [0, 0, *amounts]


@cache
def results(sets=1, second=30_000):
    """Tests cost 10, so in 2027 and 2028 the policies cost 1,000, 4,000, 3,000 and 9,000 a year."""
    used = {
        "small": {"hpv_tests": from_2027(100, 100, 100, 100), "averted": 20_000},
        "twin": {"hpv_tests": from_2027(100, 100, 100, 100), "averted": 20_000},
        "middle": {"hpv_tests": from_2027(600, 200, 900, 100), "averted": second},
        "beaten": {"hpv_tests": from_2027(300, 300, 300, 300), "averted": 10_000},
        "large": {"hpv_tests": from_2027(900, 900, 900, 900), "averted": 30_090},
    }
    return priced(project_with(PRICES, **{name: {} for name in used}), sets, **used)


def decide(budget=None, **more):
    return Decision(results(**more), Question(budget, planning_years=2))


@pytest.mark.parametrize(
    ("budget", "name"),
    [(1000, "small"), (3999, "small"), (4000, "middle"), (9000, "large"), (None, "middle")],
)
def test_a_budget_buys_most_health_and_without_one_the_threshold_decides(budget, name):
    assert decide(budget).recommended.name == name


def test_the_period_starts_with_the_policies_and_the_peak_may_lie_after_it():
    decision = decide(4000)
    option = decision.recommended
    assert decision.period == range(2027, 2029)
    assert (option.yearly_cost, option.later_cost) == (4000, 5000)
    assert (option.peak_year, option.peak_cost) == (2029, 9000)
    assert "US$ 4,000 a year from 2027 to 2028" in words.sentence(decision)
    assert any("first exceeds the budget in 2027, and peaks" in each for each in doubts(decision))


def test_a_budget_that_buys_nothing_names_the_cheapest_policy():
    decision = decide(999)
    assert decision.recommended is None
    assert "the cheapest, “small”, costs the government US$ 1,000" in words.sentence(decision)


def test_with_nothing_worth_its_cost_the_page_follows_the_policy_that_its_sentence_names():
    used = {
        "cheap": {"hpv_tests": from_2027(100, 100, 100, 100), "averted": 2},
        "better": {"hpv_tests": from_2027(200, 200, 200, 200), "averted": 40},
    }
    said = Verdict(Decision(priced(project_with(PRICES, cheap={}, better={}), 1, **used)))
    assert "the nearest is “better”" in said.sentence  # US$ 200 a DALY, against 2,000
    assert said.to_follow("") == "better"


def test_the_thresholds_at_which_the_answer_changes_are_the_ratios_to_its_neighbours():
    said = " ".join(doubts(decide()))
    assert "Above a threshold of US$ 200 per DALY averted, “large”" in said  # 18,000 for 90
    assert "Below a threshold of US$ 1.4 per DALY averted, “small”" in said  # 14,000 for 10,000


@pytest.mark.parametrize(
    ("gains", "is_close"), [((19e3, 25e3, 22e3), True), ((29e3, 3e4, 31e3), False)]
)
def test_a_lead_within_the_spread_of_the_sets_is_called_close(gains, is_close):
    said = " ".join(doubts(decide(4000, sets=3, second=gains)))
    assert ("cannot tell it from “small”" in said) == is_close


def test_a_policy_with_the_results_of_another_gets_a_note_in_place_of_a_row():
    decision = decide(3000)
    table = words.policy_table(decision)
    assert [*table.rows] == ["baseline", "small", "beaten", "middle", "large"]
    assert [row[-1] for row in table.rows.values()] == ["", "Yes", "Yes", "No", "No"]
    assert words.left_out(decision)[0].startswith("“twin” has the same results as “small”.")


def test_ugandas_catch_up_finds_nobody_because_its_cohorts_are_vaccinated():
    project = example("hpv/uganda")
    plain, catch_up = (project.applied[n].tables for n in ("girls_80", "girls_80_catch_up"))
    assert "already vaccinated" in project.model.stakes.why_the_same(catch_up, plain)
    assert not project.model.stakes.why_the_same(plain, plain)


def test_the_ladder_leaves_out_what_a_cheaper_policy_beats():
    assert Ladder.of_policies(decide(4000)).rows == [
        ["small", "1,000", "20,000", "+20,000"],
        ["middle", "4,000", "30,000", "+10,000"],
        ["large", "9,000", "30,100", "+90.0"],
    ]


def test_the_next_million_buys_the_best_that_it_brings_within_reach():
    assert "“large”, and add 10,100 DALYs" in Ladder.of_policies(decide(1000)).next_million
    assert "nothing better" in Ladder.of_policies(decide(9000)).next_million


def test_the_budget_table_gives_each_years_cost_and_tests():
    lines = {line.label: line.by_year.tolist() for line in budget_lines(decide(), "middle")}
    costs = [6000, 2000]
    assert lines == {"Screening": costs, "Total": costs, "Screening and triage tests": [600, 200]}


@pytest.mark.parametrize(
    ("amount", "text"), [(5e6, "5 million"), (1.5e6, "1.5 million"), (200, "200"), (10.0, "10")]
)
def test_dollars_drop_only_the_zeros_that_say_nothing(amount, text):
    assert words.dollars(amount) == f"US$ {text}"


@pytest.mark.parametrize("country", ["cameroon", "tanzania"])
def test_stopping_art_is_never_recommended_even_where_it_has_most_net_benefit(country):
    run = stagesim.run(example(f"art-policy/{country}").with_values({"recent_art_cost": None}))
    assert run.economics.set_index("scenario")["net_benefit"].idxmax() == "no_art"
    assert "No ART" not in words.sentence(Decision(run)) + verdict(run)
    assert Decision(run, Question(budget=0)).recommended is None


def test_the_recent_cost_of_art_prices_each_patient_alike_and_leaves_the_gdp_figures_alone():
    project = example("art-policy/cameroon")
    flat = {"recent_art_cost": None, "cost_first_line": 229, "second_line_cost_ratio": 1}
    recent, by_hand, old = (
        stagesim.run(project.with_values(values))
        for values in ({}, flat, {"recent_art_cost": None})
    )
    np.testing.assert_allclose(recent.economics["cost"], by_hand.economics["cost"])
    assert recent.differences.equals(old.differences)
    assert Decision(recent).recommended.name == "universal_access"
