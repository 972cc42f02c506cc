"""Age bands, in whole years with both ends included."""

import re
from typing import NamedTuple, Self

OLDEST_AGE = 120
"""The upper end of an open band such as "85 and over"."""

_BAND = re.compile(r"(\d{1,3})(?:\s*(?:to|[-\u2013\u2014])\s*(\d{1,3})|\s*(\+|and over))?")


class AgeBand(NamedTuple):
    first: int
    last: int

    @classmethod
    def parse(cls, text: str) -> Self | None:
        match = _BAND.fullmatch(text.strip().lower())
        if match is None:
            return None
        first = int(match[1])
        last = OLDEST_AGE if match[3] else int(match[2] or first)
        return cls(first, last) if first <= last <= OLDEST_AGE else None

    @property
    def years(self) -> slice:
        """Selects this band from an array indexed by single year of age."""
        return slice(self.first, self.last + 1)

    def overlaps(self, other: "AgeBand") -> bool:
        return self.first <= other.last and other.first <= self.last

    def __str__(self) -> str:
        # Spreadsheets turn "10-14" into a date, but leave "10 to 14" alone.
        if self.last == OLDEST_AGE:
            return f"{self.first} and over"
        return f"{self.first} to {self.last}"


def five_year_bands(first: int, open_from: int) -> tuple[AgeBand, ...]:
    closed = (AgeBand(age, age + 4) for age in range(first, open_from, 5))
    return (*closed, AgeBand(open_from, OLDEST_AGE))
