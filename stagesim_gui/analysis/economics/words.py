"""A run's value for money, in words and as a table of text."""

import math
from collections.abc import Hashable, Iterator, Mapping
from typing import Any

import pandas as pd

from stagesim_gui.analysis.economics.comparison import Comparison
from stagesim_gui.analysis.economics.doubt import Estimate
from stagesim_gui.analysis.economics.frontier import Status
from stagesim_gui.analysis.economics.valuation import Terms
from stagesim_gui.analysis.headlines import range_text, rounded, trade_text
from stagesim_gui.language import capitalised, localised, titled, tr
from stagesim_gui.models.economics import DRAW_PRICES, PRICE_YEAR, THRESHOLD, Economics
from stagesim_gui.results.results import Results
from stagesim_gui.tables.address import find_cell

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
    charges = Comparison.of(results).charges
    missing = _labels(results, [c.price for c in charges if math.isnan(c.price.value)])
    if missing:
        return tr("Give these prices on the Costs tab: {prices}.", prices=missing)
    return tr("Value for money needs a scenario to compare with the reference.")


def _labels(results: Results, prices: list[Estimate]) -> str:
    """The names of these prices as the Costs tab has them, each once."""

    def label(address: str) -> str:
        table, index, _ = find_cell(results.project.tables, address)
        row = table.spec.row_label(table.rows[index].key)
        return row if table.spec.parameters else titled(tr(table.spec.title), row)

    return tr("; ").join(map(label, dict.fromkeys(each.address for each in prices)))


def _declared(results: Results) -> tuple[Economics, Terms]:
    assert results.project.model.economics is not None
    return results.project.model.economics, Terms.of(results.reference.tables)


def _choices(results: Results) -> pd.DataFrame:
    """The rows of value for money, without those of benchmarks, which nobody could choose."""
    stakes, table = results.project.model.stakes, results.economics
    applied = (results.project.applied[name] for name in table["scenario"])
    is_choice = [stakes is None or not stakes.is_benchmark(each.tables) for each in applied]
    return table.loc[is_choice].reset_index(drop=True) if any(is_choice) else table


def verdict(results: Results) -> str:
    """Which scenario is the best value at the threshold, in words.

    The results must have economics.
    """
    (economics, terms), table = _declared(results), _choices(results)
    if math.isnan(terms.threshold):
        return tr("Give a threshold on the Costs tab, to see which scenario is the best value.")
    best = table.to_dict("records")[int(table["net_benefit"].argmax())]
    text = tr(
        "At US$ {threshold:,.10g} per {gain}, {scenario} is the best value of the {count} "
        "scenarios that were run.",
        threshold=terms.threshold,
        gain=tr(economics.effect.one_gain),
        scenario=results.project.quoted_title(best["scenario"]),
        count=len(results.economics),
    )
    if len(table) < len(results.economics):
        text += " " + tr("A benchmark is shown for comparison, and is never recommended.")
    if best["net_benefit"] < results.economics["net_benefit"].max():
        return text  # Its chance is against the benchmark too.
    # Scenarios with the very same results share their chance, but are one choice.
    chance = table["chance_best"][table["net_benefit"] == best["net_benefit"]].sum()
    if Comparison.of(results).topics_in_doubt:
        text += " " + tr(
            "With prices in doubt, its chance of being so is {chance}.", chance=_chance(chance)
        )
    elif results.record.sets > 1:
        sets = results.record.sets
        text += " " + tr("It is best in {chance:.0%} of {sets} sets.", chance=chance, sets=sets)
    return text


