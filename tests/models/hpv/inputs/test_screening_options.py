"""Self-sampling, and treatment on the same day or at a later visit."""

import numpy as np
import pytest

import stagesim_gui as stagesim
from stagesim_gui.models.hpv.results.course import plan
from stagesim_gui.models.hpv.structure import CIN3, NO_HIGH_RISK, PRIMARY_STEP, WITH_16_18
from tests.models.hpv.programmes import screening, with_programmes, with_scenarios

LATER = "ablation at a later visit"


def round_of(project, cells):
    return plan(with_programmes(project, cells).tables, 1)[0].policies[-1].rounds[0]


def test_a_self_sample_misses_its_share_of_infections(uganda):
    cells = screening(0.7, test="HPV self-sample") | {"self_sample_relative_sensitivity": 0.85}
    positive = round_of(uganda, cells).positive[PRIMARY_STEP]
    assert positive[WITH_16_18, CIN3] == pytest.approx(0.94 * 0.85)
    assert positive[NO_HIGH_RISK] == pytest.approx(0.003)


def test_a_later_visit_loses_the_women_who_do_not_come_back(uganda):
    returning = {"return_for_later_treatment": 0.4}
    same_day, later = (
        round_of(uganda, screening(0.7, treatment=name) | returning) for name in ("ablation", LATER)
    )
    assert same_day.attends.tolist() == [1, 1, 0.9]
    assert later.attends == pytest.approx([1, 1, 0.36])
    assert later.leads_to_care == pytest.approx(0.4 * same_day.leads_to_care)


def test_self_samples_and_later_visits_are_counted_as_what_they_are(small):
    """With no loss of sensitivity or of women, only the names of the services may differ."""
    start, ages = {2025: 1}, (25, 60, 1)
    lossless = {"self_sample_relative_sensitivity": 1, "return_for_later_treatment": 1}
    project = with_scenarios(
        small,
        clinic=screening(start, ages=ages),
        home=screening(start, ages=ages, test="HPV self-sample", treatment=LATER) | lossless,
    )
    table = stagesim.run(project, population=1000, sets=1).table

    def total(scenario, outcome):
        rows = table[(table["scenario"] == scenario) & (table["outcome"] == outcome)]
        return np.sum(rows["value"])

    assert total("home", "self_sampled_tests") == total("clinic", "hpv_tests") > 0
    assert total("home", "hpv_tests") == total("clinic", "self_sampled_tests") == 0
    assert total("home", "later_treatment_visits") == total("clinic", "ablations") > 0
    assert total("home", "ablations") == total("clinic", "ablations")
    assert total("clinic", "later_treatment_visits") == 0
