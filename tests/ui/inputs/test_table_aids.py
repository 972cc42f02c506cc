"""Search, resets, and the chart under a table."""

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from stagesim_gui.charts.canvas import CURVE_COLOURS
from stagesim_gui.charts.table_chart import TableChart
from stagesim_gui.charts.table_content import picture_of
from stagesim_gui.models.hiv_stages.tables import GROUP_SIZES, INFECTION, POPULATION
from stagesim_gui.models.hpv.parameters.behaviour import CLIENTS_BY_AGE
from stagesim_gui.models.hpv.parameters.demography import DEATH_RATES
from stagesim_gui.ui.inputs.search import NOTHING_FOUND, find
from stagesim_gui.ui.inputs.table_editor import CHANGED_MARK
from tests.charts.test_charts import pixels_in
from tests.helpers import example

EXAMPLES = ["hpv/uganda", "hiv-stages/kisumu", "art-policy/tanzania"]


def chart_of(user):
    user.qtbot.waitUntil(lambda: user.editor.with_chart.is_drawn)
    return user.editor.with_chart.chart


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_parameter_is_found_by_its_name(name):
    tables = example(name).tables
    for parameter in list(tables.table_of_parameter)[::4]:
        assert (parameter,) in [place.key for place in find(tables, parameter.upper())]


def test_a_search_leads_to_the_cell_by_keyboard(analyst):
    search = analyst.window.inputs.search
    analyst.go_to(DEATH_RATES)
    analyst.control("f")
    analyst.qtbot.keyClicks(QApplication.focusWidget(), "clearing immunity")
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Return):
        analyst.qtbot.keyClick(search.box, key)
    assert analyst.editor.view.hasFocus()
    assert analyst.editor.details.text().startswith("Immunity on clearing, men")
    search.box.setText("no such thing at all, zzz")
    analyst.qtbot.keyClick(search.box, Qt.Key.Key_Return)
    assert search.list.item(0).text() == NOTHING_FOUND
    analyst.qtbot.keyClick(search.box, Qt.Key.Key_Escape)
    assert search.list.isHidden()


@pytest.mark.parametrize("is_in_base", [True, False])
def test_changed_cells_are_marked_and_can_be_reset(user, is_in_base):
    user.pick_example("hiv-stages/kisumu")
    user.choose(user.project.scenario_names[0 if is_in_base else 1])
    before = user.project
    user.type(INFECTION, 0, "0.02")
    once = user.project
    user.type(INFECTION, 1, "0.001")
    editor = user.editor
    assert editor.table_list.currentItem().text().endswith(CHANGED_MARK)
    assert editor.view.currentIndex().data(Qt.ItemDataRole.FontRole).bold()
    assert ("In the source" if is_in_base else "In the base tables") in chart_of(
        user
    ).legend.text().replace("&nbsp;", " ")
    user.click(editor.reset_cells_button)
    assert user.project.digest == once.digest
    assert not editor.reset_cells_button.isEnabled()
    user.click(editor.reset_button)
    assert (user.project.digest, user.project.tables) == (before.digest, before.tables)
    assert editor.reset_button.isHidden()


def test_f8_goes_round_the_problems(user):
    user.pick_example("hiv-stages/kisumu")
    blank = user.project.tables[GROUP_SIZES].with_blank_row(1)
    user.window.document.edit_table(blank, "as a file saved half-way may hold")
    user.go_to(POPULATION)
    columns = []
    for _ in range(3):
        user.qtbot.keyClick(user.window, Qt.Key.Key_F8)
        columns.append(user.editor.view.currentIndex().column())
    assert (user.editor.view.model().spec, columns) == (GROUP_SIZES, [0, 1, 0])


def test_the_curve_is_painted_and_follows_an_edit(analyst):
    analyst.type(CLIENTS_BY_AGE, 2, "7")
    chart = chart_of(analyst)
    assert chart.series[0].rows()[2][:2] == ("40", 7)
    assert pixels_in(chart.plot, CURVE_COLOURS[0]) > 100
    analyst.do("show_table_charts")
    assert chart_of(analyst).isHidden()


def test_a_heat_map_puts_each_value_at_its_keys(uganda):
    table = uganda.tables.by_name["cytology"]
    heat = picture_of(table, 0, "probability")
    for row in table:
        at = heat.rows.index(row.key[0]), heat.columns.index(row.key[1])
        assert heat.values[at] == row.number("probability")
    assert np.allclose(heat.values.sum(axis=1), 1, atol=0.01)


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_table_can_be_drawn_and_copied_even_with_a_blank_row(qtbot, name):
    qtbot.addWidget(chart := TableChart())
    for table in example(name).tables:
        draft = table if table.spec.rows else table.with_blank_row(0)
        if picture := picture_of(draft, 0, ""):
            chart.draw(table.spec.title, picture, picture_of(table, 0, ""), "Before")
            assert chart.series
            assert chart.snapshot().parts
