"""The one builder of a country's tables."""

from collections.abc import Callable

from stagesim_gui.models.hpv.countries.draft import Draft
from stagesim_gui.models.hpv.countries.figures import Country, all_countries

Part = Callable[[Country, Draft], None]
"""Writes one topic's tables into the draft."""

PARTS: tuple[Part, ...] = (
    # Those that bear on the fit.
    # Those that do not.
)


def table_texts(code: str) -> dict[str, str]:
    """The CSV text of each table that is this country's own, by its file's name."""
    country, draft = all_countries()[code], Draft()
    for part in PARTS:
        part(country, draft)
    return draft.texts()
