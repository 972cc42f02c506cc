import threading
from dataclasses import replace

import pandas as pd
import pytest
from PySide6.QtWidgets import QInputDialog

from stagesim_gui.analysis import cluster
from stagesim_gui.analysis.calibration import ranges
from stagesim_gui.analysis.calibration.calibrate import calibrate_project
from stagesim_gui.analysis.calibration.options import CalibrationOptions
from stagesim_gui.charts.fit import FitData, fit_content
from stagesim_gui.files import project_format
from stagesim_gui.files.project_file import save_project
from stagesim_gui.models import get_model
from stagesim_gui.models.art_policy.tables.economics import COSTS
from stagesim_gui.models.hiv_stages.tables import INFECTION as STAGES
from stagesim_gui.models.hiv_stages.tables import PARTNER_RATES
from stagesim_gui.models.hpv.parameters.natural_history import INFECTION
from stagesim_gui.models.hpv.parameters.observations import OBSERVED_TYPE_SHARES
from stagesim_gui.ui.widgets import dialogs
from tests.analysis.toy import FITTED, toy
from tests.helpers import CITIES, example


def open_toy(user, project, **options):
    user.window.document.open(project, None, None)
    user.page("What to fit", user.window.calibration)
    user.window.calibration.setup.take(CalibrationOptions(fit=FITTED, **options))
    return user.window.calibration


def test_a_calibration_gives_the_commands_sets_as_one_step(user, uganda):
    project = toy(uganda)
    open_toy(user, project, sets=12)
    user.do("calibrate")
    expected = calibrate_project(project, CalibrationOptions(sets=12, fit=FITTED)).fitted_sets
    assert user.project.fitted_sets.parameters == expected.parameters
    assert user.window.run_size.sets_box.value() == 12
    assert user.window.isWindowModified()
    user.do("undo")
    assert user.project == project


def test_a_calibration_starts_from_the_sets_of_a_chosen_file(user, uganda, tmp_path, monkeypatch):
    project, donor = toy(uganda), tmp_path / "donor.stagesim"
    options = CalibrationOptions(sets=4, fit=FITTED)
    save_project(calibrate_project(project, options).applied_to(uganda), donor)
    setup = open_toy(user, project, sets=4).setup
    box = setup.start_box
    for answer, shown in ((None, "The prior ranges"), (donor, "donor.stagesim")):
        monkeypatch.setattr(dialogs, "ask_file_to_read", lambda *_, path=answer: path)
        box.setCurrentText("Another project…")
        box.activated.emit(box.currentIndex())
        assert box.currentText() == shown
    user.do("calibrate")
    expected = calibrate_project(project, replace(options, start_from=str(donor)))
    assert user.project.fitted_sets.parameters == expected.fitted_sets.parameters
    setup.method_box.setCurrentText("Latin hypercube")
    assert setup.chosen().start_from is None


def test_pause_shows_what_is_found_and_the_start_page_resumes_it(user, uganda, monkeypatch):
    calls, gate = [], threading.Event()

    def dawdle(_):
        gate.wait(0.05 * (len(calls) > 60))
        return ""

    project = toy(uganda, calls=calls, fault=dawdle)
    monkeypatch.setattr(ranges, "NEWS_SECONDS", 0)
    monkeypatch.setattr(project_format, "get_model", lambda _: project.model)
    panel = open_toy(user, project, sets=60, seed=3)
    user.do("calibrate", wait=False)
    user.qtbot.waitUntil(
        lambda: len(calls) >= 70 and "left" in user.window.run_bar.label.text(), timeout=60_000
    )
    user.click(panel.start_button)
    user.wait()
    assert (panel.start_button.text(), user.project.fitted_sets) == ("Resume", None)
    assert "of 60 sets meet" in panel.summary.text()
    assert panel.use_button.isVisible()
    gate.set()
    user.pick_example("hpv/india")
    user.do("examples")
    user.click(*user.window.start_page.resume_buttons)
    user.qtbot.waitUntil(lambda: len(user.project.fitted_sets or ()) == 60, timeout=60_000)
    assert (user.project.title, user.window.document.path) == ("Uganda", None)
    assert len(calls) - len(set(calls)) <= 4  # Only those that were under way are done again.
    user.do("examples")
    assert not user.window.start_page.resume_buttons


def test_the_nearest_sets_are_offered_and_not_taken(user, uganda):
    panel = open_toy(user, toy(uganda, 0.9, 1), sets=4, runs=40)
    user.do("calibrate")
    assert user.project.fitted_sets is None
    assert "Targets that block" in panel.pages.currentWidget().toPlainText()
    assert panel.use_button.text() == "Use these 4 nearest sets"
    user.click(panel.use_button)
    assert "No values met every target" in panel.summary.text()


