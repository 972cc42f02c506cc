"""The rounds that screening programmes hold in each year, and the chances along their pathways."""

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.models.hpv.inputs.rates import colposcopy_results, cytology_results
from stagesim_gui.models.hpv.inputs.records import ROUND, Records, Round
from stagesim_gui.models.hpv.parameters import screening_programmes as programmes
from stagesim_gui.models.hpv.parameters.coverage import coverage_by_year, rows_of, series
from stagesim_gui.models.hpv.structure import (
    ASC_US,
    BIOPSY,
    CANCER,
    CARRIAGE_COUNT,
    CIN2,
    CYTOLOGY_TEST,
    GENOTYPING,
    LESIONS,
    NO_HIGH_RISK,
    NO_PROCEDURE,
    PRIMARY_STEP,
    PROCEDURES,
    SELF_SAMPLE,
    TREATMENT_STEP,
    TRIAGE_STEP,
    VIA_TEST,
    WITH_16_18,
)
from stagesim_gui.tables.table import Row, Tables


def plan_screening(tables: Tables, years: range, policies: Records) -> None:
    """Write each year's rounds, and its share of cancers treated, into `policies`."""
    today = tables.number("cancer_treated_share")
    rows = tables[programmes.CANCER_TREATMENT].rows
    policies["cancer_treated_share"] = series(rows, "treated", years, today, today)
    for row in sorted(tables[programmes.PROGRAMMES], key=_precedence):
        pathway, (coverage, treated) = _pathway(tables, row), uptake(tables, row, years)
        for year in np.flatnonzero(coverage):
            policy = policies[year]
            policy.rounds[policy.round_count] = pathway
            held = policy.rounds[policy.round_count]
            held.coverage, held.attends[TREATMENT_STEP] = coverage[year], treated[year]
            held.leads_to_care = held.attends.prod() * held.positive.prod(axis=0)
            policy.round_count += 1


def _backgrounds(programme: Row) -> tuple[int, ...]:
    return programmes.WOMEN[programme.text("women") or "all"]


def _precedence(programme: Row) -> tuple[int, str]:
    """A key to sort programmes by, so that a woman whom two invite comes to the more specific."""
    return len(_backgrounds(programme)), programme.text("programme")


def uptake(tables: Tables, programme: Row, years: range) -> tuple[Floats, Floats]:
    """The shares of women who come to a programme's test and to its treatment, by year."""
    table, followed_up = tables[programmes.COVERAGE], 1 - tables.number("lost_to_follow_up")
    is_later = programme.text("treatment") in programmes.LATER_TREATMENTS
    returning = tables.number("return_for_later_treatment") if is_later else 1
    return (
        coverage_by_year(programme, table, years, tables.number("screened_for_cervical_cancer")),
        returning * series(rows_of(programme, table), "treated", years, followed_up, followed_up),
    )


def round_ages(programme: Row) -> range:
    """The ages at which a programme invites women."""
    first, last, step = (int(programme.number(n)) for n in ("first_age", "last_age", "interval"))
    return range(first, last + 1, step)


def _pathway(tables: Tables, programme: Row) -> Round:
    pathway = np.zeros(1, ROUND)[0]
    test, triage, treatment = map(programme.text, ("test", "triage", "treatment"))
    pathway.procedure = [PROCEDURES.index(name) for name in (test, triage, treatment)]
    pathway.is_due[np.ix_(_backgrounds(programme), round_ages(programme))] = True
    pathway.attends[PRIMARY_STEP] = 1
    lost = 0 if triage == NO_PROCEDURE else programme.number("lost_before_triage")
    pathway.attends[TRIAGE_STEP] = 1 - lost
    pathway.positive[PRIMARY_STEP] = chance_positive(tables, test)
    pathway.positive[TRIAGE_STEP] = chance_positive(tables, triage)
    pathway.positive[TREATMENT_STEP] = 1
    pathway.positive[TREATMENT_STEP, :, CANCER] = tables.number("cancer_recognised_at_treatment")
    return pathway


def chance_positive(tables: Tables, test: str) -> Floats:
    """The chance that a test is positive, by the types she carries and then her worst lesion.

    With no test it is 1, so that everyone goes on.
    """
    chances = np.ones((CARRIAGE_COUNT, len(LESIONS)))
    if test == CYTOLOGY_TEST:
        chances[:] = cytology_results(tables)[:, ASC_US:].sum(axis=1)
    elif test == BIOPSY:
        chances[:] = colposcopy_results(tables)[:, CIN2:].sum(axis=1)
    elif test == VIA_TEST:
        chances[:] = tables[programmes.VISUAL_INSPECTION].numbers("positive")
    elif test in programmes.HPV_TESTS:
        uninfected, *infected = tables[programmes.HPV_DNA_TEST].numbers("positive")
        found = tables.number("self_sample_relative_sensitivity") if test == SELF_SAMPLE else 1
        chances[:], chances[NO_HIGH_RISK] = found * np.array(infected), uninfected
    elif test == GENOTYPING:
        chances[:WITH_16_18] = 0
    return chances
