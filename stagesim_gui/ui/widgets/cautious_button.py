"""The button beside a result that runs its cautious case."""

from PySide6.QtWidgets import QPushButton, QSizePolicy

from stagesim_gui.language import tr
from stagesim_gui.project.cautious_case import in_doubt
from stagesim_gui.ui.state.document import Document


def doubted_results(document: Document) -> list[str]:
    """The chosen scenario if it was run and has a cautious case, or else all that do."""
    if document.results is None or document.project.problems:
        return []
    names = in_doubt(document.project, document.results.runs)
    return [document.scenario] if document.scenario in names else names


class CautiousButton(QPushButton):
    """It shows itself whenever the results hold a scenario that has a cautious case."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.setToolTip(tr("Runs that case. Undo takes it back."))
        for signal in (document.changed, document.results_changed):
            signal.connect(self._refresh)
        self.hide()

    def _refresh(self) -> None:
        case = self._document.project.model.cautious_case
        self.setText(tr(case.question) if case else "")
        self.setVisible(bool(doubted_results(self._document)))
