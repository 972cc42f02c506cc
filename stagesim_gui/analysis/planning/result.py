"""What a search found, and the answer that it gives to a question."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import pandas as pd

from stagesim_gui.analysis.decision.choice import Question
from stagesim_gui.analysis.economics.budget import budget
from stagesim_gui.analysis.planning.options import checked
from stagesim_gui.analysis.planning.packages import Package
from stagesim_gui.analysis.planning.ranking import Contest, Yardstick
from stagesim_gui.analysis.planning.space import Space, planning_of, with_best_buy
from stagesim_gui.arrays import Floats
from stagesim_gui.language import tr
from stagesim_gui.project.project import Project
from stagesim_gui.tables.fields import NO, YES
from stagesim_gui.tables.problems import InputError

LATER_YEARS = 10
"""How many years after the planning period make up its later cost."""
CONFIDENCE = 0.95
WORTH_A_STEP = 0.02
"""The share by which a package must gain more, to count as what more money buys."""
LARGE_STEP = 0.1


def yardstick_of(project: Project, question: Question, years: range) -> Yardstick:
    """How a question judges packages. Raises InputError if it needs years that are not run."""
    planning = planning_of(project)
    first, last = planning.years(project.tables).start, years.stop - 1
    period, by = range(first, first + question.planning_years), question.eliminate_by or last
    if period[-1] > last:
        raise InputError(
            tr(
                "The planning period ends in {end}, but the run ends in {last}.",
                end=period[-1],
                last=last,
            )
        )
    if not first <= by <= last:
        raise InputError(
            tr(
                "Expected a year of elimination from {first} to {last}, when the run ends.",
                first=first,
                last=last,
            )
        )
    return Yardstick(period, by, planning.eliminated_below)


@dataclass(frozen=True, repr=False)
class Search:
    """The packages that were simulated. It answers any question at once."""

    project: Project
    """As it was given."""
    space: Space
    reference: Package
    packages: list[Package]
    seed: int
    population: int | None
    simulations: int
    seconds: float

    @property
    def sets(self) -> int:
        """How many sets the leaders were confirmed on."""
        return len(self.reference.sets)

    def answer(self, question: Question) -> "BestBuy":
        """The answer among these packages. Raises InputError if the question cannot be asked."""
        question = checked(question)
        return BestBuy(self, question, yardstick_of(self.project, question, self.reference.years))

    def title(self, package: Package) -> str:
        """What a package does, in a line of the user's language."""
        wording = self.project.model.wording
        return wording.title(package.name, package.counted.tables, self.project.tables)

    def budget_of(self, package: Package) -> pd.DataFrame:
        """A package's costs by year, heading and payer."""
        assert self.project.model.economics is not None
        return budget(self.project.model.economics, package.counted, package.reference)


