"""Means and bands over sets, differences between scenarios, and the fit to targets."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from stagesim_gui.analysis.headlines import dated_label
from stagesim_gui.models.lookup import Lookup
from stagesim_gui.models.protocol import Model, SetResult
from stagesim_gui.models.tidy import divide
from stagesim_gui.project.project import Project
from stagesim_gui.project.results import (
    DIFFERENCE_COLUMNS,
    FIT_COLUMNS,
    RESULT_COLUMNS,
    Results,
    RunRecord,
)

Floats = NDArray[np.float64]


def summarise(
    project: Project, scenarios: Mapping[str, Sequence[SetResult]], record: RunRecord
) -> Results:
    """`scenarios` has the sets of each, the reference first."""
    model = project.model
    labels = {name: sets[0].outcomes for name, sets in scenarios.items()}
    values = {
        name: np.stack([result.outcomes["value"].to_numpy() for result in sets])
        for name, sets in scenarios.items()
    }
    table = pd.concat(labels.values(), ignore_index=True)
    table["value"], table["low"], table["high"] = _statistics(np.hstack([*values.values()]), model)
    table["scenario"] = pd.array([*labels], dtype="str").repeat([*map(len, labels.values())])
    table["unit"] = table["outcome"].map({o.name: o.unit for o in model.outcomes})
    differences = pd.DataFrame(_differences(model, table, values), columns=DIFFERENCE_COLUMNS)
    # A value that no set could define, such as prevalence in an age band with nobody in it.
    table = table.dropna(subset="value").reset_index(drop=True)
    fit = _fit(project, next(iter(scenarios.values())))
    return Results(table[RESULT_COLUMNS], fit, differences, record, project)


def _differences(
    model: Model, table: pd.DataFrame, values: Mapping[str, Floats]
) -> Iterator[tuple[object, ...]]:
    """Taken set by set, since the scenarios of a set share their random numbers."""
    if len(values) < 2:
        return
    lookups, reference = Lookup.by_scenario(table), next(iter(values))
    for figure in model.key_figures:
        rows = {name: lookup.row_of(figure) for name, lookup in lookups.items()}
        if (first := rows[reference]) is None:
            continue
        label = dated_label(model, figure, lookups[reference].numbers["year"][first])
        found = {name: values[name][:, row] for name, row in rows.items() if row is not None}
        own = np.column_stack([*found.values()])
        columns = (*_statistics(own, model), *_statistics(own - own[:, :1], model))
        for name, *numbers in zip(found, *columns, strict=True):
            yield label, name, reference, *numbers, model.outcome(figure.outcome).unit


def _statistics(values: Floats, model: Model) -> tuple[Floats, Floats, Floats]:
    if len(values) == 1:
        return values[0], values[0], values[0]
    low, high = (_quantile(values, share) for share in model.sizing.band)
    return _mean(values), low, high


def noise_of(sets: Sequence[SetResult]) -> float | None:
    gauge = np.array([result.noise_gauge for result in sets])
    if len(gauge) < 2 or not gauge.mean() > 0:
        return None
    return round(float(gauge.std(ddof=1) / gauge.mean() / np.sqrt(len(gauge))), 6)


def _mean(values: Floats) -> Floats:
    """Where all sets agree it is their value, with no rounding error."""
    mean = divide(np.nansum(values, axis=0), np.isfinite(values).sum(axis=0))
    return np.where((values == values[0]).all(axis=0), values[0], mean)


def _quantile(values: Floats, share: float) -> Floats:
    """As `np.nanquantile`, which takes seconds on a table this long."""
    counts = np.isfinite(values).sum(axis=0)
    ordered = np.sort(values, axis=0)  # NaN comes last.
    result = np.full(values.shape[1], np.nan)
    for count in np.unique(counts[counts > 0]):
        result[counts == count] = np.quantile(ordered[:count, counts == count], share, axis=0)
    return result


def _fit(project: Project, sets: Sequence[SetResult]) -> pd.DataFrame:
    rows = []
    for target in project.model.targets(project.tables):
        values = np.array([result.target_values[target.name] for result in sets])
        in_range = int(((target.low <= values) & (values <= target.high)).sum())
        rows.append(
            (target.name, target.low, target.high, float(_mean(values)), in_range, len(sets))
        )
    return pd.DataFrame(rows, columns=FIT_COLUMNS)
