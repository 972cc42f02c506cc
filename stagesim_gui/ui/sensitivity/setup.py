"""The page on which the user chooses what to vary, and what to read."""

from dataclasses import replace

from PySide6.QtWidgets import QComboBox, QLineEdit, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from stagesim_gui.analysis.options import DEFAULT_SEED, SEED
from stagesim_gui.analysis.sensitivity import naming
from stagesim_gui.analysis.sensitivity.options import RUNS, SensitivityOptions, presets_of
from stagesim_gui.language import titled, tr, tr_later
from stagesim_gui.models.studies import Factor, Study
from stagesim_gui.tables.fields import CellError, Field, Kind, Value, shown
from stagesim_gui.tables.problems import InputError
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.widgets.controls import TickList, in_a_row, named, spin_box
from stagesim_gui.ui.widgets.dialogs import plain_label, quiet_label
from stagesim_gui.ui.widgets.typed_values import read_typed

_NUMBER, _WORD = (
    Field("end", "", minimum=-1e15, maximum=1e15),
    Field("end", "", kind=Kind.TEXT),
)
USUAL_OUTCOMES = tr_later("The preset's only")


def end_text(end: Value) -> str:
    """One end of a factor's range as text: a number, or a choice in the user's language."""
    return tr(end) if isinstance(end, str) else shown(end)


