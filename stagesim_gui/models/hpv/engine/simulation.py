"""Runs both stages year by year, and simulates once whatever several scenarios have in common.

    the past       network and HPV together, for scenarios with the same rates and first policies
    the network    from there on, for those with the same policies for HIV
    HPV            along that network's diaries, for each scenario

The first two are also kept for later runs, if they are small. None of this changes a result.

A death from cancer frees a husband, so in the past the network is told of each one. It cannot be
told later and still be shared, which lowers new infections from then on by about 1%. Where paid sex
is for life, as in older projects, widowers carry so much HPV that it would be 3%, and every
scenario has its own network. With HIV it is never told, so that HPV leaves HIV's epidemic as it is.
"""

import hashlib
import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numba.core import event

from stagesim_gui.language import tr, tr_later
from stagesim_gui.models.hpv.engine.diary import ENTRY, TICKS_A_YEAR
from stagesim_gui.models.hpv.engine.hosts import layout as hosts_layout
from stagesim_gui.models.hpv.engine.hosts import state as hosts_state
from stagesim_gui.models.hpv.engine.hosts.layout import world_bytes
from stagesim_gui.models.hpv.engine.hosts.loop import follow_diary
from stagesim_gui.models.hpv.engine.memory import as_bytes, copied, copy_of, zeros
from stagesim_gui.models.hpv.engine.network import layout as network_layout
from stagesim_gui.models.hpv.engine.network import loop
from stagesim_gui.models.hpv.engine.network import state as network_state
from stagesim_gui.models.hpv.engine.network.layout import FIRST_ROOM, MOST_DIARY_BYTES
from stagesim_gui.models.hpv.engine.tally import TALLY
from stagesim_gui.models.hpv.inputs.records import NETWORK_POLICY, POLICY, RATES, Rates, Records
from stagesim_gui.models.protocol import Checkpoint
from stagesim_gui.models.store import STORE, seed_key

COMPILING = tr_later("Compiling the simulation. This happens once, and can take a minute.")

Reading = TypeVar("Reading")


@dataclass(frozen=True)
class Course:
    """All that the kernels are told of a scenario: its rates, and each year's policy."""

    rates: Rates
    policies: Records
    """One for each year, burn-in included."""
    past_years: int = 0
    """How many of the first years other scenarios are likely to have in common with it."""

    @cached_property
    def years_with_widowers(self) -> float:
        """How many of the first years begin with the network being told of deaths from cancer."""
        if self.rates.has_hiv:
            return 0
        return self.past_years if self.rates.has_spells else math.inf

    @cached_property
    def past_digest(self) -> bytes:
        """Equal for courses with the same past."""
        digest = hashlib.sha256(self.rates.tobytes())
        digest.update(as_bytes(self.policies[: self.past_years]))
        return digest.digest()

    @cached_property
    def network_digest(self) -> bytes:
        """Equal for courses with the same past, and the same network after it."""
        later = b"".join(
            self.policies[name][self.past_years :].tobytes() for name in NETWORK_POLICY
        )
        return hashlib.sha256(self.past_digest + later).digest()


class Worlds(NamedTuple):
    """The state of both stages."""

    network: network_state.World
    hosts: hosts_state.World


@dataclass(frozen=True)
class History:
    """A scenario once it has been simulated: its course, and what was counted in each year."""

    rates: Rates
    policies: Records
    years_with_widowers: float
    tallies: Records
    """One for each year, burn-in included."""
    shared_years: int
    """How many of the first years were simulated for another scenario, or in an earlier run."""
    worlds: Worlds | None
    """As they stood at the end, where one course was simulated alone. Otherwise their memory is
    freed before the history is read."""


class _NoRoomError(Exception):
    pass


def simulate_history(
    course: Course, seed: np.random.SeedSequence, checkpoint: Checkpoint
) -> History:
    """Simulate one course from start to end."""
    return _with_room(lambda room: _Run([course], seed, checkpoint, room, False).history_of(course))


