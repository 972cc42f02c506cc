"""Starting from fitted sets, and from slopes that were learnt before."""

import csv
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import approx_fprime

import stagesim_gui as stagesim
from stagesim_gui import InputError
from stagesim_gui.analysis.calibration import ranges, slopes
from stagesim_gui.analysis.calibration.calibrate import calibrate_project
from stagesim_gui.analysis.calibration.emulator import Guess, learnt
from stagesim_gui.analysis.calibration.learning import learn_slopes
from stagesim_gui.analysis.calibration.options import (
    OWN_SETS,
    CalibrationOptions,
    chosen_priors,
    fittable,
)
from stagesim_gui.analysis.calibration.scales import Scales
from stagesim_gui.analysis.calibration.slopes import Slopes, read_slopes
from stagesim_gui.analysis.calibration.space import Space
from stagesim_gui.cli.main import main
from stagesim_gui.models.calibration import Reading
from tests.analysis.toy import FIRST, FITTED, IDLE, SECOND, toy
from tests.helpers import example

ROUGH = Slopes({"product": {FIRST: 0.8, SECOND: 1.2, IDLE: 0}}, dict.fromkeys(FITTED, 0.3))
"""The true slopes are 1, 1 and 0."""
FEW = CalibrationOptions(sets=10, fit=FITTED)


@pytest.fixture
def rough_slopes(monkeypatch):
    monkeypatch.setattr(ranges, "read_slopes", lambda _: ROUGH)


@pytest.mark.parametrize("target", [(0.05, 0.06), (0.1, 0.12)])
def test_a_donor_from_a_corner_of_the_priors_leaves_no_mark(uganda, rough_slopes, target):
    corner = {f"lesions[{FIRST}].prior_low": 0.3, f"lesions[{IDLE}].prior_high": 0.15}
    donor = calibrate_project(toy(uganda.with_values(corner), *target), FEW).fitted_sets
    options = replace(FEW, sets=60, start_from=OWN_SETS)
    found = calibrate_project(replace(toy(uganda), fitted_sets=donor), options)
    first, idle = (found.fitted_sets.parameters[name] for name in (FIRST, IDLE))
    # Along the ridge, the density of the first is in proportion to 1 / itself, from 0.07 to 0.4.
    exact = 0.07 * (0.4 / 0.07) ** np.array([0.1, 0.5, 0.9])
    assert np.percentile(first, [10, 50, 90]) == pytest.approx(exact, rel=0.25)
    assert np.percentile(idle, [10, 50, 90]) == pytest.approx([0.12, 0.245, 0.5], rel=0.2)
    assert not set(first) & set(donor.parameters[FIRST])


def test_a_donor_aims_the_first_wave_at_the_new_target(uganda, rough_slopes):
    def first_wave(project, start_from):
        products = []
        noted = toy(project, fault=lambda t: products.append(t.number(FIRST) * t.number(SECOND)))
        calibrate_project(noted, replace(FEW, runs=20, start_from=start_from))
        return np.abs(np.log(np.array(products[:20]) / 0.055)).mean()

    donor = calibrate_project(toy(uganda, 0.1, 0.12), FEW).applied_to(uganda)
    assert first_wave(donor, OWN_SETS) < 0.3 < 0.5 < first_wave(donor, None)


def test_a_script_starts_from_a_file_and_warns_when_too_few_fit(uganda, tmp_path, monkeypatch):
    donor = tmp_path / "donor.stagesim"
    stagesim.export(calibrate_project(toy(uganda), FEW).applied_to(uganda), donor)
    monkeypatch.setattr(ranges, "chosen_priors", lambda *args: chosen_priors(*args[:2], FITTED))
    fitted = stagesim.calibrate(toy(uganda), sets=3, start_from=donor, out=tmp_path / "out")
    assert fitted.fitted_sets == stagesim.load(tmp_path / "out/calibrated.stagesim").fitted_sets
    assert "--start-from" in fitted.fitted_sets.options
    monkeypatch.setattr(stagesim.api, "CalibrationOptions", lambda **o: replace(FEW, runs=5, **o))
    with pytest.warns(UserWarning, match="0 of 3 sets meet"):
        assert not stagesim.calibrate(toy(uganda, 0.9, 1), sets=3).fitted_sets.fits


