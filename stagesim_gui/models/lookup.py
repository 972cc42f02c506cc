"""Finds rows in one scenario's tidy results, many times faster than filtering the frame."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from stagesim_gui.language import tr
from stagesim_gui.models.display import Headline, When

Positions = NDArray[np.intp]
Labels = NDArray[np.object_]

_NO_ROWS: Positions = np.array([], dtype=np.intp)


class Lookup:
    """One scenario's results as arrays by column, with quick ways to find their rows."""

    def __init__(self, numbers: dict[str, NDArray[np.float64]], labels: dict[str, Labels]) -> None:
        self.numbers, self.labels = numbers, {name: labels[name] for name in ("sex", "group")}
        codes, names = pd.factorize(labels["outcome"])
        self._rows = {name: np.flatnonzero(codes == code) for code, name in enumerate(names)}
        self._answers: dict[tuple[object, ...], Positions] = {}

    @classmethod
    def of(cls, frame: pd.DataFrame) -> Lookup:
        """The lookup of a frame that holds one scenario."""
        return cls(*_columns(frame))

    @classmethod
    def by_scenario(cls, frame: pd.DataFrame) -> dict[str, Lookup]:
        """A lookup for each scenario of a frame, in its order.

        Positions count from a scenario's own first row.
        """
        # One at a time, since pandas holds Python's lock throughout, which would stall the window.
        codes, names = pd.factorize(frame["scenario"])
        return {str(name): cls.of(frame[codes == code]) for code, name in enumerate(names)}

    def rows(self, outcome: str, where: Mapping[str, str], *along: str) -> Positions:
        """The positions of an outcome's rows that match `where`, and that run along some columns.

        The columns in `along` must be filled. Those that are not named at all must be empty.
        """
        question = (outcome, *sorted(where.items()), *along)
        if question not in self._answers:
            self._answers[question] = self._find(outcome, where, along)
        return self._answers[question]

    def _find(self, outcome: str, where: Mapping[str, str], along: tuple[str, ...]) -> Positions:
        rows = self._rows.get(outcome, _NO_ROWS)
        for column in ("year", "age_from"):
            rows = rows[np.isnan(self.numbers[column][rows]) != (column in along)]
        for column, labels in self.labels.items():
            if column in along:
                rows = rows[labels[rows] != ""]
            else:
                rows = rows[labels[rows] == where.get(column, "")]
        return rows

    def value(self, outcome: str, year: float | None = None, **where: str) -> float:
        """An outcome's value in a year or, with none, for the whole run. NaN if it is undefined."""
        rows = self.rows(outcome, where, *([] if year is None else ["year"]))
        if year is not None:
            rows = rows[self.numbers["year"][rows] == year]
        return float(self.numbers["value"][rows[0]]) if len(rows) else np.nan

    def by_group(self, outcome: str, **where: str) -> dict[str, float]:
        """An outcome's value for the whole run, in each group for which it is defined."""
        rows = self.rows(outcome, where, "group")
        pairs = zip(self.labels["group"][rows], self.numbers["value"][rows].tolist(), strict=True)
        return {group: value for group, value in pairs if np.isfinite(value)}

    def row_of(self, headline: Headline) -> int | None:
        """The position of the row that a headline reads, or None if there is no such row."""
        ages = [] if headline.age_from is None else ["age_from"]
        whole, yearly = (
            self.rows(headline.outcome, headline.where, *ages, *along) for along in ([], ["year"])
        )
        if headline.year is not None:
            rows = yearly[self.numbers["year"][yearly] == headline.year]
        elif headline.when is When.LATEST:
            rows = np.concatenate([whole, yearly[::-1]])
        else:
            rows = {When.WHOLE_RUN: whole, When.FIRST_YEAR: yearly}.get(headline.when, yearly[::-1])
        if ages:
            rows = rows[self.numbers["age_from"][rows] == headline.age_from]
        return int(rows[0]) if len(rows) else None

    def describe(self, outcome: str) -> str:
        """A sentence on the years, ages, sexes and groups that an outcome has rows for."""
        rows, parts = self._rows.get(outcome, _NO_ROWS), []
        for name, column in (("year", "year"), ("age", "age_from")):
            if np.isfinite(values := self.numbers[column][rows]).any():
                low, high = np.nanmin(values), np.nanmax(values)
                parts.append(tr("{name} from {low:g} to {high:g}", name=name, low=low, high=high))
        for name, labels in self.labels.items():
            if any(labels[rows]):
                parts.append(
                    f"{name} " + ", ".join(v or "(none)" for v in dict.fromkeys(labels[rows]))
                )
        keys = tr("; ").join(parts) or tr("no keys")
        return tr("Its rows have: {keys}.", keys=keys) if len(rows) else tr("It has no rows.")


def _columns(frame: pd.DataFrame) -> tuple[dict[str, NDArray[np.float64]], dict[str, Labels]]:
    names = [n for n in ("year", "age_from", "age_to", "value", "low", "high") if n in frame]
    numbers = {name: frame[name].to_numpy(np.float64, na_value=np.nan) for name in names}
    return numbers, {n: frame[n].to_numpy(object, na_value="") for n in ("outcome", "sex", "group")}
