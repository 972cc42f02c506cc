"""The brief's two pages. The answer, and every figure of it, are the Decision page's own."""

import math
from collections.abc import Iterator, Mapping
from datetime import date
from itertools import groupby
from string import ascii_uppercase

import numpy as np

from stagesim_gui.analysis.decision import words
from stagesim_gui.analysis.decision.choice import Decision, Option
from stagesim_gui.analysis.decision.spending import Line, budget_lines
from stagesim_gui.analysis.decision.verdict import Verdict
from stagesim_gui.analysis.handover.cautions import cautions
from stagesim_gui.analysis.handover.shortlist import doubts_about, recommended, shortlist, subject
from stagesim_gui.analysis.headlines import range_text, rounded
from stagesim_gui.files.countries import known_countries
from stagesim_gui.language import ENGLISH, language_code, titled, tr, uncapitalised
from stagesim_gui.models.display import CALENDAR_YEAR, Headline
from stagesim_gui.project.project import Project
from stagesim_gui.report.blocks import Block, Grid, KeyFigures, OnePage, Style, Text, WideChart
from stagesim_gui.report.brief import plain_words
from stagesim_gui.report.brief.chart import PLOT_HEIGHT, brief_chart
from stagesim_gui.report.brief.plain_words import shortened

_LONGEST_TITLE, _LONGEST_OPTION, _LONGEST_TEXT = 70, 200, 600
_MOST_YEARS, _MOST_REPEATS = 5, 2
_TRIFLE = 1e-4


def brief_title(project: Project) -> str:
    """The brief's heading, which names a country in the reader's language."""
    places = (each.place for each in known_countries())
    place = next((each.shown_name for each in places if each.name == project.title), project.title)
    return titled(shortened(place, _LONGEST_TITLE), tr(project.model.title))


def brief_pages(decision: Decision) -> list[OnePage]:
    """The answer and the options, and then the budget and the doubts."""
    letters = dict(zip((each.name for each in shortlist(decision)), ascii_uppercase, strict=False))
    first = (*_opening(decision), *_answer(decision, letters), *_options(decision, letters))
    second = (*_budget(decision), *_doubts(decision), *_trust(decision))
    return [OnePage(first), OnePage(second)]


