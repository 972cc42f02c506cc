"""How a model offers countries: tables that it makes from bundled figures, for any of them."""

import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from stagesim_gui.language import FRENCH, language_code


def plain(text: str) -> str:
    """A name without accents, capitals or punctuation: Côte d'Ivoire gives `cote-divoire`."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    bare = "".join(c for c in letters if not unicodedata.combining(c) and c not in "'\u2019.")
    return re.sub(r"[\W_]+", "-", bare).strip("-")


@dataclass(frozen=True)
class Place:
    """A country, and the names by which it can be asked for."""

    code: str
    name: str
    french_name: str
    other_names: tuple[str, ...] = ()
    why_not: str = ""
    """For one that is not offered, a sentence for `tr` that says why, with `{name}` in it."""

    @property
    def shown_name(self) -> str:
        """Its name in the user's language."""
        return self.french_name if language_code() == FRENCH else self.name

    @property
    def spellings(self) -> list[str]:
        """Its code and all its names, as `plain` gives them."""
        return [plain(n) for n in (self.code, self.name, self.french_name, *self.other_names)]


@dataclass(frozen=True)
class Countries:
    """The countries that a model offers. A function that takes text takes a country's code."""

    places: Callable[[], Sequence[Place]]
    """Those that are offered, the worst affected first, and then any that are known not to be."""
    table_texts: Callable[[str], Mapping[str, str]]
    """The CSV text of each table that differs from the examples' common one, by its file's name."""
