"""The user's own figures on people: their number, debut, screening and vaccination."""

import math
from collections.abc import Iterable

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.models.hpv.countries import debut, screening_today
from stagesim_gui.models.hpv.countries.own_rows import cells_of, own, with_parameter, with_rows
from stagesim_gui.models.hpv.parameters import costs, hiv, observations, vaccination
from stagesim_gui.models.hpv.parameters.behaviour import DEBUT_RATES
from stagesim_gui.models.hpv.parameters.demography import DEATH_RATES, NATIONAL_POPULATION
from stagesim_gui.models.hpv.parameters.policy_cells import latest_rows
from stagesim_gui.models.hpv.parameters.screening import SCREENING_HABITS, SCREENING_TODAY
from stagesim_gui.models.hpv.structure import ENTRY_AGE, LAST_DEBUT_AGE, SEXES
from stagesim_gui.tables.fields import LONGEST_TEXT
from stagesim_gui.tables.schema import BASIS, PRIOR_HIGH, PRIOR_LOW, SOURCE, VALUE, Basis
from stagesim_gui.tables.table import Row, Table, Tables

POPULATION_YEAR = 2025
OF_THE_PLACE = (
    *(DEATH_RATES, NATIONAL_POPULATION, DEBUT_RATES, SCREENING_TODAY, vaccination.PAST),
    *(spec for spec in observations.OBSERVATIONS if spec is not observations.INCIDENCE_TARGET_AGES),
    *(hiv.OBSERVED, costs.PRICES, costs.VALUE_FOR_MONEY),
)
_BIRTHDAYS = np.arange(ENTRY_AGE, LAST_DEBUT_AGE + 2)
_SURVEYED_AGES = np.arange(30.05, 50, 0.1)


def standing_in(tables: Tables, place: str) -> Tables:
    """The tables with what was observed in this place marked as only standing in for another."""

    def marked(row: Row) -> Row:
        if row.text(BASIS.name) not in (Basis.PUBLISHED, Basis.DERIVED):
            return row
        source = f"{place}: {row.text(SOURCE.name)}"[:LONGEST_TEXT].strip()
        cells = {**row.cells, BASIS.name: Basis.REGIONAL.value, SOURCE.name: source}
        return Row(row.key, cells, row.replaced)

    for spec in OF_THE_PLACE:
        tables = tables.with_table(Table(spec, tuple(map(marked, tables[spec]))))
    return tables


def population(tables: Tables) -> float:
    """The number of people in `POPULATION_YEAR`."""
    table = tables[NATIONAL_POPULATION]
    years, place = np.unique(table.numbers("year"), return_inverse=True)
    return float(np.interp(POPULATION_YEAR, years, np.bincount(place, table.matrix().sum(axis=1))))


def with_share_of_people(tables: Tables, share: float, source: str) -> Tables:
    """The tables with every age and year of the population multiplied by this share."""
    origin = own(source, f"{100 * share:.4g}% of the earlier number, in every age and year")
    rows = (
        {**row.cells, **{sex: round(share * row.number(sex)) for sex in SEXES}, **origin}
        for row in tables[NATIONAL_POPULATION]
    )
    return with_rows(tables, NATIONAL_POPULATION, rows)


def _hazard(rates: Iterable[float]) -> Floats:
    return np.cumsum([0, *rates])


def _median(hazard: Floats, never: float) -> float:
    half = -math.log(1 - 0.5 / (1 - never)) if never < 0.5 else math.inf
    return float(np.interp(half, hazard, _BIRTHDAYS, right=np.nan))


def median_debut(tables: Tables) -> float:
    """The age by which half of women have had sex, at the rates of L0. NaN if half never do."""
    rates = tables[DEBUT_RATES].numbers("L0")
    return _median(_hazard(rates), tables.number("never_sex_share_female"))


