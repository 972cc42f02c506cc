"""What is worth finding out, in words and as a table of text."""

from stagesim_gui.analysis.economics.valuation import Terms
from stagesim_gui.analysis.economics.words import TextTable
from stagesim_gui.analysis.headlines import rounded
from stagesim_gui.language import localised, titled, tr
from stagesim_gui.results.labels import group_text
from stagesim_gui.results.results import ALL, FITTED_INPUTS, Results


def inputs_text(inputs: str) -> str:
    """The name of a group of inputs, for the user."""
    named = {ALL: tr("All together"), FITTED_INPUTS: tr("Fitted inputs, at most")}
    return named.get(inputs) or titled(tr("Prices"), group_text(inputs))


def _at_the_threshold(results: Results) -> dict[str, float]:
    """The value of each group, the largest first. Empty if there is no threshold."""
    table = results.value_of_information
    rows = table[table["threshold"] == Terms.of(results.reference.tables).threshold]
    rows = rows.sort_values("value", ascending=False, kind="stable")
    return dict(zip(rows["inputs"], rows["value"], strict=True))


def information_table(results: Results) -> TextTable:
    """The value of knowing each group of inputs. It has no rows if that is worth nothing."""
    values = _at_the_threshold(results)
    return [tr("Knowing exactly"), tr("Is worth, US$"), tr("Share of all")], [
        [inputs_text(name), rounded(value), localised(f"{value / values[ALL]:.0%}")]
        for name, value in values.items()
        if values.get(ALL)
    ]


def information_help(results: Results) -> str:
    """A paragraph on the value of information. Empty if the results have none at a threshold."""
    values = _at_the_threshold(results)
    if not values:
        return ""
    if len(values) == 1:
        return tr(
            "This run has no fitted sets and draws no prices, so it cannot value information."
        )
    if not values.get(ALL):
        return tr(
            "At this threshold, none of the doubt that is counted changes the best value, so the "
            "expected value of perfect information is 0."
        )
    text = tr(
        "The expected value of perfect information is the most that it is worth spending to "
        "remove a doubt before choosing, for the whole country and run. The parts need not add up."
    )
    noise = tr("That of the fitted inputs includes simulation noise, which a larger run lessens.")
    return f"{text} {noise}" if values.get(FITTED_INPUTS) else text
