"""The report's question, headline results and charts."""

import math
import re
from collections.abc import Hashable, Iterator, Mapping
from itertools import groupby, starmap
from typing import Any

from stagesim_gui.analysis.headlines import (
    HeadlineText,
    difference_text,
    from_to,
    headlines,
    range_text,
    rounded,
    sentence,
    uncertainty_in_words,
)
from stagesim_gui.charts.content import Content, Selection, chart_content
from stagesim_gui.charts.translated_chart import translated
from stagesim_gui.charts.view import ChartView
from stagesim_gui.language import tr, tr_example
from stagesim_gui.models.display import CALENDAR_YEAR, FRACTION, Chart, Headline
from stagesim_gui.models.protocol import Model
from stagesim_gui.report.blocks import Block, Charts, Grid, Style, Text
from stagesim_gui.results.labels import measure_text
from stagesim_gui.results.noise import is_too_noisy
from stagesim_gui.results.notes import notes_of
from stagesim_gui.results.results import Results

NOISY = "†"


def question(results: Results) -> Iterator[Block]:
    """The report's section on what was asked, with a table of the scenarios."""
    project, reference = results.project, results.reference.name
    yield Text(tr("The question"), Style.SECTION)
    if len(results.runs) == 1:
        yield Text(
            tr(
                "What does the model give for {title}, under {reference}?",
                title=project.title,
                reference=project.quoted_title(reference),
            )
        )
    else:
        yield Text(
            tr(
                "What would each scenario below change for {title}, compared with {reference}?",
                title=project.title,
                reference=project.quoted_title(reference),
            )
        )
    if project.description:
        yield Text(tr_example(project.description))
    rows = [
        (
            tr("{name} (the reference)", name=title) if name == reference else title,
            project.description_of(name),
        )
        for name, title in ((name, project.title_of(name)) for name in results.runs)
    ]
    yield Grid((tr("Scenario"), tr("Description")), rows)


def headline_results(results: Results) -> Iterator[Block]:
    """The report's section on the main numbers, warnings, and differences from the reference."""
    yield Text(tr("Headline results"), Style.SECTION)
    yield _headline_grid(results)
    yield Text(f"{_size(results)} {uncertainty_in_words(results)}".strip(), Style.REMARK)
    yield from (Text(note.text, Style.WARNING) for note in notes_of(results) if note.is_warning)
    yield from (Text(n.text) for n in notes_of(results) if n.is_prominent and not n.is_warning)
    yield Text(tr("In words"), Style.SUBSECTION)
    yield from (Text(sentence(results, run), Style.BULLET) for run in results.runs.values())
    if not results.differences.empty:
        yield from _differences(results)


def _size(results: Results) -> str:
    sets, people = results.record.sets, results.record.population
    if sets == 1:
        return ""
    return (
        tr("The run had {sets} sets of {people:,} people.", sets=sets, people=people)
        if people
        else tr("The run had {sets} sets.", sets=sets)
    )


def _headline_grid(results: Results) -> Grid:
    """The table of each scenario's headlines.

    The reference lacks those that compare with it, so the others choose the columns.
    """
    texts = {
        results.project.title_of(name): {text.label: text for text in headlines(results, run)}
        for name, run in results.runs.items()
    }
    compared = list(texts.values())[1:] or list(texts.values())
    units: dict[str, str] = {}
    for text in (text for each in compared for text in each.values()):
        units[text.label] = units.get(text.label) or text.unit
    rows = [
        (name, *(_cell(each.get(label)) for label in units))
        for name, each in texts.items()
        if each.keys() & units.keys()
    ]
    headings = (f"{label}\n({unit})" if unit else label for label, unit in units.items())
    return Grid((tr("Scenario"), *headings), rows, range(1, len(units) + 1))


def _cell(text: HeadlineText | None) -> str:
    return with_range(text.value, text.band) if text else "\N{EN DASH}"


def with_range(value: str, band: str, between: str = "\n") -> str:
    """A value followed by its range in brackets, if it has one."""
    return f"{value}{between}({band})" if band else value