def with_median_debut(tables: Tables, age: float, source: str) -> Tables:
    """The tables with the whole curve of debut moved earlier or later, to have this median."""
    never, hazard = (
        tables.number("never_sex_share_female"),
        _hazard(tables[DEBUT_RATES].numbers("L0")),
    )
    low, high = -20.0, 20.0
    for _ in range(30):  # The rates change at five ages only, so the shift has no formula.
        shift = (low + high) / 2
        moved = np.interp(np.subtract(debut.AGES, shift), _BIRTHDAYS, hazard)
        shares = (-np.expm1(-moved) * (1 - never)).round(4).tolist()
        rows = list(debut.debut_rows(shares, never, Basis.ENTERED, source))
        is_early = _median(_hazard(float(str(row["L0"])) for row in rows), never) < age
        low, high = (shift, high) if is_early else (low, shift)
    seen = tables[observations.OBSERVED_DEBUT]
    men = [cells_of(seen, row) for row in seen if row.text("sex") != "female"]
    origin = own(source, f"The earlier curve, moved to a median of {age:g}")
    women = (
        {"sex": "female", "study": "Own figure", "age": by, "share": share, **origin}
        for by, share in zip(debut.AGES, shares, strict=True)
    )
    return with_rows(with_rows(tables, DEBUT_RATES, rows), seen.spec, [*women, *men])


def screened(within: float, tables: Tables) -> float:
    """The share of women of 30 to 49 whom today's screening has tested in so many years."""
    years, share = _SURVEYED_AGES - tables.number("screening_start_age"), 0.0
    for level in tables[SCREENING_HABITS]:
        spread = max(level.number("first_test_within"), 1e-9)
        step = np.nan_to_num(level.number("interval"), nan=1000)
        # Her tests are a step apart, so the stretches of life that follow each cannot overlap.
        since = years[:, np.newaxis] - np.arange(0, 60, step)
        covered = np.clip(since / spread, 0, 1) - np.clip(
            (since - min(within, step)) / spread, 0, 1
        )
        share += level.number("share") * covered.sum(axis=1).mean()
    return share * tables.number("screened_for_cervical_cancer")


def with_screening(tables: Tables, ever: float, in_five_years: float, source: str) -> Tables:
    """The tables in which these shares of women of 30 to 49 have been screened."""
    total, levels = screening_today.screening_habits(ever, in_five_years)
    origin = own(source, f"{ever:.0%} at 30 to 49 ever, and {in_five_years:.0%} in five years")
    tables = with_parameter(tables, "screened_for_cervical_cancer", total, **origin)
    tables = with_parameter(tables, "screening_start_age", screening_today.FIRST_AGE, **origin)
    lost = tables[SCREENING_TODAY].row("lost_to_follow_up")
    if lost.basis(VALUE) is not Basis.ENTERED and math.isnan(lost.number(PRIOR_LOW)):
        ends = {end: screening_today.LOST[end] for end in (PRIOR_LOW, PRIOR_HIGH)}
        value, why = screening_today.LOST[VALUE], screening_today.WHY_LOST
        tables = with_parameter(tables, "lost_to_follow_up", value, **ends, **why)
    if not levels:
        return tables
    rows = zip(screening_today.usual_levels(), levels, strict=True)
    return with_rows(tables, SCREENING_HABITS, ({**r, "share": s, **origin} for r, s in rows))


def _girls_today(tables: Tables) -> Row | None:
    return next(
        (r for r in latest_rows(tables[vaccination.PAST]) if r.text("sex") == "female"), None
    )


def coverage(tables: Tables) -> float:
    """The share of girls who had a dose in the last year of the vaccination so far, or NaN."""
    row = _girls_today(tables)
    return row.number("first_dose") if row and row.number("first_dose") else math.nan


def with_coverage(tables: Tables, share: float, source: str) -> Tables:
    """The tables with that share changed. Second doses keep their ratio to first doses."""
    table, today = tables[vaccination.PAST], _girls_today(tables)
    assert today is not None
    second = share * (today.number("second_dose") / today.number("first_dose"))
    changed = {**today.cells, "first_dose": share, "second_dose": second, **own(source)}
    return with_rows(
        tables, table.spec, (changed if r is today else cells_of(table, r) for r in table)
    )
