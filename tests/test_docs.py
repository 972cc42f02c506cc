"""The manual's links lead somewhere, its commands and code run, and its examples come out right."""

import importlib.util
import re
import shlex
from pathlib import Path
from xml.etree import ElementTree

import pytest

import stagesim_gui as stagesim
from docs import make_reference
from run import DEVELOPER_COMMANDS, ROOT
from stagesim_gui.analysis.calibration.best_fit import best_of_scenario
from stagesim_gui.analysis.headlines import rounded
from stagesim_gui.cli.main import main
from stagesim_gui.cli.parser import COMMANDS, build_parser

PAGES = [*sorted(ROOT.glob("*.md")), *sorted(ROOT.glob("docs/*.md"))]
DOCS, PACKAGE = ROOT / "docs", ROOT / "stagesim_gui"
SMALL_RUN = ["--sets", "2", "--population", "4000", "--years", "5"]
SMALLER = {
    "run": SMALL_RUN,
    "report": SMALL_RUN,
    "plan": [
        *("--sets", "2", "--population", "2000", "--years", "40"),
        *(f"--consider={each}" for each in ("vaccination=none", "rounds=35", "screened=10")),
    ],
    "calibrate": ["--sets", "2"],
    "sensitivity": ["--runs", "20", "--population", "4000"],
}
SMALLER_IF_QUICK = {"sensitivity": ["--runs", "20"]}


def text_of(page):
    return page.read_text(encoding="utf-8")


def commands_in(page):
    """The arguments of each call of StageSim in a block of commands."""
    lines = re.findall(
        r"^ {4,}(?:\S*\bstagesim|python run\.py) (.*)", text_of(page).replace("\\\n", ""), re.M
    )
    calls = [shlex.split(line, comments=True) for line in lines]
    return [call for call in calls if call and call[0] not in DEVELOPER_COMMANDS]


def runnable_commands_in(page):
    """The window, the self-test and clusters have tests of their own."""
    return [
        call
        for call in commands_in(page)
        if call[0] in COMMANDS and call[0] != "self-test" and "--scheduler" not in call
    ]


def scripts_in(page):
    return re.findall(r"```python\n(.*?)```", text_of(page), re.S)


def pages_with(find, is_long=lambda _: False):
    return [
        pytest.param(page, id=page.name, marks=[pytest.mark.long] if is_long(found) else [])
        for page in PAGES
        if (found := find(page))
    ]


def shrunk(call):
    if call[0] not in SMALLER:
        return call
    is_quick = stagesim.load(build_parser().parse_args(call).source).model.is_live
    return [*call, *(SMALLER_IF_QUICK if is_quick else SMALLER).get(call[0], [])]


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", text_of(page), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_generated_pages_are_up_to_date():
    for path, text in make_reference.pages().items():
        assert text_of(path) == text


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text_of(page)):
        target = page.parent / name if name else page
        assert target.exists()
        assert not anchor or anchor in anchors_of(target), f"{name}#{anchor}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_scripts_and_modules_that_a_page_names_exist(page):
    text = text_of(page)
    assert [s for s in re.findall(r"python (\S+\.py)\b", text) if not (ROOT / s).exists()] == []
    modules = re.findall(r"python -m ([\w.]*\w)", text)
    assert [name for name in modules if importlib.util.find_spec(name) is None] == []


@pytest.mark.parametrize("page", pages_with(commands_in))
def test_commands_have_valid_options(page):
    for call in commands_in(page):
        if call[0] in COMMANDS:
            assert build_parser().parse_args(call).command == call[0]
        else:
            assert len(call) == 1, "Only the window takes no command."


@pytest.mark.parametrize(
    "page", pages_with(runnable_commands_in, lambda calls: any("calibrate" in c for c in calls))
)
def test_commands_run_in_the_order_shown(page, tmp_path, monkeypatch, qapp):
    monkeypatch.chdir(tmp_path)
    for call in runnable_commands_in(page):
        assert main(shrunk(call)) == 0, call
        if out := getattr(build_parser().parse_args(call), "out", None):
            assert Path(out).exists()


