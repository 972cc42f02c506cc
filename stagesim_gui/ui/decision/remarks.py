"""What the Decision view says around its answer: its warnings, and how far a search has got."""

from stagesim_gui.analysis.decision.ladder import Ladder
from stagesim_gui.analysis.decision.verdict import Verdict
from stagesim_gui.analysis.economics.appraisal import needs_only_repricing
from stagesim_gui.analysis.planning.words import method
from stagesim_gui.language import tr
from stagesim_gui.ui.results.panel import MEND_PROBLEMS, STILL_RUNNING
from stagesim_gui.ui.running.run_bar import RunBar
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.state.notes_and_marks import notes_and_marks


def is_stale(document: Document, run_bar: RunBar) -> bool:
    """Whether the results are out of date, and no new ones are on their way."""
    results = document.results
    if results is None or not document.results_are_out_of_date:
        return False
    return not (run_bar.is_running_scenarios or needs_only_repricing(results, document.project))


def warnings(document: Document, run_bar: RunBar, shown: Verdict | None) -> list[str]:
    """The warnings on the project and on the recommended policy, the gravest first."""
    results = document.results
    if document.project.problems:
        return [tr(MEND_PROBLEMS) if results else tr("Mend the inputs' problems first.")]
    if results is None:
        return []
    if is_stale(document, run_bar):
        return [tr("These results are out of date: the inputs have changed.")]
    notes = [note for note in notes_and_marks(results).notes if not note.scenarios]
    notes += shown.notes if shown else []
    texts = dict.fromkeys(note.text for note in notes if note.is_warning)
    return [*[tr(STILL_RUNNING)] * document.results_are_unfinished, *texts]


def about_the_search(shown: Verdict, is_adopted: bool) -> str:
    """What the answer was chosen from, and what a search would add."""
    question, found = shown.decision.question, shown.found
    if shown.decision.results.project.model.planning is None:
        return ""
    if question.budget is None and question.eliminate_by is None:
        return tr("Give a budget, and StageSim will search for the package that buys most.")
    if found is not None and is_adopted:
        return method(found)
    if shown.passed_over:
        return ""
    return tr("This is only among the policies below. Find the best buy to try many more.")


def ladder_and_note(shown: Verdict) -> tuple[Ladder, str]:
    """Health against budget, from the search if there is one, and the note that goes under it."""
    if shown.found is not None:
        ladder = Ladder.of_packages(shown.found)
        note = tr(
            "Most steps rest on fewer simulations than the winner. Small ones are not listed."
        )
        return ladder, f"{ladder.next_million} {note}".strip()
    can_search = shown.decision.results.project.model.planning is not None
    note = tr("This is only among the policies that were run. Find the best buy to try many more.")
    return Ladder.of_policies(shown.decision), note * can_search
