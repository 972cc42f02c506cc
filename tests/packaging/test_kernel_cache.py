import errno
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from run import ROOT
from stagesim_gui.models import kernel_cache
from stagesim_gui.models.hpv.engine import compiler

PROGRAM = """
import sys
from stagesim_gui.models.kernel_cache import cached_kernel

sys.frozen, sys.executable = True, __file__  # As numba sees an installed program.

def answer():
    return {value}

kernel = cached_kernel(answer, "{digest}")
print(kernel(), "from the cache" if kernel.stats.cache_hits else "compiled")
"""


def test_kernels_are_shared_between_programs_until_their_source_changes(tmp_path):
    def start(folder, value, digest):
        (tmp_path / folder).mkdir()
        program = tmp_path / folder / "program.py"
        program.write_text(PROGRAM.format(value=value, digest=digest) + f"# {folder}")
        names = {"STAGESIM_CACHE_DIR": str(tmp_path / "cache"), "PYTHONPATH": str(ROOT)}
        return subprocess.check_output([sys.executable, program], env=os.environ | names, text=True)

    assert start("window", 1, "first") == "1 compiled\n"
    assert start("command line", 1, "first") == "1 from the cache\n"
    assert start("upgraded", 2, "second") == "2 compiled\n"


def test_a_stage_is_found_where_its_code_has_no_real_file_name(monkeypatch):
    """PyInstaller takes the folder out of each function's file name, but not out of a module's."""

    def answer():
        return 1

    answer.__code__, found = answer.__code__.replace(co_filename="stagesim_gui/loop.py"), []
    monkeypatch.setattr(compiler, "source_digest", found.append)
    monkeypatch.setattr(compiler, "cached_kernel", lambda *_, **__: None)
    compiler.entry_point(answer)
    assert found == [Path(__file__).parent]


def test_the_engine_imports_nothing_that_its_digest_leaves_out():
    """A constant from elsewhere would be compiled in, and outlive a change to its file."""
    callers, engine = {"simulation", "layout"}, Path(compiler.__file__).parent  # Plain Python.
    for stage, other in (("network", "hosts"), ("hosts", "network")):
        paths = [
            p
            for p in (*engine.glob("*.py"), *engine.glob(f"{stage}/*.py"))
            if p.stem not in callers
        ]
        sources = "".join(path.read_text("utf-8") for path in paths)
        imported = set(re.findall(r"^(?:from|import) stagesim_gui\.(\S+)", sources, re.M))
        outside = {name for name in imported if not name.startswith("models.hpv.engine")}
        assert outside == {
            "models.hpv.structure",
            "models.hpv.inputs.records",
            "models.kernel_cache",
        }
        assert not [name for name in imported if {other, *callers} & {*name.split(".")}]


CONSTANT = 0x1122334455667788


def plus_a_constant(value):
    return value + CONSTANT


@pytest.fixture
def start(tmp_path, monkeypatch):
    """Calls a new kernel, as a new start would. Gives its answer, and whether it was compiled."""
    monkeypatch.setattr(kernel_cache, "_cache_folder", lambda _: tmp_path)

    def call(value=1):
        kernel = kernel_cache.cached_kernel(plus_a_constant, "digest")
        return kernel(value), not kernel.stats.cache_hits

    return call


DAMAGE = {
    "emptied": lambda _: b"",
    "cut short": lambda content: content[: len(content) // 2],
    "zeroed": lambda content: bytes(len(content)),
    "other text": lambda _: b"Removed by a virus scanner.",
}


@pytest.mark.parametrize("suffix", ["nbi", "nbc"])
@pytest.mark.parametrize("damage", DAMAGE.values(), ids=DAMAGE)
def test_a_damaged_file_is_compiled_again_and_mended(start, tmp_path, suffix, damage):
    start()
    (path,) = tmp_path.glob(f"*.{suffix}")
    path.write_bytes(damage(path.read_bytes()))
    assert [start(), start()] == [(CONSTANT + 1, True), (CONSTANT + 1, False)]


def test_machine_code_with_one_bit_changed_is_never_run(start, tmp_path):
    start()
    (path,) = tmp_path.glob("*.nbc")
    right, wrong = (number.to_bytes(8, sys.byteorder) for number in (CONSTANT, CONSTANT ^ 1))
    if right not in path.read_bytes():
        pytest.skip("This processor's code holds the constant in pieces.")
    path.write_bytes(path.read_bytes().replace(right, wrong))
    assert start() == (CONSTANT + 1, True)


def test_the_code_for_other_arguments_is_never_run(start, tmp_path):
    start(1), start(0.5)
    for_whole_numbers, for_fractions = sorted(tmp_path.glob("*.nbc"))
    for_fractions.replace(for_whole_numbers)
    assert start(1) == (CONSTANT + 1, True)


def test_a_kernel_runs_though_the_disk_is_full(start, tmp_path, monkeypatch):
    def fail(*_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    monkeypatch.setattr(os, "replace", fail)
    assert (start(), list(tmp_path.iterdir())) == ((CONSTANT + 1, True), [])
