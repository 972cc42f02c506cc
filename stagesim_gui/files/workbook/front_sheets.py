"""Sheets that are made for reading: sentences, formatted tables, and charts that Excel can edit."""

import math
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.chart import BarChart, LineChart, Reference, Series
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.text import CharacterProperties, Paragraph, ParagraphProperties
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from stagesim_gui.files.workbook import style

_FIRST_WIDTH, _WIDTH, _LEAST_COLUMNS = 42, 14, 7
"""Widths are in characters."""
_LINE_POINTS, _CHART_ROWS, _CHART_CM, _ROW_CM = 14, 21, 24, 0.5
_TALLEST_ROW = 409
_LINE_EMU, _GRID = 22_000, "E0E3E6"


@dataclass(frozen=True)
class Line:
    """A row of a table: its name, and then numbers or text. NaN leaves a cell empty."""

    name: str
    cells: Sequence[float | str]
    is_bold: bool = False


@dataclass(frozen=True)
class Listing:
    """A table under a title."""

    title: str
    headings: Sequence[str | int]
    lines: Sequence[Line]
    formats: Sequence[str] = ()
    """Excel's number format for each column after the first. Any others show whole numbers."""


@dataclass(frozen=True)
class Plot:
    """A chart of a table, which may be on any of these sheets."""

    title: str
    listing: Listing
    axis_title: str
    column: int | None = None
    """The cell of each line to draw as a bar. With none, each line is a series across the page."""
    stacked_lines: range | None = None
    """The lines to stack in columns. With none, all are drawn as curves."""
    points: int | None = None
    """How many cells of each line to draw, if not all."""


@dataclass(frozen=True)
class Remark:
    """A paragraph across the sheet."""

    text: str
    look: str = style.HELP


@dataclass(frozen=True)
class FrontSheet:
    """A sheet's name, and what it holds from top to bottom."""

    name: str
    parts: Sequence[Remark | Listing | Plot]


def add_front_sheets(book: Workbook, sheets: Sequence[FrontSheet]) -> None:
    """Adds these sheets to a write-only workbook that has StageSim's styles."""
    writers = [_Writer(book, each) for each in sheets]
    places = {key: place for writer in writers for key, place in writer.places.items()}
    for writer in writers:
        for plot, row in writer.plots:
            writer.sheet.add_chart(_chart(plot, *places[id(plot.listing)]), f"A{row}")


class _Writer:
    """Writes one sheet's rows, and keeps where its tables are and where its charts go."""

    def __init__(self, book: Workbook, content: FrontSheet) -> None:
        self.sheet: Any = book.create_sheet(content.name)
        self.places: dict[int, tuple[Any, int]] = {}
        self.plots: list[tuple[Plot, int]] = []
        self._row = 0
        tables = [part for part in content.parts if isinstance(part, Listing)]
        self._lay_out(max([_LEAST_COLUMNS, *(len(table.headings) for table in tables)]))
        for part in content.parts:
            if isinstance(part, Remark):
                self._remark(part)
            elif isinstance(part, Listing):
                self._listing(part)
            else:
                self.plots.append((part, self._row + 2))
                for _ in range(_chart_rows(part) + 1):
                    self._append([])

    def _lay_out(self, columns: int) -> None:
        sheet = self.sheet
        sheet.sheet_view.showGridLines = False
        sheet.sheet_properties.pageSetUpPr.fitToPage, sheet.page_setup.fitToHeight = True, 0
        sheet.column_dimensions["A"].width = _FIRST_WIDTH
        rest = sheet.column_dimensions["B"]
        rest.width, rest.min, rest.max = _WIDTH, 2, columns

    def _append(self, cells: Sequence[Any], lines: float = 0) -> None:
        self._row += 1
        if lines:
            self.sheet.row_dimensions[self._row].height = min(
                lines * _LINE_POINTS + 3, _TALLEST_ROW
            )
        self.sheet.append(cells)

    def _cell(self, value: object, look: str) -> Any:
        is_missing = isinstance(value, float) and not math.isfinite(value)
        return style.put(WriteOnlyCell(self.sheet), None if is_missing else value, look)

    def _remark(self, remark: Remark) -> None:
        """Spreadsheets do not fit a row's height to merged cells, so it is set from the text."""
        cell = self._cell(remark.text, remark.look)
        if not cell.alignment.wrap_text:
            self._append([cell], cell.font.sz / 10)
            return
        size = cell.font.sz / 10
        across = (_FIRST_WIDTH + (_LEAST_COLUMNS - 1) * _WIDTH) / size
        self._append([cell], math.ceil(math.ceil(len(remark.text) / across) * size))
        self.sheet.merged_cells.add(f"A{self._row}:{get_column_letter(_LEAST_COLUMNS)}{self._row}")

    def _listing(self, listing: Listing) -> None:
        self._append([])
        self._append([self._cell(listing.title, style.SECTION)])
        first, *others = listing.headings
        header = [self._cell(each, style.NUMBER_HEADER) for each in others]
        self._append([self._cell(first, style.HEADER), *header], _lines(listing.headings))
        self.places[id(listing)] = self.sheet, self._row
        bold = Font(name="Calibri", size=10, bold=True)
        for line in listing.lines:
            cells = [self._cell(value, style.NUMBER) for value in line.cells]
            for cell, number_format in zip(cells, listing.formats, strict=False):
                cell.number_format = number_format
            cells.insert(0, self._cell(line.name, style.LABEL))
            for cell in cells if line.is_bold else ():
                cell.font = bold
            self._append(cells, _lines([line.name, *line.cells]))


