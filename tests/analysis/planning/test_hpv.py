"""The HPV model's packages, and the search with the real engine."""

from dataclasses import replace

import pandas as pd
import pytest

import stagesim_gui as stagesim
from stagesim_gui.analysis.decision.choice import Decision, Question
from stagesim_gui.analysis.planning import words
from stagesim_gui.analysis.planning.search import SHORTLIST
from stagesim_gui.analysis.planning.space import choices_of, space_of, with_best_buy
from stagesim_gui.cli.main import main
from stagesim_gui.models.hpv.policies.reading import policy_of
from stagesim_gui.models.hpv.policies.values import ScaleUp, Screening
from stagesim_gui.models.store import STORE
from stagesim_gui.project.form_scenario import with_cells
from tests.helpers import example

FEW = {
    "product": ["Cecolin"],
    "doses": [1],
    "coverage": [50],
    "catch_up": ["none"],
    "boys": ["no"],
    "test": ["visual"],
    "rounds": ["35"],
    "screened": [50],
    "treated": ["today"],
}
SIZE = {"population": 2000, "years": 40, "sets": 2, "seed": 3}
BUDGET = 20e6


@pytest.fixture(scope="module")
def uganda():
    return example("hpv/uganda")


@pytest.fixture(scope="module")
def best(uganda):
    return stagesim.plan(uganda, BUDGET, consider=FEW, **SIZE)


@pytest.mark.parametrize("source", ["hpv/india", "hpv/kenya", "hpv/argentina", "hpv/uganda-hiv"])
def test_the_fullest_packages_are_sound_scenarios_with_their_own_titles(source):
    project = stagesim.load(source).without_scenarios()
    assert space_of(project, {}).size > 10 * SHORTLIST
    space = space_of(project, {c.name: [o.name for o in c.options] for c in choices_of(project)})
    fullest = tuple(len(parts) - 1 for parts in space.components)
    for key in (fullest, space.today, (2, 1, 1)):
        project = with_cells(project, space.name(key), space.cells(key))
    assert project.problems == []
    policy = policy_of(project.applied[space.name(fullest)].tables, project.tables)
    plan = policy.vaccination
    assert (plan.goal, plan.start, plan.doses, plan.catch_up_age) == (0.9, 2027, "2", 25)
    assert (plan.who, plan.vaccine) == ("girls and boys", "Gardasil 9")
    every_five = {"first_age": 30, "last_age": 50, "interval": 5}
    assert policy.screening == Screening(goal=0.9, test="cytology", **every_five)
    assert policy.cancer_treatment == ScaleUp(goal=0.9)


def test_a_high_coverage_is_not_trimmed_by_a_few_points_to_save_money(uganda):
    (coverage,) = (choice for choice in choices_of(uganda) if choice.name == "coverage")
    assert [o.label for o in coverage.options if o.is_default] == ["95%, as today", "50%"]


def test_going_on_as_today_is_the_current_programme(uganda):
    space = space_of(uganda, {})
    changes = uganda.applied["current_programme"].changes
    assert space.cells(space.today) == {change.address: change.value for change in changes}


def test_an_ordinary_run_gives_the_winner_the_figures_of_the_search(best):
    STORE.clear()
    results = stagesim.run(best.project, scenarios=["best_buy"], **SIZE)
    option, chosen = Decision(results, Question(BUDGET)).options["best_buy"], best.chosen
    assert option.gain == pytest.approx(chosen.gain)
    assert option.extra_cost == pytest.approx(chosen.extra_cost)
    assert option.deaths_averted == pytest.approx(chosen.deaths_averted)
    assert option.cases_averted == pytest.approx(chosen.cases_averted)
    assert option.yearly_cost == pytest.approx(best.annual_cost(chosen))
    assert best.project.title_of("best_buy") == best.title


def test_the_budget_pays_for_todays_vaccination_unless_that_is_the_reference(uganda, best):
    assert any("the budget must also cover what is done today" in n for n in words.notes(best))
    on_top = stagesim.plan(uganda, BUDGET, consider=FEW, reference="current_programme", **SIZE)
    assert on_top.today is None
    assert on_top.project.reference == "current_programme"
    before, after = (each.table.set_index("package")["annual_cost"] for each in (best, on_top))
    fewer = best.search.space.name((2, 0, 0))
    assert before[fewer] - after[fewer] == pytest.approx(best.annual_cost(best.today), rel=0.01)


def test_a_package_that_cuts_vaccination_says_so(best):
    fewer = next(each for each in best.search.packages if each.key == (2, 0, 0))
    only = replace(best.search, packages=[fewer]).answer(Question(BUDGET))
    assert "This package vaccinates a smaller share of girls than today." in words.notes(only)


def test_a_new_best_buy_replaces_the_old_unless_that_is_the_reference(best):
    cells = {"cancer_treated_share": 0.77}
    again = with_best_buy(best.project, cells)
    assert again.scenario_names == best.project.scenario_names
    assert [change.address for change in again.applied["best_buy"].changes] == [*cells]
    scenarios = best.project.scenarios.with_reference("best_buy")
    kept = with_best_buy(replace(best.project, scenarios=scenarios), cells)
    assert kept.title_of(kept.reference) == best.title
    assert kept.reference != "best_buy"


def test_the_command_writes_the_plan_and_the_project(best, tmp_path, capsys):
    flags = [f"--consider={name}={options[0]}" for name, options in FEW.items()]
    flags += [f"--{name}={value}" for name, value in SIZE.items()]
    assert main(["plan", "hpv/uganda", "--budget=20,000,000", f"--out={tmp_path}", *flags]) == 0
    assert words.sentence(best) in capsys.readouterr().out
    table = pd.read_csv(tmp_path / "plan.csv")
    first = "package,title,annual_cost,affordable,chosen,extra_cost,gain,deaths_averted"
    assert list(table.columns[:8]) == first.split(",")
    assert len(table) == 3 * 2 - 1
    fits = table[table["affordable"] == "yes"]
    assert list(fits.index) == list(table.index[table["annual_cost"] <= BUDGET])
    assert list(table.index[table["chosen"] == "yes"]) == [fits["gain"].idxmax()]
    assert stagesim.load(tmp_path / "planned.stagesim").digest == best.project.digest
    costs = pd.read_csv(tmp_path / "budget.csv").query("payer == 'government' and year < 2032")
    assert costs["extra_cost"].sum() / 5 == pytest.approx(best.annual_cost(best.chosen))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("hpv/india --budget=-5", "Budget: expected a number"),
        ("hpv/india --budget=nan", "Budget: expected a number"),
        ("hpv/india --budget=5 --eliminate-by=2080", "not both"),
        ("hpv/india", "needs a budget"),
        ("hpv/india --budget=5 --consider=doses=3", "(doses), expected one or more of: 1, 2"),
        ("hpv/india --budget=5 --consider=dose=1", "no choice named 'dose'"),
        ("hpv/india --budget=5 --reference=nothing", "nothing"),
        ("hpv/india --budget=5 --years=4", "the run ends in 2028"),
        ("hpv/india --budget=5 --workers=0", "workers"),
        ("hiv-stages/kisumu --budget=5", "has no packages"),
    ],
)
def test_the_command_refuses_bad_input_and_writes_nothing(arguments, message, tmp_path, capsys):
    assert main(["plan", *arguments.split(), f"--out={tmp_path / 'out'}"]) == 2
    error = capsys.readouterr().err
    assert message in error
    assert arguments.split()[0] in error
    assert not (tmp_path / "out").exists()
