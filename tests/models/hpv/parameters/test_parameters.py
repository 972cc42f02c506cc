import pytest

from stagesim_gui import InputError
from stagesim_gui.models.hpv.inputs.rates import build_rates
from stagesim_gui.models.hpv.parameters import apart_from_fit, behaviour, demography, observations
from stagesim_gui.models.hpv.structure import L1, TYPES
from tests.helpers import engine_inputs


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"fit_window_years": 101}, "at most the 100 years of burn-in"),
        ({"death_rates[20-24].male": 3.4}, "live from 10 to 30"),
        ({"standard_population[0-4]": 0.5}, "the weights to add up to 1"),
        ({"national_population[2015,0-4].ages": "0-3"}, "for 2015, but these rows are missing"),
        ({"level_L1_share_female": 0.99}, "add up to at most 1"),
        ({"never_sex_share_female": 0.1}, "at most the share of women in L2"),
        ({f"level_mixing[L0].L{i}": "never" for i in range(4)}, "some men to choose from"),
        ({"clients_by_age[17.5].age": 18}, "this row once, but found it 2 times"),
        ({"screening_start_age": 70}, "below the end of screening"),
        (
            {"cytology[CIN1,LSIL]": 0.5},
            "results for 'CIN1' to add up to 1, but they add up to 1.21",
        ),
        ({"screening_levels[S0].share": 0.5}, "S0 to S3 to add up to 1"),
        ({"prevalence_targets[high_risk,25-29].low": 0.9}, r"at most 0.5 \(High\)"),
        ({"incidence_target_ages[15-39].ages": "0-39"}, "starts from age 10"),
        ({"observed_cancer_incidence[GLOBOCAN 2022,15-19].ages": "15-21"}, "do not overlap"),
    ],
)
def test_rules_across_cells(uganda, values, message):
    with pytest.raises(InputError, match=message):
        uganda.with_values(values)


def with_survey_row(project, level, rate, stable):
    table = project.tables[behaviour.SURVEY_RATES].with_blank_row(0)
    cells = {"level": level, "ages": "20-29", "acquisition_rate": rate, "stable_share": stable}
    for column, value in cells.items():
        table = table.with_cell(0, column, value)
    return project.with_table(table)


def test_survey_rates_give_the_rate_of_single_women(uganda):
    before = build_rates(uganda.tables).formation
    after = build_rates(with_survey_row(uganda, "L1", 0.3, 0.75).tables).formation
    assert after[L1, 20:30] == pytest.approx(1.2)
    assert (after != before).sum() == 10


@pytest.mark.parametrize(("level", "stable"), [("L1", 1), ("L2", 0.2)])
def test_survey_rates_need_single_women(uganda, level, stable):
    (problem,) = with_survey_row(uganda, level, 0.3, stable).problems
    assert problem.column == "stable_share"


def test_per_act_probability_is_capped_at_one(uganda):
    values = {"transmission_per_act_female_to_male": 0.9, "transmission_relative_HRC": 1.5}
    rates = build_rates(uganda.with_values(values).tables)
    hazard = 1 / rates.years_to_catch_from_partner[0, 1, TYPES.index("31")]
    assert hazard == pytest.approx(uganda.value("acts_per_week_stable") * 365.25 / 7)


def test_every_biological_and_behavioural_parameter_reaches_the_kernels(uganda):
    project = uganda.with_values({"natural_immunity_male": 0.1, "CIN3_to_cancer_age_power": 1})
    whole = {"paid_sex_is_a_spell": "no", "youngest_age_in_paid_sex": 17, "CIN3_phases": 2}
    whole |= {"simulated_sex_workers": 1000, "mean_age_starting_sex_work": 25}
    before = engine_inputs(project)
    others = (demography.SIMULATION, observations.TARGET_SETTINGS, *apart_from_fit(project.tables))
    for name, table in project.tables.table_of_parameter.items():
        if table.spec not in others:
            changed = project.with_values({name: whole.get(name) or 0.8 * project.value(name)})
            assert engine_inputs(changed) != before, name
