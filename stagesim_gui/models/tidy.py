"""Builds the tidy table of outcomes that every model returns."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from stagesim_gui.tables.ages import AgeBand

KEY_COLUMNS = ["outcome", "year", "sex", "age_from", "age_to", "group"]
WHOLE_COLUMNS = ["year", "age_from", "age_to"]
TEXT_COLUMNS = ["outcome", "sex", "group"]
BLOCK_BYTES = 200


class _Block(NamedTuple):
    """The labels of some rows: one for each year and band."""

    outcome: str
    sex: str | None
    group: str | None
    years: Sequence[int] | None
    bands: tuple[AgeBand, ...] | None


class TidyBuilder:
    """Collects blocks of values. A key that is left out means "all", and NaN "undefined"."""

    def __init__(self) -> None:
        self._blocks: list[_Block] = []
        self._values: list[NDArray[np.float64]] = []

    def add(
        self,
        outcome: str,
        values: ArrayLike,
        *,
        years: Sequence[int] | None = None,
        bands: Sequence[AgeBand] | None = None,
        sex: str | None = None,
        group: str | None = None,
    ) -> None:
        """Add values with an axis for `years` and then one for `bands`, where those are given."""
        if years is not None and not isinstance(years, range):
            years = tuple(map(int, years))
        ages = None if bands is None else tuple(bands)
        rows = math.prod(len(axis) for axis in (years, ages) if axis is not None)
        self._blocks.append(_Block(outcome, sex, group, years, ages))
        self._values.append(np.asarray(values, dtype=np.float64).reshape(rows))

    def copy(self) -> "TidyBuilder":
        """A builder with the same rows, to which others can be added."""
        copy = TidyBuilder()
        copy._blocks, copy._values = [*self._blocks], [np.concatenate(self._values)]
        return copy

    @property
    def size_bytes(self) -> int:
        """About how much memory it takes."""
        return sum(each.nbytes for each in self._values) + BLOCK_BYTES * len(self._blocks)

    def frame(self) -> pd.DataFrame:
        """The table of all that has been added."""
        labels = _labels(tuple(self._blocks))
        return pd.DataFrame({**labels, "value": np.concatenate(self._values)}, copy=False)


@lru_cache(maxsize=4)
def _labels(blocks: tuple[_Block, ...]) -> dict[str, Any]:
    """The key columns, in their final types. A run's sets and scenarios all have the same."""
    numbers: dict[str, list[NDArray[np.float64]]] = {name: [] for name in WHOLE_COLUMNS}
    for block in blocks:
        years = np.array([np.nan] if block.years is None else block.years, dtype=np.float64)
        ages = np.array([(np.nan, np.nan)] if block.bands is None else block.bands, np.float64)
        numbers["year"].append(years.repeat(len(ages)))
        for name, ends in zip(("age_from", "age_to"), ages.T, strict=True):
            numbers[name].append(np.tile(ends, len(years)))
    columns: dict[str, Any] = {}
    for name, parts in numbers.items():
        is_empty = np.isnan(whole := np.concatenate(parts))
        columns[name] = pd.arrays.IntegerArray(
            np.where(is_empty, 0, whole).astype(np.int64), is_empty
        )
    sizes = [len(years) for years in numbers["year"]]
    for name in TEXT_COLUMNS:
        columns[name] = pd.array([getattr(each, name) for each in blocks], dtype="str").repeat(
            sizes
        )
    return {name: pd.Series(columns[name], copy=False) for name in KEY_COLUMNS}


def divide(numerator: ArrayLike, denominator: ArrayLike) -> NDArray[np.float64]:
    """A ratio that is NaN, not zero, wherever the denominator is not positive."""
    top, bottom = np.asarray(numerator), np.asarray(denominator)
    result = np.full(np.broadcast(top, bottom).shape, np.nan)
    np.divide(top, bottom, out=result, where=bottom > 0)
    return result
