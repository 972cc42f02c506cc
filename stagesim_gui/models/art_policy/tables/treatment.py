"""The ART tab: who is treated, and what treatment does."""

from collections.abc import Iterator

from stagesim_gui.language import tr
from stagesim_gui.models.art_policy.structure import AID_FREEZE, POLICIES, STEP_YEARS
from stagesim_gui.tables import fields
from stagesim_gui.tables.fields import CALENDAR_YEARS, probability, rate, ratio, share, whole
from stagesim_gui.tables.problems import Problem
from stagesim_gui.tables.schema import Tab, TableSpec, parameter_table
from stagesim_gui.tables.table import Tables

POLICY = parameter_table(
    "access",
    "Access to ART",
    Tab.ART,
    "Coverage is a share of the people who need ART. Current patients keep their places first.",
    fields.choice(
        "policy",
        "Policy",
        POLICIES,
        "From the policy year on. The base tables are the aid freeze, and scenarios choose others.",
    ),
    share("coverage_survey", "Coverage in the base year", "It holds until the policy year."),
    share("coverage_freeze", "Coverage in the policy year", "Frozen, or the start of the rise."),
    fields.choice(
        "freeze_rule",
        "What a freeze holds",
        ("slots", "share"),
        "The number of places, or the share of need that is covered.",
    ),
    share("coverage_target", "Coverage under universal access", "Reached in the target year."),
    whole(
        "target_year",
        "Target year",
        "year",
        CALENDAR_YEARS,
        "Coverage and early treatment rise in a straight line to here, read in mid-step.",
    ),
    share("early_share", "Treated early", "Of asymptomatic people, under early treatment."),
)

EFFECTS = parameter_table(
    "art_effects",
    "Effects of ART",
    Tab.ART,
    "Chances are for five years. The effects of early treatment phase in with it.",
    probability(
        "extra_deaths_on_art",
        "Extra deaths on ART",
        "For those who need ART and get it, on top of background deaths.",
    ),
    probability(
        "extra_deaths_on_early_art",
        "Extra deaths on ART, early policy",
        "For all who need ART and get it, under early treatment.",
    ),
    ratio(
        "early_art_infection_ratio",
        "Infection under early treatment",
        "The paper's gamma. It multiplies the risk of everyone uninfected.",
    ),
    ratio(
        "early_art_progression_ratio",
        "Progression when treated early",
        "The paper's delta. It multiplies the chance of coming to need ART.",
    ),
    rate("switch_rate", "Switching to second line", "It affects cost only.", maximum=1),
)

COVERAGE_BY_STEP = TableSpec(
    "coverage_by_step",
    "Coverage by step",
    Tab.ART,
    "Your own coverage of need for any step, in place of the policy's. In the base tables it "
    "applies to every scenario.",
    keys=(whole("year", "Step starts", "", CALENDAR_YEARS),),
    columns=(share("coverage", "Coverage"),),
)


def coverage_is_for_steps(tables: Tables) -> Iterator[Problem]:
    """Checks that each year with a coverage of its own is the start of a step."""
    table, base = tables[COVERAGE_BY_STEP], tables.number("base_year")
    for row in table:
        if row.number("year") < base or (row.number("year") - base) % STEP_YEARS > 0:
            message = tr(
                "expected the start of a step ({base:g}, {number:g} and so on)",
                base=base,
                number=base + STEP_YEARS,
            )
            yield table.problem(message, row.key, "year")


def base_is_the_aid_freeze(tables: Tables) -> Iterator[Problem]:
    """Checks the base tables' policy, so that no other's results carry the aid freeze's name."""
    if tables.text("policy") in set(POLICIES) - {AID_FREEZE}:
        yield tables.problem(
            tr(
                "expected {aid_freeze}, which is the name of the base tables. Choose another "
                "policy in a scenario",
                aid_freeze=tr(AID_FREEZE),
            ),
            "policy",
        )


TABLES = (POLICY, EFFECTS, COVERAGE_BY_STEP)
RULES = (coverage_is_for_steps,)
