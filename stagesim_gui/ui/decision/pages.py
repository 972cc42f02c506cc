"""The pages of the Decision view. Each is a chart, with a table beside or under it."""

import html
import math
import re
import textwrap

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from stagesim_gui.analysis.decision import words
from stagesim_gui.analysis.decision.choice import Decision
from stagesim_gui.analysis.decision.ladder import Ladder, Offer
from stagesim_gui.analysis.decision.spending import budget_lines
from stagesim_gui.charts.decision import LadderView, PoliciesView, SpendingView
from stagesim_gui.charts.figure import Figure
from stagesim_gui.charts.palette import Theme, scenario_colour
from stagesim_gui.language import localised, titled, tr
from stagesim_gui.models.display import Chart
from stagesim_gui.ui.decision.tables import DecisionTable
from stagesim_gui.ui.widgets.controls import in_a_row, named
from stagesim_gui.ui.widgets.dialogs import plain_label, quiet_label

SIDE_BY_SIDE, LEAST_PLOT_HEIGHT = 1150, 270
"""In pixels."""
HEADING_LETTERS = 9
_YEARS = re.compile(r"(\d{4}) \w+ (\d{4})")
_WIDEST_SIDE, _SHARE_OF_SIDE = 860, 0.535


class Page(QWidget):
    """A chart on the left and a column on the right or, if the page is narrow, both in a column."""

    def __init__(self, chart: Figure, *parts: QWidget) -> None:
        super().__init__()
        self._chart = chart
        chart.plot.setMinimumHeight(max(LEAST_PLOT_HEIGHT, chart.plot.minimumHeight()))
        self._side = named(QScrollArea(widgetResizable=True), tr("Tables"))
        self._side.setFrameShape(QScrollArea.Shape.NoFrame)
        self._side.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.column = QVBoxLayout(sheet := QWidget())
        self.column.setContentsMargins(0, 0, 2, 2)
        for part in (chart, *parts):
            self.column.addWidget(part)
        self._side.setWidget(sheet)
        self._sheet = sheet
        sheet.installEventFilter(self)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(0, 0, 0, 0)
        self._row.setSpacing(8)
        self._row.addWidget(self._side)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Keeps the column as tall as its parts need. Left to Qt, they would overlap."""
        if event.type() in (QEvent.Type.LayoutRequest, QEvent.Type.Resize):
            needed = self.column.totalMinimumHeightForWidth(self._sheet.width())
            self._sheet.setMinimumHeight(max(needed, self.column.totalMinimumSize().height()))
        return False

    def resizeEvent(self, event: QResizeEvent) -> None:
        is_wide = self.width() >= SIDE_BY_SIDE
        if is_wide != (self._row.count() > 1):
            (self._row if is_wide else self.column).insertWidget(0, self._chart)
        side = min(_WIDEST_SIDE, round(_SHARE_OF_SIDE * self.width()))
        self._row.setStretchFactor(self._chart, self.width() - side)
        self._row.setStretchFactor(self._side, side)
        self._row.activate()


class PoliciesPage(Page):
    """The policies over time, their table, and what could change the answer."""

    picked = Signal(str)
    opened = Signal(str)
    _decision: Decision | None = None

    def __init__(self, chart: Chart, buttons: QWidget) -> None:
        self.chart, self.table = PoliciesView(chart), DecisionTable(tr("Policies"))
        self.left_out, self.how_to_read = plain_label(), quiet_label()
        self.doubts = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.doubts.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        parts = (self.table, self.left_out, buttons, self.doubts, self.how_to_read)
        super().__init__(self.chart, *parts)
        self.column.addStretch()
        self._names: list[str] = []
        self.table.setToolTip(tr("Click a policy to follow it. Double-click for all its results."))
        self.table.currentCellChanged.connect(self._pick)
        self.table.cellActivated.connect(lambda line, _: self.opened.emit(self._names[line]))

    def _pick(self, line: int) -> None:
        if line >= 0:
            self.picked.emit(self._names[line])

    def display(self, decision: Decision, name: str, is_picked: bool, doubts: list[str]) -> None:
        """Shows a decision, with one scenario in bold. Its row is marked if the user picked it."""
        if self._decision is not decision:
            self._fill(decision)
        self.table.mark(self._names.index(name) if is_picked else None)
        project = decision.results.project
        about = titled(project.title_of(name), project.description_of(name))
        self.how_to_read.setText(f"{about}\n{words.how_to_read(decision)}")
        items = "".join(f"<li>{html.escape(each)}</li>" for each in doubts)
        self.doubts.setText(
            f"<b>{html.escape(tr('What could change the answer'))}</b>"
            f"<ul style='margin: 0 0 0 14px; -qt-list-indent: 0'>{items}</ul>"
        )
        self.doubts.setVisible(bool(doubts))
        self.chart.display(decision, name)

    def _fill(self, decision: Decision) -> None:
        table, chosen = words.policy_table(decision), decision.recommended
        self._decision, self._names, project = decision, [*table.rows], decision.results.project
        theme = Theme.of(self.palette(), 1)
        self.table.display(
            [_narrowed(heading) for heading in table.headings],
            [*table.rows.values()],
            recommended=self._names.index(chosen.name) if chosen else None,
            swatches=[theme.colour(scenario_colour(project, name)) for name in self._names],
        )
        self.left_out.setText(" ".join(words.left_out(decision)))
        self.left_out.setVisible(bool(self.left_out.text()))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self._decision is not None:
            self._fill(self._decision)  # Its swatches follow the theme, as the curves do.


def _narrowed(heading: str) -> str:
    """A heading with its words on short lines, to leave the width to the policies' titles."""
    label, _, unit = heading.partition("\n")
    lines = textwrap.wrap(label, HEADING_LETTERS, break_long_words=False, break_on_hyphens=False)
    unit = _YEARS.sub("\\1\N{EN DASH}\\2", unit)
    lines += textwrap.wrap(unit, HEADING_LETTERS, break_long_words=False, break_on_hyphens=False)
    return "\n".join(lines)


