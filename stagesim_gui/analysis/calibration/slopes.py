"""What was learnt once of how a model's targets respond to its values, and its file.

A search takes it as a first guess, which its own runs correct. `docs/make_slopes.py` makes it.
"""

import csv
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from stagesim_gui.system.resources import resources_folder

VALUE, BEND = "value", "bend"
_NUMBER = re.compile(r"\d+")


@dataclass(frozen=True)
class Slopes:
    """A model's slopes by target and value, and its values' bends. The default knows nothing."""

    by_target: Mapping[str, Mapping[str, float]] = field(default_factory=dict)
    """The change in a target's logarithm for a change of 1 in a value's."""
    bends: Mapping[str, float] = field(default_factory=dict)
    """How fast straight lines go wrong as a value's logarithm changes, as near a threshold."""

    def of(self, target: str) -> Mapping[str, float]:
        """A target's slopes or, failing that, those of the same measure at the nearest ages."""
        alike = [name for name in self.by_target if _NUMBER.split(name) == _NUMBER.split(target)]

        def gap(name: str) -> float:
            ours, theirs = (np.array(_NUMBER.findall(each), float) for each in (target, name))
            return float(abs(ours - theirs).sum())

        return self.by_target[min(alike, key=gap)] if alike else {}

    def rows(self) -> list[list[str]]:
        """The rows of the file: one for each value, with a column for each target."""
        columns = {BEND: self.bends, **self.by_target}
        rows = (
            [name, *(f"{round(c[name], 3) + 0:g}" if name in c else "" for c in columns.values())]
            for name in self.bends
        )
        return [[VALUE, *columns], *rows]


def slopes_file(model: str) -> Path:
    return resources_folder() / "slopes" / f"{model}.csv"


def read_slopes(model: str) -> Slopes:
    """The slopes that come with the model of this name, which need not have any."""
    if not (path := slopes_file(model)).exists():
        return Slopes()
    header, *rows = csv.reader(path.read_text(encoding="utf-8").splitlines())
    columns = {
        name: {row[0]: float(row[index]) for row in rows if row[index]}
        for index, name in enumerate(header[1:], 1)
    }
    bends = columns.pop(BEND)
    return Slopes(columns, bends)
