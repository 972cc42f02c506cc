"""The files that a search writes."""

from dataclasses import replace
from functools import partial
from pathlib import Path

import pandas as pd

from stagesim_gui.analysis.economics.budget import BUDGET_COLUMNS
from stagesim_gui.analysis.planning.result import BestBuy
from stagesim_gui.files.project_file import save_project
from stagesim_gui.files.result_files import frame_to_csv
from stagesim_gui.language import in_english
from stagesim_gui.system import disk

PLAN_FILES = PROJECT_FILE, BUDGET_FILE, PLAN_FILE = "planned.stagesim", "budget.csv", "plan.csv"


def write_plan(best: BestBuy, folder: Path) -> None:
    """Writes the packages, the winner's budget and the project, in place of any earlier."""
    chosen = best.chosen
    costs = best.search.budget_of(chosen) if chosen else pd.DataFrame(columns=BUDGET_COLUMNS)
    asked = replace(best.project.bookmark, **best.question.to_keep)
    with in_english():
        table = best.table
    disk.write_together(
        folder,
        {
            PROJECT_FILE: partial(save_project, replace(best.project, bookmark=asked)),
            BUDGET_FILE: frame_to_csv(costs),
            PLAN_FILE: frame_to_csv(table),
        },
    )
