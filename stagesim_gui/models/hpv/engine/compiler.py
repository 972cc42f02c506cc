"""How the engine's kernels are compiled."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, cast

import numba
import numpy as np
from llvmlite import ir
from numba.core import cgutils
from numba.core.compiler import Flags
from numba.core.targetconfig import ConfigStack
from numba.core.typing.templates import infer, infer_global, make_overload_template
from numba.extending import intrinsic

from stagesim_gui.models.hpv.engine.memory import CACHE_LINE_BYTES
from stagesim_gui.models.hpv.inputs.records import Records
from stagesim_gui.models.kernel_cache import Function, cached_kernel, digest_of

# Kernels never allocate. Saying so spares them the reference counting of every array they pass
# on, which would cost more than the events themselves.
_OPTIONS = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}


def _callable_by_kernels(function: Function, is_inlined: bool) -> Function:
    """Register a function with numba, so that kernels can call it.

    numba's own `register_jitable` compiles it again for each set of options that its callers have.
    No kernel depends on those, so here numba is always shown the same ones.
    """
    options = {**_OPTIONS, "forceinline": is_inlined, "no_cpython_wrapper": True}
    template = make_overload_template(function, lambda *_: function, options, False, "never")
    resolve = template.generic

    def resolve_for_any_caller(*arguments: object) -> object:
        with ConfigStack().enter(Flags()):
            return resolve(*arguments)

    template.generic = resolve_for_any_caller
    infer_global(function, numba.types.Function(infer(template)))
    return function


def kernel(function: Function) -> Function:
    """Mark a function as a kernel: compiled code that other kernels call.

    It is copied into its callers, which saves passing the world from call to call.
    """
    return _callable_by_kernels(function, is_inlined=True)


def rare_kernel(function: Function) -> Function:
    """Mark a kernel that is seldom called. Copying it into callers would only slow compiling."""
    return _callable_by_kernels(function, is_inlined=False)


def entry_point(function: Function) -> Function:
    """Mark a kernel that Python calls, always with the same types.

    It releases the GIL, and is cached with all that it calls.
    """
    # Not its code's own file name, which in an installed program is relative to nothing.
    folder = Path(function.__globals__["__file__"]).parent
    dispatcher: Any = cached_kernel(function, source_digest(folder), **_OPTIONS)

    compiled: list[Callable[..., None]] = []

    def call(*arguments: object) -> None:
        # Working out the types of a world's records again would cost more than a small year.
        if not compiled:
            compiled.append(dispatcher.compile(tuple(map(numba.typeof, arguments))))
        compiled[0](*arguments)

    return cast(Function, call)


@kernel
def as_int(value: Any) -> int:
    """The value as a 64-bit integer.

    numba's own `int` keeps a narrow type, and compiles whatever it is passed to once more.
    """
    return int(np.int64(value))


@kernel
def as_index(value: Any) -> int:
    """A value that is never negative, as an integer. numba then need not test each look-up."""
    return int(np.int64(np.uint32(value)))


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


def _stay_out_of_line(_: object) -> object:
    """A rare kernel that calls this is never copied, however short it looks to the compiler."""

    def generate(context: Any, builder: Any, *_: object) -> object:
        builder.function.attributes.add("noinline")
        return context.get_dummy_value()

    return numba.void(), generate


stay_out_of_line: Callable[[], None] = intrinsic(_stay_out_of_line)


def source_digest(stage: Path) -> str:
    """A digest of every file that may be compiled into the kernels of a stage's folder."""
    engine, model = stage.parents[:2]
    layouts = (model / "structure.py", model / "inputs" / "records.py")
    return digest_of([*sorted(stage.glob("*.py")), *sorted(engine.glob("*.py")), *layouts])
