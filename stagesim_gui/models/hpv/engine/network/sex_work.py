"""Paid contacts, which outnumber the network's other events and so bypass the calendar.

Every woman who sells sex gets a ticket for the year. Tickets come up at random, at the rate of the
busiest age, and one is void by the share that her own rate falls short of that. That gives each
woman exactly her own Poisson process.

Only contacts that could pass something on are drawn, in one series for HPV and one for HIV. With k
women simulated for each real one (see `people.py`), HPV's series has the contacts of a real
population, and `hosts/contacts.py` lets k women share each client.
"""

from stagesim_gui.models.hpv.engine.chance import category_below
from stagesim_gui.models.hpv.engine.compiler import as_index, as_int, kernel, rare_kernel
from stagesim_gui.models.hpv.engine.diary import GETS_TICKET, NOBODY, PAID_CONTACT
from stagesim_gui.models.hpv.engine.network.clocks import whole_age
from stagesim_gui.models.hpv.engine.network.draws import uniform, waiting_years
from stagesim_gui.models.hpv.engine.network.headcount import be_chosen
from stagesim_gui.models.hpv.engine.network.hiv import expose_once_to_hiv
from stagesim_gui.models.hpv.engine.network.notes import note, note_pair
from stagesim_gui.models.hpv.engine.network.pools import BAND_OF_AGE, find_man
from stagesim_gui.models.hpv.engine.network.spells import places_of_l3_women, sells_sex
from stagesim_gui.models.hpv.engine.network.state import HIV_STREAM, SEX_WORK_STREAM, World
from stagesim_gui.models.hpv.engine.tally import Tally
from stagesim_gui.models.hpv.structure import L3, MAX_AGE, SELLING


@kernel
def issue_tickets(world: World) -> None:
    """Give this year's tickets to every woman who sells sex."""
    world.status.ticket_count = 0
    world.tally.paid_contact_weight = 1 / world.rates.paid_share_passing_hpv
    for who in places_of_l3_women(world):
        if sells_sex(world, who):
            _give_ticket(world, who)
    _await_contacts(world)


@rare_kernel
def start_selling(world: World, who: int) -> None:
    """Give a ticket to a woman who has begun to sell sex since this year's were issued."""
    _give_ticket(world, who)
    _await_contacts(world)


@kernel
def _give_ticket(world: World, who: int) -> None:
    clients, age = world.rates.formation[SELLING], whole_age(world, world.people[who])
    if clients[age] > 0 or clients[min(age + 1, MAX_AGE)] > 0:
        world.tickets[world.status.ticket_count] = who
        world.status.ticket_count += 1
        note(world, GETS_TICKET, who, 0)


@kernel
def _await_contacts(world: World) -> None:
    """Draw the next contacts afresh, as a Poisson process allows at any time."""
    _await_contact_for_hpv(world)
    _await_contact_for_hiv(world)


@kernel
def _tickets_a_year(world: World) -> float:
    kept = 1 - world.policy.contacts_given_up
    return float(world.status.ticket_count * world.rates.ticket_rate * kept)


@kernel
def _await_contact_for_hpv(world: World) -> None:
    status, rates = world.status, world.rates
    rate = _tickets_a_year(world) * rates.paid_share_passing_hpv / rates.simulated_per_seller
    status.next_paid_for_hpv = status.now + waiting_years(status, SEX_WORK_STREAM, rate)


@kernel
def _await_contact_for_hiv(world: World) -> None:
    status = world.status
    rate = _tickets_a_year(world) * world.rates.riskiest_paid_contact * world.policy.hiv_has_arrived
    status.next_paid_for_hiv = status.now + waiting_years(status, HIV_STREAM, rate)


@kernel
def make_contact_for_hpv(world: World) -> None:
    """Draw the paid contact that is due, and note it. A void one still serves the other women."""
    world.status.now = world.status.next_paid_for_hpv
    her, is_real = _draw_ticket(world, SEX_WORK_STREAM)
    tally = world.tally if is_real else world.discarded
    him = _draw_client(world, SEX_WORK_STREAM, her, tally)
    if him != NOBODY:
        tally.new_partners[SELLING, _age_of_seller(world, her)] += 1
        if is_real and not world.rates.has_spells:  # A spell starts with his debut.
            be_chosen(world, him)
        note_pair(world, PAID_CONTACT, her, him, is_real)
    _await_contact_for_hpv(world)


@rare_kernel
def make_contact_for_hiv(world: World) -> None:
    """Draw the paid contact that is due, and give HIV its chance. One in k can infect the man."""
    status, rates = world.status, world.rates
    status.now = status.next_paid_for_hiv
    her, is_real = _draw_ticket(world, HIV_STREAM)
    him = _draw_client(world, HIV_STREAM, her, world.discarded)
    if is_real and him != NOBODY:
        affects_him = uniform(status, HIV_STREAM) * rates.simulated_per_seller < 1
        expose_once_to_hiv(world, her, him, affects_him, rates.riskiest_paid_contact)
    _await_contact_for_hiv(world)


@kernel
def _age_of_seller(world: World, her: int) -> int:
    return min(whole_age(world, world.people[her]), MAX_AGE)


@kernel
def _draw_ticket(world: World, stream: int) -> tuple[int, bool]:
    """The woman whose ticket comes up, and whether it holds."""
    position = uniform(world.status, stream) * world.status.ticket_count
    her = as_int(world.tickets[as_index(position)])
    clients = world.rates.formation[SELLING, _age_of_seller(world, her)]
    is_due = (position - int(position)) * world.rates.ticket_rate < clients
    return her, is_due & world.alive[her] & world.people[her].in_paid_sex


@kernel
def _draw_client(world: World, stream: int, her: int, tally: Tally) -> int:
    band = category_below(world.rates.client_age_cumulative, uniform(world.status, stream))
    her_band = as_int(BAND_OF_AGE[_age_of_seller(world, her)])
    return find_man(world, stream, tally, SELLING, her_band, L3, band)
