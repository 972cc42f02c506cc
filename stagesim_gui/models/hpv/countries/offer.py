"""The HPV model's countries, as the rest of StageSim sees them."""

from functools import cache

from stagesim_gui.language import tr_later
from stagesim_gui.models.countries import Countries, Place
from stagesim_gui.models.hpv.countries import builder, cancer
from stagesim_gui.models.hpv.countries.figures import all_countries, every_row_of

_WHY_NOT = {
    "high_income": tr_later(
        "{name} has a high income, and only low- and middle-income countries are bundled."
    ),
    "no_data": tr_later("{name} is not bundled, since GLOBOCAN has no estimate of cancer there."),
}


@cache
def _places() -> list[Place]:
    offered = [
        Place(c.code, c.name, c.french_name, tuple(row["name"] for row in c.rows("other_names")))
        for c in sorted(all_countries().values(), key=lambda c: -cancer.yearly(c, cancer.INCIDENCE))
    ]
    return offered + [
        Place(row["code"], row["name"], row["french_name"], why_not=_WHY_NOT[row["reason"]])
        for row in every_row_of("left_out")
    ]


COUNTRIES = Countries(_places, builder.table_texts)
