"""The last run's results: how far to trust them, the headline numbers, then the pages."""

import html
from collections import deque
from itertools import groupby

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QHBoxLayout, QLabel, QVBoxLayout, QWidget

from stagesim_gui.analysis.headlines import (
    HeadlineText,
    fit_in_words,
    headlines,
    sentence,
    uncertainty_in_words,
)
from stagesim_gui.charts.content import Selection
from stagesim_gui.language import tr, tr_later
from stagesim_gui.project.new_setting import copied_value_warnings
from stagesim_gui.project.project import Project
from stagesim_gui.results.labels import sets_text, title_and_standing
from stagesim_gui.ui.results.pages import ChartsPage, NotesPage, PublishedPage
from stagesim_gui.ui.results.run_guide import RunGuide
from stagesim_gui.ui.results.stale_fit import StaleFit
from stagesim_gui.ui.results.table_pages import DifferencesPage, FitPage
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.state.notes_and_marks import notes_and_marks
from stagesim_gui.ui.widgets.cautious_button import CautiousButton
from stagesim_gui.ui.widgets.controls import Paragraph, Tabs
from stagesim_gui.ui.widgets.theme import QUIET_STYLE
from stagesim_gui.ui.widgets.warning_line import WarningLine

OUT_OF_DATE = tr_later("These results are out of date: the inputs have changed. Press Run.")
MEND_PROBLEMS = tr_later(
    "These results are out of date: the inputs have problems, listed under the tables."
)
STILL_RUNNING = tr_later(
    "The run is not finished. These numbers will change as more sets are done."
)

Page = ChartsPage | DifferencesPage | FitPage | PublishedPage | NotesPage

_remembered = deque[tuple[Project, list[str]]](maxlen=2)


