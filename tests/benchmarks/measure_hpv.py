"""One measurement, printed as JSON. It runs in this checkout, the release's, or the peer's."""

import hashlib
import time

from tests.benchmarks.harness import serve

YEARS = 100


def compiling():
    from stagesim_gui.models import get_model

    messages, started = [], time.perf_counter()
    get_model("hpv").prepare(messages.append)
    return {"seconds": time.perf_counter() - started, "compiled": bool(messages)}


def warm_up():
    """Vaccination and screening too, in case a kernel is compiled only when it is first called."""
    import stagesim_gui

    stagesim_gui.run("hpv/uganda", scenarios="who_90_70_90", sets=1, population=1000, years=10)
    return {"source": stagesim_gui.__file__}


def _timed_run(project, sets, people, **options):
    """The results, and the seconds from the tables to their summary."""
    import stagesim_gui

    project.model.prepare(lambda _: None)
    started = time.perf_counter()
    results = stagesim_gui.run(project, sets=int(sets), population=int(people), **options)
    return results, time.perf_counter() - started


def _example(name="hpv/uganda"):
    import stagesim_gui

    return stagesim_gui.load(name)


def _averted(results, scenario):
    return results.runs[scenario].results.value("cancers_averted")


def speed(example, sets, people):
    """Fitted sets, with screening and all 18 types. Stand-ins add no person-years."""
    project = _example(example).with_values({"burn_in_years": YEARS // 2})
    assert project.fitted_sets
    options = {"scenarios": "baseline", "workers": 1, "years": YEARS // 2}
    results, seconds = _timed_run(project, sets, people, **options)
    return {"seconds": seconds, "person_years": results.record.person_years}


def one_more(sets, people, *scenarios):
    """These scenarios, after a run of girls_80."""
    project = _example()
    _timed_run(project, sets, people, scenarios="girls_80")
    return {"seconds": _timed_run(project, sets, people, scenarios=scenarios)[1]}


def cancers_averted(sets, people, seeds):
    from stagesim_gui.models.store import STORE

    project, averted, held = _example(), [], []
    for seed in range(1, int(seeds) + 1):
        results, _ = _timed_run(project, sets, people, scenarios="girls_80", seed=seed)
        averted.append(_averted(results, "girls_80"))
        held.append(STORE.bytes_held)
    return {"averted": averted, "most_held": max(held), "cap": STORE.cap_bytes}


def extra_averted(kind, sets, people, seeds):
    """For each seed, the cancers that the larger of two programmes averts over the smaller."""
    from tests.models.hpv.programmes import screening, vaccination, with_scenarios

    less, more = {
        "coverage": [vaccination({2027: share}) for share in (0.8, 0.85)],
        "tests": [screening({2027: 0.7}, ages=(35, last, 10)) for last in (35, 45)],
    }[kind]
    project = with_scenarios(_example().without_scenarios(), less=less, more=more)
    runs = (_timed_run(project, sets, people, seed=seed + 1)[0] for seed in range(int(seeds)))
    return {"extra": [_averted(run, "more") - _averted(run, "less") for run in runs]}


def same_results(sets, people):
    """The same run on one worker and on two with nothing stored, then from stored states."""
    from stagesim_gui.models.store import STORE

    project, cap, figures = _example(), STORE.cap_bytes, {}

    def run(name, workers, scenarios=("girls_80", "who_90_70_90")):
        results, seconds = _timed_run(project, sets, people, scenarios=scenarios, workers=workers)
        numbers = results.table[["value", "low", "high"]].to_numpy().tobytes()
        figures[name] = {"seconds": seconds, "digest": hashlib.sha256(numbers).hexdigest()}

    STORE.cap_bytes = 0
    run("one", 1)
    run("two", 2)
    STORE.cap_bytes = cap
    run("first", 2, ["girls_80"])
    held = STORE.bytes_held
    run("stored", 2)
    return {**figures, "held": held}


def hpvsim(people, years):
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
    return run(int(people), int(years))


if __name__ == "__main__":
    serve(
        on_one_core=[compiling, speed, hpvsim],
        on_all_cores=[warm_up, one_more, cancers_averted, extra_averted, same_results],
    )
