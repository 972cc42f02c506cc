"""The Vaccination tab: who has been vaccinated so far, and who is offered which vaccine."""

from collections.abc import Iterator

from stagesim_gui.language import tr
from stagesim_gui.models.hpv.parameters.coverage import (
    BETWEEN_YEARS,
    LAST_YEAR,
    PROGRAMME,
    SINCE_FORMAT,
    YEAR,
    programme_problems,
)
from stagesim_gui.models.hpv.parameters.vaccines import DOSES, VACCINE, efficacy_of
from stagesim_gui.models.hpv.structure import MOST_PROGRAMMES, TYPES, YOUNGEST_VACCINATED
from stagesim_gui.tables.fields import Field, sex, share, whole, yes_or_no
from stagesim_gui.tables.problems import Problem
from stagesim_gui.tables.schema import Tab, TableSpec, parameter_table
from stagesim_gui.tables.table import Row, Table, Tables
from stagesim_gui.tables.validation import in_order

BOTH_SEXES = "both"

PROGRAMMES = TableSpec(
    "vaccination",
    "Vaccination programmes",
    Tab.VACCINATION,
    "Routine vaccination has one age. A campaign has a range of ages, and usually a last year. "
    f"Ages are those on 1 January, and a routine age under {YOUNGEST_VACCINATED} counts as "
    f"{YOUNGEST_VACCINATED}. A programme starts in the first year of its coverage.",
    keys=(PROGRAMME,),
    columns=(
        sex(BOTH_SEXES),
        whole("first_age", "From age", "years", (0, 80)),
        whole("last_age", "To age", "years", (0, 80), "Included."),
        VACCINE,
        DOSES,
        LAST_YEAR,
    ),
    since_format=SINCE_FORMAT,
)

COVERAGE = TableSpec(
    "vaccination_coverage",
    "Vaccination coverage",
    Tab.VACCINATION,
    "The share of those eligible who have been vaccinated once that year's work is done. It "
    f"includes those vaccinated before, who are not vaccinated again. {BETWEEN_YEARS}",
    keys=(PROGRAMME, YEAR),
    columns=(share("coverage", "Coverage"),),
    since_format=SINCE_FORMAT,
)

SUPPLY = TableSpec(
    "dose_supply",
    "Supply of doses",
    Tab.VACCINATION,
    "The most doses that the whole country can give in a year. Routine vaccination is served "
    f"first, and unused doses are not kept. There is no cap before the first year. {BETWEEN_YEARS}",
    keys=(YEAR,),
    columns=(Field("doses", "Doses", "doses a year", maximum=1e10),),
    since_format=SINCE_FORMAT,
)

PAST = TableSpec(
    "past_vaccination",
    "Vaccination so far",
    Tab.VACCINATION,
    "The share of each age group that had been vaccinated by the end of each year. Every scenario "
    "starts from it, and it stops after its last row. Calibration leaves it out, since the "
    "observations come from before it.",
    keys=(YEAR, sex(), whole("age", "Age", "years", (YOUNGEST_VACCINATED, 80), "On 1 January.")),
    columns=(
        VACCINE,
        share("first_dose", "First dose", "Those with one dose or more."),
        share("second_dose", "Second dose", "0 on a schedule of one dose."),
    ),
    is_shared=True,
    since_format=4,
)

HANDOVER = parameter_table(
    "vaccination_handover",
    "Switching programmes",
    Tab.VACCINATION,
    "When routine vaccination moves to a younger age, some are too old for the new programme and "
    "were too young for the old one.",
    yes_or_no(
        "vaccinate_cohorts_between",
        "Vaccinate the cohorts between",
        "The new programme does so in its first year, at that year's coverage.",
    ),
    has_priors=False,
    since_format=4,
)


def reaching_anyone(tables: Tables) -> list[Row]:
    """The programmes whose coverage is above 0 in some year."""
    reaching = {row.text("programme") for row in tables[COVERAGE] if row.number("coverage")}
    return [row for row in tables[PROGRAMMES] if row.text("programme") in reaching]


def covered_types(tables: Tables) -> set[str]:
    """The types against which some vaccine that is given protects anyone."""
    used = {row.text("vaccine") for row in (*reaching_anyone(tables), *tables[PAST])}
    return {t for name in used for t, e in zip(TYPES, efficacy_of(tables, name), strict=True) if e}


def past_years(tables: Tables) -> range:
    """From the first year of the vaccination so far to its last. Empty if there has been none."""
    years = [int(row.number("year")) for row in tables[PAST]]
    return range(min(years), max(years) + 1) if years else range(0)


def without_past(tables: Tables) -> Tables:
    """The tables with no vaccination so far, as calibration runs them."""
    return tables.with_table(Table(PAST, ()))


def programmes_are_complete(tables: Tables) -> Iterator[Problem]:
    """The problems of vaccination programmes: of their ages and their coverage."""
    programmes = tables[PROGRAMMES]
    yield from programme_problems(programmes, tables[COVERAGE])
    for row in programmes:
        if row.number("first_age") < min(row.number("last_age"), YOUNGEST_VACCINATED):
            message = tr(
                "expected a campaign to start at age {youngest_vaccinated} or above",
                youngest_vaccinated=YOUNGEST_VACCINATED,
            )
            yield programmes.problem(message, row.key, "first_age")


def past_is_possible(tables: Tables) -> Iterator[Problem]:
    """The problems of the vaccination so far: more second doses than first, or a crowded year."""
    past = tables[PAST]
    yield from in_order(past, "second_dose", "first_dose")
    for year, first_row in {row.number("year"): row for row in reversed(past.rows)}.items():
        vaccines = {row.text("vaccine") for row in past if row.number("year") == year}
        begun = {row.key[0] for row in tables[COVERAGE] if row.number("year") <= year}
        if len(DOSES.choices) * len(vaccines) + len(begun) > MOST_PROGRAMMES:
            message = tr(
                "expected at most {most_programmes} programmes in this year, where each vaccine "
                "of this table counts as two",
                most_programmes=MOST_PROGRAMMES,
            )
            yield past.problem(message, first_row.key, "vaccine")


TABLES = (PAST, PROGRAMMES, COVERAGE, HANDOVER, SUPPLY)
RULES = (programmes_are_complete, past_is_possible)
