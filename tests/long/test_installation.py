"""Installs the committed project as a user would, into a new environment."""

import json
import os
import subprocess
import sys

import pytest

from run import ROOT

pytestmark = pytest.mark.long


def call(*command, folder):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    subprocess.run(list(map(str, command)), cwd=folder, env=environment, check=True)


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_an_installed_copy_runs_uganda_outside_the_checkout(route, tmp_path):
    call(sys.executable, "-m", "venv", "env", folder=tmp_path)
    scripts = tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    pip = (scripts / "python", "-m", "pip", "--quiet")
    source = f"git+{ROOT.as_uri()}"
    if route == "wheel":
        call(*pip, "wheel", "--no-deps", ROOT, folder=tmp_path)
        (source,) = tmp_path.glob("*.whl")
    call(*pip, "install", "--constraint", ROOT / "constraints.txt", source, folder=tmp_path)
    call(scripts / "stagesim", "run", "hpv/uganda", "--out", "out", "--sets", 1, folder=tmp_path)
    assert json.loads((tmp_path / "out" / "run.json").read_text())["person_years"] > 9e6
