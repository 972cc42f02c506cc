import atexit
import shutil
import subprocess
import tempfile
from dataclasses import replace
from functools import cache
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import patch

import numpy as np
import openpyxl
import pytest

import stagesim_gui as stagesim
from stagesim_gui.models.hpv.engine import simulation
from stagesim_gui.models.hpv.engine.simulation import simulate_history
from stagesim_gui.models.hpv.results import hiv_outcomes
from stagesim_gui.models.hpv.results.course import plan
from stagesim_gui.tables.table import Table

COUNTRIES = ["hpv/benin", "hpv/india", "hpv/nigeria", "hpv/uganda", "hpv/vietnam"]
CITIES = ["hiv-stages/kisumu", "hiv-stages/yaounde"]
ART_COUNTRIES = ["art-policy/eswatini", "art-policy/cameroon", "art-policy/tanzania"]
WITH_HIV = ["hpv/nigeria-hiv", "hpv/uganda-hiv"]
EXAMPLES = COUNTRIES + WITH_HIV + CITIES + ART_COUNTRIES

example = cache(stagesim.load)


def with_rows(project, spec, rows):
    """With these rows in place of the table's. Each has its keys, then its values."""
    names = [column.name for column in (*spec.keys, *spec.columns)]
    table = Table(spec, ())
    for index, row in enumerate(rows):
        table = table.with_blank_row(index)
        for name, value in zip(names, row, strict=True):
            table = table.with_cell(index, name, value)
    return project.with_table(table)


def without_costly_checks(project):
    method = replace(project.model.calibration_method, read_costly_checks=None)
    return replace(project, model=replace(project.model, calibration_method=method))


def assert_as_printed(values, printed, scale=1):
    """To one unit in the last digit shown. `printed` has numbers parted by spaces."""
    for value, text in zip(np.atleast_1d(values), printed.split(), strict=True):
        unit = 10.0 ** -len(text.partition(".")[2])
        assert scale * value == pytest.approx(float(text), abs=unit)


def history_of(project, years, seed=1, **values):
    """Of so many years from the start of burn-in."""
    tables = project.with_values(values).tables
    course, _ = plan(tables, max(0, years - int(tables.number("burn_in_years"))))
    course = replace(course, policies=course.policies[:years])
    return simulate_history(course, np.random.SeedSequence(seed), lambda _: None)


def engine_inputs(project):
    course = plan(project.tables, 60)[0]
    return course.rates.tobytes() + course.policies.tobytes()


def outcomes_without_hiv(model):
    of_hiv = {outcome.name for outcome in hiv_outcomes.OUTCOMES}
    return {o.name for o in model.outcomes if "hiv" not in o.name} - of_hiv


def people_of(history):
    """A copy of everyone's records in both stages, with whether they are alive."""
    network, hosts = history.worlds.network, history.worlds.hosts
    records = (hosts.care, hosts.hosts[:-1], network.people)
    fields = {name: each[name] for each in records for name in each.dtype.names}
    fields["alive"] = network.alive
    layout = [(name, values.dtype, values.shape[1:]) for name, values in fields.items()]
    return np.rec.fromarrays(list(fields.values()), dtype=layout)


def first_year(project, change=lambda hosts, people: None):
    """The people at the start, once `change` has been made to the hosts, and the year after."""
    course = plan(project.tables, 1)[0]
    course = replace(course, policies=course.policies[:1])
    follow, before = simulation.follow_diary, []

    def follow_and_change(hosts, *arguments):
        follow(hosts, *arguments)
        if not before:
            change(hosts.hosts[:-1], worlds[0].people)
            before.append(people_of(SimpleNamespace(worlds=simulation.Worlds(worlds[0], hosts))))
            hosts.needs_visit[:] = (before[0].sex == 0) | (before[0].partner < 0)
            hosts.needs_visit[:] &= before[0].alive

    def start(network):
        worlds.append(network)
        real_start(network)

    worlds, real_start = [], simulation.loop.start
    with (
        patch.object(simulation, "follow_diary", follow_and_change),
        patch.object(simulation.loop, "start", start),
        patch.object(simulation, "FIRST_ROOM", 12),  # Or it might start again, unchanged.
    ):
        history = simulate_history(course, np.random.SeedSequence(1), lambda _: None)
    return before[0], history


def assert_counts_match(observed, expected, sigmas=4):
    """Each count is within `sigmas` Poisson standard deviations, so one expected at 0 is 0."""
    observed, expected = np.asarray(observed, float), np.asarray(expected, float)
    allowed = sigmas * np.sqrt(expected) + 2 * (expected > 0)
    assert expected.sum() > 100, "Too few events for this test to mean anything."
    assert (abs(observed - expected) <= allowed).all(), f"{observed}\nexpected\n{expected.round(1)}"


def values_of(results, outcome, **where):
    """Rows with these keys. Ages must be named, or they are "all"."""
    rows = results.table[results.table.outcome == outcome]
    if "age_from" not in where:
        rows = rows[rows.age_from.isna()]
    for column, value in where.items():
        rows = rows[rows[column] == value]
    assert len(rows), f"No rows of {outcome} for {where}"
    return rows.value.to_numpy()


def edit_workbook(path, change, target=None):
    book = openpyxl.load_workbook(path)
    change(book)
    book.save(target or path)
    return target or path


@cache
def _libreoffice_profile():
    """One for each process of tests, since making it takes longer than most conversions."""
    folder = tempfile.TemporaryDirectory()
    atexit.register(folder.cleanup)
    return folder


def save_with_libreoffice(paths, folder, kind="xlsx"):
    if shutil.which("soffice") is None:
        pytest.skip("LibreOffice is not installed. On Debian, `python run.py test` installs it.")
    profile = f"-env:UserInstallation={Path(_libreoffice_profile().name).as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", folder, *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    return [folder / f"{path.stem}.{kind}" for path in paths]
