"""What to run, and whether it can be run."""

from collections.abc import Sequence
from dataclasses import dataclass

from stagesim_gui.analysis import machine
from stagesim_gui.models.protocol import SetCost
from stagesim_gui.project.project import Project
from stagesim_gui.tables import fields
from stagesim_gui.tables.problems import InputError, Problem

DEFAULT_SEED = 1
SEED = fields.whole("seed", "Seed", "", (0, 2**31 - 1))
SETS = fields.whole("sets", "Sets", "", (1, 1000))
WORKERS = fields.whole("workers", "Workers", "", (1, 1024))

BYTES_PER_RESULT = 40
"""For each row of each set: its value, and the copies made while summarising."""
SPARE_BYTES = 300e6
"""For the compiler, the charts and the result files."""


@dataclass(frozen=True)
class RunOptions:
    """None takes the project's own value or, for `workers`, as many as the machine can hold."""

    seed: int = DEFAULT_SEED
    sets: int | None = None
    population: int | None = None
    years: int | None = None
    workers: int | None = None
    scenarios: Sequence[str] = ()


@dataclass(frozen=True)
class Plan:
    sized: Project
    """The project with the population and years asked for."""
    seed: int
    sets: int
    workers: int
    cost: SetCost


def plan_run(project: Project, options: RunOptions) -> Plan:
    """Raises InputError if the options are bad, or the run would not fit in memory."""
    problems = _option_problems(project, options)
    try:
        sized = _resized(project, population=options.population, years=options.years)
    except InputError as error:
        problems += error.problems
    if problems:
        raise InputError(problems)
    sets = int(options.sets or project.model.default_sets)
    cost, free = project.model.set_cost(sized.tables), machine.free_bytes()
    room = _workers_that_fit(cost, sets, free)
    workers = min(sets, int(options.workers or max(1, min(room, machine.processors()))))
    if workers > room:
        raise InputError(_too_large(sized, sets, workers, free))
    return Plan(sized, int(options.seed), sets, workers, cost)


def _option_problems(project: Project, options: RunOptions) -> list[Problem]:
    problems = []
    for field in (SEED, SETS, WORKERS):
        try:
            if getattr(options, field.name) is not None or field is SEED:
                field.parse(getattr(options, field.name))
        except fields.CellError as error:
            problems.append(Problem(f"{field.name}: {error}"))
    known = project.model.reference_scenario
    return problems + [
        Problem(f"There is no scenario named '{name}'. This project has only '{known}'.")
        for name in options.scenarios
        if name != known
    ]


def _resized(project: Project, **sizes: int | None) -> Project:
    names = project.model.size_parameters
    return project.with_values({names[size]: n for size, n in sizes.items() if n is not None})


def _shared_bytes(cost: SetCost, sets: int) -> float:
    return SPARE_BYTES + sets * cost.result_rows * BYTES_PER_RESULT


def _workers_that_fit(cost: SetCost, sets: int, free: float) -> int:
    return int((free - _shared_bytes(cost, sets)) // cost.peak_bytes)


def _too_large(sized: Project, sets: int, workers: int, free: float) -> str:
    cost = sized.model.set_cost(sized.tables)
    needed = _shared_bytes(cost, sets) + workers * cost.peak_bytes
    room = _workers_that_fit(cost, sets, free)
    ways = [f"{room} at a time"] if room > 0 else []
    if people := _largest_population(sized, sets, workers, free):
        ways.append(f"{people:,} people in each set")
    advice = f"It would fit with {' or with '.join(ways)}." if ways else "Try fewer sets or years."
    return (
        f"With {workers} {'set' if workers == 1 else 'sets'} at a time, this run needs "
        f"{needed / 1e9:,.1f} GB of memory, and {free / 1e9:,.1f} GB is free. {advice}"
    )


def _largest_population(sized: Project, sets: int, workers: int, free: float) -> int | None:
    """The largest round number that fits, with a little to spare, since free memory varies."""
    for people in (digit * 10**power for power in range(9, 2, -1) for digit in range(9, 0, -1)):
        try:
            cost = sized.model.set_cost(_resized(sized, population=people).tables)
        except InputError:
            continue
        if _workers_that_fit(cost, sets, 0.95 * free) >= workers:
            return int(people)
    return None
