"""The bar which says that the open country has no sets yet, and offers to find them."""

from PySide6.QtCore import Signal

from stagesim_gui.language import tr
from stagesim_gui.project.status import NO_SETS
from stagesim_gui.results.notes import no_sets_warning
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.widgets.offer_bar import OfferBar


class CalibrationOffer(OfferBar):
    """It stays for as long as the project has only starting values."""

    accepted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document

    def follow(self, is_project_on_show: bool) -> None:
        """Shows or hides the bar, as the project now stands."""
        document = self._document
        if is_project_on_show and document.is_open and document.project.status == NO_SETS:
            text = no_sets_warning(document.project)
            if text != self.label.text():
                self.offer(
                    text, {tr("Calibrate from the most similar country"): self.accepted.emit}
                )
            self.show()
        else:
            self.hide()
