"""What the workbook of results opens on: a summary with charts, and each policy's budget."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from pathlib import Path

from stagesim_gui.analysis import headlines
from stagesim_gui.analysis.decision import words
from stagesim_gui.analysis.decision.choice import Decision, Option, Question, can_decide, figure
from stagesim_gui.analysis.decision.spending import budget_lines
from stagesim_gui.analysis.decision.verdict import Verdict
from stagesim_gui.analysis.handover.cautions import cautions
from stagesim_gui.analysis.handover.curves import course_of
from stagesim_gui.analysis.handover.shortlist import (
    MOST_OPTIONS,
    distinct_options,
    doubts_about,
    recommended,
    shortlist,
    subject,
)
from stagesim_gui.files import open_and_save
from stagesim_gui.files.workbook import style
from stagesim_gui.files.workbook.front_sheets import FrontSheet, Line, Listing, Plot, Remark
from stagesim_gui.language import in_english
from stagesim_gui.models.display import CALENDAR_YEAR, FRACTION, Axis, Chart
from stagesim_gui.results.results import Results

SUMMARY, BUDGET, CHART_DATA = "Summary", "Budget", "Chart data"
_WHOLE, _DECIMALS = "#,##0", "#,##0.00"
_FORMATS = {FRACTION: "0.0%", CALENDAR_YEAR: "0"}
_Part = Remark | Listing | Plot


def write_results(results: Results, folder: Path, question: Question | None = None) -> None:
    """Writes a run's files into the folder. The workbook's summary answers `question`."""
    open_and_save.write_results(results, folder, front_sheets(results, question or Question()))


@in_english()
def front_sheets(results: Results, question: Question) -> list[FrontSheet]:
    """The sheets that come before the workbook's contents, in English as all files are."""
    project = results.project
    opening: list[_Part] = [
        Remark(f"{project.title}: {project.model.title}", style.TITLE),
        *(Remark(text, style.WARNING) for text in cautions(results)),
    ]
    if not can_decide(results):
        return _of_a_run(results, opening)
    decision = Decision(results, question)
    names, main = [each.name for each in shortlist(decision)], subject(decision)
    curves = _curves(results, decision.stakes.chart, names, main.name if main else "")
    options, notes = _options(decision), doubts_about(decision)
    summary = [
        *opening,
        Remark(Verdict(decision).sentence, style.LEAD),
        options,
        *map(Remark, words.table_notes(decision)),
        *curves,
        Plot(_heading(options, 1), options, "Deaths averted", column=0),
        *[Remark(""), Remark("What could change the answer", style.SECTION)] * bool(notes),
        *map(Remark, notes),
        *_closing(results),
    ]
    budgets = FrontSheet(BUDGET, [*opening, *_budgets(decision, main)])
    return [FrontSheet(SUMMARY, summary), budgets, *_chart_data(curves)]


def _heading(listing: Listing, column: int) -> str:
    return str(listing.headings[column]).replace("\n", ", ")


def _closing(results: Results) -> list[Remark]:
    return [
        Remark(""),
        Remark("How far to trust it", style.SECTION),
        *[Remark(f"Status: {results.project.standing}.")] * bool(results.project.standing),
        Remark(results.project.model.caveat),
        Remark(
            "The sheet Contents has the notes on this run, and says what the other sheets hold."
        ),
    ]


def _options(decision: Decision) -> Listing:
    """The Decision page's table, with numbers wherever it has them."""
    table = words.policy_table(decision)
    has_year = decision.stakes.elimination is not None

    def line(option: Option) -> Line:
        title, *texts = table.rows[option.name]
        is_bought = option.gain > 0 and option.extra_cost >= 0
        numbers = (
            *(option.deaths_averted, option.cases_averted),
            *[option.gain] * decision.gain_decides,
            *[option.elimination_year] * has_year,
            option.yearly_cost,
            option.extra_cost / option.gain if is_bought else math.nan,
            *[math.nan] * (decision.question.budget is not None),
        )
        pairs = zip(texts, numbers, strict=True)
        cells = [number if text and math.isfinite(number) else text for text, number in pairs]
        is_chosen = option is recommended(decision)
        return Line(f"{title} (recommended)" if is_chosen else title, cells, is_chosen)

    lines = [*map(line, distinct_options(decision))]
    formats = [_WHOLE] * (2 + decision.gain_decides) + ["0"] * has_year
    return Listing("The options", table.headings, lines, formats)


