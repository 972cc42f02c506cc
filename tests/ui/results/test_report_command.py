"""The report from the window: the work is shared with a worker, and can be stopped anywhere."""

import pytest
from PySide6.QtWidgets import QDialogButtonBox

from stagesim_gui.analysis.decision.choice import Question
from stagesim_gui.charts.figure import Figure
from stagesim_gui.report.sections import Section
from stagesim_gui.ui.results.report_command import HTML, PDF, ReportCommand
from stagesim_gui.ui.results.report_sections import SectionsDialog
from tests.report.test_report import Page, pdf_text


@pytest.fixture
def command(user):
    window = user.window
    user.pick_example("art-policy/eswatini")
    command = ReportCommand(window.document, window.run_bar, window)
    user.qtbot.waitUntil(lambda: command.is_possible, timeout=60_000)
    return command


def write(user, command, suffix):
    command.write(suffix, Question)
    accept_sections(user)


def sections_dialog(user):
    return next(each for each in user.window.findChildren(SectionsDialog) if each.isVisible())


def accept_sections(user):
    user.click(sections_dialog(user).buttons.button(QDialogButtonBox.StandardButton.Save))


def on_first_chart(monkeypatch, then):
    snapshot = Figure.snapshot
    monkeypatch.setattr(Figure, "snapshot", lambda figure: (then(), snapshot(figure))[1])


def test_a_report_is_written_while_the_window_carries_on(user, command, tmp_path):
    user.choose("no_art")
    for suffix in (HTML, PDF):
        user.file = tmp_path / "report"
        write(user, command, suffix)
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
    write(user, command, PDF)
    user.wait()
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_a_failure_on_either_thread_is_shown(user, command, tmp_path, monkeypatch):
    user.file = tmp_path / "missing" / "report.pdf"
    write(user, command, PDF)
    user.wait()
    assert "could not be written" in user.read_problems()
    on_first_chart(monkeypatch, lambda: 1 / 0)
    write(user, command, PDF)
    user.wait()
    assert "ZeroDivisionError" in user.read_problems()


def test_results_that_are_out_of_date_get_no_report(user, command, tmp_path):
    user.file = tmp_path / "report.pdf"
    user.window.document.edit(user.project.with_values({"discount_rate": 0.06}), "Edit")
    command.write(PDF, Question)
    assert "up to date" in user.window.statusBar().currentMessage()
    user.wait()
    assert not user.file.exists()


def test_a_brief_takes_one_click_and_the_file_dialog(user, command, tmp_path):
    assert user.window.toolbar.widgetForAction(user.window.commands.brief).isVisible()
    user.do("brief", tmp_path / "brief")
    text = pdf_text(tmp_path / "brief.pdf")
    assert (text.count("\f"), "Recommendation" in text) == (2, True)


def test_sections_are_chosen_and_remembered_and_one_is_needed(user, command, tmp_path):
    user.file = tmp_path / "report.html"
    command.write(HTML, Question)
    dialog = sections_dialog(user)
    for box in dialog.boxes.values():
        box.click()
    accept_sections(user)
    assert dialog.isVisible()
    dialog.boxes[Section.SOURCES].click()
    accept_sections(user)
    user.wait()
    assert [each for each in Section if each.heading in Page(user.file).texts] == [Section.SOURCES]
    command.write(PDF, Question)
    assert sections_dialog(user).chosen == [Section.SOURCES]
    sections_dialog(user).reject()
