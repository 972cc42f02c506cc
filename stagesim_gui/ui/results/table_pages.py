"""The pages of a run's results that are tables."""

import math
from collections.abc import Hashable, Mapping
from typing import Any

import pandas as pd
from PySide6.QtGui import QColor

from stagesim_gui.analysis.headlines import difference_text, from_to, range_text, rounded
from stagesim_gui.charts.content import Selection
from stagesim_gui.language import tr
from stagesim_gui.results.labels import measure_text, target_text, verdict_on
from stagesim_gui.results.results import Results
from stagesim_gui.ui.widgets.table_page import TablePage

_MISSED, _CHOSEN = QColor(220, 50, 30, 50), QColor(170, 70, 190, 40)


class FitPage(TablePage):
    """The table of each target's range beside the model's value, with misses in red."""

    def __init__(self) -> None:
        headings = (
            tr("Target"),
            tr("Low"),
            tr("High"),
            tr("Model"),
            tr("Mean is"),
            tr("Sets in range"),
            tr("Basis"),
        )
        super().__init__(tr("Fit to targets"), headings, range(1, 4))

    @staticmethod
    def rows_of(results: Results) -> pd.DataFrame:
        """The rows that the page would show. With none, it is hidden."""
        return results.fit

    def display(self, shown: Selection) -> None:
        project = shown.results.project
        basis_of = {t.name: tr(t.basis) for t in project.model.targets(project.tables)}
        rows = []
        for row in shown.results.fit.to_dict("records"):
            verdict = verdict_on(row["low"], row["value"], row["high"])
            is_met = row["low"] <= row["value"] <= row["high"]
            numbers = [rounded(row[name]) for name in ("low", "high", "value")]
            sets = tr("{count} of {total}", count=row["sets_in_range"], total=row["sets"])
            texts = [
                target_text(project.model, row["target"]),
                *numbers,
                verdict,
                sets,
                basis_of.get(row["target"], ""),
            ]
            rows.append((texts, None if is_met else _MISSED))
        self.fill(rows)


class DifferencesPage(TablePage):
    """The table of each key figure in each scenario, and its difference from the reference."""

    def __init__(self) -> None:
        headings = (
            tr("Measure"),
            tr("Scenario"),
            tr("Value"),
            tr("Difference"),
            tr("Range over sets"),
        )
        super().__init__(tr("Differences from the reference"), headings, range(2, 4))

    @staticmethod
    def rows_of(results: Results) -> pd.DataFrame:
        """The rows that the page would show. With none, it is hidden."""
        return results.differences

    def display(self, shown: Selection) -> None:
        title_of = shown.results.project.title_of
        self.fill(
            [
                (
                    _difference_texts(row, title_of(row["scenario"])),
                    _CHOSEN if row["scenario"] == shown.chosen else None,
                )
                for row in shown.results.differences.to_dict("records")
            ]
        )
        self.setColumnHidden(self.columnCount() - 1, shown.results.record.sets == 1)


def _difference_texts(row: Mapping[Hashable, Any], title: str) -> list[str]:
    unit, value = row["unit"], rounded(row["value"], row["unit"])
    if row["scenario"] == row["reference"]:
        band = range_text(row["low"], row["high"], unit)
        return [measure_text(row["measure"]), title, value, tr("reference"), band]
    low, high = (difference_text(row[name], unit) for name in ("difference_low", "difference_high"))
    band = from_to(low, high) if row["difference_low"] < row["difference_high"] else ""
    difference = "" if math.isnan(row["difference"]) else difference_text(row["difference"], unit)
    return ["", title, value, difference, band]
