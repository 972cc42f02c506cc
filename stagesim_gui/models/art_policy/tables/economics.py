"""The Costs tab: what ART costs, and what people produce."""

from collections.abc import Iterator

from stagesim_gui.language import tr
from stagesim_gui.models.art_policy.tables.cells import age_table
from stagesim_gui.models.economics import effects_discount_rate, threshold
from stagesim_gui.tables.fields import Field, rate, ratio, share
from stagesim_gui.tables.problems import Problem
from stagesim_gui.tables.schema import Tab, parameter_table
from stagesim_gui.tables.table import Tables


def _growth(name: str, label: str) -> Field:
    return Field(name, label, "per year", "Real, from the policy year. 0.02 is 2%.", -0.5, 0.5)


COSTS = parameter_table(
    "costs",
    "Costs of ART",
    Tab.COSTS,
    "In US dollars at constant prices. These inputs are not the paper's. They are set against "
    "output. Value for money uses them too, unless it has a recent cost of ART.",
    Field("cost_first_line", "First line", "US$ a year", "For one patient.", maximum=1e9),
    ratio("second_line_cost_ratio", "Second line", "Times the first line.", maximum=1000),
    _growth("cost_growth", "Growth of costs"),
    rate("discount_rate", "Discount rate", "For costs and output alike. 0.03 is 3%.", maximum=0.5),
)

VALUE_FOR_MONEY = parameter_table(
    "value_for_money",
    "Value for money",
    Tab.COSTS,
    "For the cost per life-year gained. Costs take the reference scenario's discount rate.",
    effects_discount_rate("life-years"),
    threshold("life-year gained"),
    is_shared=True,
    since_format=3,
)

RECENT_COST = parameter_table(
    "recent_cost",
    "Recent cost of ART",
    Tab.COSTS,
    "For the decision and value for money, in the same dollars as the threshold. ART has become "
    "far cheaper since the years whose costs are set against output.",
    Field(
        "recent_art_cost",
        "A patient on any regimen",
        "US$ a year",
        "It does not grow. Empty: as in 'Costs of ART'.",
        maximum=1e9,
        optional=True,
    ),
    since_format=4,
)

OUTPUT = parameter_table(
    "output",
    "Output",
    Tab.COSTS,
    "Give the output per worker, or else GDP and the number employed. These inputs are not the "
    "paper's.",
    Field(
        "output_per_worker",
        "Output per worker",
        "US$ a year",
        "When in full health.",
        maximum=1e9,
        optional=True,
    ),
    Field("gdp", "Or GDP", "US$ a year", "The whole country's.", maximum=1e15, optional=True),
    Field("employed", "and people employed", "people", "Aged 15 and over.", 1, 1e10, optional=True),
    _growth("productivity_growth", "Growth of output per worker"),
    *(
        ratio(
            f"productivity_{state}", f"Productivity, {label}", "Against the uninfected.", maximum=2
        )
        for state, label in (
            ("asymptomatic", "asymptomatic"),
            ("untreated", "in need and untreated"),
            ("treated", "in need and on ART"),
        )
    ),
)

EMPLOYMENT = age_table(
    "employment_rate",
    "Employment",
    Tab.COSTS,
    "The share of people who are employed. A survey's column 'employed' takes its place.",
    share("", ""),
)


def output_is_given_once(tables: Tables) -> Iterator[Problem]:
    """Checks that there is either an output per worker, or GDP and the number employed."""
    is_direct = bool(tables.text("output_per_worker"))
    for name in ("gdp", "employed"):
        if is_direct and tables.text(name):
            yield tables.problem(
                tr("expected an empty cell, since output per worker is given"), name
            )
        elif not is_direct and not tables.text(name):
            yield tables.problem(tr("expected a value, since output per worker is empty"), name)


TABLES = (COSTS, VALUE_FOR_MONEY, RECENT_COST, OUTPUT, EMPLOYMENT)
RULES = (output_is_given_once,)
