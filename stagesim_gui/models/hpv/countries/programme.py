"""A country's vaccination so far, and the scenarios that start from it."""

from collections.abc import Iterator

from stagesim_gui.language import tr
from stagesim_gui.models.hpv.countries.draft import Draft, origin
from stagesim_gui.models.hpv.countries.figures import Country
from stagesim_gui.models.hpv.countries.programme_past import (
    LAST_YEAR,
    latest_estimate,
    vaccination_so_far,
)
from stagesim_gui.models.hpv.parameters.costs import VACCINE_PRICES
from stagesim_gui.models.hpv.parameters.policy_cells import CURRENT, going_on, latest_rows
from stagesim_gui.models.hpv.parameters.vaccination import COVERAGE, HANDOVER, PAST, PROGRAMMES
from stagesim_gui.models.hpv.policies.packages import USUAL_PRODUCTS
from stagesim_gui.tables.address import address_of
from stagesim_gui.tables.fields import YES
from stagesim_gui.tables.schema import NOTE, SOURCE, Basis
from stagesim_gui.tables.table import Row

WHO_GOALS, ONE_DOSE, INTRODUCTION = "who_90_70_90", "one_dose_lifelong", "one_dose_low_price"
GOAL_YEAR = 2030


def add_programmes(country: Country, draft: Draft) -> None:
    """Writes the vaccination so far, and adapts the shared scenarios to it."""
    past = vaccination_so_far(country)
    draft.put(PAST.name, (row.cells for row in past))
    draft.set(HANDOVER.name, "vaccinate_cohorts_between", value=YES)
    if today := {row.text("sex"): row for row in latest_rows(past)}:
        draft.add("scenarios", [_listed(CURRENT)])
        changes = [_from_today(row, today["female"]) for row in draft.rows("scenario_changes")]
        draft.put("scenario_changes", changes)
        draft.add("scenario_changes", (c for row in today.values() for c in _going_on(row)))


def add_introduction(_: Country, draft: Draft) -> None:
    """Where there is no programme, adds one dose of the usual product that costs least there.

    The shared scenarios use the dearest product, and alone could make vaccination look poor value.
    """
    if any(row["scenario"] == CURRENT for row in draft.rows("scenarios")):
        return
    prices = {row["product"]: float(row["price"]) for row in draft.rows(VACCINE_PRICES.name)}
    product = {
        address_of(PROGRAMMES, ("routine",), "vaccine"): min(USUAL_PRODUCTS, key=prices.__getitem__)
    }
    draft.add("scenarios", [_listed(INTRODUCTION)])
    draft.add(
        "scenario_changes",
        [
            row | {"scenario": INTRODUCTION, "value": product.get(row["cell"], row["value"])}
            for row in draft.rows("scenario_changes")
            if row["scenario"] == ONE_DOSE
        ],
    )


def _listed(scenario: str) -> dict[str, str]:
    return {"scenario": scenario, **origin(Basis.ASSUMED, "StageSim scenario")}


def _going_on(today: Row) -> Iterator[dict[str, object]]:
    grounds = origin(Basis.ASSUMED, today.text(SOURCE.name), today.text(NOTE.name))
    for cell, value in going_on(today).items():
        yield {"scenario": CURRENT, "cell": cell, "value": value, **grounds}


def _from_today(change: dict[str, str], girls: Row) -> dict[str, object]:
    """A scenario's change. The way to WHO's goal starts at today's coverage, and never falls."""
    cells = [address_of(COVERAGE, ("routine", y), "coverage") for y in (LAST_YEAR + 1, GOAL_YEAR)]
    share = girls.number("first_dose")
    is_on_the_way = change["scenario"] == WHO_GOALS and change["cell"] in cells
    if not is_on_the_way or share <= float(change["value"]):
        return {**change}
    note = "Today's coverage with a first dose"
    return {**change, "value": share, **origin(Basis.ASSUMED, girls.text(SOURCE.name), note)}


def summary(country: Country) -> str:
    """A phrase on the country's programme, in the user's language."""
    for today in country.rows("vaccination_today"):
        if latest := latest_estimate(country):
            return tr(
                "Since {since}; {share:.0%} of girls had a dose in {year}",
                since=today["since"],
                share=latest[1],
                year=str(latest[0]),
            )
        return tr("Since {since}; no estimate of coverage yet", since=today["since"])
    return tr("No national programme")
