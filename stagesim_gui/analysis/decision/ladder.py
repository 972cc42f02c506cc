"""Health against budget: the policy or package that wins at each step, and what the step buys."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from stagesim_gui.analysis.decision.choice import Decision, Question
from stagesim_gui.analysis.decision.words import health_text, in_digits, years_text
from stagesim_gui.analysis.planning import words as search_words
from stagesim_gui.analysis.planning.result import BestBuy
from stagesim_gui.language import capitalised, quoted, tr, uncapitalised

MILLION = 1e6


@dataclass(frozen=True)
class Offer:
    """What one policy or package gives for its money, against the reference."""

    title: str
    yearly_cost: float
    health: float
    is_chosen: bool


NOTHING = Offer("", 0, 0, False)


@dataclass(frozen=True)
class Ladder:
    """Everything that was simulated, by what it costs and gives."""

    offers: list[Offer]
    winners: list[Offer]
    """Those that give more than any cheaper one, the cheapest first."""
    steps: list[Offer]
    """The winners that are worth a row each."""
    question: Question
    period: range
    years: range
    health_label: str
    """What `Offer.health` counts, such as "DALYs averted"."""

    @classmethod
    def of_policies(cls, decision: Decision) -> "Ladder":
        """Among the policies of a run."""
        title_of, chosen = decision.results.project.title_of, decision.recommended
        offers = [
            Offer(title_of(each.name), each.yearly_cost, decision.health(each), each is chosen)
            for each in decision.policies
        ]
        label = capitalised(health_text(decision))
        winners = [*_rising(offers)]
        return cls(
            offers, winners, winners, decision.question, decision.period, decision.years, label
        )

    @classmethod
    def of_packages(cls, found: BestBuy) -> "Ladder":
        """Among the packages of a search."""
        search = found.search
        offers = {
            p: Offer(search.title(p), found.annual_cost(p), found.score(p), p is found.chosen)
            for p in search.packages
        }
        return cls(
            [*offers.values()],
            [offers[each] for each in found.ladder],
            [offers[each] for each in found.steps],
            found.question,
            found.period,
            search.reference.years,
            capitalised(search_words.health_text(found)),
        )

    @property
    def headings(self) -> list[str]:
        return [
            tr("The best buy at its cost"),
            f"{tr('US$ a year')}\n{years_text(self.period)}",
            f"{self.health_label}\n{years_text(self.years)}",
            tr("More than the\nstep before"),
        ]

    @property
    def next_million(self) -> str:
        """A sentence on what a million dollars more would buy. Empty if there is no budget."""
        if (budget := self.question.budget) is None:
            return ""
        now, then = (self._best_for(limit) for limit in (budget, budget + MILLION))
        if then is now:
            return tr("A further US$ 1 million a year would buy nothing better.")
        return tr(
            "A further US$ 1 million a year would buy {package}, and add {amount} {health}.",
            package=quoted(then.title),
            amount=in_digits(then.health - now.health),
            health=uncapitalised(self.health_label),
        )

    def _best_for(self, budget: float) -> Offer:
        affordable = (each for each in self.winners if each.yearly_cost <= budget)
        return max(affordable, key=lambda each: each.health, default=NOTHING)

    @property
    def rows(self) -> list[list[str]]:
        """The steps as text."""
        return [
            [
                step.title,
                in_digits(step.yearly_cost),
                in_digits(step.health),
                "+" + in_digits(step.health - before.health),
            ]
            for before, step in pairwise([NOTHING, *self.steps])
        ]


def _rising(offers: list[Offer]) -> Iterator[Offer]:
    best = 0.0
    for offer in sorted(offers, key=lambda each: (each.yearly_cost, -each.health)):
        if offer.health > best:
            best = offer.health
            yield offer
