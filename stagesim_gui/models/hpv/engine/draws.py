"""Random draws. The generator is SplitMix64, whose whole state is one number for each stream."""

import math

import numpy as np

from stagesim_gui.models.hpv.engine.compiler import kernel
from stagesim_gui.models.hpv.engine.state import NEVER, Floats, Status
from stagesim_gui.models.hpv.structure import MAX_AGE


@kernel
def uniform(status: Status, stream: int) -> float:
    """From 0 up to, but not including, 1."""
    bits = status.stream[stream] + np.uint64(0x9E3779B97F4A7C15)
    status.stream[stream] = bits
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    bits = bits ^ (bits >> np.uint64(31))
    return float(np.int64(bits >> np.uint64(11))) * 2.0**-53


@kernel
def waiting_years(status: Status, stream: int, rate: float) -> float:
    return -math.log(1.0 - uniform(status, stream)) / rate if rate > 0 else NEVER


@kernel
def age_at_event(status: Status, stream: int, rate_by_age: Floats, age: float) -> float:
    """The age at which an event with these rates next happens to someone now aged `age`."""
    hazard_left = waiting_years(status, stream, 1.0)
    for whole_age in range(int(age), MAX_AGE):
        hazard = rate_by_age[whole_age] * (whole_age + 1 - age)
        if hazard > hazard_left:
            return age + hazard_left / float(rate_by_age[whole_age])
        hazard_left -= hazard
        age = whole_age + 1.0
    return NEVER


@kernel
def category_at(weights: Floats, position: float) -> int:
    """The category that lies at `position` when the weights are laid end to end."""
    category = 0
    for index in range(len(weights)):
        if weights[index] > 0:  # Rounding must not land on a category that cannot happen.
            category = index
            position -= weights[index]
            if position < 0:
                break
    return category


@kernel
def pick(status: Status, stream: int, probabilities: Floats) -> int:
    return category_at(probabilities, uniform(status, stream))
