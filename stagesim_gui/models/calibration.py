"""How a model declares the way it is calibrated. `analysis/calibration` does the work."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from numpy.random import SeedSequence

from stagesim_gui.models.display import Chart
from stagesim_gui.models.fit_check import FitCheck
from stagesim_gui.tables.priors import Prior
from stagesim_gui.tables.schema import TableSpec
from stagesim_gui.tables.table import Tables


@dataclass(frozen=True)
class Reading:
    """One run's values for the model's targets and checks, by name."""

    values: Mapping[str, float]
    fault: str = ""
    """Why the run cannot fit, whatever its values. Completes the sentence "12 runs ..."."""


@dataclass(frozen=True)
class Check:
    """A value that is not fitted, and is drawn beside data that calibration never sees."""

    name: str
    series: str
    curve: str
    x: float | str
    """Its place on the axis: a number, or a category."""


@dataclass(frozen=True)
class FitToRanges:
    """Calibration that finds many sets, each of which puts every target in its range at once."""

    read: Callable[[Tables, SeedSequence, Callable[[float], None]], Reading]
    trial_population: int
    confirming_population: int
    checks: tuple[Check, ...]
    charts: tuple[Chart, ...]
    """The charts of the fit. Each draws the targets and checks of its `marks`, and no curves."""
    apart: Callable[[Tables], Sequence[TableSpec]] = lambda _: ()
    """Tables that cannot change the fit. They are not calibrated, and editing them keeps it."""
    read_costly_checks: (
        Callable[[Tables, SeedSequence, Callable[[float], None]], Mapping[str, float]] | None
    ) = None
    """Gives the checks that need runs of their own. It is called for the first few sets kept."""
    former_checks: tuple[str, ...] = ()
    """The names of checks that are no longer made. Older fitted sets have readings of them."""


@dataclass(frozen=True)
class FitToScore:
    """Calibration that finds the one set of values with the lowest score."""

    score: Callable[[Tables], float]
    ascending: Callable[[Tables], list[Prior]]
    """Positive values that can always be fitted, and that must stay in this order."""
    starts: Callable[[Tables], Sequence[Sequence[float]]]
    """Starting points for the ascending values, since the score has several local minima."""
    check: Callable[[Tables], FitCheck]


def score_note(score: float) -> str:
    """The note that records a fit's score beside the fitted values.

    Any change that bears on their fit shows as another score.
    """
    return f"Fit score {score:.4f}."


def is_noted_score(note: str, score: float) -> bool:
    """Whether a note from `score_note` records this score, to within rounding."""
    noted = re.search(r"Fit score (\d+\.\d{4})", note)
    return noted is not None and math.isclose(float(noted[1]), score, rel_tol=1e-6, abs_tol=2e-4)


@dataclass(frozen=True)
class Solution:
    """The values that a direct fit solved for, by cell, and any warnings about them."""

    values: Mapping[str, float]
    warnings: Sequence[str] = ()


@dataclass(frozen=True)
class FitDirectly:
    """Calibration in which the values follow from the targets by algebra."""

    solvable: Callable[[Tables], list[Prior]]
    """The values whose targets are given. Their ranges are only the cells' bounds."""
    solve: Callable[[Tables, Sequence[str]], Solution]
    how_to_give_targets: str
    check: Callable[[Tables], FitCheck]


CalibrationMethod = FitToRanges | FitToScore | FitDirectly
