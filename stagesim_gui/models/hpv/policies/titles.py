"""A scenario's title, made from its tables."""

import math
import re
from collections.abc import Iterator

from stagesim_gui.language import capitalised, tr
from stagesim_gui.models.hpv.parameters import hiv, vaccines
from stagesim_gui.models.hpv.parameters import screening_programmes as screening
from stagesim_gui.models.hpv.policies.phrases import ages_text, doses_text, rounds_text, share_text
from stagesim_gui.models.hpv.policies.programmes import (
    Programme,
    Programmes,
    filled_in,
    programmes_of,
)
from stagesim_gui.models.hpv.policies.reading import WHO_OF
from stagesim_gui.models.hpv.policies.values import ALL_WOMEN, FIRST_YEAR, Vaccination
from stagesim_gui.tables.table import Tables

_WHO_GOALS = "who_90_70_90"
_OWN_NAMES = re.compile(
    rf"baseline|current_programme|{_WHO_GOALS}|one_dose(_lifelong|_low_price)?"
    r"|girls_(boys_80|80(_catch_up)?)"
    r"|(art_frozen|universal_art|screen_hiv)(_girls_80)?|best_buy|(policy|package)_\d+"
)


def title(name: str, tables: Tables, base: Tables) -> str:
    """The title of a scenario that StageSim named. No text for one that the user named."""
    if not _OWN_NAMES.fullmatch(name):
        return ""
    if name == _WHO_GOALS and _has_whos_goals(programmes_of(tables)):
        return tr("WHO 90-70-90 goals")
    return title_of(tables, base)


def title_of(tables: Tables, base: Tables) -> str:
    """What the tables do, in a line: each programme's coverage and what it gives."""
    found = programmes_of(tables)
    parts = [
        *_current(found, tables),
        *_vaccination(found.vaccination, tables),
        *map(_screening, found.screening),
        *(
            tr("{share} of cancers treated", share=share_text(row.number("treated")))
            for row in found.cancer_treatment[-1:]
        ),
        *_art(tables, base),
    ]
    return capitalised(" + ".join(parts) or tr("no vaccination"))


def _has_whos_goals(found: Programmes) -> bool:
    goals = (
        # Coverage that is already above the goal stays there.
        [
            (p.goal == max(0.9, p.years[0].number("coverage")), p.row.text("sex"))
            for p in found.vaccination
        ],
        [(p.goal, p.ages, p.years[-1].number("treated")) for p in found.screening],
        [row.number("treated") for row in found.cancer_treatment[-1:]],
    )
    return goals == ([(True, "female")], [(0.7, (35, 45), 0.9)], [0.9])


def _current(found: Programmes, tables: Tables) -> Iterator[str]:
    if not found.current:
        if found.has_past and not found.vaccination:
            yield tr("vaccination stops")
    elif math.isnan(found.current_ends):
        yield ", ".join([tr("current programme"), *_short_protection(found.current, tables)])
    elif not found.vaccination:
        yield tr("current programme until {year:g}", year=found.current_ends)
    elif not any(
        _short_protection(found.vaccination, tables)
    ):  # Or the new programme's words say it.
        for text in _short_protection(found.current, tables):
            yield tr("{text} until {year:g}", text=text, year=found.current_ends)


def _vaccination(programmes: list[Programme], tables: Tables) -> Iterator[str]:
    """A catch-up with the routine course is named as part of that programme."""

    def course(programme: Programme) -> list[str]:
        return [programme.row.text(name) for name in ("sex", "vaccine", "doses")]

    routine = [each for each in programmes if not each.is_campaign]
    for each in programmes:
        if each.is_campaign and course(each) in map(course, routine):
            continue
        catch_ups = (
            tr("catch-up to {age:g}", age=other.ages[1])
            for other in programmes
            if other.is_campaign and not each.is_campaign and course(other) == course(each)
        )
        yield ", ".join([_reach(each), _course(each, tables), *catch_ups, *_dates(each)])


def _reach(programme: Programme) -> str:
    who = tr(WHO_OF[programme.row.text("sex")])
    if programme.ages != (Vaccination.age, Vaccination.age):
        who = tr("{who} aged {ages}", who=who, ages=ages_text(programme))
    return tr("{share} of {who}", share=share_text(programme.goal), who=who)


def _course(programme: Programme, tables: Tables) -> str:
    years = vaccines.protection_of(tables, programme.row.text("doses")).years
    if math.isinf(years):
        return doses_text(programme)
    return tr("{doses} lasting {years:g} years", doses=doses_text(programme), years=years)


def _short_protection(programmes: list[Programme], tables: Tables) -> Iterator[str]:
    for doses in sorted({each.row.text("doses") for each in programmes}):
        if math.isfinite(years := vaccines.protection_of(tables, doses).years):
            course = tr("one dose") if doses == vaccines.ONE_DOSE else tr("two doses")
            yield tr("{doses} lasting {years:g} years", doses=course, years=years)


def _dates(programme: Programme) -> Iterator[str]:
    if programme.start != FIRST_YEAR:
        yield tr("from {year:g}", year=programme.start)
    if programme.row.text("last_year"):
        yield tr("until {year:g}", year=programme.row.number("last_year"))


def _screening(programme: Programme) -> str:
    row = programme.row
    parts = [f"{tr(row.text('test'))} {share_text(programme.goal)} {rounds_text(programme)}"]
    if row.text("women") not in ("", ALL_WOMEN):
        parts.append(tr("women {status}", status=tr(row.text("women"))))
    if row.text("treatment") in screening.LATER_TREATMENTS:
        parts.append(tr("treated later"))
    return ", ".join([*parts, *_dates(programme)])


def _art(tables: Tables, base: Tables) -> Iterator[str]:
    if tables.text("art_frozen_from") not in ("", base.text("art_frozen_from")):
        yield tr("ART frozen")
    rows = filled_in(tables[hiv.ART_COVERAGE]).rows
    if rows and tables[hiv.ART_COVERAGE] != base[hiv.ART_COVERAGE]:
        last = max(rows, key=lambda row: row.number("year"))
        yield tr("ART for {share}", share=share_text(last.number("coverage")))
