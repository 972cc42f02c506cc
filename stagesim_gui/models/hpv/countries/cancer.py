"""GLOBOCAN's incidence and mortality, the types found in cancers, and the share treated."""

from collections.abc import Iterator

import numpy as np

from stagesim_gui.models.hpv.countries.draft import Draft, assumed, origin
from stagesim_gui.models.hpv.countries.figures import Country, Figures
from stagesim_gui.models.hpv.parameters.observations import AGES_A_STUDY_MUST_COVER, MAIN, YOUNG
from stagesim_gui.models.hpv.structure import HIGH_RISK_GROUPS, STANDARD_BANDS
from stagesim_gui.tables.ages import AgeBand
from stagesim_gui.tables.schema import Basis

INCIDENCE, MORTALITY = "incidence", "mortality"
BLANK, INTERPOLATED = "-", "~"
FURTHEST_EDITION = 1.5
"""An edition whose standardised incidence is further than this factor from the newest is unused."""
POOLED_BANDS = {AgeBand(15, 39): YOUNG, AgeBand(40, 54): MAIN, AgeBand(55, 74): MAIN}
POOLED_NOTE = "Pooled, since the rates by five years of age are erratic or rest on few cases"
LEAST_TYPE_MARGIN = 0.04
TREATED_BY_FATALITY = ((0.4, 0.75), (0.85, 0.2))
"""The share of cancers treated, by deaths over cases. The line passes near the worked examples."""


def add_cancer(country: Country, draft: Draft) -> None:
    """Writes the observed rates, the ages at which they are targets, and the share treated."""
    for measure in (INCIDENCE, MORTALITY):
        rows = (row for edition in editions(country, measure) for row in _rates(edition))
        draft.put(f"observed_cancer_{measure}", rows)
    if country.rows("erratic_cancer"):
        source = assumed(POOLED_NOTE)
        bands = ({"ages": band, "series": name, **source} for band, name in POOLED_BANDS.items())
        draft.put("incidence_target_ages", bands)
    fatality = standardised(country, MORTALITY) / standardised(country, INCIDENCE)
    treated = round(20 * float(np.interp(fatality, *TREATED_BY_FATALITY))) / 20
    note = f"Judged from GLOBOCAN's ratio of mortality to incidence, which is {fatality:.2f}"
    draft.set("cancer", "cancer_treated_share", value=treated, **assumed(note))


def add_types_in_cancer(country: Country, draft: Draft) -> None:
    """Writes the share of cancers from each group of types, and the least margin around it."""
    row = country.row("types_in_cancer")
    shares, source = row.shares("per_cent"), origin(row["basis"], row["source"], "Rescaled to 100%")
    draft.put(
        "observed_type_shares",
        (
            {"group": group, "study": row["study"], "share": round(s / sum(shares), 3), **source}
            for group, s in zip(HIGH_RISK_GROUPS, shares, strict=True)
        ),
    )
    source = assumed("There is one observation of each share, and no spread between studies")
    draft.set("least_margins", "least_margin_type_share", value=LEAST_TYPE_MARGIN, **source)


def editions(country: Country, measure: str) -> list[Figures]:
    """The editions whose rates by age are used, oldest first."""
    incidence = {r["edition"]: r.number("standardised") for r in _all_editions(country, INCIDENCE)}
    newest = incidence[max(incidence)]
    near = {e for e, x in incidence.items() if max(x / newest, newest / x) <= FURTHEST_EDITION}
    return [r for r in _all_editions(country, measure) if r["edition"] in near and r["rates"]]


def yearly(country: Country, measure: str) -> float:
    """The cases or deaths of 2022, which are known even where their rates by age are not."""
    return _all_editions(country, measure)[-1].number("count")


def standardised(country: Country, measure: str) -> float:
    """The standardised rate per 100,000 women, as the mean of the editions that are used."""
    return float(np.mean([row.number("standardised") for row in editions(country, measure)]))


def _all_editions(country: Country, measure: str) -> list[Figures]:
    return [row for row in country.rows("cancer") if row["measure"] == measure]


def _rates(edition: Figures) -> Iterator[dict[str, object]]:
    study = f"GLOBOCAN {edition['edition']}"
    for band, word in zip(STANDARD_BANDS, edition["rates"].split(), strict=True):
        rate, basis, note = word.removesuffix(INTERPOLATED), Basis.DERIVED, ""
        if word == BLANK:
            if not band.overlaps(AGES_A_STUDY_MUST_COVER):
                continue
            rate, note = "0", "Blank in the source, which counts it as 0"
        elif word != rate:
            note = "mean of single-year values that differ within the band"
        elif edition["edition"] == "2022":
            note = "Its count over the women of the UN's 2019 revision, which gives IARC's rates"
        else:
            basis = Basis.PUBLISHED
        yield {"study": study, "ages": band, "rate": rate, **origin(basis, f"IARC {study}", note)}
