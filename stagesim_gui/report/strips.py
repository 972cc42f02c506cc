"""Cuts a report's blocks into strips across the page, between which a page may end.

Qt's rich text would do the layout, but it cannot hold drawings, nor keep a heading with its text.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import accumulate, dropwhile, zip_longest

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from stagesim_gui.charts.export.lettering import LEFT, RIGHT, Lettering, words_of
from stagesim_gui.charts.export.paper import PaperChart
from stagesim_gui.charts.palette import INK
from stagesim_gui.report import blocks
from stagesim_gui.report.blocks import (
    Block,
    Charts,
    Grid,
    KeyFigures,
    OnePage,
    Style,
    Text,
    WideChart,
)

_CELL_PIXELS, _PADDING, _GUTTER, _ACROSS = 11, 6, 10, 2
_SHORT_TABLE_ROWS = 8
_SHRINK, _LONGEST_NUMBER = 0.97, 130


@dataclass(frozen=True)
class Strip:
    """A band across the page, such as one line of text, that is never split between pages."""

    height: float
    paint: Callable[[QPainter], None] | None = None
    """Paints it from its top left corner. None for a space."""
    keeps_next: bool = True
    """Whether the next strip should be on the same page."""
    header: Sequence["Strip"] = ()
    """What to repeat above it, if it starts a page."""


@dataclass(frozen=True)
class _Look:
    pixels: int
    space_above: int
    colour: str = INK
    indent: int = 0
    is_heading: bool = False
    box: tuple[str, str] | None = None
    """The colours of its background, and of the bar at its left."""


_LOOKS = {
    Style.TITLE: _Look(24, 0, blocks.ACCENT, is_heading=True),
    Style.SECTION: _Look(17, 24, blocks.ACCENT, is_heading=True),
    Style.SUBSECTION: _Look(13, 16, is_heading=True),
    Style.LEAD: _Look(14, 8, indent=12, box=(blocks.ACCENT_FILL, blocks.ACCENT)),
    Style.BODY: _Look(12, 8),
    Style.BULLET: _Look(12, 6, indent=16),
    Style.REMARK: _Look(11, 6, blocks.QUIET),
    Style.WARNING: _Look(12, 6, indent=12, box=(blocks.WARNING_FILL, blocks.WARNING_EDGE)),
}


def strips_of(block: Block, width: float, page_height: float) -> list[Strip]:
    """A block laid out for a page of this size, as strips from top to bottom."""
    match block:
        case Text():
            return _paragraph(block, width)
        case Grid():
            return list(_table(block, width))
        case Charts():
            return list(_chart_rows(block, width))
        case WideChart():
            chart = PaperChart(block.drawn, width, block.height)
            return [Strip(8), Strip(chart.size.height(), chart.paint, keeps_next=False)]
        case KeyFigures():
            return [Strip(10), _key_figures(block, width)]
        case OnePage():
            return [_whole_page(block, width, page_height)]


def paint_strips(strips: Sequence[Strip], painter: QPainter) -> None:
    """Paints strips one under another, from the painter's origin."""
    top = 0.0
    for strip in strips:
        if strip.paint is not None:
            painter.save()
            painter.translate(0, top)
            strip.paint(painter)
            painter.restore()
        top += strip.height


def height_of(strips: Sequence[Strip]) -> float:
    return sum(strip.height for strip in strips)


def _whole_page(page: OnePage, width: float, height: float) -> Strip:
    """One strip as tall as a page, with its blocks at the largest scale at which they fit."""

    def laid_out(scale: float) -> list[Strip]:
        strips = (s for block in page.blocks for s in strips_of(block, width / scale, height))
        return list(dropwhile(lambda strip: strip.paint is None, strips))

    needed = (sum(_least_widths(b, width)) for b in page.blocks if isinstance(b, Grid))
    scale = width / max([width, *needed])  # Or a long number would be broken over two lines.
    while height_of(strips := laid_out(scale)) * scale > height:
        scale *= _SHRINK

    def paint(painter: QPainter) -> None:
        painter.scale(scale, scale)
        paint_strips(strips, painter)

    return Strip(height, paint, keeps_next=False)


def _key_figures(block: KeyFigures, width: float) -> Strip:
    each = (width + _GUTTER) / len(block.figures)
    sizes, small = [Lettering(n, True, blocks.ACCENT) for n in range(17, 12, -1)], Lettering(11)
    widest = max((number for number, _ in block.figures), key=sizes[0].width)
    large = next((size for size in sizes if size.width(widest) <= each - _GUTTER), sizes[-1])
    wrapped = [
        (large.wrapped(number, each - _GUTTER), small.wrapped(words, each - _GUTTER))
        for number, words in block.figures
    ]
    middle = large.height * max(len(number) for number, _ in wrapped)

    def paint(painter: QPainter) -> None:
        for column, (number, words) in enumerate(wrapped):
            large.write(painter, column * each, 0, number)
            small.write(painter, column * each, middle, words)

    height = middle + small.height * max(len(words) for _, words in wrapped)
    return Strip(height, paint, keeps_next=False)


def _paragraph(text: Text, width: float) -> list[Strip]:
    look = _LOOKS[text.style]
    lettering = Lettering(look.pixels, look.is_heading, look.colour)
    lines = lettering.wrapped(text.text, width - look.indent * (2 if look.box else 1))

    def paint(line: str, is_first: bool, height: float, painter: QPainter) -> None:
        if look.box:  # A little taller than the strip, so that no seam shows.
            painter.fillRect(QRectF(0, 0, width, height + 0.6), QColor(look.box[0]))
            painter.fillRect(QRectF(0, 0, 3, height + 0.6), QColor(look.box[1]))
        if is_first and text.style is Style.BULLET:
            lettering.write(painter, 4, 0, ["•"])
        lettering.write(painter, look.indent, 0, [line])

    padding = [Strip(4, partial(paint, "", False, 4))] * bool(look.box)
    height = lettering.height
    body = [Strip(height, partial(paint, line, i == 0, height)) for i, line in enumerate(lines)]
    strips = [Strip(look.space_above), *padding, *body, *padding]
    return [*strips[:-1], replace(strips[-1], keeps_next=look.is_heading or text.leads_on)]