def _opening(decision: Decision) -> Iterator[Block]:
    yield Text(brief_title(decision.results.project), Style.TITLE)
    made = tr("A policy brief, made with StageSim on {day}.", day=date.today().isoformat())
    if language_code() != ENGLISH:
        made += " " + tr(
            "Its French is model-translated, and has not been checked by a translator."
        )
    yield Text(made, Style.REMARK)
    if found := [t for t in cautions(decision.results) if t != Verdict(decision).sentence]:
        yield Text(" ".join(shortened(text, _LONGEST_TEXT // 2) for text in found), Style.WARNING)


def _answer(decision: Decision, letters: Mapping[str, str]) -> Iterator[Block]:
    yield Text(tr("Recommendation"), Style.SUBSECTION)
    yield Text(Verdict(decision).sentence, Style.LEAD)
    if (chosen := recommended(decision)) is not None:
        yield KeyFigures([*_key_figures(decision, chosen)])
    yield Text(plain_words.about_the_answer(decision), Style.REMARK)
    if (chart := brief_chart(decision, letters)) is not None:
        yield WideChart(chart, PLOT_HEIGHT)


def _key_figures(decision: Decision, chosen: Option) -> Iterator[tuple[str, str]]:
    stakes, years = decision.stakes, words.years_text(decision.years)
    deaths = [each for each in stakes.deaths if _ends(decision, chosen, each) not in ((), (0, 0))]
    for value, label, parts in (
        (chosen.deaths_averted, tr("Deaths averted"), deaths),
        (chosen.cases_averted, tr(stakes.cases.label), [stakes.cases]),
    ):
        # The ranges of parts, such as deaths from two diseases, do not add up to that of the whole.
        ends = _ends(decision, chosen, parts[0]) if len(parts) == 1 else ()
        yield rounded(value), f"{uncapitalised(label)}\n{years}{_likely(ends, '')}"
    is_saving, period = chosen.yearly_cost < 0, words.years_text(decision.period)
    cost = (
        tr("saved by the government each year")
        if is_saving
        else tr("a year, paid by the government")
    )
    yield words.dollars(abs(chosen.yearly_cost)), f"{cost}\n{period}"
    if (goal := stakes.elimination) is not None:
        meaning = f"{uncapitalised(tr(goal.label))} ({tr(goal.unit_text)})"
        if math.isfinite(year := chosen.elimination_year):
            likely = _likely(_ends(decision, chosen, goal), CALENDAR_YEAR)
            yield rounded(year, CALENDAR_YEAR), meaning + likely
        else:
            yield tr("Not by {year}", year=str(decision.years[-1])), meaning


def _ends(decision: Decision, option: Option, headline: Headline) -> tuple[float, ...]:
    """The low and high of a figure, or nothing if the run does not have it."""
    found = decision.results.runs[option.name].results
    row = found.row_of(headline)
    return () if row is None else (found.numbers["low"][row], found.numbers["high"][row])


def _likely(ends: tuple[float, ...], unit: str) -> str:
    text = range_text(ends[0], ends[1], unit) if ends else ""
    return "\n" + tr("likely {range}", range=text) if text else ""


def _options(decision: Decision, letters: Mapping[str, str]) -> Iterator[Block]:
    table = words.policy_table(decision)
    rows = [
        (f"{letter}. {shortened(table.rows[name][0], _LONGEST_OPTION)}", *table.rows[name][1:])
        for name, letter in letters.items()
    ]
    bold = [[*letters].index(chosen.name)] if (chosen := recommended(decision)) else []
    yield Text(tr("The options"), Style.SUBSECTION)
    yield Grid(table.headings, rows, range(1, len(table.headings)), bold, has_long_names=True)
    notes = [plain_words.terms(decision)]
    repeats = words.left_out(decision)[:_MOST_REPEATS]
    if len(letters) + len(repeats) < len(decision.options):
        text = tr(
            "The table has {shown} of the {count} options that were compared. The full report has "
            "them all.",
            shown=len(letters),
            count=len(decision.options),
        )
        notes.append(text)
    yield Text(" ".join([*notes, *repeats]), Style.REMARK)


def _budget(decision: Decision) -> Iterator[Block]:
    option, project = subject(decision), decision.results.project
    period = words.years_text(decision.period)
    yield Text(tr("The budget, {period}", period=period), Style.SUBSECTION)
    if option is None:
        yield Text(tr("No policy is recommended, so there is no extra cost to plan for."))
        return
    policy = words.title(decision, option)
    if option is recommended(decision):
        opening = tr("This is for {policy}.", policy=policy)
    else:
        opening = tr(
            "This is for {policy}, which comes nearest but is not recommended.", policy=policy
        )
    yield Text(f"{opening} {shortened(project.description_of(option.name), _LONGEST_TEXT)}")
    yield _budget_grid(decision, option)
    yield Text(plain_words.about_the_budget(decision), Style.REMARK)


def _budget_grid(decision: Decision, option: Option) -> Grid:
    """The budget by year. A long period is cut into spans, each with its yearly mean."""
    period = decision.period
    spans = np.array_split(np.arange(len(period)), min(len(period), _MOST_YEARS))
    headings = [words.years_text(period[each[0] : each[-1] + 1]) for each in spans]
    if len(period) > _MOST_YEARS:
        headings = [f"{years}\n{tr('a year')}" for years in headings]
    rows, bold = list[tuple[str, ...]](), []
    for section, lines in groupby(_worth_a_line(decision, option), lambda line: line.section):
        rows.append((section,))
        for line in lines:
            bold += [len(rows)] * line.is_total
            amounts = (_whole(line.by_year[each].mean()) for each in spans)
            rows.append((line.label, *amounts, _whole(line.by_year.sum()) * line.adds_up))
    total = f"{tr('Total')}\n{words.years_text(period)}"
    return Grid(("", *headings, total), rows, range(1, len(spans) + 2), bold)


def _worth_a_line(decision: Decision, option: Option) -> list[Line]:
    """The budget's lines, without any cost that is too small to show in the rounded total."""
    lines = budget_lines(decision, option.name)
    total = next(line for line in lines if line.is_total)
    return [
        line
        for line in lines
        if line.section != total.section
        or (abs(line.by_year) >= _TRIFLE * abs(total.by_year)).any()
    ]


def _whole(amount: float) -> str:
    return words.in_digits(amount) if abs(amount) >= 100 else str(round(amount))


def _doubts(decision: Decision) -> Iterator[Block]:
    yield Text(tr("What could change the answer"), Style.SUBSECTION)
    years = words.years_text(decision.years)
    yield Text(tr("Any deaths or health gained are totals for {years}.", years=years), Style.REMARK)
    for text in (*doubts_about(decision), *plain_words.always_in_doubt(decision)):
        yield Text(shortened(text, _LONGEST_TEXT), Style.BULLET)


def _trust(decision: Decision) -> Iterator[Block]:
    yield Text(tr("How far to trust it"), Style.SUBSECTION)
    for text in plain_words.trust(decision):
        yield Text(shortened(text, _LONGEST_TEXT), Style.BULLET)
