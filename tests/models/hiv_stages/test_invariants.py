from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import cumulative_simpson

import stagesim_gui as stagesim
from stagesim_gui import InputError
from stagesim_gui.models.hiv_stages import tables as specs
from stagesim_gui.models.hiv_stages.parameters import build_parameters, mixing_matrix, r0_by_stage
from stagesim_gui.models.hiv_stages.solver import solve
from tests.helpers import assert_as_printed, example, with_rows
from tests.models.hiv_stages.cities import (
    KISUMU,
    YEARS,
    base_of,
    parameters_of,
    run,
    runs_of,
    shares,
)
from tests.models.hiv_stages.plain import plain_prevalence


@st.composite
def settings_of_any_shape(draw):
    rng, n = np.random.default_rng(draw(st.integers(0, 10**6))), draw(st.integers(1, 8))
    lengths, effect = np.exp(rng.uniform(-2, 4, (n, n))), draw(st.sampled_from([0, 1]))
    multipliers = [np.ones(n), np.ones(n)]
    multipliers[effect] = rng.uniform(0, 3, n)
    return replace(
        parameters_of(KISUMU),
        assortativity=draw(st.sampled_from([0, 0.3, 1])),
        group_sizes=rng.dirichlet(np.full(n, 3)),
        partners_a_year=np.exp(rng.uniform(-1, 5, n)),
        partnership_months=np.minimum(lengths, lengths.T),
        cofactor_fractions=rng.choice([0, 0.4, 1], n),
        cofactor_susceptibility=multipliers[0],
        cofactor_infectiousness=multipliers[1],
        art_start_year=draw(st.sampled_from([np.inf, 1995.3])),
    )


def with_cofactor(fraction, susceptibility, infectiousness):
    rows = [(group, fraction, susceptibility, infectiousness) for group in range(1, 5)]
    return with_rows(base_of(KISUMU), specs.COFACTORS, rows)


def assert_same(first, second):
    for name in ("year", "value"):
        np.testing.assert_allclose(first.numbers[name], second.numbers[name], rtol=1e-6)


@settings(max_examples=15)
@given(settings_of_any_shape())
def test_it_agrees_with_scipy_on_plain_equations(p):
    expected = plain_prevalence(p, YEARS, "DOP853", 1e-11)
    course = solve(p, YEARS)
    np.testing.assert_allclose(course.prevalence[np.isin(course.times, YEARS)], expected, rtol=1e-6)


@settings(max_examples=30)
@given(settings_of_any_shape())
def test_people_and_partnerships_are_accounted_for(p):
    course = solve(p, np.linspace(1970, 2007, 37 * 100 + 1))
    assert (course.group_populations > 0).all()
    people = course.group_populations.sum(axis=1)
    entered = cumulative_simpson(p.exit_rate * (1 - people), x=course.times, initial=0)
    np.testing.assert_allclose(people, 1 + entered - course.hiv_deaths.cumsum(), atol=1e-6)
    for populations in course.group_populations[::900]:
        mixing = mixing_matrix(p, populations)
        formed = (p.partners_a_year * populations)[:, None] * mixing
        np.testing.assert_allclose(mixing.sum(axis=1), 1)
        np.testing.assert_allclose(formed, formed.T)


def test_shares_add_up_and_counters_never_fall():
    table = stagesim.run(example(KISUMU).with_values({"art_enabled": "yes"})).table
    for outcome in ("instantaneous_share", "cumulative_share"):
        totals = table[table.outcome == outcome].groupby(["scenario", "year"]).value.sum()
        np.testing.assert_allclose(totals, 1)
    counters = table[table.outcome.isin(["cumulative_infections", "cumulative_hiv_deaths"])]
    steps = counters.dropna(subset="year").groupby(["scenario", "outcome"]).value.diff()
    assert (steps.dropna() > 0).all()


def test_with_no_infection_nothing_changes_and_shares_are_undefined():
    results = run(base_of(KISUMU), initial_prevalence=0)
    assert results.value("hiv_prevalence", 2007) == 0
    assert results.value("population", 2007) == pytest.approx(200_000, rel=1e-12)
    assert np.isnan([shares(results), shares(results, "instantaneous_share", 2000)]).all()


@pytest.mark.parametrize("stage", specs.STAGES)
def test_a_stage_that_cannot_transmit_has_no_share(stage):
    results = run(base_of(KISUMU), **{f"p_act_{stage}": 0})
    assert results.value("cumulative_share", group=stage) == 0


