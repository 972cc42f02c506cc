"""The brief and the report's choice of sections, read back by poppler and by an HTML parser."""

import re
import shlex
from dataclasses import asdict, replace
from types import SimpleNamespace

import pytest

import stagesim_gui as stagesim
from stagesim_gui.analysis.decision import words
from stagesim_gui.analysis.decision.choice import Decision, Question
from stagesim_gui.analysis.decision.verdict import Verdict
from stagesim_gui.analysis.headlines import rounded
from stagesim_gui.analysis.planning import words as search_words
from stagesim_gui.cli.main import main
from stagesim_gui.files import open_and_save
from stagesim_gui.language import LANGUAGES
from stagesim_gui.project.bookmark import Bookmark
from stagesim_gui.project.form_scenario import with_cells
from stagesim_gui.project.status import NO_SETS
from stagesim_gui.report.blocks import Grid, OnePage, Report
from stagesim_gui.report.brief.chart import brief_chart
from stagesim_gui.report.pdf_file import as_pdf
from stagesim_gui.report.sections import Request, Section
from stagesim_gui.report.writer import in_language, write_report
from tests.charts.test_figure import poppler
from tests.helpers import example
from tests.report.test_report import Page, assert_inside_the_margins, pdf_text

pytestmark = pytest.mark.usefixtures("qapp")


@pytest.fixture(scope="module")
def eswatini():
    return stagesim.run("art-policy/eswatini")


@pytest.fixture(scope="module")
def uganda():
    scenarios = ["current_programme", "who_90_70_90"]
    return stagesim.run("hpv/uganda", sets=2, population=3000, years=12, scenarios=scenarios)


def written(results, path, sections=(Section.BRIEF,), **question):
    write_report(results, path, Request(sections, Question(**question)))
    return Page(path) if path.suffix == ".html" else pdf_text(path).split("\f")[:-1]


def total(results, scenario, outcome):
    rows = results.table.query("scenario == @scenario and outcome == @outcome")
    return rows[rows.year.isna() & rows.group.isna() & rows.sex.isna()].value.item()


def first_cost(results, scenario):
    rows = results.table.query("scenario == @scenario and outcome == 'budget_impact'")
    return rows[rows.value != 0].value.iloc[0]


@pytest.mark.parametrize("name", ["universal_access", "early_treatment"])
def test_a_budget_gets_the_pages_answer_with_the_runs_own_figures(eswatini, tmp_path, name):
    cost, title = first_cost(eswatini, name), eswatini.project.title_of(name)
    page = written(eswatini, tmp_path / "b.html", budget=1.01 * cost)
    (answer,) = page.after("Recommendation")
    assert answer == words.sentence(Decision(eswatini, Question(1.01 * cost)))
    assert answer.startswith(f"Choose “{title}”")
    assert page.after(answer) == [rounded(total(eswatini, name, "deaths_averted"))]
    assert page.after("ART", 6) == [f"{float(f'{n * cost:.3g}'):,.0f}" for n in (1, 1, 1, 1, 1, 5)]


def test_people_on_treatment_are_not_added_up_over_years(eswatini, tmp_path):
    *years, following = written(eswatini, tmp_path / "b.html", budget=1e9).after("People on ART", 6)
    assert all(text[0].isdigit() for text in years)
    assert following.startswith("These are on top of")


def test_the_largest_numbers_stay_whole_on_a_page_of_their_own(tmp_path):
    grid = Grid([""] * 7, [("Treatment of lesions", *["12,300,000,000"] * 6)], range(1, 7), [0])
    (tmp_path / "b.pdf").write_bytes(as_pdf(Report("", "", [OnePage([grid])])))
    assert pdf_text(tmp_path / "b.pdf").count("12,300,000,000") == 6


def test_a_budget_that_buys_nothing_recommends_nothing(eswatini, tmp_path):
    page = written(eswatini, tmp_path / "b.html", budget=10)
    assert page.after("Recommendation")[0].startswith("No policy here fits US$ 10 a year")
    assert "figures" not in {each.get("class") for _, each in page.tags}
    assert any("“Universal access”, which comes nearest but is not" in t for t in page.texts)
    assert not any("recommended" in each.get("alt", "") for _, each in page.tags)


