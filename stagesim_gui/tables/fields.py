"""What one cell may hold, and the one reader of typed, pasted and imported values."""

import datetime
import math
import re
import unicodedata
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property, lru_cache

from stagesim_gui.language import localised, span, tr
from stagesim_gui.tables.ages import OLDEST_AGE, AgeBand, bands_behind_date
from stagesim_gui.tables.numbers import (
    AmbiguousError,
    CommaDecimal,
    PointDecimal,
    is_one_group,
    is_plain_number,
    read_number,
)

Value = float | str | AgeBand | None

SIGNIFICANT_DIGITS = 12
"""Spreadsheets round at 15 digits, so values held to 12 survive any round trip."""

LONGEST_TEXT = 2000
PERCENT_UNITS = ("probability", "share", "per year", "ratio")
COUNT_UNIT = "people"
CALENDAR_YEARS = (1900, 2300)
YES, NO = "yes", "no"

_WHOLE_WITH_DECIMALS = re.compile(r"^(\d)[.,]0+$", re.ASCII)
_WORD = re.compile(r"[^\W\d]{2,}")
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u2060\ufeff]")
_UNPRINTABLE = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


class Kind(Enum):
    """The kind of value that a cell holds."""

    NUMBER = "number"
    WHOLE = "whole number"
    CHOICE = "choice"
    AGES = "age band"
    TEXT = "text"
    ANY = "number or text"
    """A value that is meant for another field, which will judge it."""


class CellError(ValueError):
    """A value that its cell cannot hold. The message says what was expected."""


@dataclass(frozen=True)
class Unreadable:
    """Stands for a cell whose content a file reader could not get."""

    description: str


