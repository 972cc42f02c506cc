"""What one set is likely to cost and how noisy it is, before any has been run."""

import math
from statistics import fmean

from stagesim_gui.models.hpv.engine.hosts.layout import world_bytes
from stagesim_gui.models.hpv.engine.network.layout import MOST_DIARY_BYTES
from stagesim_gui.models.hpv.engine.tally import TALLY
from stagesim_gui.models.hpv.inputs.rates import build_rates
from stagesim_gui.models.hpv.inputs.records import POLICY
from stagesim_gui.models.hpv.parameters import apart_from_fit, hiv
from stagesim_gui.models.hpv.parameters.observations import PREVALENCE_TARGETS
from stagesim_gui.models.protocol import RunSize, SetCost, Size, Sizing
from stagesim_gui.tables.table import Tables

QUICK = RunSize("Quick", sets=6, population=20_000)
RUN_SIZES = (
    QUICK,
    RunSize("Standard", sets=50, population=50_000),
    RunSize("Precise", sets=50, population=200_000),
)

RARE_PREVALENCE, PEOPLE_WHERE_RARE = 0.06, 50_000
"""Below this prevalence of high-risk types, some die out of 20,000 people, who then have about a
tenth too few cancers."""

# Round figures for the five examples, from docs/performance.md and docs/validation.md.
PERSON_YEARS_A_SECOND = 9_000_000
NOISE_AT_50_000 = 0.02

WORKING_BYTES_A_YEAR = 250_000
"""The memory needed to turn a year's tally into outcomes."""
ROWS_A_YEAR, HIV_ROWS_A_YEAR, OTHER_ROWS = 730, 170, 2500


def set_cost(tables: Tables) -> SetCost:
    """An estimate of the time, noise, memory and result rows of one set."""
    people, reported = tables.number("population"), tables.number("years")
    fitted = hiv.last_year_fitted(tables) + 1 - tables.number("first_year")
    years = tables.number("burn_in_years") + max(reported, fitted)
    a_year = TALLY.itemsize + POLICY.itemsize + WORKING_BYTES_A_YEAR
    world = world_bytes(build_rates(tables))
    return SetCost(
        person_years=people * years,
        typical_seconds=people * years / PERSON_YEARS_A_SECOND,
        typical_noise=NOISE_AT_50_000 * math.sqrt(50_000 / people),
        peak_bytes=world + years * a_year,
        branch_bytes=world + years * TALLY.itemsize + MOST_DIARY_BYTES,
        result_rows=reported * (ROWS_A_YEAR + HIV_ROWS_A_YEAR * hiv.is_on(tables)) + OTHER_ROWS,
    )


def least_people(tables: Tables) -> int:
    """The fewest people that a named size should have: more where the targets make HPV rare."""
    rows = [row for row in tables[PREVALENCE_TARGETS] if row.text("types") == "high_risk"]
    middles = [(row.number("low") + row.number("high")) / 2 for row in rows]
    return PEOPLE_WHERE_RARE if middles and fmean(middles) < RARE_PREVALENCE else 0


def shared_work(scenario: Tables, reference: Tables) -> float:
    """The share of a scenario's years that the reference's run simulates for it.

    Programmes, ART and prices are taken to leave the years up to the end of the fit as they are.
    """
    apart = {*apart_from_fit(scenario)} & {*apart_from_fit(reference)} | {hiv.ART, hiv.ART_COVERAGE}
    if any(table != reference[table.spec] for table in scenario if table.spec not in apart):
        return 0
    burn_in, first = scenario.number("burn_in_years"), scenario.number("first_year")
    shared = burn_in + hiv.last_year_fitted(scenario) + 1 - first
    return shared / max(shared, burn_in + scenario.number("years"))


SIZING = Sizing(
    size_of=lambda tables: Size(*(int(tables.number(name)) for name in Size._fields)),
    values_for=lambda _, size: {k: v for k, v in size._asdict().items() if v is not None},
    set_cost=set_cost,
    is_random=lambda _: True,
    shared_work=shared_work,
    default_sets=10,
    presets=RUN_SIZES,
    least_people=least_people,
    noise_label="standardised cancer incidence over the fit window",
)
