"""A country's tables give back the published figures from which they were made."""

from functools import cache

import numpy as np
import pytest

import stagesim_gui as stagesim
from stagesim_gui.analysis.calibration.options import fittable
from stagesim_gui.models.hpv.countries import (
    cancer,
    mixing,
    own_cancer,
    own_people,
    screening_today,
)
from stagesim_gui.models.hpv.countries.figures import all_countries
from stagesim_gui.models.hpv.parameters import observations
from tests.helpers import COUNTRIES, example

country = cache(lambda name: stagesim.load(f"hpv/{name}"))


def ranges(name):
    project = country(name)
    return {t.name: (t.low, t.high) for t in project.model.targets(project.tables)}


def had_sex_by(name, *ages):
    tables = country(name).tables
    hazard = np.cumsum(tables.by_name["debut_rates"].numbers("L0"))
    ever = 1 - tables.number("never_sex_share_female")
    return [ever * (1 - np.exp(-hazard[age - 11])) for age in ages]


def test_debut_gives_the_shares_of_kenyas_survey_of_2014():
    expected = [0.151, 0.503, 0.704, 0.82, 0.897]
    assert had_sex_by("kenya", 15, 18, 20, 22, 25) == pytest.approx(expected, abs=1e-3)


def test_with_no_survey_debut_follows_marriage_and_is_no_target():
    assert np.mean(had_sex_by("china", 27, 28)) == pytest.approx(0.853, abs=0.02)  # In a union.
    assert not any(name.startswith("ever_had_sex") for name in ranges("china"))
    assert {row.text("basis") for row in country("china").tables.by_name["debut_rates"]} == {
        "assumed"
    }


def test_mixing_agrees_with_couples_drawn_one_by_one():
    rng, mean, deviation = np.random.default_rng(1), 4.4, 3.7
    shape = ((mean + 6) / deviation) ** 2
    men = rng.uniform(25, 30, 400_000) - 6 + rng.gamma(shape, (mean + 6) / shape, 400_000)
    drawn = np.histogram(men, [*range(10, 70, 5), 200])[0] / len(men)
    row = dict(mixing.mixing_tables(mean, deviation))["age_mixing_L0_L1"][3]
    assert [row[f"men_{age}"] for age in range(10, 70, 5)] == pytest.approx(drawn, abs=0.003)


@pytest.mark.parametrize(
    ("name", "ever", "recent"), [("brazil", 0.58, 0.41), ("kenya", 0.17, 0.13)]
)
def test_todays_screening_gives_whos_coverage_at_30_to_49(name, ever, recent):
    tables = country(name).tables
    found = [own_people.screened(years, tables) for years in (np.inf, 5)]
    assert found == pytest.approx([ever, recent], abs=0.003)


@pytest.mark.parametrize(("ever", "recent"), [(0, 0), (0.01, 0.01), (0.5, 0), (1, 0.1), (1, 1)])
def test_screening_habits_are_shares_whatever_is_reported(ever, recent):
    total, levels = screening_today.screening_habits(ever, recent)
    assert ever <= total <= 1
    assert min(levels, default=0) >= 0
    assert sum(levels) == pytest.approx(1 if ever else 0)


def test_the_rates_by_age_give_globocans_standardised_incidence():
    found = own_cancer.world_rate(observations.OBSERVED_INCIDENCE, country("kenya").tables)
    assert found == pytest.approx(np.mean([33.8, 31.3, 32.8]), abs=0.1)


def test_a_type_share_has_a_margin_of_15_per_cent_or_4_points():
    found = ranges("kenya")
    assert found["cancer_type_share 16"] == pytest.approx((0.48 * 0.85, 0.48 * 1.15))
    assert found["cancer_type_share HRNC"] == pytest.approx((0.05, 0.13))


def test_erratic_bands_are_pooled_and_a_far_edition_is_left_out():
    assert "cancer_incidence at 55 to 74" in ranges("montenegro")
    assert "cancer_incidence at 55 to 59" in ranges("kenya")
    used = cancer.editions(all_countries()["MNE"], cancer.INCIDENCE)
    assert [row["edition"] for row in used] == ["2018", "2022"]  # 2020 has twice their rate.


def test_every_examples_sets_lie_within_a_countrys_priors():
    project = country("brazil")
    priors = {prior.name: prior for prior in fittable(project, project.tables)}
    for name in COUNTRIES:
        sets = example(name).fitted_sets.parameters
        assert priors.keys() - sets.keys() == {"lost_to_follow_up"}
        assert all(priors[n].low <= min(v) and max(v) <= priors[n].high for n, v in sets.items())


def test_notes_say_what_is_regional_and_where_hiv_matters():
    def said(project):
        return " ".join(note.text for note in project.model.countries.notes(project.tables))

    assert "From a region or another place: HPV prevalence, types in cancer" in said(
        country("brazil")
    )
    assert "Assumed: age at first sex" in said(country("china"))
    assert "three wide bands" in said(country("montenegro"))
    assert "HIV is left out" in said(country("kenya"))
    for project in (country("brazil"), country("china"), example("hpv/uganda-hiv")):
        assert "HIV is left out" not in said(project)
