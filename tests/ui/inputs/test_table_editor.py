from PySide6.QtCore import QItemSelection, QItemSelectionModel, Qt
from PySide6.QtWidgets import QApplication

from stagesim_gui.models.hpv.parameters.behaviour import CLIENTS_BY_AGE, SURVEY_RATES
from stagesim_gui.models.hpv.parameters.demography import DEATH_RATES
from stagesim_gui.models.hpv.parameters.natural_history import CIRCULATING_TYPES, INFECTION
from stagesim_gui.models.hpv.parameters.screening import TREATMENT


def select(view, top, left, bottom, right):
    block = QItemSelection(view.model().index(top, left), view.model().index(bottom, right))
    view.selectionModel().select(block, QItemSelectionModel.SelectionFlag.ClearAndSelect)


def paste(user, text):
    QApplication.clipboard().setText(text)
    user.control("v")


def test_undo_and_redo_go_to_the_table_that_changes(analyst, uganda):
    analyst.type(INFECTION, 0, "0.2")
    edited = analyst.project
    assert "Basis: entered" in analyst.editor.details.text()
    analyst.go_to(DEATH_RATES)
    analyst.control("z")
    assert analyst.project == uganda
    assert analyst.editor.view.model().index(0, 1).data() == "0.6935"
    analyst.do("redo")
    assert analyst.project == edited


def test_a_bad_value_is_refused_with_the_reason(analyst, uganda):
    analyst.type(INFECTION, 0, "1.3")
    assert analyst.project == uganda
    assert analyst.editor.refusal.isVisible()
    assert "expected a probability from 0 to 1, but found '1.3'" in analyst.editor.refusal.text()


def test_a_choice_is_made_from_a_list(analyst):
    view = analyst.go_to(CIRCULATING_TYPES)
    analyst.qtbot.keyClick(view, Qt.Key.Key_F2)
    analyst.qtbot.keyClick(view.indexWidget(view.currentIndex()), Qt.Key.Key_Down)
    assert analyst.project.value("circulating_types[16]") == "no"


def test_a_broken_rule_is_listed_and_leads_to_its_cell(analyst):
    analyst.type(TREATMENT, 1, "0.7")
    analyst.go_to(INFECTION)
    problems = analyst.window.inputs.problem_list
    assert analyst.window.problem_count.text() == "Problems: 1"
    analyst.click(problems.viewport(), problems.visualItemRect(problems.item(0)).center())
    assert analyst.editor.view.model().spec is TREATMENT
    analyst.type(TREATMENT, 2, "0.25")
    assert problems.isHidden()


def test_copy_gives_what_a_spreadsheet_takes(analyst):
    select(analyst.go_to(DEATH_RATES), 0, 0, 1, 2)
    analyst.control("c")
    expected = "10 to 14\t0.0007895\t0.0009578\n15 to 19\t0.001301\t0.001779\n"
    assert QApplication.clipboard().text() == expected


def test_copied_text_is_not_a_formula(analyst):
    analyst.type(DEATH_RATES, 0, "=1+1", column="note")
    analyst.do("copy")
    assert QApplication.clipboard().text() == " =1+1\n"


def test_a_block_from_a_spreadsheet_is_one_undo_step(analyst, uganda):
    analyst.go_to(DEATH_RATES, 1, "female")
    paste(analyst, "0.01\t0,02\r\n0.03\t4E-02\r\n")
    assert analyst.project.tables[DEATH_RATES].matrix()[1:3].tolist() == [
        [0.01, 0.02],
        [0.03, 0.04],
    ]
    analyst.do("undo")
    assert analyst.project == uganda


def test_whole_rows_can_go_out_and_come_back_changed(analyst, uganda):
    select(analyst.go_to(INFECTION), 0, 0, 9, 7)
    analyst.control("c")
    paste(analyst, QApplication.clipboard().text().replace("0.6935", "0.3"))
    assert analyst.project == uganda.with_values({"transmission_per_act_male_to_female": 0.3})


def test_a_block_with_bad_cells_changes_nothing_and_names_each(analyst, uganda):
    analyst.go_to(DEATH_RATES, 0, "female")
    paste(analyst, "0.01\t-1\nlow\t0.02\n")
    assert analyst.project == uganda
    assert "10 to 14; Male" in analyst.editor.refusal.text()
    assert "15 to 19; Female" in analyst.editor.refusal.text()
    analyst.go_to(DEATH_RATES, 18, "female")
    paste(analyst, "0.5\n0.6\n")
    assert "do not fit" in analyst.editor.refusal.text()


def test_one_value_fills_the_selection(analyst):
    select(analyst.go_to(DEATH_RATES), 0, 1, 1, 2)
    paste(analyst, "0.001\n")
    assert (analyst.project.tables[DEATH_RATES].matrix()[:2] == 0.001).all()


def test_pasting_adds_rows_where_a_table_takes_them(analyst):
    analyst.go_to(SURVEY_RATES)
    paste(analyst, "L0\t15-24\t0.2\t50%\nL1\t15-24\t0.4\t40%\n")
    assert analyst.project.tables[SURVEY_RATES].matrix().tolist() == [[0.2, 0.5], [0.4, 0.4]]
    assert not analyst.project.problems


def test_rows_are_added_and_removed(analyst):
    analyst.go_to(CLIENTS_BY_AGE, 3)
    analyst.click(analyst.editor.add_button)
    assert analyst.editor.view.model().rowCount() == 5
    analyst.click(analyst.editor.remove_button)
    assert analyst.editor.view.model().rowCount() == 4
    analyst.editor.view.setFocus()
    paste(analyst, "70\t0.5")
    assert analyst.project.tables[CLIENTS_BY_AGE].numbers("age").tolist() == [17.5, 18, 40, 55, 70]


def test_a_new_row_is_a_draft_until_it_is_filled_in(analyst):
    before = analyst.project
    analyst.go_to(CLIENTS_BY_AGE, 3)
    analyst.click(analyst.editor.add_button)
    analyst.type(CLIENTS_BY_AGE, 4, "70", "age")
    analyst.go_to(DEATH_RATES)
    view = analyst.go_to(CLIENTS_BY_AGE, 4, "age")
    assert (analyst.project, view.currentIndex().data()) == (before, "70")
    assert analyst.editor.draft_note.text().startswith("Row 5 is a draft.")
    analyst.type(CLIENTS_BY_AGE, 0, "0.25")
    analyst.type(CLIENTS_BY_AGE, 4, "0.5")
    table = analyst.project.tables[CLIENTS_BY_AGE]
    assert (table.numbers("age")[-1], *table.matrix()[[0, -1], 0]) == (70, 0.25, 0.5)
    assert analyst.editor.draft_note.isHidden()
    assert not analyst.project.problems
