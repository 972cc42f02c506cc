"""One tab: a list of its tables, the chosen table, and what the current cell means."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QHBoxLayout,
    QPushButton,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from stagesim_gui.language import titled, tr, tr_later
from stagesim_gui.results.labels import in_words
from stagesim_gui.tables.problems import Problem
from stagesim_gui.tables.schema import BASIS_MEANINGS, NOTE, PRIOR_HIGH, PRIOR_LOW, TableSpec
from stagesim_gui.ui.inputs.diagram_page import DiagramPage
from stagesim_gui.ui.inputs.table_draft import Drafts
from stagesim_gui.ui.inputs.table_model import TableModel
from stagesim_gui.ui.inputs.table_preview import TableWithChart
from stagesim_gui.ui.inputs.table_view import TableView
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.widgets.controls import Paragraph, wrapping_list
from stagesim_gui.ui.widgets.dialogs import quiet_label
from stagesim_gui.ui.widgets.theme import NEWS_STYLE, PROBLEM_STYLE

MOST_REFUSALS_SHOWN = 5
CHANGED_MARK = "\N{NO-BREAK SPACE}●"
"""Goes after the name of a table or tab that holds a changed value."""
DETAIL_LINES = 5
PRIOR_MEANING = tr_later(
    "A prior range holds the plausible values. Calibration and sensitivity analysis stay within it."
)


class TableEditor(QSplitter):
    """The editor of one tab's tables."""

    rows_wanted = Signal(object)
    """The TableSpec into which the user wants to import a file."""

    def __init__(self, document: Document, specs: Sequence[TableSpec]) -> None:
        super().__init__()
        self._document = document
        self.specs = list(specs)
        self._drafts: Drafts = {}
        self.table_list = wrapping_list(tr("Tables"))
        diagrams = [each for each in document.project.model.diagrams if each.tab is specs[0].tab]
        self.diagram_pages = [DiagramPage(document, diagram) for diagram in diagrams]
        self.table_list.addItems([tr(s.title) for s in specs] + [tr(d.title) for d in diagrams])
        self.pages = QStackedWidget()
        self.help = Paragraph(tr("About the table"), 5)
        self.terms = quiet_label()
        self.view = TableView()
        self.with_chart = TableWithChart(document, self.view)
        self.refusal = Paragraph(tr("Refusal"), 4, PROBLEM_STYLE)
        self.draft_note = Paragraph(tr("About the new row"), 3, NEWS_STYLE)
        self.details = Paragraph(tr("About the cell"), DETAIL_LINES)
        self.add_button, self.remove_button = (
            QPushButton(tr("Add row")),
            QPushButton(tr("Remove rows")),
        )
        self.reset_button = QPushButton(tr("Reset table"))
        self.reset_cells_button = QPushButton(tr("Reset cells"))
        self.import_button = QPushButton(tr("Import rows…"))
        self._lay_out()
        self.import_button.clicked.connect(
            lambda: self.rows_wanted.emit(self.view.table_model.spec)
        )
        self.reset_button.clicked.connect(lambda: self.view.table_model.reset_table())
        self.reset_cells_button.clicked.connect(self.reset_cells)
        self.view.addAction(tr("Copy"), self.view.copy)
        self.view.addAction(tr("Paste"), self.view.paste)
        self.view.addAction(tr("Reset"), self.reset_cells)
        self.add_button.clicked.connect(self._add_row)
        self.remove_button.clicked.connect(self._remove_rows)
        self.table_list.currentRowChanged.connect(self._show_row)
        self.table_list.setCurrentRow(0)

    def _lay_out(self) -> None:
        self.details.setFixedHeight(DETAIL_LINES * self.fontMetrics().lineSpacing() + 2)
        buttons = QHBoxLayout()
        for button in (
            self.add_button,
            self.remove_button,
            self.import_button,
            self.reset_cells_button,
            self.reset_button,
        ):
            buttons.addWidget(button)
        buttons.addStretch()
        editor = QWidget()
        layout = QVBoxLayout(editor)
        layout.setContentsMargins(4, 6, 6, 0)
        layout.addWidget(self.help)
        layout.addWidget(self.terms)
        layout.addWidget(self.with_chart, 1)
        layout.addLayout(buttons)
        layout.addWidget(self.refusal)
        layout.addWidget(self.draft_note)
        layout.addWidget(self.details)
        self.addWidget(self.table_list)
        for page in (editor, *self.diagram_pages):
            self.pages.addWidget(page)
        self.addWidget(self.pages)
        self.setChildrenCollapsible(False)
        self.setStretchFactor(1, 1)
        self.setSizes([160, 520])

    def select(self, spec: TableSpec) -> None:
        """Shows one of the tab's tables."""
        self.table_list.setCurrentRow(self.specs.index(spec))

    def refresh(self) -> None:
        """Brings the table, its texts and the marks of change up to date with the project."""
        self.view.table_model.refresh()
        self._show_refusal([])
        self._describe_cell()
        self._describe_table()
        self._describe_draft()
        for page in self.diagram_pages:
            page.refresh()
        for index, spec in enumerate(self.specs):
            self.table_list.item(index).setText(
                tr(spec.title) + CHANGED_MARK * self._is_changed(spec)
            )

    @property
    def has_changes(self) -> bool:
        """Whether any of the tab's tables has a changed value, in the chosen scenario."""
        return any(map(self._is_changed, self.specs))

    def _is_changed(self, spec: TableSpec) -> bool:
        if self._document.is_in_base:
            return any(row.replaced for row in self._document.project.tables[spec])
        return any(change.spec is spec for change in self._document.shown.changes)

    def reset_cells(self) -> None:
        """Takes back the changes to the selected cells."""
        if self.view.isVisible():
            self.view.table_model.reset_cells(self.view.selectedIndexes())

    def _describe_table(self) -> None:
        model, document = self.view.table_model, self._document
        parts = [tr(model.spec.help)]
        if not document.is_in_base and not model.is_in_scenario:
            parts.append(tr("This table is the same in every scenario: an edit changes them all."))
        if model.fitted:
            parts.append(
                tr("Runs take green values from the fitted sets. Type another to override one.")
            )
        changes = document.shown.changes_to(model.spec)
        if removed := [model.spec.row_label(key) for key, column in changes if column is None]:
            parts.append(
                tr("The scenario removes these rows: {rows}.", rows=tr("; ").join(removed))
            )
        self.help.setText(" ".join(parts))
        can_reset = bool(changes) if model.is_in_scenario else any(r.replaced for r in model.table)
        for button in (self.reset_cells_button, self.reset_button):
            button.setVisible(can_reset)

    def _describe_draft(self) -> None:
        model = self.view.table_model
        if draft := model.draft:
            needed = ", ".join(tr(column.label) for column in draft.missing(model.spec))
            text = tr(
                "Row {number} is a draft. It is not run or saved until you fill in: {needed}.",
                number=draft.index + 1,
                needed=needed or tr("any cell"),
            )
            self.draft_note.setText(text)
        self.draft_note.setVisible(draft is not None)

    def finish_editing(self) -> bool:
        """Takes any value that is being typed. False if it is refused."""
        was_editing = self.view.state() == TableView.State.EditingState
        self.view.finish_editing()
        return not was_editing or self.refusal.isHidden()

    def _show_row(self, row: int) -> None:
        self.pages.setCurrentIndex(max(0, row + 1 - len(self.specs)))
        if row < len(self.specs):
            self._show_table(row)

    def _show_table(self, index: int) -> None:
        spec = self.specs[index]
        model = TableModel(self._document, spec, self._drafts, self)
        model.draft_changed.connect(self.refresh)
        model.refused.connect(self._show_refusal)
        self.view.show_model(model)
        self.view.selectionModel().currentChanged.connect(self._describe_cell)
        self.view.selectionModel().selectionChanged.connect(self._allow_reset)
        for button in (self.add_button, self.remove_button, self.import_button):
            button.setVisible(spec.rows is None)
        self._explain_terms(spec)
        self.refresh()

    def _explain_terms(self, spec: TableSpec) -> None:
        fields = (*spec.keys, *spec.columns, *spec.parameters)
        texts = [
            spec.title,
            spec.help,
            *(t for each in fields for t in (each.label, *each.choices)),
        ]
        meanings = self._document.project.model.guide.explain(texts)
        self.terms.setText(meanings)
        self.terms.setVisible(bool(meanings))

    def _show_refusal(self, problems: list[Problem]) -> None:
        lines = [str(problem) for problem in problems[:MOST_REFUSALS_SHOWN]]
        if len(problems) > len(lines):
            lines.append(tr("… and {count} more.", count=len(problems) - len(lines)))
        self.refusal.setText("\n".join([tr("Nothing was changed."), *lines]))
        self.refusal.setVisible(bool(problems))

    def _allow_reset(self) -> None:
        were = map(self.view.table_model.was, self.view.selectedIndexes())
        self.reset_cells_button.setEnabled(any(were))

    def _describe_cell(self) -> None:
        self.with_chart.refresh()
        self._allow_reset()
        index, model = self.view.currentIndex(), self.view.table_model
        if not index.isValid():
            self.details.setText("")
            return
        row, field = model.table.rows[index.row()], model.field_at(index)
        column = model.columns[index.column()].name
        is_value = column in {value.name for value in model.spec.columns}
        basis = row.basis(column) if is_value else model.table.shown_basis(row)
        lines = [
            f"{titled(tr(field.label), in_words(field.expected))}. {tr(field.help)}",
            *[tr(PRIOR_MEANING)] * (column in (PRIOR_LOW, PRIOR_HIGH)),
            tr("Basis: {basis} ({meaning}).", basis=tr(basis), meaning=tr(BASIS_MEANINGS[basis])),
            titled(tr("Source"), model.table.shown_source(row) or tr("none given")),
            *([titled(tr("Note"), row.text(NOTE.name))] if row.text(NOTE.name) else []),
        ]
        if row.key in model.fitted:
            lines.insert(
                1, tr("Runs take it from the fitted sets: {values}.", values=model.fitted[row.key])
            )
        if model.is_changed_by_scenario(index):
            value = model.was(index) or tr("no such row")
            lines.insert(1, tr("In the base tables: {value}.", value=value))
        elif model.is_copied(row, model.columns[index.column()]):
            lines.insert(1, tr("This is still the example's value."))
        self.details.setText("\n".join(lines))

    def _add_row(self) -> None:
        model = self.view.table_model
        rows, _ = self.view.selected_block()
        position = model.add_row(rows.stop if rows else model.rowCount())
        self.view.setCurrentIndex(model.index(position, 0))
        self.view.setFocus()

    def _remove_rows(self) -> None:
        self.view.table_model.remove_rows(self.view.selected_block()[0])
