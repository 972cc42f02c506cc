"""The values that calibration fits, with ranges that hold those of all the worked examples."""

from statistics import median

from stagesim_gui.models.hpv.countries.draft import Draft, Record, example_rows, origin
from stagesim_gui.models.hpv.countries.figures import Country
from stagesim_gui.tables.schema import PRIOR_HIGH, PRIOR_LOW, VALUE, Basis

WORKED_EXAMPLES = ("benin", "india", "nigeria", "uganda", "vietnam")
TABLES = (
    *("partnerships", "activity_levels", "paid_sex", "infection", "lesions"),
    *("relative_rates", "time_in_a_state", "cancer"),
)
STARTING_VALUE = "StageSim starting value"
LATE_UNION_SHARE, MOST_CASUAL_SHARE = 0.6, 0.9
LIFETIME_OVER_CURRENT = (2, 2.5)
"""Women who ever sell sex, for each who does now: at the low end of the range and the high."""


def add_priors(country: Country, draft: Draft) -> None:
    """Writes the tables of behaviour and natural history, narrowed by any data of the country's."""
    for table in TABLES:
        examples = (example_rows(example, table) for example in WORKED_EXAMPLES)
        draft.put(table, map(_widest, zip(*examples, strict=True)))
    _narrow_sex_work(country, draft)
    _allow_for_late_unions(country, draft)


def _widest(rows: tuple[Record, ...]) -> dict[str, object]:
    """One parameter's row, from its row in each example. It is theirs if they all agree."""
    if not rows[0][PRIOR_LOW] or all(row == rows[0] for row in rows):
        return dict(rows[0])
    values, lows, highs = ([float(r[c]) for r in rows] for c in (VALUE, PRIOR_LOW, PRIOR_HIGH))
    note = "The median of the worked examples' values. Prior range: the widest of theirs."
    numbers = {VALUE: median(values), PRIOR_LOW: min(lows), PRIOR_HIGH: max(highs)}
    return {**rows[0], **numbers, **origin(Basis.ASSUMED, STARTING_VALUE, note)}


def _narrow_sex_work(country: Country, draft: Draft) -> None:
    for row in country.rows("sex_work"):
        low, high = (
            round(row.number(end) / 100 * times, 4)
            for end, times in zip(("low", "high"), LIFETIME_OVER_CURRENT, strict=True)
        )
        note = (
            f"The middle of its prior range. {row['low']}% to {row['high']}% of women sell sex "
            "now, by region. The range is from twice the first to 2.5 times the second."
        )
        draft.set(
            "activity_levels",
            "level_L3_share_female",
            **{VALUE: round((low + high) / 2, 4), PRIOR_LOW: low, PRIOR_HIGH: high},
            **origin(Basis.ASSUMED, "Stevens and others, key population sizes", note),
        )


def _allow_for_late_unions(country: Country, draft: Draft) -> None:
    """Where few women have settled by 25 to 29, more partnerships may be casual.

    Over three in four have in every worked example, so their ranges cannot speak for such places.
    """
    if country.row("unions").shares("in_union")[2] < LATE_UNION_SHARE:
        note = (
            "The median of the worked examples' values. Prior range: the widest of theirs, and "
            f"higher, since under {LATE_UNION_SHARE:.0%} of women of 25 to 29 are in a union."
        )
        cells = {PRIOR_HIGH: MOST_CASUAL_SHARE, "note": note}
        draft.set("partnerships", "casual_share_of_new_partnerships_L0_L1", **cells)