class SensitivitySetup(QWidget):
    """The preset, the list of factors with their ends, and any further outcome to read."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._presets: list[Study] = []
        self._factors: list[Factor] = []
        self._listed: str | None = None
        self._from_preset = 0
        self.preset_box, self.scenario_box, self.input_box, self.outcome_box = (
            QComboBox(minimumContentsLength=14, sizeAdjustPolicy=_COMPACT) for _ in range(4)
        )
        self.runs_box = spin_box(RUNS, tr("In each Monte Carlo analysis."))
        self.seed_box = spin_box(SEED, tr("The same seed gives the same results."), DEFAULT_SEED)
        self.key_boxes = {
            n: named(QLineEdit(placeholderText=tr(f.label)), tr(f.label))
            for n, f in naming.FIGURE_KEYS.items()
        }
        self.about, self.list = (
            plain_label(),
            TickList(tr("What to vary"), tr("Input"), tr("From"), tr("To")),
        )
        self.terms = quiet_label()
        self.add_button, none = QPushButton(tr("Add")), QPushButton(tr("Tick none"))
        layout = QVBoxLayout(self)
        for widget in (
            in_a_row(tr("Preset"), self.preset_box, tr("Scenario"), self.scenario_box),
            in_a_row(tr("Runs"), self.runs_box, tr("Seed"), self.seed_box),
            self.about,
            self.list,
            self.terms,
            in_a_row(tr("Another input"), self.input_box, self.add_button, none, stretch=False),
            in_a_row(
                tr("Another outcome"), self.outcome_box, *self.key_boxes.values(), stretch=False
            ),
        ):
            layout.addWidget(widget)
        self.input_box.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.scenario_box.setMinimumContentsLength(22)
        self.preset_box.activated.connect(self._take_preset)
        for box in (self.preset_box, self.scenario_box):
            box.activated.connect(self.refresh)
        self.add_button.clicked.connect(self._add_input)
        none.clicked.connect(lambda: self.list.tick_all(False))

    def reset(self) -> None:
        """Offers the inputs and outcomes of the project that was just opened."""
        self._presets, self._listed = [], None
        model = self._document.project.model
        for box in (self.preset_box, self.scenario_box, self.input_box, self.outcome_box):
            box.clear()
        self.outcome_box.addItem(tr(USUAL_OUTCOMES), "")
        for outcome in model.outcomes:
            self.outcome_box.addItem(tr(outcome.title), outcome.name)
        for spec in (spec for spec in model.tables if spec.varies_by_scenario):
            for each in spec.parameters:
                self.input_box.addItem(tr(each.label), each.name)
            if not spec.parameters and not spec.is_distribution:
                self.input_box.addItem(tr("{label}, multiplier", label=tr(spec.title)), spec.name)

    def refresh(self) -> None:
        """Brings the scenarios, presets and factors up to date, unless the project has problems."""
        project = self._document.project
        if project.problems:
            return
        _refill(self.scenario_box, {n: project.title_of(n) for n in project.scenario_names})
        self._presets = presets_of(project, self.scenario_box.currentData())
        _refill(self.preset_box, {study.name: tr(study.name) for study in self._presets})
        if self._listed != self._preset.name:
            self._take_preset()
        self._follow_tables()

    def _follow_tables(self) -> None:
        """Moves each end that the user has not touched to the value that it came from."""
        now = {factor.label: factor for factor in self._preset.factors}
        for line, old in enumerate(self._factors[: self._from_preset]):
            self._factors[line] = now.pop(old.label, old)
            for column, (before, after) in enumerate(
                zip(old.ends, self._factors[line].ends, strict=True), 1
            ):
                if self.list.cell(line, column).text() == end_text(before):
                    self.list.cell(line, column).setText(end_text(after))
        for factor in now.values():
            if all(factor.label != listed.label for listed in self._factors):
                self._add(factor)

    @property
    def _preset(self) -> Study:
        return self._presets[self.preset_box.currentIndex()]

    def _take_preset(self) -> None:
        study = self._preset
        self._listed, self._factors, self._from_preset = study.name, [], len(study.factors)
        self.about.setText(tr(study.help))
        self.runs_box.setValue(study.runs)
        _choose(self.scenario_box, study.scenario or self._document.scenario)
        self.list.setRowCount(0)
        for factor in study.factors:
            self._add(factor)

    def _add(self, factor: Factor) -> None:
        self._factors.append(factor)
        self.list.add(tr(factor.label), *map(end_text, factor.ends), editable=True)
        guide = self._document.project.model.guide
        self.terms.setText(guide.explain(each.label for each in self._factors))
        self.terms.setVisible(bool(self.terms.text()))

    def _add_input(self) -> None:
        self._add(
            naming.suggested_factor(self._document.project.tables, self.input_box.currentData())
        )
        self.list.setCurrentCell(self.list.rowCount() - 1, 1)

    def _ends(self, line: int) -> tuple[Value, Value]:
        factor = self._factors[line]
        words = tuple(end for end in factor.ends if isinstance(end, str))
        field = replace(_WORD, choices=words) if words else _NUMBER
        try:
            first, second = (read_typed(field, self.list.cell(line, n).text()) for n in (1, 2))
        except CellError as error:
            raise InputError(titled(tr(factor.label), error)) from None
        return first, second

    def chosen(self) -> SensitivityOptions:
        """The options as the controls stand. Raises InputError for a bad end, or no ticks."""
        self.list.setCurrentItem(None)  # type: ignore[call-overload]  # Takes what is being typed.
        self.refresh()
        factors = [
            replace(self._factors[line], ends=self._ends(line)) for line in self.list.ticked()
        ]
        if not factors:
            raise InputError(tr("Tick at least one input to vary."))
        keys = ",".join(
            f"{n}={box.text()}" for n, box in self.key_boxes.items() if box.text().strip()
        )
        outcome = self.outcome_box.currentData()
        for box in (self.runs_box, self.seed_box):
            box.interpretText()
        return SensitivityOptions(
            preset=self._preset.name,
            scenario=self.scenario_box.currentData(),
            runs=self.runs_box.value(),
            seed=self.seed_box.value(),
            vary=factors,
            outcomes=[f"{outcome}:{keys}"] if outcome else [],
        )


_COMPACT = QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon


def _refill(box: QComboBox, texts: dict[str, str]) -> None:
    """Lists each name by its text, and keeps the choice if it is still there."""
    chosen = box.currentData()
    box.clear()
    for name, text in texts.items():
        box.addItem(text, name)
    box.view().setMinimumWidth(box.view().sizeHintForColumn(0))
    _choose(box, chosen)


def _choose(box: QComboBox, name: str) -> None:
    if (index := box.findData(name)) >= 0:
        box.setCurrentIndex(index)