def test_a_search_that_found_nothing_speaks_for_the_brief_too(eswatini, tmp_path, monkeypatch):
    monkeypatch.setattr(search_words, "sentence", lambda _: "It buys no package.")
    verdict = Verdict(Decision(eswatini, Question(10)), SimpleNamespace(chosen=None))
    page = written(eswatini, tmp_path / "b.html", **asdict(verdict.question))
    assert page.after("Recommendation") == [verdict.sentence] == ["It buys no package."]


def test_a_place_that_was_never_calibrated_gets_no_recommendation(uganda, tmp_path):
    project = replace(uganda.project, fitted_sets=None, status=NO_SETS)
    results = replace(uganda, project=project)
    assert Decision(results, Question(1e12)).recommended is not None
    page = written(results, tmp_path / "b.html", budget=1e12)
    assert "none of its numbers may be used" in page.after("Recommendation")[0]
    assert not {"figures", "bold"} & {each.get("class") for _, each in page.tags}


def test_the_command_answers_the_saved_question_unless_it_is_asked_another(eswatini, tmp_path):
    project = replace(eswatini.project, bookmark=Bookmark(budget=10.0))
    source, out = tmp_path / "p.stagesim", tmp_path / "b.html"
    open_and_save.write_project(project, source, eswatini)
    for options, answer in (
        ([], "fits US$ 10 a year"),
        (["--budget", "20"], "fits US$ 20 a year"),
        (["--best-value"], "per life-year gained"),
    ):
        assert main(["report", str(source), "--out", str(out), "--brief", *options]) == 0
        assert answer in Page(out).after("Recommendation")[0]


def test_each_letter_is_beside_the_end_of_its_own_curve(eswatini):
    letters = dict(zip(eswatini.runs, "ABCD", strict=True))
    chart = brief_chart(Decision(eswatini), letters)
    heights = {part.text.strip(): part.at.y() for part in chart.parts if hasattr(part, "text")}
    deaths = eswatini.table.query("outcome == 'hiv_deaths'")
    deaths = deaths[deaths[["sex", "age_from", "group"]].isna().all(axis=1)].dropna(subset="year")
    for name, last in deaths.groupby("scenario").value.last().items():
        assert heights[letters[name]] == pytest.approx(last, abs=0.04 * chart.y.end)


@pytest.fixture(scope="module")
def crowded():
    """Thirty policies with the longest names allowed, and a very long title and descriptions."""
    project = example("art-policy/cameroon")
    for number in range(30):
        name = f"{number} {'Wide policy ' * 4}"[:40].strip()
        project = with_cells(
            project, name, {"policy": "universal_access", "recent_art_cost": 200.0 + number}
        )
        project = replace(project, scenarios=project.scenarios.renamed(name, name, "Long. " * 160))
    return stagesim.run(replace(project, title="The very wide province " * 8))


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("case", ["crowded", "uganda"])
def test_the_brief_is_two_legible_pages_whatever_it_holds(request, tmp_path, case, language):
    results, path = request.getfixturevalue(case), tmp_path / "b.pdf"
    with in_language(language):
        pages = written(results, path, budget=1e12, planning_years=20)
        chosen = Decision(results, Question(1e12, planning_years=20)).recommended
        title = results.project.title_of(chosen.name)
    assert len(pages) == 2
    assert re.search(rf"\b[A-H]\. {re.escape(title[:6])}", pages[0])
    assert not re.search(r"\b(nan|inf|None)\b|\w_\w", "".join(pages))
    assert_inside_the_margins(path)
    boxes = re.findall(
        r'yMin="(.*?)".*?yMax="(.*?)">\d', poppler("pdftotext", "-bbox", path, "-").decode()
    )
    assert min(float(bottom) - float(top) for top, bottom in boxes) > 6


def test_options_that_have_no_room_are_counted(crowded, tmp_path):
    page = written(crowded, tmp_path / "b.html")
    assert any("has 8 of the 34 options" in text for text in page.texts)


def test_a_small_run_is_a_draft_on_every_page_and_a_standard_one_is_not(uganda, tmp_path):
    for sections in ([Section.BRIEF], [Section.SOURCES]):
        pages = written(uganda, tmp_path / "b.pdf", sections)
        assert "Draft: this comes from a small" in pages[0]
        assert all("DRAFT" in page for page in pages)
    large = replace(uganda, record=replace(uganda.record, sets=50, population=50_000))
    assert "draft" not in "".join(written(large, tmp_path / "b.pdf")).lower()


