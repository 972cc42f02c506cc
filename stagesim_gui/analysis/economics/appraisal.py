"""Adds value for money to the results of a run, and does so again when prices change."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd

from stagesim_gui.analysis.economics import frontier, outcomes
from stagesim_gui.analysis.economics.comparison import FEW_CASES, MANY_CASES, Comparison
from stagesim_gui.analysis.economics.information import value_of_information
from stagesim_gui.analysis.economics.price_limits import Limits, price_limits
from stagesim_gui.analysis.economics.valuation import Valuation
from stagesim_gui.analysis.statistics import mean_over_sets
from stagesim_gui.arrays import Floats
from stagesim_gui.project.project import Project
from stagesim_gui.results.results import (
    ACCEPTABILITY_COLUMNS,
    ECONOMICS_COLUMNS,
    INFORMATION_COLUMNS,
    Results,
    empty_frame,
)

THRESHOLD_STEPS = 200
ROUND_NUMBERS = (1, 2, 5, 10)


def with_economics(results: Results) -> Results:
    """The results with their economic outcomes and tables made anew from their quantities."""
    if results.project.model.economics is None or not results.quantities:
        return results
    comparison = Comparison.of(results)
    names = [outcome.name for outcome in comparison.economics.outcomes.values()]
    kept = results.table[~results.table["outcome"].isin(names)]
    table = pd.concat([kept, _tidy_rows(comparison)[kept.columns]], ignore_index=True)
    by_scenario = np.argsort(pd.factorize(table["scenario"])[0], kind="stable")
    economics, acceptability, information = _tables(comparison)
    return replace(
        results,
        table=table.take(by_scenario).reset_index(drop=True),
        economics=economics,
        acceptability=acceptability,
        value_of_information=information,
    )


def needs_only_repricing(results: Results, project: Project) -> bool:
    """Whether the project differs from the one that was run, but not in what is simulated."""
    return (
        bool(results.quantities)
        and not project.problems
        and project.digest != results.project.digest
        and project.simulation_digest == results.project.simulation_digest
    )


def reprice(results: Results, project: Project) -> Results:
    """The results at the prices of `project`, without simulating again.

    They are what a run of it would give, provided that `needs_only_repricing` holds.
    """
    record = replace(results.record, input_digest=project.digest)
    return with_economics(replace(results, project=project, record=record))


def _tidy_rows(comparison: Comparison) -> pd.DataFrame:
    """The economic outcomes as rows of the results table."""
    economics = comparison.economics
    totals = partial(outcomes.totals, economics, terms=comparison.terms)
    parts = (
        _rows(comparison, partial(outcomes.yearly, economics), FEW_CASES),
        _rows(comparison, totals, MANY_CASES),
    )
    rows = pd.concat(parts, ignore_index=True)
    rows.loc[rows["outcome"] == economics.outcomes["ratio"].name, "value"] = (
        comparison.cost_per_gain
    )
    rows["unit"] = rows["outcome"].map({o.name: o.unit for o in economics.outcomes.values()})
    return pd.DataFrame(rows.dropna(subset="value"))


def _rows(
    comparison: Comparison,
    blocks_of: Callable[[Valuation, Valuation], Iterable[outcomes.Block]],
    cases: int,
) -> pd.DataFrame:
    """Every scenario's rows of some outcomes: means at given prices, and bands at drawn ones."""

    def side_by_side(valuations: list[Valuation]) -> Floats:
        return np.column_stack([b.values for v in valuations for b in blocks_of(v, valuations[0])])

    first, names = comparison.valuations[0], [*comparison.counted]
    labels = outcomes.first_case_rows(comparison.economics, blocks_of(first, first), first.years)
    rows = pd.concat([labels] * len(names), ignore_index=True)
    rows["scenario"] = pd.array(names, dtype="str").repeat(len(labels))
    rows["value"] = mean_over_sets(side_by_side(comparison.valuations))
    rows["low"], rows["high"] = _band(comparison, side_by_side(comparison.drawn(cases)).T)
    return rows


