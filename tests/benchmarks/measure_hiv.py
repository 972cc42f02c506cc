"""One measurement of the HIV models, printed as JSON."""

import tempfile
import time
from dataclasses import replace

import numpy as np

import stagesim_gui
from tests.benchmarks.harness import open_window, paint, serve, wait_for

SOLVES, ROUNDS, EDITS = 1000, 10, 20


def solves():
    """Kisumu from 1970 to 2007, with partner rates from 85% to 115%. The two take turns."""
    from stagesim_gui.models.hiv_stages.kernels import TOLERANCE
    from stagesim_gui.models.hiv_stages.parameters import build_parameters
    from stagesim_gui.models.hiv_stages.solver import solve
    from tests.models.hiv_stages.plain import plain_prevalence

    base = build_parameters(stagesim_gui.load("hiv-stages/kisumu").tables)
    years, factors = np.arange(1970.0, 2008), np.linspace(0.85, 1.15, SOLVES)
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
            started = time.perf_counter()
            for p in sets[turn::ROUNDS]:
                solver(p)
            figures[f"{name}seconds"] += time.perf_counter() - started
    return figures


def monte_carlo():
    """Five analyses of 1,000 runs for each city, through the command, files and all."""
    from stagesim_gui.cli.main import main

    started = time.perf_counter()
    with tempfile.TemporaryDirectory() as folder:
        for city in ("kisumu", "yaounde"):
            main(["sensitivity", f"hiv-stages/{city}", "--out", folder])
    return {"seconds": time.perf_counter() - started}


def million_records():
    """Tanzania has the most entrants. The time includes loading numba and compiling."""
    started = time.perf_counter()
    stagesim_gui.run("art-policy/tanzania", population=1_000_000, sets=1)
    return {"seconds": time.perf_counter() - started}


def edits(example, parameter):
    """From a value entered in its table until the four charts of all scenarios are painted."""
    application, window = open_window(example)
    document = window.document

    def wait_for_charts():
        wait_for(lambda: document.results is not None and not document.results_are_out_of_date)
        paint(application)
        return time.perf_counter()

    wait_for_charts()
    table, value = (
        document.project.tables.table_of_parameter[parameter],
        document.project.value(parameter),
    )
    model, milliseconds = window.inputs.show_table(table.spec).view.table_model, []
    for edit in range(1, EDITS + 1):
        pause = time.perf_counter() + 0.3
        started = wait_for(lambda until=pause: time.perf_counter() > until)
        model.setData(model.index_of((parameter,), None), str(value * (1 + edit / 100)))
        milliseconds.append(1000 * (wait_for_charts() - started))
    return {"edits": EDITS, "median": np.median(milliseconds), "slowest": max(milliseconds)}


if __name__ == "__main__":
    serve(on_one_core=[solves, monte_carlo, million_records], on_all_cores=[edits])
