import pytest

import stagesim_gui as stagesim
from stagesim_gui.models.hpv.parameters import observations
from stagesim_gui.models.hpv.structure import STANDARD_BANDS
from stagesim_gui.tables.schema import Basis
from tests.helpers import COUNTRIES, values_of

SEGI = [12, 10, 9, 9, 8, 8, 6, 6, 6, 6, 5, 4, 4, 3, 2, 1, 0.5, 0.5]


def targets_of(project):
    return {target.name: target for target in project.model.targets(project.tables)}


@pytest.mark.parametrize(
    ("name", "low", "high"),
    [
        ("ever_had_sex female by 15", 0.2 - 0.0946, 0.2 + 0.0946),
        ("ever_had_sex female by 25", 0.946 - 0.0946, 1),
        ("hpv_prevalence high_risk at 25 to 29", 0.1, 0.5),
        ("in_stable_partnership at 25 to 29", 0.773 - 0.15, 0.773 + 0.15),
        ("cancer_type_share 18", 0.226 - 0.15 * 0.26, 0.26 + 0.15 * 0.26),
        ("cancer_incidence at 40 to 44", 90.25 - 0.2 * 185.5, 98.1 + 0.2 * 185.5),
    ],
)
def test_ranges_are_the_observations_widened_by_the_series_margin(uganda, name, low, high):
    target = targets_of(uganda)[name]
    assert (target.low, target.high) == pytest.approx((low, high))


@pytest.mark.parametrize(
    ("country", "published"),
    [("india", 18.0), ("uganda", 56.2), ("nigeria", 18.4), ("benin", 15.1)],
)
def test_segi_weights_reproduce_globocans_standardised_rates(country, published):
    weights = {
        f"standard_population[{b}]": w / 100 for b, w in zip(STANDARD_BANDS, SEGI, strict=True)
    }
    project = stagesim.load(f"hpv/{country}").with_values(weights)
    (found,) = (
        o.value
        for o in project.model.observations(project.tables)
        if (o.series, o.label) == ("cancer_incidence_asr", "GLOBOCAN 2020")
    )
    assert found == pytest.approx(published, abs=0.1)


@pytest.mark.parametrize("name", COUNTRIES)
def test_every_example_has_all_its_targets_and_assumed_ones_say_so(name):
    targets = targets_of(stagesim.load(name))
    assert len(targets) == 5 + 6 + 5 + 4 + 7 + 2
    project = stagesim.load(name)
    series = [observation.series for observation in project.model.observations(project.tables)]
    assert series.count("cancer_incidence_asr") == series.count("cancer_mortality_asr") == 3
    assumed = [name for name, target in targets.items() if target.basis is Basis.ASSUMED]
    assert assumed == ["type_16_in_clients at 15 to 54"]


def test_prevalence_is_compared_as_a_test_would_read_it(small):
    clean = small.with_values({"initial_prevalence": 0, "import_hazard": 0})
    fit = stagesim.run(clean, sets=1).fit
    assert fit[fit.target.str.startswith("hpv_prevalence")].value.tolist() == pytest.approx(
        [0.003] * 6
    )


def test_the_fit_reads_the_same_values_as_the_results(small_results):
    fit = small_results.fit.set_index("target").value
    by_age = values_of(small_results, "cancer_incidence_window", age_from=50)
    assert fit["cancer_incidence at 50 to 54"] == pytest.approx(by_age[0])
    assert fit["cancer_mortality_asr"] == values_of(small_results, "cancer_mortality_asr_window")[0]


def test_a_project_with_no_observations_runs_and_has_no_targets(small):
    for spec in observations.OBSERVATIONS:
        small = small.with_table(small.tables[spec].without_rows(set(range(1000))))
    assert stagesim.run(small, sets=1).fit.empty
