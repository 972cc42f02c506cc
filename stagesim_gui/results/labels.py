"""Puts into words the names that results hold, which are English in every language."""

import re

from stagesim_gui.language import capitalised, span, titled, tr
from stagesim_gui.models.display import FRACTION
from stagesim_gui.models.protocol import Model
from stagesim_gui.project.project import Project
from stagesim_gui.tables.ages import AgeBand
from stagesim_gui.tables.fields import shown

_MEASURE = re.compile(r"(.*?)(?:, from age (\d+))?(?:, (\d+)(?: to (\d+))?)?")
_ABBREVIATION = re.compile(r"\b(hiv|hpv|art|cin)\d*\b")
_TARGET = re.compile(r"(.*?)(?: (at|by|in) (\d.*))?")


def group_text(group: str) -> str:
    """A group's name for the user: `16_18` becomes "16/18", and `high_risk` "high risk"."""
    if numbered := re.fullmatch(r"group_(\d+)", group):
        return tr("group {number}", number=numbered[1])
    return tr(re.sub(r"(?<=\d)_(?=\d)", "/", group).replace("_", " "))


def in_words(text: str) -> str:
    """The text with codes made readable: `hpv16_in_men` becomes "HPV16 in men"."""

    def readable(code: re.Match[str]) -> str:
        words = re.sub(r"(?<=\d)_(?=\d)", "/", code[0]).replace("_plus", "+").replace("_", " ")
        return _ABBREVIATION.sub(lambda found: found[0].upper(), words)

    return re.sub(r"\b[a-z\d]+(?:_[a-z\d]+)+\b", readable, text) if "_" in text else text


def measure_text(measure: str) -> str:
    """A measure's name in the user's language.

    A measure is a headline's label or an outcome's title with its keys, and perhaps a date.
    """
    match = _MEASURE.fullmatch(measure)
    assert match is not None
    label, age, year, last_year = match.groups()
    parts = [tr(label)] if tr(label) != label else [tr(part) for part in label.split(", ")]
    parts += [tr("from age {age}", age=age)] if age else []
    return ", ".join([*parts, span(year, last_year) if last_year else year] if year else parts)


def target_text(model: Model, name: str) -> str:
    """A target's name in the user's words and language.

    The name is that of an outcome or a series, any groups, and perhaps its age or year.
    """
    match = _TARGET.fullmatch(name)
    assert match is not None
    (first, *groups), kind, place = match[1].split(), match[2], match[3]
    outcome = next((each for each in model.outcomes if each.name == first), None)
    title = tr(outcome.title) if outcome else capitalised(group_text(first))
    text = ", ".join([title, *map(group_text, groups)])
    if kind == "at":
        text = tr("{what} at {ages}", what=text, ages=shown(AgeBand.parse(place) or place))
    elif kind == "by":
        text = tr("{what} by age {age}", what=text, age=place)
    elif kind == "in":
        text = tr("{what} in {year}", what=text, year=place)
    return f"{text} ({tr(outcome.unit)})" if outcome and outcome.unit != FRACTION else text


def verdict_on(low: float, value: float, high: float) -> str:
    """Whether a value is in range, too low, too high or undefined, in words."""
    if low <= value <= high:
        return tr("in range")
    return tr("too low") if value < low else tr("too high") if value > high else tr("undefined")


def sets_text(count: int) -> str:
    """A number of sets in words, such as "1 set" or "50 sets"."""
    return tr("1 set") if count == 1 else tr("{count} sets", count=count)


def title_and_standing(project: Project) -> str:
    """A sentence with the project's title and its standing, such as whether it is calibrated."""
    return f"{titled(project.title, project.standing) if project.standing else project.title}."
