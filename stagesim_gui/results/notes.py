"""What the reader of a run's results should know, over all its scenarios."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from stagesim_gui.language import titled, tr
from stagesim_gui.models.calibration import FitToRanges
from stagesim_gui.models.protocol import Note
from stagesim_gui.project.new_setting import copied_value_warnings
from stagesim_gui.project.project import Project
from stagesim_gui.project.status import CALIBRATED, NO_SETS
from stagesim_gui.results.input_warnings import input_warnings
from stagesim_gui.results.labels import measure_text
from stagesim_gui.results.noise import is_too_noisy
from stagesim_gui.results.results import Results


def notes_of(results: Results, only: Collection[str] | None = None) -> list[Note]:
    """All the notes and warnings on a run: the project's first, then the scenarios'.

    A note that does not hold for every scenario starts with those for which it does. With `only`,
    the other scenarios are left out.
    """
    scenarios_of: dict[Note, list[str]] = {}
    noise = _noise_notes(results)
    runs = {name: run for name, run in results.runs.items() if only is None or name in only}
    for name, run in runs.items():
        for note in (*noise.get(name, ()), *results.project.model.review(run, results.reference)):
            scenarios_of.setdefault(note, []).append(name)
    return _project_notes(results) + [
        note
        if len(names) == len(runs)
        else replace(
            note,
            text=titled(", ".join(map(results.project.quoted_title, names)), note.text),
            scenarios=tuple(names),
        )
        for note, names in scenarios_of.items()
    ]


def _noise_notes(results: Results) -> dict[str, list[Note]]:
    """Warnings, by scenario, that a difference from the reference may be only chance."""
    reference, is_random = results.reference, results.project.model.sizing.is_random
    if results.record.sets == 1:
        text = tr("With one simulation, a difference cannot be told from chance. Run more of them.")
        return {
            name: [Note(text, is_warning=True)]
            for name, run in results.runs.items()
            if len(results.runs) > 1 and (is_random(run.tables) or is_random(reference.tables))
        }
    noisy = results.differences[is_too_noisy(results)]
    return {
        str(name): [_too_noisy(results.project.quoted_title(reference.name), rows["measure"])]
        for name, rows in noisy.groupby("scenario", sort=False)
    }


def _too_noisy(reference: str, measures: Iterable[str]) -> Note:
    named = tr("; ").join(map(measure_text, measures))
    text = tr(
        "Too noisy to show a difference in some results. Against {reference}, they are: {named}. "
        "Run more simulations, or more people in each.",
        reference=reference,
        named=named,
    )
    return Note(text, is_warning=True)


def no_sets_warning(project: Project) -> str:
    """What to say of a place that has only starting values."""
    return tr(
        "{title} has not been calibrated yet. Until it is, a run shows only how the model behaves, "
        "and none of its numbers may be used.",
        title=project.title,
    )


def calibration_warnings(project: Project) -> Iterator[str]:
    """A sentence for each way in which the calibration is missing, unmet or out of date."""
    if project.fitted_sets is None:
        can_have_sets = isinstance(project.model.calibration_method, FitToRanges)
        if can_have_sets and project.status.startswith(CALIBRATED):
            yield tr("The status says calibrated, but the project has no fitted values.")
        if project.status == NO_SETS:
            yield no_sets_warning(project)
    elif not project.fitted_sets.fits:
        yield tr("No values met every target, so the model uses the nearest.")
    if project.fit_is_out_of_date:
        yield stale_fit_warning(project)
    yield from input_warnings(project)


def stale_fit_warning(project: Project) -> str:
    """What to say of a project whose fit is out of date."""
    if changed := project.changed_since_calibration:
        return tr(
            "The calibration is out of date. Changed since: {titles}.",
            titles=", ".join(map(tr, changed)),
        )
    return tr(
        "The calibration is out of date. Inputs or targets have changed since, so the results may "
        "no longer match the data."
    )


def _project_notes(results: Results) -> list[Note]:
    warnings = (*copied_value_warnings(results.project), *calibration_warnings(results.project))
    notes = [Note(text, is_warning=True) for text in warnings]
    if (countries := results.project.model.countries) is not None:
        notes += countries.notes(results.project.tables)
    if (fitted_sets := results.project.fitted_sets) is not None:
        notes.append(
            Note(
                tr(
                    "The sets were made by: stagesim calibrate {options}",
                    options=fitted_sets.options,
                )
            )
        )
        if results.record.sets > len(fitted_sets):
            notes.append(
                Note(tr("The {count} sets are used again, with new seeds.", count=len(fitted_sets)))
            )
    return notes


def band_meaning(results: Results) -> str:
    """A sentence on what kind of uncertainty the bands show."""
    if results.project.fitted_sets is None:
        return tr("Bands show simulation noise only.")
    return tr("Bands show the spread of the sets' values, with simulation noise.")


def band_words(results: Results) -> str:
    """The centiles that the bands span, such as "10th to 90th centile of sets"."""
    low, high = results.project.model.sizing.band
    return tr("{low:g}th to {high:g}th centile of sets", low=100 * low, high=100 * high)
