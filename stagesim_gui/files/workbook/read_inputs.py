"""A project from a workbook: all of it, or some tables on top of another project."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from pathlib import Path

from stagesim_gui.files import project_format
from stagesim_gui.files.newer_tables import starting_table
from stagesim_gui.files.workbook import policy_sheet
from stagesim_gui.files.workbook.policy_rows import POLICIES, spec_of
from stagesim_gui.files.workbook.sheets import Book, place_in_sheet
from stagesim_gui.files.workbook.survey_sheet import SURVEY_TITLE
from stagesim_gui.files.workbook.table_sheet import read_table
from stagesim_gui.files.workbook.write_inputs import CONTENTS
from stagesim_gui.files.workbook.write_results import RESULTS_HEADING
from stagesim_gui.language import tr, tr_later
from stagesim_gui.models.forms import ProgrammeKind
from stagesim_gui.models.protocol import Model
from stagesim_gui.project.fitted_sets import FITTED_SETS_TITLE, FittedSets, read_fitted_sets
from stagesim_gui.project.project import Project
from stagesim_gui.project.scenarios import CHANGES, LIST, SCENARIO, Scenarios
from stagesim_gui.system import disk, limits
from stagesim_gui.tables.fields import simplified
from stagesim_gui.tables.grid import Grid
from stagesim_gui.tables.problems import InputError
from stagesim_gui.tables.schema import TableSpec
from stagesim_gui.tables.survey import Survey, SurveySpec
from stagesim_gui.tables.survey_grid import read_survey
from stagesim_gui.tables.table import Table, Tables

FIRST_FORMAT_WITH_POLICIES = 4
_PARTIAL = tr_later("To use only some of the tables, import the workbook into a project.")


def import_workbook(path: Path) -> Project:
    """The project in a whole workbook. Raises InputError with every problem."""
    with disk.reading(path):
        return read_workbook(path, None).checked()


def read_workbook(path: Path, base: Project | None) -> project_format.Assembled:
    """A workbook's project and its problems. `base` gives what it lacks, if of the same model."""
    book = Book(path)
    contents = book.find(CONTENTS)
    if contents is not None:
        heading = _read_heading(contents, book.grids([contents])[contents])
    elif base is not None:
        heading = project_format.heading_like(base)
    else:
        raise InputError(
            tr(
                "Expected a workbook exported by StageSim, but the sheet '{title}' is missing.",
                title=CONTENTS,
            )
            + f" {tr(_PARTIAL)}"
        )
    sheets = _Sheets(book, base if base and base.model is heading.model else None, [contents])
    kinds = heading.model.programme_kinds
    sheets.load([*heading.model.tables, LIST, CHANGES, *([spec_of(kinds)] if kinds else [])])
    if kinds and (heading.format_version >= FIRST_FORMAT_WITH_POLICIES or book.find(POLICIES)):
        sheets.kinds = kinds
    found = project_format.assemble(
        heading,
        project_format.Readers(sheets.table, sheets.survey, sheets.fitted_sets, sheets.newer_table),
    )
    if sheets.base is not None:
        is_older = heading.format_version < project_format.FORMAT_VERSION
        found = sheets.keeping_the_rest(found, sheets.base) if is_older else found
    return sheets.explained(found)


