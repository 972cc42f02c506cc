"""The rest of the Vaccination tab: the products, and how well and how long they protect."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.language import tr
from stagesim_gui.models.hpv.parameters.coverage import SINCE_FORMAT
from stagesim_gui.models.hpv.structure import TYPES, TYPES_OF_GROUP
from stagesim_gui.tables.fields import Field, choice, rate, share
from stagesim_gui.tables.problems import Problem
from stagesim_gui.tables.schema import Tab, TableSpec, every_row, parameter_table
from stagesim_gui.tables.table import Row, Tables

OWN_TYPES = {
    "bivalent": ("16", "18"),
    "quadrivalent": ("16", "18", "6", "11"),
    "nonavalent": ("16", "18", "6", "11", *TYPES_OF_GROUP["HRC"]),
}
KINDS = (*OWN_TYPES, "other")
KIND_OF_PRODUCT = {
    "Cervarix": "bivalent",
    "Cecolin": "bivalent",
    "Walrinvax": "bivalent",
    "Gardasil 4": "quadrivalent",
    "Gardasil 9": "nonavalent",
}
PRODUCT_KEY = {
    **{name: name.lower().replace(" ", "_") for name in KIND_OF_PRODUCT},
    "bivalent": "cervarix",
    "quadrivalent": "gardasil_4",
    "nonavalent": "gardasil_9",
    "other": "other",
}
"""The product that each vaccine's doses are counted as. A kind stands for its first product."""
PRODUCT_KEYS = tuple(dict.fromkeys(PRODUCT_KEY.values()))

VACCINE = choice("vaccine", "Vaccine", tuple(PRODUCT_KEY))
DOSES = choice("doses", "Doses", ("1", "2"))
ONE_DOSE, TWO_DOSES = DOSES.choices
CAUTIOUS_YEARS = 20.0
"""How long one dose lasts in the cautious case."""

EFFICACY = TableSpec(
    "vaccine_efficacy",
    "Vaccine efficacy",
    Tab.VACCINATION,
    "The share of vaccinated people who are fully protected against each type. The others are not "
    "protected at all, and an infection that is already there runs its course.",
    keys=(choice("type", "HPV type", TYPES),),
    columns=tuple(share(name, name.capitalize()) for name in KINDS),
    rows=every_row(TYPES),
    since_format=SINCE_FORMAT,
)

PRODUCTS = TableSpec(
    "vaccine_products",
    "Efficacy by product",
    Tab.VACCINATION,
    "Multiplies the efficacy of the product's kind. Cervarix, Cecolin and Walrinvax are bivalent, "
    "Gardasil 4 is quadrivalent, and Gardasil 9 is nonavalent.",
    keys=(choice("product", "Product", tuple(KIND_OF_PRODUCT)),),
    columns=(
        share("own_types", "Its own types"),
        share("cross_protection", "Other types", "Cross-protection."),
    ),
    rows=every_row(KIND_OF_PRODUCT),
    since_format=4,
)

SCHEDULES = TableSpec(
    "dose_schedules",
    "Protection by doses",
    Tab.VACCINATION,
    "How well and how long a programme's course protects. One dose that has a rate of waning and "
    f"no years starts to wane after {CAUTIOUS_YEARS:g}.",
    keys=(DOSES,),
    columns=(
        share("relative_efficacy", "Efficacy", "Multiplies the vaccine's."),
        Field(
            "protection_years",
            "Lasts",
            "years",
            "Before any protection is lost. Empty: for life.",
            maximum=110,
            optional=True,
        ),
        replace(
            rate("waning_rate", "Then wanes", "The rate of losing it. Empty: all lose it at once."),
            optional=True,
        ),
    ),
    rows=every_row(DOSES.choices),
    since_format=SINCE_FORMAT,
)

PAST_SCHEDULES = replace(
    SCHEDULES,
    name="past_dose_schedules",
    title="Protection of doses so far",
    help="How well and how long the vaccination so far protects. It is the same in every scenario.",
    is_shared=True,
    since_format=4,
)

CAUTIOUS_CASE = parameter_table(
    "one_dose_case",
    "One dose, the cautious case",
    Tab.VACCINATION,
    "For a scenario that asks what happens if a programme's single dose does not last for life.",
    Field(
        "cautious_one_dose_years",
        "One dose lasts",
        "years",
        "Years in 'Protection by doses' take its place. Empty: this is not the cautious case.",
        maximum=110,
        optional=True,
    ),
    has_priors=False,
    since_format=4,
)


class Protection(NamedTuple):
    """What a course of one or two doses does."""

    relative_efficacy: float
    years: float
    """Before any of it is lost. Infinite if it is for life."""
    waning_rate: float
    """After those years. Infinite if all lose it at once."""


def efficacy_of(tables: Tables, vaccine: str) -> Floats:
    """The efficacy of a product, or of a kind of vaccine, against each type."""
    kind = KIND_OF_PRODUCT.get(vaccine, vaccine)
    efficacy = tables[EFFICACY].numbers(kind)
    if vaccine in KIND_OF_PRODUCT:
        row, is_own = tables[PRODUCTS].row(vaccine), np.isin(TYPES, OWN_TYPES[kind])
        efficacy *= np.where(is_own, row.number("own_types"), row.number("cross_protection"))
    return efficacy


def protection_of(tables: Tables, doses: str) -> Protection:
    """The protection that a programme gives with this many doses."""
    row = tables[SCHEDULES].row(doses)
    if doses == ONE_DOSE and tables.text("cautious_one_dose_years"):
        return _protection(row, tables.number("cautious_one_dose_years"))
    return _protection(row, CAUTIOUS_YEARS if row.text("waning_rate") else math.inf)


def past_protection_of(tables: Tables, doses: str) -> Protection:
    """The protection of those who have had this many doses so far."""
    return _protection(tables[PAST_SCHEDULES].row(doses), math.inf)


def _protection(row: Row, years_if_empty: float) -> Protection:
    return Protection(
        row.number("relative_efficacy"),
        row.number("protection_years") if row.text("protection_years") else years_if_empty,
        row.number("waning_rate") if row.text("waning_rate") else math.inf,
    )


def waning_has_a_start(tables: Tables) -> Iterator[Problem]:
    """A problem for each schedule that has a rate of waning, but no years before it starts."""
    for spec, doses in (SCHEDULES, TWO_DOSES), *((PAST_SCHEDULES, n) for n in DOSES.choices):
        row = tables[spec].row(doses)
        if row.text("waning_rate") and not row.text("protection_years"):
            message = tr("expected the years before waning starts, which may be 0")
            yield tables[spec].problem(message, row.key, "protection_years")


TABLES = (EFFICACY, PRODUCTS, SCHEDULES, CAUTIOUS_CASE, PAST_SCHEDULES)
RULES = (waning_has_a_start,)