def simulate_histories(
    courses: Sequence[Course],
    seed: np.random.SeedSequence,
    checkpoint: Checkpoint,
    read: Callable[[int, History], Reading],
    *,
    use_store: bool = False,
) -> list[Reading]:
    """Simulate several courses, and return what `read` makes of each one's index and history.

    Each history is what it would be if it were run alone.
    """

    def read_all(room: int) -> list[Reading]:
        run = _Run(courses, seed, checkpoint, room, use_store)
        return [read(i, replace(run.history_of(c), worlds=None)) for i, c in enumerate(courses)]

    return _with_room(read_all)


def _with_room(simulate: Callable[[int], Reading]) -> Reading:
    """Simulate, and start again with a longer calendar and diary if those overflow."""
    room = FIRST_ROOM
    while True:
        try:
            return simulate(room)
        except _NoRoomError:
            room *= 4  # Kernels cannot allocate. The results do not depend on the room.


class _Run:
    """One set's way through several courses, with what it has kept for those to come."""

    def __init__(
        self,
        courses: Sequence[Course],
        seed: np.random.SeedSequence,
        checkpoint: Checkpoint,
        room: int,
        use_store: bool,
    ) -> None:
        self._seed, self._checkpoint, self._room = seed, checkpoint, room
        self._use_store = use_store and STORE.would_keep(_past_bytes(courses[0]))
        self._shares = self._use_store or len(courses) > 1
        self._latest: dict[str, tuple[bytes, Any]] = {}
        pasts = {each.past_digest: each.past_years for each in courses} if self._shares else {}
        own_years = (len(each.policies) - each.past_years * self._shares for each in courses)
        self._years_done, self._years_in_all = 0, sum(pasts.values()) + sum(own_years)

    def history_of(self, course: Course) -> History:
        """Simulate as much of a course as has not been simulated for another."""
        years = range(course.past_years if self._shares else 0, len(course.policies))
        past = self._find("past", course.past_digest) if self._shares else None
        shared_years = 0 if past is None else course.past_years
        if not self._shares:
            network, hosts = self._begin(course, len(years))
            self._follow(hosts, self._simulate_network(course, network, hosts, years))
        else:
            network, hosts = _branch(past or self._simulate_past(course), course)
            self._follow(hosts, self._network_after_past(course, network, hosts, years))
        follow_diary(hosts, zeros(0, ENTRY), years.stop * TICKS_A_YEAR - 1)
        inputs = course.rates, course.policies, course.years_with_widowers
        return History(*inputs, hosts.tallies, shared_years, Worlds(network, hosts))

    def _begin(self, course: Course, years: int) -> Worlds:
        tallies = zeros(max(years, 1), TALLY)
        network = network_layout.new_world(course.rates, self._seed, self._room)
        hosts = hosts_layout.new_world(course.rates, self._seed, course.policies, tallies)
        loop.start(network._replace(tally=tallies[:1]))
        follow_diary(hosts, _diary_of(network), 0)
        # A year needs far less of the diary than the start did, and untouched memory costs nothing.
        return Worlds(network._replace(diary=zeros(len(network.diary), ENTRY)), hosts)

    def _simulate_past(self, course: Course) -> Worlds:
        network, hosts = self._begin(course, course.past_years)
        years = range(course.past_years)
        self._follow(hosts, self._simulate_network(course, network, hosts, years))
        past = Worlds(network, hosts._replace(policies=course.policies[:0].copy()))
        self._keep("past", course.past_digest, past, _past_bytes(course))
        return past

    def _simulate_network(
        self, course: Course, network: network_state.World, hosts: hosts_state.World, years: range
    ) -> Iterator[Records]:
        """Simulate each year of the network into its tally, and yield its diary."""
        policies, counts = np.asarray(course.policies), np.asarray(hosts.tallies)
        for year in years:
            has_died = hosts.has_just_died[: None if year < course.years_with_widowers else 0]
            dead, has_died[:] = np.flatnonzero(has_died), False
            this_year = slice(year, year + 1)
            loop.run_year(
                network._replace(policy=policies[this_year], tally=counts[this_year]), dead
            )
            yield _diary_of(network)

    def _network_after_past(
        self, course: Course, network: network_state.World, hosts: hosts_state.World, years: range
    ) -> Iterator[Records]:
        """As `_simulate_network`, but from a record of those years if there is one."""
        if course.years_with_widowers > course.past_years:
            yield from self._simulate_network(course, network, hosts, years)
            return
        counts = as_bytes(hosts.tallies).reshape(len(hosts.tallies), -1)
        if (recorded := self._find("network", course.network_digest)) is not None:
            for year, (tally, diary) in zip(years, recorded, strict=True):
                counts[year] = tally
                yield diary
            return
        recorded, size = [], 0
        for year, diary in zip(
            years, self._simulate_network(course, network, hosts, years), strict=True
        ):
            size += TALLY.itemsize + diary.nbytes
            if size <= MOST_DIARY_BYTES:
                recorded.append((counts[year].copy(), copied(diary)))
            yield diary
        if size <= MOST_DIARY_BYTES:
            self._keep("network", course.network_digest, recorded, size)

    def _follow(self, hosts: hosts_state.World, diaries: Iterable[Records]) -> None:
        for diary in diaries:
            self._checkpoint(self._years_done / self._years_in_all)
            follow_diary(hosts, diary, 0)
            self._years_done += 1

    def _find(self, kind: str, digest: bytes) -> Any:
        latest_digest, value = self._latest.get(kind, (None, None))
        if latest_digest == digest:
            return value
        return STORE.find(self._store_key(digest)) if self._use_store else None

    def _keep(self, kind: str, digest: bytes, value: object, size_bytes: float) -> None:
        """Keep a value for later runs, and for the next courses in place of the last such."""
        self._latest[kind] = digest, value
        if self._use_store:
            STORE.keep(self._store_key(digest), value, size_bytes)

    def _store_key(self, digest: bytes) -> Hashable:
        return digest, seed_key(self._seed), self._room


