"""The commands that need no window. Each returns whether it did all that was asked."""

import sys
from argparse import Namespace
from collections.abc import Iterable
from dataclasses import fields
from pathlib import Path
from warnings import catch_warnings

from stagesim_gui import api
from stagesim_gui.analysis.headlines import fit_in_words, headlines
from stagesim_gui.files import open_and_save
from stagesim_gui.files.comparison import differences
from stagesim_gui.files.countries import list_countries
from stagesim_gui.files.examples import list_examples
from stagesim_gui.files.survey_file import meanings_from
from stagesim_gui.project.project import Project
from stagesim_gui.results.input_warnings import input_warnings
from stagesim_gui.results.notes import band_words, notes_of
from stagesim_gui.results.results import Results
from stagesim_gui.system import disk

_MOST_CHANGES_SHOWN = 20


def examples(_: Namespace) -> bool:
    """Lists the bundled examples."""
    for example in list_examples():
        print(f"{example.name:<22}{example.title} ({example.status.lower()})")
    return True


def countries(_: Namespace) -> bool:
    """Lists the bundled countries, each with its code and how it stands as to calibration."""
    for country in list_countries():
        place = country.place
        print(f"{country.source:<38}{place.code}  {place.name} ({country.status.lower()})")
    return True


def check(arguments: Namespace) -> bool:
    """Validates the inputs, gives any warnings, and prints the digest last."""
    project = _load(arguments)
    warnings = list(input_warnings(project))
    for warning in (text for text in warnings if text not in project.import_notes):
        print(f"Warning: {warning}", file=sys.stderr)
    verdict = "no errors, but see above" if warnings else "no problems"
    print(f"{arguments.source}: {verdict}. The digest of its inputs is")
    print(project.digest)
    return True


def export(arguments: Namespace) -> bool:
    """Writes the inputs as a workbook or a project file."""
    _spare_inputs(arguments, Path(arguments.out))
    # Only a project file that is copied as it is keeps its results.
    is_copy = Path(arguments.source).suffix.lower() == open_and_save.PROJECT_SUFFIX
    is_copy &= not (arguments.survey or arguments.update)
    api.export(arguments.source if is_copy else _load(arguments), arguments.out)
    print(f"Wrote {arguments.out}")
    return True


def import_table(arguments: Namespace) -> bool:
    """Shows what someone else's table would change and, given --out, writes the new project."""
    if arguments.out:
        _spare_inputs(arguments, Path(arguments.out))
        open_and_save.refuse_to_replace(arguments.file, Path(arguments.out))
    rows: dict[str, list[str]] = {}
    for heading, cell in arguments.rows:
        rows.setdefault(heading, []).extend([cell] if cell != "*" else [])
    names = ("table", "unit", "sheet", "header_row", "scenario", "replace")
    before = _load(arguments)
    project = api.import_table(
        before,
        arguments.file,
        columns=dict(arguments.columns),
        values=dict(arguments.values),
        rows=rows,
        across=arguments.across or None,
        **{name: getattr(arguments, name) for name in names},
    )
    print("\n".join(project.import_notes))
    changes = list(differences(before, project, with_provenance=False))
    for change in changes[:_MOST_CHANGES_SHOWN]:
        print(f"  {change.cell}: {change.old or 'empty'} -> {change.new or 'empty'}")
    if len(changes) > _MOST_CHANGES_SHOWN:
        print(f"  and {len(changes) - _MOST_CHANGES_SHOWN:,} more")
    if arguments.out:
        api.export(project, arguments.out)
    print(f"Wrote {arguments.out}" if arguments.out else "Nothing is written without --out.")
    return True


def run(arguments: Namespace) -> bool:
    """Runs the model, writes the result files, and prints the main figures."""
    project = load_for_output(arguments, open_and_save.RESULT_FILES)
    names = ("out", "scenarios", "seed", "population", "years", "sets", "workers", "scheduler")
    # The summary gives every warning, without Python's file and line.
    with disk.naming(arguments.source), catch_warnings(action="ignore", category=UserWarning):
        results = api.run(project, progress=True, **{n: getattr(arguments, n) for n in names})
    _print_summary(results)
    print(f"Wrote the results to {arguments.out}")
    return True


def load_for_output(arguments: Namespace, file_names: Iterable[str]) -> Project:
    """The project with the edits asked for. Raises InputError if a file would replace an input."""
    project = _load(arguments)
    for name in file_names:
        _spare_inputs(arguments, Path(arguments.out) / name)
    if getattr(arguments, "without_fitted_sets", False):
        project = project.without_fitted_sets()
    with disk.naming(arguments.source):
        return project.with_values(dict(arguments.set))


def _load(arguments: Namespace) -> Project:
    project = api.load(
        arguments.source,
        survey=arguments.survey,
        update=arguments.update,
        survey_values=meanings_from(arguments.survey_value),
    )
    for note in project.import_notes:
        print(f"Note: {note}", file=sys.stderr)
    return project


def _spare_inputs(arguments: Namespace, target: Path) -> None:
    for each in filter(None, (arguments.source, arguments.survey, arguments.update)):
        open_and_save.refuse_to_replace(each, target)


def given(arguments: Namespace, options: type) -> dict[str, object]:
    """The arguments that are fields of this dataclass, and that were not left out."""
    values = {field.name: getattr(arguments, field.name, None) for field in fields(options)}
    return {name: value for name, value in values.items() if value is not None}


def _print_summary(results: Results) -> None:
    project = results.project
    print(f"{project.title} ({project.standing.lower()})" if project.standing else project.title)
    for name, each in results.runs.items():
        title = project.title_of(name)
        heading = title if title == name else f"{title} [{name}]"  # The files use the name.
        print(f"{heading} (the reference)" if each is results.reference else heading)
        for line in headlines(results, each):
            band = f" ({band_words(results)}: {line.band})" if line.band else ""
            print(f"  {line.label}: {line.value} {line.unit}".rstrip() + band)
    notes = [f"Warning: {n.text}" if n.is_warning else n.text for n in notes_of(results)]
    print("\n".join(filter(None, [fit_in_words(results), *notes, project.model.caveat])))
