from pathlib import Path

import numpy as np
import pytest

import stagesim_gui as stagesim
from stagesim_gui.analysis.economics import words
from stagesim_gui.analysis.economics.budget import budget
from stagesim_gui.analysis.economics.comparison import Comparison
from stagesim_gui.analysis.headlines import headlines, sentence
from stagesim_gui.files import open_and_save
from stagesim_gui.models.hpv.parameters import costs
from tests.analysis.priced import between, priced, project_with
from tests.helpers import values_of, with_rows

PRICES = {
    "vaccine_prices[Gardasil 4]": 4,
    "vaccine_prices[Cecolin]": 2,
    "vaccine_wastage": 0.2,
    "vaccine_delivery_per_dose": 1,
}
PAST = {"doses_gardasil_4": [100, 100, 0, 0, 0, 0]}
GOING_ON = {"doses_gardasil_4": [100] * 6}
SWITCH = PAST | {"doses_cecolin": [0, 0, 50, 50, 50, 50]}


def yearly(results, scenario, outcome="annual_cost"):
    rows = results.table.query("scenario == @scenario and outcome == @outcome")
    return rows[rows.group.isna()].value.tolist()


def test_each_product_has_its_own_price_and_wastage_unless_one_price_is_set():
    results = priced(project_with(PRICES, switch={}), baseline=PAST, switch=SWITCH)
    assert yearly(results, "switch") == pytest.approx([600, 600, 175, 175, 175, 175])
    flat = stagesim.reprice(results, {"vaccine_price_per_dose": 9})
    assert yearly(flat, "switch") == pytest.approx([1000, 1000, 500, 500, 500, 500])
    unpriced = stagesim.reprice(results, {"vaccine_prices[Cecolin]": None})
    assert words.why_there_is_none(unpriced).endswith("tab: Vaccine prices: Cecolin.")


@pytest.mark.parametrize(
    ("own", "expected"),
    [
        ({"vaccine_price_per_dose": 1}, [600, 600, 200, 200, 200, 200]),
        ({"vaccine_prices[Gardasil 4]": 8}, [600, 600, 1100, 1100, 1100, 1100]),
        ({"vaccine_wastage": 0, "vaccine_delivery_per_dose": 0}, [600, 600, 400, 400, 400, 400]),
        ({"vaccine_price_per_dose": 1, "own_prices_from_year": 2029}, [600] * 4 + [200, 200]),
    ],
)
def test_a_scenario_s_own_prices_leave_earlier_doses_alone(own, expected):
    results = priced(project_with(PRICES, own=own), baseline=GOING_ON, own=GOING_ON)
    assert yearly(results, "own") == pytest.approx(expected)


def test_a_programme_that_starts_early_pays_its_own_price_from_the_start():
    project = project_with(PRICES, early={"vaccine_price_per_dose": 1})
    assert yearly(priced(project, early=GOING_ON), "early") == pytest.approx([200] * 6)


def test_self_samples_and_later_visits_are_priced():
    project = project_with({"cost_hpv_test": 10, "cost_treatment_visit": 3}, screen={})
    results = priced(project, screen={"self_sampled_tests": 100, "later_treatment_visits": 5})
    assert results.economics.extra_cost[1] == 1015
    assert stagesim.reprice(results, {"cost_self_sample": 6}).economics.extra_cost[1] == 615


def test_the_budget_is_split_by_year_heading_and_payer():
    project = project_with(PRICES | {"cost_hpv_test": 10}, switch={})
    shares = [(2026, 0, 0.8, 0, 0.5, 0, 0), (2030, 0, 0, 0, 0.5, 0, 0)]
    project = with_rows(project, costs.DONOR_SHARES, shares)
    results = priced(project, baseline=PAST, switch=SWITCH | {"hpv_tests": 7})
    reference, own = Comparison.of(results).counted.values()
    table = budget(project.model.economics, own, reference).set_index(["heading", "payer"])
    table = table.sort_index(kind="stable")
    donor, government = (table.loc["vaccination", payer] for payer in ("donor", "government"))
    assert donor.year.tolist() == [*range(2025, 2031)]
    assert donor.cost.tolist() == pytest.approx([0, 250, 75, 50, 25, 0])
    assert government.cost.tolist() == pytest.approx([600, 350, 100, 125, 150, 175])
    assert government.extra_cost.tolist() == pytest.approx([0, 0, 100, 125, 150, 175])
    assert table.loc["screening", "government"].cost.sum() == 70
    impact = yearly(results, "switch", "government_budget_impact")
    assert impact == pytest.approx([0, 0, 100, 125, 150, 245])
    row = results.economics.iloc[1]
    assert (row.extra_cost, row.government_extra_cost) == pytest.approx((770, 620))
    headings, rows = words.comparison_table(results)
    assert rows[1][headings.index("To the government, US$")] == "620"


