"""Writes the rows of large sheets straight as XML, into a workbook that openpyxl has laid out.

openpyxl makes several objects for each cell, and a run's results have over a million cells.
"""

import html
import io
import math
import re
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from openpyxl import Workbook
from openpyxl.utils import get_column_letter

from stagesim_gui.arrays import Floats
from stagesim_gui.files.workbook.dialects import escaped
from stagesim_gui.system import disk

_NO_ROWS = re.compile(rb"<sheetData\s*/>|<sheetData></sheetData>")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_BUFFER_BYTES = 2**20


@dataclass(frozen=True)
class SheetRows:
    """A sheet's table: a data frame and, to its right, any block of numbers."""

    frame: pd.DataFrame
    number_headings: Sequence[object] = ()
    numbers: Floats | None = None

    @property
    def headings(self) -> list[object]:
        return [*self.frame.columns, *self.number_headings]

    def xml(self, heading_style: int) -> Iterator[str]:
        """The XML of each row, the headings first. Numbers have 12 digits, as in the CSV files."""
        letters = [get_column_letter(index + 1) for index in range(len(self.headings))]
        yield f'<row r="1">{_cells(letters, 1, self.headings, heading_style)}</row>'
        numbers = np.empty((len(self.frame), 0)) if self.numbers is None else self.numbers
        right = letters[len(self.frame.columns) :]
        full_row = "".join(f'<c r="{letter}#"><v>%.12g</v></c>' for letter in right)
        rows = zip(self.frame.to_numpy(object, na_value=math.nan).tolist(), numbers, strict=True)
        for row, (left, values) in enumerate(rows, 2):
            if np.isfinite(values).all():
                rest = full_row.replace("#", str(row)) % tuple(values.tolist())
            else:
                rest = _cells(right, row, values.tolist())
            yield f'<row r="{row}">{_cells(letters, row, left)}{rest}</row>'


def _cells(letters: Sequence[str], row: int, values: Iterable[Any], style: int = 0) -> str:
    """Text stays text, even if it starts with `=`. A number that is not finite gets no cell."""
    look, cells = f' s="{style}"' if style else "", []
    for letter, value in zip(letters, values, strict=False):
        if isinstance(value, str):
            text = f'<t xml:space="preserve">{_as_xml(value)}</t>'
            cells.append(f'<c r="{letter}{row}"{look} t="inlineStr"><is>{text}</is></c>')
        elif math.isfinite(value):
            cells.append(f'<c r="{letter}{row}"{look}><v>{value:.12g}</v></c>')
    return "".join(cells)


@lru_cache(maxsize=256)
def _as_xml(text: str) -> str:
    return html.escape(_NOT_IN_XML.sub(" ", escaped(text)), quote=False)


def save_with_rows(book: Workbook, rows: Mapping[Any, Iterable[str]], path: Path) -> None:
    """Saves the workbook with the XML of these rows in its empty sheets, which are the keys."""
    outline = io.BytesIO()
    book.save(outline)
    by_part = {sheet.path.lstrip("/"): xml for sheet, xml in rows.items()}  # Known once saved.
    with zipfile.ZipFile(outline) as parts, disk.new_zip(path) as archive:
        for name in parts.namelist():
            if name not in by_part:
                archive.writestr(name, parts.read(name))
                continue
            before, after = _NO_ROWS.split(parts.read(name))
            with archive.open(name, "w") as part, io.BufferedWriter(part, _BUFFER_BYTES) as file:
                file.write(before + b"<sheetData>")
                file.writelines(row.encode() for row in by_part[name])
                file.write(b"</sheetData>" + after)
