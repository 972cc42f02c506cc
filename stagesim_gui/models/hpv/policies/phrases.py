"""The few words that titles and descriptions share."""

import math
from collections.abc import Sequence

from stagesim_gui.language import localised, span, tr
from stagesim_gui.models.hpv.parameters import vaccines
from stagesim_gui.models.hpv.policies.programmes import Programme


def share_text(share: float) -> str:
    """A share in per cent. NaN, an empty cell, stands for today's."""
    return tr("today's level") if math.isnan(share) else localised(f"{100 * share:.4g}%")


def listed(texts: Sequence[str]) -> str:
    """The texts as "a, b and c"."""
    return tr(" and ").join(filter(None, (", ".join(texts[:-1]), texts[-1])))


def ages_text(programme: Programme) -> str:
    """A programme's one age, or its first to its last."""
    first, last = (f"{age:g}" for age in programme.ages)
    return first if first == last else span(first, last)


def doses_text(programme: Programme) -> str:
    """A course of vaccine, such as "1 dose of Cecolin"."""
    vaccine = tr(programme.row.text("vaccine"))
    if programme.row.text("vaccine") in vaccines.KINDS:
        vaccine = tr("{kind} vaccine", kind=vaccine)
    if programme.row.text("doses") == vaccines.ONE_DOSE:
        return tr("1 dose of {vaccine}", vaccine=vaccine)
    return tr("2 doses of {vaccine}", vaccine=vaccine)


def rounds_text(programme: Programme) -> str:
    """The ages at which women are really invited, such as "at 35 and 45"."""
    (first, last), every = map(int, programme.ages), int(programme.row.number("interval"))
    ages = range(first, max(first, last) + 1, every)
    if len(ages) <= 3:
        return tr("at {first}", first=listed([str(age) for age in ages]))
    if every == 1:
        return tr("every year from {first} to {last}", first=first, last=last)
    return tr("every {every} years from {first} to {last}", every=every, first=first, last=ages[-1])