def _lines(row: Sequence[object]) -> int:
    """The lines of text in a row's tallest cell, which not every spreadsheet works out."""
    return max(
        sum(
            len(textwrap.wrap(part, _WIDTH if place else _FIRST_WIDTH)) for part in cell.split("\n")
        )
        if isinstance(cell, str)
        else 1
        for place, cell in enumerate(row)
    )


def _chart_rows(plot: Plot) -> int:
    """The rows that a chart covers. Each line of its table needs a bar or a place in the legend."""
    lines = len(plot.stacked_lines or plot.listing.lines)
    return max(_CHART_ROWS, 6 + 2 * lines) if plot.column is not None else _CHART_ROWS + lines // 2


def _chart(plot: Plot, sheet: Any, header_row: int) -> Any:
    chart: Any = (_across if plot.column is None else _bars)(plot, sheet, header_row)
    chart.width, chart.height = _CHART_CM, _chart_rows(plot) * _ROW_CM
    chart.title, chart.y_axis.title = plot.title, plot.axis_title
    for title, size in ((chart.title, 1200), (chart.y_axis.title, 900)):
        title.overlay = False
        title.tx.rich.p[0].r[0].rPr = CharacterProperties(sz=size, b=size > 1000)
    for axis in (chart.x_axis, chart.y_axis):
        axis.delete = False  # Excel would otherwise hide it.
        small = ParagraphProperties(defRPr=CharacterProperties(sz=900))
        axis.txPr = RichText(p=[Paragraph(pPr=small)])
    chart.x_axis.tickLblPos = "low"  # Clear of any bars below zero.
    chart.y_axis.majorGridlines.spPr = GraphicalProperties(ln=LineProperties(solidFill=_GRID))
    chart.roundedCorners = False
    return chart


def _bars(plot: Plot, sheet: Any, header_row: int) -> BarChart:
    assert plot.column is not None
    first, last, column = header_row + 1, header_row + len(plot.listing.lines), plot.column + 2
    chart = BarChart(barDir="bar", gapWidth=50, varyColors=False)
    chart.add_data(Reference(sheet, column, header_row, column, last), titles_from_data=True)
    chart.set_categories(Reference(sheet, 1, first, 1, last))
    _fill(chart.series[0], 0)
    chart.x_axis.scaling.orientation, chart.y_axis.crosses = "maxMin", "max"
    chart.legend = None
    return chart


def _across(plot: Plot, sheet: Any, header_row: int) -> Any:
    last, stacked = (
        plot.points + 1 if plot.points else len(plot.listing.headings),
        plot.stacked_lines,
    )
    chart: Any = BarChart(grouping="stacked", gapWidth=50) if stacked else LineChart()
    for place, index in enumerate(stacked or range(len(plot.listing.lines))):
        row = header_row + 1 + index
        series = Series(Reference(sheet, 1, row, last, row), title_from_data=True)
        chart.append(series)
        if stacked:
            chart.overlap = 100
            _fill(series, place)
        else:
            width = _LINE_EMU * (2 if plot.listing.lines[index].is_bold else 1)
            series.graphicalProperties.line = LineProperties(w=width, solidFill=_colour(index))
            series.smooth, series.marker.symbol = False, "none"
    chart.set_categories(Reference(sheet, 2, header_row, last, header_row))
    chart.x_axis.tickLblSkip = chart.x_axis.tickMarkSkip = 10 if last > 30 else 1
    chart.legend.position, chart.varyColors = "b", False
    return chart


def _fill(series: Any, index: int) -> None:
    series.graphicalProperties.solidFill, series.invertIfNegative = _colour(index), False


def _colour(index: int) -> str:
    return style.CHART_COLOURS[index % len(style.CHART_COLOURS)]
