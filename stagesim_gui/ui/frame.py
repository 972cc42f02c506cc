"""The parts of the main window: where each lies, and how they show its state."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import (
    QLabel,
    QMainWindow,
    QStackedWidget,
)

from stagesim_gui.language import tr
from stagesim_gui.project.status import NO_SETS
from stagesim_gui.ui.actions import Actions
from stagesim_gui.ui.calibration.panel import CalibrationPanel
from stagesim_gui.ui.countries.calibration_offer import CalibrationOffer
from stagesim_gui.ui.countries.own_figures import OwnFiguresPage
from stagesim_gui.ui.decision.panel import DecisionPanel
from stagesim_gui.ui.files.commands import FileCommands
from stagesim_gui.ui.files.import_commands import ImportCommands
from stagesim_gui.ui.files.leaving import other_losses
from stagesim_gui.ui.files.recent_menu import RecentMenu
from stagesim_gui.ui.files.recovery import Recovery
from stagesim_gui.ui.files.start_page import StartPage
from stagesim_gui.ui.help.commands import HelpCommands
from stagesim_gui.ui.inputs.checklist import Checklist
from stagesim_gui.ui.inputs.panel import InputsPanel
from stagesim_gui.ui.languages import Languages
from stagesim_gui.ui.results.economics_panel import EconomicsPanel
from stagesim_gui.ui.results.panel import ResultsPanel
from stagesim_gui.ui.results.report_command import ReportCommand
from stagesim_gui.ui.results.stale_fit import StaleFit
from stagesim_gui.ui.running.cluster_setting import ClusterSetting
from stagesim_gui.ui.running.live_runs import LiveRuns
from stagesim_gui.ui.running.preloading import Preloader
from stagesim_gui.ui.running.run_bar import RunBar
from stagesim_gui.ui.running.run_size import RunSizeChooser
from stagesim_gui.ui.scenarios.commands import ScenarioChooser, ScenarioCommands
from stagesim_gui.ui.sensitivity.panel import SensitivityPanel
from stagesim_gui.ui.state.document import Document
from stagesim_gui.ui.state.settings import Settings
from stagesim_gui.ui.state.situation import (
    Situation,
    can_brief,
    can_edit,
    can_run,
    is_idle,
    is_unlocked,
)
from stagesim_gui.ui.widgets.chart_grid import ChartGrid
from stagesim_gui.ui.widgets.controls import in_a_column
from stagesim_gui.ui.widgets.offer_bar import OfferBar
from stagesim_gui.ui.widgets.theme import Themes, icon
from stagesim_gui.ui.workspace import Workspace

_TITLE_BAR_PIXELS = 40
"""A window's size leaves out its frame, which is not known until it is shown."""


