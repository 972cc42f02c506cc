"""The paper's figures, and values that another program computed from the same description."""

import numpy as np
import pytest

import stagesim_gui as stagesim
from stagesim_gui.models.art_policy.measures import break_even_year
from tests.helpers import ART_COUNTRIES, assert_as_printed, example
from tests.models.art_policy.countries import (
    CAMEROON,
    ESWATINI,
    TANZANIA,
    run,
    runs_of,
    series,
)


@pytest.mark.parametrize(
    ("country", "outcome", "year", "published", "points", "ours"),
    [
        (CAMEROON, "hiv_prevalence", 2004, 5.44, 0.05, "5.42"),
        (CAMEROON, "hiv_prevalence", 2009, 5.13, 0.1, "5.18"),
        (TANZANIA, "incidence_with_entrants", 2004, 2.71, 0.1, "2.77"),
    ],
)
def test_published_levels(country, outcome, year, published, points, ours):
    value = 100 * runs_of(country)["aid_freeze"].value(outcome, year)
    assert value == pytest.approx(published, abs=points)
    assert_as_printed(value, ours)


@pytest.mark.parametrize(
    ("country", "ours"), [(ESWATINI, "59"), (CAMEROON, "57"), (TANZANIA, "52")]
)
def test_published_effects(country, ours):
    reduction = 100 * runs_of(country)["early_treatment"].value("final_incidence_reduction")
    assert reduction == pytest.approx(60, abs=10)
    assert_as_printed(reduction, ours)
    for outcome in ("deaths_averted", "final_incidence_reduction"):
        assert runs_of(country)["universal_access"].value(outcome) > 0


def test_universal_access_pays_for_itself_in_eswatini():
    assert runs_of(ESWATINI)["universal_access"].value("net_benefit") > 0


@pytest.mark.parametrize(
    ("outcome", "expected"),
    [
        ("population", (517_020, 589_059)),
        ("in_need", (45_098.1, 63_934.4)),
        ("on_art", (28_390.2, 63_934.4)),
        ("early_art", (7_135.9, 19_280.4)),
        ("infections", (38_371.9, 28_880.5)),
        ("deaths", (28_332.6, 14_564.5)),
        ("output", (1.09740e10, 1.30001e10)),
        ("cost", (1.53552e8, 3.80265e8)),
    ],
)
def test_the_first_two_steps_of_early_treatment_in_eswatini(outcome, expected):
    found = series(runs_of(ESWATINI)["early_treatment"], outcome)[:2]
    assert found == pytest.approx(expected, rel=1e-4)


def test_a_fixed_risk_of_infection():
    fixed = run(example(ESWATINI), infection_mode="fixed")
    both = (runs["aid_freeze"].value("hiv_prevalence", 2033) for runs in (runs_of(ESWATINI), fixed))
    assert_as_printed([*both], "18.7 25.4", scale=100)
    assert_as_printed(fixed["early_treatment"].value("final_incidence_reduction"), "30", scale=100)


@pytest.mark.parametrize("country", ART_COUNTRIES)
def test_gains_are_discounted_differences_from_the_policy_year(country):
    own, reference = (runs_of(country)[name] for name in ("early_treatment", "aid_freeze"))
    discount = 1.03 ** -np.arange(2.5, 25, 5)

    def gap(outcome):
        return (series(own, outcome) - series(reference, outcome))[-5:]

    gain, cost = gap("output") @ discount, gap("cost") @ discount
    expected = {
        "gdp_gain": gain,
        "extra_cost": cost,
        "net_benefit": gain - cost,
        "recovery_ratio": gain / cost,
        "deaths_averted": -gap("deaths").sum(),
        "infections_averted": -gap("infections").sum(),
        "life_years_gained": gap("person_years").sum(),
    }
    assert {name: own.value(name) for name in expected} == pytest.approx(expected)
    assert np.isnan(runs_of(country)["no_art"].value("recovery_ratio"))


@pytest.mark.parametrize(
    ("running", "year"),
    [([0, 1, 2], 2015), ([0, -1, 2, 3], 2020), ([0, 1, -1, 2], 2025), ([0, 1, -1], np.nan)],
)
def test_break_even_is_the_date_from_which_the_benefit_stays_positive(running, year):
    np.testing.assert_equal(break_even_year(2010, np.array(running)), year)


def test_the_gaps_from_the_paper_are_shown():
    results = stagesim.run(CAMEROON)
    rows = results.project.model.published.compare(list(results.runs.values()))
    assert [(row.published, row.ours) for row in rows[:2]] == [
        ("5.44%", "5.42%"),
        ("5.13%", "5.18%"),
    ]
    assert rows[1].gap == "+0.05 points"
