import numpy as np
import pandas as pd
import pytest

import stagesim_gui as stagesim
from stagesim_gui.analysis.headlines import sentence
from stagesim_gui.models.hpv.display import hiv as hiv_display
from stagesim_gui.models.hpv.inputs.rates import build_rates
from stagesim_gui.models.hpv.measures.expected import expected_cancers
from stagesim_gui.models.hpv.parameters import hiv
from stagesim_gui.models.hpv.structure import (
    ACUTE,
    CLEAR,
    FEMALE,
    INFECTED,
    LATE,
    LATENT,
    MALE,
    NO_HIV,
    ON_ART,
    PERSIST,
    PROGRESS,
    SELLING,
)
from stagesim_gui.models.tidy import KEY_COLUMNS
from stagesim_gui.tables.address import address_of
from stagesim_gui.tables.problems import InputError
from tests.helpers import (
    WITH_HIV,
    assert_counts_match,
    engine_inputs,
    example,
    history_of,
    outcomes_without_hiv,
    values_of,
    with_rows,
)
from tests.models.hpv.programmes import screening, with_programmes

SPREADING = {"hiv_cofactor_stable": 5, "hiv_cofactor_casual": 20, "level_L3_share_male": 0.25}
"""Gives an epidemic of Uganda's size, whatever the fitted sets are."""
BURN_IN_START = 1880


@pytest.fixture(scope="module")
def with_scenarios():
    project = example("hpv/uganda-hiv").without_fitted_sets()
    return project.with_values(SPREADING | {f"behaviour_change[{y}]": 0.8 for y in (1995, 2010)})


@pytest.fixture(scope="module")
def epidemic(with_scenarios):
    return with_scenarios.without_scenarios()


@pytest.fixture(scope="module")
def history(epidemic):
    return history_of(epidemic, 2060 - BURN_IN_START, population=150_000)


@pytest.fixture(scope="module")
def results(with_scenarios):
    return stagesim.run(with_scenarios, sets=2, population=20_000, years=80)


def yearly(results, outcome, scenario="baseline", **where):
    rows = results.table.query("outcome == @outcome and scenario == @scenario and year.notna()")
    rows = rows[rows.age_from.isna() & (rows.group.fillna("") == where.get("group", ""))]
    return pd.Series(rows.value.to_numpy(), rows.year.to_numpy(int))


@pytest.mark.parametrize("name", WITH_HIV)
def test_both_countries_have_the_scenarios(name):
    alone = ["art_frozen", "universal_art", "screen_hiv"]
    together = [f"{each}_girls_80" for each in alone]
    expected = ["baseline", "girls_80", *alone, *together, "current_programme"]
    assert example(name).scenario_names == expected


def test_with_hiv_off_its_tables_change_nothing(small, small_results, epidemic):
    changed = small
    for spec in hiv.TABLES:
        changed = changed.with_table(epidemic.tables[spec])
    results = stagesim.run(changed.with_values({"hiv_enabled": "no"}), sets=3)
    pd.testing.assert_frame_equal(results.table, small_results.table, check_exact=True)


def test_hiv_without_effects_leaves_cancer_rates_by_age_as_they_were(epidemic):
    neutral = {
        f"hiv_effects[{','.join(row.key)}]": 1 for row in epidemic.tables[hiv.EFFECTS_ON_HPV]
    }
    harmless = with_rows(epidemic, hiv.BEHAVIOUR_CHANGE, []).with_values(neutral)

    def rates(seed, **values):
        history = history_of(harmless, 170, seed, population=50_000, hiv_deaths="no", **values)
        expected, tallies = expected_cancers(history), history.tallies[120:]
        cases, women = (
            each[120:, 25:75].sum(axis=0).reshape(5, -1).sum(axis=1)
            for each in (expected.diagnoses, expected.woman_years)
        )
        return np.array([*cases / women, tallies.with_hiv.sum() / tallies.people.sum()])

    on, off = (np.array([rates(s, hiv_enabled=v) for s in range(6)]) for v in ("yes", "no"))
    assert on[:, -1].min() > 0.1
    error = np.sqrt((on.var(axis=0, ddof=1) + off.var(axis=0, ddof=1)) / 6)
    assert (abs(on - off).mean(axis=0) > 0).all()
    assert (abs(on.mean(axis=0) - off.mean(axis=0)) < 4 * error)[:-1].all()
    assert on.mean(axis=0)[:-1] == pytest.approx(off.mean(axis=0)[:-1], rel=0.05)


