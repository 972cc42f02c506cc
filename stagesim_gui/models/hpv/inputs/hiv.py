"""Turns the tables about HIV into rates, and into each year's protection and ART."""

import math

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.models.hpv.inputs import populations
from stagesim_gui.models.hpv.inputs.paid_sex import acts_per_contact
from stagesim_gui.models.hpv.inputs.records import Rates, Records
from stagesim_gui.models.hpv.parameters import hiv
from stagesim_gui.models.hpv.parameters.coverage import series
from stagesim_gui.models.hpv.structure import (
    CLEAR,
    HIV_STATE_COUNT,
    HIV_STATES,
    IN_CIN1,
    IN_CIN3,
    PARTNERSHIP_KINDS,
    PERSIST,
    PROGRESS,
    SEXES,
    STANDARD_BANDS,
    WEEKS_PER_YEAR,
)
from stagesim_gui.tables.fields import YES
from stagesim_gui.tables.table import Row, Tables


def effect_on_hpv(tables: Tables, effect: str) -> Floats:
    """The multiplier by which HIV has this effect, in each of its states."""
    if not hiv.is_on(tables):
        return np.ones(HIV_STATE_COUNT)
    table = tables[hiv.EFFECTS_ON_HPV]
    in_full = np.array([1, *(table.row(effect, s).number("multiplier") for s in HIV_STATES[1:])])
    power = tables.number("hiv_lesion_effects_power") if effect in hiv.LESION_EFFECTS else 1
    return np.asarray(in_full**power)


def fill_hiv(rates: Rates, tables: Tables) -> None:
    """Fill in HIV's effects on HPV and, if HIV is on, its own transmission and course."""
    effect = rates.hiv_effect
    effect[:] = effect_on_hpv(tables, "lesion_regression")[:, None, None]
    effect[:, :, PERSIST] = 1
    effect[:, :IN_CIN1, CLEAR] = effect_on_hpv(tables, "hpv_clearance")[:, None]
    effect[:, :IN_CIN3, PROGRESS] = effect_on_hpv(tables, "lesion_progression")[:, None]
    effect[:, IN_CIN3:, PROGRESS] = effect_on_hpv(tables, "cin3_to_cancer")[:, None]
    if hiv.is_on(tables):
        rates.has_hiv = True
        _fill_transmission(rates, tables)
        _fill_course(rates, tables)


def _fill_transmission(rates: Rates, tables: Tables) -> None:
    number = tables.number
    on_art = number("p_act_latent") * number("art_relative_infectiousness")
    per_act = np.array([0, *(number(f"p_act_{stage}") for stage in hiv.STAGES), on_art])
    acts = np.array([0, *(number(f"acts_relative_{s}") for s in (*hiv.STAGES, "latent"))])
    casual, stable = (
        (per_act * number(f"hiv_cofactor_{n}")).clip(max=1) for n in ("casual", "stable")
    )
    rates.hiv_per_act, rates.hiv_contact_acts = casual, np.outer(acts_per_contact(tables), acts)
    rates.hiv_contact_risk = 1 - (1 - casual) ** rates.hiv_contact_acts
    rates.riskiest_paid_contact = rates.hiv_contact_risk[1].max()
    rates.hiv_stable_hazard = stable * acts * number("acts_per_week_stable") * WEEKS_PER_YEAR
    rates.circumcision_efficacy = number("circumcision_efficacy")


def _fill_course(rates: Rates, tables: Tables) -> None:
    number = tables.number
    acute, latent = 12 / number("duration_acute"), 1 / number("duration_latent")
    rates.hiv_moving_on = [0, acute, latent, 0, number("art_dropout")]
    if tables.text("hiv_deaths") == YES:
        rates.hiv_death = [0, 0, 0, 1 / number("duration_late"), number("art_excess_mortality")]


def plan_hiv(tables: Tables, years: range, policies: Records) -> None:
    """Write each year's condoms, circumcision, behaviour, seeding and ART into `policies`."""
    if not hiv.is_on(tables):
        return

    def flat_outside(rows: list[Row], column: str, if_none: float) -> Floats:
        first = min(rows, key=lambda row: row.number("year"), default=None)
        return series(rows, column, years, if_none if first is None else first.number(column))

    for index, kind in enumerate(PARTNERSHIP_KINDS):
        used = flat_outside([row for row in tables[hiv.CONDOMS] if row.key[0] == kind], "share", 0)
        policies["left_by_condoms"][:, index] = 1 - used * tables.number("condom_efficacy")
    policies["circumcised"] = flat_outside([*tables[hiv.CIRCUMCISION]], "share", 0)
    policies["contacts_given_up"] = 1 - flat_outside(
        [*tables[hiv.BEHAVIOUR_CHANGE]], "multiplier", 1
    )
    late_share, year = math.modf(tables.number("hiv_seeding_year"))
    seeded = (1 - late_share) * np.equal(years, year) + late_share * np.equal(years, year + 1)
    policies["hiv_seed_share"] = seeded * tables.number("hiv_seeding_share")
    policies["hiv_has_arrived"] = np.array(years) >= year
    _plan_art(tables, years, policies)


def _plan_art(tables: Tables, years: range, policies: Records) -> None:
    coverage = series(tables[hiv.ART_COVERAGE].rows, "coverage", years, before=0)
    stage = np.full(len(years), HIV_STATES.index(hiv.STAGES[0]))
    for row in sorted(tables[hiv.ART_ELIGIBILITY], key=lambda row: row.number("year")):
        stage[np.array(years) >= row.number("year")] = HIV_STATES.index(row.text("stage"))
    policies["art_coverage"], policies["eligible_from"] = coverage, stage * (coverage.cumsum() > 0)
    policies["art_is_frozen"] = np.array(years) >= tables.number("art_frozen_from")
    for index, sex in enumerate(SEXES):
        people = populations.national_people(tables, years, sex)
        policies["nation"][:, index] = populations.by_band(people, STANDARD_BANDS)
