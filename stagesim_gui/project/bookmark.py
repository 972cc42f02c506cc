"""Where the user left off in a project: the chosen scenario, the size of runs, and the question."""

import json
from dataclasses import asdict, dataclass, fields
from typing import Self

LARGEST_NUMBER = 2**31 - 1
"""The most that a box in the window can hold."""


@dataclass(frozen=True)
class Bookmark:
    """The window's choices, kept in the project file. They are not inputs. None means the usual."""

    scenario: str | None = None
    size: str | None = None
    """The English name of one of the model's sizes of run."""
    runs_all: bool | None = None
    sets: int | None = None
    seed: int | None = None
    budget: float | None = None
    counts_deaths: bool | None = None
    eliminate_by: int | None = None
    planning_years: int | None = None

    def as_json(self) -> str:
        return json.dumps(asdict(self), indent=2, ensure_ascii=False)

    @classmethod
    def from_json(cls, text: str) -> Self:
        """The choices that can be read. Damage loses only those, and never stops a file opening."""
        try:
            found = json.loads(text)
        except (ValueError, RecursionError):
            return cls()
        kept = {}
        for each in fields(cls):
            value = found.get(each.name) if isinstance(found, dict) else None
            is_too_large = isinstance(value, int) and abs(value) > LARGEST_NUMBER
            if isinstance(value, each.type) and not is_too_large:  # type: ignore[arg-type]
                kept[each.name] = value
        return cls(**kept)
