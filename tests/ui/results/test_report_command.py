"""The report from the window: the work is shared with a worker, and can be stopped anywhere."""

import pytest

from stagesim_gui.charts.figure import Figure
from stagesim_gui.ui.results.report_command import HTML, PDF, ReportCommand
from tests.report.test_report import Page, pdf_text


@pytest.fixture
def command(user):
    window = user.window
    user.pick_example("art-policy/eswatini")
    command = ReportCommand(window.document, window.run_bar, window)
    user.qtbot.waitUntil(lambda: command.is_possible, timeout=60_000)
    return command


def on_first_chart(monkeypatch, then):
    snapshot = Figure.snapshot
    monkeypatch.setattr(Figure, "snapshot", lambda figure: (then(), snapshot(figure))[1])


def test_a_report_is_written_while_the_window_carries_on(user, command, tmp_path):
    user.choose("no_art")
    for suffix in (HTML, PDF):
        user.file = tmp_path / "report"
        command.write(suffix)
        assert user.window.run_bar.is_busy
        user.wait()
    assert any("“No ART” is drawn in bold" in text for text in Page(tmp_path / "report.html").texts)
    assert "Cumulative GDP gain less cost" in pdf_text(tmp_path / "report.pdf")
    assert user.window.statusBar().currentMessage().endswith("report.pdf")


@pytest.mark.parametrize("stop", ["cancel", "cancel_and_wait"])
def test_a_cancelled_report_leaves_the_old_file(user, command, tmp_path, monkeypatch, stop):
    """Closing the window waits for the worker, which is itself waiting for the charts."""
    user.file = tmp_path / "report.pdf"
    user.file.write_text("old")
    on_first_chart(monkeypatch, getattr(user.window.run_bar, stop))
    command.write(PDF)
    user.wait()
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_a_failure_on_either_thread_is_shown(user, command, tmp_path, monkeypatch):
    user.file = tmp_path / "missing" / "report.pdf"
    command.write(PDF)
    user.wait()
    assert "could not be written" in user.read_problems()
    on_first_chart(monkeypatch, lambda: 1 / 0)
    command.write(PDF)
    user.wait()
    assert "ZeroDivisionError" in user.read_problems()


def test_results_that_are_out_of_date_get_no_report(user, command, tmp_path):
    user.file = tmp_path / "report.pdf"
    user.window.document.edit(user.project.with_values({"discount_rate": 0.06}), "Edit")
    command.write(PDF)
    assert "up to date" in user.window.statusBar().currentMessage()
    user.wait()
    assert not user.file.exists()
