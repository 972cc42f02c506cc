"""A run's decision, together with what a search for the best buy adds to it."""

from dataclasses import dataclass, replace
from functools import cached_property

from stagesim_gui.analysis.decision import words
from stagesim_gui.analysis.decision.choice import Decision, Option, Question
from stagesim_gui.analysis.decision.doubts import assumptions, chance_of_fitting, doubts, overrun
from stagesim_gui.analysis.planning import words as search_words
from stagesim_gui.analysis.planning.result import BestBuy
from stagesim_gui.analysis.planning.space import BEST_BUY
from stagesim_gui.language import quoted, tr
from stagesim_gui.models.protocol import Note
from stagesim_gui.project.form_scenario import tables_with
from stagesim_gui.project.status import NO_SETS
from stagesim_gui.results.notes import no_sets_warning


@dataclass(frozen=True, eq=False)
class Verdict:
    """The words for a question. `found` is a search's answer to the same one, if there is any."""

    decision: Decision
    found: BestBuy | None = None

    @cached_property
    def _has_run_the_winner(self) -> bool:
        found, run = self.found, self.decision.results.runs.get(BEST_BUY)
        if found is None or found.chosen is None or run is None:
            return False
        cells = found.search.space.cells(found.chosen.key)
        return run.tables == tables_with(found.search.project.tables, cells)

    @property
    def is_the_winner(self) -> bool:
        """Whether the policy that the run recommends is the winner of the search."""
        if not self._has_run_the_winner or (chosen := self.decision.recommended) is None:
            return False
        return chosen.name in (BEST_BUY, self.decision.options[BEST_BUY].same_as)

    @property
    def passed_over(self) -> str:
        """A sentence on the search's winner for this question, if the run does not have it."""
        if self.found is None or self.found.chosen is None or self._has_run_the_winner:
            return ""
        return tr(
            "For this question the search points to {package}, which this run has not compared.",
            package=quoted(self.found.title),
        )

    @property
    def sentence(self) -> str:
        """What to do and why. If nothing answers the question, what comes nearest."""
        project = self.decision.results.project
        if project.status == NO_SETS:
            return no_sets_warning(project)
        if self._why_none and self.decision.recommended is None:
            return self._why_none
        return words.sentence(self.decision)

    @property
    def _why_none(self) -> str:
        if self.found is not None and self.found.chosen is None:
            return search_words.sentence(self.found)
        return self.decision.question.why_none

    @cached_property
    def doubts(self) -> list[str]:
        """What could change the answer. A search knows of more rivals than the run does."""
        decision, found = self.decision, self.found
        if found is not None and self.is_the_winner:
            notes = [
                note for note in search_words.notes(found) if note != search_words.method(found)
            ]
            return [
                *notes,
                *overrun(decision),
                *chance_of_fitting(decision),
                *assumptions(decision),
            ]
        if not self._has_run_the_winner:
            return [*filter(None, [self.passed_over]), *doubts(decision)]
        text = tr(
            "The search chose {policy}, but in this run it does not lead.",
            policy=words.title(decision, decision.options[BEST_BUY]),
        )
        return [text, *doubts(decision)]

    @property
    def about_the_place(self) -> list[str]:
        """What a reader must know of the country, whichever policy is chosen."""
        project = self.decision.results.project
        notes = project.model.countries.notes(project.tables) if project.model.countries else []
        return [note.text for note in notes if note.is_prominent]

    @cached_property
    def notes(self) -> list[Note]:
        """The model's notes and warnings on the recommended policy."""
        results, chosen = self.decision.results, self.decision.recommended
        review = results.project.model.review
        return review(results.runs[chosen.name], results.reference) if chosen else []

    @property
    def question(self) -> Question:
        """The question, with all that a brief needs to say what this does."""
        question = replace(self.decision.question, why_none=self._why_none)
        if self.found is None or self.found.chosen is None:
            return question
        return replace(question, findings=(*self.doubts, search_words.method(self.found)))

    @property
    def named(self) -> Option | None:
        """The policy that the sentence names. With none to recommend, that is the nearest."""
        named = words.named_in(self.decision, self.sentence)
        return next((each for each in self.decision.policies if each in named), None)

    def to_follow(self, picked: str) -> str:
        """The scenario to show in detail: the one picked, recommended or named, or the cheapest."""
        decision = self.decision
        option = decision.options.get(picked) or decision.recommended or self.named
        option = option or min(decision.policies, key=lambda o: o.yearly_cost, default=None)
        return (option.same_as or option.name) if option else decision.reference.name
