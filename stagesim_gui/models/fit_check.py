"""How a model that is fitted to one answer says whether that answer still holds, and how well."""

from dataclasses import dataclass
from enum import Enum, auto


class FitState(Enum):
    """How the fitted values in some tables stand to the rest of those tables."""

    NOT_FITTED = auto()
    OUT_OF_DATE = auto()
    POOR = auto()
    GOOD = auto()


@dataclass(frozen=True)
class FitCheck:
    """The state of a fit, and sentences on how near it comes to the data."""

    state: FitState
    words: str = ""
