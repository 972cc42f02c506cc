"""The File menu's commands. Reading and writing happen in a worker, one file at a time.

A project never changes, so the user can go on working while one is written.
"""

from collections import deque
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from stagesim_gui.analysis.decision.choice import Question
from stagesim_gui.analysis.handover.sheets import write_results
from stagesim_gui.analysis.sensitivity.files import write_sensitivity
from stagesim_gui.analysis.sensitivity.findings import Findings
from stagesim_gui.charts.export.saving import file_stem
from stagesim_gui.files import open_and_save
from stagesim_gui.files.example_copy import new_setting_from
from stagesim_gui.files.project_file import ResultsLeftOutError
from stagesim_gui.files.workbook.sheets import WORKBOOK_SUFFIXES
from stagesim_gui.language import tr, tr_later
from stagesim_gui.project.project import Project
from stagesim_gui.results.results import Results
from stagesim_gui.ui.files import leaving
from stagesim_gui.ui.files.new_setting_dialog import NewSettingDialog
from stagesim_gui.ui.files.watcher import FileWatcher
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.state.notes_and_marks import notes_and_marks
from stagesim_gui.ui.state.settings import Settings
from stagesim_gui.ui.state.workers import Worker
from stagesim_gui.ui.widgets import dialogs

Outcome = TypeVar("Outcome")


class FileKind(NamedTuple):
    """The files that a dialog offers: their name, in English, and their suffixes."""

    name: str
    suffixes: Sequence[str]

    def __str__(self) -> str:
        """The filter that a file dialog wants."""
        return f"{tr(self.name)} ({' '.join('*' + suffix for suffix in self.suffixes)})"


_PROJECTS = FileKind(tr_later("StageSim projects"), [open_and_save.PROJECT_SUFFIX])
_WORKBOOKS = FileKind(tr_later("Excel workbooks"), [open_and_save.WORKBOOK_SUFFIX])
_EITHER = FileKind(
    tr_later("Projects and workbooks"), [open_and_save.PROJECT_SUFFIX, *WORKBOOK_SUFFIXES]
)


class _Task(NamedTuple):
    message: str
    work: Callable[[], object]
    then: Callable[[Any], object]
    failure: str
    locks_project: bool


