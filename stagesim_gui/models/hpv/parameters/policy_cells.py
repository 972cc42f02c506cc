"""Common policies, as the cells that a scenario changes, by address."""

import math
from collections.abc import Iterator, Mapping

from stagesim_gui.models.hpv.parameters import vaccination, vaccines
from stagesim_gui.models.hpv.parameters.vaccines import ONE_DOSE, TWO_DOSES
from stagesim_gui.tables.address import address_of
from stagesim_gui.tables.fields import Value
from stagesim_gui.tables.table import Row, Table, Tables

Cells = dict[str, Value]
_WHO = {"female": "girls", "male": "boys"}
CURRENT = "current_programme"
"""The scenario in which vaccination goes on as it is today."""


def vaccinating(
    name: str,
    ages: tuple[float, float],
    coverage: Mapping[int, float],
    *,
    sex: str,
    vaccine: str,
    doses: str,
    last_year: float | None = None,
) -> Cells:
    """The cells of one vaccination programme. `coverage` is by year."""
    row: Cells = {"sex": sex, "first_age": float(ages[0]), "last_age": float(ages[1])}
    row |= {"vaccine": vaccine, "doses": doses}
    if last_year is not None:
        row["last_year"] = float(last_year)
    cells = {address_of(vaccination.PROGRAMMES, (name,), n): value for n, value in row.items()}
    for year, share in coverage.items():
        cells[address_of(vaccination.COVERAGE, (name, float(year)), "coverage")] = float(share)
    return cells


def latest_rows(past: Table) -> list[Row]:
    """The rows of the last year of the vaccination so far: for each sex, its youngest age.

    Older ages are taken to have been a catch-up.
    """
    last = max((row.number("year") for row in past), default=0)
    rows = sorted((r for r in past if r.number("year") == last), key=lambda r: -r.number("age"))
    return list({row.text("sex"): row for row in rows}.values())


def continuing(past: Table, last_year: float | None = None) -> Cells:
    """The programmes that go on as the vaccination so far ended, for good or until `last_year`.

    There are none if there has been no vaccination, or if `last_year` leaves no year for them.
    """
    return {
        address: value
        for row in latest_rows(past)
        if last_year is None or last_year > row.number("year")
        for address, value in going_on(row, last_year).items()
    }


def going_on(row: Row, last_year: float | None = None) -> Cells:
    """The programmes that repeat one row of the vaccination so far, from the year after it."""
    cells: Cells = {}
    for name, doses, share in _courses(row):
        cells |= vaccinating(
            name,
            (row.number("age"), row.number("age")),
            {int(row.number("year")) + 1: share},
            sex=row.text("sex"),
            vaccine=row.text("vaccine"),
            doses=doses,
            last_year=last_year,
        )
    return cells


def _courses(row: Row) -> Iterator[tuple[str, str, float]]:
    """Names, doses and coverages. Two doses sort first, and so take their turn before one."""
    name = f"current {_WHO[row.text('sex')]}"
    first, second = row.number("first_dose"), row.number("second_dose")
    if second:
        yield name, TWO_DOSES, second
    if first > second:
        yield f"{name} (first dose)" if second else name, ONE_DOSE, first


def gives_one_dose(tables: Tables) -> bool:
    """Whether some programme gives a single dose."""
    return any(row.text("doses") == ONE_DOSE for row in vaccination.reaching_anyone(tables))


def twenty_year_case(tables: Tables) -> Cells:
    """The cells that make a scenario's single doses last 20 years, and leave the past alone.

    There are none unless some programme gives one dose that lasts for life.
    """
    is_for_life = math.isinf(vaccines.protection_of(tables, ONE_DOSE).years)
    wanted = gives_one_dose(tables) and is_for_life
    return {"cautious_one_dose_years": vaccines.CAUTIOUS_YEARS} if wanted else {}
