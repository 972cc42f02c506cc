"""Any workbook's sheets as grids of cells."""

import warnings
from pathlib import Path

from openpyxl import load_workbook
from openpyxl.cell.cell import Cell
from openpyxl.utils import get_column_letter

from stagesim_gui.project import disk
from stagesim_gui.tables.fields import Unreadable, simplified
from stagesim_gui.tables.grid import Grid
from stagesim_gui.tables.problems import InputError

Sheets = dict[str, tuple[str, Grid]]
"""Each sheet's title and cells, by its simplified title."""

_NO_STORED_VALUE = Unreadable("a formula with no stored value (save it from a spreadsheet first)")


def place_in_sheet(title: str, line: int | None, column: int | None) -> str:
    if line is None:
        return f"sheet '{title}'"
    spot = (
        f"row {line + 1}" if column is None else f"cell {get_column_letter(column + 1)}{line + 1}"
    )
    return f"sheet '{title}', {spot}"


def read_sheets(path: Path) -> Sheets:
    expected = "an Excel workbook (.xlsx)"
    disk.open_zip(path, expected).close()
    try:
        values, formulas = _grids(path, stored_values=True), _grids(path, stored_values=False)
    except Exception as error:  # openpyxl lets through whatever its parsers raise.
        raise InputError(f"Expected {expected}, but this is not one, or it is damaged.") from error
    for title, grid in values.items():
        for cells, written in zip(grid, formulas[title], strict=True):
            for index, formula in enumerate(written):
                if cells[index] is None and formula is not None:
                    cells[index] = _NO_STORED_VALUE
    return {simplified(title): (title, grid) for title, grid in values.items()}


def _grids(path: Path, stored_values: bool) -> dict[str, list[list[object]]]:
    with path.open("rb") as file, warnings.catch_warnings():
        # It warns of features that it would lose on saving, and nothing is saved here.
        warnings.simplefilter("ignore")
        book = load_workbook(file, read_only=True, data_only=stored_values)
        grids = {}
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # Some programs understate them.
            grids[sheet.title] = [list(map(_content, cells)) for cells in sheet.iter_rows()]
        return grids


def _content(cell: Cell | object) -> object:
    value, kind = getattr(cell, "value", None), getattr(cell, "data_type", None)
    if kind == "e":
        return Unreadable(f"the error {value}")
    return "" if kind == "str" and value is None else value  # A formula that gave empty text.
