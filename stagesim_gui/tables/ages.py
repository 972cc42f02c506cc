"""Age bands, in whole years with both ends included."""

import datetime
import re
from typing import NamedTuple, Self

OLDEST_AGE = 120
"""The upper end of an open band such as "85 and over"."""

_FILLER = re.compile(
    r"\b(?:aged?|ages|âges?|de|from)\b|(?<![a-z])(?:years?(?: old)?|yrs?|ans?|y)\b\.?"
)
_AGE = r"([0-9]{1,3})"
_CLOSED = re.compile(rf"{_AGE}(?: ?(?:to|à|a|_|\.\.|[-\u2010-\u2015\u2212]) ?{_AGE})?")
_OPEN = re.compile(
    rf"{_AGE} ?(?:\+|plus|(?:and|or|&) (?:over|older|above|up|more)|(?:et|ou) (?:plus|\+))"
    rf"|(?:>=|\u2265) ?{_AGE}"
)
_UNDER = re.compile(rf"(?:<|under|moins) ?{_AGE}")
_MONTHS = (
    *("jan", "feb|f[ée]v", "mar", "apr|avr", "ma[yi]", "jun|juin", "jul|juil", "aug|ao[uû]"),
    *("sep", "oct", "nov", "d[ée]c"),
)
_AS_DATE = [
    re.compile(
        rf"(?:{month})[a-zéû]*\.?[- ]([0-9]{{1,2}})|([0-9]{{1,2}})[- ](?:{month})[a-zéû]*\.?"
    )
    for month in _MONTHS
]


class AgeBand(NamedTuple):
    first: int
    last: int

    @classmethod
    def parse(cls, text: str) -> Self | None:
        text = " ".join(_FILLER.sub(" ", text.lower()).split())
        if match := _CLOSED.fullmatch(text):
            first, last = int(match[1]), int(match[2] or match[1])
        elif match := _OPEN.fullmatch(text):
            first, last = int(match[1] or match[2]), OLDEST_AGE
        elif match := _UNDER.fullmatch(text):
            first, last = 0, int(match[1]) - 1
        else:
            return None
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


def bands_behind_date(raw: object) -> set[AgeBand]:
    """What may have been typed, if a spreadsheet has made a date of it.

    By its settings it reads 5-9 as a day and a month in either order, and 10-14 as a month with a
    day or a year. In a CSV file those are written like 14-Oct and Oct-14.
    """
    if isinstance(raw, datetime.date):
        pairs = [sorted((raw.month, raw.day)), *[[raw.month, raw.year % 100]] * (raw.day == 1)]
    else:
        matches = (pattern.fullmatch(str(raw).strip().lower()) for pattern in _AS_DATE)
        pairs = [sorted((n, int(m[1] or m[2]))) for n, m in enumerate(matches, 1) if m]
    return {AgeBand(*pair) for pair in pairs if 0 < pair[0] <= pair[1]}


def five_year_bands(first: int, open_from: int) -> tuple[AgeBand, ...]:
    closed = (AgeBand(age, age + 4) for age in range(first, open_from, 5))
    return (*closed, AgeBand(open_from, OLDEST_AGE))
