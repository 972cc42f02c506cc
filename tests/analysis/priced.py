"""Results of the HPV model made from quantities that are written by hand, with no simulation."""

from dataclasses import replace

import numpy as np

from stagesim_gui.analysis.economics.appraisal import with_economics
from stagesim_gui.models.economics import Quantities
from stagesim_gui.results import results as frames
from stagesim_gui.tables.priors import with_drawn
from tests.helpers import example
from tests.models.hpv.programmes import with_scenarios

FIRST_YEAR, YEARS = 2025, 6
BURDEN = 1e6


def project_with(values=(), known=True, **scenarios):
    """Uganda with these cells and scenarios, no discounting or fitted sets, and no ranges."""
    project = example("hpv/uganda").without_scenarios().without_fitted_sets()
    ends = {
        f"{spec.name}[{row.key[0]}].{end}": None
        for spec in project.model.economics.price_tables
        if spec.has_priors and known
        for row in project.tables[spec]
        for end in ("prior_low", "prior_high")
    }
    project = replace(project, tables=with_drawn(project.tables, ends))
    plain = {"discount_rate": 0, "cost_effectiveness_threshold": 100}
    return with_scenarios(project.with_values(plain | dict(values)), **scenarios)


def between(name, low, high, value=None, table="prices"):
    """The cells that give a price a range, and put it in the middle unless `value` is given."""
    row = f"{table}[{name}]"
    middle = (low + high) / 2 if value is None else value
    return {row: middle, f"{row}.prior_low": low, f"{row}.prior_high": high}


def quantities(economics, sets=1, averted=0, **used):
    """Each amount is by year or by set and year. A single number falls in the last year."""
    amounts = {cost.quantity: np.zeros((sets, YEARS)) for cost in economics.costs}
    for name, amount in used.items():
        amounts[name][:, -1 if np.isscalar(amount) else slice(None)] = amount
    amounts["doses"] = sum(each for name, each in amounts.items() if name.startswith("doses_"))
    amounts["years_not_lived"] = np.zeros((sets, YEARS))
    amounts["years_not_lived"][:, -1] = BURDEN - np.asarray(averted)
    return Quantities(FIRST_YEAR, amounts)


def priced(project, sets=1, **scenarios):
    """`scenarios` gives the arguments of `quantities` for each. `baseline` is the reference."""
    counted = {
        name: quantities(project.model.economics, sets, **used)
        for name, used in ({"baseline": {}} | scenarios).items()
    }
    columns = (frames.RESULT_COLUMNS, frames.FIT_COLUMNS, frames.DIFFERENCE_COLUMNS)
    record = frames.RunRecord("1", "hpv", project.digest, 1, sets, 1000, YEARS, 1, None, 0.0, 0.0)
    tables = map(frames.empty_frame, columns)
    return with_economics(frames.Results(*tables, record, project, counted))
