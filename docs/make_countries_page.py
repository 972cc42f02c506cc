"""The page of every country's fit: python -m docs.make_countries_page

It reads what `make_country_sets --check` recorded, and runs no model.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from docs.countries_chart import save_chart
from docs.make_country_sets import cases_among
from docs.markdown import grid
from stagesim_gui.files import countries_sets
from stagesim_gui.files.countries import Country, list_countries, load_country
from stagesim_gui.models import get_model
from stagesim_gui.models.hpv.countries import cancer
from stagesim_gui.models.hpv.countries.figures import all_countries
from stagesim_gui.models.hpv.parameters.observations import OBSERVED_INCIDENCE
from stagesim_gui.project.project import Project
from stagesim_gui.project.status import NEAREST
from stagesim_gui.results.labels import target_text

PAGE = Path(__file__).with_name("countries-fit.md")
CHART = "images/countries-fit.png"
NEAR_ENOUGH = 0.2
INTRODUCTION = (
    "Each [country](countries.md)'s sets are run again with a new seed. It *fits* if the mean over "
    "its sets is in range for every target, and so are nine in ten of all pairs of a set and a "
    "target. This page is made by `python -m docs.make_countries_page`."
)
HEADER = (
    *("Country", "Fits", "In range", "Incidence, modelled", "Observed"),
    *("Cases, modelled", "GLOBOCAN", "Ratio"),
)
KEY = (
    "Incidence is per 100,000 women, standardised to the model's standard population, which gives "
    "other figures than the world standard of GLOBOCAN's tables. The observed figure runs from "
    "the lowest edition that is used to the highest. Modelled cases are those that the model's "
    "rates by age give among the women of 2022. They are not fitted."
)
CASES_HEADER = ("Country", "Ratio", "Newest edition", "From the rates", "From the population")
CASES_KEY = (
    "The ratio is the product of two parts. *From the rates* is the model's cases over those that "
    "the newest edition's rates give among the same women. The model is fitted to a range that "
    "covers all the editions used, so it parts from the newest where they disagree. *From the "
    "population* is what is left: StageSim has the UN's estimates of 2024, and GLOBOCAN counted "
    "with those of 2019. Where the newest rates by age are of 2020, it also holds the change "
    "from that edition to the count of 2022."
)


@dataclass(frozen=True)
class Checked:
    """A country whose sets have been checked, with the record of that."""

    country: Country
    record: dict[str, Any]
    observed: tuple[float, float]
    observed_cases: float
    edition: str
    """The newest that has rates by age."""
    cases_at_its_rates: float

    @property
    def ratio(self) -> float:
        """Modelled cases over GLOBOCAN's."""
        return float(self.record["cases"] / self.observed_cases)

    @property
    def is_near(self) -> bool:
        """Whether its cases are near GLOBOCAN's."""
        return abs(self.ratio - 1) <= NEAR_ENOUGH

    @property
    def from_rates(self) -> float:
        """Modelled cases over those that the newest edition's rates give among the same women."""
        return float(self.record["cases"] / self.cases_at_its_rates)

    def row(self) -> tuple[str, ...]:
        """Its row in the table of all countries."""
        return (
            self.country.place.name,
            "Yes" if self.record["passed"] else "**No**",
            f"{self.record['share_in_range']:.1%}",
            f"{self.record['incidence']:.1f}",
            " to ".join(dict.fromkeys(f"{rate:.1f}" for rate in self.observed)),
            f"{self.record['cases']:,.0f}",
            f"{self.observed_cases:,.0f}",
            f"{self.ratio:.2f}" if self.is_near else f"**{self.ratio:.2f}**",
        )

    def parts_of_ratio(self) -> tuple[str, ...]:
        """Its row in the table of those whose cases are far from GLOBOCAN's."""
        parts = (f"{part:.2f}" for part in (self.from_rates, self.ratio / self.from_rates))
        return (self.country.place.name, f"{self.ratio:.2f}", self.edition, *parts)

    def cause(self) -> str:
        """Why it does not fit, in a few sentences."""
        model, said = get_model(self.country.model), []
        if self.country.status == NEAREST:
            said.append("No set met every target, so it has the nearest.")
        for name, (low, value, high) in self.record["misses"].items():
            said.append(f"{target_text(model, name)}: {value:.3g}, not {low:.3g} to {high:.3g}.")
        if not self.record["misses"]:
            least = target_text(model, self.record["least_in_range"])
            said.append(f"Every mean is in range, but too many sets are not. Most miss: {least}.")
        return " ".join(said)


