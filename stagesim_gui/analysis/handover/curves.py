"""The numbers of a chart by year, for paper and for Excel."""

from typing import NamedTuple

from stagesim_gui.arrays import Floats
from stagesim_gui.models.display import Chart
from stagesim_gui.models.protocol import ScenarioRun


class Course(NamedTuple):
    """One scenario's curve, in the units of the chart's axis."""

    years: Floats
    """The first year of each step of time."""
    value: Floats
    low: Floats
    high: Floats


def axis_scale(chart: Chart) -> float:
    """What to multiply an outcome by, to have it in the units of the chart's axis."""
    return (100 if chart.percent else 1) / chart.y_unit_size


def course_of(chart: Chart, run: ScenarioRun) -> Course:
    """The first curve of a chart by year, in one scenario. It is empty if the run lacks it."""
    curve, numbers = chart.curves[0], run.results.numbers
    rows = run.results.rows(curve.outcome, curve.where, "year")
    values = (numbers[name][rows] * axis_scale(chart) for name in ("value", "low", "high"))
    return Course(numbers["year"][rows], *values)
