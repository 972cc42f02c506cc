"""Reading and writing files, so that a failure names its cause and leaves the old file whole."""

import errno
import lzma
import os
import secrets
import shutil
import time
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path

from stagesim_gui.language import tr, tr_later
from stagesim_gui.system import limits
from stagesim_gui.tables.problems import InputError

ZIP_ERRORS = (
    zipfile.BadZipFile,
    zlib.error,
    lzma.LZMAError,
    EOFError,
    NotImplementedError,
    RuntimeError,
)
"""What `zipfile` raises on a damaged or encrypted archive."""

RETRY_SECONDS = (0.05, 0.1, 0.2, 0.4, 0.8)
"""The pauses before each new try at a file that another program holds."""

_HELD = (errno.EACCES, errno.EBUSY)
_HINTS = {
    errno.EACCES: tr_later("Is it open in another program, or is it or its folder read-only?"),
    errno.EROFS: tr_later("Choose another folder."),
    errno.ENOSPC: tr_later("Free some space, or choose another disk."),
}


@contextmanager
def reading(path: Path | str) -> Iterator[None]:
    """Puts the file's name on every problem found in it."""
    try:
        yield
    except InputError as error:
        raise InputError(error.problems, path) from None
    except OSError as error:
        raise InputError(
            tr("It could not be read: {reason}.", reason=error.strerror or error), path
        ) from None


@contextmanager
def naming(source: Path | str) -> Iterator[None]:
    """Puts this name on any problem that names no file."""
    try:
        yield
    except InputError as error:
        raise InputError(error.problems, error.source or source) from None


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Turns a failure of the disk into an InputError that names the file and says what to do."""
    try:
        yield
    except OSError as error:
        text = tr("It could not be written: {reason}.", reason=error.strerror or error)
        hint = tr(_HINTS.get(error.errno or 0, ""))
        raise InputError(f"{text} {hint}".strip(), path) from None


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Gives a temporary file to write, which takes the place of `path` only once it is whole."""
    target = Path(os.path.realpath(path))  # A link stays a link.
    temporary = target.with_name(f".{secrets.token_hex(4)}.tmp")
    try:
        with writing(path):
            _refuse_if_held(target)
            temporary.touch()
            yield temporary
            _patiently(partial(_sync_file, temporary))
            with suppress(OSError):
                shutil.copymode(target, temporary)
            _patiently(partial(temporary.replace, target))
            _sync_folder(target.parent)
    finally:
        with suppress(OSError):
            temporary.unlink()


def _patiently(step: Callable[[], object]) -> None:
    """A virus scanner or a syncing program can hold a new file for a moment."""
    for pause in RETRY_SECONDS:
        try:
            step()
            return
        except OSError as error:
            if error.errno not in _HELD:
                raise
        time.sleep(pause)
    step()


def _sync_file(path: Path) -> None:
    with path.open("rb+") as file:
        os.fsync(file.fileno())


def _sync_folder(folder: Path) -> None:
    """Until this is done, a power cut can undo a rename."""
    with suppress(OSError):  # Windows and some network drives cannot, and the file is in place.
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _refuse_if_held(path: Path) -> None:
    """Renaming would get past both of these, except on Windows."""
    if path.exists() and not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    for lock in (f"~${path.name}", f".~lock.{path.name}#"):
        if os.name != "nt" and path.exists() and os.path.lexists(path.with_name(lock)):
            raise InputError(
                tr(
                    "It is open in a spreadsheet. Close it there or, if it is not, delete "
                    "'{lock}'.",
                    lock=lock,
                ),
                path,
            )


def write_together(
    folder: Path, writers: Mapping[str, str | list[str] | Callable[[Path], None]]
) -> None:
    """Writes several files, by name, and replaces no old one until all are written.

    Each is a text, whole or in pieces, or a function that writes to a path. The last is replaced
    first, so it should be the one most likely to be open in a spreadsheet.
    """
    make_folder(folder)
    with ExitStack() as stack:
        for name, write in writers.items():
            temporary = stack.enter_context(replacing(folder / name))
            if callable(write):
                write(temporary)
            else:
                _write_pieces(temporary, name, [write] if isinstance(write, str) else write)


def write_text(path: Path, text: str) -> None:
    """Replaces the file with this text in UTF-8, whole or not at all."""
    with replacing(path) as temporary:
        _write_pieces(temporary, path.name, [text])


def _write_pieces(temporary: Path, name: str, pieces: Sequence[str]) -> None:
    with temporary.open("w", encoding=_encoding(name, pieces), newline="") as file:
        file.writelines(pieces)


def _encoding(name: str, pieces: Sequence[str]) -> str:
    """UTF-8, with a byte-order mark for a CSV file whose accents Excel would otherwise garble.

    Other files get none, since a script that reads plain UTF-8 takes it for part of a heading.
    """
    has_accents = not all(piece.isascii() for piece in pieces)
    return "utf-8-sig" if name.lower().endswith(".csv") and has_accents else "utf-8"


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(
            tr("The folder could not be made: {strerror}.", strerror=error.strerror), path
        ) from None


def remove(path: Path) -> None:
    try:
        _patiently(partial(path.unlink, missing_ok=True))
    except OSError as error:
        raise InputError(
            tr("It could not be removed: {strerror}.", strerror=error.strerror), path
        ) from None


def new_zip(path: Path) -> zipfile.ZipFile:
    """An archive to write, at the quickest packing: a third of the time, for a fifth more bytes."""
    return zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1)


def open_zip(path: Path, expected: str) -> zipfile.ZipFile:
    """Opens an archive that is within the limits. `expected` names its kind in a refusal."""
    limits.check_file(path)
    try:
        archive = zipfile.ZipFile(path)
    except (*ZIP_ERRORS, ValueError):
        raise InputError(
            tr("Expected {expected}, but this is not one, or it is damaged.", expected=expected)
        ) from None
    if sum(member.file_size for member in archive.infolist()) > limits.LARGEST_UNPACKED_BYTES:
        archive.close()
        raise InputError(
            tr(
                "It unpacks to more than {number} MB.",
                number=limits.LARGEST_UNPACKED_BYTES // 10**6,
            )
        )
    return archive
