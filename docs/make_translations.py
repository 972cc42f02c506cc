"""Brings the French catalogue up to date, and compiles it: python -m docs.make_translations

Qt's lupdate would find the calls of `tr`, but not the texts that models declare, many of which are
put together as their modules load. So this gathers both, and Qt's lrelease compiles the result.
"""

import ast
import csv
import importlib
import pkgutil
import re
import subprocess
import sys
from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass
from itertools import groupby
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import PySide6

import stagesim_gui
from stagesim_gui.files import project_format
from stagesim_gui.files.examples import list_examples, load_example
from stagesim_gui.language import EXAMPLES, FRENCH, PROGRAM, Bilingual, Language, set_language
from stagesim_gui.models import (
    calibration,
    decision,
    diagram,
    display,
    economics,
    forms,
    get_model,
    protocol,
    studies,
)
from stagesim_gui.project.fitted_sets import FITTED_SETS_TITLE
from stagesim_gui.project.scenarios import DESCRIPTION, LIST
from stagesim_gui.project.status import (
    ADAPTED,
    CALIBRATED,
    NEAREST,
    NO_SETS,
    PARTLY_ASSUMED,
    UNCALIBRATED,
)
from stagesim_gui.system.resources import resources_folder
from stagesim_gui.tables import schema, survey
from stagesim_gui.tables.fields import Field

CATALOGUE = resources_folder() / "translations" / f"stagesim_{FRENCH}.ts"
Message = tuple[str, str]
"""A text to translate: its context, and its English."""
SHOWN: dict[type, tuple[str, ...]] = {
    Field: ("label", "unit", "help", "choices"),
    schema.TableSpec: ("title", "help"),
    survey.SurveySpec: ("help",),
    survey.Exclusion: ("reason",),
    protocol.Model: ("title", "caveat", "words"),
    protocol.Sizing: ("noise_label",),
    protocol.RunSize: ("name",),
    protocol.Published: ("reconstruction",),
    display.Outcome: ("title", "unit"),
    display.Headline: ("label", "unit_text", "if_undefined", "phrase", "phrase_if_negative"),
    display.Chart: ("page", "title", "y_label", "note", "levels"),
    display.Curve: ("label",),
    display.Term: ("meaning",),
    decision.Stakes: ("deaths_phrase", "caveat"),
    decision.Use: ("label",),
    diagram.Diagram: ("title",),
    economics.Economics: ("caveat",),
    economics.Effect: ("label", "gains", "one_gain", "one_loss"),
    calibration.Check: ("curve", "x"),
    calibration.FitDirectly: ("how_to_give_targets",),
    forms.Form: ("title",),
    forms.Question: ("if_empty",),
    forms.CautiousCase: ("question",),
    forms.ProgrammeKind: ("name",),
    studies.Study: ("name", "help"),
    studies.Factor: ("label",),
}
"""The parts of each kind of declaration that the window or the report shows."""


def messages() -> list[Message]:
    """Every text that needs a translation, sorted."""
    texts = {*_called(), *_declared(), *schema.Tab, *schema.BASIS_MEANINGS.values()}
    texts |= (
        {FITTED_SETS_TITLE}
        | {axis.value for axis in display.Axis}
        | {field.label for field in project_format.HEADING}
    )
    found = [(PROGRAM, str(text)) for text in texts if _needs_translation(text)]
    return sorted({*found, *((EXAMPLES, text) for text in _of_examples() if text)})


def _needs_translation(text: str) -> bool:
    """Whether a text could differ in French.

    Codes such as L0 and 16/18 cannot. Any text with a colon or semicolon can, since French puts a
    space before them.
    """
    return bool(re.search(r"[A-Za-z]{2}|[:;]|\}", text))


def _called() -> Iterator[str]:
    """The literal texts that the source passes to `tr` or `tr_later`."""
    for path in Path(stagesim_gui.__file__).parent.rglob("*.py"):
        source = path.read_text(encoding="utf-8")
        for node in ast.walk(ast.parse(source)) if "tr(" in source or "tr_later(" in source else ():
            match node:
                case ast.Call(ast.Name("tr" | "tr_later"), [ast.Constant(str(text)), *_]):
                    yield text


