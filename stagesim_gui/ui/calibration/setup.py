"""The page on which the user chooses what to fit, and how."""

from PySide6.QtWidgets import QComboBox, QPushButton, QSpinBox, QVBoxLayout, QWidget

from stagesim_gui.analysis.calibration import options as calibration
from stagesim_gui.analysis.calibration.options import CalibrationOptions, fittable, methods_of
from stagesim_gui.analysis.options import SEED, SETS
from stagesim_gui.language import localised, tr, tr_later
from stagesim_gui.models.calibration import FitDirectly, FitToRanges
from stagesim_gui.tables.priors import Prior
from stagesim_gui.tables.problems import InputError
from stagesim_gui.ui.calibration.start_box import StartBox
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.widgets.controls import TickList, in_a_row, spin_box
from stagesim_gui.ui.widgets.dialogs import plain_label, quiet_label

_ADVICE = {
    calibration.ADAPTIVE: tr_later(
        "Ticked values are drawn from their prior ranges, which are in the tables. The others keep "
        "the tables' values. Targets are on the Targets tab."
    ),
    calibration.BEST_FIT: tr_later(
        "Ticked values are fitted to the observed prevalence: in the base tables, in the chosen "
        "scenario, and in scenarios that have fitted values of their own. Give another value a "
        "prior range to list it here."
    ),
    calibration.DIRECT: tr_later("Ticked values are solved for, and put into the base tables."),
}


_METHODS = {
    calibration.ADAPTIVE: tr_later("Adaptive"),
    calibration.LATIN_HYPERCUBE: tr_later("Latin hypercube"),
}


class CalibrationSetup(QWidget):
    """The list of values to tick for fitting, and the options of the search."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, usual = document, CalibrationOptions()
        self.priors: list[Prior] = []
        self._population: int | None = None
        self.advice, self.method_box, self.start_box = plain_label(), QComboBox(), StartBox()
        self.method_box.currentIndexChanged.connect(self._show_start)
        self.sets_box = spin_box(SETS, tr("Fitting sets to find."), usual.sets)
        self.seed_box = spin_box(SEED, tr("The same seed gives the same sets."), usual.seed)
        self.runs_box = spin_box(
            calibration.RUNS, tr("The search gives up after these."), usual.runs
        )
        self.list = TickList(tr("What to fit"), tr("Value"), tr("From"), tr("To"))
        self.terms = quiet_label()
        every, none = QPushButton(tr("Tick all")), QPushButton(tr("Tick none"))
        every.clicked.connect(lambda: self.list.tick_all(True))
        none.clicked.connect(lambda: self.list.tick_all(False))
        self._sampling = in_a_row(
            *(tr("Sampler"), self.method_box, tr("Sets"), self.sets_box),
            *(tr("Seed"), self.seed_box, tr("Most runs"), self.runs_box),
        )
        self._start = in_a_row(tr("Start from"), self.start_box)
        layout = QVBoxLayout(self)
        for widget in (self.advice, self._sampling, self._start, self.list, self.terms):
            layout.addWidget(widget)
        layout.addWidget(in_a_row(every, none))

    def reset(self) -> None:
        """Empties the list, and offers the methods of the project that was just opened."""
        self.priors, self._population = [], None
        self.start_box.reset(self._document.project.model.name)
        self.list.setRowCount(0)
        self.method_box.clear()
        for method in methods_of(self._document.project):
            self.method_box.addItem(tr(_METHODS.get(method, method)), method)
        self._sampling.setVisible(
            isinstance(self._document.project.model.calibration_method, FitToRanges)
        )

    @property
    def _is_adaptive(self) -> bool:
        return bool(self.method_box.currentData() == calibration.ADAPTIVE)

    def _show_start(self) -> None:
        self._start.setVisible(self._is_adaptive)

    def refresh(self) -> None:
        """Lists the values that can now be fitted. Those that the user unticked stay so."""
        project, calibration_method = (
            self._document.project,
            self._document.project.model.calibration_method,
        )
        priors = self.priors if project.problems else fittable(project, project.tables)
        if priors != self.priors:
            cleared = {p.name for p in self.priors} - {
                self.priors[i].name for i in self.list.ticked()
            }
            self.priors = priors
            self.list.setRowCount(0)
            for p in priors:
                self.list.add(
                    tr(p.label),
                    localised(f"{p.low:g}"),
                    localised(f"{p.high:g}"),
                    is_ticked=p.name not in cleared,
                )
        self.terms.setText(project.model.guide.explain(p.label for p in priors))
        self.terms.setVisible(bool(self.terms.text()))
        more = (
            f" {tr(calibration_method.how_to_give_targets)}"
            if isinstance(calibration_method, FitDirectly)
            else ""
        )
        self.advice.setText(tr(_ADVICE[methods_of(project)[0]]) + more)

    def take(self, options: CalibrationOptions) -> None:
        """Sets the controls to these options, as when a calibration is resumed."""
        self.refresh()
        self._population = options.population
        self.start_box.choose(options.start_from)
        self.method_box.setCurrentIndex(max(0, self.method_box.findData(options.method)))
        for box, name in self._boxes():
            box.setValue(getattr(options, name))
        for line, prior in enumerate(self.priors):
            self.list.tick(line, not options.fit or prior.name in options.fit)

    def _boxes(self) -> tuple[tuple[QSpinBox, str], ...]:
        return (self.sets_box, "sets"), (self.seed_box, "seed"), (self.runs_box, "runs")

    def chosen(self) -> CalibrationOptions:
        """The options as the controls stand. Raises InputError if no value is ticked."""
        self.refresh()
        names = [self.priors[line].name for line in self.list.ticked()]
        if self.priors and not names:
            raise InputError(tr("Tick at least one value to fit."))
        for box, _ in self._boxes():
            box.interpretText()
        return CalibrationOptions(
            method=self.method_box.currentData(),
            sets=self.sets_box.value(),
            seed=self.seed_box.value(),
            runs=self.runs_box.value(),
            fit=names if len(names) < len(self.priors) else (),
            population=self._population,
            start_from=self.start_box.source if self._is_adaptive else None,
            scenarios=[self._document.scenario],
        )
