"""Whole tasks, done by clicks and typing alone."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QTextDocumentFragment
from PySide6.QtWidgets import QApplication

import stagesim_gui as stagesim
from stagesim_gui.analysis.headlines import rounded
from stagesim_gui.charts.canvas import CURVE_COLOURS
from stagesim_gui.models.art_policy.tables.economics import COSTS
from stagesim_gui.models.hiv_stages import tables as stages
from stagesim_gui.models.hpv.parameters.demography import SIMULATION
from stagesim_gui.models.hpv.parameters.natural_history import INFECTION
from stagesim_gui.project.new_setting import checklist_of
from stagesim_gui.ui.results.panel import OUT_OF_DATE, STILL_RUNNING
from tests.charts.test_charts import pixels_in
from tests.ui.results.test_report_command import accept_sections
from tests.ui.test_window import start_long_run


def fill_in(user, name):
    dialog = QApplication.activeModalWidget()
    user.qtbot.keyClicks(dialog.name_box, name)
    return dialog


def test_a_first_answer_takes_three_clicks(user, small):
    project = small.with_values({"population": 2000, "years": 15})
    scenarios = project.scenarios.added("mine").added("other")
    window, guide = user.window, user.window.results.guide
    window.document.open(replace(project, scenarios=scenarios), None, None)  # A small example.
    window.run_size.sets_box.setValue(2)
    user.click_item(guide.scenarios, "mine")
    user.click(guide.run_button)
    user.wait()
    assert list(user.results.runs) == ["baseline", "mine"]
    assert window.results.sentence.text().startswith("Under “mine")
    assert all(label.isVisible() for label in window.results.headlines[:2])
    assert pixels_in(window.results.pages.currentWidget().views[0].plot, CURVE_COLOURS[1]) > 50

    user.pick(window.scenario_chooser.box, "other")
    assert "“other” was not in the last run" in guide.heading.text()
    assert not any(each.isVisible() for each in (window.results.pages, *window.results.headlines))
    user.click(guide.run_all_button)
    user.wait()
    assert list(user.results.runs) == ["baseline", "mine", "other"]
    assert window.results.sentence.text().startswith("Under “other")


def test_from_a_question_to_a_saved_project_and_a_report(user, tmp_path):
    window = user.window
    user.pick_example("art-policy/eswatini")
    user.pick(window.scenario_chooser.box, "Universal access")
    user.do("find")
    user.qtbot.keyClicks(window.inputs.search.box, "cost first")
    user.click(window.inputs.search.list.viewport(), QPoint(20, 8))
    assert user.editor.view.model().spec is COSTS
    user.qtbot.keyClicks(user.editor.view, "3")
    user.qtbot.keyClicks(QApplication.focusWidget(), "00")
    user.do("save", tmp_path / "cheaper.stagesim")
    user.wait()
    saved = stagesim.load(tmp_path / "cheaper.stagesim")
    assert saved.applied["universal_access"].tables.number("cost_first_line") == 300
    benefit = stagesim.run(saved).runs["universal_access"].results.value("net_benefit")
    texts = [
        QTextDocumentFragment.fromHtml(h.text()).toPlainText() for h in window.results.headlines
    ]
    assert any(rounded(benefit) in text for text in texts)
    user.do("report_html", tmp_path / "report.html")
    accept_sections(user)
    user.wait()
    assert rounded(benefit) in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_new_setting_from_its_checklist_to_a_calibration_and_an_analysis(user):
    window, checklist = user.window, user.window.checklist
    user.click(window.start_page.new_button)
    dialog = fill_in(user, "Busia")
    user.pick(dialog.model_box, "HIV by stage")
    user.click_item(dialog.example_list, "Kisumu")
    user.click(dialog.create_button)
    user.wait()
    assert (window.views.currentWidget(), window.isWindowModified()) == (checklist, True)
    assert "still hold values of Kisumu: 3" in checklist.summary.text()

    user.type(stages.POPULATION, 0, "90000")
    user.type(stages.POPULATION, 1, "0.004")
    for spec, button in (
        (stages.PUBLISHED_SHARES, checklist.remove_button),
        (stages.OBSERVED_PREVALENCE, checklist.keep_button),
    ):
        user.click_item(checklist.list, spec.title)
        assert user.editor.view.model().spec is spec
        user.click(button)
    assert "Next, calibrate" in checklist.summary.text()
    user.wait()
    assert "values of Kisumu: Partner rates." in window.results.warning.text()

    for name in user.project.scenario_names[1:]:  # Each would be fitted too.
        user.pick(window.scenario_chooser.box, user.project.title_of(name))
        user.do("delete_scenario")
    user.click(checklist.calibrate_button)
    user.click(window.calibration.start_button)
    user.wait()
    assert not any(task.to_fit or task.to_replace for task in checklist_of(user.project))
    user.click(user.click_tab(window.views, "Sensitivity").start_button)
    user.wait()
    assert window.sensitivity.found.plan.project.title == "Busia"


def test_a_programme_is_made_in_a_form_and_a_price_changes_its_verdict_with_no_run(user, small):
    window, economics = user.window, user.window.economics
    values = {"population": 3000, "years": 60, "cost_effectiveness_threshold": 50_000}
    window.document.open(small.with_values(values), None, None)
    window.run_size.sets_box.setValue(1)
    user.click(window.results.guide.programme_button)
    dialog = QApplication.activeModalWidget()
    user.pick(dialog.sections[0].boxes["doses"], "1")
    ok = dialog.buttons.button(dialog.buttons.StandardButton.Ok)
    user.qtbot.keyClicks(dialog.sections[0].boxes["age"], "x")
    assert (ok.isEnabled(), "At age" in dialog.refusal.text()) == (False, True)
    user.qtbot.keyClick(dialog.sections[0].boxes["age"], Qt.Key.Key_Backspace)
    user.click(ok)
    assert window.document.scenario == "policy_1"
    assert "1" in [change.value for change in window.document.shown.changes]

    user.click_tab(window.views, "Value for money")
    user.click(economics.run_all_button)
    user.wait()
    run, verdict = user.results.record, economics.verdict.text()
    assert window.views.currentWidget() is economics
    user.pick(window.scenario_chooser.box, user.project.title_of("baseline"))
    user.type(small.tables.by_name["prices"].spec, 0, "900000")
    assert not window.run_bar.is_busy
    user.wait()
    assert user.results.record.seconds == run.seconds
    assert economics.verdict.text() != verdict
    assert not window.document.results_are_out_of_date


@pytest.mark.parametrize("ending", ["cancel", "switch", "close"])
def test_anything_can_be_done_in_the_middle_of_a_run(user, small, ending):
    """The fixture fails it for a thread that is left, and pytest-qt for a warning or an error."""
    window = user.window
    window.document.open(small, None, None)
    start_long_run(user)
    assert STILL_RUNNING in window.results.warning.text()
    for size in ((960, 540), (1900, 1000), (1366, 705)):
        window.resize(*size)
        user.qtbot.wait(20)
    user.pick_from_menus(window.themes.choices["dark"])
    user.click_tab(window.results.pages, "Cancer")
    user.type(INFECTION, 0, "0.2")
    assert window.results.warning.text() == OUT_OF_DATE
    assert not window.results.sentence.isEnabled()
    user.type(SIMULATION, 0, "3000", enter=False)
    assert window.run_bar.is_busy
    if ending == "cancel":
        user.click(window.run_bar.cancel_button)
        user.wait()
        assert user.results.project == small
        assert not window.document.results_are_unfinished
    elif ending == "switch":
        user.pick_example("hiv-stages/kisumu")
        assert user.results.project.title == "Kisumu"
    else:
        user.do("quit", wait=False)
        assert window.isHidden()
