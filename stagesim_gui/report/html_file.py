"""A report as one HTML file, which needs no other file, script or network."""

import base64
from collections.abc import Iterator, Sequence
from html import escape
from itertools import groupby

from stagesim_gui.charts.export.formats import as_svg
from stagesim_gui.charts.export.paper import PaperChart
from stagesim_gui.charts.export.snapshot import Snapshot
from stagesim_gui.charts.palette import INK
from stagesim_gui.language import language_code, titled, tr
from stagesim_gui.report import blocks
from stagesim_gui.report.blocks import (
    Block,
    Charts,
    Grid,
    KeyFigures,
    OnePage,
    Report,
    Style,
    Text,
    WideChart,
)

_CHART_WIDTH, _WIDE_CHART_WIDTH = 420, 720
_TAGS = {Style.TITLE: "h1", Style.SECTION: "h2", Style.SUBSECTION: "h3", Style.BULLET: "li"}
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_CSS = f"""
body {{ font: 15px/1.45 system-ui, sans-serif; color: {INK}; background: white;
  max-width: 900px; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word }}
h1, h2 {{ color: {blocks.ACCENT}; line-height: 1.2 }}
h2 {{ margin-top: 1.8em; padding-bottom: .2em; border-bottom: 1px solid {blocks.RULE} }}
h2, h3 {{ break-after: avoid }}
li {{ margin: .4em 0 }}
nav a {{ color: {blocks.ACCENT}; margin-right: 1em; display: inline-block }}
.remark, footer {{ color: {blocks.QUIET}; font-size: 13px }}
.warning {{ background: {blocks.WARNING_FILL}; border-left: 4px solid {blocks.WARNING_EDGE};
  padding: .5em .8em }}
.lead {{ background: {blocks.ACCENT_FILL}; border-left: 4px solid {blocks.ACCENT};
  padding: .5em .8em; font-size: 18px }}
.figures {{ display: flex; flex-wrap: wrap; gap: 0 1em }}
.figures p {{ flex: 1 1 9em; margin: .3em 0; white-space: pre-line }}
.figures strong {{ display: block; font-size: 22px; color: {blocks.ACCENT} }}
.bold {{ font-weight: bold }}
section {{ break-after: page }}
.grid {{ overflow-x: auto; margin: 1em 0 }}
table {{ border-collapse: collapse; width: 100%; font-size: 14px }}
th, td {{ text-align: left; vertical-align: top; padding: .3em .6em; white-space: pre-line;
  border-bottom: 1px solid {blocks.RULE} }}
thead th {{ border-bottom: 2px solid {blocks.QUIET}; vertical-align: bottom }}
tbody th {{ padding-top: .9em }}
tr, img {{ break-inside: avoid }}
.number {{ text-align: right; font-variant-numeric: tabular-nums }}
.charts {{ display: grid; gap: 1em; align-items: start;
  grid-template-columns: repeat(auto-fill, minmax(min(320px, 100%), 1fr)) }}
img {{ width: 100% }}
footer {{ margin-top: 3em }}
"""


def as_html(report: Report) -> bytes:
    """The bytes of a report's HTML file. Its charts must have been drawn."""
    lines = [
        f'<!DOCTYPE html>\n<html lang="{language_code()}">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        f"<title>{escape(report.title)}</title>\n<style>{_CSS}</style>\n</head>\n<body>",
        *_body(report.blocks),
        f"<footer>{escape(report.footer)}</footer>\n</body>\n</html>\n",
    ]
    return "\n".join(lines).encode("utf-8")


def _has_style(block: Block, style: Style) -> bool:
    return isinstance(block, Text) and block.style is style


def _body(every: Sequence[Block]) -> Iterator[str]:
    sections = [
        block for block in every if isinstance(block, Text) and _has_style(block, Style.SECTION)
    ]
    for is_list, group in groupby(every, lambda block: _has_style(block, Style.BULLET)):
        yield from ["<ul>"] * is_list
        for block in group:
            if sections and block is sections[0]:
                links = (f'<a href="#{_anchor(s)}">{escape(s.text)}</a>' for s in sections)
                yield f"<nav>{' '.join(links)}</nav>"
            yield _element(block)
        yield from ["</ul>"] * is_list


def _anchor(section: Text) -> str:
    return escape(section.text.lower().replace(" ", "-"))


def _element(block: Block) -> str:
    if isinstance(block, Grid):
        return _table(block)
    if isinstance(block, OnePage):
        return "\n".join(["<section>", *_body(block.blocks), "</section>"])
    if isinstance(block, KeyFigures):
        figures = (f"<p><strong>{escape(n)}</strong>{escape(w)}</p>" for n, w in block.figures)
        return f'<div class="figures">{"".join(figures)}</div>'
    if isinstance(block, WideChart):
        return _image(block.drawn, _WIDE_CHART_WIDTH)
    if isinstance(block, Charts):
        images = "\n".join(map(_image, block.drawn))
        return f'<div class="charts">\n{images}\n</div>'
    tag = _TAGS.get(block.style, "p")
    name = f' id="{_anchor(block)}"' if block.style is Style.SECTION else ""
    return f'<{tag}{name} class="{block.style.value}">{escape(block.text)}</{tag}>'


def _table(grid: Grid) -> str:
    columns = max(map(len, (grid.headings, *grid.rows)))

    def row(tag: str, cells: Sequence[str], is_bold: bool = False) -> str:
        if len(cells) == 1:
            return f'<tr><th colspan="{columns}">{escape(cells[0])}</th></tr>'
        kinds = (' class="number"' * (index in grid.numeric) for index in range(columns))
        pairs = zip(kinds, cells, strict=True)
        inside = "".join(f"<{tag}{kind}>{escape(cell)}</{tag}>" for kind, cell in pairs)
        return f'<tr class="bold">{inside}</tr>' if is_bold else f"<tr>{inside}</tr>"

    head = f"<thead>{row('th', grid.headings)}</thead>" if grid.headings else ""
    body = "\n".join(row("td", cells, i in grid.bold) for i, cells in enumerate(grid.rows))
    return f'<div class="grid"><table>{head}<tbody>\n{body}\n</tbody></table></div>'


def _image(chart: Snapshot, width: int = _CHART_WIDTH) -> str:
    content = base64.b64encode(as_svg(PaperChart(chart, width))).decode("ascii")
    words = "; ".join(filter(None, [chart.title, chart.y.title, *(k.label for k in chart.keys)]))
    description = escape(titled(tr("Chart"), words))
    return f'<img alt="{description}" src="data:image/svg+xml;base64,{content}">'
