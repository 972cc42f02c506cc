"""The workbook of a project's inputs: a contents sheet, then a sheet for each table."""

from collections.abc import Iterator
from itertools import cycle, groupby
from pathlib import Path
from typing import cast

from openpyxl import Workbook
from openpyxl.cell.cell import Cell
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.worksheet import Worksheet

from stagesim_gui.files import project_format
from stagesim_gui.files.workbook import style
from stagesim_gui.files.workbook.fitted_sets_sheet import write_fitted_sets
from stagesim_gui.files.workbook.policy_rows import POLICIES, spec_of
from stagesim_gui.files.workbook.policy_sheet import PolicySheet
from stagesim_gui.files.workbook.survey_sheet import SURVEY_TITLE, check_survey_fits, write_survey
from stagesim_gui.files.workbook.table_sheet import write_table
from stagesim_gui.language import in_english
from stagesim_gui.models.calibration import FitToRanges
from stagesim_gui.project.fitted_sets import FITTED_SETS_HELP, FITTED_SETS_TITLE
from stagesim_gui.project.project import Project
from stagesim_gui.project.scenarios import CHANGES
from stagesim_gui.system import disk
from stagesim_gui.tables.schema import BASIS_MEANINGS, Tab

CONTENTS = "Contents"

_TAB_COLOURS = dict(zip(Tab, cycle(("0072B2", "E69F00", "009E73", "CC79A7", "56B4E9", "D55E00"))))
_WIDTHS = {"A": 32, "B": 100}
_ADVICE = (
    "Change the yellow cells, save, and import this file into StageSim. Shares and probabilities "
    "are fractions: 0.05 is 5%. Formulas are allowed, and a number out of range turns red. Keep "
    "the names of sheets and columns. A value that you change is labelled as entered by the user, "
    "unless you also change its basis. Prior ranges say what is plausible, for calibration and "
    "sensitivity analysis."
)


def export_workbook(project: Project, path: Path) -> None:
    """Write all of a project's inputs as a workbook, in English whatever the window's language."""
    check_survey_fits(project.tables.survey)
    with in_english():
        book = _workbook_of(project)
    with disk.replacing(path) as temporary:
        book.save(temporary)


def _workbook_of(project: Project) -> Workbook:
    book = Workbook()
    style.add_styles(book)
    _write_contents(book.worksheets[0], project)
    policies = PolicySheet(project) if project.model.programme_kinds else None
    for table in project.all_tables:
        if policies and table.spec is CHANGES:
            policies.write(book.create_sheet(POLICIES))
        sheet = book.create_sheet(table.spec.title)
        sheet.sheet_properties.tabColor = _TAB_COLOURS[table.spec.tab] if table.spec.tab else None
        write_table(sheet, policies.rest if policies and table.spec is CHANGES else table)
    if project.model.survey is not None:
        write_survey(book.create_sheet(SURVEY_TITLE), project.model.survey, project.tables.survey)
    if isinstance(project.model.calibration_method, FitToRanges):
        write_fitted_sets(book.create_sheet(FITTED_SETS_TITLE), project.fitted_sets)
    for sheet in book.worksheets:
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
        sheet.page_setup.fitToPage = True
    book.properties.creator = "StageSim"
    return book


def _write_contents(sheet: Worksheet, project: Project) -> None:
    def add(left: object, left_style: str, right: object = None, right_style: str = "") -> Cell:
        line = sheet.max_row + (2 if left_style == style.SECTION else 1)
        if right_style:
            style.put(cast(Cell, sheet.cell(line, 2)), right, right_style)
            sheet.row_dimensions[line].height = 3 + 13.5 * (1 + len(str(right)) // _WIDTHS["B"])
        return style.put(cast(Cell, sheet.cell(line, 1)), left, left_style)

    sheet.title = CONTENTS
    sheet.sheet_view.showGridLines = False
    for letter, width in _WIDTHS.items():
        sheet.column_dimensions[letter].width = width
    style.put(cast(Cell, sheet["A1"]), f"StageSim inputs: {project.model.title}", style.TITLE)
    heading = project_format.heading_of(project)
    for field in project_format.HEADING:
        is_fixed = field.name in ("model", "format_version")
        look = style.REMARK if is_fixed else style.TEXT_INPUT
        add(field.label, style.LABEL, str(heading[field.name]), look)
    add("About the model", style.LABEL, project.model.caveat, style.REMARK)
    add("How to use this workbook", style.LABEL, _ADVICE, style.REMARK)
    for section, entries in groupby(_index(project), key=lambda entry: entry[0]):
        add(section, style.SECTION)
        for _, title, help_text in entries:
            link = add(title, style.LINK, help_text, style.REMARK)
            quoted = title.replace("'", "''")
            link.hyperlink = Hyperlink(link.coordinate, location=f"'{quoted}'!A1")
    add("What the basis means", style.SECTION)
    for basis, meaning in BASIS_MEANINGS.items():
        add(basis.value, style.LABEL, meaning, style.REMARK)


def _index(project: Project) -> Iterator[tuple[str, str, str]]:
    """Each sheet's section, title and help."""
    for spec in (table.spec for table in project.all_tables):
        if spec is CHANGES and (kinds := project.model.programme_kinds):
            yield "Scenarios", POLICIES, spec_of(kinds).help
        yield str(spec.tab or "Scenarios"), spec.title, spec.help
    if project.model.survey is not None:
        yield "Survey", SURVEY_TITLE, project.model.survey.help
    if isinstance(project.model.calibration_method, FitToRanges):
        yield "Calibration", FITTED_SETS_TITLE, FITTED_SETS_HELP
