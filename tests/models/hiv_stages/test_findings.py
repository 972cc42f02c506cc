"""The paper's findings, in percentage points."""

from dataclasses import replace

import numpy as np
import pytest

from tests.helpers import CITIES
from tests.models.hiv_stages.cities import (
    KISUMU,
    YAOUNDE,
    parameters_of,
    runs_of,
    shares,
    solved_shares,
)

ACUTE, LATENT, LATE = range(3)


@pytest.mark.parametrize(
    ("city", "published", "tolerance"), [(KISUMU, (17, 51, 32), 3), (YAOUNDE, (25, 44, 31), 5)]
)
def test_headline_shares_are_near_the_published_ones(city, published, tolerance):
    assert shares(runs_of(city)["baseline"]) == pytest.approx(published, abs=tolerance)


def test_the_acute_stage_matters_more_in_yaounde():
    kisumu, yaounde = (shares(runs_of(city)["baseline"])[ACUTE] for city in CITIES)
    assert yaounde - kisumu > 3


@pytest.mark.parametrize("city", CITIES)
def test_in_every_structure_latent_is_largest_but_does_not_dominate(city):
    baseline = shares(runs_of(city)["baseline"])
    assert len(runs_of(city)) == 7
    for each in map(shares, runs_of(city).values()):
        assert each[LATENT] == each.max() < 60
        assert each == pytest.approx(baseline, abs=5)


@pytest.mark.parametrize("city", CITIES)
def test_acute_matters_early_and_late_later_while_latent_stays_near_a_half(city):
    results = runs_of(city)["baseline"]
    yearly = np.array([shares(results, "instantaneous_share", y) for y in range(1980, 2008)])
    assert yearly[0, ACUTE] - yearly[-1, ACUTE] > 15
    assert yearly[-1, LATE] - yearly[0, LATE] > 10
    assert 40 < yearly[:, LATENT].min() < yearly[:, LATENT].max() < 56


@pytest.mark.parametrize("city", CITIES)
@pytest.mark.parametrize("stage", [ACUTE, LATENT, LATE])
def test_the_stage_of_the_first_cases_is_immaterial(city, stage):
    p = parameters_of(city)
    all_in_one = solved_shares(replace(p, initial_stage_shares=np.eye(3)[stage]))
    assert 0 < abs(all_in_one - solved_shares(p)).max() < 1
