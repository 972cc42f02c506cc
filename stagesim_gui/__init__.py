"""StageSim's scripting API. Only the names listed here are public. Importing it loads no Qt."""

from stagesim_gui.analysis.planning.result import BestBuy
from stagesim_gui.api import (
    calibrate,
    check,
    countries,
    examples,
    export,
    import_table,
    load,
    plan,
    reprice,
    run,
)
from stagesim_gui.project.project import Project
from stagesim_gui.results.results import Results
from stagesim_gui.tables.problems import InputError
from stagesim_gui.version import __version__

__all__ = [
    "BestBuy",
    "InputError",
    "Project",
    "Results",
    "__version__",
    "calibrate",
    "check",
    "countries",
    "examples",
    "export",
    "import_table",
    "load",
    "plan",
    "reprice",
    "run",
]
