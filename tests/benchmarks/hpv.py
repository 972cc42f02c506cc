"""The rows on the HPV model: against the release, against HPVsim, and its noise."""

import csv
import json
import statistics

from tests.benchmarks.harness import confirm, report

# Sets and people. The release has the same sizes.
QUICK, STANDARD, TINY = (6, 20_000), (50, 50_000), (2, 1000)
RELEASED_SCENARIOS = [
    *("baseline", "girls_80", "girls_80_catch_up"),
    *("girls_boys_80", "one_dose", "who_90_70_90"),
]
LEAST_RATIOS = {"hpv/india": 100, "hpv/uganda": 50}


def six_scenarios(bench):
    """Uganda's six released scenarios at Standard size, from the command to its files."""
    (sets, people), seconds = bench.size(STANDARD, TINY), {}
    options = [*(f"--scenario={name}" for name in RELEASED_SCENARIOS), "--sets", sets]
    for name, program in (("The release", bench.release), ("Now", bench.warm)):
        out = bench.new_folder()  # Each command is a new process, so it has nothing stored.
        seconds[name], _ = program.command(
            "run", "hpv/uganda", *options, "--population", people, "--out", out
        )
        record = json.loads((out / "run.json").read_text())
        csv, xlsx = ((out / f"results.{kind}").stat().st_size / 1e6 for kind in ("csv", "xlsx"))
        print(
            f"  {name} ({record['version']}): {seconds[name]:.1f} s, of which "
            f"{record['seconds']:.1f} s simulating on {record['workers']} workers; "
            f"CSV {csv:.0f} MB, workbook {xlsx:.0f} MB"
        )
    yield report("Against the release", seconds["The release"] / seconds["Now"], "times", least=4)


def five_seeds(bench):
    """Cancers averted by girls_80 in Uganda, in Standard runs with five seeds."""
    run = bench.warm.measure(
        "hpv", "cancers_averted", *bench.size(STANDARD, TINY), bench.size(5, 2)
    )
    averted = run["averted"]
    print("  " + ", ".join(f"{each:,.0f}" for each in averted))
    spread = (max(averted) - min(averted)) / statistics.mean(averted)
    yield report("Highest less lowest, over the mean", 100 * spread, "%", under=3)
    held, cap = run["most_held"], run["cap"]
    yield confirm(
        f"Stored states took up to {held / 1e6:.0f} MB, within their cap of {cap / 1e6:.0f} MB "
        f"(the program: {run['megabytes']:.0f} MB)",
        0 < held <= cap,
    )


def _speed(name, *runs):
    person_years, seconds = (sum(run[key] for run in runs) for key in ("person_years", "seconds"))
    print(
        f"  {name}: {person_years / 1e6:.2f} million person-years in {seconds:.1f} s, "
        f"{person_years / seconds:,.0f} a second, {max(run['megabytes'] for run in runs):.0f} MB",
        flush=True,
    )
    return person_years / seconds


def hpvsim(bench):
    """Person-years a second on one core, with fitted sets, against HPVsim."""
    (sets, people), peer = bench.size((10, 100_000), TINY), bench.peer

    def ours():
        return {n: bench.warm.measure("hpv", "speed", n, sets, people) for n in LEAST_RATIOS}

    # Before and after the peer, so that a machine whose speed drifts treats both alike.
    before = ours()
    peer_speed = _speed("HPVsim", peer.measure("hpv", "hpvsim", people, bench.size(100, 2)))
    after = ours()
    for name, least in LEAST_RATIOS.items():
        speed = _speed(name, before[name], after[name])
        yield report("Against HPVsim", speed / peer_speed, "times", least=least)
    print("  The models differ, so this compares the cost of a run and not its results.")


def one_more(bench):
    """One more vaccination scenario, after a Quick run of Uganda's girls_80."""
    size, new = bench.size(QUICK, TINY), "girls_boys_80"
    # As each one's window runs it. The release's drops girls_80, and today's keeps it.
    then = bench.release.measure("hpv", "one_more", *size, new)["seconds"]
    now = bench.warm.measure("hpv", "one_more", *size, "girls_80", new)["seconds"]
    print(f"  {new} took {then:.2f} s in the release, and takes {now:.2f} s")
    yield report("Its share of the release's time", 100 * now / then, "%", under=25)


