"""Turns the tables into the rates that the kernels read."""

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.models.hpv.inputs import populations
from stagesim_gui.models.hpv.inputs.behaviour import fill_behaviour
from stagesim_gui.models.hpv.inputs.hiv import effect_on_hpv, fill_hiv
from stagesim_gui.models.hpv.inputs.paid_sex import acts_per_contact
from stagesim_gui.models.hpv.inputs.populations import MID_AGES
from stagesim_gui.models.hpv.inputs.records import HAZARD_GUIDES, NEVER, RATES, Rates
from stagesim_gui.models.hpv.parameters import natural_history, screening
from stagesim_gui.models.hpv.parameters.curves import curve_at
from stagesim_gui.models.hpv.structure import (
    ASC_US,
    CANCER,
    CANCER_STAGES,
    CIN2,
    CLEAR,
    FAILS,
    FEMALE,
    GROUP_OF_TYPE,
    GROUPS,
    HIV_STATE_COUNT,
    HSIL,
    IN_CIN1,
    IN_CIN2,
    IN_CIN3,
    INFECTED,
    INVASIVE,
    LESIONS,
    MALE,
    MAX_AGE,
    PERSIST,
    PERSISTENT,
    PROGRESS,
    REGRESS,
    SEXES,
    WEEKS_PER_YEAR,
)
from stagesim_gui.models.tidy import divide
from stagesim_gui.tables.fields import YES
from stagesim_gui.tables.table import Table, Tables


def build_rates(tables: Tables) -> Rates:
    """The record of every rate that does not depend on the calendar year."""
    rates = np.zeros(1, RATES)[0]
    _fill_demography(rates, tables)
    fill_behaviour(rates, tables)
    fill_hiv(rates, tables)
    _fill_transmission(rates, tables)
    _fill_course(rates, tables)
    _fill_next_states(rates)
    _fill_chances(rates)
    _fill_male_clearance(rates, tables)
    _fill_cumulative_hazards(rates)
    _fill_cancer(rates, tables)
    _fill_screening(rates, tables)
    return rates


def _fill_demography(rates: Rates, tables: Tables) -> None:
    boys = tables.number("boys_per_girl_at_entry")
    rates.death = populations.death_rates(tables)
    rates.male_share = boys / (1 + boys)
    female_life, male_life = populations.years_lived(rates.death).sum(axis=1)
    mean_life = (female_life + boys * male_life) / (1 + boys)
    rates.entrants_per_year = tables.number("population") / mean_life


def _relative(tables: Tables, transition: str) -> Floats:
    """Each group's rate of a transition, relative to type 16's.

    HRC and HRNC may share a value, and a group with none never makes this step.
    """

    def of(group: str) -> float:
        owners = (group, "HR") if group in ("HRC", "HRNC") else (group,)
        names = (f"{transition}_relative_{owner}" for owner in owners)
        return next((tables.number(n) for n in names if n in tables.table_of_parameter), 0.0)

    return np.array([1.0, *map(of, GROUPS[1:])])


def _fill_transmission(rates: Rates, tables: Tables) -> None:
    from_sex = [
        tables.number("transmission_per_act_female_to_male"),
        tables.number("transmission_per_act_male_to_female"),
    ]
    without_hiv = np.outer(from_sex, _relative(tables, "transmission")[GROUP_OF_TYPE]).clip(max=1)
    per_act = np.multiply.outer(effect_on_hpv(tables, "hpv_acquisition"), without_hiv).clip(max=1)
    rates.contact_transmission = [1 - (1 - per_act) ** acts for acts in acts_per_contact(tables)]
    hazard = per_act[:, ::-1] * tables.number("acts_per_week_stable") * WEEKS_PER_YEAR
    rates.years_to_catch_from_partner = _mean_wait(hazard)
    rates.immunity = [tables.number(f"natural_immunity_{sex}") for sex in SEXES]
    types = tables[natural_history.CIRCULATING_TYPES]
    circulates = np.array([row.text("circulates") == YES for row in types])
    rates.initial_prevalence = circulates * tables.number("initial_prevalence")
    # Infection from outside is sexual too, so it stops when men cannot pass the type on.
    passes_to_women = without_hiv[MALE] > 0
    rates.import_hazard = (circulates & passes_to_women) * tables.number("import_hazard")
    rates.total_import_hazard = rates.import_hazard.sum()


