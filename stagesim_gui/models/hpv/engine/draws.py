"""Random draws. The generator is SplitMix64, whose whole state is one number for each stream."""

import math

import numpy as np

from stagesim_gui.models.hpv.engine.compiler import kernel, rare_kernel
from stagesim_gui.models.hpv.engine.state import NEVER, Floats, Status
from stagesim_gui.models.hpv.structure import MAX_AGE


def _ziggurat_edges() -> Floats:
    """Where 256 layers of equal area under exp(-x) end, from the bottom (Marsaglia and Tsang)."""
    edges, area = [TAIL_START + 1, TAIL_START], (TAIL_START + 1) * math.exp(-TAIL_START)
    while len(edges) < 256:
        edges.append(-math.log(math.exp(-edges[-1]) + area / edges[-1]))
    return np.array([*edges, 0.0])


TAIL_START = 7.69711747013104972
LAYER_EDGE = _ziggurat_edges()
LAYER_HEIGHT = np.exp(-LAYER_EDGE)


@kernel
def _next_bits(status: Status, stream: int) -> np.uint64:
    bits: np.uint64 = status.stream[stream] + np.uint64(0x9E3779B97F4A7C15)
    status.stream[stream] = bits
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return bits ^ (bits >> np.uint64(31))


@kernel
def _fraction(bits: np.uint64) -> float:
    return float(np.int64(bits >> np.uint64(11))) * 2.0**-53


@kernel
def uniform(status: Status, stream: int) -> float:
    """From 0 up to, but not including, 1."""
    return _fraction(_next_bits(status, stream))


@kernel
def exponential(status: Status, stream: int) -> float:
    """With mean 1. The ziggurat method is exact, and 98 times in 100 needs no logarithm."""
    bits = _next_bits(status, stream)
    layer = np.int64(bits & np.uint64(255))
    x = _fraction(bits) * float(LAYER_EDGE[layer])
    return x if x < LAYER_EDGE[layer + 1] else _beyond_layer(status, stream, int(layer), x)


@rare_kernel
def _beyond_layer(status: Status, stream: int, layer: int, x: float) -> float:
    below, above = LAYER_HEIGHT[layer], LAYER_HEIGHT[layer + 1]
    if layer > 0 and below + uniform(status, stream) * (above - below) < math.exp(-x):
        return x
    # In the tail, or rejected. Either way a fresh draw is called for, by any exact method.
    return (TAIL_START if layer == 0 else 0.0) - math.log(1.0 - uniform(status, stream))


@kernel
def waiting_years(status: Status, stream: int, rate: float) -> float:
    return exponential(status, stream) / rate if rate > 0 else NEVER


@kernel
def age_at_event(status: Status, stream: int, rate_by_age: Floats, age: float) -> float:
    """The age at which an event with these rates next happens to someone now aged `age`."""
    hazard_left = exponential(status, stream)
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


@kernel
def pick_cumulative(status: Status, stream: int, cumulative: Floats) -> int:
    """As `pick`, but with no branch for the processor to guess wrongly."""
    position, category = uniform(status, stream), 0
    for index in range(len(cumulative) - 1):
        category += position >= cumulative[index]
    return category
