import gc
import importlib
import os
from dataclasses import replace

import pytest
from hypothesis import settings
from threadpoolctl import threadpool_limits

import stagesim_gui as stagesim
from stagesim_gui.files import countries_sets
from stagesim_gui.models.hpv.parameters.vaccination import without_past
from stagesim_gui.models.store import STORE

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def one_thread_of_algebra():
    """As in a run. With both cores busy, threads make small matrices many times slower."""
    importlib.import_module("scipy.linalg")
    with threadpool_limits(limits=1, user_api="blas"):
        yield


@pytest.fixture(scope="session", autouse=True)
def seldom_collected():
    """As in the program. Python would otherwise keep sifting all that the libraries have loaded."""
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture(scope="session")
def uganda():
    """With no fitted sets and no vaccination, so that new data move no test of the engine."""
    project = stagesim.load("hpv/uganda").without_fitted_sets().without_scenarios()
    return replace(project, tables=without_past(project.tables))


@pytest.fixture(autouse=True)
def own_data_folder(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("STAGESIM_DATA_DIR", str(tmp_path_factory.mktemp("data")))


@pytest.fixture(autouse=True)
def no_stored_work(request, monkeypatch):
    """Or a test that compares two runs could not fail. Those of the store itself are marked."""
    STORE.clear()
    if not request.node.get_closest_marker("stores"):
        monkeypatch.setattr(STORE, "cap_bytes", 0)


@pytest.fixture(scope="session")
def small(uganda):
    """Uganda at a size that runs in a moment."""
    return uganda.with_values({"population": 4000, "years": 5})


@pytest.fixture(scope="session")
def small_results(small):
    return stagesim.run(small, sets=3)


@pytest.fixture
def no_country_sets(monkeypatch, tmp_path):
    """Only the worked examples have sets, and any new ones go into a folder of the test's own."""
    monkeypatch.setattr(countries_sets, "sets_folder", lambda: tmp_path / "fitted")
    return tmp_path / "fitted"