def _band(comparison: Comparison, values: Floats) -> Floats:
    """The two ends of the band of each row of values, over the cases in which it is defined."""
    ordered = np.sort(values, axis=1)  # NaN comes last. This is far quicker than `np.nanquantile`.
    last = np.maximum(np.isfinite(ordered).sum(axis=1) - 1, 0)
    places = np.multiply.outer(comparison.project.model.sizing.band, last)
    below, above = (
        ordered[np.arange(len(last)), f(places).astype(int)] for f in (np.floor, np.ceil)
    )
    return np.asarray(below + (above - below) * (places % 1))


def _tables(comparison: Comparison) -> tuple[pd.DataFrame, ...]:
    """The tables of value for money, of acceptability and of the value of information."""
    if not comparison.is_complete:
        return tuple(
            map(empty_frame, (ECONOMICS_COLUMNS, ACCEPTABILITY_COLUMNS, INFORMATION_COLUMNS))
        )
    table, threshold = _value_for_money(comparison), comparison.terms.threshold
    thresholds = np.linspace(0, _highest_threshold(threshold, table), THRESHOLD_STEPS + 1)
    with_own = np.union1d(thresholds.round(9), np.nan_to_num([threshold]))
    return table, _acceptability(comparison, thresholds), value_of_information(comparison, with_own)


def _value_for_money(comparison: Comparison) -> pd.DataFrame:
    """The table `Results.economics`, with a row for each scenario."""
    valuations, threshold = comparison.valuations, comparison.terms.threshold
    to_government = np.array([each.government_cost for each in valuations])
    columns: dict[str, object] = {
        "scenario": [*comparison.counted],
        "cost": [each.cost.mean() for each in valuations],
        "effect": [each.effect.mean() for each in valuations],
        "cost_per_gain": comparison.cost_per_gain,
        "government_extra_cost": (to_government - to_government[0]).mean(axis=1),
        "chance_best": np.nan
        if np.isnan(threshold)
        else frontier.chances_of_being_best(*comparison.by_case, np.array([threshold]))[0],
    }
    given, drawn = ((c, g, threshold * g - c) for c, g in (comparison.by_set, comparison.by_case))
    for name, by_set, by_case in zip(
        ("extra_cost", "gain", "net_benefit"), given, drawn, strict=True
    ):
        columns[name] = mean_over_sets(by_set.T)
        columns[f"{name}_low"], columns[f"{name}_high"] = _band(comparison, by_case)
    limits = pd.DataFrame(price_limits(comparison), columns=Limits._fields)
    table = pd.DataFrame(columns | _standings(comparison)).join(limits.astype({"product": "str"}))
    return table[ECONOMICS_COLUMNS]


def _standings(comparison: Comparison) -> dict[str, object]:
    names = [*comparison.counted]
    standings = frontier.standings(*np.mean(comparison.by_set, axis=2).tolist())
    others = (each.compared_with for each in standings)
    return {
        "status": [each.status.value for each in standings],
        "compared_with": pd.array([None if i is None else names[i] for i in others], "str"),
        "icer": [each.icer for each in standings],
    }


def _acceptability(comparison: Comparison, thresholds: Floats) -> pd.DataFrame:
    """Each scenario's chance of being the best value, at each threshold."""
    columns = (
        pd.array([*comparison.counted], dtype="str").repeat(len(thresholds)),
        np.tile(thresholds, len(comparison.counted)),
        frontier.chances_of_being_best(*comparison.by_case, thresholds).T.ravel(),
    )
    return pd.DataFrame(dict(zip(ACCEPTABILITY_COLUMNS, columns, strict=True)))


def _highest_threshold(threshold: float, table: pd.DataFrame) -> float:
    """The end of the range of thresholds.

    It is a round number, at least twice the project's threshold or, with none, twice the highest
    ICER.
    """
    least = 2 * next(float(each) for each in (threshold, table["icer"].max(), 1) if each > 0)
    power = 10 ** np.floor(np.log10(least))
    return float(next(n * power for n in ROUND_NUMBERS if n * power >= least))
