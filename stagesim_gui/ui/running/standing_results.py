"""Which scenarios' results a new run would only repeat."""

from stagesim_gui.analysis.options import RunOptions, default_sets
from stagesim_gui.project.digests import inputs_of
from stagesim_gui.project.project import Project
from stagesim_gui.results.results import Results


def scenarios_that_hold(results: Results | None, project: Project, asked: RunOptions) -> list[str]:
    """The scenarios of these results whose inputs, prices apart, size and seed are as asked."""
    if results is None or not _is_same_size(results, project, asked):
        return []
    old = results.project
    if (old.fitted_sets, old.tables.survey) != (project.fitted_sets, project.tables.survey):
        return []
    return [n for n in results.runs if n in project.applied and _is_unchanged(old, project, n)]


def _is_same_size(results: Results, project: Project, asked: RunOptions) -> bool:
    record, size = results.record, project.model.sizing.size_of(project.tables)
    return (record.seed, record.sets, record.population, record.years) == (
        asked.seed,
        asked.sets or default_sets(project),
        asked.population or size.population,
        asked.years or size.years,
    )


def _is_unchanged(old: Project, new: Project, scenario: str) -> bool:
    economics, before = new.model.economics, old.applied[scenario].tables
    return all(
        table == before[table.spec] or inputs_of(table) == inputs_of(before[table.spec])
        for table in new.applied[scenario].tables
        if economics is None or table.spec not in economics.price_tables
    )
