"""The view "Make it my own": the few figures that the user may know better, in their own terms."""

import math
from itertools import groupby

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QGridLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from stagesim_gui.language import localised, titled, tr
from stagesim_gui.models.countries import PER_CENT, OwnFigure
from stagesim_gui.project.own_figures import with_own_figures
from stagesim_gui.project.project import Project
from stagesim_gui.tables import fields
from stagesim_gui.tables.fields import CellError, Value
from stagesim_gui.tables.problems import InputError, Problem
from stagesim_gui.ui.countries.picker import heading
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.widgets.controls import Paragraph, in_a_row, named
from stagesim_gui.ui.widgets.dialogs import plain_label, quiet_label
from stagesim_gui.ui.widgets.theme import MAIN_BUTTON_STYLE
from stagesim_gui.ui.widgets.typed_values import read_typed

BOX_WIDTH = 90
_NAME, _SOURCE = fields.text("title", "Name"), fields.text("source", "Source", optional=True)


class OwnFiguresPage(QWidget):
    """A box for each figure beside its present value, and the buttons that apply them."""

    calibration_wanted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._figures: tuple[OwnFigure, ...] = ()
        self._title = ""
        self.boxes: dict[str, QLineEdit] = {}
        self.present: dict[str, QLabel] = {}
        self.name_box = QLineEdit(maxLength=80)
        self.source_box = QLineEdit(maxLength=300, placeholderText=tr("Where they come from"))
        self.calibrate_button = QPushButton(tr("Apply and calibrate"))
        self.calibrate_button.setStyleSheet(MAIN_BUTTON_STYLE)
        self.apply_button = QPushButton(tr("Apply only"))
        self.message = Paragraph(tr("Details"), 4, "font-weight: 600")
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setAccessibleName(tr("Make it my own"))
        self._scroll.setFrameShape(QScrollArea.Shape.NoFrame)
        self._scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        names = in_a_row(tr("Name"), self.name_box, tr("Source"), self.source_box, stretch=False)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(tr("Enter only what you know better. The tables follow.")))
        layout.addWidget(names)
        layout.addWidget(self._scroll, 1)
        layout.addWidget(self.message)
        layout.addWidget(in_a_row(self.calibrate_button, self.apply_button))
        self.apply_button.clicked.connect(self._apply)
        self.calibrate_button.clicked.connect(self._apply_and_calibrate)
        document.opened.connect(self._start_afresh)
        document.changed.connect(self._show_present)

    def _start_afresh(self) -> None:
        for box in (*self.boxes.values(), self.source_box):
            box.clear()
        self._title = ""
        self._say("")

    def _say(self, text: str) -> None:
        self.message.setText(text)
        self.message.setVisible(bool(text))

    def showEvent(self, event: QShowEvent) -> None:
        self._show_present()

    def _build(self, figures: tuple[OwnFigure, ...]) -> None:
        self._figures, self.boxes, self.present = figures, {}, {}
        sheet = QWidget()
        sheet.setMaximumWidth(760)  # Or each box would be far from its label.
        grid = QGridLayout(sheet)
        grid.setContentsMargins(0, 0, 6, 0)
        grid.setVerticalSpacing(1)
        grid.setColumnStretch(0, 1)
        for topic, own in groupby(figures, lambda figure: figure.topic):
            line = grid.rowCount()
            grid.addWidget(heading(tr(topic)), line, 0)
            if not self.boxes:
                grid.addWidget(quiet_label(tr("Now")), line, 1, Qt.AlignmentFlag.AlignRight)
                grid.addWidget(quiet_label(tr("Yours")), line, 2)
            for figure in own:
                self._add_row(grid, figure.field)
        grid.setRowStretch(grid.rowCount(), 1)
        self._scroll.setWidget(sheet)

    def _add_row(self, grid: QGridLayout, field: fields.Field) -> None:
        line, label = grid.rowCount(), plain_label(tr(field.label))
        box = self.boxes[field.name] = named(QLineEdit(maxLength=40), tr(field.label))
        now = self.present[field.name] = QLabel()
        box.setFixedWidth(BOX_WIDTH)
        for widget in (label, box):
            widget.setToolTip(tr(field.help))
        unit = quiet_label(tr(field.unit))
        unit.setWordWrap(False)
        grid.addWidget(label, line, 0)
        grid.addWidget(now, line, 1, Qt.AlignmentFlag.AlignRight)
        grid.addWidget(box, line, 2)
        grid.addWidget(unit, line, 3)

    def _show_present(self) -> None:
        if not self.isVisible() or not self._document.is_open:
            return
        project = self._document.project
        if (countries := project.model.countries) is None:
            return
        if countries.own_figures != self._figures:
            self._build(countries.own_figures)
        if project.title != self._title:
            self._title = project.title
            self.name_box.setText(project.title)
        for figure in self._figures:
            now = math.nan if project.problems else figure.now(project.tables)
            self.present[figure.field.name].setText(_shown(figure, now))
            box = self.boxes[figure.field.name]
            box.setEnabled(math.isfinite(now) or not figure.needs_now)
            if not box.isEnabled():
                box.clear()

    def _typed(self) -> dict[str, Value]:
        """The figures in the boxes, with the name and source. Raises InputError for bad ones."""
        boxes = [(f.field, self.boxes[f.field.name]) for f in self._figures]
        boxes = [(field, box) for field, box in boxes if box.text().strip()]
        values, problems = {}, []
        for field, box in (*boxes, (_NAME, self.name_box), (_SOURCE, self.source_box)):
            text = box.text().strip().removesuffix(PER_CENT if field.unit == PER_CENT else "")
            try:
                is_text = field.kind is fields.Kind.TEXT
                values[field.name] = field.parse(text) if is_text else read_typed(field, text)
            except CellError as error:
                problems.append(Problem(titled(tr(field.label), error)))
        if problems:
            raise InputError(problems)
        return values

    def _apply(self) -> bool:
        """Puts the figures into the project as one edit. Returns whether they could be."""
        before = self._document.project
        try:
            typed = self._typed()
            title, source = (fields.as_text(typed.pop(field.name)) for field in (_NAME, _SOURCE))
            project = with_own_figures(before, typed, title, source)
        except InputError as error:
            self._say("\n".join(map(str, error.problems)))
            return False
        self._document.edit(project, tr("entry of your own figures"))
        for box in self.boxes.values():
            box.clear()
        self._say(_outcome(before, project))
        return True

    def _apply_and_calibrate(self) -> None:
        if self._apply():
            project = self._document.project
            sets = project.fitted_sets
            if sets is None or not sets.fits or project.changed_since_calibration:
                self._say("")
                self.calibration_wanted.emit()


def _shown(figure: OwnFigure, now: float) -> str:
    now *= 100 if figure.field.unit == PER_CENT else 1
    if not math.isfinite(now):
        return ""
    return localised(f"{now:,.0f}" if now >= 100 else f"{now:.3g}")


def _outcome(before: Project, project: Project) -> str:
    done = tr("Nothing was changed.") if project == before else tr("The tables have your figures.")
    if project.fitted_sets is None or project.changed_since_calibration:
        return f"{done} {tr('Calibrate before you use any result.')}"
    return f"{done} {tr('No new calibration is needed.')}"
