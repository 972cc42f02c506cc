"""What a reader should be told about a scenario, and how it compares with the paper."""

import math
from collections.abc import Iterator, Sequence

from stagesim_gui.language import localised, quoted, span, tr, tr_later
from stagesim_gui.models.hiv_stages import tables as specs
from stagesim_gui.models.hiv_stages.fit_check import rates_in_use, records_score
from stagesim_gui.models.hiv_stages.titles import WORDING
from stagesim_gui.models.protocol import Comparison, Note, Published, ScenarioRun
from stagesim_gui.tables.fields import YES
from stagesim_gui.tables.schema import Basis

_FITTED = tr_later("Partner rates are fitted to the observed prevalence under this structure.")
_NOT_REFITTED = tr_later(
    "Partner rates were not refitted after the changes. So this shows what the changes would do to "
    "the epidemic, and not how they alter the account of the observed one."
)
_OWN_RATES = tr_later(
    "Partner rates are not marked as fitted. Check the prevalence against the observations."
)


def review(run: ScenarioRun, _reference: ScenarioRun) -> list[Note]:
    """The notes on a scenario: the years counted, whether its rates are fitted, and its limits."""
    first, last = (run.tables.text(name) for name in ("cumulative_from_year", "report_year"))
    notes = [
        Note(
            tr(
                "Headline shares are of the infections from {first} to {last}.",
                first=first,
                last=last,
            ),
            is_prominent=True,
        ),
        _calibration_state(run),
        Note(
            tr(
                "Behaviour never changes in this model. Years after the last observation are "
                "extrapolation, and may overstate prevalence."
            )
        ),
    ]
    if run.tables.text("art_enabled") == YES:
        notes.append(
            Note(
                tr("Treatment is on. It is an extension, and not in the paper."), is_prominent=True
            )
        )
    return notes


def _calibration_state(run: ScenarioRun) -> Note:
    if any(row.basis("rate") is not Basis.FITTED for row in rates_in_use(run.tables)):
        return Note(tr(_OWN_RATES), is_prominent=True)
    if records_score(run.tables, run.results.value("fit_score")):
        return Note(tr(_FITTED))
    return Note(tr(_NOT_REFITTED), is_prominent=True)


def _compare(runs: Sequence[ScenarioRun]) -> list[Comparison]:
    if not runs[0].tables[specs.PUBLISHED_SHARES].rows:
        return []
    return [*_shares(runs[0]), *_findings(runs)]


def _percent(share: float) -> str:
    return localised(f"{100 * share:.1f}%") if math.isfinite(share) else tr("undefined")


def _shares(run: ScenarioRun) -> Iterator[Comparison]:
    for row in run.tables[specs.PUBLISHED_SHARES]:
        stage, published = row.text("stage"), row.number("share")
        ours, basis = run.results.value("cumulative_share", group=stage), row.basis("share")
        yield Comparison(
            tr(
                "Share of infections from the {stage} stage, {scenario}",
                stage=tr(stage),
                scenario=quoted(WORDING.title(run.name, run.tables, run.tables) or run.name),
            ),
            localised(f"{100 * published:.3g}%"),
            _percent(ours),
            tr("{gap:+.1f} points", gap=100 * (ours - published)) if math.isfinite(ours) else "",
            ""
            if basis is Basis.PUBLISHED
            else tr("The first figure is {basis}, not published.", basis=tr(basis)),
        )


def _findings(runs: Sequence[ScenarioRun]) -> Iterator[Comparison]:
    shares = [run.results.by_group("cumulative_share") for run in runs]
    if not all(shares):
        return
    latent = [each["latent"] for each in shares]
    largest = sum(each["latent"] == max(each.values()) for each in shares)
    yield Comparison(
        tr("Which stage causes most infections"),
        tr("Latent, but none dominates"),
        tr(
            "Latent in {count} of {total} scenarios, at {range}",
            count=largest,
            total=len(runs),
            range=span(_percent(min(latent)), _percent(max(latent))),
        ),
        "",
    )
    if len(runs) > 1:
        shift = max(abs(each[s] - shares[0][s]) for each in shares for s in specs.STAGES)
        yield Comparison(
            tr("Effect of the model's structure"),
            tr("Small"),
            tr("No scenario moves a share by more than {number:.1f} points", number=100 * shift),
            "",
            tr("The paper's own figures for its scenarios were not available."),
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
