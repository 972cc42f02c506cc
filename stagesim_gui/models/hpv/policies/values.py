"""A policy as plain values, and the cells that a scenario changes to follow it."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import chain, count

from stagesim_gui.language import tr
from stagesim_gui.models.hpv.parameters import policy_cells, vaccination, vaccines
from stagesim_gui.models.hpv.parameters import screening_programmes as screening
from stagesim_gui.models.hpv.parameters.policy_cells import Cells
from stagesim_gui.models.hpv.structure import ABLATION, HPV_TEST, NO_PROCEDURE
from stagesim_gui.tables.address import address_of
from stagesim_gui.tables.fields import CellError, Value
from stagesim_gui.tables.schema import Key, TableSpec
from stagesim_gui.tables.table import Table, Tables

FIRST_YEAR = 2027.0
"""When a policy starts, unless it says otherwise."""
SEX_OF = {"girls": "female", "girls and boys": vaccination.BOTH_SEXES, "boys": "male"}
ALL_WOMEN = "all"
CAUTIOUS_CELL = "cautious_one_dose_years"


@dataclass(frozen=True, kw_only=True)
class ScaleUp:
    """A share that moves in a straight line to its goal, and then stays there."""

    goal: float
    start: float = FIRST_YEAR
    by: float | None = None
    """The year in which the goal is reached. None: at once."""
    first: float | None = None
    """The share in the first year, if the goal comes later. None: today's."""

    def points(self) -> dict[float, float | None]:
        """The share in the first year and in that of the goal. Raises CellError if out of order."""
        by = self.start if self.by is None else self.by
        if by < self.start:
            raise CellError(
                tr(
                    "expected the goal to be reached in {start:g} or later, not in {by:g}",
                    start=self.start,
                    by=by,
                )
            )
        return {float(self.start): self.first, float(by): self.goal}


@dataclass(frozen=True, kw_only=True)
class Vaccination(ScaleUp):
    """Routine vaccination. Until it starts, the vaccination so far goes on."""

    goal: float = 0.8
    who: str = "girls"
    age: float = 9.0
    vaccine: str = "Gardasil 9"
    doses: str = vaccines.TWO_DOSES
    catch_up_age: float | None = None
    """The oldest age that is also vaccinated in the first year."""
    lasts: float | None = None
    """Years of protection, infinite if for life. None: as in the base tables."""
    name: str = "routine"


@dataclass(frozen=True, kw_only=True)
class Screening(ScaleUp):
    """A screening programme. Its values are those of the table of programmes."""

    goal: float = 0.7
    test: str = HPV_TEST
    first_age: float = 35.0
    last_age: float = 45.0
    interval: float = 10.0
    women: str = ALL_WOMEN
    triage: str = NO_PROCEDURE
    lost_before_triage: float = 0.15
    treatment: str = ABLATION
    treated: float | None = 0.9
    """Of those sent for treatment, once the goal is reached. It starts from today's share."""
    name: str = "screening"


@dataclass(frozen=True)
class Policy:
    """What is done about vaccination, screening and the treatment of cancer."""

    vaccination: Vaccination | None = None
    screening: Screening | None = None
    cancer_treatment: ScaleUp | None = None
    keeps_vaccinating: bool = True
    """Whether the vaccination so far goes on, if no new programme takes its place."""


def cells_of(policy: Policy, base: Tables) -> Cells:
    """The changes to the base tables, by address. Raises CellError if the values conflict."""
    cells: Cells = {}
    if policy.vaccination:
        cells |= _vaccination(policy.vaccination, base)
    elif policy.keeps_vaccinating:
        cells |= policy_cells.continuing(base[vaccination.PAST])
    if policy.screening:
        cells |= _screening(policy.screening, base)
    if policy.cancer_treatment:
        cells |= _cancer_treatment(policy.cancer_treatment, base)
    return cells


