"""The entry point: opens the window or runs a command, and turns the outcome into a status."""

import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from stagesim_gui.analysis.cluster import SchedulerLostError
from stagesim_gui.cli.display import has_display
from stagesim_gui.cli.parser import COMMANDS, build_parser
from stagesim_gui.files.open_and_save import open_source
from stagesim_gui.tables.problems import InputError

DONE, FAILED, BAD_INPUT = 0, 1, 2

NO_DISPLAY = """\
There is no display, so StageSim cannot open its window. These commands need none:

    stagesim examples
    stagesim export hpv/uganda uganda.xlsx
    stagesim run uganda.xlsx --out results

In a checkout, write `python run.py` in place of `stagesim`. `--help` lists every option."""


def main(argv: Sequence[str] | None = None) -> int:
    """Runs `stagesim` with these arguments, or the process's own, and returns the exit status."""
    arguments = list(sys.argv[1:] if argv is None else argv)
    _prepare_streams()
    if argv is None and arguments and arguments[0] in COMMANDS:
        _collect_seldom()
    try:
        return _dispatch(arguments)
    except InputError as error:
        print(error, file=sys.stderr)
        return BAD_INPUT
    except SchedulerLostError as error:
        print(error, file=sys.stderr)
    except MemoryError:
        print("There is not enough memory. Use fewer people or fewer workers.", file=sys.stderr)
    except KeyboardInterrupt:
        print("Cancelled.", file=sys.stderr)
    return FAILED


def _dispatch(arguments: list[str]) -> int:
    if not arguments:
        return _open_window(None)
    if len(arguments) == 1 and arguments[0] not in COMMANDS and not arguments[0].startswith("-"):
        return _open_window(arguments[0])
    parsed = build_parser().parse_args(arguments)
    return DONE if COMMANDS[parsed.command][0](parsed) else FAILED


def _collect_seldom() -> None:
    """Libraries make a million objects that stay, which Python would sift often, and at exit."""
    gc.freeze()
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)


def _prepare_streams() -> None:
    """A program that was started from an icon has none, and libraries take them for granted."""
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # A title that the console cannot show.


def _open_window(source: str | None) -> int:
    # Bad input is reported as by any other command or, with no console, by the window.
    if source is not None and sys.__stderr__ is not None:
        open_source(source, allow_draft=True)
    if not has_display():
        print(NO_DISPLAY, file=sys.stderr)
        return FAILED
    gc.disable()  # What Qt and the charts load is here to stay, and sifting it delays the window.
    from stagesim_gui.ui.app import run_window

    gc.freeze()
    gc.enable()
    return run_window(source)
