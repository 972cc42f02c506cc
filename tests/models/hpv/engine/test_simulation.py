import shutil
from pathlib import Path

import numpy as np
import pytest

import stagesim_gui as stagesim
from stagesim_gui.models.hpv.engine import compiler, simulation
from stagesim_gui.models.hpv.engine.hosts.state import HOST
from stagesim_gui.models.hpv.engine.memory import CACHE_LINE_BYTES
from stagesim_gui.models.hpv.engine.network import layout
from stagesim_gui.models.hpv.engine.network.state import PERSON
from stagesim_gui.models.hpv.structure import FEMALE
from tests.helpers import history_of, values_of


@pytest.mark.parametrize(
    ("constant", "value"),
    [("PLACES_PER_PERIOD", 1), ("PLACES_PER_PERIOD", 32768), ("SLICES_PER_PERIOD", 1)],
)
def test_results_do_not_depend_on_how_finely_the_calendar_cuts_time(
    uganda, monkeypatch, constant, value
):
    usual = history_of(uganda, 20, population=5000)
    monkeypatch.setattr(layout, constant, value)
    assert history_of(uganda, 20, population=5000).tallies.tobytes() == usual.tallies.tobytes()


@pytest.mark.parametrize("crowded", [{"clients_per_sex_worker": 5000}, {"formation_rate_L2": 50}])
def test_a_full_diary_or_calendar_is_enlarged_and_loses_nothing(uganda, monkeypatch, crowded):
    crowded |= {"population": 10_000, "level_L2_share_female": 0.4, "level_L3_share_female": 0.1}
    monkeypatch.setattr(simulation, "FIRST_ROOM", 1)
    grown = history_of(uganda, 2, **crowded)
    assert len(grown.worlds.network.diary) > 2 * len(grown.worlds.network.people)
    monkeypatch.setattr(simulation, "FIRST_ROOM", 100)
    assert history_of(uganda, 2, **crowded).tallies.tobytes() == grown.tallies.tobytes()


def test_rates_agree_from_50_000_people_up(uganda):
    few, many = (
        stagesim.run(uganda, population=people, sets=sets, years=1)
        for people, sets in ((50_000, 4), (200_000, 2))
    )
    # Each mean has a standard error of about 1%.
    for outcome, where in (
        ("cancer_incidence_asr_window", {}),
        ("cancer_mortality_asr_window", {}),
        ("hpv_prevalence_window", {"sex": "female", "group": "high_risk"}),
        ("hpv_prevalence_window", {"sex": "male", "group": "16_18"}),
    ):
        assert values_of(few, outcome, **where) == pytest.approx(
            values_of(many, outcome, **where), rel=0.04
        )


def test_records_fill_the_cache_lines_that_are_fetched_for_them():
    assert (PERSON.itemsize, HOST.itemsize) == (CACHE_LINE_BYTES, 3 * CACHE_LINE_BYTES)


@pytest.mark.parametrize("stage", ["network", "hosts"])
def test_a_change_to_any_kernel_file_gives_a_new_cache(tmp_path, stage):
    model = shutil.copytree(Path(compiler.__file__).parents[1], tmp_path / "hpv")
    digests = {compiler.source_digest(model / "engine" / stage)}
    sources = [
        *(model / "engine").glob("*.py"),
        *(model / "engine" / stage).glob("*.py"),
        model / "structure.py",
        model / "inputs/records.py",
    ]
    for source in sources:
        source.write_text("changed")
        digests.add(compiler.source_digest(model / "engine" / stage))
    assert len(digests) == len(sources) + 1


def test_deaths_from_cancer_leave_the_network_in_the_past_but_not_once_it_is_shared(uganda):
    def women_and_deaths(**values):
        history = history_of(uganda, 140, population=5000, **values)
        deaths = history.tallies.cancer_deaths.sum(axis=1)
        return history.tallies.people[:, FEMALE].sum(axis=1), deaths

    women, deaths = women_and_deaths()
    without_cancer, no_deaths = women_and_deaths(cancer_mortality_multiplier=1e-9)
    missing = without_cancer - women
    assert no_deaths.sum() == 0
    assert 0 < missing[99] <= deaths[:99].sum()
    assert deaths[99:].sum() > 10
    assert (np.diff(missing[99:]) <= 0).all()