class Frame(QMainWindow):
    """Holds the document and every view of it. `MainWindow` adds what the user can do."""

    def __init__(self) -> None:
        super().__init__()
        self.settings = Settings(self)
        self.themes = Themes(self.settings, self)
        self.languages, self.language_bar = Languages(self.settings, self), OfferBar()
        self.document = Document(self)
        self.files = FileCommands(self.document, self.settings, self._other_losses, self)
        self.imports = ImportCommands(self.document, self.files, self)
        self.recovery = Recovery(self.document, self.files, self)
        self.help = HelpCommands(self)
        self.reread_bar = OfferBar()
        self.commands = Actions(self, self.document.undo_stack)
        self.recent_menu = RecentMenu(self.settings, self)
        self.start_page = StartPage(self.settings)
        self.inputs = InputsPanel(self.document)
        self.results = ResultsPanel(self.document)
        self.economics = EconomicsPanel(self.document)
        self.run_bar = RunBar(self.document)
        self.report = ReportCommand(self.document, self.run_bar, self)
        self.calibration = CalibrationPanel(self.document, self.run_bar)
        self.sensitivity = SensitivityPanel(self.document, self.run_bar)
        self.checklist = Checklist(self.document)
        self.own_figures = OwnFiguresPage(self.document)
        self.calibration_offer = CalibrationOffer(self.document)
        self.cluster = ClusterSetting(self)
        self.run_size = RunSizeChooser(self.document)
        self.live_runs = LiveRuns(self.document, self.run_bar, self.run_size.chosen)
        self.decision = DecisionPanel(
            self.document, self.run_bar, self.run_size, lambda: self.cluster.address
        )
        self.preloader = Preloader(self.document, self)
        self.scenarios = ScenarioCommands(self.document, self)
        self.scenario_chooser = ScenarioChooser(self.document, self.commands.scenario_actions)
        self.problem_count = QLabel()
        self.workspace = Workspace(self.inputs, self.commands.show_inputs, self.commands.show_views)
        self.views, self.pages = self.workspace.views, QStackedWidget()
        self._lay_out()
        self._declare_when_widgets_apply()
        self._follow_state()
        self._restore_layout()

    def _lay_out(self) -> None:
        self.setWindowIcon(icon("stagesim"))
        self.workspace.add_view(self.decision, tr("Decision"), "decision.md")
        self.workspace.add_view(self.results, tr("Results"), "window.md#results")
        self.workspace.add_view(self.economics, tr("Value for money"), "economics.md")
        self.workspace.add_view(self.calibration, tr("Calibration"), "calibration.md")
        self.workspace.add_view(self.sensitivity, tr("Sensitivity"), "sensitivity.md")
        self.workspace.add_view(self.checklist, tr("Checklist"), "window.md#a-new-setting")
        self.workspace.add_view(
            self.own_figures, tr("Make it my own"), "countries.md#make-it-my-own"
        )
        self._offer_checklist()
        self.pages.addWidget(self.start_page)
        self.pages.addWidget(self.workspace)
        bars = (self.language_bar, self.recovery.bar, self.reread_bar, self.calibration_offer)
        self.setCentralWidget(in_a_column(*bars, self.pages))
        self.commands.fill_menus(self.recent_menu, self.themes.actions(), self.languages.actions())
        self.toolbar = self.addToolBar(tr("Commands"))
        self.toolbar.setMovable(False)
        self.toolbar.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.commands.fill_toolbar(self.toolbar, self.scenario_chooser)
        self.toolbar.addWidget(self.run_size)
        for widget in (self.run_bar, self.cluster, self.problem_count):
            self.statusBar().addPermanentWidget(widget)

    def _restore_layout(self) -> None:
        if not self.restoreGeometry(self.settings.state("geometry")):
            room = self.screen().availableSize() - QSize(0, _TITLE_BAR_PIXELS)
            self.resize(room.boundedTo(QSize(1500, 900)))
        self.workspace.panes.restoreState(self.settings.state("panes"))
        self.commands.show_inputs.setChecked(self.settings.text("inputs") != "folded")
        self.commands.open_on_decision.setChecked(self.settings.text("open_on_decision") != "no")
        self.commands.show_table_charts.setChecked(self.settings.text("table_charts") != "no")

    def _keep_layout(self) -> None:
        self.settings.keep("geometry", self.saveGeometry())
        if self.document.is_open:
            self.settings.keep("panes", self.workspace.panes.saveState())
        self.settings.keep("inputs", "shown" if self.commands.show_inputs.isChecked() else "folded")
        on_decision = self.commands.open_on_decision.isChecked()
        self.settings.keep("open_on_decision", "yes" if on_decision else "no")
        has_charts = self.commands.show_table_charts.isChecked()
        self.settings.keep("table_charts", "yes" if has_charts else "no")

    def _declare_when_widgets_apply(self) -> None:
        enable_when = self.commands.enable_when
        enable_when(can_run, self.results.guide.buttons, self.economics.run_all_button)
        enable_when(can_edit, self.run_size, self.scenario_chooser)
        enable_when(is_idle, self.recent_menu.menuAction(), self.reread_bar, self.recovery.bar)
        enable_when(is_idle, self.start_page, self.inputs.survey_bar)
        # An edit made while another project is being read would be lost without a question.
        enable_when(is_unlocked, self.inputs, self.checklist, self.own_figures, self.decision)
        enable_when(can_brief, self.decision.brief_button)
        enable_when(can_run, self.calibration_offer, self.own_figures.calibrate_button)
        enable_when(can_run, *(line.refit_button for line in self.findChildren(StaleFit)))

    def _follow_state(self) -> None:
        self.checklist.wanted_changed.connect(self._offer_checklist)
        self.run_bar.ran_here.connect(self.run_size.learn_from)
        self.document.opened.connect(self._show_first_view)
        self.document.changed.connect(self._show_workspace)
        for signal in (
            self.document.changed,
            self.document.results_changed,
            self.pages.currentChanged,
            self.live_runs.changed,
            self.files.busy_changed,
            self.run_bar.busy_changed,
            self.economics.repricing.busy_changed,
        ):
            signal.connect(self._update)

    def _update(self) -> None:
        document, is_running = self.document, self.run_bar.is_busy
        is_on_show = self.pages.currentWidget() is self.workspace
        files = self.files
        self.commands.follow(
            Situation(document, is_on_show, files.is_busy, is_running, files.locks_project)
        )
        is_catching_up = self.live_runs.is_catching_up or self.economics.repricing.is_busy
        self.results.show_state(is_running, is_catching_up, self.live_runs.failure)
        self.calibration_offer.follow(is_on_show)
        self.start_page.back_button.setVisible(document.is_open)
        self._update_title()

    def _update_title(self) -> None:
        document = self.document
        if not document.is_open:
            self.setWindowTitle("StageSim")
            return
        name = document.path.name if document.path else document.project.title
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')}[*] - StageSim")
        self.setWindowModified(document.has_unsaved_changes)
        self.problem_count.setText(tr("Problems: {count}", count=len(document.project.problems)))

    def _offer_checklist(self) -> None:
        self.views.setTabVisible(self.views.indexOf(self.checklist), bool(self.checklist.tasks))

    def _show_first_view(self) -> None:
        has_costs = self.document.project.model.economics is not None
        self.views.setTabVisible(self.views.indexOf(self.economics), has_costs)
        has_stakes = self.document.project.model.stakes is not None
        self.views.setTabVisible(self.views.indexOf(self.decision), has_stakes)
        has_countries = self.document.project.model.countries is not None
        self.views.setTabVisible(self.views.indexOf(self.own_figures), has_countries)
        is_new = any(task.to_replace for task in self.checklist.tasks)
        self.views.setCurrentWidget(self.checklist if is_new else self.results)
        if self.document.project.status == NO_SETS and self.document.has_unsaved_edits:
            self.views.setCurrentWidget(self.own_figures)  # It has just been made from a country.
        if self.commands.open_on_decision.isChecked():
            is_ready = has_stakes and self.views.currentWidget() is self.results
            self.commands.show_inputs.setChecked(not is_ready)
            if is_ready:
                self.workspace.show_view(self.decision)
                self.decision.begin()

    def _show_workspace(self) -> None:
        self.pages.setCurrentWidget(self.workspace)

    @property
    def is_drawing(self) -> bool:
        return any(grid.is_drawing for grid in self.findChildren(ChartGrid))

    def _other_losses(self) -> list[str]:
        found = self.sensitivity.found
        is_unexported = found is not None and found is not self.files.exported_analysis
        return other_losses(self.run_bar.job_in_progress, is_unexported)
