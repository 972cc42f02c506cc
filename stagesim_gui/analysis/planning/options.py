"""What is asked of a search for the best buy, and what it may consider."""

from dataclasses import dataclass, field, replace
from typing import Any

from stagesim_gui.analysis.decision.choice import Question
from stagesim_gui.analysis.options import DEFAULT_SEED
from stagesim_gui.language import titled, tr
from stagesim_gui.models.economics import DOLLARS
from stagesim_gui.models.planning import Ticked
from stagesim_gui.tables import fields
from stagesim_gui.tables.problems import InputError, Problem

BUDGET = fields.Field("budget", "Budget", f"{DOLLARS} a year", maximum=1e12, optional=True)
PLANNING_YEARS = fields.whole("planning_years", "Planning period", "years", (1, 50))
ELIMINATE_BY = fields.whole("eliminate_by", "Elimination by", "", fields.CALENDAR_YEARS).or_empty


def checked(question: Question) -> Question:
    """The question with any text read as numbers. Raises InputError if it is not a valid one."""
    values: dict[str, Any] = {}
    problems = []
    for each in (BUDGET, PLANNING_YEARS, ELIMINATE_BY):
        try:
            value = each.parse(getattr(question, each.name))
            is_whole = each.kind is fields.Kind.WHOLE
            values[each.name] = int(value) if is_whole and isinstance(value, float) else value
        except fields.CellError as error:
            problems.append(Problem(titled(tr(each.label), error)))
    if problems:
        raise InputError(problems)
    if values[BUDGET.name] is None and values[ELIMINATE_BY.name] is None:
        raise InputError(tr("A search needs a budget, or a year of elimination."))
    return replace(question, **values)


@dataclass(frozen=True)
class SearchOptions:
    """How to search. Sizes that are None are those of the model's quickest run."""

    considered: Ticked = field(default_factory=dict)
    """The options that are ticked. A choice that is not named has its default ticks."""
    seed: int = DEFAULT_SEED
    sets: int | None = None
    """The sets on which the leaders are confirmed."""
    population: int | None = None
    years: int | None = None
    """None: the project's."""
    workers: int | None = None
    scheduler: str | None = None