def _declared() -> Iterator[str]:
    """The texts in the declarations of models, tables, options and studies."""
    seen: dict[int, object] = {}
    for module in pkgutil.walk_packages(stagesim_gui.__path__, "stagesim_gui."):
        if re.search(r"\.model$|\.(options|naming|schema|table_model|scenarios)$", module.name):
            yield from _texts_in(list(vars(importlib.import_module(module.name)).values()), seen)
    for name in {example.model: example.name for example in list_examples()}.values():
        project = load_example(name)
        set_language(Language(FRENCH))  # Only then does a label show that it is made of parts.
        presets = project.model.studies(project.tables)
        set_language(Language())
        yield from _texts_in(presets, seen)


def _texts_in(part: object, seen: dict[int, object]) -> Iterator[str]:
    """The texts that are shown of a declaration, and of those inside it."""
    if id(part) in seen:
        return
    seen[id(part)] = part
    if isinstance(part, tuple | list):
        for each in part:
            yield from _texts_in(each, seen)
    elif is_dataclass(part) and not isinstance(part, type):
        for name in SHOWN.get(type(part), ()):
            yield from _strings(getattr(part, name))
        yield from _texts_in(_parts_of(part), seen)


def _parts_of(declaration: Any) -> list[object]:
    if isinstance(declaration, schema.TableSpec):  # Its parameters' own names are never shown.
        keys = () if declaration.parameters else declaration.keys
        return [keys, declaration.input_columns, declaration.parameters]
    return [getattr(declaration, field.name) for field in fields(declaration)]


def _strings(value: object) -> Iterator[str]:
    if isinstance(value, tuple):
        yield from (text for each in value for text in _strings(each))
    elif isinstance(value, str) and not isinstance(value, Bilingual):
        yield value


def _of_examples() -> Iterator[str]:
    """The examples' titles, statuses and descriptions, and those of their scenarios."""
    yield from (
        CALIBRATED,
        PARTLY_ASSUMED,
        UNCALIBRATED,
        NEAREST,
        NO_SETS,
    )
    for example in list_examples():
        yield from (example.title, example.status, example.description)
        if not isinstance(get_model(example.model).calibration_method, calibration.FitToRanges):
            yield f"{ADAPTED} {example.title}"
    for path in (resources_folder() / "examples").glob(f"*/*/{LIST.name}.csv"):
        with path.open(encoding="utf-8", newline="") as file:
            yield from (row[DESCRIPTION] for row in csv.DictReader(file))


def read_catalogue() -> dict[Message, str]:
    """The French of each message in the catalogue, which is empty if it has none yet."""
    return {
        (context.findtext("name", ""), each.findtext("source", "")): each.findtext(
            "translation", ""
        )
        for context in ElementTree.parse(CATALOGUE).getroot()
        for each in context.iter("message")
    }


def write_catalogue(translations: Mapping[Message, str]) -> None:
    """Writes the catalogue in Qt's format, marking empty translations as unfinished."""
    root = ElementTree.Element("TS", version="2.1", language=FRENCH, sourcelanguage="en")
    for name, own in groupby(translations, lambda message: message[0]):
        context = ElementTree.SubElement(root, "context")
        ElementTree.SubElement(context, "name").text = name
        for message in own:
            element, text = ElementTree.SubElement(context, "message"), translations[message]
            ElementTree.SubElement(element, "source").text = message[1]
            state = {} if text else {"type": "unfinished"}
            ElementTree.SubElement(element, "translation", state).text = text
    ElementTree.indent(root, " ")
    body = ElementTree.tostring(root, "unicode")
    heading = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n<!-- Model-translated. -->'
    CATALOGUE.write_text(f"{heading}\n{body}\n", encoding="utf-8", newline="\n")


def compile_catalogue() -> None:
    """Compiles the catalogue into the file that Qt loads."""
    lrelease = Path(PySide6.__file__).with_name("lrelease")
    subprocess.run([lrelease, "-silent", CATALOGUE], check=True)


def main() -> int:
    """Updates the catalogue and lists the texts that lack French. Returns 1 if any do."""
    known = read_catalogue()
    translations = {message: known.get(message, "") for message in messages()}
    write_catalogue(translations)
    compile_catalogue()
    missing = [text for (_, text), french in translations.items() if not french]
    print(*map(repr, missing), f"{len(missing)} of {len(translations)} lack French.", sep="\n")
    return int(bool(missing))


if __name__ == "__main__":
    sys.exit(main())
