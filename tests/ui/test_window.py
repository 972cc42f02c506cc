import re

import pandas as pd
from PySide6.QtWidgets import QApplication, QLabel

import stagesim_gui as stagesim
from stagesim_gui.analysis import machine
from stagesim_gui.analysis.options import RunOptions, plan_run
from stagesim_gui.charts.canvas import CURVE_COLOURS
from stagesim_gui.charts.draw_marks import STUDY_MARKERS
from stagesim_gui.models.hpv.parameters.demography import SIMULATION
from stagesim_gui.models.hpv.parameters.natural_history import INFECTION, LESION_RATES
from stagesim_gui.models.hpv.parameters.screening import TREATMENT
from stagesim_gui.ui.results.panel import OUT_OF_DATE
from stagesim_gui.ui.widgets.dialogs import Answer
from tests.charts.test_charts import pixels_in
from tests.helpers import edit_workbook, values_of


def run_small(user, sets=1):
    user.type(SIMULATION, 0, "3000")
    user.type(SIMULATION, 2, "3")
    user.window.run_size.sets_box.setValue(sets)
    user.do("run")


def start_long_run(user):
    user.window.run_size.sets_box.setValue(1000)
    earlier = user.results
    user.do("run", wait=False)
    user.qtbot.waitUntil(lambda: user.results is not earlier, timeout=120_000)


def test_from_an_example_through_excel_to_plots(user, tmp_path):
    user.pick_example("hpv/uganda")
    user.type(INFECTION, 6, "0.3")
    assert user.project.value("natural_immunity_female") == 0.3
    user.window.run_size.sets_box.setValue(2)
    user.do("run")

    first = user.results
    assert not any(view.chart.marks for view in user.page("Overview").views)
    for title in ("Infection", "Cancer"):
        view = user.page(title).views[0]
        assert pixels_in(view.plot, CURVE_COLOURS[0]) > 100
        assert pixels_in(view.plot, STUDY_MARKERS[0][0]) > 10
    assert "GLOBOCAN" in view.legend.text()
    assert "assumed targets, and changed since" in user.window.results.summary.text()
    pd.testing.assert_frame_equal(
        first.table,
        stagesim.run(user.project, sets=2, scenarios=["baseline"]).table,
        check_exact=True,
    )

    path = tmp_path / "uganda.xlsx"
    user.do("export_excel", path)
    edit_workbook(path, lambda book: book[LESION_RATES.title].cell(13, 2, 0.01))
    user.do("import_excel", path)
    user.accept_preview()
    assert user.project.value("CIN3_to_cancer") == 0.01
    assert user.project.value("natural_immunity_female") == 0.3
    assert user.window.results.warning.text() == OUT_OF_DATE

    user.do("run")
    before, after = (values_of(r, "cancer_incidence_asr_window")[0] for r in (first, user.results))
    assert after < 0.6 * before
    assert user.window.results.warning.text() != OUT_OF_DATE
    user.do("undo")
    assert user.project.digest == first.record.input_digest


def test_the_tabs_are_in_order_and_an_unused_one_says_so(user):
    user.pick_example("art-policy/eswatini")
    tabs = user.window.inputs.tabs
    titles = [tabs.tabText(index) for index in range(5)]
    assert titles == ["Demography", "Sexual Behaviour", "Natural History", "Screening", "ART"]
    assert "no inputs on the Screening tab" in tabs.widget(3).findChild(QLabel).text()


def test_every_table_and_every_page_of_results_shows(analyst):
    run_small(analyst)
    for spec in analyst.project.model.tables:
        assert analyst.go_to(spec).model().rowCount() == len(analyst.project.tables[spec].rows)
        assert not analyst.editor.grab().isNull()
    pages = analyst.window.results.pages
    for index in range(pages.count()):
        pages.setCurrentIndex(index)
        assert not pages.grab().isNull()
    assert pages.widget(pages.count() - 2).rowCount() == len(analyst.results.fit)
    assert analyst.project.digest in pages.widget(pages.count() - 1).toPlainText()


def test_a_bad_workbook_leaves_the_open_project_as_it_was(analyst, tmp_path):
    def ruin(book):
        book["Infection"]["B5"], book["Infection"]["B6"] = 1.3, 0.5

    before = analyst.project
    analyst.do("export_excel", tmp_path / "u")
    analyst.do("import_excel", edit_workbook(tmp_path / "u.xlsx", ruin))
    assert "Sheet 'Infection', cell B5" in analyst.preview.details.toPlainText()
    assert not analyst.preview.import_button.isEnabled()
    analyst.preview.reject()
    assert analyst.project is before


def test_save_then_open_brings_back_the_edits_and_the_results(analyst, tmp_path):
    run_small(analyst)
    project, record = analyst.project, analyst.results.record
    assert analyst.window.isWindowModified()
    analyst.do("save", tmp_path / "mine.stagesim")
    assert not analyst.window.isWindowModified()
    analyst.pick_example("hpv/india")
    assert analyst.results is None
    analyst.do("open", tmp_path / "mine.stagesim")
    assert (analyst.project, analyst.results.record, analyst.questions) == (project, record, 0)
    analyst.do("run")
    assert analyst.window.isWindowModified()