@dataclass(frozen=True, repr=False)
class BestBuy:
    """The answer to a question about a budget, or about a year of elimination.

    Scripts may rely on `title`, `table`, `project` and `ask`.
    """

    search: Search
    question: Question
    yardstick: Yardstick

    def __repr__(self) -> str:
        return f"<best buy for {self.search.project.title!r}: {self.title or 'none'}>"

    @cached_property
    def _contest(self) -> Contest:
        return self.yardstick.contest(self.search.packages)

    @property
    def period(self) -> range:
        """The years of the planning period."""
        return self.yardstick.period

    @property
    def needs_nothing(self) -> bool:
        """Whether the reference itself reaches elimination by the year that was asked for."""
        is_reached = self.yardstick.late_gauge(self.search.reference).max() < 1
        return bool(self.question.eliminate_by and is_reached)

    @cached_property
    def ranked(self) -> list[Package]:
        """The packages that fit the budget and gain something, or eliminate in time, best first."""
        order = [] if self.needs_nothing else self._contest.in_order(self.question)
        return [self.search.packages[index] for index in order]

    @property
    def chosen(self) -> Package | None:
        """The winner. None if the budget buys nothing, or no package eliminates in time."""
        return next(iter(self.ranked), None)

    @property
    def nearest(self) -> Package | None:
        """The winner or else the cheapest package that gains, or the nearest to elimination."""
        keys = self._contest.leaders(self.question, 1)
        return next((each for each in self.search.packages if each.key in keys), None)

    @property
    def is_confirmed(self) -> bool:
        """Whether the answer rests on the fresh sets. Searching for this question makes it so."""
        return self.needs_nothing or self.nearest is None or self.nearest.is_confirmed

    @cached_property
    def rivals(self) -> list[Package]:
        """The confirmed packages within the budget that cannot be told apart from the winner."""
        if not (self.chosen and self.chosen.is_confirmed) or self.question.eliminate_by:
            return []
        counts_deaths = self.question.counts_deaths
        best = self.chosen.scores(counts_deaths)
        others = (each for each in self.ranked[1:] if each.is_confirmed)
        return [each for each in others if not _is_clear(best - each.scores(counts_deaths))]

    @cached_property
    def ladder(self) -> list[Package]:
        """The package that wins at each step of the budget, the cheapest first."""
        return [self.search.packages[i] for i in self._contest.ladder(self.question.counts_deaths)]

    @property
    def steps(self) -> list[Package]:
        """The ladder in short: the winner, and each package that gains a tenth more again."""
        steps: list[Package] = []
        for each in self.ladder:
            is_wanted = not steps or each in (self.chosen, self.ladder[-1])
            if is_wanted or self.score(each) > self.score(steps[-1]) * (1 + LARGE_STEP):
                steps.append(each)
        return steps

    @property
    def might_not_fit(self) -> bool:
        """Whether the winner's cost is within chance of the budget."""
        if self.chosen is None or self.question.budget is None:
            return False
        spare = self.question.budget - self.chosen.costs_by_set(self.period).mean(axis=1)
        return not _is_clear(spare)

    @property
    def might_be_late(self) -> bool:
        """Whether it is within chance that the winner misses the year of elimination."""
        if self.chosen is None:
            return False
        late = self.chosen.gauges[:, self.yardstick.eliminate_by - self.chosen.years.start :]
        return not _is_clear(self.yardstick.threshold - late[:, late.mean(axis=0).argmax()])

    @property
    def next_step(self) -> Package | None:
        """The cheapest package that gains noticeably more than the winner."""
        least = self.score(self.chosen) * (1 + WORTH_A_STEP) if self.chosen else math.inf
        return next((each for each in self.ladder if self.score(each) > least), None)

    @property
    def today(self) -> Package | None:
        """The package that goes on as today, unless the reference does."""
        key = self.search.space.today
        return next((each for each in self.search.packages if each.key == key), None)

    def score(self, package: Package) -> float:
        """What a package gains, in the measure that the question asks about."""
        return float(package.scores(self.question.counts_deaths).mean())

    def annual_cost(self, package: Package) -> float:
        """What the budget is held against: the government's mean extra cost in the period."""
        return self.yardstick.cost(package)

    def donor_cost(self, package: Package) -> float:
        """A donor's mean extra cost in a year of the planning period."""
        first = self.period.start - package.years.start
        return float(package.donor_costs[:, first : first + len(self.period)].mean())

    def peak(self, package: Package) -> tuple[int, float]:
        """The dearest year of the planning period, and the government's extra cost in it."""
        costs = package.costs_in(self.period)
        return self.period[int(costs.argmax())], float(costs.max())

    @property
    def later_years(self) -> range:
        """The years that follow the planning period. Empty if the run ends with it."""
        stop = min(self.period.stop + LATER_YEARS, self.search.reference.years.stop)
        return range(self.period.stop, stop)

    def later_cost(self, package: Package) -> float:
        """The government's mean extra cost in the later years."""
        return float(package.costs_in(self.later_years).mean()) if self.later_years else math.nan

    def elimination_year(self, package: Package) -> float:
        """NaN if the package does not get there before the run ends."""
        return package.elimination_year(self.yardstick.threshold)

    def is_affordable(self, package: Package) -> bool:
        """Whether it fits the budget. With no budget, every package that has its prices does."""
        limit = math.inf if self.question.budget is None else self.question.budget
        return self.annual_cost(package) <= limit

    @property
    def title(self) -> str:
        """What the chosen package does, in a line. Empty if none was chosen."""
        return self.search.title(self.chosen) if self.chosen else ""

    @property
    def project(self) -> Project:
        """The project, in which the chosen package, if any, is the scenario `best_buy`."""
        return self.added_to(self.search.project)

    def added_to(self, project: Project) -> Project:
        """As `project`, for one that may have been edited since the search."""
        cells = self.search.space.cells(self.chosen.key) if self.chosen else None
        return with_best_buy(project, cells)

    @property
    def table(self) -> pd.DataFrame:
        """The rows of `plan.csv`: one for each package that was simulated, the cheapest first."""
        rows = pd.DataFrame(map(self._row, self.search.packages))
        rows = rows.astype({"elimination_year": "Int64", "peak_year": "Int64"})
        return rows.sort_values("annual_cost", kind="stable", ignore_index=True)

    def ask(
        self,
        budget: float | None = None,
        *,
        eliminate_by: int | None = None,
        counts_deaths: bool | None = None,
        planning_years: int | None = None,
    ) -> "BestBuy":
        """The answer to another question, at once, from the packages that were simulated.

        Args:
            budget: As for `plan`. With neither this nor `eliminate_by`, both stay as they were.
            eliminate_by: As for `plan`.
            counts_deaths: As for `plan`. By default it stays as it was.
            planning_years: As for `plan`. By default it stays as it was.
        """
        question = self.question
        if budget is not None or eliminate_by is not None:
            question = replace(question, budget=budget, eliminate_by=eliminate_by)
        if planning_years is not None:
            question = replace(question, planning_years=planning_years)
        if counts_deaths is not None:
            question = replace(question, counts_deaths=counts_deaths)
        return self.search.answer(question)

    def _row(self, package: Package) -> dict[str, object]:
        def word(is_so: bool) -> str:
            return YES if is_so else NO

        peak_year, peak_cost = self.peak(package)
        return {
            "package": package.name,
            "title": self.search.title(package),
            "annual_cost": self.annual_cost(package),
            "affordable": word(self.is_affordable(package)),
            "chosen": word(package is self.chosen),
            "extra_cost": package.extra_cost,
            "gain": package.gain,
            "deaths_averted": package.deaths_averted,
            "cases_averted": package.cases_averted,
            "elimination_year": self.elimination_year(package),
            "peak_year": peak_year if math.isfinite(peak_cost) else math.nan,
            "peak_cost": peak_cost,
            "later_annual_cost": self.later_cost(package),
            "donor_annual_cost": self.donor_cost(package),
            "best_at_its_cost": word(package in self.ladder),
            "close_to_chosen": word(package in self.rivals),
            "confirmed": word(package.is_confirmed),
            "sets": len(package.sets),
        }


def _margin(values: Floats) -> float:
    """How far the mean of these sets may lie from that of very many. Infinite for one set."""
    from scipy.special import stdtrit  # It takes a moment to load.

    if len(values) < 2:
        return math.inf
    reach = stdtrit(len(values) - 1, (1 + CONFIDENCE) / 2)
    return float(reach * values.std(ddof=1) / math.sqrt(len(values)))


def _is_clear(differences: Floats) -> bool:
    return bool(differences.mean() > _margin(differences))
