"""From the tables of each scenario to its tidy table of outcomes."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from numpy.random import SeedSequence

from stagesim_gui.models.art_policy import measures
from stagesim_gui.models.art_policy.cohort import Projection, project
from stagesim_gui.models.art_policy.outcomes import MICROSIMULATION, RUNNING_TOTALS
from stagesim_gui.models.art_policy.sizing import simulates_individuals
from stagesim_gui.models.art_policy.structure import BANDS, SEXES, Counts
from stagesim_gui.models.art_policy.tables.demography import dates
from stagesim_gui.models.art_policy.tables.natural_history import TRANSITIONS
from stagesim_gui.models.economics import Quantities
from stagesim_gui.models.protocol import Checkpoint, SetResult
from stagesim_gui.models.tidy import TidyBuilder, divide
from stagesim_gui.tables.table import Tables


@dataclass(frozen=True)
class _Estimate:
    """One method's results: the cohort calculation's, with no group, or the microsimulation's."""

    group: str | None
    counts: Counts
    steps: measures.Measures


def simulate(
    scenarios: Sequence[Tables], seed: SeedSequence, checkpoint: Checkpoint
) -> list[SetResult]:
    """Runs one set of each scenario, and measures it against the first, which is the reference."""

    def report(done: int, fraction: float) -> None:
        checkpoint((done + fraction) / len(scenarios))

    projections = [project(tables) for tables in scenarios]
    estimates = [_estimates(each, seed, partial(report, i)) for i, each in enumerate(projections)]
    return [
        _result(each, own, estimates[0]) for each, own in zip(projections, estimates, strict=True)
    ]


def _estimates(
    projection: Projection, seed: SeedSequence, checkpoint: Checkpoint
) -> list[_Estimate]:
    counts: dict[str | None, Counts] = {None: projection.counts}
    if simulates_individuals(projection.tables):
        # Only now, since numba takes seconds to load and the cohort calculation does without it.
        from stagesim_gui.models.art_policy.microsimulation import microsimulate

        counts[MICROSIMULATION] = microsimulate(projection, seed, checkpoint)
    return [
        _Estimate(g, each, measures.step_measures(projection, each)) for g, each in counts.items()
    ]


def _result(projection: Projection, own: list[_Estimate], reference: list[_Estimate]) -> SetResult:
    tables, tidy = projection.tables, TidyBuilder()
    for estimate, of_reference in zip(own, reference, strict=True):
        _add_totals(tidy, dates(tables), estimate)
        _add_comparison(tidy, tables, estimate, of_reference)
    _add_by_sex_and_age(tidy, dates(tables), projection.counts)
    _add_inputs(tidy, projection)
    last_prevalence = measures.stock_measures(own[-1].counts.stocks[-1].sum(axis=(0, 1)))
    return SetResult(
        tidy.frame(),
        person_years=float(own[-1].steps["person_years"].sum()),
        noise_gauge=float(last_prevalence["hiv_prevalence"]),
        quantities=_quantities(tables, own[0]),
    )


def _quantities(tables: Tables, cohort: _Estimate) -> Quantities:
    year = int(tables.number("policy_year"))
    first = dates(tables).index(year)
    amounts = {name: cohort.steps[name] for name in ("cost", "person_years")}
    amounts["years_on_art"] = measures.years_on_art(cohort.counts)
    if tables.text("recent_art_cost"):
        amounts["cost"] = tables.number("recent_art_cost") * amounts["years_on_art"]
    return Quantities(year, {name: values[first:] for name, values in amounts.items()})


def _add_totals(tidy: TidyBuilder, years: range, estimate: _Estimate) -> None:
    for name, values in measures.stock_measures(estimate.counts.stocks.sum(axis=(1, 2))).items():
        tidy.add(name, values, years=years, group=estimate.group)
    for name, values in estimate.steps.items():
        tidy.add(name, values, years=years[:-1], group=estimate.group)


def _add_by_sex_and_age(tidy: TidyBuilder, years: range, counts: Counts) -> None:
    for index, sex in enumerate(SEXES):
        stocks = counts.stocks[:, index]
        for bands, part in ((None, stocks.sum(axis=1)), (BANDS, stocks)):
            for name, values in measures.stock_measures(part).items():
                tidy.add(name, values, years=years, bands=bands, sex=sex)


def _add_comparison(
    tidy: TidyBuilder, tables: Tables, own: _Estimate, reference: _Estimate
) -> None:
    add, policy_year = partial(tidy.add, group=own.group), tables.number("policy_year")
    gains = measures.cumulative_gains(tables, own.steps, reference.steps)
    for name, values in gains.items():
        add(name, values[-1])
    for name in RUNNING_TOTALS:
        add(f"cumulative_{name}", gains[name], years=[y for y in dates(tables) if y >= policy_year])
    add("recovery_ratio", divide(gains["gdp_gain"][-1], gains["extra_cost"][-1]))
    incidence_ratio = divide(own.steps["incidence"][-1], reference.steps["incidence"][-1])
    add("final_incidence_reduction", 1 - incidence_ratio)
    if own.group is None:  # A mean over only the replicates that break even would mislead.
        add("break_even_year", measures.break_even_year(policy_year, gains["net_benefit"]))


def _add_inputs(tidy: TidyBuilder, projection: Projection) -> None:
    """Adds the transition table that was used, and what became of a survey's rows."""
    transitions, survey = projection.transitions, projection.tables.survey
    tidy.add("printed_table_used", transitions.is_printed)
    for name in ("need", *TRANSITIONS):
        for sex, values in zip(SEXES, getattr(transitions, name), strict=True):
            tidy.add("transition_table", values, bands=BANDS, sex=sex, group=name)
    if survey is not None:
        tidy.add("survey_rows", survey.used_count, group="used")
        for exclusion, count in survey.left_out.items():
            tidy.add("survey_rows", count, group=exclusion.name)
