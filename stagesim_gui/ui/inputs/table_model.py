"""One table of the open project as rows and columns of text, and edits to it."""

import html
from collections.abc import Container, Iterable, Mapping
from dataclasses import replace

import numpy as np
from PySide6.QtCore import (
    QAbstractTableModel,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QFont

from stagesim_gui.analysis.headlines import rounded
from stagesim_gui.language import in_english, span, tr, tr_later
from stagesim_gui.models.calibration import FitToRanges
from stagesim_gui.project.new_setting import copied_columns
from stagesim_gui.project.precedence import fitted_cells
from stagesim_gui.tables.address import address_of
from stagesim_gui.tables.fields import CellError, Field, Value, as_text, shown, simplified
from stagesim_gui.tables.problems import Problem
from stagesim_gui.tables.schema import BASIS, PROVENANCE, SOURCE, VALUE, Key, TableSpec
from stagesim_gui.tables.table import Row, Table
from stagesim_gui.ui.inputs.table_draft import DraftRow, Drafts
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.widgets.typed_values import choice_text, english_choice, with_origin

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole

_LABEL, _UNIT = Field("_label", "Parameter"), Field("_unit", "Unit")
_SETS = Field("_sets", "Fitted sets", help=tr_later("Their median, and 10th to 90th centile."))
# Translucent, so that they suit a light and a dark theme.
_INPUT, _CHANGED, _FAULTY = (
    QColor(255, 215, 80, 40),
    QColor(0, 114, 178, 70),
    QColor(220, 50, 30, 90),
)
_OF_SCENARIO = QColor(170, 70, 190, 90)
_FITTED = QColor(0, 158, 115, 45)
COPIED_COLOUR = QColor(255, 130, 0, 80)
_ROOT = QModelIndex()


class TableModel(QAbstractTableModel):
    """Gives Qt the text and colour of a table's cells, and turns edits into ones to undo.

    It shows the table as it is in the chosen scenario.
    """

    refused = Signal(list)
    """The problems that kept an edit from being made."""
    draft_changed = Signal()

    def __init__(
        self, document: Document, spec: TableSpec, drafts: Drafts, parent: QObject
    ) -> None:
        super().__init__(parent)
        self._document, self._drafts = document, drafts
        self.spec = spec
        self.table = document.shown.tables[spec]
        self.columns = _columns(
            spec, isinstance(document.project.model.calibration_method, FitToRanges)
        )
        self.fitted: dict[Key, str] = {}
        """For the rows whose values come from the fitted sets, what those values are."""
        self._changes: Container[tuple[Key, str | None]] = ()
        self._faults: dict[tuple[Key | None, str | None], str] = {}
        self.refresh()

    def refresh(self) -> None:
        """Reads the table, its problems and its changes from the document again."""
        table, problems = self._document.shown.tables[self.spec], self._document.shown_problems
        self._faults = {(p.key, p.column): p.message for p in problems if p.table is self.spec}
        self._changes = self._document.shown.changes_to(self.spec)
        self.fitted = self._fitted_texts(table) if _SETS in self.columns else {}
        table = self.draft.among(table) if self.draft else table
        if len(table.rows) != len(self.table.rows):
            self.beginResetModel()
            self.table = table
            self.endResetModel()
        elif table.rows:
            self.table = table
            self.dataChanged.emit(
                self.index(0, 0), self.index(len(table.rows) - 1, len(self.columns) - 1)
            )

    @property
    def draft(self) -> DraftRow | None:
        """The new row that is not yet filled in, if there is one."""
        draft = self._drafts.get((self._document.scenario, self.spec))
        count = len(self._document.shown.tables[self.spec].rows)  # An undo may have taken rows.
        return draft and replace(draft, index=min(draft.index, count))

    def _keep_draft(self, draft: DraftRow | None) -> None:
        self._drafts.pop(key := (self._document.scenario, self.spec), None)
        if draft:
            self._drafts[key] = draft

    def _fitted_texts(self, table: Table) -> dict[Key, str]:
        project, texts = self._document.project, {}
        in_use = set(fitted_cells(project, self._document.scenario))
        for row in table:
            name = address_of(self.spec, row.key, self.spec.columns[0].name)
            if project.fitted_sets is not None and name in in_use:
                low, median, high = map(
                    rounded, np.percentile(project.fitted_sets.parameters[name], (10, 50, 90))
                )
                texts[row.key] = f"{median} ({span(low, high)})"
        return texts

    def _text(self, table: Table, row: Row, column: Field) -> str:
        return self.fitted.get(row.key, "") if column is _SETS else _text(table, row, column)

    @property
    def is_in_scenario(self) -> bool:
        """Whether edits go to the chosen scenario, and not to the base tables."""
        return self.spec.varies_by_scenario and not self._document.is_in_base

    def is_changed_by_scenario(self, index: Index) -> bool:
        return (
            self.table.rows[index.row()].key,
            self.columns[index.column()].name,
        ) in self._changes

    def is_copied(self, row: Row, column: Field) -> bool:
        """Whether a new setting still has the example's value here."""
        return column.name in copied_columns(self._document.project, self.spec, row)

    def _unchanged(self, row: Row) -> Mapping[str, Value]:
        """What each changed cell of a row was: in the base tables or, for those, in its source."""
        if not self.is_in_scenario:
            return row.replaced
        base = self._document.project.tables[self.spec]
        cells = base.row(*row.key).cells if row.key in base.position else {}
        return {name: value for name, value in cells.items() if (row.key, name) in self._changes}

    def was(self, index: Index) -> str | None:
        """What a reset would put in the cell. None if it is not changed."""
        values = self._unchanged(self.table.rows[index.row()])
        if (name := self.columns[index.column()].name) not in values:
            return None
        return shown(values[name], self.field_at(index)) or tr("empty")

    def unchanged_table(self, cells: Container[tuple[int, str]] | None = None) -> Table:
        """The table with its changes taken back: in these cells, by row and column name, or all."""
        table = self.table
        for index, row in enumerate(self.table):
            for name, value in self._unchanged(row).items():
                if cells is None or (index, name) in cells:
                    table = table.with_value(index, name, value)
        return table

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.table.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> object:
        if orientation != Qt.Orientation.Horizontal:
            return section + 1 if role == Role.DisplayRole else None
        column = self.columns[section]
        if role == Role.DisplayRole:
            return tr(column.label) + f"\n({tr(column.unit)})" * bool(column.unit)
        return tr(column.help) or None if role == Role.ToolTipRole else None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return (
            flags | Qt.ItemFlag.ItemIsEditable
            if index.isValid() and self._is_editable(self.table.rows[index.row()], index.column())
            else flags
        )

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        row, column = self.table.rows[index.row()], self.columns[index.column()]
        if role == Role.DisplayRole:
            return self._text(self.table, row, column)
        if role == Role.EditRole:  # Also what is copied, and a workbook's choices are in English.
            return english_choice(self._field(row, column), self._text(self.table, row, column))
        if role == Role.ToolTipRole:
            tip = self._fault(row, column) or self._text(self.table, row, column)
            return f"<p>{html.escape(tip)}</p>" if len(tip) > 20 else None
        if (
            role == Role.TextAlignmentRole
            and column.name in self.spec.all_columns
            and column.is_numeric
        ):
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role == Role.BackgroundRole:
            return self._background(row, column)
        if role == Role.FontRole and self.draft and self.draft.index == index.row():
            font = QFont()
            font.setItalic(True)
            return font
        if role == Role.FontRole and self.was(index) is not None:
            font = QFont()
            font.setBold(True)  # For those who cannot tell the colours apart.
            return font
        return None

    def setData(self, index: Index, value: object, role: int = Role.EditRole) -> bool:
        return self.enter(
            {(index.row(), index.column()): as_text(value)},
            tr("edit of {title}", title=tr(self.spec.title)),
        )

    def field_at(self, index: Index) -> Field:
        """What the cell may hold. For a label or a unit, what the value in its row may."""
        name = self.columns[index.column()].name
        return self.spec.field(
            self.table.rows[index.row()].key, name if name in self.spec.all_columns else VALUE
        )

    def _field(self, row: Row, column: Field) -> Field:
        is_stored = column.name in self.spec.all_columns
        return self.spec.field(row.key, column.name) if is_stored else column

    def index_of(self, key: Key | None, column: str | None) -> QModelIndex:
        """The index of a cell. An unknown row means the first, and an unknown column the value."""
        names = [field.name for field in self.columns]
        row = self.table.position.get(key, 0) if key is not None else 0
        return self.index(
            row, names.index(column if column in names else self.spec.columns[0].name)
        )

    def enter(self, texts: Mapping[tuple[int, int], str], description: str) -> bool:
        """Puts text into cells, given by row and column, and returns whether it was accepted.

        All the edits are made as one step, or none is. Rows are added as needed, if they can be.
        """
        table, problems = self.table, []
        texts = dict(zip(texts, with_origin(texts.values()), strict=True))
        rows, columns = (1 + max(cell[axis] for cell in texts) for axis in (0, 1))
        while self.spec.rows is None and len(table.rows) < rows:
            table = table.with_blank_row(len(table.rows))
        if rows > len(table.rows) or columns > len(self.columns):
            self.refused.emit(
                [table.problem(tr("the cells do not fit here: they run past the table's edge"))]
            )
            return False
        for (row, column), text in sorted(texts.items()):
            try:
                table = self._with_text(table, row, column, text)
            except CellError as error:
                problems.append(
                    Problem(str(error), place=self._place(table.rows[row], row, column))
                )
        self.refused.emit(problems)
        if problems:
            return False
        draft = self.draft
        if draft and (row_now := table.rows[draft.index]) != draft.row:
            draft = replace(draft, row=row_now)
            draft = draft if draft.missing(self.spec) else None
        return self._commit(table, description, draft)

    def add_row(self, index: int) -> int:
        """Starts a draft row, unless there is one, and returns its place.

        A scenario's rows come after the base's.
        """
        if self.draft:
            return self.draft.index
        index = len(self.table.rows) if self.is_in_scenario else index
        self._keep_draft(DraftRow(index, self.table.with_blank_row(0).rows[0]))
        self.draft_changed.emit()
        return index

    def remove_rows(self, indices: Iterable[int]) -> None:
        gone, draft = set(indices), self.draft
        if draft:
            place = draft.index - sum(index < draft.index for index in gone)
            draft = None if draft.index in gone else replace(draft, index=place)
        description = tr("removal from {title}", title=tr(self.spec.title))
        self._commit(self.table.without_rows(gone), description, draft)

    def reset_cells(self, indices: Iterable[Index]) -> None:
        """Puts back the base tables' values in a scenario, or else those of the source."""
        cells = {(index.row(), self.columns[index.column()].name) for index in indices}
        self._commit(
            self.unchanged_table(cells),
            tr("reset in {title}", title=tr(self.spec.title)),
            self.draft,
        )

    def reset_table(self) -> None:
        """Takes back all the changes to the table, or all the chosen scenario's."""
        document = self._document
        if not self.is_in_scenario:
            self._commit(
                self.unchanged_table(),
                tr("reset of {title}", title=tr(self.spec.title)),
                self.draft,
            )
            return
        project = document.project.without_changes(document.scenario, self.spec)
        document.edit(project, tr("reset of {title}", title=tr(self.spec.title)), table=self.spec)

    def _commit(self, table: Table, description: str, draft: DraftRow | None) -> bool:
        """Gives the project the table as it is shown, less the row that is still a draft."""
        before = self.draft
        self._keep_draft(draft)
        try:
            self._document.edit_table(
                table.without_rows({draft.index}) if draft else table, description
            )
        except CellError as error:
            self._keep_draft(before)
            self.refused.emit([table.problem(str(error))])
            return False
        if draft != before:
            self.draft_changed.emit()
        return True

    def _with_text(self, table: Table, row: int, column: int, text: str) -> Table:
        field = self.columns[column]
        # A label may come along when whole rows are pasted. So may an origin that is out of date
        # now that the value beside it has changed.
        before = self.table if row < len(self.table.rows) else table
        kind = self._field(table.rows[row], field)
        held, text = (
            english_choice(kind, t) for t in (self._text(before, before.rows[row], field), text)
        )
        if self._is_editable(table.rows[row], column):
            return table if text == held else table.with_cell(row, field.name, text)
        with in_english():
            in_a_file = self._text(before, before.rows[row], field)
        if simplified(text) not in map(simplified, (held, in_a_file)) and field is not _SETS:
            raise CellError(
                tr(
                    "this cell cannot be changed, so expected '{held}', but found '{text}'",
                    held=held,
                    text=text,
                )
            )
        return table

    def _place(self, row: Row, index: int, column: int) -> str:
        label = (
            self.spec.row_label(row.key) if self.spec.rows else tr("row {number}", number=index + 1)
        )
        return tr("{row}; {column}", row=label, column=tr(self.columns[column].label))

    def _is_editable(self, row: Row, column: int) -> bool:
        field = self.columns[column]
        is_fixed_key = self.spec.rows is not None and field in self.spec.keys
        if self.is_in_scenario and field not in (*self.spec.keys, *self.spec.columns):
            return False  # Prior ranges and sources belong to the base tables.
        if field.name not in self.spec.all_columns or is_fixed_key:
            return False
        return not self.spec.field(row.key, field.name).must_be_empty

    def _fault(self, row: Row, column: Field) -> str | None:
        return self._faults.get((row.key, column.name)) or self._faults.get((row.key, None))

    def _background(self, row: Row, column: Field) -> QColor | None:
        if self._fault(row, column):
            return _FAULTY
        if (row.key, column.name) in self._changes:
            return _OF_SCENARIO
        if row.key in self.fitted and column in (_SETS, self.spec.columns[0]):
            return _FITTED
        if column.name in row.replaced:
            return _CHANGED
        if self.is_copied(row, column):
            return COPIED_COLOUR
        is_input = column not in PROVENANCE and self._is_editable(row, self.columns.index(column))
        return _INPUT if is_input else None


def _columns(spec: TableSpec, can_have_sets: bool) -> list[Field]:
    sets = [_SETS] * (can_have_sets and spec.has_priors)
    if spec.parameters:
        return [_LABEL, spec.columns[0], _UNIT, *spec.input_columns[1:], *sets, *PROVENANCE]
    return [*spec.keys, *spec.input_columns, *sets, *PROVENANCE]


def _text(table: Table, row: Row, column: Field) -> str:
    if column is _LABEL:
        return table.spec.row_label(row.key)
    if column is _UNIT:
        return tr(table.spec.field(row.key, VALUE).unit)
    if column is BASIS:
        return tr(table.shown_basis(row).value)
    if column is SOURCE:
        return table.shown_source(row)
    value, field = row.cells[column.name], table.spec.field(row.key, column.name)
    return choice_text(as_text(value)) if value in field.choices else shown(value, field)
