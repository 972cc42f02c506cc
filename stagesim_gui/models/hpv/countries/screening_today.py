"""Today's screening, from the shares of women of 30 to 49 screened ever and in five years."""

from stagesim_gui.models.hpv.countries.draft import Draft, Record, assumed, example_rows, origin
from stagesim_gui.models.hpv.countries.figures import Country
from stagesim_gui.system.resources import COMMON
from stagesim_gui.tables.schema import PRIOR_HIGH, PRIOR_LOW, VALUE, Basis

SOURCE = "WHO Global Health Observatory, screening coverage in 2019"
FIRST_AGE = 25
LOST = {VALUE: 0.55, PRIOR_LOW: 0.2, PRIOR_HIGH: 0.95}
WHY_LOST = assumed("Reported coverage overstates the effect of screening, so the range is wide")
TEN_YEARLY_SHARE = 1 / 8
"""Of the women who come seldom, those who come every ten years (S2) and not just once (S3)."""
SELDOM_EVER = 15 / 16
SELDOM_IN_FIVE_YEARS = TEN_YEARLY_SHARE / 2 + (1 - TEN_YEARLY_SHARE) * 3 / 16
"""What a survey at 30 to 49 finds in those women, whose first test falls evenly from 25 to 35."""


def add_screening_today(country: Country, draft: Draft) -> None:
    """Writes who is screened today and how often, and leaves follow-up to calibration."""
    row = country.row("screening")
    ever, recent = row.number("ever") / 100, row.number("in_five_years") / 100
    screened, levels = screening_habits(ever, recent)
    note = f"{ever:.0%} of women of 30 to 49 had been screened, and {recent:.0%} in five years"
    source = origin(Basis.DERIVED, SOURCE, f"{note}. These are modelled estimates.")
    draft.put("screening_today", example_rows("india", "screening_today"))
    draft.set("screening_today", "screened_for_cervical_cancer", value=screened, **source)
    start = assumed("Whatever the test in use, today's screening is modelled as cytology")
    draft.set("screening_today", "screening_start_age", value=FIRST_AGE, **start)
    draft.set("screening_today", "lost_to_follow_up", **LOST, **WHY_LOST)
    if levels:
        source = origin(Basis.ASSUMED, SOURCE, f"Chosen to match: {note}")
        rows = zip(usual_levels(), levels, strict=True)
        draft.put("screening_levels", [{**row, "share": share, **source} for row, share in rows])


def usual_levels() -> list[Record]:
    """The rows of S0 to S3, with the intervals that `screening_habits` takes them to have."""
    return example_rows(COMMON, "screening_levels")


def screening_habits(ever: float, in_five_years: float) -> tuple[float, list[float]]:
    """The share of women who are ever screened, and the shares of S0 to S3 among them.

    They give these two shares at 30 to 49. Regular women are split evenly between S0 and S1. There
    are no levels if nobody is screened.
    """
    seldom = min((ever - in_five_years) / (SELDOM_EVER - SELDOM_IN_FIVE_YEARS), ever / SELDOM_EVER)
    total = ever + seldom * (1 - SELDOM_EVER)
    if not total:
        return 0.0, []
    regular = round(max(0, 1 - seldom / total) / 2, 3)
    ten_yearly = round((1 - 2 * regular) * TEN_YEARLY_SHARE, 3)
    once = round(1 - 2 * regular - ten_yearly, 3)
    return round(min(total, 1.0), 3), [regular, regular, ten_yearly, once]
