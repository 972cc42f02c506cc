"""The count of the network's people in the middle of each year."""

from stagesim_gui.models.hpv.engine.compiler import kernel, rare_kernel, stay_out_of_line
from stagesim_gui.models.hpv.engine.network.art import list_people_with_hiv
from stagesim_gui.models.hpv.engine.network.headcount import cohort_of, column_of_cohort, tally_of
from stagesim_gui.models.hpv.engine.network.spells import has_clients
from stagesim_gui.models.hpv.engine.network.state import ACTIVE, CLIENTS, LIVING, PARTNERED, World
from stagesim_gui.models.hpv.engine.tally import EVERYONE
from stagesim_gui.models.hpv.structure import (
    AGE_COUNT,
    FEMALE,
    LEVEL_COUNT,
    MALE,
    MIXING_BAND_COUNT,
    SEX_COUNT,
)


@rare_kernel
def take_census(world: World) -> None:
    """Count who is alive, active, partnered, in paid sex and with HIV, into this year's tally."""
    stay_out_of_line()
    _copy_headcount(world)
    _count_paid_sex(world)
    if world.rates.has_hiv:
        for index in range(list_people_with_hiv(world)):
            person = world.people[world.hiv_list[index]]
            tally_of(world, person).with_hiv[person.hiv, person.sex, cohort_of(world, person)] += 1


@kernel
def _copy_headcount(world: World) -> None:
    tally, status = world.tally, world.status
    for sex in range(SEX_COUNT):
        for age in range(AGE_COUNT):
            column = column_of_cohort(world, age)
            tally.active_by_last_birthday[sex, age] = -status.debuts[sex, column, age]
            for level in range(LEVEL_COUNT):
                count = status.headcount[sex, level, column]
                tally.people[sex, age] += count[LIVING]
                tally.active[sex, level, age] = count[ACTIVE]
                tally.active_by_last_birthday[sex, age] += count[ACTIVE]
                tally.in_stable_partnership[sex, level, age] = count[PARTNERED]


@kernel
def _count_paid_sex(world: World) -> None:
    counts, status = world.tally.in_paid_sex, world.status
    for who in world.tickets[: status.ticket_count]:
        counts[FEMALE, EVERYONE, cohort_of(world, world.people[who])] += has_clients(world, who)
    for band in range(MIXING_BAND_COUNT):
        first = status.pool_start[CLIENTS, band]
        for who in world.pools[first : first + status.pool_size[CLIENTS, band]]:
            counts[MALE, EVERYONE, cohort_of(world, world.people[who])] += 1
