"""Puts a report, or the brief alone, together from its sections."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date

from stagesim_gui.analysis.decision.choice import Decision, is_draft
from stagesim_gui.analysis.handover.cautions import cautions
from stagesim_gui.charts.content import Selection
from stagesim_gui.language import ENGLISH, language_code, titled, tr
from stagesim_gui.report import cheers, findings, provenance, trust, value_for_money
from stagesim_gui.report.blocks import Block, Report, Style, Text
from stagesim_gui.report.brief.pages import brief_pages, brief_title
from stagesim_gui.report.sections import Request, Section, no_brief, offered_sections
from stagesim_gui.results.results import Results
from stagesim_gui.tables.problems import InputError


def compose(results: Results, file_name: str, request: Request) -> Report:
    """The report of a run, with its charts still to be drawn. It makes no widgets.

    `file_name` goes into the command that repeats the report. Raises InputError if the run can
    have none of the sections that are asked for.
    """
    project, decision = results.project, Decision(results, request.question)
    sections = [each for each in offered_sections(results) if each in request.sections]
    if not sections:
        raise InputError(no_brief(results))
    blocks: list[Block] = [*brief_pages(decision)] if Section.BRIEF in sections else []
    title = brief_title(project)
    if sections != [Section.BRIEF]:
        title = titled(project.title, tr(project.model.title))
        blocks += [*_opening(results, title), *_body(decision, sections, file_name, request)]
    footer = tr(
        "StageSim {version}, seed {seed}, digest {digest}",
        version=results.record.version,
        seed=results.record.seed,
        digest=project.digest[:12],
    )
    return Report(title, footer, blocks, stamp=tr("DRAFT") if is_draft(results) else "")


def _opening(results: Results, title: str) -> Iterator[Block]:
    standing = results.project.standing
    remarks = (
        tr("A StageSim report, made on {day}.", day=date.today().isoformat()),
        tr("Status: {standing}.", standing=standing) if standing else "",
        ""
        if language_code() == ENGLISH
        else tr(
            "Its French is model-translated, and has not been checked by a translator. Names, "
            "sources and notes are as the project gives them."
        ),
    )
    yield Text(title, Style.TITLE)
    yield Text(" ".join(filter(None, remarks)), Style.REMARK)


def _body(
    decision: Decision, sections: Sequence[Section], file_name: str, request: Request
) -> Iterator[Block]:
    """The sections after the brief. Leaving one out never leaves out a warning on the whole run."""
    results = decision.results
    scenario = request.scenario if request.scenario in results.runs else list(results.runs)[-1]
    shown = Selection(results, scenario)
    makers: dict[Section, Callable[[], Iterable[Block]]] = {
        Section.QUESTION: lambda: findings.question(results),
        Section.RESULTS: lambda: findings.headline_results(results),
        Section.CHARTS: lambda: findings.charts(shown),
        Section.VALUE: lambda: value_for_money.cost_effectiveness(shown),
        Section.FIT: lambda: trust.fit(results),
        Section.LIMITS: lambda: trust.limits(results),
        Section.INPUTS: lambda: provenance.changed_inputs(results),
        Section.SOURCES: lambda: provenance.sources(results),
        Section.CHEERS: lambda: cheers.checklist(decision, sections),
        Section.REPEAT: lambda: provenance.repeating(results, request, file_name),
    }
    if Section.BRIEF not in sections:
        yield from (Text(text, Style.WARNING) for text in cautions(results))
    for section in sections:
        yield from makers[section]() if section in makers else ()
