"""The first page: pick an example, or open a file."""

from functools import partial
from itertools import groupby

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCommandLinkButton, QPushButton, QScrollArea, QVBoxLayout, QWidget

from stagesim_gui.analysis.calibration.unfinished import list_unfinished
from stagesim_gui.models import get_model
from stagesim_gui.project.examples import list_examples
from stagesim_gui.ui.dialogs import plain_label


class StartPage(QScrollArea):
    example_chosen = Signal(str)
    resume_chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.buttons: dict[str, QCommandLinkButton] = {}
        self.open_button = QPushButton("Open a project or workbook…")
        self.back_button = QPushButton("Back to the open project")
        column = QWidget()
        column.setMaximumWidth(760)
        layout = QVBoxLayout(column)
        layout.addStretch(1)
        layout.addWidget(plain_label("StageSim", "font-size: 26pt; font-weight: 600"))
        layout.addWidget(plain_label("Pick an example, change what you like, and press Run."))
        self.resume_buttons: list[QPushButton] = []
        self._unfinished = QVBoxLayout()
        layout.addLayout(self._unfinished)
        self._add_examples(layout)
        layout.addSpacing(14)
        for button in (self.open_button, self.back_button):
            layout.addWidget(button, alignment=Qt.AlignmentFlag.AlignLeft)
        layout.addStretch(2)
        self.setWidget(column)
        self.setWidgetResizable(True)
        self.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        self.setFrameShape(QScrollArea.Shape.NoFrame)

    def showEvent(self, event: QShowEvent) -> None:
        while self.resume_buttons:
            self.resume_buttons.pop().deleteLater()
        for saved in list_unfinished():
            title = saved.title.replace("&", "&&")
            button = QPushButton(f"Resume the calibration of {title}, seed {saved.options.seed}")
            button.clicked.connect(lambda _, saved=saved: self.resume_chosen.emit(saved))
            self._unfinished.addWidget(button, alignment=Qt.AlignmentFlag.AlignLeft)
            self.resume_buttons.append(button)
        super().showEvent(event)

    def _add_examples(self, layout: QVBoxLayout) -> None:
        for name, examples in groupby(list_examples(), lambda example: example.model):
            model = get_model(name)
            layout.addSpacing(18)
            layout.addWidget(plain_label(model.title, "font-size: 14pt; font-weight: 600"))
            layout.addWidget(plain_label(model.caveat))
            for example in examples:
                title = f"{example.title} ({example.status.lower()})"
                button = self.buttons[example.name] = QCommandLinkButton(title, example.description)
                button.clicked.connect(partial(self._choose, example.name))
                layout.addWidget(button)

    def _choose(self, name: str, _checked: bool = False) -> None:
        self.example_chosen.emit(name)
