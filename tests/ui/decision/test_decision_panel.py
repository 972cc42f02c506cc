from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QFileDialog

import stagesim_gui as stagesim
from stagesim_gui.analysis.decision.choice import Question
from stagesim_gui.analysis.headlines import rounded
from stagesim_gui.language import FRENCH
from stagesim_gui.models import get_model
from stagesim_gui.models.protocol import RunSize
from stagesim_gui.report.sections import Request, Section
from stagesim_gui.report.writer import in_language, write_report
from stagesim_gui.tables.fields import CellError
from stagesim_gui.ui.decision.options_dialog import Buttons, OptionsDialog
from stagesim_gui.ui.decision.question_bar import read_budget
from tests.report.test_report import pdf_text

pytestmark = pytest.mark.stores

FEW_PACKAGES = {
    "product": ["cecolin"],
    "doses": ["1"],
    "catch_up": ["none"],
    "boys": ["no"],
    "coverage": ["today"],
    "test": ["visual"],
    "rounds": ["35"],
    "screened": ["10"],
    "treated": ["today"],
}


@pytest.fixture
def decider(user):
    """With the window's own way of opening a project, and runs of a tiny size."""
    sizing = get_model("hpv").sizing
    usual = sizing.presets
    tiny = (RunSize("Quick", 2, 3000), RunSize("Standard", 3, 3000), usual[2])
    object.__setattr__(sizing, "presets", tiny)
    user.window.commands.open_on_decision.setChecked(True)
    yield user
    object.__setattr__(sizing, "presets", usual)


def type_here(user, text):
    user.qtbot.keyClicks(QApplication.focusWidget(), text)


def column(table, index):
    return [table.cell(line, index).text() for line in range(table.rowCount())]


def test_from_the_start_page_to_a_saved_brief_takes_at_most_six_clicks(decider, tmp_path):
    user, window, page = decider, decider.window, decider.window.decision
    clicks, picker = [], window.start_page.picker
    country = "Kenya" if stagesim.load("hpv/kenya").fitted_sets else "Uganda"

    def click(widget):
        assert widget.isVisible()
        assert widget.isEnabled()
        clicks.append(widget)
        user.click(widget)
        user.wait()

    click(picker.box)
    type_here(user, country)
    click(picker.card.open_button)
    assert page.sentence.text().startswith("Choose “")
    assert page.draft_note.isVisible()
    assert not window.document.has_unsaved_changes
    assert page.policies.chart.width() >= 600
    assert page.policies.chart.plot.height() >= 300
    page.searches.considered = FEW_PACKAGES
    type_here(user, "5 million")
    click(page.find_button)
    found, chosen = page.shown.found, page.shown.decision.recommended
    assert page.shown.is_the_winner
    assert "best_buy" in user.project.scenario_names
    assert 0 < chosen.yearly_cost <= 5e6
    assert chosen.deaths_averted == pytest.approx(found.chosen.deaths_averted)
    user.file = tmp_path / "brief.pdf"
    click(page.brief_button)
    assert user.file.read_bytes().startswith(b"%PDF")
    assert len(clicks) + 1 <= 6  # And Save, in the system's dialog.

    ladder = user.page("What more money buys", page)
    assert len(column(ladder.table, 0)) == len(found.steps)
    page.bar.set_budget(10)
    user.click(page.find_button)
    user.wait()
    assert "buys none of the packages: the cheapest" in page.sentence.text()
    assert "best_buy" not in user.project.scenario_names

    text = " ".join(pdf_text(user.file).split())
    assert all(each in text for each in (country, "US$ 5 million", "possible packages"))