@pytest.fixture(scope="module")
def untreated(epidemic):
    return history_of(with_rows(epidemic, hiv.ART_COVERAGE, []), 135, population=100_000)


def test_stages_last_as_long_as_their_inputs_say(untreated):
    tallies = untreated.tallies[100:]  # A census cannot measure the burst that follows seeding.
    years, changes = tallies.with_hiv.sum(axis=(0, 2, 3)), tallies.hiv_changes.sum(axis=0)
    # The census sees only some acute stages, which makes their years the noisier count.
    assert_counts_match(years[ACUTE], changes[ACUTE, LATENT] * 2.5 / 12)
    assert_counts_match(changes[LATENT, LATE], years[LATENT] / 7.59)
    assert_counts_match(changes[LATE, NO_HIV], years[LATE] / 2)
    assert changes[[ACUTE, LATENT], NO_HIV].tolist() == [0, 0]


def test_people_on_art_die_and_drop_out_at_their_rates(epidemic):
    rising = with_rows(epidemic, hiv.ART_COVERAGE, [(1990, 1)])
    tallies = history_of(rising, 140, art_dropout=0.08, art_excess_mortality=0.02).tallies
    years, changes = tallies.with_hiv[:, ON_ART].sum(), tallies.hiv_changes[:, ON_ART].sum(axis=0)
    assert_counts_match([changes[NO_HIV], changes[LATENT:].sum()], [0.02 * years, 0.08 * years])
    assert changes[[ACUTE, ON_ART]].tolist() == [0, 0], "Nobody starts ART twice."


def test_survival_without_art_is_that_of_the_three_stages(untreated):
    """Infections, thinned by the closed form of three exponential stages, give the deaths."""
    history, rates = untreated, np.array([12 / 2.5, 1 / 7.59, 1 / 2])
    weights = [np.prod([r / (r - own) for r in rates if r != own]) for own in rates]
    infections = history.tallies.hiv_infections.sum(axis=1)
    deaths = np.zeros(135)
    for lag in range(45):
        times = np.array([max(lag - 0.5, 0), lag + 0.5])
        dying = -np.diff(weights @ np.exp(-np.outer(rates, times)))[0]
        hazards = np.pad(history.rates.death, ((0, 0), (0, 45)), constant_values=9).cumsum(axis=1)
        spared = np.exp(hazards[:, :111] - hazards[:, lag : lag + 111])
        deaths[lag:] += dying * (infections * spared).sum(axis=(1, 2))[: 135 - lag]
    counted = history.tallies.hiv_deaths.sum(axis=(1, 2))
    assert_counts_match(*(each[100:].reshape(-1, 5).sum(axis=1) for each in (counted, deaths)))


def test_nobody_is_counted_in_two_states(history):
    tallies = history.tallies
    assert (tallies.with_hiv.sum(axis=1) <= tallies.people).all()
    assert not np.diagonal(tallies.hiv_changes, axis1=1, axis2=2).any()


def test_expected_cancers_agree_with_raw_counts_by_hiv_status(history):
    tallies, expected = history.tallies[100:], expected_cancers(history)
    assert_counts_match(tallies.diagnoses.sum(), expected.diagnoses[100:].sum(), sigmas=3)
    assert_counts_match(tallies.diagnoses_with_hiv.sum(), expected.diagnoses_with_hiv[100:].sum())
    assert_counts_match(tallies.cancer_deaths.sum(), expected.deaths[100:].sum(), sigmas=3)


def test_art_coverage_is_as_given(results):
    coverage, table = yearly(results, "art_coverage"), results.project.tables[hiv.ART_COVERAGE]
    for row in table:
        if (year := int(row.number("year"))) >= 2016:  # Before then, too few were eligible.
            assert coverage[year] == pytest.approx(row.number("coverage"), abs=0.015)
    assert coverage.loc[: table.numbers("year").min() - 1].max() == 0
    universal = yearly(results, "art_coverage", "universal_art").loc[2031:2040]
    assert universal.to_numpy() == pytest.approx(0.95, abs=0.015)


