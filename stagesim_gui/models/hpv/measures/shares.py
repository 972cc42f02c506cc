"""Shares and medians over the fit window, which targets, checks and outcomes have in common."""

from typing import TYPE_CHECKING

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.models.hpv.engine.tally import EVERYONE, WITH_16
from stagesim_gui.models.hpv.parameters import observations as observed
from stagesim_gui.models.hpv.structure import CIN2, FEMALE, MALE
from stagesim_gui.tables.ages import AgeBand

if TYPE_CHECKING:
    from stagesim_gui.models.hpv.measures.period import Period

SCREENING_AGES, SURVEY_AGES = AgeBand(30, 49), AgeBand(15, 59)


def women_with_cin2_plus(window: "Period") -> Floats:
    """The women whose worst lesion is CIN2 or worse, by age."""
    return np.asarray(window.count("worst_lesion")[:, CIN2:].sum(axis=1))


def cin2_plus_among_positive(window: "Period", ages: AgeBand = SCREENING_AGES) -> float:
    """The share of women with a high-risk type who have CIN2 or worse."""
    positive = window.carriers(FEMALE, "high_risk")
    return window.national_share(women_with_cin2_plus(window), positive, ages)


def types_16_18_among_positive(window: "Period", ages: AgeBand) -> float:
    """The share of women with a high-risk type who have 16 or 18."""
    some, positive = (window.carriers(FEMALE, types) for types in ("16_18", "high_risk"))
    return window.national_share(some, positive, ages)


def several_types_among_positive(window: "Period") -> float:
    """The share of women with any type who have more than one."""
    several, positive = window.count("with_several_types"), window.carriers(FEMALE, "any")
    return window.national_share(several, positive, SURVEY_AGES)


def in_stable_partnership(window: "Period", ages: AgeBand) -> float:
    """The share of all women of these ages who are in a stable partnership."""
    partnered = window.count("in_stable_partnership", FEMALE).sum(axis=0)
    return window.national_share(partnered, window.count("people", FEMALE), ages)


def prevalence_in_paid_sex(window: "Period", sex: int, types: int, ages: AgeBand) -> float:
    """The share of those who sell or buy sex now who carry these types, as the census has them."""
    counts = window.count("in_paid_sex", sex)
    return window.national_share(counts[types], counts[EVERYONE], ages)


def type_16_in_clients(window: "Period", ages: AgeBand) -> float:
    """The share of current clients of these ages who carry type 16."""
    return prevalence_in_paid_sex(window, MALE, WITH_16, ages)


TARGET_MEASURES = {
    observed.SHARE_OF_16_18: types_16_18_among_positive,
    observed.SHARE_WITH_CIN2_PLUS: cin2_plus_among_positive,
    observed.SHARE_PARTNERED: in_stable_partnership,
    observed.CLIENTS_WITH_16: type_16_in_clients,
}


def causal_infection_age(window: "Period") -> float:
    """The median age at the infection that caused a simulated cancer. NaN with no cancers."""
    return _median(window.count("causal_infections"))


def years_from_infection_to_cancer(window: "Period") -> float:
    """The median years from the causal infection to the onset of cancer.

    The tally counts the birthdays in between, and n of them stand for n years on average.
    """
    return _median(window.count("years_to_cancer")) - 0.5


def _median(counts: Floats) -> float:
    """The median of a histogram of whole years, each spread evenly over its year."""
    if not counts.any():
        return np.nan
    up_to, half = counts.cumsum(), counts.sum() / 2
    year = int(np.searchsorted(up_to, half))
    return float(year + 1 - (up_to[year] - half) / counts[year])
