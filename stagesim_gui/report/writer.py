"""Makes a report in three steps, of which only the second needs the window's thread."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtWidgets import QApplication

from stagesim_gui.charts.language_loader import use_language
from stagesim_gui.language import ENGLISH
from stagesim_gui.report.blocks import Charts, Report
from stagesim_gui.report.compose import compose
from stagesim_gui.report.html_file import as_html
from stagesim_gui.report.pdf_file import as_pdf
from stagesim_gui.report.sections import Request
from stagesim_gui.results.results import Results
from stagesim_gui.system import disk
from stagesim_gui.tables.problems import InputError

FORMATS = {".pdf": as_pdf, ".html": as_html}


def check_name(path: Path) -> None:
    """Raises InputError unless the name ends as that of a PDF or HTML report does."""
    if path.suffix.lower() not in FORMATS:
        raise InputError(f"Expected a name ending in {' or '.join(FORMATS)}.", path)


def drawing_charts(report: Report) -> Iterator[tuple[int, int]]:
    """Draws a report's charts on the window's thread, yielding after each so that it can carry on.

    It yields the number of groups of charts that are done, and the number in all.
    """
    groups = [block for block in report.blocks if isinstance(block, Charts)]
    for done, group in enumerate(groups):
        for figure in group.figures:
            group.drawn.append(figure.snapshot())
            yield done, len(groups)


def save(content: bytes, path: Path) -> None:
    """Writes a finished report, which replaces any old file only once it is complete."""
    with disk.replacing(path) as temporary:
        temporary.write_bytes(content)


@contextmanager
def in_language(code: str) -> Iterator[None]:
    """Uses this language inside the block, and English afterwards."""
    use_language(code)
    try:
        yield
    finally:
        use_language(ENGLISH)


def write_report(results: Results, path: Path, request: Request | None = None) -> None:
    """Composes, draws and saves a report, all on the main thread. It needs no display."""
    check_name(path)
    if QApplication.instance() is None:
        # Elsewhere the offscreen platform finds no fonts, and the usual one needs no display.
        offscreen = ["-platform", "offscreen"] * (sys.platform not in ("win32", "darwin"))
        QApplication(["StageSim", *offscreen])
    report = compose(results, path.name, request or Request())
    for _ in drawing_charts(report):
        pass
    save(FORMATS[path.suffix.lower()](report), path)
