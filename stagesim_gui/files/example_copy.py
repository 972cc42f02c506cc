"""Starts a project for a new setting as a copy of a country or an example."""

from dataclasses import replace

from stagesim_gui.files.countries import find_country, load_country
from stagesim_gui.files.examples import list_examples, load_example
from stagesim_gui.models.calibration import FitToRanges
from stagesim_gui.project.new_setting import marked_as_copied
from stagesim_gui.project.own_figures import as_another_place
from stagesim_gui.project.project import Project
from stagesim_gui.project.status import ADAPTED, UNCALIBRATED


def new_setting_from(name: str, title: str) -> Project:
    """A new project from a country, which the user's own figures adapt, or else from an example."""
    country = find_country(name)
    return as_another_place(load_country(country), title) if country else copy_example(name, title)


def copy_example(name: str, title: str) -> Project:
    """A new project from an example, with no fitted sets and its values marked as copied.

    Rows that all the model's examples share describe no one setting, and are not marked.
    """
    example = load_example(name)
    names = [e.name for e in list_examples() if e.model == example.model.name and e.name != name]
    others = [load_example(other).tables for other in names if _variant(other) == _variant(name)]
    project = example.without_fitted_sets()
    for table in example.tables:
        project = project.with_table(
            marked_as_copied(table, [o[table.spec] for o in others], example.title)
        )
    has_sets = isinstance(example.model.calibration_method, FitToRanges)
    status = UNCALIBRATED if has_sets else f"{ADAPTED} {example.title}"
    return replace(project, title=title, status=status, description="")


def _variant(example: str) -> str:
    """The end of an example's name, such as the `hiv` of `hpv/uganda-hiv`.

    What sets variants apart is no matter of the setting.
    """
    return example.partition("/")[2].partition("-")[2]
