"""The results of a run, summarised over its sets."""

import io
import json
from collections.abc import Callable
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import get_type_hints

import pandas as pd

from stagesim_gui.models.lookup import Lookup
from stagesim_gui.models.protocol import ScenarioRun
from stagesim_gui.models.tidy import KEY_COLUMNS, WHOLE_COLUMNS
from stagesim_gui.project.csv_tables import ReadText, project_from_texts, read_json
from stagesim_gui.project.inert import inert, restored
from stagesim_gui.project.project import Project
from stagesim_gui.tables.problems import InputError

RESULT_COLUMNS = ["scenario", *KEY_COLUMNS, "value", "low", "high", "unit"]
FIT_COLUMNS = ["target", "low", "high", "value", "sets_in_range", "sets"]
VALUE_COLUMNS = ["value", "low", "high"]
CHANGE_COLUMNS = ["difference", "difference_low", "difference_high"]
DIFFERENCE_COLUMNS = ["measure", "scenario", "reference", *VALUE_COLUMNS, *CHANGE_COLUMNS, "unit"]
RESULTS_FILE, FIT_FILE, RUN_FILE = "results.csv", "fit.csv", "run.json"
DIFFERENCES_FILE = "differences.csv"

_TYPES = {
    **dict.fromkeys(["scenario", "outcome", "sex", "group", "unit"], "str"),
    **dict.fromkeys(["target", "measure", "reference"], "str"),
    **dict.fromkeys(WHOLE_COLUMNS, "Int64"),
    **dict.fromkeys([*VALUE_COLUMNS, *CHANGE_COLUMNS], "float64"),
    **dict.fromkeys(["sets_in_range", "sets"], "int64"),
}


@dataclass(frozen=True)
class RunRecord:
    """What is needed to repeat a run, and what it cost."""

    version: str
    model: str
    input_digest: str
    seed: int
    sets: int
    population: int | None
    years: int | None
    workers: int
    noise: float | None
    """The standard error of the model's gauge of noise, as a share of its mean over sets."""
    person_years: float
    """Burn-in included."""
    seconds: float
    """Spent simulating: without compiling, reading and writing."""


@dataclass(frozen=True, eq=False, repr=False)
class Results:
    """Scripts may rely on `table`, `fit` and `differences`, which are the three CSV files."""

    table: pd.DataFrame
    fit: pd.DataFrame
    differences: pd.DataFrame
    record: RunRecord
    project: Project
    """As it was run. The open project may have changed since."""

    def __repr__(self) -> str:
        return f"<{self.record.model} results of {self.record.sets} sets>"

    @cached_property
    def runs(self) -> dict[str, ScenarioRun]:
        """Each scenario that was run, the reference first."""
        return {
            name: ScenarioRun(name, self.project.applied[name].tables, lookup)
            for name, lookup in Lookup.by_scenario(self.table).items()
        }

    @property
    def reference(self) -> ScenarioRun:
        return next(iter(self.runs.values()))


def _with_texts(frame: pd.DataFrame, change: Callable[[str], str]) -> pd.DataFrame:
    texts = {name: frame[name].unique() for name in frame.select_dtypes(["str", "object"])}
    changes = {
        name: {
            text: change(text) for text in values if isinstance(text, str) and change(text) != text
        }
        for name, values in texts.items()
    }
    return frame.replace({name: each for name, each in changes.items() if each})


def frame_to_csv(frame: pd.DataFrame) -> str:
    frame = _with_texts(frame, inert).rename(columns=inert)
    return frame.to_csv(index=False, lineterminator="\n", float_format="%.12g")


def results_to_texts(results: Results) -> dict[str, str]:
    frames = {
        RESULTS_FILE: results.table,
        FIT_FILE: results.fit,
        DIFFERENCES_FILE: results.differences,
    }
    texts = {name: frame_to_csv(frame) for name, frame in frames.items() if not frame.empty}
    return {**texts, RUN_FILE: json.dumps(asdict(results.record), indent=2) + "\n"}


def results_from_texts(read_text: ReadText) -> Results | None:
    """From the files of `results_to_texts`, beside those of the project that was run."""
    table = read_text(RESULTS_FILE)
    if table is None:
        return None
    try:
        project = project_from_texts(read_text)
        record = RunRecord(**read_json(read_text, RUN_FILE))  # type: ignore[arg-type]
        fit = _read_csv(read_text(FIT_FILE), FIT_COLUMNS)
        differences = _read_csv(read_text(DIFFERENCES_FILE), DIFFERENCE_COLUMNS)
        results = Results(_read_csv(table, RESULT_COLUMNS), fit, differences, record, project)
        if not _is_sound(results):
            raise ValueError(table)
        return results
    except (ValueError, TypeError, KeyError, OverflowError):
        raise InputError("The results saved in it are damaged.") from None


def _is_sound(results: Results) -> bool:
    """Whether it can be shown."""
    record, table = results.record, results.table
    kinds = get_type_hints(RunRecord) | {"person_years": float | int, "seconds": float | int}
    outcomes = {outcome.name for outcome in results.project.model.outcomes}
    return (
        all(isinstance(value, kinds[name]) for name, value in asdict(record).items())
        and min(record.sets, record.workers) > 0
        and bool(results.runs)
        and set(table["outcome"]) <= outcomes
        and bool(table["scenario"].notna().all() and results.fit["target"].notna().all())
        and bool(results.differences[["measure", "scenario", "unit"]].notna().all(axis=None))
    )


def _read_csv(text: str | None, columns: list[str]) -> pd.DataFrame:
    file = io.StringIO(text or ",".join(columns))
    frame = pd.read_csv(file, dtype=_TYPES, keep_default_na=False, na_values=[""])
    return _with_texts(frame[columns], restored)
