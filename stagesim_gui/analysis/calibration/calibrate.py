"""Calibrates any model by the method that suits it, and writes down what was found."""

import json
import time
from collections.abc import Iterable
from dataclasses import replace
from itertools import product
from pathlib import Path

from stagesim_gui.analysis.calibration.best_fit import fit_directly, fit_to_score
from stagesim_gui.analysis.calibration.options import (
    BEST_FIT,
    DIRECT,
    CalibrationOptions,
    checked_method,
)
from stagesim_gui.analysis.calibration.outcome import Calibration, fit_of
from stagesim_gui.analysis.calibration.ranges import fit_to_ranges
from stagesim_gui.analysis.progress import Monitor
from stagesim_gui.files import open_and_save
from stagesim_gui.files.csv_tables import FITTED_SETS_FILE, fitted_sets_to_csv
from stagesim_gui.files.result_files import FIT_FILE, frame_to_csv
from stagesim_gui.project.project import Project
from stagesim_gui.system import disk
from stagesim_gui.tables.problems import InputError
from stagesim_gui.version import __version__

CALIBRATED_FILE, NEAREST_FILE = "calibrated.stagesim", "nearest.stagesim"
RECORD_FILE = "calibration.json"
CALIBRATION_FILES = (CALIBRATED_FILE, NEAREST_FILE, FITTED_SETS_FILE, FIT_FILE, RECORD_FILE)


def calibrate_project(
    project: Project,
    options: CalibrationOptions,
    folder: Path | None = None,
    monitor: Monitor | None = None,
) -> Calibration:
    """Calibrates a project and returns what was found.

    A search saves its progress in `folder`, and goes on from what it finds there. Raises InputError
    if the project or the options have problems, and CancelledError if the monitor cancels.
    """
    if project.problems:
        raise InputError(project.problems)
    options, monitor = (
        replace(options, method=checked_method(project, options)),
        monitor or Monitor(),
    )
    if options.method == DIRECT:
        return fit_directly(project, options)
    if options.method == BEST_FIT:
        return fit_to_score(project, options, monitor)
    return fit_to_ranges(project, options, folder, monitor)


def calibrate_into(
    project: Project,
    options: CalibrationOptions,
    folder: Path | None,
    monitor: Monitor | None = None,
    inputs: Iterable[str | Path] = (),
) -> Calibration:
    """Calibrates a project and, given a folder, writes there what was found.

    Raises InputError if a file would replace one of `inputs`, or the source that it starts from.
    """
    if folder is None:
        return calibrate_project(project, options, None, monitor)
    for each, name in product(filter(None, (*inputs, options.start_from)), CALIBRATION_FILES):
        open_and_save.refuse_to_replace(each, folder / name)
    started = time.perf_counter()
    found = calibrate_project(project, options, folder, monitor)
    write_calibration(project, found, folder, time.perf_counter() - started)
    return found


def write_calibration(project: Project, found: Calibration, folder: Path, seconds: float) -> None:
    """Writes the calibrated project, any fitted sets with their fit, and a record of the work."""
    disk.make_folder(folder)
    for name in CALIBRATION_FILES:
        disk.remove(folder / name)  # An earlier calibration's would pass for this one's.
    if found.fitted_sets or found.best_values:
        is_nearest = found.fitted_sets is not None and not found.fitted_sets.fits
        path = folder / (NEAREST_FILE if is_nearest else CALIBRATED_FILE)
        open_and_save.write_project(found.applied_to(project), path)
    if found.fitted_sets:
        disk.write_text(folder / FITTED_SETS_FILE, fitted_sets_to_csv(found.fitted_sets))
        disk.write_text(folder / FIT_FILE, frame_to_csv(fit_of(project, found.fitted_sets)))
    record = {
        "version": __version__,
        "input_digest": project.digest,
        "options": found.fitted_sets.options if found.fitted_sets else None,
        "complete": found.is_complete,
        "runs": found.runs,
        "confirming_runs": found.confirming_runs,
        "seconds": round(seconds, 1),
        "best_values": found.best_values,
        "report": found.report,
    }
    disk.write_text(folder / RECORD_FILE, json.dumps(record, indent=2, ensure_ascii=False) + "\n")
