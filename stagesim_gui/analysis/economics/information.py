"""The expected value of perfect information: in all, and about each group of inputs."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from stagesim_gui.analysis.economics import frontier
from stagesim_gui.analysis.economics.comparison import MANY_CASES, Comparison
from stagesim_gui.analysis.economics.doubt import Cases
from stagesim_gui.analysis.economics.valuation import Valuation, against_reference
from stagesim_gui.arrays import Floats
from stagesim_gui.results.results import ALL, FITTED_INPUTS, INFORMATION_COLUMNS

DRAWS_OF_ONE_GROUP = 1000


def value_of_information(comparison: Comparison, thresholds: Floats) -> pd.DataFrame:
    """The table `Results.value_of_information`. It has a group only if that is in doubt.

    Net benefit is linear in each price and in the quantities, and these are independent. So its
    mean with one group known is its value with the rest at their means. That needs no inner
    sample, whose noise would pass for value.
    """

    def worth(valuations: list[Valuation]) -> Floats:
        costs, gains = against_reference(comparison.economics, valuations)
        return frontier.expected_losses(costs, gains, thresholds)

    inputs = _distinct_inputs(comparison)
    without_noise, groups = Cases(_averaging_over(inputs)), {}
    if inputs.any():
        groups[FITTED_INPUTS] = worth(comparison.over(without_noise))
    for topic in comparison.topics_in_doubt:
        groups[topic] = worth(comparison.over(Cases(_at_the_mean, DRAWS_OF_ONE_GROUP, topic)))
    # Knowing all is worth no less than knowing a part, though a sample may just say so.
    in_all = np.max([worth(comparison.drawn(MANY_CASES, without_noise)), *groups.values()], axis=0)
    found = {ALL: in_all, **groups}
    columns = (
        pd.array([*found], dtype="str").repeat(len(thresholds)),
        np.tile(thresholds, len(found)),
        np.concatenate([*found.values()]).round(2),
    )
    return pd.DataFrame(dict(zip(INFORMATION_COLUMNS, columns, strict=True)))


def _distinct_inputs(comparison: Comparison) -> Floats:
    """A number for each set, from 0, which is the same for those that differ only by seed."""
    fitted = comparison.project.fitted_sets
    if fitted is None:
        return np.zeros(comparison.sets)
    values = np.array([*fitted.parameters.values()]).T[np.arange(comparison.sets) % len(fitted)]
    return np.unique(values, axis=0, return_inverse=True)[1].ravel().astype(float)


def _averaging_over(labels: Floats) -> Callable[[Floats], Floats]:
    """Gives each set the mean of those with its label, since no study could foretell a seed."""
    index = labels.astype(int)
    return lambda by_set: (np.bincount(index, by_set) / np.bincount(index))[index]


def _at_the_mean(by_set: Floats) -> Floats:
    return np.full(DRAWS_OF_ONE_GROUP, by_set.mean())
