"""What a reader should be told about a run's results."""

from collections.abc import Iterator

from stagesim_gui.language import span, titled, tr, tr_later
from stagesim_gui.models.hpv.display import hiv
from stagesim_gui.models.hpv.display.programme_notes import past_is_in_fit_window, programme_notes
from stagesim_gui.models.hpv.parameters.paid_sex import has_spells
from stagesim_gui.models.hpv.parameters.vaccination import covered_types
from stagesim_gui.models.lookup import Lookup
from stagesim_gui.models.protocol import Note, ScenarioRun
from stagesim_gui.tables.table import Tables

DRIFT_LIMIT = 0.05
"""A run is at equilibrium if its `equilibrium_drift` is less than this."""

UNMET_LIMIT = 0.05

_WOMEN = {"sex": "female"}
_FATES = ("redirected", "unmet")
_DRIFTING = {
    "hpv_prevalence": tr_later("high-risk prevalence"),
    "cancer_incidence_asr": tr_later("cancer incidence"),
}


def review(run: ScenarioRun, reference: ScenarioRun) -> list[Note]:
    """The notes and warnings that go with one scenario's results."""
    by_group = run.results.by_group
    return [
        *programme_notes(run.tables, reference.tables),
        *_supply_notes(run.results),
        *_weakness_notes(run.tables),
        *hiv.notes(run),
        _equilibrium_note(by_group("equilibrium_drift"), past_is_in_fit_window(run.tables)),
        *_extinction_notes(by_group("type_died_out"), covered_types(run.tables)),
        _demand_note(*(by_group(f"demand_{fate}_window", **_WOMEN) for fate in _FATES)),
    ]


def _supply_notes(results: Lookup) -> Iterator[Note]:
    rows = results.rows("doses_lacking", {}, "year")
    years = results.numbers["year"][rows][results.numbers["value"][rows] > 0]
    if len(years):
        first, last = f"{years[0]:.0f}", f"{years[-1]:.0f}"
        when = span(first, last) if len(years) > 1 else first
        yield Note(
            tr("The supply of doses held coverage back in {when}.", when=when), is_prominent=True
        )


def _weakness_notes(tables: Tables) -> Iterator[Note]:
    """A warning if paid sex is for life, or cancer can follow soon after a late infection."""
    invades_by_age = tables.number("CIN3_to_cancer_age_power") > 0
    if invades_by_age or tables.number("CIN3_phases") == 1 or not has_spells(tables):
        text = tr(
            "This calibration has a known weakness: paid sex lasts for life, or cancer can follow "
            "soon after a late infection. It understates protection that ends and herd effects, "
            "and overstates the risk with HIV. To bring it up to date, see 'Older projects' on "
            "the manual's page about the HPV model."
        )
        yield Note(text, is_warning=True)


def _equilibrium_note(drift: dict[str, float], has_vaccinated: bool) -> Note:
    if not drift:
        return Note(tr("There was no high-risk infection and no cancer in the fit window."), True)
    changes = tr(" and ").join(
        tr("{measure} changed by {change:+.1%}", measure=tr(_DRIFTING[name]), change=value)
        for name, value in drift.items()
    )
    measured = tr("Towards the end of burn-in, {changes}.", changes=changes)
    if max(map(abs, drift.values())) < DRIFT_LIMIT:
        return Note(tr("Equilibrium was reached. {measured}", measured=measured))
    if has_vaccinated and max(drift.values()) < DRIFT_LIMIT:
        cause = tr("The vaccination so far may explain the fall.")
        return Note(f"{measured} {cause}")
    advice = tr("Lengthen the burn-in or, if this is noise, simulate more people.")
    return Note(
        tr("Equilibrium was not shown. {measured} {advice}", measured=measured, advice=advice), True
    )


def _extinction_notes(died_out: dict[str, float], covered: set[str]) -> Iterator[Note]:
    lost = [name for name, share in died_out.items() if share > 0]
    if not lost:
        yield Note(tr("No HPV type died out."))
    if names := ", ".join(name for name in lost if name in covered):
        yield Note(
            tr(
                "In at least one simulation, these types of the vaccine died out: {names}.",
                names=names,
            )
        )
    if names := ", ".join(name for name in lost if name not in covered):
        text = tr(
            "In at least one simulation, these HPV types died out, for a time or for good: "
            "{names}. In a small population that can be chance.",
            names=names,
        )
        yield Note(text, is_warning=True)


def _demand_note(redirected: dict[str, float], unmet: dict[str, float]) -> Note:
    shares = tr("; ").join(
        tr(
            "{level} {redirected:.1%} and {unmet:.1%}",
            level=level,
            redirected=redirected[level],
            unmet=unmet[level],
        )
        for level in unmet
    )
    text = tr(
        "Women's searches that were redirected to another level or age, and that found no man"
    )
    return Note(
        titled(text, shares or tr("none")) + ".", max(unmet.values(), default=0) > UNMET_LIMIT
    )
