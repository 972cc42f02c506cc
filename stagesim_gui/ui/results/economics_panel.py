"""Value for money: which scenario is the best buy, then its tables and charts."""

import textwrap
from collections.abc import Callable, Iterator

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QPushButton, QScrollArea, QVBoxLayout, QWidget

from stagesim_gui.analysis.economics import words
from stagesim_gui.analysis.economics.information_words import information_help, information_table
from stagesim_gui.charts.content import Selection
from stagesim_gui.charts.economics import EconomicsView, economics_views, optional_views
from stagesim_gui.language import tr, tr_later
from stagesim_gui.results.results import Results
from stagesim_gui.ui.results.pages import NARROWEST_CHART
from stagesim_gui.ui.results.panel import OUT_OF_DATE, warnings_about
from stagesim_gui.ui.results.repricing import Repricing
from stagesim_gui.ui.results.stale_fit import StaleFit
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.widgets.cautious_button import CautiousButton
from stagesim_gui.ui.widgets.chart_grid import ChartGrid
from stagesim_gui.ui.widgets.controls import Tabs
from stagesim_gui.ui.widgets.dialogs import plain_label, quiet_label
from stagesim_gui.ui.widgets.table_page import TablePage
from stagesim_gui.ui.widgets.warning_line import WarningLine

NOT_RUN = tr_later("Run the scenarios to see their value for money.")


WORDS_LETTERS, RANGE_LETTERS = 12, 16


class EconomicsPanel(QWidget):
    """The Value for money view: a verdict, any warnings, and pages of charts and tables."""

    run_all_wanted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self.repricing = document, Repricing(document)
        self.verdict = plain_label(style="font-weight: 600")
        self.warning = WarningLine()
        self.stale_fit = StaleFit(document)
        self.run_all_button = QPushButton(tr("Run all scenarios"))
        self.run_all_button.clicked.connect(self.run_all_wanted)
        self.cautious_button = CautiousButton(document)
        self._optional_views = (False, False)
        self.pages = Tabs(tr("Value for money"))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 4, 0)
        layout.addWidget(self.verdict)
        layout.addWidget(self.stale_fit)
        layout.addWidget(self.warning)
        layout.addWidget(self.run_all_button, alignment=Qt.AlignmentFlag.AlignLeft)
        layout.addWidget(self.cautious_button)
        layout.addWidget(self.pages, 1)
        layout.addStretch()
        self.pages.currentChanged.connect(self._display_page)
        document.opened.connect(self._remove_pages)
        document.changed.connect(self._describe)
        self.repricing.busy_changed.connect(self._describe)
        for signal in (document.results_changed, document.scenario_chosen):
            signal.connect(self._display)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._display()

    def _remove_pages(self) -> None:
        self.pages.blockSignals(True)
        self.pages.remove_pages()
        self.pages.blockSignals(False)

    def _display(self) -> None:
        """Brings the view up to date, but only while it is on show, so as to slow no live run."""
        if not (self.isVisible() and self._document.is_open):
            return
        results = self._document.results
        has_economics = results is not None and not results.economics.empty
        self._describe()
        self.pages.setVisible(has_economics)
        if results is not None and has_economics:
            self._make_pages(results)
        self._display_page()

    def _make_pages(self, results: Results) -> None:
        """Makes the pages, unless those that there are have the charts that the results need."""
        if self.pages.count() and self._optional_views == optional_views(results):
            return
        self._optional_views, index = optional_views(results), self.pages.currentIndex()
        self._remove_pages()
        with QSignalBlocker(self.pages):
            self.pages.addTab(_Charts(), tr("Charts"))
            self.pages.addTab(_Tables(), tr("Tables"))
            self.pages.setCurrentIndex(max(index, 0))

    def _describe(self) -> None:
        if not (self.isVisible() and self._document.is_open):
            return
        document, results, project = self._document, self._document.results, self._document.project
        if project.model.economics is None:
            self.verdict.setText(tr("This model reports no costs."))
        elif results is None:
            self.verdict.setText(tr(NOT_RUN))
        else:
            self.verdict.setText(words.why_there_is_none(results) or words.verdict(results))
        is_stale = document.results_are_out_of_date and not self.repricing.is_busy
        warnings = [tr(OUT_OF_DATE)] if is_stale else warnings_about(document, of_all=True)
        self.warning.show_warnings(self.stale_fit.others_of(warnings))
        self.verdict.setEnabled(not is_stale)
        left_out = set(project.scenario_names) - set(results.runs if results else ())
        self.run_all_button.setVisible(bool(project.model.economics and left_out))

    def _display_page(self) -> None:
        results, page = self._document.results, self.pages.currentWidget()
        if results and not results.economics.empty and isinstance(page, _Charts | _Tables):
            page.display(Selection(results, self._document.scenario))


class _Charts(ChartGrid):
    def __init__(self) -> None:
        super().__init__(narrowest=NARROWEST_CHART)
        self.views: list[EconomicsView] = []

    def display(self, shown: Selection) -> None:
        if not self.views:
            self.views = [self.adopt(view) for view in economics_views(shown.results)]
        self.draw_in_steps(self._drawing(shown))

    def _drawing(self, shown: Selection) -> Iterator[None]:
        for index, view in enumerate(self.views):
            view.display(shown)
            yield
            self.place(view, index, len(self.views))
            view.show()
            yield


def _wrapped(text: str) -> str:
    lines = text.splitlines()
    letters = RANGE_LETTERS if len(lines) > 1 else WORDS_LETTERS
    return "\n".join(textwrap.fill(line, letters, break_long_words=False) for line in lines)


def _in_lines(row: list[str]) -> list[str]:
    """The row with its cells wrapped, so that all the columns fit half a small screen."""
    return [row[0], *map(_wrapped, row[1:])]


class _Table(TablePage):
    def __init__(self, name: str, content: Callable[[Results], words.TextTable]) -> None:
        super().__init__(name, (), range(1, 6))
        self._content = content

    def display(self, results: Results) -> None:
        headings, rows = self._content(results)
        self.setColumnCount(len(headings))
        self.setHorizontalHeaderLabels([_wrapped(each) for each in headings])
        self.fill([(_in_lines(words.with_ranges_below(row)), None) for row in rows])
        bars = (
            self.horizontalHeader().sizeHint().height()
            + self.horizontalScrollBar().sizeHint().height()
        )
        self.setFixedHeight(self.verticalHeader().length() + bars + 2 * self.frameWidth())
        self.setVisible(bool(rows))


class _Tables(QScrollArea):
    """The page of tables. Each is shown whole, and the page scrolls."""

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setAccessibleName(tr("Tables"))
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.comparison = _Table(tr("Costs and gains"), words.comparison_table)
        self.at_threshold = _Table(tr("At the threshold"), words.threshold_table)
        self.information = _Table(tr("What is worth finding out"), information_table)
        self._method, self._help, self._meaning = quiet_label(), quiet_label(), quiet_label()
        layout = QVBoxLayout(sheet := QWidget())
        layout.setContentsMargins(0, 0, 4, 4)
        for widget in (self.comparison, self._method, self.at_threshold, self._help):
            layout.addWidget(widget)
        layout.addWidget(self.information)
        layout.addWidget(self._meaning)
        layout.addStretch()
        self.setWidget(sheet)

    def display(self, shown: Selection) -> None:
        for table in (self.comparison, self.at_threshold, self.information):
            table.display(shown.results)
        self._method.setText(words.method(shown.results))
        self._help.setText(words.threshold_help(shown.results))
        self._help.setVisible(self.at_threshold.rowCount() > 0)
        self._meaning.setText(information_help(shown.results))
