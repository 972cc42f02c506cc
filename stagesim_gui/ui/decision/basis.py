"""The choice of what a budget must pay for: all vaccination, or only what is new."""

from PySide6.QtWidgets import QComboBox

from stagesim_gui.language import tr
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.widgets.controls import named


class BudgetBasis(QComboBox):
    """Makes the base scenario the reference, or today's programme. It hides where that is moot."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        named(self, tr("What the budget must pay for"))
        self.addItems([tr("including today's programme"), tr("on top of today's programme")])
        self.setToolTip(tr("Whether the vaccination given today must be paid out of this budget."))
        self.activated.connect(lambda index: document.compare_with(self._references[index]))
        self.hide()

    @property
    def _references(self) -> tuple[str, str]:
        model = self._document.project.model
        return model.base_scenario, model.stakes.today if model.stakes else ""

    def follow(self, has_budget_box: bool) -> None:
        """Shows the project's reference, if that is one of the two."""
        project, names = self._document.project, self._references
        has_choice = project.reference in names and names[1] in project.scenario_names
        self.setVisible(has_choice and has_budget_box)
        if has_choice:
            self.setCurrentIndex(names.index(project.reference))
