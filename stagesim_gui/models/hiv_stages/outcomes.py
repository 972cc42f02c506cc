"""What the model reports, and how that is shown."""

from dataclasses import replace

from stagesim_gui.language import tr
from stagesim_gui.models.display import FRACTION, Axis, Chart, Curve, Headline, Outcome, When
from stagesim_gui.models.hiv_stages import tables as specs
from stagesim_gui.models.protocol import Observation
from stagesim_gui.tables.schema import Basis
from stagesim_gui.tables.table import Row, Tables

_INCIDENCE = "per 100 susceptible person-years"
_SOURCES = "`group` is the stage of the source: `acute`, `latent`, `late` or, with ART, `treated`."
_SINCE = "Since `cumulative_from_year`. The row with no year is that of `report_year`."

OUTCOMES = (
    Outcome(
        "hiv_prevalence",
        "HIV prevalence",
        FRACTION,
        "On 1 January. `group` is empty for all adults, or `group_1` and so on.",
    ),
    Outcome("hiv_incidence", "HIV incidence", _INCIDENCE, "The rate on 1 January."),
    Outcome(
        "instantaneous_share",
        "Instantaneous shares",
        FRACTION,
        f"Of the infections happening on 1 January. {_SOURCES}",
    ),
    Outcome("population", "Population", "people", "Sexually active adults on 1 January."),
    Outcome("art_coverage", "ART coverage", FRACTION, "Treated people among the infected."),
    Outcome(
        "cumulative_share", "Cumulative shares", FRACTION, f"Of infections. {_SINCE} {_SOURCES}"
    ),
    Outcome("cumulative_infections", "Cumulative infections", "people", _SINCE),
    Outcome("cumulative_hiv_deaths", "Cumulative HIV deaths", "people", _SINCE),
    Outcome(
        "r0",
        "R0",
        "infections",
        "The basic reproduction number, without treatment. With a `group`, that stage's part.",
    ),
    Outcome(
        "fit_score",
        "Fit score",
        "score",
        "The distance from the observed prevalence, without treatment. Lower is better.",
    ),
    Outcome(
        "antenatal_offset",
        "Antenatal offset",
        "logit",
        "How far antenatal clinics lie above the model, which the fit score forgives.",
    ),
)


def _share(stage: str) -> Headline:
    label, where = f"From the {stage} stage", {"group": stage}
    share = Headline(label, "cumulative_share", where, "of infections", When.WHOLE_RUN, "undefined")
    return replace(share, phrase=f"the {stage} stage causes {{value}} of infections")


_R0 = Headline("R0", "r0", unit_text="infections from one case", when=When.WHOLE_RUN)
HEADLINES = (*map(_share, specs.STAGES), _R0)
KEY_FIGURES = (
    *HEADLINES,
    Headline("Prevalence", "hiv_prevalence", when=When.LAST_YEAR),
    Headline("Incidence", "hiv_incidence", when=When.LAST_YEAR),
    Headline("Infections counted", "cumulative_infections", when=When.WHOLE_RUN),
    Headline("Fit score", "fit_score", when=When.WHOLE_RUN),
)


def _one(outcome: str) -> tuple[Curve, ...]:
    return (Curve("Model", outcome),)


def _each(outcome: str) -> tuple[Curve, ...]:
    return (Curve("", outcome, for_each_group=True),)


_NEW = "New infections"
CHARTS = (
    Chart(
        "Overview", "HIV prevalence", Axis.YEAR, "Adults", _one("hiv_prevalence"), "adults", True
    ),
    Chart("Overview", "HIV incidence", Axis.YEAR, "Per 100 person-years", _one("hiv_incidence")),
    Chart(
        "Overview",
        "Headline shares by stage",
        Axis.GROUP,
        _NEW,
        _one("cumulative_share"),
        percent=True,
    ),
    Chart("Overview", "R0 by stage", Axis.GROUP, "Infections caused", _one("r0")),
    Chart(
        "Stages and groups",
        "Instantaneous shares by stage",
        Axis.YEAR,
        _NEW,
        _each("instantaneous_share"),
        percent=True,
    ),
    Chart(
        "Stages and groups",
        "Cumulative shares by stage",
        Axis.YEAR,
        _NEW,
        _each("cumulative_share"),
        percent=True,
    ),
    Chart(
        "Stages and groups",
        "Prevalence by risk group",
        Axis.YEAR,
        "Adults",
        _each("hiv_prevalence"),
        "top_group",
        True,
    ),
    Chart(
        "Stages and groups",
        "ART coverage",
        Axis.YEAR,
        "Infected adults",
        _one("art_coverage"),
        percent=True,
    ),
)


def observations(tables: Tables) -> list[Observation]:
    """The observed prevalence, for drawing beside that of all adults or of the top risk group."""
    return [_observation(row) for row in tables[specs.OBSERVED_PREVALENCE]]


def _observation(row: Row) -> Observation:
    basis, year, people = row.basis("prevalence"), row.number("year"), row.text("people")
    return Observation(
        "top_group" if row.text("survey_type") == specs.SEX_WORKER_SURVEY else "adults",
        tr("{people}, unverified", people=people) if basis is Basis.ASSUMED else people,
        basis,
        year,
        year,
        "",
        row.number("prevalence"),
        (row.number("low"), row.number("high")) if row.text("low") else None,
    )
