"""Brings a source's dollars to one year, and writes a price as the cells of its row."""

import math
from typing import NamedTuple

from stagesim_gui.models.hpv.countries.figures import Figures, rows_of
from stagesim_gui.tables.schema import PRIOR_HIGH, PRIOR_LOW, VALUE

PRICE_YEAR = 2024


class Dollars(NamedTuple):
    """A price and its range. An end is NaN if the source gives none."""

    value: float
    low: float = math.nan
    high: float = math.nan

    @classmethod
    def of(cls, row: Figures) -> "Dollars":
        """A row's price in dollars of the price year. With no year, it is left as it is."""
        given = cls(*map(row.number, ("value", "low", "high")))
        return given.times(inflation_since(row["year"] or PRICE_YEAR))

    def times(self, factor: float) -> "Dollars":
        return Dollars(*(factor * each for each in self))

    def or_between(self, low: float, high: float) -> "Dollars":
        """The same, with these multiples of the value for any end that it lacks."""
        return Dollars(
            self.value,
            low * self.value if math.isnan(self.low) else self.low,
            high * self.value if math.isnan(self.high) else self.high,
        )

    def cells(self, column: str = VALUE) -> dict[str, object]:
        """Its cells, to the cent or, from US$ 100, to the dollar."""
        amounts = (float(round(each, 2 if each < 100 else 0)) for each in self)
        return dict(zip((column, PRIOR_LOW, PRIOR_HIGH), amounts, strict=True))


def inflation_since(year: str | int) -> float:
    """What a dollar of this year is in dollars of the price year, by the US GDP deflator."""
    then, now = (rows_of("us_prices", str(y))[0].number("gdp_deflator") for y in (year, PRICE_YEAR))
    return now / then


def as_given(row: Figures) -> str:
    """A row's note, after the source's own figure if that was brought to the price year."""
    return (
        f"US$ {row['value']} of {row['year']}. {row['note']}".strip()
        if row["year"]
        else row["note"]
    )
