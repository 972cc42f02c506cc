"""The numbers that lead a run's results, and those that other analyses read."""

from dataclasses import replace

from stagesim_gui.models.display import Headline, When
from stagesim_gui.models.hpv.display import hiv
from stagesim_gui.models.hpv.results.economics import ECONOMICS
from stagesim_gui.models.hpv.results.outcomes import CANCER_RATE_UNIT
from stagesim_gui.models.hpv.structure import CANCER_STAGES
from stagesim_gui.tables.table import Tables

_WOMEN = {"sex": "female"}
_TODAY = (
    Headline(
        "High-risk HPV",
        "hpv_prevalence",
        {**_WOMEN, "group": "high_risk"},
        "of simulated women",
        phrase="{value} of women carry high-risk HPV in {year}",
    ),
    Headline(
        "Standardised incidence",
        "cancer_incidence_asr",
        _WOMEN,
        CANCER_RATE_UNIT,
        phrase="standardised incidence of cervical cancer in {year} is {value} per 100,000 women",
    ),
    Headline("New cancers", "cancer_cases", _WOMEN, phrase="{value} women are diagnosed in {year}"),
    Headline("Cancer deaths", "cancer_deaths", _WOMEN, phrase="{value} die of it in {year}"),
)


def _total(
    label: str, outcome: str, unit_text: str = "", phrase: str = "", if_negative: str = ""
) -> Headline:
    figure = Headline(label, outcome, {}, unit_text, When.WHOLE_RUN)
    return replace(figure, phrase=phrase, phrase_if_negative=if_negative)


_WHOLE_RUN = "in the whole run"
_AVERTED = (
    _total(
        "Cancers averted",
        "cancers_averted",
        _WHOLE_RUN,
        "{value} cancers are averted",
        "there are {value} more cancers",
    ),
    _total(
        "Cancer deaths averted",
        "cancer_deaths_averted",
        _WHOLE_RUN,
        "{value} deaths are averted",
        "there are {value} more cancer deaths",
    ),
)
_ELIMINATION = Headline(
    "Elimination",
    "elimination_year",
    {"group": "below_4"},
    "under 4 cases per 100,000",
    When.WHOLE_RUN,
    "not reached",
    phrase="cervical cancer is eliminated by {value}",
)
_COST_PER_DALY = _total(
    "Cost per DALY averted",
    ECONOMICS.outcomes["ratio"].name,
    "US$, discounted",
    "each DALY averted costs US$ {value}",
)
_HIV_AVERTED = (
    _total(
        "HIV deaths averted",
        "hiv_deaths_averted",
        _WHOLE_RUN,
        "{value} HIV deaths are averted",
        "there are {value} more HIV deaths",
    ),
    _total("HIV infections averted", "hiv_infections_averted", _WHOLE_RUN),
)


def _this_year(tables: Tables) -> int:
    """The year that headlines call today. A run with HIV reports the decades before it, too."""
    first, years, counted = map(tables.number, ("first_year", "years", "counted_from_year"))
    return int(min(max(first, counted), first + years - 1))


HEADLINES = (
    _AVERTED[0],
    replace(_HIV_AVERTED[0], is_shown_at_zero=False),
    *(_ELIMINATION, _COST_PER_DALY, _AVERTED[1]),
    *(
        replace(headline, year_from=_this_year)
        for headline in (hiv.PREVALENCE, *_TODAY[1:], _TODAY[0])
    ),
)
KEY_FIGURES = (
    *(replace(headline, when=When.LAST_YEAR) for headline in _TODAY),
    *_AVERTED,
    hiv.PREVALENCE,
    *_HIV_AVERTED,
)
POLICY_FIGURES = (
    _COST_PER_DALY,
    _total("Net monetary benefit", ECONOMICS.outcomes["net_benefit"].name),
    *_AVERTED,
)
WINDOW_FIGURES = (
    Headline("Standardised incidence", "cancer_incidence_asr_window", _WOMEN, when=When.WHOLE_RUN),
    Headline("Standardised mortality", "cancer_mortality_asr_window", _WOMEN, when=When.WHOLE_RUN),
    replace(_TODAY[0], outcome="hpv_prevalence_window", when=When.WHOLE_RUN),
)

WORDS = (
    *("low risk", "high risk", "any", "ever had sex", "cancer type share"),
    *("types 16/18 among positive", "in stable partnership", "type 16 in clients"),
    *(name.replace("_", " ") for name in (*ECONOMICS.headings, *ECONOMICS.topics)),
    *CANCER_STAGES,
    *(
        f"{stage} {status} hiv".strip()
        for stage in ("", *CANCER_STAGES)
        for status in ("with", "without")
    ),
    *("acute", "latent", "late", "on art"),
)
