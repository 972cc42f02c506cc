"""A scenario's economic outcomes, as they go into the table of results."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import pandas as pd

from stagesim_gui.analysis.economics.charges import Counted
from stagesim_gui.analysis.economics.valuation import Terms, Valuation, against_reference, value
from stagesim_gui.arrays import Floats
from stagesim_gui.models.economics import Economics
from stagesim_gui.models.tidy import TidyBuilder, divide


class Block(NamedTuple):
    """The values of one outcome: by case and, if it is yearly, then by year."""

    part: str
    """Its key in `Economics.outcomes`."""
    values: Floats
    group: str | None = None


def yearly(economics: Economics, own: Valuation, reference: Valuation) -> Iterator[Block]:
    """The undiscounted costs of each year."""
    yield Block("annual_cost", own.annual_total)
    yield Block("budget_impact", own.annual_total - reference.annual_total)
    for heading, annual in own.annual.items() if len(own.annual) > 1 else ():
        yield Block("annual_cost", annual, heading)
        yield Block("budget_impact", annual - reference.annual[heading], heading)
    if economics.has_donor:
        yield Block("government_cost", own.annual_to_government)
        yield Block("government_impact", own.annual_to_government - reference.annual_to_government)


def totals(
    economics: Economics, own: Valuation, reference: Valuation, terms: Terms
) -> Iterator[Block]:
    """The discounted figures of the whole run."""
    (_, extra), (_, gain) = against_reference(economics, [reference, own])
    yield Block("cost", own.cost)
    yield Block("effect", own.effect)
    yield Block("extra_cost", extra)
    yield Block("gain", gain)
    yield Block("ratio", divide(extra, gain))
    yield Block("net_benefit", terms.threshold * gain - extra)


def first_case_rows(economics: Economics, blocks: Iterable[Block], years: range) -> pd.DataFrame:
    """The tidy rows of these blocks, with the values of their first case."""
    tidy = TidyBuilder()
    for part, values, group in blocks:
        in_years = years if values.ndim == 2 else None
        tidy.add(economics.outcomes[part].name, values[0], years=in_years, group=group)
    return tidy.frame()


def rows_of_one_set(economics: Economics, own: Counted, reference: Counted) -> pd.DataFrame:
    """The economic outcomes of a single set, at the prices as they are given."""
    first, second = value(economics, [reference, own])
    whole_run = totals(economics, second, first, Terms.of(reference.tables))
    return first_case_rows(economics, [*yearly(economics, second, first), *whole_run], second.years)
