"""The CHEERS 2022 checklist for economic evaluations, filled in as far as a program can."""

from collections.abc import Collection, Iterator

from stagesim_gui.analysis.decision import words
from stagesim_gui.analysis.decision.choice import Decision
from stagesim_gui.analysis.decision.verdict import Verdict
from stagesim_gui.analysis.headlines import fit_in_words, uncertainty_in_words
from stagesim_gui.language import quoted, tr, tr_later
from stagesim_gui.report.blocks import Block, Grid, Style, Text
from stagesim_gui.report.brief.plain_words import percentage, price_year
from stagesim_gui.report.sections import Section
from stagesim_gui.results.labels import group_text, title_and_standing

TOPICS = (
    tr_later("Title"),
    tr_later("Abstract"),
    tr_later("Background and objectives"),
    tr_later("Health economic analysis plan"),
    tr_later("Study population"),
    tr_later("Setting and location"),
    tr_later("Comparators"),
    tr_later("Perspective"),
    tr_later("Time horizon"),
    tr_later("Discount rate"),
    tr_later("Selection of outcomes"),
    tr_later("Measurement of outcomes"),
    tr_later("Valuation of outcomes"),
    tr_later("Measurement and valuation of resources and costs"),
    tr_later("Currency, price date, and conversion"),
    tr_later("Rationale and description of model"),
    tr_later("Analytics and assumptions"),
    tr_later("Characterising heterogeneity"),
    tr_later("Characterising distributional effects"),
    tr_later("Characterising uncertainty"),
    tr_later("Approach to engagement with patients and others affected by the study"),
    tr_later("Study parameters"),
    tr_later("Summary of main results"),
    tr_later("Effect of uncertainty"),
    tr_later("Effect of engagement with patients and others affected by the study"),
    tr_later("Study findings, limitations, generalisability, and current knowledge"),
    tr_later("Source of funding"),
    tr_later("Conflicts of interest"),
)
"""The 28 items, in the order of their numbers."""
_FOUND_IN = {
    2: (Section.BRIEF,),
    3: (Section.QUESTION,),
    7: (Section.QUESTION,),
    14: (Section.SOURCES,),
    17: (Section.FIT, Section.LIMITS),
    22: (Section.INPUTS, Section.SOURCES),
    23: (Section.RESULTS, Section.VALUE),
    24: (Section.VALUE, Section.BRIEF),
    26: (Section.LIMITS,),
}
_NEEDS_REASONS = (3, 7, 8, 9, 10, 16, 26)
"""The items that also ask for the authors' reasons, or for context that only they know."""


def checklist(decision: Decision, sections: Collection[Section]) -> Iterator[Block]:
    """The report's section with every item, and what the run or its `sections` say to it."""
    yield Text(Section.CHEERS.heading, Style.SECTION)
    yield Text(
        tr(
            "The items of the Consolidated Health Economic Evaluation Reporting Standards "
            "(Husereau and others, 2022). What only the authors can know is left to them."
        ),
        Style.REMARK,
        leads_on=True,
    )
    answers, rows = _of_the_study(decision) | _of_the_method(decision), []
    for number, topic in enumerate(TOPICS, 1):
        parts = (
            answers.get(number, ""),
            *(_pointer(each, sections) for each in _FOUND_IN.get(number, ())),
            tr("The authors should add their reasons and context.") * (number in _NEEDS_REASONS),
        )
        answer = " ".join(filter(None, parts)) or tr("For the authors to complete.")
        rows.append((str(number), tr(topic), answer))
    yield Grid(("", tr("Item"), tr("In this analysis")), rows)


def _pointer(section: Section, sections: Collection[Section]) -> str:
    if section in sections:
        return tr("See {section}.", section=quoted(section.heading))
    return tr("The section {section} was left out.", section=quoted(section.heading))


def _of_the_study(decision: Decision) -> dict[int, str]:
    """What was compared, for whom and over what time, by the item's number."""
    project, terms = decision.results.project, decision.comparison.terms
    economics, place = decision.comparison.economics, project.title
    return {
        1: tr(
            "A cost-effectiveness analysis of {count} scenarios for {place}: {model}.",
            count=len(decision.options),
            place=place,
            model=tr(project.model.title),
        ),
        5: tr(
            "The population of {place}, by age and sex, as in the project's Demography tables.",
            place=place,
        ),
        6: title_and_standing(project),
        7: tr("The reference is {name}.", name=words.title(decision, decision.reference)),
        8: tr(economics.caveat),
        9: tr(
            "Costs and health are counted over {years}, and the budget over {period}.",
            years=words.years_text(decision.years),
            period=words.years_text(decision.period),
        ),
        10: tr(
            "{costs} a year for costs, and {effects} for health.",
            costs=percentage(terms.discount_rate),
            effects=percentage(terms.effects_discount_rate),
        ),
        11: tr(
            "Value for money is judged on {gains}. Deaths and cases are also reported.",
            gains=tr(economics.effect.gains),
        ),
        23: Verdict(decision).sentence,
    }


def _of_the_method(decision: Decision) -> dict[int, str]:
    """How it was worked out, by the item's number."""
    results, economics = decision.results, decision.comparison.economics
    model, headings = results.project.model, decision.comparison.valuations[0].headings
    dollars = price_year(results.reference.tables) or tr("US dollars. No year is stated.")
    return {
        12: tr("They are projected by the model, and are not measured in a trial."),
        13: tr("Years of life lost, plus years with disability at the weights of the Costs tab.")
        if economics.effect.is_burden
        else tr("Each year of life counts alike, with no weight for its quality."),
        14: tr(
            "What the model counts is multiplied by the prices of the Costs tab, for: {headings}.",
            headings=", ".join(map(group_text, headings)),
        ),
        15: f"{dollars} {tr('The note on each price says how it was converted.')}",
        16: tr(
            "StageSim {version}, which is open source. Its manual describes the model. {caveat}",
            version=results.record.version,
            caveat=tr(model.caveat),
        ),
        17: fit_in_words(results),
        18: tr("Value for money is for the whole population, and not for subgroups."),
        19: tr("Not analysed. A gain counts the same, whoever receives it."),
        20: uncertainty_in_words(results),
        22: tr("The project's workbook of inputs has every value, with its source and any range."),
    }