def _table(grid: Grid, width: float) -> Iterator[Strip]:
    plain, bold = Lettering(_CELL_PIXELS), Lettering(_CELL_PIXELS, is_bold=True)
    widths = _column_widths(grid, width)
    is_above = grid.has_long_names and any(
        len(bold.wrapped(cells[0], widths[0] - 2 * _PADDING)) > 2 for cells in grid.rows
    )
    if is_above:
        nameless = replace(grid, rows=[["", *cells[1:]] for cells in grid.rows])
        widths = _column_widths(nameless, width)
    header = _row(grid.headings, widths, grid.numeric, bold, blocks.QUIET) if grid.headings else []
    yield Strip(8)
    yield from header
    subheading: list[Strip] = []
    for index, cells in enumerate(grid.rows):
        if len(cells) == 1:
            subheading = [Strip(4), *_row(cells, [width], range(0), bold, blocks.RULE)]
            yield from (replace(strip, header=header) for strip in subheading)
            continue
        lettering = bold if index in grid.bold else plain
        name = _row(cells[:1], [width], range(0), lettering, blocks.RULE)[:-1] if is_above else []
        cells = ["", *cells[1:]] if is_above else cells
        *rest, last = *name, *_row(cells, widths, grid.numeric, lettering, blocks.RULE)[is_above:]
        # A short table stays whole, and neither end of a long one stands alone on a page.
        to_come = len(grid.rows) - 1 - index
        is_kept = to_come > 0 and (
            len(grid.rows) <= _SHORT_TABLE_ROWS or index == 0 or to_come == 1
        )
        for strip in (*rest, replace(last, keeps_next=is_kept)):
            yield replace(strip, header=[*header, *subheading])


def _longest(grid: Grid, cut: Callable[[str], list[str]]) -> list[float]:
    """The width that each column needs for the longest part into which its cells are cut."""
    plain, bold = Lettering(_CELL_PIXELS), Lettering(_CELL_PIXELS, is_bold=True)
    rows = [
        (bold if index in grid.bold else plain, cells)
        for index, cells in enumerate(grid.rows)
        if len(cells) > 1
    ]
    rows += [(bold, grid.headings)] * bool(grid.headings)

    def longest(column: int) -> float:
        widths = (style.width(part) for style, cells in rows for part in cut(cells[column]))
        return max(widths, default=0) + 2 * _PADDING + 1

    return [*map(longest, range(len(rows[0][1])))]


def _least_widths(grid: Grid, width: float) -> list[float]:
    """Room for each column's longest word, unless that is out of all proportion."""
    words = _longest(grid, words_of)
    return [min(each, max(width / len(words), _LONGEST_NUMBER)) for each in words]


def _column_widths(grid: Grid, width: float) -> list[float]:
    """Each column's width: room for its longest word, and more for those with more to say."""
    least = _least_widths(grid, width)
    wanted = [min(each, width) for each in _longest(grid, str.splitlines)]
    if sum(wanted) <= width or sum(least) >= width:
        chosen = wanted if sum(wanted) <= width else least
        return [each * width / sum(chosen) for each in chosen]
    return _shared_out(least, wanted, width)


def _shared_out(least: list[float], wanted: list[float], width: float) -> list[float]:
    """Widths in which short columns get all that they want, and long ones share the rest."""
    widths, spare = list(least), width - sum(least)
    order = sorted(range(len(least)), key=lambda column: wanted[column] - least[column])
    for done, column in enumerate(order):
        extra = min(wanted[column] - least[column], spare / (len(order) - done))
        widths[column], spare = least[column] + extra, spare - extra
    return widths


def _row(
    cells: Sequence[str], widths: list[float], numeric: range, lettering: Lettering, rule: str
) -> list[Strip]:
    edges = [0, *accumulate(widths)]

    def paint(texts: Sequence[str], painter: QPainter) -> None:
        for column, text in enumerate(texts):
            is_numeric = column in numeric
            x = edges[column + 1] - _PADDING if is_numeric else edges[column] + _PADDING
            lettering.write(painter, x, 0, [text], RIGHT if is_numeric else LEFT)

    def underline(painter: QPainter) -> None:
        painter.fillRect(QRectF(0, 2, edges[-1], 0.7), QColor(rule))

    wrapped = (lettering.wrapped(c, w - 2 * _PADDING) for c, w in zip(cells, widths, strict=True))
    lines = zip_longest(*wrapped, fillvalue="")
    body = [Strip(lettering.height, partial(paint, texts)) for texts in lines]
    return [Strip(2), *body, Strip(3, underline)]


def _chart_rows(charts: Charts, width: float) -> Iterator[Strip]:
    each = (width + _GUTTER) / _ACROSS

    def paint(row: list[PaperChart], painter: QPainter) -> None:
        for chart in row:
            chart.paint(painter)
            painter.translate(each, 0)

    for start in range(0, len(charts.drawn), _ACROSS):
        row = [PaperChart(c, each - _GUTTER) for c in charts.drawn[start : start + _ACROSS]]
        yield Strip(6)
        yield Strip(max(c.size.height() for c in row), partial(paint, row), keeps_next=False)
