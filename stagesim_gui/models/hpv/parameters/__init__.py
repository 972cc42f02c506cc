"""The model's tables, in the order of their tabs."""

from stagesim_gui.models.hpv.parameters import (
    behaviour,
    costs,
    demography,
    hiv,
    natural_history,
    observations,
    paid_sex,
    screening,
    screening_programmes,
    vaccination,
    vaccines,
)
from stagesim_gui.tables.schema import Tab, TableSpec
from stagesim_gui.tables.table import Tables

_MODULES = (
    *(demography, behaviour, paid_sex, natural_history, screening, screening_programmes),
    *(vaccination, vaccines, costs, observations, hiv),
)

TABLES = tuple(t for tab in Tab for module in _MODULES for t in module.TABLES if t.tab is tab)
RULES = tuple(rule for module in _MODULES for rule in module.RULES)


def apart_from_fit(tables: Tables) -> list[TableSpec]:
    """The tables that cannot change the fit. Programmes can, if they start before it ends.

    The vaccination so far cannot, because calibration leaves it out.
    """
    end, apart = hiv.last_year_fitted(tables) + 1, [*costs.TABLES, observations.PUBLISHED_CHECKS]
    apart += () if hiv.is_on(tables) else hiv.TABLES
    apart += () if tables.number("least_margin_type_share") else [observations.LEAST_MARGINS]
    for specs, series in (
        ((*vaccination.TABLES, *vaccines.TABLES), [vaccination.COVERAGE]),
        (
            screening_programmes.TABLES,
            [screening_programmes.COVERAGE, screening_programmes.CANCER_TREATMENT],
        ),
    ):
        if not any(row.number("year") < end for spec in series for row in tables[spec]):
            apart += specs
    return list(dict.fromkeys([*apart, vaccination.PAST, vaccines.PAST_SCHEDULES]))
