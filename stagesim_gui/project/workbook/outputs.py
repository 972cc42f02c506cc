"""The workbook of a run's results: what was run, the fit, then a sheet for each outcome."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

import pandas as pd
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.utils import get_column_letter

from stagesim_gui.project import disk
from stagesim_gui.project.results import Results
from stagesim_gui.project.workbook import style

RESULTS_HEADING = "StageSim results:"
_STATISTICS = ("value", "low", "high")


def export_results_workbook(results: Results, path: Path) -> None:
    with disk.replacing(path) as temporary:
        book = Workbook(write_only=True)
        book.properties.creator = "StageSim"
        style.add_styles(book)
        _write_summary(book, results)
        if not results.fit.empty:
            _write_frame(book, "Fit to targets", results.fit, first_width=40)
        titles = {outcome.name: outcome.title for outcome in results.project.model.outcomes}
        for name, rows in results.table.groupby("outcome", sort=False):
            _write_frame(book, titles[str(name)], _for_reading(rows), first_width=14)
        book.save(temporary)


def _for_reading(rows: pd.DataFrame) -> pd.DataFrame:
    """Without the columns that this outcome does not use, and with any years side by side."""
    frame = rows.drop(columns="outcome").dropna(axis="columns", how="all")
    if "year" not in frame:
        return frame
    strata = [name for name in frame.columns if name not in ("year", *_STATISTICS)]
    numbered = frame.assign(stratum=frame.groupby(strata, dropna=False, sort=False).ngroup())
    labels = numbered.drop_duplicates("stratum").set_index("stratum")[strata]
    blocks = [
        labels.assign(statistic=name).join(
            numbered.pivot(index="stratum", columns="year", values=name)
        )
        for name in _STATISTICS
    ]
    return pd.concat(blocks)


def _new_sheet(book: Workbook, title: str, widths: Sequence[int]) -> Any:
    sheet = book.create_sheet(title)
    for index, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(index)].width = width
    return sheet


def _append(sheet: Any, values: Iterable[object], look: str) -> None:
    sheet.append([style.put(WriteOnlyCell(sheet), value, look) for value in values])


def _write_summary(book: Workbook, results: Results) -> None:
    project = results.project
    sheet = _new_sheet(book, "Contents", (34, 110))
    sheet.sheet_view.showGridLines = False
    _append(sheet, [f"{RESULTS_HEADING} {project.title}"], style.TITLE)
    notes = [note.text for note in project.model.review(results.table)]
    sections: dict[str, list[tuple[object, object]]] = {
        "Read this first": [
            ("Status", project.status),
            ("About the model", project.model.caveat),
            (
                "Columns",
                "value is the mean over sets; low and high are the 10th and 90th centiles.",
            ),
            *(("Note", text) for text in notes),
        ],
        "The run": [(name, str(value)) for name, value in asdict(results.record).items()],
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
    widths = [first_width, *(26 if name == "unit" else 14 for name in frame.columns[1:])]
    sheet = _new_sheet(book, title, widths)
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(widths))}{len(frame) + 1}"
    _append(sheet, frame.columns, style.HEADER)
    for row in frame.astype(object).where(frame.notna(), None).to_numpy().tolist():
        sheet.append(row)
