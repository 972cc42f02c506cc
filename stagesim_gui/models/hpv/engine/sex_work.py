"""Paid contacts, which outnumber all other events and so bypass the calendar.

Each year, an L3 woman gets tickets for the most clients that she could have in it. Tickets come
up at random at one steady rate, and one that exceeds her true rate at that moment is void. That
gives each woman exactly her own Poisson process. Since the draws do not depend on what happens,
they are made a little ahead, and the men are fetched from memory in the meantime.
"""

import math

from stagesim_gui.models.hpv.engine.clocks import whole_age
from stagesim_gui.models.hpv.engine.compiler import as_int, kernel, prefetch
from stagesim_gui.models.hpv.engine.draws import exponential, pick_cumulative, uniform
from stagesim_gui.models.hpv.engine.partnerships import has_had_sex, meet_casually
from stagesim_gui.models.hpv.engine.pools import BAND_OF_AGE, find_client, man_at
from stagesim_gui.models.hpv.engine.state import (
    CLIENTS,
    CONTACTS_AHEAD,
    NEVER,
    NOBODY,
    SEX_WORK_STREAM,
    World,
)
from stagesim_gui.models.hpv.structure import FEMALE, L3, MAX_AGE


@kernel
def issue_tickets(world: World) -> None:
    status, rates = world.status, world.rates
    status.ticket_count = 0
    first = status.ring_start[FEMALE, L3]
    used = min(status.ring_size[FEMALE, L3], status.ring_entrants[FEMALE, L3])
    for who in range(first, first + used):
        if rates.ticket_rate == 0 or world.people[who].dies < status.now:
            continue
        age = min(whole_age(world, world.people[who]), MAX_AGE - 1)
        most = max(rates.formation[L3, age], rates.formation[L3, age + 1])
        for rank in range(math.ceil(most / rates.ticket_rate)):
            ticket = world.tickets[status.ticket_count]
            ticket.woman, ticket.rank = who, rank
            status.ticket_count += 1
    status.last_contact_time = status.now
    _draw_contacts(world)


@kernel
def _draw_contacts(world: World) -> None:
    status, rates = world.status, world.rates
    status.contacts_done = 0
    if status.ticket_count == 0:
        status.contacts[0].time = NEVER
        return
    mean_wait = 1 / (status.ticket_count * rates.ticket_rate)
    for index in range(CONTACTS_AHEAD):
        contact = status.contacts[index]
        status.last_contact_time += exponential(status, SEX_WORK_STREAM) * mean_wait
        contact.time = status.last_contact_time
        position = uniform(status, SEX_WORK_STREAM) * status.ticket_count
        ticket = world.tickets[int(position)]
        contact.woman = ticket.woman
        contact.rate_needed = (ticket.rank + position - int(position)) * rates.ticket_rate
        contact.band = pick_cumulative(status, SEX_WORK_STREAM, rates.client_age_cumulative)
        contact.place = uniform(status, SEX_WORK_STREAM)
    for index in range(CONTACTS_AHEAD):
        contact = status.contacts[index]
        prefetch(world.people, contact.woman, 0)
        prefetch(world.people, man_at(world, CLIENTS, as_int(contact.band), contact.place), 0)


@kernel
def next_contact_time(world: World) -> float:
    return float(world.status.contacts[world.status.contacts_done].time)


@kernel
def make_contact(world: World) -> None:
    status = world.status
    contact = status.contacts[status.contacts_done]
    status.now = contact.time
    woman = world.people[contact.woman]
    if world.alive[contact.woman] and has_had_sex(woman):
        age = whole_age(world, woman)
        if contact.rate_needed < world.rates.formation[L3, age]:
            him = find_client(world, woman, BAND_OF_AGE[age], as_int(contact.band), contact.place)
            if him != NOBODY:
                world.tally.new_partners[L3, age] += 1
                meet_casually(world, as_int(contact.woman), him)
    status.contacts_done += 1
    if status.contacts_done == CONTACTS_AHEAD:
        _draw_contacts(world)
