"""Asks which sections a report is to have."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from stagesim_gui.language import tr
from stagesim_gui.report.sections import Section
from stagesim_gui.ui.widgets.dialogs import plain_label
from stagesim_gui.ui.widgets.theme import TICK_STYLE

_Button = QDialogButtonBox.StandardButton


class SectionsDialog(QDialog):
    """A tick box for each section on offer. It cannot be accepted with none ticked."""

    def __init__(
        self, parent: QWidget, offered: Sequence[Section], left_out: Collection[Section]
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Write a report"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setStyleSheet(TICK_STYLE)
        self.boxes = {each: QCheckBox(each.heading) for each in offered}
        self.buttons = QDialogButtonBox(_Button.Save | _Button.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(tr("Put these sections in the report:")))
        for section, box in self.boxes.items():
            box.setChecked(section not in left_out)
            box.toggled.connect(self._allow_saving)
            layout.addWidget(box)
        layout.addWidget(self.buttons)
        self._allow_saving()

    @property
    def chosen(self) -> list[Section]:
        return [section for section, box in self.boxes.items() if box.isChecked()]

    def _allow_saving(self) -> None:
        self.buttons.button(_Button.Save).setEnabled(bool(self.chosen))
