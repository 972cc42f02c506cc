"""Makes and copies the arrays that kernels work in."""

from collections.abc import Mapping
from typing import Any, Final, TypeVar

import numpy as np
from numpy.typing import DTypeLike

from stagesim_gui.models.hpv.inputs.records import Records

CACHE_LINE_BYTES: Final = 64

Shapes = Mapping[str, tuple[int, DTypeLike]]
"""The length and type of each of a world's arrays."""
AnyWorld = TypeVar("AnyWorld", bound=Any)


def zeros(count: int, dtype: DTypeLike) -> Records:
    """An array of zeros that starts on a cache line."""
    size = count * np.dtype(dtype).itemsize
    memory = np.zeros(size + CACHE_LINE_BYTES, np.uint8)
    start = -memory.ctypes.data % CACHE_LINE_BYTES
    array = memory[start : start + size].view(dtype)
    return array.view(np.recarray) if array.dtype.names else array


def as_bytes(array: Records) -> Records:
    """An array's memory. Copying that is many times quicker than copying records field by field."""
    return np.asarray(array).view(np.uint8)


def copied(array: Records, count: int | None = None) -> Records:
    """A copy of an array, lengthened with zeros to `count` elements if that is given."""
    copy = zeros(count or len(array), array.dtype)
    as_bytes(copy[: len(array)])[:] = as_bytes(array)
    return copy


def in_array(record: Any) -> Records:
    """An array that holds a copy of one record."""
    return copied(np.frombuffer(record.tobytes(), record.dtype))


def copy_of(world: AnyWorld, **in_place: Records) -> AnyWorld:
    """A copy of a world, which goes on exactly as it would, with some arrays given instead."""
    arrays = {name: copied(each) for name, each in world._asdict().items() if name not in in_place}
    copy: AnyWorld = world._replace(**arrays, **in_place)
    return copy


def bytes_of(shapes: Shapes) -> int:
    """The memory that arrays of these shapes take."""
    return sum(count * np.dtype(dtype).itemsize for count, dtype in shapes.values())
