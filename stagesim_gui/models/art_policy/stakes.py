"""What a choice between the model's policies rests on."""

from stagesim_gui.models.art_policy.structure import NO_ART
from stagesim_gui.models.decision import Stakes, Use
from stagesim_gui.models.display import Axis, Chart, Curve, Headline, When

STAKES = Stakes(
    deaths=(Headline("Deaths averted", "deaths_averted", when=When.WHOLE_RUN),),
    deaths_phrase="{value} deaths before age 50",
    cases=Headline("Infections averted", "infections_averted", when=When.WHOLE_RUN),
    chart=Chart(
        "Overview",
        "HIV deaths under each policy",
        Axis.YEAR,
        "Deaths at 15 to 49, in five years",
        (Curve("Cohort calculation", "hiv_deaths"),),
    ),
    uses=(Use("People on ART", ("years_on_art",), adds_up=False),),
    caveat=(
        "Years lived after age 49, or after the run, are not counted, and nor is the care that "
        "ART saves. That counts against treatment."
    ),
    is_benchmark=lambda tables: tables.text("policy") == NO_ART,
)
