"""The last run's results: how far to trust them, the headline numbers, then the pages."""

import html
from itertools import groupby

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QLabel, QTabWidget, QVBoxLayout, QWidget

from stagesim_gui.analysis.headlines import HeadlineText, fit_in_words, headlines
from stagesim_gui.project.project import Project
from stagesim_gui.project.results import Results
from stagesim_gui.ui.dialogs import plain_label
from stagesim_gui.ui.document import Document
from stagesim_gui.ui.result_pages import ChartsPage, FitPage, NotesPage

OUT_OF_DATE = "These results are out of date: the inputs have changed. Press Run."
PRESS_RUN = "Press Run to see results."
RUNNING = "Running. The charts appear when the first set is done."
_WARNING_STYLE = "background: #FFF1CC; color: #5C4300; padding: 5px; border-radius: 3px"


class ResultsPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._warnings: list[str] = []
        self.summary = plain_label()
        self.warning = plain_label(style=_WARNING_STYLE)
        self.headlines: list[QLabel] = []
        self.pages = QTabWidget()
        self.placeholder = plain_label(PRESS_RUN, "color: gray; font-size: 14pt")
        self.placeholder.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._headline_row = QHBoxLayout()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 4, 0, 0)
        layout.addWidget(self.summary)
        layout.addWidget(self.warning)
        layout.addLayout(self._headline_row)
        layout.addWidget(self.pages, 1)
        layout.addWidget(self.placeholder, 1)
        self.pages.currentChanged.connect(self._display_page)
        document.opened.connect(self._build_pages)
        document.changed.connect(self._show_warnings)
        document.results_changed.connect(self._display)

    def show_running(self, is_running: bool) -> None:
        self.placeholder.setText(RUNNING if is_running else PRESS_RUN)

    def _build_pages(self) -> None:
        self.pages.blockSignals(True)
        while page := self.pages.widget(0):
            self.pages.removeTab(0)
            page.deleteLater()
        for title, charts in groupby(self._document.project.model.charts, lambda chart: chart.page):
            self.pages.addTab(ChartsPage(list(charts)), title)
        self.pages.addTab(FitPage(), "Fit")
        self.pages.addTab(NotesPage(), "Notes")
        self.pages.blockSignals(False)

    def _display(self) -> None:
        results = self._document.results
        project = results.project if results else self._document.project
        self.pages.setVisible(results is not None)
        self.placeholder.setVisible(results is None)
        self.summary.setText(_summary(project, results))
        notes = [] if results is None else project.model.review(results.table)
        self._warnings = [note.text for note in notes if note.is_warning]
        self._show_warnings()
        self._show_headlines([] if results is None else list(headlines(results)))
        self._display_page()

    def _display_page(self) -> None:
        results = self._document.results
        page = self.pages.currentWidget()
        if results and isinstance(page, ChartsPage | FitPage | NotesPage):
            page.display(results)

    def _show_warnings(self) -> None:
        warnings = [OUT_OF_DATE] if self._document.results_are_out_of_date else self._warnings
        self.warning.setText("\n".join(warnings))
        self.warning.setVisible(bool(warnings))

    def _show_headlines(self, texts: list[HeadlineText]) -> None:
        while len(self.headlines) < len(texts):
            self.headlines.append(QLabel(wordWrap=True, alignment=Qt.AlignmentFlag.AlignTop))
            self._headline_row.addWidget(self.headlines[-1], 1)
        for index, label in enumerate(self.headlines):
            label.setVisible(index < len(texts))
            if index < len(texts):
                label.setText(_headline_html(texts[index]))


def _summary(project: Project, results: Results | None) -> str:
    parts = [f"{project.title}: {project.status}." if project.status else f"{project.title}."]
    if results is not None:
        record = results.record
        people = f" of {record.population:,} people" if record.population else ""
        parts.append(f"{record.sets} {'set' if record.sets == 1 else 'sets'}{people}.")
        parts.append(fit_in_words(results))
        parts.append("Bands show simulation noise only." if record.sets > 1 else "")
    return " ".join(filter(None, parts))


def _headline_html(text: HeadlineText) -> str:
    below = "<br>".join(html.escape(part) for part in (text.band, text.unit) if part)
    return (
        f"<small>{html.escape(text.label)}</small><br>"
        f"<span style='font-size: 17pt; font-weight: 600'>{html.escape(text.value)}</span><br>"
        f"<small>{below}</small>"
    )
