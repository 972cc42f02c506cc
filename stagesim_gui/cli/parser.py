"""The commands' arguments."""

import argparse
from collections.abc import Callable

from stagesim_gui.analysis.decision.choice import PLANNING_YEARS
from stagesim_gui.analysis.options import DEFAULT_SEED
from stagesim_gui.cli import analyses, commands, planning, report, self_test
from stagesim_gui.language import ENGLISH, LANGUAGES
from stagesim_gui.tables.units import Unit
from stagesim_gui.version import __version__

_SOURCE = "an example's or a country's name, a project file (.stagesim) or a workbook"

COMMANDS: dict[str, tuple[Callable[[argparse.Namespace], bool], str]] = {
    "examples": (commands.examples, "list the bundled examples"),
    "countries": (commands.countries, "list the countries that can be opened"),
    "check": (commands.check, "validate the inputs, and print their digest"),
    "export": (commands.export, "write the inputs as a workbook or a project file"),
    "import": (commands.import_table, "take rows from someone else's table, such as a download"),
    "run": (commands.run, "run the model, and write its results"),
    "plan": (planning.plan, "find the package that buys most health within a budget"),
    "calibrate": (analyses.calibrate, "fit the model to its targets; repeat it to resume"),
    "sensitivity": (analyses.sensitivity, "vary inputs one at a time, and at random"),
    "report": (report.report, "write a report or a two-page brief, as PDF or HTML"),
    "self-test": (self_test.self_test, "check that this copy works, and gives the usual numbers"),
}


def build_parser() -> argparse.ArgumentParser:
    """The parser of every command and its options."""
    parser = argparse.ArgumentParser(
        prog="stagesim",
        usage="stagesim [SOURCE]\n       stagesim COMMAND ...",
        description=f"With no command, open the window. SOURCE is {_SOURCE}.",
        epilog="Exit status: 0 done, 2 bad input, 1 anything else.",
    )
    parser.add_argument("--version", action="version", version=f"StageSim {__version__}")
    choices = parser.add_subparsers(
        dest="command", required=True, title="commands", prog="stagesim"
    )
    parsers = {
        name: choices.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        for name, (_, summary) in COMMANDS.items()
    }
    for name in COMMANDS.keys() - {"examples", "countries", "self-test"}:
        parsers[name].add_argument("source", metavar="SOURCE", help=_SOURCE)
        parsers[name].add_argument(
            "--survey", metavar="FILE", help="person-level records (CSV, Excel or Stata) to use"
        )
        parsers[name].add_argument(
            "--survey-value",
            action="append",
            default=[],
            metavar="COLUMN:VALUE=MEANING",
            help="what a label or code of the survey means, such as hiv:2=negative",
        )
        parsers[name].add_argument(
            "--update", metavar="FILE", help="a workbook or CSV file with tables to use instead"
        )
    parsers["export"].add_argument("out", metavar="OUT", help="ending in .xlsx or .stagesim")
    for name, add in (("run", _run), ("calibrate", _calibrate), ("sensitivity", _sensitivity)):
        _shared(parsers[name])
        add(parsers[name])
    _plan(parsers["plan"])
    _import(parsers["import"])
    _report(parsers["report"])
    _self_test(parsers["self-test"])
    return parser


def _numbers(parser: argparse.ArgumentParser, **helps: str) -> None:
    for name, text in helps.items():
        parser.add_argument(f"--{name}", type=int, metavar="N", help=text)


def _repeated(
    parser: argparse.ArgumentParser, flag: str, name: str, metavar: str, text: str
) -> None:
    parser.add_argument(
        flag,
        dest=name,
        action="append",
        default=[],
        metavar=metavar,
        help=f"{text}; repeat for more",
    )


def _assignment(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"expected NAME=VALUE, but found '{text}'")
    return name.strip(), value


def _shared(
    parser: argparse.ArgumentParser, out: str = "DIR", purpose: str = "the folder for the results"
) -> None:
    parser.add_argument("--out", required=True, metavar=out, help=purpose)
    _numbers(
        parser,
        seed=f"of the random numbers (default: {DEFAULT_SEED})",
        workers="runs at once; it does not change the results (default: one a processor)",
    )
    parser.set_defaults(seed=DEFAULT_SEED)
    parser.add_argument("--scheduler", metavar="ADDRESS", help="send runs to this Dask scheduler")
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        type=_assignment,
        metavar="NAME=VALUE",
        help="change a parameter first; rates and shares are fractions",
    )