@dataclass
class _Sheets:
    book: Book
    base: Project | None
    used: list[str | None]
    grids: dict[str, Grid] = field(default_factory=dict)
    kept: list[str] = field(default_factory=list)
    """The titles of the sheets that the workbook could have had, but lacks."""
    newer: list[str] = field(default_factory=list)
    """What the base project keeps because the workbook is older, in the user's language."""
    kinds: tuple[ProgrammeKind, ...] = ()
    """The model's kinds of programme, if the workbook is new enough to have a sheet of them."""
    listed: set[str] = field(default_factory=set)
    """The simplified names of the scenarios, once their list has been read."""

    def load(self, specs: list[TableSpec]) -> None:
        titles = (self.book.find(spec.title, spec.name) for spec in specs)
        self.grids = self.book.grids([title for title in titles if title is not None])

    def _title(self, *names: str) -> str | None:
        """None if the base project's is to be kept."""
        title = self.book.find(*names)
        if title is None and self.base is None:
            raise InputError(tr("Expected a sheet '{names}', but it is missing.", names=names[0]))
        self.kept.append(names[0]) if title is None else self.used.append(title)
        return title

    def table(self, spec: TableSpec) -> project_format.TableReading:
        if self.kinds and spec in (LIST, CHANGES):
            return self._scenarios() if spec is LIST else self._changes()
        return self._table(spec)

    @cached_property
    def _policies(self) -> policy_sheet.PolicyReading | None:
        """The sheet of policies, or None if the workbook lacks it."""
        if (title := self.book.find(POLICIES)) is None:
            return None
        grid, place = self.grids[title], partial(place_in_sheet, title)
        return policy_sheet.read_policies(self.kinds, grid, place)

    def _scenarios(self) -> project_format.TableReading:
        """The list of scenarios, with those that only a new row of policies names."""
        reader, listing = self._table(LIST)
        scenarios = Scenarios(listing, Table(CHANGES, ()))
        self.listed = set(map(simplified, scenarios.names))
        for name in self._policies.new_scenarios if self._policies else ():
            scenarios = scenarios if simplified(name) in self.listed else scenarios.added(name)
        return reader, scenarios.listing

    def _changes(self) -> project_format.TableReading:
        """The changes of both their sheets. The base project stands in for one that is missing."""
        reader, rest = self._table(CHANGES)
        self._title(POLICIES)
        ours = policy_sheet.PolicySheet(self.base) if self.base else None
        if self._policies is not None:
            rest = ours.rest if ours and reader is None else rest
            joined = policy_sheet.ChangesReader.joining(reader, self._policies)
            return joined, self._policies.among(rest)
        kept = (r for r in (ours.records if ours else ()) if r.key not in rest.position)
        return reader, Table(
            CHANGES, (*rest, *(r for r in kept if simplified(r.cells[SCENARIO]) in self.listed))
        )

    def _table(self, spec: TableSpec) -> project_format.TableReading:
        title = self._title(spec.title, spec.name)
        before = self.base.table_of(spec) if self.base else None
        if title is not None:
            return read_table(spec, self.grids[title], partial(place_in_sheet, title), before)
        assert before is not None
        return None, before

    def newer_table(self, model: Model, spec: TableSpec) -> Table:
        """A table that the workbook is too old to have, which must not undo any work on it."""
        if self.base is None:
            return starting_table(model, spec)
        self.newer.append(tr(spec.title))
        return self.base.table_of(spec)

    def keeping_the_rest(
        self, found: project_format.Assembled, base: Project
    ) -> project_format.Assembled:
        """With the scenarios, fitted sets and survey of `base` that an older workbook lacks."""
        project = found.project
        if names := _scenarios_lacking(project, base):
            self.newer.append(
                tr("the scenarios {names}", names=", ".join(map(base.quoted_title, names)))
            )
            project = replace(project, scenarios=_joined(project.scenarios, base.scenarios, names))
        if base.fitted_sets is not None and project.fitted_sets is None:
            self.newer.append(tr(FITTED_SETS_TITLE))
            project = replace(project, fitted_sets=base.fitted_sets, status=base.status)
        if base.tables.survey is not None and project.tables.survey is None:
            self.newer.append(tr(SURVEY_TITLE))
            project = project.with_survey(base.tables.survey)
        # A scenario that is kept may not suit the workbook's tables.
        return project_format.Assembled(project, found.problems or project.problems)

    def survey(self, spec: SurveySpec) -> Survey | None:
        if (title := self._title(SURVEY_TITLE)) is None:
            return self.base.tables.survey if self.base else None
        grid = self.book.grids([title], limits.MOST_SURVEY_ROWS)[title]
        return read_survey(spec, grid, partial(place_in_sheet, title), (f"the sheet '{title}'"))

    def fitted_sets(self, tables: Tables) -> FittedSets | None:
        if (title := self._title(FITTED_SETS_TITLE)) is None:
            return self.base.fitted_sets if self.base else None
        return read_fitted_sets(
            tables, self.book.grids([title])[title], partial(place_in_sheet, title)
        )

    def explained(self, found: project_format.Assembled) -> project_format.Assembled:
        project, notes = found.project, [*self._notes(), *found.project.import_notes]
        if self.base and not found.problems and (gone := _scenarios_lacking(project, self.base)):
            message = tr(
                "These scenarios are not in the workbook, and are removed: {names}.",
                names=", ".join(map(self.base.quoted_title, gone)),
            )
            notes.append(message)
        if (self.kept or self.newer) and self.base is not None:
            if self.kept and len(self.used) == 1:
                raise InputError(
                    tr(
                        "Expected a table's sheet, such as '{title}', but found none.",
                        title=self.kept[0],
                    )
                )
            if project.title != self.base.title:
                notes.insert(
                    0,
                    tr(
                        "It is of {theirs}, but its tables go into {ours}.",
                        theirs=project.title,
                        ours=self.base.title,
                    ),
                )
                base = self.base
                project = replace(
                    project, title=base.title, status=base.status, description=base.description
                )
        return replace(found, project=replace(project, import_notes=tuple(notes)))

    def _notes(self) -> Iterator[str]:
        if self.kept:
            read = ", ".join(filter(None, self.used[1:]))
            yield tr(
                "Only these tables are in the workbook, and the others stay as they are: {read}.",
                read=read,
            )
        if self.newer:
            yield tr(
                "The workbook is from an earlier StageSim. It lacks these, which stay as they "
                "are: {names}.",
                names=tr("; ").join(self.newer),
            )
        if others := [f"'{title}'" for title in self.book.titles if title not in self.used]:
            yield tr("These sheets are ignored: {names}.", names=", ".join(others))
        if self.book.has_comments:
            yield tr("Comments on cells are ignored.")


