"""What a reader should be told about the past that scenarios share, and about one dose."""

import math
from collections.abc import Iterator

import numpy as np

from stagesim_gui.language import span, tr
from stagesim_gui.models.hpv.inputs.records import POLICY, Records
from stagesim_gui.models.hpv.inputs.screening import plan_screening
from stagesim_gui.models.hpv.inputs.vaccination import plan_vaccination
from stagesim_gui.models.hpv.parameters import hiv, vaccination, vaccines
from stagesim_gui.models.hpv.parameters.policy_cells import gives_one_dose
from stagesim_gui.models.hpv.policies.programmes import programmes_of
from stagesim_gui.models.protocol import Note
from stagesim_gui.tables.schema import Basis
from stagesim_gui.tables.table import Tables


def programme_notes(tables: Tables, reference: Tables) -> list[Note]:
    """The notes on one scenario's programmes."""
    return [*_different_past(tables, reference), *_past(tables), *_one_dose(tables)]


def past_is_in_fit_window(tables: Tables) -> bool:
    """Whether the vaccination so far began before the end of the fit window."""
    years = vaccination.past_years(tables)
    return bool(years) and years.start < hiv.window_end(tables)


def _different_past(tables: Tables, reference: Tables) -> Iterator[Note]:
    """A warning if programmes differ in the years that are fitted, or before the policies start."""
    if tables is reference:
        return
    start = max(hiv.last_year_fitted(reference) + 1, vaccination.past_years(reference).stop)
    start = max(start, _end_of_current_programme(tables, reference))
    years = range(int(reference.number("first_year") - reference.number("burn_in_years")), start)
    if len(differing := np.flatnonzero(_planned(tables, years) != _planned(reference, years))):
        text = tr(
            "Its vaccination, screening or treatment differs from the reference's already in "
            "{year}. The comparison includes a different past, and not only what is done from "
            "{start}.",
            year=str(years[differing[0]]),
            start=str(start),
        )
        yield Note(text, is_warning=True)


def _end_of_current_programme(*compared: Tables) -> int:
    """The first year in which either does something new, if both go on as today. Otherwise 0."""
    years: list[float] = []
    for found in map(programmes_of, compared):
        if not found.current:
            return 0
        years += [each.start for each in (*found.vaccination, *found.screening)]
        years += [found.current_ends + 1, *(row.number("year") for row in found.cancer_treatment)]
    return int(min(filter(math.isfinite, years), default=0))


def _planned(tables: Tables, years: range) -> Records:
    policies = np.zeros(len(years), POLICY)
    plan_screening(tables, years, policies)
    plan_vaccination(tables, years, policies)
    return policies


def _past(tables: Tables) -> Iterator[Note]:
    years, past = vaccination.past_years(tables), tables[vaccination.PAST]
    if not years:
        return
    text = tr("Every scenario starts from the vaccination of {years}.", years=_span(years))
    assumed = sorted({row.text("year") for row in past if past.shown_basis(row) is Basis.ASSUMED})
    if assumed:
        text += " " + tr("Some of its coverage is assumed in {years}.", years=", ".join(assumed))
    yield Note(text)
    if not vaccination.reaching_anyone(tables):
        yield Note(tr("Vaccination stops in {year}.", year=str(years.stop)))
    if past_is_in_fit_window(tables):
        yield Note(
            tr(
                "Figures over the fit window include the vaccination so far, which calibration "
                "leaves out. Infection in young women may lie a little below the fit."
            )
        )


def _span(years: range) -> str:
    return span(str(years[0]), str(years[-1])) if len(years) > 1 else str(years[0])


def _one_dose(tables: Tables) -> Iterator[Note]:
    if not gives_one_dose(tables):
        return
    years = vaccines.protection_of(tables, vaccines.ONE_DOSE).years
    lasts = (
        tr("One dose is assumed to protect for life.")
        if math.isinf(years)
        else tr("A programme's single dose is assumed to protect for {years:g} years.", years=years)
    )
    yield Note(f"{lasts} {tr('Trials have seen no waning in 12 years.')}", is_prominent=True)
