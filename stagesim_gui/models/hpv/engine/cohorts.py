"""Moves expected numbers of women through a chain of states, one birth cohort beside the next."""

from stagesim_gui.models.hpv.engine.compiler import entry_point, kernel
from stagesim_gui.models.hpv.engine.state import Floats


@entry_point
def project(
    half_year: Floats, arriving: Floats, leaving: Floats, women: Floats, left: Floats
) -> None:
    """Fill `women`, by year, age and state, with the numbers at the end of each year.

    `half_year[age]` is the matrix of transitions over half a year. Women who are `arriving`, by
    year and age, join the first state at mid-year. Those `leaving`, by year, age and state, are
    taken out then too, and `left` says which cohorts they came from. States that `leaving` does
    not list are counters, which start each year at zero.
    """
    years, ages, states = women.shape
    living = leaving.shape[2]
    middle = women[years - 1]  # A spare year at the end is the working space.
    for year in range(years - 1):
        for age in range(ages):
            for state in range(states):
                middle[age, state] = 0.0
            if year > 0 and age > 0:
                _advance(women[year - 1, age - 1], living, half_year[age], middle[age])
            middle[age, 0] += arriving[year, age]
        for age in range(ages):
            for state in range(living):
                _withdraw(middle, left[year], age, state, leaving[year, age, state])
        for age in range(ages):
            _advance(middle[age], states, half_year[age], women[year, age])


@kernel
def _advance(before: Floats, states: int, transitions: Floats, after: Floats) -> None:
    for origin in range(states):
        for destination in range(len(after)):
            after[destination] += before[origin] * transitions[origin, destination]


@kernel
def _withdraw(women: Floats, left: Floats, age: int, state: int, count: float) -> None:
    """A cohort may expect fewer than the one real woman who leaves. Its neighbours make it up."""
    for distance in range(len(women)):
        if count <= 0:
            return
        older, younger = min(age + distance, len(women) - 1), max(age - distance, 0)
        for cohort in (older, younger):
            taken = min(count, women[cohort, state])
            women[cohort, state] -= taken
            left[cohort, state] += taken
            count -= taken
