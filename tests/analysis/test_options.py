import re
import tracemalloc
from dataclasses import replace

import pytest

import stagesim_gui as stagesim
from stagesim_gui import InputError
from stagesim_gui.analysis import machine
from stagesim_gui.analysis.forecast import forecast
from stagesim_gui.analysis.options import RunOptions, plan_run


@pytest.fixture
def two_gigabytes(monkeypatch):
    monkeypatch.setattr(machine, "free_bytes", lambda: 2e9)
    monkeypatch.setattr(machine, "processors", lambda: 8)


@pytest.mark.usefixtures("two_gigabytes")
def test_a_run_too_large_for_memory_is_refused_with_a_size_that_fits(uganda, tmp_path):
    with pytest.raises(InputError, match=r"2\.0 GB is free") as raised:
        stagesim.run(uganda, population=50_000_000, out=tmp_path / "out")
    assert not (tmp_path / "out").exists()
    people = int(re.search(r"with ([\d,]+) people", str(raised.value))[1].replace(",", ""))
    assert plan_run(uganda, RunOptions(population=people)).workers == 1
    with pytest.raises(InputError):
        plan_run(uganda, RunOptions(population=2 * people))


@pytest.mark.usefixtures("two_gigabytes")
def test_workers_are_as_many_as_fit_unless_they_are_asked_for(uganda):
    assert plan_run(uganda, RunOptions()).workers == 8
    assert plan_run(uganda, RunOptions(population=500_000)).workers == 3
    with pytest.raises(InputError, match="It would fit with 3 at a time"):
        plan_run(uganda, RunOptions(population=500_000, workers=8))


@pytest.mark.usefixtures("small_results")  # So that the kernels are loaded.
def test_the_memory_planned_for_covers_what_a_set_allocates(uganda):
    plan = plan_run(uganda, RunOptions(sets=1))
    tracemalloc.start()
    try:
        rows = len(stagesim.run(uganda, sets=1).table)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert plan.cost.peak_bytes / 2 < peak < plan.cost.peak_bytes
    assert rows == pytest.approx(plan.cost.result_rows, rel=0.1)


@pytest.mark.usefixtures("two_gigabytes")
def test_a_forecast_scales_from_the_last_run(uganda, small_results):
    measured = {"sets": 10, "workers": 2, "population": 50_000, "person_years": 1e8}
    last = replace(small_results.record, **measured, seconds=12, noise=0.008)
    likely = forecast(plan_run(uganda, RunOptions(sets=40, population=200_000, workers=4)), last)
    assert (likely.seconds, likely.noise) == pytest.approx((12 * 4 * 4 / 2, 0.008 / 4))


def test_noise_is_the_standard_error_of_the_mean_over_sets(small):
    results = stagesim.run(small, sets=2)
    (row,) = results.table.query("outcome == 'cancer_incidence_asr_window'").itertuples()
    difference = (row.high - row.low) / 0.8
    assert results.record.noise == pytest.approx(difference / 2 / row.value, abs=1e-6)
