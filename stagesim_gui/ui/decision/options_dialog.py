"""The dialog in which the analyst ticks what a search for the best buy may consider."""

from itertools import groupby

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QGroupBox,
    QVBoxLayout,
    QWidget,
)

from stagesim_gui.analysis.planning.options import PLANNING_YEARS
from stagesim_gui.analysis.planning.space import choices_of, space_of
from stagesim_gui.language import tr
from stagesim_gui.models.planning import Choice, Ticked
from stagesim_gui.project.project import Project
from stagesim_gui.ui.widgets.controls import in_a_row, named, spin_box
from stagesim_gui.ui.widgets.dialogs import plain_label
from stagesim_gui.ui.widgets.theme import PROBLEM_STYLE, TICK_STYLE

Buttons = QDialogButtonBox.StandardButton


class OptionsDialog(QDialog):
    """Ticks for each of a model's choices, and the length of the planning period."""

    def __init__(self, parent: QWidget, project: Project, ticked: Ticked, years: int) -> None:
        super().__init__(parent)
        self.setStyleSheet(TICK_STYLE)
        self._project, self._choices = project, choices_of(project)
        self.setWindowTitle(tr("What the search may consider"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.boxes: dict[str, dict[str, QCheckBox]] = {}
        self.years_box = spin_box(PLANNING_YEARS, "", years)
        self.count = plain_label()
        self.buttons = QDialogButtonBox(Buttons.Ok | Buttons.Cancel | Buttons.RestoreDefaults)
        layout = QVBoxLayout(self)
        for component, choices in groupby(self._choices, lambda choice: choice.component):
            form = QFormLayout(group := QGroupBox(component))
            for choice in choices:
                form.addRow(choice.label, self._ticks(choice))
            layout.addWidget(group)
        layout.addWidget(in_a_row(tr("Years over which the budget is averaged"), self.years_box))
        layout.addWidget(self.count)
        layout.addWidget(self.buttons)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.buttons.button(Buttons.RestoreDefaults).clicked.connect(lambda: self._tick({}))
        self._tick(ticked)

    def _ticks(self, choice: Choice) -> QWidget:
        boxes = self.boxes[choice.name] = {
            option.name: named(QCheckBox(option.label), f"{choice.label}, {option.label}")
            for option in choice.options
        }
        for box in boxes.values():
            box.clicked.connect(self._count)
        return in_a_row(*boxes.values())

    def _tick(self, ticked: Ticked) -> None:
        for choice in self._choices:
            usual = [option.name for option in choice.options if option.is_default]
            for name, box in self.boxes[choice.name].items():
                box.setChecked(name in ticked.get(choice.name, usual))
        self._count()

    @property
    def ticked(self) -> Ticked:
        return {
            choice: [name for name, box in boxes.items() if box.isChecked()]
            for choice, boxes in self.boxes.items()
        }

    def _count(self) -> None:
        ticked = self.ticked
        empty = next((each for each in self._choices if not ticked[each.name]), None)
        if empty is None:
            size = space_of(self._project, ticked).size
            text = tr("Packages that these ticks allow: {count:,}.", count=size)
        else:
            text = tr(
                "{component}: tick at least one box for '{label}'.",
                component=empty.component,
                label=empty.label,
            )
        self.count.setText(text)
        self.count.setStyleSheet(PROBLEM_STYLE if empty else "")
        self.buttons.button(Buttons.Ok).setEnabled(empty is None)
