"""The workbook of a run's results: what was run, the fit, then a sheet for each outcome."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

import pandas as pd
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.utils import get_column_letter

from stagesim_gui.files.workbook import style
from stagesim_gui.language import in_english
from stagesim_gui.results.notes import band_meaning, band_words, notes_of
from stagesim_gui.results.results import Results
from stagesim_gui.tables.fields import as_text

RESULTS_HEADING = "StageSim results:"
WHOLE_RUN = "whole run"
_STATISTICS = ("value", "low", "high")
_WIDE_COLUMNS = ("unit", "scenario", "reference", "status", "compared_with")


@in_english()
def export_results_workbook(results: Results, path: Path) -> None:
    """Write the results as a workbook, in English whatever the window's language."""
    book = Workbook(write_only=True)
    book.properties.creator = "StageSim"
    style.add_styles(book)
    _write_summary(book, results)
    if not results.fit.empty:
        _write_frame(book, "Fit to targets", results.fit, first_width=40)
    if not results.differences.empty:
        _write_frame(book, "Differences", results.differences, first_width=48)
    if not results.economics.empty:
        _write_frame(book, "Value for money", results.economics, first_width=26)
        _write_frame(book, "Acceptability", results.acceptability, first_width=26)
    for name, rows in results.table.groupby("outcome", sort=False):
        outcome = results.project.model.outcome(str(name))
        _write_frame(book, outcome.title, _for_reading(rows, outcome.step_years), first_width=24)
    book.save(path)


def _for_reading(rows: pd.DataFrame, step_years: int) -> pd.DataFrame:
    """Without the columns that this outcome does not use, and with any years side by side."""
    frame = rows.drop(columns="outcome").dropna(axis="columns", how="all")
    if "year" not in frame:
        return frame
    frame["year"] = frame["year"].astype(object).fillna(WHOLE_RUN)
    periods = list(dict.fromkeys(sorted(frame["year"], key=lambda y: (y != WHOLE_RUN, str(y)))))
    strata = [name for name in frame.columns if name not in ("year", *_STATISTICS)]
    numbered = frame.assign(stratum=frame.groupby(strata, dropna=False, sort=False).ngroup())
    labels = numbered.drop_duplicates("stratum").set_index("stratum")[strata]
    blocks = [
        labels.assign(statistic=name).join(
            numbered.pivot(index="stratum", columns="year", values=name)[periods]
        )
        for name in (_STATISTICS if (frame["low"] < frame["high"]).any() else _STATISTICS[:1])
    ]
    steps = {y: f"{y} to {y + step_years}" for y in periods if step_years and y != WHOLE_RUN}
    return pd.concat(blocks).rename(columns=steps)


def _new_sheet(book: Workbook, title: str, widths: Sequence[int]) -> Any:
    sheet = book.create_sheet(title)
    for index, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(index)].width = width
    return sheet


def _append(sheet: Any, values: Iterable[object], look: str) -> None:
    sheet.append([style.put(WriteOnlyCell(sheet), value, look) for value in values])


def _write_summary(book: Workbook, results: Results) -> None:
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


def _write_frame(book: Workbook, title: str, frame: pd.DataFrame, first_width: int) -> None:
    widths = [
        first_width,
        *(26 if name in _WIDE_COLUMNS else 18 for name in frame.columns[1:]),
    ]
    sheet = _new_sheet(book, title, widths)
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(widths))}{len(frame) + 1}"
    _append(sheet, frame.columns, style.HEADER)
    for row in frame.astype(object).where(frame.notna(), None).to_numpy().tolist():
        sheet.append(
            [_as_text_cell(sheet, value) if _could_be_misread(value) else value for value in row]
        )


def _could_be_misread(value: object) -> bool:
    """Whether it would pass for a formula, an error or an escape. To guard every cell is slow."""
    return isinstance(value, str) and (value.startswith(("=", "#")) or "_x" in value)


def _as_text_cell(sheet: Any, text: str) -> object:
    return style.put(WriteOnlyCell(sheet), text)
