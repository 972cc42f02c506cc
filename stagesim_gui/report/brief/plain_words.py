"""What the brief adds to the Decision page: its terms, and how far to trust it, in plain words."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import date

from stagesim_gui.analysis.decision import words
from stagesim_gui.analysis.decision.choice import Decision
from stagesim_gui.analysis.economics.words import donor_pays
from stagesim_gui.analysis.handover.cautions import cautions
from stagesim_gui.analysis.handover.shortlist import doubts_about, subject
from stagesim_gui.language import localised, titled, tr, tr_later, uncapitalised
from stagesim_gui.models.calibration import FitToRanges
from stagesim_gui.models.economics import PRICE_YEAR, THRESHOLD
from stagesim_gui.results.labels import target_text
from stagesim_gui.results.notes import notes_of
from stagesim_gui.results.results import Results
from stagesim_gui.tables.address import find_cell
from stagesim_gui.tables.schema import VALUE, Basis, TableSpec
from stagesim_gui.tables.table import Row, Tables

_MOST_NAMED, _MOST_WARNINGS = 3, 2
_SMALL_SHARE = 0.02
_UNREVIEWED = tr_later(
    "StageSim's own assumptions were made by a language model, and no epidemiologist has reviewed "
    "them."
)


def shortened(text: str, most: int) -> str:
    """The text on one line, cut at a word and ended with dots if it is longer than `most`."""
    line = " ".join(text.splitlines())
    if len(line) <= most:
        return line
    space = line.rfind(" ", most // 2, most)
    return line[: most - 1 if space < 0 else space] + "…"


def about_the_answer(decision: Decision) -> str:
    """What the figures are differences from, and the terms in the recommendation."""
    effect = decision.comparison.economics.effect
    reference = words.title(decision, decision.reference)
    parts = [tr("Every gain and cost is a change from {reference}.", reference=reference)]
    if decision.period[0] < date.today().year:
        start = str(decision.period[0])
        parts.append(tr("The policies start in {year}: this is not a plan from today.", year=start))
    if effect.name == "dalys":
        parts.append(tr("A DALY averted is a year of healthy life gained."))
    if _is_by_value(decision):
        text = tr(
            "The best value gives the most health for which each further {gain} costs under "
            "{threshold}, the threshold.",
            gain=tr(effect.one_gain),
            threshold=words.threshold_text(decision),
        )
        parts.append(text)
    return " ".join(parts)


def _is_by_value(decision: Decision) -> bool:
    question, threshold = decision.question, decision.comparison.terms.threshold
    return question.budget is None and question.eliminate_by is None and not math.isnan(threshold)


def terms(decision: Decision) -> str:
    """The meaning of the table's columns, for a reader who is no economist."""
    effect, rates = decision.comparison.economics.effect, decision.comparison.terms
    costs, health = map(percentage, (rates.discount_rate, rates.effects_discount_rate))
    parts = [
        tr("The yearly cost is the government's."),
        tr(
            "The cost for each {gain} covers {years}, whoever pays.",
            gain=tr(effect.one_gain),
            years=words.years_text(decision.years),
        ),
    ]
    if costs != health:
        text = tr(
            "In it, later years count for less: by {costs} a year for money, and {health} for "
            "health.",
            costs=costs,
            health=health,
        )
        parts.append(text)
    elif rates.discount_rate:
        parts.append(tr("In it, later years count for {rate} less each year.", rate=costs))
    if any(each.is_benchmark for each in decision.options.values()):
        parts.append(tr("A benchmark is shown for comparison, and is never recommended."))
    return " ".join(parts)


def percentage(rate: float) -> str:
    """A rate as text, such as "3%"."""
    return localised(f"{100 * rate:.4g}%")


def price_year(tables: Tables) -> str:
    """A sentence on the year of the prices, or no text if it is not stated."""
    year = PRICE_YEAR.name in tables.table_of_parameter and tables.text(PRICE_YEAR.name)
    return tr("Money is in US dollars of {year}.", year=year) if year else ""


def about_the_budget(decision: Decision) -> str:
    """The note under the budget."""
    reference = words.title(decision, decision.reference)
    parts = (
        tr("These are on top of {reference}. Below zero is a saving.", reference=reference),
        price_year(decision.results.reference.tables),
        tr("A donor's share is not a commitment: confirm it.") * donor_pays(decision.results),
    )
    return " ".join(filter(None, parts))


def always_in_doubt(decision: Decision) -> Iterator[str]:
    """What could change any answer, whatever the run found."""
    if _is_by_value(decision) or any(tr("threshold") in text for text in doubts_about(decision)):
        text = tr(
            "The threshold, {threshold}, is the most that is thought worth paying for each {gain}.",
            threshold=words.threshold_text(decision),
            gain=tr(decision.comparison.economics.effect.one_gain),
        )
        if _basis(decision.results.reference.tables, THRESHOLD) is not Basis.ENTERED:
            text += " " + tr("It is an estimate, and not national policy.")
        yield text
    question = decision.question
    has_searched = question.findings or question.why_none
    if question.budget is not None and decision.results.project.model.planning and not has_searched:
        yield tr("StageSim's search for the best buy tries many more packages than this table has.")
    yield tr(
        "Each option is taken to reach the people that it aims at. One that was not compared "
        "could be better."
    )


