"""Choosing a scenario, and the commands of the Scenario menu. Each can be undone."""

import html
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QMenu,
    QSizePolicy,
    QToolButton,
    QWidget,
)

from stagesim_gui.language import capitalised, tr, uncapitalised
from stagesim_gui.project.form_scenario import free_name
from stagesim_gui.project.scenarios import LIST, LONGEST_NAME, Scenarios, name_problem
from stagesim_gui.tables.fields import LONGEST_TEXT, as_text
from stagesim_gui.ui.scenarios.programme_dialog import ProgrammeDialog
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.widgets.dialogs import plain_label
from stagesim_gui.ui.widgets.theme import PROBLEM_STYLE

WIDEST_CHOOSER = 260
"""In pixels. A long title must not push Run off the toolbar of a small screen."""


class ScenarioChooser(QWidget):
    """The box in which a scenario is chosen, with a menu of commands beside it."""

    chosen = Signal(str)

    def __init__(self, document: Document, commands: Sequence[QAction]) -> None:
        super().__init__()
        self._document = document
        self.box = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.box.setMaximumWidth(WIDEST_CHOOSER)
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.box.setAccessibleName(tr("Scenario"))
        self.box.activated.connect(lambda: self.chosen.emit(self.box.currentData()))
        menu = QMenu(self)
        menu.addActions(commands)
        button = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        button.setText(tr("Manage") + " ")  # Room for its arrow.
        button.setMenu(menu)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(4, 0, 8, 0)
        for widget in (QLabel(tr("Scenario")), self.box, button):
            layout.addWidget(widget)
        document.changed.connect(self._refresh)

    def _refresh(self) -> None:
        project = self._document.project
        names = project.scenario_names
        texts = {name: project.title_of(name) for name in names}
        if len(names) > 1:
            texts[project.reference] = tr("{name} (reference)", name=texts[project.reference])
        listed = ((self.box.itemData(i), self.box.itemText(i)) for i in range(self.box.count()))
        if list(texts.items()) != list(listed):
            self.box.clear()
            for name, text in texts.items():
                self.box.addItem(text, name)
            self.box.view().setMinimumWidth(self.box.view().sizeHintForColumn(0) + 24)
        self.box.setToolTip(f"<p>{html.escape(texts[self._document.scenario])}</p>")
        self.box.setCurrentIndex(names.index(self._document.scenario))


class ScenarioDialog(QDialog):
    """Asks for a scenario's name and description, and refuses a name that is taken."""

    def __init__(self, parent: QWidget, title: str, taken: Sequence[str]) -> None:
        super().__init__(parent)
        self._taken = taken
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.name_box = QLineEdit(maxLength=LONGEST_NAME)
        self.description_box = QLineEdit(maxLength=LONGEST_TEXT)
        self.description_box.setPlaceholderText(
            tr("Leave it empty for one that follows the tables")
        )
        self.refusal = plain_label(style=PROBLEM_STYLE)
        self.refusal.hide()
        standard = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QFormLayout(self)
        layout.addRow(tr("&Name"), self.name_box)
        layout.addRow(tr("&Description"), self.description_box)
        layout.addRow(self.refusal)
        layout.addRow(buttons)
        self.setMinimumWidth(520)

    @property
    def texts(self) -> tuple[str, str]:
        """The name and the description, as a file would give them back."""
        clean = LIST.columns[0].parse
        return as_text(clean(self.name_box.text())), as_text(clean(self.description_box.text()))

    def accept(self) -> None:
        if problem := name_problem(self.texts[0], self._taken):
            self.refusal.setText(capitalised(problem))
            self.refusal.show()
        else:
            super().accept()


class ScenarioCommands(QObject):
    """The commands that add a scenario, or act on the chosen one."""

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window

    @property
    def _scenarios(self) -> Scenarios:
        return self._document.project.scenarios

    def add(self) -> None:
        """Asks for a name, and adds a scenario with no changes."""
        self._ask(tr("Add a scenario"), ("", ""), self._scenarios.added)

    def add_programme(self) -> None:
        """Opens the form that makes a scenario with a programme. The model must have forms."""
        dialog = ProgrammeDialog(self._document.project, self._window)
        dialog.made.connect(
            lambda made, name: self._apply(made.scenarios, tr("new programme"), name)
        )
        dialog.open()

    def copy(self) -> None:
        """Asks for a name, and adds a copy of the chosen scenario."""
        original = self._document.scenario
        # A copy is made to be changed, so it takes a title and a description that follow it.
        name = free_name(self._document.project)
        self._ask(
            tr("Copy the scenario"), (name, ""), partial(self._scenarios.added, copy_of=original)
        )

    def rename(self) -> None:
        """Asks for the chosen scenario's new name and description."""
        old = self._document.scenario
        current = old, self._description()
        self._ask(tr("Rename the scenario"), current, partial(self._scenarios.renamed, old), old)

    def delete(self) -> None:
        """Deletes the chosen scenario, without asking."""
        name = self._document.scenario
        self._apply(
            self._scenarios.without(name),
            tr("deletion of {name}", name=self._document.project.quoted_title(name)),
        )

    def use_as_reference(self) -> None:
        """Makes the chosen scenario the one that the others are compared with."""
        self._apply(
            self._scenarios.with_reference(self._document.scenario), tr("choice of reference")
        )

    def _description(self) -> str:
        return self._scenarios.description(self._document.scenario)

    def _ask(
        self,
        title: str,
        texts: tuple[str, str],
        change: Callable[[str, str], Scenarios],
        own_name: str = "",
    ) -> None:
        taken = [name for name in self._document.project.scenario_names if name != own_name]
        dialog = ScenarioDialog(self._window, title, taken)
        dialog.name_box.setText(texts[0])
        dialog.name_box.selectAll()
        dialog.description_box.setText(texts[1])
        dialog.accepted.connect(
            lambda: self._apply(change(*dialog.texts), uncapitalised(title), dialog.texts[0])
        )
        dialog.open()

    def _apply(self, scenarios: Scenarios, description: str, choose: str | None = None) -> None:
        project = replace(self._document.project, scenarios=scenarios).with_descriptions_stamped()
        self._document.edit(project, description, scenario=choose)