def test_only_the_eligible_start_art(epidemic):
    late_only = with_rows(epidemic, hiv.ART_ELIGIBILITY, [(1990, "late")])
    starts = history_of(late_only, 145, population=20_000).tallies.hiv_changes[..., ON_ART]
    assert starts[:, LATE].sum() == starts.sum() > 100


def test_frozen_art_keeps_its_number_of_places(results):
    places = yearly(results, "people_on_art", "art_frozen")
    # Counts are at mid-year, and this epidemic grows, so the end of 2026 lies between two of them.
    at_the_freeze = yearly(results, "people_on_art").loc[2026:2027].mean()
    assert places.loc[2027:2045].to_numpy() == pytest.approx(at_the_freeze, rel=0.02)
    assert yearly(results, "art_coverage", "art_frozen")[2045] < 0.8


def test_art_costs_its_person_years_times_its_price(results):
    def cost(price):
        repriced = stagesim.reprice(results, {"art_cost": price, "discount_rate": 0})
        return repriced.runs["universal_art"].results.value("discounted_cost")

    first = int(results.project.value("counted_from_year"))
    person_years = yearly(results, "people_on_art", "universal_art").loc[first:].sum()
    assert cost(100) - cost(0) == pytest.approx(100 * person_years)


def test_dalys_cover_hiv(results):
    def dalys(weight):
        values = {"disability_weight_hiv_on_art": weight, "discount_rate_effects": 0}
        return stagesim.reprice(results, values).runs["baseline"].results.value("discounted_dalys")

    first = int(results.project.value("counted_from_year"))
    on_art = yearly(results, "people_on_art").loc[first:].sum()
    assert dalys(0.5) - dalys(0) == pytest.approx(0.5 * on_art)
    of_cancer, deaths = (yearly(results, n).loc[first:] for n in ("cancer_deaths", "hiv_deaths"))
    assert dalys(0) > 20 * (of_cancer.sum() + deaths.sum())


def test_hpv_programmes_leave_the_hiv_epidemic_exactly_as_it_was(results):
    for outcome in ("hiv_infections", "people_on_art"):
        for scenario in ("girls_80", "screen_hiv"):
            assert yearly(results, outcome, scenario).equals(yearly(results, outcome))
    assert results.runs["screen_hiv"].results.value("cancers_averted") > 0


def test_a_programme_for_women_with_hiv_reaches_its_share_of_them_alone(epidemic):
    cells = screening({2000: 0.7}, ages=(25, 49, 1), women="with HIV")
    tallies = history_of(with_programmes(epidemic, cells), 140).tallies[120:]
    women = tallies.with_hiv[:, :, FEMALE, 25:50].sum()
    tests = tallies.procedures.sum(axis=0)
    assert tests.max(axis=0).sum() == pytest.approx(0.7 * women, rel=0.08)


def test_screening_women_with_hiv_needs_hiv(small):
    with pytest.raises(AssertionError, match="since HIV is off"):
        with_programmes(small, screening(0.7, women="with HIV"))


def test_cancers_with_and_without_hiv_add_up(results):
    for outcome in ("cancer_cases", "cancer_deaths"):
        parts = [yearly(results, outcome, group=g).loc[2020:] for g in ("with_hiv", "without_hiv")]
        assert sum(parts).to_numpy() == pytest.approx(yearly(results, outcome).loc[2020:])
    shares = values_of(results, "hiv_infection_source", scenario="baseline", year=2000)
    assert shares.sum() == pytest.approx(1)


def test_every_outcome_of_hiv_is_reported_once_and_is_not_zero(results):
    assert not results.table.duplicated(["scenario", *KEY_COLUMNS]).any()
    largest = results.table.groupby("outcome").value.max()
    model = results.project.model
    for name in {outcome.name for outcome in model.outcomes} - outcomes_without_hiv(model):
        assert largest[name] > 0, name


def infections_by_sex(project, **values):
    tallies = history_of(project, 110, population=30_000, **values).tallies
    return tallies.hiv_infections[:, ACUTE:].sum(axis=(0, 1, 3))


def test_perfect_condoms_stop_hiv_and_perfect_circumcision_spares_men(epidemic):
    always = [(kind, 1970, 1) for kind in ("stable", "casual", "paid")]
    assert infections_by_sex(epidemic).min() > 100
    assert not infections_by_sex(with_rows(epidemic, hiv.CONDOMS, always), condom_efficacy=1).any()
    circumcised = with_rows(epidemic, hiv.CIRCUMCISION, [(1970, 1)])
    assert infections_by_sex(circumcised, circumcision_efficacy=1)[MALE] == 0


