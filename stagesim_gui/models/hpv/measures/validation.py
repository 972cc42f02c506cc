"""What is compared with data that calibration never sees."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.language import tr
from stagesim_gui.models.calibration import Check
from stagesim_gui.models.hpv.engine.tally import EVERYONE, WITH_16, WITH_HIGH_RISK
from stagesim_gui.models.hpv.inputs.populations import MIXING_MID_AGES, by_band
from stagesim_gui.models.hpv.measures import hiv_status, shares
from stagesim_gui.models.hpv.measures.epidemic import ADULTS
from stagesim_gui.models.hpv.measures.shares import SURVEY_AGES
from stagesim_gui.models.hpv.parameters import hiv
from stagesim_gui.models.hpv.parameters import observations as observed
from stagesim_gui.models.hpv.parameters.observations import MODELLED
from stagesim_gui.models.hpv.structure import (
    FEMALE,
    MALE,
    MIXING_BAND_YEARS,
    MIXING_BANDS,
    SELLING,
)
from stagesim_gui.models.protocol import Observation
from stagesim_gui.models.tidy import divide
from stagesim_gui.tables.table import Tables

if TYPE_CHECKING:
    from stagesim_gui.models.hpv.measures.period import Period

DEBUT_AGES = (15, 18, 20, 22, 25, 30, 35)
PEOPLE = {FEMALE: "Women", MALE: "Men"}
SETS = "Fitted sets"
YOUNG_BANDS, ADULT_BANDS = slice(1, 3), slice(1, 8)
"""The mixing bands of ages 15 to 24, and of 15 to 49."""

_PLACES = {
    "causal_infection_age": ("timing", "Age"),
    "years_from_infection_to_cancer": ("timing", "Delay"),
    "several_types_among_positive": ("several_types", "Infected women"),
    "high_risk_in_men": ("prevalence_in_men", "High-risk"),
    "hpv16_in_men": ("prevalence_in_men", "Type 16"),
    "high_risk_in_sex_workers": ("prevalence_in_sex_workers", "High-risk"),
    "hpv16_in_sex_workers": ("prevalence_in_sex_workers", "Type 16"),
    "women_who_sell_sex": ("paid_sex", "Women"),
    "men_who_pay_for_sex": ("paid_sex", "Men"),
    "effect_of_20_years_protection": ("waning", "Against lifelong"),
    "fall_in_unvaccinated_women": ("herd_effect", "Unvaccinated"),
    "fall_in_teenage_girls": ("herd_effect", "Teenagers"),
    "cancers_with_hiv": ("cancers_with_hiv", "With HIV"),
    "high_risk_with_hiv": ("high_risk_by_hiv", "With HIV"),
    "high_risk_without_hiv": ("high_risk_by_hiv", "Without HIV"),
    "cin2_plus_with_hiv": ("cin2_plus_by_hiv", "With HIV"),
    "cin2_plus_without_hiv": ("cin2_plus_by_hiv", "Without HIV"),
}
"""The chart on which each of `observed.CHECKS` is drawn, and its category there."""

_OF_BEHAVIOUR = (
    *(Check(f"ever_had_sex male by {age}", "ever_had_sex_male", SETS, age) for age in DEBUT_AGES),
    *(
        Check(f"{indicator} {people.lower()}, without paid contacts", indicator, SETS, people)
        for indicator in (observed.RECENT_PARTNERS, observed.LIFETIME_PARTNERS)
        for people in PEOPLE.values()
    ),
    Check(observed.CLIENT_AGE, observed.CLIENT_AGE, "Weighted by visits", PEOPLE[MALE]),
)
CHECKS = (*_OF_BEHAVIOUR, *(Check(n, series, SETS, x) for n, (series, x) in _PLACES.items()))
FORMER_CHECKS = tuple(
    f"{indicator} {people.lower()}, with paid contacts"
    for indicator in (observed.RECENT_PARTNERS, observed.LIFETIME_PARTNERS)
    for people in PEOPLE.values()
)


def check_values(window: "Period") -> dict[str, float]:
    """The model's value of each check that needs no programme. See `results/vaccine_checks.py`."""
    with_hiv = _of_hiv(window) if hiv.is_on(window.tables) else {}
    return _of_behaviour(window) | _of_paid_sex(window) | _of_infection(window) | with_hiv


