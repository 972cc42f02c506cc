"""The two HIV models against their targets."""

import sys
from functools import partial

from tests.benchmarks.harness import confirm, measure, report


def checks(cache):
    ours = partial(measure, sys.executable, "measure_hiv", cache=cache)
    run = ours("solves")
    print(
        f"1,000 solves of the stage model: {run['seconds']:.3f} s, with errors in prevalence up to "
        f"{run['error']:.0e}. LSODA: {run['peer_seconds']:.1f} s and {run['peer_error']:.0e}"
    )
    yield report("Solves against LSODA", run["peer_seconds"] / run["seconds"], "times", least=50)
    yield confirm("They are at least as accurate", run["error"] <= run["peer_error"])
    yield report("Ten Monte Carlo analyses", ours("monte_carlo")["seconds"], "s", under=20)
    run = ours("million_records")
    yield report("A million records through four scenarios", run["seconds"], "s", under=10)
    yield report("Its memory", run["megabytes"], "MB", under=1000)
    for example, parameter in (
        ("hiv-stages/kisumu", "p_act_late"),
        ("art-policy/tanzania", "infection_scale"),
    ):
        run = ours("edits", example, parameter)
        print(f"{example}, edit to redrawn charts: median {run['median']:.0f} ms")
        yield report(f"The slowest of {run['edits']} edits", run["slowest"], "ms", under=200)