def _variation(bench, kind):
    size = *bench.size(QUICK, TINY), bench.size(10, 2)
    extra = bench.warm.measure("hpv", "extra_averted", kind, *size)["extra"]
    mean = statistics.mean(extra)
    print(f"  Mean {mean:,.0f}, from {min(extra):,.0f} to {max(extra):,.0f}")
    variation = statistics.stdev(extra) / mean if mean > 0 else float("inf")
    return report("Standard deviation over the mean", 100 * variation, "%", under=15)


def coverage_noise(bench):
    """Extra cancers averted by vaccinating 85% of girls and not 80%, in ten Quick runs."""
    yield _variation(bench, "coverage")


def screening_noise(bench):
    """The same for HPV tests at 35 and 45, against one at 35, for 70% of women."""
    yield _variation(bench, "tests")


def _calibration(bench, example, sets, limit, *options):
    tiny = bench.size([], ["--runs", 4, "--population", 1000])
    arguments = ("calibrate", example, "--sets", bench.size(sets, 2), *options, *tiny)
    seconds, status = bench.warm.command(
        *arguments, "--workers", 2, "--out", bench.new_folder(), statuses=(0, 1)
    )
    yield report("From the command to its files, on two workers", seconds, "s", under=limit)
    yield confirm(f"It found {sets} sets that fit", status == 0)


def warm_start(bench):
    """20 fitted sets for Kenya, starting from Uganda's."""
    yield from _calibration(bench, "hpv/kenya", 20, 60, "--start-from", "hpv/uganda")


def cold_start(bench):
    """50 fitted sets for Benin, from the priors."""
    yield from _calibration(bench, "hpv/benin", 50, 300)


def best_buy(bench):
    """Kenya with US$ 5 million a year: the default search, and then a brief from a Quick run."""
    out, (sets, people) = bench.new_folder(), bench.size(QUICK, TINY)
    shared = ["--budget", 5_000_000, "--sets", sets, "--population", people, "--workers", 2]
    few = bench.size([], ["--consider=vaccination=today", "--consider=rounds=35"])
    searching, _ = bench.warm.command("plan", "hpv/kenya", *shared, *few, "--out", out)
    writing, _ = bench.warm.command(
        "report", out / "planned.stagesim", "--brief", *shared, "--out", out / "brief.pdf"
    )
    with (out / "plan.csv").open(encoding="utf-8-sig") as file:
        packages = list(csv.DictReader(file))
    print(f"  {searching:.0f} s to search, and {writing:.0f} s for the run and its brief")
    print("  " + "".join(row["title"] for row in packages if row["chosen"] == "yes"))
    yield report(
        "From the country to its brief, on two workers", searching + writing, "s", under=180
    )
    yield report("Packages simulated", len(packages), "", least=100)


def memory(bench):
    """Memory for one set of a million people."""
    for name in LEAST_RATIOS:
        run = bench.warm.measure("hpv", "speed", name, 1, bench.size(1_000_000, 1000))
        _speed(name, run)
        yield report("The whole program's memory", run["megabytes"], "MB", under=1000)


def same_results(bench):
    """A Quick run on one worker, on two, and from stored states."""
    run = bench.warm.measure("hpv", "same_results", *bench.size(QUICK, TINY))
    one, two, stored = run["one"], run["two"], run["stored"]
    print(f"  {one['seconds']:.1f} s on one worker, and {two['seconds']:.1f} s on two")
    yield confirm("Their results are identical", one["digest"] == two["digest"])
    is_the_same = run["held"] > 0 and stored["digest"] == one["digest"]
    yield confirm("So are those from stored states", is_the_same)


ROWS = [
    *(six_scenarios, five_seeds, hpvsim, one_more, coverage_noise, screening_noise),
    *(warm_start, cold_start, best_buy, memory, same_results),
]