class ResultsPanel(QWidget):
    """The Results view: warnings, headlines and pages or, until there are results, a guide."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._is_catching_up, self._failure = False, ""
        self.sentence = Paragraph(tr("In short"), 4)
        self.summary = WarningLine(QUIET_STYLE, tr("About the run"))
        self.remarks = WarningLine(QUIET_STYLE, tr("Notes"))
        for line in (self.summary, self.remarks):
            line.label.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        self.warning, self.stale_fit = WarningLine(), StaleFit(document)
        self.headlines: list[QLabel] = []
        self.pages = Tabs(tr("Pages of the results"))
        self.guide = RunGuide(document)
        self.cautious_button = CautiousButton(document)
        self._headline_row = QHBoxLayout()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 4, 2, 0)
        layout.setSpacing(4)
        layout.addWidget(self.warning)
        layout.addWidget(self.stale_fit)
        layout.addLayout(self._headline_row)
        layout.addWidget(self.sentence)
        layout.addWidget(self.summary)
        layout.addWidget(self.remarks)
        layout.addWidget(self.cautious_button)
        layout.addWidget(self.pages, 1)
        layout.addWidget(self.guide, 1)
        self.pages.currentChanged.connect(self._display_page)
        document.opened.connect(self._build_pages)
        document.results_changed.connect(self._display)
        document.scenario_chosen.connect(self._display)
        document.changed.connect(lambda: None if document.results else self._display())

    def show_state(self, is_running: bool, is_catching_up: bool, failure: str) -> None:
        """Shows whether a run is going on, and why the last one failed, if it did.

        While a live run catches up with an edit, no warning says that results are out of date, as
        it would only flicker.
        """
        self.guide.show_state(is_running)
        self._is_catching_up, self._failure = is_catching_up, failure
        self._show_warnings()

    @property
    def _selection(self) -> Selection | None:
        """What to show, or None if there are no results for the chosen scenario."""
        document = self._document
        if document.results is None:
            return None
        # A live model's run of a new scenario is already on its way.
        if document.scenario not in document.results.runs and not document.project.model.is_live:
            return None
        return Selection(document.results, document.scenario, document.previous_results)

    def _build_pages(self) -> None:
        model = self._document.project.model
        self.pages.blockSignals(True)
        self.pages.remove_pages()
        for title, charts in groupby(model.charts, lambda chart: chart.page):
            self.pages.addTab(ChartsPage(list(charts)), tr(title))
        self.pages.addTab(DifferencesPage(), tr("Differences"))
        self.pages.addTab(FitPage(), tr("Fit"))
        if model.published is not None:
            self.pages.addTab(PublishedPage(), tr("Published"))
        self.pages.addTab(NotesPage(), tr("Notes"))
        self.pages.blockSignals(False)

    def _display(self) -> None:
        shown = self._selection
        self.pages.setVisible(shown is not None)
        self.sentence.setVisible(shown is not None)
        self.guide.setVisible(shown is None)
        if shown is None:
            judged, title = self._document.project_to_judge, self._document.project.title
            self.summary.show_warnings([title_and_standing(judged) if judged else title])
            self.remarks.show_warnings([])
            self._show_headlines([])
        else:
            self._display_results(shown)
        self._show_warnings()

    def _display_results(self, shown: Selection) -> None:
        results = shown.results
        self.summary.show_warnings([_summary(shown)])
        self.remarks.show_warnings(_prominent_notes(shown))
        self.sentence.setText(sentence(results, results.runs[shown.chosen]))
        self._show_headlines(headlines(results, results.runs[shown.chosen]))
        for index in range(self.pages.count()):
            page = self.pages.widget(index)
            is_wanted = True
            if isinstance(page, DifferencesPage | FitPage):
                is_wanted = not page.rows_of(results).empty
            elif isinstance(page, ChartsPage):
                is_wanted = page.applies_to(results)
            if self.pages.isTabVisible(index) != is_wanted:
                self.pages.setTabVisible(index, is_wanted)
        self._display_page()

    def _display_page(self) -> None:
        shown, page = self._selection, self.pages.currentWidget()
        if shown and isinstance(page, Page):
            page.display(shown)

    def _show_warnings(self) -> None:
        document = self._document
        if self._failure:
            stale = tr("The results shown are out of date.") if document.results else ""
            warnings = [f"{tr('The model could not be run.')} {stale}".strip(), self._failure]
        elif self._selection is None:
            warnings = []
        elif document.results_are_out_of_date and not self._is_catching_up:
            warnings = [tr(MEND_PROBLEMS) if document.project.problems else tr(OUT_OF_DATE)]
        else:
            warnings = self.stale_fit.others_of(warnings_about(document))
        for label in (*self.headlines, self.sentence):  # Greyed, so as not to pass for current.
            label.setEnabled(self._is_catching_up or not document.results_are_out_of_date)
        self.warning.show_warnings(warnings)

    def _show_headlines(self, texts: list[HeadlineText]) -> None:
        while len(self.headlines) < len(texts):
            self.headlines.append(QLabel(wordWrap=True, alignment=Qt.AlignmentFlag.AlignTop))
            self._headline_row.addWidget(self.headlines[-1], 1)
        for index, label in enumerate(self.headlines):
            label.setVisible(index < len(texts))
            if index < len(texts):
                label.setText(_headline_html(texts[index]))


def warnings_about(document: Document, of_all: bool = False) -> list[str]:
    """The warnings on a document's results, even if those are out of date.

    They are for the chosen scenario and the reference or, with `of_all`, for every scenario.
    """
    if (results := document.results) is None:
        return []
    shown = set(results.runs if of_all else (document.scenario, results.reference.name))
    warnings = [
        n
        for n in notes_and_marks(results).notes
        if n.is_warning and (not n.scenarios or shown.intersection(n.scenarios))
    ]
    # Keeping a copied value changes no result, so the project as it was run cannot say.
    as_run = set(_copied_value_warnings(results.project))
    return [
        *[tr(STILL_RUNNING)] * document.results_are_unfinished,
        *_copied_value_warnings(document.project),
        *(note.text for note in warnings if note.text not in as_run),
    ]


def _copied_value_warnings(project: Project) -> list[str]:
    """Those of the last two projects are remembered, as an edit asks for them ten times."""
    for known, warnings in _remembered:
        if known is project:
            return warnings
    _remembered.append((project, [*copied_value_warnings(project)]))
    return _remembered[-1][1]


def _summary(shown: Selection) -> str:
    results = shown.results
    record, run = results.record, results.runs[shown.chosen]
    parts = [title_and_standing(results.project)]
    if record.sets > 1 or not results.fit.empty:
        sets, people = sets_text(record.sets), record.population
        parts.append(
            tr("{sets} of {people:,} people.", sets=sets, people=people) if people else f"{sets}."
        )
    parts.append(fit_in_words(results))
    parts.append(uncertainty_in_words(results) if record.sets > 1 else "")
    if len(results.runs) > 1 or shown.scenario != run.name:
        name, reference = map(results.project.quoted_title, (run.name, results.reference.name))
        parts.append(
            tr("Showing {name}, the reference.", name=name)
            if name == reference
            else tr("Showing {name}, against {reference}.", name=name, reference=reference)
        )
    return " ".join(filter(None, parts))


def _prominent_notes(shown: Selection) -> list[str]:
    results = shown.results
    notes = results.project.model.review(results.runs[shown.chosen], results.reference)
    notes += [note for note in notes_and_marks(results).notes if not note.scenarios]
    return list(dict.fromkeys(note.text for note in notes if note.is_prominent))


def _headline_html(text: HeadlineText) -> str:
    number, word = map(html.escape, _number_and_word(text.value))
    below = "<br>".join(html.escape(part) for part in (text.band, text.unit) if part)
    value = f"<span style='font-size: 17pt; font-weight: 600'>{number}</span> <b>{word}</b>"
    value = f"<nobr>{value}</nobr>" if number else value  # Words alone may need two lines.
    return f"<small>{html.escape(text.label)}</small><br>{value}<br><small>{below}</small>"


def _number_and_word(value: str) -> tuple[str, str]:
    """A value's number and its word apart, so that only the number is in large type.

    There, "2.43 million" would not fit a quarter of a small screen's pane.
    """
    number, _, word = value.partition(" ")
    return (number, word) if any(map(str.isdigit, number)) else ("", value)
