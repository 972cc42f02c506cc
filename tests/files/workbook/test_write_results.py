import numpy as np
import openpyxl
import pandas as pd
import pytest

import stagesim_gui as stagesim
from stagesim_gui.files.workbook.sheet_rows import SheetRows, save_with_rows
from stagesim_gui.files.workbook.write_results import export_results_workbook
from tests.helpers import example


def test_text_stays_text_and_gaps_stay_in_their_columns(tmp_path):
    texts = ["=1+1", "#N/A", " a<b&c ", "100%d #", None]
    frame = pd.DataFrame({"text": pd.array(texts, "str"), "age": pd.array([1, None, 3, 4, 5])})
    numbers = np.array([[0.25, -2], [np.nan, 1e-30], [np.inf, 3], [0, 1e20], [1 / 3, np.nan]])
    book = openpyxl.Workbook(write_only=True)
    rows = SheetRows(frame, ["whole run", 2025], numbers).xml(0)
    save_with_rows(book, {book.create_sheet("Rows"): rows}, tmp_path / "b.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "b.xlsx")["Rows"]
    assert [*sheet.values] == [
        ("text", "age", "whole run", 2025),
        ("=1+1", 1, 0.25, -2),
        ("#N/A", None, None, 1e-30),
        (" a<b&c ", 3, None, 3),
        ("100%d #", 4, 0, 1e20),
        (None, 5, 0.333333333333, None),
    ]
    assert {cell.data_type for cell in sheet["A"][:5]} == {"s"}


def test_every_row_of_the_results_is_found_again_in_the_workbook(tmp_path):
    results = stagesim.run(example("art-policy/cameroon"), population=500, sets=2, years=10)
    export_results_workbook(results, tmp_path / "r.xlsx")
    sheets, keys = pd.read_excel(tmp_path / "r.xlsx", sheet_name=None), ["scenario", "sex"]
    keys += ["age_from", "age_to", "group"]
    for name, rows in results.table.groupby("outcome"):
        lines = sheets[results.project.model.outcome(name).title].to_dict("records")
        found = {
            (*_key(line, keys), line.get("statistic"), str(heading)[:4]): value
            for line in lines
            for heading, value in line.items()
        }
        has_years, has_band = rows["year"].notna().any(), (rows["low"] < rows["high"]).any()
        for row in rows.to_dict("records"):
            for statistic in ("value", "low", "high")[: 3 if has_band else 1]:
                period = "whol" if pd.isna(row["year"]) else str(row["year"])
                place = (statistic, period) if has_years else (None, statistic[:4])
                assert found[*_key(row, keys), *place] == pytest.approx(row[statistic], rel=1e-11)


def _key(row, keys):
    return [None if pd.isna(row.get(name)) else row[name] for name in keys]
