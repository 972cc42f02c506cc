"""A country's prices, payers and threshold, in dollars of one year."""

from stagesim_gui.models.economics import THRESHOLD
from stagesim_gui.models.hpv.countries.draft import Draft, Record, origin
from stagesim_gui.models.hpv.countries.figures import Country, Figures, all_countries, rows_of
from stagesim_gui.models.hpv.countries.prices_dollars import (
    PRICE_YEAR,
    Dollars,
    as_given,
    inflation_since,
)
from stagesim_gui.models.hpv.countries.prices_vaccines import add_vaccine_prices
from stagesim_gui.models.hpv.parameters.costs import (
    PRICE_BASIS,
    PRICES,
    PURCHASING,
    VALUE_FOR_MONEY,
)
from stagesim_gui.tables.fields import YES
from stagesim_gui.tables.schema import Basis

Sourced = tuple[Dollars, Record]
"""A price, and the cells that say where it comes from."""

POLICY_YEAR = 2027
STUDIED = (
    *("cost_cytology", "cost_visual_inspection", "cost_hpv_test", "cost_colposcopy"),
    *("cost_ablation", "cost_excision", "art_cost"),
)
HALF_TO_DOUBLE = (0.5, 2)
HPV_OVER_INFANT_DELIVERY = 1.7
"""The median, in the four countries with a study, of its cost over that of an infant's dose."""
CANCER_RANGE = (0.5, 4)
"""Wide above, since the studies of Kenya and Vietnam find two to four times the default."""


def add_prices(country: Country, draft: Draft) -> None:
    """Writes all the tables of prices, and the threshold."""
    prices = {name: _national(country, name) or _of_group(country, name) for name in STUDIED}
    for name, modelled in (
        ("vaccine_delivery_per_dose", _delivery),
        ("cancer_treatment_per_episode", _cancer_treatment),
    ):
        prices[name] = _national(country, name) or modelled(country)
    for name, (price, source) in prices.items():
        draft.set(PRICES.name, name, **price.cells(), **source)
    draft.set(PRICES.name, "vaccine_price_per_dose", value=None, **_assumed("Each has its own"))
    add_vaccine_prices(country, draft)
    visit = prices["cost_visual_inspection"][0].cells() | _assumed("As a visual inspection")
    draft.set(PURCHASING.name, "cost_treatment_visit", **visit)
    draft.set(PURCHASING.name, "own_prices_from_year", value=POLICY_YEAR)
    deflated = origin(
        Basis.DERIVED, "World Bank, US GDP deflator", "Vaccine contracts are as listed"
    )
    draft.set(PRICE_BASIS.name, "price_year", value=PRICE_YEAR, **deflated)
    draft.set(PRICE_BASIS.name, "draw_prices", value=YES)
    threshold, source = _threshold(country)
    draft.set(VALUE_FOR_MONEY.name, THRESHOLD, **threshold.cells(), **source)


def _assumed(note: str) -> Record:
    return origin(Basis.ASSUMED, "StageSim assumption", note)


def _national(country: Country, name: str) -> Sourced | None:
    """The price in the country's own study, if it has one."""
    study = next((r for r in rows_of("cost_studies", name) if r["country"] == country.code), None)
    if study is None:
        return None
    ends = [end for end in ("low", "high") if not study[end]]
    assumed = "The range" if len(ends) == 2 else f"The range's {''.join(ends)} end"
    note = as_given(study) + f" {assumed} is assumed." * bool(ends)
    return Dollars.of(study).or_between(*HALF_TO_DOUBLE), origin(
        study["basis"], study["source"], note
    )


def _of_group(country: Country, name: str) -> Sourced:
    """The price in the one study that stands for the income group.

    Studies count different things, so they are not averaged. They all go into the range.
    """
    studies = rows_of("cost_studies", name)
    (study,) = (each for each in studies if country.income_group in each["stands_for"].split())
    own = Dollars(Dollars.of(study).value).or_between(*HALF_TO_DOUBLE)
    found = [*own, *(Dollars.of(each).value for each in studies)]
    note = (
        f"{all_countries()[study['country']].name} stands in for the income group. "
        f"{as_given(study)} The range spans all studies, and at least half to double."
    )
    basis = Basis.ASSUMED if study["basis"] == Basis.ASSUMED else Basis.REGIONAL
    return Dollars(own.value, min(found), max(found)), origin(basis, study["source"], note)


def _figures(country: Country, column: str) -> tuple[Figures, str]:
    """The country's row of `economy.csv` or, if that lacks a column, its group's, with a remark."""
    own = country.row("economy")
    if own[column]:
        return own, ""
    what = column.replace("_", " ").replace("gdp", "GDP")
    return rows_of("economy", country.income_group)[0], f" The {what} is the income group's median."


def _delivery(country: Country) -> Sourced:
    row, remark = _figures(country, "infant_delivery")
    infant = Dollars(*(row.number(f"infant_delivery{end}") for end in ("", "_low", "_high")))
    note = (
        f"A model's economic cost of an infant's dose, US$ {infant.value:g} of 2018, times "
        f"{HPV_OVER_INFANT_DELIVERY}, as HPV vaccine cost in four other countries.{remark}"
    )
    source = origin(Basis.REGIONAL, "Portnoy 2020, doi:10.1007/s40273-020-00930-6", note)
    return infant.times(HPV_OVER_INFANT_DELIVERY * inflation_since(2018)), source


def _cancer_treatment(country: Country) -> Sourced:
    row, remark = _figures(country, "cancer_treatment")
    note = (
        f"A model's default of US$ {row['cancer_treatment']} of 2017, for any stage, and not an "
        f"observed cost. National studies find more. The range is assumed.{remark}"
    )
    price = Dollars(row.number("cancer_treatment") * inflation_since(2017))
    return price.or_between(*CANCER_RANGE), origin(Basis.ASSUMED, "LSHTM PRIME", note)


def _threshold(country: Country) -> Sourced:
    shares, of_share = _figures(country, "threshold_share")
    output, of_gdp = _figures(country, "gdp_per_head")
    share = Dollars(*(shares.number(f"threshold_{end}") for end in ("share", "low", "high")))
    note = (
        f"{share.value:.0%} of GDP per head, which was US$ {output['gdp_per_head']} in "
        f"{output['gdp_year']}. A research estimate for a QALY, and not national policy."
    )
    source = origin(
        Basis.REGIONAL if of_share or of_gdp else Basis.DERIVED,
        "Pichon-Riviere 2023, Lancet Glob Health 11:e833; World Bank",
        note + of_share + of_gdp,
    )
    return share.times(output.number("gdp_per_head") * inflation_since(output["gdp_year"])), source
