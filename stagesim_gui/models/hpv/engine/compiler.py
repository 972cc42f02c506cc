"""How kernels are compiled, and where the machine code is kept between starts."""

import hashlib
import os
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
import platformdirs
from llvmlite import ir
from numba.core import cgutils
from numba.extending import intrinsic, register_jitable

from stagesim_gui.models.hpv.engine.state import CACHE_LINE_BYTES, Records
from stagesim_gui.version import __version__

Function = TypeVar("Function", bound=Callable[..., object])

CACHE_VARIABLE = "STAGESIM_CACHE_DIR"

# Kernels never allocate. Saying so spares them the reference counting of every array they pass
# on, which would cost more than the events themselves.
_OPTIONS = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}


def kernel(function: Function) -> Function:
    """Compiled into the kernels that call it, which saves passing the world from call to call."""
    return cast(Function, register_jitable(forceinline=True, **_OPTIONS)(function))


def rare_kernel(function: Function) -> Function:
    """A kernel that is seldom called. Copying it into its callers would only slow compiling."""
    return cast(Function, register_jitable(**_OPTIONS)(function))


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


@kernel
def as_int(value: Any) -> int:
    """numba's own `int` keeps a narrow type, and compiles whatever it is passed to once more."""
    return int(np.int64(value))


def _prefetch(_: object, array: Any, index: Any, line: Any) -> object:
    """`prefetch(array, index, line)` asks the processor for one cache line of an element.

    It changes nothing, and is harmless for any index.
    """

    def generate(context: Any, builder: Any, _: object, arguments: Any) -> object:
        data = context.make_array(array)(context, builder, arguments[0]).data
        element = builder.bitcast(builder.gep(data, [arguments[1]]), cgutils.voidptr_t)
        offset = builder.mul(arguments[2], cgutils.intp_t(CACHE_LINE_BYTES))
        signature = ir.FunctionType(ir.VoidType(), [element.type, *[cgutils.int32_t] * 3])
        hint = builder.module.declare_intrinsic("llvm.prefetch", [element.type], signature)
        read_and_keep_as_data = map(cgutils.int32_t, (0, 3, 1))
        builder.call(hint, [builder.gep(element, [offset]), *read_and_keep_as_data])
        return context.get_dummy_value()

    return numba.void(array, numba.intp, numba.intp), generate


prefetch: Callable[[Records, int, int], None] = intrinsic(_prefetch)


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
