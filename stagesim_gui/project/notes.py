"""What the reader of a run's results should know, over all its scenarios."""

from dataclasses import replace

from stagesim_gui.models.protocol import Note
from stagesim_gui.project.results import Results


def notes_of(results: Results) -> list[Note]:
    """A note that does not hold for every scenario starts with those for which it does."""
    scenarios_of: dict[Note, list[str]] = {}
    for name, run in results.runs.items():
        for note in results.project.model.review(run, results.reference):
            scenarios_of.setdefault(note, []).append(name)
    return [
        note
        if len(names) == len(results.runs)
        else replace(note, text=f"{', '.join(names)}: {note.text}")
        for note, names in scenarios_of.items()
    ]


def band_words(results: Results) -> str:
    low, high = results.project.model.sizing.band
    return f"{100 * low:g}th to {100 * high:g}th centile of sets"
