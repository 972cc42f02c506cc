"""A simulated package: what it gains and costs against the reference."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from stagesim_gui.analysis.economics.charges import Counted
from stagesim_gui.analysis.economics.valuation import against_reference, value
from stagesim_gui.analysis.planning.space import Key, Space, planning_of
from stagesim_gui.analysis.planning.trials import REFERENCE
from stagesim_gui.arrays import Floats
from stagesim_gui.models.economics import Quantities
from stagesim_gui.models.protocol import Counts
from stagesim_gui.project.form_scenario import tables_with
from stagesim_gui.project.project import Project
from stagesim_gui.tables.table import Tables

NEIGHBOURS = 3
"""How many confirmed packages show how the trial sets differ from the fresh ones."""


@dataclass(frozen=True, eq=False)
class Package:
    """A package's figures against the reference. Arrays are by set, and then by year."""

    key: Key
    name: str
    sets: tuple[int, ...]
    is_confirmed: bool
    """Whether its sets are the fresh ones, which had no part in making it a leader."""
    counted: Counted = field(repr=False)
    reference: Counted = field(repr=False)
    """What the reference counted in the same sets."""
    gains: Floats = field(repr=False)
    deaths: Floats = field(repr=False)
    cases: Floats = field(repr=False)
    """The discounted effect that is gained, and the deaths and cases that are averted."""
    extra_cost: float
    """Discounted over the whole run, whoever pays. NaN if it needs a price that is not given."""
    government_costs: Floats = field(repr=False)
    """The government's undiscounted extra cost."""
    donor_costs: Floats = field(repr=False)
    """The same for a donor."""
    years: range
    """Those that totals count, and that the yearly arrays run over."""
    gauges: Floats = field(repr=False)
    """The measure of elimination, such as standardised incidence."""

    @cached_property
    def gauge(self) -> Floats:
        """The mean of `gauges` over sets."""
        return np.asarray(self.gauges.mean(axis=0))

    @cached_property
    def gain(self) -> float:
        return float(self.gains.mean())

    @cached_property
    def deaths_averted(self) -> float:
        return float(self.deaths.mean())

    @cached_property
    def cases_averted(self) -> float:
        return float(self.cases.mean())

    def scores(self, counts_deaths: bool) -> Floats:
        """The deaths that it averts in each set, or else the effect that it gains."""
        return self.deaths if counts_deaths else self.gains

    def costs_by_set(self, years: range) -> Floats:
        """The government's extra cost in these years."""
        first = self.years.start
        return self.government_costs[:, years.start - first : years.stop - first]

    def costs_in(self, years: range) -> Floats:
        """The mean of `costs_by_set` over sets."""
        return np.asarray(self.costs_by_set(years).mean(axis=0))

    def elimination_year(self, threshold: float) -> float:
        """The year from which the gauge stays below the threshold. NaN if it does not end so."""
        first = int(np.flatnonzero(np.append(True, self.gauge >= threshold))[-1])
        return float(self.years[first]) if first < len(self.years) else np.nan


class Appraiser:
    """Prices what the packages of one search counted."""

    def __init__(
        self, project: Project, space: Space, counts: Mapping[Key, Mapping[int, Counts]]
    ) -> None:
        self._project, self._space, self._counts = project, space, counts
        self._tables = {REFERENCE: project.applied[project.reference].tables}
        self._known: dict[tuple[Key, tuple[int, ...]], Package] = {}

    def tables(self, key: Key) -> Tables:
        """A package's tables, without the values of any fitted set."""
        if key not in self._tables:
            self._tables[key] = tables_with(self._project.tables, self._space.cells(key))
        return self._tables[key]

    def on(self, key: Key, sets: Sequence[int]) -> Package:
        """A package's figures in these sets, in which it must have been simulated."""
        asked = key, tuple(sets)
        if asked not in self._known:
            self._known[asked] = self._appraise(*asked)
        return self._known[asked]

    def comparable(self, fresh: Sequence[int]) -> list[Package]:
        """The reference, and then every package so far, all on the scale of the fresh sets."""
        tried = {key: sorted(sets.keys() - {*fresh}) for key, sets in self._counts.items()}
        confirmed = {
            key: replace(self.on(key, fresh), is_confirmed=True)
            for key, sets in self._counts.items()
            if fresh[0] in sets
        }
        return [
            confirmed.get(key) or self._scaled(self.on(key, sets), [*confirmed.values()])
            for key, sets in tried.items()
        ]

    def _scaled(self, package: Package, confirmed: list[Package]) -> Package:
        """Sets differ in their burden, so figures move as those of the most similar leaders did."""
        pairs = [(self.on(each.key, package.sets), each) for each in confirmed]
        pairs.sort(key=lambda pair: abs(pair[0].gain - package.gain))

        def scaled(name: str) -> Floats:
            before, after = (
                np.sum([np.abs(getattr(pair[side], name)) for pair in pairs[:NEIGHBOURS]], axis=0)
                for side in (0, 1)
            )
            before, after = before.mean(axis=0), after.mean(axis=0)
            ratio = np.where(before > 0, after, 1) / np.where(before > 0, before, 1)
            return np.asarray(getattr(package, name) * ratio)

        gains, deaths, cases, gauges = map(scaled, ("gains", "deaths", "cases", "gauges"))
        return replace(package, gains=gains, deaths=deaths, cases=cases, gauges=gauges)

    def _counted(self, key: Key, sets: tuple[int, ...]) -> Counted:
        each = [self._counts[key][index].quantities for index in sets]
        amounts = {name: np.stack([q.amounts[name] for q in each]) for name in each[0].amounts}
        return Counted(Quantities(each[0].first_year, amounts), self.tables(key))

    def _appraise(self, key: Key, sets: tuple[int, ...]) -> Package:
        economics, planning = self._project.model.economics, planning_of(self._project)
        stakes = self._project.model.stakes
        assert economics is not None
        assert stakes is not None
        own = self._counted(key, sets)
        reference = self.on(REFERENCE, sets).counted if key else own
        before, after = value(economics, [reference, own])
        (_, extra_costs), (_, gains) = against_reference(economics, [before, after])

        def averted(*names: str) -> Floats:
            theirs, ours = reference.quantities.amounts, own.quantities.amounts
            return np.asarray(np.hstack([theirs[n] - ours[n] for n in names if n in ours]).sum(1))

        government_costs = after.annual_to_government - before.annual_to_government
        counts = [self._counts[key][index] for index in sets]
        gauges = np.array([each.gauge for each in counts])
        return Package(
            key=key,
            name=self._space.name(key) if key else self._project.reference,
            sets=sets,
            is_confirmed=False,
            counted=own,
            reference=reference,
            gains=gains,
            deaths=averted(*stakes.death_counts),
            cases=averted(planning.cases),
            extra_cost=float(extra_costs.mean()),
            government_costs=government_costs,
            donor_costs=after.annual_total - before.annual_total - government_costs,
            years=after.years,
            gauges=gauges[:, after.years.start - counts[0].first_year :],
        )
