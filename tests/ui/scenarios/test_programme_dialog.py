import math

from PySide6.QtWidgets import QApplication

from stagesim_gui.models.hpv.parameters import vaccines
from stagesim_gui.project.form_scenario import with_cells
from tests.helpers import example


def open_form(user, button):
    user.click(button)
    dialog = QApplication.activeModalWidget()
    user.qtbot.waitExposed(dialog)
    return dialog, dialog.sections[0].boxes, dialog.buttons.button(dialog.buttons.StandardButton.Ok)


def retype(user, box, text):
    box.selectAll()
    user.qtbot.keyClicks(box, text)


def years_by_scenario(user):
    return [vaccines.protection_of(run.tables, "1").years for run in user.results.runs.values()]


def test_the_form_reopens_takes_per_cent_and_stays_still(user):
    project, guide = example("hpv/uganda"), user.window.results.guide
    user.window.document.open(project, None, None)
    user.choose("one_dose")
    dialog, boxes, ok = open_form(user, guide.edit_button)
    assert (boxes["goal"].text(), boxes["lasts"].text()) == ("80", "20")
    places = []
    for text, is_taken in ("0.7", False), ("170", False), ("70%", True), ("x", False), ("70", True):
        retype(user, boxes["goal"], text)
        QApplication.processEvents()
        places.append((dialog.size(), ok.geometry(), boxes["goal"].mapTo(dialog, ok.pos())))
        assert ok.isEnabled() == is_taken
    assert places == places[:1] * 5
    user.pick(boxes["doses"], "2")
    assert (boxes["lasts"].text(), boxes["lasts"].placeholderText()) == ("", "for life")
    user.click(ok)
    assert user.project.scenario_names == project.scenario_names
    assert user.window.scenario_chooser.box.currentText().startswith("70% of girls, 2 doses")
    assert user.project.applied["one_dose"].tables.by_name["vaccination_coverage"].matrix() == 0.7
    user.window.document.undo_stack.undo()
    assert user.project == project


def test_a_policy_that_cannot_run_is_named_by_its_title(user):
    too_early = {"vaccination[routine].last_year": 2020.0}
    project = with_cells(example("hpv/uganda"), "policy_1", too_early, "girls_80")
    user.window.document.open(project, None, None)
    user.do("run")
    assert "scenario '80% of girls, 2 doses" in user.read_problems().lower()


def test_what_a_switch_to_one_dose_does_and_costs_is_answered_by_clicks(user):
    """Uganda has vaccinated since 2015. Only the size of the run is set without a click."""
    window, guide = user.window, user.window.results.guide
    small = example("hpv/uganda").with_values({"population": 3000, "years": 45})
    window.document.open(small, None, None)
    window.run_size.sets_box.setValue(1)
    user.click_item(guide.scenarios, "Current programme")
    user.do("use_as_reference")
    dialog, boxes, ok = open_form(user, guide.programme_button)
    user.pick(boxes["vaccine"], "Cecolin")
    user.pick(boxes["doses"], "1")
    for words in ("From 2027, switch to 1 dose of Cecolin", "One dose protects for life"):
        assert words in dialog.sentence.text()
    user.click(ok)
    user.click(guide.run_button)
    user.wait()
    assert "1 dose of Cecolin”" in window.results.sentence.text()
    user.click_tab(window.views, "Value for money")
    assert "is the best value" in window.economics.verdict.text()
    current, switch = user.results.runs.values()
    for outcome in ("doses", "annual_cost"):
        before = [
            [r.results.value(outcome, year) for year in (2025, 2026)] for r in (current, switch)
        ]
        assert before[0] == before[1]
        assert min(before[0]) > 0
    cecolin = user.results.quantities[switch.name].amounts["doses_cecolin"][0]
    assert [bool(doses) for doses in cecolin[:4]] == [False, False, True, True]

    # Uganda gives one dose today, so the case of 20 years must hold for both.
    user.click(window.economics.cautious_button)
    user.wait()
    assert years_by_scenario(user) == [20, 20]
    assert window.scenario_chooser.box.currentText().endswith("Cecolin lasting 20 years")
    assert not user.project.changed_since_calibration
    assert not window.economics.cautious_button.isVisible()

    user.do("undo")
    user.pick(window.scenario_chooser.box, "Vaccination stops")
    user.do("use_as_reference")
    user.pick(window.scenario_chooser.box, user.project.title_of(switch.name))
    user.click_tab(window.views, "Results")
    user.click(window.results.cautious_button)
    user.wait()
    assert years_by_scenario(user) == [math.inf, math.inf, math.inf, 20]
