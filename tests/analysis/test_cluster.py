"""Against a real Dask scheduler and worker processes, all on the loopback interface."""

import json
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from distributed import Client

import stagesim_gui as stagesim
from docs import make_country_sets
from run import ROOT
from stagesim_gui import InputError
from stagesim_gui.analysis import cluster
from stagesim_gui.analysis.calibration.calibrate import calibrate_project
from stagesim_gui.analysis.calibration.journal import Journal
from stagesim_gui.analysis.calibration.options import CalibrationOptions
from stagesim_gui.analysis.ensemble import run_project
from stagesim_gui.analysis.options import RunOptions
from stagesim_gui.analysis.progress import CancelledError, Monitor
from stagesim_gui.analysis.workers import waiting_for
from stagesim_gui.cli.main import main
from tests.analysis.test_sensitivity import analyse
from tests.helpers import example

LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


@contextmanager
def dask_cluster(folder, workers, cwd=ROOT):
    def start(program, *arguments):
        command = [sys.executable, "-m", f"distributed.cli.dask_{program}", *LOOPBACK, *arguments]
        processes.append(subprocess.Popen(command, cwd=cwd, stderr=subprocess.DEVNULL))

    processes, file = [], folder / "scheduler.json"
    try:
        start("scheduler", "--port", "0", "--scheduler-file", file)
        while not (file.exists() and file.read_text().rstrip().endswith("}")):
            assert processes[0].poll() is None
            time.sleep(0.1)
        address = json.loads(file.read_text())["address"]
        for _ in range(workers):
            start("worker", address, "--no-nanny", "--nthreads", "1", "--local-directory", folder)
        with Client(address, set_as_default=False) as client:
            client.wait_for_workers(workers, timeout=120) if workers else None
        yield address, processes
    finally:
        for process in processes:
            process.kill()
            process.wait()


@pytest.fixture(scope="module")
def two_workers(tmp_path_factory):
    with dask_cluster(tmp_path_factory.mktemp("dask"), workers=2) as started:
        yield started


def test_a_search_gives_the_local_results(two_workers):
    few = {"vaccination": "none", "rounds": "35", "screened": 50, "treated": "today"}
    size = {"consider": few, "sets": 2, "population": 1000, "years": 10}
    here, there = (
        stagesim.plan("hpv/india", 1e9, scheduler=s, **size) for s in (None, two_workers[0])
    )
    pd.testing.assert_frame_equal(here.table, there.table)


def test_a_countrys_sets_and_their_check_are_the_local_ones(two_workers, no_country_sets, tmp_path):
    def written(*where):
        small = ["malawi", "--again", "--sets", "2", "--runs", "4", "--population", "500"]
        for step in ([], ["--check"]):
            assert make_country_sets.main([*small, *step, *where, "--work", str(tmp_path)]) == 0
        return {path.name: path.read_text() for path in no_country_sets.rglob("*.*")}

    there = written("--scheduler", two_workers[0])
    assert (sorted(there), there) == (["MWI.csv", "MWI.json"], written())


def test_calibration_and_sensitivity_give_the_local_results(two_workers):
    address, india = two_workers[0], example("hpv/india")
    options = CalibrationOptions(sets=2, runs=6, population=1000)
    remote = calibrate_project(india, replace(options, scheduler=address))
    assert remote == calibrate_project(india, options)
    here, there = (analyse("art-policy/tanzania", runs=20, scheduler=s) for s in (None, address))
    np.testing.assert_array_equal(here.monte_carlo[0].outcomes, there.monte_carlo[0].outcomes)


def test_a_workers_refusal_is_bad_input_here(two_workers, tmp_path, capsys):
    arguments = [
        "--out",
        str(tmp_path),
        "--scheduler",
        two_workers[0],
        "--set",
        "duration_acute=1e-9",
    ]
    assert main(["run", "hiv-stages/kisumu", *arguments]) == 2
    assert "cannot hold its accuracy" in capsys.readouterr().err


