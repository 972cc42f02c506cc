"""The tables on which the tabs open, and the codes in the tables that need explaining."""

from stagesim_gui.models.display import Guide, Term
from stagesim_gui.models.hpv.display.charts import CIN_NOTE, LEVELS_NOTE, TYPES_NOTE
from stagesim_gui.models.hpv.parameters.behaviour import DEBUT_RATES
from stagesim_gui.models.hpv.parameters.demography import NATIONAL_POPULATION

GUIDE = Guide(
    first_tables=(NATIONAL_POPULATION, DEBUT_RATES),
    terms=(
        Term(r"L[0-3]", LEVELS_NOTE),
        Term(r"HRN?C", TYPES_NOTE),
        Term(r"CIN[1-3]", CIN_NOTE),
        Term(
            r"ASC-US|[LH]SIL",
            "ASC-US, LSIL and HSIL: a smear that is unclear, low-grade or high-grade.",
        ),
        Term(r"S[0-3]", "S0 to S3: groups of screened women, by how soon and how often they come."),
    ),
)
