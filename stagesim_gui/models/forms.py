"""How a model declares its policies: the forms that edit them, and their rows in a workbook."""

from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass

from stagesim_gui.tables.fields import Field, Value
from stagesim_gui.tables.schema import TableSpec
from stagesim_gui.tables.table import Tables

Answers = Mapping[str, Value]
"""What a form holds, by the name of the field."""
Cells = Mapping[str, Value]
"""The changes that a scenario makes to the base tables, by address."""


@dataclass(frozen=True)
class Question:
    """One field of a form. A share is asked for in per cent."""

    field: Field
    if_empty: str = ""
    """What no answer means, such as "for life"."""
    is_needed: Callable[[Answers], bool] = lambda _: True
    """Whether the other answers leave it any effect. If not, it is greyed."""
    applies: Callable[[Tables], bool] = lambda _: True
    """Whether it has a meaning with these base tables. If not, it is left out."""
    follows: tuple[str, Callable[[Answers, Tables], Value]] | None = None
    """The name of another field, and what to fill this one with whenever that one changes."""


@dataclass(frozen=True)
class Form:
    """A few questions about one part of a policy, read from a scenario and written back to it."""

    title: str
    questions: tuple[Question, ...]
    tables: tuple[TableSpec, ...]
    """The form writes all of a scenario's changes to these."""
    first_answers: Callable[[Tables], Answers]
    """Gives those of a new policy, from the base tables."""
    read: Callable[[Tables, Tables], Answers | None]
    """Gives the answers nearest to a scenario's tables and the base. None if it lacks this part."""
    changes: Callable[[Answers, Tables], Cells]
    """Gives the changes to the base tables. Raises CellError if the answers conflict."""
    cells: Container[str] = ()
    """The addresses of any cells of other tables that it writes."""


@dataclass(frozen=True)
class CautiousCase:
    """A doubt about some policies, whose results are offered beside theirs."""

    question: str
    """The words on the button that runs it."""
    changes: Callable[[Tables], Cells]
    """Gives what to add to a copy of a scenario, or nothing if the doubt is not about it."""


@dataclass(frozen=True)
class ProgrammeKind:
    """The tables that hold one kind of programme, which a workbook shows as one row each."""

    name: str
    programmes: TableSpec | None
    """Keyed by the programme's name. None if there can be only one, with no values of its own."""
    by_year: TableSpec
    """Keyed by the programme's name, if it has one, and then the year."""