@dataclass(frozen=True)
class Field:
    """A column or a single-valued parameter. Bounds include their ends, unless stated."""

    name: str
    label: str
    unit: str = ""
    help: str = ""
    minimum: float = 0.0
    maximum: float = math.inf
    kind: Kind = Kind.NUMBER
    choices: tuple[str, ...] = ()
    optional: bool = False
    excludes_minimum: bool = False
    spellings: tuple[tuple[str, str], ...] = ()
    """Other ways to write a choice, each with the choice that it means."""
    is_internal: bool = False
    """Whether StageSim keeps the column for itself. It is no input, and a file may lack it."""

    @property
    def is_numeric(self) -> bool:
        return self.kind in (Kind.NUMBER, Kind.WHOLE)

    @cached_property
    def or_empty(self) -> "Field":
        """The same field, but with an empty cell allowed."""
        return replace(self, optional=True)

    @property
    def must_be_empty(self) -> bool:
        """Whether no value is allowed, as in the prior range of a choice."""
        return self.kind is Kind.CHOICE and not self.choices

    @property
    def expected(self) -> str:
        """What the cell may hold, in words that complete the sentence "expected ..."."""
        if self.must_be_empty:
            return tr("an empty cell")
        if self.kind is Kind.CHOICE:
            # Files hold the English.
            both = (c if tr(c) == c else f"{tr(c)} ({c})" for c in self.choices)
            return tr("one of: {choices}", choices=", ".join(both))
        if self.kind is Kind.AGES:
            return tr("an age band such as '20 to 24' or '85 and over'")
        if self.kind is Kind.ANY:
            return tr("a number or some text")
        if self.kind is Kind.TEXT:
            return tr("some text (at most {count} characters)", count=LONGEST_TEXT)
        if self.unit == "probability":
            return tr("a probability {bounds}", bounds=self._bounds)
        bounds = f"{self._bounds} ({tr(self.unit)})" if self.unit else self._bounds
        return (
            tr("a whole number {bounds}", bounds=bounds)
            if self.kind is Kind.WHOLE
            else tr("a number {bounds}", bounds=bounds)
        )

    @property
    def _bounds(self) -> str:
        low, high, is_open = shown(self.minimum), shown(self.maximum), math.isinf(self.maximum)
        if self.maximum >= 1e6 and not is_open:
            high = localised(f"{self.maximum:,.0f}")
        if self.excludes_minimum:
            return (
                tr("above {low}", low=low)
                if is_open
                else tr("above {low} and up to {high}", low=low, high=high)
            )
        return (
            tr("of {low} or more", low=low)
            if is_open
            else tr("from {low} to {high}", low=low, high=high)
        )

    def parse(self, raw: object) -> Value:
        """The value that `raw` stands for. Raises CellError unless this field may hold it."""
        if isinstance(raw, str):
            cleaned = " ".join(_UNPRINTABLE.sub(" ", _INVISIBLE.sub("", raw)).split())
            raw = (type(raw) if isinstance(raw, CommaDecimal | PointDecimal) else str)(
                cleaned
            ) or None
        if raw is None and self.optional:
            return None
        value = None if raw is None or isinstance(raw, Unreadable) else self._read(raw)
        if value is None:
            raise CellError(
                tr(
                    "expected {expected}, but found {found}",
                    expected=self.expected,
                    found=_describe(raw),
                )
            )
        return value

    def _read(self, raw: object) -> Value:
        if self.is_numeric:
            return self._read_number(raw)
        if self.kind is Kind.AGES and len(bands := bands_behind_date(raw)) == 1:
            return bands.pop()
        if not isinstance(raw, str | int | float | AgeBand):
            return None
        text = as_text(raw)
        if self.kind is Kind.AGES:
            return AgeBand.parse(text)
        if self.kind is Kind.CHOICE:
            return self._read_choice(text)
        if self.kind is Kind.ANY and is_plain_number(text) and "," not in text:
            return float(text) if as_text(float(text)) == text else text[:LONGEST_TEXT]
        if self.kind is Kind.ANY and type(raw) is CommaDecimal and "," in text:
            return self._read(text.replace(",", "."))  # The field that it is for cannot know that.
        return text if len(text) <= LONGEST_TEXT else None

    def _read_choice(self, text: str) -> str | None:
        wanted = simplified(_WHOLE_WITH_DECIMALS.sub(r"\1", text))
        known = (*((choice, choice) for choice in self.choices), *self.spellings)
        return next((choice for way, choice in known if simplified(way) == wanted), None)

    def _read_number(self, raw: object) -> float | None:
        number = _as_number(raw, self.unit)
        if number is None or not math.isfinite(number):
            return None
        number = float(f"{number:.{SIGNIFICANT_DIGITS}g}") + 0.0  # + 0.0 turns -0.0 into 0.0
        if self.kind is Kind.WHOLE and not number.is_integer():
            return None
        if self.unit == COUNT_UNIT and is_one_group(text := as_text(number)):
            # An English spreadsheet makes this of a French 1.234, and text could not hold it.
            raise CellError(
                tr(
                    "{text} people could be {whole}: give a whole number",
                    text=text,
                    whole=text.replace(".", ""),
                )
            )
        if self.excludes_minimum and number == self.minimum:
            return None
        return number if self.minimum <= number <= self.maximum else None


def _as_number(raw: object, unit: str) -> float | None:
    if isinstance(raw, float):
        return raw
    text, divisor = str(raw), 1
    if unit in PERCENT_UNITS and text.endswith("%"):
        text, divisor = text[:-1].strip(), 100
    try:
        # No share is over a thousand per cent.
        origin = CommaDecimal if divisor > 1 and "," in text else type(raw)
        number = read_number(text, is_count=unit == COUNT_UNIT, origin=origin)
    except AmbiguousError as error:
        raise CellError(
            tr("'{raw}' {error}: write it so that it can only be one", raw=raw, error=error)
        ) from None
    return None if number is None else number / divisor


def _describe(raw: object) -> str:
    if raw is None:
        return tr("an empty cell")
    if isinstance(raw, Unreadable):
        return tr(raw.description)
    if isinstance(raw, datetime.date | datetime.time | datetime.timedelta):
        return tr("a date or time ({raw})", raw=raw)
    if isinstance(raw, str):
        return f"'{raw}'" if len(raw) <= 60 else f"'{raw[:60]}...'"
    return as_text(raw)


def as_text(value: object) -> str:
    """A value as it is stored in text files."""
    if isinstance(value, float):
        return f"{value:.{SIGNIFICANT_DIGITS}g}"
    return "" if value is None else str(value)


