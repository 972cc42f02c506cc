"""The rows of an analyst's CSV file, whatever its encoding and separator."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

from openpyxl.utils import get_column_letter

from stagesim_gui.tables.fields import simplified
from stagesim_gui.tables.grid import HEADER_SEARCH_ROWS
from stagesim_gui.tables.problems import InputError

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")

_CERTAIN_DECIMAL_COMMA = re.compile(r"0,\d+|\d+,(\d{1,2}|\d{4,})|\d{4,},\d+")
_COMMA_NUMBER = re.compile(r"\d+,\d+")


def place_in_text(line: int | None, column: int | None) -> str:
    row = f"row {(line or 0) + 1}"
    return row if column is None else f"{row}, column {get_column_letter(column + 1)}"


def text_rows(path: Path, headings: set[str]) -> Iterable[list[str]]:
    """The separator is the one that gives most of these simplified headings. Raises csv.Error."""
    text = _decoded(path.read_bytes())

    def rows(delimiter: str) -> Iterator[list[str]]:
        return csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True)

    def headings_found(delimiter: str) -> int:
        lines = islice(io.StringIO(text[:1_000_000], newline=""), HEADER_SEARCH_ROWS)
        cells = (cell.strip().strip('"') for line in lines for cell in line.split(delimiter))
        return len(set(map(simplified, cells)) & headings)

    delimiter = max(",;\t", key=headings_found)
    if delimiter == ",":
        return _of_even_width(headings, rows(delimiter))
    # 1,234 alone could be a thousand, but not in a column that also holds 0,98.
    decimal = {
        index
        for cells in rows(delimiter)
        for index, cell in enumerate(cells)
        if "," in cell and _CERTAIN_DECIMAL_COMMA.fullmatch(cell.strip())
    }
    return (
        [_with_point(cell) if index in decimal else cell for index, cell in enumerate(cells)]
        for cells in _of_even_width(headings, rows(delimiter))
    )


def _decoded(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", errors="replace")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace")


def _with_point(cell: str) -> str:
    return cell.replace(",", ".") if _COMMA_NUMBER.fullmatch(cell.strip()) else cell


def _of_even_width(headings: set[str], rows: Iterator[list[str]]) -> Iterator[list[str]]:
    """A stray separator, such as a decimal comma, would move cells into the wrong columns."""
    width = None
    for line, cells in enumerate(rows):
        if (
            width is None
            and line < HEADER_SEARCH_ROWS
            and len(headings & set(map(simplified, cells))) > 1
        ):
            width = len(cells)
        if width is not None and any(cell.strip() for cell in cells[width:]):
            raise InputError(
                f"Row {line + 1}: expected {width} cells, as in the header, but found {len(cells)}."
            )
        yield cells
