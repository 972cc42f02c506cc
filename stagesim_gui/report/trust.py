"""The report's account of how far to trust it: fit, assumptions and limits."""

from collections import Counter
from collections.abc import Iterator

from stagesim_gui.analysis.headlines import fit_in_words, rounded
from stagesim_gui.charts.fit import FitData, FitView
from stagesim_gui.language import capitalised, span, titled, tr
from stagesim_gui.models.calibration import FitToRanges
from stagesim_gui.models.display import FRACTION, Chart
from stagesim_gui.project.project import Project
from stagesim_gui.report.blocks import Block, Charts, Grid, Style, Text
from stagesim_gui.results.labels import target_text, verdict_on
from stagesim_gui.results.notes import notes_of
from stagesim_gui.results.results import Results
from stagesim_gui.tables.schema import BASIS_MEANINGS, Basis, Tab


def fit(results: Results) -> Iterator[Block]:
    """The report's section on how the model compares with targets, data and published figures."""
    project = results.project
    yield Text(tr("Fit"), Style.SECTION)
    if not results.fit.empty:
        yield Text(
            tr(
                "These are the results of {name}.",
                name=project.quoted_title(results.reference.name),
            )
            + f" {fit_in_words(results)}",
            leads_on=True,
        )
        yield _targets(results)
    elif project.model.observations(project.tables):
        yield Text(
            tr("There are no target ranges. The charts show the model over the observations.")
        )
    else:
        yield Text(tr("This project has no targets or observations to compare the model with."))
    yield from _fitted_sets(project)
    yield from _published(results)


def _targets(results: Results) -> Grid:
    """The table of each target's range beside the model's value."""
    model, rows = results.project.model, []
    targets = {target.name: target for target in model.targets(results.project.tables)}
    fit_charts = (
        model.calibration_method.charts if isinstance(model.calibration_method, FitToRanges) else ()
    )
    shares = {chart.marks for chart in (*model.charts, *fit_charts) if chart.percent}
    for row in results.fit.to_dict("records"):
        target = targets.get(row["target"])
        unit = FRACTION if target and target.series in shares else ""
        low, high, value = (rounded(row[name], unit) for name in ("low", "high", "value"))
        verdict = verdict_on(row["low"], row["value"], row["high"])
        verdict = verdict if row["low"] <= row["value"] <= row["high"] else verdict.upper()
        sets, basis = (
            tr("{count} of {total}", count=row["sets_in_range"], total=row["sets"]),
            tr(target.basis) if target else "",
        )
        name = target_text(model, row["target"])
        rows.append((name, span(low, high), value, sets, verdict, basis))
    headings = (
        tr("Target"),
        tr("Range"),
        tr("Model"),
        tr("Sets in range"),
        tr("The mean is"),
        tr("Basis"),
    )
    return Grid(headings, rows, range(1, 4))


def _fitted_sets(project: Project) -> Iterator[Block]:
    """The charts of each fitted set against the data, if the project has sets."""
    model, tables = project.model, project.tables
    if project.fitted_sets is None or not isinstance(model.calibration_method, FitToRanges):
        return
    marks = model.targets(tables), model.observations(tables)
    data = FitData(*marks, model.calibration_method.checks, project.fitted_sets)
    yield Text(tr("Each set against the data"), Style.SUBSECTION)
    yield Text(
        tr(
            "All {count} sets, as they were when calibrated. A chart with no target ranges is "
            "a check that the sets were not fitted to.",
            count=len(project.fitted_sets),
        ),
        Style.REMARK,
        leads_on=True,
    )
    yield Charts(
        _view(chart, data) for chart in model.calibration_method.charts if any(data.places(chart))
    )


def _view(chart: Chart, data: FitData) -> FitView:
    view = FitView(chart)
    view.draw(data)
    return view


def _published(results: Results) -> Iterator[Block]:
    published = results.project.model.published
    if published is not None and (found := published.compare(list(results.runs.values()))):
        yield Text(tr("Beside the published figures"), Style.SUBSECTION)
        yield Text(published.citation, Style.REMARK, leads_on=True)
        rows = [(c.figure, c.published, c.ours, c.gap, c.remark) for c in found]
        yield Grid((tr("Figure"), tr("Published"), tr("This run"), tr("Gap"), tr("Remark")), rows)


def limits(results: Results) -> Iterator[Block]:
    """The report's section on the model's caveats, and on what its inputs rest on."""
    project, published = results.project, results.project.model.published
    yield Text(tr("Assumptions and limits"), Style.SECTION)
    yield Text(tr(project.model.caveat))
    notes = (note for note in notes_of(results) if not (note.is_warning or note.is_prominent))
    yield from (Text(note.text, Style.BULLET) for note in notes)
    yield from (Text(tr(t), Style.BULLET) for t in (published.reconstruction if published else ()))
    yield from _bases(project)


def _bases(project: Project) -> Iterator[Block]:
    """The count of each tab's rows by basis, and the tables that have assumed rows."""
    counts: dict[Tab | None, Counter[Basis]] = {tab: Counter() for tab in Tab}
    assumed = []
    for table in project.tables:
        own = Counter(map(table.shown_basis, table))
        counts.setdefault(table.spec.tab, Counter()).update(own)
        if own[Basis.ASSUMED]:
            assumed.append(
                f"{tr(table.spec.title)} ("
                + tr("{count} of {total}", count=own[Basis.ASSUMED], total=len(table.rows))
                + ")"
            )
    yield Text(tr("What the inputs rest on"), Style.SUBSECTION)
    rows = [
        (tr(tab) if tab else tr("Other"), *(str(each[basis]) for basis in Basis))
        for tab, each in counts.items()
        if each
    ]
    yield Grid(
        (tr("Rows of inputs"), *(capitalised(tr(basis)) for basis in Basis)),
        rows,
        range(1, len(Basis) + 1),
    )
    meanings = (
        titled(capitalised(tr(basis)), tr(meaning)) + "."
        for basis, meaning in BASIS_MEANINGS.items()
    )
    yield Text(" ".join(meanings), Style.REMARK)
    if assumed:
        yield Text(
            tr("These tables have rows that are assumed: {tables}.", tables=tr("; ").join(assumed))
        )
