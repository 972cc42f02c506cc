"""Reads the compact tables of `resources/countries/`, in which each row starts with a code."""

import csv
import math
from dataclasses import dataclass
from functools import cache

from stagesim_gui.system.resources import resources_folder


class Figures(dict[str, str]):
    """One row of a compact table, as text by the column's name."""

    def number(self, column: str) -> float:
        """The number in a column, or NaN if the cell is empty."""
        return float(self[column]) if self[column] else math.nan

    def series(self, column: str) -> list[float]:
        """The numbers in a cell that holds several, with spaces between them."""
        return [float(word) for word in self[column].split()]

    def shares(self, column: str) -> list[float]:
        """The percentages in such a cell, as fractions."""
        return [per_cent / 100 for per_cent in self.series(column)]


@dataclass(frozen=True)
class Country:
    """A country for which there are figures."""

    code: str
    """Its three letters in ISO 3166, such as KEN."""
    name: str
    french_name: str
    region: str
    subregion: str
    """As the UN has them, such as Africa and Eastern Africa."""
    income_group: str
    """The World Bank's `low`, `lower_middle` or `upper_middle`."""

    def rows(self, table: str) -> list[Figures]:
        """Its rows in one of the compact tables, of which there may be none."""
        return rows_of(table, self.code)

    def row(self, table: str) -> Figures:
        """Its row in a compact table that has exactly one for each country."""
        (only,) = self.rows(table)
        return only


def rows_of(table: str, code: str) -> list[Figures]:
    """The rows of `resources/countries/<table>.csv` whose first cell is this code."""
    header, lines = _lines_by_code(table)
    return [Figures(zip(header, cells, strict=True)) for cells in csv.reader(lines.get(code, ()))]


def every_row_of(table: str) -> list[Figures]:
    """All the rows of one of the compact tables."""
    return [row for code in _lines_by_code(table)[1] for row in rows_of(table, code)]


@cache
def all_countries() -> dict[str, Country]:
    """Every country, by its code."""
    return {row["code"]: Country(**row) for row in every_row_of("countries")}


@cache
def _lines_by_code(table: str) -> tuple[list[str], dict[str, list[str]]]:
    """A table's header and its lines. Only those of the country that is opened are ever parsed."""
    path = resources_folder() / "countries" / f"{table}.csv"
    header, *lines = path.read_text(encoding="utf-8").splitlines()
    by_code: dict[str, list[str]] = {}
    for line in lines:
        by_code.setdefault(line.partition(",")[0], []).append(line)
    return header.split(","), by_code
