"""The Costs tab: prices, the burden of cancer, and how the two are weighed."""

from dataclasses import replace

from stagesim_gui.models.economics import DRAW_PRICES, PRICE_YEAR, effects_discount_rate, threshold
from stagesim_gui.models.hpv.parameters.coverage import BETWEEN_YEARS, SINCE_FORMAT, YEAR
from stagesim_gui.models.hpv.parameters.vaccines import KIND_OF_PRODUCT, PRODUCT_KEY
from stagesim_gui.tables.fields import CALENDAR_YEARS, Field, choice, rate, share, whole
from stagesim_gui.tables.schema import Tab, TableSpec, every_row, parameter_table

PRODUCTS = (*KIND_OF_PRODUCT, "other")
PHASES = {
    "diagnosis": ("Diagnosis and first treatment", "Of every cancer."),
    "control": ("Controlled phase", "Of a cancer that she survives."),
    "metastatic": ("Metastatic phase", "Before each cancer death."),
    "terminal": ("Terminal phase", "Before each cancer death."),
}
HIV_PHASES = {"early": "acute or latent", "late": "late", "on_art": "on ART"}


def _price(name: str, label: str, help: str = "For one procedure.") -> Field:
    return Field(name, label, "US$", help, maximum=1e7, optional=True)


PRICES = parameter_table(
    "prices",
    "Prices",
    Tab.COSTS,
    "What the health service pays, in constant US dollars. Changing a price needs no new run. A "
    "scenario can have its own.",
    _price(
        "vaccine_price_per_dose",
        "One price for every vaccine",
        "For one dose, wastage included. Empty: each has its own, in 'Vaccine prices'.",
    ),
    _price("vaccine_delivery_per_dose", "Giving a dose", "Staff, transport and cold chain."),
    _price("cost_cytology", "Cytology"),
    _price("cost_visual_inspection", "Visual inspection"),
    _price("cost_hpv_test", "HPV DNA test"),
    _price("cost_genotyping", "16/18 genotyping", "On top of the HPV DNA test."),
    _price("cost_colposcopy", "Colposcopy and biopsy"),
    _price("cost_ablation", "Ablation"),
    _price("cost_excision", "Excision", "For one procedure. Today's screening treats in this way."),
    _price("cancer_treatment_per_episode", "Cancer treatment", "For each woman who is treated."),
    _price("art_cost", "A year of ART", "Drugs and care for one person. Used only with HIV."),
    since_format=SINCE_FORMAT,
)

VACCINE_PRICES = TableSpec(
    "vaccine_prices",
    "Vaccine prices",
    Tab.COSTS,
    "Unused if 'Prices' has one price for every vaccine. A vaccine that is named by its kind is "
    "priced as Cervarix, Gardasil 4 or Gardasil 9.",
    keys=(choice("product", "Product", PRODUCTS),),
    columns=(_price("price", "Price", "For one dose, before wastage."),),
    rows=every_row(PRODUCTS),
    has_priors=True,
    since_format=4,
)

PURCHASING = parameter_table(
    "purchasing",
    "Wastage and other prices",
    Tab.COSTS,
    "Changing a value needs no new run.",
    replace(
        share("vaccine_wastage", "Vaccine wasted", "Of the doses bought at 'Vaccine prices'."),
        maximum=0.9,
    ),
    _price("cost_self_sample", "HPV self-sample", "Kit and test. Empty: as the HPV DNA test."),
    _price("cost_treatment_visit", "A later visit for treatment", "On top of the treatment."),
    whole(
        "own_prices_from_year",
        "A scenario's own prices start in",
        "year",
        CALENDAR_YEARS,
        "Until then it pays the reference's for whatever both use alike. Empty: when the "
        "vaccination so far ends.",
    ).or_empty,
    since_format=4,
)

DONOR_SHARES = TableSpec(
    "donor_shares",
    "Donor's share of vaccine costs",
    Tab.COSTS,
    "The share of each vaccine's cost that a donor such as Gavi pays. The government pays the "
    f"rest, and all other costs. There is no donor before the first year. {BETWEEN_YEARS}",
    keys=(YEAR,),
    columns=tuple(share(PRODUCT_KEY[name], name.capitalize()) for name in PRODUCTS),
    since_format=4,
)

PRICE_BASIS = parameter_table(
    "price_basis",
    "Price year and doubt",
    Tab.COSTS,
    "Changing a value needs no new run.",
    PRICE_YEAR,
    DRAW_PRICES,
    has_priors=False,
    is_shared=True,
    since_format=4,
)

DISABILITY = parameter_table(
    "disability",
    "Disability",
    Tab.COSTS,
    "DALYs are these years lived with disability, and the years of life lost by the table of "
    "death rates. Changing a value needs no new run.",
    *(
        field
        for name, (label, whose) in PHASES.items()
        for field in (
            share(f"disability_weight_{name}", f"{label}: weight", "0 is full health."),
            Field(f"duration_{name}", f"{label}: lasts", "years", whose, maximum=50),
        )
    ),
    *(
        share(f"disability_weight_hiv_{name}", f"HIV, {label}: weight", "Used only with HIV.")
        for name, label in HIV_PHASES.items()
    ),
    is_shared=True,
    since_format=SINCE_FORMAT,
)

VALUE_FOR_MONEY = parameter_table(
    "value_for_money",
    "Value for money",
    Tab.COSTS,
    "Changing a value needs no new run.",
    rate("discount_rate", "Discount rate", "0.03 is 3%.", maximum=0.5),
    effects_discount_rate("DALYs"),
    threshold("DALY averted"),
    is_shared=True,
    since_format=SINCE_FORMAT,
)

ACCOUNTING = parameter_table(
    "accounting",
    "Years counted",
    Tab.COSTS,
    "Totals run from this year to the end of the run.",
    whole(
        "counted_from_year",
        "Totals count from",
        "year",
        CALENDAR_YEARS,
        "Or from the first year reported, if that is later. Costs and DALYs are discounted to it.",
    ),
    has_priors=False,
    is_shared=True,
    since_format=SINCE_FORMAT,
)

PRICE_TABLES = (
    *(PRICES, VACCINE_PRICES, PURCHASING, DONOR_SHARES, PRICE_BASIS, DISABILITY, VALUE_FOR_MONEY),
)
TABLES = (*PRICE_TABLES, ACCOUNTING)
RULES = ()
