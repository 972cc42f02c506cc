import json
import os
import re
import subprocess
import sys
from itertools import pairwise

import pandas as pd
import pytest

import stagesim_gui as stagesim
from stagesim_gui.cli.main import main
from tests.helpers import ART_COUNTRIES, CITIES, COUNTRIES, edit_workbook

TINY = ["--population", "2000", "--years", "2", "--sets", "2"]


def in_new_process(*arguments, **environment):
    kept = {k: v for k, v in os.environ.items() if "DISPLAY" not in k and not k.startswith("QT_")}
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(
        command, capture_output=True, text=True, env=kept | environment, timeout=600
    )


def test_examples(capsys):
    assert main(["examples"]) == 0
    assert [line.split()[0] for line in capsys.readouterr().out.splitlines()] == stagesim.examples()


def test_check_prints_the_digest_last_for_every_kind_of_source(tmp_path, capsys):
    uganda = stagesim.load("hpv/uganda")
    sources = ["hpv/uganda", str(tmp_path / "u.xlsx"), str(tmp_path / "u.stagesim")]
    for source, target in pairwise(sources):
        assert main(["export", source, target]) == 0
    for source in sources:
        assert main(["check", source]) == 0
        assert capsys.readouterr().out.splitlines()[-1] == uganda.digest
    assert re.fullmatch("[0-9a-f]{64}", uganda.digest)


@pytest.mark.parametrize("name", COUNTRIES)
def test_run_writes_its_files_and_agrees_with_a_script(name, tmp_path, capsys):
    options = ["--seed", "7", "--scenario", "baseline", "--set", "natural_immunity_female=0.3"]
    assert main(["run", name, "--out", str(tmp_path / "out"), *TINY, *options]) == 0
    project = stagesim.load(name).with_values({"natural_immunity_female": 0.3})
    expected = stagesim.run(project, scenarios="baseline", seed=7, population=2000, years=2, sets=2)
    files = {path.name: path for path in (tmp_path / "out").iterdir()}
    assert set(files) == {"results.csv", "results.xlsx", "run.json", "fit.csv", "quantities.csv"}
    lines = files["results.csv"].read_text().splitlines()
    assert lines[0] == "scenario,outcome,year,sex,age_from,age_to,group,value,low,high,unit"
    assert lines[1].startswith("baseline,hpv_prevalence,2025,female,,,16,")
    assert files["fit.csv"].read_text().startswith("target,low,high,value,sets_in_range,sets\n")
    table = pd.read_csv(files["results.csv"], dtype={"group": str})
    assert table.value.tolist() == pytest.approx(expected.table.value.tolist(), rel=1e-11)
    record = json.loads(files["run.json"].read_text())
    assert (record["seed"], record["input_digest"]) == (7, project.digest)
    assert record["person_years"] == pytest.approx(2 * 2000 * 102, rel=0.03)
    output = capsys.readouterr()
    assert "The calibration is out of date. Changed since: Infection." in output.out
    assert "100%" in output.err


@pytest.mark.parametrize("name", CITIES + ART_COUNTRIES)
def test_an_hiv_example_runs_all_its_scenarios(name, tmp_path, capsys):
    assert main(["run", name, "--out", str(tmp_path)]) == 0
    files = {path.name for path in tmp_path.iterdir()}
    priced = {"economics.csv", "acceptability.csv", "value_of_information.csv", "quantities.csv"}
    priced = priced if name in ART_COUNTRIES else set()
    assert files == {"results.csv", "results.xlsx", "run.json", "differences.csv"} | priced
    table, expected = pd.read_csv(tmp_path / "results.csv"), stagesim.run(name)
    assert table.scenario.unique().tolist() == expected.project.scenario_names
    assert table.value.tolist() == pytest.approx(expected.table.value.tolist(), rel=1e-11)
    assert "reconstruction" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["check", "hpv/atlantis"], "hpv/atlantis: The nearest names are: hpv/albania"),
        (["check", "absent.xlsx"], "absent.xlsx: It could not be read"),
        (["absent.stagesim"], "absent.stagesim: It could not be read"),
        (["export", "hpv/uganda", "u.docx"], "u.docx: Expected a name ending in .xlsx"),
        (["export", "hpv/uganda", "nowhere/u.xlsx"], "u.xlsx: It could not be written"),
        (
            ["--set", "natural_immunity_female=1.3"],
            "natural_immunity_female: expected a probability",
        ),
        (["--set", "beta=1"], "hpv/uganda: There is no parameter named 'beta'"),
        (["--set", "level_L1_share_male=1"], "add up to at most 1"),
        (["--scenario", "girls_81"], "no scenario named 'girls_81'"),
        (["--population", "0"], "population: expected a whole number from 500"),
        (["--sets", "0"], "sets: expected a whole number from 1"),
        (["--seed", "-1"], "seed: expected a whole number from 0"),
        (["--workers", "0"], "workers: expected a whole number from 1"),
    ],
)
def test_bad_input_exits_with_2_and_writes_nothing(
    arguments, message, tmp_path, monkeypatch, capsys
):
    monkeypatch.chdir(tmp_path)
    prefix = ["run", "hpv/uganda", "--out", "out"] if arguments[0].startswith("--") else []
    assert main([*prefix, *arguments]) == 2
    assert message in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_the_input_is_never_replaced(tmp_path):
    path = tmp_path / "results.xlsx"
    stagesim.export("hpv/uganda", path)
    before = path.read_bytes()
    assert main(["run", str(path), "--out", str(tmp_path), *TINY]) == 2
    assert main(["export", str(path), str(path)]) == 2
    assert path.read_bytes() == before


def test_a_bad_workbook_gives_no_traceback(tmp_path):
    stagesim.export("hpv/uganda", tmp_path / "u.xlsx")
    edit_workbook(tmp_path / "u.xlsx", lambda book: book["Infection"].cell(5, 2, 1.3))
    done = in_new_process("-m", "stagesim_gui", "check", tmp_path / "u.xlsx")
    assert done.returncode == 2
    assert done.stderr.count("\n") == 1
    assert "u.xlsx: Sheet 'Infection', cell B5" in done.stderr


@pytest.mark.skipif(sys.platform != "linux", reason="Other systems always have a display.")
def test_with_no_display_it_says_how_to_run_without_one():
    done = in_new_process("-m", "stagesim_gui")
    assert done.returncode == 1
    assert "stagesim run" in done.stderr


def test_importing_loads_neither_qt_nor_numba():
    script = "import sys, stagesim_gui as s; s.check('hpv/india'); print(*sys.modules)"
    loaded = in_new_process("-c", script).stdout.split()
    assert "stagesim_gui" in loaded
    assert not {"PySide6", "pyqtgraph", "numba"} & set(loaded)


@pytest.mark.long
def test_only_the_first_start_compiles(tmp_path):
    command = ["-m", "stagesim_gui", "run", "hpv/india", *TINY, "--out"]
    cache = {"STAGESIM_CACHE_DIR": str(tmp_path / "cache")}
    first, second = (in_new_process(*command, tmp_path / out, **cache) for out in "ab")
    assert first.returncode == second.returncode == 0
    assert ("Compiling" in first.stderr, "Compiling" in second.stderr) == (True, False)
    assert (tmp_path / "a/results.csv").read_bytes() == (tmp_path / "b/results.csv").read_bytes()