def test_the_population_scales_counts_only():
    usual, tripled = (stagesim.run(base_of(KISUMU), population=n).table for n in (200_000, 600_000))
    np.testing.assert_allclose(tripled.value, usual.value * np.where(usual.unit == "people", 3, 1))


@pytest.mark.parametrize("cofactor", [(0, 3, 1), (0, 1, 3), (0.5, 1, 1)])
def test_a_cofactor_that_nobody_has_or_that_does_nothing_gives_the_baseline(cofactor):
    assert_same(run(with_cofactor(*cofactor)), runs_of(KISUMU)["baseline"])


@pytest.mark.parametrize("cofactor", [(1, 1.5, 1), (1, 1, 1.5)])
def test_a_cofactor_that_everyone_has_multiplies_transmission(cofactor):
    base = base_of(KISUMU)
    raised = {f"p_act_{stage}": 1.5 * base.value(f"p_act_{stage}") for stage in specs.STAGES}
    assert_same(run(with_cofactor(*cofactor)), run(base, **raised))


def one_group(rate=4, months=6):
    values = {"n_groups": 1, "group_sizes[1]": 1, "partner_rates[1]": rate}
    return base_of(KISUMU).with_values({**values, "partnership_months[1,1]": months})


@pytest.mark.parametrize("assortativity", [0, 0.6, 1])
def test_any_number_of_equal_groups_acts_as_one(assortativity):
    groups = range(1, 13)
    project = with_rows(one_group(), specs.GROUP_SIZES, [(g, g / 78) for g in groups])
    project = with_rows(project, specs.PARTNER_RATES, [(g, 4) for g in groups])
    pairs = [(g, other, 6) for g in groups for other in groups if g <= other]
    project = with_rows(project, specs.PARTNERSHIP_LENGTHS, pairs)
    many, one = run(project, n_groups=12, assortativity=assortativity), run(one_group())
    for outcome, year in (("hiv_prevalence", 2007), ("hiv_incidence", 1990), ("r0", None)):
        assert many.value(outcome, year) == pytest.approx(one.value(outcome, year), rel=1e-6)


@pytest.mark.parametrize("r0", [0.95, 1.05])
def test_r0_scales_with_partner_rates_and_decides_whether_an_epidemic_grows(r0):
    p = parameters_of(KISUMU, "hsv2_like")
    rates = p.partners_a_year * r0 / r0_by_stage(p).sum()
    p = replace(p, partners_a_year=rates, initial_prevalence=1e-12)
    assert r0_by_stage(p).sum() == pytest.approx(r0)
    earlier, later = solve(p, np.array([2200.0, 2300.0])).prevalence[-2:]
    assert (later > earlier) == (r0 > 1)


def test_one_group_tends_to_its_closed_form():
    results = run(one_group(), end_year=2300)
    assert_as_printed(results.value("r0"), "2.7013")
    assert_as_printed(results.value("hiv_prevalence", 2300), "62.98", scale=100)
    assert_as_printed(shares(results, "instantaneous_share", 2300), "15.20 47.24 37.57")
    assert_as_printed(shares(results, "r0") / results.value("r0"), "15.20 47.24 37.57")


def test_treatment_changes_nothing_before_it_starts_or_if_nobody_takes_it():
    baseline, base = runs_of(KISUMU)["baseline"], base_of(KISUMU).with_values({"art_enabled": "y"})
    treated, untaken = run(base), run(base, art_rate_latent=0, art_rate_late=0)
    for results, when in ((treated, 2004), (untaken, 2007)):
        for outcome, year in (("hiv_incidence", when), ("r0", None), ("fit_score", None)):
            assert results.value(outcome, year) == pytest.approx(baseline.value(outcome, year))
    assert treated.value("hiv_incidence", 2005) < 0.9 * baseline.value("hiv_incidence", 2005)


@pytest.mark.parametrize(
    "values", [{"duration_acute": 0.01}, {"partner_rates[4]": 50_000}, {"p_act_acute": 1}]
)
def test_fast_rates_are_still_solved_accurately(values):
    p = build_parameters(base_of(KISUMU).with_values(values).tables)
    expected = plain_prevalence(p, YEARS, "LSODA", 1e-11)
    np.testing.assert_allclose(solve(p, YEARS).prevalence, expected, rtol=1e-6)


@pytest.mark.parametrize("name", ["duration_acute", "active_lifespan"])
def test_rates_too_extreme_for_the_solver_are_refused(name):
    with pytest.raises(InputError, match=f"cannot hold its accuracy.*comes from {name}"):
        run(base_of(KISUMU), **{name: 1e-9})
