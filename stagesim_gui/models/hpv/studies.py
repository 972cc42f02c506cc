"""Where a sensitivity analysis starts."""

from stagesim_gui.models.hpv.outcomes import WINDOW_FIGURES
from stagesim_gui.models.studies import Study, prior_factor
from stagesim_gui.tables.priors import priors_of
from stagesim_gui.tables.table import Tables


def studies(tables: Tables) -> list[Study]:
    priors = (prior for prior in priors_of(tables) if not prior.table.is_distribution)
    about = (
        "Today's infection and cancer, over the prior ranges of behaviour and natural history. "
        "Most of these runs do not fit the targets."
    )
    factors, small = tuple(map(prior_factor, priors)), {"population": 20_000}
    return [Study("today", about, factors, WINDOW_FIGURES, runs=300, fixed=small, years=1)]
