"""Chooses the size of a run, and says what each size costs in time and leaves in noise."""

from dataclasses import dataclass, replace
from functools import partial
from typing import cast

from PySide6.QtCore import QTimer
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import (
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QMenu,
    QToolButton,
    QWidget,
    QWidgetAction,
)

from stagesim_gui.analysis import options
from stagesim_gui.analysis.forecast import Forecast, forecast
from stagesim_gui.analysis.headlines import duration
from stagesim_gui.analysis.options import Plan, RunOptions
from stagesim_gui.language import tr, tr_later
from stagesim_gui.models.protocol import RunSize
from stagesim_gui.project.bookmark import Bookmark
from stagesim_gui.project.project import Project
from stagesim_gui.results.results import Results, RunRecord
from stagesim_gui.tables.problems import InputError
from stagesim_gui.ui.running.standing_results import scenarios_that_hold
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.state.workers import Worker
from stagesim_gui.ui.widgets.controls import named, spin_box

CUSTOM = tr_later("Custom")

_Texts = tuple[str, str]
"""What is said of a size in the list, and more briefly in the toolbar, if that differs."""


@dataclass(frozen=True)
class _PastRuns:
    """What this computer's runs say about the time of the next."""

    last: Results | None = None
    """Its sets are still in memory, and need not be simulated again."""
    timed: RunRecord | None = None
    """The last run that had no stored work to start from, and so shows the computer's speed."""
    begun: frozenset[tuple[object, ...]] = frozenset()

    def after(self, results: Results) -> "_PastRuns":
        record = results.record
        start = (results.project.title, record.seed, record.population)
        return _PastRuns(
            results, self.timed if start in self.begun else record, self.begun | {start}
        )


