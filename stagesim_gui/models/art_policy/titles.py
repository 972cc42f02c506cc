"""The titles of the examples' scenarios."""

from stagesim_gui.language import tr, tr_later
from stagesim_gui.models.art_policy.structure import (
    AID_FREEZE,
    EARLY_TREATMENT,
    NO_ART,
    UNIVERSAL_ACCESS,
)
from stagesim_gui.models.wording import Wording
from stagesim_gui.tables.table import Tables

_TITLES = {
    AID_FREEZE: tr_later("Aid freeze"),
    NO_ART: tr_later("No ART"),
    UNIVERSAL_ACCESS: tr_later("Universal access"),
    EARLY_TREATMENT: tr_later("Early treatment"),
}


def policy_title(policy: str) -> str:
    """A policy in words. Any other text comes back unchanged."""
    return tr(_TITLES[policy]) if policy in _TITLES else policy


def _title(name: str, tables: Tables, _base: Tables) -> str:
    """A scenario that is named after a policy has the title of the one that it now follows."""
    return policy_title(tables.text("policy")) if name in _TITLES else ""


WORDING = Wording(_title)