USES = {
    "four": {"doses_gardasil_4": 100, "averted": 20},
    "nine": {"doses_gardasil_9": 100, "averted": 30},
    "boys": {"doses_gardasil_9": 200, "averted": 32},
    "deal": {"doses_gardasil_9": 100, "averted": 25},
}


@pytest.mark.parametrize(
    "deal", [{}, {"vaccine_price_per_dose": 3}, {"vaccine_prices[Gardasil 9]": 3}]
)
@pytest.mark.parametrize("prefix", ["", "product_"])
def test_the_price_limits_are_what_a_sweep_of_prices_finds(deal, prefix):
    def table_at(cell=None, price=None, of_deal=False):
        own = deal | ({cell: price} if of_deal else {})
        base = PRICES | ({cell: price} if cell and not of_deal else {})
        scenarios = {name: own if name == "deal" else {} for name in USES}
        return priced(project_with(base, **scenarios), **USES).economics.set_index("scenario")

    checked = 0
    for name, row in table_at().iloc[1:].iterrows():
        cell = f"vaccine_prices[{row['product']}]" if prefix else "vaccine_price_per_dose"
        is_own = name == "deal" and cell in deal
        if (even := row[f"{prefix}break_even_price"]) > 0:
            assert table_at(cell, even, is_own).net_benefit[name] == pytest.approx(0, abs=1e-6)
        if (limit := row[f"{prefix}best_up_to_price"]) > 0:
            below, above = (table_at(cell, k * limit, is_own).net_benefit for k in (0.999, 1.001))
            assert below.idxmax() == name != above.idxmax()
            checked += 1
    assert checked >= 2


@pytest.mark.parametrize(
    ("treatments", "averted", "expected"),
    [
        (9, 10, "40.0"),
        (1, 10, "saves money and health"),
        (1, -10, "saves US$ 40.0 for each DALY lost"),
        (9, -10, "costs more and loses health"),
        (9, 0, "costs more for the same health"),
        (5, 0, "changes neither cost nor health"),
    ],
)
def test_the_cost_per_daly_says_what_is_traded(treatments, averted, expected):
    results = priced(
        project_with({"cancer_treatment_per_episode": 100}, policy={}),
        baseline={"cancer_treatments": 5},
        policy={"cancer_treatments": treatments, "averted": averted},
    )
    cards = {card.label: card.value for card in headlines(results, results.runs["policy"])}
    assert cards["Cost per DALY averted"] == expected
    assert expected in sentence(results, results.runs["policy"])
    (row,) = (row for row in words.comparison_table(results)[1] if row[0] == "policy")
    assert row[2].lower() == expected.lower()


def test_a_range_of_the_cost_per_daly_may_start_with_a_saving():
    results = priced(
        project_with(
            between("cancer_treatment_per_episode", 0, 200) | {"cost_hpv_test": 1}, policy={}
        ),
        baseline={"cancer_treatments": 1},
        policy={"hpv_tests": 120, "averted": 1},
    )
    card = headlines(results, results.runs["policy"])[-1]
    assert (card.value, card.band) == ("20.0", "from a saving to 100")


def test_results_of_format_3_keep_their_figures_when_priced_again():
    sample = Path(__file__).parents[1] / "files" / "samples" / "format-3.stagesim"
    saved = open_and_save.open_source(sample)[1]
    assert words.comparison_table(saved)[1]
    assert words.threshold_table(saved)[1]
    again = stagesim.reprice(saved, {})
    for name, column in saved.economics.select_dtypes("number").dropna(axis=1, how="all").items():
        assert again.economics[name].tolist() == pytest.approx(column.tolist(), nan_ok=True), name
    assert np.allclose(again.acceptability.chance_best, saved.acceptability.chance_best)
    assert values_of(again, "annual_cost") == pytest.approx(values_of(saved, "annual_cost"))
