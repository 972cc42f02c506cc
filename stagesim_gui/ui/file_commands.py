"""The File menu's commands. Reading and writing happen in a worker, one file at a time."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from stagesim_gui.analysis.sensitivity.files import write_sensitivity
from stagesim_gui.analysis.sensitivity.findings import Findings
from stagesim_gui.project import files, table_file
from stagesim_gui.project.posterior import POSTERIOR_TITLE
from stagesim_gui.project.project import Project
from stagesim_gui.project.results import Results
from stagesim_gui.project.survey_file import SUFFIXES, with_survey_file
from stagesim_gui.project.workbook.inputs import import_workbook
from stagesim_gui.project.workbook.survey_sheet import SURVEY_TITLE
from stagesim_gui.tables.schema import TableSpec
from stagesim_gui.tables.survey import Survey
from stagesim_gui.ui import dialogs
from stagesim_gui.ui.document import Document
from stagesim_gui.ui.workers import Worker

Outcome = TypeVar("Outcome")

_PROJECTS = f"StageSim projects (*{files.PROJECT_SUFFIX})"
_WORKBOOKS = f"Excel workbooks (*{files.WORKBOOK_SUFFIX})"
_SURVEYS = f"CSV, Excel and Stata files ({' '.join('*' + suffix for suffix in SUFFIXES)})"
_ROWS = f"CSV and Excel files ({' '.join('*' + suffix for suffix in table_file.SUFFIXES)})"
_EITHER = f"Projects and workbooks (*{files.PROJECT_SUFFIX} *{files.WORKBOOK_SUFFIX})"


class FileCommands(QObject):
    busy_changed = Signal()
    said = Signal(str)

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self._folder = Path.cwd()
        self._worker: Worker | None = None
        self._then: Callable[[Any], object] = lambda _: None
        self._failure = ""

    @property
    def is_busy(self) -> bool:
        return self._worker is not None

    def after_saving_changes(self, proceed: Callable[[], object]) -> None:
        """Call `proceed` once nothing would be lost by closing the project, if the user agrees."""
        answer = dialogs.Answer.Discard
        if self._document.has_unsaved_changes:
            answer = dialogs.ask_to_save(self._window, self._document.project.title)
        if answer == dialogs.Answer.Save:
            self._save_to(self._document.path or self._ask_project_path(), proceed)
        elif answer == dialogs.Answer.Discard:
            proceed()

    def choose_and_open(self) -> None:
        if path := self._used(
            dialogs.ask_file_to_read(self._window, "Open", _EITHER, self._folder)
        ):
            self.open(path)

    def open(self, source: str | Path) -> None:
        path = Path(source)

        def opened(content: tuple[Project, Results | None]) -> None:
            self._document.open(
                *content, path if path.suffix.lower() == files.PROJECT_SUFFIX else None
            )

        def start() -> None:
            failure = f"{path.name} was not opened."
            self._start(
                "Opening…", lambda: files.open_source(source, allow_draft=True), opened, failure
            )

        self.after_saving_changes(start)

    def recover(self, path: Path, then: Callable[[], None]) -> None:
        """Opens StageSim's own copy of a project, which Save must not write to."""

        def opened(project: Project) -> None:
            self._document.open(project, None, None)
            then()

        failure = "The calibration could not be resumed."
        read = partial(self._start, "Opening…", lambda: files.open_source(path)[0], opened, failure)
        self.after_saving_changes(read)

    def save(self) -> None:
        self._save_to(self._document.path or self._ask_project_path())

    def save_as(self) -> None:
        self._save_to(self._ask_project_path())

    def export_to_excel(self) -> None:
        project, suggestion = self._document.project, self._suggestion(files.WORKBOOK_SUFFIX)
        path = dialogs.ask_file_to_write(self._window, "Export to Excel", _WORKBOOKS, suggestion)
        if path := self._used(path):
            self._write(path, lambda: files.write_project(project, path))

    def import_from_excel(self) -> None:
        path = dialogs.ask_file_to_read(self._window, "Import from Excel", _WORKBOOKS, self._folder)
        if path := self._used(path):
            failure = f"{path.name} was not imported. The open project is as it was."
            self._start("Importing…", lambda: import_workbook(path), self._imported, failure)

    def load_survey(self) -> None:
        path = dialogs.ask_file_to_read(self._window, "Load a survey", _SURVEYS, self._folder)
        if path := self._used(path):
            project, failure = self._document.project, f"{path.name} was not loaded."
            self._start(
                "Reading the survey…",
                lambda: with_survey_file(project, path).tables.survey,
                self._survey_read,
                failure,
            )

    def _survey_read(self, survey: Survey | None) -> None:
        self._document.edit(self._document.project.with_survey(survey), "loading of a survey")

    def import_rows(self, spec: TableSpec) -> None:
        path = dialogs.ask_file_to_read(self._window, f"Rows for {spec.title}", _ROWS, self._folder)
        if path := self._used(path):
            table, failure = self._document.shown.tables[spec], f"{path.name} was not imported."
            merged = partial(self._document.edit_table, description=f"import into {spec.title}")
            self._start(
                "Importing…", lambda: table_file.with_rows_from(table, path), merged, failure
            )

    def export_results(self) -> None:
        if (results := self._document.results) is not None:
            self._export(results.project, "results", partial(files.write_results, results))

    def export_sensitivity(self, found: Findings | None) -> None:
        if found is not None:
            self._export(found.plan.project, "sensitivity", partial(write_sensitivity, found))

    def _export(self, project: Project, what: str, write: Callable[[Path], None]) -> None:
        if folder := dialogs.ask_folder(self._window, "Folder for the results", self._folder):
            # A folder dialog does not ask before replacing files, so earlier results are kept.
            target = _unused(folder / f"{_file_name(project)} {what}")
            self._write(target, lambda: write(target))

    def _imported(self, project: Project) -> None:
        if not self._document.is_open:
            self._document.open(project, None, None)
        elif project.model is not self._document.project.model:
            self.after_saving_changes(lambda: self._document.open(project, None, None))
        else:
            before = self._document.project
            pairs = zip(project.all_tables, before.all_tables, strict=True)
            titles = [new.spec.title for new, old in pairs if new != old]
            titles += [SURVEY_TITLE] * (project.tables.survey != before.tables.survey)
            changed = ", ".join(
                titles + [POSTERIOR_TITLE] * (project.posterior != before.posterior)
            )
            if project.title != self._document.project.title:
                self._document.path = None  # Save must not put one setting in another's file.
            self._document.edit(project, "import from Excel")
            self.said.emit(f"Imported. Tables changed: {changed or 'none'}.")

    def _ask_project_path(self) -> Path | None:
        suggestion = self._suggestion(files.PROJECT_SUFFIX)
        return self._used(dialogs.ask_file_to_write(self._window, "Save", _PROJECTS, suggestion))

    def _save_to(self, path: Path | None, then: Callable[[], object] = lambda: None) -> None:
        project, results = self._document.project, self._document.results

        def saved() -> None:
            assert path is not None
            self._document.mark_saved(project, results, path)
            then()

        if path is not None:
            self._write(path, lambda: files.write_project(project, path, results), saved)

    def _suggestion(self, suffix: str) -> Path:
        if self._document.path is not None:
            return self._document.path.with_suffix(suffix)
        return self._folder / (_file_name(self._document.project) + suffix)

    def _used(self, path: Path | None) -> Path | None:
        """The next dialog opens where this file is."""
        if path is not None:
            self._folder = path.parent
        return path

    def _write(
        self, path: Path, work: Callable[[], None], then: Callable[[], object] = lambda: None
    ) -> None:
        def written(_: None) -> None:
            self.said.emit(f"Wrote {path}")
            then()

        self._start("Writing…", work, written, f"{path.name} was not written.")

    def _start(
        self,
        message: str,
        work: Callable[[], Outcome],
        then: Callable[[Outcome], object],
        failure: str,
    ) -> None:
        self._worker, self._then, self._failure = Worker(work, self), then, failure
        self._worker.finished.connect(self._finish)
        self._worker.start()
        self.said.emit(message)
        self.busy_changed.emit()

    def _finish(self) -> None:
        worker, self._worker = self._worker, None
        assert worker is not None
        worker.wait()
        worker.deleteLater()
        self.said.emit("")
        self.busy_changed.emit()
        if worker.error is None:
            self._then(worker.result)
        else:
            dialogs.show_problems(self._window, self._failure, worker.error)


def _file_name(project: Project) -> str:
    return re.sub(r"[^\w \-]", "", project.title)[:80].strip() or "Project"


def _unused(path: Path) -> Path:
    numbered = (path.with_name(f"{path.name} {number}") for number in range(2, 10_000))
    return path if not path.exists() else next(p for p in numbered if not p.exists())
