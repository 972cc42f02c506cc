"""The count of infections and lesions in the middle of each year."""

from stagesim_gui.models.hpv.engine.compiler import (
    as_index,
    as_int,
    kernel,
    rare_kernel,
    stay_out_of_line,
)
from stagesim_gui.models.hpv.engine.hosts.disease import catch_up, worst_lesion
from stagesim_gui.models.hpv.engine.hosts.infection import partner_of
from stagesim_gui.models.hpv.engine.hosts.lanes import count_type_sets
from stagesim_gui.models.hpv.engine.hosts.people import fetch_host
from stagesim_gui.models.hpv.engine.hosts.state import CANCER_DEATH, NEVER_DUE, Host, World
from stagesim_gui.models.hpv.engine.hosts.times import tally_of, whole_age
from stagesim_gui.models.hpv.engine.tally import WITH_16, WITH_ANY, WITH_HIGH_RISK
from stagesim_gui.models.hpv.structure import (
    CIN2,
    FEMALE,
    HIGH_RISK_MASK,
    MALE,
    MASK_16,
    MASK_16_18,
    NO_HIV,
    SELLING,
)

VISITS_AHEAD = 8


@rare_kernel
def visit_the_infected(world: World, now: int, counts: bool) -> None:
    """Bring everyone who may be infected up to now and, if asked, count them.

    A list lets hosts be fetched ahead, and takes no branch that cannot be guessed.
    """
    stay_out_of_line()
    listed, places = world.status.visits, len(world.needs_visit)
    for first in range(0, places, len(listed)):
        count = 0
        for who in range(first, min(first + len(listed), places)):
            listed[as_index(count)] = who
            count += world.needs_visit[as_index(who)]
        for index in range(count):
            fetch_host(world, as_int(listed[as_index(min(index + VISITS_AHEAD, count - 1))]))
            sooner = as_index(listed[as_index(min(index + VISITS_AHEAD // 2, count - 1))])
            fetch_host(world, as_int(world.hosts[sooner].partner))
            _visit(world, world.hosts[as_index(listed[index])], now, counts)


@kernel
def _visit(world: World, host: Host, now: int, counts: bool) -> None:
    catch_up(world, host, now)
    partner, is_dying = partner_of(world, host), host.clock[CANCER_DEATH] != NEVER_DUE
    world.needs_visit[as_index(host.place)] = (host.infected | partner.infected | is_dying) != 0
    if not counts:
        return
    if host.sex == FEMALE:
        _count_woman(world, host, now)
        if partner.infected:
            _count_infections(world, partner, now)
    _count_infections(world, host, now)


@kernel
def _count_infections(world: World, host: Host, now: int) -> None:
    age, types = whole_age(host.born, now), as_int(host.infected)
    count_type_sets(tally_of(world, host, now).infected[host.sex, age], types)
    if host.in_paid_sex and (host.sex == MALE or world.rates.formation[SELLING, age] > 0):
        counts = world.tallies[world.status.year].in_paid_sex[host.sex]
        counts[WITH_16, age] += types & MASK_16 != 0
        counts[WITH_HIGH_RISK, age] += types & HIGH_RISK_MASK != 0
        counts[WITH_ANY, age] += types != 0


@kernel
def _count_woman(world: World, woman: Host, now: int) -> None:
    age, types, tally = (
        whole_age(woman.born, now),
        as_int(woman.infected),
        tally_of(world, woman, now),
    )
    lesion = worst_lesion(woman)
    tally.worst_lesion[age, as_index(lesion)] += types != 0
    tally.with_several_types[age] += types & (types - 1) != 0
    if world.policies[world.status.year].has_vaccinated:
        tally.unvaccinated_with_16_18[age] += (types & MASK_16_18 != 0) & (not woman.is_vaccinated)
    if woman.hiv != NO_HIV and types & HIGH_RISK_MASK:
        tally.high_risk_with_hiv[age] += 1
        tally.cin2_plus_with_hiv[age] += lesion >= CIN2
