"""Turns 64 random bits into draws. The bits are SplitMix64's, which can start at any position."""

import math

import numpy as np

from stagesim_gui.models.hpv.engine.compiler import as_int, kernel, rare_kernel, stay_out_of_line
from stagesim_gui.models.hpv.inputs.records import Floats


def _ziggurat_edges() -> Floats:
    """Where 256 layers of equal area under exp(-x) end, from the bottom (Marsaglia and Tsang)."""
    edges, area = [TAIL_START + 1, TAIL_START], (TAIL_START + 1) * math.exp(-TAIL_START)
    while len(edges) < 256:
        edges.append(-math.log(math.exp(-edges[-1]) + area / edges[-1]))
    return np.array([*edges, 0.0])


STATE_STEP = np.uint64(0x9E3779B97F4A7C15)
TAIL_START = 7.69711747013104972
LAYER_EDGE = _ziggurat_edges()
LAYER_HEIGHT = np.exp(-LAYER_EDGE)


@kernel
def random_bits(key: np.uint64, position: int) -> np.uint64:
    """The bits at this position in the sequence that has this key."""
    state: np.uint64 = key + np.uint64(position) * STATE_STEP
    bits: np.uint64 = (state ^ (state >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return bits ^ (bits >> np.uint64(31))


@kernel
def as_uniform(bits: np.uint64) -> float:
    """A uniform number from 0 up to, but not including, 1."""
    return float(np.int64(bits >> np.uint64(11))) * 2.0**-53


@kernel
def as_exponential(bits: np.uint64) -> float:
    """An exponential number of mean 1.

    The ziggurat method is exact, and 98 times in 100 needs no logarithm.
    """
    layer = as_int(bits & np.uint64(255))
    x = as_uniform(bits) * float(LAYER_EDGE[layer])
    return x if x < LAYER_EDGE[layer + 1] else _beyond_layer(bits, layer, x)


@rare_kernel
def _beyond_layer(bits: np.uint64, layer: int, x: float) -> float:
    stay_out_of_line()
    below, above = LAYER_HEIGHT[layer], LAYER_HEIGHT[layer + 1]
    if layer > 0 and below + as_uniform(random_bits(bits, as_int(1))) * (above - below) < math.exp(
        -x
    ):
        return x
    # In the tail, or rejected. Either way a fresh draw is called for, by any exact method.
    return (TAIL_START if layer == 0 else 0.0) - math.log(
        1 - as_uniform(random_bits(bits, as_int(2)))
    )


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
def category_below(cumulative: Floats, position: float) -> int:
    """The category that lies at `position`, given the running totals of the weights.

    Unlike `category_at`, it has no branch for the processor to guess wrongly.
    """
    category = 0
    for index in range(len(cumulative) - 1):
        category += position >= cumulative[index]
    return category
