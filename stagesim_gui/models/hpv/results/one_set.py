"""Runs one set, and turns its tallies into the tidy outcomes that `outcomes.py` declares."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd

from stagesim_gui.language import tr_later
from stagesim_gui.models.calibration import Reading
from stagesim_gui.models.economics import Quantities
from stagesim_gui.models.hpv.engine.simulation import (
    History,
    load_kernels,
    simulate_histories,
    simulate_history,
)
from stagesim_gui.models.hpv.inputs import populations
from stagesim_gui.models.hpv.inputs.vaccination import Deliveries
from stagesim_gui.models.hpv.measures.targets import target_values
from stagesim_gui.models.hpv.measures.validation import check_values
from stagesim_gui.models.hpv.parameters import hiv
from stagesim_gui.models.hpv.parameters.vaccination import without_past
from stagesim_gui.models.hpv.results.course import fit_window, index_of_year, plan
from stagesim_gui.models.hpv.results.hiv import add_hiv
from stagesim_gui.models.hpv.results.hiv_outcomes import first_year_counted
from stagesim_gui.models.hpv.results.outcomes import NATIONAL_COUNTS
from stagesim_gui.models.hpv.results.policy import (
    Account,
    add_comparison,
    add_programmes,
    open_account,
)
from stagesim_gui.models.hpv.results.window import add_window, types_died_out
from stagesim_gui.models.hpv.results.yearly import add_yearly_cancer, add_yearly_infection
from stagesim_gui.models.hpv.structure import (
    HIGH_RISK_TYPES,
)
from stagesim_gui.models.protocol import Checkpoint, SetResult
from stagesim_gui.models.tidy import TidyBuilder
from stagesim_gui.tables.table import Tables


def prepare(say: Callable[[str], None]) -> None:
    """Load or compile the kernels. Importing this module has loaded the libraries already."""
    load_kernels(say)


def read_fit(tables: Tables, seed: np.random.SeedSequence, checkpoint: Checkpoint) -> Reading:
    """Run one set through the years that are fitted, and read off its targets and checks."""
    history = simulate_history(plan(without_past(tables), 1)[0], seed, checkpoint)
    window = fit_window(tables, history)
    lost = any(is_lost for t, is_lost in types_died_out(window, history) if t in HIGH_RISK_TYPES)
    return Reading(
        {**target_values(window), **check_values(window)}, tr_later("lost a high-risk type") * lost
    )


@dataclass(frozen=True)
class _Draft:
    """A scenario's result, before it is compared with the reference."""

    tidy: TidyBuilder
    account: Account
    finish: Callable[[pd.DataFrame], SetResult]


def simulate(
    scenarios: Sequence[Tables], seed: np.random.SeedSequence, checkpoint: Checkpoint
) -> list[SetResult]:
    """Run one set in each scenario, and return their results. The first is the reference."""
    plans = [plan(tables, int(tables.number("years"))) for tables in scenarios]
    drafts = simulate_histories(
        [course for course, _ in plans],
        seed,
        checkpoint,
        lambda index, history: _draft(scenarios[index], history, plans[index][1]),
    )
    for draft in drafts:
        add_comparison(draft.tidy, draft.account, drafts[0].account)
    first_year = first_year_counted(scenarios[0])
    return [draft.finish(_without_early_counts(draft.tidy.frame(), first_year)) for draft in drafts]


def _without_early_counts(frame: pd.DataFrame, first_year: float) -> pd.DataFrame:
    if first_year:
        is_early = (frame["year"] < first_year).fillna(False)
        frame.loc[is_early & frame["outcome"].isin(NATIONAL_COUNTS), "value"] = np.nan
    return frame


def _draft(tables: Tables, history: History, deliveries: Deliveries) -> _Draft:
    reported, first_year = int(tables.number("years")), int(tables.number("first_year"))
    window, years = fit_window(tables, history), range(first_year, first_year + reported)
    shown = slice(index_of_year(tables, years.start), index_of_year(tables, years.stop))
    yearly = window.over(shown, pooled=False)
    tidy, treated = TidyBuilder(), history.policies["cancer_treated_share"]
    add_yearly_infection(tidy, yearly, years)
    add_yearly_cancer(tidy, yearly, years, populations.national_women(tables, years))
    amounts = [add_programmes(tidy, yearly, years, deliveries, treated)]
    if hiv.is_on(tables):
        amounts.append(add_hiv(tidy, yearly, years, window))
    account = open_account(tables, years, amounts)
    add_window(tidy, window, history)
    finish = partial(
        SetResult,
        target_values=target_values(window),
        person_years=float(history.tallies.people[history.shared_years :].sum()),
        noise_gauge=float(window.standardised(window.diagnoses)),
        quantities=Quantities(account.years.start, account.amounts) if account.years else None,
    )
    return _Draft(tidy, account, finish)
