"""The open project's two panes: its inputs, and the views of what they lead to."""

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QHBoxLayout, QSplitter, QWidget

from stagesim_gui.language import tr
from stagesim_gui.ui.help.window import WINDOW_PAGE, anchor_of
from stagesim_gui.ui.inputs.panel import InputsPanel
from stagesim_gui.ui.inputs.strip import InputsStrip
from stagesim_gui.ui.widgets.controls import Tabs


class Workspace(QWidget):
    """The inputs and the views side by side. Either can be hidden, but not both.

    Hidden inputs leave a strip, which brings them back.
    """

    def __init__(self, inputs: InputsPanel, show_inputs: QAction, show_views: QAction) -> None:
        super().__init__()
        self.panes, self.strip = QSplitter(childrenCollapsible=False), InputsStrip()
        self.inputs, self.views = inputs, Tabs(tr("Views"), is_bold=True)
        self._switches: dict[QWidget, QAction] = {inputs: show_inputs, self.views: show_views}
        self._help: dict[QWidget, str] = {}
        layout = QHBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 0)
        layout.addWidget(self.strip)
        layout.addWidget(self.panes, 1)
        self.strip.hide()
        for pane, switch in self._switches.items():
            self.panes.addWidget(pane)
            switch.toggled.connect(lambda is_shown, pane=pane: self._show_pane(pane, is_shown))
        self.panes.setSizes([10_000, 10_000])
        self.strip.clicked.connect(self.show_inputs)
        inputs.fold_button.clicked.connect(self.fold_inputs)

    def add_view(self, view: QWidget, title: str, help_page: str) -> None:
        """Adds a tab to the views, with the part of the manual that F1 opens there."""
        self.views.addTab(view, title)
        self._help[view] = help_page

    def show_view(self, view: QWidget) -> None:
        self._switches[self.views].setChecked(True)
        self.views.setCurrentWidget(view)

    def show_inputs(self) -> None:
        self._switches[self.inputs].setChecked(True)

    def fold_inputs(self) -> None:
        """Folds the inputs to a strip, unless a value that is being typed is refused."""
        if self.inputs.finish_editing():
            self._switches[self.inputs].setChecked(False)

    def _show_pane(self, pane: QWidget, is_shown: bool) -> None:
        pane.setVisible(is_shown)
        self.strip.setVisible(self.inputs.isHidden())
        if not any(switch.isChecked() for switch in self._switches.values()):
            self._switches[self.views if pane is self.inputs else self.inputs].setChecked(True)

    @property
    def _is_in_inputs(self) -> bool:
        focus = QApplication.focusWidget()
        return self.views.isHidden() or (focus is not None and self.inputs.isAncestorOf(focus))

    def focus_other_pane(self) -> None:
        if self._is_in_inputs:
            self.show_view(self.views.currentWidget())
            self.views.tabBar().setFocus()
        else:
            self.show_inputs()
            self.inputs.tabs.tabBar().setFocus()

    def help_page(self, model_name: str) -> str:
        """The part of the manual about what the user is looking at."""
        editor = self.inputs.current_editor
        if not self._is_in_inputs:
            return self._help[self.views.currentWidget()]
        if editor is None:
            return f"{WINDOW_PAGE}#editing"
        if editor.pages.currentIndex():
            return f"{model_name}-model.md"
        spec = editor.view.table_model.spec
        return f"{model_name}-reference.md#{anchor_of(f'{spec.title} {spec.name}')}"