@pytest.mark.parametrize(
    ("source", "more", "message"),
    [
        ("art-policy/tanzania", [], "art-policy/tanzania: There are no fitted sets"),
        ("missing.stagesim", [], "missing.stagesim: "),
        ("out/calibrated.stagesim", [], "It is the input, so it will not be replaced"),
        ("hpv/benin", ["--method", "latin-hypercube"], "Only the adaptive method"),
    ],
)
def test_a_bad_start_is_refused_at_once(source, more, message, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["calibrate", "hpv/india", "--out", "out", "--start-from", source, *more]) == 2
    assert message in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_sets_that_were_fitted_to_other_measures_are_refused(uganda):
    with pytest.raises(InputError, match="none of these targets"):
        calibrate_project(toy(uganda), replace(FEW, start_from="hpv/benin"))


def bent_runs(uganda, level, seed):
    """Runs of a law with powers of 0.7 and -1.5, and a ripple along the third value."""
    project, rng = toy(uganda, 0.8 * level, 1.2 * level), np.random.default_rng(seed)
    space = Space(chosen_priors(project, project.tables, FITTED), project.model.targets(None))
    runs = []
    for point in rng.random((60, 3)):
        at = space.values_at(point)
        ripple = 0.1 * np.sin(5 * np.log(at[IDLE])) + rng.normal(0, 0.01)
        value = level * (at[FIRST] / 0.17) ** 0.7 * (at[SECOND] / 0.3) ** -1.5 * np.exp(ripple)
        runs.append(space.trial(point, 1000, Reading({"product": value})))
    return space, runs


def test_slopes_and_bends_are_learnt_across_settings_and_kept(uganda, tmp_path, monkeypatch):
    found = learn_slopes([bent_runs(uganda, 1, seed=1), bent_runs(uganda, 30, seed=2)])
    monkeypatch.setattr(slopes, "slopes_file", lambda _: tmp_path / "slopes.csv")
    with (tmp_path / "slopes.csv").open("w", newline="") as file:
        csv.writer(file).writerows(found.rows())
    kept = read_slopes("any")
    assert [kept.of("product")[name] for name in FITTED[:2]] == pytest.approx([0.7, -1.5], rel=0.1)
    assert kept.bends[IDLE] > 3 * max(kept.bends[FIRST], kept.bends[SECOND])


@pytest.mark.parametrize("is_mending", [False, True])
def test_the_gradient_of_the_chance_is_that_of_its_differences(uganda, is_mending):
    space, runs = bent_runs(uganda, 1, seed=1)
    emulator, scores = learnt(Guess(Scales(space), ROUGH), runs, 1000), np.array([0.3, -0.4, 1])
    run_at = np.array([[0.1, -0.2, 0.7]]) if is_mending else None
    differences = approx_fprime(scores, lambda at: emulator.log_chance(at[None], run_at)[0][0])
    assert emulator.log_chance(scores[None], run_at)[1][0] == pytest.approx(differences, rel=1e-3)


def test_a_target_at_other_ages_takes_the_slopes_of_the_nearest():
    known = Slopes({"rate at 15 to 39": {"a": 1}, "rate at 50 to 54": {"a": 2}, "share": {"a": 3}})
    asked = ("rate at 45 to 59", "rate at 15 to 39", "share at 50 to 54")
    assert [known.of(name) for name in asked] == [{"a": 2}, {"a": 1}, {}]


@pytest.mark.parametrize("name", ["hpv/india", "hpv/nigeria-hiv", "hpv/kenya"])
def test_the_bundled_slopes_know_every_value_and_target(name):
    """If this fails, run `python -m docs.make_slopes`."""
    project = example(name)
    space = Space(fittable(project, project.tables), project.model.targets(project.tables))
    assert Guess(Scales(space), read_slopes("hpv")).is_known.any(axis=0).all()
    assert all(read_slopes("hpv").of(target.name) for target in space.targets)
