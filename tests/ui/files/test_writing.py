"""The user goes on working while a file is written."""

import threading

import pytest

from stagesim_gui.files import open_and_save
from stagesim_gui.system import limits
from stagesim_gui.ui.widgets.dialogs import Answer
from tests.helpers import CITIES, example


@pytest.fixture
def slow_disk(user, monkeypatch):
    """Projects are not written until it is set."""
    go, write = threading.Event(), open_and_save.write_project
    monkeypatch.setattr(open_and_save, "write_project", lambda *a: (go.wait(), write(*a))[1])
    user.window.document.open(example(CITIES[0]), None, None)
    user.wait()
    yield go
    go.set()


def edit(user, value):
    user.window.document.edit(user.project.with_values({"p_act_late": value}), "edit")


def test_edits_and_more_files_need_not_wait_for_a_save(user, slow_disk, tmp_path):
    window, first, second = user.window, tmp_path / "1.stagesim", tmp_path / "2.stagesim"
    edit(user, 0.004)
    user.do("save_as", first, wait=False)
    assert window.inputs.isEnabled()
    assert not window.commands.open.isEnabled()
    edit(user, 0.005)
    user.do("save_as", second, wait=False)
    edit(user, 0.006)
    slow_disk.set()
    user.wait()
    saved = [open_and_save.open_source(path)[0].value("p_act_late") for path in (first, second)]
    assert saved == [0.004, 0.005]
    assert (window.document.path, window.document.has_unsaved_edits) == (second, True)


def test_a_project_that_is_saved_in_order_to_close_it_cannot_be_edited(user, slow_disk, tmp_path):
    edit(user, 0.004)
    user.answer, user.file = Answer.Save, tmp_path / "p.stagesim"
    user.window.files.open(CITIES[1])
    assert not user.window.inputs.isEnabled()
    slow_disk.set()
    user.wait()
    assert user.project == example(CITIES[1])


def test_results_too_large_to_open_again_are_left_out(user, slow_disk, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "LARGEST_FILE_BYTES", 100_000)
    slow_disk.set()
    user.do("save_as", tmp_path / "p.stagesim")
    assert "The inputs were saved without the results" in user.read_problems()
    assert open_and_save.open_source(tmp_path / "p.stagesim") == (user.project, None)
