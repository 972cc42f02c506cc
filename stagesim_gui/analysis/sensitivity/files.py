"""A sensitivity analysis as tables, files and words."""

import json
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from stagesim_gui.analysis.headlines import rounded
from stagesim_gui.analysis.sensitivity.findings import SPREAD, Findings
from stagesim_gui.files.result_files import RUN_FILE, frame_to_csv
from stagesim_gui.language import in_english, titled, tr, uncapitalised
from stagesim_gui.models.protocol import Size
from stagesim_gui.results.labels import measure_text
from stagesim_gui.results.notes import calibration_warnings
from stagesim_gui.system import disk
from stagesim_gui.version import __version__

MOST_NAMED = 3


def _one_way(found: Findings) -> pd.DataFrame:
    """The table of each figure's value at both ends of each factor, the widest swing first."""
    factors = found.plan.study.factors
    rows = [
        (
            label,
            factors[i].label,
            *factors[i].ends,
            found.centre[f],
            *found.ends[i, :, f],
            found.unit(f),
        )
        for f, label in enumerate(found.figures)
        for i in found.ranking(f)
    ]
    names = ["measure", "factor", "from", "to", "value", "value_at_from", "value_at_to", "unit"]
    return pd.DataFrame(rows, columns=names)


def _runs(found: Findings) -> pd.DataFrame:
    """The table of every Monte Carlo run: what was drawn, and the figures that it gave."""
    factors = [label for each in found.monte_carlo for label in each.factors]
    blocks = [
        pd.DataFrame(
            {
                "analysis": each.name,
                **dict(zip(each.factors, each.draws.T, strict=True)),
                **dict(zip(found.figures, each.outcomes.T, strict=True)),
            }
        )
        for each in found.monte_carlo
    ]
    return pd.concat(blocks or [pd.DataFrame()]).reindex(
        columns=["analysis", *factors, *found.figures]
    )


def spread_table(found: Findings) -> pd.DataFrame:
    """The quantiles of each figure in each Monte Carlo analysis."""
    rows = [
        (label, each.name, len(each.defined(f)[1]), *each.spread(f), found.unit(f))
        for f, label in enumerate(found.figures)
        for each in found.monte_carlo
    ]
    return pd.DataFrame(rows, columns=["measure", "analysis", "runs", *SPREAD, "unit"])


def _correlations(found: Findings) -> pd.DataFrame:
    rows = [
        (label, *pair)
        for f, label in enumerate(found.figures)
        for each in found.monte_carlo
        for pair in zip(each.factors, each.correlations(f), strict=True)
    ]
    return pd.DataFrame(rows, columns=["measure", "factor", "partial_rank_correlation"])


_TABLES = {
    "one_way.csv": _one_way,
    "monte_carlo.csv": _runs,
    "spread.csv": spread_table,
    "correlations.csv": _correlations,
}
SENSITIVITY_FILES = (*_TABLES, RUN_FILE)


def write_sensitivity(found: Findings, folder: Path) -> None:
    """Writes the tables of a sensitivity analysis, and a record of how it was run."""
    texts = {name: frame_to_csv(table(found)) for name, table in _TABLES.items()}
    with in_english():
        plan, notes = found.plan, list(notes_on(found))
    record = {
        "version": __version__,
        "model": plan.project.model.name,
        "input_digest": plan.project.digest,
        "preset": plan.study.name,
        "scenario": plan.scenarios[-1],
        "seed": plan.run.seed,
        "runs": plan.study.runs,
        **plan.run.size._asdict(),
        "notes": notes,
    }
    disk.write_together(
        folder, {RUN_FILE: json.dumps(record, indent=2, ensure_ascii=False) + "\n", **texts}
    )


def notes_on(found: Findings) -> Iterator[str]:
    """Sentences on what was run and held fixed, and on runs that were left out."""
    plan = found.plan
    standing = f" ({uncapitalised(plan.project.standing)})" * bool(plan.project.standing)
    scenario = plan.project.quoted_title(plan.scenarios[-1])
    if len(plan.scenarios) > 1:
        scenario = tr(
            "{scenario}, against {reference}",
            scenario=scenario,
            reference=plan.project.quoted_title(plan.scenarios[0]),
        )
    yield f"{plan.project.title}{standing}, {scenario}."
    yield from calibration_warnings(plan.project)
    if fixed := [
        tr("{name} is {value}", name=name, value=tr(str(value)))
        for name, value in plan.study.fixed.items()
        if name not in Size._fields
    ]:
        yield tr("In all these runs {values}.", values=tr(" and ").join(fixed))
    if len(found.noise):
        yield tr("Each run has {population:,} people.", population=plan.run.size.population)
    if plan.project.fitted_sets is not None:
        yield tr(
            "Values that are not varied are those of set {number}, the most central.",
            number=plan.centre + 1,
        )
    yield from _notes_on_runs(found)


def _notes_on_runs(found: Findings) -> Iterator[str]:
    for each in found.monte_carlo:
        if lost := int(np.isnan(each.outcomes).all(axis=1).sum()):
            yield tr(
                "{name}: {lost} runs broke a rule or could not be solved, and are left out.",
                name=tr(each.name),
                lost=lost,
            )
        for label, values in zip(map(measure_text, found.figures), each.outcomes.T, strict=True):
            if never := int(np.isinf(values).sum()):
                yield tr(
                    "{label}: never, in {never} of {count} runs.",
                    label=label,
                    never=never,
                    count=len(values),
                )
            if undefined := int(np.isnan(values).sum()) - lost:
                yield tr(
                    "{label}: left out as undefined in {undefined} of {count} runs.",
                    label=label,
                    undefined=undefined,
                    count=len(values),
                )
        if len(each.draws) <= len(each.factors) + 2:
            yield tr("Correlations need more than {number} runs.", number=len(each.factors) + 2)


def in_words(found: Findings) -> Iterator[str]:
    """The lines of a summary for the terminal: each figure, and the factors that move it most."""
    yield from notes_on(found)
    for figure, label in enumerate(found.figures):
        yield titled(label, rounded(found.centre[figure], found.unit(figure)))
        for index in found.ranking(figure)[:MOST_NAMED]:
            ends = (rounded(value, found.unit(figure)) for value in found.ends[index, :, figure])
            yield f"  {found.plan.study.factors[index].label}: {' to '.join(ends)}"
    yield found.plan.project.model.caveat
