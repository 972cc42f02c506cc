import re

import pytest

from docs import make_reference
from run import ROOT
from stagesim_gui.models import get_model, model_names

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize("name", model_names())
def test_the_reference_is_up_to_date(name):
    model = get_model(name)
    assert make_reference.page_path(model).read_text(encoding="utf-8") == make_reference.page(model)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_script_in_the_manual_runs(tmp_path, monkeypatch):
    text = (ROOT / "docs" / "command-line.md").read_text(encoding="utf-8")
    (script,) = re.findall(r"```python\n(.*?)```", text, re.S)
    monkeypatch.chdir(tmp_path)
    exec(script, {})
    assert (tmp_path / "results" / "results.csv").exists()
