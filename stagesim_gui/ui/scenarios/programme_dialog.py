"""The form in which a policy is made, and opened again."""

from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from stagesim_gui.language import tr
from stagesim_gui.project import form_scenario
from stagesim_gui.project.project import Project
from stagesim_gui.project.scenarios import LIST, LONGEST_NAME, name_problem
from stagesim_gui.tables.fields import as_text
from stagesim_gui.tables.problems import InputError
from stagesim_gui.ui.scenarios.form_section import FormSection
from stagesim_gui.ui.widgets.controls import Paragraph
from stagesim_gui.ui.widgets.dialogs import plain_label
from stagesim_gui.ui.widgets.theme import PROBLEM_STYLE, WARNING_STYLE

MESSAGE_LINES = 6


class ProgrammeDialog(QDialog):
    """Shows a model's forms, and says as the user types what the scenario would do."""

    made = Signal(object, str)
    """The project with the new or edited scenario, and its name."""

    def __init__(self, project: Project, parent: QWidget, scenario: str | None = None) -> None:
        super().__init__(parent)
        self._project, self._scenario = project, scenario
        self.setWindowTitle(tr("Edit the policy") if scenario else tr("New policy"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._own_name = form_scenario.free_name(project)
        self.name_box = QLineEdit(maxLength=LONGEST_NAME)
        if scenario and project.title_of(scenario) == scenario:
            self.name_box.setText(scenario)
        elif scenario:
            self._own_name = scenario
        forms, base = project.model.forms, project.tables
        filled = {forms[0].title: forms[0].first_answers(base)}
        answers = form_scenario.answers_of(project, scenario) if scenario else filled
        self.sections = [FormSection(form, base, answers.get(form.title)) for form in forms]
        self.caution = plain_label(self._caution(), WARNING_STYLE)
        self.sentence = Paragraph(tr("Description"), MESSAGE_LINES)
        self.refusal = Paragraph(tr("Refusal"), MESSAGE_LINES, PROBLEM_STYLE)
        self._message = QStackedWidget()
        standard = QDialogButtonBox.StandardButton
        self.buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self._lay_out()
        for signal in (self.name_box.textChanged, *(each.edited for each in self.sections)):
            signal.connect(self._describe)
        self._describe()

    def _caution(self) -> str:
        project, name = self._project, self._scenario
        parts = [
            tr(form.title)
            for form in project.model.forms
            if name and not form_scenario.shows_all(project, name, form)
        ]
        text = tr(
            "The tables hold more than the form can show under: {parts}. If you change anything "
            "there, the form's values replace them.",
            parts=", ".join(parts),
        )
        return text if parts else ""

    def _lay_out(self) -> None:
        naming, sections, layout = QFormLayout(), QHBoxLayout(), QVBoxLayout(self)
        naming.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        naming.addRow(tr("&Title"), self.name_box)
        for section in self.sections:
            sections.addWidget(section)
        for label in (self.sentence, self.refusal):
            self._message.addWidget(label)
        # Nothing may move while the user types, however long the message.
        self._message.setFixedHeight(MESSAGE_LINES * self.fontMetrics().lineSpacing() + 4)
        layout.addLayout(naming)
        layout.addWidget(self.caution)
        layout.addLayout(sections, 1)
        layout.addWidget(self._message)
        layout.addWidget(self.buttons)
        self.caution.setVisible(bool(self.caution.text()))

    @property
    def _name(self) -> str:
        return as_text(LIST.columns[0].parse(self.name_box.text())) or self._own_name

    def _edited(self) -> Project:
        project, old, name = self._project, self._scenario, self._name
        if problem := name_problem(name, (n for n in project.scenario_names if n != old)):
            raise InputError(tr("Name: {problem}", problem=problem))
        filled = {section.form.title: section.answers() for section in self.sections}
        if old is None and not any(filled.values()):
            raise InputError(tr("Tick at least one programme."))
        made = form_scenario.with_answers(project, old or name, filled)
        return replace(made, scenarios=made.scenarios.with_name(old, name)) if old else made

    def _describe(self) -> None:
        try:
            made = self._edited()
            alone = replace(made, scenarios=made.scenarios.only(self._name))
            self.sentence.setText(alone.description_of(self._name))
            self.name_box.setPlaceholderText(alone.title_of(self._name))
            self.refusal.setText("")
        except InputError as error:
            self.refusal.setText(str(error))
        is_sound = not self.refusal.text()
        self._message.setCurrentWidget(self.sentence if is_sound else self.refusal)
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(is_sound)

    def accept(self) -> None:
        if not self.refusal.text():
            self.made.emit(self._edited(), self._name)
            super().accept()
