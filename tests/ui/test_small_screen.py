"""Nothing is hidden or overlaps at 1366 by 768."""

import pytest
from PySide6.QtWidgets import QLabel

import stagesim_gui as stagesim
from stagesim_gui.results.notes import notes_of
from stagesim_gui.ui.results.pages import ChartsPage
from tests.helpers import example


@pytest.fixture(scope="module")
def crowded():
    """The example with the most pages and scenarios, so small that types die out."""
    project = example("hpv/uganda-hiv").with_values({"population": 1500, "years": 60})
    return stagesim.run(project, sets=2)


@pytest.fixture
def panel(user, crowded):
    user.window.document.open(crowded.project, crowded, None)
    return user.window.results


def test_no_legend_covers_its_plot(user, panel):
    for title in ("Overview", "Cancer", "HIV"):
        page = user.page(title)
        user.qtbot.wait(20)
        assert isinstance(page, ChartsPage)
        for view in page.views:
            assert view.plot.geometry().bottom() < view.legend.y(), view.accessibleName()
            assert view.legend.height() >= view.legend.heightForWidth(view.legend.width())


def test_the_first_chart_is_large_beside_the_inputs(user):
    user.pick_example("hiv-stages/kisumu")
    chart = user.page("Overview").views[0]
    user.qtbot.wait(20)
    assert chart.width() >= 600
    assert chart.height() >= 300


def test_no_fact_about_a_country_is_cut_off(user):
    picker = user.window.start_page.picker
    for text in ("Kenya", "India"):
        picker.box.setText(text)
        user.qtbot.wait(20)
        labels = [each for each in picker.card.findChildren(QLabel) if each.isVisible()]
        assert len(labels) > 10
        assert all(each.height() >= each.heightForWidth(each.width()) for each in labels)


def test_a_note_names_only_the_scenarios_that_are_asked_for(crowded):
    named = {name for note in notes_of(crowded) for name in note.scenarios}
    asked = {"baseline", "art_frozen"}
    assert named - asked
    assert {name for note in notes_of(crowded, asked) for name in note.scenarios} <= asked


def test_tabs_shrink_before_any_is_hidden(user, panel):
    bar = panel.pages.tabBar()
    user.window.resize(2600, 705)
    user.qtbot.wait(20)
    roomy = bar.sizeHint().width()
    user.window.resize(1366, 705)
    user.qtbot.wait(20)
    assert bar.sizeHint().width() < 0.9 * roomy


def test_the_banner_warns_of_the_scenario_on_show_and_no_other(user, panel, crowded):
    mine = "art_frozen"
    notes = [note for note in notes_of(crowded) if note.is_warning]
    user.choose(mine)
    for note in notes:
        is_relevant = not note.scenarios or bool({mine, "baseline"} & set(note.scenarios))
        assert (note.text in panel.warning.text()) == is_relevant
    assert any(note.text not in panel.warning.text() for note in notes)


def test_the_inputs_fold_to_a_strip_and_come_back(user):
    user.pick_example("art-policy/tanzania")
    window = user.window
    user.click(window.inputs.fold_button)
    user.qtbot.waitUntil(lambda: window.views.width() > 0.95 * window.width())
    user.click(window.workspace.strip)
    assert (window.inputs.isVisible(), window.workspace.strip.isVisible()) == (True, False)
