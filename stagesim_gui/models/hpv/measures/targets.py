"""Target ranges made from the observations, each with the way to read the model's value."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, TypeAlias

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.language import tr, tr_later
from stagesim_gui.models.hpv.inputs import populations
from stagesim_gui.models.hpv.measures import validation
from stagesim_gui.models.hpv.measures.epidemic import ADULTS
from stagesim_gui.models.hpv.measures.hiv_status import risk_ratio
from stagesim_gui.models.hpv.measures.shares import TARGET_MEASURES
from stagesim_gui.models.hpv.parameters import hiv
from stagesim_gui.models.hpv.parameters import observations as observed
from stagesim_gui.models.hpv.structure import AGE_COUNT, FEMALE, HIGH_RISK_GROUPS, LEVELS, SEXES
from stagesim_gui.models.protocol import Observation, Target
from stagesim_gui.models.tidy import divide
from stagesim_gui.tables.ages import AgeBand
from stagesim_gui.tables.schema import Basis
from stagesim_gui.tables.table import Row, Table, Tables

if TYPE_CHECKING:
    from stagesim_gui.models.hpv.measures.period import Period

Reading: TypeAlias = Callable[["Period"], float]

TARGET_LABEL, RISK_RATIO_LABEL = tr_later("Target range"), tr_later("With HIV, against without")
_STANDARDISED = {
    "cancer_incidence_asr": (observed.OBSERVED_INCIDENCE, "diagnoses"),
    "cancer_mortality_asr": (observed.OBSERVED_MORTALITY, "deaths"),
}


@dataclass(frozen=True)
class _Stratum:
    """One target before its margin, which depends on the whole series."""

    name: str
    observations: list[Observation]
    read: Reading


def targets(tables: Tables) -> list[Target]:
    """The ranges that a set must lie in to fit."""
    return [target for target, _ in _targets(tables)]


def target_values(window: "Period") -> Mapping[str, float]:
    """The model's value for each target, by the target's name."""
    return {target.name: read(window) for target, read in _targets(window.tables)}


def observations(tables: Tables) -> list[Observation]:
    """Every observation that charts draw beside the model, whether it is fitted or not."""
    surveys = tables[observed.PREVALENCE_SURVEYS]
    return [
        *(_at_ages(f"prevalence_{r.text('types')}", r, "prevalence") for r in surveys),
        *(_at_ages("cancer_incidence", r, "rate") for r in tables[observed.OBSERVED_INCIDENCE]),
        *(_at_ages("cancer_mortality", r, "rate") for r in tables[observed.OBSERVED_MORTALITY]),
        *map(_type_share, tables[observed.OBSERVED_TYPE_SHARES]),
        *map(_debut, tables[observed.OBSERVED_DEBUT]),
        *(o for series in _STANDARDISED for o in _standardised(tables, series).observations),
        *map(_active, tables[observed.OBSERVED_ACTIVE]),
        *validation.observations(tables),
        *(_hiv_observations(tables) if hiv.is_on(tables) else ()),
    ]


def _hiv_observations(tables: Tables) -> Iterator[Observation]:
    for row in tables[hiv.OBSERVED]:
        year, mark = row.number("year"), (f"hiv_{row.text('indicator')}", row.text("study"))
        yield Observation(*mark, row.basis("value"), year, year, "", row.number("value"))
    for row in tables[hiv.ART_COVERAGE]:
        year, basis = row.number("year"), row.basis("coverage")
        yield Observation(
            "art_coverage", tr("Input"), basis, year, year, "", row.number("coverage")
        )


def _hiv_targets(tables: Tables) -> Iterator[tuple[Target, Reading]]:
    def read(year: int, window: "Period") -> float:
        return float(window.epidemic.prevalence((ADULTS,))[year - window.epidemic.years.start, 0])

    for row in sorted(tables[hiv.PREVALENCE_TARGETS], key=lambda row: row.number("year")):
        year = int(row.number("year"))
        place = (year - 0.8, year + 0.8, "")
        yield _given(row, "hiv_prevalence", f"hiv_prevalence in {year}", place), partial(read, year)
    for row in tables[hiv.RISK_RATIO_TARGET]:
        name = row.text("measure")
        yield _given(row, name, f"{name}_window", (None, None, RISK_RATIO_LABEL)), risk_ratio


def _given(
    row: Row, series: str, name: str, place: tuple[float | None, float | None, str]
) -> Target:
    """The target whose range is in this row."""
    basis = _combined_basis([row.basis("low"), row.basis("high")])
    return Target(series, tr(TARGET_LABEL), basis, *place, name, *map(row.number, ("low", "high")))


def _span(band: AgeBand | None) -> tuple[float | None, float | None]:
    return (None, None) if band is None else (band.first, band.last + 1)


def _at_ages(series: str, row: Row, column: str) -> Observation:
    study, basis = row.text("study"), row.basis(column)
    return Observation(series, study, basis, *_span(row.band()), "", row.number(column))


def _type_share(row: Row) -> Observation:
    study, basis, group = row.text("study"), row.basis("share"), row.text("group")
    return Observation("type_share", study, basis, None, None, group, row.number("share"))


def _debut(row: Row) -> Observation:
    series, age = f"ever_had_sex_{row.text('sex')}", row.number("age")
    study, basis = row.text("study"), row.basis("share")
    return Observation(series, study, basis, age, age, "", row.number("share"))


def _active(row: Row) -> Observation:
    study, basis, women = row.text("study"), row.basis("share"), f"{row.text('level')} {row.band()}"
    return Observation("active_women", study, basis, None, None, women, row.number("share"))


def _combined_basis(bases: list[Basis]) -> Basis:
    """The basis of something computed from several values: that of the weakest of them."""
    weakest_first = (Basis.ASSUMED, Basis.FITTED, Basis.ENTERED, Basis.REGIONAL)
    return next((basis for basis in weakest_first if basis in bases), Basis.DERIVED)


def _targets(tables: Tables) -> Iterator[tuple[Target, Reading]]:
    debut = [*_debut_strata(tables), *_active_strata(tables)]
    yield from _with_margin(tables, "ever_had_sex", debut, ceiling=1)
    yield from _prevalence_targets(tables)
    yield from _other_targets(tables)
    for group in HIGH_RISK_GROUPS:
        yield from _with_margin(tables, "type_share", [_type_stratum(tables, group)], ceiling=1)
    for series in (observed.YOUNG, observed.MAIN):
        rows = [r for r in tables[observed.INCIDENCE_TARGET_AGES] if r.text("series") == series]
        strata = list(_incidence_strata(tables, sorted(map(Row.band, rows))))
        yield from _with_margin(tables, f"cancer_incidence_{series}", strata)
    for series in _STANDARDISED:
        yield from _with_margin(tables, series, [_standardised(tables, series)])
    if hiv.is_on(tables):
        yield from _hiv_targets(tables)


def _with_margin(
    tables: Tables, series: str, strata: list[_Stratum], ceiling: float = np.inf
) -> Iterator[tuple[Target, Reading]]:
    """The targets of a series: each stratum's observations, widened by the series' margin."""
    largest = max((o.value for stratum in strata for o in stratum.observations), default=0)
    margin = tables.number(f"margin_{series}") * largest
    if series == "type_share":
        margin = max(margin, tables.number("least_margin_type_share"))
    for stratum in (stratum for stratum in strata if stratum.observations):
        values, first = [o.value for o in stratum.observations], stratum.observations[0]
        basis = _combined_basis([o.basis for o in stratum.observations])
        place = (first.x_from, first.x_to, first.category)
        bounds = (max(0, min(values) - margin), min(ceiling, max(values) + margin))
        yield (
            Target(first.series, tr(TARGET_LABEL), basis, *place, stratum.name, *bounds),
            stratum.read,
        )


def _prevalence_targets(tables: Tables) -> Iterator[tuple[Target, Reading]]:
    def read(types: str, band: AgeBand, window: "Period") -> float:
        return float(window.test_positivity(types, [band])[0])

    for row in sorted(tables[observed.PREVALENCE_TARGETS], key=lambda row: row.key):
        types, band = row.text("types"), row.band()
        name, place = f"hpv_prevalence {types} at {band}", (*_span(band), "")
        yield _given(row, f"prevalence_{types}", name, place), partial(read, types, band)


def _other_targets(tables: Tables) -> Iterator[tuple[Target, Reading]]:
    for row in sorted(tables[observed.OTHER_TARGETS], key=lambda row: row.key):
        measure, band = row.text("measure"), row.band()
        target = _given(row, measure, f"{measure} at {band}", (*_span(band), ""))
        yield target, partial(TARGET_MEASURES[measure], ages=band)


def _debut_strata(tables: Tables) -> Iterator[_Stratum]:
    def read(age: int, window: "Period") -> float:
        return float(window.ever_had_sex(FEMALE)[age])

    rows = [row for row in tables[observed.OBSERVED_DEBUT] if row.text("sex") == SEXES[FEMALE]]
    for age in sorted({int(row.number("age")) for row in rows}):
        found = [_debut(row) for row in rows if row.number("age") == age]
        yield _Stratum(f"ever_had_sex female by {age}", found, partial(read, age))


def _active_strata(tables: Tables) -> Iterator[_Stratum]:
    def read(level: str, band: AgeBand, window: "Period") -> float:
        active = window.count("active", FEMALE)[:, band.years].sum(axis=1)
        women = window.count("people", FEMALE)[band.years].sum()
        if level == observed.ALL_LEVELS:
            return float(divide(active.sum(), women))
        # The census does not count the inactive by level, but levels are spread evenly over ages.
        higher = [tables.number(f"level_{each}_share_female") for each in LEVELS[1:]]
        share = [1 - sum(higher), *higher][LEVELS.index(level)]
        return float(np.minimum(1, divide(active[LEVELS.index(level)], share * women)))

    table = tables[observed.OBSERVED_ACTIVE]
    for level, band in sorted({(row.text("level"), row.band()) for row in table}):
        found = [_active(row) for row in table if (row.text("level"), row.band()) == (level, band)]
        yield _Stratum(f"ever_had_sex female {level} at {band}", found, partial(read, level, band))


def _type_stratum(tables: Tables, group: str) -> _Stratum:
    rows = [row for row in tables[observed.OBSERVED_TYPE_SHARES] if row.text("group") == group]
    return _Stratum(
        f"cancer_type_share {group}",
        [_type_share(row) for row in rows],
        lambda window: float(window.type_shares[HIGH_RISK_GROUPS.index(group)]),
    )


def _studies(table: Table) -> Iterator[tuple[str, Basis, Floats]]:
    """Each study's rate by single year of age. NaN where it is silent on ages that matter."""
    for study in sorted({row.text("study") for row in table}):
        rows = [row for row in table if row.text("study") == study]
        rates = np.zeros(AGE_COUNT)
        rates[observed.AGES_A_STUDY_MUST_COVER.years] = np.nan
        for row in rows:
            rates[row.band().years] = row.number("rate")
        yield study, _combined_basis([row.basis("rate") for row in rows]), rates


