"""From the name of a country to its results, and to the user's own version of it."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QLabel

from stagesim_gui.analysis.calibration.options import OWN_SETS
from stagesim_gui.charts.view import ChartView
from tests.helpers import example


def type_country(user, text):
    picker = user.window.start_page.picker
    assert picker.box.hasFocus()
    picker.box.clear()
    user.qtbot.keyClicks(picker.box, text)
    QApplication.processEvents()
    return " ".join(x.text() for x in picker.findChildren(QLabel) if x.isVisibleTo(picker))


@pytest.fixture
def calibrations(user, monkeypatch):
    """The options of each calibration that is asked for. None is run."""
    panel, asked = user.window.calibration, []
    monkeypatch.setattr(panel._run_bar, "start_job", lambda _: asked.append(panel.setup.chosen()))
    return asked


def test_from_typing_kenya_to_a_chart_of_its_policies_is_two_clicks(user):
    window = user.window
    assert "5,845 cases and 3,591 deaths" in type_country(user, "Kenya")
    user.click(window.start_page.picker.card.open_button)
    user.wait()
    small = user.project.with_values({"population": 1000, "years": 10})  # Only to save time.
    window.document.edit(small, "size")
    window.run_size.sets_box.setValue(1)
    user.click(window.results.guide.run_all_button)
    user.wait()
    assert user.results.project.title == "Kenya"
    assert {"current_programme", "girls_80"} <= user.results.runs.keys()
    assert any("HIV is left out" in x.text() for x in window.results.findChildren(QLabel))
    assert any(chart.isVisible() for chart in window.results.findChildren(ChartView))


@pytest.mark.parametrize(("name", "people"), [("hpv/kenya", 20_000), ("hpv/egypt", 50_000)])
def test_a_quick_run_has_more_people_where_hpv_is_rare(user, monkeypatch, name, people):
    window, asked = user.window, []
    monkeypatch.setattr(window.run_bar, "start", lambda options, **_: asked.append(options))
    window.document.open(example(name), None, None)
    window.decision.comparisons.quickly()
    assert [each.population for each in (*asked, window.run_size.chosen())] == [people] * 2


def test_the_picker_explains_what_it_cannot_open(user):
    picker = user.window.start_page.picker
    assert "These are the nearest" in type_country(user, "kenia")
    assert picker.country.place.code == "KEN"
    for text, said in (("France", "high income"), ("zzz", "No country has that name.")):
        assert said in type_country(user, text)
        user.qtbot.keyClick(picker.box, Qt.Key.Key_Return)
        assert not user.window.files.is_busy
        assert picker.card.new_button.isVisible()
    user.qtbot.keyClick(picker.box, Qt.Key.Key_Escape)
    assert user.window.start_page.buttons["hpv/uganda"].isVisible()


def test_a_country_without_sets_says_so_and_one_button_calibrates_it(
    user, no_country_sets, calibrations
):
    window = user.window
    assert "Not yet calibrated" in type_country(user, "MWI")
    user.qtbot.keyClick(window.start_page.picker.box, Qt.Key.Key_Return)
    user.wait()
    assert "Malawi has not been calibrated" in window.calibration_offer.label.text()
    user.click(*window.calibration_offer.buttons.values())
    user.wait()
    assert [(asked.start_from, asked.sets) for asked in calibrations] == [("hpv/uganda", 20)]


def test_own_figures_are_refused_with_their_cause_or_applied_and_calibrated(user, calibrations):
    window, page = user.window, user.window.own_figures
    window.document.open(before := example("hpv/uganda"), None, None)
    user.click_tab(window.views, "Make it my own")
    page.boxes["incidence"].setText("forty")
    page.boxes["treated"].setText("35%")
    user.click(page.calibrate_button)
    assert "Incidence, world standard: expected a number" in page.message.text()
    assert (user.project, calibrations) == (before, [])

    page.boxes["incidence"].setText("40")
    user.click(page.calibrate_button)
    user.wait()
    assert user.project.value("cancer_treated_share") == 0.35
    assert [asked.start_from for asked in calibrations] == [OWN_SETS]
    user.do("undo")
    assert user.project == before


def test_a_new_hpv_setting_starts_from_a_country_and_needs_no_checklist(user):
    window = user.window
    user.click(window.start_page.new_button)
    dialog = QApplication.activeModalWidget()
    dialog.name_box.setText("Chile")
    user.click_item(dialog.example_list, "Argentina")
    user.click(dialog.create_button)
    user.wait()
    assert (user.project.title, user.project.fitted_sets) == ("Chile", None)
    assert (window.views.currentWidget(), window.checklist.tasks) == (window.own_figures, [])
    assert window.calibration_offer.isVisible()
