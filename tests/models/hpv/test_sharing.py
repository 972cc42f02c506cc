"""What scenarios share, and what is kept for later runs, must never change a result."""

import numpy as np
import pytest

import stagesim_gui as stagesim
from stagesim_gui.models.hpv.engine import simulation
from stagesim_gui.models.hpv.results.course import plan
from stagesim_gui.models.hpv.structure import TYPES
from stagesim_gui.models.store import STORE, Store
from tests.helpers import example
from tests.models.hpv.programmes import screening, vaccination, with_programmes, with_scenarios

pytestmark = pytest.mark.stores

SEED = np.random.SeedSequence(3)
SMALL = {"population": 2000, "years": 30, "sets": 2}


def numbers(results):
    return results.table[["value", "low", "high"]].to_numpy().tobytes()


@pytest.mark.parametrize("diary_bytes", [1e9, 0])
@pytest.mark.parametrize("name", ["hpv/uganda", "hpv/uganda-hiv"])
def test_each_scenario_is_what_it_would_be_alone(name, diary_bytes, monkeypatch):
    monkeypatch.setattr(simulation, "MOST_DIARY_BYTES", diary_bytes)
    project = example(name).with_values({"population": 1500})
    courses = [plan(each.tables, 70)[0] for each in project.applied.values()]

    def tallies(_, history):
        return history.tallies.tobytes()

    together = simulation.simulate_histories(courses, SEED, lambda _: None, tallies)
    alone = [tallies(0, simulation.simulate_history(c, SEED, lambda _: None)) for c in courses]
    assert together == alone
    assert len(set(alone)) >= 3


def test_stored_work_is_used_and_changes_nothing(monkeypatch):
    project, both = example("hpv/uganda"), ["girls_80", "who_90_70_90"]
    first = stagesim.run(project, scenarios="girls_80", **SMALL)
    second = stagesim.run(project, scenarios=both, **SMALL)
    # Only the 30 years of the one new scenario, against 100 + 2 * 30.
    assert second.record.person_years / first.record.person_years == pytest.approx(30 / 160, 0.02)
    dearer = project.with_values({"cost_hpv_test": 99})
    assert stagesim.run(dearer, scenarios=both, **SMALL).record.person_years == 0
    monkeypatch.setattr(STORE, "cap_bytes", 0)
    afresh = stagesim.run(project, scenarios=both, workers=1, **SMALL)
    assert afresh.record.person_years > first.record.person_years
    assert numbers(afresh) == numbers(second)


@pytest.mark.parametrize(
    "change",
    [
        {"natural_immunity_female": 0.1},
        {"national_population[2050,30-34].female": 5},
        {"dose_schedules[2].relative_efficacy": 0.5},
        {"counted_from_year": 2040},
    ],
)
def test_nothing_stored_outlives_a_change_of_its_inputs(change):
    project = example("hpv/uganda")
    before = stagesim.run(project, scenarios="girls_80", **SMALL)
    after = stagesim.run(project.with_values(change), scenarios="girls_80", **SMALL)
    STORE.clear()
    afresh = stagesim.run(project.with_values(change), scenarios="girls_80", **SMALL)
    assert numbers(before) != numbers(after) == numbers(afresh)


def test_counting_gives_the_numbers_of_a_full_run(uganda):
    project = with_scenarios(uganda.without_scenarios(), tests=screening({2027: 0.7}))
    tables = [each.tables for each in project.with_values({"population": 2000}).applied.values()]
    full, counted = (
        way(tables, SEED, lambda _: None) for way in (uganda.model.simulate, uganda.model.count)
    )
    for result, counts in zip(full, counted, strict=True):
        rows = result.outcomes[result.outcomes.outcome == "cancer_incidence_asr"]
        assert (rows.year.iloc[0], rows.value.tolist()) == (
            counts.first_year,
            counts.gauge.tolist(),
        )
        for name, amounts in result.quantities.amounts.items():
            assert np.array_equal(amounts, counts.quantities.amounts[name])


def test_a_vaccine_leaves_the_other_types_infection_for_infection(uganda):
    project = uganda.with_values({"population": 5000, "screened_for_cervical_cancer": 0})
    project = project.with_values({"CIN3_to_cancer": 0})
    cells = vaccination({2027: 0.8}, vaccine="quadrivalent")
    without, with_vaccine = (
        simulation.simulate_history(
            plan(each.tables, 50)[0], SEED, lambda _: None
        ).tallies.infections
        for each in (project, with_programmes(project, cells))
    )
    is_same = (without == with_vaccine).all(axis=(0, 1, 2))
    assert is_same[[TYPES.index(name) for name in ("35", "51", "66", "82")]].all()
    assert not is_same[TYPES.index("16")]


def test_the_store_keeps_to_its_cap_and_drops_states_before_results():
    store = Store()
    store.cap_bytes = 1000
    store.keep("result", 1, 50, is_result=True)
    store.keep("too large", 1, 51)
    for state in range(30):
        store.keep(state, 1, 50)
        store.find(0)
    assert store.bytes_held == 1000
    kept = [key for key in ("result", "too large", *range(30)) if store.find(key)]
    assert kept == ["result", 0, *range(12, 30)]
