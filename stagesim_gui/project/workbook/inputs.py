"""The workbook of a project's inputs: a contents sheet, then a sheet for each table."""

import warnings
from functools import partial
from itertools import cycle, groupby
from pathlib import Path
from typing import cast

from openpyxl import Workbook, load_workbook
from openpyxl.cell.cell import Cell
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.worksheet import Worksheet

from stagesim_gui.project import assembly, disk
from stagesim_gui.project.project import Project
from stagesim_gui.project.workbook import style
from stagesim_gui.project.workbook.outputs import RESULTS_HEADING
from stagesim_gui.project.workbook.table_sheet import place_in_sheet, read_table, write_table
from stagesim_gui.tables.fields import Unreadable, simplified
from stagesim_gui.tables.grid import Grid
from stagesim_gui.tables.problems import InputError, Problem
from stagesim_gui.tables.schema import BASIS_MEANINGS, Tab, TableSpec

CONTENTS = "Contents"

_TAB_COLOURS = dict(zip(Tab, cycle(("0072B2", "E69F00", "009E73", "CC79A7", "56B4E9", "D55E00"))))
_WIDTHS = {"A": 32, "B": 100}
_ADVICE = (
    "Change the yellow cells, save, and import this file into StageSim. Shares and probabilities "
    "are fractions: 0.05 is 5%. Keep the names of sheets and columns. A value that you change is "
    "labelled as entered by the user, unless you also change its basis. Prior ranges say what is "
    "plausible, and do not affect a run."
)
_NO_STORED_VALUE = Unreadable("a formula with no stored value (save it from a spreadsheet first)")


def export_workbook(project: Project, path: Path) -> None:
    book = Workbook()
    style.add_styles(book)
    _write_contents(book.worksheets[0], project)
    for table in project.tables:
        sheet = book.create_sheet(table.spec.title)
        sheet.sheet_properties.tabColor = _TAB_COLOURS[table.spec.tab]
        write_table(sheet, table)
    for sheet in book.worksheets:
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
        sheet.page_setup.fitToPage = True
    book.properties.creator = "StageSim"
    with disk.replacing(path) as temporary:
        book.save(temporary)


def _write_contents(sheet: Worksheet, project: Project) -> None:
    def add(left: object, left_style: str, right: object = None, right_style: str = "") -> Cell:
        line = sheet.max_row + (2 if left_style == style.SECTION else 1)
        if right_style:
            style.put(cast(Cell, sheet.cell(line, 2)), right, right_style)
            sheet.row_dimensions[line].height = 3 + 13.5 * (1 + len(str(right)) // _WIDTHS["B"])
        return style.put(cast(Cell, sheet.cell(line, 1)), left, left_style)

    sheet.title = CONTENTS
    sheet.sheet_view.showGridLines = False
    for letter, width in _WIDTHS.items():
        sheet.column_dimensions[letter].width = width
    style.put(cast(Cell, sheet["A1"]), f"StageSim inputs: {project.model.title}", style.TITLE)
    heading = assembly.heading_of(project)
    for field in assembly.HEADING:
        is_fixed = field.name in ("model", "format_version")
        look = style.REMARK if is_fixed else style.TEXT_INPUT
        add(field.label, style.LABEL, str(heading[field.name]), look)
    add("About the model", style.LABEL, project.model.caveat, style.REMARK)
    add("How to use this workbook", style.LABEL, _ADVICE, style.REMARK)
    for tab, specs in groupby(project.model.tables, key=lambda spec: spec.tab):
        add(tab.value, style.SECTION)
        for spec in specs:
            link = add(spec.title, style.LINK, spec.help, style.REMARK)
            quoted = spec.title.replace("'", "''")
            link.hyperlink = Hyperlink(link.coordinate, location=f"'{quoted}'!A1")
    add("What the basis means", style.SECTION)
    for basis, meaning in BASIS_MEANINGS.items():
        add(basis.value, style.LABEL, meaning, style.REMARK)


def import_workbook(path: Path) -> Project:
    """Raises InputError with every problem. The file is only ever read."""
    with disk.reading(path):
        sheets = _read_sheets(path)
        if simplified(CONTENTS) not in sheets:
            raise InputError(
                f"Expected a workbook exported by StageSim, but the sheet '{CONTENTS}' is missing."
            )
        heading = _read_heading(*sheets[simplified(CONTENTS)])
        return assembly.assemble(heading, partial(_read_table, sheets))


def _read_heading(title: str, grid: Grid) -> assembly.Heading:
    """Each value is the other cell in the row of its label, wherever the two have been moved."""
    name_of = {simplified(field.label): field.name for field in assembly.HEADING}
    raw: dict[str, object] = {f.name: Unreadable("no such row") for f in assembly.HEADING}
    places: dict[str, str] = {}
    for line, cells in enumerate(grid):
        filled = [index for index, cell in enumerate(cells) if simplified(cell)]
        if filled and str(cells[filled[0]]).startswith(RESULTS_HEADING):
            raise InputError("Expected a workbook of inputs, but this one holds a run's results.")
        label = next((index for index in filled if simplified(cells[index]) in name_of), None)
        if label is not None and (name := name_of[simplified(cells[label])]) not in places:
            column = next((index for index in filled if index != label), label + 1)
            raw[name] = cells[column] if column in filled else None
            places[name] = place_in_sheet(title, line, column)
    anywhere = place_in_sheet(title, None, None)
    return assembly.read_heading(raw, lambda f: f"{places.get(f.name, anywhere)} ({f.label})")


def _read_table(sheets: dict[str, tuple[str, Grid]], spec: TableSpec) -> assembly.Reading | Problem:
    if simplified(spec.title) not in sheets:
        return Problem(f"Expected a sheet '{spec.title}', but it is missing.")
    return read_table(spec, *sheets[simplified(spec.title)])


def _read_sheets(path: Path) -> dict[str, tuple[str, Grid]]:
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
