"""The bundled examples: folders of CSV files, named `model/setting`."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

from stagesim_gui.files.csv_tables import HEADING_FILE, project_from_texts, read_json
from stagesim_gui.models import get_model
from stagesim_gui.models.countries import plain
from stagesim_gui.project.project import Project
from stagesim_gui.system.resources import common_text, example_text, resources_folder


@dataclass(frozen=True)
class Example:
    """What is known of a bundled example without reading its tables."""

    name: str
    title: str
    status: str
    description: str
    model: str


def list_examples() -> list[Example]:
    """All the bundled examples, in order of name."""
    headings = sorted((resources_folder() / "examples").glob(f"*/*/{HEADING_FILE}"))
    return [_describe("/".join(path.parts[-3:-1])) for path in headings]


def load_example(name: str) -> Project:
    """The project of a bundled example, such as `hpv/india`.

    A table that it lacks is its country's, or else the one that the model's examples share.
    """
    model, _, setting = name.partition("/")
    built = _built_tables(model, setting.partition("-")[0])

    def read_text(file_name: str) -> str | None:
        return _own_text(name, file_name) or built.get(file_name) or common_text(model, file_name)

    return project_from_texts(read_text)


def _built_tables(model: str, setting: str) -> Mapping[str, str]:
    """The tables that the model makes for the country of this name, if it offers one."""
    if countries := get_model(model).countries:
        for place in countries.places():
            if plain(place.name) == setting and not place.why_not:
                return countries.table_texts(place.code)
    return {}


def _describe(name: str) -> Example:
    heading = read_json(partial(_own_text, name), HEADING_FILE)
    return Example(
        name, *(str(heading[key]) for key in ("title", "status", "description", "model"))
    )


def _own_text(example: str, file_name: str) -> str | None:
    """The text of one of an example's files, or None if there is none.

    It is the example's own, or else that of the example whose name its own extends.
    """
    model, _, setting = example.partition("/")
    for folder in dict.fromkeys((setting, setting.partition("-")[0])):
        if (text := example_text(f"{model}/{folder}", file_name)) is not None:
            return text
    return None
