"""The report, read back as its reader would: by poppler, and by an HTML parser."""

import base64
import os
import re
import shlex
import subprocess
import sys
from dataclasses import replace
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest
from PySide6.QtGui import QImage

import stagesim_gui as stagesim
from stagesim_gui.analysis.headlines import rounded
from stagesim_gui.charts.palette import scenario_colour
from stagesim_gui.cli.main import main
from stagesim_gui.files import open_and_save
from stagesim_gui.files.example_copy import copy_example
from stagesim_gui.project.form_scenario import with_cells
from stagesim_gui.report import pdf_file
from stagesim_gui.report.blocks import Grid, Report, Style, Text
from stagesim_gui.report.provenance import changed_inputs, nearest_example
from stagesim_gui.report.writer import write_report
from tests.analysis.priced import priced
from tests.charts.test_figure import count, poppler
from tests.helpers import example

pytestmark = pytest.mark.usefixtures("qapp")

SECTIONS = (
    "The question",
    "Headline results",
    "Charts",
    "Cost-effectiveness",
    "Fit",
    "Assumptions and limits",
    "Inputs that differ from the example",
    "Sources",
    "How to repeat it",
)


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.texts = [], []
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.texts += [data] * bool(data.strip())

    def after(self, text, count=1):
        start = self.texts.index(text) + 1
        return self.texts[start : start + count]


def html_of(results, folder):
    write_report(results, folder / "report.html")
    return Page(folder / "report.html")


def pdf_text(path):
    return poppler("pdftotext", "-layout", path, "-").decode()


def assert_inside_the_margins(path):
    boxes = poppler("pdftotext", "-bbox", path, "-").decode()
    words = re.findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)"', boxes)
    left, top, right, bottom = (list(map(float, side)) for side in zip(*words, strict=True))
    assert min(left) > 40 < min(top)
    assert max(right) < 595 - 40
    assert max(bottom) < 842 - 25


@pytest.fixture(scope="module")
def eswatini():
    return stagesim.run("art-policy/eswatini")


@pytest.fixture(scope="module")
def every_model(eswatini):
    hpv = stagesim.run("hpv/uganda", sets=2, population=3000, years=3, scenarios=["baseline"])
    return {"hpv": hpv, "stages": stagesim.run("hiv-stages/kisumu"), "art": eswatini}


@pytest.mark.parametrize("name", ["hpv", "stages", "art"])
def test_the_pdf_has_every_section_painted_curves_and_nothing_cut_off(every_model, tmp_path, name):
    results, path = every_model[name], tmp_path / "report.pdf"
    write_report(results, path)
    text = pdf_text(path)
    lines = [line.strip() for line in text.splitlines()]
    assert sorted(SECTIONS, key=lines.index) == list(SECTIONS)
    assert results.record.input_digest in text
    assert not re.search(r"\b(nan|inf|None)\b(?!:)", text)
    assert_inside_the_margins(path)
    first = results.project.model.charts[0].title
    page = next(
        n
        for n, words in enumerate(text.split("\f"), 1)
        if re.search(f"{first}  ", words) and "Overview" in words
    )
    pages = ("-f", str(page), "-l", str(page))
    image = QImage.fromData(poppler("pdftoppm", "-png", "-r", "200", *pages, path))
    assert count(image, scenario_colour(results.project, list(results.runs)[-1])) > 1000


def test_the_html_file_needs_no_other_and_has_the_results(eswatini, tmp_path):
    page = html_of(eswatini, tmp_path)
    assert set(SECTIONS) <= set(page.texts)
    links = [v for _, each in page.tags for k, v in each.items() if k in ("src", "href")]
    assert all(link.startswith(("data:image/svg+xml;base64,", "#")) for link in links)
    anchors = {each.get("id") for _, each in page.tags}
    assert {link[1:] for link in links if link.startswith("#")} <= anchors
    drawings = [base64.b64decode(link.split(",")[1]) for link in links if link[0] != "#"]
    titles = [ElementTree.fromstring(drawing).findtext("{*}title") for drawing in drawings]
    assert {chart.title for chart in eswatini.project.model.charts} <= set(titles)
    averted = eswatini.table.query("outcome == 'deaths_averted' and scenario == 'early_treatment'")
    assert ("Early treatment", rounded(averted.value.item())) in zip(
        page.texts, page.texts[1:], strict=False
    )
    assert "Ventelou et al. 2012, Table S1" in page.texts