class LadderPage(Page):
    """Health against budget, and the winner at each step."""

    budget_wanted = Signal(float)

    def __init__(self) -> None:
        self.chart, self.note = LadderView(), quiet_label()
        self.table = DecisionTable(tr("The best buy at its cost"), is_whole=False)
        self.table.setMinimumHeight(200)
        self.use_button = QPushButton(tr("Use this step's cost as the budget"))
        super().__init__(self.chart, self.table, in_a_row(self.use_button), self.note)
        self.column.setStretchFactor(self.table, 1)
        self._ladder: Ladder | None = None
        self.table.currentCellChanged.connect(self._draw)
        for signal in (self.use_button.clicked, self.table.cellActivated):
            signal.connect(self._use_step)

    def display(self, ladder: Ladder, note: str) -> None:
        self._ladder = ladder
        chosen = next((n for n, step in enumerate(ladder.steps) if step.is_chosen), None)
        self.table.display(ladder.headings, ladder.rows, recommended=chosen)
        self.table.mark(None)
        if chosen is not None:
            self.table.scrollToItem(
                self.table.cell(chosen, 0), self.table.ScrollHint.PositionAtCenter
            )
        self.note.setText(note)
        self._draw()

    @property
    def _step(self) -> Offer | None:
        line = self.table.currentRow()
        return self._ladder.steps[line] if self._ladder and line >= 0 else None

    def _draw(self) -> None:
        self.use_button.setEnabled(self._step is not None)
        if self._ladder is not None:
            self.chart.display(self._ladder, self._step)

    def _use_step(self) -> None:
        if (step := self._step) is not None:
            self.budget_wanted.emit(_rounded_up(step.yearly_cost))


def _rounded_up(cost: float) -> float:
    """The least budget of three significant digits that covers a cost."""
    if cost <= 0:
        return 0
    unit = 10.0 ** max(0, math.floor(math.log10(cost)) - 2)
    return math.ceil(cost / unit) * unit


class BudgetPage(Page):
    """One policy's cost in every year, and its budget for the planning period."""

    def __init__(self) -> None:
        self.chart, self.table = SpendingView(), DecisionTable(tr("Budget by year"))
        self.title, self.note = plain_label(style="font-weight: 600"), quiet_label()
        self.table.setSelectionMode(DecisionTable.SelectionMode.NoSelection)
        super().__init__(self.chart, self.title, self.table, self.note)
        self.column.addStretch()

    def display(self, decision: Decision, name: str) -> None:
        project, rows, bold, section = decision.results.project, list[list[str]](), set[int](), ""
        headings = ["", *map(str, decision.period), tr("Mean")]
        for line in budget_lines(decision, name):
            if line.section != section:
                bold.add(len(rows))
                rows.append([section := line.section, *[""] * (len(headings) - 1)])
            bold |= {len(rows)} if line.is_total else set()
            amounts = (*line.by_year, line.by_year.mean())
            rows.append([f"   {line.label}", *(localised(f"{round(n):,}") for n in amounts)])
        self.table.display(headings, rows, bold)
        self.title.setText(project.title_of(name))
        self.note.setText(
            tr(
                "Each figure is this policy's less that of {reference}, undiscounted, so a "
                "negative one is a saving. For another policy, click its row under Policies.",
                reference=words.title(decision, decision.reference),
            )
        )
        self.chart.display(decision, name)
