"""The open project, its last results and its undo history."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from stagesim_gui.project.project import Project
from stagesim_gui.project.results import Results
from stagesim_gui.tables.table import Table


class Document(QObject):
    opened = Signal()
    changed = Signal()
    """The project, or whether it is saved."""
    table_restored = Signal(object)
    """The TableSpec that an undo or redo has just changed."""
    results_changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.path: Path | None = None
        self.results: Results | None = None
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
    def has_unsaved_changes(self) -> bool:
        """Merely running an example changes nothing that is worth asking about."""
        has_new_results = self.path is not None and self.results is not self._saved_results
        return has_new_results or self._project != self._saved

    @property
    def results_are_out_of_date(self) -> bool:
        return self.results is not None and self.results.record.input_digest != self.project.digest

    def open(self, project: Project, results: Results | None, path: Path | None) -> None:
        self._project = self._saved = project
        self.results = self._saved_results = results
        self.path = path
        self.undo_stack.clear()
        self.opened.emit()
        self.changed.emit()
        self.results_changed.emit()

    def edit(self, project: Project, description: str, table: Table | None = None) -> None:
        """Replace the project, as one step that can be undone."""
        if project != self.project:
            self.undo_stack.push(_Edit(self, project, description, table))

    def edit_table(self, table: Table, description: str) -> None:
        self.edit(self.project.with_table(table), description, table)

    def mark_saved(self, project: Project, results: Results | None, path: Path) -> None:
        self._saved, self._saved_results, self.path = project, results, path
        self.changed.emit()

    def set_results(self, results: Results) -> None:
        self.results = results
        self.results_changed.emit()

    def restore(self, project: Project, table: Table | None) -> None:
        """Only for the undo stack."""
        self._project = project
        self.changed.emit()
        if table is not None:
            self.table_restored.emit(table.spec)


class _Edit(QUndoCommand):
    """Projects never change and share their unchanged tables, so a step keeps both whole."""

    def __init__(self, document: Document, after: Project, text: str, table: Table | None) -> None:
        super().__init__(text)
        self._document, self._table = document, table
        self._before, self._after = document.project, after

    def redo(self) -> None:
        self._document.restore(self._after, self._table)

    def undo(self) -> None:
        self._document.restore(self._before, self._table)