def test_a_run_can_be_cancelled_and_survives_the_loss_of_a_worker(two_workers):
    (address, (_, *workers)), india = two_workers, example("hpv/india")
    options = RunOptions(sets=12, population=10_000, years=2, scheduler=address)
    cancelling = Monitor(on_progress=lambda _: cancelling.cancel.set())
    with pytest.raises(CancelledError):
        run_project(india, replace(options, sets=1000), cancelling)
    killing = Monitor(
        on_progress=lambda step: workers[0].kill() if 0 < step.sets_done < 12 else None
    )
    remote = run_project(india, options, killing)
    assert (remote.record.workers, workers[0].wait(10) != 0) == (2, True)
    local = run_project(india, replace(options, scheduler=None))
    pd.testing.assert_frame_equal(remote.table, local.table, check_exact=True)


def test_a_calibration_that_loses_its_scheduler_says_so_and_goes_on_without_it(
    two_workers, tmp_path, monkeypatch, capsys
):
    """The last to use this cluster."""
    (address, (scheduler, *_)), add, added = two_workers, Journal.add, []

    def add_and_end_the_scheduler(journal, key, reading):
        add(journal, key, reading)
        added.append(key)
        scheduler.kill()

    def calibrate(folder, *more):
        size = ["--sets", "2", "--runs", "12", "--population", "1000"]
        return main(["calibrate", "hpv/india", "--out", str(tmp_path / folder), *size, *more])

    monkeypatch.setattr(Journal, "add", add_and_end_the_scheduler)
    assert calibrate("broken", "--scheduler", address) == 1
    assert f"Dask scheduler at '{address}' was lost" in capsys.readouterr().err
    before_the_loss = len(added)
    calibrate("broken")
    assert 0 < before_the_loss < len(added) == len(set(added))
    calibrate("unbroken")
    resumed, unbroken = (tmp_path / name / "fitted_sets.csv" for name in ("broken", "unbroken"))
    assert resumed.read_text() == unbroken.read_text()


def test_a_scheduler_that_is_shut_down_ends_tasks_sent_before_and_after(tmp_path):
    with (
        dask_cluster(tmp_path, 0) as (address, (scheduler,)),
        Client(address, timeout=1, set_as_default=False) as client,
    ):
        workers = cluster.Cluster(client, example("hiv-stages/kisumu"), address)
        before = workers.submit(print)  # With no worker, it waits.
        scheduler.terminate()
        assert isinstance(before.exception(60), cluster.SchedulerLostError)
        for has_given_up in (False, True):
            client.close() if has_given_up else None
            with pytest.raises(cluster.SchedulerLostError, match=address):
                list(waiting_for([workers.submit(print)], Monitor()))
        workers.close()


def test_an_absent_scheduler_is_named(monkeypatch):
    monkeypatch.setattr(cluster, "PATIENCE_SECONDS", 1)
    with socket.socket() as ours:  # Held, and not listening, so that nothing else can answer.
        ours.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{ours.getsockname()[1]}"
        with pytest.raises(InputError, match=f"No Dask scheduler answers at '{address}'"):
            stagesim.run("hiv-stages/kisumu", scheduler=address)


@pytest.mark.parametrize(
    ("version", "message"),
    [("0.0.1", "runs StageSim 0.0.1, but this is"), (stagesim.__version__, "has no workers")],
)
def test_a_scheduler_that_cannot_do_the_work_is_refused(tmp_path, monkeypatch, version, message):
    monkeypatch.setattr(cluster, "PATIENCE_SECONDS", 3)
    (tmp_path / "stagesim_gui").mkdir()
    (tmp_path / "stagesim_gui" / "__init__.py").touch()
    (tmp_path / "stagesim_gui" / "version.py").write_text(f"__version__ = '{version}'")
    with (
        dask_cluster(tmp_path, 0, cwd=tmp_path) as (address, _),
        pytest.raises(InputError, match=message),
    ):
        stagesim.run("hiv-stages/kisumu", scheduler=address)


def test_without_dask_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match="needs Dask"):
        stagesim.run("hiv-stages/kisumu", scheduler="unused")
