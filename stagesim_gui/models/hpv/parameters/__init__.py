"""The model's tables, one module for each tab."""

from stagesim_gui.models.hpv.parameters import (
    behaviour,
    demography,
    natural_history,
    observations,
    screening,
)

_TABS = (demography, behaviour, natural_history, screening, observations)

TABLES = tuple(table for tab in _TABS for table in tab.TABLES)
RULES = tuple(rule for tab in _TABS for rule in tab.RULES)