def test_another_settings_workbook_does_not_take_over_the_file_or_the_results(analyst, tmp_path):
    run_small(analyst)
    analyst.do("save", tmp_path / "uganda.stagesim")
    stagesim.export("hpv/india", tmp_path / "india.xlsx")
    analyst.do("import_excel", tmp_path / "india.xlsx")
    analyst.accept_preview()
    analyst.do("save", tmp_path / "india.stagesim")
    assert stagesim.load(tmp_path / "uganda.stagesim").title == "Uganda"
    analyst.do("open", tmp_path / "india.stagesim")
    assert analyst.window.results.summary.text().startswith("Uganda")
    assert analyst.window.results.warning.text() == OUT_OF_DATE


def test_exported_results_never_replace_earlier_ones(analyst, tmp_path):
    run_small(analyst)
    for _ in range(2):
        analyst.do("export_results", tmp_path)
    folders = sorted(path.parent.name for path in tmp_path.glob("*/results.csv"))
    assert folders == ["Uganda results", "Uganda results 2"]


def test_unsaved_changes_are_asked_about(analyst, tmp_path):
    analyst.type(INFECTION, 0, "0.2")
    analyst.answer = Answer.Cancel
    assert not analyst.window.close()
    analyst.pick_example("hpv/india")
    assert analyst.project.title == "Uganda"
    analyst.answer, analyst.file = Answer.Save, tmp_path / "kept.stagesim"
    analyst.window.close()
    analyst.qtbot.waitUntil(analyst.window.isHidden)
    assert stagesim.load(analyst.file).value("transmission_per_act_male_to_female") == 0.2


def test_a_failed_save_keeps_the_window_open(analyst, tmp_path):
    analyst.type(INFECTION, 0, "0.2")
    analyst.answer, analyst.file = Answer.Save, tmp_path / "nowhere" / "p.stagesim"
    analyst.window.close()
    analyst.wait()
    assert "could not be written" in analyst.read_problems()
    assert analyst.window.isVisible()


def test_a_project_with_problems_does_not_run(analyst):
    analyst.type(TREATMENT, 0, "0.5")
    analyst.do("run")
    assert "add up to 1.45" in analyst.read_problems()
    assert analyst.results is None


def test_a_value_still_being_typed_counts(analyst):
    run_small(analyst)
    analyst.type(INFECTION, 0, "1.3", enter=False)
    analyst.do("run", wait=False)
    assert not analyst.window.run_bar.is_busy
    analyst.type(INFECTION, 0, "0.2", enter=False)
    analyst.do("run")
    assert analyst.results.project.value("transmission_per_act_male_to_female") == 0.2


def test_cancel_shows_progress_until_then_and_brings_back_the_finished_run(analyst):
    run_small(analyst)
    finished, bar = analyst.results, analyst.window.run_bar
    start_long_run(analyst)
    analyst.qtbot.waitUntil(lambda: "left" in bar.label.text(), timeout=120_000)
    assert bar.progress.value() > 0
    analyst.click(bar.cancel_button)
    analyst.wait()
    assert analyst.results is finished
    assert analyst.window.commands.run.isEnabled()


def test_a_run_does_not_outlive_its_project_or_its_window(analyst):
    run_small(analyst)
    start_long_run(analyst)
    analyst.pick_example("hpv/india")
    assert analyst.results is None
    analyst.do("run", wait=False)
    assert analyst.window.close()


def test_copy_and_paste_in_the_results_leave_the_inputs_alone(analyst):
    run_small(analyst)
    before, pages = analyst.project, analyst.window.results.pages
    pages.setCurrentIndex(pages.count() - 2)
    pages.currentWidget().setCurrentCell(0, 1)
    pages.currentWidget().setFocus()
    analyst.control("c")
    assert QApplication.clipboard().text() == "0.105"
    QApplication.clipboard().setText("7")
    analyst.control("v")
    analyst.do("paste")
    assert analyst.project is before


def test_the_run_sizes_say_their_time_and_noise_and_set_the_run(analyst):
    box = analyst.window.run_size.size_box
    analyst.type(SIMULATION, 2, "1")
    analyst.qtbot.waitUntil(lambda: "noise" in box.itemText(3))
    before = [box.itemText(index) for index in range(box.count())]
    assert [text.split(":")[0] for text in before] == ["Custom", "Quick", "Standard", "Precise"]
    assert re.fullmatch(
        r"Standard: 50 . 50,000 people, about \d+ (s|min), noise ±0\.\d%", before[2]
    )
    box.setCurrentIndex(1)
    analyst.do("run")
    record = analyst.results.record
    assert (record.sets, record.population) == (6, 20_000)
    analyst.qtbot.waitUntil(lambda: box.itemText(1).endswith(f"±{record.noise:.1%}"))


def test_a_run_too_large_for_memory_is_refused(analyst, monkeypatch):
    monkeypatch.setattr(machine, "free_bytes", lambda: 1e9)
    analyst.type(SIMULATION, 0, "9000000")
    analyst.qtbot.waitUntil(lambda: "too large" in analyst.window.run_size.size_box.itemText(0))
    analyst.do("run")
    people = re.search(r"It would fit with ([\d,]+) people", analyst.read_problems())[1]
    calibration_method = analyst.project.with_values({"population": people})
    assert (
        plan_run(calibration_method, RunOptions()).size.population
        == int(people.replace(",", ""))
        > 1e5
    )
