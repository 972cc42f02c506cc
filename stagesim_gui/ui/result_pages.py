"""The pages of a run's results: charts, the fit to targets, and notes."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import (
    QGridLayout,
    QHeaderView,
    QPlainTextEdit,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from stagesim_gui.analysis.headlines import rounded
from stagesim_gui.charts.content import chart_content
from stagesim_gui.charts.view import ChartView
from stagesim_gui.models.protocol import Chart
from stagesim_gui.project.results import Results

CHARTS_ACROSS = 2


class ChartsPage(QWidget):
    def __init__(self, charts: Sequence[Chart]) -> None:
        super().__init__()
        self._charts = charts
        self.views: list[ChartView] = []
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(4, 4, 4, 4)
        self._grid.setSpacing(4)

    def display(self, results: Results) -> None:
        project = results.project
        if not self.views:  # Made when first shown, so that opening a project is quick.
            self.views = [ChartView(chart) for chart in self._charts]
            for index, view in enumerate(self.views):
                row, column = divmod(index, CHARTS_ACROSS)
                self._grid.addWidget(view, row, column)
                self._grid.setRowStretch(row, 1)
                self._grid.setColumnStretch(column, 1)
        marks = project.model.targets(project.tables), project.model.observations(project.tables)
        for view in self.views:
            view.draw(chart_content(view.chart, results, *marks), results.record.sets > 1)


class FitPage(QTableWidget):
    _HEADINGS = ("Target", "Low", "High", "Model", "Mean is", "Sets in range", "Basis")

    def __init__(self) -> None:
        super().__init__(0, len(self._HEADINGS))
        self.setAccessibleName("Fit to targets")
        self.setHorizontalHeaderLabels(self._HEADINGS)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.horizontalHeader().setStretchLastSection(True)

    def display(self, results: Results) -> None:
        project = results.project
        basis_of = {t.name: t.basis.value for t in project.model.targets(project.tables)}
        self.setRowCount(len(results.fit))
        for line, row in enumerate(results.fit.to_dict("records")):
            verdict = _verdict(row["low"], row["value"], row["high"])
            numbers = [rounded(row[name]) for name in ("low", "high", "value")]
            sets = f"{row['sets_in_range']} of {row['sets']}"
            texts = [row["target"], *numbers, verdict, sets, basis_of.get(row["target"], "")]
            for column, text in enumerate(texts):
                item = QTableWidgetItem(text)
                if 1 <= column <= len(numbers):
                    item.setTextAlignment(
                        Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                    )
                if verdict != "in range":
                    item.setBackground(QColor(220, 50, 30, 50))
                self.setItem(line, column, item)


def _verdict(low: float, value: float, high: float) -> str:
    if low <= value <= high:
        return "in range"
    return "too low" if value < low else "too high" if value > high else "undefined"


def _noise_note(results: Results) -> list[str]:
    noise, label = results.record.noise, results.project.model.noise_label
    return [] if noise is None else [f"The standard error of {label} is {noise:.1%} of its mean."]


class NotesPage(QPlainTextEdit):
    def __init__(self) -> None:
        super().__init__(readOnly=True)
        self.setAccessibleName("Notes")

    def display(self, results: Results) -> None:
        project = results.project
        record = results.record
        paragraphs = [
            project.model.caveat,
            *(note.text for note in project.model.review(results.table)),
            "Lines are the mean over sets, and bands the 10th to 90th centile. The sets differ "
            "only in their random numbers, so a band shows simulation noise and not how "
            "uncertain the inputs are.",
            *_noise_note(results),
            f"StageSim {record.version}, seed {record.seed}. It simulated "
            f"{record.person_years:,.0f} person-years in {record.seconds:.1f} s.",
            f"Digest of the inputs: {record.input_digest}",
        ]
        self.setPlainText("\n\n".join(paragraphs))
