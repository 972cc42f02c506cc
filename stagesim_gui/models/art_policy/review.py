"""What a reader should be told about a scenario."""

from collections.abc import Iterator

from stagesim_gui.language import tr
from stagesim_gui.models.art_policy.population import build_population
from stagesim_gui.models.art_policy.structure import cell_names
from stagesim_gui.models.art_policy.survey import FEW_RECORDS, survey_cells
from stagesim_gui.models.art_policy.tables.treatment import COVERAGE_BY_STEP
from stagesim_gui.models.art_policy.transitions import build_transitions
from stagesim_gui.models.protocol import Note, ScenarioRun
from stagesim_gui.tables.survey import Survey
from stagesim_gui.tables.table import Tables


def _limits() -> tuple[Note, ...]:
    return (
        Note(
            tr(
                "Money figures are StageSim's own, and count only output and ART costs before "
                "age 50."
            ),
            is_prominent=True,
        ),
        Note(
            tr(
                "Children, care costs other than ART, consumption, capital and who pays are "
                "not counted. Each worker is credited with average GDP per worker, which is "
                "generous where unemployment is high. A recovery ratio below 1 says that "
                "output alone does not repay the cost: it puts no value on life."
            )
        ),
        Note(
            tr(
                "This is not a transmission model. The sexes do not mix, people who need ART "
                "infect nobody, and behaviour never changes."
            )
        ),
    )


def review(run: ScenarioRun, reference: ScenarioRun) -> list[Note]:
    """The notes on a scenario: its transition table, any survey, and the model's limits."""
    survey = run.tables.survey
    notes = [*_table_notes(run, reference), *(_survey_notes(survey) if survey else ()), *_limits()]
    if run.tables.text("recent_art_cost"):
        text = tr(
            "The decision and value for money price ART at a recent US$ {cost:,.10g} a year. The "
            "comparison with GDP keeps to 'Costs of ART'.",
            cost=run.tables.number("recent_art_cost"),
        )
        notes.append(Note(text, is_prominent=True))
    if _early_coverage(run.tables) != _early_coverage(reference.tables):
        text = tr(
            "Coverage differs from the reference's before the policy year. The costs and gains "
            "of those steps are not counted, but their later effects are."
        )
        notes.append(Note(text, is_warning=True))
    return notes


def _table_notes(run: ScenarioRun, reference: ScenarioRun) -> Iterator[Note]:
    transitions = build_transitions(run.tables, build_population(run.tables))
    origin = (
        tr("the paper's, as printed") if transitions.is_printed else tr("derived from the inputs")
    )
    yield Note(tr("The transition table is {origin}.", origin=origin), is_prominent=True)
    if transitions.is_printed != bool(reference.results.value("printed_table_used")):
        yield Note(
            tr(
                "Of this and the reference, one uses the printed table and one a derived "
                "table, so the printed table's rounding and errata show up as an effect. Set "
                "'Transition table' to derived in the base tables."
            ),
            is_warning=True,
        )
    if transitions.too_many_aids_deaths.any():
        yield Note(
            tr(
                "The inputs imply more deaths from AIDS than from all causes for {cells}. "
                "Other deaths are set to 0 there.",
                cells=cell_names(transitions.too_many_aids_deaths),
            ),
            is_warning=True,
        )


def _survey_notes(survey: Survey) -> Iterator[Note]:
    yield Note(survey.summary(), is_prominent=True)
    yield Note(
        tr(
            "The survey replaces the table of HIV prevalence and, if it has the columns, that "
            "of employment. The microsimulation follows its records, whatever number is asked "
            "for."
        )
    )
    is_small = survey_cells(survey).records < FEW_RECORDS
    if is_small.any():
        text = tr(
            "The survey has fewer than {few_records} records for {cells}.",
            few_records=FEW_RECORDS,
            cells=cell_names(is_small),
        )
        yield Note(text, is_warning=True)


def _early_coverage(tables: Tables) -> tuple[float, dict[float, float]]:
    """The coverage before the policy year: the usual value, and any given for single steps."""
    policy_year = tables.number("policy_year")
    own = {row.number("year"): row.number("coverage") for row in tables[COVERAGE_BY_STEP]}
    usual = tables.number("coverage_survey") if tables.number("base_year") < policy_year else 0
    return usual, {year: coverage for year, coverage in own.items() if year < policy_year}
