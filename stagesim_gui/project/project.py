"""A project: one model's tables for one setting, and its scenarios."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

from stagesim_gui.language import language_code, quoted, titled, tr, tr_example
from stagesim_gui.models.calibration import FitToRanges
from stagesim_gui.models.fit_check import FitCheck, FitState
from stagesim_gui.models.protocol import Model
from stagesim_gui.project import scenario_words
from stagesim_gui.project.bookmark import Bookmark
from stagesim_gui.project.calibration_digests import changed_since_calibration
from stagesim_gui.project.changes import Applied, apply_changes, records_after_edit
from stagesim_gui.project.digests import digest_of, inputs_of
from stagesim_gui.project.fitted_sets import FittedSets
from stagesim_gui.project.scenarios import MOST_SCENARIOS, NO_SCENARIOS, SCENARIO, Scenarios
from stagesim_gui.project.status import FITTED, UNCALIBRATED
from stagesim_gui.tables.address import address_of, find_cell
from stagesim_gui.tables.fields import CellError, Value, as_text
from stagesim_gui.tables.problems import InputError, Problem
from stagesim_gui.tables.schema import TableSpec
from stagesim_gui.tables.survey import Survey
from stagesim_gui.tables.table import Table, Tables
from stagesim_gui.tables.validation import check_tables


@dataclass(frozen=True, repr=False)
class Project:
    """One model's tables for one setting, with its scenarios and any fitted sets.

    A project never changes: each edit gives a copy. Scripts may rely on `title`, `digest`,
    `import_notes`, `value`, `with_values` and `without_fitted_sets`.
    """

    model: Model
    tables: Tables
    """The base tables, which are also the scenario `model.base_scenario`."""
    title: str
    """The name of its setting, such as "Uganda"."""
    status: str = ""
    """How far its numbers can be trusted, such as "Not yet calibrated". Shown with all results."""
    description: str = ""
    scenarios: Scenarios = NO_SCENARIOS
    fitted_sets: FittedSets | None = None
    import_notes: tuple[str, ...] = field(default=(), compare=False)
    """Sentences on what was ignored, converted or doubted in the file that was last read."""
    as_opened: "Project | None" = field(default=None, compare=False)
    """The project before its tables were first changed, which shows what targets were lost."""
    bookmark: Bookmark = field(default=Bookmark(), compare=False)

    def __repr__(self) -> str:
        return f"<{self.model.name} project {self.title!r}>"

    @property
    def all_tables(self) -> tuple[Table, ...]:
        """The base tables, and then the two that hold the scenarios."""
        return (*self.tables, self.scenarios.listing, self.scenarios.changes)

    def table_of(self, spec: TableSpec) -> Table:
        """The one of `all_tables` with this declaration."""
        return next(table for table in self.all_tables if table.spec is spec)

    @property
    def scenario_names(self) -> list[str]:
        """The names of all the scenarios, starting with that of the base tables."""
        return [self.model.base_scenario, *self.scenarios.names]

    @property
    def reference(self) -> str:
        """The scenario that the others are compared with."""
        return self.scenarios.reference or self.model.base_scenario

    @cached_property
    def changed_since_calibration(self) -> list[str]:
        """The titles of the tables that have changed since the sets were fitted."""
        if self.fitted_sets is None:
            return []
        return changed_since_calibration(self.model, self.tables, self.fitted_sets)

    def fit_check(self, scenario: str) -> FitCheck:
        """How a scenario's fitted values stand, in a model that keeps those in its tables.

        The first call solves the model once.
        """
        method = self.model.calibration_method
        if isinstance(method, FitToRanges) or self.problems:
            return FitCheck(FitState.NOT_FITTED)
        if (key := (scenario, language_code())) not in self._fit_checks:
            self._fit_checks[key] = method.check(self.applied[scenario].tables)
        return self._fit_checks[key]

    @cached_property
    def _fit_checks(self) -> dict[tuple[str, str], FitCheck]:
        return {}

    @property
    def fit_is_out_of_date(self) -> bool:
        """Whether something that the fit depends on has changed since it was made."""
        if self.fitted_sets is not None or self.problems:
            return bool(self.changed_since_calibration)
        state = self.fit_check(self.model.base_scenario).state
        is_overwritten = state is FitState.NOT_FITTED and self.status == FITTED
        return is_overwritten or state is FitState.OUT_OF_DATE

    @property
    def standing(self) -> str:
        """The status in the user's language, which says so if edits have overtaken it."""
        status = tr_example(self.status)
        return (
            tr("{status}, and changed since", status=status)
            if status and self.fit_is_out_of_date
            else status
        )

    def title_of(self, scenario: str) -> str:
        """A scenario's title in the user's language, to show wherever its name would be."""
        if (code := language_code()) not in self._titles:
            in_order = {name: self.applied[name] for name in self.scenario_names}
            self._titles[code] = scenario_words.titles_of(self.model.wording, self.tables, in_order)
        return self._titles[code].get(scenario, scenario)

    @cached_property
    def _titles(self) -> dict[str, dict[str, str]]:
        return {}

    def quoted_title(self, scenario: str) -> str:
        """A scenario's title in quotation marks, for use inside a sentence."""
        return quoted(self.title_of(scenario))

    def description_of(self, scenario: str) -> str:
        """A scenario's description in the user's language: the written one, or else its tables'."""
        wording, applied = self.model.wording, self.applied[scenario]
        if scenario == self.model.base_scenario:
            return f"{tr('The base tables.')} {wording.description(self.tables)}".strip()
        if self.scenarios.description(scenario):
            row = self.scenarios.listing.row(scenario)
            return scenario_words.written_description(wording, applied, row)
        return scenario_words.generated_description(wording, applied)

    def has_overtaken_description(self, scenario: str) -> bool:
        """Whether a scenario's tables have changed since someone wrote its description."""
        return scenario in self.scenarios.names and scenario_words.is_overtaken(
            self.model.wording, self.applied[scenario], self.scenarios.listing.row(scenario)
        )

    def with_descriptions_stamped(self) -> Self:
        """A copy in which each newly written description is tied to the tables as they now are."""
        if len(self.scenarios.names) > MOST_SCENARIOS:
            return self
        stamped = self.scenarios.with_stamps(
            lambda row: scenario_words.stamp_for(
                self.model.wording, self.applied[row.text(SCENARIO)], row
            )
        )
        return self if stamped == self.scenarios else replace(self, scenarios=stamped)

    @cached_property
    def applied(self) -> dict[str, Applied]:
        """Each scenario's tables, with the changes that made them, by the scenario's name."""
        changes_of = self.scenarios.changes_of
        others = {n: apply_changes(self.tables, changes_of(n)) for n in self.scenarios.names}
        return {**others, self.model.base_scenario: Applied(self.tables)}

    @cached_property
    def problems(self) -> list[Problem]:
        """All that is wrong with the base tables and the scenarios. It can run only with none."""
        of_base = check_tables(self.tables, self.model.rules + self.model.base_rules)
        of_names = self.scenarios.problems(self.model.base_scenario)
        if len(self.scenarios.names) > MOST_SCENARIOS:
            return [*of_base, *of_names]
        return [*of_base, *of_names, *self._scenario_problems(set(of_base))]

    @property
    def titled_problems(self) -> list[Problem]:
        """The problems as the window shows them, with scenarios' titles in place of their names."""
        return [replace(each, scenario=self.title_of(each.scenario)) for each in self.problems]

    def _scenario_problems(self, of_base: set[Problem]) -> Iterator[Problem]:
        for name in dict.fromkeys(self.scenarios.names):
            applied = self.applied[name]
            yield from applied.problems
            for problem in check_tables(applied.tables, self.model.rules, self.tables):
                if problem not in of_base:
                    yield replace(problem, scenario=name)

    @cached_property
    def digest(self) -> str:
        """A hex code for all that can change a result. Equal inputs give an equal digest."""
        return self._digest_without(())

    @cached_property
    def simulation_digest(self) -> str:
        """The digest without the tables that only put a value on what was simulated."""
        economics = self.model.economics
        return self._digest_without(economics.price_tables if economics else ())

    def _digest_without(self, specs: tuple[TableSpec, ...]) -> str:
        tables = (table for table in self.tables if table.spec not in specs)
        inputs: dict[str, object] = {table.spec.name: inputs_of(table) for table in tables}
        if self.scenarios.names:
            changes = {
                name: sorted(
                    (c.address, as_text(c.value)) for c in applied.changes if c.spec not in specs
                )
                for name, applied in self.applied.items()
            }
            inputs["scenarios"] = [self.reference, changes]
        if self.tables.survey is not None:
            inputs["survey"] = self.tables.survey.digest
        if self.fitted_sets is not None:
            # The key is part of every released digest.
            inputs["posterior"] = [self.fitted_sets.parameters, self.fitted_sets.base_values]
        return digest_of([self.model.name, inputs])

    def value(self, name: str) -> Value:
        """The value of one cell of the base tables. Raises InputError if there is no such cell.

        Args:
            name: A parameter's name, such as "discount_rate", or `table[row].column`, such as
                "death_rates[20-24].female". The column is left out if the table has only one.

        It is a number, text, a band of ages, or None for an empty cell. Fitted sets are not read.
        """
        table, index, column = find_cell(self.tables, name)
        return table.rows[index].cells[column]

    def with_values(self, values: Mapping[str, object]) -> Self:
        """A copy with these base cells edited. Raises InputError with all resulting problems.

        Args:
            values: The new value of each cell, by its name as for `value`. Rates and shares are
                fractions, or text such as "85%". None empties a cell that may be empty.

        A value that is given here takes the place of the fitted sets' values for that cell.
        """
        project = self
        problems: list[Problem] = []
        for name, raw in values.items():
            try:
                table, index, column = find_cell(project.tables, name)
                project = project.with_table(table.with_cell(index, column, raw))
                project = project._insisting_on(
                    address_of(table.spec, table.rows[index].key, column)
                )
            except InputError as error:
                problems += error.problems
            except CellError as error:
                problems.append(Problem(titled(name, error)))
        if problems or project.problems:
            raise InputError(problems + project.problems)
        return project

    def _insisting_on(self, name: str) -> Self:
        """A value that is asked for takes effect, even if it equals the base value."""
        fitted_sets = self.fitted_sets
        if fitted_sets is None or name not in fitted_sets.base_values:
            return self
        is_the_same = fitted_sets.base_values[name] == self.value(name)
        return replace(self, fitted_sets=fitted_sets.overriding(name)) if is_the_same else self

    def without_fitted_sets(self) -> Self:
        """A copy with no fitted sets, which runs on the values in its tables."""
        return replace(self, fitted_sets=None, status=UNCALIBRATED) if self.fitted_sets else self

    def without_scenarios(self) -> Self:
        """A copy with only the base tables."""
        return replace(self, scenarios=NO_SCENARIOS)

    @property
    def unedited(self) -> "Project":
        """The project as it was opened or, if that was another setting's, as it is now."""
        return self.as_opened if self.as_opened and self.as_opened.title == self.title else self

    def with_table(self, table: Table) -> Self:
        """A copy with this base table. It is not checked."""
        return replace(self, tables=self.tables.with_table(table), as_opened=self.unedited)

    def with_survey(self, survey: Survey | None) -> Self:
        """A copy with these survey records, or with none."""
        return replace(self, tables=replace(self.tables, survey=survey))

    def with_scenario_table(self, name: str, table: Table) -> Self:
        """A copy in which the scenario `name` has this table. Raises CellError if it cannot."""
        if name == self.model.base_scenario or not table.spec.varies_by_scenario:
            return self.with_table(table)
        records = records_after_edit(name, self.tables[table.spec], self.applied[name], table)
        return replace(self, scenarios=self.scenarios.with_changes(name, records))

    def without_changes(self, name: str, spec: TableSpec) -> Self:
        """A copy in which the scenario `name` makes no change to one table."""
        kept = [change.record for change in self.applied[name].changes if change.spec is not spec]
        return replace(self, scenarios=self.scenarios.with_changes(name, kept))
