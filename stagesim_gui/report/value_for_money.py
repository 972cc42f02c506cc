"""The report's section on cost-effectiveness."""

from collections.abc import Iterator

from stagesim_gui.analysis.economics import words
from stagesim_gui.analysis.economics.information_words import information_help, information_table
from stagesim_gui.charts.content import Selection
from stagesim_gui.charts.economics import EconomicsView, economics_views
from stagesim_gui.language import tr, tr_later
from stagesim_gui.report.blocks import Block, Charts, Grid, Style, Text

_TERMS = tr_later(
    "ICER: the incremental cost-effectiveness ratio. A dominated scenario costs more and gains no "
    "more than another. An extendedly dominated one is worse value than a mix of two others."
)


def cost_effectiveness(shown: Selection) -> Iterator[Block]:
    """The report's section on value for money, or a sentence on why there is none."""
    results = shown.results
    yield Text(tr("Cost-effectiveness"), Style.SECTION)
    if results.economics.empty:
        yield Text(words.why_there_is_none(results))
        return
    yield Text(words.verdict(results), leads_on=True)
    yield _grid(words.comparison_table(results))
    yield Text(f"{words.method(results)} {tr(_TERMS)}", Style.REMARK)
    if (at_threshold := words.threshold_table(results))[1]:
        yield Text(tr("At the threshold"), Style.SUBSECTION)
        yield _grid(at_threshold)
        yield Text(words.threshold_help(results), Style.REMARK)
    yield Charts(_views(shown))
    if meaning := information_help(results):
        yield Text(tr("What is worth finding out"), Style.SUBSECTION)
        if (worth := information_table(results))[1]:
            yield _grid(worth)
        yield Text(meaning, Style.REMARK)


def _views(shown: Selection) -> Iterator[EconomicsView]:
    for view in economics_views(shown.results):
        view.display(shown)
        yield view


def _grid(table: words.TextTable) -> Grid:
    headings, rows = table
    return Grid(headings, list(map(words.with_ranges_below, rows)), range(1, len(headings)))
