"""Who is vaccinated when, worked out by birth cohort for the whole nation.

Nothing in it is random, so national doses are exact and a cap on them can be met exactly.
"""

from collections import defaultdict
from dataclasses import dataclass, replace

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.models.hpv.inputs import populations
from stagesim_gui.models.hpv.inputs.records import Offer, Records
from stagesim_gui.models.hpv.parameters import vaccination, vaccines
from stagesim_gui.models.hpv.parameters.coverage import coverage_by_year, series
from stagesim_gui.models.hpv.parameters.vaccines import PRODUCT_KEY, PRODUCT_KEYS, Protection
from stagesim_gui.models.hpv.structure import AGE_COUNT, SEXES, YOUNGEST_VACCINATED
from stagesim_gui.tables.fields import YES
from stagesim_gui.tables.table import Row, Tables

_COHORTS = len(SEXES), AGE_COUNT
_PAST, _ROUTINE, _CAMPAIGN = range(3)
"""The order in which vaccination is served. No cap on supply can undo the past."""


@dataclass(frozen=True)
class Deliveries:
    """The people vaccinated and the doses given in the whole nation, by year."""

    people: Floats
    """Last axis: sex."""
    doses_by_product: Floats
    """Last axis: product."""
    doses_lacking: Floats
    """The doses that the cap on supply held back."""

    @property
    def doses(self) -> Floats:
        """All the doses, of every product."""
        return np.asarray(self.doses_by_product.sum(axis=-1))


@dataclass(frozen=True)
class _Course:
    """A number of doses of one vaccine, and whom they are meant for."""

    tier: int
    coverage: Floats
    """By year, sex and age."""
    doses: int
    product: int
    efficacy: Floats
    protection: Protection


def plan_vaccination(tables: Tables, years: range, policies: Records) -> Deliveries:
    """Write each year's offers of vaccine into `policies`, and return the nation's totals."""
    shapes = (len(SEXES),), (len(PRODUCT_KEYS),), ()
    made = Deliveries(*(np.zeros((len(years), *shape)) for shape in shapes))
    courses = _courses(tables, years)
    if not courses:
        return made
    nation = np.stack([populations.national_people(tables, years, sex) for sex in SEXES], axis=1)
    supply = series(tables[vaccination.SUPPLY].rows, "doses", years, before=np.inf)
    reached = np.zeros(_COHORTS)
    for year in range(min(int(c.coverage.any(axis=(1, 2)).argmax()) for c in courses), len(years)):
        policy, left = policies[year], supply[year]
        reached = np.column_stack([np.zeros(len(SEXES)), reached[:, :-1]])
        for tier in (_PAST, _ROUTINE, _CAMPAIGN):
            gaps = _gaps([c for c in courses if c.tier == tier], year, reached)
            wanted = sum(c.doses * (gap * nation[year]).sum() for c, gap in gaps)
            given = wanted if tier == _PAST else min(wanted, max(0, left))
            left -= given
            made.doses_lacking[year] += wanted - given
            for course, gap in gaps if given > 0 else ():
                share = gap * (given / wanted)
                reached += share
                _count(made, year, course, (share * nation[year]).sum(axis=-1))
                _fill(policy.offers[policy.offer_count], course, reached * (share > 0))
                policy.offer_count += 1
    policies["has_vaccinated"] = policies["offer_count"].cumsum() > 0
    return made


def _courses(tables: Tables, years: range) -> list[_Course]:
    """The vaccination so far and the programmes, in the order in which they take their turns."""
    rows = sorted(tables[vaccination.PROGRAMMES], key=lambda row: row.text("programme"))
    courses = [*_past(tables, years), *(_programme(tables, row, years) for row in rows)]
    if tables.text("vaccinate_cohorts_between") != YES:
        return courses
    regular = sum((c.coverage for c in courses if c.tier != _CAMPAIGN), np.zeros(1))
    return [_with_cohorts_between(c, regular) if c.tier == _ROUTINE else c for c in courses]


def _past(tables: Tables, years: range) -> list[_Course]:
    """The vaccination so far. Those with two doses are at the front of those with a first."""
    shares = defaultdict[tuple[str, str], Floats](lambda: np.zeros((len(years), *_COHORTS)))
    for row in tables[vaccination.PAST]:
        year, sex, age = int(row.number("year")), row.text("sex"), int(row.number("age"))
        if year in years:
            cohort = years.index(year), SEXES.index(sex), age
            shares[vaccines.TWO_DOSES, row.text("vaccine")][cohort] = row.number("second_dose")
            shares[vaccines.ONE_DOSE, row.text("vaccine")][cohort] = row.number("first_dose")
    return [
        _course(tables, _PAST, shares[doses, vaccine], doses, vaccine)
        for doses, vaccine in sorted(shares, reverse=True)
    ]


def _programme(tables: Tables, row: Row, years: range) -> _Course:
    first, last = (max(int(row.number(n)), YOUNGEST_VACCINATED) for n in ("first_age", "last_age"))
    eligible = np.zeros(_COHORTS)
    for index, sex in enumerate(SEXES):
        eligible[index, first : last + 1] = row.text("sex") in (sex, vaccination.BOTH_SEXES)
    coverage = coverage_by_year(row, tables[vaccination.COVERAGE], years)[:, None, None] * eligible
    tier = _ROUTINE if first == last else _CAMPAIGN
    return _course(tables, tier, coverage, row.text("doses"), row.text("vaccine"))


def _course(tables: Tables, tier: int, coverage: Floats, doses: str, vaccine: str) -> _Course:
    protection_of = vaccines.past_protection_of if tier == _PAST else vaccines.protection_of
    product, efficacy = PRODUCT_KEY[vaccine], vaccines.efficacy_of(tables, vaccine)
    return _Course(
        tier,
        coverage,
        int(doses),
        PRODUCT_KEYS.index(product),
        efficacy,
        protection_of(tables, doses),
    )


def _with_cohorts_between(routine: _Course, regular: Floats) -> _Course:
    """A routine programme that, in its first year, also reaches those whom a switch would skip.

    They are older than its age, and were too young for the vaccination of the year before.
    `regular` is the coverage of all vaccination at single ages, by year, sex and age. What lasts
    only that first year is a campaign: it neither makes a switch, nor spares one its catch-up.
    """
    coverage = routine.coverage.copy()
    year = int(coverage.any(axis=(1, 2)).argmax())
    next_year = min(year + 1, len(coverage) - 1)
    for sex, age in np.argwhere(coverage[year] * coverage[next_year]) if year else ():
        old_age = regular[year - 1, sex].astype(bool).argmax()
        if not regular[next_year, sex, old_age:].any():  # Or they are still to have their turn.
            coverage[year, sex, age : old_age + 1] = coverage[year, sex, age]
    return replace(routine, coverage=coverage)


def _gaps(tier: list[_Course], year: int, reached: Floats) -> list[tuple[_Course, Floats]]:
    """The share of each cohort that each course would add, with doses to spare."""
    gaps = []
    for course in tier:
        after = np.maximum(reached, course.coverage[year])
        if (after > reached).any():
            gaps.append((course, after - reached))
        reached = after
    return gaps


def _count(made: Deliveries, year: int, course: _Course, people: Floats) -> None:
    made.people[year] += people
    made.doses_by_product[year, course.product] += course.doses * people.sum()


def _fill(offer: Offer, course: _Course, reach: Floats) -> None:
    relative_efficacy, offer.protection_years, offer.waning_rate = course.protection
    offer.reach, offer.efficacy = reach, course.efficacy * relative_efficacy
