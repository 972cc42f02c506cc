"""Calibrates the bundled countries, or checks their sets: python -m docs.make_country_sets

Each country is written as it ends, so the command can be stopped and given again.
"""

import argparse
import json
import shutil
import sys
import time
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

from stagesim_gui.analysis.calibration.calibrate import calibrate_project
from stagesim_gui.analysis.calibration.options import CalibrationOptions
from stagesim_gui.analysis.cluster import SchedulerLostError
from stagesim_gui.analysis.countries import COUNTRY_SETS
from stagesim_gui.analysis.ensemble import run_project
from stagesim_gui.analysis.options import DEFAULT_SEED, RunOptions
from stagesim_gui.files import countries_sets
from stagesim_gui.files.countries import (
    Country,
    find_country,
    known_countries,
    load_country,
    most_similar,
    nearest_countries,
)
from stagesim_gui.files.csv_tables import fitted_sets_to_csv
from stagesim_gui.models.hpv.inputs.populations import national_women
from stagesim_gui.project.digests import digest_of
from stagesim_gui.project.fitted_sets import FittedSets
from stagesim_gui.project.project import Project
from stagesim_gui.results.results import Results
from stagesim_gui.system import disk
from stagesim_gui.tables.problems import InputError

CHECK_SEED, CHECK_PEOPLE, LEAST_SHARE_IN_RANGE = 2026, 200_000, 0.9
"""The rule by which the worked examples' sets are checked."""
COUNTED_YEAR = 2022
INCIDENCE = "cancer_incidence_asr"


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    """The command's options."""
    parser = argparse.ArgumentParser(prog="python -m docs.make_country_sets", description=__doc__)
    add, usual = parser.add_argument, CalibrationOptions()
    add("countries", nargs="*", help="names or codes (default: all, those with most cases first)")
    add("--check", action="store_true", help="only run the sets with a new seed, and record how")
    add("--again", action="store_true", help="also do those that are done")
    add("--retry", action="store_true", help="also do those that have too few sets, or miss")
    add("--sets", type=int, default=COUNTRY_SETS, help="fitting sets to find for each")
    add("--runs", type=int, default=usual.runs, help="trial runs after which to give up on one")
    add("--seed", type=int, help=f"default: {DEFAULT_SEED}, or {CHECK_SEED} for a check")
    add("--population", type=int, help=f"in a trial run, or in a check ({CHECK_PEOPLE:,})")
    add("--workers", type=int, help="runs at once (default: one a processor)")
    add("--scheduler", metavar="ADDRESS", help="send the runs to this Dask scheduler")
    add("--work", type=Path, default=Path("build/countries"), help="keeps unfinished searches")
    return parser.parse_args(arguments)


def named(names: Sequence[str]) -> list[Country]:
    """The countries of these names, or all of them. Raises InputError for any other name."""
    found = []
    for name in names:
        country = find_country(f"hpv/{name.removeprefix('hpv/')}")
        if country is None or country.refusal:
            near = ", ".join(c.source for c in nearest_countries(name)) or "none"
            raise InputError(
                country.refusal if country else f"No such country. Nearest: {near}", name
            )
        found.append(country)
    return found or [country for country in known_countries() if not country.refusal]


def check_of(country: Country) -> dict[str, object] | None:
    """The record of the check of a country's present sets, if there is one."""
    return countries_sets.read_check(country.source, country.place.code, country.sets_text)


def needs_sets(country: Country, project: Project, options: argparse.Namespace) -> bool:
    """Whether to calibrate. A worked example has its own sets, which are left alone."""
    sets, check = project.fitted_sets, check_of(country)
    if sets is None or project.changed_since_calibration or options.again:
        return not country.is_example
    is_short = _fitting(sets) < options.sets or bool(check and not check["passed"])
    return options.retry and is_short and not country.is_example


def calibrate(country: Country, project: Project, options: argparse.Namespace) -> str:
    """Calibrates one country from the most similar that is done, and writes its sets."""
    folder = options.work / country.place.code
    chosen = CalibrationOptions(
        sets=options.sets,
        seed=DEFAULT_SEED if options.seed is None else options.seed,
        runs=options.runs,
        population=options.population,
        workers=options.workers,
        scheduler=options.scheduler,
        start_from=_start(country, project, folder),
    )
    found = calibrate_project(project, chosen, folder)
    sets, said = found.fitted_sets, f"from {chosen.start_from}. {' '.join(found.report)}"
    earlier = 0 if project.changed_since_calibration else _fitting(project.fitted_sets)
    if not found.is_complete and _fitting(sets) < earlier:
        sets, said = None, f"{said} Its earlier sets are better, and are kept."
    if sets is not None:
        path = countries_sets.sets_path(country.source, country.place.code)
        disk.make_folder(path.parent)
        disk.write_text(path, fitted_sets_to_csv(sets))
    shutil.rmtree(folder)
    return said