@pytest.mark.parametrize("page", pages_with(scripts_in))
def test_scripts_run(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    exec("\n".join(scripts_in(page)), {})
    printed = capsys.readouterr().out
    assert printed or list(tmp_path.iterdir())
    assert "Empty DataFrame" not in printed


def test_the_readme_lists_every_page():
    listed = set(re.findall(r"\]\((?:docs/)?([\w-]+\.md)", text_of(ROOT / "README.md")))
    assert {page.name for page in PAGES} - listed == {"README.md"}


def test_the_files_and_folders_that_the_architecture_names_exist():
    named = re.findall(r"`([\w/]+(?:\.py|/))`", text_of(DOCS / "architecture.md"))
    hpv = PACKAGE / "models" / "hpv"
    homes = (ROOT, PACKAGE, hpv, hpv / "engine", ROOT / "resources" / "examples" / "hpv")
    assert named
    assert [name for name in named if not any((home / name).exists() for home in homes)] == []


def test_troubleshooting_quotes_messages_that_stagesim_gives():
    catalogue = ElementTree.parse(ROOT / "resources" / "translations" / "stagesim_fr.ts")
    messages = "\n".join(source.text for source in catalogue.iter("source"))
    quoted = re.findall(r'"([^"]+)"', text_of(DOCS / "troubleshooting.md"))
    assert quoted
    assert [words for words in quoted if words not in messages] == []


def table_of(page, heading):
    """The cells of the table that has a column of that heading, without its first column."""
    (table,) = (block for block in text_of(page).split("\n\n") if f"| {heading} |" in block)
    return [row.strip("| ").split(" | ")[1:] for row in table.strip().splitlines()[2:]]


def key_figures(results, scenario):
    """As the window's page Differences has them."""
    return results.differences.set_index(["scenario", "measure"])["value"][scenario]


def test_the_worked_example_of_stages_gives_its_figures():
    def row(project, scenario="baseline"):
        figures = key_figures(stagesim.run(project, scenarios=["two_groups"]), scenario)
        shares = [f"From the {stage} stage" for stage in ("acute", "latent", "late")]
        percentages = [f"{figures[name]:.1%}" for name in (*shares, "Prevalence, 2007")]
        return [*percentages, f"{figures['Fit score']:.1f}"]

    example = stagesim.load("hiv-stages/kisumu")
    edited = example.with_values({"p_act_late": 0.0028})
    _, partner_rates = best_of_scenario(edited, lambda _: None, "baseline", ())
    assert table_of(DOCS / "hiv-stages-example.md", "Acute") == [
        row(example),
        row(example, "two_groups"),
        row(edited),
        row(edited.with_values(partner_rates)),
    ]


def test_the_worked_example_of_treatment_gives_its_figures():
    page = DOCS / "art-policy-example.md"
    example = stagesim.load("art-policy/eswatini")
    assert f"US$ {example.value('cost_effectiveness_threshold'):,.0f} is" in page.read_text("utf-8")
    cheap, dear = (
        stagesim.run(example),
        stagesim.run(example.with_values({"recent_art_cost": None})),
    )
    measures = ["Deaths averted", "Infections averted", "Extra cost", "GDP gain", "Recovery ratio"]
    assert table_of(page, "Deaths averted") == [
        [*map(rounded, key_figures(dear, scenario)[measures])]
        for scenario in ("universal_access", "early_treatment")
    ]
    tables = [each.economics.set_index("scenario") for each in (cheap, dear)]
    assert table_of(page, "ICER at US$ 229 a year")[1:] == [
        [rounded(table["icer"][scenario]) for table in tables]
        for scenario in ("aid_freeze", "universal_access", "early_treatment")
    ]
    assert [table["net_benefit"].idxmax() for table in tables] == [
        "early_treatment",
        "universal_access",
    ]