def test_a_poor_or_outdated_fit_and_assumed_figures_are_told(uganda, tmp_path):
    fit = uganda.fit.assign(value=uganda.fit.low.where(uganda.fit.index > 4, -1))
    project = uganda.project.with_values({"import_hazard": 0.004})
    page = written(replace(uganda, project=project, fit=fit), tmp_path / "b.html", budget=1e12)
    text = " ".join(page.texts)
    assert "The calibration is out of date" in text.partition("Recommendation")[0]
    assert re.search(f"matches {len(fit) - 5} of them.*It misses: .*and 2 more", text)
    assert "Assumed: cost of treating cancer" in text
    untuned = replace(uganda, project=uganda.project.without_fitted_sets())
    assert any("has not been tuned" in t for t in written(untuned, tmp_path / "b.html").texts)


def test_the_report_opens_with_the_brief_and_has_only_the_chosen_sections(eswatini, tmp_path):
    brief = written(eswatini, tmp_path / "b.pdf")
    chosen = [Section.CHEERS, Section.BRIEF, Section.SOURCES]
    pages = written(eswatini, tmp_path / "r.pdf", chosen)
    assert [p.partition("StageSim 0")[0] for p in pages[:2]] == [
        p.partition("StageSim 0")[0] for p in brief
    ]
    lines = {line.strip() for line in "".join(pages).splitlines()}
    assert {each for each in Section if each.heading in lines} == {*chosen} - {Section.BRIEF}


def test_the_checklist_has_the_runs_own_terms_and_claims_nothing_else(eswatini, tmp_path):
    results = stagesim.run(
        eswatini.project.with_values({"discount_rate": 0.07, "discount_rate_effects": 0.015})
    )
    page = written(results, tmp_path / "r.html", [Section.CHEERS, Section.SOURCES])
    assert page.after("10", 2)[0] == "Discount rate"
    assert page.after("Discount rate")[0].startswith("7% a year for costs, and 1.5% for health.")
    assert page.after("28", 2) == ["Conflicts of interest", "For the authors to complete."]
    assert page.after("Abstract") == ["The section “The two-page brief” was left out."]
    assert "See “Sources”." in page.after("Study parameters")[0]


def test_the_command_that_a_report_gives_asks_the_same_question(eswatini, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    open_and_save.write_project(eswatini.project, tmp_path / "p.stagesim", eswatini)
    options = "--budget 1e9 --deaths --planning-years 10 --section brief --section repeat"
    assert main(["report", "p.stagesim", "--out", "r.html", *options.split()]) == 0
    first = Page(tmp_path / "r.html")
    assert (
        "most deaths averted of those here that fit US$ 1 billion"
        in first.after("Recommendation")[0]
    )
    assert main(shlex.split(first.after("Command")[0])[1:]) == 0
    assert Page(tmp_path / "r.html").texts == first.texts
    assert main(["report", "p.stagesim", "--out", "b.pdf", "--brief", "--language", "fr"]) == 0
    assert pdf_text(tmp_path / "b.pdf").count("\f") == 2


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("hiv-stages/kisumu --brief", "kisumu.*no costs, so it has no brief"),
        ("hiv-stages/kisumu --budget 5", "no costs"),
        ("art-policy/eswatini --brief --scenario aid_freeze", "needs a scenario to compare"),
        ("art-policy/eswatini --eliminate-by 2050", "no year of elimination"),
        ("art-policy/eswatini --deaths", "needs a --budget"),
        *((f"art-policy/eswatini --budget={bad}", "0 or more") for bad in ("-1", "nan", "lots")),
        ("art-policy/eswatini --planning-years 0", "1 or more"),
    ],
)
def test_a_brief_that_cannot_be_made_is_refused(tmp_path, capsys, arguments, message):
    try:
        status = main(["report", *arguments.split(), "--out", str(tmp_path / "b.pdf")])
    except SystemExit as stop:
        status = stop.code
    assert status == 2
    assert re.search(message, capsys.readouterr().err, re.S)
    assert not any(tmp_path.iterdir())
