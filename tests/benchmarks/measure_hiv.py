"""One measurement of the HIV models, printed as JSON."""

import tempfile
import time
from dataclasses import replace

import numpy as np

import stagesim_gui
from tests.benchmarks.harness import serve

ROUNDS = 10


def solves(count):
    """Kisumu from 1970 to 2007, with partner rates from 85% to 115%. The two take turns.

    LSODA is timed on every tenth, and its time multiplied up.
    """
    from stagesim_gui.models.hiv_stages.kernels import TOLERANCE
    from stagesim_gui.models.hiv_stages.parameters import build_parameters
    from stagesim_gui.models.hiv_stages.solver import solve
    from tests.models.hiv_stages.plain import plain_prevalence

    base = build_parameters(stagesim_gui.load("hiv-stages/kisumu").tables)
    years, factors = np.arange(1970.0, 2008), np.linspace(0.85, 1.15, int(count))
    sets = [replace(base, partners_a_year=k * base.partners_a_year) for k in factors]
    solvers = {
        "": lambda p: solve(p, years).prevalence,
        "peer_": lambda p: plain_prevalence(p, years, "LSODA", TOLERANCE),
    }
    figures = {}
    for name, solver in solvers.items():
        errors = (solver(p) - plain_prevalence(p, years, "DOP853", 1e-12) for p in sets[::100])
        figures |= {f"{name}error": max(abs(e).max() for e in errors), f"{name}seconds": 0}
    for turn in range(ROUNDS):
        for name, solver in solvers.items():
            started, step = time.perf_counter(), 10 if name else 1
            for p in sets[turn::ROUNDS][::step]:
                solver(p)
            figures[f"{name}seconds"] += step * (time.perf_counter() - started)
    return figures


def monte_carlo(runs):
    """Five analyses of 1,000 runs for each city, through the command, files and all."""
    from stagesim_gui.cli.main import main

    started = time.perf_counter()
    with tempfile.TemporaryDirectory() as folder:
        for city in ("kisumu", "yaounde"):
            main(["sensitivity", f"hiv-stages/{city}", "--out", folder, "--runs", runs])
    return {"seconds": time.perf_counter() - started}


def records(count):
    """Tanzania has the most entrants. The time includes loading numba and compiling."""
    started = time.perf_counter()
    stagesim_gui.run("art-policy/tanzania", population=int(count), sets=1)
    return {"seconds": time.perf_counter() - started}


if __name__ == "__main__":
    serve(on_one_core=[solves, monte_carlo, records], on_all_cores=[])
