"""How far a setting's key inputs can be trusted, read from its tables so that edits count."""

from collections.abc import Callable, Iterator, Mapping, Sequence

from stagesim_gui.language import titled, tr, tr_later
from stagesim_gui.models.hpv.countries.cancer import POOLED_NOTE
from stagesim_gui.models.hpv.countries.draft import Record
from stagesim_gui.models.hpv.parameters import hiv
from stagesim_gui.models.hpv.parameters.observations import SHARE_PARTNERED
from stagesim_gui.models.protocol import Note
from stagesim_gui.tables.schema import BASIS, NOTE, Basis
from stagesim_gui.tables.table import Tables

RowsOf = Callable[[str], Sequence[Record]]
"""Gives a table's rows by its name."""

HIV_THAT_MATTERS = 0.02
KEY_INPUTS: dict[str, tuple[str, Mapping[str, str]]] = {
    tr_later("incidence of cancer"): ("observed_cancer_incidence", {}),
    tr_later("cancer mortality"): ("observed_cancer_mortality", {}),
    tr_later("HPV prevalence"): ("prevalence_targets", {}),
    tr_later("types in cancer"): ("observed_type_shares", {}),
    tr_later("age at first sex"): ("debut_rates", {"age": "18"}),
    tr_later("women in a union"): ("other_targets", {"measure": SHARE_PARTNERED}),
    tr_later("today's screening"): (
        "screening_today",
        {"parameter": "screened_for_cervical_cancer"},
    ),
    tr_later("cost of giving a dose"): ("prices", {"parameter": "vaccine_delivery_per_dose"}),
    tr_later("cost of treating cancer"): ("prices", {"parameter": "cancer_treatment_per_episode"}),
    tr_later("threshold of value for money"): (
        "value_for_money",
        {"parameter": "cost_effectiveness_threshold"},
    ),
}
"""Each one's table, and the cells that pick out its rows there."""
GRADES = {
    Basis.ENTERED: tr_later("Your own"),
    Basis.PUBLISHED: tr_later("National figures or estimates"),
    Basis.DERIVED: tr_later("Derived from this country's figures"),
    Basis.REGIONAL: tr_later("From a region or another place"),
    Basis.ASSUMED: tr_later("Assumed"),
}
"""An input has the first of these that any of its rows has."""


def notes_on(tables: Tables) -> list[Note]:
    """What the reader of results should know of the inputs."""

    def rows_of(name: str) -> list[Record]:
        table = tables.by_name[name]
        return [
            {**{c: row.text(c) for c in row.cells}, BASIS.name: table.shown_basis(row)}
            for row in table
        ]

    grades = " ".join(f"{titled(grade, inputs)}." for grade, inputs in key_inputs(rows_of))
    notes = [Note(f"{tr('What the key inputs rest on.')} {grades}")] if grades else []
    people = tables.by_name["national_population"]
    if people.rows and all(people.shown_basis(row) is Basis.REGIONAL for row in people):
        text = tr("The population is still another place's, and so is the scale of every count.")
        notes.append(Note(text, is_warning=True))
    return [*notes, *cautions(rows_of, hiv.is_on(tables))]


def key_inputs(rows_of: RowsOf) -> list[tuple[str, str]]:
    """Each grade of input that there is, with a list of the key inputs that have it."""
    graded: dict[Basis, list[str]] = {basis: [] for basis in GRADES}
    for label, (table, cells) in KEY_INPUTS.items():
        bases = {row[BASIS.name] for row in rows_of(table) if cells.items() <= row.items()}
        if basis := next((basis for basis in GRADES if basis in bases), None):
            graded[basis].append(tr(label))
    return [(tr(GRADES[basis]), ", ".join(labels)) for basis, labels in graded.items() if labels]


def cautions(rows_of: RowsOf, has_hiv: bool) -> Iterator[Note]:
    """A note if the cancer rates had to be pooled, and one if HIV is left out where it matters."""
    if any(row[NOTE.name] == POOLED_NOTE for row in rows_of("incidence_target_ages")):
        yield Note(
            tr(
                "The cancer rates by age are erratic or rest on few cases, so they are fitted in "
                "three wide bands."
            )
        )
    found = (row for row in rows_of(hiv.OBSERVED.name) if row["indicator"] == "prevalence")
    latest = max(found, key=lambda row: float(row["year"]), default=None)
    if latest and not has_hiv and float(latest["value"]) > HIV_THAT_MATTERS:
        text = tr(
            "HIV is left out, though {share:.1%} of adults had it in {year}. Its part in cervical "
            "cancer is held constant.",
            share=float(latest["value"]),
            year=latest["year"],
        )
        yield Note(text, is_prominent=True)
