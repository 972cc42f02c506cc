"""Learns the slopes from which a calibration of HPV starts, and writes resources/slopes/hpv.csv.

python -m docs.make_slopes
"""

import csv
import io
import os

import numpy as np

import stagesim_gui
from stagesim_gui.analysis.calibration.emulator import Guess
from stagesim_gui.analysis.calibration.learning import learn_slopes
from stagesim_gui.analysis.calibration.options import fittable
from stagesim_gui.analysis.calibration.samplers import Adaptive
from stagesim_gui.analysis.calibration.scales import Scales
from stagesim_gui.analysis.calibration.search import TRIAL, read_set
from stagesim_gui.analysis.calibration.slopes import read_slopes, slopes_file
from stagesim_gui.analysis.calibration.space import Space, Trial
from stagesim_gui.analysis.progress import Monitor
from stagesim_gui.analysis.workers import open_workers
from stagesim_gui.system import disk

MODEL = "hpv"
SETTINGS = {
    "malawi": (240, 10_000),
    "colombia": (240, 10_000),
    "indonesia": (240, 10_000),
    "india": (280, 20_000),
    "uganda-hiv": (320, 10_000),
}
"""The runs, and the people in each, for settings that differ in incidence, behaviour, screening and
HIV. Small runs will do, since the targets stray from a straight line by far more than by noise."""


def trials_of(setting: str, seed: int) -> tuple[Space, list[Trial]]:
    """The trials of a search that goes on whatever fits. The old slopes only lead it there."""
    project = stagesim_gui.load(f"{MODEL}/{setting}").without_scenarios().without_fitted_sets()
    space = Space(fittable(project, project.tables), project.model.targets(project.tables))
    most_runs, people = SETTINGS[setting]
    sampler = Adaptive(Guess(Scales(space), read_slopes(MODEL)), seed, people)
    trials: list[Trial] = []
    seeds = np.random.SeedSequence(seed)
    with open_workers(project, os.cpu_count() or 1, None, Monitor()) as workers:
        while len(trials) < most_runs:
            wave = sampler(trials)
            points, people = wave.points, wave.people
            runs = [
                workers.submit(read_set, space.values_at(point), people, seeds.spawn(1)[0], TRIAL)
                for point in points
            ]
            trials += [
                space.trial(point, people, run.result())
                for point, run in zip(points, runs, strict=True)
            ]
    print(f"{setting}: {sum(trial.fits for trial in trials)} of {len(trials)} trials fit")
    return space, trials


def main() -> None:
    slopes = learn_slopes([trials_of(setting, seed) for seed, setting in enumerate(SETTINGS)])
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(slopes.rows())
    disk.write_text(slopes_file(MODEL), text.getvalue())


if __name__ == "__main__":
    main()
