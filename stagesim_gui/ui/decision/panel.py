"""The Decision view: the question, one sentence that answers it, and the pages that show why."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QResizeEvent, QShowEvent
from PySide6.QtWidgets import QBoxLayout, QLabel, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from stagesim_gui.analysis.decision import words
from stagesim_gui.analysis.decision.choice import Decision, Question, can_decide, is_draft
from stagesim_gui.analysis.decision.verdict import Verdict
from stagesim_gui.analysis.economics.words import why_there_is_none
from stagesim_gui.analysis.planning.options import SearchOptions
from stagesim_gui.language import tr
from stagesim_gui.models.planning import Ticked
from stagesim_gui.results.labels import sets_text
from stagesim_gui.ui.decision import remarks
from stagesim_gui.ui.decision.basis import BudgetBasis
from stagesim_gui.ui.decision.comparisons import Comparisons
from stagesim_gui.ui.decision.headline import Sentence, StatusLine
from stagesim_gui.ui.decision.options_dialog import OptionsDialog
from stagesim_gui.ui.decision.pages import SIDE_BY_SIDE, BudgetPage, LadderPage, PoliciesPage
from stagesim_gui.ui.decision.question_bar import QuestionBar
from stagesim_gui.ui.decision.searches import Searches
from stagesim_gui.ui.results.stale_fit import StaleFit
from stagesim_gui.ui.running.run_bar import RunBar
from stagesim_gui.ui.running.run_size import RunSizeChooser
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.widgets.cautious_button import CautiousButton
from stagesim_gui.ui.widgets.controls import Tabs, in_a_row
from stagesim_gui.ui.widgets.dialogs import problem_texts
from stagesim_gui.ui.widgets.theme import MAIN_BUTTON_STYLE
from stagesim_gui.ui.widgets.warning_line import WarningLine

_GAP_PIXELS = 8


class DecisionPanel(QWidget):
    """Shows the `Decision` of the document's results, for the question in its bar."""

    scenario_opened = Signal(str)

    def __init__(
        self,
        document: Document,
        run_bar: RunBar,
        run_size: RunSizeChooser,
        scheduler: Callable[[], str | None],
    ) -> None:
        super().__init__()
        self._document, self._run_bar = document, run_bar
        self._run_size, self._scheduler = run_size, scheduler
        self.comparisons = Comparisons(document, run_bar, run_size, scheduler)
        self.searches = Searches(document, run_bar, self._search_options)
        self.shown: Verdict | None = None
        self._picked = self._failure = ""
        self._drawn: dict[QWidget, tuple[Verdict, str]] = {}
        self._make_widgets()
        self._lay_out()
        self._connect()

    def _make_widgets(self) -> None:
        self.bar, self.warning = QuestionBar(), WarningLine()
        self.stale_fit, self.basis = StaleFit(self._document), BudgetBasis(self._document)
        self.options_button = QPushButton(tr("What to consider…"))
        self.find_button, self.brief_button = QPushButton(), QPushButton(tr("Save a brief…"))
        self.find_button.setStyleSheet(MAIN_BUTTON_STYLE)
        self.sentence, self.status = Sentence(), StatusLine(self._run_bar)
        self.compare_button = QPushButton(tr("Compare the policies"))
        self.draft_note = QLabel()
        self.reporting_button = QPushButton(tr("Run at reporting size"))
        self.policy_button = QPushButton(tr("New policy…"))
        self.cautious_button = CautiousButton(self._document)
        self.reference_button = QPushButton(tr("Compare with this"))
        self.reference_button.setToolTip(tr("Makes the marked policy the reference."))
        buttons = self.policy_button, self.cautious_button, self.reference_button
        self._policy_buttons = in_a_row(*buttons)
        self.pages = Tabs(tr("Pages of the decision"))

    def _lay_out(self) -> None:
        self._top = QBoxLayout(QBoxLayout.Direction.LeftToRight)
        asking = in_a_row(self.bar, self.basis, stretch=False)
        self._top.addWidget(asking, 0, Qt.AlignmentFlag.AlignLeft)
        commands = in_a_row(self.find_button, self.options_button)
        self._top_parts = asking, commands
        row = commands.layout()
        assert row is not None
        row.addWidget(self.brief_button)
        self._top.addWidget(commands, 1)
        self._draft = in_a_row(self.draft_note, self.reporting_button, stretch=False)
        self.pages.setCornerWidget(self._draft)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 2, 4, 2)
        layout.setSpacing(5)
        layout.addLayout(self._top)
        for widget in (self.stale_fit, self.warning, self.sentence, self.status):
            layout.addWidget(widget)
        layout.addWidget(self.compare_button, alignment=Qt.AlignmentFlag.AlignLeft)
        layout.addWidget(self.pages, 1)
        layout.addStretch()
        # On one line its controls would keep the pane too wide ever to be put on two.
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)

    def _connect(self) -> None:
        document = self._document
        document.opened.connect(self._start_afresh)
        for signal in (document.changed, document.results_changed):
            signal.connect(self._forget_failure)
        for signal in (document.changed, document.results_changed, self._run_bar.busy_changed):
            signal.connect(self._display)
        self.bar.changed.connect(self._follow_question)
        self.bar.entered.connect(self._find_if_asked)
        self.pages.currentChanged.connect(self._display_page)
        self.find_button.clicked.connect(self._find_or_cancel)
        self.options_button.clicked.connect(self._ask_options)
        self.searches.ended.connect(self._compare_after_search)
        self.compare_button.clicked.connect(lambda: self.comparisons.quickly())
        self.reporting_button.clicked.connect(self.comparisons.for_reporting)
        self.reference_button.clicked.connect(lambda: document.compare_with(self._picked))
        self._run_bar.live_run_failed.connect(self._fail)

    @property
    def question(self) -> Question:
        """What the analyst has asked."""
        return self.bar.question

    def question_with_findings(self) -> Question:
        """The question, with what the last search found about it, for a brief or a report."""
        if (verdict := self._verdict()) is None:
            return self.question
        return replace(verdict).question  # A copy, since the first holds words in one language.

    def _search_options(self, considered: Ticked) -> SearchOptions:
        seed = self._run_size.seed_box.value()
        return SearchOptions(considered, seed, scheduler=self._scheduler())

    def begin(self) -> None:
        """Compares the policies of a project that has just opened, and waits for a budget."""
        self.comparisons.on_opening()
        QTimer.singleShot(0, self, self.bar.budget_box.setFocus)  # Once it is on show.

    def _start_afresh(self) -> None:
        self.shown, self._drawn, self._picked, self._failure = None, {}, "", ""
        self.bar.start_afresh(self._document.project, self._document.question)
        self._policy_buttons.setParent(self)
        self._policy_buttons.hide()
        self.pages.remove_pages()

    def _make_pages(self, decision: Decision) -> None:
        """Only once there is something to show, since charts take a moment to make."""
        self.policies = PoliciesPage(decision.stakes.chart, self._policy_buttons)
        self._policy_buttons.show()
        self.ladder, self.budget = LadderPage(), BudgetPage()
        self.policies.picked.connect(self._pick)
        self.policies.opened.connect(self.scenario_opened)
        self.ladder.budget_wanted.connect(self._use_budget)
        self.pages.addTab(self.policies, tr("Policies"))
        self.pages.addTab(self.ladder, tr("What more money buys"))
        self.pages.addTab(self.budget, tr("Budget by year"))

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._display()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._wrap_top()
        self.sentence.set_large(self.width() >= SIDE_BY_SIDE)
        self._show_draft()

    def _wrap_top(self) -> None:
        needed = sum(part.sizeHint().width() + _GAP_PIXELS for part in self._top_parts)
        is_wide, ways = self.width() >= needed, QBoxLayout.Direction
        self._top.setDirection(ways.LeftToRight if is_wide else ways.TopToBottom)

    def _display(self) -> None:
        """Brings the view up to date, but only while it is on show, so as to slow no live run."""
        if not (self.isVisible() and self._document.is_open):
            return
        self.comparisons.follow_policies()
        self.shown = self._verdict()
        if self.shown is not None and not self.pages.count():
            self._make_pages(self.shown.decision)
        self.pages.setVisible(self.shown is not None)
        self._show_words()
        self._show_buttons()
        self._wrap_top()
        self._show_draft()
        self._display_page()

    def _verdict(self) -> Verdict | None:
        """The answer as the page gives it. None if the results allow no decision."""
        results, question, last = self._document.results, self.question, self.shown
        if results is None or not can_decide(results):
            return None
        found = self.searches.answer(question)
        decision = Decision(results, question)
        is_same_search = last and (last.found and last.found.search) is (found and found.search)
        return (
            last
            if last and is_same_search and last.decision == decision
            else Verdict(decision, found)
        )

    def _show_words(self) -> None:
        results, shown = self._document.results, self.shown
        if shown is not None and self._is_overtaken(shown):
            text = f"{shown.passed_over} {tr('Find the best buy to take it up.')}"
        elif shown is not None:
            text = shown.sentence
        elif results is not None and not self._run_bar.is_busy:
            text = why_there_is_none(results)
        elif self._run_bar.is_running_scenarios or self.searches.is_searching:
            text = tr("Comparing the policies of {title}…", title=self._document.project.title)
        else:
            text = tr("Compare the policies to see which to choose.")
        chosen = shown.decision.recommended if shown else None
        self.sentence.say(text, words.title(shown.decision, chosen) if shown and chosen else "")
        # Greyed, so as not to pass for current. A live model's would only flicker.
        is_live = self._document.project.model.is_live
        is_old = self._is_stale if is_live else self._document.results_are_out_of_date
        self.sentence.setEnabled(not (is_old or self.bar.problem))
        is_waiting = self.searches.is_searching or (
            self._run_bar.is_running_scenarios and not is_live
        )
        self.status.say(self._about_the_search(is_waiting), is_waiting)
        found = [
            self.bar.problem,
            self._failure,
            *remarks.warnings(self._document, self._run_bar, shown),
        ]
        self.warning.show_warnings(self.stale_fit.others_of([*filter(None, found)]))

    def _is_overtaken(self, shown: Verdict) -> bool:
        """Whether the last search has another winner, which is not about to be run."""
        if shown.found is None or not shown.passed_over:
            return False
        return not (self.searches.is_searching or self.searches.is_adopted(shown.found))

    def _about_the_search(self, is_waiting: bool) -> str:
        if self.searches.is_searching:
            is_next = self._run_bar.waiting is not None
            return tr("The search follows this run.") if is_next else tr("Searching the packages.")
        if is_waiting or (shown := self.shown) is None:
            return ""
        is_adopted = shown.found is not None and self.searches.is_adopted(shown.found)
        return remarks.about_the_search(shown, is_adopted)

    @property
    def _is_stale(self) -> bool:
        return remarks.is_stale(self._document, self._run_bar)

    @property
    def _is_asked(self) -> bool:
        return self.question.budget is not None or self.question.eliminate_by is not None

    def _show_buttons(self) -> None:
        project, results = self._document.project, self._document.results
        job, is_searching = self._run_bar.job_in_progress, self.searches.is_searching
        can_start = not project.problems and (job is None or job.is_run)
        for button in (self.find_button, self.options_button):
            button.setVisible(project.model.planning is not None)
        self.find_button.setText(
            tr("Cancel the search") if is_searching else tr("Find the best buy")
        )
        self.find_button.setEnabled(can_start or is_searching)
        self.basis.follow(self.question.eliminate_by is None)
        for control in (self.bar, self.basis):
            control.setEnabled(not is_searching)
        self.options_button.setEnabled(not (is_searching or project.problems))
        is_whole = results is not None and {*project.scenario_names} <= {*results.runs}
        is_wanted = (self._is_stale or not is_whole) and not project.model.is_live
        self.compare_button.setVisible(is_wanted and not self._run_bar.is_busy)
        self.compare_button.setEnabled(can_start)
        self.reporting_button.setEnabled(can_start and job is None)
        self.policy_button.setVisible(bool(project.model.forms))

    def _show_draft(self) -> None:
        results = self._document.results
        is_shown = results is not None and is_draft(results)
        if results is not None and is_shown:
            sets, people = sets_text(results.record.sets), results.record.population
            size = tr("{sets} of {people:,} people.", sets=sets, people=people)
            is_wide = self.width() >= SIDE_BY_SIDE
            self.draft_note.setText(tr("Draft, from {size}", size=size) if is_wide else tr("Draft"))
            self.draft_note.setToolTip(
                tr("A set is one simulation, with one choice of the values that fit this place.")
            )
            self.reporting_button.setToolTip(self._run_size.size_box.itemText(2))
        self._draft.setVisible(is_shown)

    def _display_page(self) -> None:
        shown, page = self.shown, self.pages.currentWidget()
        if shown is None or page is None:
            return
        name, project = shown.to_follow(self._picked), self._document.project
        is_other = self._picked in project.scenario_names and self._picked != project.reference
        self.reference_button.setVisible(is_other)
        if self._drawn.get(page) == (shown, name):
            return
        self._drawn[page] = shown, name
        if isinstance(page, PoliciesPage):
            page.display(
                shown.decision, name, bool(self._picked), [*shown.doubts, *shown.about_the_place]
            )
        elif isinstance(page, BudgetPage):
            page.display(shown.decision, name)
        elif isinstance(page, LadderPage):
            page.display(*remarks.ladder_and_note(shown))

    def _follow_question(self) -> None:
        if self._document.question != self.question:
            self._document.question, self._picked = self.question, ""
        self._display()

    def choose_followed(self) -> None:
        """Makes the policy that is in bold the document's chosen scenario."""
        name = self.shown.to_follow(self._picked) if self.shown else ""
        if name in self._document.project.scenario_names:
            self._document.choose_scenario(name)

    def _pick(self, name: str) -> None:
        self._picked = name
        self._display_page()

    def _use_budget(self, budget: float) -> None:
        self.bar.set_budget(budget)
        if self.searches.answer(self.question) is not None:
            self._find_if_asked()

    def _find_or_cancel(self) -> None:
        if self.searches.is_searching:
            self._run_bar.cancel()
            self._display()
        elif self._is_asked:
            self._find_if_asked()
        else:
            self.bar.budget_box.setFocus()
            self.warning.show_warnings([self.bar.problem or tr("Type a yearly budget first.")])

    def _find_if_asked(self) -> None:
        can_search = self.find_button.isVisible() and self.find_button.isEnabled()
        if can_search and self._is_asked and not self.searches.is_searching:
            self._picked = ""
            self.searches.find(self.question)
            self._display()

    def _compare_after_search(self) -> None:
        """At the size of the search, so that the winner has the figures by which it won."""
        if not self.comparisons.is_done:
            self.comparisons.quickly()
        self._display()

    def _ask_options(self) -> None:
        def take() -> None:
            self.searches.considered = dialog.ticked
            self.bar.planning_years = dialog.years_box.value()
            self._follow_question()

        project, considered = self._document.project, self.searches.considered
        dialog = OptionsDialog(self.window(), project, considered, self.bar.planning_years)
        dialog.accepted.connect(take)
        dialog.open()

    def _forget_failure(self) -> None:
        self._failure = ""

    def _fail(self, error: Exception) -> None:
        self._failure = " ".join([tr("The model could not be run."), *problem_texts(error)])
