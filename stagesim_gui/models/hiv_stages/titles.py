"""The titles of the examples' scenarios."""

from stagesim_gui.language import tr, tr_later
from stagesim_gui.models.wording import Wording
from stagesim_gui.tables.table import Tables

_TITLES = {
    "baseline": tr_later("Baseline"),
    "circumcision_like": tr_later("Cofactor like circumcision"),
    "hsv2_like": tr_later("Cofactor like HSV-2"),
    "bacterial_sti_like": tr_later("Cofactor like a bacterial STI"),
    "hsv2_like_infectiousness": tr_later("HSV-2 raises infectiousness"),
}


def _title(name: str, tables: Tables, _base: Tables) -> str:
    if name in ("two_groups", "three_groups"):
        count = tables.text("n_groups")
        return tr("1 risk group") if count == "1" else tr("{count} risk groups", count=count)
    return tr(_TITLES[name]) if name in _TITLES else ""


WORDING = Wording(_title)
