"""The command that makes the countries' sets, on searches far too small to find one that fits."""

import json

import pytest

import stagesim_gui as stagesim
from docs import make_country_sets
from docs.make_countries_page import checked, countries_page
from stagesim_gui.project.status import NEAREST


@pytest.fixture
def command(no_country_sets, tmp_path, capsys):
    def give(*words, status=0):
        small = ["--sets", "2", "--runs", "4", "--population", "500", "--workers", "1"]
        assert make_country_sets.main([*words, *small, "--work", str(tmp_path / "work")]) == status
        return "".join(capsys.readouterr())

    return give


def test_a_country_is_written_as_it_ends_and_then_checked_and_listed(
    command, no_country_sets, monkeypatch
):
    calibrate = make_country_sets.calibrate_project

    def stopped_at_the_second(project, *arguments):
        if project.title == "Egypt":
            raise KeyboardInterrupt
        return calibrate(project, *arguments)

    monkeypatch.setattr(make_country_sets, "calibrate_project", stopped_at_the_second)
    assert "hpv/malawi" in (said := command("MWI", "egypt", status=1))
    assert "from hpv/uganda" in said
    malawi = stagesim.load("hpv/malawi")
    assert (malawi.standing, len(malawi.fitted_sets)) == (NEAREST, 2)
    assert command("malawi", "uganda") == ""

    assert "MISSED" in command("malawi", "--check")
    assert command("malawi", "--check") == ""
    record = json.loads((no_country_sets / "hpv" / "MWI.json").read_text())
    # GLOBOCAN has 4,701 cases at a standardised rate of 71.
    assert record["cases"] / record["incidence"] == pytest.approx(4701 / 71, rel=0.3)
    page = countries_page(list(checked()))
    assert "| Malawi | **No** |" in page
    assert "| Malawi | No set met every target" in page
    (malawi,) = checked()
    assert malawi.edition == "GLOBOCAN 2022"
    assert malawi.cases_at_its_rates == pytest.approx(4701, rel=0.1)

    with (no_country_sets / "hpv" / "MWI.csv").open("a") as file:
        file.write("\n")
    assert "| Malawi |" not in countries_page(list(checked()))  # That was of other sets.


def test_a_wrong_name_stops_it_before_any_work(command, no_country_sets):
    assert "Nearest: hpv/kenya" in command("malawi", "kenia", status=2)
    assert not no_country_sets.exists()
