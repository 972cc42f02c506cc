from dataclasses import replace

import pytest

from stagesim_gui.analysis.forecast import forecast
from stagesim_gui.analysis.options import RunOptions, plan_run
from stagesim_gui.ui.running.standing_results import scenarios_that_hold
from tests.models.hpv.programmes import vaccination, with_scenarios

ASKED = RunOptions(sets=1)


@pytest.fixture(scope="module")
def project(small):
    programmes = {name: vaccination({2027: share}) for name, share in (("a", 0.5), ("b", 0.9))}
    return with_scenarios(small.with_values({"population": 1000}), **programmes)


def test_running_one_scenario_keeps_those_that_still_hold(user, project):
    document = user.window.document
    document.open(project, None, None)
    user.window.run_size.sets_box.setValue(1)
    user.choose("a")
    user.do("run")
    first = user.results
    assert [*first.runs] == ["baseline", "a"]
    user.choose("b")
    user.do("run")
    assert [*user.results.runs] == ["baseline", "a", "b"]
    before, after = (r.table.query("scenario == 'a'").reset_index() for r in (first, user.results))
    assert before.equals(after)

    def holding(edited, asked=ASKED):
        return scenarios_that_hold(user.results, edited, asked)

    assert holding(project.with_values({"discount_rate": 0.07})) == ["baseline", "a", "b"]
    without_a = replace(project, scenarios=project.scenarios.without("a"))
    assert holding(without_a) == ["baseline", "b"]
    assert holding(with_scenarios(without_a, a=vaccination({2027: 0.6}))) == ["baseline", "b"]
    assert not holding(project.with_values({"natural_immunity_female": 0.123}))
    for other in ({"seed": 2}, {"sets": 2}, {"population": 2000}):
        assert not holding(project, replace(ASKED, **other))
    user.window.run_size.seed_box.setValue(2)
    assert user.window.run_size.chosen().scenarios == ["b"]


def test_stored_scenarios_add_next_to_nothing_to_the_forecast(project):
    def seconds(scenarios, stored=()):
        asked = RunOptions(sets=1, population=100_000, years=100, scenarios=scenarios)
        return forecast(plan_run(project, asked), None, stored).seconds

    only_b = seconds(["b"]) - seconds(["baseline"])
    assert seconds(["a", "b"], ["baseline", "a"]) == pytest.approx(only_b, rel=0.1)
