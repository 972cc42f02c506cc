"""One measurement, printed as JSON. It runs in StageSim's environment or in the peer's."""

import json
import os
import resource
import sys
import time

PEOPLE, YEARS = 100_000, 100


def start():
    from stagesim_gui.models import get_model

    messages, started = [], time.perf_counter()
    get_model("hpv").prepare(messages.append)
    return {"seconds": time.perf_counter() - started, "compiled": bool(messages)}


def stagesim(example):
    """Timed from the tables to the tidy results of one set, with screening and all 18 types."""
    import stagesim_gui

    project = stagesim_gui.load(example).with_values({"burn_in_years": YEARS // 2})
    results = stagesim_gui.run(project, population=PEOPLE, years=YEARS // 2, sets=1, workers=1)
    return {"seconds": results.record.seconds, "person_years": results.record.person_years}


def hpvsim():
    import hpvsim as hpv
    import starsim as ss

    def run(agents, years):
        started = time.perf_counter()
        sim = hpv.Sim(
            n_agents=agents,
            start=2000,
            stop=2000 + years,
            dt=0.25,
            genotypes=[16, 18, "hi5", "ohr"],
            ms_agent_ratio=1,
            rand_seed=1,
            verbose=0,
            demographics=[
                hpv.Births(birth_rate=ss.peryear(25)),
                ss.Deaths(death_rate=ss.peryear(25)),
            ],
        )
        sim.run()
        living = float(sim.results.n_alive.values.sum())
        return {"seconds": time.perf_counter() - started, "person_years": living * 0.25}

    run(2000, 5)  # Its own compiling is not held against it.
    return run(PEOPLE, YEARS)


if __name__ == "__main__":
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    name = sys.argv[1]
    figures = {"start": start, "hpvsim": hpvsim}.get(name, lambda: stagesim(name))()
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    print(
        json.dumps({**figures, "megabytes": peak * (1 if sys.platform == "darwin" else 1024) / 1e6})
    )