def _import(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "Whatever is not given is guessed. With no --out, it only shows the changes."
    parser.add_argument(
        "file", metavar="FILE", help="a workbook or CSV file, or one in .gz or .zip"
    )
    parser.add_argument("--out", metavar="OUT", help="the new project, as .xlsx or .stagesim")
    parser.add_argument("--table", metavar="NAME", help="the project's table that takes the rows")
    for flag, name, metavar, text in (
        ("--column", "columns", "COLUMN=HEADING", "where a column of the table is in the file"),
        ("--value", "values", "COLUMN=VALUE", "what a column of the table holds in every row"),
        ("--where", "rows", "HEADING=CELL", "take only the rows with this cell"),
    ):
        parser.add_argument(
            flag,
            dest=name,
            action="append",
            default=[],
            type=_assignment,
            metavar=metavar,
            help=f"{text}; repeat for more",
        )
    _repeated(parser, "--across", "across", "FIRST..LAST", "columns of ages, years or indicators")
    units = ", ".join(unit.option for unit in Unit)
    parser.add_argument("--unit", metavar="UNIT", help=f"of the file's values: {units}")
    parser.add_argument("--sheet", metavar="NAME", help="default: the first with a table")
    parser.add_argument("--header-row", type=int, metavar="N", help="the row of the headings")
    parser.add_argument("--scenario", metavar="NAME", help="change it, and not the base tables")
    parser.add_argument("--replace", action="store_true", help="remove the table's other rows")


def _projection(parser: argparse.ArgumentParser) -> None:
    _numbers(parser, population="people simulated in each set", years="years reported")
    parser.add_argument(
        "--without-fitted-sets", action="store_true", help="use the values in the tables"
    )


def _run(parser: argparse.ArgumentParser) -> None:
    _projection(parser)
    _numbers(parser, sets="the first N fitted sets or, with none, N seeds")
    _repeated(parser, "--scenario", "scenarios", "NAME", "run only it and the reference")


def _report(parser: argparse.ArgumentParser) -> None:
    _shared(parser, "FILE", "ending in .pdf or .html")
    _run(parser)
    parser.add_argument(
        "--language",
        choices=LANGUAGES,
        default=ENGLISH,
        help="of the report; French is model-translated (default: en)",
    )
    report.add_choices(parser)
    parser.set_defaults(seed=None)  # Unless one is given, saved results of any seed will do.


def _plan(parser: argparse.ArgumentParser) -> None:
    _shared(parser)
    _projection(parser)
    parser.add_argument("--budget", metavar="US$_A_YEAR", help="the most for the government to add")
    parser.add_argument(
        "--eliminate-by", metavar="YEAR", help="find the least money that reaches elimination"
    )
    parser.add_argument("--deaths", action="store_true", help="avert most deaths, and not DALYs")
    parser.add_argument(
        "--planning-years",
        default=PLANNING_YEARS,
        metavar="N",
        help=f"over which the yearly cost is averaged (default: {PLANNING_YEARS})",
    )
    parser.add_argument(
        "--consider",
        action="append",
        default=[],
        type=_assignment,
        metavar="CHOICE=OPTION,...",
        help="the options that a choice may take, such as doses=1; repeat for more",
    )
    parser.add_argument("--reference", metavar="NAME", help="the scenario that costs are extra to")
    _numbers(parser, sets="on which the leaders are confirmed (default: as in a Quick run)")


def _calibrate(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--method", help="for hpv: adaptive (the default) or latin-hypercube")
    _numbers(
        parser,
        sets="fitting sets to find (default: 50)",
        runs="trial runs after which to give up (default: 3000)",
        population="people in a trial run (default: the model's)",
    )
    parser.add_argument(
        "--start-from",
        metavar="SOURCE",
        help="begin from the fitted sets of a similar setting or, with 'own', the project's own",
    )
    _repeated(parser, "--fit", "fit", "NAME", "fit only this cell or table")
    _repeated(parser, "--scenario", "scenarios", "NAME", "give it best values of its own")


def _sensitivity(parser: argparse.ArgumentParser) -> None:
    _projection(parser)
    _numbers(parser, runs="in each Monte Carlo analysis (default: the preset's)")
    parser.add_argument("--preset", metavar="NAME", help="where to start (default: the first)")
    parser.add_argument("--scenario", metavar="NAME", help="the one whose outcomes are read")
    _repeated(parser, "--vary", "vary", "NAME=LOW:HIGH", "a cell, or a multiplier on a table")
    _repeated(parser, "--outcome", "outcomes", "NAME[:KEY=VALUE,...]", "a row of the results")


def _self_test(parser: argparse.ArgumentParser) -> None:
    either = parser.add_mutually_exclusive_group()
    either.add_argument("--out", metavar="DIR", help="keep its log and the files that it makes")
    either.add_argument(
        "--remake", action="store_true", help="for developers: store today's figures instead"
    )
