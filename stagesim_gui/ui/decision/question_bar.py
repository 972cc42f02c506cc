"""The line in which the analyst asks: what to aim for, with what budget or by what year."""

import re
from decimal import Decimal
from enum import IntEnum

from PySide6.QtCore import QSignalBlocker, QTimer, Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLineEdit, QSpinBox, QWidget

from stagesim_gui.analysis.decision.choice import PLANNING_YEARS, Question
from stagesim_gui.analysis.planning.options import BUDGET
from stagesim_gui.language import localised, titled, tr
from stagesim_gui.project.project import Project
from stagesim_gui.tables.fields import CellError
from stagesim_gui.tables.numbers import AmbiguousError, read_number
from stagesim_gui.ui.widgets.controls import in_a_row, named

PAUSE_IN_TYPING_MS = 500
"""The page waits this long, so as not to answer for US$ 5 on the way to 5 million."""
USUAL_YEAR_OF_ELIMINATION = 2090
_SIZES = {
    **dict.fromkeys(("k", "thousand", "mille"), 10**3),
    **dict.fromkeys(("m", "mn", "million", "millions"), 10**6),
    **dict.fromkeys(("bn", "billion", "md", "milliard", "milliards"), 10**9),
}
_CURRENCY = re.compile(r"us\s?\$|\$\s?us|usd|\$")


def read_budget(text: str) -> float | None:
    """The dollars in text such as "5 million" or "5,000,000". None if it is empty.

    Raises CellError if it is no amount, or is negative, or could be read in two ways.
    """
    if not text.strip():
        return None
    plain = _CURRENCY.sub("", text.lower()).strip()
    word = next((w for w in sorted(_SIZES, key=len, reverse=True) if plain.endswith(w)), "")
    try:
        # Nobody gives a budget in tenths of a cent, so 500,000 is a count. 1,500 million is not.
        number = read_number(plain.removesuffix(word).strip(), is_count=not word)
    except AmbiguousError as error:
        raise CellError(str(error)) from None
    if number is None:
        raise CellError(tr("expected an amount such as 5 million, or 250,000"))
    amount = BUDGET.parse(float(Decimal(repr(number)) * _SIZES.get(word, 1)))
    assert isinstance(amount, float)
    return amount


def _typed(budget: float) -> str:
    return localised(f"{budget:,.2f}".removesuffix(".00"))


class Aim(IntEnum):
    GAIN, DEATHS, ELIMINATION = range(3)


class QuestionBar(QWidget):
    """The controls of a `Question`."""

    changed = Signal()
    entered = Signal()
    """Enter was pressed in the box for the budget."""

    def __init__(self) -> None:
        super().__init__()
        self.planning_years = PLANNING_YEARS
        self.aim_box = named(QComboBox(), tr("Aim"))
        self.aim_box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.budget_box = QLineEdit(maxLength=30, placeholderText=tr("such as 5 million"))
        self.budget_box.setFixedWidth(130)
        self.budget_box.setToolTip(
            tr("The most that the government can spend in a year beyond the reference, on average.")
        )
        self.year_box = QSpinBox(minimum=2000, maximum=2300)
        self.year_box.setKeyboardTracking(False)
        self._budget = in_a_row(tr("with a yearly budget of US$"), self.budget_box, stretch=False)
        self._year = in_a_row(tr("by the year"), self.year_box, stretch=False)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.aim_box, self._budget, self._year):
            layout.addWidget(widget)
        self._pause = QTimer(self, singleShot=True, interval=PAUSE_IN_TYPING_MS)
        self.budget_box.textEdited.connect(lambda: self._pause.start())
        for signal in (self._pause.timeout, self.budget_box.editingFinished):
            signal.connect(self.changed)
        self.budget_box.returnPressed.connect(self.entered)
        self.year_box.valueChanged.connect(self.changed)
        self.aim_box.currentIndexChanged.connect(self._follow_aim)

    def start_afresh(self, project: Project, question: Question) -> None:
        """Offers the aims that this project's model has, and takes the question saved with it."""
        economics, stakes = project.model.economics, project.model.stakes
        with QSignalBlocker(self):
            self.aim_box.clear()
            if economics is not None and stakes is not None:
                aims = (tr(economics.effect.gains), tr("deaths averted"))
                self.aim_box.addItems([tr("Most {health}", health=each) for each in aims])
                self.aim_box.addItems([tr("Cheapest elimination")] * bool(stakes.elimination))
            aim = Aim.ELIMINATION if question.eliminate_by else Aim(question.counts_deaths)
            self.aim_box.setCurrentIndex(aim if aim < self.aim_box.count() else Aim.GAIN)
            self.budget_box.setText("" if question.budget is None else _typed(question.budget))
            self.year_box.setValue(question.eliminate_by or USUAL_YEAR_OF_ELIMINATION)
            self.planning_years = question.planning_years

    def _follow_aim(self) -> None:
        is_reverse = self.aim_box.currentIndex() == Aim.ELIMINATION
        self._budget.setVisible(not is_reverse)
        self._year.setVisible(is_reverse)
        self.changed.emit()

    def set_budget(self, budget: float) -> None:
        """Asks about this budget, in place of another or of a year of elimination."""
        self.budget_box.setText(_typed(budget))
        if self.aim_box.currentIndex() == Aim.ELIMINATION:
            self.aim_box.setCurrentIndex(Aim.GAIN)
        self.changed.emit()

    @property
    def problem(self) -> str:
        """Why the budget that is typed cannot be used. Empty if it can, or is not needed."""
        try:
            if self.aim_box.currentIndex() != Aim.ELIMINATION:
                read_budget(self.budget_box.text())
        except CellError as error:
            return titled(tr(BUDGET.label), error) + "."
        return ""

    @property
    def question(self) -> Question:
        """What the controls ask. It has no budget if there is a `problem`."""
        aim, years = self.aim_box.currentIndex(), self.planning_years
        if aim == Aim.ELIMINATION:
            self.year_box.interpretText()
            return Question(eliminate_by=self.year_box.value(), planning_years=years)
        budget = None if self.problem else read_budget(self.budget_box.text())
        return Question(budget, aim == Aim.DEATHS, planning_years=years)
