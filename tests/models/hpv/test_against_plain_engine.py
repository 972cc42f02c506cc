"""The engine's short cuts must not change what it computes.

plain_engine.csv holds the mean and standard deviation, over 60 runs of 50,000 people, of an engine
that put every contact and every clearance through the calendar and drew waiting times by logarithm.
The examples' values at the time are in plain_engine_inputs/, so that recalibrating cannot move it.
That engine is commit 40f936f, run with the seeds 1000 to 1059.
"""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import stagesim_gui as stagesim

HERE = Path(__file__).parent
KEYS = ["outcome", "sex", "age_from", "group"]
FALSE_ALARM_RATE = 0.01
BURN_IN_YEARS = {"india": 200, "uganda": 100}
"""The engines pair people off in a different order at the start. India's marriages last so long
that after 100 years the plain one was still 2% above its own equilibrium, in women over 45."""


@pytest.mark.parametrize("runs", [12, pytest.param(60, marks=pytest.mark.long)])
@pytest.mark.parametrize("country", ["india", "uganda"])
def test_prevalence_and_cancer_incidence_are_those_of_the_plain_engine(country, runs):
    project = stagesim.load(HERE / "plain_engine_inputs" / f"{country}.stagesim")
    project = project.with_values({"burn_in_years": BURN_IN_YEARS[country]})
    plain = pd.read_csv(HERE / "plain_engine.csv", dtype={"age_from": "Int64", "group": "str"})
    plain = plain[plain.example == f"hpv/{country}"]

    def run(seed):
        table = stagesim.run(project, seed=seed, years=1, sets=1, workers=1).table
        return plain.merge(table, on=KEYS, validate="1:m").value.to_numpy()

    with ThreadPoolExecutor(2) as pool:
        values = np.array(list(pool.map(run, range(runs))))
    mean, sd = values.mean(axis=0), values.std(axis=0, ddof=1)
    test = stats.ttest_ind_from_stats(mean, sd, runs, *plain[["mean", "sd", "runs"]].to_numpy().T)
    compared = plain.assign(change=mean / plain["mean"] - 1, p=test.pvalue)
    main = compared[compared.age_from.isna() & (compared.sex == "female")]
    main = main[(main.group == "high_risk") | main.outcome.str.contains("asr")]
    print(
        f"\n{country}: smallest p of {len(plain)} {compared.p.min():.3f}",
        main.change.round(4).set_axis(main.outcome).to_dict(),
    )
    assert len(plain) == 44
    assert compared.p.min() > FALSE_ALARM_RATE / len(plain), compared.nsmallest(5, "p")
