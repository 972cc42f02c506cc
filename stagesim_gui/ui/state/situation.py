"""What the window is doing, and the conditions under which its commands apply."""

from collections.abc import Callable
from dataclasses import dataclass

from stagesim_gui.ui.state.document import Document


@dataclass(frozen=True)
class Situation:
    """All that decides whether a command applies."""

    document: Document
    is_project_on_show: bool
    is_busy_with_a_file: bool
    is_running: bool
    is_locked: bool = False
    """A file is being read, or the project is being saved in order to close it."""


Condition = Callable[[Situation], bool]


def always(_: Situation) -> bool:
    return True


def is_idle(now: Situation) -> bool:
    """No file is being read or written."""
    return not now.is_busy_with_a_file


def is_unlocked(now: Situation) -> bool:
    return not now.is_locked


def is_running(now: Situation) -> bool:
    return now.is_running


def can_edit(now: Situation) -> bool:
    """A project is on show, and is not about to be replaced or closed."""
    return now.document.is_open and now.is_project_on_show and is_unlocked(now)


def can_run(now: Situation) -> bool:
    return can_edit(now) and not now.is_running


def has_results(now: Situation) -> bool:
    return can_edit(now) and now.document.results is not None


def can_report(now: Situation) -> bool:
    return has_results(now) and not now.is_running


def can_brief(now: Situation) -> bool:
    return can_report(now) and now.document.project.model.stakes is not None


def has_problems(now: Situation) -> bool:
    return can_edit(now) and bool(now.document.project.problems)


def has_programme_forms(now: Situation) -> bool:
    return can_edit(now) and bool(now.document.project.model.forms)


def has_policy_to_edit(now: Situation) -> bool:
    return has_programme_forms(now) and not now.document.is_in_base


def is_outside_base(now: Situation) -> bool:
    """The chosen scenario is not the base tables themselves."""
    return can_edit(now) and not now.document.is_in_base


def is_outside_reference(now: Situation) -> bool:
    """The chosen scenario is not the one with which the others are compared."""
    return can_edit(now) and now.document.scenario != now.document.project.reference
