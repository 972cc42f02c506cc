from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

import stagesim_gui as stagesim
from stagesim_gui.analysis.decision.choice import Question
from stagesim_gui.models import get_model
from stagesim_gui.models.protocol import RunSize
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
    assert column(page.policies.table, 5) == ["", "", "Yes", "No"]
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
