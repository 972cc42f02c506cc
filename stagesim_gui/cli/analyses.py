"""The commands that run a model many times. Their libraries load only when they are called."""

import sys
from argparse import Namespace
from contextlib import closing
from pathlib import Path

from stagesim_gui.analysis.terminal import TerminalProgress
from stagesim_gui.cli.commands import given, load_for_output
from stagesim_gui.system import disk


def calibrate(arguments: Namespace) -> bool:
    """Does `stagesim calibrate`. Returns whether it found all that was asked for."""
    from stagesim_gui.analysis.calibration import calibrate as calibration
    from stagesim_gui.analysis.calibration.options import CalibrationOptions

    project, folder = load_for_output(arguments, calibration.CALIBRATION_FILES), Path(arguments.out)
    options = CalibrationOptions(**given(arguments, CalibrationOptions))  # type: ignore[arg-type]
    with disk.naming(arguments.source), closing(TerminalProgress(sys.stderr)) as terminal:
        found = calibration.calibrate_into(project, options, folder, terminal.monitor())
    print("\n".join([*found.report, f"Wrote what was found to {folder}"]))
    return found.is_complete


def sensitivity(arguments: Namespace) -> bool:
    """Does `stagesim sensitivity`: runs the analysis, writes its files and prints a summary."""
    from stagesim_gui.analysis.sensitivity import files, options, runs

    project, folder = load_for_output(arguments, files.SENSITIVITY_FILES), Path(arguments.out)
    chosen = options.SensitivityOptions(**given(arguments, options.SensitivityOptions))  # type: ignore[arg-type]
    with disk.naming(arguments.source), closing(TerminalProgress(sys.stderr)) as terminal:
        plan = options.plan_study(project, chosen)
        disk.make_folder(folder)
        found = runs.run_study(plan, terminal.monitor())
    files.write_sensitivity(found, folder)
    print("\n".join([*files.in_words(found), f"Wrote the results to {folder}"]))
    return True
