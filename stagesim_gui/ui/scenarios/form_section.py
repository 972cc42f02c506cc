"""One of a model's forms as a box of labelled fields."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QGroupBox, QLineEdit

from stagesim_gui.language import titled, tr
from stagesim_gui.models.forms import Answers, Form, Question
from stagesim_gui.tables.fields import CellError, Field, Value, shown
from stagesim_gui.tables.problems import InputError
from stagesim_gui.tables.table import Tables
from stagesim_gui.ui.widgets.theme import TICK_STYLE
from stagesim_gui.ui.widgets.typed_values import read_typed

PER_CENT = "%"
BOX_LETTERS = 14
"""The least width of a box that is typed in."""


class FormSection(QGroupBox):
    """A form, with a tick box to include its part in the policy."""

    edited = Signal()

    def __init__(self, form: Form, base: Tables, answers: Answers | None) -> None:
        super().__init__(tr(form.title))
        self.setStyleSheet(TICK_STYLE)
        self.form, self._base = form, base
        self.setCheckable(True)
        self.setChecked(answers is not None)
        self._opened_on = answers or form.first_answers(base)
        self._questions = [question for question in form.questions if question.applies(base)]
        self.boxes = {question.field.name: self._box(question) for question in self._questions}
        self._layout = QFormLayout(self)
        self._layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        for question in self._questions:
            self._layout.addRow(_label(question.field), self.boxes[question.field.name])
        self._last = self._opened_on
        self.toggled.connect(self._follow)
        self._follow()

    def _box(self, question: Question) -> QComboBox | QLineEdit:
        field = question.field
        box: QComboBox | QLineEdit
        if field.choices:
            box = QComboBox()
            box.addItems([tr(choice) for choice in field.choices])
            box.setCurrentText(_text(field, self._opened_on[field.name]))
            box.currentTextChanged.connect(self._follow)
        else:
            box = QLineEdit(_text(field, self._opened_on[field.name]))
            box.setPlaceholderText(tr(question.if_empty))
            box.setMinimumWidth(BOX_LETTERS * box.fontMetrics().horizontalAdvance("0"))
            box.textChanged.connect(self._follow)
        box.setAccessibleName(titled(tr(self.form.title), tr(field.label)))
        holds = tr("Holds {expected}.", expected=_as_asked(field).expected)
        box.setToolTip(f"{tr(field.help)} {holds}".strip())
        return box

    def answers(self) -> Answers | None:
        """What is typed and chosen, or None if unticked. Raises InputError, naming a bad field."""
        if not self.isChecked():
            return None
        answers, errors = self._read()
        for question in self._questions:
            if question.field.name in errors and question.is_needed(answers):
                place = f"{tr(self.form.title)}, {tr(question.field.label)}"
                raise InputError(titled(place, errors[question.field.name]))
        return answers

    def _read(self) -> tuple[Answers, dict[str, CellError]]:
        """The answers, in which one that cannot be read stays as it was, and the errors."""
        answers, errors = dict(self._opened_on), {}
        for field in (question.field for question in self._questions):
            box = self.boxes[field.name]
            text = box.currentText() if isinstance(box, QComboBox) else box.text()
            try:
                if text != _text(field, answers[field.name]):
                    answers[field.name] = _value(field, text)
                elif not text:
                    field.parse(None)
            except CellError as error:
                errors[field.name] = error
        return answers, errors

    def _follow(self) -> None:
        """Greys what no longer counts, and fills in the answers that go with the others."""
        answers, _ = self._read()
        for question in self._questions:
            field, box = question.field, self.boxes[question.field.name]
            for widget in (box, self._layout.labelForField(box)):
                widget.setEnabled(self.isChecked() and question.is_needed(answers))
            if question.follows and isinstance(box, QLineEdit):
                leader, usual = question.follows
                if answers[leader] != self._last[leader]:
                    with QSignalBlocker(box):
                        box.setText(_text(field, usual(answers, self._base)))
        self._last = answers
        self.edited.emit()


def _is_share(field: Field) -> bool:
    return field.is_numeric and field.maximum == 1


def _as_asked(field: Field) -> Field:
    return replace(field, unit=PER_CENT, maximum=100.0) if _is_share(field) else field


def _label(field: Field) -> str:
    is_duration = field.unit == "years" and field.excludes_minimum
    unit = PER_CENT if _is_share(field) else tr(field.unit) if is_duration else ""
    return f"{tr(field.label)} ({unit})" if unit else tr(field.label)


def _text(field: Field, value: Value) -> str:
    return shown(100 * value if _is_share(field) and isinstance(value, float) else value, field)


def _value(field: Field, text: str) -> Value:
    """The value of typed text. In a field of per cent, 70 and 70% are both 0.7."""
    if not _is_share(field):
        return read_typed(field, text)
    number = read_typed(_as_asked(field), text.strip().removesuffix(PER_CENT))
    if not isinstance(number, float):
        return None
    if 0 < number < 1 and PER_CENT not in text:  # The tables take 0.7 for 70%.
        raise CellError(
            tr(
                "expected per cent: write {whole:g} or, if you mean it, {number:g}%",
                whole=100 * number,
                number=number,
            )
        )
    return field.parse(number / 100)
