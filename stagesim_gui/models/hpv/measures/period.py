"""Epidemiological measures over some of a run's years. Age is always the last axis."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from stagesim_gui.arrays import Floats
from stagesim_gui.models.hpv.inputs import populations
from stagesim_gui.models.hpv.inputs.populations import by_band
from stagesim_gui.models.hpv.inputs.records import Rates, Records
from stagesim_gui.models.hpv.measures.epidemic import Epidemic
from stagesim_gui.models.hpv.measures.expected import ExpectedCancers
from stagesim_gui.models.hpv.structure import FEMALE, SELLING, TYPE_SETS, TYPES
from stagesim_gui.models.tidy import divide
from stagesim_gui.tables.ages import OLDEST_AGE, AgeBand
from stagesim_gui.tables.table import Tables

PER_100K = 100_000
ALL_AGES = (AgeBand(0, OLDEST_AGE),)

_SET_INDEX = {name: index for index, name in enumerate(TYPE_SETS)}
_SET_MEMBERS = np.array([[name in names for names in TYPE_SETS.values()] for name in TYPES], float)


def ratio_by_band(
    top: NDArray[np.number], bottom: NDArray[np.number], bands: Sequence[AgeBand]
) -> Floats:
    """One count over another in each band, when both are by single year of age."""
    return divide(by_band(top, bands), by_band(bottom, bands))


@dataclass(frozen=True)
class Period:
    """Some years of a run, each on its own or, if `pooled`, added together."""

    tables: Tables
    rates: Rates
    tallies: Records
    expected: ExpectedCancers
    years: slice
    pooled: bool
    _selected: dict[Hashable, Floats] = field(default_factory=dict)

    def over(self, years: slice, *, pooled: bool) -> "Period":
        """The period of other years of the same run."""
        return Period(self.tables, self.rates, self.tallies, self.expected, years, pooled)

    def select(self, by_year: NDArray[np.number]) -> Floats:
        """This period's years of an array that covers the whole run, added up if it is pooled."""
        selected = by_year[self.years]
        return selected.sum(axis=0, dtype=np.float64) if self.pooled else selected.astype(float)

    def count(self, name: str, *index: int | slice) -> Floats:
        """A field of the tally over this period, or the part of it at `index`."""
        if name not in self._selected:
            self._selected[name] = self.select(self.tallies[name])
        return self._selected[name][index if self.pooled else (slice(None), *index)]

    def partnerships(self, name: str) -> Floats:
        """A pooled field of the tally by her way of life, with paid contacts as real numbers."""
        by_year = self.tallies[name][self.years].astype(float)
        weights = self.tallies.paid_contact_weight[self.years]
        totals: Floats = by_year.sum(axis=0)
        totals[SELLING] = np.tensordot(weights, by_year[:, SELLING], axes=1)
        return totals

    def carriers(self, sex: int, types: str) -> Floats:
        """The people of one sex who carry any type of a set, by age."""
        return self.count("infected", sex, slice(None), _SET_INDEX[types])

    def prevalence(self, sex: int, types: str, bands: Sequence[AgeBand] = ALL_AGES) -> Floats:
        """The share of one sex who carry any type of a set, in each band."""
        return self._per_person("infected", tuple(bands))[..., sex, _SET_INDEX[types], :]

    def incidence(self, sex: int, types: str, bands: Sequence[AgeBand] = ALL_AGES) -> Floats:
        """New infections with a set of types per person-year, in one sex and each band."""
        return self._per_person("infections", tuple(bands))[..., sex, _SET_INDEX[types], :]

    def _per_person(self, name: str, bands: tuple[AgeBand, ...]) -> Floats:
        """Carriers or new infections per person, by sex, set of types and band, all at once."""
        if (name, bands) not in self._selected:
            counts = by_band(self.count(name).swapaxes(-1, -2), bands)
            by_set = _SET_MEMBERS.T @ counts if name == "infections" else counts
            people = by_band(self.count("people"), bands)
            self._selected[name, bands] = divide(by_set, people[..., None, :])
        return self._selected[name, bands]

    def test_positivity(self, types: str, bands: Sequence[AgeBand]) -> Floats:
        """Prevalence in sexually active women, as a survey's test would read it."""
        active = self.count("active", FEMALE).sum(axis=-2)
        prevalence = ratio_by_band(self.carriers(FEMALE, types), active, bands)
        return prevalence + (1 - self.tables.number("hpv_test_specificity")) * (1 - prevalence)

    def ever_had_sex(self, sex: int) -> Floats:
        """The share of one sex who have had sex by each exact age."""
        return divide(self.count("active_by_last_birthday", sex), self.count("people", sex))

    def national_share(self, some: Floats, everyone: Floats, ages: AgeBand) -> float:
        """One pooled count over another in these ages, which are weighted as the nation's are."""
        weights = divide(self.observed_nation, self.count("people", FEMALE))[ages.years]
        top, bottom = (np.nansum(each[ages.years] * weights) for each in (some, everyone))
        return float(divide(top, bottom))

    @cached_property
    def observed_nation(self) -> Floats:
        """The nation's women in the year of the observations, by age."""
        return populations.observed_women(self.tables)

    @cached_property
    def epidemic(self) -> Epidemic:
        """The HIV epidemic in every year of the run, burn-in included."""
        first = int(self.tables.number("first_year") - self.tables.number("burn_in_years"))
        return Epidemic(self.tables, self.tallies, range(first, first + len(self.tallies)))

    @cached_property
    def woman_years(self) -> Floats:
        """The years that the simulated women are expected to live, by age."""
        return self.select(self.expected.woman_years)

    @cached_property
    def diagnoses(self) -> Floats:
        """The expected diagnoses of cancer at all stages, by age."""
        return np.asarray(self.select(self.expected.diagnoses).sum(axis=-1))

    @cached_property
    def deaths(self) -> Floats:
        """The expected deaths from cancer, by age."""
        return self.select(self.expected.deaths)

    def cancer_rate(self, events: Floats) -> Floats:
        """Events per 100,000 woman-years by age, constant within each five-year band."""
        return PER_100K * populations.stepwise_rate(events, self.woman_years)

    def national(self, events: Floats, women: Floats) -> Floats:
        """The events by age that these women would have, at the simulated women's rates."""
        return self.cancer_rate(events) / PER_100K * women

    def standardised(self, events: Floats) -> Floats:
        """The age-standardised rate of these events, per 100,000 woman-years."""
        return self.cancer_rate(events) @ populations.standard_weights(self.tables)

    def diagnoses_at_stage(self, stage: int) -> Floats:
        """The expected diagnoses of cancer at one stage, by age."""
        return self.select(self.expected.diagnoses[..., stage])

    @cached_property
    def type_shares(self) -> Floats:
        """The share of cancer onsets that each high-risk group causes, on the last axis."""
        onsets = self.select(self.expected.onsets).sum(axis=-2)
        return divide(onsets, onsets.sum(axis=-1, keepdims=True))
