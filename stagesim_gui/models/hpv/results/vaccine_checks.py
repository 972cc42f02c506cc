"""The checks that need a vaccination programme: protection that ends, and herd effects.

Each programme gives 80% of girls full protection against the nine-valent vaccine's types. It is
the same whatever the project's own tables say, so that published figures can stand beside it.
"""

from dataclasses import replace

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.models.hpv.engine.simulation import Course, History, simulate_histories
from stagesim_gui.models.hpv.inputs import populations
from stagesim_gui.models.hpv.inputs.records import NEVER
from stagesim_gui.models.hpv.measures.period import Period
from stagesim_gui.models.hpv.parameters import hiv
from stagesim_gui.models.hpv.results.course import fit_window, index_of_year, plan
from stagesim_gui.models.hpv.structure import FEMALE, TYPES, YOUNGEST_VACCINATED
from stagesim_gui.models.protocol import Checkpoint
from stagesim_gui.models.tidy import divide
from stagesim_gui.tables.ages import AgeBand
from stagesim_gui.tables.table import Tables

COVERAGE = 0.8
VACCINE_TYPES = ("16", "18", "31", "33", "45", "52", "58", "6", "11")
YEARS_FOLLOWED, SHORT_PROTECTION_YEARS = 100, 20
OLDEST_CAUGHT_UP = 14

# The ages and the years since the start at which the published falls were seen.
UNVACCINATED_WOMEN = AgeBand(17, 29), range(8, 10)
TEENAGE_GIRLS = AgeBand(15, 19), range(5, 9)


def read_vaccine_checks(
    tables: Tables, seed: np.random.SeedSequence, checkpoint: Checkpoint
) -> dict[str, float]:
    """Run the checks' programmes from the end of the fit, and return each check's value."""
    first = hiv.last_year_fitted(tables) + 1
    years, start = range(first, first + YEARS_FOLLOWED), index_of_year(tables, first)
    course = plan(tables, years.stop - int(tables.number("first_year")))[0]
    course.policies["offer_count"] = course.policies["has_vaccinated"] = 0
    course.policies["round_count"][start:] = 0
    caught_up = _vaccinating(course, start, NEVER, OLDEST_CAUGHT_UP)
    courses = [
        course,
        *(_vaccinating(course, start, lasts) for lasts in (NEVER, SHORT_PROTECTION_YEARS)),
        replace(caught_up, policies=caught_up.policies[: start + UNVACCINATED_WOMEN[1].stop]),
    ]

    def read(_: int, history: History) -> Period:
        return fit_window(tables, history).over(slice(start, None), pooled=False)

    *compared, with_catch_up = simulate_histories(courses, seed, checkpoint, read)
    nation = populations.national_women(tables, years)
    none, lifelong, short = (each.national(each.diagnoses, nation).sum() for each in compared)
    return {
        "effect_of_20_years_protection": float(divide(none - short, none - lifelong)),
        **_falls_in_16_18(compared[0], with_catch_up),
    }


def _vaccinating(
    course: Course, start: int, protection_years: float, oldest: int = YOUNGEST_VACCINATED
) -> Course:
    """The course with girls up to this age vaccinated, from the year with index `start`."""
    policies = course.policies.copy()
    policies["offer_count"][start:], policies["has_vaccinated"][start:] = 1, True
    offers = policies["offers"][start:, 0]
    offers["reach"] = 0
    offers["reach"][:, FEMALE, YOUNGEST_VACCINATED : oldest + 1] = COVERAGE
    offers["efficacy"] = np.isin(TYPES, VACCINE_TYPES)
    offers["protection_years"], offers["waning_rate"] = protection_years, NEVER
    return replace(course, policies=policies)


def _falls_in_16_18(without: Period, with_programme: Period) -> dict[str, float]:
    """The falls in prevalence against no programme. Both periods open with its first year."""

    def fall(after: Floats, before: Floats, ages: AgeBand, years: range) -> float:
        cells = slice(years.start, years.stop), ages.years
        return float(1 - divide(after[cells].sum(), before[cells].sum()))

    after = with_programme.carriers(FEMALE, "16_18")
    before = without.carriers(FEMALE, "16_18")[: len(after)]
    # Vaccination is counted on 1 January, when half of a mid-year cohort is a year younger.
    counts = with_programme.count("vaccinated", FEMALE)
    counts = counts + np.roll(counts, 1, axis=1)
    left_out = divide(counts[..., 0], counts.sum(axis=-1))
    unvaccinated = with_programme.count("unvaccinated_with_16_18")
    return {
        "fall_in_unvaccinated_women": fall(unvaccinated, before * left_out, *UNVACCINATED_WOMEN),
        "fall_in_teenage_girls": fall(after, before, *TEENAGE_GIRLS),
    }