def _fill_course(rates: Rates, tables: Tables) -> None:
    def by_group(transition: str, relative: str = "") -> Floats:
        return tables.number(transition) * _relative(tables, relative or transition)[:, None]

    for index, sex in enumerate(SEXES):
        ages = natural_history.CLEARANCE_AGES
        ends = [tables.number(f"clearance_infection_{sex}_age_{age}") for age in ages]
        rates.course[index, :, INFECTED, :, CLEAR] = np.outer(
            _relative(tables, "clearance_infection"), np.interp(MID_AGES, ages, ends)
        )
    women, phases = rates.course[FEMALE], int(tables.number("CIN3_phases"))
    clearing = tables.number("CIN1_regression_share_clearing")
    women[:, INFECTED, :, PROGRESS] = by_group("infection_to_CIN1")
    women[:, INFECTED, :, PERSIST] = tables.number("infection_to_persistent")
    women[:, PERSISTENT, :, CLEAR] = by_group("persistent_clearance", "clearance_infection")
    women[:, PERSISTENT, :, PROGRESS] = by_group("persistent_to_CIN1", "infection_to_CIN1")
    women[:, IN_CIN1, :, CLEAR] = by_group("CIN1_regression") * clearing
    women[:, IN_CIN1, :, REGRESS] = by_group("CIN1_regression") * (1 - clearing)
    women[:, IN_CIN1, :, PROGRESS] = by_group("CIN1_to_CIN2")
    women[:, IN_CIN2, :, CLEAR] = by_group("CIN2_clearance")
    women[:, IN_CIN2, :, REGRESS] = by_group("CIN2_to_CIN1")
    women[:, IN_CIN2, :, PROGRESS] = by_group("CIN2_to_CIN3")
    women[:, IN_CIN3, :, REGRESS] = tables.number("CIN3_to_CIN2")
    invasion = phases * by_group("CIN3_to_cancer") * _invasion_by_age(tables)
    women[:, IN_CIN3 : IN_CIN3 + phases, :, PROGRESS] = invasion[:, None]
    rates.last_cin3_phase = IN_CIN3 + phases - 1


def _fill_next_states(rates: Rates) -> None:
    """Fill in where each step leads. Clearing leads out of these states, and has no entry."""
    following, states = rates.next_state, np.arange(INVASIVE)
    following[:] = states[:, None]
    following[:, PROGRESS] = np.maximum(states + 1, IN_CIN1)
    following[rates.last_cin3_phase, PROGRESS] = INVASIVE
    following[[IN_CIN1, IN_CIN2, IN_CIN3], REGRESS] = INFECTED, IN_CIN1, IN_CIN2
    following[INFECTED, PERSIST] = PERSISTENT


def _fill_chances(rates: Rates) -> None:
    """Fill in the steady rate of a woman's chances to leave each state, and each age's share."""
    for hiv in range(HIV_STATE_COUNT if rates.has_hiv else 1):
        so_far = (rates.course[FEMALE] * rates.hiv_effect[hiv, :, None]).cumsum(axis=-1)
        fastest = so_far[..., -1].max(axis=-1)
        rates.years_between_steps[hiv] = _mean_wait(fastest)
        shares = so_far / np.where(fastest > 0, fastest, 1)[..., None, None]
        rates.step_cumulative[hiv, ..., :-1], rates.step_cumulative[hiv, ..., -1] = shares, 1


def _fill_male_clearance(rates: Rates, tables: Tables) -> None:
    by_age = rates.course[MALE, 0, INFECTED, :, CLEAR]
    so_far = rates.male_clearance_cumulative = np.append(0, by_age.cumsum())
    rates.male_years_infected = _mean_wait(by_age)
    rates.guides_per_hazard = HAZARD_GUIDES / (so_far[MAX_AGE] or 1)
    guides = np.arange(HAZARD_GUIDES + 1) / rates.guides_per_hazard
    rates.birthday_at_hazard = np.searchsorted(so_far[1:MAX_AGE], guides)
    relative = _relative(tables, "clearance_infection")[GROUP_OF_TYPE]
    rates.male_slowness = _mean_wait(np.outer(rates.hiv_effect[:, INFECTED, CLEAR], relative))


