"""A run's results as CSV and JSON text, and back."""

import io
import json
from dataclasses import asdict
from typing import get_type_hints

import pandas as pd

from stagesim_gui.files.csv_tables import ReadText, project_from_texts, read_json
from stagesim_gui.files.csv_text import csv_pieces
from stagesim_gui.files.formula_guard import unescape_formula
from stagesim_gui.language import tr
from stagesim_gui.results.quantities import quantities_from_frame, quantities_to_frame
from stagesim_gui.results.results import (
    ACCEPTABILITY_COLUMNS,
    ALL,
    COLUMN_TYPES,
    DIFFERENCE_COLUMNS,
    ECONOMICS_COLUMNS,
    FIT_COLUMNS,
    FITTED_INPUTS,
    INFORMATION_COLUMNS,
    LATER_ECONOMICS_COLUMNS,
    RESULT_COLUMNS,
    Results,
    RunRecord,
)
from stagesim_gui.tables.problems import InputError

RESULTS_FILE, FIT_FILE, RUN_FILE = "results.csv", "fit.csv", "run.json"
DIFFERENCES_FILE, QUANTITIES_FILE = "differences.csv", "quantities.csv"
ECONOMICS_FILE, ACCEPTABILITY_FILE = "economics.csv", "acceptability.csv"
INFORMATION_FILE = "value_of_information.csv"
OPTIONAL_FILES = (
    *(FIT_FILE, DIFFERENCES_FILE, ECONOMICS_FILE, ACCEPTABILITY_FILE, QUANTITIES_FILE),
    INFORMATION_FILE,
)


def frame_to_csv(frame: pd.DataFrame) -> str:
    """A table as CSV text, in which a spreadsheet would take nothing for a formula."""
    return "".join(csv_pieces(frame))


def results_to_texts(results: Results) -> dict[str, list[str]]:
    """The text of each result file, in pieces, by its name. A table with no rows gets no file."""
    frames = {
        RESULTS_FILE: results.table,
        FIT_FILE: results.fit,
        DIFFERENCES_FILE: results.differences,
        ECONOMICS_FILE: results.economics,
        ACCEPTABILITY_FILE: results.acceptability,
        INFORMATION_FILE: results.value_of_information,
    }
    if (economics := results.project.model.economics) and results.quantities:
        frames[QUANTITIES_FILE] = quantities_to_frame(economics, results.quantities)
    texts = {name: [*csv_pieces(frame)] for name, frame in frames.items() if not frame.empty}
    return {**texts, RUN_FILE: [json.dumps(asdict(results.record), indent=2) + "\n"]}


def results_from_texts(read_text: ReadText) -> Results | None:
    """The results in the files of `results_to_texts`, or None if there are none.

    The files of the project that was run must be beside them.
    """
    table = read_text(RESULTS_FILE)
    if table is None:
        return None
    try:
        project = project_from_texts(read_text)
        record = RunRecord(**read_json(read_text, RUN_FILE))  # type: ignore[arg-type]
        fit = _read_csv(read_text(FIT_FILE), FIT_COLUMNS)
        differences = _read_csv(read_text(DIFFERENCES_FILE), DIFFERENCE_COLUMNS)
        quantities = read_text(QUANTITIES_FILE)
        results = Results(
            *(_read_csv(table, RESULT_COLUMNS), fit, differences, record, project),
            quantities_from_frame(_read_csv(quantities, None), record.sets) if quantities else {},
            _read_economics(read_text(ECONOMICS_FILE)),
            _read_csv(read_text(ACCEPTABILITY_FILE), ACCEPTABILITY_COLUMNS),
            _read_csv(read_text(INFORMATION_FILE), INFORMATION_COLUMNS),
        )
        if not _is_sound(results):
            raise ValueError(table)
        return results
    except (ValueError, TypeError, KeyError, OverflowError):
        raise InputError(tr("The results saved in it are damaged.")) from None


def _read_economics(text: str | None) -> pd.DataFrame:
    """Value for money, with empty cells in the columns that an earlier format lacks."""
    frame = _read_csv(text or ",".join(ECONOMICS_COLUMNS), None)
    lacking = [name for name in LATER_ECONOMICS_COLUMNS if name not in frame]
    return frame.assign(**{n: pd.Series(dtype=COLUMN_TYPES[n]) for n in lacking})[ECONOMICS_COLUMNS]


def _is_sound(results: Results) -> bool:
    """Whether it can be shown."""
    record, table = results.record, results.table
    kinds = get_type_hints(RunRecord) | {"person_years": float | int, "seconds": float | int}
    outcomes = {outcome.name for outcome in results.project.model.outcomes}
    return (
        all(isinstance(value, kinds[name]) for name, value in asdict(record).items())
        and min(record.sets, record.workers) > 0
        and bool(results.runs)
        and set(table["outcome"].unique()) <= outcomes
        and bool(table["scenario"].notna().all() and results.fit["target"].notna().all())
        and bool(results.differences[["measure", "scenario", "unit"]].notna().all(axis=None))
        and _can_be_priced(results)
    )


def _can_be_priced(results: Results) -> bool:
    economics, names = results.project.model.economics, list(results.runs)
    if economics is None or not results.quantities:
        return not results.quantities and results.economics.empty
    first = results.quantities[names[0]]
    amounts, negotiable = first.amounts, economics.negotiable
    return (
        list(results.quantities) == names
        and results.economics["scenario"].tolist() in ([], names)
        and set(results.acceptability["scenario"]) <= set(names)
        and set(results.value_of_information["inputs"]) <= {*economics.topics, ALL, FITTED_INPUTS}
        and len({amounts[cost.quantity].shape for cost in economics.costs_of(first)}) == 1
        and not amounts.keys().isdisjoint(economics.weights(results.project.tables))
        and (negotiable is None or negotiable.quantity in amounts)
    )


def _read_csv(text: str | None, columns: list[str] | None) -> pd.DataFrame:
    """With no columns named, all that it has."""
    file = io.StringIO(text or ",".join(columns or ()))
    frame = pd.read_csv(file, dtype=COLUMN_TYPES, keep_default_na=False, na_values=[""])
    return _unescaped(frame[columns] if columns else frame)


def _unescaped(frame: pd.DataFrame) -> pd.DataFrame:
    texts = {name: frame[name].unique() for name in frame.select_dtypes(["str", "object"])}
    changes = {
        name: {
            text: unescape_formula(text)
            for text in values
            if isinstance(text, str) and unescape_formula(text) != text
        }
        for name, values in texts.items()
    }
    return frame.replace({name: each for name, each in changes.items() if each})
