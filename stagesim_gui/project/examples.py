"""The bundled examples: folders of CSV files, named `model/setting`."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path

from stagesim_gui.project.csv_tables import HEADING_FILE, project_from_texts, read_json
from stagesim_gui.project.project import Project

COMMON = "common"
"""The folder, beside a model's examples, of the tables that they share."""


@dataclass(frozen=True)
class Example:
    name: str
    title: str
    status: str
    description: str
    model: str


def resources_folder() -> Path:
    """Inside the package when installed from a wheel, and beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    return (
        package / "resources" if (package / "resources").is_dir() else package.parent / "resources"
    )


def list_examples() -> list[Example]:
    headings = sorted((resources_folder() / "examples").glob(f"*/*/{HEADING_FILE}"))
    return [_describe("/".join(path.parts[-3:-1])) for path in headings]


def load_example(name: str) -> Project:
    return project_from_texts(partial(_read_text, name))


def _describe(name: str) -> Example:
    heading = read_json(partial(_read_text, name), HEADING_FILE)
    return Example(
        name, *(str(heading[key]) for key in ("title", "status", "description", "model"))
    )


def _read_text(example: str, file_name: str) -> str | None:
    folder = resources_folder() / "examples" / example
    for path in (folder / file_name, folder.parent / COMMON / file_name):
        if path.is_file():
            return path.read_text(encoding="utf-8")
    return None
