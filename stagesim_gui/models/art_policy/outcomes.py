"""What the model reports."""

from dataclasses import replace

from stagesim_gui.models.art_policy.structure import STEP_YEARS
from stagesim_gui.models.art_policy.tables.economics import VALUE_FOR_MONEY
from stagesim_gui.models.display import CALENDAR_YEAR, FRACTION, Headline, Outcome, When
from stagesim_gui.models.economics import Cost, Economics, Effect

MICROSIMULATION = "microsimulation"
"""The `group` of the microsimulation's rows. Those of the cohort calculation have none."""

RUNNING_TOTALS = ("deaths_averted", "gdp_gain", "extra_cost", "net_benefit")

_PEOPLE, _DOLLARS = "people", "US$"
_AT_A_DATE = "At a date, before ART is allocated. Also by sex, and by sex and age."

_STOCKS = (
    Outcome("hiv_prevalence", "HIV prevalence", FRACTION, f"Ages 15 to 49. {_AT_A_DATE}"),
    Outcome("population", "Population", _PEOPLE, f"Ages 15 to 49. {_AT_A_DATE}"),
    Outcome("infected", "Infected", _PEOPLE, _AT_A_DATE),
    Outcome("in_need", "In need of ART", _PEOPLE, f"Treated or not. {_AT_A_DATE}"),
)

_STEPS = tuple(
    Outcome(name, title, unit, f"{help} For the five years from `year`.", STEP_YEARS)
    for name, title, unit, help in (
        ("on_art", "On ART, in need", _PEOPLE, "Those in need who are treated, on either line."),
        ("second_line", "On second line", _PEOPLE, "Part of `on_art`."),
        ("early_art", "Treated early", _PEOPLE, "Not yet in need, and not part of `on_art`."),
        ("all_on_art", "On ART in all", _PEOPLE, "`on_art` and `early_art`."),
        ("coverage", "Coverage of need", FRACTION, "`on_art` over `in_need`."),
        (
            "art_share_of_infected",
            "ART among the infected",
            FRACTION,
            "`all_on_art` over `infected`.",
        ),
        ("infections", "Infections", _PEOPLE, "Without those of entrants."),
        (
            "incidence",
            "Five-year incidence",
            FRACTION,
            "Infections over the uninfected at the start.",
        ),
        (
            "incidence_with_entrants",
            "Incidence with entrants",
            FRACTION,
            "The same, with infected entrants.",
        ),
        ("deaths", "Deaths", _PEOPLE, "From all causes."),
        ("hiv_deaths", "HIV deaths", _PEOPLE, "Deaths of infected people above the background."),
        ("aged_out", "Aged out", _PEOPLE, "Survivors who reach 50."),
        ("entrants", "Entrants", _PEOPLE, "Those who arrive at the end of the step."),
        ("person_years", "Person-years", "years", "Those who die live half the step."),
        ("output", "Output", _DOLLARS, "Of ages 15 to 49, undiscounted."),
        ("cost", "Cost of ART", _DOLLARS, "Undiscounted."),
    )
)

_COMPARISONS = tuple(
    Outcome(name, title, unit, f"{help} Against the reference scenario.", is_comparison=True)
    for name, title, unit, help in (
        ("deaths_averted", "Deaths averted", _PEOPLE, "From the policy year, undiscounted."),
        (
            "infections_averted",
            "Infections averted",
            _PEOPLE,
            "From the policy year, undiscounted.",
        ),
        ("life_years_gained", "Life-years gained", "years", "Before age 50, undiscounted."),
        ("final_incidence_reduction", "Fall in incidence", FRACTION, "In the last step."),
        ("gdp_gain", "GDP gain", _DOLLARS, "Extra output, discounted to the policy year."),
        ("extra_cost", "Extra cost", _DOLLARS, "Of ART, discounted to the policy year."),
        ("net_benefit", "Net benefit", _DOLLARS, "`gdp_gain` less `extra_cost`."),
        (
            "recovery_ratio",
            "Recovery ratio",
            "ratio",
            "`gdp_gain` over `extra_cost`, if that is above 0.",
        ),
        (
            "break_even_year",
            "Break-even year",
            CALENDAR_YEAR,
            "The date, if any, from which the running net benefit stays above 0.",
        ),
    )
)