def trust(decision: Decision) -> list[str]:
    """How well the model fits the place, which figures are assumed, and what is left out."""
    results, project = decision.results, decision.results.project
    found = (
        _fit(results),
        *_inputs(results),
        _prices(decision),
        f"{_ranges(results)} {tr(decision.comparison.economics.caveat)}".strip(),
        f"{tr(project.model.caveat)} {tr(_UNREVIEWED)}",
        *_warnings(decision),
    )
    return [*filter(None, found)]


def _fit(results: Results) -> str:
    project, fit = results.project, results.fit
    if isinstance(project.model.calibration_method, FitToRanges) and not project.fitted_sets:
        return tr("The model has not been tuned to this place, so its figures are not estimates.")
    if fit.empty:
        return tr("How well the model matches this place has not been scored.")
    missed = fit[~fit["value"].between(fit["low"], fit["high"])]
    bases = Counter(each.basis for each in project.model.targets(project.tables))
    text = tr(
        "The model was tuned to {count} figures for this place (taken from elsewhere: {borrowed}; "
        "assumed: {assumed}). This run matches {met} of them, which does not prove its forecasts.",
        count=len(fit),
        borrowed=bases[Basis.REGIONAL],
        assumed=bases[Basis.ASSUMED],
        met=len(fit) - len(missed),
    )
    names = [uncapitalised(target_text(project.model, name)) for name in missed["target"]]
    if not names:
        return text
    codes = project.model.guide.explain(names[:_MOST_NAMED])
    return f"{text} {tr('It misses: {names}.', names=_listed(names))} {codes}".strip()


def _listed(names: list[str], most: int = _MOST_NAMED) -> str:
    rest = [tr("and {count} more", count=len(names) - most)] * (len(names) > most)
    return tr("; ").join([*names[:most], *rest])


def _inputs(results: Results) -> Iterator[str]:
    """What the model says of a country's key inputs, or else the tables with assumed values."""
    project = results.project
    if (countries := project.model.countries) is not None:
        yield from (note.text for note in countries.notes(project.tables) if not note.is_warning)
        return
    assumed = [
        uncapitalised(spec.row_label(row.key) if spec.parameters else tr(spec.title))
        for spec, table in ((table.spec, table) for table in project.tables)
        for row in table
        if table.shown_basis(row) is Basis.ASSUMED
        if not spec.parameters or _is_a_figure(spec, row)
    ]
    if assumed:
        yield tr("Assumed, not observed: {names}.", names=_listed([*dict.fromkeys(assumed)], 8))


def _is_a_figure(spec: TableSpec, row: Row) -> bool:
    """Whether a parameter is a figure about the world, and not a setting or an empty cell."""
    return spec.has_priors and isinstance(row.cells[VALUE], float)


def _basis(tables: Tables, address: str) -> Basis:
    table, index, _ = find_cell(tables, address)
    return table.shown_basis(table.rows[index])


def _prices(decision: Decision) -> str:
    """Which of the prices that the policy pays are not the place's own."""
    if (option := subject(decision)) is None:
        return ""
    tables = decision.results.runs[option.name].tables
    labels: dict[Basis, list[str]] = {Basis.ASSUMED: [], Basis.REGIONAL: []}
    for address in _prices_that_matter(decision, option.name):
        table, index, _ = find_cell(tables, address)
        label = table.spec.row_label(table.rows[index].key)
        labels.get(_basis(tables, address), []).append(
            uncapitalised(label) if table.spec.parameters else label
        )
    kinds = {Basis.ASSUMED: tr("Prices assumed"), Basis.REGIONAL: tr("Prices from elsewhere")}
    return " ".join(f"{titled(kinds[b], _listed(own, 5))}." for b, own in labels.items() if own)


def _prices_that_matter(decision: Decision, name: str) -> list[str]:
    """The cells of the prices behind most of a policy's extra costs and savings, largest first."""
    valuations, extra = decision.comparison.valuations, defaultdict[str, float](float)
    for sign, valuation in ((1, valuations[[*decision.options].index(name)]), (-1, valuations[0])):
        for charge in valuation.charges:
            amount = (charge.amounts @ valuation.discounts).mean()
            extra[charge.price.address] += sign * amount * charge.price.value
    least = _SMALL_SHARE * sum(map(abs, extra.values()))
    return sorted((a for a in extra if a and abs(extra[a]) > least), key=lambda a: -abs(extra[a]))


def _warnings(decision: Decision) -> list[str]:
    """The run's warnings that bear on the answer, apart from those that open the brief."""
    option, said = subject(decision), cautions(decision.results)
    names = {decision.reference.name, option.name if option else ""}
    found = [
        titled(tr("A technical warning"), note.text)
        for note in notes_of(decision.results, names)
        if note.is_warning and note.text not in said
    ]
    more = [tr("The full report has more warnings.")] * (len(found) > _MOST_WARNINGS)
    return [*found[:_MOST_WARNINGS], *more]


def _ranges(results: Results) -> str:
    if results.record.sets == 1:
        return tr("The figures come from one calculation, and so have no range.")
    low, high = results.project.model.sizing.band
    return tr(
        "A likely range holds the middle {share:.0%} of {sets} simulations. The truth may lie "
        "outside it.",
        share=high - low,
        sets=results.record.sets,
    )
