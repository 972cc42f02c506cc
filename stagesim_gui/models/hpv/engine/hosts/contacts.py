"""What passes in casual and paid contacts, from outside, and when partnerships begin and end."""

from stagesim_gui.models.hpv.engine.chance import category_at
from stagesim_gui.models.hpv.engine.compiler import (
    as_index,
    as_int,
    kernel,
    rare_kernel,
    stay_out_of_line,
)
from stagesim_gui.models.hpv.engine.diary import NOBODY, TICKS_A_YEAR
from stagesim_gui.models.hpv.engine.hosts.disease import catch_up
from stagesim_gui.models.hpv.engine.hosts.draws import (
    CONTACT,
    HAS_CLIENT,
    OUTSIDE_TYPE,
    begin_episode,
    uniform,
)
from stagesim_gui.models.hpv.engine.hosts.infection import (
    ask_for_visit,
    begin_exposure,
    end_exposure,
    infect,
    lowest_type,
    open_types,
    partner_of,
)
from stagesim_gui.models.hpv.engine.hosts.lanes import soonest_clock
from stagesim_gui.models.hpv.engine.hosts.state import ALL_TYPES, NEVER_DUE, Host, Seller, World
from stagesim_gui.models.hpv.engine.hosts.times import whole_age
from stagesim_gui.models.hpv.inputs.records import Floats
from stagesim_gui.models.hpv.structure import SELLING


@kernel
def infect_by_chance(world: World, host: Host, types: int, chances: Floats, tick: int) -> None:
    """Infect a host with each type in a mask that they can catch, by that type's own chance."""
    caught, types = 0, types & open_types(host)
    while types:
        hpv_type = lowest_type(types)
        caught |= (uniform(host, CONTACT + hpv_type, tick) < chances[hpv_type]) << hpv_type
        types &= types - 1
    while caught:
        begin_episode(host, lowest_type(caught), tick)
        infect(world, host, partner_of(world, host), lowest_type(caught), tick)
        ask_for_visit(world, host)
        caught &= caught - 1


@kernel
def expose_once(world: World, host: Host, types: int, is_paid: bool, tick: int) -> None:
    """Give each of the other person's types its chance to pass in one casual or paid contact."""
    chances = world.rates.contact_transmission[int(is_paid), host.hiv, 1 - host.sex]
    infect_by_chance(world, host, types, chances, tick)


@kernel
def share_client(world: World, first: Host, his_types: int, tick: int) -> None:
    """Expose to a client's types the woman whose ticket came up, and the next k - 1 sellers.

    The network draws the contacts of the real women only, and k are simulated for each. So every
    one of them meets random clients at her own full rate.
    """
    ticket, count = as_int(first.ticket), world.status.seller_count
    for _ in range(int(world.rates.simulated_per_seller) if his_types else 0):
        seller = world.sellers[as_index(ticket)]
        ticket = ticket + 1 if ticket + 1 < count else 0
        if (his_types & seller.open_types != 0) | (seller.holds_until <= tick):
            _meet_client(world, seller, his_types, tick)


@kernel
def _meet_client(world: World, seller: Seller, his_types: int, tick: int) -> None:
    woman = world.hosts[as_index(seller.place)]
    seller.open_types, seller.holds_until = 0, NEVER_DUE
    if woman.in_paid_sex:
        catch_up(world, woman, tick)
        expose_once(world, woman, his_types * _has_this_client(world, woman, tick), True, tick)
        seller.open_types = open_types(woman)
        # A type opens only when a clock is due, or at mid-year, when she may be treated.
        seller.holds_until = min(soonest_clock(woman.clock), (tick | TICKS_A_YEAR // 2 - 1) + 1)


@kernel
def _has_this_client(world: World, woman: Host, tick: int) -> bool:
    clients = world.rates.formation[SELLING, whole_age(woman.born, tick)]
    return bool(uniform(woman, HAS_CLIENT, tick) * world.rates.ticket_rate < clients)


@kernel
def forget_seller(world: World, woman: Host) -> None:
    """Drop the copy that `share_client` keeps of a woman, if it keeps one, as her clocks change."""
    if (
        woman.ticket < world.status.seller_count
        and world.sellers[woman.ticket].place == woman.place
    ):
        world.sellers[woman.ticket].holds_until = 0


@kernel
def give_ticket(world: World, woman: Host) -> None:
    """List a woman among those who may have clients in the rest of this year."""
    woman.ticket = world.status.seller_count
    seller = world.sellers[woman.ticket]
    seller.place, seller.holds_until = woman.place, 0
    world.status.seller_count += 1


@rare_kernel
def meet_outsider(world: World, woman: Host, tick: int) -> None:
    """Expose a woman who sells sex to one type from outside the population."""
    stay_out_of_line()
    position = uniform(woman, OUTSIDE_TYPE, tick) * world.rates.total_import_hazard
    hpv_type = category_at(world.rates.import_hazard, position)
    if open_types(woman) >> hpv_type & 1:
        infect(world, woman, partner_of(world, woman), hpv_type, tick)
        ask_for_visit(world, woman)


@rare_kernel
def seed(world: World, host: Host, tick: int) -> None:
    """Give a host the infections with which burn-in starts."""
    stay_out_of_line()
    infect_by_chance(world, host, as_int(ALL_TYPES), world.rates.initial_prevalence, tick)


@kernel
def begin_partnership(world: World, woman: Host, man: Host, tick: int) -> None:
    """Make two hosts stable partners, each exposed to the other's types."""
    woman.partner, man.partner = man.place, woman.place
    begin_exposure(world, woman, as_int(man.infected), tick)
    begin_exposure(world, man, as_int(woman.infected), tick)
    world.needs_visit[as_index(woman.place)] |= world.needs_visit[as_index(man.place)]
    world.needs_visit[as_index(man.place)] = False


@kernel
def end_partnership(world: World, woman: Host, man: Host) -> None:
    """Make two stable partners single."""
    woman.partner = man.partner = NOBODY
    end_exposure(woman, as_int(man.infected))
    end_exposure(man, as_int(woman.infected))
    world.needs_visit[as_index(man.place)] = man.infected != 0
