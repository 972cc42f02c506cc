"""The sets that come with a country, and the record of their check with a new seed.

The sets are laid out as in any project. Reading only a part of them here keeps the comparison of
all countries quick.
"""

import csv
import io
import json
from collections.abc import Sequence
from pathlib import Path
from statistics import fmean
from typing import Any

from stagesim_gui.files.csv_tables import FITTED_SETS_FILE
from stagesim_gui.models.protocol import Target
from stagesim_gui.project.digests import digest_of
from stagesim_gui.project.fitted_sets import HEADINGS, READING, SETTING
from stagesim_gui.system.resources import example_text, resources_folder
from stagesim_gui.tables.fields import YES


def sets_folder() -> Path:
    """The folder that has the countries' sets, in a folder for each model."""
    return resources_folder() / "countries" / "fitted"


def sets_path(source: str, code: str) -> Path:
    """Where a country's sets are kept, unless it is a worked example."""
    return sets_folder() / source.partition("/")[0] / f"{code}.csv"


def check_path(source: str, code: str) -> Path:
    """Where the record of their check is kept."""
    return sets_path(source, code).with_suffix(".json")


def read_text(source: str, code: str, is_example: bool) -> str | None:
    """The text of a country's sets, or None if it has none."""
    if is_example:
        return example_text(source, FITTED_SETS_FILE)
    path = sets_path(source, code)
    return path.read_text(encoding="utf-8") if path.is_file() else None


def read_check(source: str, code: str, sets_text: str | None) -> dict[str, Any] | None:
    """The record of the check of these very sets, or None if they have had none."""
    path = check_path(source, code)
    record = json.loads(path.read_text(encoding="utf-8")) if path.is_file() else None
    return record if record and record["sets_digest"] == digest_of(sets_text) else None


def says_it_fits(text: str) -> bool:
    """Whether these sets met every target, and are not only the nearest."""
    return f"\n{SETTING},fits,{YES}\n" in text


def distance(text: str, targets: Sequence[Target]) -> float:
    """How far the sets' readings are from the middles of the targets, in widths, on average."""
    readings = {
        row[1]: fmean(values)
        for row in csv.reader(io.StringIO(text[text.find(f"\n{READING},") + 1 :]))
        if row[0] == READING and (values := [float(x) for x in row[len(HEADINGS) :] if x])
    }
    gaps = [
        abs(readings[t.name] - (t.low + t.high) / 2) / (t.high - t.low)
        for t in targets
        if t.name in readings and t.high > t.low
    ]
    return fmean(gaps) if gaps else float("inf")
