import json
import subprocess
import sys
import time
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import stagesim_gui as stagesim
from stagesim_gui import InputError
from stagesim_gui.analysis.calibration.calibrate import calibrate_project
from stagesim_gui.analysis.calibration.options import CalibrationOptions
from stagesim_gui.analysis.progress import CancelledError, Monitor
from stagesim_gui.cli.main import main
from stagesim_gui.models.hpv.parameters import observations as observed
from stagesim_gui.results.notes import notes_of
from tests.analysis.toy import FIRST, FITTED, IDLE, SECOND, toy
from tests.helpers import values_of, with_rows, without_costly_checks

FEW = CalibrationOptions(sets=30, fit=FITTED)


def width(values):
    return np.ptp(np.percentile(values, [10, 90]))


@pytest.fixture(scope="module")
def unbroken(uganda):
    return calibrate_project(toy(uganda), FEW)


@pytest.mark.parametrize("method", ["adaptive", "latin-hypercube"])
def test_sets_fit_twice_and_spread_along_the_ridge_that_fits(uganda, method):
    calls = []
    found = calibrate_project(toy(uganda, calls=calls), replace(FEW, method=method, sets=60))
    first, second, idle = (np.array(found.fitted_sets.parameters[name]) for name in FITTED)
    assert found.is_complete
    assert len(set(zip(first, second, strict=True))) == 60
    assert first * second == pytest.approx(np.full(60, 0.055), abs=0.0062)
    # Along the ridge, the density of the first is in proportion to 1 / itself, from 0.07 to 0.4.
    exact = 0.07 * (0.4 / 0.07) ** np.array([0.1, 0.5, 0.9])
    assert np.percentile(first, [10, 50, 90]) == pytest.approx(exact, rel=0.25)
    assert width(idle) > 0.7 * 0.8 * (0.6 - 0.1)
    assert len(set(calls)) == len(calls)
    assert sum(people == 100_000 for people, _ in calls) == found.confirming_runs >= 60
    assert (found.runs < 300) == (method == "adaptive")


def test_a_prior_that_spans_over_fivefold_is_even_in_the_logarithm(uganda):
    names = ["assortative_degree", "clearance_infection_female_age_15"]  # 1 to 100; 0.3 to 1.5
    options = CalibrationOptions(method="latin-hypercube", sets=200, runs=200, fit=names)
    drawn = calibrate_project(toy(uganda, 0, 1), options).fitted_sets.parameters
    quartiles = [np.percentile(drawn[name], [25, 50, 75]) for name in names]
    assert quartiles[0] == pytest.approx([10**0.5, 10, 10**1.5], rel=0.03)
    assert quartiles[1] == pytest.approx([0.6, 0.9, 1.2], rel=0.02)


def test_costly_checks_are_run_once_for_each_of_the_first_ten_sets(uganda, unbroken, tmp_path):
    calls = []

    def checks(tables, seed, checkpoint):
        calls.append(seed.spawn_key)
        return {"twice": 2 * tables.number(FIRST)}

    for _ in range(2):
        sets = calibrate_project(toy(uganda, checks=checks), FEW, tmp_path).fitted_sets
    assert len(calls) == 10
    assert sets.parameters == unbroken.fitted_sets.parameters
    assert sets.readings["twice"][:10] == pytest.approx(2 * np.array(sets.parameters[FIRST][:10]))
    assert sets.readings["twice"][10:] == (None,) * 20


def test_a_fault_in_the_small_run_alone_is_left_to_the_confirming_run(uganda):
    faulty = toy(uganda, fault=lambda tables: "lost a type" * (tables.number("population") < 1e5))
    assert calibrate_project(faulty, replace(FEW, sets=5)).is_complete


def test_trials_grow_when_most_have_a_fault_that_larger_ones_lack(uganda):
    calls = []
    faulty = toy(uganda, calls=calls, fault=lambda t: "lost" * (t.number("population") < 5e4))
    found = calibrate_project(faulty, FEW)
    assert [people for people, key in sorted(calls, key=lambda call: call[1])][: found.runs] == [
        *[20_000] * 40,
        *[50_000] * (found.runs - 40),
    ]
    assert "grew to 50,000 people after the first 40" in found.report[1]


def test_a_run_with_a_fault_does_not_fit(uganda):
    faulty = toy(uganda, fault=lambda tables: "lost a type" * (tables.number(IDLE) > 0.3))
    found = calibrate_project(faulty, replace(FEW, sets=15))
    assert max(found.fitted_sets.parameters[IDLE]) <= 0.3


def test_the_result_depends_on_the_seed_and_not_on_the_workers(uganda, unbroken):
    assert calibrate_project(toy(uganda), replace(FEW, workers=1)) == unbroken
    other = calibrate_project(toy(uganda), replace(FEW, seed=2))
    assert not set(other.fitted_sets.parameters[FIRST]) & set(
        unbroken.fitted_sets.parameters[FIRST]
    )


def test_after_a_cancel_and_a_torn_line_it_goes_on_to_the_same_result(uganda, unbroken, tmp_path):
    calls = []
    monitor = Monitor(on_progress=lambda step: monitor.cancel.set() if len(calls) > 45 else None)
    with pytest.raises(CancelledError):
        calibrate_project(toy(uganda, calls=calls), FEW, tmp_path, monitor)
    (journal,) = tmp_path.iterdir()
    lines = journal.read_bytes().splitlines()
    lines[5] = lines[5].replace(b": 0.", b": 1.")
    journal.write_bytes(b"\n".join(lines)[:-20] + b"\0\xff")
    calls = []
    assert calibrate_project(toy(uganda, calls=calls), FEW, tmp_path) == unbroken
    assert len(calls) == unbroken.runs + unbroken.confirming_runs - (len(lines) - 3)


