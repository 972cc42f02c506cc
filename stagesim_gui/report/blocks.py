"""What a report is made of, in either format. All text is plain, and is never read as markup."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum

from stagesim_gui.charts.export.snapshot import Snapshot
from stagesim_gui.charts.figure import Figure

ACCENT, QUIET, RULE = "#005C8F", "#5A636B", "#D5D9DD"
WARNING_FILL, WARNING_EDGE, ACCENT_FILL = "#FFF4DC", "#C98A00", "#E8F2F8"


class Style(Enum):
    """The part that a piece of text plays in a report, which decides its look."""

    TITLE = "title"
    SECTION = "section"
    SUBSECTION = "subsection"
    LEAD = "lead"
    BODY = "body"
    BULLET = "bullet"
    REMARK = "remark"
    WARNING = "warning"


@dataclass(frozen=True)
class Text:
    """A heading or a paragraph."""

    text: str
    style: Style = Style.BODY
    leads_on: bool = False
    """Whether it introduces the next block, and so must share a page with its start."""


@dataclass(frozen=True)
class Grid:
    """A table of text."""

    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    """The cells of each row. A row with a single cell is a heading for those below it."""
    numeric: range = range(0)
    """The columns that are aligned to the right."""
    bold: Container[int] = ()
    """The rows that stand out, by their places."""
    has_long_names: bool = False
    """Whether each row's first cell may go above the others, if it would be cramped beside them."""


@dataclass(frozen=True)
class Charts:
    """A group of charts, which are laid out side by side."""

    figures: Iterator[Figure]
    """Makes each chart's widget when asked, so only the window's thread may go through it."""
    drawn: list[Snapshot] = field(default_factory=list)
    """The charts once they have been drawn, in a form that any thread can paint."""


@dataclass(frozen=True)
class WideChart:
    """One chart across the page."""

    drawn: Snapshot
    height: float
    """That of its plot, in pixels."""


@dataclass(frozen=True)
class KeyFigures:
    """A few numbers in large type, side by side, each above the words that say what it is."""

    figures: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class OnePage:
    """Blocks that have a page to themselves, and are set smaller if they would overrun it."""

    blocks: Sequence["Block"]


Block = Text | Grid | Charts | WideChart | KeyFigures | OnePage


@dataclass(frozen=True)
class Report:
    """A whole report, before it is laid out as PDF or HTML."""

    title: str
    footer: str
    blocks: Sequence[Block]
    stamp: str = ""
    """A word for the foot of every page, such as "Draft"."""
