"""A country's vaccination so far, by birth cohort, from WHO's and UNICEF's estimates.

There are two measures of coverage, and each cohort takes one. That by age 15 comes first, since it
includes any catch-up. Cohorts that have none take the programme's coverage in the year when they
were of its youngest age.
"""

import statistics
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property

import numpy as np

from stagesim_gui.models.hpv.countries.draft import origin
from stagesim_gui.models.hpv.countries.figures import Country, Figures, all_countries
from stagesim_gui.models.hpv.parameters.vaccination import PAST
from stagesim_gui.tables.fields import YES
from stagesim_gui.tables.schema import Basis
from stagesim_gui.tables.table import Row, Table, new_row

LAST_ESTIMATE, LAST_YEAR = 2024, 2026
ONE_DOSE_ADVISED = 2022
"""The year from which WHO has allowed a schedule of one dose."""
USUAL_AGE, USUAL_PRODUCT = 9, "Gardasil 4"
"""The commonest, for a programme that names none."""
COHORT_AGE = 15

_TODAY, _ESTIMATES = "vaccination_today", "vaccination_estimates"
_DASHBOARD = "WHO HPV dashboard, January 2026"
_SOURCES = {
    "female": f"WHO/UNICEF HPV coverage estimates to 2024; {_DASHBOARD}",
    "male": f"WHO/UNICEF HPV coverage estimates to 2023; {_DASHBOARD}",
}


@dataclass(frozen=True)
class Coverage:
    """The shares with a first and a second dose, and how they were come by."""

    first: float
    second: float
    basis: Basis
    note: str


def vaccination_so_far(country: Country) -> Table:
    """The country's table of vaccination so far, which is empty if it has no programme."""
    rows: list[Row] = []
    for today in country.rows(_TODAY):
        girls, boys = (_History(country, today, sex) for sex in ("female", "male"))
        rows += girls.rows()
        if boys.estimates("programme"):
            rows += boys.rows()
        elif today["boys"] == YES:
            note = "Boys have no estimate. They are given the girls' coverage, from this year only."
            assumed = replace(girls.by_year[LAST_YEAR], basis=Basis.ASSUMED, note=note)
            rows.append(replace(girls, sex="male").row(LAST_YEAR, girls.age, assumed, "female"))
    return Table(PAST, tuple(sorted(rows, key=lambda row: row.key)))


def latest_estimate(country: Country) -> tuple[int, float] | None:
    """The last year that has an estimate of girls' first doses, and that share."""
    shares = _shares(_estimates(country, "female", "programme"), "first_pct")
    return max(shares.items(), default=None)


def _estimates(country: Country, sex: str, measure: str) -> dict[int, Figures]:
    rows = country.rows(_ESTIMATES)
    return {int(r["year"]): r for r in rows if (r["sex"], r["measure"]) == (sex, measure)}


def _shares(estimates: dict[int, Figures], column: str) -> dict[int, float]:
    return {year: row.number(column) / 100 for year, row in estimates.items() if row[column]}


def _between(shares: dict[int, float], year: int) -> float:
    """The share in a year: on the line between those given, and level beyond them."""
    return round(float(np.interp(year, list(shares), list(shares.values()))), 3)


@cache
def _usual_coverage() -> float:
    latest = filter(None, map(latest_estimate, all_countries().values()))
    return statistics.median(share for year, share in latest if year == LAST_ESTIMATE)


