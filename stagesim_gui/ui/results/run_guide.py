"""What the Results view shows until there are results: the scenarios, and Run."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QPushButton, QVBoxLayout, QWidget

from stagesim_gui.language import tr, tr_later
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.widgets.controls import in_a_row, named, wrapping_list
from stagesim_gui.ui.widgets.dialogs import plain_label, quiet_label
from stagesim_gui.ui.widgets.theme import MAIN_BUTTON_STYLE

PRESS_RUN = tr_later("Choose a scenario, and press Run.")
RUNNING = tr_later("Running. The charts appear when the first set is done.")
NOT_RUN = tr_later("The scenario {name} was not in the last run. Press Run to see it.")
WITH_REFERENCE = tr_later("A scenario is run with the reference, {name}, and compared with it.")


class RunGuide(QWidget):
    """A list of the scenarios, with the buttons that run them."""

    scenario_chosen = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._texts: list[str] = []
        self.heading = plain_label(tr(PRESS_RUN), "font-size: 13pt; font-weight: 600")
        self.scenarios = wrapping_list(tr("Scenarios"))
        self.scenarios.setSpacing(3)
        self.scenarios.setAlternatingRowColors(True)
        self.run_button = named(QPushButton(tr("▶ Run")), tr("Run"))
        self.run_button.setStyleSheet(MAIN_BUTTON_STYLE)
        self.run_all_button = QPushButton(tr("Run all scenarios"))
        self.programme_button = QPushButton(tr("New policy…"))
        self.edit_button = QPushButton(tr("Edit policy…"))
        buttons = self.run_button, self.run_all_button, self.programme_button, self.edit_button
        for button in buttons:
            button.setMinimumHeight(32)
        self.run_button.setMinimumWidth(100)
        self.buttons, self._reference = (
            in_a_row(*buttons),
            quiet_label(),
        )
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 12, 6, 12)
        layout.addWidget(self.heading)
        layout.addWidget(self.scenarios, 1)
        layout.addWidget(self._reference)
        layout.addWidget(self.buttons)
        self.scenarios.currentRowChanged.connect(self._choose)
        document.changed.connect(self._refresh)

    def show_state(self, is_running: bool) -> None:
        """Says in the heading that a run is going on, or else what to do next."""
        document = self._document
        idle = tr(PRESS_RUN)
        if document.results:
            idle = tr(NOT_RUN, name=document.project.quoted_title(document.scenario))
        self.heading.setText(tr(RUNNING) if is_running else idle)

    def _choose(self, row: int) -> None:
        self.scenario_chosen.emit(self._document.project.scenario_names[row])

    def _refresh(self) -> None:
        project = self._document.project
        names = project.scenario_names
        texts = [
            f"{project.title_of(name)}\n{project.description_of(name)}".strip() for name in names
        ]
        for button in (self.programme_button, self.edit_button):
            button.setVisible(bool(project.model.forms))
        self.edit_button.setEnabled(not self._document.is_in_base)
        self._reference.setText(tr(WITH_REFERENCE, name=project.quoted_title(project.reference)))
        self.scenarios.blockSignals(True)
        if texts != self._texts:
            self._texts = texts
            self.scenarios.clear()
            self.scenarios.addItems(texts)
        self.scenarios.setCurrentRow(names.index(self._document.scenario))
        self.scenarios.blockSignals(False)
