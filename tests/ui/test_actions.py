import subprocess
import sys
import threading

from PySide6.QtGui import QAction

from stagesim_gui.analysis.cluster import SchedulerLostError
from stagesim_gui.ui.state.workers import Job
from tests.helpers import CITIES

ALWAYS = {
    *("quit", "cluster", "show_inputs", "show_views", "show_table_charts", "open_on_decision"),
    *("help", "first_analysis", "shortcuts", "about"),
}
OPENING = {"examples", "new_setting", "open", "import_excel"}
EDITING = {
    *("save", "save_as", "export_excel", "copy", "paste", "reset_cells", "find", "other_pane"),
    *("choose_scenario", "add_scenario", "copy_scenario", "export_results"),
}
STARTING = {"run", "run_all", "calibrate", "analyse", "report_pdf", "report_html"}


def enabled(user):
    commands = vars(user.window.commands).items()
    return {name for name, each in commands if isinstance(each, QAction) and each.isEnabled()}


def test_each_command_is_enabled_only_when_it_applies(user):
    assert enabled(user) == ALWAYS | OPENING
    user.pick_example(CITIES[0])
    assert enabled(user) == ALWAYS | OPENING | EDITING | STARTING
    user.choose(user.project.scenario_names[1])
    in_a_scenario = EDITING | {"rename_scenario", "delete_scenario", "use_as_reference"}
    assert enabled(user) == ALWAYS | OPENING | in_a_scenario | STARTING

    user.window.run_bar.start_job(Job("The run", lambda monitor: monitor.cancel.wait(), print))
    assert enabled(user) == ALWAYS | OPENING | in_a_scenario | {"cancel"}
    user.do("cancel")

    written = threading.Event()
    user.window.files.start("Writing", written.wait, print, "")
    while_writing = enabled(user), user.window.inputs.isEnabled()
    written.set()
    assert while_writing == (ALWAYS, False)
    user.wait()
    user.do("examples")
    assert enabled(user) == ALWAYS | OPENING


def test_a_lost_scheduler_is_not_shown_as_a_fault_of_the_program(user):
    def work(_):
        raise SchedulerLostError("It was lost.")

    user.window.run_bar.start_job(Job("The calibration", work, print))
    user.wait()
    assert user.read_problems() == "The calibration was interrupted.\nIt was lost."


def test_the_window_starts_without_the_slow_libraries():
    program = "import sys, stagesim_gui.cli.main, stagesim_gui.ui.app; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert {"scipy", "numba", "distributed", "PySide6"}.intersection(loaded) == {"PySide6"}