def test_a_budget_changes_the_answer_at_once_and_a_bad_one_is_refused(decider):
    user, page = decider, decider.window.decision
    user.pick_example("art-policy/eswatini")
    assert page.sentence.text().startswith("Choose “Early treatment”")
    assert not page.find_button.isVisible()
    assert not user.window.inputs.isVisible()
    type_here(user, "3m\r")
    assert page.sentence.text().startswith("Choose “Universal access”")
    assert column(page.policies.table, 6) == ["", "", "Yes", "No"]
    page.policies.table.setCurrentCell(3, 0)
    assert user.page("Budget by year", page).title.text() == "Early treatment"
    assert "Total" in column(page.budget.table, 0)[2]

    page.bar.budget_box.selectAll()
    user.qtbot.keyClicks(page.bar.budget_box, "-3\r")
    assert page.warning.text().startswith("Budget: expected")
    assert not page.sentence.isEnabled()
    user.click(page.brief_button)
    assert "Mend the budget" in user.read_problems()


def test_the_question_is_saved_with_the_project(decider, tmp_path):
    user, page = decider, decider.window.decision
    user.pick_example("art-policy/eswatini")
    type_here(user, "2.5m\r")
    user.pick(page.bar.aim_box, "Most deaths")
    user.do("save_as", tmp_path / "asked.stagesim")
    user.pick_example("art-policy/eswatini")
    assert page.question == Question()
    user.do("open", tmp_path / "asked.stagesim")
    assert page.question == Question(2.5e6, counts_deaths=True)


@pytest.fixture
def two_policies(decider):
    project = stagesim.load("hpv/uganda").with_values({"years": 30})
    decider.window.document.open(
        replace(project, scenarios=project.scenarios.only("one_dose_lifelong")), None, None
    )
    return decider


def test_a_new_policy_joins_the_table_by_itself_and_one_click_ends_the_draft(two_policies):
    user, page = two_policies, two_policies.window.decision
    user.wait()
    user.click(page.cautious_button)
    user.wait()
    assert page.policies.table.rowCount() == 3
    user.window.workspace.show_inputs()
    chart, table = page.policies.chart, page.policies.table
    below = page.policies.doubts
    user.qtbot.waitUntil(lambda: 300 < chart.height() < table.y() < below.y() - table.height())
    user.do("undo")
    assert page.policies.table.rowCount() == 2
    user.click(page.reporting_button)
    user.wait()
    assert user.results.record.sets == 3
    assert not page.draft_note.isVisible()

    user.window.document.edit(user.project.with_values({"years": 31}), "edit")
    assert not user.window.run_bar.is_busy
    assert page.compare_button.isVisible()
    assert "out of date" in page.warning.text()
    assert not page.sentence.isEnabled()


def test_a_search_waits_for_the_first_run_and_cancelling_it_changes_nothing(two_policies):
    user, page = two_policies, two_policies.window.decision
    project = user.project
    page.bar.set_budget(5e6)
    user.click(page.find_button)
    assert page.find_button.text() == "Cancel the search"
    user.qtbot.waitUntil(lambda: bool(user.window.run_bar.job_in_progress), timeout=120_000)
    assert page.sentence.text().startswith("No policy here fits US$ 5 million")
    user.click(page.find_button)
    user.wait()
    assert user.project is project
    assert page.find_button.text() == "Find the best buy"


def test_the_ticks_count_their_packages_and_a_choice_needs_one(analyst):
    dialog = OptionsDialog(analyst.window, analyst.project, FEW_PACKAGES | {"coverage": ["50"]}, 5)
    dialog.show()
    assert dialog.count.text().endswith(": 4.")  # Vaccinating or not, and screening or not.
    dialog.boxes["doses"]["2"].click()
    assert dialog.count.text().endswith(": 6.")
    for box in dialog.boxes["doses"].values():
        box.click()
    assert "'Doses'" in dialog.count.text()
    assert not dialog.buttons.button(Buttons.Ok).isEnabled()
    analyst.qtbot.keyClick(dialog, Qt.Key.Key_Escape)


