"""The rest of the Screening tab: programmes beyond today's, their tests, and cancer treatment."""

from collections.abc import Iterator

from stagesim_gui.language import tr
from stagesim_gui.models.hpv.parameters.coverage import (
    BETWEEN_YEARS,
    LAST_YEAR,
    PROGRAMME,
    SINCE_FORMAT,
    YEAR,
    programme_problems,
)
from stagesim_gui.models.hpv.parameters.hiv import is_on
from stagesim_gui.models.hpv.structure import (
    ABLATION,
    BIOPSY,
    CYTOLOGY_TEST,
    EXCISION,
    GENOTYPING,
    HPV_TEST,
    LATER_ABLATION,
    LATER_EXCISION,
    LESIONS,
    NO_PROCEDURE,
    SCREENED_TODAY,
    SELF_SAMPLE,
    UNSCREENED_TODAY,
    VIA_TEST,
    WITH_HIV,
)
from stagesim_gui.tables.fields import choice, probability, share, whole
from stagesim_gui.tables.problems import Problem
from stagesim_gui.tables.schema import Tab, TableSpec, every_row, parameter_table
from stagesim_gui.tables.table import Tables

HPV_TEST_STATES = ("uninfected", "infected", *LESIONS[1:])
WOMEN = {
    "all": (UNSCREENED_TODAY, SCREENED_TODAY, WITH_HIV),
    "with HIV": (WITH_HIV,),
    "without HIV": (UNSCREENED_TODAY, SCREENED_TODAY),
}
HPV_TESTS = (HPV_TEST, SELF_SAMPLE)
LATER_TREATMENTS = (LATER_ABLATION, LATER_EXCISION)
_AGES = (15, 100)

PROGRAMMES = TableSpec(
    "screening_programmes",
    "Screening programmes",
    Tab.SCREENING,
    "Women are invited at the first age, and then at each interval up to the last. Cytology is "
    "positive from ASC-US, and colposcopy from CIN2. A programme starts in the first year of its "
    "coverage, and today's screening goes on beside it.",
    keys=(PROGRAMME,),
    columns=(
        choice("test", "Test", (*HPV_TESTS, VIA_TEST, CYTOLOGY_TEST)),
        whole("first_age", "From age", "years", _AGES),
        whole("last_age", "To age", "years", _AGES, "Included."),
        whole("interval", "Years between", "years", (1, 90)),
        choice("triage", "Triage", (NO_PROCEDURE, VIA_TEST, CYTOLOGY_TEST, GENOTYPING, BIOPSY)),
        probability("lost_before_triage", "Lost before triage", "Unused if there is no triage."),
        choice(
            "treatment",
            "Treatment",
            (ABLATION, EXCISION, *LATER_TREATMENTS),
            "On the same day, or at a later visit, which some women miss. Ablation and excision "
            "differ only in price.",
        ),
        LAST_YEAR,
        choice("women", "Women", tuple(WOMEN), "By HIV status. Empty: all.").or_empty,
    ),
    since_format=SINCE_FORMAT,
)

COVERAGE = TableSpec(
    "screening_coverage",
    "Screening coverage",
    Tab.SCREENING,
    "The same women come to every round, so with a coverage of 70%, 30% are never screened. "
    f"{BETWEEN_YEARS}",
    keys=(PROGRAMME, YEAR),
    columns=(
        share(
            "coverage",
            "Coverage",
            "Of the women invited that year. Empty: the share ever screened today.",
            optional=True,
        ),
        share(
            "treated",
            "Treated",
            "Of the women sent for treatment or, if that is at a later visit, of those who come "
            "back. Empty: the share not lost to follow-up today.",
            optional=True,
        ),
    ),
    since_format=SINCE_FORMAT,
)


def _test_table(name: str, title: str, help: str, states: tuple[str, ...]) -> TableSpec:
    return TableSpec(
        name,
        title,
        Tab.SCREENING,
        help,
        keys=(choice("true_state", "True state", states),),
        columns=(probability("positive", "Positive"),),
        rows=every_row(states),
        has_priors=True,
        since_format=SINCE_FORMAT,
    )


VISUAL_INSPECTION = _test_table(
    "visual_inspection",
    "Visual inspection",
    "The chance of a positive result, given her worst lesion.",
    LESIONS,
)
HPV_DNA_TEST = _test_table(
    "hpv_dna_test",
    "HPV DNA test",
    "The chance of a positive result. A woman with no high-risk type counts as uninfected, "
    "whatever her lesion. Genotyping is positive if she carries type 16 or 18.",
    HPV_TEST_STATES,
)

TREATMENT_VISIT = parameter_table(
    "treatment_visit",
    "Cancer at a treatment visit",
    Tab.SCREENING,
    "In a programme, a woman with cancer is diagnosed when she comes for treatment of a lesion.",
    probability(
        "cancer_recognised_at_treatment",
        "Cancer is recognised",
        "Otherwise she is treated for a lesion, which does not cure it.",
    ),
    since_format=SINCE_FORMAT,
)

OPTIONS = parameter_table(
    "screening_options",
    "Self-sampling and later visits",
    Tab.SCREENING,
    "Used by the programmes that choose a self-sample as their test, or treat at a later visit.",
    share(
        "self_sample_relative_sensitivity",
        "Sensitivity of a self-sample",
        "Multiplies the HPV DNA test's chance of finding a high-risk infection.",
    ),
    probability(
        "return_for_later_treatment",
        "Comes back for treatment",
        "Of the women who are given a later visit.",
    ),
    since_format=4,
)

CANCER_TREATMENT = TableSpec(
    "cancer_treatment",
    "Cancer treatment by year",
    Tab.SCREENING,
    "The share of diagnosed women who are treated. Before the first year it is today's, as on the "
    f"Natural History tab. {BETWEEN_YEARS}",
    keys=(YEAR,),
    columns=(share("treated", "Treated", "Empty: today's share.", optional=True),),
    since_format=SINCE_FORMAT,
)


def programmes_are_complete(tables: Tables) -> Iterator[Problem]:
    """The problems of screening programmes: of their ages, coverage, triage and women."""
    programmes = tables[PROGRAMMES]
    yield from programme_problems(programmes, tables[COVERAGE])
    for row in programmes:
        if row.text("triage") == GENOTYPING and row.text("test") not in (*HPV_TESTS, ""):
            message = tr("expected another triage, since genotyping follows only the HPV DNA test")
            yield programmes.problem(message, row.key, "triage")
        if row.text("women") == "with HIV" and not is_on(tables):
            message = tr("expected other women, since HIV is off on the ART tab")
            yield programmes.problem(message, row.key, "women")


TABLES = (
    *(PROGRAMMES, COVERAGE, VISUAL_INSPECTION, HPV_DNA_TEST),
    *(OPTIONS, TREATMENT_VISIT, CANCER_TREATMENT),
)
RULES = (programmes_are_complete,)
