import numpy as np
import pandas as pd
import pytest

import stagesim_gui as stagesim
from tests.helpers import ART_COUNTRIES, example
from tests.models.art_policy.countries import ESWATINI, survey_rows, write_survey

KEYS = ["scenario", "outcome", "year"]


def replicates(project, count, **values):
    """The cohort calculation's national values, and those of each replicate beside them."""
    project = project.with_values({"microsimulation": "yes", **values})
    names = project.scenario_names
    scenarios, columns = [project.applied[name].tables for name in names], []
    for seed in range(count):
        results = project.model.simulate(scenarios, np.random.SeedSequence(seed), lambda _: None)
        rows = pd.concat(r.outcomes.assign(scenario=n) for n, r in zip(names, results, strict=True))
        rows = rows[rows.sex.isna()].fillna({"year": 0}).set_index(KEYS)
        columns.append(rows[rows.group == "microsimulation"].value)
    simulated = pd.concat(columns, axis=1)
    return rows[rows.group.isna()].value.loc[simulated.index], simulated


def assert_unbiased(exact, simulated):
    units = {outcome.name: outcome.unit for outcome in example(ESWATINI).model.outcomes}
    is_total = [units[outcome] in ("people", "years", "US$") for _, outcome, _ in exact.index]
    gaps, allowed = (
        abs(simulated.mean(axis=1) - exact),
        4 * simulated.sem(axis=1) + 1e-9 * abs(exact),
    )
    assert sum(is_total) > 400
    assert exact[(gaps > allowed) & np.array(is_total)].empty


@pytest.mark.parametrize(
    ("country", "least", "most"),
    list(zip(ART_COUNTRIES, (0.3, 0.1, 0.1), (0.4, 0.25, 0.25), strict=True)),
)
def test_the_cohort_calculation_is_the_expectation_and_the_noise_is_as_stated(country, least, most):
    exact, simulated = replicates(example(country), 100)
    assert_unbiased(exact, simulated)
    assert least <= 100 * simulated.xs("hiv_prevalence", level=1).std(axis=1).median() <= most


def test_it_is_the_expectation_of_a_surveys_records_too(tmp_path):
    project = stagesim.load(ESWATINI, survey=write_survey(tmp_path / "s.csv", survey_rows(200)))
    assert_unbiased(*replicates(project, 100))


def test_scenarios_share_their_draws():
    simulated = replicates(example(ESWATINI), 20)[1].sort_index()
    own, reference = (simulated.loc[n, "deaths", 2013] for n in ("universal_access", "aid_freeze"))
    assert (own - reference).std() < 0.75 * np.sqrt(own.var() + reference.var())


def test_results_depend_on_the_seed_and_not_on_workers_or_other_scenarios():
    size = {"population": 2000, "sets": 4}
    one, two = (stagesim.run(ESWATINI, workers=workers, **size).table for workers in (1, 2))
    pd.testing.assert_frame_equal(one, two, check_exact=True)
    alone = stagesim.run(ESWATINI, scenarios=["early_treatment"], **size).table
    assert alone.value.tolist() == one[one.scenario.isin(alone.scenario)].value.tolist()
    other = stagesim.run(ESWATINI, seed=2, **size).table
    assert not other.value.equals(one.value)
    exact = [table[table.group.isna()].value.tolist() for table in (other, one)]
    assert exact[0] == exact[1]
