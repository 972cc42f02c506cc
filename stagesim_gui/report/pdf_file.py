"""A report as A4 pages, with text that can be searched and charts that stay sharp."""

from collections.abc import Iterable, Iterator

from PySide6.QtCore import QSizeF
from PySide6.QtGui import QPainter, QPdfWriter

from stagesim_gui.charts.export.formats import pdf_of
from stagesim_gui.charts.export.lettering import RIGHT, Lettering
from stagesim_gui.language import tr
from stagesim_gui.report.blocks import QUIET, WARNING_EDGE, Report
from stagesim_gui.report.strips import Strip, height_of, paint_strips, strips_of

PAGE, MARGIN = QSizeF(793.7, 1122.5), 62
_WIDTH, _HEIGHT = PAGE.width() - 2 * MARGIN, PAGE.height() - 2 * MARGIN - 10


def as_pdf(report: Report) -> bytes:
    """The bytes of a report's PDF file. Its charts must have been drawn."""
    strips = (strip for block in report.blocks for strip in strips_of(block, _WIDTH, _HEIGHT))
    pages = paginated(strips, _HEIGHT)

    def paint(painter: QPainter, writer: QPdfWriter) -> None:
        small, stamp = Lettering(10, colour=QUIET), Lettering(14, True, WARNING_EDGE)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for number, page in enumerate(pages, 1):
            if number > 1:
                writer.newPage()
            painter.save()
            painter.translate(MARGIN, MARGIN)
            paint_strips(page, painter)
            painter.restore()
            foot, count = (
                PAGE.height() - MARGIN + 8,
                tr("Page {number} of {count}", number=number, count=len(pages)),
            )
            small.write(painter, MARGIN, foot, [report.footer])
            small.write(painter, MARGIN + _WIDTH, foot, [count], RIGHT)
            stamp.write(painter, MARGIN + 0.8 * _WIDTH, foot - 3, [report.stamp], RIGHT)

    return pdf_of(report.title, PAGE, paint)


def paginated(strips: Iterable[Strip], height: float) -> list[list[Strip]]:
    """Deals strips out to pages of this height, repeating a table's header on each new page."""
    pages: list[list[Strip]] = [[]]
    for group in _kept_together(strips, height / 2):
        if pages[-1] and height_of(pages[-1]) + height_of(group) > height:
            if all(strip.paint is None for strip in group):
                continue
            pages.append(list(group[0].header))
        is_at_top = not pages[-1]
        pages[-1] += group[1:] if is_at_top and group[0].paint is None else group
    return pages


def _kept_together(strips: Iterable[Strip], most: float) -> Iterator[list[Strip]]:
    """The strips in groups that should share a page. A group taller than `most` is broken."""
    group: list[Strip] = []
    for strip in strips:
        group.append(strip)
        if not strip.keeps_next or height_of(group) > most:
            yield group
            group = []
    if group:
        yield group
