"""The policies of a run side by side, and the one that best answers the analyst's question."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from stagesim_gui.analysis.economics.comparison import Comparison
from stagesim_gui.arrays import Floats
from stagesim_gui.models.decision import Stakes
from stagesim_gui.models.display import Headline
from stagesim_gui.models.economics import Quantities
from stagesim_gui.models.protocol import Model, RunSize, ScenarioRun
from stagesim_gui.project.bookmark import Bookmark
from stagesim_gui.results.results import Results

PLANNING_YEARS = 5


@dataclass(frozen=True)
class Question:
    """What the analyst asks. With nothing given, it is which policy is the best value."""

    budget: float | None = None
    """US$ a year, for the government's mean extra cost over the planning period."""
    counts_deaths: bool = False
    """Whether a budget should avert most deaths, and not gain most of the model's effect."""
    eliminate_by: int | None = None
    """Asks for the cheapest policy that eliminates the disease by this year, at any budget."""
    planning_years: int = PLANNING_YEARS
    findings: tuple[str, ...] = ()
    """What could change the answer, where a search has found more than the run can show."""
    why_none: str = ""
    """A search's sentence on why none of its packages answers the question, if none does."""

    @classmethod
    def kept_in(cls, bookmark: Bookmark) -> "Question":
        """The question that was saved with a project. Values that no question can have are not."""
        budget, years = bookmark.budget, bookmark.planning_years or 0
        return cls(
            budget if budget is not None and 0 <= budget < math.inf else None,
            bool(bookmark.counts_deaths),
            bookmark.eliminate_by,
            years if years > 0 else PLANNING_YEARS,
        )

    @property
    def to_keep(self) -> dict[str, Any]:
        """Its values as those of a `Bookmark`."""
        years = self.planning_years
        return {
            "budget": None if self.budget is None else float(self.budget),
            "counts_deaths": self.counts_deaths or None,
            "eliminate_by": self.eliminate_by,
            "planning_years": None if years == PLANNING_YEARS else years,
        }


@dataclass(frozen=True)
class Option:
    """One policy against the reference. Every figure is a mean over sets."""

    name: str
    deaths_averted: float
    cases_averted: float
    elimination_year: float
    """NaN if it is not reached."""
    yearly_cost: float
    """The government's mean extra cost in a year of the planning period, undiscounted."""
    later_cost: float
    """The same in the years after that period. NaN if the run has none."""
    peak_cost: float
    peak_year: int
    extra_cost: float
    """Discounted, for the whole run and whoever pays."""
    gain: float
    """In the model's measure of effect, discounted."""
    is_benchmark: bool
    same_as: str | None
    """An earlier scenario that has the very same results."""


def can_decide(results: Results) -> bool:
    """Whether these results compare priced policies. If not, see `why_there_is_none`."""
    return results.project.model.stakes is not None and not results.economics.empty


def reporting_size(model: Model) -> RunSize | None:
    """The least size of run that is not a draft. None if the model has no smaller one."""
    presets = model.sizing.presets
    return presets[1] if len(presets) > 1 else None


def is_draft(results: Results) -> bool:
    """Whether a run is smaller than one whose figures should be quoted."""
    size, record = reporting_size(results.project.model), results.record
    return size is not None and (
        record.sets < size.sets or (record.population or 0) < size.population
    )


