"""How kernels are compiled, and where the machine code is kept between starts."""

import hashlib
import os
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import TypeVar, cast

import numba
import platformdirs
from numba.extending import register_jitable

from stagesim_gui.version import __version__

Function = TypeVar("Function", bound=Callable[..., object])

CACHE_VARIABLE = "STAGESIM_CACHE_DIR"

# Kernels never allocate. Saying so spares them the reference counting of every array they pass
# on, which would cost more than the events themselves.
_OPTIONS = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}


def kernel(function: Function) -> Function:
    """Compiled into the kernels that call it, which saves passing the world from call to call."""
    return cast(Function, register_jitable(forceinline=True, **_OPTIONS)(function))


def entry_point(function: Function) -> Function:
    """A kernel that Python calls. It releases the GIL, and is cached with all that it calls."""
    folder = cache_folder()
    # numba reads its setting as a function is decorated. Putting it back leaves a script's own
    # numba code alone.
    previous, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder)
    try:
        return cast(Function, numba.njit(nogil=True, cache=bool(folder), **_OPTIONS)(function))
    finally:
        numba.config.CACHE_DIR = previous


def source_digest(engine: Path) -> str:
    """numba only notices a change to an entry point's own file, so the folder is named by all."""
    sources = [*sorted(engine.glob("*.py")), engine.parent / "structure.py"]
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()[:16]


@cache
def cache_folder() -> Path | None:
    """None if it cannot be written, in which case every start compiles."""
    base = os.environ.get(CACHE_VARIABLE) or platformdirs.user_cache_dir("StageSim", False)
    folder = Path(base) / f"kernels-{__version__}-{source_digest(Path(__file__).parent)}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return None
    return folder
