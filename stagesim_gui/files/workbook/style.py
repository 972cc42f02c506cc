"""The look of every workbook, and the one way in which a value gets into a cell."""

from openpyxl.cell.cell import Cell
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.workbook import Workbook

from stagesim_gui.files.workbook.dialects import escaped
from stagesim_gui.tables.fields import as_text

TITLE, HELP, HEADER, SECTION, LABEL, REMARK, LINK = (
    f"StageSim {name}" for name in ("title", "help", "header", "section", "label", "remark", "link")
)
NUMBER_INPUT, COUNT_INPUT, TEXT_INPUT = (f"StageSim {n} input" for n in ("number", "count", "text"))
LEAD, WARNING, NUMBER, NUMBER_HEADER = (
    f"StageSim {name}" for name in ("lead", "warning", "number", "number header")
)
CHART_COLOURS = (
    *("0072B2", "D55E00", "009E73", "CC79A7", "E69F00", "56B4E9"),
    *("7F5F2A", "000000", "5E3CB5", "882255", "999933", "8C8C8C"),
)

_NAVY, _GREY = "1F3B57", "5F6B76"
_AS_TEXT = "@"
"""Keeps a spreadsheet from reading what is typed as a date or a formula."""


def add_styles(book: Workbook) -> None:
    """Give a new workbook the named styles that `put` takes."""
    line = Side(style="thin", color="D0D5DA")
    grid = Border(left=line, right=line, top=line, bottom=line)
    yellow = PatternFill("solid", fgColor="FFF8DC")
    wrapped = Alignment(wrap_text=True, vertical="center")

    indented = Alignment(wrap_text=True, vertical="center", horizontal="left", indent=1)

    def font(color: str = "000000", size: int = 10, bold: bool = False) -> Font:
        return Font(name="Calibri", size=size, bold=bold, color=color)

    def input_style(name: str, number_format: str) -> NamedStyle:
        return NamedStyle(name, font("0000C0"), yellow, grid, wrapped, number_format)

    for style in (
        NamedStyle(TITLE, font(_NAVY, 15, bold=True)),
        NamedStyle(HELP, font(_GREY), alignment=Alignment(wrap_text=True, vertical="top")),
        NamedStyle(HEADER, font("FFFFFF", bold=True), PatternFill("solid", _NAVY), grid, wrapped),
        NamedStyle(SECTION, font(_NAVY, 12, bold=True)),
        NamedStyle(LABEL, font(), border=grid, alignment=wrapped),
        NamedStyle(REMARK, font(_GREY), None, grid, indented, _AS_TEXT),
        NamedStyle(
            LINK, Font(name="Calibri", size=10, color="0563C1", u="single"), alignment=wrapped
        ),
        input_style(NUMBER_INPUT, "General"),
        input_style(COUNT_INPUT, "#,##0"),
        input_style(TEXT_INPUT, _AS_TEXT),
    ):
        book.add_named_style(style)


def add_reading_styles(book: Workbook) -> None:
    """Give a workbook that has those of `add_styles` the further styles of a sheet for reading."""
    rule = Side(style="thin", color="D0D5DA")
    grid = Border(left=rule, right=rule, top=rule, bottom=rule)
    wrapped = Alignment(wrap_text=True, vertical="center")
    right = Alignment(wrap_text=True, vertical="center", horizontal="right")
    plain, large = Font(name="Calibri", size=10), Font(name="Calibri", size=12, bold=True)
    white = Font(name="Calibri", size=10, bold=True, color="FFFFFF")
    for style in (
        NamedStyle(LEAD, large, PatternFill("solid", "E8F2F8"), alignment=wrapped),
        NamedStyle(WARNING, plain, PatternFill("solid", "FFF4DC"), alignment=wrapped),
        NamedStyle(NUMBER, plain, None, grid, right, "#,##0"),
        NamedStyle(NUMBER_HEADER, white, PatternFill("solid", _NAVY), grid, right),
    ):
        book.add_named_style(style)


def put(cell: Cell, value: object, style: str | None = None) -> Cell:
    """Write a value and a style into a cell, and return it.

    Anything but a number goes in as text, even if it starts with `=`.
    """
    if isinstance(value, int | float):
        cell.value = value
    elif as_text(value):
        cell.value = escaped(as_text(value))
        cell.data_type = "s"
    if style is not None:
        cell.style = style
    return cell
