"""What the HPV stage works on. Everyone has the place here that they have in the network."""

from typing import Any, Final, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from stagesim_gui.models.hpv.engine.memory import CACHE_LINE_BYTES
from stagesim_gui.models.hpv.engine.tally import Tally
from stagesim_gui.models.hpv.inputs.records import Outlook, Rates, Records, record_of
from stagesim_gui.models.hpv.structure import (
    AGE_COUNT,
    CANCER_STAGES,
    COHORT_COUNT,
    HIGH_RISK_COUNT,
    INVASIVE,
    SEX_COUNT,
    TYPE_COUNT,
)

# mypy cannot see the fields of a record. The dtypes below declare them, and numba checks them.
Host: TypeAlias = Any
Risk: TypeAlias = Any
Seller: TypeAlias = Any
Status: TypeAlias = Any

NEVER_DUE: Final = 2**31 - 1
"""The tick of a clock that is stopped."""
ALL_TYPES: Final = (1 << TYPE_COUNT) - 1

# A host's clocks. 0 to 17 belong to the types: the next step of an infection or of its cancer or,
# in someone without it, transmission from a stable partner.
CANCER_DEATH: Final = TYPE_COUNT
CLOCK_COUNT: Final = 20
"""With one to spare, since the processor takes them four or eight at a time."""

NOT_YET_TESTED, ROUND_COMPLETE, AWAITS_REPEAT = range(3)
NO_CANCER, UNDIAGNOSED, DIAGNOSED = range(3)
CENSUS_BATCH: Final = 2048

HOST: Final = record_of(
    ("key", "u8"),  # Of all this person's draws. See `draws.py`.
    ("born", "i4"),  # All times are ticks.
    ("place", "i4"),
    ("partner", "i4"),
    ("infected", "i4"),  # One bit for each type.
    ("immune", "i4"),
    ("sex", "u1"),
    ("hiv", "u1"),
    ("is_stand_in", "?"),
    ("in_paid_sex", "?"),
    ("clock", "i4", CLOCK_COUNT),
    ("state", "u1", TYPE_COUNT),  # Of the infection with each type.
    ("cancer", "u1"),
    ("cancer_stage", "u1"),
    ("next_step", "u1", TYPE_COUNT),  # Women's: what the type's clock is set for.
    ("next_draw", "u2", TYPE_COUNT),  # For the course of each type.
    ("is_vaccinated", "?"),
    ("last_test", "u1"),
    ("ticket", "i4"),  # Her position in `sellers`.
    multiple=CACHE_LINE_BYTES,
)

CARE: Final = record_of(
    # The part of a host that is seldom read.
    ("protected", "i4"),  # The types in `immune` that are there because of a vaccine.
    ("outlasting", "i4"),  # Those of them to which clearing gives natural immunity too.
    ("screening_level", "u1"),
    ("age_at_infection", "u1", TYPE_COUNT),  # Women's, in whole years.
    multiple=32,
)

SELLER: Final = record_of(
    ("place", "i4"),
    # A copy of what decides whether a client can give her anything. See `share_client`.
    ("open_types", "i4"),
    ("holds_until", "i4"),
    multiple=4,
)

RISK: Final = record_of(
    # What a woman's infections so far are expected to have become. See `risk.py`.
    ("lesions", "f4", (INVASIVE + 1, HIGH_RISK_COUNT)),  # The last row is a year's onsets.
    ("onsets_so_far", "f4", HIGH_RISK_COUNT),
    ("undiagnosed", "f4", len(CANCER_STAGES)),
    ("cohort_less_year", "i2"),
    ("hiv", "u1"),
    multiple=32,
)

STATUS: Final = record_of(
    ("key", "u8"),
    ("year", "i8"),
    ("first_stand_in", "i8"),  # Places hold the other women, then stand-ins, and then men.
    ("first_man", "i8"),
    ("seller_count", "i8"),
    ("vaccinated", "i4", (SEX_COUNT, COHORT_COUNT, 2)),  # The present, by year of birth: no, yes.
    ("is_due_age", "u1", AGE_COUNT),  # Working space, as is the next.
    ("visits", "i4", CENSUS_BATCH),
)


class World(NamedTuple):
    """The whole state of HPV in one scenario, which each of this stage's kernels is given.

    Outside the kernels each record is held in an array of one, which is far quicker to pass.
    """

    hosts: Records
    """With one more at the end, for NOBODY: the partner of the single, immune to everything."""
    care: Records
    born: NDArray[np.int32]
    """This and the next two are looked through each year. An empty place has NEVER_DUE in all."""
    protection_ends: NDArray[np.int32]
    next_smear: NDArray[np.int32]
    risks: Records
    new_infections: NDArray[np.uint16]
    """Those that are not yet in `risks`, by woman and then by high-risk group."""
    needs_visit: NDArray[np.bool_]
    """Whom the census must visit. A woman stands for her stable partner too."""
    is_at_risk: NDArray[np.bool_]
    """The living women who have ever had a high-risk type."""
    has_just_died: NDArray[np.bool_]
    """The women who have died of cancer since the network was last told."""
    sellers: Records
    """The women with a ticket for this year."""
    policies: Records
    tallies: Records
    """Of every year, since an event may be played out in the year after it happened."""
    rates: Rates
    outlook: Outlook
    status: Status
    discarded: Tally
    """Takes the counts of stand-ins, and is never read."""
