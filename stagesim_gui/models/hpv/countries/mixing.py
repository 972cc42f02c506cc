"""Mixing by age, from the mean and spread of the gap between a man's age and his partner's."""

from collections.abc import Iterator

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.models.hpv.countries.draft import Draft, assumed
from stagesim_gui.models.hpv.countries.figures import Country
from stagesim_gui.models.hpv.structure import MIXING_BANDS

LEAST_GAP = -6
CASUAL_GAP_SHARE = 0.7
DEVIATION_BY_MEAN = ((3.3, 4.8, 5.8), (3.5, 3.8, 5))
"""The spread of the gap, as it goes with the mean in the worked examples."""
END_OF_LAST_BAND = 80


def add_age_mixing(country: Country, draft: Draft) -> None:
    """Writes both matrices of mixing by age."""
    gap = country.row("age_gaps")
    mean, deviation, source = gap.number("mean"), gap.number("deviation"), gap["source"]
    if np.isnan(deviation):
        deviation = usual_deviation(mean)
    for table, rows in mixing_tables(mean, deviation):
        draft.put(table, ({**row, "source": source} for row in rows))


def usual_deviation(mean: float) -> float:
    """The standard deviation that is assumed for a gap of this many years."""
    return round(float(np.interp(mean, *DEVIATION_BY_MEAN)), 1)


def mixing_tables(mean: float, deviation: float) -> Iterator[tuple[str, list[dict[str, object]]]]:
    """The name and rows of each matrix, for this gap in couples."""
    casual = round(CASUAL_GAP_SHARE * mean, 1)
    for table, gap in (("age_mixing_L0_L1", mean), ("age_mixing_L2", casual)):
        source = assumed(
            f"Gamma-distributed age gap from {LEAST_GAP} years, mean {gap:g} and standard "
            f"deviation {deviation:g}"
        )
        men = [f"men_{band.first}" for band in MIXING_BANDS]
        rows = zip(MIXING_BANDS, _matrix(gap, deviation).round(4).tolist(), strict=True)
        yield table, [{"ages": a, **dict(zip(men, row, strict=True)), **source} for a, row in rows]


def _matrix(mean: float, deviation: float) -> Floats:
    """The share of men in each band, for women whose ages are even within each band."""
    from scipy.special import gammainc  # It is slow to load, and only opening a country needs it.

    scale = deviation**2 / (mean - LEAST_GAP)
    shape = (mean - LEAST_GAP) / scale
    starts = np.array([band.first for band in MIXING_BANDS])
    edges = np.append(starts, END_OF_LAST_BAND)
    room = np.maximum(starts[np.newaxis] - edges[:, np.newaxis] - LEAST_GAP, 0)
    # The gamma distribution function has this integral, and its mean over her ages is wanted.
    area = room * gammainc(shape, room / scale) - shape * scale * gammainc(shape + 1, room / scale)
    younger = -np.diff(area, axis=0) / np.diff(edges)[:, np.newaxis]
    shares = np.maximum(np.diff(younger, axis=1, append=1), 0)
    return np.asarray(shares / shares.sum(axis=1, keepdims=True))
