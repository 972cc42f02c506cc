"""Ages and years from ticks, and the tally of a tick."""

from stagesim_gui.models.hpv.engine.compiler import as_index, kernel
from stagesim_gui.models.hpv.engine.diary import YEAR_BITS
from stagesim_gui.models.hpv.engine.hosts.state import Host, World
from stagesim_gui.models.hpv.engine.tally import Tally


@kernel
def year_of(tick: int) -> int:
    """The year of a tick, counted from the start of burn-in."""
    return as_index(tick >> YEAR_BITS)


@kernel
def whole_age(born: int, tick: int) -> int:
    """The age at the last birthday. At mid-year, that is also what a cohort is known by."""
    return as_index(tick - born >> YEAR_BITS)


@kernel
def tally_of(world: World, host: Host, tick: int) -> Tally:
    """The tally in which to count what happens to a host then. A stand-in's is thrown away."""
    return world.discarded if host.is_stand_in else world.tallies[year_of(tick)]