class FileCommands(QObject):
    """Opens, saves and exports the document, and asks before anything would be lost."""

    busy_changed = Signal()
    said = Signal(str)

    def __init__(
        self,
        document: Document,
        settings: Settings,
        other_losses: Callable[[], list[str]],
        window: QWidget,
    ) -> None:
        """`other_losses` says what closing the project would end, even if it were saved."""
        super().__init__(window)
        self._document, self._window = document, window
        self._settings, self._other_losses = settings, other_losses
        self.exported_analysis: Findings | None = None
        self._folder = Path(settings.text("folder") or Path.cwd())
        self._worker: Worker | None = None
        self._tasks = deque[_Task]()
        """The one under way, then those that wait for it."""
        self.watcher = FileWatcher(self)

    @property
    def is_busy(self) -> bool:
        return bool(self._tasks)

    @property
    def locks_project(self) -> bool:
        """Whether an edit made now could be lost, as the project is to be replaced or closed."""
        return any(task.locks_project for task in self._tasks)

    def after_saving_changes(self, proceed: Callable[[], object]) -> None:
        """Call `proceed` once nothing would be lost by closing the project, if the user agrees."""
        answer, losses = dialogs.Answer.Discard, self._other_losses()
        if losses or self._document.has_unsaved_changes:
            answer = leaving.ask(self._window, self._document, losses)
        if answer == dialogs.Answer.Save:
            self._save_to(self._document.path or self._ask_project_path(), proceed)
        elif answer == dialogs.Answer.Discard:
            proceed()

    def ask_file(self, title: str, kinds: FileKind) -> Path | None:
        """Asks for a file to read, starting in the last folder used. None if the user cancels."""
        return self._used(dialogs.ask_file_to_read(self._window, title, str(kinds), self._folder))

    def choose_and_open(self) -> None:
        if path := self.ask_file(tr("Open"), _EITHER):
            self.open(path)

    def open(self, source: str | Path) -> None:
        """Opens an example, a project file or a workbook in place of the open project."""
        path, read = Path(source), partial(_read, source)

        def opened(content: tuple[Project, Results | None]) -> None:
            self.show(*content, path)
            if notes := content[0].import_notes:
                dialogs.ProblemsDialog(
                    self._window, tr("{name} was opened.", name=path.name), notes
                ).open()

        failure = tr("{name} was not opened.", name=path.name)
        self.after_saving_changes(partial(self.start, tr("Opening…"), read, opened, failure))

    def show(self, project: Project, results: Results | None, path: Path) -> None:
        """Makes the document of a project that has been read from `path`."""
        suffix = path.suffix.lower()
        self._document.open(
            project, results, path if suffix == open_and_save.PROJECT_SUFFIX else None
        )
        self.watcher.watch(path if suffix in WORKBOOK_SUFFIXES else None)
        if suffix:  # An example's name has none.
            self._settings.add_recent_file(path)

    def new_setting(self) -> None:
        """Asks for an example and a title, and opens a copy of the example under that title."""
        dialog = NewSettingDialog(self._window)

        def opened(project: Project) -> None:
            self._document.open(project, None, None, is_saved=False)
            self.watcher.watch(None)

        def create() -> None:
            copy = partial(new_setting_from, dialog.source, dialog.title)
            failure = tr("The example was not copied.")
            self.after_saving_changes(partial(self.start, tr("Copying…"), copy, opened, failure))

        dialog.accepted.connect(create)
        dialog.open()

    def recover(self, copy: Path, then: Callable[[], None], path: Path | None = None) -> None:
        """Opens StageSim's own copy of a project, as unsaved changes to the user's file."""

        def opened(content: tuple[Project, Results | None]) -> None:
            self._document.open(content[0], None, path, is_saved=False)
            self.watcher.watch(None)
            then()

        read, failure = (
            partial(open_and_save.open_source, copy, allow_draft=True),
            tr("The copy was not opened."),
        )
        self.after_saving_changes(partial(self.start, tr("Opening…"), read, opened, failure))

    def save(self) -> None:
        self._save_to(self._document.path or self._ask_project_path())

    def save_as(self) -> None:
        self._save_to(self._ask_project_path())

    def export_to_excel(self) -> None:
        project, suggestion = (
            self._document.project,
            self._suggestion(open_and_save.WORKBOOK_SUFFIX),
        )
        path = dialogs.ask_file_to_write(
            self._window, tr("Export to Excel"), str(_WORKBOOKS), suggestion
        )
        if path := self._used(path):
            self._write(
                path,
                lambda: open_and_save.write_project(project, path),
                partial(self.watcher.watch, path),
            )

    def export_results(self, question: Question) -> None:
        """Asks for a folder, and writes the results into a new one inside it."""
        if (results := self._document.results) is not None:
            write = partial(write_results, results, question=question)
            self._export(results.project, tr("results"), write)

    def export_sensitivity(self, found: Findings | None) -> None:
        """Asks for a folder, and writes the analysis into a new one inside it."""

        def exported() -> None:
            self.exported_analysis = found

        if found is not None:
            write = partial(write_sensitivity, found)
            self._export(found.plan.project, tr("sensitivity"), write, exported)

    def _export(
        self,
        project: Project,
        what: str,
        write: Callable[[Path], None],
        then: Callable[[], object] = lambda: None,
    ) -> None:
        if folder := dialogs.ask_folder(self._window, tr("Folder for the results"), self._folder):
            # A folder dialog does not ask before replacing files, so earlier results are kept.
            target = _unused(folder / f"{_file_name(project)} {what}")
            self._write(target, lambda: write(target), then)

    def _ask_project_path(self) -> Path | None:
        suggestion = self._suggestion(open_and_save.PROJECT_SUFFIX)
        return self._used(
            dialogs.ask_file_to_write(self._window, tr("Save"), str(_PROJECTS), suggestion)
        )

    def _save_to(self, path: Path | None, leave: Callable[[], object] | None = None) -> None:
        if path is None:
            return
        project, results = self._document.project_to_save, self._document.results_to_save

        def write() -> ResultsLeftOutError | None:
            try:
                open_and_save.write_project(project, path, results)
            except ResultsLeftOutError as error:
                return error
            return None

        def saved(left_out: ResultsLeftOutError | None) -> None:
            self._document.mark_saved(project, None if left_out else results, path)
            self._settings.add_recent_file(path)
            self.said.emit(tr("Wrote {path}", path=path))
            if left_out:
                dialogs.show_problems(self._window, tr("Wrote {path}", path=path), left_out)
            elif leave is not None:
                leave()

        self._add(_Task(tr("Writing…"), write, saved, _not_written(path), leave is not None))

    def _suggestion(self, suffix: str) -> Path:
        if self._document.path is not None:
            return self._document.path.with_suffix(suffix)
        return self._folder / (_file_name(self._document.project) + suffix)

    def _used(self, path: Path | None) -> Path | None:
        """The next dialog opens where this file is."""
        if path is not None:
            self._folder = path.parent
            self._settings.keep("folder", str(path.absolute().parent))
        return path

    def _write(
        self, path: Path, work: Callable[[], None], then: Callable[[], object] = lambda: None
    ) -> None:
        def written(_: None) -> None:
            self.said.emit(tr("Wrote {path}", path=path))
            then()

        self._add(_Task(tr("Writing…"), work, written, _not_written(path), locks_project=False))

    def start(
        self,
        message: str,
        work: Callable[[], Outcome],
        then: Callable[[Outcome], object],
        failure: str,
    ) -> None:
        """Does `work` in a worker, and gives its outcome to `then`. `failure` heads any error.

        The project cannot be edited meanwhile.
        """
        self._add(_Task(message, work, then, failure, locks_project=True))

    def _add(self, task: _Task) -> None:
        self._tasks.append(task)
        self._start_next()
        self.busy_changed.emit()

    def _start_next(self) -> None:
        if self._tasks and self._worker is None:
            self._worker = Worker(self._tasks[0].work, self)
            self._worker.finished.connect(self._finish)
            self._worker.start()
            self.said.emit(self._tasks[0].message)

    def _finish(self) -> None:
        worker, self._worker, task = self._worker, None, self._tasks.popleft()
        assert worker is not None
        worker.release()
        self.said.emit("")
        self.busy_changed.emit()
        try:
            if worker.error is None:
                task.then(worker.result)
            else:
                dialogs.show_problems(self._window, task.failure, worker.error)
        finally:
            self._start_next()


def _not_written(path: Path) -> str:
    return tr("{name} was not written.", name=path.name)


def _read(source: str | Path) -> tuple[Project, Results | None]:
    project, results = open_and_save.open_source(source, allow_draft=True)
    if results is not None:
        notes_and_marks(results)  # Here, so that the window need not wait for them.
    return project, results


def _file_name(project: Project) -> str:
    return file_stem(project.title) or tr("Project")


def _unused(path: Path) -> Path:
    numbered = (path.with_name(f"{path.name} {number}") for number in range(2, 10_000))
    return path if not path.exists() else next(p for p in numbered if not p.exists())
