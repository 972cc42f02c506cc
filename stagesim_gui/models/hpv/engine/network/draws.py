"""The network's random draws. Each process has its own stream, whose state is its position."""

import numpy as np

from stagesim_gui.models.hpv.engine.chance import (
    as_exponential,
    as_uniform,
    category_at,
    random_bits,
)
from stagesim_gui.models.hpv.engine.compiler import as_index, as_int, kernel
from stagesim_gui.models.hpv.engine.network.state import Person, Status
from stagesim_gui.models.hpv.inputs.records import NEVER, Floats
from stagesim_gui.models.hpv.structure import MAX_AGE

HALVINGS = (64, 32, 16, 8, 4, 2, 1)
"""The steps of a binary search through the years of a life."""


@kernel
def _next_bits(status: Status, stream: int) -> np.uint64:
    status.stream_position[stream] += 1
    return random_bits(status.stream_key[stream], status.stream_position[stream])


@kernel
def uniform(status: Status, stream: int) -> float:
    """A stream's next uniform number, from 0 up to, but not including, 1."""
    return as_uniform(_next_bits(status, stream))


@kernel
def exponential(status: Status, stream: int) -> float:
    """A stream's next exponential number, of mean 1."""
    return as_exponential(_next_bits(status, stream))


@kernel
def lifelong_draw(status: Status, person: Person) -> float:
    """A uniform number that is fixed for one person, in every year and scenario.

    Nobody shares a time of birth, so that stands for the person.
    """
    return as_uniform(random_bits(status.personal_key, as_int(person.born * 2.0**40)))


@kernel
def waiting_years(status: Status, stream: int, rate: float) -> float:
    """A random wait for an event that has this constant rate. NEVER if the rate is 0."""
    return exponential(status, stream) / rate if rate > 0 else NEVER


@kernel
def age_at_event(status: Status, stream: int, cumulative: Floats, age: float) -> float:
    """The age at which an event next happens to someone now aged `age`.

    `cumulative` is its hazard from birth to each birthday.
    """
    birthday = as_index(age)
    rate = cumulative[birthday + 1] - cumulative[birthday]
    hazard = cumulative[birthday] + rate * (age - birthday) + exponential(status, stream)
    if hazard >= cumulative[MAX_AGE]:
        return NEVER
    birthday = 0
    for years in HALVINGS:
        birthday += years * (cumulative[as_index(min(birthday + years, MAX_AGE))] <= hazard)
    rate = cumulative[birthday + 1] - cumulative[birthday]
    return max(age, float(birthday + (hazard - cumulative[birthday]) / rate))


@kernel
def pick(status: Status, stream: int, probabilities: Floats) -> int:
    """Draw the index of a category, given the probability of each."""
    return category_at(probabilities, uniform(status, stream))
