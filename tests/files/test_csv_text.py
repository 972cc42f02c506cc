import csv
import io

import numpy as np
import pandas as pd

from stagesim_gui.files import csv_text
from stagesim_gui.files.result_files import frame_to_csv


def test_the_text_is_that_of_pandas_for_every_kind_of_column(monkeypatch):
    monkeypatch.setattr(csv_text, "ROWS_AT_A_TIME", 4)
    frame = pd.DataFrame(
        {
            "label, long": pd.array(["a,b", 'say "x"', None, "two\nlines", "é", ""], "str"),
            "year": pd.array([2025, None, 0, -3, None, None], "Int64"),
            "count": [1, 2, 3, 10**15, 5, 6],
            "value": [1 / 3, np.nan, -0.0, 1e-20, 123456789012345.0, np.inf],
            "mixed": pd.array([1, True, 1.0, None, "x", 1 / 3], object),
            "is_met": [True, False] * 3,
        }
    )
    for rows in (frame, frame[:0]):
        expected = rows.to_csv(index=False, lineterminator="\n", float_format="%.12g")
        assert frame_to_csv(rows) == expected


def test_a_runs_table_is_written_as_pandas_would(small_results):
    table = small_results.table
    expected = table.to_csv(index=False, lineterminator="\n", float_format="%.12g")
    assert frame_to_csv(table).splitlines() == expected.splitlines()


def test_no_text_would_pass_for_a_formula():
    text = frame_to_csv(pd.DataFrame({"=name": ["=A1,2", "-5"], "value": [-1.0, 2.0]}))
    assert [*csv.reader(io.StringIO(text))] == [["'=name", "value"], ["'=A1,2", "-1"], ["-5", "2"]]
