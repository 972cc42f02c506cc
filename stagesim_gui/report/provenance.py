"""The report's account of its inputs: what was changed, their sources, and how to repeat it."""

import shlex
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby

from stagesim_gui.analysis.decision.choice import PLANNING_YEARS, can_decide
from stagesim_gui.files.comparison import CONTENTS, NO_ROW, NONE, Difference, differences
from stagesim_gui.files.countries import find_country
from stagesim_gui.files.examples import list_examples
from stagesim_gui.files.open_and_save import open_source
from stagesim_gui.language import ENGLISH, language_code, titled, tr, tr_later
from stagesim_gui.project.changes import Change
from stagesim_gui.project.fitted_sets import FITTED_SETS_TITLE
from stagesim_gui.project.project import Project
from stagesim_gui.project.scenarios import CHANGES, LIST
from stagesim_gui.report.blocks import Block, Grid, Style, Text
from stagesim_gui.report.sections import Request, offered_sections
from stagesim_gui.results.labels import sets_text
from stagesim_gui.results.results import Results
from stagesim_gui.tables.fields import as_text, shown
from stagesim_gui.tables.schema import PROVENANCE, SOURCE, Basis

MOST_ROWS_OF_A_TABLE = 40
"""The most changes listed for a table. A new setting's population alone would fill ten pages."""


_SIZE_LABELS = {
    "seed": tr_later("Seed"),
    "sets": tr_later("Sets"),
    "population": tr_later("Population"),
    "years": tr_later("Years"),
}


def changed_inputs(results: Results) -> Iterator[Block]:
    """The report's section on inputs that differ from the example, and on scenarios' changes."""
    project = results.project
    name, found = nearest_example(project)
    yield Text(tr("Inputs that differ from the example"), Style.SECTION)
    if found := list(_by_label(found, open_source(name)[0], project) if found else ()):
        text = tr(
            "The nearest bundled example is {name}. Rates and shares are fractions.", name=name
        )
        yield Text(text, leads_on=True)
        rows = _under_headings((tr(each.table), (each.cell, each.old, each.new)) for each in found)
        yield Grid((tr("Input"), tr("In the example"), tr("In this project")), rows, range(1, 3))
    else:
        yield Text(tr("None: the values are those of the bundled example {name}.", name=name))
    yield from _scenario_changes(results)


def nearest_example(project: Project) -> tuple[str, list[Difference]]:
    """The name of the example that a project is most like, and the values that differ from it.

    A project does not record where it began, so this is the country that has its title, or else
    the example with the fewest changes.
    """
    country = find_country(f"{project.model.name}/{project.title}")
    examples = (each for each in list_examples() if each.model == project.model.name)
    names = [each.name for each in sorted(examples, key=lambda each: each.title != project.title)]
    if country and not (country.refusal or country.is_example):
        names = [country.source]
    found: dict[str, list[Difference]] = {}
    for name in names:
        every = differences(open_source(name)[0], project)
        found[name] = [each for each in every if _is_of_a_value(each)]
        if not found[name]:
            break
    return min(found.items(), key=lambda pair: _distance(pair[1]))


def _by_label(found: list[Difference], example: Project, project: Project) -> Iterator[Difference]:
    """The differences, with words in place of those that files name by code.

    Those are the scenarios, whose changes have a table of their own, and the fitted sets' values.
    """
    yield from (d for d in found if d.table not in (LIST.title, CHANGES.title, FITTED_SETS_TITLE))
    yield from _scenario_differences(example, project)
    if example.fitted_sets != project.fitted_sets:
        old, new = (
            sets_text(len(each.fitted_sets)) if each.fitted_sets else tr(NONE)
            for each in (example, project)
        )
        new = tr("{sets}, with other values", sets=new) if new == old else new
        yield Difference(FITTED_SETS_TITLE, tr("All sets"), old, new)


def _scenario_differences(example: Project, project: Project) -> Iterator[Difference]:
    old, new = (
        {n: {c.address: c.value for c in each.applied[n].changes} for n in each.scenarios.names}
        for each in (example, project)
    )
    for name in old | new:
        if name not in new:
            yield Difference(LIST.title, example.title_of(name), "", tr("removed"))
        elif old.get(name) != new[name]:
            how = tr("changed") if name in old else tr("added")
            yield Difference(LIST.title, project.title_of(name), "", how)
    if example.reference != project.reference:
        titles = (each.title_of(each.reference) for each in (example, project))
        yield Difference(LIST.title, tr("Reference"), *titles)


def _is_of_a_value(difference: Difference) -> bool:
    """Whether a difference is in a value, and not in a heading, basis, source or note.

    A new setting has a new source in every row, and those would crowd out its values.
    """
    endings = tuple(f"; {tr(field.label)}" for field in PROVENANCE)
    return difference.table != CONTENTS and not difference.cell.endswith(endings)


def _distance(found: list[Difference]) -> int:
    """The number of differences, capped for each table.

    One long table, such as new fitted sets, must not outweigh all the others.
    """
    counts = Counter(each.table for each in found).values()
    return sum(min(count, MOST_ROWS_OF_A_TABLE) for count in counts)


