import re
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import stagesim_gui as stagesim
from stagesim_gui.analysis.headlines import headlines
from stagesim_gui.analysis.sensitivity.options import presets_of
from stagesim_gui.models.hpv.engine.simulation import simulate_history
from stagesim_gui.models.hpv.inputs import populations
from stagesim_gui.models.hpv.measures.elimination import elimination_year
from stagesim_gui.models.hpv.parameters import costs, screening_programmes, vaccines
from stagesim_gui.models.hpv.parameters import vaccination as vaccine_tables
from stagesim_gui.models.hpv.results.course import plan
from stagesim_gui.models.hpv.results.policy import when_lived
from stagesim_gui.models.tidy import KEY_COLUMNS
from stagesim_gui.tables.address import address_of
from tests.helpers import COUNTRIES, example, outcomes_without_hiv, values_of
from tests.models.hpv.programmes import screening, vaccination, with_programmes, with_scenarios

BUNDLED = [
    *("baseline", "girls_80", "girls_80_catch_up", "girls_boys_80"),
    *("one_dose", "one_dose_lifelong", "who_90_70_90"),
]
EVERYTHING = (
    vaccination({2027: 0.8}, sex="both", doses=1)
    | vaccination({2027: 0.7}, "catch-up", (10, 25), vaccine="bivalent", last_year=2030)
    | screening({2027: 0.7}, triage="16/18 genotyping", lost_before_triage=0.1)
    | screening({2027: 0.5}, "looks", (30, 50, 4), test="visual inspection", triage="colposcopy")
    | screening({2027: 0.6}, "home", (27, 57, 10), test="HPV self-sample", triage="colposcopy")
    | {"screening_programmes[home].treatment": "ablation at a later visit"}
    | {"screening_programmes[looks].treatment": "excision", "dose_supply[2027]": 6e6}
    | {"cancer_treatment[2028]": 0.9, "dose_schedules[1].waning_rate": 0.1}
)


def rows_of(results, scenario):
    table = results.table[results.table.scenario == scenario]
    return table.drop(columns="scenario").reset_index(drop=True)


@pytest.fixture(scope="module")
def bundled():
    return stagesim.run("hpv/india", sets=2, population=10_000)


@pytest.mark.parametrize("name", COUNTRIES)
def test_every_country_has_the_bundled_scenarios(name):
    own = "current_programme" if name in ("hpv/nigeria", "hpv/uganda") else "one_dose_low_price"
    assert example(name).scenario_names == [*BUNDLED, own]


def test_at_no_coverage_the_results_are_the_baselines_exactly(small):
    nothing = vaccination({2026: 0}) | screening({2026: 0}) | {"cancer_treatment[2026]": None}
    results = stagesim.run(with_scenarios(small, nothing=nothing), sets=2)
    pd.testing.assert_frame_equal(*(rows_of(results, n) for n in results.runs), check_exact=True)


def test_offering_a_programme_uses_up_no_random_numbers(small):
    """Here the kernels do invite everyone, test them, and give a vaccine that does nothing."""
    idle = vaccination(1, vaccine="other") | screening(1, treated=0)
    tallies = [
        simulate_history(plan(p.tables, 5)[0], np.random.SeedSequence(1), lambda _: None).tallies
        for p in (small, with_programmes(small, idle))
    ]
    assert tallies[1].procedures.any()
    assert tallies[1].vaccinated[..., 1].any()
    for field in ("people", "infections", "infected", "worst_lesion", "diagnoses", "matches"):
        assert (tallies[0][field] == tallies[1][field]).all()


def test_a_2030_programme_changes_nothing_before_2030(small):
    late = (
        vaccination({2030: 1}, ages=(9, 60)) | screening({2030: 1}) | {"cancer_treatment[2030]": 1}
    )
    results = stagesim.run(with_scenarios(small, late=late), sets=2, years=8)
    tables = [rows_of(results, name) for name in results.runs]
    early = [t[(t.year < 2030) | t.outcome.str.endswith("_window")] for t in tables]
    pd.testing.assert_frame_equal(*(t.reset_index(drop=True) for t in early), check_exact=True)
    for outcome in ("cancer_cases", "cancer_deaths", "doses", "hpv_tests"):
        in_2030 = [values_of(results, outcome, scenario=n, year=2030)[0] for n in results.runs]
        assert in_2030[0] != in_2030[1]


