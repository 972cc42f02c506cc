"""Prints the tables of policy-results.md and hiv-and-hpv.md from runs of the Standard population.

python -m docs.make_policy_tables [EXAMPLE ...]
"""

import math
import sys
from collections.abc import Iterator

import stagesim_gui
from docs.markdown import grid
from stagesim_gui.analysis.headlines import range_text, rounded
from stagesim_gui.models.display import CALENDAR_YEAR, Headline, When
from stagesim_gui.models.lookup import Lookup
from stagesim_gui.models.protocol import ScenarioRun
from stagesim_gui.results.results import VALUE_COLUMNS, Results

SETS = 20
LAST_DECADE = range(2115, 2125)
WOMEN = {"sex": "female"}
POLICY_HEADER = (
    *("Scenario", "Incidence", "Reduction", "Below 10", "Below 4", "Sets below 4"),
    *("Cancers averted", "US$ per DALY", "ICER"),
)
HIV_HEADER = ("Scenario", "HIV prevalence, 2050", "HIV infections averted", "HIV deaths averted")
EFFECTS_HEADER = (
    "Country",
    "20 years against lifelong",
    "Fall in 16/18, women",
    "Men",
    "Outside the vaccine",
)
RISK_RATIO = Headline("", "cancer_risk_ratio_hiv_window", WOMEN, when=When.WHOLE_RUN)


def _figure(results: Results, run: ScenarioRun, figure: Headline, has_band: bool = True) -> str:
    unit, row = results.project.model.outcome(figure.outcome).unit, run.results.row_of(figure)
    if row is None:
        return "not reached" if unit == CALENDAR_YEAR else ""
    value, low, high = (run.results.numbers[name][row] for name in VALUE_COLUMNS)
    band = range_text(low, high, unit) if has_band else ""
    return rounded(value, unit) + f" ({band})" * bool(band)


def _total(outcome: str, **where: str) -> Headline:
    return Headline("", outcome, where, when=When.WHOLE_RUN)


def _late_incidence(run: ScenarioRun) -> float:
    """The mean age-standardised incidence of cancer over the last decade."""
    rates = [run.results.value("cancer_incidence_asr", year, **WOMEN) for year in LAST_DECADE]
    return math.fsum(rates) / len(rates)


def _policy_rows(results: Results) -> Iterator[tuple[str, ...]]:
    for run, money in zip(results.runs.values(), results.economics.to_dict("records"), strict=True):
        rate, is_reference = _late_incidence(run), run is results.reference
        on_frontier = "cheapest" if math.isnan(money["icer"]) else rounded(money["icer"])
        yield (
            f"`{run.name}`",
            f"{rate:.1f}",
            "" if is_reference else f"{1 - rate / _late_incidence(results.reference):z.0%}",
            _figure(results, run, _total("elimination_year", group="below_10"), has_band=False),
            _figure(results, run, _total("elimination_year", group="below_4")),
            f"{run.results.value('elimination_reached', group='below_4'):.0%}",
            "" if is_reference else _figure(results, run, _total("cancers_averted")),
            rounded(money["cost_per_gain"]) if money["gain"] > 0 else "",
            on_frontier if money["status"] == "on the frontier" else money["status"],
        )


def _hiv_rows(results: Results) -> Iterator[tuple[str, ...]]:
    figures = (
        Headline("", "hiv_prevalence", year=2050, age_from=15),
        *map(_total, ("hiv_infections_averted", "hiv_deaths_averted")),
    )
    for name in ("baseline", "art_frozen", "universal_art"):
        yield f"`{name}`", *(_figure(results, results.runs[name], each) for each in figures)


def _effects_row(results: Results) -> tuple[str, ...]:
    """What protection that ends achieves, the herd effect, and the cancers of other types."""
    none, lifelong, short = (results.runs[n].results for n in ("baseline", "girls_80", "one_dose"))

    def late_prevalence(run: Lookup, sex: str) -> float:
        return math.fsum(
            run.value("hpv_prevalence", y, sex=sex, group="16_18") for y in LAST_DECADE
        )

    shares = (
        short.value("cancers_averted") / lifelong.value("cancers_averted"),
        *(
            1 - late_prevalence(lifelong, sex) / late_prevalence(none, sex)
            for sex in ("female", "male")
        ),
        none.value("cancer_type_share_window", sex="female", group="HRNC"),
    )
    return results.project.title, *(f"{share:.0%}" for share in shares)


def tables_of(results: Results) -> Iterator[str]:
    """The heading and the Markdown tables for one example's results."""
    yield f"### {results.project.title}"
    yield grid(POLICY_HEADER, _policy_rows(results))
    if "art_frozen" in results.runs:
        yield grid(HIV_HEADER, _hiv_rows(results))
        yield f"Risk ratio with HIV: {_figure(results, results.reference, RISK_RATIO)}"
    else:
        yield grid(EFFECTS_HEADER, [_effects_row(results)])


if __name__ == "__main__":
    for example in sys.argv[1:] or [e for e in stagesim_gui.examples() if e.startswith("hpv/")]:
        results = stagesim_gui.run(example, sets=SETS, population=50_000, progress=True)
        print(*tables_of(results), sep="\n\n", end="\n\n", flush=True)
