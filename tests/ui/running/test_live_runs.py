import threading

import pandas as pd
import pytest

import stagesim_gui as stagesim
from stagesim_gui.analysis import ensemble
from stagesim_gui.models.art_policy.tables.natural_history import EPIDEMIC
from stagesim_gui.models.hiv_stages.tables import GROUP_SIZES, INFECTION
from stagesim_gui.ui.results.panel import MEND_PROBLEMS
from tests.helpers import ART_COUNTRIES, CITIES, COUNTRIES, values_of
from tests.models.art_policy.countries import survey_rows, write_survey
from tests.ui.test_window import run_small

BEFORE = "Before&nbsp;the&nbsp;last&nbsp;change"


@pytest.mark.parametrize("name", CITIES + ART_COUNTRIES)
def test_an_hiv_example_runs_as_it_opens_and_every_page_shows(user, name):
    user.pick_example(name)
    pd.testing.assert_frame_equal(user.results.table, stagesim.run(name).table, check_exact=True)
    assert not user.window.isWindowModified()
    user.choose(user.project.scenario_names[-1])
    for spec in user.project.model.tables:
        assert not user.go_to(spec).grab().isNull()
    pages = user.window.results.pages
    for index in filter(pages.isTabVisible, range(pages.count())):
        assert not user.page(pages.tabText(index)).grab().isNull()
    published = user.page("Published").toPlainText()
    assert (" points" in published, "What is reconstructed" in published) == (True, True)


@pytest.mark.parametrize("name", COUNTRIES)
def test_an_hpv_example_waits_for_run(user, name):
    user.pick_example(name)
    assert user.results is None
    run_small(user)
    assert values_of(user.results, "cancer_incidence_asr_window")[0] > 0


@pytest.mark.parametrize(("name", "spec"), [(CITIES[0], INFECTION), (ART_COUNTRIES[0], EPIDEMIC)])
def test_an_edit_runs_off_the_windows_thread_and_the_last_curve_stays(
    user, name, spec, monkeypatch
):
    threads, summarise = set(), ensemble.summarise
    monkeypatch.setattr(
        ensemble, "summarise", lambda *a: threads.add(threading.current_thread()) or summarise(*a)
    )
    user.pick_example(name)
    first, legend = user.results, user.page("Overview").views[0].legend
    assert BEFORE not in legend.text()
    user.type(spec, 0, "0.02")
    user.wait()
    assert user.results.record.input_digest == user.project.digest != first.record.input_digest
    assert user.window.document.previous_results is first
    assert BEFORE in legend.text()
    assert threads
    assert threading.main_thread() not in threads


def test_a_burst_of_edits_ends_with_the_results_of_the_last(user):
    user.pick_example(CITIES[0])
    model = user.go_to(INFECTION).model()
    for value in range(1, 10):
        model.setData(model.index(0, 1), str(value / 100))
    user.wait()
    assert user.results.project.value("p_act_acute") == 0.09


def test_results_that_cannot_be_brought_up_to_date_say_so(user):
    user.pick_example(CITIES[0])
    first, warning = user.results, user.window.results.warning
    user.type(GROUP_SIZES, 0, "0.9")
    assert warning.text() == MEND_PROBLEMS
    user.do("undo")
    assert warning.isHidden()
    user.type(INFECTION, 3, "1e-9")
    user.wait()
    assert "out of date" in warning.text()
    assert "cannot hold its accuracy" in warning.text()
    assert user.results.record.input_digest == first.record.input_digest


def test_a_survey_is_loaded_refused_or_removed(user, tmp_path):
    user.pick_example(ART_COUNTRIES[0])
    bar, before = user.window.inputs.survey_bar, user.project

    def load(rows):
        user.file = write_survey(tmp_path / "mine.csv", rows)
        user.click(bar.load_button)
        user.wait()

    load([*survey_rows(), ["F", 60, 1, 0]])
    user.accept_preview()
    assert "560 of the 561 rows of mine.csv" in user.window.results.remarks.text()
    assert user.results.reference.results.value("hiv_prevalence", 2008) == pytest.approx(0.5)
    user.click(bar.remove_button)
    user.wait()
    load([["F", 20, -1, 0]])
    assert "Row 2, column C (weight)" in user.read_problems()
    assert user.project == before