def test_a_scenario_is_what_it_would_be_alone_and_costs_only_its_own_years(small):
    early, late = vaccination({2026: 0.9}, ages=(9, 30)), screening({2028: 0.9})
    project = with_scenarios(small, early=early, late=late, other={"natural_immunity_female": 0.1})
    together = stagesim.run(project, sets=1)
    alone = {
        name: stagesim.run(replace(small, tables=project.applied[name].tables), sets=1)
        for name in project.scenario_names
    }
    own = [o.name for o in small.model.outcomes if not o.is_comparison]
    for name, results in alone.items():
        tables = (rows_of(together, name), rows_of(results, "baseline"))
        mine, its = (t[t.outcome.isin(own)].reset_index(drop=True) for t in tables)
        is_money = mine.unit.str.contains("US", regex=False)  # Summed in another order.
        pd.testing.assert_frame_equal(mine[~is_money], its[~is_money], check_exact=True)
        pd.testing.assert_frame_equal(mine[is_money], its[is_money], rtol=1e-13)
    a_year = alone["baseline"].record.person_years / 105
    assert together.record.person_years / a_year == pytest.approx(105 + 5 + 5 + 105, abs=1)


@pytest.fixture(scope="module")
def everything(uganda):
    project = uganda.with_values({"population": 8000, "years": 60})
    return stagesim.run(with_scenarios(project, on=EVERYTHING), sets=2)


def test_with_everything_on_every_outcome_moves(everything):
    before, after = (rows_of(everything, name) for name in everything.runs)
    both = after.merge(before, on=KEY_COLUMNS, how="left")
    moved = set(both[both.value_x != both.value_y].outcome)
    never = ("elimination_year", "elimination_reached", "equilibrium_drift", "type_died_out")
    expected = outcomes_without_hiv(everything.project.model)
    assert not after.duplicated(KEY_COLUMNS).any()
    of_window = {
        o.name for o in everything.project.model.outcomes if o.help.startswith("Over the fit")
    }
    assert expected - moved - of_window <= set(never)
    assert expected & of_window <= set(after.outcome)


def changed(field, value):
    if field.choices:
        return next(choice for choice in reversed(field.choices) if choice != value)
    if value is None:
        return 2040 if field.name == "last_year" else 0.05 if "rate" in field.name else 5
    if field.kind.name == "WHOLE":
        return {"last_age": value - 1, "last_year": 2027}.get(field.name, value + 1)
    return value * 0.7 or 0.3


def test_every_new_input_reaches_the_engine_or_the_accounts(uganda, everything):
    extra = {
        f"{k}": v
        for name in ("quadrivalent", "other")
        for k, v in vaccination({2040: 0.5}, name, (30 + len(name), 60), vaccine=name).items()
    }
    project = with_programmes(
        uganda, EVERYTHING | extra | {"dose_schedules[2].protection_years": 40}
    )
    project = project.with_values(
        {"vaccination[other].first_age": 61, "vaccination[other].last_age": 70}
    )

    def policies(project):
        return plan(project.tables, 30)[0].policies.tobytes()

    before = policies(project)
    offers = vaccine_tables.PROGRAMMES, vaccine_tables.COVERAGE, vaccine_tables.SUPPLY
    for spec in (*offers, vaccines.EFFICACY, vaccines.SCHEDULES, *screening_programmes.TABLES):
        for row in project.tables[spec]:
            for column in (each.name for each in spec.columns):
                name, field = address_of(spec, row.key, column), spec.field(row.key, column)
                if name in ("vaccination[routine].first_age", "screening_programmes[tests].test"):
                    continue  # Neither can change without the cell beside it.
                value = changed(field, row.cells[column])
                value = 12 if name == "vaccination[routine].last_age" else value
                value = 41 if name == "screening_programmes[tests].last_age" else value
                value = "cytology" if name.endswith(".triage") else value
                assert policies(project.with_values({name: value})) != before, name
    for spec in (costs.PRICES, costs.DISABILITY, costs.VALUE_FOR_MONEY):
        for field in (f for f in spec.parameters if "only with HIV" not in f.help):
            value = changed(field, everything.project.value(field.name))
            repriced = stagesim.reprice(everything, {field.name: value}).economics
            assert repriced.net_benefit[1] != everything.economics.net_benefit[1], field.name


def test_a_cumulative_series_is_the_sum_of_its_yearly_one(everything):
    def series(outcome, scenario="on"):
        rows = rows_of(everything, scenario).query("outcome == @outcome")
        return rows[rows.year.notna() & rows.age_from.isna() & rows.group.isna()].value.to_numpy()

    for name in ("doses", "cancers_averted", "cancer_deaths_averted"):
        assert series(f"cumulative_{name}") == pytest.approx(series(name).cumsum())
    for averted, name in (
        ("cancers_averted", "cancer_cases"),
        ("cancer_deaths_averted", "cancer_deaths"),
    ):
        assert series(averted) == pytest.approx(series(name, "baseline") - series(name))
        assert everything.runs["on"].results.value(averted) == pytest.approx(series(averted).sum())
    per_cancer = everything.runs["on"].results.value("doses_per_cancer_averted")
    assert per_cancer == pytest.approx(series("doses").sum() / series("cancers_averted").sum())
    assert series("lesion_treatments") == pytest.approx(series("ablations") + series("excisions"))


