"""Writes the report or the brief of the results on show, as a job that can be cancelled."""

import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future, InvalidStateError, wait
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QFileDialog, QWidget

from stagesim_gui.analysis.decision.choice import Question
from stagesim_gui.analysis.economics.words import why_there_is_none
from stagesim_gui.analysis.progress import CancelledError, Monitor, Progress
from stagesim_gui.charts.export.saving import file_stem, file_to_write
from stagesim_gui.charts.language_loader import language_of
from stagesim_gui.language import LANGUAGES, Language, language_code, speaking, tr, tr_later
from stagesim_gui.report.sections import Request, Section, offered_sections
from stagesim_gui.results.results import Results
from stagesim_gui.ui.results.report_sections import SectionsDialog
from stagesim_gui.ui.running.run_bar import RunBar
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.state.workers import Job
from stagesim_gui.ui.widgets import dialogs

PDF, HTML = ".pdf", ".html"
_KINDS = {PDF: tr_later("PDF, {language} (*.pdf)"), HTML: tr_later("Web page, {language} (*.html)")}
_POLL_SECONDS = 0.05
Asking = Callable[[], Question]
"""Gives the question, with any findings in the language of the moment."""


@dataclass
class _Drawing:
    """What the worker asks of the window's thread, which alone may make widgets."""

    steps: Iterator[tuple[int, int]]
    language: Language
    outcome: Future[None] = field(default_factory=Future)
    done_and_all: tuple[int, int] | None = None


class ReportCommand(QObject):
    """Writes a report on a worker's thread, and draws its charts on the window's."""

    def __init__(self, document: Document, run_bar: RunBar, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._run_bar, self._window = document, run_bar, window
        self._folder: Path | None = None
        self._left_out: set[Section] = set()
        self._drawing: _Drawing | None = None
        self._timer = QTimer(self, interval=1)
        self._timer.timeout.connect(self._draw_one)

    @property
    def is_possible(self) -> bool:
        """Whether the results are up to date and no other work is running.

        A report of results that the inputs have overtaken would mislead its reader.
        """
        document = self._document
        is_current = document.results is not None and not document.results_are_out_of_date
        return is_current and not self._run_bar.is_busy

    def write(self, suffix: str, question: Asking) -> None:
        """Asks for a report's sections and its file, `PDF` or `HTML`, and starts to write it."""
        if (results := self._results()) is not None:
            dialog = SectionsDialog(self._window, offered_sections(results), self._left_out)
            dialog.accepted.connect(partial(self._write_chosen, dialog, suffix, question))
            dialog.open()

    def write_brief(self, question: Asking) -> None:
        """Asks only where to save the brief, and starts to write it."""
        if (results := self._results()) is None:
            return
        if Section.BRIEF in offered_sections(results):
            self._save_as(results, PDF, Request([Section.BRIEF]), question)
        else:
            summary = tr("A brief needs a run that compares policies and their costs.")
            dialogs.ProblemsDialog(self._window, summary, [why_there_is_none(results)]).open()

    def _results(self) -> Results | None:
        """The results to report. If there are none that will do, it says so."""
        document = self._document
        if document.results is None or not self.is_possible:
            self._run_bar.said.emit(tr("A report needs results that are up to date. Press Run."))
            return None
        if document.results.project is document.project:
            return document.results
        # A title, description or source may have been edited since, as none is in the digest.
        return replace(document.results, project=document.project)

    def _write_chosen(self, dialog: SectionsDialog, suffix: str, question: Asking) -> None:
        document, chosen = self._document, dialog.chosen
        self._left_out = (self._left_out | dialog.boxes.keys()) - {*chosen}
        is_on_disk = document.path is not None and not document.has_unsaved_edits
        source = [document.path.name] if document.path and is_on_disk else []
        if (results := self._results()) is not None:  # They may have changed in the meantime.
            request = Request(chosen, Question(), document.scenario, source)
            self._save_as(results, suffix, request, question)

    def _save_as(self, results: Results, suffix: str, request: Request, question: Asking) -> None:
        path, language = self._ask_file(suffix, [*request.sections] == [Section.BRIEF])
        if path is not None:
            self._folder = path.parent
            with speaking(language):
                request = replace(request, question=question())
            work = partial(_write, results, path, request, language)
            self._run_bar.start_job(Job(tr("The report"), work, self._end, self._start_drawing))

    def _ask_file(self, suffix: str, is_brief: bool) -> tuple[Path | None, Language]:
        """The file, and its language, which is chosen as its type. The window's comes first."""
        own = language_code()
        codes = sorted(LANGUAGES, key=lambda code: code != own)
        kinds = {tr(_KINDS[suffix], language=LANGUAGES[code]): code for code in codes}
        title = tr("Write a brief") if is_brief else tr("Write a report")
        title = tr("{title} (the type of file sets its language)", title=title)
        suggestion = str(self._suggestion(suffix, is_brief))
        typed, kind = QFileDialog.getSaveFileName(self._window, title, suggestion, ";;".join(kinds))
        return file_to_write(self._window, title, typed, suffix), language_of(kinds.get(kind, own))

    def _suggestion(self, suffix: str, is_brief: bool) -> Path:
        path, title = self._document.path, self._document.project.title
        name = path.stem if path else file_stem(title)
        folder = self._folder or (path.parent if path else Path.cwd())
        stem = tr("{name} brief", name=name) if is_brief else tr("{name} report", name=name)
        return folder / (stem + suffix).strip()

    def _start_drawing(self, drawing: _Drawing) -> None:
        self._drawing = drawing
        self._timer.start()

    def _draw_one(self) -> None:
        drawing = self._drawing
        if drawing is None or drawing.outcome.done():
            self._drawing = None
            self._timer.stop()
            return
        with suppress(InvalidStateError):  # The worker may have given up just now.
            try:
                with speaking(drawing.language):
                    drawing.done_and_all = next(drawing.steps)
            except StopIteration:
                drawing.outcome.set_result(None)
            except Exception as error:  # The worker reports it, as it would one of its own.
                drawing.outcome.set_exception(error)

    def _end(self, path: Path | None) -> None:
        if path is not None:
            self._run_bar.said.emit(tr("Wrote {path}", path=path))


def _write(
    results: Results, path: Path, request: Request, language: Language, monitor: Monitor
) -> Path:
    from stagesim_gui.report import compose, writer  # Not at start-up, which it would slow.

    monitor.on_message(tr("Making the report…"))
    with speaking(language):
        report = compose.compose(results, path.name, request)
    _have_drawn(_Drawing(writer.drawing_charts(report), language), monitor)
    monitor.on_message(tr("Writing the report…"))
    with speaking(language):
        content = writer.FORMATS[path.suffix.lower()](report)
    if monitor.cancel.is_set():
        raise CancelledError
    writer.save(content, path)
    return path


def _have_drawn(drawing: _Drawing, monitor: Monitor) -> None:
    """Asks the window's thread to draw the charts, and waits for it.

    It checks for cancelling often, since a window that is closing waits for this thread in turn.
    """
    assert monitor.on_partial_results is not None
    started = time.monotonic()
    monitor.on_partial_results(drawing)
    while not wait([drawing.outcome], _POLL_SECONDS).done:
        if monitor.cancel.is_set():
            drawing.outcome.cancel()
            raise CancelledError
        if (counts := drawing.done_and_all) is not None:
            seconds = time.monotonic() - started
            monitor.on_progress(
                Progress(counts[0] / counts[1], seconds, *counts, tr_later("groups of charts"))
            )
    drawing.outcome.result()
