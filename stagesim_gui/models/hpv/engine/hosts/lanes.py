"""Operations on all of a host's types, or groups of types, at once.

Each is a few of the processor's vector instructions, where a loop would branch on every type. The
docstrings give the same thing in numpy.
"""

from collections.abc import Callable
from typing import Any

import numba
from llvmlite import ir
from numba.extending import intrinsic

from stagesim_gui.models.hpv.engine.hosts.state import CLOCK_COUNT, NEVER_DUE
from stagesim_gui.models.hpv.structure import HIGH_RISK_COUNT, INVASIVE, TYPE_COUNT, TYPE_SET_MASKS

BYTE, SHORT, WHOLE, LONG = map(ir.IntType, (8, 16, 32, 64))
SINGLE = ir.FloatType()
NEGLIGIBLE = 1e-20
"""Smaller chances become 0, since some processors are very slow with the smallest numbers."""


class _Vectors:
    """Writes the instructions of one operation."""

    def __init__(self, context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        self.context, self.builder = context, builder
        self.types, self.arguments = signature.args, arguments

    def address(self, argument: int, kind: Any, count: int, first: int = 0) -> Any:
        """Where `count` elements of an array lie, from its element `first` on."""
        array = self.context.make_array(self.types[argument])
        data = array(self.context, self.builder, self.arguments[argument]).data
        start = self.builder.gep(data, [LONG(first)])
        return self.builder.bitcast(start, ir.VectorType(kind, count).as_pointer())

    def load(self, argument: int, kind: Any, count: int, first: int = 0) -> Any:
        return self.builder.load(self.address(argument, kind, count, first), align=1)

    def reduced(self, how: str, kind: Any, count: int) -> Any:
        """The least or the greatest of the elements of the first argument."""
        values = self.load(0, kind, count)
        name, takes = (
            f"llvm.vector.reduce.{how}.v{count}{kind}",
            ir.FunctionType(kind, [values.type]),
        )
        reduce = self.builder.module.declare_intrinsic(name, fnty=takes)
        return self.builder.zext(self.builder.call(reduce, [values]), LONG)

    def picked(self, vector: Any, positions: list[int]) -> Any:
        order = ir.Constant(ir.VectorType(WHOLE, len(positions)), positions)
        return self.builder.shuffle_vector(vector, vector, order)

    def in_each_state(self, by_group: Any) -> Any:
        return self.picked(by_group, [*range(HIGH_RISK_COUNT)] * (INVASIVE + 1))

    def repeated(self, argument: int, count: int) -> Any:
        """A whole number in each of so many lanes."""
        value = self.builder.trunc(self.arguments[argument], WHOLE)
        one = self.builder.insert_element(ir.VectorType(WHOLE, 1)(None), value, WHOLE(0))
        return self.picked(one, [0] * count)


def _due_clocks(_: object, clocks: Any, tick: Any) -> object:
    """`due_clocks(clocks, tick)` is `clocks <= tick`, with one bit for each clock."""

    def generate(*call: Any) -> object:
        do = _Vectors(*call)
        clocks, ticks = do.load(0, WHOLE, CLOCK_COUNT), do.repeated(1, CLOCK_COUNT)
        is_due = do.builder.icmp_signed("<=", clocks, ticks)
        return do.builder.zext(do.builder.bitcast(is_due, ir.IntType(CLOCK_COUNT)), LONG)

    return numba.int64(clocks, numba.int64), generate


def _stop_clocks(_: object, clocks: Any, mask: Any) -> object:
    """`stop_clocks(clocks, mask)` sets to NEVER_DUE each clock whose bit is in the mask."""

    def generate(*call: Any) -> object:
        do = _Vectors(*call)
        builder, lanes = do.builder, ir.VectorType(WHOLE, CLOCK_COUNT)
        bits = builder.and_(
            do.repeated(1, CLOCK_COUNT), lanes([1 << n for n in range(CLOCK_COUNT)])
        )
        stops = builder.icmp_signed("!=", bits, lanes(None))
        clocks = builder.select(
            stops, lanes([NEVER_DUE] * CLOCK_COUNT), do.load(0, WHOLE, CLOCK_COUNT)
        )
        builder.store(clocks, do.address(0, WHOLE, CLOCK_COUNT), 1)
        return do.context.get_dummy_value()

    return numba.void(clocks, numba.int64), generate


def _soonest_clock(_: object, clocks: Any) -> object:
    """`soonest_clock(clocks)` is `clocks.min()`."""
    return numba.int64(clocks), lambda *call: _Vectors(*call).reduced("smin", WHOLE, CLOCK_COUNT)


def _gravest_state(_: object, states: Any) -> object:
    """`gravest_state(states)` is `states.max()`, over the types."""
    return numba.int64(states), lambda *call: _Vectors(*call).reduced("umax", BYTE, TYPE_COUNT)


def _count_type_sets(_: object, counts: Any, types: Any) -> object:
    """`count_type_sets(counts, types)` does `counts += types & TYPE_SET_MASKS != 0`."""

    def generate(*call: Any) -> object:
        do, sets = _Vectors(*call), len(TYPE_SET_MASKS)
        builder, lanes = do.builder, ir.VectorType(WHOLE, sets)
        shared = builder.and_(do.repeated(1, sets), lanes(TYPE_SET_MASKS.tolist()))
        ones = builder.zext(builder.icmp_signed("!=", shared, lanes(None)), lanes)
        builder.store(builder.add(do.load(0, WHOLE, sets), ones), do.address(0, WHOLE, sets), 1)
        return do.context.get_dummy_value()

    return numba.void(counts, numba.int64), generate


def _add_lesions(_: object, lesions: Any, counts: Any, chances: Any) -> object:
    """`add_lesions(lesions, counts, chances)` does `lesions += counts[:4] * chances`."""

    def generate(*call: Any) -> object:
        do, size = _Vectors(*call), (INVASIVE + 1) * HIGH_RISK_COUNT
        builder, few = do.builder, ir.VectorType(SINGLE, HIGH_RISK_COUNT)
        counts = do.in_each_state(builder.uitofp(do.load(1, SHORT, HIGH_RISK_COUNT), few))
        total = builder.fadd(
            do.load(0, SINGLE, size), builder.fmul(counts, do.load(2, SINGLE, size))
        )
        builder.store(total, do.address(0, SINGLE, size), 1)
        return do.context.get_dummy_value()

    return numba.void(lesions, counts, chances), generate


def _move_lesions(_: object, lesions: Any, transitions: Any) -> object:
    """`move_lesions(lesions, transitions)` sets `lesions[to, group]` to the sum over `origin` of
    `lesions[origin, group] * transitions[origin, to, group]`.
    """

    def generate(*call: Any) -> object:
        do, size = _Vectors(*call), (INVASIVE + 1) * HIGH_RISK_COUNT
        builder, lanes, total = do.builder, ir.VectorType(SINGLE, size), None
        for origin in range(INVASIVE):
            before = do.load(0, SINGLE, HIGH_RISK_COUNT, origin * HIGH_RISK_COUNT)
            moved = builder.fmul(do.in_each_state(before), do.load(1, SINGLE, size, origin * size))
            total = moved if total is None else builder.fadd(total, moved)
        counts = builder.fcmp_ordered(">", total, lanes([NEGLIGIBLE] * size))
        builder.store(builder.select(counts, total, lanes(None)), do.address(0, SINGLE, size), 1)
        return do.context.get_dummy_value()

    return numba.void(lesions, transitions), generate


due_clocks: Callable[[Any, int], int] = intrinsic(_due_clocks)
stop_clocks: Callable[[Any, int], None] = intrinsic(_stop_clocks)
soonest_clock: Callable[[Any], int] = intrinsic(_soonest_clock)
gravest_state: Callable[[Any], int] = intrinsic(_gravest_state)
count_type_sets: Callable[[Any, int], None] = intrinsic(_count_type_sets)
add_lesions: Callable[[Any, Any, Any], None] = intrinsic(_add_lesions)
move_lesions: Callable[[Any, Any], None] = intrinsic(_move_lesions)
