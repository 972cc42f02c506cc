"""The model's charts, in pages."""

from stagesim_gui.models.art_policy.outcomes import MICROSIMULATION
from stagesim_gui.models.art_policy.structure import SEXES
from stagesim_gui.models.display import Axis, Chart, Curve

_MILLION = 1e6
_DISCOUNTED = "Million US$, discounted"
_BREAK_EVEN = Curve("Break-even year", "break_even_year")


def _both_ways(outcome: str) -> tuple[Curve, Curve]:
    simulated = Curve(
        "Microsimulation, with 95% of replicates",
        outcome,
        {"group": MICROSIMULATION},
        as_points=True,
    )
    return Curve("Cohort calculation", outcome), simulated


def _by_sex(outcome: str, **where: str) -> tuple[Curve, ...]:
    return tuple(Curve(sex.capitalize(), outcome, {"sex": sex, **where}) for sex in SEXES)


def _transition(title: str, y_label: str, name: str) -> Chart:
    return Chart(
        "Transitions",
        title,
        Axis.AGE,
        y_label,
        _by_sex("transition_table", group=name),
        percent=True,
    )


CHARTS = (
    Chart(
        "Overview",
        "HIV prevalence",
        Axis.YEAR,
        "Ages 15 to 49",
        _both_ways("hiv_prevalence"),
        "prevalence",
        percent=True,
    ),
    Chart(
        "Overview",
        "HIV incidence",
        Axis.YEAR,
        "Infected in five years",
        _both_ways("incidence"),
        percent=True,
    ),
    Chart("Overview", "People on ART", Axis.YEAR, "People", _both_ways("all_on_art")),
    Chart(
        "Overview",
        "Deaths averted",
        Axis.YEAR,
        "Running total",
        _both_ways("cumulative_deaths_averted"),
    ),
    Chart(
        "Economics",
        "Cumulative cost against GDP gain",
        Axis.YEAR,
        _DISCOUNTED,
        (Curve("GDP gain", "cumulative_gdp_gain"), Curve("Extra cost", "cumulative_extra_cost")),
        all_scenarios=True,
        event=_BREAK_EVEN,
        y_unit_size=_MILLION,
    ),
    Chart(
        "Economics",
        "Cumulative GDP gain less cost",
        Axis.YEAR,
        _DISCOUNTED,
        _both_ways("cumulative_net_benefit"),
        event=_BREAK_EVEN,
        y_unit_size=_MILLION,
    ),
    Chart(
        "Economics",
        "Cost of ART",
        Axis.YEAR,
        "Million US$ in five years",
        _both_ways("cost"),
        y_unit_size=_MILLION,
    ),
    Chart(
        "Economics",
        "ART among infected people",
        Axis.YEAR,
        "Treated",
        _both_ways("art_share_of_infected"),
        "art_share_of_infected",
        percent=True,
    ),
    Chart(
        "Transitions",
        "HIV prevalence by sex",
        Axis.YEAR,
        "Ages 15 to 49",
        _by_sex("hiv_prevalence"),
        "prevalence_by_sex",
        percent=True,
    ),
    _transition("Infection in the base year", "In five years", "infection"),
    _transition("Progression to need for ART", "In five years", "progression"),
    _transition("Deaths of uninfected people", "In five years", "death_uninfected"),
)
