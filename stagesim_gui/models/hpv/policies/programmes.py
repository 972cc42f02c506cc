"""A scenario's programmes, each with its years, as titles, descriptions and forms read them."""

import math
from dataclasses import dataclass, replace

from stagesim_gui.models.hpv.parameters import policy_cells, vaccination
from stagesim_gui.models.hpv.parameters import screening_programmes as screening
from stagesim_gui.models.hpv.parameters.coverage import rows_of
from stagesim_gui.tables.address import address_of
from stagesim_gui.tables.fields import Value
from stagesim_gui.tables.schema import TableSpec
from stagesim_gui.tables.table import Row, Table, Tables


@dataclass(frozen=True)
class Programme:
    """A row of a table of programmes, with its rows of coverage in the order of their years."""

    row: Row
    years: list[Row]

    @property
    def start(self) -> float:
        return self.years[0].number("year")

    @property
    def ages(self) -> tuple[float, float]:
        return self.row.number("first_age"), self.row.number("last_age")

    @property
    def goal(self) -> float:
        """Its last coverage. NaN stands for today's."""
        return self.years[-1].number("coverage")

    @property
    def is_campaign(self) -> bool:
        """Whether it covers several ages, or runs for one year."""
        return self.ages[0] < self.ages[1] or self.row.number("last_year") == self.start


@dataclass(frozen=True)
class Programmes:
    """All the programmes of a scenario that are filled in."""

    current: list[Programme]
    """Those that carry on the vaccination so far unchanged, for good or until some year."""
    vaccination: list[Programme]
    screening: list[Programme]
    cancer_treatment: list[Row]
    has_past: bool

    @property
    def current_ends(self) -> float:
        """The last year of the current programme. NaN if it goes on."""
        return self.current[0].row.number("last_year")


def programmes_of(tables: Tables) -> Programmes:
    """Reads a scenario's programmes. Rows that have an empty or unread cell are left out."""
    past = filled_in(tables[vaccination.PAST])
    given = _programmes(tables, vaccination.PROGRAMMES, vaccination.COVERAGE)
    current = _carrying_on(past, given)
    return Programmes(
        current,
        [programme for programme in given if programme not in current],
        _programmes(tables, screening.PROGRAMMES, screening.COVERAGE),
        sorted(filled_in(tables[screening.CANCER_TREATMENT]), key=lambda row: row.number("year")),
        bool(past.rows),
    )


def filled_in(table: Table) -> Table:
    """The table without the rows that lack a value which they need."""

    def is_given(value: Value) -> bool:
        return value is not None and not (isinstance(value, float) and math.isnan(value))

    needed = [c.name for c in (*table.spec.keys, *table.spec.columns) if not c.optional]
    rows = (row for row in table if all(is_given(row.cells[name]) for name in needed))
    return replace(table, rows=tuple(rows))


def _programmes(tables: Tables, spec: TableSpec, by_year: TableSpec) -> list[Programme]:
    coverage = filled_in(tables[by_year])
    found = (Programme(row, rows_of(row, coverage)) for row in filled_in(tables[spec]))
    return [programme for programme in found if programme.years]


def _carrying_on(past: Table, given: list[Programme]) -> list[Programme]:
    """The programmes that repeat the last year so far. None, unless they repeat all of it."""
    wanted = policy_cells.continuing(past)
    own = [p for p in given if address_of(vaccination.PROGRAMMES, p.row.key, "sex") in wanted]
    found = {address: value for each in own for address, value in _cells(each).items()}
    is_whole = found == wanted and len({p.row.cells["last_year"] for p in own}) == 1
    return own if is_whole else []


def _cells(programme: Programme) -> policy_cells.Cells:
    """A vaccination programme's cells, but for its last year."""
    row = programme.row
    return policy_cells.vaccinating(
        row.text("programme"),
        programme.ages,
        {int(year.number("year")): year.number("coverage") for year in programme.years},
        sex=row.text("sex"),
        vaccine=row.text("vaccine"),
        doses=row.text("doses"),
    )
