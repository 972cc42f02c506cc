"""A run's value for money, in words and as a table of text."""

import math
from collections.abc import Hashable, Mapping
from typing import Any

from stagesim_gui.analysis.economics.frontier import Status
from stagesim_gui.analysis.economics.valuation import Terms
from stagesim_gui.analysis.headlines import range_text, rounded
from stagesim_gui.language import capitalised, localised, tr
from stagesim_gui.models.display import FRACTION
from stagesim_gui.models.economics import Economics
from stagesim_gui.results.results import Results

Record = Mapping[Hashable, Any]
TextTable = tuple[list[str], list[list[str]]]
"""The headings, and the rows."""


def why_there_is_none(results: Results) -> str:
    """A sentence on why the results have no value for money. Empty if they have."""
    economics = results.project.model.economics
    if not results.economics.empty:
        return ""
    if economics is None:
        return tr("This model reports no costs.")
    if not results.quantities:
        return tr(
            "These results hold nothing to put a price on. Run again, over the years counted."
        )
    missing = {
        run.tables.table_of_parameter[cost.price].spec.row_label((cost.price,)): None
        for name, run in results.runs.items()
        for cost in economics.costs_of(results.quantities[name])
        if cost.price and not run.tables.text(cost.price)
        if results.quantities[name].amounts[cost.quantity].any()
    }
    if missing:
        return tr("Give these prices on the Costs tab: {prices}.", prices=tr("; ").join(missing))
    return tr("Value for money needs a scenario to compare with the reference.")


def _declared(results: Results) -> tuple[Economics, Terms]:
    assert results.project.model.economics is not None
    return results.project.model.economics, Terms.of(results.reference.tables)


def verdict(results: Results) -> str:
    """Which scenario is the best value at the threshold, in words.

    The results must have economics.
    """
    (economics, terms), table = _declared(results), results.economics
    if math.isnan(terms.threshold):
        return tr("Give a threshold on the Costs tab, to see which scenario is the best value.")
    best = table.to_dict("records")[int(table["net_benefit"].argmax())]
    text = tr(
        "At US$ {threshold:,.10g} per {gain}, {scenario} is the best value of the {count} "
        "scenarios that were run.",
        threshold=terms.threshold,
        gain=tr(economics.effect.one_gain),
        scenario=results.project.quoted_title(best["scenario"]),
        count=len(table),
    )
    if results.record.sets > 1:
        sets, chance = results.record.sets, best["chance_best"]
        text += " " + tr("It is best in {chance:.0%} of {sets} sets.", chance=chance, sets=sets)
    return text


def method(results: Results) -> str:
    """A paragraph on how costs and effects were discounted and compared."""
    economics, terms = _declared(results)
    first_year = results.quantities[results.reference.name].first_year
    costs, effects = (
        localised(f"{100 * r:.4g}%") for r in (terms.discount_rate, terms.effects_discount_rate)
    )
    return tr(
        "From {first_year}, costs are discounted at {costs} a year and {label} at {effects}. "
        "Differences are from {name}. An ICER is against the next cheapest scenario on the "
        "frontier. {caveat}",
        first_year=first_year,
        costs=costs,
        label=tr(economics.effect.label),
        effects=effects,
        name=results.project.quoted_title(results.reference.name),
        caveat=tr(economics.caveat),
    )


def _with_range(row: Record, name: str) -> str:
    band = range_text(row[f"{name}_low"], row[f"{name}_high"], "")
    return _amount(row[name]) + (f" ({band})" if band else "")


def with_ranges_below(row: list[str]) -> list[str]:
    """A row of a text table, with each range moved to a line under its value."""
    return [row[0], *(cell.replace(" (", "\n(") for cell in row[1:])]


def _amount(value: float) -> str:
    return "" if math.isnan(value) else rounded(value)


def _standing(row: Record) -> str:
    if row["status"] == Status.DOMINATED:
        return tr("Dominated by {compared_with}", compared_with=row["compared_with"])
    if row["status"] == Status.EXTENDEDLY_DOMINATED:
        return tr("Extendedly dominated")
    return tr("Cheapest") if math.isnan(row["icer"]) else rounded(row["icer"])


def _cheapest_first(results: Results) -> list[Record]:
    """The rows of value for money, with titles in place of the scenarios' names."""
    rows = results.economics.sort_values("extra_cost", kind="stable").to_dict("records")
    title_of = results.project.title_of
    return [row | {n: title_of(row[n]) for n in ("scenario", "compared_with")} for row in rows]


def comparison_table(results: Results) -> TextTable:
    """Each scenario's ICER, cost per gain, extra cost and gain, the cheapest first."""
    effect = _declared(results)[0].effect
    headings = [tr("Scenario"), tr("ICER, US$"), tr("Per {gain}, US$", gain=tr(effect.one_gain))]
    return [*headings, tr("Extra cost, US$"), capitalised(tr(effect.gains))], [
        [
            row["scenario"],
            _standing(row),
            _amount(row["cost_per_gain"]),
            *(_with_range(row, name) for name in ("extra_cost", "gain")),
        ]
        for row in _cheapest_first(results)
    ]


def threshold_table(results: Results) -> TextTable:
    """Each scenario's net benefit, chance of being best and any break-even prices.

    It has no rows if there is no threshold.
    """
    economics, terms = _declared(results)
    headings = [tr("Scenario"), tr("Net benefit, US$"), tr("Best in sets")]
    if economics.negotiable is not None:
        headings += [tr("Break-even price, US$"), tr("Best up to, US$")]
    rows = [
        [
            row["scenario"],
            _with_range(row, "net_benefit"),
            rounded(row["chance_best"], FRACTION),
            tr("Not even if free")
            if row["break_even_price"] < 0
            else _amount(row["break_even_price"]),
            _amount(row["best_up_to_price"]),
        ][: len(headings)]
        for row in _cheapest_first(results)
    ]
    return headings, [] if math.isnan(terms.threshold) else rows


def threshold_help(results: Results) -> str:
    """A few sentences that explain the columns of `threshold_table`."""
    negotiable = _declared(results)[0].negotiable
    text = tr("Net benefit is the gain, valued at the threshold, less the extra cost.")
    if negotiable is None or negotiable.price is None:
        return text
    table = results.project.tables.table_of_parameter[negotiable.price]
    price = table.spec.row_label((negotiable.price,))
    return f"{text} " + (
        tr(
            "The prices are those of '{price}' on the Costs tab. Above the first, a scenario is "
            "worse value than the reference. Above the second, it is no longer the best of all.",
            price=price,
        )
    )
