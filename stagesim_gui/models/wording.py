"""How a model puts a scenario's tables into words."""

from collections.abc import Callable
from dataclasses import dataclass

from stagesim_gui.tables.schema import TableSpec
from stagesim_gui.tables.table import Tables


@dataclass(frozen=True)
class Wording:
    """Makes a scenario's title and description in the user's language.

    The tables may have problems, since a title is shown while they are being mended.
    """

    title: Callable[[str, Tables, Tables], str] = lambda *_: ""
    """Gives the title from a scenario's name, its tables and the base tables.

    It gives no text for a name that the user chose, which is its own title.
    """
    description: Callable[[Tables], str] = lambda _: ""
    """Says in sentences what a scenario's `tables` hold."""
    tables: tuple[TableSpec, ...] = ()
    """Those that the description speaks for. Changes to any others are listed after it."""
