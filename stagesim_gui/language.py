"""The language of what the user reads. It needs no Qt: `language_loader.py` loads the texts.

Sentences go through `tr` as they are made. Declarations, such as a table's title, stay in English,
since files and results are named by them, and go through `tr` where they are shown.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from string import Formatter

ENGLISH, FRENCH = "en", "fr"
LANGUAGES = {ENGLISH: "English", FRENCH: "Français"}
PROGRAM, EXAMPLES = "StageSim", "Examples"
"""The contexts of a catalogue."""
_FRENCH_MARKS = str.maketrans({",": "\N{NO-BREAK SPACE}", ".": ",", "%": "\N{NO-BREAK SPACE}%"})
_LETTERS_IN_CAPITALS = re.compile(r".[A-Z0-9]")


@dataclass(frozen=True)
class Language:
    """A language's code, and how to find a text's translation into it."""

    code: str = ENGLISH
    look_up: Callable[[str, str], str | None] = lambda _context, _text: None
    """Gives the translation of a context and a text, or nothing if it has none."""


_english = _chosen = Language()
_of_this_thread = ContextVar[Language | None]("language", default=None)


def set_language(language: Language) -> None:
    """Sets the language for every thread. Text that has already been made stays as it is."""
    global _chosen
    _chosen = language


def _current() -> Language:
    return _of_this_thread.get() or _chosen


def language_code() -> str:
    """The code of the language that `tr` now gives on this thread, such as "fr"."""
    return _current().code


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    """Uses a language on this thread alone, whichever the user has chosen."""
    token = _of_this_thread.set(language)
    try:
        yield
    finally:
        _of_this_thread.reset(token)


@contextmanager
def in_english() -> Iterator[None]:
    """Turns translation off on this thread, for files that are the same in every language."""
    with speaking(_english):
        yield


def tr(text: str, /, **values: object) -> str:
    """Translates a text into the user's language, and fills in its `{placeholders}`.

    Values go in as they are, except that a number with a format gets the language's marks.
    """
    language = _current()
    if language.code == ENGLISH:
        return text.format(**values) if values else str(text)
    if isinstance(text, Bilingual):
        return text.translation
    translated = language.look_up(PROGRAM, text) or text
    return _NumberFormatter().vformat(translated, (), values) if values else translated


def tr_later(text: str) -> str:
    """Marks a text for the catalogue, and returns it unchanged.

    It is for a constant that goes through `tr` when it is used.
    """
    return text


def tr_example(text: str) -> str:
    """Translates a status or description, if it is word for word one of StageSim's own.

    The user's own text comes back unchanged.
    """
    return _current().look_up(EXAMPLES, text) or text


class Bilingual(str):
    """English text that carries its own translation, for `tr` to give."""

    translation: str


def bilingual(make: Callable[[], str]) -> str:
    """Makes English text that `tr` can translate though it is in parts, as a cell's label is."""
    if language_code() == ENGLISH:
        return make()
    with in_english():
        text = Bilingual(make())
    text.translation = make()
    return text


def localised(number: str) -> str:
    """A number written in English, with the user's marks: 1,234.5% becomes 1 234,5 % in French."""
    return number.translate(_FRENCH_MARKS) if language_code() == FRENCH else number


class _NumberFormatter(Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        text = format(value, format_spec)
        return localised(text) if format_spec else text


def titled(title: object, text: object) -> str:
    """The text after its title and a colon, spaced as the user's language requires."""
    return tr("{title}: {text}", title=title, text=text)


def quoted(text: str) -> str:
    """The text in the user's quotation marks, as a title needs inside a sentence."""
    return tr("\N{LEFT DOUBLE QUOTATION MARK}{text}\N{RIGHT DOUBLE QUOTATION MARK}", text=text)


def span(low: str, high: str) -> str:
    """The words "low to high", in the user's language."""
    return tr("{low} to {high}", low=low, high=high)


def capitalised(text: str) -> str:
    """The text with its first letter in upper case, and the rest unchanged."""
    return text[:1].upper() + text[1:]


def uncapitalised(text: str) -> str:
    """The text with its first letter in lower case, unless it opens with the likes of HIV or R0."""
    return text if _LETTERS_IN_CAPITALS.match(text) else text[:1].lower() + text[1:]
