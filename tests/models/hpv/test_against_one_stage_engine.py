"""Sharing a network, and carrying expected cancers through screening, must not change the answers.

one_stage_engine.csv holds the mean and standard deviation, over 40 runs of `measures`, of an engine
that simulated partnerships and HPV together, and took screened women's cancers from their CIN3.
"""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import stagesim_gui as stagesim
from tests.models.hpv.programmes import screening, vaccination, with_scenarios

HERE = Path(__file__).parent
SOURCES = {
    "uganda": "hpv/uganda",
    "india": "hpv/india",
    "older india": HERE / "plain_engine_inputs" / "india.stagesim",
}
FALSE_ALARM_RATE = 0.01


def project_of(name):
    project = stagesim.load(SOURCES[name]).without_fitted_sets().without_scenarios()
    if (past := project.tables.by_name.get("past_vaccination")) is not None:
        project = project.with_table(past.without_rows(set(range(len(past.rows)))))
    return with_scenarios(project, girls=vaccination({2027: 0.8}), tests=screening({2027: 0.7}))


def measures(project, seed):
    runs = stagesim.run(project, seed=seed, sets=1, population=20_000, years=70, workers=1).runs
    table = runs["baseline"].results
    return {
        "prevalence": table.value("hpv_prevalence_window", sex="female", group="high_risk"),
        "infections": table.value("hpv_incidence_window", sex="female", group="high_risk"),
        "incidence": table.value("cancer_incidence_asr_window", sex="female"),
        "mortality": table.value("cancer_mortality_asr_window", sex="female"),
        **{
            f"{outcome} by {name}": runs[name].results.value(outcome)
            for name in ("girls", "tests")
            for outcome in ("cancers_averted", "cancer_deaths_averted")
        },
    }


@pytest.mark.parametrize("runs", [6, pytest.param(40, marks=pytest.mark.long)])
@pytest.mark.parametrize("name", SOURCES)
def test_prevalence_incidence_and_cancers_averted_are_as_they_were(name, runs):
    before = pd.read_csv(HERE / "one_stage_engine.csv", index_col=["project", "measure"]).loc[name]
    project = project_of(name)
    now = pd.DataFrame([measures(project, seed) for seed in range(runs)])[before.index]
    # Today's differences are less noisy, so the variances cannot be pooled.
    test = stats.ttest_ind_from_stats(
        now.mean(), now.std(), runs, before["mean"], before["sd"], 40, equal_var=False
    )
    changes = pd.DataFrame({"change": now.mean() / before["mean"] - 1, "p": test.pvalue})
    print(f"\n{name}\n{changes.assign(noise=now.std() / before['sd']).round(4)}")
    assert len(changes) == 8
    assert np.min(test.pvalue) > FALSE_ALARM_RATE / len(changes), changes