def _scenarios_lacking(project: Project, base: Project) -> list[str]:
    present = set(map(simplified, project.scenarios.names))
    return [name for name in base.scenarios.names if simplified(name) not in present]


def _joined(ours: Scenarios, others: Scenarios, names: list[str]) -> Scenarios:
    """`ours`, followed by those of the `others` that have these names."""
    rows = (*ours.listing, *(others.listing.row(name) for name in names))
    changes = (*ours.changes, *(row for name in names for row in others.changes_of(name)))
    joined = Scenarios(Table(LIST, rows), Table(CHANGES, changes))
    return joined.with_reference(ours.reference) if ours.reference else joined


def _read_heading(title: str, grid: Grid) -> project_format.Heading:
    """Each value is the other cell in the row of its label, wherever the two have been moved."""
    name_of = {simplified(field.label): field.name for field in project_format.HEADING}
    raw: dict[str, object] = {}
    places: dict[str, str] = {}
    for line, cells in enumerate(grid):
        filled = [index for index, cell in enumerate(cells) if simplified(cell)]
        if filled and str(cells[filled[0]]).startswith(RESULTS_HEADING):
            raise InputError(
                tr("Expected a workbook of inputs, but this one holds a run's results.")
            )
        label = next((index for index in filled if simplified(cells[index]) in name_of), None)
        if label is not None and (name := name_of[simplified(cells[label])]) not in places:
            column = next((index for index in filled if index != label), label + 1)
            raw[name] = cells[column] if column in filled else None
            places[name] = place_in_sheet(title, line, column)
    if missing := [f"'{field.label}'" for field in project_format.HEADING if field.name not in raw]:
        raise InputError(
            tr(
                "Sheet '{title}': expected a row labelled {names}, but found none.",
                title=title,
                names=", ".join(missing),
            )
        )
    return project_format.read_heading(raw, lambda field: f"{places[field.name]} ({field.label})")