def test_a_change_in_behaviour_scales_paid_contacts(epidemic):
    halved = with_rows(epidemic, hiv.BEHAVIOUR_CHANGE, [(1900, 1), (1901, 0.5)])
    contacts = history_of(halved, 40, population=60_000).tallies.new_partners[:, SELLING].sum(1)
    assert contacts[22:].mean() / contacts[2:20].mean() == pytest.approx(0.5, rel=0.1)


def test_every_input_about_hiv_reaches_the_engine(epidemic):
    before = engine_inputs(epidemic)
    others = {"late": "latent", "latent": "late", "acute": "late", "yes": "no", None: 2030}
    for spec in set(hiv.TABLES) - {hiv.PREVALENCE_TARGETS, hiv.RISK_RATIO_TARGET, hiv.OBSERVED}:
        column = spec.columns[0].name
        for row in epidemic.tables[spec]:
            name, value = address_of(spec, row.key, column), row.cells[column]
            if name != "fit_window_last_year":
                value = others[value] if value in others else value * 0.99 or 0.1
                assert engine_inputs(epidemic.with_values({name: value})) != before, name


def test_hiv_cannot_arrive_before_burn_in_starts(epidemic):
    with pytest.raises(InputError, match="expected 1972 or later, since burn-in starts in 1970"):
        stagesim.run(epidemic.with_values({"burn_in_years": 10, "hiv_seeding_year": 1960}))


def test_headlines_are_of_today_and_leave_out_hiv_where_it_is_untouched(results):
    said = {name: sentence(results, run) for name, run in results.runs.items()}
    assert "of adults have HIV in 2025" in said["baseline"]
    assert "cervical cancer in 2025" in said["baseline"]
    assert "more HIV deaths" in said["art_frozen"]
    assert "HIV" not in said["girls_80"]


def test_a_risk_ratio_far_from_the_published_ones_is_warned_of(epidemic):
    strong = {f"hiv_effects[lesion_progression,{s}]": 10 for s in ("latent", "on_art")}
    project = epidemic.with_values(strong | {"hiv_lesion_effects_power": 1})
    run = stagesim.run(project, sets=1, population=20_000, years=1).reference
    ratio = run.results.value("cancer_risk_ratio_hiv_window", sex="female")
    notes = list(hiv_display.notes(run))
    assert ratio > 8
    assert f"{ratio:.1f} times the risk" in next(note.text for note in notes if note.is_warning)
    assert any("is a target, and so is not a prediction" in note.text for note in notes)


def test_too_much_hpv_with_hiv_is_a_warning_only_where_women_are_screened(results):
    for name in ("baseline", "screen_hiv"):
        (note,) = (n for n in hiv_display.notes(results.runs[name]) if "too many" in n.text)
        assert note.is_warning == (name == "screen_hiv")


def test_hiv_acts_on_persistent_infection_and_on_every_phase_of_cin3(epidemic):
    effects = {"hpv_clearance": 0.5, "lesion_progression": 4, "lesion_regression": 0.25}
    cells = {f"hiv_effects[{e},late]": v for e, v in (effects | {"cin3_to_cancer": 9}).items()}
    tables = epidemic.with_values(cells | {"hiv_lesion_effects_power": 0.5}).tables
    late = build_rates(tables).hiv_effect[LATE]
    assert late[:, PROGRESS].tolist() == [2, 2, 2, 2, 3, 3, 3]
    assert late[:4, CLEAR].tolist() == [0.5] * 4
    assert late[INFECTED, PERSIST] == 1


def test_the_share_of_contacts_that_can_pass_hpv_does_not_act_on_hiv(epidemic):
    few, many = (
        history_of(epidemic, 115, population=10_000, share_of_paid_contacts_passing_hpv=s).tallies
        for s in (0.1, 0.8)
    )
    assert few.hiv_infections.sum() > 1000
    assert few.hiv_infections.sum() == pytest.approx(many.hiv_infections.sum(), rel=0.1)
    assert few.infections[100:, MALE].sum() < 0.7 * many.infections[100:, MALE].sum()