def _mean_wait(rates: Floats) -> Floats:
    return np.nan_to_num(divide(1, rates), nan=NEVER)


def _fill_cumulative_hazards(rates: Rates) -> None:
    for name in ("death", "debut", "formation", "separation"):
        rates[f"{name}_cumulative"][:, 1:] = rates[name].cumsum(axis=-1)


def _invasion_by_age(tables: Tables) -> Floats:
    ages = MID_AGES.clip(max=tables.number("CIN3_to_cancer_plateau_age"))
    relative_age: Floats = ages / tables.number("CIN3_to_cancer_reference_age")
    return relative_age ** tables.number("CIN3_to_cancer_age_power")


def _fill_cancer(rates: Rates, tables: Tables) -> None:
    rates.cancer_advance = [
        tables.number("cancer_local_to_regional"),
        tables.number("cancer_regional_to_distant"),
        0,
    ]
    rates.symptoms = [tables.number(f"symptoms_{stage}") for stage in CANCER_STAGES]
    rates.cancer_death_years = tables.number("cancer_mortality_years")
    if_treated = tables.number("cancer_mortality_multiplier") * np.outer(
        [tables.number(f"cancer_mortality_{stage}") for stage in CANCER_STAGES],
        curve_at(tables[natural_history.CANCER_MORTALITY_BY_AGE], MID_AGES),
    )
    rates.cancer_death = [if_treated * tables.number("cancer_mortality_untreated"), if_treated]


def rescaled(table: Table, column: str = "probability", rows: int = 1) -> Floats:
    """A table's chances, rescaled to add up to exactly 1 in each of so many rows.

    Validation allows for rounding, so those given may not.
    """
    chances = table.numbers(column).reshape(rows, -1)
    return np.asarray(chances / chances.sum(axis=1, keepdims=True)).squeeze()


def _fill_screening(rates: Rates, tables: Tables) -> None:
    habits = tables[screening.SCREENING_HABITS]
    ever = tables.number("screened_for_cervical_cancer")
    rates.screening_share = [*(ever * rescaled(habits, "share")), 1 - ever]
    rates.first_test_within = habits.numbers("first_test_within")
    rates.screening_interval = np.nan_to_num(habits.numbers("interval"), nan=NEVER)
    rates.screening_start_age = tables.number("screening_start_age")
    rates.screening_end_age = tables.number("screening_end_age")
    rates.lost_to_follow_up = tables.number("lost_to_follow_up")
    rates.repeat_years = tables.number("repeat_cytology_months") / 12
    rates.cytology, rates.colposcopy = cytology_results(tables), colposcopy_results(tables)
    outcomes = rescaled(tables[screening.TREATMENT])
    failing = (outcomes[FAILS] * effect_on_hpv(tables, "treatment_failure")).clip(max=1)
    rates.treatment = np.outer(np.nan_to_num(divide(1 - failing, 1 - outcomes[FAILS])), outcomes)
    rates.treatment[:, FAILS] = failing
    rates.smear_leads_to_care = _smear_leads_to_care(rates)


def _smear_leads_to_care(rates: Rates) -> Floats:
    """By lesion, the chance that a routine smear ends in treatment, or in a cancer being found.

    A repeat is taken to meet the same lesion.
    """
    mild, grave = rates.cytology[:, ASC_US:HSIL].sum(axis=1), rates.cytology[:, HSIL:].sum(axis=1)
    confirmed = rates.colposcopy[:, CIN2:].sum(axis=1)
    confirmed[CANCER] = rates.colposcopy[CANCER, CANCER]
    return np.asarray((1 - rates.lost_to_follow_up) * (grave + mild * (mild + grave)) * confirmed)


def cytology_results(tables: Tables) -> Floats:
    """The chance of each result of cytology, by her worst lesion and then the result."""
    states = screening.CYTOLOGY.keys[0].choices
    chances = rescaled(tables[screening.CYTOLOGY], rows=len(states))
    return chances[[states.index(state) for state in screening.CYTOLOGY_STATE_OF_LESION]]


def colposcopy_results(tables: Tables) -> Floats:
    """The chance of each result of colposcopy, by her worst lesion and then the result."""
    return rescaled(tables[screening.COLPOSCOPY], rows=len(LESIONS))