def test_the_cost_effectiveness_section_has_the_ratios_and_the_charts(eswatini, tmp_path):
    page = html_of(eswatini, tmp_path)
    row = eswatini.economics.set_index("scenario").loc["early_treatment"]
    assert rounded(row.extra_cost / row.gain) in page.texts
    described = " ".join(each.get("alt", "") for _, each in page.tags)
    assert "Cost-effectiveness plane" in described
    assert "Yearly budget impact" in described


def test_saved_results_take_a_new_price_without_a_run(eswatini, tmp_path, capsys):
    open_and_save.write_project(eswatini.project, tmp_path / "p.stagesim", eswatini)
    out, price = tmp_path / "report.html", "cost_effectiveness_threshold=1234"
    assert main(["report", str(tmp_path / "p.stagesim"), "--out", str(out), "--set", price]) == 0
    assert "Used the results saved" in capsys.readouterr().out
    assert any(text.startswith("At US$ 1,234 per") for text in Page(out).texts)


def test_a_users_words_stay_text(tmp_path):
    words = "<script>x</script> {0} & <b>é"
    project = example("hiv-stages/kisumu").without_scenarios()
    project = replace(
        project, title=words, description=words, scenarios=project.scenarios.added(words, words)
    )
    results = stagesim.run(project)
    page = html_of(results, tmp_path)
    assert not {"script", "b"} & {tag for tag, _ in page.tags}
    assert page.texts.count(words) >= 3
    write_report(results, tmp_path / "report.pdf")
    assert words in pdf_text(tmp_path / "report.pdf")


def test_an_edit_is_listed_against_the_example_that_it_came_from(tmp_path):
    original = example("art-policy/cameroon")
    edited = replace(original.with_values({"discount_rate": 0.07}), title="Tanzania")
    name, (found,) = nearest_example(edited)
    assert name == "art-policy/cameroon"
    page = html_of(stagesim.run(edited), tmp_path)
    assert page.after(found.cell, 2) == [f"{original.value('discount_rate'):g}", "0.07"]


def test_changed_scenarios_and_sets_are_named_in_words_against_the_right_country():
    kenya = stagesim.load("hpv/kenya")
    assert nearest_example(kenya) == ("hpv/kenya", [])
    project = example("hpv/uganda")
    cell, values = next(iter(project.fitted_sets.parameters.items()))
    parameters = {**project.fitted_sets.parameters, cell: values[::-1]}
    project = with_cells(project, "policy_1", {"vaccine_prices[Cecolin]": 1.0})
    project = replace(project, fitted_sets=replace(project.fitted_sets, parameters=parameters))
    rows = next(b for b in changed_inputs(priced(project)) if isinstance(b, Grid)).rows
    assert (project.title_of("policy_1"), "", "added") in rows
    assert rows[-1][2].endswith("sets, with other values")
    assert not re.search(r"\w_\w", str(rows))


def test_a_new_setting_is_said_to_hold_another_countrys_values(tmp_path):
    project = copy_example("art-policy/cameroon", "Chad")
    assert nearest_example(project) == ("art-policy/cameroon", [])
    page = html_of(stagesim.run(project), tmp_path)
    assert any("still hold values of Cameroon" in text for text in page.texts)


