"""The banner that gives the verdict on a calibration."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from stagesim_gui.analysis.calibration.outcome import Calibration
from stagesim_gui.analysis.calibration.verdict import verdict_of
from stagesim_gui.language import tr
from stagesim_gui.models.fit_check import FitCheck, FitState
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.widgets.theme import GOOD_STYLE, PROBLEM_STYLE, WARNING_STYLE

_STYLES = {FitState.GOOD: GOOD_STYLE, FitState.POOR: PROBLEM_STYLE}


class Verdict(QLabel):
    """Says whether the model fits. It is hidden while a calibration runs, or if there is none."""

    def __init__(self, document: Document) -> None:
        super().__init__(wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        self._document = document
        self.setAccessibleName(tr("Verdict"))
        self.hide()

    def display(self, found: Calibration | None, is_unfinished: bool) -> None:
        """Judges what a calibration `found` and has not been taken, or else the project's fit."""
        verdict = FitCheck(FitState.NOT_FITTED) if is_unfinished else self._verdict(found)
        if verdict.words != self.text():
            self.setText(verdict.words)
            self.setStyleSheet(_STYLES.get(verdict.state, WARNING_STYLE))
        self.setVisible(bool(verdict.words))

    def _verdict(self, found: Calibration | None) -> FitCheck:
        if found is not None and found.fitted_sets is None:
            failed = tr("The calibration failed, and nothing was changed. The report says why.")
            return FitCheck(FitState.POOR, failed)
        project = self._document.project_to_judge
        if project is None:
            return FitCheck(FitState.NOT_FITTED)
        return verdict_of(project, found.fitted_sets if found else None)
