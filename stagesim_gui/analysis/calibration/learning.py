"""Learns a model's slopes from the runs of several settings."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg import cho_solve
from scipy.optimize import minimize

from stagesim_gui.analysis.calibration import regression
from stagesim_gui.analysis.calibration.emulator import columns_of, stakes
from stagesim_gui.analysis.calibration.scales import Scales
from stagesim_gui.analysis.calibration.slopes import Slopes
from stagesim_gui.analysis.calibration.space import Space, Trial
from stagesim_gui.arrays import Floats

FIRST_BEND, FIRST_NOISE, FIRST_SLOPE, TRUST = 0.2, 0.02, 0.3, 1e-4
ROUNDS, REGRESSION_ROUNDS, BEND_STEPS = 2, 8, 40
BEND_COST = 20
"""Keeps chance from giving a bend to a value that has none."""


@dataclass(frozen=True)
class _Setting:
    """One setting's runs, with a column of logarithms for every value of any setting."""

    scales: Scales
    logs: Floats
    outputs: Floats
    noises: Floats
    rows: list[int]
    """The place of each of its targets among those of all the settings."""

    def factor(self, bends: Floats, noise: float) -> Floats:
        apart = regression.distances(self.logs * bends, self.logs * bends)
        return regression.error_factor(regression.likeness(apart), noise * self.noises)


def learn_slopes(searches: Sequence[tuple[Space, Sequence[Trial]]]) -> Slopes:
    """The slopes and bends that best explain these runs. Each setting has intercepts of its own."""
    values = list(dict.fromkeys(prior.name for space, _ in searches for prior in space.priors))
    targets = list(dict.fromkeys(target.name for space, _ in searches for target in space.targets))
    settings = [_setting(space, runs, values, targets) for space, runs in searches]
    bends, noise = np.full(len(values), FIRST_BEND), FIRST_NOISE
    slopes, variances, evidence = _pooled(settings, bends, noise, len(targets))
    for _ in range(ROUNDS):
        bends, noise = _likeliest_bends(settings, slopes, variances, bends, noise)
        slopes, variances, evidence = _pooled(settings, bends, noise, len(targets))
    by_target = {
        target: {name: float(row[i]) for i, name in enumerate(values) if seen[i]}
        for target, row, seen in zip(targets, slopes, evidence, strict=True)
    }
    return Slopes(by_target, dict(zip(values, bends.tolist(), strict=True)))


def _setting(
    space: Space, runs: Sequence[Trial], values: list[str], targets: list[str]
) -> _Setting:
    scales, usable = Scales(space), [run for run in runs if run.reading.values]
    inputs, outputs, noises = columns_of(scales, usable, usable[0].people)
    logs = np.zeros((len(inputs), len(values)))
    logs[:, [values.index(prior.name) for prior in space.priors]] = inputs * scales.spreads
    return _Setting(scales, logs, outputs, noises, [targets.index(t.name) for t in space.targets])


def _pooled(
    settings: Sequence[_Setting], bends: Floats, noise: float, targets: int
) -> tuple[Floats, Floats, Floats]:
    """The slopes, the targets' variances, and each slope's evidence, which is 0 if it has none."""
    count = len(bends)
    shapes = [(targets, count, count), (targets, count), (targets,), (targets,)]
    total = regression.Sums(*(np.zeros(shape) for shape in shapes))
    for each in settings:
        columns = np.hstack([each.logs, each.outputs])
        rows = regression.independent(each.factor(bends, noise), columns)[0]
        for name, part in vars(regression.sums_of(rows[:, :count], rows[:, count:])).items():
            getattr(total, name)[each.rows] += part
    expected = np.full((targets, count), FIRST_SLOPE**2)
    found = regression.regress(total, expected, np.array(TRUST), REGRESSION_ROUNDS)
    return found.slopes, found.variances, total.inputs.diagonal(axis1=1, axis2=2)


def _likeliest_bends(
    settings: Sequence[_Setting], slopes: Floats, variances: Floats, bends: Floats, noise: float
) -> tuple[Floats, float]:
    """The bends, and the share of noise, under which the gaps from the lines are most likely."""

    def surprise(guess: Floats) -> tuple[float, Floats]:
        parts = [_surprise(each, slopes, variances, np.exp(guess)) for each in settings]
        costs = BEND_COST * np.append(np.exp(guess[:-1]), 0)
        return sum(p[0] for p in parts) + costs.sum(), sum(p[1] for p in parts) + costs

    start, options = np.log([*bends, noise]), {"maxiter": BEND_STEPS}
    bounds = [(-9, 2)] * len(start)
    found = minimize(surprise, start, jac=True, method="L-BFGS-B", bounds=bounds, options=options)  # type: ignore[call-overload]
    return np.exp(found.x[:-1]), float(np.exp(found.x[-1]))


def _surprise(
    each: _Setting, slopes: Floats, variances: Floats, guess: Floats
) -> tuple[float, Floats]:
    """Minus the log likelihood of the bends and the noise, and its gradient in their logarithms."""
    bends, noise, count = guess[:-1], guess[-1], len(each.logs)
    factor, weights = each.factor(bends, noise), stakes(each.scales, variances[each.rows])
    gaps = each.outputs - each.logs @ slopes[each.rows].T
    gaps -= regression.independent(factor, gaps)[1]
    inverse = cho_solve((factor, True), np.eye(count))
    pulls = inverse @ gaps
    sizes = (gaps * pulls).mean(axis=0) + regression.LEAST_VARIANCE
    value = weights.sum() * np.log(factor.diagonal()).sum() + count / 2 * weights @ np.log(sizes)
    by_likeness = (weights.sum() * inverse - (pulls * weights / sizes) @ pulls.T) / 2
    places = each.logs * bends
    pairs = by_likeness * np.exp(-regression.distances(places, places))
    by_bend = 2 * ((pairs @ places) * places).sum(axis=0) - 2 * pairs.sum(axis=1) @ places**2
    return float(value), np.append(by_bend, noise * by_likeness.diagonal() @ each.noises)