def _under_headings(rows: Iterable[tuple[str, tuple[str, ...]]]) -> list[tuple[str, ...]]:
    listed: list[tuple[str, ...]] = []
    for heading, group in groupby(rows, lambda row: row[0]):
        own = [cells for _, cells in group]
        listed += [(heading,), *own[:MOST_ROWS_OF_A_TABLE]]
        if (left_out := len(own) - MOST_ROWS_OF_A_TABLE) > 0:
            listed.append(
                (
                    tr("And {left_out:,} more, in the project file", left_out=left_out),
                    *[""] * len(own[0][1:]),
                )
            )
    return listed


def _scenario_changes(results: Results) -> Iterator[Block]:
    project = results.project
    rows = _under_headings(
        (project.title_of(name), _change_row(project, change))
        for name in results.runs
        for change in project.applied[name].changes
    )
    if rows:
        yield Text(tr("What each scenario changes"), Style.SUBSECTION)
        yield Grid(
            (tr("Input"), tr("In the base tables"), tr("In the scenario")), rows, range(1, 3)
        )


def _change_row(project: Project, change: Change) -> tuple[str, ...]:
    spec, key, column = change.spec, change.key, change.column
    label, base = titled(tr(spec.title), _cell_label(change)), project.tables[spec]
    if column is None:
        return label, "", tr("remove row")
    field = spec.field(key, column)
    before = shown(base.row(*key).cells[column], field) if key in base.position else tr(NO_ROW)
    return (
        f"{label} ({tr(field.unit)})" if field.unit else label,
        before,
        shown(change.value, field),
    )


def _cell_label(change: Change) -> str:
    """The name of a changed cell. A bare number, such as a year, gets the name of its column."""
    spec, key = change.spec, change.key
    named = (
        f"{tr(field.label)} {shown(part)}" if isinstance(part, float) else shown(part, field)
        for field, part in zip(spec.keys, key, strict=True)
        if part is not None
    )
    label = spec.cell_label(key, change.column)
    return label if spec.parameters else ", ".join(named) + label.removeprefix(spec.row_label(key))


def sources(results: Results) -> Iterator[Block]:
    """The report's section that lists each source, with its basis and the tables that use it."""
    project = results.project
    uses: dict[str, list[tuple[Basis, str]]] = {}
    for table in project.all_tables:
        for row in table:
            is_replaced = len(row.replaced) == len(table.spec.columns)
            source = "" if is_replaced else row.text(SOURCE.name)
            uses.setdefault(source or tr("No source given"), []).append(
                (table.shown_basis(row), table.spec.title)
            )
    if (survey := project.tables.survey) is not None:
        uses.setdefault(survey.source, []).append((Basis.ENTERED, tr_later("Survey records")))
    rows = [
        (
            source,
            *(tr("; ").join(map(tr, dict.fromkeys(column))) for column in zip(*each, strict=True)),
        )
        for source, each in sorted(uses.items(), key=lambda pair: pair[0].casefold())
    ]
    yield Text(tr("Sources"), Style.SECTION)
    yield Text(
        tr("As the project's rows name them. Each row's note says more."),
        Style.REMARK,
        leads_on=True,
    )
    yield Grid((tr("Source"), tr("Basis"), tr("Tables")), rows)


def repeating(results: Results, request: Request, file_name: str) -> Iterator[Block]:
    """The report's section on how to repeat it, with the command that does."""
    record = results.record
    sizes = {"seed": record.seed, "sets": record.sets}
    sizes |= {n: v for n in ("population", "years") if (v := getattr(record, n)) is not None}
    options = [part for name, value in sizes.items() for part in (f"--{name}", str(value))]
    if len(results.runs) < len(results.project.scenario_names):
        options += [part for name in results.runs for part in ("--scenario", name)]
    if language_code() != ENGLISH:
        options += ["--language", language_code()]
    source = request.source or ["PROJECT.stagesim"]
    arguments = ["report", *source, "--out", file_name, *options, *_asking(results, request)]
    yield Text(tr("How to repeat it"), Style.SECTION)
    rows = [
        (tr("StageSim version"), record.version),
        (tr("Model"), record.model),
        *((tr(_SIZE_LABELS[name]), str(value)) for name, value in sizes.items()),
        (tr("Digest of the inputs"), results.project.digest),
        (tr("Command"), shlex.join(["stagesim", *arguments])),
    ]
    yield Grid((), rows)
    yield Text(
        tr(
            "Equal inputs have equal digests, and stagesim check prints a project's. With the "
            "same version, inputs and command, the results are the same."
        ),
        Style.REMARK,
    )


def _asking(results: Results, request: Request) -> Iterator[str]:
    """The options that ask the same question, and for the same sections."""
    question, offered = request.question, offered_sections(results)
    if question.eliminate_by is not None:
        yield from ("--eliminate-by", str(question.eliminate_by))
    elif question.budget is not None:
        yield from ("--budget", as_text(float(question.budget)))
        yield from ["--deaths"] * question.counts_deaths
    elif can_decide(results):
        yield "--best-value"  # The project file may hold a budget.
    if question.planning_years != PLANNING_YEARS:
        yield from ("--planning-years", str(question.planning_years))
    if (chosen := [each for each in offered if each in request.sections]) != offered:
        yield from (part for each in chosen for part in ("--section", each.value))
