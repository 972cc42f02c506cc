"""From tables to the tidy table of outcomes."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.language import tr
from stagesim_gui.models.display import Headline
from stagesim_gui.models.hiv_stages.fit_score import fit_data, fit_score, misses_of
from stagesim_gui.models.hiv_stages.outcomes import HEADLINES
from stagesim_gui.models.hiv_stages.parameters import Parameters, build_parameters, r0_by_stage
from stagesim_gui.models.hiv_stages.sizing import last_year
from stagesim_gui.models.hiv_stages.solver import TooStiffError, Trajectory, solve
from stagesim_gui.models.hiv_stages.tables import STAGES, TREATED
from stagesim_gui.models.protocol import SetResult, UnsolvableError
from stagesim_gui.models.tidy import TidyBuilder, divide
from stagesim_gui.tables.problems import InputError
from stagesim_gui.tables.table import Tables


def simulate(tables: Tables) -> SetResult:
    """Solves one scenario, and gives all its outcomes."""
    p, tidy = build_parameters(tables), TidyBuilder()
    years = range(int(p.start_year), last_year(tables) + 1)
    milestones = [tables.number("cumulative_from_year"), tables.number("report_year")]
    data = fit_data(tables)
    times = np.concatenate([years, milestones, data.years])
    is_treated = math.isfinite(p.art_start_year)
    course = _solved(tables, p, times)
    untreated = _solved(tables, _untreated(p), times) if is_treated else course
    sources = (*STAGES, TREATED) if is_treated else STAGES
    _add_yearly(tidy, tables, course, years, sources)
    _add_cumulative(tidy, tables, course, years, sources)
    parts = r0_by_stage(p)
    tidy.add("r0", parts.sum())
    for stage, part in zip(STAGES, parts, strict=True):
        tidy.add("r0", part, group=stage)
    if len(data.years):
        for name, value in zip(
            ("fit_score", "antenatal_offset"), fit_score(data, p, untreated), strict=True
        ):
            tidy.add(name, value)
    people = course.group_populations.sum(axis=1) * tables.number("population")
    shown = course.times <= years[-1]
    person_years = float(np.trapezoid(people[shown], course.times[shown]))
    return SetResult(tidy.frame(), person_years=person_years)


def quick_figures(tables: Tables, figures: Sequence[Headline]) -> list[float] | None:
    """Gives figures without building the whole table, or None if any needs that.

    It can give the headline shares, and overall prevalence in given years.
    """
    shares = HEADLINES[: len(STAGES)]
    years = [f.year for f in figures if f.outcome == "hiv_prevalence" and f.year and not f.where]
    if len(years) + sum(figure in shares for figure in figures) < len(figures):
        return None
    first, last = tables.number("cumulative_from_year"), tables.number("report_year")
    course = _solved(tables, build_parameters(tables), np.array([first, last, *years]))
    by_source = _shares(course.infections[(course.times > first) & (course.times <= last)].sum(0))
    prevalence = dict(zip(course.times.tolist(), course.prevalence, strict=True))
    return [by_source[shares.index(f)] if f in shares else prevalence[f.year] for f in figures]


def score_and_misses(tables: Tables) -> tuple[float, Floats]:
    """The fit score without treatment, and each observation's miss in standard errors.

    Raises InputError if there are no data.
    """
    p, data = build_parameters(tables), fit_data(tables)
    if not len(data.years):
        raise InputError(
            tr("There is nothing to fit to. Mark some observations as in the fit score.")
        )
    untreated = _solved(tables, _untreated(p), data.years)
    return fit_score(data, p, untreated)[0], misses_of(data, untreated)[0]


def _untreated(p: Parameters) -> Parameters:
    return replace(p, art_start_year=math.inf)


def _solved(tables: Tables, p: Parameters, times: Floats) -> Trajectory:
    try:
        return solve(p, times)
    except TooStiffError:
        raise UnsolvableError(_too_stiff(p), tables) from None


def _too_stiff(p: Parameters) -> str:
    """The message for equations that cannot be solved, which names the fastest rate."""
    stage_names = (*(f"duration_{stage}" for stage in STAGES), "art_survival")
    rates = {
        "partner_rates": p.partners_a_year.max(),
        "active_lifespan": p.exit_rate,
        **dict(zip(stage_names, p.stage_exit_rates, strict=True)),
    }
    if math.isfinite(p.art_start_year):
        rates |= dict(zip(("art_rate_latent", "art_rate_late"), p.art_uptake_rates, strict=True))
    name, rate = max(rates.items(), key=lambda pair: pair[1])
    return tr(
        "the solver cannot hold its accuracy at rates this extreme, so it gives no answer. The "
        "fastest comes from {name}: {rate:.3g} a year",
        name=name,
        rate=rate,
    )


def _shares(by_source: Floats) -> Floats:
    return divide(by_source, by_source.sum(axis=-1, keepdims=True))


def _add_yearly(
    tidy: TidyBuilder, tables: Tables, course: Trajectory, years: range, sources: tuple[str, ...]
) -> None:
    at = np.searchsorted(course.times, years)
    infected, new = course.infected[at].sum(axis=1), course.infection_rate[at]
    tidy.add("hiv_prevalence", course.prevalence[at], years=years)
    for index, prevalence in enumerate(course.group_prevalence[at].T, 1):
        tidy.add("hiv_prevalence", prevalence, years=years, group=f"group_{index}")
    incidence = divide(new.sum(axis=1), course.susceptible[at].sum(axis=(1, 2)))
    tidy.add("hiv_incidence", 100 * incidence, years=years)
    for source, share in zip(sources, _shares(new).T, strict=False):
        tidy.add("instantaneous_share", share, years=years, group=source)
    people = course.group_populations[at].sum(axis=1) * tables.number("population")
    tidy.add("population", people, years=years)
    tidy.add("art_coverage", _shares(infected)[:, -1], years=years)


def _add_cumulative(
    tidy: TidyBuilder, tables: Tables, course: Trajectory, years: range, sources: tuple[str, ...]
) -> None:
    """Adds the running totals by year, and those of the report year as rows with no year."""
    first, people = tables.number("cumulative_from_year"), tables.number("population")
    counts = course.times > first
    infections = np.cumsum(course.infections * counts[:, None], axis=0)
    deaths = np.cumsum(course.hiv_deaths * counts)
    later = [year for year in years if year > first]
    for labels, times in ((later, later), (None, [int(tables.number("report_year"))])):
        at = np.searchsorted(course.times, times)
        for source, share in zip(sources, _shares(infections[at]).T, strict=False):
            tidy.add("cumulative_share", share, years=labels, group=source)
        tidy.add("cumulative_infections", infections[at].sum(axis=1) * people, years=labels)
        tidy.add("cumulative_hiv_deaths", deaths[at] * people, years=labels)
