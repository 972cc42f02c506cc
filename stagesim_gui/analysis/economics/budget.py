"""What a scenario costs in each year, under each heading, and to each payer."""

import pandas as pd

from stagesim_gui.analysis.economics.charges import Counted
from stagesim_gui.analysis.economics.valuation import value
from stagesim_gui.models.economics import Economics

GOVERNMENT, DONOR = "government", "donor"
BUDGET_COLUMNS = ["year", "heading", "payer", "cost", "extra_cost"]


def budget(economics: Economics, own: Counted, reference: Counted) -> pd.DataFrame:
    """A scenario's undiscounted costs, as means over sets, by `year`, `heading` and `payer`.

    `cost` is its own, and `extra_cost` is that less the reference's. Both are for one year, even
    where a step is longer, and NaN if they need a price that is not given.
    """
    valuations, rows = value(economics, [reference, own]), []
    for heading in valuations[0].headings:
        given = [each.annual_from_donor[heading].mean(axis=0) for each in valuations]
        whole = [each.annual[heading].mean(axis=0) for each in valuations]
        rest = [total - part for total, part in zip(whole, given, strict=True)]
        for payer, (before, costs) in ((GOVERNMENT, rest), (DONOR, given)):
            by_year = zip(valuations[0].years, costs, costs - before, strict=True)
            rows += [(year, heading, payer, cost, extra) for year, cost, extra in by_year]
    frame = pd.DataFrame(rows, columns=BUDGET_COLUMNS)
    return frame.sort_values("year", kind="stable", ignore_index=True)
