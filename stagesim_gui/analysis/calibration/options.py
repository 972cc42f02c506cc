"""What to calibrate, and how."""

import shlex
from collections.abc import Sequence
from dataclasses import dataclass

from stagesim_gui.analysis.options import DEFAULT_SEED, parse_options
from stagesim_gui.language import tr
from stagesim_gui.models.calibration import FitDirectly, FitToRanges, FitToScore
from stagesim_gui.project.project import Project
from stagesim_gui.tables import fields
from stagesim_gui.tables.address import address_of, find_cell
from stagesim_gui.tables.priors import Prior, priors_of
from stagesim_gui.tables.problems import InputError
from stagesim_gui.tables.table import Tables

ADAPTIVE, LATIN_HYPERCUBE, BEST_FIT, DIRECT = "adaptive", "latin-hypercube", "best-fit", "direct"
METHODS = {
    FitToRanges: (ADAPTIVE, LATIN_HYPERCUBE),
    FitToScore: (BEST_FIT,),
    FitDirectly: (DIRECT,),
}
OWN_SETS = "own"
"""As the source to start from, it stands for the project that is being calibrated."""
RUNS = fields.whole("runs", "Most runs", "", (1, 1_000_000))


@dataclass(frozen=True)
class CalibrationOptions:
    """The user's choices for a calibration."""

    method: str | None = None
    sets: int = 50
    seed: int = DEFAULT_SEED
    runs: int = 3000
    """The number of trial runs after which the search gives up."""
    fit: Sequence[str] = ()
    """The cells or whole tables to fit. With none, all that can be fitted."""
    population: int | None = None
    """The number of people in a trial run. A confirming run grows or shrinks in proportion."""
    scenarios: Sequence[str] = ()
    """Scenarios to give best values of their own, besides those that have them."""
    workers: int | None = None
    scheduler: str | None = None
    start_from: str | None = None
    """A source whose fitted sets show the search where to begin, or `OWN_SETS`."""

    def as_arguments(self) -> str:
        """The options that decide the result, as they are typed on the command line."""
        named = ("method", "sets", "seed", "runs", "population", "start_from")
        given = [name for name in named if getattr(self, name) is not None]
        pairs = [(name.replace("_", "-"), getattr(self, name)) for name in given]
        words = [
            w for n, v in (*pairs, *(("fit", f) for f in self.fit)) for w in (f"--{n}", str(v))
        ]
        return shlex.join(words)[: fields.LONGEST_TEXT].strip()


def methods_of(project: Project) -> tuple[str, ...]:
    """The names of the methods that can calibrate this project, the default first."""
    return METHODS[type(project.model.calibration_method)]


def checked_method(project: Project, options: CalibrationOptions) -> str:
    """The method to use. Raises InputError if it, or any other option, is not valid."""
    if problems := parse_options(project, options, RUNS):
        raise InputError(problems)
    if options.method not in (None, *methods_of(project)):
        methods = " or ".join(methods_of(project))
        raise InputError(f"method: expected {methods}, but found '{options.method}'")
    method = options.method or methods_of(project)[0]
    if options.start_from is not None and method != ADAPTIVE:
        raise InputError(tr("Only the adaptive method can start from fitted sets."))
    return method


def fittable(project: Project, tables: Tables) -> list[Prior]:
    """The priors of all the values that calibration could fit in these tables."""
    calibration_method = project.model.calibration_method
    if isinstance(calibration_method, FitDirectly):
        return calibration_method.solvable(tables)
    if not isinstance(calibration_method, FitToScore):
        return priors_of(tables, without=calibration_method.apart(tables))
    always = calibration_method.ascending(tables)
    return list({prior.name: prior for prior in (*always, *priors_of(tables))}.values())


def chosen_priors(project: Project, tables: Tables, names: Sequence[str]) -> list[Prior]:
    """The priors of the cells and tables named or, with no names, all that can be fitted.

    Names are checked against the base tables, since a scenario may lack some of their rows. Raises
    InputError if there is nothing to fit, or if a name has no prior.
    """
    calibration_method, offered = (
        project.model.calibration_method,
        fittable(project, project.tables),
    )
    if not offered:
        advice = tr("Give some values a prior range.")
        if isinstance(calibration_method, FitDirectly):
            advice = tr(calibration_method.how_to_give_targets)
        raise InputError(tr("There is nothing to fit. {advice}", advice=advice))
    wanted = {_canonical(project.tables, name) for name in names}
    if unknown := wanted - {name for prior in offered for name in (prior.name, prior.table.name)}:
        raise InputError(
            tr(
                "There is no prior range, or no target, for {names}.",
                names=", ".join(sorted(unknown)),
            )
        )
    return [p for p in fittable(project, tables) if not wanted or wanted & {p.name, p.table.name}]


def _canonical(tables: Tables, name: str) -> str:
    """A table's name as it is, or a cell's address as a prior would spell it."""
    if name in tables.by_name:
        return name
    table, index, column = find_cell(tables, name)
    return address_of(table.spec, table.rows[index].key, column)