def _vaccination(plan: Vaccination, base: Tables) -> Cells:
    if (past := vaccination.past_years(base)) and plan.start < past.stop:
        raise CellError(
            tr("expected a start in {year} or later, after the vaccination so far", year=past.stop)
        )
    coverage = {
        int(year): _first_coverage(plan, base) if share is None else share
        for year, share in plan.points().items()
    }
    return (
        policy_cells.continuing(base[vaccination.PAST], plan.start - 1)
        | _vaccinating(plan, base, plan.name, (plan.age, plan.age), coverage)
        | _catch_up(plan, base)
        | _protection(plan, base)
    )


def _first_coverage(plan: Vaccination, base: Tables) -> float:
    """Today's coverage or, where there is none, the first of equal steps to the goal."""
    today = [row.number("first_dose") for row in policy_cells.latest_rows(base[vaccination.PAST])]
    return max(today) if today else plan.goal / (max(plan.points()) - plan.start + 1)


def _catch_up(plan: Vaccination, base: Tables) -> Cells:
    if (oldest := plan.catch_up_age) is None:
        return {}
    if oldest <= plan.age:
        raise CellError(
            tr(
                "expected a catch-up age above {age:g}, but found {oldest:g}",
                age=plan.age,
                oldest=oldest,
            )
        )
    coverage = {int(plan.start): plan.goal}
    return _vaccinating(plan, base, "catch-up", (plan.age + 1, oldest), coverage, plan.start)


def _vaccinating(
    plan: Vaccination,
    base: Tables,
    name: str,
    ages: tuple[float, float],
    coverage: Mapping[int, float],
    last_year: float | None = None,
) -> Cells:
    return policy_cells.vaccinating(
        _new_name(base[vaccination.PROGRAMMES], name),
        ages,
        coverage,
        sex=SEX_OF[plan.who],
        vaccine=plan.vaccine,
        doses=plan.doses,
        last_year=last_year,
    )


def years_cell(doses: str) -> str:
    """The address of the years for which this many doses protect."""
    return address_of(vaccines.SCHEDULES, (doses,), "protection_years")


def _protection(plan: Vaccination, base: Tables) -> Cells:
    if plan.lasts in (None, vaccines.protection_of(base, plan.doses).years):
        return {}
    schedule, is_one = base[vaccines.SCHEDULES].row(plan.doses), plan.doses == vaccines.ONE_DOSE
    if plan.lasts == float("inf"):
        if schedule.text("waning_rate"):
            raise CellError(tr("expected years of protection, since the tables say that it wanes"))
        cautious = [CAUTIOUS_CELL] if is_one and base.text(CAUTIOUS_CELL) else []
        return dict.fromkeys([years_cell(plan.doses), *cautious])
    is_open = is_one and not schedule.text("protection_years")
    return {CAUTIOUS_CELL if is_open else years_cell(plan.doses): plan.lasts}


def _screening(plan: Screening, base: Tables) -> Cells:
    spec, name = screening.PROGRAMMES, _new_name(base[screening.PROGRAMMES], plan.name)
    row = {c.name: getattr(plan, c.name) for c in spec.columns if hasattr(plan, c.name)}
    if plan.women == ALL_WOMEN:
        del row["women"]
    cells, points = _cells(spec, (name,), row), plan.points()
    for year, share in points.items():
        treated = {"treated": plan.treated} if year == max(points) else {}
        cells |= _cells(screening.COVERAGE, (name, year), {"coverage": share, **treated})
    return cells


def _cancer_treatment(plan: ScaleUp, base: Tables) -> Cells:
    spec = screening.CANCER_TREATMENT
    if base[spec].rows:
        raise CellError(
            tr("the base tables already give it by year. Change those rows in a new scenario.")
        )
    return {address_of(spec, (year,), "treated"): share for year, share in plan.points().items()}


def _cells(spec: TableSpec, key: Key, values: Mapping[str, Value]) -> Cells:
    return {address_of(spec, key, column): value for column, value in values.items()}


def _new_name(programmes: Table, name: str) -> str:
    """A name that no programme of the base has. Using one again would rewrite its past."""
    taken = {row.text("programme").casefold() for row in programmes}
    names = chain([name], (f"{name} {number}" for number in count(2)))
    return next(each for each in names if each.casefold() not in taken)
