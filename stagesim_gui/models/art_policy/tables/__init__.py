"""The model's tables and their rules, one module for each tab."""

from stagesim_gui.models.art_policy.tables import (
    demography,
    economics,
    natural_history,
    observations,
    treatment,
)

_TABS = (demography, natural_history, treatment, economics, observations)

TABLES = tuple(table for tab in _TABS for table in tab.TABLES)
RULES = tuple(rule for tab in _TABS for rule in tab.RULES)