@dataclass(frozen=True)
class Decision:
    """A question, and its answer among the policies of a run for which `can_decide` holds."""

    results: Results
    question: Question = Question()

    @property
    def stakes(self) -> Stakes:
        stakes = self.results.project.model.stakes
        assert stakes is not None
        return stakes

    @cached_property
    def comparison(self) -> Comparison:
        return Comparison.of(self.results)

    @property
    def is_draft(self) -> bool:
        return is_draft(self.results)

    @cached_property
    def years(self) -> range:
        """Every calendar year that the totals count."""
        steps = self.comparison.valuations[0].years
        return range(steps.start, steps.stop)

    def by_year(self, by_step: Floats) -> Floats:
        """Yearly values along the last axis, repeated so that each of `years` has its own."""
        return np.repeat(by_step, self.comparison.valuations[0].years.step, axis=-1)

    @cached_property
    def extra_by_year(self) -> Floats:
        """The government's extra cost, by scenario and year."""
        costs = np.array([v.annual_to_government.mean(axis=0) for v in self.comparison.valuations])
        return self.by_year(costs - costs[0])

    @cached_property
    def period(self) -> range:
        """The planning period. It starts when the first policy does, and ends within the run."""
        first = int((np.abs(self.extra_by_year) >= 1).any(axis=0).argmax())
        return self.years[first : first + self.question.planning_years]

    @property
    def in_period(self) -> slice:
        """The positions of the planning period among `years`."""
        return slice(self.period.start - self.years.start, self.period.stop - self.years.start)

    @cached_property
    def options(self) -> dict[str, Option]:
        """Every scenario by name, the reference first."""
        runs = self.results.runs
        return {n: self._option(i, runs[n]) for i, n in enumerate(self.comparison.counted)}

    @property
    def reference(self) -> Option:
        return next(iter(self.options.values()))

    @cached_property
    def policies(self) -> list[Option]:
        """The options that could be chosen in place of the reference, each result once."""
        _, *others = self.options.values()
        return [each for each in others if not each.is_benchmark and each.same_as is None]

    @property
    def candidates(self) -> list[Option]:
        """The policies and, unless it is only a benchmark, the reference."""
        is_out = self.reference.is_benchmark and self.policies
        return self.policies if is_out else [self.reference, *self.policies]

    def fits(self, option: Option) -> bool:
        """Whether the budget covers an option. With no budget, all fit."""
        return self.question.budget is None or option.yearly_cost <= self.question.budget

    @property
    def counts_deaths(self) -> bool:
        """Whether deaths decide. They need a budget, since the threshold is not for deaths."""
        return self.question.counts_deaths and self.question.budget is not None

    @property
    def gain_decides(self) -> bool:
        """Whether a budget is to buy most of the model's effect, such as DALYs averted."""
        return self.question.budget is not None and not self.counts_deaths

    def health(self, option: Option) -> float:
        """What a budget is to buy most of."""
        return option.deaths_averted if self.counts_deaths else option.gain

    def best_value(self, threshold: float) -> Option:
        """The option, or the reference, with the highest net monetary benefit."""
        return max(self.candidates, key=lambda each: threshold * each.gain - each.extra_cost)

    @cached_property
    def ranking(self) -> list[Option]:
        """The policies that answer the question, the best first."""
        threshold = self.comparison.terms.threshold
        if (year := self.question.eliminate_by) is not None:
            in_time = (each for each in self.policies if each.elimination_year <= year)
            return sorted(in_time, key=lambda each: (each.yearly_cost, each.extra_cost))
        if self.question.budget is not None:
            useful = (o for o in self.policies if self.fits(o) and self.health(o) > 0)
            return sorted(useful, key=lambda each: (-self.health(each), each.yearly_cost))
        if math.isnan(threshold) or self.best_value(threshold) is self.reference:
            return []
        return sorted(self.policies, key=lambda each: each.extra_cost - threshold * each.gain)

    @property
    def recommended(self) -> Option | None:
        """The policy to choose. None if none answers the question better than the reference."""
        return self.ranking[0] if self.ranking else None

    def _option(self, index: int, run: ScenarioRun) -> Option:
        stakes, costs = self.stakes, self.extra_by_year[index]
        later = costs[self.in_period.stop :]
        extra_cost, gain = np.mean(self.comparison.by_set, axis=2)[:, index]
        return Option(
            run.name,
            deaths_averted=float(np.nansum([figure(run, each) for each in stakes.deaths])),
            cases_averted=float(np.nan_to_num(figure(run, stakes.cases))),
            elimination_year=figure(run, stakes.elimination) if stakes.elimination else math.nan,
            yearly_cost=float(costs[self.in_period].mean()),
            later_cost=float(later.mean()) if len(later) else math.nan,
            peak_cost=float(costs.max()),
            peak_year=self.years[int(costs.argmax())],
            extra_cost=float(extra_cost),
            gain=float(gain),
            is_benchmark=stakes.is_benchmark(run.tables),
            same_as=next(self._twins(index), None),
        )

    def _twins(self, index: int) -> Iterator[str]:
        """The earlier scenarios that count and cost exactly what this one does."""
        counted, costs = [*self.comparison.counted.items()], self.comparison.by_set[0]
        for other, (name, each) in enumerate(counted[:index]):
            is_priced_alike = np.array_equal(costs[other], costs[index])
            if is_priced_alike and _are_equal(each.quantities, counted[index][1].quantities):
                yield name


def figure(run: ScenarioRun, headline: Headline) -> float:
    """A headline's value in a scenario. NaN if it has none."""
    row = run.results.row_of(headline)
    return math.nan if row is None else float(run.results.numbers["value"][row])


def _are_equal(one: Quantities, other: Quantities) -> bool:
    return all(np.array_equal(values, other.amounts[name]) for name, values in one.amounts.items())
