"""The countries that the models offer, by names such as `hpv/kenya`, and their projects."""

import difflib
import json
from dataclasses import dataclass
from functools import cache

from stagesim_gui.files import countries_sets
from stagesim_gui.files.csv_tables import FITTED_SETS_FILE, HEADING_FILE, project_from_texts
from stagesim_gui.files.examples import list_examples, load_example
from stagesim_gui.files.project_format import FORMAT_VERSION
from stagesim_gui.language import tr, tr_example
from stagesim_gui.models import get_model, model_names
from stagesim_gui.models.countries import Countries, Place, plain
from stagesim_gui.project.project import Project
from stagesim_gui.project.status import NEAREST, NO_SETS, PARTLY_ASSUMED
from stagesim_gui.system.resources import common_text

MOST_SUGGESTIONS = 3


@dataclass(frozen=True)
class Country:
    """A place as one model knows it."""

    model: str
    place: Place

    @property
    def source(self) -> str:
        """The name by which it is opened, such as `hpv/cote-divoire`."""
        return f"{self.model}/{plain(self.place.name)}"

    @property
    def offer(self) -> Countries:
        """What its model offers of countries."""
        countries = get_model(self.model).countries
        assert countries is not None
        return countries

    @property
    def is_example(self) -> bool:
        """Whether it is a worked example, which has more observations and its own sets."""
        return self.source in _example_names()

    @property
    def sets_text(self) -> str | None:
        """The text of its bundled sets, or None if it has none yet."""
        return countries_sets.read_text(self.source, self.place.code, self.is_example)

    @property
    def status(self) -> str:
        """How it stands as to calibration, in English."""
        text = self.sets_text
        if text is None:
            return NO_SETS
        # Some targets are a judgement in every country.
        return PARTLY_ASSUMED if countries_sets.says_it_fits(text) else NEAREST

    @property
    def standing(self) -> str:
        """A sentence or two on whether it has sets, and on how they fared with a new seed."""
        status = tr_example(self.status)
        check = countries_sets.read_check(self.source, self.place.code, self.sets_text)
        if check is None or self.status != PARTLY_ASSUMED:
            return f"{status}."
        if check["passed"]:
            return f"{status}. " + tr("The sets still fit with a new seed.")
        return f"{status}. " + tr("With a new seed, the sets did not all stay in range.")

    @property
    def refusal(self) -> str:
        """Why it is not offered, and what to do instead. No text if it is offered."""
        if not self.place.why_not:
            return ""
        advice = tr("To model it, choose File > New setting, and start from a similar country.")
        return f"{tr(self.place.why_not, name=self.place.shown_name)} {advice}"


@cache
def _example_names() -> frozenset[str]:
    return frozenset(example.name for example in list_examples())


@cache
def known_countries() -> tuple[Country, ...]:
    """Every country that a model knows of, offered or not, in that model's own order."""
    offers = ((name, get_model(name).countries) for name in model_names())
    return tuple(Country(n, place) for n, offer in offers if offer for place in offer.places())


def list_countries() -> list[Country]:
    """The countries that can be opened, in order of name."""
    return sorted((c for c in known_countries() if not c.place.why_not), key=lambda c: c.source)


def find_country(source: str) -> Country | None:
    """The country that the likes of `hpv/kenya`, `hpv/KEN` or `hpv/Sénégal` names, if any."""
    model, _, name = source.partition("/")
    wanted = plain(name)
    found = (c for c in known_countries() if c.model == model and wanted in c.place.spellings)
    return next(found, None)


def search_countries(text: str) -> list[Country]:
    """The countries whose code or name, in either language, holds this text. The best is first."""
    wanted = plain(text)

    def rank(country: Country) -> tuple[bool, int, str] | None:
        code, *names = country.place.spellings
        ways = (
            wanted in names,
            wanted == code and text.isupper(),
            any(name.startswith(wanted) for name in names),
            wanted == code or any(f"-{wanted}" in name for name in names),
            any(wanted in name for name in names),
        )
        if not any(ways) or (country.place.why_not and not wanted):
            return None
        way = ways.index(True)
        return bool(country.place.why_not) and way > 1, way, plain(country.place.shown_name)

    ranks = {country: order for country in known_countries() if (order := rank(country))}
    return sorted(ranks, key=lambda country: ranks[country])


def nearest_countries(text: str) -> list[Country]:
    """The few countries on offer whose names are most like this text, which may be misspelt."""
    by_name = {name: c for c in list_countries() for name in c.place.spellings[1:]}
    alike = difflib.get_close_matches(plain(text)[:100], by_name, 3 * MOST_SUGGESTIONS, 0.65)
    holding = (c for c in search_countries(text) if plain(text) and not c.place.why_not)
    return list(dict.fromkeys((*holding, *(by_name[name] for name in alike))))[:MOST_SUGGESTIONS]


def load_country(country: Country) -> Project:
    """The project of a country that is offered, with its bundled sets if it has any."""
    if country.is_example:
        return load_example(country.source)
    heading = {"title": country.place.name, "status": country.status, "model": country.model}
    texts = {
        **country.offer.table_texts(country.place.code),
        HEADING_FILE: json.dumps({**heading, "format_version": FORMAT_VERSION}),
        FITTED_SETS_FILE: country.sets_text,
    }
    return project_from_texts(lambda name: texts.get(name) or common_text(country.model, name))


def most_similar(project: Project, but: Country | None = None) -> Country | None:
    """The country whose fitting sets come nearest to this project's targets, if any has such."""
    targets, distances = project.model.targets(project.tables), {}
    for country in list_countries():
        text = country.sets_text if country.model == project.model.name and country != but else None
        if text is not None and countries_sets.says_it_fits(text):
            distances[country] = countries_sets.distance(text, targets)
    return min(distances, key=lambda country: distances[country], default=None)