def _incidence_strata(tables: Tables, bands: list[AgeBand]) -> Iterator[_Stratum]:
    women = populations.observed_women(tables)
    table = tables[observed.OBSERVED_INCIDENCE]
    studies = list(_studies(table))

    def in_band(band: AgeBand, rates: Floats) -> float:
        return float(divide(rates[band.years] @ women[band.years], women[band.years].sum()))

    def read(band: AgeBand, window: "Period") -> float:
        return in_band(band, window.cancer_rate(window.diagnoses))

    for band in bands:
        reporting = {row.text("study") for row in table if row.band().overlaps(band)}
        found = [
            Observation("cancer_incidence", study, basis, *_span(band), "", rate)
            for study, basis, rates in studies
            if study in reporting and np.isfinite(rate := in_band(band, rates))
        ]
        yield _Stratum(f"cancer_incidence at {band}", found, partial(read, band))


def _standardised(tables: Tables, series: str) -> _Stratum:
    spec, events = _STANDARDISED[series]
    weights = populations.standard_weights(tables)
    end = hiv.window_end(tables)
    window_years = (end - tables.number("fit_window_years"), end)
    found = [
        Observation(series, study, basis, *window_years, "", float(rates @ weights))
        for study, basis, rates in _studies(tables[spec])
        if np.isfinite(rates).all()
    ]
    return _Stratum(series, found, lambda w: float(w.standardised(getattr(w, events))))
