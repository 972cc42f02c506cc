"""Reads what is typed or pasted in the window, whose numbers and choices may be in French."""

from collections.abc import Iterable
from typing import cast

from PySide6.QtCore import QLocale

from stagesim_gui.language import tr
from stagesim_gui.results.labels import in_words
from stagesim_gui.tables.fields import Field, Value, simplified
from stagesim_gui.tables.numbers import CommaDecimal, marked, origin_of


def with_origin(texts: Iterable[str]) -> list[str]:
    """Marks typed or pasted texts with their decimal sign, where that can be told.

    The cells beside it, or else the language or this computer, say if 1,234 has decimals.
    """
    texts = list(texts)
    origin = origin_of(texts)
    if origin is str and QLocale().decimalPoint() == ",":
        # The manual and the files have a point, so 1.234 is in no doubt.
        return [str(t) if "." in t else cast(str, marked(t, CommaDecimal)) for t in texts]
    return [cast(str, marked(text, origin)) for text in texts]


def choice_text(choice: str) -> str:
    """A field's choice as the window shows it: in the user's language, and never as a code."""
    return in_words(tr(choice))


def english_choice(field: Field, text: str) -> str:
    """A field's choice as files spell it, from the window's words. Other text is unchanged."""
    wanted = simplified(text)
    known = (c for c in field.choices if wanted in map(simplified, (tr(c), choice_text(c))))
    return next(known, text)


def read_typed(field: Field, text: str) -> Value:
    """The value of text that the user typed for a field. Raises CellError if it is not valid."""
    return field.parse(english_choice(field, *with_origin([text])))
