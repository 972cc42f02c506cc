"""One measurement of the window, printed as JSON."""

import statistics
import time
from itertools import pairwise

from tests.benchmarks.harness import open_window, paint, serve, wait_for

TICK_MS = 5


def start(launched):
    """Through the command's own entry point, from `launched` until the start page is painted."""
    from PySide6.QtCore import QTimer

    from stagesim_gui.cli.main import main
    from stagesim_gui.ui.files.start_page import Card

    painted, draw = [], Card.paintEvent

    def note(card, event):
        draw(card, event)
        QTimer.singleShot(0, card, lambda: (painted.append(time.time()), card.window().close()))

    Card.paintEvent = note
    main([])
    return {"seconds": painted[0] - float(launched)}


def _stalls(window, command, longest_seconds=600):
    """The gaps between the ticks of a timer, from the command until its results are painted."""
    from PySide6.QtCore import Qt, QTimer

    from stagesim_gui.ui.results.report_sections import SectionsDialog
    from stagesim_gui.ui.widgets.dialogs import ProblemsDialog

    ticks, cancelled, timer = [_now()], [], QTimer(interval=TICK_MS)
    timer.setTimerType(Qt.TimerType.PreciseTimer)
    timer.timeout.connect(lambda: ticks.append(_now()))
    timer.start()
    patience = QTimer(singleShot=True, interval=round(1000 * float(longest_seconds)))
    patience.timeout.connect(lambda: (cancelled.append(_now()[0]), window.run_bar.cancel()))
    patience.start()
    assert command.isEnabled(), command.text()
    command.trigger()
    for dialog in window.findChildren(SectionsDialog):
        dialog.accept()
    assert window.run_bar.is_busy or window.files.is_busy, command.text()
    could_edit = window.inputs.isEnabled()
    ended = wait_for(lambda: not window.run_bar.is_busy and not window.files.is_busy)
    patience.stop()
    wait_for(lambda: time.perf_counter() > ended + 1)
    assert not window.findChildren(ProblemsDialog), command.text()
    gaps = [[1000 * (b - a) for a, b in zip(*pair, strict=True)] for pair in pairwise(ticks)]
    return {
        "seconds": ended - ticks[0][0],
        "longest": max(gap for gap, _ in gaps),
        "own": max(own for _, own in gaps),
        "could_edit": could_edit,
        "cancelling": ended - cancelled[0] if cancelled else None,
    }


def _now():
    """The time, and how much of it the window's own thread has worked."""
    return time.perf_counter(), time.thread_time()


def _settled(example):
    """As a user would find it, a moment after opening it."""
    application, window = open_window(example)
    ready = wait_for(lambda: not window.preloader.is_busy and not window.run_bar.is_busy)
    wait_for(lambda: time.perf_counter() > ready + 0.5)
    return application, window


def run_and_write(example, folder, people):
    """All scenarios at the model's first size, or two sets of `people`, then every kind of file."""
    from PySide6.QtWidgets import QFileDialog

    from stagesim_gui.models.protocol import Size

    _application, window = _settled(example)
    document, commands = window.document, window.commands
    if int(people):
        sizing = document.project.model.sizing
        values = sizing.values_for(document.project.tables, Size(int(people), None))
        document.edit(document.project.with_values(values), "size")
        window.run_size.sets_box.setValue(2)
        wait_for(lambda: not window.run_bar.is_busy)
    else:
        window.run_size.size_box.setCurrentIndex(1)
    found = {"a run of all scenarios": _stalls(window, commands.run_all)}
    QFileDialog.getExistingDirectory = lambda *_: folder
    for name, command, file in (
        ("saving", commands.save_as, "project.stagesim"),
        ("exporting results", commands.export_results, ""),
        ("exporting to Excel", commands.export_excel, "inputs.xlsx"),
        ("a PDF report", commands.report_pdf, "report.pdf"),
    ):
        QFileDialog.getSaveFileName = lambda *_, file=file: (f"{folder}/{file}", "")
        found[name] = _stalls(window, command)
    return {"stalls": found}


def standard_run(example, seconds):
    _application, window = _settled(example)
    window.run_size.size_box.setCurrentIndex(2)
    return {"stalls": {"a Standard run": _stalls(window, window.commands.run_all, seconds)}}


def calibration(example, seconds):
    _application, window = _settled(example)
    return {"stalls": {"a calibration": _stalls(window, window.commands.calibrate, seconds)}}


def opening(*countries):
    """The seconds from asking for each country until its project is painted."""
    application, window = _settled("hpv/uganda")
    seconds = {}
    for country in countries:
        pause = time.perf_counter() + 0.6  # The last one's forecasts of time are still being made.
        started = wait_for(lambda until=pause: time.perf_counter() > until)
        window.files.open(country)
        wait_for(lambda: not window.files.is_busy)
        paint(application)
        seconds[country] = time.perf_counter() - started
        assert window.document.project.fitted_sets is not None, country
    return {"seconds": seconds}


def own_incidence(country, incidence):
    """From 'Apply and calibrate', with a registry's incidence, until the project has new sets."""
    _application, window = _settled(country)
    document, page = window.document, window.own_figures
    window.views.setCurrentWidget(page)
    page.boxes["incidence"].setText(incidence)
    before, started = document.project.fitted_sets, time.perf_counter()
    page.calibrate_button.click()
    ended = wait_for(lambda: not window.files.is_busy and not window.run_bar.is_busy)
    sets = document.project.fitted_sets
    is_new = sets != before and sets.fits and not document.project.changed_since_calibration
    return {"seconds": ended - started, "sets": len(sets) * is_new}


def edits(example, parameter, count):
    """From a value entered in its table until the four charts of all scenarios are painted."""
    application, window = open_window(example)
    document = window.document

    def wait_for_charts():
        wait_for(lambda: document.results is not None and not document.results_are_out_of_date)
        paint(application)
        return time.perf_counter()

    wait_for_charts()
    table, value = (
        document.project.tables.table_of_parameter[parameter],
        document.project.value(parameter),
    )
    model, milliseconds = window.inputs.show_table(table.spec).view.table_model, []
    for edit in range(1, int(count) + 1):
        pause = time.perf_counter() + 0.3
        started = wait_for(lambda until=pause: time.perf_counter() > until)
        model.setData(model.index_of((parameter,), None), str(value * (1 + edit / 100)))
        milliseconds.append(1000 * (wait_for_charts() - started))
    return {"median": statistics.median(milliseconds), "slowest": max(milliseconds)}


if __name__ == "__main__":
    tasks = [start, run_and_write, standard_run, calibration, opening, own_incidence, edits]
    serve(on_one_core=[], on_all_cores=tasks)
