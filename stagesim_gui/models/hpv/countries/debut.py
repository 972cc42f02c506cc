"""Sexual debut: the shares who have had sex by five ages, and the rates that give them."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from stagesim_gui.models.hpv.countries.draft import Draft, Record, assumed, origin
from stagesim_gui.models.hpv.countries.figures import Country, Figures
from stagesim_gui.models.hpv.structure import ENTRY_AGE, LAST_DEBUT_AGE, LEVELS
from stagesim_gui.tables.schema import Basis

AGES = (15, 18, 20, 22, 25)
USUAL_NEVER_SHARE = 0.004
"""The median of the five countries for which the share of women who never have sex is known."""
LEAST_YET_TO_START = 0.005
"""A survey that rounds to 100% would need an endless rate."""
MARRIAGE_SOURCE = "UN World Marriage Data 2019, and counts of women in a union"


def add_debut(country: Country, draft: Draft) -> None:
    """Writes the observed debut of both sexes, and women's rates of debut.

    A country's own survey is taken as it is. Its subregion's is raised to the share of its own
    women who have married, which stands in alone where there is no survey at all.
    """
    surveys = {row["sex"]: row for row in country.rows("sexual_debut")}
    observed = [row for sex in surveys for row in _observed(surveys[sex], country)]
    draft.put("observed_debut", observed)
    never = _add_never_share(country, draft)
    if "female" in surveys:
        survey = surveys["female"]
        shares, source = _shares(survey, country), survey["source"]
        basis = Basis.REGIONAL if survey["basis"] == Basis.REGIONAL else Basis.DERIVED
    else:
        shares, basis, source = _have_married(country), Basis.ASSUMED, MARRIAGE_SOURCE
    draft.put("debut_rates", debut_rows(shares, never, basis, source))


def _add_never_share(country: Country, draft: Draft) -> float:
    share, source = USUAL_NEVER_SHARE, assumed("The median of the five worked examples")
    for row in country.rows("never_sex"):
        share, source = row.number("share"), origin(row["basis"], row["source"])
    draft.set("activity_levels", "never_sex_share_female", value=share, **source)
    return share


def _have_married(country: Country) -> list[float]:
    """The share of women who have married or are in a union by each age: a floor for debut."""
    unions = country.row("unions")
    by_band = np.maximum(unions.shares("ever_married")[:3], unions.shares("in_union")[:3])
    # The rate of marrying is taken to be constant between the middles of the bands.
    middles, hazards = (14.5, 17.5, 22.5, 27.5), -np.log1p(-np.maximum.accumulate([0, *by_band]))
    return [round(-math.expm1(-float(np.interp(age, middles, hazards))), 3) for age in AGES]


def _shares(survey: Figures, country: Country) -> list[float]:
    shares = survey.shares("per_cent")
    if survey["sex"] == "female" and survey["basis"] == Basis.REGIONAL:
        return list(map(max, shares, _have_married(country)))
    return shares


def _observed(survey: Figures, country: Country) -> Iterator[dict[str, object]]:
    source = origin(survey["basis"], survey["source"], survey["note"])
    raised = {"note": f"{survey['note']}, raised to the share here who have married"}
    for age, share, given in zip(
        AGES, _shares(survey, country), survey.shares("per_cent"), strict=True
    ):
        cells = {"sex": survey["sex"], "study": survey["study"], "age": age, "share": share}
        yield {**cells, **source, **(raised if share > given else {})}


def debut_rows(
    shares: Sequence[float], never: float, basis: Basis, source: str
) -> Iterator[dict[str, object]]:
    """The rows of the table of debut rates with which these shares have had sex by `AGES`."""
    for age, rate, note in _rates(shares, never):
        is_matched = AGES[0] <= age < AGES[-1]
        cells: Record = origin(basis if is_matched else Basis.ASSUMED, source, note)
        yield {"age": age, **dict.fromkeys(LEVELS, float(f"{rate:.4g}")), **cells}


def _rates(shares: Sequence[float], never: float) -> Iterator[tuple[int, float, str]]:
    hazards = [-math.log(max(1 - share / (1 - never), LEAST_YET_TO_START)) for share in shares]
    doubling = [2**year for year in range(AGES[0] - ENTRY_AGE)]
    note = "Matches the share who had sex by 15; the doubling each year from 10 is assumed"
    for age, weight in enumerate(doubling, ENTRY_AGE):
        yield age, hazards[0] * weight / sum(doubling), note
    for (first, before), (last, after) in pairwise(zip(AGES, hazards, strict=True)):
        rate = (after - before) / (last - first)
        note = (
            f"Constant rate that matches the shares who had sex by {first:.1f} and {last:.1f}; "
            "the same for all levels"
        )
        yield from ((age, rate, note) for age in range(first, last))
    for age in range(AGES[-1], LAST_DEBUT_AGE + 1):
        yield age, rate, "The rate at 22 to 24, continued"
