"""The results of a run, summarised over its sets."""

import io
import json
from dataclasses import asdict, dataclass

import pandas as pd

from stagesim_gui.models.tidy import KEY_COLUMNS, WHOLE_COLUMNS
from stagesim_gui.project.csv_tables import ReadText, project_from_texts, read_json
from stagesim_gui.project.project import Project
from stagesim_gui.tables.problems import InputError

RESULT_COLUMNS = ["scenario", *KEY_COLUMNS, "value", "low", "high", "unit"]
FIT_COLUMNS = ["target", "low", "high", "value", "sets_in_range", "sets"]
RESULTS_FILE, FIT_FILE, RUN_FILE = "results.csv", "fit.csv", "run.json"

_TYPES = {
    **dict.fromkeys(["scenario", "outcome", "sex", "group", "unit", "target"], "str"),
    **dict.fromkeys(WHOLE_COLUMNS, "Int64"),
    **dict.fromkeys(["value", "low", "high"], "float64"),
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
    """Scripts may rely on `table` and `fit`, which are results.csv and fit.csv."""

    table: pd.DataFrame
    fit: pd.DataFrame
    record: RunRecord
    project: Project
    """As it was run. The open project may have changed since."""

    def __repr__(self) -> str:
        return f"<{self.record.model} results of {self.record.sets} sets>"


def results_to_texts(results: Results) -> dict[str, str]:
    def as_csv(frame: pd.DataFrame) -> str:
        return frame.to_csv(index=False, lineterminator="\n", float_format="%.12g")

    fit = {} if results.fit.empty else {FIT_FILE: as_csv(results.fit)}
    record = json.dumps(asdict(results.record), indent=2) + "\n"
    return {RESULTS_FILE: as_csv(results.table), **fit, RUN_FILE: record}


def results_from_texts(read_text: ReadText) -> Results | None:
    """From the files of `results_to_texts`, beside those of the project that was run."""
    table = read_text(RESULTS_FILE)
    if table is None:
        return None
    try:
        project = project_from_texts(read_text)
        record = RunRecord(**read_json(read_text, RUN_FILE))  # type: ignore[arg-type]
        fit = _read_csv(read_text(FIT_FILE) or ",".join(FIT_COLUMNS), FIT_COLUMNS)
        return Results(_read_csv(table, RESULT_COLUMNS), fit, record, project)
    except (ValueError, TypeError, KeyError):
        raise InputError("The results saved in it are damaged.") from None


def _read_csv(text: str, columns: list[str]) -> pd.DataFrame:
    frame = pd.read_csv(io.StringIO(text), dtype=_TYPES, keep_default_na=False, na_values=[""])
    return frame[columns]
