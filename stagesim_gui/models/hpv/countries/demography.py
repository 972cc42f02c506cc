"""A country's death rates and population, and its adults' HIV prevalence."""

from stagesim_gui.models.hpv.countries.draft import Draft, origin
from stagesim_gui.models.hpv.countries.figures import Country
from stagesim_gui.models.hpv.structure import MORTALITY_BANDS, POPULATION_BANDS, SEXES
from stagesim_gui.tables.schema import Basis

UN = "UN World Population Prospects 2024"
LAST_YEAR_ESTIMATED = 2023


def add_demography(country: Country, draft: Draft) -> None:
    """Writes the UN's death rates and population."""
    deaths, source = country.row("death_rates"), origin(Basis.PUBLISHED, UN, "Period 2015 to 2020")
    by_band = zip(MORTALITY_BANDS, *map(deaths.series, SEXES), strict=True)
    draft.put("death_rates", ({"ages": a, "female": f, "male": m, **source} for a, f, m in by_band))
    people = []
    for row in country.rows("population"):
        note = "Medium variant" if row.number("year") > LAST_YEAR_ESTIMATED else ""
        cells = {"year": row["year"], **origin(Basis.PUBLISHED, UN, note)}
        by_band = zip(POPULATION_BANDS, *map(row.series, SEXES), strict=True)
        people += [{"ages": a, "female": f, "male": m, **cells} for a, f, m in by_band]
    draft.put("national_population", people)


def add_hiv_prevalence(country: Country, draft: Draft) -> None:
    """Writes the latest prevalence, by which results can tell whether leaving HIV out matters."""
    for row in country.rows("hiv"):
        note = "The lowest that is reported: it may be less" if row["per_cent"] == "0.1" else ""
        cells = {"indicator": "prevalence", "study": "UNAIDS estimate", "year": row["year"]}
        source = origin(Basis.PUBLISHED, "UNAIDS estimates", note)
        draft.put("observed_hiv", [{**cells, "value": row.number("per_cent") / 100, **source}])
