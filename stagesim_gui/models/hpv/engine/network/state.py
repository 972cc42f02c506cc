"""What the network's kernels work on. Records are numpy structured values, passed by reference."""

from typing import Any, Final, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from stagesim_gui.models.hpv.engine.tally import Tally
from stagesim_gui.models.hpv.inputs.records import Policy, Rates, Records, record_of
from stagesim_gui.models.hpv.structure import (
    AGE_COUNT,
    COHORT_COUNT,
    LEVEL_COUNT,
    MIXING_BAND_COUNT,
    SEX_COUNT,
    STANDARD_BAND_COUNT,
)

# mypy cannot see the fields of a record. The dtypes below declare them, and numba checks them.
Person: TypeAlias = Any
Status: TypeAlias = Any

NO_DEBUT: Final = 255

CLOCK_COUNT: Final = 4
LIFE, PARTNERSHIP, AGEING, HIV = range(CLOCK_COUNT)
OUTSIDER: Final = AGEING
"""Her next contact from outside the population. Women have no other use for this clock."""
PAYING: Final = PARTNERSHIP
"""The start or end of a man's spell as a client. Men have no other use for this clock."""

# Each process draws from its own stream, so that a change to one does not reshuffle the others.
STREAM_COUNT: Final = 5
DEMOGRAPHY_STREAM, PARTNERSHIP_STREAM, SEX_WORK_STREAM, OUTSIDER_STREAM, HIV_STREAM = range(
    STREAM_COUNT
)

LIVING, ACTIVE, PARTNERED = range(3)

STAND_INS: Final = LEVEL_COUNT
"""The ring of the stand-ins, which follows those of the levels. Men's is empty."""
RING_COUNT: Final = STAND_INS + 1

# Pools 0 to 3 hold the single men of each level, by age band. CLIENTS holds all current clients.
CLIENTS: Final = LEVEL_COUNT
POOL_COUNT: Final = CLIENTS + 1

YEAR_SHELVES: Final = 128
"""How far ahead the calendar reaches: longer than any life."""
PAGE_SIZE: Final = 32
EVENTS_AHEAD: Final = 8
ART_ALLOCATIONS_A_YEAR: Final = 16

PERSON: Final = record_of(
    ("born", "f8"),  # All times are years since the start of burn-in.
    ("dies", "f8"),  # When background causes would kill, or a stand-in leaves.
    ("spell_changes", "f8"),  # When a spell of paid sex next starts or ends.
    ("spell_ends", "f8"),
    ("partner", "i4"),
    ("pool_position", "i4", 2),  # Among single men, and among clients.
    ("clock_version", "u2", CLOCK_COUNT),
    ("sex", "u1"),
    ("level", "u1"),
    ("debut_age", "u1"),  # In whole years.
    ("abstains", "?"),
    ("in_paid_sex", "?"),  # Whether she sells it, or he buys it, now.
    ("is_stand_in", "?"),  # See `people.py`.
    ("age_band", "u1"),  # Kept up to date only for men in a pool.
    ("hiv", "u1"),
    ("stage_without_art", "u1"),
    ("next_hiv_state", "u1"),  # If a change is due at once.
)

EVENT: Final = record_of(("time", "f8"), ("person", "i4"), ("version", "u2"), ("clock", "u1"))

STATUS: Final = record_of(
    ("now", "f8"),
    ("year", "i8"),
    ("stream_key", "u8", STREAM_COUNT),
    ("stream_position", "i8", STREAM_COUNT),
    ("personal_key", "u8"),
    ("entrants", "i8"),
    ("ring_start", "i8", (SEX_COUNT, RING_COUNT)),
    ("ring_size", "i8", (SEX_COUNT, RING_COUNT)),
    ("ring_entrants", "i8", (SEX_COUNT, RING_COUNT)),
    ("level_phase", "f8", SEX_COUNT),
    ("spell_phase", "f8", (SEX_COUNT, RING_COUNT, 3)),
    ("period", "i8"),  # The open one, counted from the start.
    ("periods_per_year", "i8"),
    ("soon_count", "i8"),
    ("lines_used", "i8"),
    ("free_page", "i8"),
    ("diary_length", "i8"),
    ("has_overflowed", "?"),  # The calendar or the diary.
    ("ticket_count", "i8"),
    ("next_paid_for_hpv", "f8"),  # See `sex_work.py`.
    ("next_paid_for_hiv", "f8"),
    ("pool_start", "i8", (POOL_COUNT, MIXING_BAND_COUNT)),
    ("pool_size", "i8", (POOL_COUNT, MIXING_BAND_COUNT)),
    ("available", "f8", LEVEL_COUNT * MIXING_BAND_COUNT),  # Working space.
    ("art_places", "f8"),  # National.
    ("national_weight", "f8", (SEX_COUNT, STANDARD_BAND_COUNT)),
    ("headcount", "i4", (SEX_COUNT, LEVEL_COUNT, COHORT_COUNT, 3)),  # LIVING, ACTIVE, PARTNERED.
    ("debuts", "i4", (SEX_COUNT, COHORT_COUNT, AGE_COUNT)),  # The living, by their age at debut.
)


class World(NamedTuple):
    """The whole state of a network, which each of its kernels is given.

    Outside the kernels each record is held in an array of one, which is far quicker to pass.
    """

    people: Records
    """A ring for each sex and level, in order of birth, so that busy people lie close together.

    A place is used again once its owner must have died.
    """
    alive: NDArray[np.bool_]
    has_hiv: NDArray[np.bool_]
    hiv_list: NDArray[np.uint32]
    """Working space for `list_people_with_hiv`."""
    later: Records
    """The pages of the calendar."""
    last_line: NDArray[np.int64]
    """The last line in use on each shelf: of the later years, then of this year's periods."""
    unsorted: Records
    slice_start: NDArray[np.int32]
    soon: Records
    """The events of the open period in order, and then a line that holds the time of its end."""
    tickets: NDArray[np.uint32]
    """The women who may have clients in the rest of this year."""
    pools: NDArray[np.uint32]
    diary: Records
    rates: Rates
    status: Status
    discarded: Tally
    """Takes the counts of stand-ins, and is never read."""
    policy: Policy
    tally: Tally
    """The counts of the current year. The policy is that year's too."""
