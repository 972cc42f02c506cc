"""Lays out the memory that the network works in."""

from math import ceil

import numpy as np
from numpy.typing import NDArray

from stagesim_gui.models.hpv.engine.diary import ENTRY, NOBODY
from stagesim_gui.models.hpv.engine.memory import Shapes, in_array, zeros
from stagesim_gui.models.hpv.engine.network.state import (
    ART_ALLOCATIONS_A_YEAR,
    EVENT,
    EVENTS_AHEAD,
    PAGE_SIZE,
    PERSON,
    POOL_COUNT,
    STATUS,
    STREAM_COUNT,
    YEAR_SHELVES,
    World,
)
from stagesim_gui.models.hpv.engine.tally import TALLY
from stagesim_gui.models.hpv.inputs.records import POLICY, Rates
from stagesim_gui.models.hpv.structure import ENTRY_AGE, FEMALE, L3, MAX_AGE, MIXING_BANDS, SEXES

FIRST_ROOM = 3
"""The first `room` of a network. The examples need about half of it."""

MOST_DIARY_BYTES = 120e6
"""A network whose diaries would be longer is simulated again for each scenario."""

RING_MARGIN = 100
"""Levels are handed out so evenly that their numbers never stray this far from their shares."""

PLACES_PER_PERIOD = 4096
SLICES_PER_PERIOD = 256


def new_world(rates: Rates, seed: np.random.SeedSequence, room: int) -> World:
    """An empty network for the population of these rates, with its streams seeded.

    `room` is the lines of the calendar, and those of the diary, for each place in the rings.
    """
    status = np.zeros(1, STATUS)[0]
    *streams, status.personal_key = seed.generate_state(STREAM_COUNT + 1, np.uint64)
    status.stream_key = streams
    phases = np.random.default_rng(seed)
    status.level_phase = phases.random(len(SEXES))
    status.spell_phase = phases.random(status.spell_phase.shape)
    status.free_page = status.period = NOBODY
    status.ring_size = ring_sizes(rates)
    status.ring_start = _starts(status.ring_size)
    status.pool_start = _starts(_pool_sizes(rates))
    status.periods_per_year = _periods_per_year(rates)
    arrays = {name: zeros(*shape) for name, shape in shapes(rates, room).items()}
    arrays["last_line"][:] = NOBODY
    arrays |= {"policy": zeros(1, POLICY), "tally": zeros(1, TALLY), "discarded": zeros(1, TALLY)}
    return World(**arrays, rates=in_array(rates), status=in_array(status))


def shapes(rates: Rates, room: int) -> Shapes:
    """The length and type of each of a network's arrays."""
    rings = ring_sizes(rates)
    places = int(rings.sum())
    shelves = YEAR_SHELVES + _periods_per_year(rates)
    lines = (places + shelves * PAGE_SIZE) * room
    in_period = PAGE_SIZE + lines // _periods_per_year(rates) // 2
    return {
        "people": (places, PERSON),
        "alive": (places, np.bool_),
        "has_hiv": (places, np.bool_),
        "hiv_list": (places * int(rates.has_hiv) + 1, np.uint32),
        "later": (lines, EVENT),
        "last_line": (shelves, np.int64),
        "unsorted": (in_period, EVENT),
        "slice_start": (SLICES_PER_PERIOD, np.int32),
        "soon": (in_period + 1 + EVENTS_AHEAD, EVENT),
        "tickets": (int(rings[FEMALE, L3:].sum()), np.uint32),
        "pools": (int(_pool_sizes(rates).sum()), np.uint32),
        "diary": (places * room, ENTRY),
    }


def ring_sizes(rates: Rates) -> NDArray[np.int64]:
    """The places in each ring. There is a year to spare, as entrants take theirs on 1 January."""
    shares = rates.level_share * [[1 - rates.male_share], [rates.male_share]]
    years = MAX_AGE - ENTRY_AGE + 1
    of_levels = np.ceil(rates.entrants_per_year * years * shares) + RING_MARGIN
    return np.column_stack([of_levels, (ceil(rates.stand_ins_per_year * years), 0)]).astype(
        np.int64
    )


def _pool_sizes(rates: Rates) -> NDArray[np.int64]:
    """The places in each pool, by age band: enough for every man who entered in its years."""
    men_a_year = rates.entrants_per_year * rates.male_share
    sizes = [ceil(men_a_year * (min(b.last + 1, MAX_AGE) - b.first)) + 3 for b in MIXING_BANDS]
    return np.array([sizes] * POOL_COUNT, dtype=np.int64)


def _periods_per_year(rates: Rates) -> int:
    """How many periods the calendar cuts a year into.

    It is a power of two, like the number of slices, so that no time rounds up into the next one.
    """
    periods = 1 << (int(ring_sizes(rates).sum()) // PLACES_PER_PERIOD).bit_length()
    return max(periods, 2 * ART_ALLOCATIONS_A_YEAR if rates.has_hiv else 2)


def _starts(sizes: NDArray[np.int64]) -> NDArray[np.int64]:
    return np.array(sizes.cumsum().reshape(sizes.shape) - sizes)
