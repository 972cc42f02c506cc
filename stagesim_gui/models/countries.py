"""How a model offers countries: tables that it makes from bundled figures, for any of them."""

import math
import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from stagesim_gui.language import FRENCH, language_code
from stagesim_gui.tables.fields import Field, Value
from stagesim_gui.tables.table import Tables

if TYPE_CHECKING:
    from stagesim_gui.models.protocol import Note

PER_CENT = "%"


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
class Card:
    """What is said of a country before it is opened, in the user's language."""

    facts: Sequence[tuple[str, str]]
    """A label and a phrase for each. The first is the burden of disease."""
    inputs: Sequence[tuple[str, str]]
    """Each grade of data, and the key inputs that have it."""
    cautions: Sequence[str]


@dataclass(frozen=True)
class OwnFigure:
    """A figure that the user may know better than the tables do."""

    topic: str
    field: Field
    now: Callable[[Tables], float] = lambda _: math.nan
    """What the tables come to, with a percentage as a fraction. NaN if they do not say."""
    needs_now: bool = False
    """Whether it can be given only where the tables say something, which it then adjusts."""
    is_of_another_place: bool = False
    """Whether giving it makes a province, or another place, of the project."""


@dataclass(frozen=True)
class Adapted:
    """What the user's figures change: the base tables, and cells of scenarios by their names."""

    tables: Tables
    scenario_cells: Mapping[str, Mapping[str, Value]]


@dataclass(frozen=True)
class Countries:
    """The countries that a model offers. A function that takes text takes a country's code."""

    places: Callable[[], Sequence[Place]]
    """Those that are offered, the worst affected first, and then any that are known not to be."""
    table_texts: Callable[[str], Mapping[str, str]]
    """The CSV text of each table that differs from the examples' common one, by its file's name."""
    card: Callable[[str], Card]
    notes: Callable[[Tables], Sequence["Note"]]
    """Says how far the inputs of any setting, edited or not, can be trusted."""
    own_figures: tuple[OwnFigure, ...]
    adapt: Callable[[Tables, Mapping[str, Value], str], Adapted]
    """Takes some of those figures by name, with percentages as fractions, and their source."""
    standing_in: Callable[[Tables, str], Tables]
    """Marks what was observed in the place of this name as only standing in for another's."""
