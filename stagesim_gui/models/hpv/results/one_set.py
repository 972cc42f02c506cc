"""Runs one set, and turns its tallies into the tidy outcomes that `outcomes.py` declares."""

import hashlib
from collections.abc import Callable, Hashable, Sequence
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
from stagesim_gui.models.hpv.parameters.costs import PRICE_TABLES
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
from stagesim_gui.models.store import STORE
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
    finish: Callable[..., SetResult]

    @property
    def size_bytes(self) -> int:
        return self.tidy.size_bytes + sum(each.nbytes for each in self.account.amounts.values())


def simulate(
    scenarios: Sequence[Tables], seed: np.random.SeedSequence, checkpoint: Checkpoint
) -> list[SetResult]:
    """Run one set in each scenario, and return their results. The first is the reference.

    One that has been run before, at whatever prices, is taken from the store.
    """
    keys = [_key_of(tables, seed) for tables in scenarios]
    drafts = {key: STORE.find(key) for key in keys}
    missing = {key: each for key, each in zip(keys, scenarios, strict=True) if drafts[key] is None}
    simulated = _simulate_drafts([*missing.values()], seed, checkpoint) if missing else []
    person_years = {}
    for key, (draft, person_years[key]) in zip(missing, simulated, strict=True):
        drafts[key] = draft
        STORE.keep(key, draft, draft.size_bytes, is_result=True)
    first_year, results = first_year_counted(scenarios[0]), []
    for key in keys:
        tidy = drafts[key].tidy.copy()
        add_comparison(tidy, drafts[key].account, drafts[keys[0]].account)
        frame = _without_early_counts(tidy.frame(), first_year)
        results.append(drafts[key].finish(frame, person_years=person_years.pop(key, 0.0)))
    return results


def _key_of(tables: Tables, seed: np.random.SeedSequence) -> Hashable:
    inputs = (table.fingerprint for table in tables if table.spec not in PRICE_TABLES)
    return hashlib.sha256(b"".join(inputs)).digest(), seed.entropy, seed.spawn_key


def _simulate_drafts(
    scenarios: Sequence[Tables], seed: np.random.SeedSequence, checkpoint: Checkpoint
) -> list[tuple[_Draft, float]]:
    """Each scenario's draft, and the person-years that were simulated for it."""
    plans = [plan(tables, int(tables.number("years"))) for tables in scenarios]

    def read(index: int, history: History) -> tuple[_Draft, float]:
        own_years = history.tallies.people[history.shared_years :]
        return _draft(scenarios[index], history, plans[index][1]), float(own_years.sum())

    courses = [course for course, _ in plans]
    return simulate_histories(courses, seed, checkpoint, read, use_store=True)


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
        noise_gauge=float(window.standardised(window.diagnoses)),
        quantities=Quantities(account.years.start, account.amounts) if account.years else None,
    )
    return _Draft(tidy.copy(), account, finish)
