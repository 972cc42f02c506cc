"""Every country opens and runs, and the recorded checks of their sets are as the manual says."""

import numpy as np
import pytest
from scipy.stats import spearmanr

import stagesim_gui as stagesim
from docs.make_countries_page import PAGE, checked, countries_page
from docs.make_country_sets import check_of
from stagesim_gui.files.countries import find_country, list_countries
from stagesim_gui.models.hpv.parameters.demography import DEATH_RATES
from stagesim_gui.models.hpv.parameters.observations import OBSERVED_INCIDENCE
from stagesim_gui.project.status import PARTLY_ASSUMED
from tests.files.test_countries import opens_checks_survives_excel_and_runs
from tests.models.hpv.programmes import vaccination, with_scenarios

pytestmark = pytest.mark.long


@pytest.mark.parametrize("name", stagesim.countries())
def test_a_country_opens_checks_survives_excel_and_runs(name, tmp_path):
    opens_checks_survives_excel_and_runs(name, tmp_path)


def test_the_page_of_the_countries_fit_is_up_to_date():
    assert PAGE.read_text(encoding="utf-8") == countries_page(list(checked()))


def shortfall(project, people):
    """The share by which incidence at this size is below that of the check with 200,000 people."""
    recorded = check_of(find_country(f"hpv/{project.title}"))["incidence"]
    results = stagesim.run(project.without_scenarios(), population=people, years=1, seed=5)
    return 1 - results.fit.set_index("target").value["cancer_incidence_asr"] / recorded


@pytest.mark.parametrize("name", ["yemen", "egypt", "iran", "mexico", "thailand", "china", "kenya"])
def test_a_quick_run_reads_little_below_a_large_one(name):
    project = stagesim.load(f"hpv/{name}")
    sizing = project.model.sizing
    quick = sizing.suited(sizing.presets[0], project.tables).population
    found = {people: shortfall(project, people) for people in (20_000, 50_000)}
    print(f"\n{name}:", *(f"{-x:+.1%} at {people:,};" for people, x in found.items()))
    assert abs(found[quick]) < 0.07  # Egypt, Iran, Mexico and Yemen would fail with 20,000.


def averted_for_each_girl(name):
    """Cancers averted for each dose, and the incidence with no more vaccination.

    Only ten years' girls are vaccinated, so that the run sees out their lives. Otherwise a growing
    country would give half of its doses to girls whose cancers come after the end.
    """
    ten_years = vaccination({2027: 0.8, 2036: 0.8, 2037: 0})
    project = with_scenarios(stagesim.load(name).without_scenarios(), girls=ten_years)
    results = stagesim.run(project, sets=4, population=20_000)
    before, after = (results.quantities[each].amounts for each in ("baseline", "girls"))
    averted = (before["cancer_cases"] - after["cancer_cases"]).sum()
    incidence = results.fit.set_index("target").value["cancer_incidence_asr"]
    return averted / (after["doses"] - before["doses"]).sum(), incidence


def lifetime_risk(name):
    """A girl of nine's chance of the cancer, from the observed rates and the life table alone."""
    tables, (deaths, cancers) = stagesim.load(name).tables, np.zeros((2, 100))
    for row in tables[DEATH_RATES]:
        deaths[row.band().first : row.band().last + 1] = row.number("female")
    editions = {row.text("study") for row in tables[OBSERVED_INCIDENCE]}
    for row in tables[OBSERVED_INCIDENCE]:
        cancers[row.band().first : row.band().last + 1] += row.number("rate") / len(editions)
    return np.exp(-np.cumsum(deaths[9:])) @ cancers[9:] / 100_000


def outliers(names, ratios):
    """Those with under half the median ratio, or over twice it."""
    relative = dict(zip(names, (ratios / np.median(ratios)).round(2).tolist(), strict=True))
    return {name: ratio for name, ratio in relative.items() if not 0.5 < ratio < 2}


def test_cancers_averted_follow_incidence_from_country_to_country():
    """A standardised rate gives old age little weight, so long lives may explain an outlier."""
    names = [country.source for country in list_countries() if country.status == PARTLY_ASSUMED]
    averted, incidence = np.transpose([averted_for_each_girl(name) for name in names])
    by_incidence = outliers(names, averted / incidence)
    by_risk = outliers(names, averted / [lifetime_risk(name) for name in names])
    correlation = spearmanr(averted, incidence).statistic
    print(f"\nRank correlation {correlation:.2f} in {len(names)} countries.")
    print(f"Outliers against incidence: {by_incidence}. Against lifetime risk: {by_risk}.")
    assert correlation > 0.8
    assert not by_incidence.keys() & by_risk.keys()
