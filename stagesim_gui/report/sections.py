"""What a report can hold, and a request for one. The command line reads it without Qt."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from stagesim_gui.analysis.decision.choice import Question, can_decide
from stagesim_gui.analysis.economics.words import why_there_is_none
from stagesim_gui.language import tr, tr_later
from stagesim_gui.results.results import Results


class Section(StrEnum):
    """A part of the report, by the name that `--section` takes. They are in the report's order."""

    BRIEF = "brief"
    QUESTION = "question"
    RESULTS = "results"
    CHARTS = "charts"
    VALUE = "cost-effectiveness"
    FIT = "fit"
    LIMITS = "limits"
    INPUTS = "inputs"
    SOURCES = "sources"
    CHEERS = "cheers"
    REPEAT = "repeat"

    @property
    def heading(self) -> str:
        """Its heading, in the user's language."""
        return tr(_HEADINGS[self])

    @property
    def needs_costs(self) -> bool:
        """Whether only a run that compares the costs of policies can have it."""
        return self in (Section.BRIEF, Section.CHEERS)


_HEADINGS = {
    Section.BRIEF: tr_later("The two-page brief"),
    Section.QUESTION: tr_later("The question"),
    Section.RESULTS: tr_later("Headline results"),
    Section.CHARTS: tr_later("Charts"),
    Section.VALUE: tr_later("Cost-effectiveness"),
    Section.FIT: tr_later("Fit"),
    Section.LIMITS: tr_later("Assumptions and limits"),
    Section.INPUTS: tr_later("Inputs that differ from the example"),
    Section.SOURCES: tr_later("Sources"),
    Section.CHEERS: tr_later("CHEERS 2022 checklist"),
    Section.REPEAT: tr_later("How to repeat it"),
}


@dataclass(frozen=True)
class Request:
    """What is wanted of a report, besides its results."""

    sections: Collection[Section] = tuple(Section)
    """Any that the run cannot have is passed over."""
    question: Question = field(default_factory=Question)
    """What the brief answers."""
    scenario: str = ""
    """The scenario that the charts favour, if not the last that was run."""
    source: Sequence[str] = ()
    """The arguments that load the project, or none if no file is known to hold it."""


def offered_sections(results: Results) -> list[Section]:
    """The sections that a report of this run can have."""
    return [each for each in Section if can_decide(results) or not each.needs_costs]


def no_brief(results: Results) -> str:
    """Why this run can have no brief and no checklist."""
    return f"{tr('There are no priced policies to choose between.')} {why_there_is_none(results)}"
