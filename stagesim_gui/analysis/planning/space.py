"""The packages that the ticks allow, and how one becomes a scenario."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from stagesim_gui.language import tr
from stagesim_gui.models.planning import Choice, Part, Planning, Ticked
from stagesim_gui.project.form_scenario import free_name, with_cells
from stagesim_gui.project.project import Project
from stagesim_gui.tables.fields import Value, as_text, simplified
from stagesim_gui.tables.problems import InputError

BEST_BUY = "best_buy"
Key = tuple[int, ...]
"""A package, as the position of its part in each component."""


@dataclass(frozen=True)
class Space:
    """Every package that may be considered."""

    components: list[list[Part]]

    @property
    def size(self) -> int:
        return math.prod(map(len, self.components))

    @property
    def start(self) -> Key:
        """The package that goes on as today or, where the ticks forbid that, does least."""
        return tuple(
            next((index for index, part in enumerate(parts) if part.is_today), 0)
            for parts in self.components
        )

    @property
    def today(self) -> Key | None:
        """The package that goes on as today, if the ticks allow it."""
        return self.start if all(part.is_today for part in self.parts(self.start)) else None

    def alone(self, component: int) -> list[Key]:
        """The start, and then each package that differs from it only in this component."""
        before, after = self.start[:component], self.start[component + 1 :]
        keys = [(*before, part, *after) for part in range(len(self.components[component]))]
        return list(dict.fromkeys([self.start, *keys]))

    def parts(self, key: Key) -> list[Part]:
        return [parts[index] for parts, index in zip(self.components, key, strict=True)]

    def cells(self, key: Key) -> dict[str, Value]:
        """What a package changes in the base tables."""
        return {cell: value for part in self.parts(key) for cell, value in part.cells.items()}

    def name(self, key: Key) -> str:
        """A package's name, which is the same in every search with the same ticks."""
        number = 0
        for parts, index in zip(self.components, key, strict=True):
            number = number * len(parts) + index
        return f"package_{number}"


def planning_of(project: Project) -> Planning:
    """The model's declaration. Raises InputError if it has no packages."""
    if project.model.planning is None:
        title = tr(project.model.title)
        raise InputError(tr("The model '{title}' has no packages to search.", title=title))
    return project.model.planning


def choices_of(project: Project) -> tuple[Choice, ...]:
    """What may be ticked in this project."""
    return planning_of(project).choices(project.tables)


def space_of(project: Project, considered: Ticked) -> Space:
    """The packages that these ticks allow. Raises InputError if the ticks are not understood."""
    choices = {choice.name: choice for choice in choices_of(project)}
    for name in considered:
        if name not in choices:
            raise InputError(
                tr(
                    "There is no choice named '{name}'. The choices are: {known}.",
                    name=name,
                    known=", ".join(choices),
                )
            )
    ticked = {name: list(_ticked(choice, considered)) for name, choice in choices.items()}
    return Space(planning_of(project).components(project.tables, ticked))


def _ticked(choice: Choice, considered: Ticked) -> Iterator[str]:
    """The names of a choice's ticked options, in the order of the declaration."""
    if choice.name not in considered:
        return (option.name for option in choice.options if option.is_default)
    given = considered[choice.name]
    names = [given] if isinstance(given, str | int | float) else given
    wanted = {simplified(as_text(name)) for name in names}
    known = {simplified(option.name): option.name for option in choice.options}
    if not wanted or wanted - known.keys():
        raise InputError(
            tr(
                "For {component}, '{label}' ({name}), expected one or more of: {known}.",
                component=choice.component,
                label=choice.label,
                name=choice.name,
                known=", ".join(known.values()),
            )
        )
    return (name for plain, name in known.items() if plain in wanted)


def with_best_buy(project: Project, cells: dict[str, Value] | None) -> Project:
    """The project in which the scenario `best_buy` changes these cells or, for None, is gone.

    An earlier best buy makes way. If it is the reference, it stays under another name.
    """
    scenarios = project.scenarios
    for name in scenarios.names:
        if simplified(name) == simplified(BEST_BUY):
            is_needed = name == project.reference
            scenarios = (
                scenarios.with_name(name, free_name(project))
                if is_needed
                else scenarios.without(name)
            )
    cleared = replace(project, scenarios=scenarios)
    return cleared if cells is None else with_cells(cleared, BEST_BUY, cells)
