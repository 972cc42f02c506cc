"""The first page: pick a country or an example, open a file, or start a new setting."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent, QPen, QShowEvent
from PySide6.QtWidgets import (
    QAbstractButton,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from stagesim_gui.analysis.calibration.unfinished import list_unfinished
from stagesim_gui.files.examples import Example, list_examples
from stagesim_gui.language import tr, tr_example
from stagesim_gui.models import get_model
from stagesim_gui.ui.countries.picker import CountryPicker
from stagesim_gui.ui.help.about import translation_notice
from stagesim_gui.ui.state.settings import Settings
from stagesim_gui.ui.widgets.dialogs import plain_label, quiet_label
from stagesim_gui.ui.widgets.theme import icon

CARDS_ACROSS, SIDE_WIDTH = 4, 240


def examples_by_model() -> dict[str, list[Example]]:
    """The examples by their model's name. The model with the most comes first."""
    groups: dict[str, list[Example]] = {}
    for example in list_examples():
        groups.setdefault(example.model, []).append(example)
    return dict(sorted(groups.items(), key=lambda group: -len(group[1])))


class Card(QAbstractButton):
    """A button with a title and text that wraps."""

    def __init__(self, title: str, text: str, status: str = "") -> None:
        super().__init__()
        self.setAccessibleName(title)
        self.setAccessibleDescription(f"{text} {status}")
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(10, 7, 10, 7)
        layout.setSpacing(2)
        layout.addWidget(plain_label(title, "font-weight: 600"))
        layout.addWidget(plain_label(text), 1, Qt.AlignmentFlag.AlignTop)
        if status:
            layout.addWidget(quiet_label(status))

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, is_lit = self.palette(), self.underMouse() or self.hasFocus()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(colours.link(), 2) if is_lit else QPen(Qt.GlobalColor.gray, 0.6))
            painter.setBrush(colours.base())
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(1, 1, -1, -1), 5, 5)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        else:
            super().keyPressEvent(event)


class StartPage(QScrollArea):
    """The page of countries, examples, recent files and calibrations to resume."""

    example_chosen = Signal(str)
    file_chosen = Signal(object)
    resume_chosen = Signal(object)

    def __init__(self, settings: Settings) -> None:
        super().__init__(widgetResizable=True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._settings = settings
        self.buttons: dict[str, Card] = {}
        self.resume_buttons: list[Card] = []
        self.recent_buttons: list[QPushButton] = []
        self.back_button = QPushButton(tr("Back to the open project"))
        self.open_button = QPushButton(tr("Open a project or workbook…"))
        self.new_button = QPushButton(tr("Start a new setting…"))
        self.help_button = QPushButton(tr("A first analysis, step by step"))
        self._recent_heading = plain_label(tr("Recent files"), "font-weight: 600")
        self._unfinished, self._recent = QVBoxLayout(), QVBoxLayout()
        sheet = QWidget()
        sheet.setMaximumWidth(1500)
        layout = QHBoxLayout(sheet)
        layout.setContentsMargins(20, 12, 20, 10)
        layout.setSpacing(24)
        layout.addWidget(self._side())
        self.picker, examples, choices = CountryPicker(), QWidget(), QVBoxLayout()
        examples.setLayout(self._examples())
        choices.setSpacing(0)
        choices.addWidget(self.picker)
        choices.addWidget(examples, 1)
        layout.addLayout(choices, 1)
        self.picker.unfolded.connect(examples.setHidden)
        self.picker.chosen.connect(self.example_chosen)
        self.picker.card.new_button.clicked.connect(self.new_button.click)
        self.setWidget(sheet)
        self.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        settings.recent_files_changed.connect(self._list_recent_files)
        self._list_recent_files()

    def _side(self) -> QWidget:
        side, picture = QWidget(), QLabel()
        side.setFixedWidth(SIDE_WIDTH)
        picture.setPixmap(icon("stagesim").pixmap(56))
        layout = QVBoxLayout(side)
        layout.setContentsMargins(0, 8, 0, 0)
        layout.addWidget(picture)
        layout.addWidget(plain_label("StageSim", "font-size: 22pt; font-weight: 600"))
        layout.addWidget(
            plain_label(tr("Pick a country, give a budget, and save a brief. Or open an example."))
        )
        layout.addSpacing(10)
        for button in (self.back_button, self.open_button, self.new_button, self.help_button):
            layout.addWidget(button)
        layout.addLayout(self._unfinished)
        layout.addSpacing(10)
        layout.addWidget(self._recent_heading)
        layout.addLayout(self._recent)
        layout.addWidget(quiet_label(translation_notice()))
        layout.addStretch()
        return side

    def _examples(self) -> QVBoxLayout:
        layout = QVBoxLayout()
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        for name, examples in examples_by_model().items():
            model, grid = get_model(name), QGridLayout()
            layout.addSpacing(6)
            layout.addWidget(plain_label(tr(model.title), "font-size: 13pt; font-weight: 600"))
            layout.addWidget(quiet_label(tr(model.caveat)))
            layout.addLayout(grid)
            for column in range(CARDS_ACROSS):
                grid.setColumnStretch(column, 1)
            for index, example in enumerate(examples):
                card = Card(*map(tr_example, (example.title, example.description, example.status)))
                _on_click(card, partial(self.example_chosen.emit, example.name))
                grid.addWidget(card, *divmod(index, CARDS_ACROSS))
                self.buttons[example.name] = card
        layout.addStretch(1)
        return layout

    def showEvent(self, event: QShowEvent) -> None:
        while self.resume_buttons:
            self.resume_buttons.pop().deleteLater()
        for saved in list_unfinished():
            card = Card(
                tr("Resume a calibration"),
                tr("{title}, seed {seed}", title=saved.title, seed=saved.options.seed),
            )
            _on_click(card, partial(self.resume_chosen.emit, saved))
            self._unfinished.addWidget(card)
            self.resume_buttons.append(card)
        if not event.spontaneous():  # As it is when the window comes back from being minimised.
            self.picker.fold()
            self.picker.box.setFocus()
        super().showEvent(event)

    def _list_recent_files(self) -> None:
        while self.recent_buttons:
            self.recent_buttons.pop().deleteLater()
        for path in self._settings.recent_files:
            name = self.fontMetrics().elidedText(
                path.name, Qt.TextElideMode.ElideMiddle, SIDE_WIDTH - 20
            )
            button = QPushButton(name.replace("&", "&&"))
            button.setStatusTip(str(path))
            button.setStyleSheet("text-align: left; padding: 4px 8px")
            _on_click(button, partial(self.file_chosen.emit, path))
            self._recent.addWidget(button)
            self.recent_buttons.append(button)
        self._recent_heading.setVisible(bool(self.recent_buttons))


def _on_click(button: QAbstractButton, act: Callable[[], object]) -> None:
    """Calls `act` on a click, without the argument that `clicked` would add."""
    button.clicked.connect(lambda: act())
