"""The figures that an analyst may know better than the bundled ones, in the analyst's terms."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import cast

from stagesim_gui.language import tr, tr_later
from stagesim_gui.models.countries import PER_CENT, Adapted, OwnFigure
from stagesim_gui.models.hpv.countries import own_cancer, own_people
from stagesim_gui.models.hpv.countries.own_rows import own, with_parameter
from stagesim_gui.models.hpv.parameters.observations import OBSERVED_INCIDENCE, OBSERVED_MORTALITY
from stagesim_gui.models.hpv.parameters.policy_cells import CURRENT, continuing
from stagesim_gui.models.hpv.parameters.vaccination import PAST
from stagesim_gui.tables import fields
from stagesim_gui.tables.ages import AgeBand
from stagesim_gui.tables.fields import Field, Value
from stagesim_gui.tables.problems import InputError
from stagesim_gui.tables.table import Tables

PLACE, CANCER, INFECTION, PROGRAMMES, PRICES = (
    tr_later("A province, or another place"),
    tr_later("Cervical cancer"),
    tr_later("HPV and first sex"),
    tr_later("Today's programmes"),
    tr_later("Prices"),
)
_PRICES = {
    "vaccine_price_per_dose": ("A dose of any vaccine", "Wastage included."),
    "vaccine_delivery_per_dose": ("Giving a dose", "Staff, transport and cold chain."),
    "cost_hpv_test": ("HPV DNA test", "For one procedure."),
    "cancer_treatment_per_episode": ("Cancer treatment", "For each woman who is treated."),
}
_SURVEY = ("hpv_prevalence", "survey_ages", "survey_women")
_WORLD = "Age-standardised to Segi's world standard, as registries and GLOBOCAN give it."


def _per_cent(name: str, label: str, help: str = "", *, above_0: bool = False) -> Field:
    return Field(name, label, PER_CENT, help, maximum=100, excludes_minimum=above_0)


def _rate(name: str, label: str) -> Field:
    return Field(name, label, "per 100,000 woman-years", _WORLD, minimum=0.5, maximum=200)


def _parameter(name: str) -> Callable[[Tables], float]:
    return lambda tables: tables.number(name)


FIGURES = (
    OwnFigure(
        PLACE,
        _per_cent(
            "population_share",
            "Its share of the population",
            "It is taken to have the same ages, and to grow at the same pace.",
            above_0=True,
        ),
        is_of_another_place=True,
    ),
    OwnFigure(
        PLACE,
        fields.whole("population", "Or its population in 2025", "people", (1000, 10**10)),
        own_people.population,
        is_of_another_place=True,
    ),
    OwnFigure(
        CANCER,
        _rate("incidence", "Incidence, world standard"),
        partial(own_cancer.world_rate, OBSERVED_INCIDENCE),
    ),
    OwnFigure(
        CANCER,
        _rate("mortality", "Mortality, world standard"),
        partial(own_cancer.world_rate, OBSERVED_MORTALITY),
    ),
    OwnFigure(
        CANCER,
        replace(_per_cent("types_16_18", "Cancers from types 16 or 18"), minimum=30, maximum=95),
        own_cancer.share_of_16_18,
        needs_now=True,
    ),
    OwnFigure(
        CANCER, _per_cent("treated", "Cancers that are treated"), _parameter("cancer_treated_share")
    ),
    OwnFigure(
        INFECTION,
        _per_cent(
            "hpv_prevalence",
            "Women with high-risk HPV in a survey",
            "Of sexually active women in the general population.",
            above_0=True,
        ),
    ),
    OwnFigure(INFECTION, fields.age_band("survey_ages", "Their ages, such as 30 to 49")),
    OwnFigure(INFECTION, fields.whole("survey_women", "Women tested", "people", (30, 10**8))),
    OwnFigure(
        INFECTION,
        Field("debut", "Women's median age at first sex", "years", minimum=15, maximum=25),
        own_people.median_debut,
        needs_now=True,
    ),
    OwnFigure(
        PROGRAMMES,
        _per_cent("ever_screened", "Women of 30 to 49 ever screened"),
        partial(own_people.screened, math.inf),
    ),
    OwnFigure(
        PROGRAMMES,
        _per_cent("recently_screened", "Women of 30 to 49 screened in five years"),
        partial(own_people.screened, 5),
    ),
    OwnFigure(
        PROGRAMMES,
        _per_cent(
            "coverage",
            "Girls who get a first dose",
            "In the last year of the vaccination so far, and as that programme goes on.",
            above_0=True,
        ),
        own_people.coverage,
        needs_now=True,
    ),
    *(
        OwnFigure(PRICES, Field(name, label, "US$", help, maximum=1e7), _parameter(name))
        for name, (label, help) in _PRICES.items()
    ),
)


def adapt(tables: Tables, given: Mapping[str, Value], source: str) -> Adapted:
    """The tables with the figures that are given. Raises InputError if they cannot all hold."""
    numbers = {name: value for name, value in given.items() if isinstance(value, float)}
    before = continuing(tables[PAST])
    tables = _with_population(tables, numbers, source)
    tables = _with_cancer(tables, numbers, source)
    tables = _with_survey(tables, given, source)
    tables = _with_screening(tables, numbers, source)
    if "debut" in numbers:
        tables = own_people.with_median_debut(tables, numbers["debut"], source)
    if "coverage" in numbers:
        tables = own_people.with_coverage(tables, numbers["coverage"], source)
    for name in _PRICES.keys() & numbers.keys():
        tables = with_parameter(tables, name, numbers[name], **own(source))
    cells = {cell: x for cell, x in continuing(tables[PAST]).items() if x != before.get(cell)}
    return Adapted(tables, {CURRENT: cells})


def _with_population(tables: Tables, given: Mapping[str, float], source: str) -> Tables:
    if "population" in given and "population_share" in given:
        raise InputError(tr("Give the place's share of the population or its number, not both."))
    if "population" in given:
        share = given["population"] / max(own_people.population(tables), 1)
    elif (share := given.get("population_share", 0)) == 0:
        return tables
    return own_people.with_share_of_people(tables, share, source)


def _with_cancer(tables: Tables, given: Mapping[str, float], source: str) -> Tables:
    if "incidence" in given:
        tables = own_cancer.with_incidence(tables, given["incidence"], source)
    if "mortality" in given:
        if given["mortality"] > (cases := own_cancer.world_rate(OBSERVED_INCIDENCE, tables)):
            raise InputError(tr("Mortality cannot be above the incidence, {rate:.1f}.", rate=cases))
        tables = own_cancer.with_world_rate(tables, OBSERVED_MORTALITY, given["mortality"], source)
    if "types_16_18" in given:
        tables = own_cancer.with_share_of_16_18(tables, given["types_16_18"], source)
    if "treated" in given:
        tables = with_parameter(tables, "cancer_treated_share", given["treated"], **own(source))
    return tables


def _with_survey(tables: Tables, given: Mapping[str, Value], source: str) -> Tables:
    if not given.keys() & _SURVEY:
        return tables
    if not given.keys() >= set(_SURVEY):
        raise InputError(tr("For an HPV survey, give its prevalence, its ages and its size."))
    share, ages, women = cast(tuple[float, AgeBand, float], tuple(given[n] for n in _SURVEY))
    return own_cancer.with_survey(tables, share, ages, women, source)


def _with_screening(tables: Tables, given: Mapping[str, float], source: str) -> Tables:
    """If only one of the two shares is given, the other keeps its ratio to it."""
    ever, recent = given.get("ever_screened"), given.get("recently_screened")
    if ever is None and recent is None:
        return tables
    everyone = with_parameter(tables, "screened_for_cervical_cancer", 1)
    ratio = own_people.screened(5, everyone) / (own_people.screened(math.inf, everyone) or 1) or 1
    if ever is None:
        ever = min(1, (recent or 0) / ratio)
    if recent is None:
        recent = ever * ratio
    if recent > ever + 1e-9:
        raise InputError(tr("More women cannot have been screened in five years than ever."))
    return own_people.with_screening(tables, ever, recent, source)
