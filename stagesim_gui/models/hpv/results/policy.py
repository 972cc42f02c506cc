"""What a scenario does and needs, as national counts, and how that compares with the reference."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from stagesim_gui.arrays import Floats
from stagesim_gui.models.hpv.inputs import populations
from stagesim_gui.models.hpv.inputs.vaccination import Deliveries
from stagesim_gui.models.hpv.measures.elimination import THRESHOLDS, elimination_year
from stagesim_gui.models.hpv.measures.period import Period
from stagesim_gui.models.hpv.parameters.vaccines import PRODUCT_KEYS
from stagesim_gui.models.hpv.results.economics import YEARS_NOT_LIVED
from stagesim_gui.models.hpv.results.outcomes import AVERTED, COVERAGE_AGE
from stagesim_gui.models.hpv.structure import (
    ABLATION,
    BIOPSY,
    CYTOLOGY_TEST,
    EXCISION,
    FEMALE,
    GENOTYPING,
    HPV_TEST,
    LATER_ABLATION,
    LATER_EXCISION,
    PROCEDURES,
    SELF_SAMPLE,
    SEXES,
    VIA_TEST,
)
from stagesim_gui.models.tidy import TidyBuilder, divide
from stagesim_gui.tables.table import Tables

_PROCEDURES = {
    "cytology_tests": ([CYTOLOGY_TEST], "cytology_tests"),
    "visual_inspections": ([VIA_TEST], None),
    "hpv_tests": ([HPV_TEST], None),
    "self_sampled_tests": ([SELF_SAMPLE], None),
    "genotyping_tests": ([GENOTYPING], None),
    "colposcopies": ([BIOPSY], "colposcopies"),
    "ablations": ([ABLATION, LATER_ABLATION], None),
    "excisions": ([EXCISION, LATER_EXCISION], "treatments"),
    "later_treatment_visits": ([LATER_ABLATION, LATER_EXCISION], None),
}
"""Each outcome's procedures in a programme, and its count in today's screening."""


@dataclass(frozen=True)
class Account:
    """National amounts in each of the years that totals count."""

    years: range
    amounts: Mapping[str, Floats]

    @property
    def size_bytes(self) -> int:
        """About how much memory it takes."""
        return sum(each.nbytes for each in self.amounts.values())


def add_programmes(
    tidy: TidyBuilder, yearly: Period, years: range, deliveries: Deliveries, treated: Floats
) -> dict[str, Floats]:
    """Add the outcomes of services, life lost and elimination, and return amounts for totals.

    `deliveries` and `treated`, the share of cancers treated, include the years of burn-in.
    """
    tables, nation = yearly.tables, populations.national_women(yearly.tables, years)
    cases, deaths = (yearly.national(each, nation) for each in (yearly.diagnoses, yearly.deaths))
    counts = _procedures(yearly, nation)
    counts["cancer_treatments"] = cases.sum(axis=-1) * treated[yearly.years]
    lives = populations.years_left(populations.death_rates(tables)[FEMALE])
    shown = {
        "lesion_treatments": counts["ablations"] + counts["excisions"],
        "years_of_life_lost": deaths @ lives.sum(axis=1),
    }
    for name, values in (counts | shown).items():
        tidy.add(name, values, years=years, sex=SEXES[FEMALE])
    _add_vaccination(tidy, yearly, years, deliveries)
    _add_elimination(tidy, years, yearly.standardised(yearly.diagnoses))
    counts |= {"cancer_cases": cases.sum(axis=-1), "cancer_deaths": deaths.sum(axis=-1)}
    counts["doses"] = deliveries.doses[yearly.years]
    for index, product in enumerate(PRODUCT_KEYS):
        counts[f"doses_{product}"] = deliveries.doses_by_product[yearly.years, index]
    counts["people_vaccinated"] = deliveries.people[yearly.years].sum(axis=-1)
    return counts | {YEARS_NOT_LIVED: deaths @ lives}


def open_account(tables: Tables, years: range, parts: list[dict[str, Floats]]) -> Account:
    """Gather the parts' yearly amounts into one account, from the first year that is counted.

    Each part has its years of life lost by the year of death, and then by the years after it.
    """
    first = max(0, int(tables.number("counted_from_year")) - years.start)
    amounts = {name: values[first:] for part in parts for name, values in part.items()}
    lost = np.sum([part[YEARS_NOT_LIVED][first:] for part in parts], axis=0)
    return Account(years[first:], amounts | {YEARS_NOT_LIVED: when_lived(lost)})


def when_lived(lost: Floats) -> Floats:
    """The years of life lost, by the year in which they would have been lived.

    `lost` is by the year of death, and then by the years after it.
    """
    years = np.add.outer(*map(np.arange, lost.shape))
    return np.bincount(years.ravel(), lost.ravel()).astype(np.float64)


def _procedures(yearly: Period, nation: Floats) -> dict[str, Floats]:
    """The national number of each procedure, by year.

    A round is held at single ages, so its rate is not spread over a five-year band.
    """
    women = yearly.count("people", FEMALE)
    counts = {}
    for outcome, (procedures, today) in _PROCEDURES.items():
        done = np.sum([yearly.count("procedures", PROCEDURES.index(p)) for p in procedures], axis=0)
        rate = np.nan_to_num(divide(done, women))
        if today is not None:
            rate += populations.stepwise_rate(yearly.count(today), women)
        counts[outcome] = (rate * nation).sum(axis=-1)
    return counts


def _add_vaccination(tidy: TidyBuilder, yearly: Period, years: range, made: Deliveries) -> None:
    tidy.add("doses", made.doses[yearly.years], years=years)
    tidy.add("doses_lacking", made.doses_lacking[yearly.years], years=years)
    for index, sex in enumerate(SEXES):
        tidy.add("people_vaccinated", made.people[yearly.years, index], years=years, sex=sex)
        counts = yearly.count("vaccinated", index, COVERAGE_AGE)
        shares = np.nan_to_num(divide(counts[:, 1], counts.sum(axis=1)))
        tidy.add(f"vaccinated_at_{COVERAGE_AGE}", shares, years=years, sex=sex)


def _add_elimination(tidy: TidyBuilder, years: range, incidence: Floats) -> None:
    for group, threshold in THRESHOLDS.items():
        year = elimination_year(years, incidence, threshold)
        tidy.add("elimination_year", year, group=group)
        tidy.add("elimination_reached", np.isfinite(year), group=group)


def add_comparison(tidy: TidyBuilder, own: Account, reference: Account) -> None:
    """Add what a scenario averts against the reference, and the extra doses that it takes."""

    def extra(name: str) -> Floats:
        return own.amounts[name] - reference.amounts[name]

    for name, (counted, _, _) in AVERTED.items():
        if counted in own.amounts:
            averted = reference.amounts[counted] - own.amounts[counted]
            tidy.add(name, averted.sum())
            tidy.add(name, averted, years=own.years)
            tidy.add(f"cumulative_{name}", averted.cumsum(), years=own.years)
    tidy.add("cumulative_doses", own.amounts["doses"].cumsum(), years=own.years)
    cancers = -extra("cancer_cases").sum()
    for name in ("doses", "people_vaccinated"):
        given = extra(name).sum()
        tidy.add(f"extra_{name}", given)
        tidy.add(f"{name}_per_cancer_averted", divide(given, cancers) if given > 0 else np.nan)
