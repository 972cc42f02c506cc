"""What to draw beside a table: curves, a heat map, bars or a pyramid, as its shape suggests."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.charts.lines import OPEN_BAND_YEARS
from stagesim_gui.charts.pyramid import Pyramid, pyramid_of
from stagesim_gui.language import tr
from stagesim_gui.results.labels import in_words
from stagesim_gui.tables import fields
from stagesim_gui.tables.ages import OLDEST_AGE, AgeBand
from stagesim_gui.tables.fields import Field, Kind, Value
from stagesim_gui.tables.grid import heading
from stagesim_gui.tables.schema import PRIOR_HIGH, PRIOR_LOW, VALUE
from stagesim_gui.tables.table import Row, Table

Item = TypeVar("Item")

MOST_CURVES, MOST_BARS = 6, 6
_MOST_TIMES = 50
"""A bar that is so much longer than the current one would flatten it."""
_FRACTIONS = ("share", "probability")
"""Units that can go on one axis."""


@dataclass(frozen=True)
class Curves:
    """A table drawn as lines along its ages, years or other numbers."""

    x_label: str
    unit: str
    points: dict[str, Floats]
    """By label, a row of x and a row of y."""


@dataclass(frozen=True)
class HeatMap:
    """A table drawn as a grid of shaded cells."""

    x_label: str
    y_label: str
    unit: str
    columns: list[str]
    rows: list[str]
    values: Floats


@dataclass(frozen=True)
class Bars:
    """A table drawn as a bar for each row, with any prior ranges. Both are by label."""

    unit: str
    values: dict[str, float]
    priors: dict[str, tuple[float, float]]


Preview = Curves | HeatMap | Bars | Pyramid


def picture_of(table: Table, row: int, column: str) -> Preview | None:
    """What to draw for a table when this cell is current, or None if nothing suits.

    It shows the values that have the cell's unit, and only those near it if there are too many.
    """
    spec = table.spec
    numbers = [each for each in spec.columns if each.is_numeric]
    is_a_form = spec.keys[0].kind is Kind.TEXT and any(each.choices for each in spec.columns)
    if not table.rows or not numbers or (is_a_form and len(spec.keys) == 1):  # A programme.
        return None
    current = table.rows[min(max(row, 0), len(table.rows) - 1)]
    if spec.parameters:
        return _parameter_bars(table, current)
    if pyramid := pyramid_of(table, current):
        return pyramid
    chosen = next((each for each in numbers if each.name == column), numbers[0])
    alike = [each for each in numbers if each.unit == chosen.unit]
    ordered = [key for key in spec.keys if key.is_numeric or key.kind is Kind.AGES]
    if len(spec.keys) == 1 and len(alike) > (MOST_CURVES if ordered else 2):
        return _map_of_columns(table, alike)
    if len(spec.keys) == 2 and (len(ordered) == 2 or (spec.rows and not ordered)):
        return _map_of_keys(table, chosen)
    if ordered:
        axis = max(reversed(ordered), key=lambda key: len({row.cells[key.name] for row in table}))
        return _curves(table, current, axis, alike if len(spec.keys) == 1 else [chosen])
    return _bars(table, table.rows, current, chosen.name, _unit(chosen))


def _unit(field: Field) -> str:
    return heading(replace(field, label=tr(field.label), unit=tr(field.unit)))


def _around(items: Sequence[Item], current: Item, most: int) -> Sequence[Item]:
    """At most `most` items in a row, with the current one among them."""
    start = items.index(current) // most * most if current in items else 0
    return items[max(0, min(start, len(items) - most)) :][:most]


def _parameter_bars(table: Table, current: Row) -> Bars | None:
    unit_of = {row.key: table.spec.field(row.key, VALUE).unit for row in table}
    # A calendar year has no length for a bar to show.
    rows = [row for row in table if np.isfinite(row.number()) and unit_of[row.key] != "year"]
    if not rows:
        return None

    def height(row: Row) -> float:
        return max(abs(row.number()), row.number(PRIOR_HIGH) if table.spec.has_priors else 0)

    def beside(chosen: Row) -> list[Row]:
        unit = unit_of[chosen.key]
        units = _FRACTIONS if unit in _FRACTIONS else (unit,)
        alike = (row for row in rows if unit_of[row.key] in units)
        return [row for row in alike if height(row) <= (_MOST_TIMES * height(chosen) or np.inf)]

    shown = beside(current) if current in rows else []
    if len(shown) < 2 and not (shown and table.spec.has_priors and current.cells[PRIOR_HIGH]):
        shown = max(map(beside, rows), key=len)  # A bar on its own says nothing.
    named = " / ".join(dict.fromkeys(tr(unit_of[row.key]) for row in shown))
    bars = _bars(table, shown, current, VALUE, named)
    return bars if bars and (len(bars.values) > 1 or bars.priors) else None


def _bars(table: Table, rows: Sequence[Row], current: Row, column: str, unit: str) -> Bars | None:
    known = [row for row in rows if np.isfinite(row.number(column))]
    shown = {in_words(table.spec.row_label(r.key)): r for r in _around(known, current, MOST_BARS)}
    priors = {
        label: (row.number(PRIOR_LOW), row.number(PRIOR_HIGH))
        for label, row in shown.items()
        if table.spec.has_priors and row.number(PRIOR_LOW) < row.number(PRIOR_HIGH)
    }
    values = {label: row.number(column) for label, row in shown.items()}
    return Bars(unit, values, priors) if values else None


def _place(value: Value) -> float:
    if isinstance(value, AgeBand):
        end = value.first + OPEN_BAND_YEARS if value.last == OLDEST_AGE else value.last + 1
        return (value.first + end) / 2
    return value if isinstance(value, float) else np.nan


def _curves(table: Table, current: Row, axis: Field, columns: list[Field]) -> Curves | None:
    def group_of(row: Row) -> str:
        return ", ".join(
            fields.shown(row.cells[key.name], key) for key in table.spec.keys if key is not axis
        )

    groups: dict[str, list[Row]] = {}
    for row in table:
        groups.setdefault(group_of(row), []).append(row)
    points = {}
    for group in _around(list(groups), group_of(current), MOST_CURVES):
        for column in columns:
            pairs = np.array(
                [(_place(r.cells[axis.name]), r.number(column.name)) for r in groups[group]]
            )
            if len(pairs := pairs[np.isfinite(pairs).all(axis=1)]):
                points[in_words(group) or tr(column.label)] = pairs[pairs[:, 0].argsort()].T
    unit = _unit(columns[0]) if len(columns) == 1 else tr(columns[0].unit)
    return Curves(tr(axis.label), unit, points) if points else None


def _map_of_columns(table: Table, columns: list[Field]) -> HeatMap:
    values = np.column_stack([table.numbers(column.name) for column in columns])
    rows = [in_words(table.spec.row_label(row.key)) for row in table]
    labels = [tr(column.label) for column in columns]
    return HeatMap("", tr(table.spec.keys[0].label), tr(columns[0].unit), labels, rows, values)


def _map_of_keys(table: Table, column: Field) -> HeatMap:
    down, across = (
        {value: index for index, value in enumerate(sorted(dict.fromkeys(parts), key=_rank))}
        for parts in zip(*(row.key for row in table), strict=True)
    )
    values = np.full((len(down), len(across)), np.nan)
    for row in table:
        values[down[row.key[0]], across[row.key[1]]] = row.number(column.name)
    first, second = table.spec.keys
    columns = [in_words(fields.shown(value, second)) for value in across]
    rows = [in_words(fields.shown(value, first)) for value in down]
    return HeatMap(tr(second.label), tr(first.label), _unit(column), columns, rows, values)


def _rank(value: Value) -> float:
    """Where a key goes along an axis. Choices all get 0, and so keep the table's order."""
    return float(np.nan_to_num(_place(value)))
