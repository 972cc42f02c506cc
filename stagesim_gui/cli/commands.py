"""The commands that need no window: their arguments, and what they do."""

import argparse
from collections.abc import Callable
from pathlib import Path

from stagesim_gui import api
from stagesim_gui.analysis.headlines import fit_in_words, headlines
from stagesim_gui.analysis.options import DEFAULT_SEED
from stagesim_gui.project import files
from stagesim_gui.project.examples import list_examples
from stagesim_gui.project.notes import band_words, notes_of
from stagesim_gui.project.results import Results
from stagesim_gui.tables.problems import InputError
from stagesim_gui.version import __version__

_SOURCE = "an example's name, a project file (.stagesim) or a workbook (.xlsx)"


def _examples(_: argparse.Namespace) -> None:
    for example in list_examples():
        print(f"{example.name:<22}{example.title} ({example.status.lower()})")


def _check(arguments: argparse.Namespace) -> None:
    digest = api.check(api.load(arguments.source, survey=arguments.survey))
    print(f"{arguments.source}: no problems. The digest of its inputs is")
    print(digest)


def _export(arguments: argparse.Namespace) -> None:
    source = arguments.source
    if arguments.survey is not None:
        for each in (source, arguments.survey):
            files.refuse_to_replace(each, Path(arguments.out))
        source = api.load(source, survey=arguments.survey)
    api.export(source, arguments.out)
    print(f"Wrote {arguments.out}")


def _run(arguments: argparse.Namespace) -> None:
    project = api.load(arguments.source, survey=arguments.survey)
    for each in filter(None, (arguments.source, arguments.survey)):
        for name in files.RESULT_FILES:
            files.refuse_to_replace(each, Path(arguments.out) / name)
    options = {name: getattr(arguments, name) for name in _RUN_NUMBERS}
    try:
        project = project.with_values(dict(arguments.set))
        results = api.run(
            project, out=arguments.out, scenarios=arguments.scenario, progress=True, **options
        )
    except InputError as error:
        raise InputError(error.problems, error.source or arguments.source) from None
    _print_summary(results)
    print(f"Wrote the results to {arguments.out}")


def _print_summary(results: Results) -> None:
    project = results.project
    print(f"{project.title} ({project.status.lower()})" if project.status else project.title)
    for name, run in results.runs.items():
        print(f"{name} (the reference)" if run is results.reference else name)
        for line in headlines(results, run):
            band = f" ({band_words(results)}: {line.band})" if line.band else ""
            print(f"  {line.label}: {line.value} {line.unit}".rstrip() + band)
    notes = [f"Warning: {n.text}" if n.is_warning else n.text for n in notes_of(results)]
    print("\n".join(filter(None, [fit_in_words(results), *notes, project.model.caveat])))


def _assignment(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"expected NAME=VALUE, but found '{text}'")
    return name.strip(), value


COMMANDS: dict[str, tuple[Callable[[argparse.Namespace], None], str]] = {
    "examples": (_examples, "list the bundled examples"),
    "check": (_check, "validate the inputs, and print their digest"),
    "export": (_export, "write the inputs as a workbook or a project file"),
    "run": (_run, "run the model, and write its results"),
}

_RUN_NUMBERS = {
    "seed": f"of the random numbers (default: {DEFAULT_SEED})",
    "population": "people simulated in each set (default: the project's)",
    "years": "years reported, after burn-in (default: the project's)",
    "sets": "runs with different random numbers (default: the model's)",
    "workers": "sets run at once; it does not change the results (default: one a processor)",
}


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="stagesim",
        usage="stagesim [SOURCE]\n       stagesim COMMAND ...",
        description=f"With no command, open the window. SOURCE is {_SOURCE}.",
        epilog="Exit status: 0 done, 2 bad input, 1 anything else.",
    )
    parser.add_argument("--version", action="version", version=f"StageSim {__version__}")
    commands = parser.add_subparsers(
        dest="command", required=True, title="commands", prog="stagesim"
    )
    parsers = {
        name: commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        for name, (_, summary) in COMMANDS.items()
    }
    for name in ("check", "export", "run"):
        parsers[name].add_argument("source", metavar="SOURCE", help=_SOURCE)
        parsers[name].add_argument(
            "--survey", metavar="FILE", help="person-level records (CSV, Excel or Stata) to use"
        )
    parsers["export"].add_argument("out", metavar="OUT", help="ending in .xlsx or .stagesim")
    _add_run_arguments(parsers["run"])
    return parser


def _add_run_arguments(run: argparse.ArgumentParser) -> None:
    run.add_argument("--out", required=True, metavar="DIR", help="the folder for the results")
    run.add_argument(
        "--scenario",
        action="append",
        default=[],
        metavar="NAME",
        help="run it and the reference; repeat for more (default: all)",
    )
    for name, help_text in _RUN_NUMBERS.items():
        run.add_argument(f"--{name}", type=int, metavar="N", help=help_text)
    run.set_defaults(seed=DEFAULT_SEED)
    run.add_argument(
        "--set",
        action="append",
        default=[],
        type=_assignment,
        metavar="NAME=VALUE",
        help="change a parameter for this run; rates and shares are fractions",
    )
