"""StageSim beside HPVsim: one core, 100,000 people, 100 years. `python run.py benchmark`.

Each measurement is a process of its own, so that its peak memory is its own. It needs Linux or
macOS. HPVsim gets an environment of its own, and is no dependency of StageSim.
"""

import json
import os
import platform
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
PEER_ENVIRONMENT = HERE.parents[1] / ".venv-hpvsim"
PEER_VERSIONS = ["hpvsim==3.2.1", "starsim==3.7.4"]
ONE_THREAD = dict.fromkeys(["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "NUMBA_NUM_THREADS"], "1")
LEAST_RATIOS = {"hpv/india": 15, "hpv/uganda": 8}
MOST_MEGABYTES, MOST_COMPILE_SECONDS = 400, 45


def peer_python():
    python = PEER_ENVIRONMENT / "bin" / "python"
    if not python.exists():
        subprocess.run([sys.executable, "-m", "venv", PEER_ENVIRONMENT], check=True)
    subprocess.run([python, "-m", "pip", "install", "--quiet", *PEER_VERSIONS], check=True)
    return python


def measure(python, *arguments, cache):
    environment = {**os.environ, **ONE_THREAD, "MPLBACKEND": "agg", "STAGESIM_CACHE_DIR": cache}
    command = [python, HERE / "measure.py", *arguments]
    done = subprocess.run(command, env=environment, stdout=subprocess.PIPE, text=True, check=True)
    return json.loads(done.stdout.splitlines()[-1])


def report(label, figure, target, met):
    print(f"{label:<42}{figure:<22}{target:<20}{'met' if met else 'MISSED'}", flush=True)
    return met


def describe(name, run):
    speed = run["person_years"] / run["seconds"]
    print(
        f"{name}: {run['person_years'] / 1e6:.2f} million person-years in {run['seconds']:.1f} s, "
        f"{speed:,.0f} a second, {run['megabytes']:.0f} MB",
        flush=True,
    )
    return speed


def main():
    python = peer_python()
    print(f"{platform.platform()}, Python {platform.python_version()}")
    with tempfile.TemporaryDirectory() as cache:
        first, later = (measure(sys.executable, "start", cache=cache) for _ in range(2))
        peer_speed = describe("HPVsim", measure(python, "hpvsim", cache=cache))
        runs = {name: measure(sys.executable, name, cache=cache) for name in LEAST_RATIOS}
    ratios = {name: describe(name, run) / peer_speed for name, run in runs.items()}
    seconds, megabytes = first["seconds"], max(run["megabytes"] for run in runs.values())
    met = [
        *(
            report(
                f"{name} against HPVsim",
                f"{ratios[name]:.1f} times",
                f"at least {least}",
                ratios[name] >= least,
            )
            for name, least in LEAST_RATIOS.items()
        ),
        report(
            "Peak memory",
            f"{megabytes:.0f} MB",
            f"under {MOST_MEGABYTES}",
            megabytes < MOST_MEGABYTES,
        ),
        report(
            "First start, compiling",
            f"{seconds:.1f} s",
            f"under {MOST_COMPILE_SECONDS}",
            first["compiled"] and seconds < MOST_COMPILE_SECONDS,
        ),
        report("Later start", f"{later['seconds']:.1f} s", "no compiling", not later["compiled"]),
    ]
    print("The models differ, so this compares the cost of a run and not its results.")
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
