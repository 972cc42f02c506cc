"""What is read off a projection's counts: people, events, output and cost."""

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.models.art_policy.cohort import Projection
from stagesim_gui.models.art_policy.structure import (
    ASYMPTOMATIC,
    DEAD,
    EARLY_ART,
    FIRST_LINE,
    IN_NEED,
    INFECTED,
    NOT_YET_IN_NEED,
    ON_ART,
    SECOND_LINE,
    STATE_COUNT,
    STEP_YEARS,
    UNINFECTED,
    UNTREATED,
    Counts,
)
from stagesim_gui.models.art_policy.tables.demography import dates
from stagesim_gui.models.tidy import divide
from stagesim_gui.tables.table import Tables

Measures = dict[str, Floats]
"""Values by the name of their outcome."""


def stock_measures(stocks: Floats) -> Measures:
    """Prevalence and numbers of people, from counts whose last axis is the state."""
    people, infected = stocks.sum(axis=-1), stocks[..., INFECTED].sum(axis=-1)
    return {
        "hiv_prevalence": divide(infected, people),
        "population": people,
        "infected": infected,
        "in_need": stocks[..., IN_NEED].sum(axis=-1),
    }


def step_measures(projection: Projection, counts: Counts) -> Measures:
    """Treatment, events, output and cost in each step.

    `counts` are the projection's own, or a microsimulation's of it.
    """
    return {**_treatment(counts), **_events(projection, counts), **_money(projection, counts)}


def _treatment(counts: Counts) -> Measures:
    allocated = counts.flows.sum(axis=(1, 2, 4))
    on_art, early = allocated[:, ON_ART].sum(axis=1), allocated[:, EARLY_ART]
    return {
        "on_art": on_art,
        "second_line": allocated[:, SECOND_LINE],
        "early_art": early,
        "all_on_art": on_art + early,
        "coverage": divide(on_art, allocated[:, IN_NEED].sum(axis=1)),
        "art_share_of_infected": divide(on_art + early, allocated[:, INFECTED].sum(axis=1)),
    }


def _events(projection: Projection, counts: Counts) -> Measures:
    flows, entrants = counts.flows.sum(axis=(1, 2)), counts.stocks[1:, :, 0].sum(axis=1)
    infections, at_risk = flows[:, UNINFECTED, ASYMPTOMATIC], flows[:, UNINFECTED].sum(axis=1)
    infected = counts.flows[..., INFECTED, :].sum(axis=(3, 4))
    background_deaths = (infected * projection.transitions.death_uninfected).sum(axis=(1, 2))
    oldest = counts.flows[:, :, -1].sum(axis=(1, 2))
    return {
        "infections": infections,
        "incidence": divide(infections, at_risk),
        "incidence_with_entrants": divide(infections + entrants[:, INFECTED].sum(axis=1), at_risk),
        "deaths": flows[..., DEAD].sum(axis=1),
        "hiv_deaths": flows[:, INFECTED, DEAD].sum(axis=1) - background_deaths,
        "aged_out": np.delete(oldest, DEAD, axis=1).sum(axis=1),
        "entrants": entrants.sum(axis=1),
    }


def _money(projection: Projection, counts: Counts) -> Measures:
    tables, number = projection.tables, projection.tables.number
    years_lived = _years_lived(counts)
    productivity, unit_costs = np.ones(STATE_COUNT), np.zeros(STATE_COUNT)
    productivity[NOT_YET_IN_NEED] = number("productivity_asymptomatic")
    productivity[UNTREATED] = number("productivity_untreated")
    productivity[ON_ART] = number("productivity_treated")
    unit_costs[[EARLY_ART, FIRST_LINE]] = number("cost_first_line")
    unit_costs[SECOND_LINE] = number("cost_first_line") * number("second_line_cost_ratio")
    work = ((years_lived @ productivity) * projection.population.workers_per_person).sum(
        axis=(1, 2)
    )
    return {
        "person_years": years_lived.sum(axis=(1, 2, 3)),
        "output": work * _output_per_worker(tables) * _growth(tables, "productivity_growth"),
        "cost": (years_lived @ unit_costs).sum(axis=(1, 2)) * _growth(tables, "cost_growth"),
    }


def years_on_art(counts: Counts) -> Floats:
    """The person-years on any regimen in each step."""
    return np.asarray(_years_lived(counts)[..., [EARLY_ART, *ON_ART]].sum(axis=(1, 2, 3)))


def _years_lived(counts: Counts) -> Floats:
    """By step, sex, age and state. Those who die live half the step."""
    return np.asarray(STEP_YEARS * (counts.flows.sum(axis=-1) - counts.flows[..., DEAD] / 2))


def _output_per_worker(tables: Tables) -> float:
    if tables.text("output_per_worker"):
        return tables.number("output_per_worker")
    return tables.number("gdp") / tables.number("employed")


def _growth(tables: Tables, rate: str) -> Floats:
    """The factor by which a yearly rate compounds, from the policy year to each step's middle."""
    years = np.array(dates(tables)[:-1]) + STEP_YEARS / 2 - tables.number("policy_year")
    return np.asarray((1 + tables.number(rate)) ** years)


def cumulative_gains(tables: Tables, own: Measures, reference: Measures) -> Measures:
    """The running totals of a scenario's gains and extra cost against the reference.

    They are at each date from the policy year on. Money is discounted at the scenario's own rate.
    """
    counted = np.array(dates(tables)[:-1]) >= tables.number("policy_year")
    discount = 1 / _growth(tables, "discount_rate")

    def running(per_step: Floats) -> Floats:
        return np.concatenate([[0], np.cumsum(per_step[counted])])

    gain, cost = (running(discount * (own[name] - reference[name])) for name in ("output", "cost"))
    return {
        "deaths_averted": running(reference["deaths"] - own["deaths"]),
        "infections_averted": running(reference["infections"] - own["infections"]),
        "life_years_gained": running(own["person_years"] - reference["person_years"]),
        "gdp_gain": gain,
        "extra_cost": cost,
        "net_benefit": gain - cost,
    }


def break_even_year(policy_year: float, net_benefit: Floats) -> float:
    """The first date from which the cumulative net benefit stays above zero, or NaN."""
    date = int(np.flatnonzero(net_benefit <= 0)[-1]) + 1
    return policy_year + STEP_YEARS * date if date < len(net_benefit) else np.nan
