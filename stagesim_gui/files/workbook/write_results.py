"""The workbook of a run's results: its summary, what was run, the fit, and then each outcome."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.utils import get_column_letter

from stagesim_gui.files.workbook import style
from stagesim_gui.files.workbook.front_sheets import FrontSheet, add_front_sheets
from stagesim_gui.files.workbook.sheet_rows import SheetRows, save_with_rows
from stagesim_gui.language import in_english
from stagesim_gui.results.notes import band_meaning, band_words, notes_of
from stagesim_gui.results.results import Results
from stagesim_gui.tables.fields import as_text

RESULTS_HEADING = "StageSim results:"
WHOLE_RUN = "whole run"
_STATISTICS = ("value", "low", "high")
_WIDE_COLUMNS = ("unit", "scenario", "reference", "status", "compared_with")


@in_english()
def export_results_workbook(results: Results, path: Path, front: Sequence[FrontSheet] = ()) -> None:
    """Write the results as a workbook that opens on the `front` sheets. It is always in English."""
    book = Workbook(write_only=True)
    book.properties.creator = "StageSim"
    style.add_styles(book)
    style.add_reading_styles(book)
    add_front_sheets(book, front)
    _write_contents(book, results)
    bodies = {}
    for title, table, first_width in _tables(results):
        sheet = _table_sheet(book, title, table, first_width)
        bodies[sheet] = table.xml(style.put(WriteOnlyCell(sheet), None, style.HEADER).style_id)
    save_with_rows(book, bodies, path)


def _tables(results: Results) -> Iterator[tuple[str, SheetRows, int]]:
    """Each sheet's title, its rows, and the width of its first column."""
    if not results.fit.empty:
        yield "Fit to targets", SheetRows(results.fit), 40
    if not results.differences.empty:
        yield "Differences", SheetRows(results.differences), 48
    if not results.economics.empty:
        yield "Value for money", SheetRows(results.economics), 26
        yield "Acceptability", SheetRows(results.acceptability), 26
    if not results.value_of_information.empty:
        yield "Value of information", SheetRows(results.value_of_information), 26
    for name, rows in results.table.groupby("outcome", sort=False):
        outcome = results.project.model.outcome(str(name))
        yield outcome.title, _for_reading(rows, outcome.step_years), 24


def _for_reading(rows: pd.DataFrame, step_years: int) -> SheetRows:
    """Without the columns that this outcome does not use, and with any years side by side."""
    used = [name for name, column in rows.items() if name != "outcome" and _is_used(column)]
    if "year" not in used:
        return SheetRows(rows[used])
    strata = [name for name in used if name not in ("year", *_STATISTICS)]
    stratum = rows.groupby(strata, dropna=False, sort=False).ngroup().to_numpy()
    first_rows = np.unique(stratum, return_index=True)[1]
    years, period = np.unique(rows["year"].to_numpy(float, na_value=-np.inf), return_inverse=True)
    statistics = _STATISTICS if (rows["low"] < rows["high"]).any() else _STATISTICS[:1]
    numbers = np.full((len(statistics), len(first_rows), len(years)), np.nan)
    for block, name in zip(numbers, statistics, strict=True):
        block[stratum, period] = rows[name]
    labels = rows.iloc[np.tile(first_rows, len(statistics))][strata]
    return SheetRows(
        labels.assign(statistic=np.repeat(statistics, len(first_rows))),
        [_period(year, step_years) for year in years],
        numbers.reshape(-1, len(years)),
    )


def _is_used(column: "pd.Series[Any]") -> bool:
    return bool(pd.notna(column.iloc[0]) or column.notna().any())


def _period(year: float, step_years: int) -> str | int:
    if np.isinf(year):
        return WHOLE_RUN
    return f"{year:.0f} to {year + step_years:.0f}" if step_years else int(year)


def _new_sheet(book: Workbook, title: str, widths: Sequence[int]) -> Any:
    sheet = book.create_sheet(title)
    first = 1
    for width, alike in groupby(widths):  # One record for a hundred years is much quicker.
        columns = sheet.column_dimensions[get_column_letter(first)]
        columns.width, columns.min, columns.max = width, first, first + len([*alike]) - 1
        first = columns.max + 1
    return sheet


def _append(sheet: Any, values: Iterable[object], look: str) -> None:
    sheet.append([style.put(WriteOnlyCell(sheet), value, look) for value in values])


def _write_contents(book: Workbook, results: Results) -> None:
    project, economics = results.project, results.project.model.economics
    sheet = _new_sheet(book, "Contents", (34, 110))
    sheet.sheet_view.showGridLines = False
    _append(sheet, [f"{RESULTS_HEADING} {project.title}"], style.TITLE)
    notes = [note.text for note in notes_of(results)]
    sections: dict[str, list[tuple[object, object]]] = {
        "Read this first": [
            ("Status", project.standing),
            ("About the model", project.model.caveat),
            ("Columns", f"value is the mean over sets; low to high is the {band_words(results)}."),
            *[("Bands", band_meaning(results))] * (results.record.sets > 1),
            *([("Value for money", economics.caveat)] if economics else []),
            ("Reference scenario", results.reference.name),
            *(("Note", text) for text in notes),
        ],
        "Scenarios": [
            (n, f"{project.title_of(n)}. {project.description_of(n)}") for n in results.runs
        ],
        "The run": [(name, as_text(value)) for name, value in asdict(results.record).items()],
        "Sheets": [
            (o.title, f"{o.name}: {o.help}".replace("`", "")) for o in project.model.outcomes
        ],
    }
    for title, rows in sections.items():
        sheet.append([])
        _append(sheet, [title], style.SECTION)
        for row in rows:
            _append(sheet, row, style.LABEL)


def _table_sheet(book: Workbook, title: str, table: SheetRows, first_width: int) -> Any:
    """An empty sheet that is laid out for these rows."""
    widths = [first_width, *(26 if name in _WIDE_COLUMNS else 18 for name in table.headings[1:])]
    sheet = _new_sheet(book, title, widths)
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(widths))}{len(table.frame) + 1}"
    return sheet
