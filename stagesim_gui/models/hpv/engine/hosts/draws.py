"""Random draws, each fixed by the person, the purpose, the type and the occasion.

No draw uses up another's. So two scenarios stay alike wherever their programmes make no difference,
even after the first infection that one of them prevents, and their difference has little noise.
"""

import numpy as np

from stagesim_gui.models.hpv.engine.chance import as_exponential, as_uniform, random_bits
from stagesim_gui.models.hpv.engine.compiler import as_int, kernel
from stagesim_gui.models.hpv.engine.diary import TICKS_A_YEAR
from stagesim_gui.models.hpv.engine.hosts.state import Host
from stagesim_gui.models.hpv.structure import MALE

# The purposes. Each is followed by room for the types, or for the steps of a pathway.
COURSE, CONTACT, NATURAL_IMMUNITY, PATHWAY = range(0, 128, 32)
(
    HAS_CLIENT,
    OUTSIDE_TYPE,
    VACCINE_QUEUE,
    VACCINE_TAKE,
    VACCINE_WANING,
    SCREENING_LEVEL,
    FIRST_SMEAR,
    SCREENING_QUEUE,
    SMEAR,
    FOLLOW_UP,
    COLPOSCOPY,
    TREATMENT,
) = range(128, 140)
LIFELONG = 0
"""The occasion of a draw that is made once in a life. Most others' is their tick."""

DRAWS_AN_INFECTION = 256
LONGEST_WAIT_TICKS = 2.0**30
"""Longer than any run, and short enough to add to any tick of one."""


@kernel
def _bits(host: Host, purpose: int, occasion: int) -> np.uint64:
    return random_bits(host.key, (purpose << 32) + occasion)


@kernel
def uniform(host: Host, purpose: int, occasion: int) -> float:
    """A uniform number from 0 up to, but not including, 1."""
    return as_uniform(_bits(host, as_int(purpose), as_int(occasion)))


@kernel
def exponential(host: Host, purpose: int, occasion: int) -> float:
    """An exponential number of mean 1."""
    return as_exponential(_bits(host, as_int(purpose), as_int(occasion)))


@kernel
def ticks_of(years: float) -> int:
    """A wait in ticks. It is at least one, so that no occasion comes twice."""
    return int(min(years * TICKS_A_YEAR, LONGEST_WAIT_TICKS)) + 1


@kernel
def begin_course(woman: Host, hpv_type: int) -> None:
    """Move on to the draws for her next infection with a type.

    Her nth infection thus runs the same course whenever she catches it.
    """
    woman.next_draw[hpv_type] = (woman.next_draw[hpv_type] | DRAWS_AN_INFECTION - 1) + 1


@kernel
def begin_episode(host: Host, hpv_type: int, tick: int) -> None:
    """Choose a man's draws for a type that he catches in a contact, and for its returns.

    Men have too many infections to keep count alike in two scenarios, so theirs go by the time.
    """
    host.next_draw[hpv_type] = tick if host.sex == MALE else host.next_draw[hpv_type]


@kernel
def course_uniform(host: Host, hpv_type: int) -> float:
    """The next uniform number of an infection's course."""
    host.next_draw[hpv_type] += 1
    return uniform(host, COURSE + hpv_type, host.next_draw[hpv_type])


@kernel
def course_exponential(host: Host, hpv_type: int) -> float:
    """The next exponential number of an infection's course."""
    host.next_draw[hpv_type] += 1
    return exponential(host, COURSE + hpv_type, host.next_draw[hpv_type])
