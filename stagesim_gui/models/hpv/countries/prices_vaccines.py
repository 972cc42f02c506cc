"""What a country pays for each vaccine, and the share of that which Gavi pays."""

from stagesim_gui.models.hpv.countries.draft import Draft, origin
from stagesim_gui.models.hpv.countries.figures import Country, Figures, rows_of
from stagesim_gui.models.hpv.countries.prices_dollars import Dollars, as_given
from stagesim_gui.models.hpv.parameters.costs import DONOR_SHARES, VACCINE_PRICES
from stagesim_gui.models.hpv.parameters.vaccines import KIND_OF_PRODUCT, PRODUCT_KEY
from stagesim_gui.tables.schema import Basis

LATER_CONTRACTS = (0.75, 1.25)
GAVI_SOURCE = "Gavi's phases for 2025, its transition policy of 2023 and its co-financing of 2015"
FIRST_PAYMENT, YEARLY_RISE, SHARE_AT_ENTRY, YEARS_TO_FULL = 0.2, 1.15, 0.35, 8
"""Gavi's rules. A country pays so many dollars a dose, which later rise each year. From this share
of the price, it takes these years to pay it all."""

GAVI_PHASES = {
    "initial": ({2025: FIRST_PAYMENT, 2035: FIRST_PAYMENT}, 2050, "to leave it in 2035"),
    "preparatory": ({2025: FIRST_PAYMENT * YEARLY_RISE**7}, 2033, "to be halfway through it"),
    "accelerated": ({}, 2021, "to be halfway through it"),
}
"""For each phase: what the country pays for a dose by year, when its last phase starts, and the
assumption behind those. No source gives the years."""


def add_vaccine_prices(country: Country, draft: Draft) -> None:
    """Writes each product's price and, for a country that Gavi supports, the donor's shares."""
    phase = country.row("economy")["gavi"]
    gavi = "gavi" if phase in GAVI_PHASES else f"{phase}_gavi"
    paho = "paho" if country.region == "Latin America and the Caribbean" else ""
    buyer = {country.code, gavi, paho, country.income_group}
    # The offers are listed from the most particular to the most general.
    offers = {
        product: next(
            r for r in rows_of("vaccine_prices", product) if buyer & {*r["buyers"].split()}
        )
        for product in KIND_OF_PRODUCT
    }
    rows = {product: _price_row(product, offer) for product, offer in offers.items()}
    other = {"product": "other", **origin(Basis.ASSUMED, "StageSim assumption", "As Gardasil 4")}
    draft.put(VACCINE_PRICES.name, [*rows.values(), rows["Gardasil 4"] | other])
    if phase in GAVI_PHASES:
        # Gavi pays only for the products that have a Gavi price.
        funded = {p: o.number("value") for p, o in offers.items() if o["basis"] == Basis.PUBLISHED}
        draft.put(DONOR_SHARES.name, _donor_rows(phase, funded))


def _price_row(product: str, offer: Figures) -> dict[str, object]:
    note = as_given(offer) + " Without freight."
    note += "" if offer["low"] else " The range of a quarter either way is assumed."
    price = Dollars.of(offer).or_between(*LATER_CONTRACTS)
    return {
        "product": product,
        **price.cells("price"),
        **origin(offer["basis"], offer["source"], note),
    }


def _donor_rows(phase: str, prices: dict[str, float]) -> list[dict[str, object]]:
    payments, entry, assumption = GAVI_PHASES[phase]
    paid = {year: {p: each / prices[p] for p in prices} for year, each in payments.items()}
    paid[entry] = dict.fromkeys(prices, SHARE_AT_ENTRY)
    paid[entry + YEARS_TO_FULL] = dict.fromkeys(prices, 1)
    note = f"The country is in Gavi's {phase} phase, and is assumed {assumption}."
    return [
        {
            "year": year,
            **{column.name: 0 for column in DONOR_SHARES.columns},
            **{PRODUCT_KEY[product]: round(1 - share, 3) for product, share in shares.items()},
            **origin(Basis.ASSUMED, GAVI_SOURCE, note),
        }
        for year, shares in paid.items()
    ]
