import errno
import os
import subprocess
import sys

import openpyxl
import pytest

import stagesim_gui as stagesim
from stagesim_gui import InputError
from stagesim_gui.files import open_and_save
from stagesim_gui.system import disk
from tests import fuzz
from tests.helpers import CITIES, example

KILLER = """
import os, random, signal, sys, time
from pathlib import Path
import stagesim_gui as stagesim

path, rng = Path(sys.argv[1]), random.Random(1)
projects = [stagesim.load(f"hiv-stages/{city}") for city in ("kisumu", "yaounde")]
started = time.perf_counter()
stagesim.export(projects[0], path)
seconds, seen = time.perf_counter() - started, set()
for attempt in range(int(sys.argv[2])):
    if (child := os.fork()) == 0:
        while True:
            stagesim.export(projects[attempt % 2], path)
    time.sleep(rng.uniform(0, 3 * seconds))
    os.kill(child, signal.SIGKILL)
    os.waitpid(child, 0)
    seen.add(projects.index(stagesim.load(path)))
print(len(seen), len(list(path.parent.glob(".*.tmp"))))
"""


@pytest.mark.skipif(
    not hasattr(os, "fork"), reason="It forks, so as to start 100 processes quickly."
)
@pytest.mark.parametrize(("name", "saves"), [("p.stagesim", 100), ("p.xlsx", 20)])
def test_a_save_that_is_killed_leaves_a_file_that_opens(tmp_path, name, saves):
    command = [sys.executable, "-c", KILLER, tmp_path / name, str(saves)]
    done = subprocess.run(command, capture_output=True, text=True, check=True, timeout=600)
    versions_seen, killed_while_writing = map(int, done.stdout.split())
    assert (versions_seen, killed_while_writing > 0) == (2, True)


@pytest.fixture
def old(tmp_path):
    stagesim.run(CITIES[0], out=tmp_path)
    contents = {path: path.read_bytes() for path in tmp_path.iterdir()}
    yield tmp_path
    assert {p: p.read_bytes() for p in tmp_path.iterdir() if "~" not in p.name} == contents


@pytest.mark.parametrize(
    ("code", "message"),
    [
        (errno.ENOSPC, "No space left on device. Free some space"),
        (errno.EACCES, "Is it open in another program, or is it or its folder read-only"),
        (errno.EROFS, "Read-only file system. Choose another folder"),
    ],
)
@pytest.mark.parametrize("step", ["fsync", "replace"])
def test_a_failure_of_the_disk_leaves_every_old_file_whole(old, monkeypatch, code, message, step):
    def fail(*_):
        raise OSError(code, os.strerror(code))

    results = stagesim.run(CITIES[1])
    monkeypatch.setattr(os, step, fail)
    monkeypatch.setattr(disk, "RETRY_SECONDS", (0, 0))
    with pytest.raises(InputError, match=rf"results\.xlsx: It could not be written: .*{message}"):
        open_and_save.write_results(results, old)


@pytest.mark.parametrize("code", [errno.EACCES, errno.EBUSY])
@pytest.mark.parametrize("step", ["fsync", "replace", "unlink"])
def test_a_file_that_is_held_for_a_moment_is_waited_for(tmp_path, monkeypatch, code, step):
    real, refusals = getattr(os, step), [OSError(code, os.strerror(code))] * 2

    def held(*arguments):
        if refusals:
            raise refusals.pop()
        return real(*arguments)

    for name in ("kept", "removed"):
        (tmp_path / name).write_text("old")
    monkeypatch.setattr(os, step, held)
    disk.remove(tmp_path / "removed")
    disk.write_text(tmp_path / "kept", "new")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"kept": "new"}
    assert not refusals


@pytest.mark.skipif(os.name == "nt", reason="There a folder cannot be synced.")
def test_the_folder_is_synced_after_the_rename_if_it_can_be(tmp_path, monkeypatch):
    path, synced = tmp_path / "file", []

    def sync(descriptor):
        is_folder = os.path.samestat(os.fstat(descriptor), tmp_path.stat())
        synced.append(("folder" if is_folder else "file", path.read_text()))
        if is_folder:
            raise OSError(errno.EINVAL, "As on some network drives")

    path.write_text("old")
    monkeypatch.setattr(os, "fsync", sync)
    disk.write_text(path, "new")
    assert synced == [("file", "old"), ("folder", "new")]


@pytest.mark.skipif(os.name == "nt", reason="There the system itself refuses.")
@pytest.mark.parametrize("lock", ["~$results.xlsx", ".~lock.results.xlsx#"])
def test_a_workbook_that_a_spreadsheet_has_open_is_not_replaced(old, lock):
    (old / lock).touch()
    with pytest.raises(InputError, match="It is open in a spreadsheet"):
        stagesim.run(CITIES[1], out=old)


def test_a_read_only_file_is_not_replaced(old, monkeypatch):
    monkeypatch.setattr(os, "access", lambda *_: False)  # An administrator may write anything.
    with pytest.raises(InputError, match="read-only"):
        stagesim.export(example(CITIES[0]), old / "results.xlsx")


@pytest.mark.skipif(os.name == "nt", reason="Links and modes are other things there.")
def test_a_link_stays_a_link_and_a_private_file_private(tmp_path):
    (tmp_path / "real.xlsx").touch(0o600)
    (tmp_path / "link.xlsx").symlink_to("real.xlsx")
    stagesim.export(CITIES[0], tmp_path / "link.xlsx")
    assert "Contents" in openpyxl.load_workbook(tmp_path / "real.xlsx")
    assert (tmp_path / "real.xlsx").stat().st_mode & 0o777 == 0o600


def test_a_short_fuzz_finds_only_clear_refusals(tmp_path):
    fuzzer = fuzz.Fuzzer(tmp_path)
    outcomes = [fuzzer.case(number) for number in range(40)]
    assert min(outcomes.count(fuzz.READ), outcomes.count(fuzz.REFUSED)) > 5
