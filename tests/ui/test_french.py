"""The catalogue, and the window and the report in French."""

import re
import zipfile
from dataclasses import replace
from string import Formatter

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QComboBox, QDialogButtonBox, QWidget

import stagesim_gui as stagesim
from docs import make_translations
from stagesim_gui.analysis.headlines import rounded
from stagesim_gui.charts import language_loader
from stagesim_gui.cli.main import main
from stagesim_gui.files import open_and_save
from stagesim_gui.files.example_copy import copy_example
from stagesim_gui.language import ENGLISH, FRENCH, PROGRAM, in_english, tr, tr_example
from stagesim_gui.models.art_policy.tables.economics import COSTS
from stagesim_gui.models.art_policy.tables.treatment import POLICY
from stagesim_gui.report.writer import in_language
from stagesim_gui.tables.priors import priors_of
from stagesim_gui.ui.languages import chosen_language
from tests.helpers import example
from tests.report.test_report import Page

CATALOGUE = make_translations.read_catalogue()
ONLY_ENGLISH = {text for _, text in CATALOGUE} - set(CATALOGUE.values())
UPDATE = "Run python -m docs.make_translations, translate what it lists, and run it again."


@pytest.fixture
def french(qapp):
    with in_language(FRENCH):
        yield


@pytest.fixture
def francophone(french, user):
    return user


def placeholders(text):
    return sorted(part[1:] for part in Formatter().parse(text) if part[1] is not None)


def plain(text):
    return re.sub(r"<[^>]*>", "", text).replace("&nbsp;", " ").replace("\N{NO-BREAK SPACE}", " ")


def test_every_text_has_its_french_and_no_other_is_kept():
    assert set(make_translations.messages()) == {m for m, text in CATALOGUE.items() if text}, UPDATE


def test_the_french_has_the_same_placeholders_and_shortcuts():
    for (_, english), french in CATALOGUE.items():
        assert placeholders(french) == placeholders(english), english
        assert french.count("&") == english.count("&"), english


def test_the_compiled_catalogue_is_up_to_date(french):
    for (context, english), text in CATALOGUE.items():
        assert (tr if context == PROGRAM else tr_example)(english) == text, UPDATE


def test_numbers_have_french_marks_and_users_text_has_none(french):
    assert [plain(rounded(v)) for v in (0.0512, 12345, 1.5e6, 2.5e9)] == [
        *("0,0512", "12 300", "1,50 million", "2,50 milliards")
    ]
    assert plain(tr("{sets} of {people:,} people.", sets="1.5, Cancel", people=50000)) == (
        "1.5, Cancel de 50 000 personnes."
    )
    with in_english():
        assert (tr("Cancel"), rounded(12345)) == ("Cancel", "12,300")


def test_a_label_made_of_parts_is_english_until_it_is_shown(french, uganda):
    (prior,) = (p for p in priors_of(uganda.tables) if p.name == "visual_inspection[cancer]")
    assert (prior.label, plain(tr(prior.label))) == (
        *("Visual inspection: cancer", "Inspection visuelle : cancer"),
    )


def texts_of(window):
    for widget in window.findChildren(QWidget):
        yield from (widget.accessibleName(), widget.toolTip())
        if isinstance(widget, QComboBox):
            yield from map(widget.itemText, range(widget.count()))
        for name in ("text", "title", "placeholderText"):
            if isinstance(text := widget.property(name), str):
                yield from map(plain, re.split("<br>|\n| &nbsp; ", text))
    yield from (action.text() for action in window.findChildren(QAction))


@pytest.mark.parametrize("name", ["hpv", "art-policy/eswatini", "hiv-stages/kisumu"])
def test_no_screen_is_left_in_english(francophone, small_results, name):
    window = francophone.window
    if name == "hpv":
        window.document.open(small_results.project, small_results, None)
    else:
        francophone.pick_example(name)
    found = set()
    for view in (window.results, window.economics, window.calibration, window.sensitivity):
        window.views.setCurrentWidget(view)
        for index in range(view.pages.count()):
            found.add(title := view.pages.tabText(index))
            francophone.page(title, view)
    for spec in francophone.project.model.tables:
        editor = window.inputs.show_table(spec)
        found |= {editor.help.text(), editor.table_list.currentItem().text()}
    found |= set(texts_of(window))
    assert "Lancer tous les scénarios" in found
    found = {text.lstrip("▬●■─┊░ ") for text in found}
    assert found & ONLY_ENGLISH <= set(francophone.project.scenario_names)
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, parent=window)
    assert buttons.buttons()[0].text() == "Annuler"