def _of_behaviour(window: "Period") -> dict[str, float]:
    visits = window.partnerships("matches")[SELLING].sum(axis=(0, 1))
    values = [
        *window.ever_had_sex(MALE)[list(DEBUT_AGES)],
        *np.array([_partners(window, sex) for sex in PEOPLE]).T.ravel(),
        divide(visits @ MIXING_MID_AGES, visits.sum()),
    ]
    return {check.name: float(value) for check, value in zip(_OF_BEHAVIOUR, values, strict=True)}


def _of_paid_sex(window: "Period") -> dict[str, float]:
    now = window.count("in_paid_sex")[:, EVERYONE]
    sellers = now[FEMALE] / window.rates.simulated_per_seller
    women, men = window.count("people")
    return {
        "women_who_sell_sex": window.national_share(sellers, women, ADULTS),
        "men_who_pay_for_sex": window.national_share(now[MALE], men, ADULTS),
    } | {
        f"{name}_in_sex_workers": shares.prevalence_in_paid_sex(window, FEMALE, types, ADULTS)
        for name, types in (("high_risk", WITH_HIGH_RISK), ("hpv16", WITH_16))
    }


def _of_infection(window: "Period") -> dict[str, float]:
    men = window.count("active", MALE).sum(axis=0)
    return {
        "causal_infection_age": shares.causal_infection_age(window),
        "years_from_infection_to_cancer": shares.years_from_infection_to_cancer(window),
        "several_types_among_positive": shares.several_types_among_positive(window),
    } | {
        f"{name}_in_men": window.national_share(window.carriers(MALE, types), men, SURVEY_AGES)
        for name, types in (("high_risk", "high_risk"), ("hpv16", "16"))
    }


def _of_hiv(window: "Period") -> dict[str, float]:
    share = hiv_status.share_of_cancers(window, hiv_status.women_in_window(window.tables))
    return {
        "cancers_with_hiv": float(share),
        **{f"high_risk_{s}": each for s, each in hiv_status.high_risk_by_status(window).items()},
        **{f"cin2_plus_{s}": each for s, each in hiv_status.cin2_plus_by_status(window).items()},
    }


def _partners(window: "Period", sex: int) -> tuple[float, float]:
    """The mean number of partners in the last 12 months, and in life so far.

    The first is of everyone aged 15 to 24, and the second of those aged 15 to 49 who have had sex.
    Paid contacts are left out, as surveys mostly miss them. Ages are weighted as in the national
    population, which is younger than the simulated one.
    """
    matches = window.count("matches")[:SELLING]
    people = by_band(window.count("people", sex), MIXING_BANDS)
    new_a_year = divide(matches.sum(axis=(0, 2, 3) if sex == FEMALE else (0, 1, 2)), people)
    partnered = window.count("in_stable_partnership", sex).sum(axis=0)
    a_year_before = divide(by_band(np.roll(partnered, 1), MIXING_BANDS), people)
    active = divide(by_band(window.count("active", sex).sum(axis=0), MIXING_BANDS), people)
    so_far = MIXING_BAND_YEARS * (np.cumsum(new_a_year) - new_a_year / 2)
    weights = by_band(window.observed_nation, MIXING_BANDS)

    def mean(values: Floats, bands: slice) -> Floats:
        return divide(values[bands] @ weights[bands], weights[bands].sum())

    recent = mean(new_a_year + a_year_before, YOUNG_BANDS)
    return float(recent), float(divide(mean(so_far, ADULT_BANDS), mean(active, ADULT_BANDS)))


def observations(tables: Tables) -> Iterator[Observation]:
    """The published figures that are drawn beside the checks."""
    for row in tables[observed.PUBLISHED_CHECKS]:
        (series, category), study = _PLACES[row.text("check")], row.text("study")
        label = tr("{study} (a model)", study=study) if row.text("kind") == MODELLED else study
        ends = row.number("low"), row.number("high")
        figures = row.number("value"), ends if np.isfinite(ends).all() else None
        yield Observation(series, label, row.basis("value"), None, None, category, *figures)
    for row in tables[observed.OBSERVED_PARTNERS]:
        people = PEOPLE[FEMALE if row.text("sex") == "female" else MALE]
        mark = (row.text("indicator"), row.text("study"), row.basis("mean"), None, None, people)
        yield Observation(*mark, row.number("mean"))
