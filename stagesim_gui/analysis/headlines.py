"""The few numbers that lead a run's results, in words."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import pandas as pd

from stagesim_gui.project.results import Results


@dataclass(frozen=True)
class HeadlineText:
    label: str
    value: str
    unit: str
    band: str
    """Empty if there is only one set."""


def select(table: pd.DataFrame, outcome: str, where: Mapping[str, str], free: str) -> pd.DataFrame:
    """An outcome's rows along the column `free`. Columns that are not named must be empty."""
    rows = table[table["outcome"] == outcome]
    for column in ("year", "sex", "age_from", "group"):
        if column in where:
            rows = rows[rows[column] == where[column]]
        else:
            rows = rows[rows[column].notna() == (column == free)]
    return rows


def rounded(value: float, unit: str = "") -> str:
    """Three significant digits, which is as many as a simulation can stand behind."""
    if not math.isfinite(value):
        return "undefined"
    value *= 100 if unit == "fraction" else 1
    decimals = 2 - math.floor(math.log10(abs(value))) if value else 0
    text = f"{round(value, min(decimals, 6)):,.{min(max(decimals, 0), 6)}f}"
    return f"{text}%" if unit == "fraction" else text


def duration(seconds: float) -> str:
    return f"{max(1, round(seconds))} s" if seconds < 100 else f"{round(seconds / 60)} min"


def headlines(results: Results) -> Iterator[HeadlineText]:
    for headline in results.project.model.headlines:
        rows = select(results.table, headline.outcome, headline.where, "year")
        for row in rows.head(1).to_dict("records"):
            value, low, high = (
                rounded(row[name], row["unit"]) for name in ("value", "low", "high")
            )
            yield HeadlineText(
                f"{headline.label}, {row['year']}",
                value,
                headline.unit_text,
                f"{low} to {high}" if results.record.sets > 1 else "",
            )


def fit_in_words(results: Results) -> str:
    fit = results.fit
    met = int(fit["value"].between(fit["low"], fit["high"]).sum())
    return f"The mean is in range for {met} of {len(fit)} targets." if len(fit) else ""
