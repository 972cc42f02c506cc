"""The figures of docs/performance.md: `python run.py benchmark [ROW]...`, on Linux or macOS."""

import argparse
import os
import platform
import sys
import tempfile
import time
import traceback
from pathlib import Path

from tests.benchmarks import files, hiv, hpv, window
from tests.benchmarks.harness import Bench

ROWS = {row.__name__.replace("_", "-"): row for m in (hpv, window, hiv, files) for row in m.ROWS}


def _arguments():
    listing = "\n".join(f"  {name:<16}{row.__doc__}" for name, row in ROWS.items())
    parser = argparse.ArgumentParser(
        "python run.py benchmark",
        epilog=f"rows:\n{listing}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("rows", nargs="*", metavar="ROW", help="by default, all")
    parser.add_argument("--tiny", action="store_true", help="only check that the rows can be run")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.rows if name not in ROWS]:
        parser.error(f"There is no row named {', '.join(unknown)}. --help lists them.")
    return arguments


def _outcome(name, bench):
    """Runs a row. One that fails does not cost the others their turn."""
    started = time.perf_counter()
    print(f"\n{name}: {ROWS[name].__doc__}", flush=True)
    try:
        verdicts = [*ROWS[name](bench)]
        outcome = "met" if all(verdicts) or bench.is_tiny else "MISSED"
    except Exception:
        traceback.print_exc()
        outcome = "FAILED"
    print(f"  ({time.perf_counter() - started:.0f} s)", flush=True)
    return outcome


def main():
    arguments = _arguments()
    print(f"{platform.platform()}, Python {platform.python_version()}, {os.cpu_count()} processors")
    if arguments.tiny:
        print("The sizes are tiny, so no figure or verdict below means anything.")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), arguments.tiny)
        outcomes = {name: _outcome(name, bench) for name in arguments.rows or ROWS}
    short = [f"{name} {outcome}" for name, outcome in outcomes.items() if outcome != "met"]
    print("\n" + ", ".join(short))
    return bool(short)


if __name__ == "__main__":
    sys.exit(main())