def _differences(results: Results) -> Iterator[Block]:
    table = results.differences.assign(is_noisy=is_too_noisy(results))
    records = table.assign(title=table["scenario"].map(results.project.title_of)).to_dict("records")
    model, rows = results.project.model, list[tuple[str, ...]]()
    for (measure, unit), group in groupby(records, lambda row: (row["measure"], row["unit"])):
        is_plain, name = (
            unit in (FRACTION, CALENDAR_YEAR) or unit in measure.lower(),
            measure_text(measure),
        )
        rows.append((name if is_plain else f"{name} ({tr(unit)})",))
        figure = _figure_of(model, measure)
        own = [{**row, "if_undefined": figure.if_undefined if figure else ""} for row in group]
        if figure and model.outcome(figure.outcome).is_comparison:
            rows += (_comparison_row(row) for row in own if row["scenario"] != row["reference"])
        else:
            rows += map(_difference_row, own)
    yield Text(
        tr("Differences from {name}", name=results.project.quoted_title(results.reference.name)),
        Style.SUBSECTION,
    )
    yield Grid((tr("Scenario"), tr("Value"), tr("Difference")), rows, range(1, 3))
    if results.record.sets > 1:
        yield Text(tr("Differences are taken set by set, and so are their ranges."), Style.REMARK)
    if any(row["is_noisy"] for row in records):
        text = f"{NOISY} " + tr(
            "Too noisy: the 95% confidence interval of the mean difference includes 0."
        )
        yield Text(text, Style.REMARK)


def _figure_of(model: Model, measure: str) -> Headline | None:
    """The key figure that a measure names. A measure is a label, and perhaps its year."""
    labels = measure, re.sub(r", \d+( to \d+)?$", "", measure)
    return next((figure for figure in model.key_figures if figure.label in labels), None)


def _value(row: Mapping[Hashable, Any]) -> str:
    unit = row["unit"]
    if math.isnan(row["value"]):
        return tr(row["if_undefined"]) or tr("undefined")
    return with_range(rounded(row["value"], unit), range_text(row["low"], row["high"], unit), " ")


def _comparison_row(row: Mapping[Hashable, Any]) -> tuple[str, ...]:
    """The row of a figure whose value is a difference already."""
    return row["title"], _value(row) + f" {NOISY}" * row["is_noisy"], ""


def _difference_row(row: Mapping[Hashable, Any]) -> tuple[str, ...]:
    unit, value = row["unit"], _value(row)
    if row["scenario"] == row["reference"] or math.isnan(row["difference"]):
        return row["title"], value, ""
    mean, low, high = (difference_text(row[f"difference{e}"], unit) for e in ("", "_low", "_high"))
    difference = with_range(mean, from_to(low, high) if low != high else "", " ")
    return row["title"], value, difference + f" {NOISY}" * row["is_noisy"]


def charts(shown: Selection) -> Iterator[Block]:
    """The report's section of charts of the results, without those that would show nothing."""
    results, project = shown.results, shown.results.project
    marks = project.model.targets(project.tables), project.model.observations(project.tables)
    yield Text(tr("Charts"), Style.SECTION)
    if len(results.runs) > 1:
        yield Text(
            tr(
                "The scenario {chosen} is drawn in bold, and with its band if it has one. A "
                "chart of several measures may show only it and the reference.",
                chosen=project.quoted_title(shown.chosen),
            ),
            Style.REMARK,
            leads_on=True,
        )
    for page, on_page in groupby(project.model.charts, lambda chart: chart.page):
        contents = ((chart, chart_content(translated(chart), shown, *marks)) for chart in on_page)
        if wanted := [pair for pair in contents if _shows_something(pair[1])]:
            yield Text(tr(page), Style.SUBSECTION)
            yield Charts(starmap(_view, wanted))


def _shows_something(content: Content) -> bool:
    is_all_zero = not any(line.value.any() for line in content.lines)
    return bool(content.lines) and (not is_all_zero or bool(content.observations))


def _view(chart: Chart, content: Content) -> ChartView:
    view = ChartView(chart)
    view.draw(content)
    return view
