"""A table of people by age and sex, drawn as a population pyramid."""

from dataclasses import dataclass

import numpy as np

from stagesim_gui.analysis.headlines import rounded
from stagesim_gui.arrays import Floats
from stagesim_gui.charts.canvas import CURVE_COLOURS, DASHED, INK, Canvas, faint, pen
from stagesim_gui.charts.lines import OPEN_BAND_YEARS
from stagesim_gui.charts.series import Series
from stagesim_gui.language import titled, tr
from stagesim_gui.tables import fields
from stagesim_gui.tables.ages import OLDEST_AGE, AgeBand
from stagesim_gui.tables.table import Row, Table

# isort: split
import pyqtgraph as pg

_SIDES = {"male": (-1, CURVE_COLOURS[0]), "female": (1, CURVE_COLOURS[1])}


@dataclass(frozen=True)
class Pyramid:
    """The people of each sex and age band, in one year if the table has several."""

    unit: str
    """What the bars count, with any year."""
    bands: list[AgeBand]
    labels: dict[str, str]
    people: dict[str, Floats]
    """By sex, as the labels are."""

    @property
    def edges(self) -> Floats:
        """The first age of each band, and the age at which it ends, as two rows."""
        ends = [
            b.first + OPEN_BAND_YEARS if b.last == OLDEST_AGE else b.last + 1 for b in self.bands
        ]
        return np.array([[band.first for band in self.bands], ends], np.float64)

    @property
    def widest(self) -> float:
        return max(float(each.max()) for each in self.people.values())


def pyramid_of(table: Table, current: Row) -> Pyramid | None:
    """The pyramid that holds the current row, or None if the table is not of people by age."""
    spec = table.spec
    if {each.name: each.unit for each in spec.columns} != dict.fromkeys(_SIDES, "people"):
        return None
    found = {
        band: row
        for row in table
        if row.key[:-1] == current.key[:-1] and isinstance(band := row.key[-1], AgeBand)
    }
    if not found:
        return None
    bands = sorted(found, key=lambda band: band.first)
    people = {sex: np.nan_to_num([found[band].number(sex) for band in bands]) for sex in _SIDES}
    unit = ", ".join([tr("people"), *map(fields.shown, current.key[:-1])])
    return Pyramid(unit, bands, {each.name: tr(each.label) for each in spec.columns}, people)


def first_row_near(table: Table, year: int) -> int:
    """Where the pyramid nearest to a year starts. 0 if the table has no pyramids by year."""
    if not table.rows or table.spec.keys[0].name != "year" or not pyramid_of(table, table.rows[0]):
        return 0
    return int(np.abs(table.numbers("year") - year).argmin())


def draw_pyramid(canvas: Canvas, pyramid: Pyramid, before: Pyramid | None, was: str) -> None:
    """Draws men to the left and women to the right, with the outline of what has changed."""
    first, end = pyramid.edges
    places = [fields.shown(band) for band in pyramid.bands]
    for sex, (side, colour) in _SIDES.items():
        people, label = pyramid.people[sex], pyramid.labels[sex]
        look = {"brush": faint(colour, 190), "pen": None}
        canvas.add(pg.BarGraphItem(x0=0, x1=side * people, y0=first + 0.3, y1=end - 0.3, **look))
        canvas.record(Series(label, side * people, (first + end) / 2, places=places, values=people))
        canvas.explain("■", colour, titled(label, rounded(float(people.sum()))))
        if before is not None and not np.array_equal(before.people[sex], people):
            outline = side * np.repeat(before.people[sex], 2)
            canvas.curve(outline, before.edges.T.ravel(), pen(INK, 1, DASHED), 1)
            canvas.explain("╌", INK, was)
