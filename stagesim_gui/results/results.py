"""The results of a run, summarised over its sets."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property

import pandas as pd

from stagesim_gui.models.economics import Quantities
from stagesim_gui.models.lookup import Lookup
from stagesim_gui.models.protocol import ScenarioRun
from stagesim_gui.models.tidy import KEY_COLUMNS, WHOLE_COLUMNS
from stagesim_gui.project.project import Project

RESULT_COLUMNS = ["scenario", *KEY_COLUMNS, "value", "low", "high", "unit"]
FIT_COLUMNS = ["target", "low", "high", "value", "sets_in_range", "sets"]
VALUE_COLUMNS = ["value", "low", "high"]
CHANGE_COLUMNS = ["difference", "difference_low", "difference_high"]
DIFFERENCE_COLUMNS = ["measure", "scenario", "reference", *VALUE_COLUMNS, *CHANGE_COLUMNS, "unit"]
LATER_ECONOMICS_COLUMNS = [
    *("government_extra_cost", "product", "product_break_even_price", "product_best_up_to_price")
]
"""Those that results saved in format 3 lack."""
ECONOMICS_COLUMNS = [
    *("scenario", "cost", "effect"),
    *(f"{name}{end}" for name in ("extra_cost", "gain") for end in ("", "_low", "_high")),
    *("cost_per_gain", "status", "compared_with", "icer"),
    *("net_benefit", "net_benefit_low", "net_benefit_high", "chance_best"),
    *("break_even_price", "best_up_to_price", *LATER_ECONOMICS_COLUMNS),
]
ACCEPTABILITY_COLUMNS = ["scenario", "threshold", "chance_best"]
INFORMATION_COLUMNS = ["inputs", "threshold", "value"]
ALL, FITTED_INPUTS = "all", "fitted_inputs"
"""The `inputs` of the value of information that are not a group of prices."""
COLUMN_TYPES = {
    **dict.fromkeys([*ECONOMICS_COLUMNS, *ACCEPTABILITY_COLUMNS], "float64"),
    **dict.fromkeys(["scenario", "outcome", "sex", "group", "unit", "product", "inputs"], "str"),
    **dict.fromkeys(
        ["target", "measure", "reference", "status", "compared_with", "quantity"], "str"
    ),
    **dict.fromkeys(WHOLE_COLUMNS, "Int64"),
    **dict.fromkeys([*VALUE_COLUMNS, *CHANGE_COLUMNS], "float64"),
    **dict.fromkeys(["sets_in_range", "sets"], "int64"),
}


@dataclass(frozen=True)
class RunRecord:
    """What is needed to repeat a run, and what it cost."""

    version: str
    """The version of StageSim that made the run."""
    model: str
    input_digest: str
    """The digest of the project's inputs, as `stagesim check` prints it."""
    seed: int
    sets: int
    population: int | None
    """The people simulated in each set. None if the model has no such size."""
    years: int | None
    workers: int
    """How many sets ran at once. It has no effect on the results."""
    noise: float | None
    """The standard error of the model's gauge of noise, as a share of its mean over sets.

    None with only one set, or with fitted sets, whose spread is more than noise.
    """
    person_years: float
    """The person-years simulated in all sets and scenarios, with burn-in but not stored work."""
    seconds: float
    """The time spent simulating: without compiling, reading and writing."""


@dataclass(frozen=True, eq=False, repr=False)
class Results:
    """The results of a run, summarised over its sets.

    Scripts may rely on its data frames, which are what the CSV files of a run hold.
    """

    table: pd.DataFrame
    """Every outcome of every scenario: `results.csv`.

    A row is named by `scenario`, `outcome`, `year`, `sex`, `age_from`, `age_to` and `group`, where
    an empty cell means all, or the whole run. `value` is the mean over sets, but for a few outcomes
    that are worked out from means, such as a cost per gain. `low` and `high` are the ends of the
    band over sets. Prevalence and shares are fractions.
    """
    fit: pd.DataFrame
    """The reference scenario against each calibration target: `fit.csv`.

    `low` and `high` are the target's range, `value` is the mean over sets, and `sets_in_range`
    counts the sets that met it. Empty if the project has no target ranges.
    """
    differences: pd.DataFrame
    """The model's key figures in each scenario, against the reference: `differences.csv`.

    `value`, `low` and `high` are the scenario's own. The `difference` and its band are taken set by
    set. Empty if only one scenario was run.
    """
    record: RunRecord
    """The seed, sizes and version of the run, and the time that it took: `run.json`."""
    project: Project
    """The project as it was run. The open project may have changed since."""
    quantities: Mapping[str, Quantities] = field(default_factory=dict)
    """What each set counted, such as doses and deaths, by scenario.

    Prices are put on these, so a change of price needs no new run. Empty if the model has no costs.
    """
    economics: pd.DataFrame = field(default_factory=lambda: empty_frame(ECONOMICS_COLUMNS))
    """Value for money, with a row for each scenario: `economics.csv`.

    It has the discounted `cost` and `effect`, the `extra_cost`, `gain` and `net_benefit` against
    the reference, and the `status` and `icer` on the frontier. Empty if the model has no costs, a
    price is missing, or only one scenario was run.
    """
    acceptability: pd.DataFrame = field(default_factory=lambda: empty_frame(ACCEPTABILITY_COLUMNS))
    """The chance that each scenario is the best value: `acceptability.csv`.

    It has a row for each scenario and threshold, and is empty whenever `economics` is.
    """
    value_of_information: pd.DataFrame = field(
        default_factory=lambda: empty_frame(INFORMATION_COLUMNS)
    )
    """The expected value of perfect information, in US dollars: `value_of_information.csv`.

    It has a row for each `threshold` and group of `inputs` that is in doubt, and for `all`. It is
    empty whenever `economics` is.
    """

    def __repr__(self) -> str:
        return f"<{self.record.model} results of {self.record.sets} sets>"

    @cached_property
    def runs(self) -> dict[str, ScenarioRun]:
        """Each scenario that was run, by name, with its tables and results.

        The reference is first.
        """
        return {
            name: ScenarioRun(name, self.project.applied[name].tables, lookup)
            for name, lookup in Lookup.by_scenario(self.table).items()
        }

    @property
    def reference(self) -> ScenarioRun:
        """The scenario with which the others are compared."""
        return next(iter(self.runs.values()))


def empty_frame(columns: list[str]) -> pd.DataFrame:
    """A table of results with these columns and no rows."""
    return _empty_pattern(*columns).copy()


@cache
def _empty_pattern(*columns: str) -> pd.DataFrame:
    """Made once, since making it would slow every live run."""
    return pd.DataFrame({name: pd.Series(dtype=COLUMN_TYPES[name]) for name in columns})
