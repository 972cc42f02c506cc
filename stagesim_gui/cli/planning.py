"""The command that finds the best buy."""

from argparse import Namespace
from warnings import catch_warnings

from stagesim_gui import api
from stagesim_gui.analysis.planning import words
from stagesim_gui.analysis.planning.files import PLAN_FILES
from stagesim_gui.analysis.planning.result import BestBuy
from stagesim_gui.cli.commands import load_for_output
from stagesim_gui.results.labels import title_and_standing
from stagesim_gui.results.notes import calibration_warnings
from stagesim_gui.system import disk

_PASSED_ON = (
    *("budget", "out", "eliminate_by", "planning_years", "reference"),
    *("seed", "population", "years", "sets", "workers", "scheduler"),
)


def plan(arguments: Namespace) -> bool:
    """Does `stagesim plan`: searches, writes the files and prints the answer."""
    project = load_for_output(arguments, PLAN_FILES)
    consider: dict[str, list[str]] = {}
    for choice, options in arguments.consider:
        consider.setdefault(choice, []).extend(options.split(","))
    # The summary gives every warning, without Python's file and line.
    with disk.naming(arguments.source), catch_warnings(action="ignore", category=UserWarning):
        best = api.plan(
            project,
            counts_deaths=arguments.deaths,
            consider=consider,
            progress=True,
            **{name: getattr(arguments, name) for name in _PASSED_ON},
        )
    print(title_and_standing(project), words.sentence(best), *words.notes(best), sep="\n")
    _print_steps(best)
    warnings = (f"Warning: {text}" for text in calibration_warnings(project))
    print(*warnings, project.model.caveat, f"Wrote the plan to {arguments.out}", sep="\n")
    return True


def _print_steps(best: BestBuy) -> None:
    """What each step of the budget buys. Titles are long, so they come last."""
    headings, *rows = words.steps_table(best)
    lines = [*zip(*([*text.split("\n"), ""][:2] for text in headings), strict=True), *rows]
    print()
    for title, *figures in lines:
        print(*(f"{text:>15}" for text in figures), "", title)
    print()
