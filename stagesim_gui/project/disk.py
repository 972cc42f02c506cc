"""Reading and writing files, so that a failure names its cause and leaves the old file whole."""

import os
import secrets
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from stagesim_gui.tables.problems import InputError

LARGEST_UNPACKED_BYTES = 500_000_000

ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError)
"""What `zipfile` raises on a damaged or encrypted archive."""


@contextmanager
def reading(path: Path | str) -> Iterator[None]:
    """Puts the file's name on every problem found in it."""
    try:
        yield
    except InputError as error:
        raise InputError(error.problems, path) from None
    except OSError as error:
        raise InputError(f"It could not be read: {error.strerror or error}.", path) from None


@contextmanager
def naming(source: Path | str) -> Iterator[None]:
    """Puts this name on any problem that names no file."""
    try:
        yield
    except InputError as error:
        raise InputError(error.problems, error.source or source) from None


@contextmanager
def writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        hint = " Is it open in another program?" if isinstance(error, PermissionError) else ""
        raise InputError(f"It could not be written: {error.strerror}.{hint}", path) from None


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Gives a temporary file to write, which takes the place of `path` only once it is whole."""
    temporary = path.with_name(f".{secrets.token_hex(4)}.tmp")
    try:
        with writing(path):
            temporary.touch()
            yield temporary
            with temporary.open("rb+") as written:
                os.fsync(written.fileno())
            temporary.replace(path)
    finally:
        with suppress(OSError):
            temporary.unlink()


def write_text(path: Path, text: str) -> None:
    with replacing(path) as temporary:
        temporary.write_text(text, encoding="utf-8", newline="")


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"The folder could not be made: {error.strerror}.", path) from None


def remove(path: Path) -> None:
    try:
        path.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"It could not be removed: {error.strerror}.", path) from None


def open_zip(path: Path, expected: str) -> zipfile.ZipFile:
    try:
        archive = zipfile.ZipFile(path)
    except (*ZIP_ERRORS, ValueError):
        raise InputError(f"Expected {expected}, but this is not one, or it is damaged.") from None
    if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED_BYTES:
        archive.close()
        raise InputError(f"It unpacks to more than {LARGEST_UNPACKED_BYTES // 10**6} MB.")
    return archive