def test_the_bundled_sets_are_drawn_over_every_target_and_check(user):
    user.pick_example("hpv/uganda")
    panel, project = user.window.calibration, user.project
    for index in range(panel.pages.count()):
        assert not user.page(panel.pages.tabText(index), panel).grab().isNull()
    shown = [view for view in user.page("Validation", panel).views if not view.isHidden()]
    alone = [v.chart.marks for v in shown if "no&nbsp;observations" in v.legend.text()]
    assert (len(shown), alone) == (11, ["partners_in_12_months", "age_of_clients"])
    model = get_model("hpv")
    data = FitData(
        model.targets(project.tables), [], model.calibration_method.checks, project.fitted_sets
    )
    curves = [
        curve for chart in model.calibration_method.charts for curve in fit_content(chart, data)[0]
    ]
    assert sum(curve.values.size for curve in curves) == 50 * len(project.fitted_sets.readings)
    at_25 = project.fitted_sets.readings["hpv_prevalence high_risk at 25 to 29"]
    assert (curves[0].x[0], curves[0].values[:, 0] / 100) == (27.5, pytest.approx(at_25))


def test_the_table_shows_which_values_come_from_the_sets(user):
    user.pick_example("hpv/uganda")
    model = user.go_to(INFECTION).model()
    assert len(model.fitted) == 7
    user.type(INFECTION, 6, "0.3")
    assert ("natural_immunity_female",) not in model.fitted
    user.page("Report", user.window.calibration)
    assert "out of date. Changed since: Infection" in user.window.calibration.verdict.text()
    user.click(user.window.calibration.remove_button)
    assert (model.fitted, user.project.status) == ({}, "Not yet calibrated")


def test_a_best_fit_goes_into_the_tables_and_the_live_results(user):
    user.window.document.open(example(CITIES[0]).without_scenarios(), None, None)
    user.type(PARTNER_RATES, 2, "3")
    user.wait()
    user.do("calibrate")
    assert user.results.reference.results.value("fit_score") == pytest.approx(15.14, abs=0.01)
    assert "The calibration took" in user.window.statusBar().currentMessage()


def test_observations_are_imported_as_one_step(analyst, tmp_path):
    before, analyst.file = analyst.project, tmp_path / "new.csv"
    analyst.file.write_text("group,study,share\n16,Registry,70%\n")
    analyst.go_to(OBSERVED_TYPE_SHARES)
    analyst.click(analyst.editor.import_button)
    analyst.wait()
    analyst.accept_preview()
    assert analyst.project.value("observed_type_shares[16,Registry]") == 0.7
    analyst.do("undo")
    assert analyst.project == before


def test_a_sensitivity_analysis_of_ones_own(user, tmp_path):
    user.pick_example(CITIES[0])
    panel = user.window.sensitivity
    setup = user.page("What to vary", panel)
    setup.list.tick_all(False)
    setup.input_box.setCurrentText("Transmission per act, late")
    user.click(setup.add_button)
    setup.list.cell(5, 1).setText("0")
    setup.runs_box.setValue(20)
    setup.outcome_box.setCurrentText("R0")
    user.qtbot.keyClicks(setup.key_boxes["group"], "late")
    user.click(panel.start_button)
    user.wait()
    for title in ("Tornado", "Scatter plots", "Correlations", "Spread"):
        assert not user.page(title, panel).grab().isNull()
    user.file = tmp_path
    user.click(panel.export_button)
    user.wait()
    row = pd.read_csv(tmp_path / "Kisumu sensitivity" / "one_way.csv").iloc[0]
    assert (row.measure, row.value_at_from, row.value) == (
        "R0, late",
        0,
        pytest.approx(1.256, abs=1e-3),
    )
    assert panel.warning.isHidden()
    user.type(STAGES, 0, "0.02")
    assert panel.warning.isVisible()


def test_the_cluster_setting_is_used_for_runs_but_not_for_live_ones(user, monkeypatch):
    def refuse(_, address, __):
        raise cluster.InputError(f"asked {address}")

    monkeypatch.setattr("stagesim_gui.analysis.workers.connect", refuse)
    monkeypatch.setattr(QInputDialog, "getText", lambda *_, **__: (" mine ", True))
    user.do("cluster")
    user.pick_example(CITIES[0])
    assert user.results is not None
    for command in ("run", "calibrate", "analyse"):
        user.do(command)
        assert "asked mine" in user.read_problems()


def test_an_edit_spares_the_choices_made_and_an_analysis_under_way(user):
    user.pick_example("art-policy/eswatini")
    setup = user.page("What to vary", user.window.sensitivity)
    setup.list.tick_all(False)
    setup.list.tick(10, True)
    setup.runs_box.setValue(60)
    setup.scenario_box.setCurrentText("Universal access")
    user.do("analyse", wait=False)
    user.type(COSTS, 3, "0.05")
    user.wait()
    assert user.window.sensitivity.found.plan.study.factors[0].ends == (0.03, 0)
    assert user.results.project.value("discount_rate") == 0.05
    chosen = setup.chosen()
    assert (chosen.scenario, chosen.runs, [f.ends for f in chosen.vary]) == (
        "universal_access",
        60,
        [(0.05, 0)],
    )
