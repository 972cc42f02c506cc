"""The analyst's own survey file: CSV, Excel or Stata."""

import codecs
import csv
import io
import re
import struct
import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain, islice
from pathlib import Path

import pandas as pd
from openpyxl.utils import get_column_letter

from stagesim_gui.project import disk
from stagesim_gui.project.project import Project
from stagesim_gui.project.workbook.sheets import place_in_sheet, read_sheets
from stagesim_gui.tables.fields import CellError, Field, simplified
from stagesim_gui.tables.grid import HEADER_SEARCH_ROWS
from stagesim_gui.tables.problems import InputError
from stagesim_gui.tables.survey import Survey, SurveySpec
from stagesim_gui.tables.survey_grid import has_header, read_survey

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".dta")

_CERTAIN_DECIMAL_COMMA = re.compile(r"0,\d+|\d+,(\d{1,2}|\d{4,})|\d{4,},\d+")
_COMMA_NUMBER = re.compile(r"\d+,\d+")


def with_survey_file(project: Project, path: Path) -> Project:
    """Raises InputError with the file's problems, and those that it would give the project."""
    with disk.reading(path):
        if project.model.survey is None:
            raise InputError(f"The model of {project.model.title} takes no survey file.")
        survey = _read(project.model.survey, path)
        if not len(survey):
            raise InputError("Expected a row for each person under the header, but found none.")
        changed = project.with_survey(survey)
        if new := [problem for problem in changed.problems if problem not in project.problems]:
            raise InputError(new)
        return changed


def _read(spec: SurveySpec, path: Path) -> Survey:
    suffix = path.suffix.lower()
    if suffix not in SUFFIXES:
        raise InputError(f"Expected a survey file whose name ends in {', '.join(SUFFIXES)}.")
    if suffix == ".dta":
        return read_survey(spec, _stata_rows(spec, path), _place_in_stata, path.name)
    if suffix in (".xlsx", ".xlsm"):
        return _read_workbook(spec, path)
    try:
        return read_survey(spec, _text_rows(spec, path), _place_in_text, path.name)
    except csv.Error as error:
        raise InputError(f"Expected a CSV file, but it could not be read: {error}.") from None


def _read_workbook(spec: SurveySpec, path: Path) -> Survey:
    sheets = list(read_sheets(path).values())
    found = [sheet for sheet in sheets if has_header(spec, sheet[1])]
    if len(found) > 1:
        titles = " and ".join(f"'{title}'" for title, _ in found)
        raise InputError(f"Expected one sheet of records, but found {titles}.")
    title, grid = (found or sheets)[0]
    return read_survey(spec, grid, partial(place_in_sheet, title), path.name)


def _place_in_text(line: int | None, column: int | None) -> str:
    row = f"row {(line or 0) + 1}"
    return row if column is None else f"{row}, column {get_column_letter(column + 1)}"


def _place_in_stata(line: int | None, _: int | None) -> str:
    return f"observation {line}" if line else "the variables"


def _decoded(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", errors="replace")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace")


def _text_rows(spec: SurveySpec, path: Path) -> Iterable[Sequence[str]]:
    text = _decoded(path.read_bytes())

    def rows(delimiter: str) -> Iterator[list[str]]:
        return csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True)

    def names_found(delimiter: str) -> int:
        lines = islice(io.StringIO(text[:1_000_000], newline=""), HEADER_SEARCH_ROWS)
        cells = (cell.strip().strip('"') for line in lines for cell in line.split(delimiter))
        return len(set(map(simplified, cells)) & {field.name for field in spec.fields})

    delimiter = max(",;\t", key=names_found)
    if delimiter == ",":
        return _of_even_width(spec, rows(delimiter))
    # 1,234 alone could be a thousand, but not in a column that also holds 0,98.
    decimal = {
        index
        for cells in rows(delimiter)
        for index, cell in enumerate(cells)
        if "," in cell and _CERTAIN_DECIMAL_COMMA.fullmatch(cell.strip())
    }
    return (
        [_with_point(cell) if index in decimal else cell for index, cell in enumerate(cells)]
        for cells in _of_even_width(spec, rows(delimiter))
    )


def _with_point(cell: str) -> str:
    return cell.replace(",", ".") if _COMMA_NUMBER.fullmatch(cell.strip()) else cell


def _of_even_width(spec: SurveySpec, rows: Iterator[list[str]]) -> Iterator[list[str]]:
    """A stray separator, such as a decimal comma, would move cells into the wrong columns."""
    width = None
    for line, cells in enumerate(rows):
        if width is None and line < HEADER_SEARCH_ROWS and has_header(spec, [cells]):
            width = len(cells)
        if width is not None and any(cell.strip() for cell in cells[width:]):
            raise InputError(
                f"Row {line + 1}: expected {width} cells, as in the header, but found {len(cells)}."
            )
        yield cells


def _stata_rows(spec: SurveySpec, path: Path) -> Iterable[Sequence[object]]:
    fields = {field.name: field for field in spec.fields}
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # Of text in old encodings, which is not used.
            with pd.read_stata(path, iterator=True) as file:
                names = [name for name in file.variable_labels() if simplified(name) in fields]
            columns = [_stata_column(path, name, fields[simplified(name)]) for name in names]
    except (ValueError, KeyError, IndexError, EOFError, StopIteration, struct.error) as error:
        raise InputError("Expected a Stata file, but this is not one, or it is damaged.") from error
    return chain([names], zip(*columns, strict=True))


def _stata_column(path: Path, name: str, field: Field) -> list[object]:
    """A value's label where that names one of the field's choices, and otherwise its code."""
    codes = pd.read_stata(path, columns=[name], convert_categoricals=False)[name].tolist()
    meanings: dict[object, object] = {}
    if field.choices:
        with suppress(ValueError):  # Two codes with one label.
            labels = pd.read_stata(path, columns=[name])[name].tolist()
            for code, label in dict(zip(codes, labels, strict=True)).items():
                with suppress(CellError):
                    meanings[code] = field.parse(label)
    return [meanings.get(code, code) for code in codes]
