"""A warning takes one line, loses no word, and gives its details on request."""

import pytest

from stagesim_gui.ui.widgets.controls import in_a_column
from stagesim_gui.ui.widgets.warning_line import WarningLine, shortenings

LONG = "The fit is out of date. " + "These tables, and those, " * 9 + "have changed since."


@pytest.fixture
def line(qtbot):
    line = WarningLine()
    page = in_a_column(line, in_a_column(WarningLine()))
    qtbot.addWidget(page)
    page.setFixedSize(500, 400)
    page.show()
    yield line
    page.close()


@pytest.mark.parametrize(
    ("warning", "gist"),
    [
        ("It is 4.9% too high. Run again.", "It is 4.9% too high."),
        ("“Girls, 1 dose”, “Boys”: Too noisy. Run more sets.", "Too noisy."),
        ("«\xa0Filles\xa0», «\xa0Garçons\xa0»\xa0: Trop de bruit. Relancez.", "Trop de bruit."),
        ("Kisumu: not fitted, e.g. in 1998", "Kisumu: not fitted, e.g. in 1998"),
    ],
)
def test_the_gist_is_the_first_sentence(warning, gist):
    assert shortenings(warning)[-1] == gist


def test_a_short_warning_is_shown_whole_and_none_hides_the_line(line):
    line.show_warnings(["Out of date. Press Run."])
    assert line.label.text() == "Out of date. Press Run."
    assert line.details_button.isHidden()
    line.show_warnings([])
    assert line.isHidden()


def test_details_hold_every_warning(line, qtbot):
    line.show_warnings([LONG, "Another."])
    qtbot.wait(10)
    assert (line.label.text(), line.details_button.text()) == ("The fit is out of date.", "1 more")
    assert line.height() < 2.5 * line.fontMetrics().lineSpacing()
    line.details_button.click()
    qtbot.wait(10)
    assert line.label.text() == f"{LONG}\n\nAnother."
    assert line.height() >= line.label.heightForWidth(line.label.width())


def test_a_sentence_too_long_for_the_line_wraps(line, qtbot):
    line.show_warnings([sentence := "word " * 40 + "end."])
    qtbot.wait(10)
    assert line.label.text() == sentence
    assert line.height() >= line.label.heightForWidth(line.label.width())