def checked() -> Iterator[Checked]:
    """The countries whose present sets have been checked."""
    for country in list_countries():
        if record := countries_sets.read_check(
            country.source, country.place.code, country.sets_text
        ):
            project = load_country(country)
            marks = project.model.observations(project.tables)
            rates = [mark.value for mark in marks if mark.series == "cancer_incidence_asr"]
            cases = cancer.yearly(all_countries()[country.place.code], cancer.INCIDENCE)
            yield Checked(country, record, (min(rates), max(rates)), cases, *_newest(project))


def _newest(project: Project) -> tuple[str, float]:
    """The newest edition of GLOBOCAN, and the cases that its rates give in `COUNTED_YEAR`."""
    rows = project.tables[OBSERVED_INCIDENCE]
    edition = max(row.text("study") for row in rows if row.text("study").startswith("GLOBOCAN"))
    own = (row for row in rows if row.text("study") == edition)
    rates = ((row.band().first, row.band().last, row.number("rate")) for row in own)
    return edition, cases_among(project, rates)


def countries_page(done: Sequence[Checked]) -> str:
    """The Markdown of the page, given the countries that have been checked."""
    countries = list_countries()
    blocks = ["# The countries' fit", INTRODUCTION]
    with_sets = [country for country in countries if country.sets_text]
    blocks.append(f"Of the {len(countries)} countries, {len(with_sets)} have sets.")
    if done:
        fit = sum(each.record["passed"] for each in done)
        near = sum(each.is_near for each in done)
        people = " or ".join(f"{n:,}" for n in sorted({each.record["people"] for each in done}))
        blocks[-1] += (
            f" {len(done)} have been checked, with {people} people in each set, and {fit} of those "
            f"fit. In {near}, modelled cases in 2022 are within {NEAR_ENOUGH:.0%} of GLOBOCAN's, "
            f"and the median ratio is {np.median([each.ratio for each in done]):.2f}."
        )
        chart = f"![Each country's modelled incidence against its observed range]({CHART})"
        table = grid(HEADER, (each.row() for each in done))
        blocks += ["## Modelled and observed", chart, KEY, table]
    if misses := [(e.country.place.name, e.cause()) for e in done if not e.record["passed"]]:
        blocks += ["## Countries that miss", grid(("Country", "Cause"), misses)]
    if far := [each.parts_of_ratio() for each in done if not each.is_near]:
        by_rates = sum(abs(each.from_rates - 1) <= NEAR_ENOUGH for each in done)
        key = f"{CASES_KEY} By the first part alone, {by_rates} are within {NEAR_ENOUGH:.0%}."
        blocks += ["## Cases that are far from GLOBOCAN's", key, grid(CASES_HEADER, far)]
    for title, left in (
        ("Not yet checked", [c for c in with_sets if c not in {each.country for each in done}]),
        ("Not yet calibrated", [c for c in countries if c not in with_sets]),
    ):
        blocks += [f"## {title}", ", ".join(c.place.name for c in left) + "."] if left else []
    return "\n\n".join(blocks) + "\n"


def _draw_chart(done: Sequence[Checked]) -> None:
    observed = np.array([each.observed for each in done])
    modelled = np.array([each.record["incidence"] for each in done])
    save_chart(observed, modelled, [each.record["passed"] for each in done], PAGE.parent / CHART)


def main() -> None:
    """Writes the page and its chart."""
    done = list(checked())
    _draw_chart(done)
    PAGE.write_text(countries_page(done), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
