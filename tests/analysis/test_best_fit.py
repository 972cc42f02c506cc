import numpy as np
import pytest

import stagesim_gui as stagesim
from stagesim_gui import InputError
from stagesim_gui.analysis.calibration.calibrate import calibrate_project
from stagesim_gui.analysis.calibration.options import CalibrationOptions
from stagesim_gui.cli.main import main
from stagesim_gui.models.hiv_stages import tables as specs
from stagesim_gui.results.notes import notes_of
from tests.helpers import CITIES, example, with_rows
from tests.models.art_policy.countries import ESWATINI, TANZANIA, run
from tests.models.hiv_stages import cities
from tests.project.test_scenarios import with_scenario

RATES = [f"partner_rates[{group}]" for group in range(1, 5)]


def calibrated(project, **options):
    return calibrate_project(project, CalibrationOptions(**options)).applied_to(project)


@pytest.mark.parametrize("city", CITIES)
def test_every_structure_is_refitted_as_well_as_the_bundled_rates(city, tmp_path):
    spoilt = [argument for name in RATES for argument in ("--set", f"{name}=1")]
    assert main(["calibrate", city, "--out", str(tmp_path), *spoilt]) == 0
    results = stagesim.run(tmp_path / "calibrated.stagesim")
    for name, each in results.runs.items():
        assert (
            each.results.value("fit_score") <= cities.runs_of(city)[name].value("fit_score") + 0.25
        )
        groups = range(1, int(each.tables.number("n_groups")) + 1)
        rates = [each.tables[specs.PARTNER_RATES].row(group).number("rate") for group in groups]
        assert rates == sorted(rates)
    assert any(note.text.startswith("Partner rates are fitted") for note in notes_of(results))


def test_observations_made_from_known_values_give_those_values_back():
    base, truth = cities.base_of(cities.KISUMU), dict(zip(RATES, (0.5, 1.2, 7, 80), strict=True))
    known = cities.run(base, **truth, initial_prevalence=0.001)
    rows = [
        (kind, kind, year, known.value("hiv_prevalence", year, **where), None, None, 10**9, "yes")
        for year in range(1972, 2008, 2)
        for kind, where in (("population_survey", {}), ("sex_worker_survey", {"group": "group_4"}))
    ]
    prior = {
        "adults[initial_prevalence].prior_low": 1e-5,
        "adults[initial_prevalence].prior_high": 0.01,
    }
    # Prevalence can hardly tell the two lowest groups apart, so the second is given.
    project = with_rows(base, specs.OBSERVED_PREVALENCE, rows).with_values({**prior, RATES[1]: 1.2})
    fitted = calibrated(project, fit=[RATES[0], *RATES[2:], "initial_prevalence"])
    assert {name: fitted.value(name) for name in truth} == pytest.approx(truth, rel=0.05)
    assert fitted.value("initial_prevalence") == pytest.approx(0.001, rel=0.01)
    assert cities.shares(cities.run(fitted)) == pytest.approx(cities.shares(known), abs=0.1)


def test_only_what_is_chosen_moves_and_a_scenario_is_refitted_only_if_asked():
    project = with_scenario(cities.base_of(cities.KISUMU), "mine", p_act_late=0.0028)
    assert len(calibrated(project, fit=RATES[2:]).applied["mine"].changes) == 1
    refitted = calibrated(project, fit=RATES[2:], scenarios=["mine"])
    assert [change.address for change in refitted.applied["mine"].changes][1:] == RATES[2:]
    assert [refitted.value(name) for name in RATES[:2]] == [project.value(n) for n in RATES[:2]]
    before, after = (stagesim.run(p).runs["mine"].results for p in (project, refitted))
    assert after.value("fit_score") < before.value("fit_score") - 10


def test_the_direct_solution_meets_both_targets_exactly():
    targets = {"target_incidence": 0.12, "target_in_need": 60_000}
    results = run(calibrated(example(ESWATINI).with_values(targets)))["aid_freeze"]
    found = results.value("incidence_with_entrants", 2008), results.value("in_need", 2013)
    assert found == pytest.approx(tuple(targets.values()), rel=1e-5)


def test_the_direct_solution_gives_back_the_scales_that_made_its_targets():
    results = run(example(TANZANIA), infection_scale=0.7, progression_scale=1.1)["aid_freeze"]
    targets = {
        "target_incidence": results.value("incidence_with_entrants", 2004),
        "target_in_need": results.value("in_need", 2009),
    }
    fitted = calibrated(example(TANZANIA).with_values(targets))
    np.testing.assert_allclose(
        [fitted.value(f"{n}_scale") for n in ("infection", "progression")], [0.7, 1.1]
    )


@pytest.mark.parametrize(
    ("targets", "is_complete", "warning"),
    [
        ({"target_incidence": 0.001}, False, "” would be negative"),
        ({"target_incidence": 0.3}, True, "” is above 1"),
        ({"target_in_need": 110_000}, True, "a chance is capped for"),
    ],
)
def test_an_implausible_direct_solution_is_warned_of(targets, is_complete, warning):
    found = calibrate_project(example(ESWATINI).with_values(targets), CalibrationOptions())
    assert (found.is_complete, bool(found.best_values)) == (is_complete, is_complete)
    assert warning in "\n".join(found.report)


def test_with_nothing_to_fit_to_it_says_what_to_give():
    with pytest.raises(InputError, match="Give a target in the table 'Calibration targets'"):
        calibrated(example(ESWATINI))
    with pytest.raises(InputError, match="Mark some observations"):
        calibrated(with_rows(example(cities.KISUMU), specs.OBSERVED_PREVALENCE, []))


def test_a_prior_from_zero_and_a_rate_that_some_scenarios_lack_can_be_fitted():
    prior = {f"{RATES[3]}.prior_low": 0, f"{RATES[3]}.prior_high": 500, RATES[3]: 20}
    found = calibrate_project(
        example(cities.KISUMU).with_values(prior), CalibrationOptions(fit=RATES[3:])
    )
    assert found.scores["baseline"] == pytest.approx(15.14, abs=0.01)
    assert "two_groups" not in found.scores


def test_the_change_that_defines_a_scenario_is_not_fitted_away():
    prior = {"mixing[assortativity].prior_low": 0.1, "mixing[assortativity].prior_high": 0.9}
    project = with_scenario(
        cities.base_of(cities.KISUMU).with_values(prior), "random", assortativity=0.0
    )
    fitted = calibrated(project, fit=["assortativity", RATES[2]], scenarios=["random"])
    assert fitted.applied["random"].tables.number("assortativity") == 0


@pytest.mark.parametrize("change", [{"assortativity": 0.5}, {"start_year": 1960}])
def test_the_note_on_refitting_follows_changes_and_refits(change):
    project = cities.base_of(cities.KISUMU).with_values(change)
    runs = map(stagesim.run, (project, calibrated(project)))
    before, after = (" ".join(note.text for note in notes_of(run)) for run in runs)
    assert ("out of date" in before, "out of date" in after) == (True, False)
    assert ("not refitted" in before, "are fitted" in after) == (True, True)