class RunSizeChooser(QWidget):
    """The toolbar's More, which holds the choice of scenarios, size, sets and seed."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._worker: Worker | None = None
        self._sizes: list[RunSize | None] = []
        self._past = _PastRuns()
        self.scope_box = named(QComboBox(), tr("Scenarios to run"))
        self.scope_box.addItems([tr("This scenario"), tr("All scenarios")])
        self.scope_box.setToolTip(
            tr(
                "The reference scenario is always run, to compare with. Scenarios whose results "
                "still hold are kept."
            )
        )
        self.size_box = QComboBox()
        self.size_box.setMinimumWidth(200)
        self.size_box.setAccessibleName(tr("Size"))
        self.size_box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.sets_box = spin_box(
            options.SETS, tr("Fitted sets or, with none, runs with other seeds.")
        )
        self.seed_box = spin_box(
            options.SEED, tr("The same inputs and seed give the same results.")
        )
        self.seed_box.setValue(options.DEFAULT_SEED)
        self._controls = QWidget()  # A toolbar decides for itself whether its widgets are shown.
        outer = QHBoxLayout(self)
        outer.setContentsMargins(0, 0, 0, 0)
        outer.addWidget(self._controls)
        layout = QHBoxLayout(self._controls)
        layout.setContentsMargins(8, 0, 0, 0)
        self._form, self.brief = QFormLayout(), QLabel()
        self.brief.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        self.more_button = self._options_button()
        layout.addWidget(self.more_button)
        layout.addWidget(self.brief)
        layout.addStretch()
        # Forecasts take a moment, so a burst of edits gets one, once the edits have been shown.
        self._timer = QTimer(self, singleShot=True, interval=150)
        self._timer.timeout.connect(self._describe_sizes)
        document.opened.connect(self._list_sizes)
        for signal in (document.changed, document.results_changed, self.sets_box.valueChanged):
            signal.connect(self._describe_soon)
        self.scope_box.currentIndexChanged.connect(self._describe_soon)
        self.size_box.currentIndexChanged.connect(self._allow_sets)
        document.changed.connect(self._allow_sets)
        document.changed.connect(self._follow_fitted_sets)
        self._fitted_sets = 0
        for box in (self.scope_box, self.size_box):
            box.currentIndexChanged.connect(self._note_choices)
        for spin in (self.sets_box, self.seed_box):
            spin.valueChanged.connect(self._note_choices)

    def _options_button(self) -> QToolButton:
        button, form = (
            QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup),
            QWidget(),
        )
        menu, action = QMenu(button), QWidgetAction(button)
        form.setLayout(self._form)
        for box in (self.scope_box, self.size_box, self.sets_box, self.seed_box):
            self._form.addRow(box.accessibleName(), box)
        # A menu measures itself again only when its actions change, and the sizes' texts grow.
        menu.aboutToShow.connect(lambda: action.setText(str(form.sizeHint())))
        action.setDefaultWidget(form)
        menu.addAction(action)
        button.setText(tr("More") + " ")
        button.setAccessibleName(tr("Settings of the run"))
        button.setToolTip(tr("Settings of the run"))
        button.setMenu(menu)
        return button

    def chosen(self) -> RunOptions:
        """The options for a run, as the controls stand."""
        for box in (self.sets_box, self.seed_box):
            box.interpretText()
        asked, document = self._options(self._sizes[self.size_box.currentIndex()]), self._document
        return _keeping(document.results_to_save, document.project, asked)

    def learn_from(self, results: Results) -> None:
        """Takes note of a run that this computer has just finished, for its forecasts."""
        self._past = self._past.after(results)

    @property
    def _is_random(self) -> bool:
        """Whether the model draws at random, as the tables stand."""
        project = self._document.project
        return project.model.sizing.is_random(project.tables)

    def choose_all_scenarios(self) -> None:
        self.scope_box.setCurrentIndex(1)

    def _options(self, size: RunSize | None) -> RunOptions:
        document, seed = self._document, self.seed_box.value()
        if size is None:
            sized = RunOptions(seed, self.sets_box.value() if self._is_random else None)
        else:
            size = document.project.model.sizing.suited(size, document.project.tables)
            sized = RunOptions(seed, size.sets, size.population)
        is_for_all = document.project.model.is_live or self.scope_box.currentIndex() == 1
        return sized if is_for_all else replace(sized, scenarios=[document.scenario])

    def _list_sizes(self) -> None:
        sizing = self._document.project.model.sizing
        self._past = _PastRuns(begun=self._past.begun)
        self._sizes = [None, *sizing.presets]
        self.size_box.clear()
        self.size_box.addItems([tr(size.name if size else tr(CUSTOM)) for size in self._sizes])
        self.size_box.setToolTip(
            tr(
                "Custom takes the number of people from the tables, and the sets from below. "
                "Noise is the standard error of {noise_label}. Time and noise are rough until "
                "this project has been run.",
                noise_label=tr(sizing.noise_label),
            )
        )
        self._restore(self._document.project)
        self._form.setRowVisible(self.scope_box, not self._document.project.model.is_live)
        self._controls.setVisible(bool(sizing.presets) or self._is_random)

    def _restore(self, project: Project) -> None:
        """Sets the controls as they were when the project was saved, or else as usual."""
        last, names = project.bookmark, [size.name if size else CUSTOM for size in self._sizes]
        self._fitted_sets = len(project.fitted_sets or ())
        self.size_box.setCurrentIndex(names.index(last.size) if last.size in names else 0)
        self.sets_box.setValue(last.sets or self._fitted_sets or project.model.sizing.default_sets)
        self.seed_box.setValue(options.DEFAULT_SEED if last.seed is None else last.seed)
        self.scope_box.setCurrentIndex(int(bool(last.runs_all)))
        self._note_choices()

    def _note_choices(self) -> None:
        """Tells the document what to save, and says beside More what Run will do."""
        if self.size_box.currentIndex() < 0:  # The list is being made anew.
            return
        size, runs_all = self._sizes[self.size_box.currentIndex()], self.scope_box.currentIndex()
        self._document.run_choices = Bookmark(
            size=size.name if size else CUSTOM,
            runs_all=bool(runs_all),
            sets=self.sets_box.value(),
            seed=self.seed_box.value(),
        )
        about = self.size_box.currentData() or self.size_box.currentText()
        is_live = self._document.project.model.is_live
        self.brief.setText(about if is_live else f"{self.scope_box.currentText()}. {about}")

    def _follow_fitted_sets(self) -> None:
        count = len(self._document.project.fitted_sets or ())
        if count and count != self._fitted_sets:
            self.sets_box.setValue(count)
        self._fitted_sets = count

    def _allow_sets(self) -> None:
        is_custom = self.size_box.currentIndex() == 0
        self.sets_box.setEnabled(is_custom and self._is_random)
        self.seed_box.setEnabled(not is_custom or self._is_random)

    def _describe_soon(self) -> None:
        self._timer.start()

    def _describe_sizes(self) -> None:
        document = self._document
        if self._controls.isHidden() or document.results_are_unfinished:
            return
        if self._worker is not None:
            self._timer.start()
            return
        asked = [
            (tr(size.name if size else tr(CUSTOM)), self._options(size)) for size in self._sizes
        ]
        self._worker = Worker(
            partial(_descriptions, document.project, asked, document.results, self._past), self
        )
        self._worker.finished.connect(self._take_descriptions)
        self._worker.start()

    def _take_descriptions(self) -> None:
        worker, self._worker = self._worker, None
        assert worker is not None
        worker.release()
        if worker.error is not None:
            raise worker.error
        if not self._timer.isActive():  # Otherwise they have been overtaken.
            for index, (text, brief) in enumerate(cast(list[_Texts], worker.result)):
                self.size_box.setItemText(index, text)
                self.size_box.setItemData(index, brief)
            self._note_choices()

    def stop(self) -> None:
        """Stops forecasting, and waits for a forecast that is under way."""
        self._timer.blockSignals(True)
        if self._worker is not None:
            self._worker.wait()


def _keeping(shown: Results | None, project: Project, asked: RunOptions) -> RunOptions:
    """The options with the scenarios added whose results would otherwise be lost for nothing."""
    if not asked.scenarios:
        return asked
    return replace(asked, scenarios=[*asked.scenarios, *scenarios_that_hold(shown, project, asked)])


def _descriptions(
    project: Project, sizes: list[tuple[str, RunOptions]], shown: Results | None, past: _PastRuns
) -> list[_Texts]:
    return [_description(project, name, asked, shown, past) for name, asked in sizes]


def _forecast(plan: Plan, project: Project, asked: RunOptions, past: _PastRuns) -> Forecast:
    if project.model.is_live:
        return forecast(plan, past.last.record if past.last else None)
    stored = [n for n in scenarios_that_hold(past.last, project, asked) if n in plan.scenarios]
    return forecast(plan, past.timed, stored)


def _description(
    project: Project, name: str, asked: RunOptions, shown: Results | None, past: _PastRuns
) -> _Texts:
    if project.problems:
        return name, ""
    try:
        plan = options.plan_run(project, _keeping(shown, project, asked))
    except InputError:
        return tr("{name}: too large for this computer's memory", name=name), ""
    likely = _forecast(plan, project, asked, past)
    if not project.model.sizing.is_random(plan.sized.tables):
        return tr("Exact calculation"), ""
    people = plan.size.population or 0
    text = tr(
        "{name}: {sets} \N{MULTIPLICATION SIGN} {people:,.0f} people, about {time}, noise "
        "±{noise:.1%}",
        name=name,
        sets=plan.sets,
        people=people,
        time=duration(likely.seconds),
        noise=likely.noise,
    )
    return text, tr("{name}, about {time}", name=name, time=duration(likely.seconds))
