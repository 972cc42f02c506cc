"""The tabs of input tables, and the list of problems across their cells."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QToolButton, QVBoxLayout, QWidget

from stagesim_gui.files.examples import list_examples
from stagesim_gui.language import tr, tr_example
from stagesim_gui.models import get_model
from stagesim_gui.tables.schema import Key, Tab, TableSpec
from stagesim_gui.ui.inputs.search import Search
from stagesim_gui.ui.inputs.survey_bar import SurveyBar
from stagesim_gui.ui.inputs.table_editor import CHANGED_MARK, TableEditor
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.widgets.controls import Tabs, wrapping_list
from stagesim_gui.ui.widgets.dialogs import plain_label
from stagesim_gui.ui.widgets.theme import PROBLEM_STYLE, SCENARIO_STYLE


class InputsPanel(QWidget):
    """The window's inputs: the search box, an editor on each tab, and the list of problems."""

    example_chosen = Signal(str)
    rows_wanted = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.editors: dict[Tab, TableEditor] = {}
        self._has_charts = True
        self.tabs, self.search = Tabs(tr("Inputs")), Search(document)
        self.scenario_banner = plain_label(style=SCENARIO_STYLE)
        self.survey_bar = SurveyBar(document)
        self.problem_list = wrapping_list(tr("Problems"))
        self.problem_list.setMaximumHeight(6 * self.fontMetrics().lineSpacing())
        self.problem_list.setStyleSheet(f"QListWidget {{ {PROBLEM_STYLE} }}")
        self.problem_list.itemClicked.connect(self._go_to_problem)
        self.problem_list.itemActivated.connect(self._go_to_problem)
        self.fold_button = QToolButton(autoRaise=True)
        self.fold_button.setText(tr("Fold away"))
        self.fold_button.setArrowType(Qt.ArrowType.LeftArrow)
        self.fold_button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.fold_button.setToolTip(tr("Folds the inputs to a strip, to give the results room."))
        top = QHBoxLayout()
        top.addWidget(self.search, 1)
        top.addWidget(self.fold_button, alignment=Qt.AlignmentFlag.AlignTop)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addLayout(top)
        layout.addWidget(self.scenario_banner)
        layout.addWidget(self.tabs, 1)
        layout.addWidget(self.survey_bar)
        layout.addWidget(self.problem_list)
        self.search.chosen.connect(lambda at: self.show_cell(at.spec, at.key, at.column))
        self.tabs.currentChanged.connect(self._offer_survey)
        document.opened.connect(self._build_tabs)
        document.changed.connect(self._refresh)
        document.table_restored.connect(self.show_table)

    @property
    def current_editor(self) -> TableEditor | None:
        """The editor of the tab on show, or None if the model has no tables there."""
        page = self.tabs.currentWidget()
        return page if isinstance(page, TableEditor) else None

    def show_table(self, spec: TableSpec) -> TableEditor:
        """Brings a table to the front, and returns its tab's editor."""
        editor = next(editor for editor in self.editors.values() if spec in editor.specs)
        self.tabs.setCurrentWidget(editor)
        editor.select(spec)
        return editor

    def show_cell(self, spec: TableSpec, key: Key | None, column: str | None) -> None:
        """Brings a table to the front, and puts the cursor on a cell. None means the first."""
        view = self.show_table(spec).view
        view.setCurrentIndex(view.table_model.index_of(key, column))
        view.setFocus()

    def show_charts(self, are_wanted: bool) -> None:
        """Turns the small charts beside the tables on or off."""
        self._has_charts = are_wanted
        for editor in self.editors.values():
            editor.with_chart.is_wanted = are_wanted
            editor.with_chart.refresh()

    def reset_cells(self) -> None:
        """Takes back the changes to the selected cells."""
        if self.current_editor is not None:
            self.current_editor.reset_cells()

    def go_to_next_problem(self) -> None:
        if count := self.problem_list.count():
            self.problem_list.setCurrentRow((self.problem_list.currentRow() + 1) % count)
            self._go_to_problem()

    def finish_editing(self) -> bool:
        """Takes any value that is being typed. False if it is refused."""
        return self.current_editor is None or self.current_editor.finish_editing()

    def _build_tabs(self) -> None:
        self.tabs.remove_pages()
        self.editors = {}
        model = self._document.project.model
        in_order = dict.fromkeys((*model.guide.first_tables, *model.tables))
        for tab in Tab:
            if specs := [spec for spec in in_order if spec.tab is tab]:
                self.editors[tab] = TableEditor(self._document, specs)
                self.editors[tab].rows_wanted.connect(self.rows_wanted)
            self.tabs.addTab(self.editors.get(tab) or self._unused_tab(tab), tr(tab.value))
        self.show_charts(self._has_charts)

    def _unused_tab(self, tab: Tab) -> QWidget:
        page = QWidget()
        layout = QVBoxLayout(page)
        layout.setAlignment(Qt.AlignmentFlag.AlignTop)
        layout.setContentsMargins(20, 20, 20, 20)
        users = [e for e in list_examples() if any(t.tab is tab for t in get_model(e.model).tables)]
        model = tr(self._document.project.model.title)
        text = tr("The model of {model} has no inputs on the {tab} tab.", model=model, tab=tr(tab))
        layout.addWidget(
            plain_label(text if users else f"{text} " + tr("No other model has any yet."))
        )
        for example in users[:1]:
            name = f"{tr_example(example.title)} ({tr(get_model(example.model).title)})"
            button = QPushButton(tr("Open an example that does: {name}", name=name))
            button.clicked.connect(partial(self.example_chosen.emit, example.name))
            layout.addWidget(button, alignment=Qt.AlignmentFlag.AlignLeft)
        return page

    def _refresh(self) -> None:
        for tab, editor in self.editors.items():
            editor.refresh()
            title = tr(tab.value) + CHANGED_MARK * editor.has_changes
            if self.tabs.tabText(self.tabs.indexOf(editor)) != title:
                self.tabs.setTabText(self.tabs.indexOf(editor), title)
        self._describe_scenario()
        self._offer_survey()
        problems = self._document.project.titled_problems
        texts, listed = [str(problem) for problem in problems], self.problem_list
        if texts != [listed.item(row).text() for row in range(listed.count())]:
            listed.clear()
            listed.addItems(texts)
        self.problem_list.setVisible(bool(problems))

    def _offer_survey(self) -> None:
        """Shows the survey's bar on the Demography tab or, if a survey is in use, on every tab.

        It then takes the place of tables on several.
        """
        project = self._document.project
        is_relevant = (
            self.current_editor is self.editors.get(Tab.DEMOGRAPHY)
            or project.tables.survey is not None
        )
        self.survey_bar.setVisible(project.model.survey is not None and is_relevant)

    def _describe_scenario(self) -> None:
        document = self._document
        about = document.project.description_of(document.scenario)
        self.scenario_banner.setText(
            tr(
                "Scenario {scenario}. {about} Its changes are purple, and edits here change "
                "only this scenario.",
                scenario=document.project.quoted_title(document.scenario),
                about=about,
            )
        )
        self.scenario_banner.setVisible(not document.is_in_base)

    def _go_to_problem(self) -> None:
        project = self._document.project
        problem = project.problems[self.problem_list.currentRow()]
        if problem.table is not None and problem.table.tab is not None:
            self._document.choose_scenario(problem.scenario or project.model.base_scenario)
            self.show_cell(problem.table, problem.key, problem.column)
