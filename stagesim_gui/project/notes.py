"""What the reader of a run's results should know, over all its scenarios."""

from dataclasses import replace

from stagesim_gui.models.fitting import FitToRanges
from stagesim_gui.models.protocol import Note
from stagesim_gui.project import fitted
from stagesim_gui.project.results import Results

_NO_SETS = "The status says calibrated, but the project has no fitted sets."


def notes_of(results: Results) -> list[Note]:
    """A note that does not hold for every scenario starts with those for which it does."""
    scenarios_of: dict[Note, list[str]] = {}
    for name, run in results.runs.items():
        for note in results.project.model.review(run, results.reference):
            scenarios_of.setdefault(note, []).append(name)
    return _calibration_notes(results) + [
        note
        if len(names) == len(results.runs)
        else replace(note, text=f"{', '.join(names)}: {note.text}")
        for note, names in scenarios_of.items()
    ]


def _calibration_notes(results: Results) -> list[Note]:
    project, posterior = results.project, results.project.posterior
    if not isinstance(project.model.fitting, FitToRanges):
        return []
    if posterior is None:
        return [Note(_NO_SETS, is_warning=True)] * project.status.startswith(fitted.CALIBRATED)
    notes = [Note(f"The project's sets were made by: stagesim calibrate {posterior.options}")]
    if not posterior.fits:
        notes.append(Note("These are the nearest sets: none met every target.", is_warning=True))
    if changed := project.changed_since_calibration:
        text = f"The calibration is out of date. Changed since: {', '.join(changed)}."
        notes.append(Note(text, is_warning=True))
    if results.record.sets > len(posterior):
        notes.append(Note(f"The {len(posterior)} sets are used again, with other random numbers."))
    return notes


def band_meaning(results: Results) -> str:
    if results.project.posterior is None:
        return "Bands show simulation noise only."
    return "Bands show the spread of the sets' values, with simulation noise."


def band_words(results: Results) -> str:
    low, high = results.project.model.sizing.band
    return f"{100 * low:g}th to {100 * high:g}th centile of sets"
