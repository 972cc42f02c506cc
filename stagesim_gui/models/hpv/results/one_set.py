"""Runs one set, and turns its tallies into the tidy outcomes that `outcomes.py` declares."""

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple, TypeVar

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
from stagesim_gui.models.hpv.measures.period import Period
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
from stagesim_gui.models.protocol import Checkpoint, Counts, SetResult
from stagesim_gui.models.store import STORE, seed_key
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
        return self.tidy.size_bytes + self.account.size_bytes


class _Counted(NamedTuple):
    counts: Counts
    size_bytes: int


Kept = TypeVar("Kept", _Draft, _Counted)


def simulate(
    scenarios: Sequence[Tables], seed: np.random.SeedSequence, checkpoint: Checkpoint
) -> list[SetResult]:
    """Run one set in each scenario, and return their results. The first is the reference."""
    drafts, person_years = _read_each(scenarios, seed, checkpoint, _draft)
    first_year, results = first_year_counted(scenarios[0]), []
    for draft, simulated in zip(drafts, person_years, strict=True):
        tidy = draft.tidy.copy()
        add_comparison(tidy, draft.account, drafts[0].account)
        frame = _without_early_counts(tidy.frame(), first_year)
        results.append(draft.finish(frame, person_years=simulated))
    return results


def count(
    scenarios: Sequence[Tables], seed: np.random.SeedSequence, checkpoint: Checkpoint
) -> list[Counts]:
    """Run one set in each scenario, and return only its quantities and standardised incidence."""
    return [each.counts for each in _read_each(scenarios, seed, checkpoint, _counted)[0]]


def _read_each(
    scenarios: Sequence[Tables],
    seed: np.random.SeedSequence,
    checkpoint: Checkpoint,
    read: Callable[[Tables, History, Deliveries], Kept],
) -> tuple[list[Kept], list[float]]:
    """What `read` makes of each scenario, and the person-years that were simulated for it.

    One that has been read before, at whatever prices, is taken from the store.
    """
    keys = [(read, _digest_of(tables), seed_key(seed)) for tables in scenarios]
    found, person_years = {key: STORE.find(key) for key in keys}, {}
    missing = [(key, scenarios[keys.index(key)]) for key in found if found[key] is None]
    plans = [plan(tables, int(tables.number("years"))) for _, tables in missing]

    def keep(index: int, history: History) -> None:
        key, tables = missing[index]
        found[key] = kept = read(tables, history, plans[index][1])
        STORE.keep(key, kept, kept.size_bytes, is_result=True)
        person_years[key] = float(history.tallies.people[history.shared_years :].sum())

    if missing:
        simulate_histories([course for course, _ in plans], seed, checkpoint, keep, use_store=True)
    return [found[key] for key in keys], [person_years.pop(key, 0.0) for key in keys]


def _digest_of(tables: Tables) -> bytes:
    inputs = (table.fingerprint for table in tables if table.spec not in PRICE_TABLES)
    return hashlib.sha256(b"".join(inputs)).digest()


def _without_early_counts(frame: pd.DataFrame, first_year: float) -> pd.DataFrame:
    if first_year:
        is_early = (frame["year"] < first_year).fillna(False)
        frame.loc[is_early & frame["outcome"].isin(NATIONAL_COUNTS), "value"] = np.nan
    return frame


def _draft(tables: Tables, history: History, deliveries: Deliveries) -> _Draft:
    tidy, (window, yearly, years) = TidyBuilder(), _periods(tables, history)
    add_yearly_infection(tidy, yearly, years)
    add_yearly_cancer(tidy, yearly, years, populations.national_women(tables, years))
    account = _add_national_counts(tidy, history, deliveries, window, yearly, years)
    add_window(tidy, window, history)
    finish = partial(
        SetResult,
        target_values=target_values(window),
        noise_gauge=float(window.standardised(window.diagnoses)),
        quantities=Quantities(account.years.start, account.amounts) if account.years else None,
    )
    return _Draft(tidy.copy(), account, finish)


def _counted(tables: Tables, history: History, deliveries: Deliveries) -> _Counted:
    window, yearly, years = _periods(tables, history)
    account = _add_national_counts(TidyBuilder(), history, deliveries, window, yearly, years)
    quantities = Quantities(account.years.start, account.amounts)
    counts = Counts(quantities, years.start, yearly.standardised(yearly.diagnoses))
    return _Counted(counts, account.size_bytes)


def _periods(tables: Tables, history: History) -> tuple[Period, Period, range]:
    """The fit window, the reported years each on its own, and those years."""
    first_year, window = int(tables.number("first_year")), fit_window(tables, history)
    years = range(first_year, first_year + int(tables.number("years")))
    shown = slice(index_of_year(tables, years.start), index_of_year(tables, years.stop))
    return window, window.over(shown, pooled=False), years


def _add_national_counts(
    tidy: TidyBuilder,
    history: History,
    deliveries: Deliveries,
    window: Period,
    yearly: Period,
    years: range,
) -> Account:
    treated = history.policies["cancer_treated_share"]
    amounts = [add_programmes(tidy, yearly, years, deliveries, treated)]
    if hiv.is_on(yearly.tables):
        amounts.append(add_hiv(tidy, yearly, years, window))
    return open_account(yearly.tables, years, amounts)
