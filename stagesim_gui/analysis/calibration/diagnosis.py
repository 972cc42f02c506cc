"""Why sets do not fit, read from those that came nearest."""

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from stagesim_gui.analysis.calibration.space import Space, Trial
from stagesim_gui.analysis.headlines import rounded

NEAREST_RUNS = 30
BLOCKING_SHARE = 0.3
"""A target blocks if this share of the nearest runs miss it on one side."""
PRESSED_SHARE = 0.15
"""A prior is pressed if the median lies this close to an end, as by chance it seldom would."""
MOST_NAMED = 10


def nearest(trials: Sequence[Trial], count: int) -> list[Trial]:
    runnable = (trial for trial in trials if trial.reading.values)
    return sorted(runnable, key=lambda trial: (bool(trial.reading.fault), trial.distance))[:count]


def diagnose(space: Space, trials: Sequence[Trial]) -> Iterator[str]:
    best = nearest(trials, NEAREST_RUNS)
    if blocking := list(_blocking(space, best))[:MOST_NAMED]:
        yield "\n".join([f"Targets that block, in the nearest {len(best)} runs:", *blocking])
    if len(best) == NEAREST_RUNS:
        pressed = list(_pressed(space, best))
        heading = "Priors pressed against a bound:" if pressed else "No prior is pressed."
        yield "\n".join([heading, *pressed])
    for fault, count in Counter(trial.reading.fault for trial in trials).items():
        if fault:
            yield f"{count:,} of {len(trials):,} runs {fault}."


def _blocking(space: Space, best: Sequence[Trial]) -> Iterator[str]:
    if not best:
        return
    misses = np.array([trial.misses for trial in best])
    values = np.median([space.target_values(trial.reading) for trial in best], axis=0)
    counts = np.array([(misses < 0).sum(axis=0), (misses > 0).sum(axis=0)])
    for index in np.lexsort((-abs(misses).clip(max=1e6).sum(axis=0), -counts.max(axis=0))):
        target, count = space.targets[index], counts[:, index].max()
        if count >= BLOCKING_SHARE * len(best):
            yield (
                f"  {target.name}: {('too low', 'too high')[counts[:, index].argmax()]} in "
                f"{count}. Their median is {rounded(values[index])}, and the range "
                f"{rounded(target.low)} to {rounded(target.high)}."
            )


def _pressed(space: Space, best: Sequence[Trial]) -> Iterator[str]:
    medians = np.median([trial.point for trial in best], axis=0)
    for index in np.argsort(-abs(medians - 0.5)):
        prior = space.priors[index]
        if abs(medians[index] - 0.5) > 0.5 - PRESSED_SHARE:
            side, bound = ("lower", prior.low) if medians[index] < 0.5 else ("upper", prior.high)
            yield f"  {prior.label} ({prior.name}): at its {side} bound, {bound:g}."
