"""The project file: a zip of CSV and JSON, with the last results if there are any."""

import zipfile
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from stagesim_gui.files.csv_tables import project_from_texts, project_to_texts
from stagesim_gui.files.result_files import results_from_texts, results_to_texts
from stagesim_gui.language import tr
from stagesim_gui.project.bookmark import Bookmark
from stagesim_gui.project.project import Project
from stagesim_gui.results.results import Results
from stagesim_gui.system import disk, limits
from stagesim_gui.tables.problems import InputError

_RESULTS_FOLDER, _BOOKMARK = "results/", "window.json"


class ResultsLeftOutError(InputError):
    """The project file was written, but without results that were too large for it."""


def save_project(project: Project, path: Path, results: Results | None = None) -> None:
    """Writes a project file, which replaces any old one only once it is complete.

    Results are saved with their own copy of the project, as it was when they were run. Any that
    would keep the file from opening are left out, and ResultsLeftOutError is then raised.
    """
    of_run = {} if results is None else _texts_of(results.project) | results_to_texts(results)
    do_fit = all(_bytes_of(pieces) <= limits.LARGEST_FILE_BYTES for pieces in of_run.values())
    texts = _texts_of(project)
    if project.bookmark != Bookmark():
        texts[_BOOKMARK] = [project.bookmark.as_json()]
    if do_fit:
        texts |= {_RESULTS_FOLDER + name: pieces for name, pieces in of_run.items()}
    with disk.replacing(path) as temporary, disk.new_zip(temporary) as archive:
        for name, pieces in texts.items():
            with archive.open(name, "w") as file:
                file.writelines(piece.encode() for piece in pieces)
    if not do_fit:
        raise ResultsLeftOutError(
            tr(
                "The inputs were saved without the results, which are larger than the limit of "
                "{number} MB. To keep those, export them.",
                number=limits.LARGEST_FILE_BYTES // 10**6,
            ),
            path,
        )


def _texts_of(project: Project) -> dict[str, list[str]]:
    return {name: [text] for name, text in project_to_texts(project).items()}


def _bytes_of(pieces: list[str]) -> int:
    return sum(len(piece if piece.isascii() else piece.encode()) for piece in pieces)


def open_project(path: Path, *, allow_draft: bool = False) -> tuple[Project, Results | None]:
    """Reads a project file, and any results in it. Raises InputError if it is bad.

    A draft may break rules across cells.
    """
    with disk.reading(path), disk.open_zip(path, tr("a StageSim project file")) as archive:
        project = project_from_texts(partial(_read_text, archive, ""), allow_draft=allow_draft)
        with suppress(InputError):
            if text := _read_text(archive, "", _BOOKMARK):
                project = replace(project, bookmark=Bookmark.from_json(text))
        return project, results_from_texts(partial(_read_text, archive, _RESULTS_FOLDER))


def _read_text(archive: zipfile.ZipFile, folder: str, name: str) -> str | None:
    """The text of one file in the archive, or None if it is not there."""
    try:
        limits.check_bytes(
            archive.getinfo(folder + name).file_size,
            tr("Its {folder}{name}", folder=folder, name=name),
        )
        return archive.read(folder + name).decode("utf-8-sig")
    except KeyError:
        return None
    except InputError:
        raise
    except (*disk.ZIP_ERRORS, ValueError):
        raise InputError(tr("Its {folder}{name} is damaged.", folder=folder, name=name)) from None