@pytest.mark.parametrize(
    ("text", "dollars"),
    [
        *((t, 5e6) for t in ("5 million", "US$ 5M", "5,000,000", "5 000 000 $ US", "5e6")),
        *(("2,5 millions", 2.5e6), ("500,000", 5e5), ("8.2m", 8.2e6), ("0", 0), (" ", None)),
    ],
)
def test_a_budget_is_read_as_people_write_it(text, dollars):
    assert read_budget(text) == dollars


@pytest.mark.parametrize(
    "text", ["-1", "lots", "nan", "1e999", "500.000", "1,500 million", "5%", "m"]
)
def test_a_budget_that_is_no_amount_or_could_be_two_is_refused(text):
    with pytest.raises(CellError):
        read_budget(text)


@pytest.fixture
def kenya(decider):
    project = stagesim.load("hpv/kenya").with_values({"years": 60})
    scenarios = project.scenarios.only("current_programme")
    decider.window.document.open(replace(project, scenarios=scenarios), None, None)
    decider.window.decision.searches.considered = FEW_PACKAGES | {"coverage": ["50", "today"]}
    decider.wait()
    return decider


def test_a_budget_may_be_on_top_of_todays_programme(kenya):
    user, page = kenya, kenya.window.decision
    page.bar.set_budget(1e6)
    assert page.sentence.text().startswith("No policy here fits")
    user.pick(page.basis, "on top of")
    user.wait()
    user.click(page.find_button)
    user.wait()
    assert user.project.reference == "current_programme"
    assert "against “Current programme”" in page.sentence.text()
    assert 0 < page.shown.decision.recommended.yearly_cost <= 1e6
    user.do("undo")
    user.do("undo")
    assert (user.project.reference, page.basis.currentIndex()) == ("baseline", 0)


def test_a_brief_warns_of_a_cut_with_the_search_or_without_it(kenya, tmp_path):
    user, page = kenya, kenya.window.decision
    page.bar.set_budget(3.2e6)
    user.click(page.find_button)
    user.wait()
    assert "50% of girls" in page.sentence.text()
    assert "smaller share of girls" in page.policies.doubts.text()
    page.bar.set_budget(4.5e6)
    assert page.sentence.text().startswith("For this question the search points to “79% of girls")
    user.do("save_as", tmp_path / "kenya.stagesim")
    user.do("open", tmp_path / "kenya.stagesim")
    user.wait()
    assert page.shown.found is None
    assert page.shown.doubts[0] == "It vaccinates fewer people than today's programme."
    assert page.shown.doubts[1].startswith("The budget must also cover today's programme")


def test_the_twenty_year_case_is_of_the_policy_in_bold_and_says_what_becomes_of_it(kenya):
    user, page = kenya, kenya.window.decision
    user.click(page.cautious_button)
    user.wait()
    _, lifelong, short = page.shown.decision.options.values()
    assert 0 < short.deaths_averted < lifelong.deaths_averted
    assert (
        f"lasts 20 years? Then it averts {rounded(short.deaths_averted)}" in page.shown.doubts[-1]
    )
    page.policies.picked.emit(short.name)
    user.click(page.reference_button)
    assert user.project.reference == short.name


def test_an_english_window_writes_the_very_brief_that_a_french_one_does(
    kenya, tmp_path, monkeypatch
):
    user, page = kenya, kenya.window.decision
    page.bar.set_budget(5e6)
    user.click(page.find_button)
    user.wait()
    chosen, wholly = tmp_path / "chosen.pdf", tmp_path / "wholly.pdf"
    monkeypatch.setattr(
        QFileDialog, "getSaveFileName", lambda *a: (str(chosen), a[3].split(";;")[1])
    )
    user.click(page.brief_button)
    user.wait()
    assert page.sentence.text().startswith("Choose")
    with in_language(FRENCH):
        write_report(user.results, wholly, Request([Section.BRIEF], page.question_with_findings()))
    assert "Choisissez" in pdf_text(chosen)
    assert pdf_text(chosen) == pdf_text(wholly)
