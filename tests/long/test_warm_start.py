"""A search that starts from another country's sets ends where one from the priors does."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import stagesim_gui as stagesim
from stagesim_gui.analysis.calibration.calibrate import calibrate_project
from stagesim_gui.analysis.calibration.options import CalibrationOptions
from tests.helpers import without_costly_checks

pytestmark = pytest.mark.long

SETS, LEAST_P = 60, 0.001


def predictions(project):
    """By set: what vaccination averts, and what no target fixes or a wide one leaves open."""
    results = stagesim.run(project, scenarios="girls_80", sets=SETS, population=10_000)
    without, vaccinated = (
        results.quantities[name].amounts["cancer_cases"].sum(axis=1)
        for name in ("baseline", "girls_80")
    )
    kept = ("several_types", "causal", "cin2_plus", "types_16_18", "cancer_incidence_asr")
    readings = project.fitted_sets.readings
    return pd.DataFrame(
        {
            "cancers averted": without - vaccinated,
            "share averted": 1 - vaccinated / without,
            **{name: readings[name][:SETS] for name in readings if name.startswith(kept)},
        }
    )


def least_p(first, second):
    """Of Welch's test of the means and Levene's of the spreads, over all the predictions."""
    means = stats.ttest_ind(first, second, equal_var=False).pvalue
    return min(*means, *stats.levene(first, second).pvalue)


@pytest.mark.parametrize(
    ("country", "donor"), [("hpv/kenya", "hpv/nigeria"), ("hpv/brazil", "hpv/india")]
)
def test_a_warm_start_gives_the_same_spread_of_predictions_as_a_cold_one(country, donor):
    project, found = without_costly_checks(stagesim.load(country)), []
    for seed, start_from in enumerate([None, donor], 1):
        options = CalibrationOptions(sets=SETS, seed=seed, start_from=start_from)
        calibration = calibrate_project(project, options)
        print(f"\n{country} from {start_from or 'the priors'}:", *calibration.report)
        assert calibration.is_complete
        found.append(predictions(calibration.applied_to(project)))
    cold, warm = found
    centiles = [each.quantile([0.1, 0.5, 0.9]).T for each in found]
    print(pd.concat(centiles, axis=1, keys=["cold", "warm"]).round(3).to_string())
    spread = np.exp(np.log(warm.std() / cold.std()).mean())
    print(f"Least p {least_p(cold, warm):.3f}; warm spread over cold {spread:.2f}")
    assert least_p(cold, warm) > LEAST_P
    assert 0.8 < spread < 1.25
    # The test would have seen sets that had kept half of the spread, or moved by as much as it.
    assert least_p(cold, (warm + warm.mean()) / 2) < LEAST_P
    assert least_p(cold, warm + warm.std()) < LEAST_P