def test_runs_of_other_inputs_are_not_reused(uganda, tmp_path):
    calls, options = [], replace(FEW, runs=5)
    for project in (uganda, uganda.with_values({"import_hazard": 0})):
        calibrate_project(toy(project, 0.9, 1, calls), options, tmp_path)
    assert len(calls) == 10


def test_when_nothing_fits_it_says_why_and_offers_the_nearest(uganda, small):
    found = calibrate_project(toy(uganda, 0.4, 0.45), replace(FEW, sets=5, runs=200))
    report = "\n".join(found.report)
    assert (found.is_complete, found.fitted_sets.fits, len(found.fitted_sets)) == (False, False, 5)
    assert "product: too low in 30" in report
    assert f"({FIRST}): at its upper bound, 0.4" in report
    assert f"({SECOND}): at its upper bound, 0.8" in report
    assert IDLE not in report
    results = stagesim.run(found.applied_to(small), sets=1)
    assert results.project.status.startswith("Not calibrated")
    assert any("nearest" in n.text for n in notes_of(results) if n.is_warning)


def test_draws_that_break_a_rule_are_counted_and_never_kept(uganda):
    wide = uganda.with_values({"activity_levels[level_L1_share_male].prior_high": 1})
    project = toy(wide, 0, 1)
    project = replace(project, model=replace(project.model, rules=uganda.model.rules))
    found = calibrate_project(
        project, CalibrationOptions(sets=40, runs=40, fit=["level_L1_share_male"])
    )
    assert "broke a rule" in found.report[-1]
    assert max(found.fitted_sets.parameters["level_L1_share_male"]) < 1 - sum(
        uganda.value(f"level_L{level}_share_male") for level in (2, 3)
    )


def test_hpv_targets_made_from_known_values_give_those_values_back(uganda):
    truth = {"clearance_infection_female_age_15": 0.8, "CIN1_to_CIN2": 0.3}
    base = uganda.with_values({"burn_in_years": 70})
    known = stagesim.run(base.with_values(truth), population=60_000, years=1, sets=2)
    rows = [
        ("high_risk", f"{age}-{age + 4}", 0.93 * value, 1.07 * value)
        for age in (20, 25, 30)
        for value in values_of(known, "hpv_test_positivity_window", group="high_risk", age_from=age)
    ]
    rates = known.table.query("outcome == 'cancer_incidence_window'").itertuples()
    project = with_rows(base, observed.PREVALENCE_TARGETS, rows)
    study = [("Known", f"{row.age_from}-{row.age_to}", row.value) for row in rates]
    project = with_rows(project, observed.OBSERVED_INCIDENCE, study)
    for spec in (
        observed.OBSERVED_MORTALITY,
        observed.OBSERVED_TYPE_SHARES,
        observed.OTHER_TARGETS,
    ):
        project = with_rows(project, spec, [])
    project = without_costly_checks(project)
    found = calibrate_project(project, CalibrationOptions(sets=10, fit=[*truth], population=10_000))
    for (name, value), prior_width in zip(truth.items(), (1.2, 0.33), strict=True):
        values = found.fitted_sets.parameters[name]
        assert min(values) < value < max(values)
        assert width(values) < 0.5 * 0.8 * prior_width


def test_the_command_goes_on_after_being_killed_and_writes_its_files(tmp_path, capsys):
    def arguments(folder):
        small = ["--population", "1000", "--runs", "160", "--sets", "3", "--fit", "cancer"]
        return ["calibrate", "hpv/india", "--out", str(tmp_path / folder), *small]

    with subprocess.Popen([sys.executable, "-m", "stagesim_gui", *arguments("a")]) as process:
        while process.poll() is None and sum(p.stat().st_size for p in tmp_path.glob("a/*")) < 1e5:
            time.sleep(0.02)
        process.kill()
    assert not (tmp_path / "a" / "fit.csv").exists()
    assert main(arguments("a")) == main(arguments("b")) == 1
    output = capsys.readouterr()
    assert "Going on from" in output.err
    assert "runs lost a high-risk type" in output.out
    first, second = (stagesim.load(tmp_path / folder / "nearest.stagesim") for folder in "ab")
    assert first == second
    assert pd.read_csv(tmp_path / "a" / "fit.csv").sets.tolist() == [3] * 29
    assert json.loads((tmp_path / "a" / "calibration.json").read_text())["complete"] is False


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"fit": ["import_hazard"]}, "no prior range, or no target, for import_hazard"),
        ({"fit": ["CIN3_to_cancr"]}, "Did you mean 'CIN3_to_cancer'"),
        ({"method": "best-fit"}, "expected adaptive or latin-hypercube"),
        ({"sets": 0}, "sets: expected a whole number"),
        ({"runs": 0}, "runs: expected a whole number"),
        ({"population": 10}, "population: expected a whole number from 500"),
    ],
)
def test_bad_options_are_refused_before_anything_is_written(uganda, tmp_path, options, message):
    with pytest.raises(InputError, match=message):
        calibrate_project(uganda, CalibrationOptions(**options), tmp_path / "out")
    assert not list(tmp_path.iterdir())