def shown(value: object, field: Field | None = None) -> str:
    """A value in the user's language. Text is translated only if it is one of a field's choices."""
    if isinstance(value, float):
        return localised(as_text(value))
    if isinstance(value, AgeBand):
        if value.last == OLDEST_AGE:
            return tr("{age} and over", age=value.first)
        return span(str(value.first), str(value.last))
    return tr(as_text(value)) if field is not None and value in field.choices else as_text(value)


def simplified(label: object) -> str:
    """A label without the differences that carry no meaning: case, spacing and underscores."""
    return _simplified(as_text(label))


@lru_cache(maxsize=4096)
def _simplified(text: str) -> str:
    text = unicodedata.normalize("NFKC", _INVISIBLE.sub("", text)).replace("\u2019", "'")
    return " ".join(text.replace("_", " ").split()).casefold()


def is_prose(cell: object) -> bool:
    """Whether a cell holds several words, and does not start like a number."""
    return isinstance(cell, str) and not cell.strip()[:1].isdigit() and len(_WORD.findall(cell)) > 1


def probability(name: str, label: str, help: str = "", *, optional: bool = False) -> Field:
    """A field for a chance, from 0 to 1."""
    return Field(name, label, "probability", help, maximum=1, optional=optional)


def share(name: str, label: str, help: str = "", *, optional: bool = False) -> Field:
    """A field for a part of a whole, from 0 to 1."""
    return Field(name, label, "share", help, maximum=1, optional=optional)


def rate(name: str, label: str, help: str = "", *, maximum: float = 50) -> Field:
    """A field for events per person and year."""
    return Field(name, label, "per year", help, maximum=maximum)


def ratio(name: str, label: str, help: str = "", *, maximum: float = 20) -> Field:
    """A field for a multiplier."""
    return Field(name, label, "ratio", help, maximum=maximum)


def whole(name: str, label: str, unit: str, bounds: tuple[int, int], help: str = "") -> Field:
    """A field for a whole number within `bounds`, which are included."""
    return Field(name, label, unit, help, *bounds, kind=Kind.WHOLE)


def positive(name: str, label: str, unit: str, help: str = "", *, maximum: float) -> Field:
    """A field for a number above 0."""
    return Field(name, label, unit, help, maximum=maximum, excludes_minimum=True)


def choice(name: str, label: str, choices: tuple[str, ...], help: str = "") -> Field:
    """A field for one of a few words."""
    return Field(name, label, help=help, kind=Kind.CHOICE, choices=choices)


def spelled(field: Field, **ways: str) -> Field:
    """A choice that also takes other spellings. Each keyword is a choice; commas part its ways."""
    pairs = ((way.strip(), meant) for meant, text in ways.items() for way in text.split(","))
    return replace(field, spellings=(*field.spellings, *pairs))


def yes_or_no(name: str, label: str, help: str = "", *, optional: bool = False) -> Field:
    """A field for yes or no, which also reads 1, true, oui and the like."""
    field = replace(choice(name, label, (NO, YES), help), optional=optional)
    return spelled(field, no="0, n, false, non, faux", yes="1, y, true, oui, vrai")


def sex(*more_choices: str) -> Field:
    """A choice of sex, in English or French. `more_choices` may add "both"."""
    field = choice("sex", "Sex", ("female", "male", *more_choices))
    if "both" in more_choices:
        field = spelled(
            field,
            both="both sexes, all, all sexes, total, persons, btsx, mf, men and women, women and "
            "men, male and female, les deux, deux sexes, les deux sexes, ensemble, tous, hommes et "
            "femmes, femmes et hommes",
        )
    return spelled(
        field,
        female="f, females, woman, women, w, femme, femmes, féminin, feminin",
        male="m, males, man, men, homme, hommes, masculin",
    )


def age_band(name: str = "ages", label: str = "Ages", *, optional: bool = False) -> Field:
    """A field for a band of ages."""
    return Field(name, label, kind=Kind.AGES, optional=optional)


def text(name: str, label: str, help: str = "", *, optional: bool = False) -> Field:
    """A field for free text."""
    return Field(name, label, help=help, kind=Kind.TEXT, optional=optional)
