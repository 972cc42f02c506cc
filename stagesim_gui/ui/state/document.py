"""The open project, the chosen scenario, its last results and its undo history."""

from dataclasses import dataclass, replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from stagesim_gui.analysis.decision.choice import Question
from stagesim_gui.language import tr
from stagesim_gui.project.bookmark import Bookmark
from stagesim_gui.project.changes import Applied
from stagesim_gui.project.project import Project
from stagesim_gui.project.scenarios import Scenarios
from stagesim_gui.results.results import Results
from stagesim_gui.tables.problems import Problem
from stagesim_gui.tables.schema import TableSpec
from stagesim_gui.tables.table import Table


@dataclass(frozen=True)
class _State:
    project: Project
    scenario: str


class Document(QObject):
    """The one open project. Views listen to its signals, and change it through `edit`."""

    opened = Signal()
    changed = Signal()
    """The project, the chosen scenario, or whether the project is saved."""
    scenario_chosen = Signal()
    table_restored = Signal(object)
    """The TableSpec that an undo or redo has just changed."""
    results_changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.path: Path | None = None
        self.scenario = ""
        """The one whose tables are shown and edited."""
        self.run_choices = Bookmark()
        """The size of run that is chosen, to be saved with the project."""
        self.question = Question()
        """What is asked under Decision, to be saved with the project too."""
        self.results: Results | None = None
        self.previous_results: Results | None = None
        """Of a live model, from before the last change to its inputs."""
        self.results_are_unfinished = False
        self._finished_results: Results | None = None
        self._project: Project | None = None
        self._saved: Project | None = None
        self._saved_results: Results | None = None

    @property
    def is_open(self) -> bool:
        return self._project is not None

    @property
    def project(self) -> Project:
        assert self._project is not None, "No project is open."
        return self._project

    @property
    def project_to_save(self) -> Project:
        """The project, with the chosen scenario, size of run and question as its bookmark."""
        bookmark = replace(self.run_choices, scenario=self.scenario, **self.question.to_keep)
        return replace(self.project, bookmark=bookmark)

    @property
    def project_to_judge(self) -> Project | None:
        """The project whose fit can be checked with no wait, if there is one.

        Checking a live model solves it, so that is left to its run.
        """
        if self.project.model.is_live:
            return self.results.project if self.results else None
        return None if self.project.problems else self.project

    @property
    def shown(self) -> Applied:
        """The tables of the chosen scenario."""
        return self.project.applied[self.scenario]

    @property
    def is_in_base(self) -> bool:
        return self.scenario == self.project.model.base_scenario

    @property
    def shown_problems(self) -> list[Problem]:
        """The problems of the tables on show: the base's, and those that the scenario adds."""
        return [p for p in self.project.problems if p.scenario in ("", self.scenario)]

    @property
    def results_to_save(self) -> Results | None:
        """The last finished results or, if there are none, those of the run so far."""
        return self._finished_results or self.results

    @property
    def has_unsaved_changes(self) -> bool:
        """Whether there are edits or results to save. A live model's results come back at once."""
        has_new_results = self.results_to_save is not self._saved_results
        return self.has_unsaved_edits or (has_new_results and not self.project.model.is_live)

    @property
    def has_unsaved_edits(self) -> bool:
        return self._project != self._saved

    @property
    def results_are_out_of_date(self) -> bool:
        return self.results is not None and self.results.project.digest != self.project.digest

    def open(
        self, project: Project, results: Results | None, path: Path | None, is_saved: bool = True
    ) -> None:
        """Takes another project, and forgets the undo history. `path` is where Save will write."""
        self._project, self._saved = project, project if is_saved else None
        self.results = self._finished_results = self._saved_results = results
        self.previous_results, self.path, self.results_are_unfinished = None, path, False
        last = project.bookmark.scenario or ""
        self.scenario = last if last in project.applied else project.model.base_scenario
        self.question = Question.kept_in(project.bookmark)
        self.undo_stack.clear()
        self.opened.emit()
        self.changed.emit()
        self.results_changed.emit()

    def compare_with(self, name: str) -> None:
        """Makes a scenario the reference, as an edit that can be undone."""
        if name != self.project.reference:
            scenarios = self.project.scenarios.with_reference(name)
            self.edit_scenarios(scenarios, tr("choice of reference"))

    def choose_scenario(self, name: str) -> None:
        if name != self.scenario:
            self.restore(_State(self.project, name), None)

    def edit(
        self,
        project: Project,
        description: str,
        *,
        table: TableSpec | None = None,
        scenario: str | None = None,
    ) -> None:
        """Replace the project, and perhaps choose a scenario, as one step that can be undone."""
        if project != self.project:
            wanted = scenario or self.scenario
            name = wanted if wanted in project.applied else project.model.base_scenario
            before, after = _State(self.project, self.scenario), _State(project, name)
            self.undo_stack.push(_Edit(self, before, after, description, table))

    def edit_scenarios(
        self, scenarios: Scenarios, description: str, choose: str | None = None
    ) -> None:
        """Replaces the project's scenarios as one edit, and perhaps chooses one of them."""
        project = replace(self.project, scenarios=scenarios).with_descriptions_stamped()
        self.edit(project, description, scenario=choose)

    def edit_table(self, table: Table, description: str) -> None:
        """Replaces a table of the chosen scenario. Raises CellError if it cannot hold the edit."""
        if table != self.shown.tables[table.spec]:
            edited = self.project.with_scenario_table(self.scenario, table)
            self.edit(edited, description, table=table.spec)

    def mark_saved(self, project: Project, results: Results | None, path: Path) -> None:
        """Records what was written, which later edits may already have overtaken."""
        self._saved, self._saved_results, self.path = project, results, path
        self.changed.emit()

    def set_results(
        self, results: Results, are_unfinished: bool = False, are_unasked: bool = False
    ) -> None:
        """Shows these results.

        Unfinished ones are those of a run that is still going. Unasked ones need no saving.
        """
        self.results_are_unfinished = are_unfinished
        last = self.results
        is_new = last is not None and last.project.digest != results.project.digest
        if is_new and self.project.model.is_live:
            self.previous_results = last
        self.results = results
        if not are_unfinished:
            self._finished_results = results
        if are_unasked:
            self._saved_results = self.results_to_save
        self.results_changed.emit()

    def restore(self, state: _State, table: TableSpec | None) -> None:
        """Puts a project and a scenario in place, with no undo step. It is for the undo stack."""
        is_another_scenario = state.scenario != self.scenario
        self._project, self.scenario = state.project, state.scenario
        self.changed.emit()
        if is_another_scenario:
            self.scenario_chosen.emit()
        if table is not None:
            self.table_restored.emit(table)


class _Edit(QUndoCommand):
    """Projects never change and share their unchanged tables, so a step keeps both whole."""

    def __init__(
        self, document: Document, before: _State, after: _State, text: str, table: TableSpec | None
    ) -> None:
        super().__init__(text)
        self._document, self._table = document, table
        self._before, self._after = before, after

    def redo(self) -> None:
        self._document.restore(self._after, self._table)

    def undo(self) -> None:
        self._document.restore(self._before, self._table)
