"""Runs the search for the best buy, and makes its winner a scenario."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal

from stagesim_gui.analysis.decision.choice import Question
from stagesim_gui.analysis.planning.options import SearchOptions
from stagesim_gui.analysis.planning.result import BestBuy, Search
from stagesim_gui.analysis.planning.search import find_best_buy
from stagesim_gui.language import tr
from stagesim_gui.models.planning import Ticked
from stagesim_gui.project.project import Project
from stagesim_gui.tables.problems import InputError
from stagesim_gui.ui.running.run_bar import RunBar
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.state.workers import Job


class Searches(QObject):
    """Keeps the last search, which answers other questions at once for as long as it holds."""

    ended = Signal()
    """A search has finished, and its winner, if it has one, is the scenario `best_buy`."""

    def __init__(
        self, document: Document, run_bar: RunBar, options: Callable[[Ticked], SearchOptions]
    ) -> None:
        super().__init__(run_bar)
        self._document, self._run_bar, self._options = document, run_bar, options
        self.considered: Ticked = {}
        self._last: tuple[Search, SearchOptions] | None = None
        self._job: Job | None = None
        self._begin: Callable[[], None] | None = None
        document.opened.connect(self._forget)

    def _forget(self) -> None:
        self.considered, self._last = {}, None

    @property
    def is_searching(self) -> bool:
        """Whether a search is going on, or is waiting for a run to end."""
        bar = self._run_bar
        is_next = self._begin is not None and bar.waiting is self._begin
        return is_next or (self._job is not None and bar.job_in_progress is self._job)

    def answer(self, question: Question) -> BestBuy | None:
        """The last search's answer. None if the inputs or ticks have changed, or it has none."""
        if self._last is None:
            return None
        search, options = self._last
        is_as_asked = _choices(options) == _choices(self._options(self.considered))
        if not (is_as_asked and _has_same_inputs(search.project, self._document.project)):
            return None
        try:
            return search.answer(question)
        except InputError:  # A new search would say why.
            return None

    def is_adopted(self, found: BestBuy) -> bool:
        """Whether the project's scenario `best_buy` is this answer's winner."""
        project = self._document.project
        return found.is_confirmed and _policies(found.added_to(project)) == _policies(project)

    def find(self, question: Question) -> None:
        """Searches, unless the last search has already confirmed its answer to this question."""
        if (found := self.answer(question)) is not None and found.is_confirmed:
            self._adopt(found)
        else:
            # An unasked run is left to finish: it is short, and gives the page something to show.
            if self._run_bar.job_in_progress is not None:
                self._run_bar.cancel_run()
            self._begin = partial(self._start, question)
            self._run_bar.when_free(self._begin)

    def _start(self, question: Question) -> None:
        options = self._options(self.considered)
        work = partial(find_best_buy, self._document.project, question, options)
        self._job = Job(tr("The search"), work, partial(self._end, options))
        self._run_bar.start_job(self._job)

    def _end(self, options: SearchOptions, found: BestBuy | None) -> None:
        if found is not None:
            self._last = found.search, options
            if _has_same_inputs(found.search.project, self._document.project):
                self._adopt(found)

    def _adopt(self, found: BestBuy) -> None:
        if not self.is_adopted(found):
            self._document.edit(found.added_to(self._document.project), tr("best buy"))
        self.ended.emit()


def _choices(options: SearchOptions) -> tuple[Ticked, int]:
    return options.considered, options.seed


def _policies(project: Project) -> dict[str, list[tuple[str, object]]]:
    """Each scenario's changes, whatever the order of the scenarios."""
    return {
        name: [(change.address, change.value) for change in applied.changes]
        for name, applied in project.applied.items()
    }


def _has_same_inputs(one: Project, other: Project) -> bool:
    """Whether packages would give the same figures in both. Other scenarios have no bearing."""
    references = (each.applied[each.reference].tables for each in (one, other))
    is_same_base = one.tables == other.tables and one.fitted_sets == other.fitted_sets
    return is_same_base and next(references) == next(references)