def _fitting(sets: FittedSets | None) -> int:
    return len(sets) if sets and sets.fits else 0


def _start(country: Country, project: Project, folder: Path) -> str:
    """The country to start from. A search that is resumed keeps its own, or would lose its runs."""
    record = folder / "start.txt"
    if not record.is_file():
        similar = most_similar(project, but=country)
        assert similar is not None, "The worked examples always have sets."
        disk.make_folder(folder)
        disk.write_text(record, similar.source)
    return record.read_text(encoding="utf-8")


def check(country: Country, project: Project, options: argparse.Namespace) -> str:
    """Runs each of a country's sets with a new seed, and writes down how they fared."""
    run = RunOptions(
        seed=CHECK_SEED if options.seed is None else options.seed,
        population=options.population or CHECK_PEOPLE,
        years=1,
        workers=options.workers,
        scheduler=options.scheduler,
    )
    record = record_of(run_project(project.without_scenarios(), run))
    path = countries_sets.check_path(country.source, country.place.code)
    disk.make_folder(path.parent)
    whole = {"sets_digest": digest_of(country.sets_text), "seed": run.seed, **record}
    disk.write_text(path, json.dumps({**whole, "people": run.population}, indent=1) + "\n")
    verdict = "passed" if record["passed"] else "MISSED"
    return f"{verdict}, with {record['share_in_range']:.1%} in range. {record['misses'] or ''}"


def record_of(results: Results) -> dict[str, object]:
    """What a run of the base tables says of the fit, and of the cases in `COUNTED_YEAR`."""
    fit, sets = results.fit.set_index("target"), results.project.fitted_sets
    share = float(fit.sets_in_range.sum() / fit.sets.sum())
    missed = fit[~fit.value.between(fit.low, fit.high)]
    return {
        "passed": bool(sets and sets.fits and missed.empty and share >= LEAST_SHARE_IN_RANGE),
        "share_in_range": round(share, 4),
        "misses": {
            n: [_short(r[c]) for c in ("low", "value", "high")] for n, r in missed.iterrows()
        },
        "least_in_range": str(fit.sets_in_range.idxmin()),
        "incidence": _short(fit.value[INCIDENCE]),
        "cases": round(modelled_cases(results), 1),
    }


def modelled_cases(results: Results) -> float:
    """The cases that the run's rates by age would give in `COUNTED_YEAR`."""
    table = results.table
    rates = table[(table.outcome == "cancer_incidence") & (table.year == table.year.max())]
    rates = rates[rates.age_from.notna() & (rates.group.fillna("") == "")]
    return cases_among(results.project, zip(rates.age_from, rates.age_to, rates.value, strict=True))


def cases_among(project: Project, rates: Iterable[tuple[float, float, float]]) -> float:
    """The cases among its women of `COUNTED_YEAR`, from a first age, last age and rate a band."""
    women = national_women(project.tables, [COUNTED_YEAR])[0]
    return float(sum(rate * np.sum(women[int(a) : int(b) + 1]) for a, b, rate in rates) / 100_000)


def _short(value: float) -> float:
    return float(f"{value:.4g}")


def _do(country: Country, options: argparse.Namespace) -> str | None:
    """Does what a country needs, and says what came of it. None if it needs nothing."""
    project = load_country(country)
    if not options.check:
        is_needed = needs_sets(country, project, options)
        return calibrate(country, project, options) if is_needed else None
    if project.fitted_sets is None or project.changed_since_calibration:
        return "not checked, since it has no sets that are in date."
    return check(country, project, options) if options.again or not check_of(country) else None


def main(arguments: Sequence[str]) -> int:
    """Runs the command. Returns 0 when it has been through every country, and 2 for bad input."""
    options = parse(arguments)
    try:
        countries = named(options.countries)
        for number, country in enumerate(countries, 1):
            started = time.perf_counter()
            if said := _do(country, options):
                place = f"{number}/{len(countries)} {country.source}"
                print(f"{place}, {time.perf_counter() - started:.0f} s: {said}", flush=True)
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
    except (KeyboardInterrupt, SchedulerLostError) as error:
        print(f"{error} Stopped. Give the same command to go on.".strip(), file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
