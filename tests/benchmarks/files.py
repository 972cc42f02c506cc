"""The row on reading files."""

import tempfile
from functools import partial

from tests.benchmarks.harness import confirm, report


def files(bench):
    """Reading workbooks and project files, and refusing those that are too large."""
    ours = partial(bench.ours().measure, "files")
    with tempfile.TemporaryDirectory() as folder:
        names = ours("make", folder)
        for suffix in (".xlsx", ".stagesim"):
            usual, large = (
                ours("read", f"{folder}/{size}{suffix}") for size in ("usual", "tenfold")
            )
            print(f"  Uganda as {suffix}: {usual['seconds']:.2f} s, {usual['megabytes']:.0f} MB")
            yield confirm(
                "It is read, and so is one with ten times the rows",
                not usual["refusal"] + large["refusal"],
            )
            yield report("Its time", large["seconds"] / usual["seconds"], "times", under=10)
            yield report("Its memory", large["megabytes"] / usual["megabytes"], "times", under=10)
        run = ours("read", f"{folder}/formatted.xlsx")
        yield confirm(
            f"A sheet formatted to its last row is read, in {run['seconds']:.1f} s",
            not run["refusal"],
        )
        for name in names["too_large"]:
            run = ours("read", f"{folder}/{name}")
            yield confirm(
                f"{name} is refused", "limit" in run["refusal"] or "unpacks" in run["refusal"]
            )
            yield report("Time to refuse it", run["seconds"], "s", under=2)
            yield report("Memory", run["megabytes"], "MB", under=500)


ROWS = [files]
