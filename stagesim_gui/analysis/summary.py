"""Means and bands over sets, and how the sets compare with the targets."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from stagesim_gui.models.protocol import SetResult
from stagesim_gui.models.tidy import divide
from stagesim_gui.project.project import Project
from stagesim_gui.project.results import FIT_COLUMNS, RESULT_COLUMNS, Results, RunRecord

BAND = (0.1, 0.9)


def summarise(project: Project, sets: list[SetResult], record: RunRecord) -> Results:
    values = np.stack([result.outcomes["value"].to_numpy() for result in sets])
    low, high = (_quantile(values, share) for share in BAND)
    table = sets[0].outcomes.assign(value=_mean(values), low=low, high=high)
    table["scenario"] = project.model.reference_scenario
    table["unit"] = table["outcome"].map({o.name: o.unit for o in project.model.outcomes})
    # A value that no set could define, such as prevalence in an age band with nobody in it.
    table = table.dropna(subset="value").reset_index(drop=True)
    return Results(table[RESULT_COLUMNS], _fit(project, sets), record, project)


def noise_of(sets: list[SetResult]) -> float | None:
    gauge = np.array([result.noise_gauge for result in sets])
    if len(gauge) < 2 or not gauge.mean() > 0:
        return None
    return round(float(gauge.std(ddof=1) / gauge.mean() / np.sqrt(len(gauge))), 6)


def _mean(values: NDArray[np.float64]) -> NDArray[np.float64]:
    return divide(np.nansum(values, axis=0), np.isfinite(values).sum(axis=0))


def _quantile(values: NDArray[np.float64], share: float) -> NDArray[np.float64]:
    """As `np.nanquantile`, which takes seconds on a table this long."""
    counts = np.isfinite(values).sum(axis=0)
    ordered = np.sort(values, axis=0)  # NaN comes last.
    result = np.full(values.shape[1], np.nan)
    for count in np.unique(counts[counts > 0]):
        result[counts == count] = np.quantile(ordered[:count, counts == count], share, axis=0)
    return result


def _fit(project: Project, sets: list[SetResult]) -> pd.DataFrame:
    rows = []
    for target in project.model.targets(project.tables):
        values = np.array([result.target_values[target.name] for result in sets])
        in_range = int(((target.low <= values) & (values <= target.high)).sum())
        rows.append(
            (target.name, target.low, target.high, float(_mean(values)), in_range, len(sets))
        )
    return pd.DataFrame(rows, columns=FIT_COLUMNS)