def test_french_numbers_and_choices_are_typed_and_shown(francophone):
    user = francophone
    user.pick_example("art-policy/eswatini")
    user.type(COSTS, 0, "1,234")
    assert user.project.value("cost_first_line") == 1.234
    assert user.editor.view.currentIndex().data() == "1,234"
    user.type(COSTS, 0, "1 234,5")
    assert user.project.value("cost_first_line") == 1234.5
    user.type(COSTS, 0, "abc")
    assert "et non 'abc'" in user.editor.refusal.text()

    view = user.go_to(POLICY, [key for (key,) in POLICY.rows].index("freeze_rule"))
    view.copy()
    assert (view.currentIndex().data(), QApplication.clipboard().text()) == ("places", "slots\n")
    QApplication.clipboard().setText("part")
    view.paste()
    assert user.project.tables.text("freeze_rule") == "share"
    view.edit(view.currentIndex())
    user.pick(box := view.indexWidget(view.currentIndex()), "places")
    assert box.count() == 2
    assert user.project.tables.text("freeze_rule") == "slots"


def written(project, folder):
    """What is in every file, apart from when and how fast it was made."""
    folder.mkdir()
    results = stagesim.run(project, sets=2)
    open_and_save.write_results(replace(results, record=replace(results.record, seconds=1)), folder)
    for name in ("inputs.xlsx", "project.stagesim"):
        open_and_save.write_project(project, folder / name)
    content = {path.name: path.read_bytes() for path in folder.glob("*.csv")}
    for path in (*folder.glob("*.xlsx"), folder / "project.stagesim"):
        with zipfile.ZipFile(path) as archive:
            names = set(archive.namelist()) - {"docProps/core.xml"}
            content |= {f"{path.name}/{name}": archive.read(name) for name in names}
    return content


@pytest.mark.parametrize("model", ["hpv", "art-policy"])
def test_files_are_the_same_in_both_languages_and_open_in_either(qapp, small, tmp_path, model):
    def project():
        if model == "hpv":
            return small.with_values({"years": 2, "population": 2000})
        return copy_example("art-policy/eswatini", "Bénin").with_values({"cost_first_line": 1.5})

    english = written(project(), tmp_path / "en")
    with in_language(FRENCH):
        assert written(project(), tmp_path / "fr") == english
        assert stagesim.load(tmp_path / "en" / "inputs.xlsx").digest == project().digest
    assert stagesim.load(tmp_path / "fr" / "inputs.xlsx").digest == project().digest


def test_a_report_is_in_french_but_for_the_users_own_words(qapp, tmp_path):
    project = example("art-policy/eswatini")
    scenarios = project.scenarios.renamed("no_art", "Screening", "Vaccine efficacy")
    source, path = tmp_path / "own.stagesim", tmp_path / "rapport.html"
    open_and_save.write_project(replace(project, title="Costs", scenarios=scenarios), source)
    assert main(["report", str(source), "--out", str(path), "--language", "fr"]) == 0
    texts = {text.strip() for text in Page(path).texts}
    assert texts & ONLY_ENGLISH <= {"Screening", "Vaccine efficacy", *project.scenario_names}
    assert {"Screening", "Vaccine efficacy", "Principaux résultats"} <= texts
    whole = plain(path.read_text(encoding="utf-8"))
    for part in ("Costs : Politique", "Avec « Screening »,", "modèle de langage", "--language fr"):
        assert part in whole
    assert 'lang="fr"' in path.read_text(encoding="utf-8")
    assert tr("Cancel") == "Cancel"


def test_the_language_is_the_systems_until_one_is_chosen(user, monkeypatch):
    window = user.window
    monkeypatch.setattr(language_loader.QLocale, "system", lambda: QLocale("fr_BJ"))
    assert chosen_language(window.settings) == FRENCH
    user.pick_from_menus(window.languages.choices[ENGLISH])
    assert (chosen_language(window.settings), window.language_bar.isVisible()) == (ENGLISH, False)
    monkeypatch.setattr(language_loader.QLocale, "system", lambda: QLocale("vi_VN"))
    user.pick_from_menus(window.languages.choices[FRENCH])
    assert chosen_language(window.settings) == FRENCH
    assert "prochain démarrage" in window.language_bar.label.text()
