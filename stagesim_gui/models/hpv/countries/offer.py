"""The HPV model's countries, as the rest of StageSim sees them."""

from functools import cache

from stagesim_gui.language import tr, tr_later
from stagesim_gui.models.countries import Card, Countries, Place, plain
from stagesim_gui.models.hpv.countries import (
    builder,
    cancer,
    mixing,
    own_figures,
    own_people,
    programme,
    trust,
)
from stagesim_gui.models.hpv.countries.draft import Record, example_rows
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


def _card(code: str) -> Card:
    country = all_countries()[code]
    # Mixing says nothing here, and needs a library that is slow to load.
    draft = builder.drafted(country, (p for p in builder.PARTS if p is not mixing.add_age_mixing))
    cases, deaths = (cancer.yearly(country, m) for m in (cancer.INCIDENCE, cancer.MORTALITY))
    burden = tr("{cases:,.0f} cases and {deaths:,.0f} deaths in 2022", cases=cases, deaths=deaths)
    ever = country.row("screening").number("ever") / 100
    facts = [
        (tr("Cervical cancer"), burden),
        (tr("Vaccination"), programme.summary(country)),
        (tr("Screening"), tr("{ever:.0%} of women of 30 to 49 ever, by 2019", ever=ever)),
    ]

    def rows_of(table: str) -> list[Record]:
        return example_rows(plain(country.name), table) or draft.rows(table)

    cautions = [note.text for note in trust.cautions(rows_of, has_hiv=False)]
    return Card(facts, trust.key_inputs(rows_of), cautions)


COUNTRIES = Countries(
    places=_places,
    table_texts=builder.table_texts,
    card=_card,
    notes=trust.notes_on,
    own_figures=own_figures.FIGURES,
    adapt=own_figures.adapt,
    standing_in=own_people.standing_in,
)
