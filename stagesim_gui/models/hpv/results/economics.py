"""What the model's programmes cost, and the DALYs of cervical cancer and of HIV."""

from stagesim_gui.models.economics import Cost, Economics, Effect
from stagesim_gui.models.hpv.parameters.costs import (
    DONOR_SHARES,
    HIV_PHASES,
    PHASES,
    PRICE_TABLES,
    PRODUCTS,
    VACCINE_PRICES,
)
from stagesim_gui.models.hpv.parameters.coverage import series
from stagesim_gui.models.hpv.parameters.vaccination import past_years
from stagesim_gui.models.hpv.parameters.vaccines import PRODUCT_KEY
from stagesim_gui.tables.address import address_of
from stagesim_gui.tables.table import Tables

YEARS_NOT_LIVED = "years_not_lived"
"""Years of life lost, in the years when they would have been lived."""


def _weights(tables: Tables) -> dict[str, float]:
    diagnosis, control, metastatic, terminal = (
        tables.number(f"disability_weight_{name}") * tables.number(f"duration_{name}")
        for name in PHASES
    )
    # Survivors are the cases less the deaths.
    return {
        "cancer_cases": diagnosis + control,
        "cancer_deaths": metastatic + terminal - control,
        YEARS_NOT_LIVED: 1,
        **{f"hiv_years_{n}": tables.number(f"disability_weight_hiv_{n}") for n in HIV_PHASES},
    }


def _own_prices_from(tables: Tables) -> float:
    return max(past_years(tables).stop, int(tables.text("own_prices_from_year") or 0))


def _vaccine_cost(product: str) -> Cost:
    key = PRODUCT_KEY[product]
    return Cost(
        "vaccination",
        f"doses_{key}",
        address_of(VACCINE_PRICES, (product,), "price"),
        group="vaccine",
        product=product,
        wastage="vaccine_wastage",
        overridden_by=_ANY_VACCINE.price,
        donor_shares=lambda tables, years: series(tables[DONOR_SHARES].rows, key, years, before=0),
    )


# Results that were saved in format 3 do not count doses by product.
_ANY_VACCINE = Cost(
    "vaccination", "doses", "vaccine_price_per_dose", "vaccine", unless_counted="doses_other"
)

ECONOMICS = Economics(
    costs=(
        _ANY_VACCINE,
        *map(_vaccine_cost, PRODUCTS),
        Cost("vaccination", "doses", "vaccine_delivery_per_dose", "vaccine_delivery"),
        Cost("screening", "cytology_tests", "cost_cytology"),
        Cost("screening", "visual_inspections", "cost_visual_inspection"),
        Cost("screening", "hpv_tests", "cost_hpv_test"),
        Cost("screening", "self_sampled_tests", "cost_hpv_test", overridden_by="cost_self_sample"),
        Cost("screening", "genotyping_tests", "cost_genotyping"),
        Cost("screening", "colposcopies", "cost_colposcopy"),
        Cost("lesion_treatment", "ablations", "cost_ablation"),
        Cost("lesion_treatment", "excisions", "cost_excision"),
        Cost("lesion_treatment", "later_treatment_visits", "cost_treatment_visit"),
        Cost("cancer_treatment", "cancer_treatments", "cancer_treatment_per_episode"),
        Cost("ART", "hiv_years_on_art", "art_cost"),
    ),
    effect=Effect("dalys", "DALYs", "DALY", is_burden=True),
    weights=_weights,
    caveat=(
        "Costs are the health service's. Other HPV cancers and warts are left out, as are the "
        "benefits after the last year. Ranges leave out doubt about tests and vaccines."
    ),
    price_tables=PRICE_TABLES,
    negotiable=_ANY_VACCINE,
    own_prices_from=_own_prices_from,
)
