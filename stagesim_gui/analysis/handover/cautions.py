"""What a reader must be told before any figure: that it is a draft, or rests on a broken fit."""

from stagesim_gui.analysis.decision.choice import is_draft, reporting_size
from stagesim_gui.language import tr
from stagesim_gui.project.new_setting import copied_value_warnings
from stagesim_gui.results.notes import calibration_warnings
from stagesim_gui.results.results import Results


def cautions(results: Results) -> list[str]:
    """A sentence or two for each, the gravest first."""
    project, size = results.project, reporting_size(results.project.model)
    found = [*copied_value_warnings(project), *calibration_warnings(project)]
    if (countries := project.model.countries) is not None:
        found += [note.text for note in countries.notes(project.tables) if note.is_warning]
    if size is not None and is_draft(results):
        text = tr(
            "Draft: this comes from a small, quick run, so the figures and the choice may change. "
            "Before quoting it, run it at reporting size (“{size}”).",
            size=tr(size.name),
        )
        found.append(text)
    return found
