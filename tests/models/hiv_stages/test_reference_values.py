"""Values that were computed from the same equations and inputs by another program."""

from dataclasses import replace

import numpy as np
import pytest

from stagesim_gui.models.hiv_stages import tables as specs
from stagesim_gui.models.hiv_stages.parameters import mixing_matrix, transmission_per_partnership
from tests.helpers import CITIES, assert_as_printed, with_rows
from tests.models.hiv_stages.cities import (
    KISUMU,
    YAOUNDE,
    base_of,
    parameters_of,
    run,
    runs_of,
    shares,
    solved_shares,
)

BASELINE = {
    KISUMU: {
        "headline": "15.24 51.95 32.80",
        "prevalence": "0.733 15.456 24.878 27.899",
        "incidence": "0.383 4.018 4.277 4.501",
        "in 1980": "42.08 41.11 16.81",
        "in 2007": "8.10 54.01 37.89",
        "by group": "20.05 13.72 82.43 74.48",
        "people": "144296 133368",
        "r0": "3.379 0.455 1.669 1.256",
        "mixing": "0.2557 0.0276 0.3024 0.4143",
        "fit": "15.14 0.145",
    },
    YAOUNDE: {
        "headline": "21.05 48.78 30.17",
        "prevalence": "0.190 1.501 5.945 13.200",
        "incidence": "0.057 0.455 1.504 2.381",
        "in 1980": "30.90 44.83 24.28",
        "in 2007": "13.07 51.56 35.37",
        "by group": "2.11 2.51 24.73 33.89",
        "people": "460099 123557",
        "r0": "2.265 0.322 1.100 0.843",
        "mixing": "0.2413 0.0340 0.2631 0.4615",
        "fit": "13.03 -0.190",
    },
}

# For each city: the three headline shares, prevalence in 1998 and the fit score.
SCENARIOS = {
    "three_groups": ("19.59 49.40 31.01 26.12 21.48", "19.70 49.55 30.76 5.94 12.30"),
    "two_groups": ("17.99 48.70 33.30 24.68 14.88", "24.65 45.04 30.30 6.19 14.08"),
    "circumcision_like": ("16.32 50.64 33.03 24.86 17.66", "21.89 47.78 30.34 5.92 14.73"),
    "hsv2_like": ("14.60 53.62 31.78 24.94 13.84", "18.19 52.10 29.71 5.96 12.17"),
    "bacterial_sti_like": ("14.64 52.62 32.74 24.87 13.46", "19.78 49.97 30.25 5.95 12.04"),
    "hsv2_like_infectiousness": ("13.50 54.62 31.88 24.89 13.46", "18.46 51.88 29.66 5.97 11.99"),
}

# Kisumu at the low and the high end, then Yaoundé.
RANGE_ENDS = {
    "partner rates": "17.21 51.01 31.78 13.87 52.75 33.38 24.02 47.15 28.83 17.77 50.23 32.00",
    "lengths": "17.59 50.27 32.14 13.55 53.48 32.98 24.63 46.57 28.81 17.46 50.83 31.71",
    "group sizes": "14.49 52.69 32.82 15.97 51.27 32.75 20.49 49.33 30.19 21.53 48.32 30.15",
    "assortativity": "15.41 51.84 32.75 15.09 52.08 32.84 21.70 48.51 29.79 20.42 49.03 30.55",
    "survival": "15.56 43.96 40.48 15.16 55.04 29.80 21.13 41.58 37.28 21.01 51.56 27.43",
}


@pytest.mark.parametrize("city", CITIES)
def test_baseline(city):
    results, expected, p = runs_of(city)["baseline"], BASELINE[city], parameters_of(city)
    years, value = (1980, 1990, 1998, 2007), results.value
    found = {
        "headline": shares(results),
        "prevalence": [100 * value("hiv_prevalence", year) for year in years],
        "incidence": [value("hiv_incidence", year) for year in years],
        "in 1980": shares(results, "instantaneous_share", 1980),
        "in 2007": shares(results, "instantaneous_share", 2007),
        "by group": [100 * value("hiv_prevalence", 1998, group=f"group_{g}") for g in range(1, 5)],
        "people": [value("population", 2007), value("cumulative_infections")],
        "r0": [value("r0"), *shares(results, "r0") / 100],
        "mixing": mixing_matrix(p, p.group_sizes)[0],
        "fit": [value("fit_score"), value("antenatal_offset")],
    }
    for name, printed in expected.items():
        assert_as_printed(found[name], printed)


def test_transmission_in_the_longest_and_the_shortest_partnership():
    chances = transmission_per_partnership(parameters_of(KISUMU))[0, ..., :3]
    assert_as_printed(chances[0, 0], "0.99580 0.34464 0.76174")
    assert_as_printed(chances[3, 3], "0.028105 0.002198 0.007443")


@pytest.mark.parametrize("scenario", SCENARIOS)
def test_structural_scenario(scenario):
    for city, printed in zip(CITIES, SCENARIOS[scenario], strict=True):
        results = runs_of(city)[scenario]
        prevalence = 100 * results.value("hiv_prevalence", 1998)
        assert_as_printed([*shares(results), prevalence, results.value("fit_score")], printed)


@pytest.mark.parametrize(("city", "printed"), [(KISUMU, "37.1"), (YAOUNDE, "21.7")])
def test_a_cofactor_without_refitting(city, printed):
    project = with_rows(base_of(city), specs.COFACTORS, [(g, 0.5, 2, 1) for g in range(1, 5)])
    assert_as_printed(run(project).value("hiv_prevalence", 1998), printed, scale=100)


def shares_at(city, factor, end):
    p, k = parameters_of(city), (0.85, 1.15)[end]
    if factor == "survival":
        return shares(run(base_of(city), duration_latent=(7.5, 11)[end] - 2.5 / 12 - 2))
    higher = k * p.group_sizes[1:]
    change = {
        "partner rates": {"partners_a_year": k * p.partners_a_year},
        "lengths": {"partnership_months": k * p.partnership_months},
        "group sizes": {"group_sizes": np.array([1 - higher.sum(), *higher])},
        "assortativity": {"assortativity": k * p.assortativity},
    }
    return solved_shares(replace(p, **change[factor]))


@pytest.mark.parametrize("factor", RANGE_ENDS)
def test_the_ends_of_each_sensitivity_range(factor):
    found = [shares_at(city, factor, end) for city in CITIES for end in (0, 1)]
    assert_as_printed(np.ravel(found), RANGE_ENDS[factor])


@pytest.mark.parametrize(
    ("city", "treated", "untreated"),
    [
        (KISUMU, "20.411 1.150 74.77", "28.270 4.582"),
        (YAOUNDE, "11.087 0.535 73.18", "16.908 2.425"),
    ],
)
def test_treatment_in_2020(city, treated, untreated):
    def figures(art_enabled):
        value = run(base_of(city), end_year=2020, art_enabled=art_enabled).value
        prevalence, coverage = (100 * value(n, 2020) for n in ("hiv_prevalence", "art_coverage"))
        return prevalence, value("hiv_incidence", 2020), coverage

    assert_as_printed(figures("yes"), treated)
    assert_as_printed(figures("no")[:2], untreated)
