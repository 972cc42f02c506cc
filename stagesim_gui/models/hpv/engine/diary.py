"""The diary of a year: what happened in the network that HPV can notice, in order of time."""

from typing import Any, Final, TypeAlias

from stagesim_gui.models.hpv.inputs.records import record_of

Entry: TypeAlias = Any

NOBODY: Final = -1
YEAR_BITS: Final = 20
TICKS_A_YEAR: Final = 1 << YEAR_BITS
"""The diary and the HPV stage count time in ticks of half a minute, from the start of burn-in."""

# Each kind of entry, with what it holds besides the time.
ENTERS: Final = 0  # `one`. The time is that of birth.
NEW_YEAR: Final = 1
MID_YEAR: Final = 2
GETS_TICKET: Final = 3  # `one` may have clients during the rest of this year.
PAID_CONTACT: Final = 4  # `one` is the woman and `other` the man, as in the next three.
CASUAL_CONTACT: Final = 5  # In both contacts, `detail` says whether he can catch anything.
PARTNERSHIP_BEGINS: Final = 6
PARTNERSHIP_ENDS: Final = 7
PAID_SEX_TURNS: Final = 8  # `detail` says whether `one` sells or buys it from now on.
MEETS_OUTSIDER: Final = 9  # `one`.
HIV_CHANGES: Final = 10  # `detail` is the new state of `one`.
IS_SEEDED: Final = 11  # `one` has had sex when burn-in starts.
IS_WITHDRAWN: Final = 12  # `one`, who is single by then, as in the next.
DIES: Final = 13

ENTRY: Final = record_of(
    ("tick", "i4"), ("one", "i4"), ("other", "i4"), ("kind", "u1"), ("detail", "u1")
)