def test_warnings_and_missed_targets_are_reported(every_model, tmp_path):
    results = every_model["hpv"]
    project = results.project.with_values({"import_hazard": 0.004})
    missed = replace(results, project=project, fit=results.fit.assign(value=results.fit.high + 1))
    page = html_of(missed, tmp_path)
    assert any(text.startswith("The calibration is out of date") for text in page.texts)
    assert page.texts.count("TOO HIGH") == len(results.fit)


def test_long_tables_and_paragraphs_run_over_pages_with_nothing_lost(tmp_path):
    words = [f"w{number}" for number in range(3000)]
    rows = [(f"row{number}", "x" * 150 * (number == 5)) for number in range(150)]
    blocks = [
        Text(" ".join(words)),
        Text("Heading", Style.SECTION),
        Grid(("Name", "Remark"), [*rows, ("long", " ".join(words))]),
    ]
    path = tmp_path / "long.pdf"
    path.write_bytes(pdf_file.as_pdf(Report("Title", "Footer", blocks)))
    text = pdf_text(path)
    assert re.findall(r"\bw\d+", text) == words * 2
    assert re.findall(r"row\d+", text) == [name for name, _ in rows]
    assert all("Remark" in page for page in text.split("\f") if "row" in page)
    assert_inside_the_margins(path)


def test_the_command_needs_no_display(tmp_path):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in hidden}
    path = tmp_path / "new" / "report.pdf"
    command = [sys.executable, "-m", "stagesim_gui", "report", "art-policy/tanzania", "--out", path]
    subprocess.run(command, env=environment, check=True, capture_output=True, timeout=300)
    assert "Tanzania: HIV treatment policy" in pdf_text(path)


def test_the_command_that_a_report_gives_makes_it_again(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    options = "--sets 3 --seed 7 --population 2000 --scenario no_art --set discount_rate=0.05"
    assert main(["report", "art-policy/eswatini", "--out", "a b.html", *options.split()]) == 0
    first = Page(tmp_path / "a b.html")
    (tmp_path / "a b.html").unlink()
    assert first.after("Seed") == ["7"]
    assert main(shlex.split(first.after("Command")[0])[1:]) == 0
    assert Page(tmp_path / "a b.html").texts == first.texts


@pytest.mark.parametrize(
    ("options", "is_edited", "is_used"),
    [
        ("", False, True),
        ("--seed 5", False, True),
        ("--seed 1", False, False),
        ("--scenario no_art", False, False),
        ("--set discount_rate=0.06", False, False),
        ("", True, False),
    ],
)
def test_saved_results_are_used_only_if_they_are_those_asked_for(
    eswatini, tmp_path, options, is_edited, is_used
):
    marked = eswatini.table.assign(value=eswatini.table.value * 0 + 4321, low=4321.0, high=4321.0)
    saved = replace(eswatini, table=marked, record=replace(eswatini.record, seed=5))
    project = eswatini.project.with_values({"discount_rate": 0.06} if is_edited else {})
    open_and_save.write_project(replace(project, title="Renamed"), tmp_path / "p.stagesim", saved)
    out = tmp_path / "report.html"
    assert main(["report", str(tmp_path / "p.stagesim"), "--out", str(out), *options.split()]) == 0
    page = Page(out)
    assert ("4,320" in page.texts) == is_used
    assert page.texts[0].startswith("Renamed")
    assert str(tmp_path) not in "".join(page.texts)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--out report.docx", "report.docx.*ending in .pdf or .html"),
        ("--out folder.pdf", "folder.pdf.*It is a folder"),
        ("--out report.pdf --scenario other", "no scenario named 'other'"),
    ],
)
def test_bad_input_is_named_and_writes_nothing(tmp_path, monkeypatch, capsys, arguments, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "folder.pdf").mkdir()
    assert main(["report", "art-policy/eswatini", *arguments.split()]) == 2
    assert re.search(message, capsys.readouterr().err, re.S)
    assert [path.name for path in tmp_path.iterdir()] == ["folder.pdf"]
