"""Choosing a scenario, and the commands of the Scenario menu. Each can be undone."""

import html
from collections.abc import Callable, Sequence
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
from stagesim_gui.project.cautious_case import with_cautious_cases
from stagesim_gui.project.form_scenario import free_name
from stagesim_gui.project.scenarios import LIST, LONGEST_NAME, Scenarios, name_problem
from stagesim_gui.tables.fields import LONGEST_TEXT, as_text
from stagesim_gui.tables.problems import InputError
from stagesim_gui.ui.scenarios.programme_dialog import ProgrammeDialog
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.widgets.cautious_button import doubted_results
from stagesim_gui.ui.widgets.dialogs import plain_label, show_problems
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
    """Asks for a scenario's name and description, and refuses a name that is taken.

    An empty name stands for `if_empty`, one of those for which the model makes a title.
    """

    def __init__(self, parent: QWidget, title: str, taken: Sequence[str], if_empty: str) -> None:
        super().__init__(parent)
        self._taken, self._if_empty = taken, if_empty
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.name_box = QLineEdit(maxLength=LONGEST_NAME)
        if if_empty:
            self.name_box.setPlaceholderText(tr("Leave it empty for StageSim's own title"))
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
        layout.addRow(tr("&Title"), self.name_box)
        layout.addRow(tr("&Description"), self.description_box)
        layout.addRow(self.refusal)
        layout.addRow(buttons)
        self.setMinimumWidth(520)

    @property
    def texts(self) -> tuple[str, str]:
        """The name and the description, as a file would give them back."""
        clean = LIST.columns[0].parse
        name = as_text(clean(self.name_box.text())) or self._if_empty
        return name, as_text(clean(self.description_box.text()))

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
        """Opens the form that makes a scenario with a policy. The model must have forms."""
        self._open_form(None, tr("new policy"))

    def edit_programme(self) -> None:
        """Opens the form on the chosen scenario."""
        self._open_form(self._document.scenario, tr("edit of the policy"))

    def _open_form(self, scenario: str | None, description: str) -> None:
        project = self._document.project
        if problems := [problem for problem in project.problems if not problem.scenario]:
            show_problems(self._window, tr("Mend the base tables first."), InputError(problems))
            return
        dialog = ProgrammeDialog(project, self._window, scenario)
        dialog.made.connect(
            lambda made, name: self._document.edit_scenarios(made.scenarios, description, name)
        )
        dialog.open()

    def add_cautious_cases(self) -> list[str]:
        """Adds the cautious case of the results on show, and returns the scenarios to run."""
        document, results = self._document, self._document.results
        project, cases = with_cautious_cases(document.project, doubted_results(document))
        document.edit(project, tr("cautious case"), scenario=cases[0])
        document.choose_scenario(cases[0])  # Its scenario may have been there already.
        were_run = (name for name in (results.runs if results else ()) if name in project.applied)
        return [*were_run, *cases]

    def copy(self) -> None:
        """Asks for a name, and adds a copy of the chosen scenario."""
        original = self._document.scenario
        # A copy is made to be changed, so it takes a title and a description that follow it.
        add, project = partial(self._scenarios.added, copy_of=original), self._document.project
        if project.model.forms:
            self._ask(tr("Copy the scenario"), ("", ""), add, if_empty=free_name(project))
        else:
            name = tr("{original} copy", original=project.title_of(original))
            self._ask(tr("Copy the scenario"), (name, ""), add)

    def rename(self) -> None:
        """Asks for the chosen scenario's new name and description."""
        old = self._document.scenario
        project, rename = self._document.project, partial(self._scenarios.renamed, old)
        if project.title_of(old) == old:
            shown, if_empty = old, free_name(project) if project.model.forms else ""
        else:
            shown, if_empty = "", old
        self._ask(tr("Rename the scenario"), (shown, self._description()), rename, old, if_empty)

    def delete(self) -> None:
        """Deletes the chosen scenario, without asking."""
        name = self._document.scenario
        self._document.edit_scenarios(
            self._scenarios.without(name),
            tr("deletion of {name}", name=self._document.project.quoted_title(name)),
        )

    def use_as_reference(self) -> None:
        """Makes the chosen scenario the one that the others are compared with."""
        self._document.compare_with(self._document.scenario)

    def _description(self) -> str:
        return self._scenarios.description(self._document.scenario)

    def _ask(
        self,
        title: str,
        texts: tuple[str, str],
        change: Callable[[str, str], Scenarios],
        own_name: str = "",
        if_empty: str = "",
    ) -> None:
        taken = [name for name in self._document.project.scenario_names if name != own_name]
        dialog = ScenarioDialog(self._window, title, taken, if_empty)
        dialog.name_box.setText(texts[0])
        dialog.name_box.selectAll()
        dialog.description_box.setText(texts[1])
        dialog.accepted.connect(
            lambda: self._document.edit_scenarios(
                change(*dialog.texts), uncapitalised(title), dialog.texts[0]
            )
        )
        dialog.open()
