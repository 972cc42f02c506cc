import numpy as np
import pytest

import stagesim_gui as stagesim
from stagesim_gui.models.hpv.parameters import vaccination
from stagesim_gui.models.hpv.results.vaccine_checks import read_vaccine_checks
from tests.helpers import example

RATIO = "effect_of_20_years_protection"


def checks_of(project, **values):
    tables = project.with_values({"population": 20_000, **values}).tables
    return read_vaccine_checks(tables, np.random.SeedSequence(1), lambda _: None)


def test_the_effect_of_protection_that_ends_is_that_of_the_bundled_scenarios(uganda):
    project = example("hpv/uganda").without_fitted_sets()
    runs = stagesim.run(project, scenarios=["girls_80", "one_dose"], sets=1, population=20_000).runs
    lifelong, short = (runs[n].results.value("cancers_averted") for n in ("girls_80", "one_dose"))
    assert checks_of(uganda)[RATIO] == pytest.approx(short / lifelong, abs=0.07)


def test_the_projects_own_vaccination_is_left_out(uganda):
    tiny = {"population": 2000, "burn_in_years": 30}
    vaccinating = uganda
    for table in example("hpv/uganda").applied["girls_80"].tables:
        if table.spec in vaccination.TABLES:
            vaccinating = vaccinating.with_table(table)
    assert checks_of(vaccinating, first_year=2050, **tiny) == checks_of(
        uganda, first_year=2050, **tiny
    )


def test_with_no_transmission_there_is_no_herd_effect(uganda):
    """Infection then comes from outside alone, to a large share of women who sell sex."""
    from_outside = {"transmission_per_act_female_to_male": 0, "import_hazard": 0.5}
    selling = {"level_L3_share_female": 0.45, "mean_age_starting_sex_work": 18.5}
    checks = checks_of(
        uganda, **from_outside, **selling, clients_per_sex_worker=0, burn_in_years=30
    )
    assert checks["fall_in_unvaccinated_women"] == pytest.approx(0, abs=0.1)
    assert checks["fall_in_teenage_girls"] == pytest.approx(0.8, abs=0.1)
