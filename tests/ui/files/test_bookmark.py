"""A project remembers its scenario and its size of run."""

from dataclasses import replace

import pytest

from stagesim_gui.files.project_file import save_project
from stagesim_gui.project.bookmark import Bookmark


def test_a_project_opens_as_it_was_left_and_another_does_not_inherit_that(analyst, tmp_path):
    window, size, path = analyst.window, analyst.window.run_size, tmp_path / "mine.stagesim"
    analyst.pick_example("hpv/uganda")
    usual, digest = size.chosen(), analyst.project.digest
    analyst.choose("girls_80")
    size.size_box.setCurrentIndex(2)
    size.seed_box.setValue(7)
    size.choose_all_scenarios()
    chosen = size.chosen()
    analyst.do("save_as", path)
    assert not window.document.has_unsaved_changes
    window.document.open(replace(analyst.project, bookmark=Bookmark()), None, None)
    assert size.chosen() == usual != chosen
    analyst.do("open", path)
    assert (window.document.scenario, size.chosen()) == ("girls_80", chosen)
    assert window.scenario_chooser.box.currentData() == "girls_80"
    assert analyst.project.digest == digest


def test_choices_that_the_project_does_not_offer_give_way_to_the_usual(analyst, tmp_path):
    usual, path = analyst.window.run_size.chosen(), tmp_path / "odd.stagesim"
    save_project(replace(analyst.project, bookmark=Bookmark("gone", "Huge")), path)
    analyst.do("open", path)
    assert analyst.window.document.path == path
    assert analyst.window.run_size.chosen() == usual


@pytest.mark.parametrize(
    "text",
    ["{", "[1]", '{"scenario": 3, "sets": "x", "seed": 99999999999}', "[" * 100_000],
    ids=len,
)
def test_a_damaged_bookmark_is_an_empty_one(text):
    assert Bookmark.from_json(text) == Bookmark()
