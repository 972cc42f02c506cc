"""The rows on the window."""

import statistics
import time

import stagesim_gui as stagesim
from tests.benchmarks.harness import confirm, report

STARTS = 5


def edits(bench):
    """From an edit to redrawn charts, in the two HIV models."""
    count = bench.size(20, 2)
    for example, parameter in (
        ("hiv-stages/kisumu", "p_act_late"),
        ("art-policy/tanzania", "infection_scale"),
    ):
        run = bench.ours().measure("window", "edits", example, parameter, count)
        label = f"{example}: median {run['median']:.0f} ms. The slowest of {count}"
        yield report(label, run["slowest"], "ms", under=200)


def stalls(bench):
    """The window's longest stall while it runs, calibrates, saves and exports."""
    people, seconds = bench.size(0, 1000), bench.size(15, 2)
    for task, example, *arguments in (
        ("run_and_write", "hpv/uganda", bench.new_folder(), people),
        ("standard_run", "hpv/uganda", seconds),
        ("calibration", "hpv/uganda", seconds),
        ("run_and_write", "art-policy/tanzania", bench.new_folder(), people),
        ("calibration", "hiv-stages/kisumu", seconds),
    ):
        for name, run in bench.warm.measure("window", task, example, *arguments)["stalls"].items():
            stopped = f", {run['cancelling']:.1f} s of it to cancel" if run["cancelling"] else ""
            print(f"  {example}, {name}: {run['seconds']:.1f} s{stopped}")
            label = f"  Longest stall (the window's own work: up to {run['own']:.0f} ms)"
            yield report(label, run["longest"], "ms", under=100)
            if not run["could_edit"]:
                yield confirm("  The inputs can be edited meanwhile", False)


def start(bench):
    """Starting the window, and compiling the HPV kernels on the very first run."""
    ours, count = bench.ours(), bench.size(STARTS, 1)
    _cold, *starts = (
        ours.measure("window", "start", time.time())["seconds"] for _ in range(1 + count)
    )
    label = f"{count} starts: median {statistics.median(starts):.2f} s. The slowest"
    yield report(label, max(starts), "s", under=2)
    new = ours if bench.is_tiny else bench.ours(STAGESIM_CACHE_DIR=str(bench.new_folder()))
    first, later = (new.measure("hpv", "compiling") for _ in range(2))
    yield report("Compiling", first["seconds"], "s", under=45)
    yield confirm("Only the first run compiles", first["compiled"] and not later["compiled"])


def countries(bench):
    """Opening each country in the window."""
    names = bench.size(stagesim.countries(), ["hpv/kenya"])
    seconds = bench.ours().measure("window", "opening", *names)["seconds"]
    label = f"{len(names)} countries: median {statistics.median(seconds.values()):.2f} s. Slowest"
    yield report(label, max(seconds.values()), "s", under=1)


def own_incidence(bench):
    """Kenya calibrated again in the window, with an incidence a quarter below GLOBOCAN's."""
    if bench.is_tiny:  # The button has only one size.
        return
    found = bench.warm.measure("window", "own_incidence", "hpv/kenya", 24)
    yield report("From the button to the new sets", found["seconds"], "s", under=120)
    yield confirm("It found 20 sets that fit", found["sets"] == 20)


ROWS = [edits, stalls, start, countries, own_incidence]