_RUNNING = tuple(
    replace(
        total,
        name=f"cumulative_{total.name}",
        title=f"{total.title}, running",
        help=f"`{total.name}` from the policy year up to `year`.",
    )
    for total in _COMPARISONS
    if total.name in RUNNING_TOTALS
)

_INPUTS = (
    Outcome(
        "transition_table",
        "Transition table",
        FRACTION,
        "As used, by sex and age. `group` is `need`, or a five-year chance: `infection`, "
        "`progression`, `death_uninfected`, `death_asymptomatic` or `death_on_art`.",
    ),
    Outcome("printed_table_used", "Printed table used", "yes or no", "1 if printed, 0 if derived."),
    Outcome(
        "survey_rows",
        "Survey rows",
        "rows",
        "With a survey. `group` is `used`, `outside_15_to_49`, `no_hiv_result` or, if there are "
        "any, `no_weight`, `no_age` or `no_sex`.",
    ),
)

ECONOMICS = Economics(
    costs=(Cost("ART", "cost", price=None),),
    effect=Effect("life_years", "life-years", "life-year", is_burden=False),
    weights=lambda _: {"person_years": 1},
    caveat=(
        "Costs are those of ART alone, with no gain in output set against them. Life-years are "
        "counted only before age 50 and within the run, in the cohort calculation."
    ),
    price_tables=(VALUE_FOR_MONEY,),
    step_years=STEP_YEARS,
)

OUTCOMES = (*_STOCKS, *_STEPS, *_COMPARISONS, *_RUNNING, *_INPUTS, *ECONOMICS.outcomes.values())


def _total(label: str, outcome: str, unit_text: str = "", if_undefined: str = "") -> Headline:
    return Headline(label, outcome, {}, unit_text, When.WHOLE_RUN, if_undefined)


_DEATHS = _total("Deaths averted", "deaths_averted", "before age 50")
_NET = _total("Net benefit", "net_benefit", "US$, discounted")
_RATIO = _total("Recovery ratio", "recovery_ratio", "GDP gain over extra cost", "undefined")
_BREAK_EVEN = _total("Break-even year", "break_even_year", if_undefined="none")
_PREVALENCE = Headline("Prevalence", "hiv_prevalence", {}, "ages 15 to 49", When.LAST_YEAR)
_INCIDENCE = Headline("Incidence", "incidence", {}, "in five years", When.LAST_YEAR)
_ON_ART = Headline("On ART", "all_on_art", {}, "people", When.LAST_YEAR)
_HIV_DEATHS = Headline("HIV deaths", "hiv_deaths", {}, "in five years", When.LAST_YEAR)


def _with_microsimulation(figure: Headline) -> tuple[Headline, Headline]:
    label = f"{figure.label} (microsimulation)"
    return figure, replace(figure, label=label, where={"group": MICROSIMULATION})


HEADLINES = (
    replace(
        _DEATHS,
        phrase="{value} fewer people die before age 50",
        phrase_if_negative="{value} more people die before age 50",
    ),
    replace(
        _NET,
        label="GDP gain less cost",
        phrase="the gain in GDP exceeds the extra cost by US$ {value}",
        phrase_if_negative="the gain in GDP falls short of the extra cost by US$ {value}",
    ),
    replace(_RATIO, phrase="each extra dollar spent on ART adds {value} dollars to GDP"),
    _BREAK_EVEN,
    replace(_PREVALENCE, phrase="{value} of people aged 15 to 49 have HIV in {year}"),
    replace(_INCIDENCE, phrase="{value} of the uninfected get HIV from {year} to {last_year}"),
    replace(_ON_ART, phrase="{value} people are on ART from {year} to {last_year}"),
    _HIV_DEATHS,
)
KEY_FIGURES = (
    *_with_microsimulation(_PREVALENCE),
    _INCIDENCE,
    _ON_ART,
    *_with_microsimulation(_DEATHS),
    _total("Infections averted", "infections_averted"),
    _total("Life-years gained", "life_years_gained"),
    _total("GDP gain", "gdp_gain"),
    _total("Extra cost", "extra_cost"),
    *_with_microsimulation(_NET),
    _RATIO,
    _BREAK_EVEN,
)
SENSITIVITY_FIGURES = (
    _RATIO,
    _NET,
    _DEATHS,
    _total("Fall in incidence", "final_incidence_reduction"),
)
