"""The sheets that the workbook of results opens on, read back by openpyxl."""

import openpyxl
import pytest

import stagesim_gui as stagesim
from stagesim_gui.analysis.decision.choice import Question
from stagesim_gui.analysis.handover.sheets import front_sheets, write_results
from stagesim_gui.files.workbook import style
from stagesim_gui.files.workbook.front_sheets import FrontSheet, Line, Listing, Remark
from stagesim_gui.files.workbook.write_results import export_results_workbook
from tests.analysis.priced import priced, project_with


@pytest.fixture(scope="module")
def cameroon():
    return stagesim.run("art-policy/cameroon")


def rows_of(sheet):
    return {row[0]: row[1:] for row in sheet.values}


def drawn(book, reference):
    """The values of the cells that a chart refers to."""
    name, cells = reference.f.split("!")
    return [cell.value for row in book[name.strip("'")][cells.replace("$", "")] for cell in row]


def test_the_workbook_opens_on_the_answer_and_its_charts_draw_the_results(cameroon, tmp_path):
    write_results(cameroon, tmp_path, Question(budget=1e12))
    book = openpyxl.load_workbook(tmp_path / "results.xlsx")
    assert book.sheetnames[:4] == ["Summary", "Budget", "Chart data", "Contents"]
    rows, own = rows_of(book.active), cameroon.table.query("scenario == 'early_treatment'")
    own = own[own[["sex", "age_from", "group"]].isna().all(axis=1)]
    averted = own[own.year.isna()].query("outcome == 'deaths_averted'").value.item()
    assert any(str(text).startswith("Choose “Early treatment”") for text in rows)
    assert rows["Early treatment (recommended)"][0] == pytest.approx(averted)
    curves, bars = book.active._charts
    deaths = own.dropna(subset="year").query("outcome == 'hiv_deaths'").value
    assert drawn(book, curves.series[-1].val.numRef) == pytest.approx([*deaths])
    assert drawn(book, bars.series[0].val.numRef)[-1] == pytest.approx(averted)
    assert drawn(book, bars.series[0].cat.numRef)[-1] == "Early treatment (recommended)"


def test_the_budget_is_by_year_heading_and_payer_with_what_it_takes(tmp_path):
    cells = {"vaccine_prices[Cecolin]": 4, "vaccine_wastage": 0, "vaccine_delivery_per_dose": 1}
    project = project_with(cells | {"cost_hpv_test": 10}, policy={})
    shares = project.tables.by_name["donor_shares"]
    project = project.with_values({f"donor_shares[{row.key[0]:g}].cecolin": 0.75 for row in shares})
    doses, tests = [0, 0, 100, 200, 300, 400], [0, 0, 0, 10, 10, 10]
    results = priced(project, policy={"doses_cecolin": doses, "hpv_tests": tests, "averted": 1e3})
    export_results_workbook(results, tmp_path / "r.xlsx", front_sheets(results, Question(1e6)))
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    rows = [row for row in book["Budget"].values if row[1] is not None]
    assert rows == [
        (None, 2027, 2028, 2029, 2030, "Total\n2027 to 2030", "Mean a year"),
        ("Vaccination", 200, 400, 600, 800, 2000, 500),
        ("Screening", 0, 100, 100, 100, 300, 75),
        ("Total", 200, 500, 700, 900, 2300, 575),
        ("Vaccination", 300, 600, 900, 1200, 3000, 750),
        ("Vaccine doses", 100, 200, 300, 400, 1000, 250),
        ("Screening and triage tests", 0, 10, 10, 10, 30, 7.5),
    ]
    (chart,) = book["Budget"]._charts
    assert [drawn(book, each.val.numRef) for each in chart.series] == [
        [*row[1:5]] for row in rows[1:3]
    ]
    assert book["Budget"]["A2"].value.startswith("Draft")


def test_a_model_without_costs_opens_on_its_key_figures(tmp_path):
    results = stagesim.run("hiv-stages/yaounde", out=tmp_path)
    book = openpyxl.load_workbook(tmp_path / "results.xlsx")
    rows = rows_of(book["Summary"])
    column = [heading.split("\n")[0] for heading in rows["Scenario"]].index("R0")
    r0 = results.table.query("outcome == 'r0' and scenario == 'baseline'")
    assert rows["Baseline"][column] == pytest.approx(r0[r0.group.isna()].value.item())
    assert ("Budget" in book, len(book["Summary"]._charts)) == (False, 1)


def test_a_users_words_are_never_a_formula(cameroon, tmp_path):
    parts = [Remark("=1+1", style.LEAD), Listing("=A1", ["=2", "=3"], [Line("=4", ["=5"])])]
    export_results_workbook(cameroon, tmp_path / "r.xlsx", [FrontSheet("Summary", parts)])
    cells = [
        c for row in openpyxl.load_workbook(tmp_path / "r.xlsx").active for c in row if c.value
    ]
    assert [cell.data_type for cell in cells] == ["s"] * 6
