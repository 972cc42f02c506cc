"""The user's own figures on cancer and infection, and the targets that follow from them."""

import math

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.language import tr
from stagesim_gui.models.hpv.countries import infection
from stagesim_gui.models.hpv.countries.own_rows import cells_of, own, with_rows
from stagesim_gui.models.hpv.parameters import observations as observed
from stagesim_gui.models.hpv.structure import HIGH_RISK_GROUPS, STANDARD_BANDS
from stagesim_gui.tables.ages import OLDEST_AGE, AgeBand
from stagesim_gui.tables.problems import InputError
from stagesim_gui.tables.schema import SOURCE, TableSpec
from stagesim_gui.tables.table import Table, Tables

SEGI = np.array([24, 20, 18, 18, 16, 16, 12, 12, 12, 12, 10, 8, 8, 6, 4, 2, 1, 1]) / 200
"""The world standard of cancer registries and of GLOBOCAN, by `STANDARD_BANDS`."""
OWN_STUDY, SHAPED_AS = "Own figure", "Own figure, by age as "


def _by_study(table: Table) -> dict[str, Floats]:
    """The rates by single year of age of each study that gives a standardised rate."""
    studies: dict[str, Floats] = {}
    for row in table:
        if (rates := studies.get(row.text("study"))) is None:
            rates = studies[row.text("study")] = np.zeros(OLDEST_AGE + 1)
            rates[observed.AGES_A_STUDY_MUST_COVER.years] = np.nan
        rates[row.band().years] = row.number("rate")
    return {study: rates for study, rates in studies.items() if rates.sum() > 0}


def _standardised(rates: Floats) -> float:
    return float(SEGI @ [rates[band.first : band.first + 5].mean() for band in STANDARD_BANDS])


def world_rate(spec: TableSpec, tables: Tables) -> float:
    """The mean of the studies' rates on the world standard, or NaN if no study gives one."""
    rates = [_standardised(rates) for rates in _by_study(tables[spec]).values()]
    return float(np.mean(rates)) if rates else math.nan


def with_world_rate(tables: Tables, spec: TableSpec, rate: float, source: str) -> Tables:
    """The tables with each study scaled to this standardised rate. Their shapes by age stay."""
    factors = {s: rate / _standardised(rates) for s, rates in _by_study(tables[spec]).items()}
    if not factors:
        raise InputError(
            tr("'{title}' has no study of all ages to give the shape by age.", title=tr(spec.title))
        )
    usual = rate / world_rate(spec, tables)
    origin = own(source, f"Scaled to {rate:.4g} per 100,000 on the world standard")
    rows = (
        {"study": SHAPED_AS + row.text("study").removeprefix(SHAPED_AS), "ages": row.band()}
        | {"rate": round(row.number("rate") * factors.get(row.text("study"), usual), 3), **origin}
        for row in tables[spec]
    )
    return with_rows(tables, spec, rows)


def with_incidence(tables: Tables, rate: float, source: str) -> Tables:
    """The tables with this incidence. Mortality, and any prevalence read from cancer, follow it."""
    incidence, mortality = observed.OBSERVED_INCIDENCE, observed.OBSERVED_MORTALITY
    fatality = world_rate(mortality, tables) / world_rate(incidence, tables)
    tables = with_world_rate(tables, incidence, rate, source)
    if math.isfinite(fatality):
        how = f"{source}: its incidence, times the earlier ratio of mortality to incidence"
        tables = with_world_rate(tables, mortality, rate * fatality, how)
    targets = tables[observed.PREVALENCE_TARGETS]
    sources = [row.text(SOURCE.name) for row in targets if not row.replaced]
    if targets.rows and sum(s.endswith(infection.REGRESSION) for s in sources) == len(targets.rows):
        mean = np.mean([rates[25:65].mean() for rates in _by_study(tables[incidence]).values()])
        tables = with_rows(tables, targets.spec, infection.from_cancer(float(mean)))
    return tables


def _type_shares(tables: Tables) -> Floats:
    """The mean share of cancers from each group of types, rescaled to add up to 1."""
    table = tables[observed.OBSERVED_TYPE_SHARES]
    found = [[r.number("share") for r in table if r.key[0] == group] for group in HIGH_RISK_GROUPS]
    shares = np.array([np.mean(each) if each else np.nan for each in found])
    return np.asarray(shares / shares.sum() if shares.all() else shares * np.nan)


def share_of_16_18(tables: Tables) -> float:
    """The share of cancers from types 16 and 18, or NaN unless all four groups are observed."""
    return float(_type_shares(tables)[:2].sum())


def with_share_of_16_18(tables: Tables, share: float, source: str) -> Tables:
    """The tables with this share. The two types keep their ratio, and so do the other groups."""
    before = share_of_16_18(tables)
    factors = np.repeat([share / before, (1 - share) / (1 - before)], 2)
    shares = (_type_shares(tables) * factors).round(4).tolist()
    origin = own(source, f"Scaled so that 16 and 18 make {share:.1%}")
    rows = (
        {"group": group, "study": OWN_STUDY, "share": each, **origin}
        for group, each in zip(HIGH_RISK_GROUPS, shares, strict=True)
    )
    return with_rows(tables, observed.OBSERVED_TYPE_SHARES, rows)


def with_survey(tables: Tables, share: float, ages: AgeBand, women: float, source: str) -> Tables:
    """The tables with one survey as the only target for the prevalence of high-risk types."""
    margin = infection.survey_margin(share, women)
    note = f"{share:.1%} of {women:,.0f} women, give or take {100 * margin:.2f} points"
    target = infection.prevalence_target(ages, share - margin, share + margin, {})
    targets, surveys = tables[observed.PREVALENCE_TARGETS], tables[observed.PREVALENCE_SURVEYS]
    kept = [cells_of(targets, row) for row in targets if row.text("types") != "high_risk"]
    tables = with_rows(tables, targets.spec, [*kept, {**target, **own(source, note)}])
    kept = [cells_of(surveys, row) for row in surveys if row.text("study") != OWN_STUDY]
    survey = {"types": "high_risk", "study": OWN_STUDY, "ages": ages, "prevalence": share}
    return with_rows(tables, surveys.spec, [*kept, {**survey, **own(source, note)}])
