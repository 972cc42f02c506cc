"""What a choice between the model's policies rests on."""

from dataclasses import replace

from stagesim_gui.language import tr, tr_later
from stagesim_gui.models.decision import Stakes, Use
from stagesim_gui.models.hpv.display.charts import CHARTS
from stagesim_gui.models.hpv.display.headlines import HEADLINES
from stagesim_gui.models.hpv.parameters.policy_cells import CURRENT
from stagesim_gui.models.hpv.policies.programmes import programmes_of
from stagesim_gui.tables.table import Tables

_HEADLINE = {each.outcome: each for each in HEADLINES}


def _why_the_same(tables: Tables, other: Tables) -> str:
    """A programme only tops each cohort up to its coverage, so a catch-up can find nobody."""
    own, others = (programmes_of(each) for each in (tables, other))
    campaigns = [sum(p.is_campaign for p in each.vaccination) for each in (own, others)]
    if campaigns[0] != campaigns[1]:
        return tr("Those of the catch-up's ages are already vaccinated up to its coverage.")
    return ""


STAKES = Stakes(
    deaths=(_HEADLINE["cancer_deaths_averted"], _HEADLINE["hiv_deaths_averted"]),
    deaths_phrase="{value} deaths",
    cases=_HEADLINE["cancers_averted"],
    chart=replace(
        next(chart for chart in CHARTS if chart.event and chart.levels),
        title="Cervical cancer under each policy",
        y_label="Cases per 100,000 women, standardised",
    ),
    uses=(
        Use("Vaccine doses", ("doses",)),
        Use(
            "Screening and triage tests",
            (
                *("hpv_tests", "self_sampled_tests", "visual_inspections"),
                *("cytology_tests", "genotyping_tests"),
            ),
        ),
        Use("Colposcopies", ("colposcopies",)),
        Use("Lesions treated", ("ablations", "excisions")),
        Use("Cancers treated", ("cancer_treatments",)),
        Use("People on ART", ("hiv_years_on_art",), adds_up=False),
    ),
    death_counts=("cancer_deaths", "hiv_deaths"),
    elimination=_HEADLINE["elimination_year"],
    today=CURRENT,
    cutting_back=(
        "people_vaccinated",
        tr_later("It vaccinates fewer people than today's programme."),
    ),
    why_the_same=_why_the_same,
)
