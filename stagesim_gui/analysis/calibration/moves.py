"""The two ways to a new point: drawing one afresh, and mending one that missed."""

import numpy as np
from scipy.optimize import minimize
from scipy.special import ndtr

from stagesim_gui.analysis.calibration.emulator import Emulator
from stagesim_gui.analysis.calibration.scales import scores_of
from stagesim_gui.arrays import Floats

PATHS, WARMING_PATHS, STEPS_IN_A_PATH = 30, 18, 8
LONGEST_STEP, WANTED_ACCEPTANCE = 0.2, 0.75
MENDING_STEPS = 60


def drawn(emulator: Emulator, starts: Floats, rng: np.random.Generator) -> tuple[Floats, Floats]:
    """Points drawn from the priors, weighted by the chance of a fit, and the log of that chance.

    Each ends a Markov chain of its own (Hamiltonian Monte Carlo), so none is another's copy. A
    value that does not matter stays where it starts.
    """
    scores, matters, step = scores_of(starts), emulator.matters, LONGEST_STEP
    chances = emulator.log_chance(scores)[0]
    first_heat = 1 / max(1, -np.median(chances))  # The targets take hold by degrees.
    for path in range(PATHS):
        heat = first_heat ** max(0, 1 - path / WARMING_PATHS)
        speeds = rng.standard_normal(scores.shape) * matters
        ends, end_speeds = _glide(emulator, scores, speeds, step, heat, matters)
        end_chances = emulator.log_chance(ends)[0]
        energy = (ends**2 + end_speeds**2 - scores**2 - speeds**2).sum(axis=1) / 2
        accepted = heat * (end_chances - chances) - energy > -rng.standard_exponential(len(ends))
        scores[accepted], chances[accepted] = ends[accepted], end_chances[accepted]
        step = min(LONGEST_STEP, step * np.exp(accepted.mean() - WANTED_ACCEPTANCE))
    return np.asarray(ndtr(scores)), chances


def _glide(
    emulator: Emulator, scores: Floats, speeds: Floats, step: float, heat: float, matters: Floats
) -> tuple[Floats, Floats]:
    """The scores and their speeds at the end of one path, by leapfrog steps."""
    for _ in range(STEPS_IN_A_PATH):
        scores = scores + step / 2 * speeds
        speeds = speeds + step * matters * (heat * emulator.log_chance(scores)[1] - scores)
        scores = scores + step / 2 * speeds
    return scores, speeds


def mended(emulator: Emulator, points: Floats) -> tuple[Floats, Floats]:
    """Each point after the shortest move that should bring it into range, and that move's worth.

    The worth is the log of the chance of a fit, less the cost of moving so far.
    """
    starts, matters = scores_of(points), emulator.matters
    run_at = emulator.guess.scales.inputs_at(starts)[0]

    def worth(moves: Floats) -> tuple[Floats, Floats]:
        chances, gradients = emulator.log_chance(starts + moves, run_at)
        return chances - (moves**2).sum(axis=1) / 2, gradients * matters - moves

    def cost(flat: Floats) -> tuple[float, Floats]:
        worths, gradients = worth(flat.reshape(starts.shape))
        return -worths.sum(), -gradients.ravel()

    options = {"maxiter": MENDING_STEPS}
    found = minimize(cost, np.zeros(starts.size), jac=True, method="L-BFGS-B", options=options)  # type: ignore[call-overload]
    moves = found.x.reshape(starts.shape)
    return np.asarray(ndtr(starts + moves)), worth(moves)[0]
