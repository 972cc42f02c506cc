"""The user's own figures, in their terms, become tables."""

import numpy as np
import pytest

import stagesim_gui as stagesim
from stagesim_gui.project.own_figures import as_another_place, with_own_figures
from stagesim_gui.tables.ages import AgeBand
from tests.helpers import example

SURVEY = {"hpv_prevalence": 20.0, "survey_ages": AgeBand(30, 49), "survey_women": 100.0}


@pytest.fixture(scope="module")
def kenya():
    return stagesim.load("hpv/kenya")


def given(project, title=None, **figures):
    figures = {name: float(x) if isinstance(x, int) else x for name, x in figures.items()}
    return with_own_figures(project, figures, title or project.title, "Our registry")


def now(project):
    return {f.field.name: f.now(project.tables) for f in project.model.countries.own_figures}


def ranges(project):
    return {t.name: np.array([t.low, t.high]) for t in project.model.targets(project.tables)}


def notes(project):
    return " ".join(note.text for note in project.model.countries.notes(project.tables))


@pytest.mark.parametrize("name", ["hpv/kenya", "hpv/uganda"])
def test_every_figure_reads_back_as_it_was_given_and_survives_saving(name, tmp_path):
    plain = {"incidence": 25, "mortality": 12, "debut": 20.5, "population": 2_000_000}
    plain |= {"vaccine_price_per_dose": 3, "vaccine_delivery_per_dose": 2, "cost_hpv_test": 900}
    shares = {"types_16_18": 75, "treated": 45, "coverage": 70}
    shares |= {"ever_screened": 40, "recently_screened": 20}
    project = given(stagesim.load(name), "A province", **plain, **shares, **SURVEY)
    expected = {**plain, **{name: share / 100 for name, share in shares.items()}}
    assert {name: now(project)[name] for name in expected} == pytest.approx(expected, rel=0.004)
    stagesim.export(project, tmp_path / "own.stagesim")
    assert stagesim.check(tmp_path / "own.stagesim") == project.digest


def test_half_the_incidence_halves_the_targets_that_follow_from_it(kenya):
    half = given(kenya, incidence=now(kenya)["incidence"] / 2)
    before, after = ranges(kenya), ranges(half)
    for name in ("cancer_incidence_asr", "cancer_mortality_asr", "cancer_incidence at 50 to 54"):
        assert after[name].mean() == pytest.approx(before[name].mean() / 2, rel=0.03)
    prevalence = "hpv_prevalence high_risk at 45 to 49"
    assert after[prevalence] == pytest.approx(before[prevalence] * 0.5**1.045, rel=0.01)
    assert "Your own: incidence of cancer, cancer mortality." in notes(half)


def test_a_small_survey_gets_its_sampling_error_and_later_incidence_leaves_it_alone(kenya):
    project = given(given(kenya, **SURVEY), incidence=10)
    found = {name: ends for name, ends in ranges(project).items() if name.startswith("hpv_prev")}
    assert list(found) == ["hpv_prevalence high_risk at 30 to 49"]
    assert next(iter(found.values())) == pytest.approx([0.2 - 0.0784, 0.2 + 0.0784])


def test_a_province_has_its_share_of_every_age_and_nothing_passes_as_its_own(kenya):
    project, cell = given(kenya, "Kisumu", population_share=2.5), "national_population[2050,40-44]"
    assert project.value(f"{cell}.female") == round(0.025 * kenya.value(f"{cell}.female"))
    assert "National" in notes(kenya)
    assert "National" not in notes(project)
    assert "still another place's" in notes(as_another_place(kenya, "Kisumu"))
    assert "still another place's" not in notes(project)


def test_coverage_and_prices_keep_the_sets_in_date_and_reach_the_current_programme():
    uganda = example("hpv/uganda")
    project = given(uganda, coverage=40, cost_hpv_test=5)
    coverage = project.applied["current_programme"].tables.by_name["vaccination_coverage"]
    assert coverage.numbers("coverage").max() == pytest.approx(0.4)
    assert not project.changed_since_calibration
    assert given(uganda, incidence=40).changed_since_calibration


@pytest.mark.parametrize(
    ("title", "figures", "message"),
    [
        (None, {"population_share": 10}, "a name of its own"),
        ("Coast", {"population_share": 10, "population": 5000}, "not both"),
        (None, {"hpv_prevalence": 10}, "its ages and its size"),
        (None, {**SURVEY, "survey_ages": AgeBand(2, 9)}, "starts from age 10"),
        (None, {"incidence": 10, "mortality": 12}, "above the incidence, 10.0"),
        (None, {"ever_screened": 10, "recently_screened": 12}, "than ever"),
    ],
)
def test_figures_that_cannot_all_hold_are_refused(kenya, title, figures, message):
    with pytest.raises(stagesim.InputError, match=message):
        given(kenya, title, **figures)
