"""Vaccination, on 1 January. Protection is all or nothing, for each type.

unvaccinated -> vaccinated and protected -> vaccinated, with the protection lost

Everyone has a lifelong place in the queue, and a programme reaches the front of it. So a second
programme finds the first one's people already vaccinated, and nobody is vaccinated twice.
"""

from stagesim_gui.models.hpv.engine.compiler import (
    as_index,
    as_int,
    kernel,
    rare_kernel,
    stay_out_of_line,
)
from stagesim_gui.models.hpv.engine.diary import TICKS_A_YEAR, YEAR_BITS
from stagesim_gui.models.hpv.engine.hosts.disease import catch_up_seldom
from stagesim_gui.models.hpv.engine.hosts.draws import (
    LIFELONG,
    NATURAL_IMMUNITY,
    VACCINE_QUEUE,
    VACCINE_TAKE,
    VACCINE_WANING,
    exponential,
    ticks_of,
    uniform,
)
from stagesim_gui.models.hpv.engine.hosts.infection import (
    begin_exposure,
    carries,
    end_exposure,
    partner_of,
)
from stagesim_gui.models.hpv.engine.hosts.state import NEVER_DUE, Host, World
from stagesim_gui.models.hpv.engine.hosts.times import whole_age
from stagesim_gui.models.hpv.inputs.records import Offer, Policy
from stagesim_gui.models.hpv.structure import (
    AGE_COUNT,
    COHORT_COUNT,
    MAX_AGE,
    SEX_COUNT,
    TYPE_COUNT,
)


@rare_kernel
def vaccinate_and_wane(world: World, policy: Policy, now: int) -> None:
    """Give this year's vaccines, end protection that has run out, and count the vaccinated."""
    stay_out_of_line()
    is_due_age = world.status.is_due_age
    for age in range(AGE_COUNT):
        is_due_age[age] = False
        for index in range(policy.offer_count):
            for sex in range(SEX_COUNT):
                is_due_age[age] |= policy.offers[index].reach[sex, age] > 0
    for who in range(len(world.born)):
        if (
            is_due_age[min(whole_age(world.born[who], now), MAX_AGE)]
            and world.born[who] != NEVER_DUE
        ):
            _offer_vaccine(world, world.hosts[who], policy, now)
        # Protection ends on the 1 January that is nearest to its time.
        if world.protection_ends[who] < now + TICKS_A_YEAR // 2:
            _lose_protection(world, world.hosts[who], now)
    _count_vaccinated(world)


@kernel
def _count_vaccinated(world: World) -> None:
    status, counts = world.status, world.tallies[world.status.year].vaccinated
    for sex in range(SEX_COUNT):
        for age in range(AGE_COUNT):
            for has_had in range(2):
                column = (age - status.year) % COHORT_COUNT
                counts[sex, age, has_had] = status.vaccinated[sex, column, has_had]


@kernel
def change_vaccinated(world: World, host: Host, change: int) -> None:
    """Change the number of a host's cohort who are vaccinated or, if they are not, unvaccinated."""
    if not host.is_stand_in:
        column = as_index((-as_int(host.born) >> YEAR_BITS) % COHORT_COUNT)
        world.status.vaccinated[host.sex, column, int(host.is_vaccinated)] += change


@kernel
def _offer_vaccine(world: World, host: Host, policy: Policy, now: int) -> None:
    age, place = whole_age(host.born, now), uniform(host, VACCINE_QUEUE, LIFELONG)
    for index in range(0 if host.is_vaccinated else policy.offer_count):
        if place < policy.offers[index].reach[host.sex, age]:
            _protect(world, host, policy.offers[index], now)
            return


@kernel
def _protect(world: World, host: Host, offer: Offer, now: int) -> None:
    """Vaccinate a host, and draw which types it protects against and for how long.

    An infection that is already there runs its course.
    """
    catch_up_seldom(world, host, now)
    care, take = world.care[host.place], uniform(host, VACCINE_TAKE, LIFELONG)
    care.protected = care.outlasting = 0
    for hpv_type in range(TYPE_COUNT):
        if take < offer.efficacy[hpv_type] and not host.immune >> hpv_type & 1:
            care.protected |= 1 << hpv_type
            if carries(host, hpv_type) and _would_become_immune(world, host, hpv_type):
                care.outlasting |= 1 << hpv_type
    host.immune |= care.protected
    end_exposure(host, as_int(care.protected))
    change_vaccinated(world, host, -1)
    host.is_vaccinated = True
    change_vaccinated(world, host, 1)
    waning_years = exponential(host, VACCINE_WANING, LIFELONG) / offer.waning_rate
    world.protection_ends[host.place] = now + ticks_of(offer.protection_years + waning_years)


@kernel
def _would_become_immune(world: World, host: Host, hpv_type: int) -> bool:
    """Whether clearing the infection that they have now will give natural immunity.

    It is drawn at vaccination, because natural immunity cannot be seen behind the vaccine's.
    """
    draw = uniform(host, NATURAL_IMMUNITY + hpv_type, LIFELONG)
    return bool(draw < world.rates.immunity[host.sex])


@kernel
def _lose_protection(world: World, host: Host, now: int) -> None:
    """End the vaccine's protection, which exposes them again to a stable partner's types."""
    catch_up_seldom(world, host, now)
    care = world.care[host.place]
    lost = as_int(care.protected & ~(care.outlasting & ~host.infected))
    host.immune &= ~lost
    care.protected, world.protection_ends[host.place] = 0, NEVER_DUE
    begin_exposure(world, host, lost & partner_of(world, host).infected, now)
