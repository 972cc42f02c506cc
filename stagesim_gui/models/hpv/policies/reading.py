"""From a scenario's tables back to a policy as plain values."""

from typing import Any

from stagesim_gui.models.hpv.parameters import screening_programmes as screening
from stagesim_gui.models.hpv.parameters import vaccination, vaccines
from stagesim_gui.models.hpv.policies.programmes import Programme, programmes_of
from stagesim_gui.models.hpv.policies.values import (
    ALL_WOMEN,
    SEX_OF,
    Policy,
    ScaleUp,
    Screening,
    Vaccination,
)
from stagesim_gui.tables.table import Row, Tables

WHO_OF = {sex: who for who, sex in SEX_OF.items()}


def policy_of(tables: Tables, base: Tables) -> Policy:
    """The policy nearest to what a scenario adds to the base tables.

    Tables can say more than a policy, such as two screening programmes. The first then stands.
    """
    found = programmes_of(tables)
    given = [p for p in found.vaccination if p.row.key not in base[vaccination.PROGRAMMES].position]
    rounds = [p for p in found.screening if p.row.key not in base[screening.PROGRAMMES].position]
    treated = [] if base[screening.CANCER_TREATMENT].rows else found.cancer_treatment
    return Policy(
        _vaccination(given, tables) if given else None,
        _screening(rounds[0]) if rounds else None,
        ScaleUp(**_scale_up(treated, "treated")) if treated else None,
        keeps_vaccinating=bool(found.current or given),
    )


def _scale_up(years: list[Row], column: str) -> dict[str, Any]:
    first, last = years[0], years[-1]
    values = {"start": first.number("year"), "goal": last.cells[column]}
    later = {"by": last.number("year"), "first": first.cells[column]}
    return values if first is last else values | later


def _vaccination(given: list[Programme], tables: Tables) -> Vaccination:
    routine = min(given, key=lambda each: (each.is_campaign, bool(each.row.text("last_year"))))
    campaigns = [each for each in given if each.is_campaign and each is not routine]
    row = routine.row
    return Vaccination(
        **_scale_up(routine.years, "coverage"),
        who=WHO_OF[row.text("sex")],
        age=routine.ages[0],
        vaccine=row.text("vaccine"),
        doses=row.text("doses"),
        catch_up_age=campaigns[0].ages[1] if campaigns else None,
        lasts=vaccines.protection_of(tables, row.text("doses")).years,
        # The current programme's names are needed again for the years before a later start.
        name=row.text("programme").removeprefix("current "),
    )


def _screening(programme: Programme) -> Screening:
    row = programme.row
    names = ("test", "first_age", "last_age", "interval", "triage", "lost_before_triage")
    values: dict[str, Any] = {name: row.cells[name] for name in (*names, "treatment")}
    values["treated"] = programme.years[-1].cells["treated"]
    return Screening(
        **_scale_up(programme.years, "coverage"),
        **values,
        women=row.text("women") or ALL_WOMEN,
        name=row.text("programme"),
    )
