"""Finding and opening countries. tests/long/test_countries.py does them all."""

import random

import pytest

import stagesim_gui as stagesim
from stagesim_gui.analysis.decision.choice import Question
from stagesim_gui.analysis.ensemble import run_project
from stagesim_gui.analysis.options import RunOptions
from stagesim_gui.analysis.planning.options import SearchOptions
from stagesim_gui.analysis.planning.search import plan_search
from stagesim_gui.cli.main import main
from stagesim_gui.files import countries
from stagesim_gui.project.status import NO_SETS
from stagesim_gui.results.input_warnings import input_warnings
from stagesim_gui.results.notes import notes_of
from tests.helpers import example


def opens_checks_survives_excel_and_runs(name, folder):
    project = stagesim.load(name)
    assert not list(input_warnings(project))
    assert not project.changed_since_calibration
    stagesim.export(project, folder / "country.xlsx")
    assert stagesim.check(folder / "country.xlsx") == project.digest
    results = run_project(
        project.without_scenarios(), RunOptions(sets=1, population=20_000, years=1)
    )
    assert results.fit.value.notna().all()


@pytest.mark.parametrize("name", random.Random(1).sample(stagesim.countries(), 2))
def test_a_country_opens_checks_survives_excel_and_runs(name, tmp_path):
    opens_checks_survives_excel_and_runs(name, tmp_path)


@pytest.mark.parametrize(("name", "people"), [("hpv/kenya", 20_000), ("hpv/egypt", 50_000)])
def test_the_search_and_the_studies_have_more_people_where_hpv_is_rare(name, people):
    project = example(name)
    plan, _ = plan_search(project, Question(budget=1e6), SearchOptions())
    assert plan.size.population == people
    assert {study.fixed["population"] for study in project.model.studies(project.tables)} == {
        people
    }


def test_the_command_lists_each_country_once_and_examples_keeps_to_the_worked_ones(capsys):
    assert main(["countries"]) == 0
    names = [line.split()[0] for line in capsys.readouterr().out.splitlines()]
    assert names == stagesim.countries()
    assert len(set(names)) == 122
    assert {"hpv/kenya", "hpv/cote-divoire", "hpv/india"} <= set(names)
    assert "hpv/kenya" not in stagesim.examples()


def test_no_spelling_names_two_countries():
    spellings = [s for country in countries.known_countries() for s in set(country.place.spellings)]
    assert len(spellings) == len(set(spellings))


@pytest.mark.parametrize("name", ["CIV", "civ", "Côte d'Ivoire", "cote-divoire", "Ivory Coast"])
def test_a_country_is_found_by_its_code_or_any_name(name):
    assert countries.find_country(f"hpv/{name}").source == "hpv/cote-divoire"


def test_a_worked_examples_code_opens_that_example():
    assert stagesim.check("hpv/UGA") == stagesim.check("hpv/uganda")


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        *(("ken", "KEN"), ("niger", "NER"), ("afrique du", "ZAF"), ("EGYPTE", "EGY")),
        *(("guinea", "GIN"), ("MAR", "MAR"), ("rdc", "COD"), ("lanka", "LKA")),
    ],
)
def test_the_best_match_comes_first(typed, code):
    assert countries.search_countries(typed)[0].place.code == code


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("hpv/kenia", "The nearest names are: hpv/kenya"),
        ("Kenya", "The nearest names are: hpv/kenya"),
        ("art-policy/kenya", "The nearest names are: hpv/kenya"),
        ("hpv/france", "France has a high income.*New setting"),
        ("hpv/TON", "Tonga is not bundled.*New setting"),
        ("hpv/", "^hpv/: Expected a project file.*stagesim countries"),
    ],
)
def test_a_name_that_cannot_be_opened_is_told_why(source, message):
    with pytest.raises(stagesim.InputError, match=message):
        stagesim.load(source)


def test_the_numbers_of_a_country_without_sets_never_pass_as_results(no_country_sets):
    project = stagesim.load("hpv/egypt")
    with pytest.warns(UserWarning, match="Egypt has not been calibrated"):
        results = stagesim.run(project, scenarios="baseline", sets=1, population=1000, years=1)
    assert project.standing == NO_SETS
    assert any(n.is_warning and "may be used" in n.text for n in notes_of(results))


@pytest.mark.parametrize(("name", "similar"), [("egypt", "vietnam"), ("malawi", "uganda")])
def test_the_most_similar_country_has_the_nearest_incidence(name, similar, no_country_sets):
    assert countries.most_similar(stagesim.load(f"hpv/{name}")).source == f"hpv/{similar}"
