"""Where a sensitivity analysis starts."""

from stagesim_gui.models.hpv.display.headlines import POLICY_FIGURES, WINDOW_FIGURES
from stagesim_gui.models.hpv.parameters import apart_from_fit, hiv, vaccines
from stagesim_gui.models.hpv.sizing import QUICK, SIZING
from stagesim_gui.models.studies import Factor, Study, cell_factor, prior_factor
from stagesim_gui.tables.address import address_of
from stagesim_gui.tables.fields import Value
from stagesim_gui.tables.priors import priors_of
from stagesim_gui.tables.table import Tables

DISCOUNT_RATES = (0.0, 0.06)
MAIN_PRICES = {
    "vaccine_price_per_dose": "Price of the vaccine, multiplier",
    "vaccine_delivery_per_dose": "Price of giving a dose, multiplier",
    "cancer_treatment_per_episode": "Price of cancer treatment, multiplier",
}
"""The prices that are halved and doubled, if they are set and have no range."""
EFFICACY_MULTIPLIERS = (0.87, 1.0)
"""The low end is that of the interval for one dose, after 12 years of the trial in India."""
YEARS_OF_PROTECTION = (vaccines.CAUTIOUS_YEARS, 100.0)


def _price_factor(name: str, label: str) -> Factor:
    def values(tables: Tables, times: Value) -> dict[str, Value]:
        assert isinstance(times, float)
        return {name: times * tables.number(name)} if tables.text(name) else {}

    return Factor(label, (0.5, 2.0), values)


def _of_every_course(tables: Tables, column: str) -> dict[str, float]:
    """A column's values by address, for one dose and two, in the past and in programmes."""
    return {
        address_of(spec, row.key, column): row.number(column)
        for spec in (vaccines.SCHEDULES, vaccines.PAST_SCHEDULES)
        for row in tables[spec]
    }


def _efficacy(tables: Tables, times: Value) -> dict[str, Value]:
    assert isinstance(times, float)
    return {name: times * v for name, v in _of_every_course(tables, "relative_efficacy").items()}


def _duration(tables: Tables, years: Value) -> dict[str, Value]:
    return dict.fromkeys(_of_every_course(tables, "protection_years"), years)


VACCINE_FACTORS = (
    Factor("Efficacy of the vaccine, multiplier", EFFICACY_MULTIPLIERS, _efficacy),
    Factor("Years that the vaccine protects", YEARS_OF_PROTECTION, _duration),
)


def studies(tables: Tables) -> list[Study]:
    """The two ready-made sensitivity analyses: of today's disease, and of value for money."""
    apart = apart_from_fit(tables)
    priors = [prior for prior in priors_of(tables) if not prior.table.is_distribution]
    fitted = tuple(prior_factor(prior) for prior in priors if prior.table not in apart)
    idle = () if hiv.is_on(tables) else hiv.TABLES
    others = tuple(
        prior_factor(prior)
        for prior in priors
        if prior.table in (*apart, hiv.ART) and prior.table not in idle
        if hiv.is_on(tables) or prior.name != "art_cost"
    )
    ranged = {prior.name for prior in priors}
    prices = tuple(
        _price_factor(name, label)
        for name, label in MAIN_PRICES.items()
        if tables.text(name) and name not in ranged
    )
    discounting = cell_factor("discount_rate", "Discount rate", DISCOUNT_RATES)
    today = (
        "Today's infection and cancer, over the prior ranges of behaviour and natural history. "
        "Most of these runs do not fit the targets."
    )
    money = (
        "A scenario's value for money, over the ranges of prices, the vaccine's efficacy and "
        "duration, tests, disability weights and the discount rate. Choose a scenario other than "
        "the reference."
    )
    small = {"population": SIZING.suited(QUICK, tables).population}
    return [
        Study("today", today, fitted, WINDOW_FIGURES, runs=300, fixed=small, years=1),
        Study(
            "value",
            money,
            (discounting, *prices, *VACCINE_FACTORS, *others),
            POLICY_FIGURES,
            runs=100,
            fixed=small,
        ),
    ]
