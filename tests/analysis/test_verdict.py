"""The verdict on a calibration."""

from dataclasses import replace

import stagesim_gui as stagesim
from stagesim_gui.analysis.calibration.verdict import verdict_of
from stagesim_gui.models.fit_check import FitState
from stagesim_gui.models.hiv_stages.tables import OBSERVED_PREVALENCE
from stagesim_gui.results.labels import target_text
from tests.helpers import example


def test_sets_that_miss_a_target_are_refused_and_the_target_is_named():
    project = stagesim.load("hpv/uganda")
    assert verdict_of(project).state is FitState.GOOD
    sets, target = project.fitted_sets, project.model.targets(project.tables)[3]
    readings = {**sets.readings, target.name: (2 * target.high,) * len(sets)}
    verdict = verdict_of(project, replace(sets, fits=False, readings=readings))
    assert verdict.state is FitState.POOR
    assert f"missed: {target_text(project.model, target.name)} (too high)." in verdict.words


def test_the_best_fit_to_data_that_no_epidemic_could_give_is_called_poor():
    project = example("hiv-stages/kisumu").without_scenarios()
    assert verdict_of(project).state is FitState.GOOD
    table = project.tables[OBSERVED_PREVALENCE]
    for index in range(len(table.rows)):
        for column, value in (("low", None), ("high", None), ("prevalence", 0.1 + index % 2 / 2)):
            table = table.with_cell(index, column, value)
    verdict = verdict_of(stagesim.calibrate(project.with_table(table)))
    assert verdict.state is FitState.POOR
    assert verdict.words.startswith("The model does not fit.")