@dataclass(frozen=True)
class _History:
    """The vaccination of one sex in a country that has a programme."""

    country: Country
    today: Figures
    sex: str

    @property
    def age(self) -> int:
        return int(self.today["youngest"] or USUAL_AGE)

    def estimates(self, measure: str) -> dict[int, Figures]:
        return _estimates(self.country, self.sex, measure)

    def rows(self) -> Iterator[Row]:
        """A row for each cohort. Those already older at the start are vaccinated then."""
        start = min(self.by_year)
        to_15 = COHORT_AGE - self.age
        by_cohort = {year + to_15: coverage for year, coverage in self.by_year.items()}
        by_cohort |= dict(self._by_age_15(start))
        for turns_15 in range(min(by_cohort), max(by_cohort) + 1):
            year = min(turns_15, max(start, turns_15 - to_15))
            coverage = by_cohort.get(turns_15) or self._caught_up(by_cohort, turns_15)
            yield self.row(year, COHORT_AGE - (turns_15 - year), coverage, self.sex)

    def row(self, year: int, age: int, coverage: Coverage, estimated_for: str) -> Row:
        """One row of the table, with a note on all that was assumed."""
        notes = [coverage.note]
        if not self.today["youngest"]:
            notes.append("The programme's age is not known, and is assumed.")
        notes.append(
            "The product is today's." if self.today["product"] else "The product is assumed."
        )
        return new_row(
            PAST,
            (float(year), self.sex, float(age)),
            vaccine=self.today["product"] or USUAL_PRODUCT,
            first_dose=coverage.first,
            second_dose=min(coverage.first, coverage.second),
            **origin(coverage.basis, _SOURCES[estimated_for], " ".join(notes)),
        )

    @cached_property
    def by_year(self) -> dict[int, Coverage]:
        """The programme's coverage in each year, from its first estimate."""
        estimates = self.estimates("programme")
        first, last = _shares(estimates, "first_pct"), _shares(estimates, "last_pct")
        by_year = {}
        for year in range(min(first, default=int(self.today["since"])), LAST_YEAR + 1):
            share = _between(first, year) if first else _usual_coverage()
            second = 0.0 if year >= self._one_dose_from else _between(last, year) if last else share
            by_year[year] = Coverage(share, second, *self._grounds(year, first, last))
        return by_year

    def _grounds(
        self, year: int, first: dict[int, float], last: dict[int, float]
    ) -> tuple[Basis, str]:
        if not first:
            return Basis.ASSUMED, "No estimate yet. This is the median of the countries in 2024."
        if year > max(first):
            return Basis.ASSUMED, f"Held at the last estimate, of {max(first)}."
        if year not in first:
            return Basis.ASSUMED, "No estimate. This lies between those of the years around it."
        if year not in last and year < self._one_dose_from:
            return Basis.ASSUMED, "The first dose is an estimate, but the second is assumed."
        return Basis.DERIVED, "The programme's coverage, placed at today's youngest age."

    @cached_property
    def _one_dose_from(self) -> float:
        """The first year of a schedule of one dose, on which the last dose equals the first."""
        if self.today["doses_2026"] != "1":
            return np.inf
        if self.today["doses_2025"] == "2":
            return LAST_YEAR
        estimates, year = self.estimates("programme"), LAST_ESTIMATE
        while year >= ONE_DOSE_ADVISED and year in estimates:
            if estimates[year]["first_pct"] != estimates[year]["last_pct"]:
                break
            year -= 1
        return year + 1

    def _by_age_15(self, start: int) -> Iterator[tuple[int, Coverage]]:
        estimates = self.estimates("by_age_15")
        last = _shares(estimates, "last_pct")
        for year, first in _shares(estimates, "first_pct").items():
            note = f"Coverage by age 15 in {year}. The year of vaccination is assumed."
            if year in last and year < self._one_dose_from:
                yield year, Coverage(first, last[year], Basis.DERIVED, note)
            else:  # An estimate of the last dose no longer tells two doses from one.
                then = self.by_year[max(start, year - COHORT_AGE + self.age)]
                note += " Second doses are the programme's in that year."
                yield year, Coverage(first, then.second, Basis.DERIVED, note)

    def _caught_up(self, by_cohort: dict[int, Coverage], turns_15: int) -> Coverage:
        """The coverage of a cohort with no estimate, between two that have one."""
        older = by_cohort[max(year for year in by_cohort if year < turns_15)]
        younger = by_cohort[min(year for year in by_cohort if year > turns_15)]
        note = "No estimate. This is the lower of the nearest older and younger cohorts'."
        lower = min(older, younger, key=lambda coverage: coverage.first)
        return replace(lower, basis=Basis.ASSUMED, note=note)