def test_national_tests_are_the_coverage_times_the_women_invited(bundled):
    women = populations.national_women(bundled.project.tables, range(2030, 2125))[:, [35, 45]]
    tests = values_of(bundled, "hpv_tests", scenario="who_90_70_90")
    assert tests[5:].sum() == pytest.approx(0.7 * women.sum(), rel=0.02)
    assert tests[:2].tolist() == [0, 0]


def test_costs_and_dalys_follow_from_the_reported_counts(bundled):
    def total(outcome, rate=0.03):
        yearly = values_of(bundled, outcome, scenario="who_90_70_90")
        return (yearly / (1 + rate) ** np.arange(100)).sum()

    prices = {"doses": 23.38 / 0.95 + 2.19, "cytology_tests": 10.63, "hpv_tests": 18.9}
    prices |= {
        "colposcopies": 51.42,
        "ablations": 77.12,
        "excisions": 115,
        "cancer_treatments": 803,
    }
    run = bundled.runs["who_90_70_90"].results
    assert run.value("discounted_cost") == pytest.approx(
        sum(total(n) * p for n, p in prices.items())
    )
    cases, deaths = total("cancer_cases", 0), total("cancer_deaths", 0)
    disability = cases * 0.288 * 0.4 + (cases - deaths) * 0.049 * 4.6
    disability += deaths * (0.451 * 0.7675 + 0.54 * 0.0833)
    plain = stagesim.reprice(bundled, {"discount_rate_effects": 0}).runs["who_90_70_90"].results
    assert plain.value("discounted_dalys") == pytest.approx(
        total("years_of_life_lost", 0) + disability
    )
    assert plain.value("discounted_cost") == run.value("discounted_cost")


def test_years_of_life_lost_follow_the_life_table():
    left = populations.years_left(np.full(111, 0.2))
    assert left[30].sum() == pytest.approx(5, rel=1e-6)
    assert left[30, :2] == pytest.approx(-5 * np.diff(np.exp(-0.2 * np.array([0, 0.5, 1.5]))))
    assert populations.years_left(np.zeros(111))[100].sum() == 9.5
    assert when_lived(np.array([[1.0, 2, 3], [10, 20, 30]])).tolist() == [1, 12, 23, 30]


@pytest.mark.parametrize(
    ("incidence", "year"),
    [([9, 3, 5, 3, 2], 2003), ([3, 3, 3, 3, 3], 2000), ([9, 3, 3, 3, 4], np.nan)],
)
def test_elimination_is_the_year_from_which_incidence_stays_below(incidence, year):
    np.testing.assert_equal(elimination_year(range(2000, 2005), np.array(incidence), 4), year)


def test_elimination_is_read_off_the_mean_curve_or_is_not_reached(bundled):
    run = bundled.runs["who_90_70_90"]
    year = run.results.value("elimination_year", group="below_4")
    curve = values_of(bundled, "cancer_incidence_asr", scenario=run.name)
    assert curve[int(year) - 2026] >= 4 > curve[int(year) - 2025 :].max()
    assert run.results.value("elimination_year", group="below_10") < year
    assert values_of(bundled, "elimination_reached", scenario="baseline").tolist() == [0, 0]
    assert ("Elimination", "not reached") in [
        (text.label, text.value) for text in headlines(bundled, bundled.reference)
    ]


def test_prices_and_later_programmes_leave_the_calibration_standing():
    india = example("hpv/india")
    later = with_programmes(india.with_values({"cost_cytology": 1}), vaccination({2025: 0.5}))
    assert later.changed_since_calibration == []
    earlier = with_programmes(india, vaccination({2015: 0.5}))
    assert "Vaccination coverage" in earlier.changed_since_calibration


def test_a_vaccine_that_removes_its_types_is_no_cause_for_warning(bundled):
    notes = bundled.project.model.review(bundled.runs["girls_boys_80"], bundled.reference)
    (of_vaccine,) = (note for note in notes if "types of the vaccine died out" in note.text)
    assert "18" in of_vaccine.text
    assert not any("18" in note.text for note in notes if note.is_warning and "died" in note.text)


def test_the_presets_vary_the_main_prices_and_nothing_about_hiv_when_it_is_off(uganda):
    varied = {
        study.name: {n for f in study.factors for n in f.values(uganda.tables, f.ends[0])}
        for study in presets_of(uganda)
    }
    assert {"vaccine_prices[Gardasil 9]", "cancer_treatment_per_episode"} <= varied["value"]
    assert not [n for names in varied.values() for n in names if re.search("hiv|art_|p_act", n)]
