"""Writes each model's reference page from its declarations: `python docs/make_reference.py`."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path

from stagesim_gui.models import get_model, model_names
from stagesim_gui.models.protocol import Model
from stagesim_gui.tables.fields import Field
from stagesim_gui.tables.schema import TableSpec


def page_path(model: Model) -> Path:
    return Path(__file__).with_name(f"{model.name}-reference.md")


def page(model: Model) -> str:
    blocks = [
        f"# Reference: {model.title}",
        "Made from the model's declarations by `python docs/make_reference.py`. "
        "[Command line](command-line.md) says how to name a cell.",
    ]
    for tab, specs in groupby(model.tables, lambda spec: spec.tab):
        blocks += [f"## {tab}", *(block for spec in specs for block in _table_blocks(spec))]
    outcomes = ((f"`{outcome.name}`", outcome.unit, outcome.help) for outcome in model.outcomes)
    blocks += ["## Outcomes", _grid(("Outcome", "Unit", "Meaning"), outcomes)]
    return "\n\n".join(blocks) + "\n"


def _table_blocks(spec: TableSpec) -> Iterator[str]:
    yield f"### {spec.title} (`{spec.name}`)"
    if spec.parameters:
        yield spec.help
    else:
        keys = ", ".join(f"`{key.name}`" for key in spec.keys)
        yield f"{spec.help} Rows are by {keys}{'' if spec.rows else ', and can be added'}."
    fields = map(_field_row, spec.parameters or spec.columns)
    yield _grid(("Parameter" if spec.parameters else "Column", "Meaning", "Holds"), fields)


def _field_row(field: Field) -> tuple[str, str, str]:
    return f"`{field.name}`", f"{field.label}. {field.help}".strip(), field.expected


def _grid(header: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, ("---",) * len(header), *rows))


if __name__ == "__main__":
    for each in map(get_model, model_names()):
        page_path(each).write_text(page(each), encoding="utf-8", newline="\n")
