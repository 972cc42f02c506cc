"""The one builder of a country's tables."""

from collections.abc import Callable, Iterable

from stagesim_gui.models.hpv.countries import (
    cancer,
    debut,
    demography,
    infection,
    mixing,
    prices,
    priors,
    programme,
    screening_today,
)
from stagesim_gui.models.hpv.countries.draft import Draft
from stagesim_gui.models.hpv.countries.figures import Country, all_countries

Part = Callable[[Country, Draft], None]
"""Writes one topic's tables into the draft."""

PARTS: tuple[Part, ...] = (
    # Those that bear on the fit. The first makes the tables in which the next few set values.
    priors.add_priors,
    demography.add_demography,
    debut.add_debut,
    mixing.add_age_mixing,
    cancer.add_cancer,
    cancer.add_types_in_cancer,
    infection.add_prevalence,
    infection.add_other_targets,
    screening_today.add_screening_today,
    # Those that do not.
    programme.add_programmes,
    prices.add_prices,
    programme.add_introduction,
    infection.add_checks,
    demography.add_hiv_prevalence,
)


def table_texts(code: str) -> dict[str, str]:
    """The CSV text of each table that is this country's own, by its file's name."""
    return drafted(all_countries()[code], PARTS).texts()


def drafted(country: Country, parts: Iterable[Part]) -> Draft:
    """The tables that these parts make for a country."""
    draft = Draft()
    for part in parts:
        part(country, draft)
    return draft
