"""The line beside a headline which says that the fit is out of date, and offers another."""

from PySide6.QtCore import Signal

from stagesim_gui.language import tr
from stagesim_gui.models.fit_check import FitState
from stagesim_gui.results.notes import stale_fit_warning
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.widgets.warning_line import WarningLine


class StaleFit(WarningLine):
    """It shows itself whenever an edit has overtaken the fit of the project or chosen scenario."""

    refit_wanted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.refit_button = self.add_button(tr("Fit again"))
        self.refit_button.clicked.connect(self.refit_wanted)
        for signal in (document.changed, document.results_changed):
            signal.connect(self._refresh)

    def others_of(self, warnings: list[str]) -> list[str]:
        """The warnings without the one that this line stands for."""
        results = self._document.results
        mine = stale_fit_warning(results.project) if results and self.text() else None
        return [warning for warning in warnings if warning != mine]

    def _refresh(self) -> None:
        project, name = self._document.project_to_judge, self._document.scenario
        if project is None:
            self.show_warnings([])
        elif project.fit_is_out_of_date:
            self.show_warnings([stale_fit_warning(project)])
        elif name in project.applied and project.fit_check(name).state is FitState.OUT_OF_DATE:
            text = tr(
                "The fit does not hold in this scenario. Its results show what its changes would "
                "do, and may no longer match the data."
            )
            self.show_warnings([text])
        else:
            self.show_warnings([])
