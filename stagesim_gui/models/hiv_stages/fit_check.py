"""Whether the partner rates are fitted to the tables as they stand, and how well."""

import numpy as np

from stagesim_gui.language import tr
from stagesim_gui.models.calibration import is_noted_score
from stagesim_gui.models.fit_check import FitCheck, FitState
from stagesim_gui.models.hiv_stages import tables as specs
from stagesim_gui.models.protocol import UnsolvableError
from stagesim_gui.tables.problems import InputError
from stagesim_gui.tables.schema import NOTE, Basis
from stagesim_gui.tables.table import Row, Tables

MARGIN_IN_ERRORS, LEAST_CHANCE = 1.96, 0.05


def rates_in_use(tables: Tables) -> list[Row]:
    """The rows of partner rates of the risk groups that there are."""
    groups = tables.number("n_groups")
    return [row for row in tables[specs.PARTNER_RATES] if row.number("group") <= groups]


def records_score(tables: Tables, score: float) -> bool:
    """Whether this is the score that the partner rates had when they were fitted."""
    return any(is_noted_score(row.text(NOTE.name), score) for row in rates_in_use(tables))


def check_fit(tables: Tables) -> FitCheck:
    """The state of the fit. It is good unless a chi-square test of its misses rejects it at 5%."""
    # Only now, as they take a while to load.
    from scipy.special import chdtrc

    from stagesim_gui.models.hiv_stages.results import score_and_misses

    if all(row.basis("rate") is not Basis.FITTED for row in rates_in_use(tables)):
        return FitCheck(FitState.NOT_FITTED)
    try:
        score, misses = score_and_misses(tables)
    except (InputError, UnsolvableError):  # Tables that were fitted had data, and a solution.
        return FitCheck(FitState.OUT_OF_DATE)
    if not records_score(tables, score):
        return FitCheck(FitState.OUT_OF_DATE)
    words = tr(
        "The model is within the margin of error of {count} of the {total} observations of "
        "prevalence.",
        count=int((np.abs(misses) <= MARGIN_IN_ERRORS).sum()),
        total=len(misses),
    )
    if chdtrc(len(misses), (misses**2).sum()) >= LEAST_CHANCE:
        return FitCheck(FitState.GOOD, words)
    advice = tr("It misses them by more than chance explains. Check them, or fit more values.")
    return FitCheck(FitState.POOR, f"{words} {advice}")
