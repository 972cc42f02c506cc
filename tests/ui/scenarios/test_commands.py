from PySide6.QtCore import Qt

from stagesim_gui.models.hpv.parameters.natural_history import INFECTION
from stagesim_gui.ui.scenarios.commands import ScenarioDialog
from tests.ui.test_window import run_small

NAME = "natural_immunity_female"


def answer(user, command, name):
    user.do(command)
    (dialog,) = (d for d in user.window.findChildren(ScenarioDialog) if d.isVisible())
    user.qtbot.keyClicks(dialog.name_box, name)
    user.qtbot.keyClick(dialog.name_box, Qt.Key.Key_Return)
    if not dialog.isVisible():
        user.window.activateWindow()
        user.qtbot.waitUntil(user.window.isActiveWindow)
    return dialog


def test_an_edit_in_a_scenario_is_highlighted_and_leaves_the_base_alone(analyst):
    base = analyst.project.value(NAME)
    answer(analyst, "add_scenario", "immune")
    analyst.type(INFECTION, 6, "0.9")
    assert analyst.project.value(NAME) == base
    assert analyst.project.applied["immune"].tables.number(NAME) == 0.9
    assert f"In the base tables: {base:g}" in analyst.editor.details.text()

    def looks():
        cells = (analyst.go_to(INFECTION, row).currentIndex() for row in (6, 5))
        return [(cell.data(), cell.data(Qt.ItemDataRole.BackgroundRole)) for cell in cells]

    (value, colour), (_, usual) = looks()
    assert (value, colour == usual) == ("0.9", False)
    analyst.choose("baseline")
    assert looks()[0] == (f"{base:g}", usual)
    analyst.choose("immune")
    analyst.click(analyst.editor.reset_button)
    assert looks()[0] == (f"{base:g}", usual)


def test_add_copy_rename_and_delete_can_each_be_undone(analyst):
    before = analyst.project
    answer(analyst, "add_scenario", "a")
    analyst.type(INFECTION, 6, "0.9")
    answer(analyst, "copy_scenario", "b")
    answer(analyst, "rename_scenario", "c")
    analyst.do("use_as_reference")
    analyst.choose("a")
    analyst.do("delete_scenario")
    project = analyst.project
    assert (project.scenario_names, project.reference) == (["baseline", "c"], "c")
    assert project.applied["c"].tables.number(NAME) == 0.9
    assert not analyst.window.commands.delete_scenario.isEnabled()
    for _ in range(6):
        analyst.do("undo")
    assert analyst.project == before


def test_a_name_that_is_taken_is_refused(analyst):
    dialog = answer(analyst, "add_scenario", "Baseline")
    assert "already a scenario" in dialog.refusal.text()
    dialog.reject()
    assert analyst.project.scenario_names == ["baseline"]


def test_charts_overlay_scenarios_and_a_table_gives_their_differences(analyst):
    run_small(analyst)
    answer(analyst, "add_scenario", "immune")
    analyst.type(INFECTION, 6, "0.9")
    analyst.do("run")
    keys = analyst.page("Overview").views[0].snapshot().keys
    is_bold = {key.label: key.is_bold for key in keys}
    assert (is_bold[analyst.project.title_of("baseline")], is_bold["immune"]) == (False, True)
    table = analyst.page("Differences")
    assert (table.item(0, 3).text(), table.item(1, 3).text()[0]) == ("reference", "-")
