"""The rows on the two HIV models' speed."""

from functools import partial

from tests.benchmarks.harness import confirm, report


def hiv(bench):
    """The stage model against scipy's solver, and a million records through the ART model."""
    ours = partial(bench.ours().measure, "hiv")
    run = ours("solves", bench.size(1000, 10))
    print(
        f"  1,000 solves: {run['seconds']:.3f} s, with errors in prevalence up to "
        f"{run['error']:.0e}. LSODA: {run['peer_seconds']:.1f} s and {run['peer_error']:.0e}"
    )
    yield report("Solves against LSODA", run["peer_seconds"] / run["seconds"], "times", least=50)
    yield confirm("They are at least as accurate", run["error"] <= run["peer_error"])
    seconds = ours("monte_carlo", bench.size(1000, 20))["seconds"]
    yield report("Ten Monte Carlo analyses", seconds, "s", under=20)
    run = ours("records", bench.size(1_000_000, 2000))
    yield report("A million records through four scenarios", run["seconds"], "s", under=10)
    yield report("Its memory", run["megabytes"], "MB", under=1000)


ROWS = [hiv]
