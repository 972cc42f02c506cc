"""A scenario's programmes in sentences, made from its tables."""

import math
from collections.abc import Iterator

from stagesim_gui.language import tr
from stagesim_gui.models.hpv.parameters import screening_programmes as screening
from stagesim_gui.models.hpv.parameters import vaccination, vaccines
from stagesim_gui.models.hpv.policies.phrases import (
    ages_text,
    doses_text,
    listed,
    rounds_text,
    share_text,
)
from stagesim_gui.models.hpv.policies.programmes import Programme, Programmes, programmes_of
from stagesim_gui.models.hpv.policies.reading import WHO_OF
from stagesim_gui.models.hpv.policies.values import ALL_WOMEN
from stagesim_gui.models.hpv.structure import NO_PROCEDURE
from stagesim_gui.tables.table import Row, Tables

TABLES = (
    *(vaccination.PROGRAMMES, vaccination.COVERAGE, vaccines.SCHEDULES, vaccines.CAUTIOUS_CASE),
    *(screening.PROGRAMMES, screening.COVERAGE, screening.CANCER_TREATMENT),
)
"""Those that a description speaks for."""


def description_of(tables: Tables) -> str:
    """A sentence for each programme, and for how long its doses protect."""
    found = programmes_of(tables)
    is_switch = found.has_past and not (found.current and math.isnan(found.current_ends))
    sentences = [
        *_current(found),
        *(_vaccination(each, is_switch and not each.is_campaign) for each in found.vaccination),
        *_protection([*found.current, *found.vaccination], tables),
        *(sentence for each in found.screening for sentence in _screening(each)),
    ]
    if years := found.cancer_treatment:
        start, shares = years[0].number("year"), _shares(years, "treated")
        sentences.append(
            tr("From {year:g}, treat cancers, reaching {shares}.", year=start, shares=shares)
        )
    return " ".join(sentences)


def _current(found: Programmes) -> Iterator[str]:
    if not found.current:
        if found.has_past and not found.vaccination:
            yield tr("Nobody more is vaccinated. Those vaccinated so far keep their protection.")
        return
    courses = tr("; ").join(
        tr(
            "{share} of {who} aged {ages} get {doses}",
            share=share_text(_own_share(each, found.current)),
            who=tr(WHO_OF[each.row.text("sex")]),
            ages=ages_text(each),
            doses=doses_text(each),
        )
        for each in found.current
    )
    if math.isnan(last := found.current_ends):
        yield tr("Today's vaccination goes on: {courses}.", courses=courses)
    else:
        yield tr(
            "Today's vaccination goes on until {year:g}: {courses}.", year=last, courses=courses
        )


def _own_share(programme: Programme, current: list[Programme]) -> float:
    """The coverage of a first dose includes those who have a second."""
    alike = (p.goal for p in current if p.row.text("sex") == programme.row.text("sex"))
    return programme.goal - max((goal for goal in alike if goal < programme.goal), default=0)


def _when(programme: Programme) -> str:
    start, last = programme.start, programme.row.number("last_year")
    if math.isnan(last):
        return tr("From {year:g}", year=start)
    if last == start:
        return tr("In {year:g}", year=start)
    return tr("From {year:g} to {last:g}", year=start, last=last)


def _shares(years: list[Row], column: str) -> str:
    shares = [share_text(row.number(column)) for row in years]
    if len(set(shares)) == 1:
        return shares[0]
    return listed(
        [
            tr("{what} in {year}", what=share, year=row.text("year"))
            for share, row in zip(shares, years, strict=True)
        ]
    )


def _vaccination(programme: Programme, is_switch: bool) -> str:
    words = {
        "when": _when(programme),
        "who": tr(WHO_OF[programme.row.text("sex")]),
        "ages": ages_text(programme),
        "doses": doses_text(programme),
        "shares": _shares(programme.years, "coverage"),
    }
    if is_switch:
        return tr("{when}, switch to {doses} for {who} aged {ages}, reaching {shares}.", **words)
    return tr("{when}, give {doses} to {who} aged {ages}, reaching {shares}.", **words)


def _protection(programmes: list[Programme], tables: Tables) -> Iterator[str]:
    for doses in sorted({each.row.text("doses") for each in programmes}):
        efficacy, years, waning = vaccines.protection_of(tables, doses)
        lasts = tr("for life") if math.isinf(years) else tr("for {years:g} years", years=years)
        if math.isfinite(years) and math.isfinite(waning):
            lasts += tr(", then waning at a rate of {rate:g} a year", rate=waning)
        if efficacy != 1:
            lasts += tr(", at {share} of the vaccine's efficacy", share=share_text(efficacy))
        if doses == vaccines.ONE_DOSE:
            yield tr("One dose protects {lasts}.", lasts=lasts)
        else:
            yield tr("Two doses protect {lasts}.", lasts=lasts)


def _screening(programme: Programme) -> Iterator[str]:
    row, status = programme.row, programme.row.text("women")
    yield tr(
        "{when}, screen {women} by {test} {rounds}, reaching {shares}.",
        when=_when(programme),
        women=tr("all women")
        if status in ("", ALL_WOMEN)
        else tr("women {status}", status=tr(status)),
        test=tr(row.text("test")),
        rounds=rounds_text(programme),
        shares=_shares(programme.years, "coverage"),
    )
    if row.text("triage") != NO_PROCEDURE:
        yield tr(
            "Triage by {test}, which {share} miss.",
            test=tr(row.text("triage")),
            share=share_text(row.number("lost_before_triage")),
        )
    yield tr(
        "Treat lesions by {treatment}, reaching {shares}.",
        treatment=tr(row.text("treatment")),
        shares=_shares(programme.years, "treated"),
    )
