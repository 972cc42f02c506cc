"""Runs every policy for the Decision view: unasked at the quickest size, or at reporting size."""

from collections.abc import Callable

from PySide6.QtCore import QObject

from stagesim_gui.analysis.decision.choice import is_draft, reporting_size
from stagesim_gui.analysis.economics.appraisal import needs_only_repricing
from stagesim_gui.analysis.options import RunOptions
from stagesim_gui.models.protocol import RunSize
from stagesim_gui.project.status import NO_SETS
from stagesim_gui.ui.running.run_bar import RunBar
from stagesim_gui.ui.running.run_size import RunSizeChooser
from stagesim_gui.ui.state.document import Document


class Comparisons(QObject):
    """Starts runs of all scenarios. An unasked one has the quickest size."""

    def __init__(
        self,
        document: Document,
        run_bar: RunBar,
        run_size: RunSizeChooser,
        scheduler: Callable[[], str | None],
    ) -> None:
        super().__init__(run_bar)
        self._document, self._run_bar = document, run_bar
        self._run_size, self._scheduler = run_size, scheduler
        self._digest = ""
        """Of the project that was last compared, so that Cancel is not overruled."""

    def quickly(self, *, is_unasked: bool = False) -> None:
        self._start(self._document.project.model.sizing.presets[0], is_unasked)

    def for_reporting(self) -> None:
        if size := reporting_size(self._document.project.model):
            self._start(size, is_unasked=False)

    @property
    def is_done(self) -> bool:
        """Whether the results are those of every scenario as it stands, in a whole run."""
        results, project = self._document.results, self._document.project
        if results is None or self._document.results_are_out_of_date:
            return False
        has_sets = results.record.sets >= project.model.sizing.presets[0].sets
        return has_sets and {*project.scenario_names} <= {*results.runs}

    def on_opening(self) -> None:
        """Compares the policies of a calibrated project that has no results."""
        project = self._document.project
        is_calibrated = project.fitted_sets is not None and project.status != NO_SETS
        if is_calibrated and self._document.results is None and self._can_start_unasked:
            if project.bookmark.size is None:
                self._choose(project.model.sizing.presets[0])
            self.quickly(is_unasked=True)

    def follow_policies(self) -> None:
        """Runs a draft again if only its scenarios have changed: most of its sets are stored."""
        results, project = self._document.results, self._document.project
        if results is None or project.digest in (results.project.digest, self._digest):
            return
        is_same_base = project.tables == results.project.tables
        is_due = is_same_base and is_draft(results) and not needs_only_repricing(results, project)
        if is_due and self._can_start_unasked:
            self.quickly(is_unasked=True)

    @property
    def _can_start_unasked(self) -> bool:
        project = self._document.project
        is_idle = self._run_bar.job_in_progress is None and self._run_bar.waiting is None
        return is_idle and not (project.model.is_live or project.problems)

    def _choose(self, size: RunSize) -> None:
        """Sets the toolbar's size, so that Run repeats the comparison."""
        presets = self._document.project.model.sizing.presets
        self._run_size.size_box.setCurrentIndex(1 + presets.index(size))
        self._run_size.choose_all_scenarios()

    def _start(self, size: RunSize, is_unasked: bool) -> None:
        self._digest = self._document.project.digest
        if not is_unasked:
            self._choose(size)

        def start() -> None:
            project = self._document.project
            if project.problems:  # It was edited while an earlier run was stopping.
                return
            scheduler = None if is_unasked else self._scheduler()  # Nothing is sent out unasked.
            seed = self._run_size.chosen().seed
            people = project.model.sizing.suited(size, project.tables).population
            options = RunOptions(seed, size.sets, people, scheduler=scheduler)
            self._run_bar.start(options, is_live=is_unasked)

        self._run_bar.cancel_run()
        self._run_bar.when_free(start)