def method(results: Results) -> str:
    """A paragraph on how costs and effects were discounted and compared."""
    economics, terms = _declared(results)
    first_year = results.quantities[results.reference.name].first_year
    costs, effects = (
        localised(f"{100 * r:.4g}%") for r in (terms.discount_rate, terms.effects_discount_rate)
    )
    discounting = tr(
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
    return " ".join([discounting, *_about_prices(results)])


def _about_prices(results: Results) -> Iterator[str]:
    """Sentences on the year of the prices, on their ranges and on who pays."""
    tables, comparison = results.reference.tables, Comparison.of(results)
    if PRICE_YEAR.name in tables.table_of_parameter and (year := tables.text(PRICE_YEAR.name)):
        yield tr("Money is in US dollars of {year}.", year=year)
    if comparison.topics_in_doubt:
        yield tr("Ranges and chances draw the prices from their ranges.")
    elif DRAW_PRICES.name in tables.table_of_parameter and not comparison.terms.draws_prices:
        yield tr(
            "Prices are taken as known, since '{label}' is off on the Costs tab.",
            label=tr(DRAW_PRICES.label),
        )
    prices = [each.price for each in comparison.charges if comparison.terms.draws_prices]
    if outside := _labels(results, [p for p in prices if p.low < p.high and not p.is_in_doubt]):
        yield tr(
            "These are not inside their ranges, so are taken as known: {prices}.", prices=outside
        )
    if donor_pays(results):
        yield tr("Value for money counts what a donor pays, as well as the government's part.")


def donor_pays(results: Results) -> bool:
    """Whether a donor pays part of any scenario's extra cost."""
    table = results.economics
    return bool(((table["extra_cost"] - table["government_extra_cost"]).abs() > 1).any())


def _with_range(row: Record, name: str) -> str:
    band = range_text(row[f"{name}_low"], row[f"{name}_high"], "")
    return _amount(row[name]) + (f" ({band})" if band else "")


def with_ranges_below(row: list[str]) -> list[str]:
    """A row of a text table, with each range moved to a line under its value."""
    return [row[0], *(cell.replace(" (", "\n(") for cell in row[1:])]


def _amount(value: float) -> str:
    return "" if math.isnan(value) else rounded(value)


def _chance(chance: float) -> str:
    """A chance in whole per cent, which never rounds to a certainty."""
    if 0.99 < chance < 1 or 0 < chance < 0.01:
        return localised("> 99%" if chance > 0.5 else "< 1%")
    return localised(f"{chance:.0%}")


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
    """Each scenario's ICER, cost per gain, extra cost and gain, the cheapest first.

    If a donor pays part, the government's extra cost is beside the whole.
    """
    effect, has_donor = _declared(results)[0].effect, donor_pays(results)
    headings = [tr("Scenario"), tr("ICER, US$"), tr("Per {gain}, US$", gain=tr(effect.one_gain))]
    headings += [tr("Extra cost, US$"), *[tr("To the government, US$")] * has_donor]

    def per_gain(row: Record) -> str:
        if row["scenario"] == results.project.title_of(results.reference.name):
            return ""
        return capitalised(trade_text(effect, row["extra_cost"], row["gain"])) or _amount(
            row["cost_per_gain"]
        )

    return [*headings, capitalised(tr(effect.gains))], [
        [
            *(row["scenario"], _standing(row), per_gain(row), _with_range(row, "extra_cost")),
            *[_amount(row["government_extra_cost"])] * has_donor,
            _with_range(row, "gain"),
        ]
        for row in _cheapest_first(results)
    ]


def threshold_table(results: Results) -> TextTable:
    """Each scenario's net monetary benefit, chance of being best and any break-even prices.

    It has no rows if there is no threshold.
    """
    economics, terms = _declared(results)
    headings = [tr("Scenario"), tr("Net monetary benefit, US$"), tr("Chance of being best")]
    if economics.negotiable is not None:
        headings += [tr("Price of"), tr("Break-even price, US$"), tr("Best up to, US$")]
    rows = [
        [
            row["scenario"],
            _with_range(row, "net_benefit"),
            _chance(row["chance_best"]),
            *_price_limits(row),
        ][: len(headings)]
        for row in _cheapest_first(results)
    ]
    return headings, [] if math.isnan(terms.threshold) else rows


def _price_limits(row: Record) -> list[str]:
    """Which price a scenario pays, and its two limits."""
    product, prefix = (row["product"], "product_") if isinstance(row["product"], str) else ("", "")
    even, best = row[f"{prefix}break_even_price"], row[f"{prefix}best_up_to_price"]
    limits = [tr("Not even if free") if even < 0 else _amount(even), _amount(best)]
    return [tr(product) if product else tr("Every vaccine"), *limits] if any(limits) else [""] * 3


def threshold_help(results: Results) -> str:
    """A few sentences that explain `threshold_table`, and say if another threshold would matter."""
    parts = [tr("Net monetary benefit is the gain, valued at the threshold, less the extra cost.")]
    if _declared(results)[0].negotiable is not None:
        parts.append(
            tr(
                "Above the first price of a dose, a scenario is worse value than the reference. "
                "Above the second, it is no longer the best of all. The price moves in every "
                "scenario that shares it."
            )
        )
    return " ".join([*parts, *_at_the_ends_of_the_threshold(results)])


def _at_the_ends_of_the_threshold(results: Results) -> Iterator[str]:
    threshold, table = Estimate.of(results.reference.tables, THRESHOLD), _choices(results)
    if not threshold.is_in_doubt:
        return
    low, middle, high = (
        results.project.quoted_title(
            table["scenario"][(t * table["gain"] - table["extra_cost"]).argmax()]
        )
        for t in (threshold.low, threshold.value, threshold.high)
    )
    ends = {"low": rounded(threshold.low), "high": rounded(threshold.high)}
    if low == middle == high:
        yield tr(
            "The best value is the same over the threshold's range, US$ {low} to {high}.", **ends
        )
    else:
        yield tr(
            "The threshold is in doubt too: the best value is {first} at US$ {low}, and {second} "
            "at US$ {high}.",
            first=low,
            second=high,
            **ends,
        )
