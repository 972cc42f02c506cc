"""What a reader should be told about a scenario, and how it compares with the paper."""

import math
from collections.abc import Iterator, Sequence

from stagesim_gui.models.fitting import is_noted_score
from stagesim_gui.models.hiv_stages import tables as specs
from stagesim_gui.models.protocol import Comparison, Note, Published, ScenarioRun
from stagesim_gui.tables.fields import YES
from stagesim_gui.tables.schema import NOTE, Basis

_FITTED = "Partner rates are fitted to the observed prevalence under this structure."
_NOT_REFITTED = (
    "Partner rates were not refitted after the changes. So this shows what the changes would do to "
    "the epidemic, and not how they alter the account of the observed one."
)
_OWN_RATES = (
    "Partner rates are not marked as fitted. Check the prevalence against the observations."
)


def review(run: ScenarioRun, _reference: ScenarioRun) -> list[Note]:
    first, last = (run.tables.text(name) for name in ("cumulative_from_year", "report_year"))
    notes = [
        Note(f"Headline shares are of the infections from {first} to {last}.", is_prominent=True),
        Note(_calibration_state(run), is_prominent=True),
        Note(
            "Behaviour never changes in this model. Years after the last observation are "
            "extrapolation, and may overstate prevalence."
        ),
    ]
    if run.tables.text("art_enabled") == YES:
        notes.append(
            Note("Treatment is on. It is an extension, and not in the paper.", is_prominent=True)
        )
    return notes


def _calibration_state(run: ScenarioRun) -> str:
    table, score = run.tables[specs.PARTNER_RATES], run.results.value("fit_score")
    rows = [row for row in table if row.number("group") <= run.tables.number("n_groups")]
    if any(row.basis("rate") is not Basis.FITTED for row in rows):
        return _OWN_RATES
    is_current = any(is_noted_score(row.text(NOTE.name), score) for row in rows)
    return _FITTED if is_current else _NOT_REFITTED


def _compare(runs: Sequence[ScenarioRun]) -> list[Comparison]:
    if not runs[0].tables[specs.PUBLISHED_SHARES].rows:
        return []
    return [*_shares(runs[0]), *_findings(runs)]


def _percent(share: float) -> str:
    return f"{100 * share:.1f}%" if math.isfinite(share) else "undefined"


def _shares(run: ScenarioRun) -> Iterator[Comparison]:
    for row in run.tables[specs.PUBLISHED_SHARES]:
        stage, published = row.text("stage"), row.number("share")
        ours, basis = run.results.value("cumulative_share", group=stage), row.basis("share")
        yield Comparison(
            f"Share of infections from the {stage} stage, {run.name}",
            f"{100 * published:.3g}%",
            _percent(ours),
            f"{100 * (ours - published):+.1f} points" if math.isfinite(ours) else "",
            "" if basis is Basis.PUBLISHED else f"The first figure is {basis}, not published.",
        )


def _findings(runs: Sequence[ScenarioRun]) -> Iterator[Comparison]:
    shares = [run.results.by_group("cumulative_share") for run in runs]
    if not all(shares):
        return
    latent = [each["latent"] for each in shares]
    largest = sum(each["latent"] == max(each.values()) for each in shares)
    yield Comparison(
        "Which stage causes most infections",
        "Latent, but none dominates",
        f"Latent in {largest} of {len(runs)} scenarios, at {_percent(min(latent))} to "
        f"{_percent(max(latent))}",
        "",
    )
    if len(runs) > 1:
        shift = max(abs(each[s] - shares[0][s]) for each in shares for s in specs.STAGES)
        yield Comparison(
            "Effect of the model's structure",
            "Small",
            f"No scenario moves a share by more than {100 * shift:.1f} points",
            "",
            "The paper's own figures for its scenarios were not available.",
        )


PUBLISHED = Published(
    citation=(
        "Abu-Raddad LJ, Longini IM. No HIV stage is dominant in driving the HIV epidemic in "
        "sub-Saharan Africa. AIDS 2008;22:1055-1061."
    ),
    reconstruction=(
        "The paper's structure, scenarios and headline shares were available. Its equations and "
        "its table of parameters were not, so the equations are standard forms for risk groups "
        "that agree with its description.",
        "Partner rates were fitted to prevalence alone, and never to the shares. Group sizes come "
        "from another African model. Which pair of groups has which partnership length, and the "
        "end of the window in 2007, are assumed.",
        "Transmission in the late stage and its length, the frequency of sex, assortativity and "
        "Kisumu's antenatal series are unverified.",
    ),
    compare=_compare,
)
