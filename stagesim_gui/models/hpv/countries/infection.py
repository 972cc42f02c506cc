"""The targets for HPV prevalence and for partnerships, and the published figures for checks."""

import math
from collections.abc import Iterator, Mapping, Sequence
from statistics import mean

from stagesim_gui.models.hpv.countries.draft import Draft, Record, origin
from stagesim_gui.models.hpv.countries.figures import Country, Figures, rows_of
from stagesim_gui.models.hpv.parameters.observations import SHARE_PARTNERED
from stagesim_gui.tables.ages import AgeBand
from stagesim_gui.tables.schema import Basis

SURVEY_BANDS = (AgeBand(25, 34), AgeBand(35, 44), AgeBand(45, 54), AgeBand(55, 64))
TARGET_BANDS = tuple(AgeBand(age, age + 4) for age in range(25, 55, 5))
SURVEY_MARGIN = 0.25
REGRESSION = "Regression on 29 IARC prevalence surveys"
REGRESSION_SCALE, REGRESSION_POWER, REGRESSION_BY_AGE = 0.00249, 1.045, (1.35, 0.93, 0.89)
REGRESSION_FACTOR, HIGHEST_LOW_END, HIGHEST_HIGH_END = 2.55, 0.1, 0.5
EVERYWHERE = "World"
UNION_MARGIN, UNION_BANDS = 0.15, {2: AgeBand(25, 29), 5: AgeBand(40, 44)}


def add_prevalence(country: Country, draft: Draft) -> None:
    """Writes the prevalence targets: from its IARC surveys, or else from its cancer incidence."""
    surveys = country.rows("hpv_surveys")
    draft.put("prevalence_surveys", (row for survey in surveys for row in _survey_rows(survey)))
    incidence = mean_incidence(draft.rows("observed_cancer_incidence"))
    draft.put("prevalence_targets", _from_surveys(surveys) if surveys else from_cancer(incidence))


def _survey_rows(survey: Figures) -> Iterator[dict[str, object]]:
    source = origin(
        Basis.PUBLISHED,
        "IARC prevalence surveys, working table of January 2019",
        f"{survey['women']} women of 25 to 64",
    )
    for band, share in zip(SURVEY_BANDS, survey.shares("per_cent"), strict=True):
        cells = {"types": "high_risk", "study": survey["study"], "ages": band, "prevalence": share}
        yield {**cells, **source}


def survey_margin(largest: float, women: float) -> float:
    """A quarter of the largest prevalence, or its 95% sampling error if that is more.

    A band holds a few hundred women, and the model cannot follow the chance steps between bands.
    """
    return max(SURVEY_MARGIN * largest, 1.96 * math.sqrt(largest * (1 - largest) / women))


def _from_surveys(surveys: Sequence[Figures]) -> Iterator[dict[str, object]]:
    found = [survey.shares("per_cent")[:3] for survey in surveys]
    women = sum(survey.number("women") for survey in surveys) / len(SURVEY_BANDS)
    margin = survey_margin(max(map(max, found)), women)
    source = origin(
        Basis.DERIVED,
        "Surveys: " + "; ".join(survey["study"] for survey in surveys),
        f"From the lowest survey to the highest, with a margin of {100 * margin:.2f} points: a "
        "quarter of the largest value at 25 to 54, or its sampling error if that is more",
    )
    for index, band in enumerate(TARGET_BANDS):
        shares = [survey[index // 2] for survey in found]
        yield prevalence_target(band, min(shares) - margin, max(shares) + margin, source)


def mean_incidence(rows: Sequence[Record]) -> float:
    """The mean of the observed five-year rates of cancer at 25 to 64."""
    bands = {str(AgeBand(age, age + 4)) for age in range(25, 65, 5)}
    return mean(float(row["rate"]) for row in rows if row["ages"] in bands)


def from_cancer(incidence: float) -> Iterator[dict[str, object]]:
    """The prevalence targets that go with this mean incidence per 100,000 at 25 to 64."""
    for index, band in enumerate(TARGET_BANDS):
        middle = REGRESSION_SCALE * incidence**REGRESSION_POWER * REGRESSION_BY_AGE[index // 2]
        note = (
            f"No survey by age here. From cancer incidence of {incidence:.1f} per 100,000 at 25 to "
            f"64, the regression gives {middle:.1%}. The range is that within a factor of "
            f"{REGRESSION_FACTOR}, with the low end at most {HIGHEST_LOW_END:.0%} and the high end "
            f"at most {HIGHEST_HIGH_END:.0%}."
        )
        low = min(middle / REGRESSION_FACTOR, HIGHEST_LOW_END)
        high = min(middle * REGRESSION_FACTOR, HIGHEST_HIGH_END)
        yield prevalence_target(band, low, high, origin(Basis.REGIONAL, REGRESSION, note))


def prevalence_target(
    band: AgeBand, low: float, high: float, source: Mapping[str, str]
) -> dict[str, object]:
    """A row of the prevalence targets, for any high-risk type."""
    return {"types": "high_risk", "ages": band, **_ends(low, high), **source}


def _ends(low: float, high: float) -> dict[str, float]:
    return {"low": round(max(low, 0.0), 4), "high": round(min(high, 1.0), 4)}


def add_other_targets(country: Country, draft: Draft) -> None:
    """Writes the targets for women in a union, among those that every country has."""
    unions, own = country.row("unions"), []
    for index, band in UNION_BANDS.items():
        share = unions.shares("in_union")[index]
        note = f"{share:.1%} are in a union, give or take {100 * UNION_MARGIN:g} points"
        ends = _ends(share - UNION_MARGIN, share + UNION_MARGIN)
        source = origin(Basis.DERIVED, unions["in_union_source"], note)
        own.append({"measure": SHARE_PARTNERED, "ages": band, **ends, **source})
    *of_women, of_clients = _shared("other_targets", [EVERYWHERE])
    draft.put("other_targets", [*of_women, *own, of_clients])


def add_checks(country: Country, draft: Draft) -> None:
    """Writes the figures for checks: those of the world, of its region and of its own."""
    is_sub_saharan = country.region == "Africa" and country.subregion != "Northern Africa"
    region = "Sub-Saharan Africa" if is_sub_saharan else country.subregion
    draft.put("published_checks", _shared("published_checks", [EVERYWHERE, region]))
    for row in country.rows("sex_work"):
        figure = {"check": "women_who_sell_sex", "study": "Size estimates", "kind": "modelled"}
        shares = {end: row.number(end) / 100 for end in ("low", "high")}
        note = "The mean, lowest and highest of the regions"
        source = origin(Basis.DERIVED, "Stevens and others, key population sizes", note)
        value = row.number("per_cent") / 100
        draft.add("published_checks", [{**figure, "value": value, **shares, **source}])


def _shared(table: str, places: Sequence[str]) -> list[Record]:
    rows = (row for place in places for row in rows_of(table, place))
    return [{column: text for column, text in row.items() if column != "place"} for row in rows]