def _past_bytes(course: Course) -> int:
    return int(world_bytes(course.rates) + course.past_years * TALLY.itemsize)


def _branch(past: Worlds, course: Course) -> Worlds:
    """A copy of a past, with room for the rest of a course."""
    tallies = copied(past.hosts.tallies, len(course.policies))
    fixed = {"rates": past.hosts.rates, "outlook": past.hosts.outlook}
    return Worlds(
        copy_of(past.network, diary=zeros(len(past.network.diary), ENTRY)),
        copy_of(past.hosts, policies=course.policies, tallies=tallies, **fixed),
    )


def _diary_of(network: network_state.World) -> Records:
    status = np.asarray(network.status)
    if status["has_overflowed"][0]:
        raise _NoRoomError
    return np.asarray(network.diary)[: status["diary_length"][0]]


class _CompileNotice(event.Listener):  # type: ignore[misc]  # numba has no type information.
    """Tells the user once that compiling has begun. A load from numba's cache says nothing."""

    def __init__(self, say: Callable[[str], None]) -> None:
        self._say: Callable[[str], None] | None = say

    def on_start(self, _: object) -> None:
        if self._say is not None:
            self._say(tr(COMPILING))
            self._say = None

    def on_end(self, _: object) -> None:
        pass


def load_kernels(say: Callable[[str], None]) -> None:
    """Load or compile every entry point, by running it on a world that nobody enters."""
    rates = np.zeros(1, RATES)[0]
    rates.entrants_per_year = 1e-6
    with event.install_listener("numba:compile", _CompileNotice(say)):
        course = Course(rates, np.zeros(1, POLICY))
        simulate_history(course, np.random.SeedSequence(0), lambda _: None)
