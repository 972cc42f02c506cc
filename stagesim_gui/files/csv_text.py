"""A data frame as CSV text. `DataFrame.to_csv` gives the same, but takes three times as long."""

import re
from collections.abc import Iterator

import numpy as np
import pandas as pd
from pandas.api.extensions import ExtensionArray

from stagesim_gui.files.formula_guard import escape_formula

ROWS_AT_A_TIME = 2000
"""Few enough that no one step keeps Python's lock from the window for long."""

_NEEDS_QUOTES = re.compile(r'[,"\r\n]')


def csv_pieces(frame: pd.DataFrame) -> Iterator[str]:
    """The text, some lines at a time. A spreadsheet would take nothing in it for a formula."""
    yield ",".join(map(_field, frame.columns)) + "\n"
    columns = [column.array for _, column in frame.items()]
    for start in range(0, len(frame), ROWS_AT_A_TIME):
        fields = [_fields(column[start : start + ROWS_AT_A_TIME]) for column in columns]
        yield "".join([",".join(row) + "\n" for row in zip(*fields, strict=True)])


def _fields(values: ExtensionArray) -> list[str]:
    if values.dtype.kind == "f":
        numbers = values.to_numpy(np.float64, na_value=np.nan).tolist()
        return [f"{number:.12g}" if number == number else "" for number in numbers]
    if values.dtype.name == "object":  # Of mixed kinds, among which 1 would pass for True.
        return ["" if pd.isna(value) else _field(value) for value in values.tolist()]
    codes, distinct = values.factorize()  # Labels repeat. An empty cell has the code -1.
    fields: list[str] = np.array([*map(_field, distinct.tolist()), ""], object)[codes].tolist()
    return fields


def _field(value: object) -> str:
    text = escape_formula(value) if isinstance(value, str) else str(value)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
