import numpy as np
import pytest

import stagesim_gui as stagesim
from stagesim_gui import InputError
from stagesim_gui.analysis.calibration.options import fittable
from stagesim_gui.analysis.calibration.outcome import fit_of
from stagesim_gui.analysis.options import RunOptions, plan_run
from stagesim_gui.models.hpv.parameters.screening import COLPOSCOPY, CYTOLOGY
from stagesim_gui.project.precedence import tables_of_set
from stagesim_gui.results.notes import notes_of
from tests.helpers import COUNTRIES, edit_workbook, example, values_of
from tests.project.test_scenarios import with_scenario

NAME, TINY = "CIN3_to_cancer", {"population": 2000, "years": 1}


@pytest.fixture(scope="module")
def india():
    return example("hpv/india").without_scenarios()


@pytest.fixture(scope="module")
def workbook(india, tmp_path_factory):
    path = tmp_path_factory.mktemp("sets") / "india.xlsx"
    stagesim.export(india, path)
    return path


def over_sets(project, name=NAME, scenario="baseline"):
    return [tables_of_set(project, scenario, index).number(name) for index in range(3)]


@pytest.mark.parametrize("name", COUNTRIES)
def test_each_country_has_fifty_current_sets_that_met_every_target(name):
    project = example(name)
    fitted_sets = project.fitted_sets
    assert (len(fitted_sets), fitted_sets.fits, project.changed_since_calibration) == (50, True, [])
    assert fit_of(project, fitted_sets).sets_in_range.tolist() == [50] * 29
    assert plan_run(project, RunOptions()).sets == 50
    for prior in fittable(project, project.tables):
        values = fitted_sets.parameters[prior.name]
        assert prior.low <= min(values) < max(values) <= prior.high
        if prior.table in (
            CYTOLOGY,
            COLPOSCOPY,
        ):  # So few are screened that no target informs them.
            assert np.ptp(np.percentile(values, [10, 90])) >= 0.7 * 0.8 * (prior.high - prior.low)


def test_a_run_takes_the_first_sets(india):
    results = stagesim.run(india, sets=1, **TINY)
    first = tables_of_set(india, "baseline", 0)
    values = {
        name: each[0] for name, each in india.fitted_sets.parameters.items() if "[" not in name
    }
    assert {name: first.number(name) for name in values} == values
    by_hand = india.without_fitted_sets().with_values(values)
    for spec in (CYTOLOGY, COLPOSCOPY):
        by_hand = by_hand.with_table(first[spec])
    assert (
        results.table.value.tolist() == stagesim.run(by_hand, sets=1, **TINY).table.value.tolist()
    )


def test_an_edit_takes_effect_in_every_set_and_marks_the_calibration_out_of_date(india):
    results = stagesim.run(india.with_values({NAME: 0}), sets=2, **TINY)
    assert values_of(results, "cancer_incidence_asr_window") == 0
    warnings = [note.text for note in notes_of(results) if note.is_warning]
    assert "The calibration is out of date. Changed since: Lesions." in warnings
    assert results.project.standing.endswith("and changed since")


def test_asking_for_the_base_value_takes_effect_too(india, tmp_path):
    asked = india.with_values({NAME: india.value(NAME)})
    stagesim.export(asked, tmp_path / "p.xlsx")
    for project in (asked, stagesim.load(tmp_path / "p.xlsx")):
        assert over_sets(project) == [india.value(NAME)] * 3
        assert project.digest != india.digest
        assert project.changed_since_calibration


def test_a_scenario_overrides_the_sets_and_neither_it_nor_the_size_is_a_change(india):
    project = with_scenario(india, "mine", **{NAME: india.value(NAME)}).with_values(TINY)
    assert over_sets(project, scenario="mine") == [india.value(NAME)] * 3
    assert over_sets(project) == list(india.fitted_sets.parameters[NAME][:3])
    assert project.changed_since_calibration == []


def test_chances_that_must_add_up_come_all_from_a_set_or_all_from_the_table(india):
    edited = india.with_values({"cytology[CIN1,normal]": 0.31, "cytology[CIN1,LSIL]": 0.39})
    chances = tables_of_set(edited, "baseline", 4)[CYTOLOGY].numbers("probability").reshape(4, 5)
    np.testing.assert_allclose(chances.sum(axis=1), 1)
    assert chances[1].tolist() == [0.31, 0.12, 0.39, 0.18, 0]
    assert chances[0, 0] != india.value("cytology[normal,normal]")


def test_an_edit_that_breaks_a_rule_with_a_set_names_the_set(india):
    room = 1 - india.value("level_L2_share_male") - india.value("level_L3_share_male")
    with pytest.raises(InputError, match=r"add up to at most 1.*with the values of fitted set \d"):
        stagesim.run(india.with_values({"level_L1_share_male": room - 1e-6}), **TINY)


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"E7": -1}, "Sheet 'Fitted sets', cell E7: expected a number from 0"),
        ({"E7": None}, "cell E7: .* an empty cell"),
        ({"B7": "formation"}, "cell B7: There is no parameter named 'formation'"),
        ({"B7": "population"}, "cell B7: expected a value that can have a prior range"),
        ({"B7": "formation_rate_L2"}, "row 8: expected the row 'formation_rate_L2' once"),
        ({"C6": "perhaps"}, "cell C6: expected one of: no, yes"),
        ({"A4": None}, "expected the columns Kind, Name, Base value"),
    ],
)
def test_a_bad_sheet_of_sets_is_named_by_cell(workbook, tmp_path, cells, message):
    change = next(iter(cells.items()))
    edit_workbook(workbook, lambda b: b["Fitted sets"].__setitem__(*change), tmp_path / "p.xlsx")
    with pytest.raises(InputError, match=message):
        stagesim.load(tmp_path / "p.xlsx")


def test_a_set_changed_in_the_sheet_is_no_longer_called_fitted(workbook, tmp_path):
    edit_workbook(workbook, lambda book: book["Fitted sets"].cell(7, 5, 0.3), tmp_path / "p.xlsx")
    assert stagesim.load(tmp_path / "p.xlsx").changed_since_calibration == ["Fitted sets"]
