"""Linear regression of many outputs, where runs at nearby points stray from the line alike.

A mended run repeats most of the error of the run before it. Counting the two as independent would
flatten the slopes, since each move was chosen to cancel that error.
"""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import cholesky, solve_triangular

from stagesim_gui.arrays import Floats

ROUNDS = 3
LEAST_VARIANCE = 1e-8


def distances(first: Floats, second: Floats) -> Floats:
    """The distance of each row of the first from each row of the second."""
    squares = (first**2).sum(axis=1)[:, None] + (second**2).sum(axis=1) - 2 * first @ second.T
    return np.asarray(np.sqrt(squares.clip(min=0)))


def likeness(apart: Floats) -> Floats:
    """The correlation of errors at these distances (Matérn's, of order 3/2)."""
    return np.asarray((1 + apart) * np.exp(-apart))


def error_factor(alike: Floats, noises: Floats) -> Floats:
    """The Cholesky factor of the runs' errors, from their likeness and each one's own noise."""
    return np.asarray(cholesky(alike + np.diag(noises), lower=True, check_finite=False))


def independent(factor: Floats, columns: Floats) -> tuple[Floats, Floats]:
    """The columns recombined so that the rows' errors are independent, and their means.

    The means are taken out, so a regression on the rows needs no intercept.
    """
    with_ones = np.column_stack([np.ones(len(columns)), columns])
    solved = solve_triangular(factor, with_ones, lower=True, check_finite=False)
    ones, rows = solved[:, 0], solved[:, 1:]
    means = ones @ rows / (ones @ ones)
    return rows - np.outer(ones, means), means


@dataclass(frozen=True)
class Sums:
    """The sums of products that a regression needs. The first axis of each is the output."""

    inputs: Floats
    mixed: Floats
    outputs: Floats
    counts: Floats


def sums_of(inputs: Floats, outputs: Floats) -> Sums:
    """The sums for rows from `independent`."""
    counts = np.full(outputs.shape[1], len(inputs) - 1.0)
    return Sums((inputs.T @ inputs)[None], outputs.T @ inputs, (outputs**2).sum(axis=0), counts)


@dataclass(frozen=True)
class Fit:
    """Slopes and their standard errors, with a row for each output, and each output's variance."""

    slopes: Floats
    standard_errors: Floats
    variances: Floats


def regress(sums: Sums, expected: Floats, trust: Floats, rounds: int = ROUNDS) -> Fit:
    """A ridge regression of each output, with a penalty of its own for each slope.

    `expected` is the square of each slope as guessed beforehand, and `trust` is the weight of that
    guess against the runs' own. With little trust, an output drops the inputs that it does not
    need (automatic relevance determination).
    """
    variances, diagonal = expected, np.eye(expected.shape[1])
    errors = sums.outputs / sums.counts.clip(min=1) / 2 + LEAST_VARIANCE
    for _ in range(rounds):
        penalties = errors[:, None] / variances
        inverse = np.linalg.inv(sums.inputs + diagonal * penalties[:, None])
        slopes = np.matvec(inverse, sums.mixed)
        informed = (1 - penalties * inverse.diagonal(axis1=1, axis2=2)).clip(min=1e-9)
        left = sums.outputs - np.vecdot(slopes, 2 * sums.mixed - np.matvec(sums.inputs, slopes))
        errors = left.clip(min=0) / (sums.counts - informed.sum(axis=1)).clip(min=1)
        errors += LEAST_VARIANCE
        variances = (slopes**2 + trust * expected) / (informed + trust) + LEAST_VARIANCE**2
    return Fit(slopes, np.sqrt(errors[:, None] * inverse.diagonal(axis1=1, axis2=2)), errors)
