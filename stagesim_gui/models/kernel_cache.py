"""Where the machine code of every model's kernels is kept between starts."""

import hashlib
import os
import tempfile
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import TypeVar, cast

import numba
import platformdirs

from stagesim_gui.version import __version__

Function = TypeVar("Function", bound=Callable[..., object])

CACHE_VARIABLE = "STAGESIM_CACHE_DIR"


def digest_of(sources: Iterable[Path]) -> str:
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()[:16]


def cached_kernel(function: Function, source_digest: str, **options: object) -> Function:
    """A kernel that Python calls, and that releases the GIL.

    numba only notices a change to its own file, so the digest must cover all that it calls.
    """
    folder = _cache_folder(source_digest)
    # numba reads its setting as a function is decorated. Putting it back leaves a script's own
    # numba code alone.
    previous, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder)
    try:
        return cast(Function, numba.njit(nogil=True, cache=bool(folder), **options)(function))
    finally:
        numba.config.CACHE_DIR = previous


@cache
def _cache_folder(source_digest: str) -> Path | None:
    """None if it cannot be written, in which case every start compiles."""
    base = os.environ.get(CACHE_VARIABLE) or platformdirs.user_cache_dir("StageSim", False)
    folder = Path(base) / f"kernels-{__version__}-{source_digest}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return None
    return folder