def _budgets(decision: Decision, main: Option | None) -> Iterator[_Part]:
    """Each policy's budget, starting with the one that the summary is about."""
    period, reference = words.years_text(decision.period), words.title(decision, decision.reference)
    yield Remark(
        f"What each policy adds to {reference} in {period}, not discounted. A figure below zero "
        "is a saving. A line that is zero throughout is left out."
    )
    for option in sorted(decision.policies, key=lambda each: (each is not main, each.yearly_cost)):
        listing, stacked = _budget(decision, option)
        yield listing
        if option is main and stacked:
            title = f"The government's extra cost: {listing.title}"
            yield Plot(title, listing, "US$", stacked_lines=stacked, points=len(decision.period))


def _budget(decision: Decision, option: Option) -> tuple[Listing, range]:
    """A policy's budget, and which of its lines are the government's headings."""
    found, lines = budget_lines(decision, option.name), list[Line]()
    for section, own in groupby(found, lambda line: line.section):
        lines.append(Line(section, [""] * (len(decision.period) + 2), is_bold=True))
        for each in own:
            amounts = [
                *each.by_year.tolist(),
                float(each.by_year.sum()) if each.adds_up else math.nan,
                float(each.by_year.mean()),
            ]
            lines.append(Line(each.label, amounts, each.is_total))
    total = next(place for place, line in enumerate(found) if line.is_total)
    title = decision.results.project.title_of(option.name)
    title += " (recommended)" * (option is recommended(decision))
    headings = ["", *decision.period, f"Total\n{words.years_text(decision.period)}", "Mean a year"]
    return Listing(title, headings, lines), range(1, total + 1)


def _of_a_run(results: Results, opening: list[_Part]) -> list[FrontSheet]:
    """The summary of a run that has no priced policies to choose between."""
    names = [*results.runs][:MOST_OPTIONS]
    yearly = (each for each in results.project.model.charts if each.axis is Axis.YEAR)
    curves = next(filter(None, (_curves(results, chart, names, "") for chart in yearly)), [])
    summary = [
        *opening,
        Remark(headlines.sentence(results, results.reference), style.LEAD),
        _key_figures(results),
        *curves,
        *_closing(results),
    ]
    return [FrontSheet(SUMMARY, summary), *_chart_data(curves)]


def _key_figures(results: Results) -> Listing:
    """Each scenario's value of those of the model's key figures that any of them has."""
    model, runs = results.project.model, results.runs.values()
    headings, formats, columns = ["Scenario"], [], []
    for each in model.key_figures:
        rows = ((run, run.results.row_of(each)) for run in runs)
        years = [run.results.numbers["year"][row] for run, row in rows if row is not None]
        if years:
            values = [figure(run, each) for run in runs]
            label = headlines.dated_label(model, each, years[0])
            headings.append(f"{label}\n{each.unit_text}".strip())
            unit = model.outcome(each.outcome).unit
            formats.append(_FORMATS.get(unit, _format_for(values)))
            columns.append(values)
    lines = [
        Line(results.project.title_of(run.name), [values[place] for values in columns])
        for place, run in enumerate(runs)
    ]
    return Listing("Key figures", headings, lines, formats)


def _curves(results: Results, chart: Chart, names: Sequence[str], bold: str) -> list[Plot]:
    """The chart of these scenarios, or none if the run has nothing to draw in it."""
    courses = {name: course_of(chart, results.runs[name]) for name in names}
    years = sorted({int(year) for each in courses.values() for year in each.years})
    step = results.project.model.outcome(chart.curves[0].outcome).step_years
    lines = []
    for name, course in courses.items():
        by_year = dict(zip(course.years.tolist(), course.value.tolist(), strict=True))
        values = [by_year.get(year, math.nan) for year in years]
        lines.append(Line(results.project.title_of(name), values, is_bold=name == bold))
    axis_title = chart.y_label + ", %" * chart.percent
    headings = ["Scenario", *(f"{year} to {year + step}" if step else year for year in years)]
    formats = [_format_for(value for each in courses.values() for value in each.value)] * len(years)
    listing = Listing(f"{chart.title}: {axis_title}", headings, lines, formats)
    return [Plot(chart.title, listing, axis_title)] if years else []


def _format_for(values: Iterable[float]) -> str:
    return _WHOLE if any(abs(value) >= 100 for value in values) else _DECIMALS


def _chart_data(curves: Sequence[Plot]) -> list[FrontSheet]:
    return [FrontSheet(CHART_DATA, [plot.listing]) for plot in curves]
